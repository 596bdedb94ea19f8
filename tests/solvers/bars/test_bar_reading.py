from random import Random

import pytest

from media.writing.prose import plain
from solvers.core.phrase import LANGUAGES, Refusal
from solvers.subjects.bars import inputs
from solvers.subjects.bars.bar import PROBLEM
from tests.solvers.bars.random_bars import random_bar

BAR = {
    "fixed": "left",
    "segments": [{"length": "0.7 m", "area": "3.1 cm^2"}, {"length": "0.8 m", "area": "1.9 cm^2"}],
    "forces": [
        {"value": "42 kN", "at": "0.2 m", "direction": "left"},
        {"value": "30 kN", "at": "1.5 m", "direction": "right"},
    ],
}


@pytest.mark.parametrize(
    "text",
    [
        "брус, заделка слева, ступени 0,7 м 3,1 см2 и 0,8 м 1,9 см2, F=42 кН влево на 0,2, F=30 кН вправо на 1,5",
        "брус 1,5 м заделка слева l=0,7 A=3,1 l=0,8 A=1,9 F=42 ← 0,2 F=30 → на конце",
        "брус закреплён слева; длины 0,7 и 0,8; площади 3,1 и 1,9; силы 42 кН влево на 200 мм и 30 кН вправо на 1,5",
        "заделка слева\n0,7 м, 3,1 см²\n0,8 м, 1,9 см²\n42 кН, влево, на 0,2 м\n30кН вправо 1,5",
        "bar fixed on the left, 0.7 m 3.1 cm2, 0.8 m 1.9 cm2, 42 kN left at 0.2, force 30 kN right at the free end",
    ],
)
def test_a_scheme_in_one_message(text):
    assert PROBLEM.read_scheme(text) == BAR


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("брус 1 м, заделка слева и справа, F=5 вправо на 0,4", {"fixed": "both"}),
        ("брус 1 м, закреплён с двух сторон, F=5 вниз на 0,4", {"fixed": "both_upright"}),
        ("брус 1 м, заделка снизу, E=2·105 МПа", {"fixed": "bottom", "modulus": "200000 MPa"}),
        ("брус 1 м, [σ]=160, подобрать сечение", {"find": "size", "allowable": "160 MPa"}),
        ("брус, 0,5 м 2A, 0,5 м A, A=2 см2", {"area": "2 cm^2"}),
        (
            "брус, 1 м 2A, 2 м A E=70 ГПа",
            {
                "segments": [
                    {"length": "1 m", "multiple": "2A"},
                    {"length": "2 m", "multiple": "1A", "modulus": "70 GPa"},
                ]
            },
        ),
        ("брус, 1 м, 2 м, E=70 ГПа", {"modulus": "70 GPa"}),
        (
            "брус, 1 м 3 см2, 1 м 2A",
            {"segments": [{"length": "1 m", "area": "3 cm^2"}, {"length": "1 m", "multiple": "2A"}]},
        ),
        ("брус, 1 м E=70 ГПа, 2 м", {"segments": [{"length": "1 m", "modulus": "70 GPa"}, {"length": "2 m"}]}),
        (
            "брус, l1=1 l2=2 A2=5 A1=4",
            {"segments": [{"length": f"{n} m", "area": f"{n + 3} cm^2", "number": n} for n in (1, 2)]},
        ),
    ],
)
def test_supports_settings_and_sections(text, expected):
    assert expected.items() <= PROBLEM.read_scheme(text).items()


@pytest.mark.parametrize(
    ("piece", "named"),
    [
        ("нагрев 50 градусов", "нагрев"),
        ("q=5 кН/м", "q"),
        ("зазор 0,1 мм", "зазор"),
        ("F=5 кН на 0,5", "F=5"),
        ("F=-5 кН вправо на 0,5", "without a sign"),
        ("учесть собственный вес", "собственный"),
        ("заделка посередине", "which end"),
        ("0,5 м, 0,6 м", "add up to 1.1"),
        ("[σ]=160, [σ]=100", "contradicts"),
    ],
)
def test_a_piece_is_never_dropped(piece, named):
    with pytest.raises(Refusal) as refusal:
        PROBLEM.read_scheme(f"брус 1 м, заделка слева, F=10 кН вправо на 1, {piece}")
    assert named in plain(refusal.value.reason, "en")


