"""Turns of phrase from the booklets' tasks in which a value is easy to misread."""

import math

import pytest

from media.writing.prose import plain
from solvers.catalog import PROBLEMS
from solvers.reading.statement import read_statement


def read(problem, text, **known):
    statement = read_statement(text, PROBLEMS[problem].fields, known)
    values = {field.name: getattr(reading.value, "value", reading.value) for field, reading in statement.found}
    return values, " ".join(plain(complaint, "en") for complaint in statement.complaints)


@pytest.mark.parametrize(
    ("problem", "text", "expected"),
    [
        ("bearing.radial", "приняв β = 30° . Диаметр цапф дан", {"helix_angle": math.pi / 6}),
        ("bearing.radial", r"приняв $\beta = 30^\circ$ . Далее", {"helix_angle": math.pi / 6}),
        ("bearing.radial", "β = 90° - 60°", {"helix_angle": math.pi / 6}),
        ("beam", "h/b = 1,5", {"height_ratio": 1.5}),
        ("beam", r"$\frac{h}{b} = 1,5$", {"height_ratio": 1.5}),
        ("shaft", "d0/d = c = 0,7", {"bore_ratio": 0.7}),
        ("beam", "построить эпюры и определить размеры", {}),
        ("beam", "построить эпюры", {"find": "diagrams"}),
        ("bolt.circle", "для муфты D = 100 мм", {"scheme": "coupling", "circle": 100}),
        ("bolt.circle", "у лебёдки D = 300 мм, D1 = 360 мм", {"scheme": "winch", "drum": 300, "circle": 360}),
        ("bolt.circle", "D = 100", {"circle": 100}),
        ("bolt.circle", "D = 100, z = 4", {"circle": 100, "bolts": 4}),
        ("bolt.circle", "D = 300, D1 = 360", {"drum": 300, "circle": 360}),
        ("bolt.circle", "D = 300, Ft = 10 кН", {"drum": 300, "pull": 10_000}),
        ("bolt.circle", "резьба на 1...2мм меньше, z = 6", {"bolts": 6}),
        ("weld.butt", "δ=8, допускаемое напряжение 160", {"thickness": 8, "allowable": 160}),
    ],
)
def test_it_is_read_as_meant(problem, text, expected):
    assert read(problem, text) == (pytest.approx(expected), "")


def test_a_choice_made_earlier_tells_what_a_letter_is():
    assert read("bolt.circle", "D = 100", scheme="coupling")[0] == {"circle": 100}
    assert read("bolt.circle", "D = 100", scheme="winch")[0] == {"drum": 100}


@pytest.mark.parametrize("text", ["a = 1,6·d", "a = 1,6d", "a = 1,6 d"])
def test_a_multiple_of_another_value_is_not_taken_for_a_number(text):
    values, complaint = read("bearing.radial", text)
    assert not values
    assert "through another value" in complaint


def test_the_end_of_a_chain_does_not_go_to_the_last_factor():
    assert read("bearing.radial", "a = 1,6·d = 72")[0] == {}


def test_a_power_of_ten_without_its_superscript_is_asked_about_when_both_readings_fit():
    ((_field, reading),) = read_statement("Lh = 20·103 ч", PROBLEMS["bearing.radial"].fields).found
    assert [other.to("h") for other in reading.doubts] == [pytest.approx(20_000)]
