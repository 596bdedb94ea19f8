"""Schemes as students type them, and schemes that cannot be solved."""

import pytest

from media.writing.prose import plain
from solvers.core.phrase import LANGUAGES, Refusal
from solvers.subjects.beams.beam import PROBLEM
from solvers.subjects.beams.inputs import LOADS, SUPPORTS
from solvers.subjects.beams.scheme import Couple, Distributed, Force, Support
from tests.solvers.beams.beams import random_scheme, solve


def read(text):
    return PROBLEM.load(PROBLEM.read_scheme(text))


def refusal(action, *arguments):
    with pytest.raises(Refusal) as refused:
        action(*arguments)
    return plain(refused.value.reason, "en"), refused.value.field


@pytest.mark.parametrize(
    "text",
    [
        "балка 6 м, опоры 0 и 4, F=20 кН вниз на 6, q=5 кН/м от 0 до 4, M=10 кНм по часовой на 2",
        "балка 6м опоры 0 и 4 F=20кН вниз на 6м q=5кН/м 0-4 М=10кН*м по часовой стрелке на 2",
        "Балка длиной 6 м.\nШарнир на 0\nКаток на 4\nР = 20 KH, вниз, на конце\n"
        "распределёнка 5 с 0 до 4\nпара 10 ↻ в точке 2",
        "l=6000 мм; шарнирно-неподвижная опора слева; шарнирно-подвижная опора 4000; сила 20 000 Н справа; "
        "распределенная нагрузка q=5 Н/мм от левого конца до 4000; момент 1e4 Н·м по часовой на 2 м от левого конца",
        "beam 6 m, supports at 0 and 4, F=20 kN down at 6, q=5 kN/m from 0 to 4, M=10 kN m clockwise at 2",
        "length 6 m; pin at 0; roller at 4 m; 20 kN at the right end; udl 5 from 0 to 4; couple 10 cw at x=2",
    ],
)
def test_a_whole_scheme_in_one_message(text):
    values = read(text)
    assert values.keys() == {"length", "supports", "loads"}
    assert values["length"].value == 6000
    assert values["supports"] == (Support("pin", 0), Support("roller", 4000))
    assert values["loads"] == (Force(20e3, 6000), Distributed(5, 0, 4000), Couple(10e6, 2000, "clockwise"))


@pytest.mark.parametrize(
    ("line", "load"),
    [
        ("F1=2,5 вверх на 1,5", Force(2500, 1500, "up", number=1)),
        ("на 3 м сила 2 т", Force(19613.3, 3000)),
        ("Q=4 кН ↑ 2", Force(4000, 2000, "up")),
        ("F=8 kN down right 30° at 3", Force(8000, 3000, "down", 30, "right")),
        ("F=8 вверх влево под углом 30 к вертикали на 3", Force(8000, 3000, "up", 60, "left")),
        ("m = 9кН×м против часовой на 2", Couple(9e6, 2000, "counterclockwise")),
        ("M=9 counter-clockwise at 2", Couple(9e6, 2000, "counterclockwise")),
        ("q=0..12 кН/м от 0 до 6", Distributed(0, 0, 6000, "down", 12)),
        ("треугольная нагрузка от 12 до 0 кН/м вверх от 1 до 3", Distributed(12, 1000, 3000, "up", 0)),
        ("q=2…6 от 3 до 1", Distributed(6, 1000, 3000, "down", 2)),
        ("от 200 до 400 мм q=500 Н/м", Distributed(0.5, 200, 400)),
    ],
)
def test_a_load_on_one_line(line, load):
    assert LOADS.read(line).value == (load,)


@pytest.mark.parametrize(
    ("piece", "cause"),
    [
        ("F=20 кН наискосок на 2", "наискосок"),
        ("F=20 кН на 2 м от правого конца", "правого"),
        ("F=-20 кН на 2", "without a minus"),
        ("F=20 кН 30° на 2", "left or to the right"),
        ("F=20 кН на 2 и 3", "Type each load"),
        ("F=20 кН", "Type each load"),
        ("M=10 кНм на 2", "which way"),
        ("M=10 кН/м по часовой на 2", "a moment is needed"),
        ("q=5 кН/м на 2 м справа", "справа"),
        ("треугольная нагрузка 5 кН/м от 0 до 2", "Type each load"),
        ("пружина на 3", "пружина"),
        ("двутавр 25", "no such size"),
        ("длина 7", "contradicts"),
    ],
)
def test_an_unreadable_piece_is_refused_by_name(piece, cause):
    reason, _field = refusal(PROBLEM.read_scheme, f"балка 6 м, опоры 0 и 4, {piece}")
    assert cause in reason
    assert piece in reason


def test_the_rest_of_the_problem_may_come_with_the_scheme():
    values = read(
        "участки 2+3+1 м, заделка справа, F=5 на конце, построить эпюры и подобрать прямоугольник h=2b, [σ]=150 МПа"
    )
    assert (values["length"].value, values["points"]) == (6000, (2000, 5000))
    assert values["loads"] == (Force(5000, 0),)
    assert (values["find"], values["section"]) == ("select", "rectangle")
    assert (values["height_ratio"].value, values["allowable"].value) == (2, 150)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "160",
        "[σ]=150 МПа, l=6",
        "Стальная балка защемлена одним концом и нагружена по рисунку 3. Подобрать двутавр при [σ] = 160 МПа.",
    ],
)
def test_other_text_is_no_scheme(text):
    assert PROBLEM.read_scheme(text) is None


