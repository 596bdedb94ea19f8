import re

import pytest

from media.writing.prose import plain
from solvers.catalog import PROBLEMS
from solvers.core.fields import Number
from solvers.core.phrase import Refusal
from solvers.reading import lookalikes
from solvers.reading.statement import read_statement
from solvers.subjects.welds.allowable import YIELD


def read(problem, text):
    """Values in newtons, millimetres and megapascals, and the complaints as one text."""
    statement = read_statement(text, PROBLEMS[f"weld.{problem}"].fields)
    values = {field.name: getattr(reading.value, "value", reading.value) for field, reading in statement.found}
    values = {name: getattr(value, "designation", value) for name, value in values.items()}
    return values, " ".join(plain(complaint, "en") for complaint in statement.complaints)


TUBE = {"force": 280e3, "side": 100, "wall": 10}


@pytest.mark.parametrize(
    ("problem", "text", "expected"),
    [
        ("pipe", "F=280кН D=100 δ=10", {"force": 280e3, "diameter": 100, "wall": 10}),
        ("tee", "F=280кН a=100 k=10", {"force": 280e3, "side": 100, "leg": 10}),
        ("tee", "F = 280 кН,\nа = 0,1 м;  стенка 10", TUBE),
        ("tee", "сила 280 кН, сторона 100 мм, стенка 1 см", TUBE),
        ("tee", "force=280 side=100 wall=10", TUBE),
        ("butt", "b(м) = 0,5 δ(м) = 0.01", {"width": 500, "thickness": 10}),
        ("butt", "р (н) = 190 h(мм) = 15", {"force": 190, "width": 15}),
        ("butt", "F, Н = 190; b, см = 15", {"force": 190, "width": 150}),
        ("butt", "F: 280, b 100, δ - 10", {"force": 280e3, "width": 100, "thickness": 10}),
        ("butt", "М1 = 15кн · м M=2 Нм", {"moment_out": 15e6, "moment": 2e3}),
        ("butt", "m = 9кН×м", {"moment": 9e6}),
        ("butt", "F=280,b=100,дельта=0,7*8", {"force": 280e3, "width": 100, "thickness": 5.6}),
        ("butt", "F = 280 Н, σт = 220", {"force": 280, "yield": 220}),
        ("butt", "F = 280 Н, М1 = 20", {"force": 280, "moment_out": 20e3}),
        ("butt", "F = 28 т = 275 кН", {"force": 274_586.2}),
        ("butt", "b = 40; прочее неизвестно", {"width": 40}),
        ("butt", "b = 40, прочее неизвестно", {"width": 40}),
        ("butt", "b = 40. Прочее неизвестно", {"width": 40}),
        ("butt", "b = 40 (2)", {"width": 40}),
        ("butt", "b = 40 at the weld", {"width": 40}),
        ("butt", "[σ]=160", {"allowable": 160}),
        ("butt", "[s] = 160 МПа", {"allowable": 160}),
        ("butt", "[σ']=144", {"weld_allowable": 144}),
        ("butt", "[σр]' = 144", {"weld_allowable": 144}),
        ("butt", "280 кН", {"force": 280e3}),
        ("butt", "b=100 b=100", {"width": 100}),
        ("lap", "[τ]=96 F=28 T=400", {"weld_allowable": 96, "force": 28e3, "moment": 400e3}),
        ("lap", "допускаемое напряжение шва на срез 96 МПа", {"weld_allowable": 96}),
        ("lap", "k = δ = 8 мм", {"leg": 8, "thickness": 8}),
        ("lap", "катет a = 6", {"leg": 6}),
        ("pipe", "труба Ø114, s = 4,5 мм", {"diameter": 114, "wall": 4.5}),
        ("pipe", "ф114 толщина стенки s=4", {"diameter": 114, "wall": 4}),
        ("wheel", "Р = 10кВт ω=15 с-1 D=300 d40", {"power": 1e4, "speed": 15, "rim_diameter": 300, "hub_diameter": 40}),
        ("wheel", "n=950", {"speed": 950}),
        ("group", "Fy =- 25кн P=(-100; 0) k=6", {"force_y": -25e3, "at": (-100, 0), "leg": 6}),
        ("angle", "уголок 75х75х8 F=2*90", {"angle": "75x8", "force": 180e3}),
        ("butt", "помогите, вариант 7, задача 3", {}),
    ],
)
def test_several_values_at_once(problem, text, expected):
    values, complaints = read(problem, text)
    assert (values, complaints) == (expected, "")


