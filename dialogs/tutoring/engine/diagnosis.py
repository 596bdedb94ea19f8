"""The mistakes that would explain a wrong answer to one task, each with the result that it leads to."""

import math
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from dialogs.tutoring.engine.calculation import calculate, changed, remembered
from dialogs.tutoring.engine.plan import Plan, Result, result_of, term_of
from dialogs.tutoring.engine.tolerance import SCHOOL_PI, TOLERANCE, agrees, three_figures
from solvers.core.common import RADIUS_FOR_DIAMETER, ROUNDED_DOWN, RPM_FOR_RAD_S
from solvers.core.formula import Term
from solvers.core.phrase import _
from solvers.core.quantities import (
    ANGLE,
    ANGULAR_SPEED,
    AREA,
    FORCE,
    INERTIA,
    LENGTH,
    ROTATIONAL_SPEED,
    TWIST,
    TWIST_RATE,
    Amount,
    convert,
    unit_notation,
)
from solvers.core.solution import Mistake, Pick, Step

POWER_OF_TEN = Mistake(
    "power_of_ten", _("The power of ten is lost. Bring all values to one set of units before you substitute them.")
)
SIGN = Mistake("sign", _("The sign is reversed."))
NO_BRACKETS = Mistake("no_brackets", _("The denominator needs brackets: a/b·c is read as (a/b)·c, not as a/(b·c)."))
_RADIUS = Mistake(RADIUS_FOR_DIAMETER.name, _("A radius and a diameter are mixed up."))
_DEGREES = Mistake("degrees_for_radians", _("Degrees and radians are mixed up."))
_CALCULATOR = Mistake(_DEGREES.name, _("The calculator is set to radians, and the angle is in degrees."))
_KILOGRAMS = Mistake("kgf_for_newtons", _("Kilograms-force are taken for newtons. 1 kgf is 9.81 N."))
_NOT_ROUNDED = Mistake("not_rounded", _("That is the calculated value. It is still to be rounded."))
_OVERSIZE = Mistake("oversize", _("It is on the safe side, but a smaller value will do."))
_RPM_PER_RAD_S = 30 / math.pi


class Slip(NamedTuple):
    mistake: Mistake
    result: Result


@remembered
def own_slips(plan: Plan, name: str) -> list[Slip]:
    """The mistakes that the solver declares for the task."""
    task = plan.tasks[name]
    if isinstance(task, Step):
        slips = [Slip(each, calculate(task, lambda term: term.value, wrong)) for each, wrong in task.mistakes.items()]
        return _telling(plan, name, slips)
    return _telling(plan, name, map(Slip._make, task.mistakes.items())) if isinstance(task, Pick) else []


@remembered
def general_slips(plan: Plan, name: str) -> list[Slip]:
    """The mistakes that can be made in any formula with such operands."""
    step = plan.tasks[name]
    if not isinstance(step, Step):
        return []
    slips = [
        Slip(mistake, changed(step, term.name, term.value * factor))
        for term in step.operands.values()
        for mistake, factor in _misreadings(plan, step, term)
    ]
    if step.term.quantity in (ANGLE, TWIST, TWIST_RATE):
        slips += [Slip(_DEGREES, turn(step.term.value)) for turn in (math.degrees, math.radians)]
    return _telling(plan, name, slips)


def _misreadings(plan: Plan, step: Step, term: Term) -> Iterator[tuple[Mistake, float]]:
    """Each with the factor by which the operand comes out wrong."""
    quantity, working = term.quantity, step.units.of(term.quantity)
    if quantity is LENGTH and re.match("[dDr](?![a-z])", term.symbol):
        yield _RADIUS, 2 if term.symbol[0] == "r" else 0.5
        # The diameter put into πr².
        if step.term.quantity in (AREA, INERTIA):
            yield _RADIUS, 2
    if quantity in (ANGULAR_SPEED, ROTATIONAL_SPEED):
        yield RPM_FOR_RAD_S, _RPM_PER_RAD_S
    if quantity is ANGLE and step.term.quantity is not ANGLE:
        yield _CALCULATOR, math.degrees(1)
    if quantity in (TWIST, TWIST_RATE):
        yield _DEGREES, math.degrees(1)
    given = plan.solution.values.get(term.name)
    typed = given.shown_unit if isinstance(given, Amount) and given.quantity is quantity else working
    if quantity is FORCE and typed in ("kgf", "tf"):
        yield _KILOGRAMS, convert(1, "N", "kgf")
    for unit in dict.fromkeys([term.amount.shown_unit, typed]):
        if unit != working and quantity is not ANGLE:
            text = _("{letter:symbol} is substituted in {unit}, and this formula needs {working}.")
            text = text(letter=term, unit=unit_notation(unit), working=unit_notation(working))
            yield Mistake("unit_not_converted", text), convert(1, working, unit)


def _telling(plan: Plan, name: str, slips: Iterable[Slip]) -> list[Slip]:
    """Without those that lead nowhere or hide within the tolerance."""
    right = result_of(plan.tasks[name])
    finite = (slip for slip in slips if not isinstance(slip.result, float) or math.isfinite(slip.result))
    return [slip for slip in finite if not agrees(plan, name, slip.result, right)]


def distance(answer: Result, expected: Result) -> float:
    if isinstance(answer, int | float) and isinstance(expected, int | float):
        return abs(answer - expected)
    return 0


def diagnose(plan: Plan, name: str, answer: Result) -> Mistake | None:
    """The likeliest cause of a wrong answer, supposing that the task's operands were right."""
    task = plan.tasks[name]
    own = list(own_slips(plan, name))
    if isinstance(task, Step):
        own += [Slip(each, calculate(task, three_figures, wrong, SCHOOL_PI)) for each, wrong in task.mistakes.items()]
    general = general_slips(plan, name)
    for slips in (own, general):
        matching = [slip for slip in slips if agrees(plan, name, answer, slip.result)]
        if not matching:
            continue
        best = min(matching, key=lambda slip: distance(answer, slip.result))
        # Any of several operands may have lost the same thousand: then name none of them.
        ambiguous = slips is general and len({slip.mistake.text for slip in matching}) > 1
        return POWER_OF_TEN if ambiguous and off_by_power_of_ten(plan, name, answer) else best.mistake
    if off_by_power_of_ten(plan, name, answer):
        return POWER_OF_TEN
    return _misrounded(task, answer) if isinstance(task, Pick) and isinstance(answer, float) else None


def off_by_power_of_ten(plan: Plan, name: str, answer: Result) -> bool:
    term = term_of(plan.tasks[name])
    if term is None or not isinstance(answer, float) or answer * term.value <= 0:
        return False
    power = round(math.log10(answer / term.value))
    return power != 0 and math.isclose(answer / 10.0**power, term.value, rel_tol=TOLERANCE / 2)


def _misrounded(pick: Pick, answer: float) -> Mistake | None:
    chosen = pick.chosen
    if not isinstance(chosen, Term) or [term.quantity for term in pick.basis] != [chosen.quantity]:
        return None
    required = pick.basis[0].value
    if answer != round(answer) and math.isclose(answer, required, rel_tol=TOLERANCE / 2):
        return _NOT_ROUNDED
    if 0.9 * required < answer < required <= chosen.value:
        return ROUNDED_DOWN
    return _OVERSIZE if required <= chosen.value < answer < 1.25 * chosen.value else None
