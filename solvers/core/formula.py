"""Formulas that keep the textbook's order: one SymPy expression is printed, substituted into and evaluated."""

import math
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from typing import Any

import sympy

from solvers.core.phrase import Notation, Phrase
from solvers.core.quantities import NUMBER, Amount, Quantity, Units


class Formula:
    """Built with ordinary operators. SymPy's own would sort the factors and fold the constants."""

    def __init__(self, expression: Any, terms: Mapping[str, "Term"]) -> None:
        self.expression = expression
        self.terms = terms

    def __add__(self, other: "Operand") -> "Formula":
        return total([self, other])

    def __radd__(self, other: float) -> "Formula":
        return total([other, self])

    def __sub__(self, other: "Operand") -> "Formula":
        return total([self, -formula(other)])

    def __rsub__(self, other: float) -> "Formula":
        return total([other, -self])

    def __neg__(self) -> "Formula":
        return _node(sympy.Mul, -1, self)

    def __mul__(self, other: "Operand") -> "Formula":
        return _node(sympy.Mul, self, other)

    def __rmul__(self, other: float) -> "Formula":
        return _node(sympy.Mul, other, self)

    def __truediv__(self, other: "Operand") -> "Formula":
        return _node(sympy.Mul, self, _node(sympy.Pow, other, -1))

    def __rtruediv__(self, other: float) -> "Formula":
        return formula(other) / self

    def __pow__(self, other: "Operand") -> "Formula":
        return _node(sympy.Pow, self, other)

    def __abs__(self) -> "Formula":
        return _node(sympy.Abs, self)

    def numbers(self, units: Units = Units.N_MM) -> dict[str, float]:
        return {name: term.amount.to(units.of(term.quantity)) for name, term in self.terms.items()}

    def evaluate(self, numbers: Mapping[str, float] | None = None, pi: float = math.pi) -> float:
        """The value for the terms' own values, or for the given ones. Undefined values raise ArithmeticError."""
        try:
            value = _evaluate(self.expression, self.numbers() if numbers is None else numbers, pi)
        except ValueError as error:
            raise ArithmeticError(error) from error
        if not math.isfinite(value):
            raise ArithmeticError("the value is not finite")
        return value


Operand = Formula | float | Fraction


class Term(Formula):
    """A named value: an input, a table entry or the result of a step."""

    def __init__(self, name: str, symbol: str, amount: Amount, label: Phrase | None = None, source: str = "") -> None:
        super().__init__(sympy.Symbol(name), {name: self})
        self.name = name
        self.symbol = Notation(symbol)
        self.amount = amount
        self.label = label
        self.source = source or name
        """The input or step that the value comes from; for a table entry, the step that chose the row."""

    @property
    def value(self) -> float:
        return self.amount.value

    @property
    def quantity(self) -> Quantity:
        return self.amount.quantity


def constant(name: str, symbol: str, value: float, quantity: Quantity = NUMBER, source: str = "") -> Term:
    """A value that is neither asked nor calculated: a table entry, a coefficient, a distance read off the scheme."""
    return Term(name, symbol, Amount(value, quantity, exact=True), source=source)


def formula(operand: Operand) -> Formula:
    if isinstance(operand, Formula):
        return operand
    if isinstance(operand, Fraction):
        return Formula(sympy.Rational(operand.numerator, operand.denominator), {})
    return Formula(sympy.Integer(int(operand)) if operand == int(operand) else sympy.Float(operand), {})


def _node(kind: Any, *operands: Operand) -> Formula:
    parts = [formula(operand) for operand in operands]
    terms = {name: term for part in parts for name, term in part.terms.items()}
    return Formula(kind(*(part.expression for part in parts), evaluate=False), terms)


def total(operands: Iterable[Operand]) -> Formula:
    """The sum, in the order given; zero when there is nothing to add."""
    parts = [formula(operand) for operand in operands]
    if len(parts) < 2:
        return parts[0] if parts else formula(0)
    return _node(sympy.Add, *parts)


def hypot(*components: Formula) -> Formula:
    """The resultant of components at right angles."""
    return sqrt(total(component**2 for component in components)) if len(components) > 1 else components[0]


def sqrt(operand: Operand) -> Formula:
    return root(operand, 2)


def root(operand: Operand, degree: int) -> Formula:
    return formula(operand) ** Fraction(1, degree)


def _function(kind: Any) -> Callable[[Operand], Formula]:
    return lambda operand: _node(kind, operand)


def maximum(*operands: Operand) -> Formula:
    return _node(MAXIMUM, *operands)


def minimum(*operands: Operand) -> Formula:
    return _node(MINIMUM, *operands)


# SymPy's Max and Min sort their arguments.
MAXIMUM, MINIMUM = sympy.Function("max"), sympy.Function("min")
PI = Formula(sympy.pi, {})
sin, cos, tan, atan, ln = map(_function, (sympy.sin, sympy.cos, sympy.tan, sympy.atan, sympy.log))

_OPERATIONS: dict[Any, Callable[..., float]] = {
    sympy.Add: lambda *values: _sum(values),
    sympy.Mul: lambda *values: math.prod(values),
    sympy.Pow: math.pow,
    sympy.Abs: abs,
    sympy.sin: math.sin,
    sympy.cos: math.cos,
    sympy.tan: math.tan,
    sympy.atan: math.atan,
    sympy.log: math.log,
    MAXIMUM: max,
    MINIMUM: min,
}


def _sum(values: tuple[float, ...]) -> float:
    # Terms that cancel on paper must give 0, not 3.6e-15.
    result = math.fsum(values)
    return 0.0 if abs(result) < 1e-11 * max(map(abs, values)) else result


def _evaluate(expression: Any, numbers: Mapping[str, float], pi: float) -> float:
    # Fifty times faster than SymPy's substitution; the tutor solves a problem again for every typical mistake.
    if expression.is_Symbol:
        return numbers[expression.name]
    if not expression.args:
        return pi if expression is sympy.pi else float(expression)
    return _OPERATIONS[expression.func](*(_evaluate(part, numbers, pi) for part in expression.args))
