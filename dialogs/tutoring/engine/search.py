"""Checking a solution made on paper: the final results first, then a search for the first wrong step."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from sympy import Abs

from dialogs.tutoring.engine.answers import read_answer
from dialogs.tutoring.engine.calculation import Calculation, calculate, remembered
from dialogs.tutoring.engine.carrying import Suspicion, explanations
from dialogs.tutoring.engine.diagnosis import POWER_OF_TEN, SIGN, off_by_power_of_ten
from dialogs.tutoring.engine.grading import Grade, Mark, judge
from dialogs.tutoring.engine.influence import can_spoil, influences
from dialogs.tutoring.engine.permitted import broken_together
from dialogs.tutoring.engine.plan import Plan, Result, Task, plan_for, result_of
from dialogs.tutoring.engine.replies import Replies
from dialogs.tutoring.engine.tolerance import TOLERANCE, agrees, borderline, reach, rounding
from solvers.core.formula import Term
from solvers.core.phrase import _
from solvers.core.solution import Check, Mistake, Step

MOST_GUESSES = 2
_UNEXPLAINED = 0.25
MAGNIFIED = Mistake(
    "magnified", _("This value is nearly right, but the later steps magnify the gap. Redo it to four figures.")
)


@dataclass(frozen=True)
class Ask:
    task: str
    searching: bool


@dataclass(frozen=True)
class Agreed:
    """Nothing that the student gave is wrong."""

    unchecked: Sequence[str]
    other_sign: Sequence[str]


@dataclass(frozen=True)
class Guess:
    """Known mistakes that give this very result. The student may reject them and have the search go on."""

    task: str
    causes: list[tuple[str | None, Mistake]]
    """Each with the task where it is made, if that is known."""


@dataclass(frozen=True)
class Found:
    task: str
    cause: Mistake | None
    unchecked: Sequence[str]
    """Earlier tasks that the student skipped and that may be at fault instead."""


Move = Ask | Agreed | Guess | Found


def next_move(plan: Plan, replies: Replies, *, guessing: bool = True) -> Move:
    grades = graded(plan, replies)
    wrong = [name for name, grade in grades.items() if grade.mark is Mark.WRONG]
    if not wrong:
        if left := _finals_left(plan, replies, grades):
            return Ask(left[0], searching=False)
        other_sign = [name for name, grade in grades.items() if grade.mark is Mark.OTHER_SIGN]
        return Agreed([name for name in replies if name not in grades], other_sign)
    return _narrow(plan, replies, grades, min(wrong, key=list(plan.tasks).index), guessing)


def _narrow(plan: Plan, replies: Replies, grades: Mapping[str, Grade], wrong: str, guessing: bool) -> Move:
    suspects = _suspects(plan, wrong, grades)
    if exhausted := replies.keys() >= set(suspects):
        suspects = [*_rivals(plan, wrong, grades, suspects), *suspects]
    askable = [name for name in suspects if name not in replies]
    if not askable:
        return Found(wrong, _cause(plan, wrong, grades[wrong]), [name for name in suspects if name != wrong])
    if guessing and exhausted and (cause := grades[wrong].cause):
        return Guess(wrong, [(wrong, cause)])
    numbers = [
        name for name, grade in grades.items() if grade.mark is Mark.WRONG and isinstance(plan.tasks[name], Step)
    ]
    if guessing and numbers == list(replies)[-1:] and (guess := _guess(plan, wrong, grades)):
        return guess

    def larger_half(name: str) -> int:
        upstream = 1 + len(plan.rests_on[name].intersection(suspects))
        return max(upstream, len(suspects) - upstream)

    return Ask(min(reversed(askable), key=larger_half), searching=True)


def first_final(plan: Plan) -> str:
    """The number that «Find» names, or else the answer's last, since it vouches for many of the others."""
    solution = plan.solution
    numbers = [name for name in reversed(plan.finals) if isinstance(plan.tasks[name], Step) and name in solution.finals]
    named = [each.name for each in solution.sought.values.values() if isinstance(each, Term)] if solution.sought else []
    return next(iter([name for name in numbers if name in named] + numbers), plan.finals[0])


def _finals_left(plan: Plan, replies: Replies, grades: Mapping[str, Grade]) -> list[str]:
    settled = _cleared(plan, grades).union(replies)
    first = first_final(plan)
    # A part from a table has no letter to tell it by, so it is asked right after its own required size.
    own = [name for name in plan.final_parts if first in plan.needs[name]] if len(plan.final_parts) > 1 else []
    return [name for name in (first, *own, *plan.finals) if name not in settled]