@pytest.mark.parametrize("language", LANGUAGES)
def test_what_is_shown_can_be_typed_back(language):
    for seed in range(15):
        scheme = random_scheme(seed, inclined=True)
        assert SUPPORTS.read(plain(SUPPORTS.typed(scheme.supports), language)).value == scheme.supports
        typed = LOADS.read(plain(LOADS.typed(scheme.loads), language)).value
        assert LOADS.dump(typed) == LOADS.dump(scheme.loads)


@pytest.mark.parametrize(
    "raw",
    [
        7,
        {"kind": "force", "value": 5},
        {"kind": "force", "value": 5, "at": 1, "colour": "red"},
        {"kind": ["force"], "value": 5, "at": 1},
        {"kind": "force", "value": 0, "at": 1},
        {"kind": "force", "value": 5, "at": -1},
        {"kind": "couple", "value": 5, "at": 1, "direction": "up"},
        {"kind": "distributed", "value": 5, "from": 1, "to": 1},
    ],
)
def test_a_bad_object_is_refused(raw):
    assert refusal(PROBLEM.load, {"loads": [raw]})[1] == "loads"


@pytest.mark.parametrize(
    ("text", "cause", "field"),
    [
        ("опора 2, F=5 на 6", "mechanism", "supports"),
        ("каток 0, каток 6, F=5 ↘ 45° на 3", "mechanism", "supports"),
        ("опоры 2 и 2, F=5 на 6", "same point", "supports"),
        ("опоры 0 и 7, F=5 на 6", "off the beam", "supports"),
        ("заделка 3, F=5 на 6", "at an end", "supports"),
        ("опоры 0 и 6, q=5 от 4 до 8", "off the beam", "loads"),
    ],
)
def test_an_impossible_scheme_is_explained(text, cause, field):
    reason, at_fault = refusal(solve, f"балка 6 м, {text}")
    assert cause in reason
    assert at_fault == field


def test_empty_and_overlong_lists():
    raw = PROBLEM.read_scheme("балка 6 м, опоры 0 и 6, F=5 на 3")
    assert "no loads" in refusal(PROBLEM.solve_raw, {**raw, "loads": []})[0]
    assert "no supports" in refusal(PROBLEM.solve_raw, {**raw, "supports": []})[0]
    assert "at most 30" in refusal(PROBLEM.read_scheme, "балка 6 м, " + "F=5 на 3, " * 31)[0]


@pytest.mark.parametrize("supports", ["опоры 0 и 6", "заделка 0, опоры 2,7 и 6"])
def test_loads_on_the_supports_bend_nothing(supports):
    solution = solve(f"балка 6 м, {supports}, F=5,1 на 0, F=7,3 на 6, двутавр")
    assert "Nothing bends" in plain(solution.answer, "en")
    assert "profile" not in solution.results


@pytest.mark.parametrize(
    "piece",
    [
        "опора 1 на 4",
        "опора 2: 5 м",
        "2 опоры 1 и 4",
        "опора слева на 1 м",
        "каток в 1 м справа",
        "опоры 1 м по краям",
        "q=5 кН/м на участке 2 м у правого конца",
        "q=5 кН/м на участке 2 м посередине",
        "q=5 кН/м на 2 м до конца",
        "q=5 кН/м от середины на 2 м",
        "q=5 кН/м от 1 на 2 м",
        "q=5 кН/м на расстоянии 1 м на участке 2 м",
        "F=10 кН на 2 м от заделки справа",
        "F=10 kN at 2 from the end",
        "F=10 кН на 2 и вверх F=5 кН на 4",
        "подобрать сечение двух швеллеров",
    ],
)
def test_a_count_a_serial_number_or_another_distance_is_no_position(piece):
    assert "could not read" in refusal(PROBLEM.read_scheme, f"балка 6 м, шарнир на 0, {piece}")[0]


@pytest.mark.parametrize(
    "supports",
    [
        "шарнир 1 м от левого конца, каток 6 м от левого конца",
        "на двух опорах 1 и 6",
        "опоры на 1, на 6",
        "опоры 1, 6",
        "опоры 1-6",
        "опоры на 1 м и справа",
        "\n1. шарнир на 1\n2. каток на 6",
    ],
)
def test_two_supports_stay_two(supports):
    assert read(f"балка 6 м {supports}")["supports"] == (Support("pin", 1000), Support("roller", 6000))


@pytest.mark.parametrize(
    ("where", "start", "end"),
    [("от 2 до конца", 2000, 6000), ("от середины до 5", 3000, 5000), ("на левом конце до 2 м", 0, 2000)],
)
def test_a_load_between_a_number_and_a_named_place(where, start, end):
    assert read(f"балка 6 м, q=0…5 кН/м {where}")["loads"] == (Distributed(0, start, end, "down", 5),)


def test_a_height_before_a_width_is_no_ratio():
    values = read("балка 6 м, опоры 0 и 6, прямоугольник h=200 b=100")
    assert (values["height"].value, values["width"].value) == (200, 100)
