"""Inputs that are more than one number: a standard part, a point, a list."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Protocol, TypeVar

from solvers.core import units
from solvers.core.fields import Field, Number, Raw, Reading, Sign
from solvers.core.phrase import Notation, Phrase, Refusal, Unreadable, _, folded, template
from solvers.core.quantities import LENGTH, Amount


class Designated(Protocol):
    @property
    def designation(self) -> str:
        """Its ASCII name, such as "M16" or "75x8"."""

    @property
    def title(self) -> Notation:
        """Its name in print."""


Part = TypeVar("Part", bound=Designated)
Item = TypeVar("Item")
Position = tuple[float, float]
_BESIDE_ANY_PART = r"(?:\b(?:по|to) )?(?:гост|gost)[ \d–—-]*|\b(?:номер\w*|number|no|n|мм|mm|возьм\w+|принима\w+)\b"


class Qualified(Refusal):
    """A designation came with words that may make it another part: «S40×7», «channel 18» for an I-beam."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Standard(Field[Part]):
    """A row of a standard table, given by its designation."""

    find: Callable[[str], Part]
    """Looks the designation up, or refuses it."""
    pattern: str = ""
    """What a designation looks like in a pasted statement."""
    alone: str = ""
    """What it looks like by itself. With this set, other words beside it are not passed over."""
    called: str = ""
    """The words that name the part and add nothing."""

    def unread(self, text: str) -> str:
        text = re.sub("|".join(filter(None, (_BESIDE_ANY_PART, self.called))), " ", folded(text[:200]))
        found = max(re.finditer(self.alone, text), key=lambda each: len(each[0]), default=None) if self.alone else None
        return " ".join(re.findall(r"\w+", text.replace(found[0], " ", 1)))[:40] if found else ""

    def read(self, text: str) -> Reading[Part]:
        if words := self.unread(text):
            reason = _(
                "I cannot take “{words}” into account: it may mean another part than the one asked for. "
                "If it is that very part, send its designation alone. If not, go back and choose again."
            )
            raise Qualified(reason(words=words))
        return super().read(text)

    def load(self, raw: Raw) -> Part:
        return self.find(str(raw)[:100])

    def dump(self, value: Part) -> Raw:
        return value.designation

    def describe(self, value: Part) -> Phrase:
        return template("{label}: {value}", label=self.label, value=value.title)

    def typed(self, value: Part) -> object:
        return value.title


_COORDINATE = Number(
    "coordinate",
    template(""),
    help=template(""),
    symbol="x",
    quantity=LENGTH,
    unit="mm",
    sign=Sign.ANY,
    limits=(-1e6, 1e6),
)


def read_coordinates(text: str) -> list[float]:
    """Lengths apart by spaces or semicolons, in millimetres unless each has its own unit."""
    pieces: list[str] = []
    for piece in re.split(r"[\s;()\[\]→]+|,(?!\d)|->|\s[–—]\s|\b[xyху]\d? ?=", text[:400]):
        if pieces and units.readings(piece):
            pieces[-1] += " " + piece
        elif piece:
            pieces.append(piece)
    return [_COORDINATE.load(piece).value for piece in pieces]


def load_position(raw: Raw) -> Position:
    numbers = [_COORDINATE.load(part).value for part in raw] if isinstance(raw, list) else read_coordinates(str(raw))
    if len(numbers) != 2:
        raise Unreadable(_("A point needs two coordinates, x and y, with a space or a semicolon between them."))
    return numbers[0], numbers[1]


def dump_position(position: Position) -> Raw:
    return [f"{coordinate:.15g} mm" for coordinate in position]


def show_position(position: Position) -> Phrase:
    return template("({x}; {y})", x=Amount(position[0], exact=True), y=Amount(position[1], exact=True))


@dataclass(frozen=True, eq=False, kw_only=True)
class Point(Field[Position]):
    def load(self, raw: Raw) -> Position:
        return load_position(raw)

    def dump(self, value: Position) -> Raw:
        return dump_position(value)

    def describe(self, value: Position) -> Phrase:
        return _("{label}: {point} mm", label=self.label, point=show_position(value))

    def typed(self, value: Position) -> object:
        return template("{x}; {y}", x=value[0], y=value[1])


@dataclass(frozen=True, eq=False, kw_only=True)
class Items(Field[tuple[Item, ...]]):
    """A list whose items are typed one to a line. The form lets the user add and remove them."""

    item: Field[Item]
    how: Phrase
    """How to type an item."""
    most: int
    least: int = 1

    def read(self, text: str) -> Reading[tuple[Item, ...]]:
        return Reading(self._each([line for line in text.splitlines() if line.strip()]))

    def load(self, raw: Raw) -> tuple[Item, ...]:
        if not isinstance(raw, list | str):
            raise Unreadable(_("A list is needed here."), self.name)
        return self.read(raw).value if isinstance(raw, str) else self._each(raw)

    def check_whole(self, value: tuple[Item, ...]) -> None:
        if len(value) < self.least:
            raise Refusal(_("The list is too short: at least {limit} needed.", limit=self.least), self.name)

    def check_count(self, count: int) -> None:
        if count > self.most:
            raise Refusal(_("The list is too long: at most {limit} allowed.", limit=self.most), self.name)

    def dump(self, value: tuple[Item, ...]) -> Raw:
        return [self.item.dump(item) for item in value]

    def describe(self, value: tuple[Item, ...]) -> Phrase:
        items = [template("{n}) {item}", n=n, item=self.item.describe(item)) for n, item in enumerate(value, 1)]
        return template("{label}:\n{items:lines}", label=self.label, items=items)

    def typed(self, value: tuple[Item, ...]) -> object:
        return template("{items:lines}", items=[self.item.typed(item) for item in value])

    def _each(self, raws: list[Any]) -> tuple[Item, ...]:
        self.check_count(len(raws))
        items = []
        for number, raw in enumerate(raws, 1):
            try:
                items.append(self.item.load(raw))
            except Refusal as refusal:
                reason = _("Line {number}: {reason:lower}", number=number, reason=refusal.reason)
                raise Refusal(reason if len(raws) > 1 else refusal.reason, self.name) from None
        return tuple(items)
