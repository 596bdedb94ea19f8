"""The judgement of one answer to one task, when the results of the earlier tasks are known to the student."""

import re
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum, auto

from dialogs.tutoring.engine.answers import Answer, last_part, read_answer, read_equation
from dialogs.tutoring.engine.calculation import calculate
from dialogs.tutoring.engine.diagnosis import NO_BRACKETS, diagnose
from dialogs.tutoring.engine.equivalence import Written, equivalent, gives_the_value
from dialogs.tutoring.engine.letters import read_letters
from dialogs.tutoring.engine.plan import Plan, Result, result_of
from dialogs.tutoring.engine.tolerance import SCHOOL_PI, agrees, borderline, three_figures
from solvers.core.amounts import WrongUnit
from solvers.core.phrase import Phrase, Refusal, Unreadable, _
from solvers.core.quantities import ANGLE, FORCE, LENGTH, MOMENT, NUMBER, STRESS, TWIST, Amount, unit_notation
from solvers.core.solution import Mistake, Step

_SIGNED = (FORCE, MOMENT, STRESS, TWIST)
_BARE_DENOMINATOR = re.compile(r"/([^/+\-−=()]+[*·×][^/+\-−=()]*[^/+\-−=()\s])")
_NO_VALUE = _("That formula has no value with the numbers of this problem.")
_COINCIDENCE = _(
    "With these data the value is right, but with others it may not be. Check the letters, or send the number."
)


class Mark(Enum):
    RIGHT = auto()
    OTHER_METHOD = auto()
    """Right by another method that the course allows."""
    BORDERLINE = auto()
    """A size or a verdict that follows from the rounded values, though not from the exact ones."""
    FORMULA = auto()
    """A right formula; its number is still to come."""
    OTHER_SIGN = auto()
    """Right but for the sign, which may be the student's convention."""
    UNREAD = auto()
    WRONG = auto()

    @property
    def passes(self) -> bool:
        return self in (Mark.RIGHT, Mark.OTHER_METHOD, Mark.BORDERLINE)


@dataclass(frozen=True)
class Grade:
    mark: Mark
    answer: Answer | Written | None = None
    cause: Mistake | None = None
    reason: Phrase | None = None
    """Why the text could not be judged."""

    @property
    def result(self) -> Result:
        assert isinstance(self.answer, Answer)
        return self.answer.result


def grade(plan: Plan, name: str, text: str) -> Grade:
    try:
        found = _grade(plan, name, text)
    except Refusal as refusal:
        return Grade(Mark.UNREAD, reason=refusal.reason)
    if found.mark is Mark.WRONG and not found.cause and (bracketed := _BARE_DENOMINATOR.sub(r"/(\1)", text)) != text:
        with suppress(Refusal):
            if _grade(plan, name, bracketed).mark in (Mark.RIGHT, Mark.FORMULA):
                return Grade(Mark.WRONG, found.answer, NO_BRACKETS)
    return found


def _grade(plan: Plan, name: str, text: str) -> Grade:
    step = plan.tasks[name]
    if not isinstance(step, Step):
        return judge(plan, name, read_answer(plan, name, text))
    if equation := read_equation(plan, step, text):
        return _judge_formula(plan, step, equation)
    try:
        found = judge(plan, name, read_answer(plan, name, text))
    except (Unreadable, WrongUnit) as no_number:
        return _as_formula(plan, step, last_part(text), no_number)
    if found.mark is Mark.WRONG:
        # 2T is two tonnes only if it is not twice the torque.
        with suppress(Refusal):
            if (formula := _as_formula(plan, step, last_part(text), Refusal(_NO_VALUE))).mark is Mark.FORMULA:
                return formula
    return found


