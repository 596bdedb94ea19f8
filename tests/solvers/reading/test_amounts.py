import math

import pytest

from media.writing.prose import plain
from solvers.core import quantities as q
from solvers.core.common import SPEED
from solvers.core.fields import Number, Sign
from solvers.core.phrase import Refusal, Unreadable, template

KGF = 9.80665


def asked(quantity, unit, **more):
    return Number("x", template(""), help=template(""), symbol="x", quantity=quantity, unit=unit, **more)


FORCE = asked(q.FORCE, "kN", usual=(0.05, 5000))
LENGTH = asked(q.LENGTH, "mm", usual=(1, 5000))
AREA = asked(q.AREA, "mm^2")
MODULUS = asked(q.SECTION_MODULUS, "cm^3")
MOMENT = asked(q.MOMENT, "N*m", sign=Sign.ANY)
LINE_LOAD = asked(q.LINE_LOAD, "kN/m")
STRESS = asked(q.STRESS, "MPa", usual=(20, 600))
ELASTICITY = asked(q.STRESS, "MPa", usual=(1e4, 3e5))
POWER = asked(q.POWER, "kW")
OMEGA = asked(q.ANGULAR_SPEED, "rad/s")
RPM = asked(q.ROTATIONAL_SPEED, "rpm")
TWIST_RATE = asked(q.TWIST_RATE, "rad/m")
ANGLE = asked(q.ANGLE, "deg")
NUMBER = asked(q.NUMBER, "", sign=Sign.ANY)

# The field, the value in newtons, millimetres, megapascals, watts and radians, and its spellings.
SPELLINGS = [
    (LENGTH, 800, "0,8м|0.8м|800|80 см|,8 м|0,8 m|800 мм.|= 800|≈800|0,8 метра|d800|ф800|Ø800|Ø 800 мм|8х10^2|100*8"),
    (FORCE, 20e3, "20|20кН|20к Н|20 КН|20 кн|20KH|20 kN|20 000 Н|20\u00a0000 H|2e4 Н|2е4Н|2х10^4 Н|0,02 МН"),
    (FORCE, 2000 * KGF, "2 т|2т|2 тс|2 тонны|2000 кг|2000 кгс|2 t"),
    (MOMENT, 15e6, "15 кНм|15кН·м|15 кН×м|15 кН*м|15 кН•М|15кн · м|15KH · м|15000 Н•М|15000 Нм|15 кН.м|15e6 Нмм"),
    (MOMENT, -15e6, "- 15кн · м|−15 кН м|–15 kN-m|-15000"),
    (MOMENT, 2e6 * KGF, "2 т·м|2 тм|2000 кгс·м|2e5 кгс·см"),
    (LINE_LOAD, 2 * KGF, "2 т/м|2000 кг/м|2000 кгс\\м"),
    (STRESS, 160, "160 мпа|160 МПА|160 Мпа|160MPa|160 Н/мм2|160 Н/мм²|160 Н/мм^2|1,6*10^8 н/м^2|0,16 ГПа|1600 бар"),
    (STRESS, 160, "160 Н·мм-2|16 кН/см2|160e6 Па"),
    (STRESS, 1600 * 0.0980665, "1600 кгс/см2|1600 кг/см2|1600 ат"),
    (STRESS, 101.325, "1000 атм"),
    (STRESS, 210, "2·105"),
    (ELASTICITY, 2e5, "2*10^11 Па|2·105 МПа|2•105|2e5|2*10(5)|2*10**5|2·10⁵|2х10^5|200 ГПа"),
    (ELASTICITY, 0.8e5, "0.8 · 105 МПа"),
    (ELASTICITY, 2.1e5, "2,1·1011 Н/м2"),
    (AREA, 310, "3,1 см2|3,1 см²|310 мм^2|3,1·10-4 м²|310мм2"),
    (POWER, 7354.9875, "10 л.с.|10 л. с.|10 лс|10 hp"),
    (POWER, 1500, "1,5 кВт|1500 Вт|1.5 квт|1,5kW"),
    (OMEGA, 15, "15 рад/с|15 с-1|15 с⁻¹|15 1/с|15 c^-1|15 рад·с-1"),
    (OMEGA, 10 * math.pi, "300 об/мин|10п|10pi рад/с|5 об/с"),
    (RPM, 147.63, "147.63об/мин|147,63 мин-1|147,63 rpm|147,63 об.мин|147,63 оборотов в минуту"),
    (RPM, 120, "2 с-1"),
    (TWIST_RATE, math.radians(0.5) / 1000, "0,5 град/м|0,5°/м"),
    (ANGLE, math.radians(2.5), "2°30′|2,5°|2,5 град|2,5|pi/72"),
    (NUMBER, 1e-6, "10^-6|10⁻⁶|1e-6"),
    (NUMBER, 1322e3, "1322•10³"),
    (NUMBER, 0.275, "27,5 × 10-2|27,5 %"),
    (NUMBER, 1.5, "3\\2|1+1\\2|3:2|(1+2)/2|√2,25|3*sin 30|3sin(30°)"),
    (NUMBER, 5.6, "0,7*8|0.7·8|0,7х8|0,7 × 8"),
    (NUMBER, 12, "2*3/4*8"),
    (NUMBER, -9, "-3^2"),
    (NUMBER, 0.005714285714285714, "5.714285714285714*10^-3"),
    (NUMBER, 5.692308, "5,692308"),
]


