"""What a verdict covers, and what is declined."""

import pytest

from media.writing.prose import plain
from solvers.catalog import PROBLEMS
from solvers.subjects.welds import TOPIC, angle
from tests.cases import example_inputs
from tests.solvers.welds.solving import answer

FLANK = {"layout": "flank", "leg": 5, "length": 100}
STRIP = {**FLANK, "width": 30, "thickness": 5}
TUBE = {"weld": "fillet", "section": "round_tube", "diameter": 140, "leg": 5}
WHEEL = {"seams": "2", "hub_diameter": 50, "rim_diameter": 300, "hub_leg": 5, "rim_leg": 3}
OF_WELD = {"weld_allowable": 90, "allowable": None, "process": None}


@pytest.mark.parametrize(
    ("problem", "inputs", "said"),
    [
        ("lap", {**FLANK, "force": 60}, "strength of the strip (to check it, add b, δ to the data)"),
        ("lap", {**STRIP, **OF_WELD, "force": 60}, "strength of the strip (to check it, add [σ"),
        ("lap", {**FLANK, "find": "force"}, "67.2 kN, by the strength of the welds"),
        ("lap", {**STRIP, "find": "force"}, "It is limited by strength of the strip"),
        ("lap", {**STRIP, "find": "force", "moment": 150}, "leaves the strip no reserve"),
        ("lap", {**STRIP, "force": 80}, "the joint holds 30 % of the load"),
        ("lap", {**STRIP, "find": "leg", "leg": None, "force": 60}, "fails on strength of the strip"),
        ("tee", {**TUBE, "force": 10}, "strength of the welded part (to check it, add δ to the data)"),
        ("wheel", {**WHEEL, "torque": 100}, "strength of the disc (to check it, add δ to the data)"),
        ("butt", {"width": 100, "thickness": 10, "force": 50, "sense": "compression"}, "buckling"),
    ],
)
def test_the_answer_says_what_it_covers(problem, inputs, said):
    assert said in answer(problem, **inputs)


def test_a_butt_weld_is_not_offered_to_a_part_that_fails():
    # In torsion a butt weld is allowed 0.65·160 = 104 MPa, and the part 160/√3 = 92; it has 13 800/138.2 = 100.
    said = answer("tee", **TUBE, wall=5, torque=13_800, process="automatic")
    assert "No weld will help" in said
    assert "butt" not in said


def declined(problem, statement):
    return [plain(each.declined, "en") for each in PROBLEMS[problem].premises if each.is_denied_in(statement)]


@pytest.mark.parametrize("problem", [each.id for each in TOPIC.problems])
def test_a_variable_load_is_declined_by_name(problem):
    (reason,) = declined(problem, "Проверить сварной шов, F = 60 кН, нагрузка переменная, R = −1")
    assert "welds under a steady load only" in reason
    assert not declined(problem, "Проверить сварной шов уголка 75×8, F = 60 кН, нагрузка постоянная, сварка ручная Э42")


@pytest.mark.parametrize(
    ("problem", "statement", "reason"),
    [
        ("weld.angle", "Стержень фермы из двух равнополочных уголков приварен к косынке", "pair of angles"),
        ("weld.angle", "Неравнобокий уголок 100×63×8 приварен к косынке", "unequal"),
        ("weld.lap", "Полосы соединены внахлёстку точечной контактной сваркой", "spot"),
        ("weld.pipe", "Стык двух труб нагружен изгибающим моментом 2 кН·м", "tee joint"),
        ("weld.pipe", "Стык двух труб, внутреннее давление 2 МПа", "pressure"),
    ],
)
def test_another_joint_is_not_solved_as_this_one(problem, statement, reason):
    assert reason in " ".join(declined(problem, statement))


def test_an_angles_prompts_offer_only_the_choices_that_it_has():
    for inputs in example_inputs(angle.PROBLEM):
        fields = angle.PROBLEM.case(angle.PROBLEM.load(inputs)).fields
        offered = {option.name for each in fields.values() if each.instead for option in each.instead.options}
        assert offered == {option.name for option in fields["strength_from"].options}
