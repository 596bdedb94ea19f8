"""The bundled packs against the printed booklets."""

import re

import pytest

from dialogs.course import packs
from dialogs.course.inputs import inputs_for
from dialogs.course.model import last_number
from solvers.core.phrase import Refusal
from tests.dialogs.course.figures import TASKS, described, schemes_for

JOINTS, MECHANICS = packs.all_packs()["joints"], packs.all_packs()["mechanics"]


def test_the_packs_hold_every_task_and_row():
    assert len(TASKS) == 67
    assert {len(task.rows) for _pack, task in TASKS} == {10}
    assert sum(task.figure is not None for _pack, task in TASKS) == 51
    assert list(JOINTS.variants) == list("1234567890")
    assert list(MECHANICS.variants) == [f"{n:02}" for n in range(100)]
    assert (len(JOINTS.examples), len(MECHANICS.examples)) == (4, 4)


def test_every_text_is_in_both_languages():
    texts = [each for _pack, task in TASKS for each in (task.statement, task.topic, *task.notes)]
    texts += [row.note for _pack, task in TASKS for row in task.rows.values() if row.note]
    for pack in (JOINTS, MECHANICS):
        texts += [each for example in pack.examples for each in (example.title, example.statement, *example.notes)]
        texts += [each.note for listed in pack.variants.values() for each in listed if each.note]
    assert [text for text in texts if re.search("[а-я]", text["en"]) or not re.search("[а-я]", text["ru"])] == []


