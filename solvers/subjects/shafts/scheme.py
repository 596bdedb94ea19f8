"""A shaft with its pulleys, from left to right, and the spans between them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from solvers.authoring import *
from solvers.mechanics.members.axis import letter, numbers

PulleyRole = Literal["input", "output", "balance", "idle"]


@dataclass(frozen=True)
class Pulley:
    """An idle one is a section with no moment, where the shaft ends or its diameter changes."""

    role: PulleyRole
    load: Amount | None = None
    """A power or a moment; only a driving or a driven pulley has one."""
    number: int | None = None
    """The index that the student's figure gives it."""
    said: PulleyRole | None = None
    """What the student takes a balancing pulley for: driving or driven. Equilibrium has the last word."""

    @property
    def sign(self) -> int:
        """1 for a driving pulley, -1 for a driven one."""
        return {"input": 1, "output": -1}.get(self.role, 0)

    @property
    def by_power(self) -> bool:
        return self.load is not None and self.load.quantity is POWER


@dataclass(frozen=True)
class Span:
    """The shaft between two neighbouring pulleys. Sizes are in millimetres."""

    length: float | None = None
    diameter: float | None = None
    bore: float | None = None
    """Zero makes the span solid in a hollow shaft."""


def pulley_numbers(pulleys: Sequence[Pulley]) -> list[int | None]:
    """Each pulley's index; an idle section has none."""
    indices = iter(numbers([pulley for pulley in pulleys if pulley.role != "idle"]))
    return [None if pulley.role == "idle" else next(indices) for pulley in pulleys]


def lettered_points(pulleys: Sequence[Pulley]) -> list[str]:
    return [letter(n) for n in range(len(pulleys))]
