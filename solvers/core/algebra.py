"""Rearranging a formula as one does on paper: the factors keep their order, and numbers are not folded."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import reduce
from operator import mul
from typing import Any

import sympy

from solvers.core.formula import Formula, Term, formula, root, sqrt, total


def substituted(expression: Formula, values: Mapping[str, Formula]) -> Formula:
    """The formula with others in place of the letters of those names."""

    def rebuilt(node: Any) -> Any:
        if node.is_Symbol and node.name in values:
            return values[node.name].expression
        return node.func(*map(rebuilt, node.args), evaluate=False) if node.args else node

    kept = {name: term for name, term in expression.terms.items() if name not in values}
    brought = {key: term for name in expression.terms if name in values for key, term in values[name].terms.items()}
    return _part(rebuilt(expression.expression), Formula(None, kept | brought))


def one_fraction(expression: Formula) -> Formula:
    """F/(π·d²/4) as 4·F/(π·d²); a sum, term by term."""
    return total(_quotient(*_factors(each)) if _divides(each) else each for each in _addends(expression))


def isolated(expression: Formula, letter: Term, equals: Formula) -> Formula | None:
    """The letter from `expression = equals`; None where it stands in several powers and takes a numerical root."""
    return _from_sum(expression, letter, equals) or _from_resultant(expression, letter, equals)


def _from_sum(expression: Formula, letter: Term, equals: Formula) -> Formula | None:
    addends = _addends(expression)
    if bracket := _only_bracket(addends, letter):
        # First the bracket as a whole, and then the letter inside it.
        whole = Term("bracket", "", letter.amount)
        outer = _part(_replaced(expression.expression, bracket.expression, whole), total([expression, whole]))
        inside = isolated(outer, whole, equals)
        return inside and isolated(bracket, letter, inside)
    monomials = [_without(each, letter) for each in addends if letter.name in each.terms]
    if None in monomials or len({each[0] for each in monomials if each}) != 1:
        return None
    (power, above, below), *_more = found = [each for each in monomials if each]
    others = [each for each in addends if letter.name not in each.terms]
    rest = total([equals, *map(_negated, others)])
    if len(found) == 1 and others and (positive := _unsigned(above)) is not None:
        # D − 2·δ = d gives δ = (D − d)/2.
        rest, above, found = total([*others, -equals]), positive, [(power, positive, below)]
    if power < 0:
        solved = total(_quotient(above, [*below, rest]) for _power, above, below in found)
    elif len(found) > 1:
        solved = rest / total(_quotient(above, below) for _power, above, below in found)
    else:
        # [F] = [σ]·A, but [F] = π·d²·[σ]/4.
        solved = _quotient([rest, *below] if len(below) < 2 else [*below, rest], above)
    degree = abs(power)
    if degree.denominator == 1:
        return solved if degree == 1 else root(solved, degree.numerator)
    return solved ** (1 / degree)


def _from_resultant(expression: Formula, letter: Term, equals: Formula) -> Formula | None:
    """From √(σ² + 3·τ²), where one stress has the letter, or all grow with it, or all fall with it."""
    node = expression.expression
    if not (node.is_Pow and node.exp == sympy.S.Half):
        return None
    squares = _addends(_part(node.base, expression))
    holding = [each for each in squares if letter.name in each.terms]
    others = [-each for each in squares if letter.name not in each.terms]
    legs = []
    for above, below in map(_factors, holding):
        weights, last = above[:-1], above[-1].expression if above else sympy.S.One
        if below or not (last.is_Pow and last.exp == 2) or any(each.terms for each in weights):
            return None
        legs.append((weights, _part(last.base, expression)))
    if len(legs) == 1:
        ((weights, leg),) = legs
        return isolated(_product([*map(sqrt, weights), leg]), letter, sqrt(total([equals**2, *others])))
    found = [(weights, it) for weights, leg in legs if (it := _without(leg, letter))]
    powers = {power for _weights, (power, _above, _below) in found}
    if others or len(found) < len(legs) or powers not in ({1}, {-1}):
        return None
    divisor = [equals] if powers == {-1} else []
    resultant = sqrt(
        total(_product([*weights, _quotient(above, [*below, *divisor]) ** 2]) for weights, (_, above, below) in found)
    )
    return resultant if divisor else equals / resultant


def _part(node: Any, whole: Formula) -> Formula:
    names = [each.name for each in sympy.preorder_traversal(node) if each.is_Symbol]
    return Formula(node, {name: whole.terms[name] for name in names})


def _replaced(node: Any, old: Any, new: Formula) -> Any:
    if node is old:
        return new.expression
    return node.func(*(_replaced(each, old, new) for each in node.args), evaluate=False) if node.args else node


def _only_bracket(addends: Sequence[Formula], letter: Term) -> Formula | None:
    """The sum that holds the letter, if that is one factor of one addend: (l − b) in F/(t·(l − b))."""
    factors = [it for each in addends for side in _factors(each) for it in side if letter.name in it.terms]
    node = factors[0].expression if len(factors) == 1 else sympy.S.One
    base = node.base if node.is_Pow else node
    return _part(base, factors[0]) if base.is_Add else None


def _unsigned(factors: Sequence[Formula]) -> list[Formula] | None:
    """The factors without their minus; None if they have none."""
    rest = [each for each in factors if each.expression != -1]
    return rest if len(rest) < len(factors) else None


def _addends(expression: Formula) -> list[Formula]:
    node = expression.expression
    return [each for arg in node.args for each in _addends(_part(arg, expression))] if node.is_Add else [expression]


def _negated(expression: Formula) -> Formula:
    node = expression.expression
    return _part(node.args[1], expression) if node.is_Mul and node.args[0] == -1 else -expression


def _divides(expression: Formula) -> bool:
    return bool(_factors(expression)[1])


def _factors(expression: Formula) -> tuple[list[Formula], list[Formula]]:
    """Those above the line and those below it."""
    node = expression.expression
    if node.is_Pow and node.exp == -1:
        return _factors(_part(node.base, expression))[::-1]
    if not node.is_Mul:
        return [] if node == 1 else [expression], []
    parts = [_factors(_part(each, expression)) for each in node.args]
    return [each for above, _ in parts for each in above], [each for _, below in parts for each in below]


def _without(expression: Formula, letter: Term) -> tuple[Fraction, list[Formula], list[Formula]] | None:
    """The letter's power in a product, with the other factors above and below."""
    power, sides = Fraction(0), _factors(expression)
    for sign, factors in zip((1, -1), sides, strict=True):
        for each in (each for each in factors if letter.name in each.terms):
            base, exponent = each.expression.args if each.expression.is_Pow else (each.expression, sympy.S.One)
            if not base.is_Symbol or not exponent.is_Rational:
                return None
            power += sign * Fraction(exponent.p, exponent.q)
    above, below = ([each for each in factors if letter.name not in each.terms] for factors in sides)
    return (power, above, below) if power else None


def _product(factors: Sequence[Formula]) -> Formula:
    numbers_first = sorted(factors, key=lambda each: not each.expression.is_Number)
    return reduce(mul, numbers_first) if factors else formula(1)


def _quotient(above: Sequence[Formula], below: Sequence[Formula]) -> Formula:
    if (positive := _unsigned(above)) is not None:
        return -_quotient(positive, below)
    return _product(above) / _product(below) if below else _product(above)