@pytest.mark.parametrize(
    ("problem", "text", "expected"),
    [
        (
            "butt",
            "Пример 1. Две полосы (сталь Ст3, предел текучести σт = 220 МПа) сварены встык вручную, электрод Э34 "
            "(рисунок 1.1). Ширина полос 200 мм, толщина 12 мм. Найдите допустимый момент M.",
            {"yield": 220, "width": 200, "thickness": 12, "find": "moment", "process": "manual_e34", "steel": "st3"},
        ),
        (
            "lap",
            "Полоса 1 шириной 40 мм приварена к косынке 2 фланговыми швами длиной 30 мм с катетом 8 мм и нагружена "
            "моментом T = 400 Н·м (рис. 1.3). Сталь 3, автоматическая сварка, Э50. Проверьте швы.",
            {"width": 40, "length": 30, "leg": 8, "moment": 400e3}
            | {"layout": "flank", "find": "check", "process": "automatic", "steel": "st3"},
        ),
        (
            "angle",
            "Задача 95. Рассчитать швы уголка, который растянут силой $F$ (рисунок 9). Для металла "
            r"$[\sigma_p] = 160 \text{ Н/мм}^2$, электроды Э42. По таблице 10 $F = 180$ кН.",
            {"force": 180e3, "allowable": 160, "find": "length", "process": "manual_e42"},
        ),
        (
            "pipe",
            "Какова допускаемая растягивающая сила [F] для стыка труб по ГОСТ 3262-75 (рисунок 10), если их диаметр "
            "D = 165 мм, а толщина стенок S = 4,5 мм? Допускаемое напряжение материала труб 160 Н/мм2, электрод Э42А.",
            {"diameter": 165, "wall": 4.5, "allowable": 160, "find": "force", "process": "manual_e42a"},
        ),
        (
            "wheel",
            "Колесо передаёт мощность 10 кВт при угловой скорости 15 рад/с. Диаметр венца 300 мм, диаметр ступицы "
            "40 мм, диск приварен с двух сторон.",
            {"power": 1e4, "speed": 15, "rim_diameter": 300, "hub_diameter": 40, "seams": "2"},
        ),
        (
            "tee",
            "Check a square tube with a side of 100 mm on a fillet weld. The leg is 10 mm and the load is 280 kN.",
            {"side": 100, "leg": 10, "force": 280e3, "weld": "fillet", "section": "square_tube", "find": "check"},
        ),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 9 else "",
)
def test_a_pasted_statement(problem, text, expected):
    assert read(problem, text) == (expected, "")


@pytest.mark.parametrize(
    ("problem", "text", "complaint"),
    [
        ("butt", "F=280 мм", "is a length, but a force is needed"),
        ("butt", "F=280 кН/м", "is a load per unit length"),
        ("butt", "F=280 к", "do not know the unit"),
        ("butt", "F = 2 * x", "could not read"),
        ("butt", "F = 2 кН · x", "could not read"),
        ("butt", "b = 10, 20, 30", "could not read"),
        ("butt", "b = 10 … 20", "could not read"),
        ("butt", "b=1,2,3", "could not read"),
        ("butt", "b=", "could not read"),
        ("butt", "b=0", "greater than zero"),
        ("butt", "b=9^9^9^9", "too large"),
        ("butt", "b=nan", "could not read"),
        ("butt", "s=0,5", "at least 1"),
        ("butt", "z=5", "what “z” stands for"),
        ("butt", "σв = 400 МПа", "what “σв” stands for"),
        ("butt", "[τ]=96", "what “[τ]” stands for"),
        ("butt", "полоса 8×40 мм", "what “8×40 мм” is"),
        ("butt", "на расстоянии 300 мм", "what “300 мм” is"),
        ("tee", "толщина a = 5", "stands for another size"),
        ("wheel", "Ø40", "what “Ø” stands for"),
        ("angle", "уголок 77х8", "no such angle"),
        ("pipe", "труба внутренним диаметром 100 мм", "Outer diameter: “100 мм” is a different quantity"),
        ("lap", "общая длина швов 300 мм", "Length of a flank weld: “300 мм” is a different quantity"),
        ("lap", "суммарная длина швов l = 300", "a different quantity"),
        ("lap", "толщина косынки 12 мм", "a different quantity"),
        ("butt", "толщина 12 мм, толщина 8 мм, δ=12", "given twice"),
        ("pipe", "средний диаметр трубы D = 100", "a different quantity"),
        ("tee", "a tube with an inner diameter of 100 mm", "a different quantity"),
        pytest.param("butt", "b=100 " * 700, "4096 characters", id="long"),
    ],
)
def test_a_doubtful_value_is_not_taken(problem, text, complaint):
    values, complaints = read(problem, text)
    assert values == {}
    assert complaint in complaints


@pytest.mark.parametrize(
    "text", ["внутренний d=100, наружный D=108", "внутренний диаметр 100 мм, наружный диаметр 108 мм"]
)
def test_the_outer_diameter_is_told_from_the_inner(text):
    assert read("pipe", text)[0] == {"diameter": 108}


@pytest.mark.parametrize(
    ("problem", "text", "expected"),
    [
        ("weld.lap", "толщина косынки 12 мм, толщина полосы 8 мм", {"thickness": 8}),
        ("bolt.circle", "радиус окружности болтов 100 мм", {}),
        ("bolt.cover", "диаметр окружности болтов 400 мм, внутренний диаметр 300 мм", {"diameter": 300}),
        ("bolt.cover", "сила на один болт 5 кН", {}),
        ("bolt.circle", "радиус барабана 150 мм", {}),
        ("bolt.bracket", "сила 10 кН под углом 30° к вертикали", {"force": 10e3}),
        ("drive", "момент на валу двигателя 50 Нм", {}),
        ("bearing.radial", "колесо косозубое, угол наклона 12°", {}),
        ("bolt.torque", "момент отвинчивания 30 Н·м", {}),
        ("weld.angle", "стержень из двух уголков растянут силой 260 кН, катет 6", {"leg": 6}),
        ("weld.angle", "два равнополочных уголка, 260 кН", {}),
        ("contact.line", "диаметр второго ролика 80 мм, диаметр первого 40 мм", {"diameter_1": 40}),
    ],
)
def test_a_value_is_not_taken_for_one_with_a_similar_name(problem, text, expected):
    statement = read_statement(text, PROBLEMS[problem].fields)
    assert {field.name: each.value.value for field, each in statement.found if isinstance(field, Number)} == expected
    assert statement.complaints


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("сварка не автоматическая", {}),
        ("the welding is not automatic", {}),
        ("швы не фланговые", {}),
        ("швы не лобовые, а фланговые", {"layout": "flank"}),
    ],
)
def test_a_denied_option_is_not_chosen(text, expected):
    assert read("lap", text)[0] == expected


