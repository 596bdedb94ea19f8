"""The page on which a solver writes its solution, top to bottom."""

import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import Any, Literal, TypeVar, overload

from solvers.core.composites import Part
from solvers.core.fields import Field, Number
from solvers.core.formula import Formula, Operand, Term, constant, formula
from solvers.core.phrase import Notation, Phrase
from solvers.core.quantities import ANGLE, POWER, VELOCITY, Amount, Units
from solvers.core.solution import (
    Check,
    Entry,
    Equation,
    Mistake,
    Note,
    Pick,
    Section,
    Solution,
    Step,
    Table,
    Unknown,
    size_where,
)

T = TypeVar("T")


class Worksheet:
    def __init__(
        self,
        solution: Solution,
        fields: Mapping[str, Field[Any]],
        planted: Mapping[str, Any],
        assumed: Collection[str] = (),
    ) -> None:
        self.solution = solution
        self.units = Units.N_MM
        """The units of steps that name none."""
        self.assumed = assumed
        """The inputs that have their defaults."""
        self._fields = fields
        self._planted = planted
        self._section: Section | None = None

    @overload
    def __getitem__(self, field: Number) -> Term: ...
    @overload
    def __getitem__(self, field: Field[T]) -> T: ...
    def __getitem__(self, field: Field[Any]) -> Any:
        value = self.get(field)
        if value is None:
            raise KeyError(field.name)
        return value

    @overload
    def get(self, field: Number) -> Term | None: ...
    @overload
    def get(self, field: Field[T]) -> T | None: ...
    def get(self, field: Field[Any]) -> Any:
        """An input, or None where it does not apply or was skipped. A number comes as a term."""
        value = self.solution.values.get(field.name)
        declared = self._fields.get(field.name)
        if value is None or not isinstance(declared, Number):
            return value
        term = declared.term(value)
        return self.solution.terms.setdefault(term.name, term)

    def given_or_letter(self, field: Number) -> Term:
        """An input, or a letter with no value where it is the one sought."""
        return self.get(field) or Term(field.name, field.symbol, Amount(math.nan, field.quantity), field.label)

    @contextmanager
    def section(self, title: Phrase) -> Iterator[None]:
        """Gathers entries under one numbered heading. Outside a section each step has a number of its own."""
        outer = self._section
        if outer is None:
            self._section = Section(title)
            self.solution.sections.append(self._section)
        yield
        if self._section and not self._section.entries and outer is None:
            self.solution.sections.pop()
        self._section = outer

    def step(
        self,
        unknown: Unknown,
        expression: Operand,
        mistakes: Mapping[Mistake, Operand | None] | None = None,
        *,
        units: Units | None = None,
        asked: bool = True,
        alternatives: Sequence[Formula] = (),
        empirical: bool = False,
    ) -> Term:
        """Calculates the unknown. A mistake maps to the formula that it leads to, or to None if it cannot occur."""
        right = formula(expression)
        wrong = {mistake: formula(other) for mistake, other in (mistakes or {}).items() if other is not None}
        letter = self.letter(unknown)
        units = units or self._units_for(right, unknown)
        asked = asked and len(right.expression.args) > 0
        return self._calculate(Step(unknown, letter, right, units, wrong, asked, alternatives, empirical=empirical))

    def solve_for(
        self,
        unknown: Unknown,
        expression: Callable[[Term], Formula],
        equals: Formula,
        mistakes: Mapping[Mistake, Callable[[Term], Formula]] | None = None,
        at_most: float | None = None,
    ) -> Term:
        """Finds the size at which an expression that falls as the size grows comes down to `equals`."""
        size = Term(
            unknown.name, unknown.symbol, Amount(self.size_where(expression, equals, at_most), unknown.quantity)
        )
        wrong = {mistake: other(size) for mistake, other in (mistakes or {}).items()}
        step = Step(unknown, size, expression(size), self.units, wrong, True, equals=equals, at_most=at_most)
        return self._calculate(step)

    @staticmethod
    def size_where(expression: Callable[[Term], Formula], equals: Formula, at_most: float | None = None) -> float:
        """The same size as a bare number, with nothing written down."""
        target = equals.evaluate()
        return size_where(lambda size: expression(constant("size", "", size)).evaluate() - target, at_most)

    def accept(
        self,
        unknown: Unknown,
        value: float,
        reason: Phrase,
        basis: Sequence[Term],
        mistakes: Mapping[Mistake, float | None] | None = None,
        asked: bool = True,
    ) -> Term:
        """Adopts a rounded or standard value. The reason may use `{chosen}`."""
        amount = Amount(self._planted.get(unknown.name, value), unknown.quantity, unknown.unit, exact=True)
        term = self._register(Term(unknown.name, unknown.symbol, amount, unknown.title))
        wrong = {mistake: other for mistake, other in (mistakes or {}).items() if other and other != value}
        self._add(Pick(unknown, term, reason(chosen=term), basis, wrong, asked), unknown.title)
        return term

    def select(
        self,
        unknown: Unknown,
        part: Part,
        reason: Phrase,
        basis: Sequence[Term],
        among: Sequence[Part],
        mistakes: Mapping[Mistake, Part | None] | None = None,
        asked: bool = True,
    ) -> Part:
        """Adopts a standard part. Go on with the part returned, since the tutor may plant another."""
        chosen: Part = self._planted.get(unknown.name, part)
        wrong = {mistake: other for mistake, other in (mistakes or {}).items() if other and other != part}
        self.result(unknown.name, chosen.designation)
        self._add(Pick(unknown, chosen, reason(chosen=chosen.title), basis, wrong, asked, among), unknown.title)
        return chosen

    def check(
        self,
        title: Phrase,
        actual: Term,
        limit: Term,
        relation: Literal["≤", "≥"] = "≤",
        *,
        name: str | None = None,
        final: bool = True,
        of: Phrase | None = None,
    ) -> Check:
        """Compares a value with its limit. The results `holds` and `utilisation` sum up all the final checks.

        `of` is what the verdict speaks of. A final check that the answer does not mention is added to it.
        """
        check = Check(name or f"{actual.name}_holds", title, actual, limit, relation, final, of)
        self.result(check.name, check.holds)
        self._add(check, title)
        finals = [entry for entry in self.solution.entries if isinstance(entry, Check) and entry.final]
        if finals:
            self.solution.results["holds"] = all(entry.holds for entry in finals)
            self.solution.results["utilisation"] = Amount(min(1e18, max(entry.utilisation for entry in finals)))
        return check

    def scrap(self) -> "Worksheet":
        """A blank sheet with the same inputs, for a side calculation that the solution does not show."""
        solution = self.solution
        return Worksheet(Solution(solution.problem, solution.title, solution.values, [], []), self._fields, {})

    def grows_with(self, result: Term, given: Term) -> bool:
        """Whether a slightly larger value, carried through the steps so far, gives a larger result."""
        values = {given.name: given.value * (1 + 1e-6)}
        for step in (each for each in self.solution.entries if isinstance(each, Step)):
            moved = {name: Amount(values[name], it.quantity) for name, it in step.operands.items() if name in values}
            numbers = {name: amount.to(step.units.of(amount.quantity)) for name, amount in moved.items()}
            with suppress(ArithmeticError):
                values |= {step.term.name: step.value_of(step.formula, numbers)} if moved else {}
        return values.get(result.name, result.value) > result.value * (1 + 1e-11)

    def letter(self, unknown: Unknown) -> Term:
        """The unknown as a letter with no value yet, for use in an equation."""
        return Term(unknown.name, unknown.symbol, Amount(math.nan, unknown.quantity, unknown.unit), unknown.title)

    def equation(
        self, lead: str | None, expression: Formula, relation: str, right: Operand, *, with_numbers: bool = False
    ) -> None:
        """Writes a condition or an equation down, such as σ = F/A ≤ [σ]."""
        units = self.units if with_numbers else None
        self._add(Equation(Notation(lead) if lead else None, expression, relation, formula(right), units))

    def note(self, text: Phrase) -> None:
        self._add(Note(text))

    def table(self, header: Sequence[object], rows: Sequence[Sequence[object]]) -> None:
        self._add(Table(header, rows))

    def warn(self, text: Phrase) -> None:
        """A rule that the data break. It follows the answer."""
        if text not in self.solution.warnings:
            self.solution.warnings.append(text)

    def leave_unchecked(self, part: Phrase) -> None:
        """Something that could fail first, with the reason: «the strip, whose thickness is not given»."""
        if part not in self.solution.unchecked:
            self.solution.unchecked.append(part)

    def result(self, name: str, value: Amount | bool | str) -> None:
        """A named result that is not a step's own."""
        if name in self.solution.results:
            raise ValueError(f"two results are named {name}")
        self.solution.results[name] = value

    def seek(self, text: Phrase) -> None:
        """What the problem asks for, as its «Find» line says it."""
        self.solution.sought = text

    def answer(self, text: Phrase, *finals: Term | Check | Unknown) -> None:
        """A sentence of the answer, with the steps that a student would hand in for it."""
        self.solution.answer.append(text)
        self.solution.finals += [final.name for final in finals]

    def _units_for(self, expression: Formula, unknown: Unknown) -> Units:
        quantities = {unknown.quantity, *(term.quantity for term in expression.terms.values())}
        # Watts and metres per second are not units of the newton-millimetre system.
        return Units.SI if self.units is Units.N_MM and quantities & {POWER, VELOCITY} else self.units

    def _calculate(self, step: Step) -> Term:
        unknown = step.unknown
        value = self._planted[unknown.name] if unknown.name in self._planted else step.value_of(step.formula)
        unit = unknown.unit
        if unit is None and step.units is Units.KN_M and unknown.quantity is not ANGLE:
            unit = step.units.of(unknown.quantity)
        amount = Amount(value, unknown.quantity, unit, rounding=unknown.rounding)
        term = Term(unknown.name, unknown.symbol, amount, unknown.title)
        self._add(replace(step, term=self._register(term)), unknown.title)
        return term

    def _register(self, term: Term) -> Term:
        if self.solution.values.get(term.name) is not None:
            raise ValueError(f"a step and an input are both named {term.name}")
        self.result(term.name, term.amount)
        self.solution.terms[term.name] = term
        return term

    def _add(self, entry: Entry, title: Phrase | None = None) -> None:
        if self._section is None and title is not None:
            self.solution.sections.append(Section(title))
        (self._section or self.solution.sections[-1]).entries.append(entry)