def _as_formula(plan: Plan, step: Step, text: str, no_number: Refusal) -> Grade:
    number_with_unit = re.fullmatch(r"[-−+]?[\d .,]+[^\d*/+()^-]*", text) or not any(map(str.isalpha, text))
    try:
        letters = read_letters(plan, step.term.name, text)
    except Unreadable as no_formula:
        raise no_number if number_with_unit or isinstance(no_number, WrongUnit) else no_formula from None
    if not letters.terms:
        raise no_number
    if letters.uses(step.term.name):
        raise Unreadable(
            _("{letter:symbol} is what we are looking for. Express it by what is known.", letter=step.term)
        )
    found = _judge_formula(plan, step, Written(None, letters))
    if found.mark is Mark.WRONG and not found.cause and isinstance(no_number, WrongUnit):
        raise no_number
    return found


def _judge_formula(plan: Plan, step: Step, written: Written) -> Grade:
    for side in written.sides:
        if not abs(side.value(lambda term: term.amount.to(step.units.of(term.quantity)))) >= 0:
            raise Refusal(_NO_VALUE)
    if any(equivalent(plan, step, written, right) for right in (step.formula, *step.alternatives)):
        return Grade(Mark.FORMULA, written)
    if gives_the_value(plan, step, written):
        raise Refusal(_COINCIDENCE)
    cause = next((each for each, wrong in step.mistakes.items() if equivalent(plan, step, written, wrong)), None)
    if not cause and is_signed(step) and equivalent(plan, step, written, step.formula, -1):
        return Grade(Mark.OTHER_SIGN, written)
    return Grade(Mark.WRONG, written, cause)


def judge(plan: Plan, name: str, answer: Answer) -> Grade:
    for meant in (answer, *(Answer(other.value, other) for other in answer.others)):
        if mark := _pass_mark(plan, name, meant.result):
            return Grade(mark, meant)
    task = plan.tasks[name]
    if isinstance(task, Step) and isinstance(answer.result, float):
        _ask_unit_if_in_doubt(plan, task, answer)
    causes = (diagnose(plan, name, result) for result in (answer.result, *(other.value for other in answer.others)))
    cause = next(filter(None, causes), None)
    if not cause and has_other_sign(plan, name, answer.result):
        return Grade(Mark.OTHER_SIGN, answer)
    return Grade(Mark.WRONG, answer, cause)


def _pass_mark(plan: Plan, name: str, result: Result) -> Mark | None:
    task = plan.tasks[name]
    if agrees(plan, name, result, result_of(task)):
        return Mark.RIGHT
    if any(agrees(plan, name, result, result_of(tasks[name])) for tasks in borderline(plan, name)):
        return Mark.BORDERLINE
    if isinstance(task, Step):
        for other in task.alternatives:
            results = (
                calculate(task, lambda term: term.value, other),
                calculate(task, three_figures, other, SCHOOL_PI),
            )
            if any(agrees(plan, name, result, each) for each in results):
                return Mark.OTHER_METHOD
    return None


def _ask_unit_if_in_doubt(plan: Plan, step: Step, answer: Answer) -> None:
    """The calculator's figure, in newtons where kilonewtons were asked, is a matter of writing and not a mistake."""
    term, working = step.term, step.units.of(step.term.quantity)
    if answer.bare and isinstance(answer.shown, Amount) and term.quantity not in (ANGLE, NUMBER):
        meant = Amount.of(answer.shown.to(term.amount.shown_unit), working, term.quantity)
        if agrees(plan, term.name, meant.value, term.value):
            text = _("A bare number is in {unit}, so I read {value}. If you meant another unit, write it.")
            raise Refusal(text(unit=unit_notation(term.amount.shown_unit), value=answer.shown))


def is_signed(step: Step) -> bool:
    """Whether the result has a direction, so that its sign is a matter of convention. A size has none."""
    term = step.term
    return term.value < 0 or term.quantity in _SIGNED or (term.quantity is LENGTH and term.symbol[0] in "Δδuvwxy")


def has_other_sign(plan: Plan, name: str, result: Result) -> bool:
    step = plan.tasks[name]
    signed = isinstance(step, Step) and is_signed(step)
    return signed and isinstance(result, float) and agrees(plan, name, -result, result_of(step))