@pytest.mark.parametrize(
    ("problem", "name", "text"),
    [("weld.lap", "process", "не автоматическая"), ("fatigue", "material", "not ductile")],
)
def test_a_denied_option_is_refused_as_the_value_of_its_input(problem, name, text):
    choice = next(field for field in PROBLEMS[problem].fields if field.name == name)
    with pytest.raises(Refusal):
        choice.load(text)


def test_a_bad_value_does_not_lose_the_others():
    values, complaints = read("butt", "F=5 мм b=100 b=120 δ=10")
    assert values == {"thickness": 10}
    assert "a force is needed" in complaints
    assert "given twice" in complaints


@pytest.mark.parametrize("symbol", ["σ₋₁", "σ-1", "σ_-1"])
def test_a_subscript_may_be_negative(symbol):
    endurance = YIELD.but(symbol="σ_-1")
    ((field, reading),) = read_statement(f"{symbol} = 260", [endurance]).found
    assert (field, reading.value.value) == (endurance, 260)


def test_the_count_of_numbers_is_bounded():
    assert "only the first 60" in read("butt", "1 м; " * 800)[1]


def test_every_lookalike_still_names_an_input():
    labels = {field.label.text for problem in PROBLEMS.values() for field in problem.fields}
    for _words, label, *_caution in [*lookalikes._LOOKALIKES, *lookalikes._CIRCUMSTANCES, *lookalikes._CAUTIONS]:
        assert any(re.search(label, each) for each in labels), label


@pytest.mark.parametrize(
    ("problem", "text", "expected"),
    [
        ("bearing.life", "рабочая температура 150 °C", ["Temperature factor"]),
        ("bearing.life", "рабочая температура 150 °C, KТ=1,1", []),
        ("bearing.life", "вращается наружное кольцо", ["Rotation factor"]),
        ("bearing.life", "вращается внутреннее кольцо", []),
        ("shaft", "вращение по часовой, ω=20", ["Driving moment, seen from the left"]),
    ],
)
def test_a_circumstance_that_no_input_takes_is_pointed_out(problem, text, expected):
    complaints = [plain(each, "en") for each in read_statement(text, PROBLEMS[problem].fields).complaints]
    assert [each.split(":")[0][:40] for each in complaints] == expected


def test_an_electrode_after_a_bare_number_is_not_its_unit():
    statement = read_statement("δ=8 Э42", PROBLEMS["weld.lap"].fields)
    assert {field.name for field, _reading in statement.found} == {"thickness", "process"}
    assert not statement.complaints


def test_a_small_d_is_the_diameter_of_a_round_part():
    statement = read_statement("d=80 δ=4", PROBLEMS["weld.tee"].fields, {"section": "round_tube"})
    assert {field.name: reading.value.value for field, reading in statement.found}["diameter"] == 80
