"""«Check my answer» on work that made another permitted choice."""

import pytest

from dialogs.tutoring.engine.following import follow
from dialogs.tutoring.engine.permitted import coefficients, passes, round_values
from dialogs.tutoring.engine.plan import Plan, plan_for, result_of, tasks_of
from dialogs.tutoring.engine.replies import with_reply
from dialogs.tutoring.engine.search import Agreed, Ask, first_final, graded, next_move
from solvers.catalog import PROBLEMS
from solvers.core.phrase import Refusal
from tests.cases import one_problem_quickly
from tests.dialogs.tutoring import students
from tests.dialogs.tutoring.talk import LAP, begin

CHECK = "Проверить мой ответ"
# With s = 1.5, [F] = 0.9·(220/1.5)·1548 = 204.3 kN; with 1.4 it is 218.9, with 1.6 it is 191.6.
PIPE = "/weld стык труб, найти допускаемую силу, Э42, D=114 S=4,5 σт=220"
LEG = LAP.replace("проверить прочность", "определить катет").replace("F=30 k=8", "F=50")


async def open_task(student, command):
    await student.send(command)
    return await student.tap(CHECK)


async def test_a_coefficient_in_the_usual_range_is_recognised_and_named(student, heard):
    await begin(student, CHECK, PIPE)
    reply = await student.send("219")
    assert "если принять s = 1,4" in reply
    assert "Ваш ответ сходится" in reply
    assert (heard[-1].kind, heard[-1].aided) == ("finished", False)


async def test_a_choice_that_was_inferred_can_be_denied(student):
    await begin(student, CHECK, PIPE)
    await student.send("219")
    assert "Что приняли вы?" in await student.tap("принято не так")
    assert "✗ [F] = 219 кН" in await student.tap("те же")


@pytest.mark.parametrize("typed", ["s=1,57", "1,57"])
async def test_what_the_student_took_is_asked_before_any_blame(student, heard, typed):
    await begin(student, CHECK, PIPE)
    # 0.9·(220/1.57)·1548 = 195.2 kN
    reply = await student.send("195,2")
    assert "s = 1,5 (обычно 1,4…1,6)" in reply
    assert "✗" not in reply
    assert [event.kind for event in heard] == ["started"]
    assert "Ваш ответ сходится" in await student.send(typed)


async def test_a_coefficient_outside_its_range_is_not_accepted(student):
    await begin(student, CHECK, PIPE)
    await student.send("279")
    reply = await student.send("s=1,1")
    assert "выходит за обычные пределы 1,4…1,6" in reply
    assert "сходится" not in reply


async def test_a_mistyped_answer_can_be_put_right_at_that_question(student):
    await begin(student, CHECK, PIPE)
    await student.send("304")
    assert "Ваш ответ сходится" in await student.send("204")


@pytest.mark.parametrize(("leg", "accepted"), [("8", True), ("6", False), ("14", False), ("7,3", False)])
async def test_another_size_is_accepted_if_it_passes_and_is_near(student, leg, accepted):
    # k = 50 000/(2·0.7·60·96) = 6.2 → 7 mm
    await begin(student, CHECK, LEG)
    await student.send("6,2")
    assert ("Ваш ответ сходится" in await student.send(leg)) == accepted


async def test_task_91_solved_with_another_service_factor(student):
    await open_task(student, "/task 91 00")
    reply = await student.send("243000")
    assert "K_Б = 1,3" in reply
    assert "✗" not in reply


async def test_task_100_solved_with_the_thread_that_would_do_too(student):
    await open_task(student, "/task 100 08")
    reply = await student.send("0,367")
    assert "46×8" in reply
    assert "✗" not in reply


async def adopt_for_a_beam(student, size):
    # M = 38·4/4 = 38 kN·m needs W = 237.5 cm³. No. 22 has 232, No. 24 has 289 and No. 27 has 371.
    await student.send("балка 4 м, опоры 0 и 4, F=38 кН вниз на 2, подобрать двутавр, [σ]=160")
    await student.tap("Готово")
    await student.tap(CHECK)
    await student.send("237,5")
    for _ in range(4):
        if "обозначение" not in student.screen.text:
            await student.send("19")
    return await student.send(size)


