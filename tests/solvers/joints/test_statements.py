import pytest

from solvers.catalog import PROBLEMS
from solvers.reading.statement import read_statement


@pytest.mark.parametrize(
    ("problem", "text", "expected"),
    [
        (
            "bolt.bracket",
            "Определить силу F на стойку: болты d = 16 мм, f = 0,4, α = 45°, a = 650 мм, b = 550 мм",
            {"find": "force", "thread": "M16", "friction": "0.4", "angle": "45 deg"}
            | {"bolt_span": "650 mm", "height": "550 mm"},
        ),
        (
            "bolt.torque",
            "Гайка М16, сила затяжки 20 кН, коэффициент трения в резьбе 0,12, на торце гайки 0,18",
            {"thread": "M16", "preload": "20 kN", "friction": "0.12", "face_friction": "0.18"},
        ),
        (
            "bolt.fatigue",
            "Болт М20, нагрузка меняется от 2 кН до 10 кН, σ-1р = 180 МПа",
            {"thread": "M20", "force_min": "2 kN", "force_max": "10 kN", "endurance": "180 MPa"},
        ),
    ],
)
def test_a_pasted_statement_is_read(problem, text, expected):
    statement = read_statement(text, PROBLEMS[problem].fields)
    assert {field.name: field.dump(reading.value) for field, reading in statement.found} == expected
    assert not statement.complaints
