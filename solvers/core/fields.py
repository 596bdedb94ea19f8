"""A problem's inputs: what is asked, when, and what counts as an answer."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass, replace
from enum import Enum, auto
from functools import lru_cache
from typing import Any, Generic, Self, TypeVar

from solvers.core.amounts import may_be_thousands, read_amount
from solvers.core.formula import Term
from solvers.core.phrase import Notation, Phrase, Refusal, Unreadable, _, template
from solvers.core.quantities import NUMBER, Amount, Quantity, compatible, convert

T = TypeVar("T")
Values = Mapping[str, Any]
"""Inputs by name, as their fields read them."""
Raw = Any
"""An input as JSON holds it, in `epura solve` and in storage: "280 kN", 0.7, "flank"."""
_DENIED = re.compile(r"\b(?:не|not) (?:(?:с|with|an?) )*\w+")


@dataclass(frozen=True)
class Condition:
    """When something applies. It sees the inputs declared before it."""

    holds: Callable[[Values], bool]

    def __and__(self, other: "Condition") -> "Condition":
        return Condition(lambda values: self.holds(values) and other.holds(values))

    def __or__(self, other: "Condition") -> "Condition":
        return Condition(lambda values: self.holds(values) or other.holds(values))

    def __invert__(self) -> "Condition":
        return Condition(lambda values: not self.holds(values))


ALWAYS = Condition(lambda values: True)


class Role(Enum):
    REQUIRED = auto()
    """Asked. Its default, if any, serves only `epura solve`."""
    OPTIONAL = auto()
    """Asked, and may be skipped."""
    ASSUMED = auto()
    """Never asked. It has its default, or no value, until the user changes it."""


@dataclass(frozen=True)
class Reading(Generic[T]):
    value: T
    doubts: tuple[T, ...] | None = None
    """None when the value is plausible; otherwise what the user may have meant instead."""


@dataclass(frozen=True, eq=False)
class Field(Generic[T]):
    """Fields of one problem may share a name, provided that their conditions exclude each other."""

    name: str
    label: Phrase
    _: KW_ONLY
    help: Phrase
    when: Condition = ALWAYS
    role: Role = Role.REQUIRED
    skip: Phrase | None = None
    """The caption of the button that skips an optional input."""
    default: Raw | Callable[[Values], Raw] = None
    example: Raw | Callable[[Values], Raw] = None
    symbol: str = ""
    aliases: tuple[str, ...] = ()
    """Other letters that students use for it."""
    words: str = ""
    """A pattern for its name in a pasted statement, in both languages."""
    instead: "Choice | None" = None
    """The choice whose other options the prompt offers in place of this input."""

    def but(self, **changes: Any) -> Self:
        return replace(self, **changes)

    @property
    def given(self) -> Condition:
        return Condition(lambda values: values.get(self.name) is not None)

    def default_for(self, values: Values) -> T | None:
        raw = self.default(values) if callable(self.default) else self.default
        return None if raw is None else self.load(raw)

    def example_for(self, values: Values) -> T:
        raw = self.example(values) if callable(self.example) else self.example
        value = self.default_for(values) if raw is None else self.load(raw)
        if value is None:
            raise ValueError(f"{self.name} has no example")
        return value

    def read(self, text: str) -> Reading[T]:
        """Reads a typed answer."""
        return Reading(self.load(text))

    def load(self, raw: Raw) -> T:
        raise NotImplementedError

    def dump(self, value: T) -> Raw:
        raise NotImplementedError

    def describe(self, value: T) -> Phrase:
        """The value as the list of givens shows it."""
        raise NotImplementedError

    def typed(self, value: T) -> object:
        """The value as a student would type it, for a phrase's placeholder."""
        return self.dump(value)


class Sign(Enum):
    POSITIVE = auto()
    NON_NEGATIVE = auto()
    ANY = auto()


