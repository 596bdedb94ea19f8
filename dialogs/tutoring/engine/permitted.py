"""What a student may choose otherwise than we do: a coefficient within its usual range, another size that passes."""

import math
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field

from dialogs.tutoring.engine.answers import UnlistedPart
from dialogs.tutoring.engine.calculation import remembered
from dialogs.tutoring.engine.plan import Plan, Result, Task, result_of
from dialogs.tutoring.engine.tolerance import agrees
from solvers.core.fields import Number, Raw
from solvers.core.formula import Term
from solvers.core.quantities import LENGTH, Amount
from solvers.core.solution import Check, Pick
from solvers.standards.sizes import linear_sizes

_MOST_ROUND_VALUES = 7
# A size this much larger than ours passes too, but nobody would accept it as a design.
_OVERSIZE = 1.25
# The steps of a series of sizes are finer than this; a wider gap above the required size is a stated minimum.
_SERIES_STEP = 1.13


@dataclass(frozen=True)
class Departure:
    """One choice made otherwise."""

    name: str
    inputs: Mapping[str, Raw] = field(default_factory=dict)
    sizes: Mapping[str, Result] = field(default_factory=dict)


def coefficients(plan: Plan) -> dict[str, Number]:
    """Those that the problem leaves to the solver."""
    assumed = {name: each for name, each in plan.fields.items() if name in plan.assumed}
    numbers = {name: each for name, each in assumed.items() if isinstance(each, Number) and each.typical_range}
    return {name: each for name, each in numbers.items() if plan.solution.values.get(name) is not None}


def is_usual(declared: Number, value: Amount) -> bool:
    low, high = declared.typical_range or (math.inf, math.inf)
    return low - 1e-9 <= value.to(declared.unit) <= high + 1e-9


def round_values(declared: Number) -> list[float]:
    """The values that a person would take: the ends of the range, and the round numbers between them."""
    assert declared.typical_range
    low, high = declared.typical_range
    steps = (digit * 10.0**power for power in range(-4, 7) for digit in (1, 5))
    step = next(each for each in steps if (high - low) / each < _MOST_ROUND_VALUES - 0.5)
    between = (round(n * step, 9) for n in range(math.ceil(low / step), math.floor(high / step) + 1))
    return sorted({low, *between, high})


@remembered
def outcomes(plan: Plan, name: str) -> list[tuple[Departure, dict[str, Result]]]:
    """Each likely way to choose that coefficient or size otherwise, with the results that follow."""
    if isinstance(pick := plan.tasks.get(name), Pick):
        departures = [Departure(name, sizes={name: each}) for each in _neighbours(pick) if passes(plan, name, each)]
    else:
        declared = coefficients(plan)[name]
        departures = [Departure(name, {name: f"{each:g} {declared.unit}".strip()}) for each in round_values(declared)]
    solved = ((each, plan.solved_with(each.sizes, each.inputs)) for each in departures)
    return [(each, {task: result_of(it) for task, it in tasks.items()}) for each, tasks in solved if tasks]


def open_choices(plan: Plan, name: str, right: Collection[str] = ()) -> list[str]:
    """The sizes and the coefficients whose choice would change the task's result, but none of those that are right."""
    sizes = [each for each in plan.asked if each in plan.rests_on[name] and isinstance(plan.tasks[each], Pick)]

    def changes(task: str, found: Mapping[str, Result]) -> bool:
        return task in found and not agrees(plan, task, found[task], result_of(plan.tasks[task]))

    return [
        choice
        for choice in (*(each for each in reversed(sizes) if each not in plan.sizes), *coefficients(plan))
        if any(
            changes(name, found) and not any(changes(each, found) for each in right)
            for _departure, found in outcomes(plan, choice)
        )
    ]


def passes(plan: Plan, name: str, size: Result) -> bool:
    """Whether the size would do in place of ours: it is near ours, and fails no check that ours meets."""
    pick = plan.tasks[name]
    assert isinstance(pick, Pick)
    if isinstance(pick.chosen, Term):
        near = isinstance(size, float | int) and _is_a_safe_rounding(pick, pick.chosen, size)
    else:
        is_checked = any(name in plan.rests_on[each] for each in _checks(plan.tasks))
        # With no check to tell, only a stronger part is known to do.
        stronger = pick.among[list(pick.among).index(pick.chosen) :] if pick.chosen in pick.among else ()
        near = size in (pick.among if is_checked else stronger)
    tasks = plan.solved_with({name: size}) if near else {}
    return bool(tasks) and _failing(tasks) <= _failing(plan.tasks)


def broken_by(plan: Plan, name: str, size: Result) -> list[Check]:
    """The checks that our size meets and this one does not."""
    known = not isinstance(size, UnlistedPart) and (not isinstance(size, float) or size > 0)
    return broken_together(plan, {name: size}) if known else []


def broken_together(plan: Plan, sizes: Mapping[str, Result]) -> list[Check]:
    checks = _checks(plan.solved_with(sizes))
    return [check for each, check in checks.items() if not check.holds and each not in _failing(plan.tasks)]


def _checks(tasks: Mapping[str, Task]) -> dict[str, Check]:
    return {name: task for name, task in tasks.items() if isinstance(task, Check) and task.final}


def _failing(tasks: Mapping[str, Task]) -> set[str]:
    return {name for name, check in _checks(tasks).items() if not check.holds}


def _is_a_safe_rounding(pick: Pick, chosen: Term, size: float) -> bool:
    ours, bounds = chosen.value, [each.value for each in pick.basis if each.quantity is chosen.quantity]
    if not bounds or size in pick.mistakes.values():
        return False
    if max(bounds) > ours * (1 + 1e-9):
        # A bore is rounded down, or left as its ratio gives it.
        return chosen.quantity is LENGTH and ours / _OVERSIZE <= size < ours + 1
    if size != round(size) and size not in linear_sizes():
        return False
    least = max(bounds) if ours < _SERIES_STEP * max(bounds) else ours
    return least <= size <= max(_OVERSIZE * ours, ours + 2)


def _neighbours(pick: Pick) -> Iterator[Result]:
    if not isinstance(pick.chosen, Term):
        yield from (each for each in pick.among if each != pick.chosen)
        return
    ours = pick.chosen.value
    rounder = {(ours // step + 1) * step for step in (1, 2, 5, 10)} | {math.ceil(each.value) for each in pick.basis}
    yield from sorted(map(float, {*rounder, *[each for each in linear_sizes() if each > ours][:1]} - {ours}))
