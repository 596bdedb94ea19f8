"""Positions along a member, the letters of its sections and the indices of its parts."""

from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import Protocol

# F, N and R name forces; I, J and O read as digits.
_LETTERS = "ABCDEGHKLMPQSTUVWXYZ"


class Numbered(Protocol):
    @property
    def number(self) -> int | None: ...


def snapped(x: float) -> float:
    """A sum of lengths must meet the position that it equals on paper. Adding zero turns −0 into 0."""
    return round(x, 6) + 0.0


def boundaries(lengths: Iterable[float]) -> list[float]:
    return [snapped(x) for x in accumulate(lengths, initial=0.0)]


def letter(n: int, alphabet: str = _LETTERS) -> str:
    round_, place = divmod(n, len(alphabet))
    return alphabet[place] + (str(round_) if round_ else "")


def numbers(items: Sequence[Numbered]) -> list[int]:
    """The items' indices: their own, and the lowest free ones for those that have none or repeat an earlier one."""
    own = [item.number for item in items]
    free = (n for n in range(1, len(items) + 1) if n not in own)
    return [next(free) if n is None or n in own[:place] else n for place, n in enumerate(own)]