@dataclass(frozen=True, eq=False, kw_only=True)
class Number(Field[Amount]):
    quantity: Quantity = NUMBER
    unit: str = ""
    """The unit of a bare number, and of `usual` and `limits`."""
    usual: tuple[float, float] = (0, math.inf)
    """Outside these magnitudes the value is questioned."""
    limits: tuple[float, float] = (-math.inf, math.inf)
    """Outside these it is refused."""
    sign: Sign = Sign.POSITIVE
    whole: bool = False
    typical: str = ""
    """A coefficient's range in the textbooks, shown beside its default: "1.4…1.6"."""
    also: tuple[str, Quantity] | None = None
    """The symbol and quantity of another way to give it, such as n in rpm for ω."""
    also_label: Phrase | None = None

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        return (self.quantity, self.also[1]) if self.also else (self.quantity,)

    @property
    def typical_notation(self) -> Notation:
        return Notation(f"{self.typical}|{self.typical.replace('.', ',')}")

    @property
    def typical_range(self) -> tuple[float, float] | None:
        ends = re.fullmatch(r"([\d.]+)…([\d.]+)", self.typical)
        return (float(ends[1]), float(ends[2])) if ends else None

    def read(self, text: str) -> Reading[Amount]:
        typed = read_amount(text, self.quantities, self.unit)
        amount = typed.amount
        if not self._plausible(amount):
            amount = next(filter(self._plausible, typed.alternatives), amount)
        self._check(amount)
        number, unit = amount.to(amount.shown_unit), amount.shown_unit
        thousands = [Amount.of(number * 1000, unit, amount.quantity)] if may_be_thousands(text) else []
        if self._plausible(amount):
            powers = [other for other in typed.alternatives if other != amount]
            return Reading(amount, tuple(filter(self._plausible, thousands + powers)) or None)
        others = [Amount.of(number, other, amount.quantity) for other in amount.quantity.confused]
        return Reading(
            amount, tuple({other.value: other for other in thousands + others if self._plausible(other)}.values())
        )

    def load(self, raw: Raw) -> Amount:
        if isinstance(raw, bool) or not isinstance(raw, str | int | float):
            raise Unreadable(_("I could not read that as a number."))
        return _stored_amount(self, str(raw))

    def dump(self, value: Amount) -> Raw:
        return value.stored

    def term(self, value: Amount) -> Term:
        if self.also and value.quantity is self.also[1]:
            return Term(f"{self.name}_given", self.also[0], replace(value, unit=None), self.also_label)
        readable = 0.01 <= abs(value.to(self.unit)) < 1e6 or not value.value
        # What was converted from technical units has no short exact form, so it is rounded like a result.
        exact = float(f"{value.value:.6g}") == value.value or value.unit == self.unit
        exact = exact and not re.search("gf|tf|hp|at", value.shown_unit)
        shown = replace(value, unit=self.unit if readable else None, exact=exact)
        return Term(self.name, self.symbol, shown, self.label)

    def describe(self, value: Amount) -> Phrase:
        term = self.term(value)
        if value.shown_unit == term.amount.shown_unit:
            return template("{term}", term=term)
        return template("{term} ({typed})", term=term, typed=value)

    def typed(self, value: Amount) -> object:
        return value.to(self.unit) if value.quantity is self.quantity else value

    def _in_own_unit(self, amount: Amount) -> float | None:
        base = amount.quantity.base
        # Rounded, or 90° would come back from radians a hair past a limit of 90.
        return float(f"{convert(amount.value, base, self.unit):.12g}") if compatible(base, self.unit) else None

    def _plausible(self, amount: Amount) -> bool:
        number = self._in_own_unit(amount)
        return not number or self.usual[0] <= abs(number) <= self.usual[1]

    def _check(self, amount: Amount) -> None:
        symbol = Notation(self.symbol)
        if self.sign is Sign.POSITIVE and amount.value <= 0:
            raise Refusal(_("{symbol} must be greater than zero.", symbol=symbol), self.name)
        if self.sign is Sign.NON_NEGATIVE and amount.value < 0:
            raise Refusal(_("{symbol} cannot be negative.", symbol=symbol), self.name)
        if self.whole and amount.value != round(amount.value):
            raise Refusal(_("{symbol} must be a whole number.", symbol=symbol), self.name)
        number, (low, high) = self._in_own_unit(amount), self.limits
        if number is not None and not low <= number <= high:
            reason = _("{symbol} must be at least {limit}.") if number < low else _("{symbol} must be at most {limit}.")
            limit = Amount.of(low if number < low else high, self.unit, self.quantity)
            raise Refusal(reason(symbol=symbol, limit=limit), self.name)


