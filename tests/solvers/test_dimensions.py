"""The dimension of each step follows from its formula, and both sides of a condition have the same."""

from functools import cache

import pint
import pytest
import sympy

from solvers.core.formula import MAXIMUM, MINIMUM, PI, Formula, constant
from solvers.core.quantities import FORCE, LENGTH, STRESS
from solvers.core.solution import Check, Equation, Step
from tests.cases import every_problem, solutions


class MismatchError(Exception):
    pass


@cache
def registry():
    return pint.UnitRegistry()


@cache
def of_quantity(quantity):
    """The exponents of mass, length and time. Radians and revolutions have none."""
    found = registry().Quantity(1, quantity.base.replace("%", "percent").replace("h", "hour")).dimensionality
    return tuple(found.get(name, 0) for name in ("[mass]", "[length]", "[time]"))


PLAIN = (0, 0, 0)


def of_formula(formula):
    return _dimension(formula.expression, formula)


def same(*dimensions):
    """A zero, whose dimension is None, agrees with anything."""
    known = {tuple(round(each, 6) + 0 for each in dimension) for dimension in dimensions if dimension is not None}
    if len(known) > 1:
        raise MismatchError(known)
    return next(iter(known), None)


def _dimension(expression, formula):
    if expression.is_Symbol:
        return of_quantity(formula.terms[expression.name].quantity)
    if not expression.args:
        return None if expression == 0 else PLAIN
    parts = [_dimension(part, formula) for part in expression.args]
    if expression.func in (sympy.Add, sympy.Abs, MAXIMUM, MINIMUM):
        return same(*parts)
    if expression.is_Mul:
        return None if None in parts else tuple(map(sum, zip(*parts, strict=True)))
    if expression.is_Pow and parts[0] is not None:
        same(parts[1], PLAIN)
        power = Formula(expression.args[1], formula.terms).evaluate()
        return tuple(power * each for each in parts[0])
    return None if expression.is_Pow else same(*parts, PLAIN)


def is_consistent(entry):
    try:
        match entry:
            case Step(equals=None):
                same(of_quantity(entry.term.quantity), *map(of_formula, [entry.formula, *entry.alternatives]))
            case Step():
                same(of_formula(entry.formula), of_formula(entry.equals))
            case Equation():
                same(of_formula(entry.formula), of_formula(entry.right))
            case Check():
                same(of_formula(entry.actual), of_formula(entry.limit))
    except MismatchError:
        return False
    return True


def test_a_length_added_to_a_stress_is_noticed():
    F, d = constant("F", "F", 30e3, FORCE), constant("d", "d", 16, LENGTH)
    assert same(of_formula(4 * F / (2 * PI * d**2)), of_quantity(STRESS))
    for wrong in (4 * F / (2 * PI * d**2) + d, 4 * F / (2 * PI * d)):
        with pytest.raises(MismatchError):
            same(of_formula(wrong), of_quantity(STRESS))


@every_problem
def test_dimensions_follow_from_the_formulas(problem):
    """An empirical formula says so, and no other does."""
    faults = {
        str(entry.formula.expression if isinstance(entry, Equation) else getattr(entry, "unknown", entry).name)
        for solution in solutions(problem)
        for entry in solution.entries
        if is_consistent(entry) == (isinstance(entry, Step) and entry.empirical)
    }
    assert not faults