@pytest.mark.parametrize(
    ("pack", "task", "variant", "printed"),
    [
        (JOINTS, "welds-2", "0", [112, 18, 20, 65, 80]),
        (JOINTS, "welds-8", "5", [150, 8, 10, 140, 200, 50]),
        (JOINTS, "welds-9", "8", [30, 58, 14, 16, 200, 125]),
        (JOINTS, "welds-12", "5", [25, 8, 380, 65]),
        # z is a merged cell: it changes after variants 3 and 6 in tables 2.1, 2.4 and 2.5, and after 5 in table 2.2.
        (JOINTS, "bolts-1", "3", [15, 350, 550, 4]),
        (JOINTS, "bolts-1", "0", [35, 280, 350, 8]),
        (JOINTS, "bolts-2", "5", [25, 8, 180, 4]),
        (JOINTS, "bolts-2", "6", [12, 10, 160, 6]),
        (JOINTS, "bolts-5", "6", [2.2, 440, 6]),
        (MECHANICS, "51", "71", [28, 1.5, 51, 1.8, 1.3]),
        (MECHANICS, "52", "90", [94, 31, 15, 2.4, 2.7]),
        (MECHANICS, "60", "98", [31, 14, 12, 2.4, 2.0]),
        (MECHANICS, "66", "77", [32, 50, 110, 40]),
        (MECHANICS, "69", "96", [24, 50, 38, 9]),
        (MECHANICS, "74", "57", [30, 10, 30]),
        (MECHANICS, "85", "44", [10, 1.5, 0.6]),
        (MECHANICS, "90", "68", [9.5, 1, 25]),
        (MECHANICS, "91", "43", [2, 40, 20_000, "moderate"]),
        (MECHANICS, "91", "57", [1.6, 30, 20_000, "considerable"]),
        (MECHANICS, "92", "46", [3.7, 30, 30_000, "moderate"]),
        (MECHANICS, "92", "97", [9.4, 60, 20_000, "light"]),
        (MECHANICS, "93", "80", [0.7, 1.25, 3.4, 40, 139, 6000]),
        (MECHANICS, "94", "58", [28, 50, 6, 12_000]),
        (MECHANICS, "96", "31", [101.3, 4]),
        (MECHANICS, "97", "67", [2, 75, 3]),
        (MECHANICS, "99", "41", [2110, 200]),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_row_is_as_printed(pack, task, variant, printed):
    cells = pack.tasks[task].rows[variant].cells.values()
    assert [cell if isinstance(cell, str) else cell.to(cell.shown_unit) for cell in cells] == pytest.approx(printed)


@pytest.mark.parametrize(
    ("variant", "tasks"),
    [("00", "51 61 71 81 91"), ("25", "55 63 71 89 98"), ("50", "59 62 79 85 96"), ("99", "59 70 71 82 94")],
)
def test_table_1_is_as_printed(variant, tasks):
    assert [task.id for each in MECHANICS.variants[variant] for task, _row in each.readings] == tasks.split()


def test_the_tables_disagree_for_three_variants_only():
    doubtful = {
        variant: [(task.id, row.variant) for task, row in each.readings]
        for variant, listed in MECHANICS.variants.items()
        for each in listed
        if each.note
    }
    assert doubtful == {"60": [("79", "61"), ("80", "60")], "61": [("80", "60"), ("79", "61")], "97": [("57", "95")]}


@pytest.mark.parametrize(
    ("number", "variant"),
    [("25", "25"), ("4", "04"), ("103", "03"), ("100", "00"), ("ЗТ-21/125", "25"), ("ЗТ-21/4", "04"), ("№ 37з", "37")],
)
def test_the_variant_is_the_last_two_digits(number, variant):
    assert MECHANICS.variant_of(number) == variant


def test_the_joints_booklet_does_not_go_by_the_student_number():
    assert JOINTS.variant_of("25") is None


@pytest.mark.parametrize("text", ["", "двадцать", "²", "1" * 41])
def test_what_is_no_student_number_is_refused(text):
    with pytest.raises(Refusal):
        last_number(text)


def result(problem, inputs, name, unit):
    return problem.solve_raw(inputs).results[name].to(unit)


@pytest.mark.parametrize(
    ("pack", "task", "variant", "name", "unit", "by_hand"),
    [
        (JOINTS, "welds-12", "1", "hub_leg_required", "mm", 2 * 10e6 / 15 / (2 * 0.7 * 96 * 3.14159 * 40**2)),
        (JOINTS, "bolts-2", "1", "bolt_shear", "N", 2 * 10e6 / 15 / (100 * 4)),
        (JOINTS, "bolts-4", "1", "bolt_shear", "N", 2 * 450e3 / (300 * 4)),
        (JOINTS, "bolts-5", "4", "bolt_load", "N", 1.8 * 3.14159 * 260**2 / 4 / 6),
        (MECHANICS, "96", "04", "force", "N", 0.9 * 160 * 3.14159 * (165**2 - 156**2) / 4),
        (MECHANICS, "98", "06", "design_force", "N", (1.3 * 2.5 * 0.8 + 0.2) * 2000 / 2),
        (MECHANICS, "99", "09", "shank_required", "mm", (4 * 2 * 1400e3 / (150 * 6) / (3.14159 * 60)) ** 0.5),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_tasks_constants_and_row_reach_the_solver(pack, task, variant, name, unit, by_hand):
    task = pack.tasks[task]
    assert result(*inputs_for(task, task.rows[variant], schemes_for(task)[0]), name, unit) == pytest.approx(
        by_hand, rel=1e-4
    )


@pytest.mark.parametrize(
    ("pack", "example", "case", "name", "unit", "printed"),
    [
        (JOINTS, 0, 0, "moment", "N*m", 10560),
        (JOINTS, 1, 0, "stress", "MPa", 59.52),
        (JOINTS, 2, 0, "stress", "MPa", 77.78),
        (JOINTS, 2, 1, "stress", "MPa", 100),
        # The booklet's 9592 N is a misprint: 15 033/(1.3·0.795 + 0.25·0.476), and the same with 2.784.
        (JOINTS, 3, 0, "force", "N", 13040),
        (JOINTS, 3, 1, "force", "N", 4020),
        (MECHANICS, 0, 0, "stress_min", "MPa", -161.3),
        (MECHANICS, 1, 0, "d_strength", "mm", 95.3),
        (MECHANICS, 1, 1, "d_strength", "mm", 113.6),
        (MECHANICS, 2, 0, "moment_max", "kN*m", 70),
        (MECHANICS, 3, 0, "moment_max", "kN*m", 122),
        (MECHANICS, 3, 1, "moment_max", "kN*m", 122),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_worked_example_gives_the_booklets_figure(pack, example, case, name, unit, printed):
    example = pack.examples[example]
    assert result(example.problem, example.cases[case][1], name, unit) == pytest.approx(printed, rel=2e-3)


def test_a_lost_figure_is_never_guessed():
    for _pack, task in TASKS:
        if task.figure:
            with pytest.raises(Refusal):
                inputs_for(task, next(iter(task.rows.values())))


def test_one_scheme_serves_every_variant_and_both_tasks_on_its_figure():
    capacity, check = JOINTS.tasks["welds-1"], JOINTS.tasks["welds-2"]
    scheme = described(capacity, ["flank", "along", "a", "l"])
    assert result(*inputs_for(capacity, capacity.rows["1"], scheme), "force", "N") == pytest.approx(
        2 * 0.7 * 3 * 30 * 96
    )
    assert result(*inputs_for(check, check.rows["4"], scheme), "stress", "MPa") == pytest.approx(70e3 / (1.4 * 6 * 45))


@pytest.mark.parametrize(
    ("joint", "datum", "arm"),
    [
        ("flank", "centre", 130),
        ("flank", "begin", 130 + 15),
        ("flank", "end of the strip", 130 - 15),
        # Two welds of 30 and one of 120: their centre is 2·30·15/180 = 5 mm from the strip's end.
        ("combined", "begin", 130 + 25),
        ("combined", "end of the strip", 130 - 5),
    ],
)
def test_an_arm_is_carried_over_to_the_centre_of_the_welds(joint, datum, arm):
    task = JOINTS.tasks["welds-8"]
    scheme = described(task, [joint, "on an arm", "a", "l_1", "h", "l", datum])
    assert inputs_for(task, task.rows["1"], scheme)[1]["offset"] == f"{arm} mm"
