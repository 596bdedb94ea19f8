"""A beam's scheme as plain data: newtons and millimetres, x from the left end, directions as words."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Literal

from solvers.authoring import *
from solvers.mechanics.members.axis import letter, numbers, snapped

# F is a force, K a section where Q = 0; the others left out are the solution's symbols or look like digits.
_LETTERS = "ABCDEGHJLPSTUVZ"


@dataclass(frozen=True)
class Support:
    kind: Literal["pin", "roller", "fixed"]
    at: float
    bare: bool = field(default=False, compare=False)
    """Typed as a mere «hinge», which may also mean a joint in the beam."""


@dataclass(frozen=True)
class Force:
    value: float
    at: float
    direction: Literal["down", "up"] = "down"
    angle: float = 90
    """To the beam's axis, in degrees."""
    towards: Literal["left", "right"] = "right"
    """Which way an inclined force leans."""
    number: int | None = None
    """The student's own index."""

    @property
    def inclined(self) -> bool:
        return self.angle != 90


@dataclass(frozen=True)
class Couple:
    value: float
    at: float
    direction: Literal["clockwise", "counterclockwise"]
    number: int | None = None


@dataclass(frozen=True)
class Distributed:
    value: float
    start: float
    end: float
    direction: Literal["down", "up"] = "down"
    end_value: float | None = None
    """The intensity at the end of a linear load; None for a uniform one."""
    number: int | None = None

    @property
    def intensities(self) -> tuple[float, float]:
        return self.value, self.value if self.end_value is None else self.end_value

    @property
    def uniform(self) -> bool:
        return self.end_value in (None, self.value)


Load = Force | Couple | Distributed


def places(item: Support | Load) -> tuple[float, ...]:
    return (item.start, item.end) if isinstance(item, Distributed) else (item.at,)


def metres(x: float) -> Amount:
    return Amount(snapped(x), LENGTH, "m", exact=True)


def lettering(
    length: float, supports: Iterable[Support] = (), loads: Iterable[Load] = (), points: Iterable[float] = ()
) -> dict[float, str]:
    """The characteristic points from left to right with their letters: A, B, C…, and A1, B1… when those run out."""
    xs = {0.0, length, *points, *(x for item in [*supports, *loads] for x in places(item))}
    return {x: letter(n, _LETTERS) for n, x in enumerate(sorted(set(map(snapped, xs))))}


def symbols(loads: Sequence[Load]) -> list[str]:
    """F, M and q with their own indices. Of several of a kind, one with none or a repeated one gets the lowest free."""
    names = {}
    for kind, symbol in ((Force, "F"), (Couple, "M"), (Distributed, "q")):
        alike = {place: load for place, load in enumerate(loads) if type(load) is kind}
        for (place, load), n in zip(alike.items(), numbers(list(alike.values())), strict=True):
            names[place] = symbol if len(alike) == 1 and load.number is None else f"{symbol}_{n}"
    return [names[place] for place in range(len(loads))]


def redundancy(supports: Iterable[Support]) -> int:
    """How many reactions in bending the equations of equilibrium cannot give; negative for a mechanism."""
    return sum(2 if support.kind == "fixed" else 1 for support in supports) - 2


@dataclass(frozen=True)
class Scheme:
    length: float
    supports: tuple[Support, ...]
    """From left to right."""
    loads: tuple[Load, ...]
    points: tuple[float, ...] = ()

    @classmethod
    def of(cls, values: Values) -> "Scheme":
        supports = sorted(values.get("supports") or (), key=lambda support: support.at)
        return cls(
            snapped(values["length"].value), tuple(supports), values.get("loads") or (), values.get("points") or ()
        )

    @property
    def letters(self) -> dict[float, str]:
        return lettering(self.length, self.supports, self.loads, self.points)

    @property
    def redundancy(self) -> int:
        return redundancy(self.supports)

    def with_sizes(self, sizes: Iterable[float]) -> "Scheme":
        """The same loads with other sizes, in their order; a linear load takes two."""
        size, loads = iter(sizes), []
        for load in self.loads:
            resized = replace(load, value=next(size))
            if isinstance(load, Distributed) and isinstance(resized, Distributed):
                resized = replace(resized, end_value=None if load.uniform else next(size))
            loads.append(resized)
        return replace(self, loads=tuple(loads))

    def check(self) -> None:
        """Refuses a scheme that cannot be solved, naming the list at fault."""
        self._check_places()
        if not self.supports:
            raise Refusal(_("The beam has no supports. Add a fixed end, or two hinged supports."), "supports")
        if self.redundancy < 0:
            reason = _("This is a mechanism: the beam can turn about its only support. Add a second or fix an end.")
            raise Refusal(reason, "supports")
        if not self.loads:
            raise Refusal(_("The beam has no loads. Add a force, a couple or a distributed load."), "loads")
        pushed = any(isinstance(load, Force) and load.inclined for load in self.loads)
        if pushed and all(support.kind == "roller" for support in self.supports):
            reason = _("This is a mechanism: an inclined force rolls the beam along. Make one of the rollers a pin.")
            raise Refusal(reason, "supports")

    def _check_places(self) -> None:
        off = _("{what} at {x} is off the beam, which is {length} long. Move it or make the beam longer.")
        named = [
            *((_("The support"), "supports", support.at) for support in self.supports),
            *((_("The load"), "loads", max(places(load))) for load in self.loads),
            *((_("The point"), "points", x) for x in self.points),
        ]
        for what, name, x in named:
            if x > self.length:
                raise Refusal(off(what=what, x=metres(x), length=metres(self.length)), name)
        for one, other in pairwise(self.supports):
            if one.at == other.at:
                reason = _("Two supports stand at the same point, {x}. Move one of them or remove it.")
                raise Refusal(reason(x=metres(one.at)), "supports")
        for support in self.supports:
            if support.kind == "fixed" and support.at not in (0, self.length):
                reason = _(
                    "A fixed support must be at an end of the beam, and this one is at {x}. "
                    "The parts on its two sides bend independently: solve each as a beam of its own."
                )
                raise Refusal(reason(x=metres(support.at)), "supports")
