"""Whether a student's formula is the step's: both are evaluated at several points around the problem's own."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from random import Random

from dialogs.tutoring.engine.calculation import Calculation, calculate
from dialogs.tutoring.engine.letters import Letters
from dialogs.tutoring.engine.plan import Plan, operands_of
from dialogs.tutoring.engine.tolerance import agrees, noise
from solvers.core.formula import Formula, Term
from solvers.core.quantities import ANGLE, LENGTH, NUMBER, convert
from solvers.core.solution import Step

POINTS = 4
# Small shifts keep roots real and the same case governing; they still tell one letter from another of equal value.
SHIFT = 0.03
DRIFT = 0.0003


@dataclass(frozen=True)
class Written:
    """A formula for the step's letter, or an equation `left = right` that has the letter in it."""

    left: Letters | None
    right: Letters

    @property
    def sides(self) -> list[Letters]:
        return [self.left, self.right] if self.left else [self.right]


def gives_the_value(plan: Plan, step: Step, written: Written) -> bool:
    """With this problem's numbers, whatever it does with others."""
    result = _result(step, written, Calculation(plan), lambda term: step.units.of(term.quantity))
    return agrees(plan, step.term.name, result, step.term.value)


def equivalent(plan: Plan, step: Step, written: Written, formula: Formula, factor: float = 1) -> bool:
    """A constant factor within the tolerance is allowed, as between 0.2·d³ and π·d³/16."""
    name = step.term.name
    # Handbook formulas such as T = 9550·P/n take their letters in the units in which they are printed.
    for unit in (lambda term: step.units.of(term.quantity), _printed_unit):
        pairs = (
            (_result(step, written, point, unit), factor * calculate(step, point.value, formula))
            for point in _points(plan, name, written)
        )
        theirs, ours = next(pairs)
        if not agrees(plan, name, theirs, ours):
            continue
        ratio, floor = (theirs / ours, 0.0) if ours else (1.0, noise(plan, name) + 1e-9)
        if all(math.isnan(b) or abs(a - ratio * b) <= DRIFT * max(abs(b), abs(ours)) + floor for a, b in pairs):
            return True
    return False


def _printed_unit(term: Term) -> str:
    return "rad" if term.quantity is ANGLE else term.amount.shown_unit


def _points(plan: Plan, name: str, written: Written) -> Iterator[Calculation]:
    """Only what the student wrote in letters moves, since the rest may have been written in numbers: 0.7 for β."""
    letters = [term for side in written.sides for term in side.terms]
    named = {term.name for term in letters} - {name}
    steps = [each for used in named & plan.tasks.keys() for each in (used, *plan.rests_on[used])]
    beneath = [term for each in steps for term in operands_of(plan.tasks[each]) if term.quantity is not NUMBER]
    leaves = [term for term in (*letters, *beneath) if not isinstance(plan.tasks.get(term.name), Step)]
    if any(_is_read_off(plan, term) for term in (*leaves, *operands_of(plan.tasks[name]))):
        # Lengths from a scheme or a table depend on one another, as AC = AB + BC, in ways that no formula records.
        leaves = [term for term in leaves if term.quantity is not LENGTH]
    moving = sorted({term.name for term in leaves})
    random = Random(0)
    yield Calculation(plan)
    for _point in range(POINTS):
        yield _shifted(plan, {each: 1 + random.uniform(-SHIFT, SHIFT) for each in moving})


def _is_read_off(plan: Plan, term: Term) -> bool:
    return term.quantity is LENGTH and term.name not in plan.tasks and term.name not in plan.fields


def _shifted(plan: Plan, factors: dict[str, float]) -> Calculation:
    return Calculation(plan, lambda term, value: value * factors.get(term.name, 1))


def _result(step: Step, written: Written, point: Calculation, unit: Callable[[Term], str]) -> float:
    own, base = step.term, step.term.quantity.base

    def side(letters: Letters, unknown: float) -> float:
        return letters.value(
            lambda term: (
                unknown if term.name == own.name else convert(point.value(term), term.quantity.base, unit(term))
            )
        )

    if not (left := written.left):
        return convert(side(written.right, math.nan), unit(own), base)
    start = convert(own.value, base, unit(own))
    return convert(_root(lambda x: side(left, x) - side(written.right, x), start or 1), unit(own), base)


def _root(excess: Callable[[float], float], x: float) -> float:
    """By Newton's method from the right answer; NaN if the equation does not fix the letter."""
    scale = abs(x)
    for _round in range(12):
        here, shift = excess(x), 1e-6 * max(abs(x), scale)
        rise = excess(x + shift) - here
        if not abs(rise) > 0:
            break
        move = here * shift / rise
        x -= move
        if abs(move) < 1e-10 * max(abs(x), scale):
            return 0 if abs(x) < 1e-9 * scale else x
    return math.nan
