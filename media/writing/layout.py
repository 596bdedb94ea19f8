"""A formula laid out for print, in letters or in numbers, in the order in which it was written."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import sympy

from media.writing.numbers import EXACT_FIGURES, Printed, print_number
from media.writing.prose import Symbol
from solvers.core.formula import Formula
from solvers.core.phrase import Language

MINUS, TIMES = "−", "·"


@dataclass(frozen=True)
class Row:
    """Operands, each with the operator before it: a sum, a product, or a negation."""

    items: tuple[tuple[str, "Node"], ...]

    @property
    def is_product(self) -> bool:
        return all(operator in ("", TIMES) for operator, _ in self.items)


@dataclass(frozen=True)
class Fraction:
    above: "Node"
    below: "Node"


@dataclass(frozen=True)
class Power:
    base: "Node"
    exponent: "Node"


@dataclass(frozen=True)
class Root:
    radicand: "Node"
    degree: int


@dataclass(frozen=True)
class Brackets:
    inside: "Node"
    bars: bool = False


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple["Node", ...]


Node = str | Symbol | Row | Fraction | Power | Root | Brackets | Call
_RUSSIAN_FUNCTIONS = {"tan": "tg", "atan": "arctg", "log": "ln"}
_ENGLISH_FUNCTIONS = {"atan": "arctan", "log": "ln"}


def lay_out(formula: Formula, language: Language, numbers: Mapping[str, Node] | None = None) -> Node:
    """Terms named in `numbers` are replaced by them; the others stay letters."""
    letters = {name: Symbol.parse(term.symbol.in_language(language)) for name, term in formula.terms.items()}
    return _Layout({**letters, **(numbers or {})}, language).node(formula.expression)


def number_node(printed: Printed, suffix: str = "") -> Node:
    digits = printed.mantissa.removeprefix(MINUS) + suffix
    node: Node = digits
    if printed.exponent:
        power = Power("10", str(printed.exponent).replace("-", MINUS))
        node = Row((("", digits), (TIMES, power))) if digits else power
    return Row(((MINUS, node),)) if printed.mantissa.startswith(MINUS) else node


def is_sum(node: Node) -> bool:
    return isinstance(node, Row) and not node.is_product


class _Layout:
    def __init__(self, terms: Mapping[str, Node], language: Language) -> None:
        self.terms = terms
        self.language = language

    def node(self, expression: Any) -> Node:
        if expression.is_Symbol:
            return self.terms[expression.name]
        if expression is sympy.pi:
            return Symbol.parse("π")
        if expression.is_Rational and not expression.is_Integer:
            return Fraction(str(expression.p), str(expression.q))
        if expression.is_Number:
            return number_node(print_number(float(expression), self.language, EXACT_FIGURES))
        if expression.is_Add:
            return self._sum(expression.args)
        if expression.is_Mul:
            return self._product(*expression.args)
        if expression.is_Pow:
            return self._power(*expression.args)
        if isinstance(expression, sympy.Abs):
            return Brackets(self.node(expression.args[0]), bars=True)
        names = _RUSSIAN_FUNCTIONS if self.language == "ru" else _ENGLISH_FUNCTIONS
        name = expression.func.__name__
        return Call(names.get(name, name), tuple(map(self.node, expression.args)))

    def _sum(self, terms: tuple[Any, ...]) -> Row:
        items: list[tuple[str, Node]] = []
        for term in terms:
            node = self.node(term)
            negated = isinstance(node, Row) and len(node.items) == 1 and not term.is_Symbol
            if isinstance(node, Row) and is_sum(node) and (negated or not items):
                items += node.items
            else:
                items.append(("+" if items else "", Brackets(node) if is_sum(node) else node))
        return Row(tuple(items))

    def _product(self, left: Any, right: Any) -> Node:
        if left is sympy.S.NegativeOne:
            node = self.node(right)
            return Row(((MINUS, Brackets(node) if is_sum(node) else node),))
        first = self.node(left)
        # A written minus belongs to the whole product, so that a sum reads a − b·c and not a + (−b)·c.
        if isinstance(first, Row) and len(first.items) == 1 and not left.is_Symbol:
            return Row(((MINUS, self._times(first.items[0][1], right)),))
        return self._times(first, right)

    def _times(self, first: Node, right: Any) -> Node:
        if right.is_Pow and right.exp is sympy.S.NegativeOne:
            above = first.inside if isinstance(first, Brackets) and not first.bars else first
            return Fraction(above, self.node(right.base))
        factors = [factor for node in (first, self.node(right)) for factor in _factors(node)]
        return Row(tuple((TIMES if n else "", factor) for n, factor in enumerate(factors)))

    def _power(self, base: Any, exponent: Any) -> Node:
        node = self.node(base)
        if exponent.is_Rational and exponent.p == 1 and exponent.q > 1:
            return Root(node, exponent.q)
        simple = isinstance(node, str | Symbol | Brackets)
        return Power(node if simple else Brackets(node), self.node(exponent))


def _factors(node: Node) -> list[Node]:
    if is_sum(node):
        return [Brackets(node)]
    return [factor for _, factor in node.items] if isinstance(node, Row) else [node]


def as_text(node: Node) -> str:
    match node:
        case Row(items):
            text = ""
            for operator, operand in items:
                joint = operator if operator == TIMES or not text else f" {operator} "
                if isinstance(operand, Fraction) and operator and as_text(operand.above).startswith(MINUS):
                    operand = Fraction(Brackets(operand.above), operand.below)
                text += joint + _wrapped(operand, node.is_product and isinstance(operand, Fraction))
            return text
        case Fraction(above, below):
            wrap_above = (isinstance(above, Row) and is_sum(above) and len(above.items) > 1) or isinstance(
                above, Fraction
            )
            return f"{_wrapped(above, wrap_above)}/{_wrapped(below, isinstance(below, Row | Fraction))}"
        case Power(base, exponent):
            power = as_text(exponent)
            if power.removeprefix(MINUS).isdigit():
                return as_text(base) + power.translate(_SUPERSCRIPTS)
            return f"{as_text(base)}^{_wrapped(exponent, not isinstance(exponent, str | Symbol))}"
        case Root(radicand, degree):
            inside = _wrapped(radicand, not isinstance(radicand, str | Symbol))
            return "√∛∜"[degree - 2] + inside if degree <= 4 else f"{inside}^(1/{degree})"
        case Brackets(inside, bars):
            return f"|{as_text(inside)}|" if bars else f"({as_text(inside)})"
        case Call(function, (str() | Symbol() as argument,)):
            return f"{function} {argument}"
        case Call(function, arguments):
            return f"{function}({'; '.join(map(as_text, arguments))})"
    return str(node)


_SUPERSCRIPTS = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def _wrapped(node: Node, needed: bool) -> str:
    return f"({as_text(node)})" if needed else as_text(node)


def width(node: Node) -> float:
    """The typeset width, roughly, in widths of a digit."""
    match node:
        case Symbol():
            marks = len(node.opening + node.closing) * 0.6
            return marks + 1.2 * len(node.base) + 0.8 * max(len(node.subscript), len(node.superscript))
        case Row(items):
            return math.fsum(width(operand) + {"": 0, TIMES: 0.9}.get(operator, 2.5) for operator, operand in items)
        case Fraction(above, below):
            return max(width(above), width(below)) + 0.4
        case Power(base, exponent):
            return width(base) + 0.8 * width(exponent)
        case Root(inside) | Brackets(inside):
            return width(inside) + 2
        case Call(function, arguments):
            return len(function) + sum(width(argument) + 1.5 for argument in arguments)
    return len(node) - 0.45 * (node.count(",") + node.count("."))
