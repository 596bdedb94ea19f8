"""Words of a statement that resemble the name of another input or option."""

import pytest

from solvers.catalog import PROBLEMS
from solvers.reading.statement import read_statement


@pytest.mark.parametrize(
    ("problem", "text", "expected"),
    [
        ("bearing.radial", "колесо расположено симметрично", {"layout": "middle"}),
        ("bearing.radial", "колесо расположено несимметрично", {}),
        ("bearing.radial", "нагрузка со значительными толчками", {"shocks": "considerable"}),
        ("bearing.radial", "нагрузка с незначительными толчками", {}),
        ("bearing.radial", "нагрузка неспокойная, без сильных ударов", {}),
        ("bearing.life", "радиально упорный шариковый подшипник", {"kind": "ball"}),
        ("bearing.life", "статическая грузоподъёмность C0=20 кН, динамическая C=30 кН", {"rating": "30 kN"}),
        ("contact.line", "ролик на внутреннем кольце", {}),
        ("contact.line", "касание внутреннее", {"contact": "internal"}),
        ("fatigue", "материал непластичный", {}),
        ("fatigue", "минимальное касательное напряжение 10 МПа", {"shear_min": "10 MPa"}),
        ("fatigue", "предел выносливости при кручении 150 МПа", {"shear_endurance": "150 MPa", "kind": "shear"}),
        ("fatigue", "коэффициент концентрации при кручении 1,5", {"k_notch_shear": "1.5", "kind": "shear"}),
        ("fatigue", "предел текучести при сдвиге 150 МПа", {"shear_limit": "150 MPa"}),
        ("fatigue", "предел выносливости при отнулевом цикле 400 МПа", {}),
        ("jack", "коэффициент трения под чашкой 0,15", {"cup_friction": "0.15"}),
        ("jack", "для винта [σ]=90 МПа", {}),
        (
            "drive",
            "мощность двигателя P=5,5 кВт, частота вращения двигателя n=960 об/мин",
            {"motor_power": "5.5 kW", "motor_speed": "960 rpm"},
        ),
        ("drive", "мощность на входе 5 кВт", {"motor_power": "5 kW"}),
        ("drive", "мощность на ведущем валу конвейера P=5 кВт, n=60 об/мин", {"power": "5 kW", "speed": "60 rpm"}),
    ],
)
def test_a_value_goes_to_its_own_input_or_to_none(problem, text, expected):
    found = read_statement(text, PROBLEMS[problem].fields).found
    assert {field.name: field.dump(reading.value) for field, reading in found} == expected
