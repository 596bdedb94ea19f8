"""A bar, a shaft or a beam as a figure shows it. Positions are in millimetres from the left end, or from the top."""

import re
from collections.abc import Mapping

from pydantic import BaseModel

from dialogs.kit.store import Record
from solvers.core.fields import Raw
from solvers.core.phrase import Notation

Letters = Mapping[str, Raw]
"""A variant's values under the letters of its table, with units: {"F_1": "20 kN"}. A balancing pulley has None."""

_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789", "_")


class Part(BaseModel):
    """A support, a load, a pulley or a stretch of one cross-section."""

    kind: str
    at: float = 0
    end: float | None = None
    """Where a part that has a length ends."""
    direction: str = ""
    letter: str = ""
    """The letter of the table that gives its size."""
    size: dict[str, Raw] = {}
    """The numbers of a part that has no letter, under the names that the solver gives them."""

    @property
    def places(self) -> tuple[float, ...]:
        return (self.at,) if self.end is None else (self.at, self.end)


class Layout(Record):
    problem: str
    frame: str = ""
    """Which end of a bar is fixed, or which way a shaft turns."""
    points: list[float] = []
    """The ends of the figure's spans, from 0 to the whole length."""
    measured: bool = True
    """False for a shaft whose figure gives only the order of the pulleys."""
    parts: list[Part] = []

    @property
    def length(self) -> float:
        return self.points[-1] if self.points else 0

    @property
    def stations(self) -> list[float]:
        """Every point that has a letter on the picture."""
        return sorted({*self.points, *(x for part in self.parts for x in part.places)})

    def of_kind(self, *kinds: str) -> list[Part]:
        return [part for part in self.parts if part.kind in kinds]

    def move_points(self, moved: Mapping[float, float]) -> None:
        """The parts go with their points."""
        self.points = sorted({moved.get(x, x) for x in self.points})
        for part in self.parts:
            part.at = moved.get(part.at, part.at)
            part.end = None if part.end is None else moved.get(part.end, part.end)


def index_of(letter: str) -> int | None:
    found = re.search(r"\d+$", letter.translate(_DIGITS))
    return int(found[0]) or None if found else None


def printed(letter: str) -> Notation:
    """F1, F_1 and F₁ are printed alike."""
    return Notation(re.sub(r"(?<=\D)(?=\d+$)", "_", letter.translate(_DIGITS)))