def graded(plan: Plan, replies: Replies) -> dict[str, Grade]:
    """Raises Refusal if a reply cannot be read."""
    grades: dict[str, Grade] = {}
    for name, text in replies.items():
        if text is None:
            continue
        grade = judge(plan, name, read_answer(plan, name, text))
        if grade.mark is Mark.WRONG and _right_another_way(plan, name, grade.result, grades):
            grade = Grade(Mark.OTHER_METHOD, grade.answer)
        elif grade.mark is Mark.OTHER_SIGN and _sign_did_harm(plan, name, grades):
            grade = Grade(Mark.WRONG, grade.answer, SIGN)
        grades[name] = grade
    grades |= {name: Grade(Mark.WRONG, grades[name].answer) for name in _mixed_sizes(plan, grades)}
    for name in reversed(plan.tasks):
        if name in grades and grades[name].mark is Mark.WRONG and (earlier := _magnified(plan, name, grades)):
            grades[earlier] = Grade(Mark.WRONG, grades[earlier].answer, MAGNIFIED)
    return grades


def overloads(plan: Plan, grades: Mapping[str, Grade]) -> list[Check]:
    """What the student's sizes fail together, though each is right by some method or by rounded numbers."""
    passed = {name: grades[name] for name in plan.final_sizes if name in grades and grades[name].mark.passes}
    if len(passed) < len(plan.final_sizes) or all(grade.mark is Mark.RIGHT for grade in passed.values()):
        return []
    return broken_together(plan, {name: grade.result for name, grade in passed.items()})


def _mixed_sizes(plan: Plan, grades: Mapping[str, Grade]) -> list[str]:
    """Those taken from different methods. One method, or three-figure arithmetic, leaves only a slight overload."""
    if len(plan.final_sizes) < 2 or all(check.utilisation <= 1 + TOLERANCE for check in overloads(plan, grades)):
        return []
    return [name for name in plan.final_sizes if grades[name].mark is Mark.OTHER_METHOD]


def _right_another_way(plan: Plan, name: str, result: Result, grades: Mapping[str, Grade]) -> bool:
    ways = [tasks for each in plan.rests_on[name] for tasks in _other_ways(plan, each)]
    if name in plan.solution.finals and name.endswith("_required") and plan.rests_on[name] & plan.sizes.keys():
        # A required size may depend on the one adopted. It is still right as found on the way to ours.
        ways.append(plan_for(plan.problem.id, plan.inputs).tasks)
    accepted = {each: grade.result for each, grade in grades.items() if grade.mark.passes and each in plan.needs[name]}
    if accepted and not isinstance(plan.tasks[name], Step):
        # A size chosen rightly for a value that was itself accepted.
        ways.append(plan.solved_with(accepted))
    return any(name in tasks and agrees(plan, name, result, result_of(tasks[name])) for tasks in ways)


@remembered
def _other_ways(plan: Plan, name: str) -> list[dict[str, Task]]:
    """The solutions that go on from another right answer to the task."""
    task = plan.tasks[name]
    if not isinstance(task, Step):
        return borderline(plan, name)
    return [plan.solved_with({name: calculate(task, lambda term: term.value, other)}) for other in task.alternatives]


def _sign_did_harm(plan: Plan, name: str, grades: Mapping[str, Grade]) -> bool:
    """A convention leaves the later magnitudes as they are; a lost sign gives the wrong ones that were reported."""
    return any(
        suspicion.task == name and suspicion.mistake is SIGN
        for later, grade in grades.items()
        if grade.mark is Mark.WRONG
        for suspicion in explanations(plan, later, grade.result)
    )


def _suspects(plan: Plan, wrong: str, grades: Mapping[str, Grade]) -> list[str]:
    """The wrong task, and the asked tasks from which an error can reach it past those known to be right."""
    cleared, too_rough = _cleared(plan, grades), _too_rough(plan, wrong, grades)
    found, queue = {wrong}, [wrong]
    for name in queue:
        queue += (fresh := plan.needs[name] - (cleared - too_rough) - found)
        found |= fresh
    return [name for name in plan.tasks if name == wrong or (name in found - cleared and name in plan.asked)]