@lru_cache(maxsize=4096)
def _stored_amount(field: Number, text: str) -> Amount:
    """A dialog loads all its earlier answers again for each new one."""
    return field.read(text).value


@dataclass(frozen=True)
class Option:
    name: str
    label: Phrase
    words: str = ""
    """A pattern that names it in a pasted statement."""
    when: Condition = ALWAYS
    implied_by: tuple[str, ...] = ()
    """Inputs that, once given, leave no need to ask."""

    def is_named_in(self, text: str) -> bool:
        """«Не автоматическая» does not name the automatic process. Words with their own negation see the whole text."""
        if not self.words:
            return False
        return bool(re.search(self.words, text if re.search("не |not ", self.words) else _DENIED.sub(" ", text)))


@dataclass(frozen=True, eq=False, kw_only=True)
class _Selection(Field[T]):
    options: tuple[Option, ...]
    question: Phrase

    def offered(self, values: Values) -> list[Option]:
        return [option for option in self.options if option.when.holds(values)]

    def option(self, name: object) -> Option:
        for option in self.options:
            if option.name == str(name):
                return option
        names = [option.name for option in self.options]
        raise Refusal(_("“{text}” is not one of: {names}.", text=str(name)[:60], names=names), self.name)


@dataclass(frozen=True, eq=False, kw_only=True)
class Choice(_Selection[str]):
    listed: bool = True
    """Whether it appears among the givens; a choice that only selects between inputs does not."""
    pictured: bool = False
    """Whether its prompt shows a picture of each option."""

    @property
    def only_selects(self) -> bool:
        """Whether it merely says which inputs are given. The goal is not listed either, but it is a demand."""
        return not self.listed and self.name != "find"

    def is_(self, *names: str) -> Condition:
        wanted = {self.option(name).name for name in names}
        return Condition(lambda values: values.get(self.name) in wanted)

    def example_for(self, values: Values) -> str:
        return super().example_for(values) if self.example else self.offered(values)[0].name

    def load(self, raw: Raw) -> str:
        names = [option.name for option in self.options]
        text = str(raw).lower()
        if str(raw) not in names and len(text) < 200:
            if isinstance(raw, bool) and {"yes", "no"} <= set(names):
                return "yes" if raw else "no"
            named = [option for option in self.options if option.is_named_in(text)]
            if len(named) == 1:
                return named[0].name
        return self.option(raw).name

    def dump(self, value: str) -> Raw:
        return value

    def describe(self, value: str) -> Phrase:
        return template("{label}: {value:lower}", label=self.label, value=self.option(value).label)


@dataclass(frozen=True, eq=False, kw_only=True)
class Toggles(_Selection[tuple[str, ...]]):
    """Which of several inputs are present; each option is named after its input."""

    none: Phrase | None = None
    """The caption for choosing nothing, where that is allowed."""

    def has(self, *names: str) -> Condition:
        return Condition(lambda values: any(name in (values.get(self.name) or ()) for name in names))

    def example_for(self, values: Values) -> tuple[str, ...]:
        return () if self.none else (self.offered(values)[0].name,)

    def load(self, raw: Raw) -> tuple[str, ...]:
        return tuple(self.option(name).name for name in (raw if isinstance(raw, list | tuple) else [raw]))

    def dump(self, value: tuple[str, ...]) -> Raw:
        return list(value)

    def describe(self, value: tuple[str, ...]) -> Phrase:
        chosen = [self.option(name).label for name in value]
        return template("{label}: {value:lower}", label=self.label, value=chosen or self.none)
