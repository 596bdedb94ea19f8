"""Following a student who chose otherwise: their answers are checked against the solution with their own choices."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

from dialogs.tutoring.engine.carrying import explanations, outcome_of
from dialogs.tutoring.engine.diagnosis import distance
from dialogs.tutoring.engine.grading import Grade, Mark
from dialogs.tutoring.engine.permitted import Departure, open_choices, outcomes, passes
from dialogs.tutoring.engine.plan import Plan
from dialogs.tutoring.engine.replies import Replies
from dialogs.tutoring.engine.search import graded
from dialogs.tutoring.engine.tolerance import agrees, rounding
from solvers.core.fields import Raw
from solvers.core.phrase import Refusal
from solvers.core.solution import Pick, Step

# Dozens of choices are compared with one answer, so it must match as closely as three figures allow.
FIT = 0.004


@dataclass(frozen=True)
class Followed:
    plan: Plan
    replies: Replies
    """Those to tasks that the student's solution has."""
    told: Sequence[str]
    """The choices that the student named."""
    inferred: Sequence[str]
    """The choices that their numbers imply."""
    to_ask: Sequence[str]
    """One size, or the coefficients, that they may have chosen otherwise. It is asked before any step is blamed."""


def follow(plan: Plan, replies: Replies, took: Mapping[str, Raw], *, inferring: bool = True) -> Followed:
    """`took` has the coefficients that the student was asked about: each with their value, or None for ours."""
    own = {name: value for name, value in took.items() if value is not None}
    plan, told, inferred = plan.choosing({}, own), list(own), []
    settled = {*took, *replies}
    while True:
        replies = {name: text for name, text in replies.items() if name in plan.tasks}
        grades = graded(plan, replies)
        wrong = [name for name in plan.tasks if name in grades and grades[name].mark is Mark.WRONG]
        sizes = (name for name in wrong if isinstance(plan.tasks[name], Pick) and name not in plan.sizes)
        if size := next((name for name in sizes if passes(plan, name, grades[name].result)), None):
            plan = plan.choosing({size: grades[size].result}, {})
            told.append(size)
        elif inferring and wrong and (found := _fitting(plan, wrong[0], replies, grades, settled)):
            plan = plan.choosing(found.sizes, found.inputs)
            inferred.append(found.name)
        else:
            right = [name for name, grade in grades.items() if grade.mark is Mark.RIGHT]
            to_ask = [each for each in open_choices(plan, wrong[0], right) if each not in settled] if wrong else []
            sizes_first = [each for each in to_ask[:1] if each in plan.tasks] or to_ask
            return Followed(plan, replies, told, inferred, sizes_first)


def _fitting(
    plan: Plan, name: str, replies: Replies, grades: Mapping[str, Grade], settled: Collection[str]
) -> Departure | None:
    """The one choice that gives this number. A size or a verdict fits too many, and is asked about instead."""
    step, answer = plan.tasks[name], grades[name].result
    if not isinstance(step, Step) or not isinstance(answer, float):
        return None
    fits = [
        (distance(answer, results[name]), results[name], departure)
        for choice in open_choices(plan, name)
        if choice not in settled
        for departure, results in outcomes(plan, choice)
        if name in results
        and agrees(plan, name, answer, results[name], FIT)
        and _keeps(plan, departure, replies, grades, name)
    ]
    if not fits:
        return None
    gap, result, best = min(fits, key=lambda fit: fit[0])
    last_figure = rounding(step.term, answer)
    rivals = [other for _gap, other, departure in fits if departure.name != best.name]
    # A lost 0.7 and a throat factor of 1 are the same number, and only the student knows which it was.
    mistaken = [outcome_of(plan, name, each) for each in explanations(plan, name, answer)]
    is_twin = any(distance(each, result) < last_figure / 5 for each in (*rivals, *mistaken))
    is_nearer = any(distance(answer, each) + last_figure < gap for each in mistaken)
    return None if is_twin or is_nearer else best


def _keeps(plan: Plan, departure: Departure, replies: Replies, grades: Mapping[str, Grade], name: str) -> bool:
    """Whether the answer passes with that choice, and those that passed before still do."""
    right = {each for each, grade in grades.items() if grade.mark is not Mark.WRONG} | {name}
    with suppress(Refusal):
        other = plan.choosing(departure.sizes, departure.inputs)
        regraded = graded(other, {each: replies[each] for each in replies if each in right and each in other.tasks})
        return all(grade.mark is not Mark.WRONG for grade in regraded.values())
    return False