def _too_rough(plan: Plan, wrong: str, grades: Mapping[str, Grade]) -> set[str]:
    """Right results whose last figure can hide the whole error, as under a ninth power."""
    result, slopes = grades[wrong].result, influences(plan, wrong)
    if not slopes or not isinstance(result, float):
        return set()
    error, terms = abs(result - _number(plan, wrong)), plan.solution.terms
    return {name for name in grades.keys() & slopes.keys() if 2 * rounding(terms[name]) * abs(slopes[name]) > error}


def _rivals(plan: Plan, wrong: str, grades: Mapping[str, Grade], suspects: Sequence[str]) -> list[str]:
    """The tasks to ask before the wrong one is blamed: its own operands, and those that spoil it past the formulas."""
    settled = (_cleared(plan, grades) - plan.needs[wrong]).union(suspects, grades)
    right = {name: result_of(plan.tasks[name]) for name, grade in grades.items() if grade.mark is not Mark.WRONG}
    open_tasks = (name for name in plan.done_before(wrong) if name in plan.asked and name not in settled)
    return [name for name in open_tasks if name in plan.needs[wrong] or can_spoil(plan, name, wrong, right)]


def _cleared(plan: Plan, grades: Mapping[str, Grade]) -> set[str]:
    right = {name: grade for name, grade in grades.items() if grade.mark is not Mark.WRONG}
    return {*right, *(each for name, grade in right.items() for each in _vouched_for(plan, name, grade))}


def _vouched_for(plan: Plan, name: str, grade: Grade) -> Iterator[str]:
    """The earlier steps in which an error would have shown in this right result. A magnitude hides a wrong sign."""
    step = plan.tasks[name]
    if isinstance(step, Step) and isinstance(grade.result, float) and not step.formula.expression.has(Abs):
        # Another size may have made up for an error before it.
        before_a_pick = plan.before_a_pick(name)
        doubt = abs(abs(grade.result) - abs(step.term.value)) + rounding(step.term)
        for earlier, slope in influences(plan, name).items():
            if earlier not in before_a_pick and doubt < abs(slope) * reach(plan, earlier, _number(plan, earlier)):
                yield earlier


def _guess(plan: Plan, name: str, grades: Mapping[str, Grade]) -> Guess | None:
    result, suspects = grades[name].result, _suspects(plan, name, grades)
    possible: dict[str, Suspicion] = {}
    for suspicion in explanations(plan, name, result):
        if suspicion.task in suspects or suspicion.task not in plan.asked:
            possible.setdefault(suspicion.mistake.name, suspicion)
    causes: list[tuple[str | None, Mistake]] = [(each.task, each.mistake) for each in possible.values()]
    if off_by_power_of_ten(plan, name, result):
        # Every unit left unconverted has this signature, so none of them is singled out.
        causes = [*(cause for cause in causes if cause[1].name != "unit_not_converted"), (None, POWER_OF_TEN)]
    return Guess(name, causes[:MOST_GUESSES]) if causes else None


def _cause(plan: Plan, name: str, grade: Grade) -> Mistake | None:
    """A mistake in a step too plain to be asked for shows only in the next one."""
    unasked = (each.mistake for each in explanations(plan, name, grade.result) if each.task not in plan.asked)
    return grade.cause or next(unasked, None)


def _magnified(plan: Plan, name: str, grades: Mapping[str, Grade]) -> str | None:
    """The earlier step that passed, yet is far enough off to account for this wrong one."""
    step, result, slopes = plan.tasks[name], grades[name].result, influences(plan, name)
    passed = {each: grade.result for each, grade in grades.items() if grade.mark is Mark.RIGHT and each in slopes}
    theirs = {each: value for each, value in passed.items() if isinstance(value, float)}
    if not theirs or not isinstance(step, Step) or not isinstance(result, float):
        return None
    # One that is off by more than its last figure may have gone on with more figures than were sent.
    last = {each: rounding(plan.solution.terms[each]) for each in theirs}
    hidden = sum(abs(slopes[it]) * last[it] for it in theirs if abs(theirs[it] - _number(plan, it)) > 2 * last[it])
    unexplained = abs(result - Calculation(plan, known=dict(theirs)).result(step)) - hidden
    if not unexplained < _UNEXPLAINED * abs(result - step.term.value):
        return None
    return max(theirs, key=lambda each: abs(slopes[each] * (theirs[each] - _number(plan, each))))


def _number(plan: Plan, step: str) -> float:
    return plan.solution.terms[step].value