async def test_a_size_of_another_edition_is_not_judged(student):
    reply = await adopt_for_a_beam(student, "22а")
    assert "другого издания" in reply
    assert "✗" not in reply


async def test_a_size_that_fails_is_told_which_check_and_whether_narrowly(student):
    # 237.5/232 = 1.024
    assert "Перегрузка всего 2 %" in await adopt_for_a_beam(student, "22")


def test_a_bore_may_be_left_as_its_ratio_gives_it():
    pulleys = [{"role": "input", "torque": "1200 N*m"}, {"role": "balance"}]
    inputs = {"find": "size", "pulleys": pulleys, "bore_ratio": 0.7, "allowable_shear": 40}
    # d = ∛(16·1.2·10⁶/(π·40·(1 − 0.7⁴))) = 58.6 → 60 mm; the student takes 65 and 0.7·65.
    followed = follow(plan_for("shaft", inputs), {"diameter": "65", "bore": "45,5"}, {})
    assert list(followed.told) == ["diameter", "bore"]
    assert "bore" not in follow(plan_for("shaft", inputs), {"diameter": "65", "bore": "56"}, {}).told


def consult(plan, written, took):
    """A student who answers from their notebook, and says what they took when asked."""
    replies, told = {}, {}
    while True:
        followed = follow(plan, replies, told)
        if asked := [name for name in followed.to_ask if name not in followed.plan.tasks]:
            told |= {name: took.get(name) for name in asked}
            continue
        move = Ask(followed.to_ask[0], False) if followed.to_ask else next_move(followed.plan, followed.replies)
        if not isinstance(move, Ask):
            return move
        replies[move.task] = written.get(move.task)


@one_problem_quickly
def test_any_coefficient_at_an_end_of_its_range_is_accepted(problem):
    (plan,) = students.plans(problem, 1)
    assert isinstance(consult(plan, students.notebook(plan, {}), {}), Agreed)
    for name, declared in coefficients(plan).items():
        took = {name: f"{round_values(declared)[-1]} {declared.unit}"}
        try:
            theirs = tasks_of(problem.solve_raw({**plan.inputs, **took}))
        except Refusal:
            continue
        written = {each: with_unit(task) for each, task in theirs.items()}
        assert isinstance(consult(plan, written, took), Agreed), took


def with_unit(task):
    term = students.term_of(task)
    return students.typed(task, result_of(task)) + (f" {term.amount.shown_unit}" if term else "")


def test_a_rivet_that_is_not_preferred_passes_and_is_carried_through():
    # Each rivet takes 25 kN at 100 MPa: 250 mm², a circle of 17.84 mm. Ø18 fills a hole of 19 mm, or 283.5 mm².
    inputs = {"find": "diameter", "force": 100, "rivets": 4, "thickness": 6, "per_row": 2, "material": "punched"}
    plan = Plan(PROBLEMS["rivet.joint"], inputs)
    offered = {each.designation: each for each in plan.tasks["rivet"].among}
    assert [name for name, each in offered.items() if passes(plan, "rivet", each)] == ["18", "20", "22", "24", "30"]
    assert result_of(plan.solved_with({"rivet": offered["18"]})["shear_stress"]) == pytest.approx(25_000 / 283.53, 1e-4)


async def test_the_answer_check_accepts_that_rivet(student):
    await begin(student, CHECK, "/rivet внахлёст, продавленные отверстия, определить диаметр, F=100 z=4 δ=6 m=2 b=200")
    await student.send("17,84")
    assert "Ваш ответ сходится" in await student.send("18")