@pytest.mark.parametrize(
    "text",
    ["", "E=2e5", "брус", "0,7 м 3,1 см2", "42 кН влево 0,2", "Стальной брус нагружен силами F1=20 кН, F2=28 кН"],
)
def test_other_text_is_no_scheme(text):
    assert PROBLEM.read_scheme(text) is None


@pytest.mark.parametrize(
    ("line", "item"),
    [
        ("0,7 3,1", {"length": "0.7 m", "area": "3.1 cm^2"}),
        ("700мм Ø20", {"length": "0.7 m", "diameter": "20 mm"}),
        ("0,5 м А", {"length": "0.5 m", "multiple": "1A"}),
        ("0,5 1,5d E=1·105", {"length": "0.5 m", "multiple": "1.5d", "modulus": "100000 MPa"}),
        ("A₂=3 l=0,5", {"length": "0.5 m", "area": "3 cm^2", "number": 2}),
    ],
)
def test_a_typed_step(line, item):
    assert inputs.SEGMENTS.dump(inputs.SEGMENTS.read(line).value) == [item]


@pytest.mark.parametrize("line", ["0 2", "0,5 м 20 мм", "0,5 м 2 кН", "2 см2", "0,5 2 см2 d=20", "0,5 медь", "nan"])
def test_a_bad_step_is_refused(line):
    with pytest.raises(Refusal):
        inputs.SEGMENTS.read(line)


@pytest.mark.parametrize("language", LANGUAGES)
def test_an_item_is_read_back_as_it_is_shown(language):
    for raw in [*(random_bar(Random(seed)) for seed in range(4)), {**BAR, "segments": ["1 2A", "1 d", "1"]}]:
        for field in (inputs.SEGMENTS, inputs.FORCES):
            items = field.load(raw[field.name])
            assert field.read(plain(field.typed(items), language)).value == items


@pytest.mark.parametrize(
    "pieces",
    [
        "участок 1: 0,7 м 3,1 см2, участок 2: 0,8 м 1,9 см2",
        "1 участок 0,7 м 3,1 см2, 2 участок 0,8 м 1,9 см2",
        "ступень 1 l=0,7 A=3",
        "2 участка по 0,5 м",
        "0,7 м 20 мм, 0,8 м 30 мм",
        "2 м 3 см2, F=5 кН вправо в конце участка 1",
        "2 м 3 см2, F=5 кН вправо на 1 участке",
        "2 м 3 см2, F=5 кН вправо на 0,5 м и 1 м",
    ],
)
def test_no_step_is_made_of_another_number(pieces):
    with pytest.raises(Refusal):
        PROBLEM.read_scheme(f"брус, заделка слева, {pieces}, F=30 кН вправо на 0,5")


def test_the_loaded_end_is_not_fixed():
    with pytest.raises(Refusal):
        PROBLEM.read_scheme("стержень 1 м, заделан слева а справа сила 30 кН вправо на 1")


@pytest.mark.parametrize(
    "steps",
    [
        "длины 70 и 80 см, площади 300 и 200 мм2",
        "участки 700, 800 мм, площадями 300 и 200 мм²",
        "lengths 70 80 cm, areas 3 and 2",
    ],
)
def test_the_last_unit_of_a_list_serves_all(steps):
    segments = inputs.SEGMENTS.load(PROBLEM.read_scheme(f"брус, {steps}")["segments"])
    assert [each.length for each in segments] == pytest.approx([700, 800])
    assert [each.area.value for each in segments] == pytest.approx([300, 200])


@pytest.mark.parametrize(
    ("asked", "goal"),
    [
        ("построить эпюры", "diagrams"),
        ("построить эпюры, проверить прочность", "check"),
        ("[σ]=160, построить эпюры", "check"),
        ("подобрать сечение, построить эпюры", "size"),
    ],
)
def test_asking_for_the_diagrams_rules_nothing_out(asked, goal):
    raw = PROBLEM.read_scheme(f"брус, заделка слева, 1 м 2 см2, F=30 кН вправо на конце, {asked}")
    raw |= {} if goal == "diagrams" else {"allowable": 160}
    assert PROBLEM.solve_raw(raw).values["find"] == goal
