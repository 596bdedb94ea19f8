"""A step as the booklet wants it: the formula in letters, the numbers in the same order, the result with its unit."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from media.writing.layout import Node, as_text, lay_out, number_node
from media.writing.numbers import EXACT_FIGURES, RESULT_FIGURES, print_number, rounded
from media.writing.prose import Symbol, print_amount
from solvers.core.formula import Term
from solvers.core.phrase import Language
from solvers.core.quantities import ANGLE, Amount, Units, convert
from solvers.core.solution import Equation, Step

_MOST_FIGURES = 10
# A sum that closes gets figures until a calculator shows 0.00, within reason.
_ALMOST_ZERO, _MOST_FIGURES_FOR_ZERO = 0.005, 6


@dataclass(frozen=True)
class Value:
    """A number with its unit, which ends a line."""

    text: str


@dataclass(frozen=True)
class Line:
    """Expressions, each with the relation before it."""

    parts: tuple[tuple[str, Node | Value], ...]

    def __str__(self) -> str:
        return " ".join(
            f"{relation} {part.text if isinstance(part, Value) else as_text(part)}".strip()
            for relation, part in self.parts
        )


def _chain(*parts: Node | Value) -> Line:
    return Line(tuple(("=" if n else "", part) for n, part in enumerate(parts)))


def symbol_of(term: Term, language: Language) -> Symbol:
    return Symbol.parse(term.symbol.in_language(language))


def in_letters(step: Step, language: Language) -> Line:
    formula = lay_out(step.formula, language)
    if step.equals:
        return _chain(formula, lay_out(step.equals, language))
    return _chain(symbol_of(step.term, language), formula)


def in_numbers(step: Step, language: Language) -> Line:
    numbers = _number_nodes(step.operands.values(), step.units, figures_needed(step), language)
    formula = lay_out(step.formula, language, numbers)
    if step.equals:
        return _chain(formula, lay_out(step.equals, language, numbers))
    return _chain(symbol_of(step.term, language), formula)


def step_lines(step: Step, language: Language) -> list[Line]:
    letters, numbers = in_letters(step, language), in_numbers(step, language)
    result = _result(step, language)
    if step.equals:
        return [letters, numbers, _chain(symbol_of(step.term, language), *result)]
    (_, symbol), (_, formula) = letters.parts
    if not step.formula.expression.args or _only_negates(step):
        return [_chain(symbol, *([formula] if step.operands else []), result[-1])]
    return [_chain(symbol, *([formula] if step.operands else []), numbers.parts[1][1], *result)]


def _only_negates(step: Step) -> bool:
    """In Q = −F = −15 kN the substitution would repeat the result."""
    sign, *rest = step.formula.expression.args
    return bool(sign == -1 and step.formula.expression.is_Mul and rest[0].is_Symbol and step.term.value < 0)


def equation_lines(equation: Equation, language: Language) -> list[Line]:
    def line(numbers: dict[str, Node], lead: list[Node]) -> Line:
        left = _chain(*lead, lay_out(equation.formula, language, numbers))
        return Line((*left.parts, (equation.relation, lay_out(equation.right, language, numbers))))

    lines = [line({}, [Symbol.parse(equation.lead.in_language(language))] if equation.lead else [])]
    if equation.units:
        terms = [*equation.formula.terms.values(), *equation.right.terms.values()]
        known = [term for term in terms if not math.isnan(term.value)]
        lines.append(line(_number_nodes(known, equation.units, RESULT_FIGURES + 1, language), []))
    return lines


def printed_numbers(terms: Iterable[Term], units: Units, figures: int) -> dict[str, float]:
    """What a student reads in the substitution, in the step's units."""
    numbers = {}
    for term in terms:
        unit = "deg" if term.quantity is ANGLE else units.of(term.quantity)
        shown = max(figures, EXACT_FIGURES) if term.amount.exact else figures
        number = float(rounded(term.amount.to(unit), shown, term.amount.rounding))
        numbers[term.name] = convert(number, unit, units.of(term.quantity))
    return numbers


def figures_needed(step: Step) -> int:
    """Earlier results get guard digits until a calculator gives the printed result from the printed numbers."""
    unit = step.term.amount.shown_unit
    true = step.term.amount.to(unit)
    rounding = step.term.amount.rounding
    printed = rounded(true, rounding=rounding)
    last_place = 10.0 ** (printed.adjusted() - RESULT_FIGURES + 1) if true else 0
    for figures in range(RESULT_FIGURES, _MOST_FIGURES if true else _MOST_FIGURES_FOR_ZERO + 1):
        try:
            value = step.value_of(step.formula, printed_numbers(step.operands.values(), step.units, figures))
        except ArithmeticError:
            continue
        value = Amount(value, step.term.quantity).to(unit)
        if rounded(value, rounding=rounding) == printed or abs(value - true) < last_place / 100:
            break
        if not true and figures > RESULT_FIGURES and abs(value) < _ALMOST_ZERO:
            break
    return figures


def _number_nodes(terms: Iterable[Term], units: Units, figures: int, language: Language) -> dict[str, Node]:
    terms = list(terms)
    numbers = printed_numbers(terms, units, figures)
    return {
        term.name: number_node(print_number(math.degrees(numbers[term.name]), language, _MOST_FIGURES), "°")
        if term.quantity is ANGLE
        else number_node(print_number(numbers[term.name], language, _MOST_FIGURES))
        for term in terms
    }


def _result(step: Step, language: Language) -> list[Value]:
    """The calculator's figure comes first where the result is shown in another unit."""
    amount = step.term.amount
    shown = Value(print_amount(amount, language))
    unit = step.units.of(amount.quantity)
    if amount.quantity is ANGLE or not amount.value or amount.to(unit) == amount.to(amount.shown_unit):
        return [shown]
    return [Value(print_amount(replace(amount, unit=unit), language)), shown]