@pytest.mark.parametrize(("field", "value", "spellings"), SPELLINGS, ids=range(len(SPELLINGS)))
def test_every_spelling_gives_the_value(field, value, spellings):
    read = {text: field.read(text).value.value for text in spellings.split("|")}
    assert read == pytest.approx(dict.fromkeys(read, value))


def test_the_unit_decides_between_angular_and_rotational_speed():
    assert SPEED.read("950 об/мин").value.quantity is q.ROTATIONAL_SPEED
    assert SPEED.read("15 с-1").value.quantity is q.ANGULAR_SPEED


@pytest.mark.parametrize(
    ("field", "text", "reason"),
    [
        (FORCE, "5 мм", "is a length, but a force is needed"),
        (MOMENT, "5 кН/м", "is a load per unit length"),
        (LINE_LOAD, "5 кНм", "is a moment"),
        (AREA, "500 мм", "is a length"),
        (MODULUS, "500 мм2", "is an area"),
        (STRESS, "160 Н/мм", "is a load per unit length"),
        (STRESS, "160 Нм2", "does not fit"),
        (LINE_LOAD, "5 МПа", "is a stress"),
        (MOMENT, "5 МН", "is a force"),
        (NUMBER, "5 мм", "is a length"),
        (TWIST_RATE, "0,06°", "is an angle"),
        (TWIST_RATE, "0,06 o", "do not know the unit"),
        (ELASTICITY, "80 ГМПа", "do not know the unit"),
        (LENGTH, "0", "greater than zero"),
        (LENGTH, "-5", "greater than zero"),
        (LENGTH, "40х8", "two sizes"),
        (LENGTH, "8×40 мм", "two sizes"),
        (LENGTH, "1,2,3", "several numbers"),
        (LENGTH, "10 20", "several numbers"),
        (LENGTH, "М16", "could not read"),
        (LENGTH, "1 м 20 см", "could not read"),
        (LENGTH, "", "could not read"),
        (LENGTH, "__import__('os')", "could not read"),
        (LENGTH, "@0;", "could not read"),
        (LENGTH, "nan", "not a finite number"),
        (LENGTH, "-inf", "not a finite number"),
        (LENGTH, "1e999", "too large"),
        (LENGTH, "9^9^9^9", "too large"),
        (LENGTH, "1e-30", "too small"),
        (LENGTH, "1/0", "division by zero"),
        (LENGTH, "√(-4)", "no value"),
        pytest.param(LENGTH, "(" * 21 + "1" + ")" * 21, "20 levels", id="deep"),
        pytest.param(LENGTH, "1+" * 300 + "1", "200 operations", id="many"),
        pytest.param(LENGTH, "1" * 4097, "4096 characters", id="long"),
    ],
)
def test_a_refusal_names_its_cause(field, text, reason):
    with pytest.raises(Refusal) as refusal:
        field.read(text)
    assert reason in plain(refusal.value.reason, "en")


def test_text_is_unreadable_and_a_bad_value_is_not():
    with pytest.raises(Unreadable):
        LENGTH.read("не знаю")
    with pytest.raises(Refusal) as refusal:
        LENGTH.read("0")
    assert not isinstance(refusal.value, Unreadable)


@pytest.mark.parametrize(
    ("field", "text", "taken", "offered"),
    [(LENGTH, "0,1", 0.1, 100), (LENGTH, "2,500", 2.5, 2500), (FORCE, "280000", 280e6, 280e3)],
)
def test_a_doubtful_value_is_kept_and_questioned(field, text, taken, offered):
    reading = field.read(text)
    assert reading.value.value == taken
    assert offered in [doubt.value for doubt in reading.doubts]


def test_a_usual_value_is_not_questioned():
    assert LENGTH.read("2,5").doubts is None


@pytest.mark.parametrize(
    ("quantity", "unit"), [(q.FORCE, "tf"), (q.STRESS, "kgf/cm^2"), (q.POWER, "hp"), (q.MOMENT, "kgf*m")]
)
def test_a_value_in_technical_units_is_stored_as_it_was_typed(quantity, unit):
    field = asked(quantity, quantity.shown[0])
    for tenths in range(1, 400):
        typed = f"{tenths / 10:g} {unit}"
        assert field.dump(field.load(typed)) == typed


@pytest.mark.parametrize("text", ["25 Гц", "25Hz", "25 герц"])
def test_hertz_are_revolutions_per_second(text):
    assert asked(q.ROTATIONAL_SPEED, "rpm").load(text).value == pytest.approx(1500)
    assert SPEED.load(text).to("rpm") == pytest.approx(1500)
    assert asked(q.ANGULAR_SPEED, "rad/s").load(text).value == pytest.approx(2 * math.pi * 25)
