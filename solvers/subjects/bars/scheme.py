"""A stepped bar with its forces. x runs from the left end, or from the top of an upright bar."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from solvers.authoring import *
from solvers.mechanics.members.axis import boundaries, letter, snapped

Direction = Literal["left", "right", "up", "down"]
_UPRIGHT = ("top", "bottom", "both_upright")


@dataclass(frozen=True)
class Segment:
    """A step of the bar. It has an area, a diameter, a multiple of the common size, or none of them."""

    length: float
    """In millimetres, like every length and position."""
    area: Amount | None = None
    diameter: Amount | None = None
    multiple: float | None = None
    of: Literal["A", "d"] = "A"
    """What the multiple is of."""
    modulus: Amount | None = None
    number: int | None = None
    """The index that the student's figure gives its section."""

    @property
    def sized(self) -> bool:
        return self.area is not None or self.diameter is not None

    @property
    def circular(self) -> bool:
        return self.diameter is not None or self.of == "d"


@dataclass(frozen=True)
class Force:
    value: Amount
    at: float
    direction: Direction
    number: int | None = None
    """The index that the student's figure gives it."""

    @property
    def sign(self) -> int:
        """1 if it points along x."""
        return 1 if self.direction in ("right", "down") else -1


def is_upright(fixed: str) -> bool:
    return fixed in _UPRIGHT


def held_ends(fixed: str) -> tuple[bool, bool]:
    """Whether the bar is fixed at x = 0, and at its other end."""
    return fixed not in ("right", "bottom"), fixed not in ("left", "top")


def directions(fixed: str) -> tuple[Direction, Direction]:
    """The ways that a force can point: against x, and along it."""
    return ("up", "down") if is_upright(fixed) else ("left", "right")


def lettered_points(
    segments: Sequence[Segment], forces: Sequence[Force] = (), points: Sequence[float] = ()
) -> dict[str, float]:
    """The ends, the shoulders, the loaded and the marked sections: each one's letter and position, in order of x."""
    shoulders = boundaries(segment.length for segment in segments)
    positions = sorted({*shoulders, *(snapped(force.at) for force in forces), *map(snapped, points)})
    return {letter(n): x for n, x in enumerate(positions)}
