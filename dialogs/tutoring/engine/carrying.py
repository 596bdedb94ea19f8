"""Each known mistake carried through the whole solution, to recognise it by a later result."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from dialogs.tutoring.engine.calculation import Calculation, remembered
from dialogs.tutoring.engine.diagnosis import SIGN, Slip, distance, general_slips, own_slips
from dialogs.tutoring.engine.grading import is_signed
from dialogs.tutoring.engine.plan import Plan, Result, result_of
from dialogs.tutoring.engine.tolerance import TOLERANCE, agrees
from solvers.core.solution import Mistake, Step

# Dozens of results are compared with one answer, so the match is closer than for a right answer.
MATCH = TOLERANCE / 2
MOST_SOLVES = 40


class Suspicion(NamedTuple):
    task: str
    mistake: Mistake
    planted: dict[str, Result]


@remembered
def _suspicions(plan: Plan, name: str) -> list[Suspicion]:
    """What can go wrong up to the task: the solver's own mistakes first, then the general ones."""
    names = [each for each in plan.tasks if each in plan.rests_on[name] or each == name]
    own = [_at(each, slip) for each in names for slip in own_slips(plan, each)]
    general = [_at(each, slip) for each in names for slip in general_slips(plan, each)]
    steps = [step for each in names[:-1] if isinstance(step := plan.tasks[each], Step) and step.term.value]
    signs = [_at(step.term.name, Slip(SIGN, -step.term.value)) for step in steps if is_signed(step) and step.asked]
    return [*own, *_habits(plan, names), *general, *signs]


def _at(name: str, slip: Slip) -> Suspicion:
    return Suspicion(name, slip.mistake, {name: slip.result})


def _habits(plan: Plan, names: list[str]) -> Iterator[Suspicion]:
    """A student who forgets the 0.7 forgets it in every formula."""
    places: dict[Mistake, list[Step]] = {}
    for step in map(plan.tasks.__getitem__, names):
        if isinstance(step, Step):
            for mistake in step.mistakes:
                places.setdefault(mistake, []).append(step)
    for mistake, steps in places.items():
        if len(steps) > 1:
            habit = Calculation(plan, formulas={step.term.name: step.mistakes[mistake] for step in steps})
            results = {step.term.name: habit.result(step) for step in steps}
            if all(map(math.isfinite, results.values())):
                yield Suspicion(steps[0].term.name, mistake, dict(results))


@remembered
def _outcomes(plan: Plan, name: str) -> list[tuple[Suspicion, Result]]:
    """The formulas alone carry a mistake, unless a size is chosen on the way: that takes the solver."""
    task, solves = plan.tasks[name], 0
    before_a_pick = plan.before_a_pick(name)
    found: list[tuple[Suspicion, Result]] = []
    for suspicion in _suspicions(plan, name):
        if isinstance(task, Step) and before_a_pick.isdisjoint(suspicion.planted):
            numbers = {each: value for each, value in suspicion.planted.items() if isinstance(value, float)}
            found.append((suspicion, Calculation(plan, known=numbers).result(task)))
        elif (solves := solves + 1) <= MOST_SOLVES and (solved := plan.solved_with(suspicion.planted).get(name)):
            found.append((suspicion, result_of(solved)))
    return [(each, result) for each, result in found if not agrees(plan, name, result, result_of(task))]


def outcome_of(plan: Plan, name: str, suspicion: Suspicion) -> Result:
    return next(result for each, result in _outcomes(plan, name) if each is suspicion)


def explanations(plan: Plan, name: str, answer: Result) -> list[Suspicion]:
    """The mistakes that lead to this result of a step, the likeliest first. A size or a verdict tells too little."""
    if not isinstance(plan.tasks[name], Step):
        return []
    matching = [(each, result) for each, result in _outcomes(plan, name) if agrees(plan, name, answer, result, MATCH)]
    # The sort is stable and the distance coarse, so that among equal signatures the solver's own mistake stays first.
    grain = MATCH / 2 * abs(answer if isinstance(answer, float) else 0) or 1
    return [each for each, _result in sorted(matching, key=lambda pair: distance(answer, pair[1]) // grain)]
