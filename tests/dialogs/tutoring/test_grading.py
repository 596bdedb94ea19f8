"""Answers to one step, against the hand calculations of `worked`."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dialogs.tutoring.engine.equivalence import Written
from dialogs.tutoring.engine.grading import Mark, grade
from dialogs.tutoring.engine.plan import plan_for
from media.writing.layout import as_text, lay_out
from media.writing.prose import plain
from tests.dialogs.tutoring.worked import angle, beam, lap, pipe, shaft


def cases(*rows):
    """A row is a plan, a task, and the texts that are judged alike."""
    flat = [(plan, task, text) for plan, task, *texts in rows for text in texts]
    return pytest.mark.parametrize(("plan", "task", "text"), flat, ids=[f"{task}:{text}" for _p, task, text in flat])


@cases(
    (lap, "stress", "44,6", "44.642857", "45,5", "43,8", "44,6 мпа", "44,6 Н/мм2", "4,46·10^7 Па", "455 кгс/см2"),
    (lap, "stress", "30000/672", "30·10³/(2·0,7·8·60)", "τ = F/A = 30000/672 = 44,6 МПа", "≈45", "Ответ: 44,6"),
    (lap, "area", "672", "6,72 см2", "2х0,7х8х60"),
    (pipe, "force", "223", "223000 Н", "22,7 т", "144*1550", "144*1,55"),
    (pipe, "area", "3,14*(114^2-105^2)/4", "п(114²−105²)/4"),
    (lap, "stress_holds", "да", "Выполняется", "прочность обеспечена", "yes"),
    (lap, "stress_holds", "да, не превышает", "перегрузки нет", "условие не нарушено", "yes, it does not exceed it"),
    (angle, "angle", "75x8", "75х75х8", "уголок 75 на 8", "L75×8"),
    (angle, "toe", "75", "7,5 см", "принимаем 75 мм"),
    # 2·3.33 − 6.67 is all that three figures leave of zero.
    (beam, "rest", "0", "-0,01 кН"),
)
def test_right_answers(plan, task, text):
    assert grade(plan(), task, text).mark is Mark.RIGHT


@cases(
    (lap, "stress", "45,6", "43,7", "57", "0", "F·A", "A/F", "F/(A+l)"),
    (lap, "area", "-672", "2*β*k*k"),
    (angle, "angle", "100x10"),
    (lap, "stress_holds", "нет", "не выполняется", "прочность не обеспечена", "it doesn't hold"),
    (lap, "stress_holds", "нет перегрузка 20 %", "нет недостаточно", "no it fails", "нет не выполняется"),
    (
        lap,
        "stress_holds",
        "не",
        "не прочно",
        "нет, перегрузка 20 %",
        "нет, не выполнено",
        "условие нарушено",
        "not met",
    ),
    (beam, "rest", "0,1 кН"),
)
def test_wrong_answers_with_no_known_cause_get_none(plan, task, text):
    found = grade(plan(), task, text)
    assert (found.mark, found.cause) == (Mark.WRONG, None)


@cases(
    (lap, "stress", "", "не знаю", "44,6 кН", "44,6 попугаев", "1/0", "9^9^9^9", "F/", "F/Z", "τ", "1 2 3", "F/(A-A)"),
    (lap, "stress", "(" * 30 + "F" + ")" * 30, "F+" * 300 + "F", "1" * 5000, "__import__('os')", "@0;"),
    (lap, "stress_holds", "44,6", "не знаю", "может быть"),
    (lap, "stress_holds", "не превышает", "да, не выполняется", "да нет", "не совсем выполняется"),
    (angle, "angle", "побольше"),
    # The right figure in newtons, where kilonewtons were asked.
    (pipe, "force", "223000"),
)
def test_what_cannot_be_read_is_not_wrong(plan, task, text):
    found = grade(plan(), task, text)
    assert found.mark is Mark.UNREAD
    assert plain(found.reason, "ru")


@cases(
    (lap, "stress", "F/A", "τ=F/А", "f/a", "F/(2βkl)", "F/(1,4*k*l)", "F/2/0.7/к/l", "F*A^-1", "тау = P/A", "τ·A = F"),
    (lap, "area", "2βkl", "2*beta*k*l", "βkl + βkl", "1,4kl"),
    (lap, "allowable_weld", "0,6[σ]", "0.6*[σр]", "0,6 сигма"),
    (pipe, "area", "π(D^2-D1^2)/4", "3,14(D²−D₁²)/4", "pi*S*(D-S)", "0,785(D2-D1^2)"),
    (shaft, "torque", "P/ω", "N/w", "9550*P/n", "30P/(πn)"),
    (shaft, "d", "∛(T/(0,2[τ]))", "(16T/(pi*[tau]))^(1/3)", "T/(0,2d^3) = [τ]"),
    (beam, "R_B", "F*a/l", "ΣM = Rв·l − F·a = 0", "R(B)*3 = 10*1"),
    (beam, "rest", "2RB-RA"),
    (beam, "R_A", "F - min(RB; (F+F)/2)"),
)
def test_equivalent_formulas(plan, task, text):
    assert grade(plan(), task, text).mark is Mark.FORMULA


def test_a_formula_that_is_right_only_for_these_numbers_does_not_pass():
    plan = lap(leg="20 mm", length="20 mm")
    assert grade(plan, "area", "2*0,7*20*20").mark is Mark.RIGHT
    assert grade(plan, "area", "2*0,7*k*k").mark is Mark.UNREAD


def test_a_distance_may_be_written_as_a_sum_of_others():
    """A cantilever 3 m long with 10 kN at its free end A and 5 kN at B: M_C = −10·3 − 5·2."""
    loads = [
        {"kind": "force", "value": f"{force} kN", "at": f"{at} m", "direction": "down"}
        for force, at in [(10, 0), (5, 1)]
    ]
    plan = plan_for("beam", {"length": "3 m", "supports": [{"kind": "fixed", "at": "3 m"}], "loads": loads})
    wall = next(name for name in plan.asked if name.startswith("moment_C"))
    assert grade(plan, wall, "-F1*(AB+BC) - F2*BC").mark is Mark.FORMULA
    assert grade(plan, wall, "-F1*AB - F2*BC").mark is Mark.WRONG


@pytest.mark.parametrize(
    ("plan", "task", "text", "cause"),
    [
        (lap, "area", "960", "no_throat"),
        (lap, "area", "2kl", "no_throat"),
        (lap, "area", "336", "one_weld"),
        (lap, "allowable_weld", "160", "base_metal"),
        (lap, "stress", "0,0446", "unit_not_converted"),
        (lap, "stress", "446", "power_of_ten"),
        (lap, "stress", "30000/2*0,7*8*60", "no_brackets"),
        (lap, "stress", "F/2*β*k*l", "no_brackets"),
        (lambda: lap(force="3000 kgf"), "stress", "4,46", "kgf_for_newtons"),
        (pipe, "area", "6190", "quarter_lost"),
        (pipe, "bore", "48", "radius_for_diameter"),
        (shaft, "torque", "10,5", "rpm_for_rad_s"),
        # 34.8·0.3635
        (shaft, "stiff", "12,6", "degrees_for_radians"),
        (angle, "angle", "70x8", None),
        (angle, "toe", "74", "rounded_down"),
        (angle, "toe", "74,5", "not_rounded"),
        (angle, "toe", "80", "oversize"),
    ],
)
def test_the_likely_cause_is_named(plan, task, text, cause):
    found = grade(plan(), task, text)
    assert (found.mark, found.cause and found.cause.name) == (Mark.WRONG, cause)


@cases((beam, "M", "6670", "6,67 кНм", "RB*(l-a)"), (beam, "R_A", "-6,67"))
def test_the_opposite_sign_is_not_called_a_mistake(plan, task, text):
    found = grade(plan(), task, text)
    assert (found.mark, found.cause) == (Mark.OTHER_SIGN, None)


def test_another_allowed_method_passes():
    assert grade(shaft(), "d", "36,8").mark is Mark.OTHER_METHOD


def test_a_size_that_follows_from_the_printed_value_passes():
    """185.3 mm is printed as 185 mm."""
    assert [grade(angle(), "heel", text).mark for text in ("186", "185", "184")] == [
        Mark.RIGHT,
        Mark.BORDERLINE,
        Mark.WRONG,
    ]


def test_a_verdict_that_follows_from_the_printed_values_passes():
    """64 530/672 = 96.03 MPa is printed as 96.0, the very limit."""
    assert [grade(lap(force="64.53 kN"), "stress_holds", text).mark for text in ("нет", "да")] == [
        Mark.RIGHT,
        Mark.BORDERLINE,
    ]


_PIECES = st.sampled_from(
    [
        *"FAkldTβτπ()[]+-*/^=,.;|√∛²°_@ 0129",
        *("sin", "tg", "ln(", "sqrt", "max(", "[τ′]", "1e30", "10^", "0,7", "кН", "МПа", "1e-400", "1e999", "@1;"),
    ]
)
_FORMULAS = st.recursive(
    st.sampled_from(["F", "A", "k", "τ", "π", "0", "1", "2,5", "1e30", "1e999", "30°"]),
    lambda inner: (
        st.tuples(inner, st.sampled_from("+-*/^ ="), inner).map(lambda parts: "({}){}({})".format(*parts))
        | st.tuples(st.sampled_from(["-", "√", "∛", "sin", "arctg", "ln", "abs", "max"]), inner).map(
            "{0[0]}({0[1]})".format
        )
    ),
    max_leaves=12,
)


def _survives(text):
    for plan, task in ((lap(), "stress"), (lap(), "stress_holds"), (angle(), "angle"), (angle(), "toe")):
        found = grade(plan, task, text)
        assert (found.reason is None) == (found.answer is not None)
        if isinstance(found.answer, Written):
            assert as_text(lay_out(found.answer.right.formula(), "ru"))
        else:
            assert plain(found.reason or found.answer.shown, "ru")


_ANYTHING = st.text(max_size=60) | st.lists(_PIECES, max_size=30).map("".join) | _FORMULAS


@settings(max_examples=60, deadline=None, derandomize=True, database=None)
@given(_ANYTHING)
def test_no_text_breaks_the_reader(text):
    _survives(text)


@pytest.mark.slow
@settings(max_examples=3000, deadline=None, derandomize=True, database=None)
@given(_ANYTHING)
def test_no_text_breaks_the_reader_in_a_long_run(text):
    _survives(text)
