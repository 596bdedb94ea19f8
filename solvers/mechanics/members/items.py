"""The listed parts of a member, as they are read and printed."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from solvers.core.composites import Item, Items
from solvers.core.phrase import Notation, Phrase, _, template
from solvers.core.quantities import LENGTH, NUMBER, Amount
from solvers.core.worksheet import Worksheet
from solvers.mechanics.members import pieces
from solvers.mechanics.members.axis import letter, numbers

SIZE_OF_LENGTH = pieces.number("l", LENGTH, "m", limits=(1e-5, 1e4))
SIZE_OF_DIAMETER = pieces.number("d", LENGTH, "mm", limits=(0.01, 1e5))
INDEX = pieces.number("n", NUMBER, "", whole=True, limits=(1, 99))


def metres(length: float) -> Amount:
    return Amount(length, LENGTH, "m", exact=True)


@dataclass(frozen=True, eq=False, kw_only=True)
class NumberedItems(Items[Item]):
    """Items that are listed with the indices that the solution gives them.

    The lines are not counted: «4) pulley, P₃» would be taken for the solution's pulley 4.
    """

    indices: Callable[[Any], Sequence[int | None]] = numbers
    line: Phrase
    """It may use the `{item}`, its `{index}`, and the `{letter}` of its place in the list."""

    def describe(self, value: tuple[Item, ...]) -> Phrase:
        items: tuple[Any, ...] = value
        lines = [
            self.line(item=self.item.describe(replace(item, number=n)), index=n, letter=Notation(letter(place)))
            for place, (item, n) in enumerate(zip(items, self.indices(items), strict=True))
        ]
        return template("{label}:\n{items:lines}", label=self.label, items=lines)

    def mention_repeats(self, sheet: Worksheet) -> None:
        items: tuple[Any, ...] = sheet[self]
        for item, n in zip(items, self.indices(items), strict=True):
            if n and item.number not in (None, n):
                text = _("{label}: the index {given} occurs again, so the repeat has the index {index}.")
                sheet.warn(text(label=self.label, given=item.number, index=n))


def indexed(symbol: str, number: int | None) -> str:
    return f"{symbol}_{number}" if number else symbol