@pytest.mark.parametrize(
    ("problem", "inputs", "written"),
    [
        # From M16, s = 4 and [σ] = 75 MPa: d₁ = √(4·1.3·10 000/(π·75)) = 14.9 mm.
        (
            "bolt.axial",
            {
                "find": "thread",
                "preload": 10,
                "bolt_class": "5.6",
                "tightening": "uncontrolled",
                "loading": "tightened",
            },
            {"d1_required": "14,9", "thread": "М20"},
        ),
        # With the frontal weld in the balance of moments: l₂ = 496·0.275 − 100/2 = 86.4 mm.
        (
            "weld.angle",
            {"force": 200, "angle": "100x8", "leg": 6, "allowable": 160, "process": "manual_e42"},
            {"length_required": "496", "heel": "310", "toe": "87"},
        ),
        # 150 000/(0.7·6·96) = 372 mm, split 0.7 to 0.3.
        (
            "weld.angle",
            {"force": 150, "angle": "75x8", "leg": 6, "allowable": 160, "process": "manual_e42", "frontal": "no"},
            {"length_required": "372", "heel": "261", "toe": "112"},
        ),
    ],
)
def test_another_textbooks_method_is_accepted(problem, inputs, written):
    assert isinstance(consult(plan_for(problem, inputs), written, {}), Agreed)


async def test_a_thread_given_for_the_required_diameter_is_taken_as_the_choice(student):
    # d₁ = √(4·20 000/(π·100)) = 16.0 mm; M18 has 15.3 and M20 has 17.3.
    await student.send("/bolt")
    for caption in ("Один", "Резьбу", "Не затянут"):
        await student.tap(caption)
    await student.send("F=20 [σр]=100")
    await student.tap(CHECK)
    assert "✓ М20" in await student.send("М20")


def test_the_check_begins_with_what_the_problem_asks_for():
    problem = PROBLEMS["bolt.torque"]
    plan = plan_for(problem.id, problem.dump(problem.with_examples({"find": "torque"}).values))
    assert len(plan.finals) > 1
    assert next_move(plan, {}) == Ask(plan.solution.sought.values["torque"].name, searching=False)


# 180 kN needs 335 mm of welds; the flanks have 260, shared as 53.5 : 21.5.
ANGLE = {"find": "length", "frontal": "yes", "process": "manual_e42", "force": 180, "angle": "75x8", "allowable": 160}


@pytest.mark.parametrize("text", ["l1=186 l2=75", "l₂ = 75 мм, l₁ = 186 мм", "l1 = 186 мм и l2 = 260 − 185 = 75"])
def test_several_named_results_go_each_to_its_own_letter(text):
    plan = plan_for("weld.angle", ANGLE)
    grades = graded(plan, with_reply(plan, {}, "heel", text))
    assert {name: grade.result for name, grade in grades.items()} == {"heel": 186, "toe": 75}


@pytest.mark.parametrize("text", ["l2=186", "l1=100 l2=186"])
def test_a_right_number_under_the_wrong_letter_is_not_the_answer(text):
    plan = plan_for("weld.angle", ANGLE)
    grades = graded(plan, with_reply(plan, {}, "heel", text))
    assert grades["toe"].result == 186
    assert "heel" not in grades or not grades["heel"].mark.passes


def test_an_unknown_letter_among_several_is_asked_about():
    with pytest.raises(Refusal):
        with_reply(plan_for("weld.angle", ANGLE), {}, "heel", "x=100 y=186")


@pytest.mark.parametrize("text", ["l1 = 18,6 см = 186 мм", "l1 = 0,186 м = 186", "l1 = 260 * 0,715 = 186"])
def test_a_chain_is_one_result(text):
    assert [*with_reply(plan_for("weld.angle", ANGLE), {}, "heel", text)] == ["heel"]


def test_a_required_diameter_stays_right_when_a_larger_thread_changes_the_safety_factor():
    bolt = {"find": "thread", "loading": "loaded", "force": 12, "bolt_class": "5.6", "tightening": "uncontrolled"}
    plan = plan_for("bolt.axial", bolt)
    required = first_final(plan)
    followed = follow(plan, with_reply(plan, {required: "16,6"}, "thread", "М22"), {})
    assert followed.told == ["thread"]
    assert graded(followed.plan, followed.replies)[required].mark.passes


# Held at its right end, with 10 kN down on the left one: the wall gives 10 kN up and 20 kN·m clockwise.
CANTILEVER = {
    "length": 2,
    "supports": [{"kind": "fixed", "at": 2}],
    "loads": [{"kind": "force", "value": 10, "at": 0}],
    "find": "diagrams",
}


