"""Stock inputs: the usual kinds of number, each with its quantity, its usual unit and its plausible range."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TypedDict, Unpack

from solvers.core import quantities
from solvers.core.fields import Choice, Condition, Number, Raw, Role, Sign, Values
from solvers.core.phrase import Phrase, template


class Details(TypedDict, total=False):
    """As `Number` has them."""

    when: Condition
    role: Role
    skip: Phrase | None
    default: Raw | Callable[[Values], Raw]
    example: Raw | Callable[[Values], Raw]
    aliases: tuple[str, ...]
    words: str
    instead: Choice | None
    unit: str
    usual: tuple[float, float]
    limits: tuple[float, float]
    sign: Sign
    whole: bool
    typical: str


@dataclass(frozen=True)
class Named:
    """An input that still lacks its answer to «What is it?»."""

    number: Number

    def explained(self, help: Phrase, **details: Unpack[Details]) -> Number:  # noqa: A002
        return self.number.but(help=help, **details)


@dataclass(frozen=True)
class Kind:
    quantity: quantities.Quantity
    unit: str = ""
    usual: tuple[float, float] = (0, math.inf)
    details: Details = field(default_factory=Details)

    def __call__(self, name: str, symbol: str, label: Phrase, **details: Unpack[Details]) -> Named:
        plain = Number(name, label, help=template(""), symbol=symbol, quantity=self.quantity)
        return Named(plain.but(**{"unit": self.unit, "usual": self.usual, **self.details, **details}))


force = Kind(quantities.FORCE, "kN", (0.05, 5000))
moment = Kind(quantities.MOMENT, "N*m", (0.5, 500_000))
length = Kind(quantities.LENGTH, "mm", (2, 3000))
area = Kind(quantities.AREA, "mm^2")
stress = Kind(quantities.STRESS, "MPa", (20, 600))
angle = Kind(quantities.ANGLE, "deg")
power = Kind(quantities.POWER, "kW", (0.02, 5000))
speed = Kind(quantities.ROTATIONAL_SPEED, "rpm")
number = Kind(quantities.NUMBER)
count = Kind(quantities.NUMBER, details=Details(whole=True))
coefficient = Kind(quantities.NUMBER, details=Details(role=Role.ASSUMED))
"""Never asked: it has its `default`, and its `typical` range where textbooks differ."""
