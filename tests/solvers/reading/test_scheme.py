import pytest

from solvers.catalog import PROBLEMS


@pytest.mark.parametrize(
    ("problem", "text", "name", "expected"),
    [
        ("beam", "балка 6 м., опоры 0 и 4 м., F=20 кН вниз на 6", "length", "6 m"),
        (
            "shaft",
            "вал, 20 рад/с, шкивы: ведущий, ведомый 10 л.с., ведомый 5 л.с.",
            "pulleys",
            [
                {"role": "balance", "said": "input"},
                {"role": "output", "power": "10 hp"},
                {"role": "output", "power": "5 hp"},
            ],
        ),
    ],
)
def test_a_unit_may_end_in_a_stop_before_a_comma(problem, text, name, expected):
    assert PROBLEMS[problem].read_scheme(text)[name] == expected