@pytest.mark.parametrize(
    ("name", "text", "right"),
    [
        ("reaction_moment_1", "20,0 кН·м (по часовой стрелке)", True),
        ("reaction_moment_1", "20 clockwise", True),
        ("reaction_moment_1", "-20", True),
        ("reaction_moment_1", "20 против часовой", False),
        ("reaction_moment_1", "20 counterclockwise", False),
        ("reaction_1", "R_B = 10 кН вверх", True),
        ("reaction_1", "10 ↓", False),
    ],
)
def test_a_reaction_may_come_with_its_direction(name, text, right):
    plan = plan_for("beam", CANTILEVER)
    assert graded(plan, with_reply(plan, {}, name, text))[name].mark.passes is right


async def test_the_question_about_a_reaction_gives_the_sign_rule(student):
    await student.send("балка 2 м, заделка справа, F=10 кН вниз на 0")
    for caption in ("Готово", "Только эпюры", CHECK):
        await student.tap(caption)
    await student.send("20")
    assert "Плюс — против часовой" in await student.send("10")


@pytest.mark.parametrize(("heel", "toe", "agreed"), [(158, 62, True), (178, 42, True), (158, 42, False)])
def test_sizes_from_two_methods_must_hold_together(heel, toe, agreed):
    # 180 000/(0.7·8·104) = 309 mm, of which the end has 90: the flanks need 219 between them.
    plan = plan_for("weld.angle", {**ANGLE, "process": "automatic", "angle": "90x8"})
    followed = follow(plan, {"length_required": "309", "heel": str(heel), "toe": str(toe)}, {})
    assert isinstance(next_move(followed.plan, followed.replies), Agreed) is agreed


# W = 187.5 cm³ needs d = 124.07 mm, which three figures make 124: σ = 160.3 MPa.
# W = 93.75 cm³ needs 98.5 mm, and W ≈ 0.1·d³ gives 97.9: at 98 mm σ = 162.3 MPa.
@pytest.mark.parametrize(("force", "modulus", "d", "share"), [(30, 187.5, 124, "0,2"), (15, 93.75, 98, "1")])
async def test_a_size_that_only_rounding_justifies_is_not_passed_in_silence(student, force, modulus, d, share):
    await student.send(f"балка 4 м, опоры 0 и 4, F={force} кН вниз на 2")
    for caption in ("Готово", "Подобрать", "Круг"):
        await student.tap(caption)
    await student.send("160")
    await student.tap(CHECK)
    for number in (modulus, force / 2, force / 2):
        await student.send(str(number))
    reply = await student.send(str(d))
    assert f"≈ d = {d} мм" in reply
    assert f"всего {share} %" in reply


async def test_of_two_bolts_each_is_asked_after_its_own_diameter_and_by_name(student):
    # 2·1200·10³/(6·160) = 2500 N on a bolt needs a shank of 6.51 mm at 75 MPa; M6 has 7.
    await student.send("/bolt")
    for caption in ("Муфта", "Диаметр", "Полумуфты", "Оба"):
        await student.tap(caption)
    await student.send("T=1200 z=6 D0=160")
    for caption in ("Класс", "Неконтр"):
        await student.tap(caption)
    for text in ("5.6", "8"):
        await student.send(text)
    await student.tap(CHECK)
    assert "Болт без зазора" in await student.send("6,51")
    assert "✓ М6" in await student.send("М6")


async def test_rightly_sized_welds_do_not_vouch_for_a_weak_strip(student):
    # 150 000/(0.7·8·104) = 257.6 mm, so each flank has 78.8; the strip has 187.5 MPa against 160.
    await open_task(student, "/weld нахлёсточное, комбинированный шов, Э42А, найти длину, F=150 b=100 k=8 δ=8 [σр]=160")
    await student.send("78,8")
    reply = await student.send("80")
    assert "Ваш ответ сходится" in reply
    assert "не проходит другую проверку" in reply


async def test_another_value_for_one_that_is_given_is_named_as_the_likely_mistake(student):
    await begin(student, CHECK, PIPE)
    await student.send("300")
    assert "В задаче дано S = 4,5 мм" in await student.send("s=1,4 S=6")
