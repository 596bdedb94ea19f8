"""A solution as data. The written solution, the hints and the answer check are all made from it."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, TypeVar

from solvers.core.composites import Designated
from solvers.core.fields import Values
from solvers.core.formula import Formula, Term
from solvers.core.phrase import Notation, Phrase
from solvers.core.quantities import Amount, Quantity, Rounding, Units, convert

Positive = Literal["up", "right", "counterclockwise"]


@dataclass(frozen=True)
class Unknown:
    """Something that a step finds, with all that an instructor would say about it."""

    name: str
    symbol: str
    quantity: Quantity
    title: Phrase
    idea: Phrase
    """The first hint: what to think of, without the formula or the value."""
    why: Phrase
    """Where the formula or its coefficients come from."""
    unit: str | None = None
    rounding: Rounding = "nearest"
    """An allowable load is printed rounded down, so that the printed figure passes the check."""
    positive: Positive | None = None
    """For a reaction, the direction that counts as plus. A student may then give its direction in a word."""

    def but(self, **changes: Any) -> "Unknown":
        return replace(self, **changes)

    def at(self, index: int | str, **values: object) -> "Unknown":
        """One of a series, such as N₁ or Q_B; the texts may use `{index}` and the other values."""
        mark = Notation(str(index))
        values = {"index": mark, **values}
        return replace(
            self,
            name=f"{self.name}_{mark.in_language('en')}",
            symbol=Notation(self.symbol).with_index(mark),
            title=self.title(**values),
            idea=self.idea(**values),
            why=self.why(**values),
        )


@dataclass(frozen=True)
class Sought:
    """An unknown that still lacks its explanation. Declared so, it is short enough to stand beside its formula."""

    name: str
    symbol: str
    quantity: Quantity
    title: Phrase
    unit: str | None = None
    rounding: Rounding = "nearest"

    def explained(self, idea: Phrase, why: Phrase) -> Unknown:
        return Unknown(self.name, self.symbol, self.quantity, self.title, idea, why, self.unit, self.rounding)


@dataclass(frozen=True)
class Mistake:
    name: str
    text: Phrase
    """What the student probably did and what is right, without giving the answer."""


@dataclass(frozen=True)
class Step:
    unknown: Unknown
    term: Term
    formula: Formula
    units: Units
    mistakes: Mapping[Mistake, Formula]
    asked: bool
    """Whether the tutor asks for it; steps with nothing to think about are only shown."""
    alternatives: Sequence[Formula] = ()
    """Other methods that the course allows."""
    equals: Formula | None = None
    """Set when the step solves the equation `formula = equals`, which has the step's own term in it."""
    at_most: float | None = None
    """The bound beyond which that equation has no meaning."""
    empirical: bool = False
    """Its constants carry units, so the dimension of the result does not follow from the letters."""

    @property
    def operands(self) -> dict[str, Term]:
        terms = {**self.formula.terms, **(self.equals.terms if self.equals else {})}
        return {name: term for name, term in terms.items() if name != self.term.name}

    def value_of(self, formula: Formula, numbers: Mapping[str, float] | None = None, pi: float = math.pi) -> float:
        """What the step would give by that formula, or with those numbers in the step's units, in the base unit."""
        numbers = {
            **formula.numbers(self.units),
            **(self.equals.numbers(self.units) if self.equals else {}),
            **(numbers or {}),
        }
        if self.equals is None:
            value = formula.evaluate(numbers, pi)
        else:
            target = self.equals.evaluate(numbers, pi)
            name = self.term.name
            value = size_where(lambda x: formula.evaluate({**numbers, name: x}, pi) - target, self.at_most)
        return convert(value, self.units.of(self.term.quantity), self.term.quantity.base)


def size_where(excess: Callable[[float], float], at_most: float | None = None) -> float:
    """The size at which an excess of stress, which falls as the size grows, comes down to zero."""
    low, high = 1e-6, at_most or 1e6
    if not excess(low) >= 0 >= excess(high):
        raise ArithmeticError("the equation has no root")
    while high - low > 1e-12 * high:
        middle = math.sqrt(low * high)
        low, high = (middle, high) if excess(middle) > 0 else (low, middle)
    return high


@dataclass(frozen=True)
class Pick:
    """A size rounded to a standard one, or a part taken from a table."""

    unknown: Unknown
    chosen: Term | Designated
    reason: Phrase
    basis: Sequence[Term]
    mistakes: Mapping[Mistake, Any]
    asked: bool = True
    among: Sequence[Designated] = ()
    """Neighbouring parts, which the tutor offers as buttons."""


@dataclass(frozen=True)
class Check:
    name: str
    title: Phrase
    actual: Term
    limit: Term
    relation: Literal["≤", "≥"]
    final: bool
    """False for a trial on the way to a size: its verdict is not the solution's."""
    subject: Phrase | None = None
    """What the verdict speaks of: «Strength of the welds in shear». In Russian a feminine noun: «Прочность…»."""

    @property
    def utilisation(self) -> float:
        actual, limit = abs(self.actual.value), abs(self.limit.value)
        load, capacity = (actual, limit) if self.relation == "≤" else (limit, actual)
        return load / capacity if capacity else float("inf")

    @property
    def holds(self) -> bool:
        return self.utilisation <= 1 + 1e-9


@dataclass(frozen=True)
class Equation:
    """A condition or an equation that is written down before it is solved: `lead = formula relation right`."""

    lead: Notation | None
    formula: Formula
    relation: str
    right: Formula
    units: Units | None
    """Given when it is also written with numbers; letters that have no value yet stay letters."""


@dataclass(frozen=True)
class Note:
    text: Phrase


@dataclass(frozen=True)
class Table:
    header: Sequence[object]
    rows: Sequence[Sequence[object]]
    """Cells hold whatever a phrase's placeholder takes. Four narrow columns fit a phone."""


Entry = Step | Pick | Check | Equation | Note | Table


@dataclass
class Section:
    title: Phrase
    entries: list[Entry] = field(default_factory=list)


class Figure:
    """What a problem's drawing needs beyond the terms. Each problem that has any declares its own kind."""


Drawn = TypeVar("Drawn", bound=Figure)


@dataclass
class Solution:
    problem: str
    title: Phrase
    values: Values
    given: list[Phrase]
    assumed: list[Phrase]
    sought: Phrase | None = None
    sections: list[Section] = field(default_factory=list)
    answer: list[Phrase] = field(default_factory=list)
    warnings: list[Phrase] = field(default_factory=list)
    finals: list[str] = field(default_factory=list)
    """The steps, picks and checks that the problem asks for."""
    results: dict[str, Amount | bool | str] = field(default_factory=dict)
    terms: dict[str, Term] = field(default_factory=dict)
    figure: Figure | None = None
    unchecked: list[Phrase] = field(default_factory=list)
    """Parts that could fail first and that the verdict does not cover."""
    premises: list[Phrase] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)
    """The inputs that were given and play no part."""

    def figure_of(self, kind: type[Drawn]) -> Drawn:
        if not isinstance(self.figure, kind):
            raise TypeError(f"the solution of {self.problem} has no {kind.__name__}")
        return self.figure

    @property
    def entries(self) -> Iterator[Entry]:
        return (entry for section in self.sections for entry in section.entries)
