"""What acts on a beam, and its share in a sum of forces or of moments. Upwards and clockwise are positive."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from solvers.authoring import *

Distance = Callable[[float, float], Term]
_INTENSITY_AS_FORCE = Mistake(
    "intensity_as_force",
    _("The intensity q is used as a force. Multiply it by the length that it covers to get the resultant."),
)
_RESULTANT_AT_END = Mistake(
    "resultant_at_end",
    _("The resultant of the distributed load is put at its end. It acts at the centroid of the load's area."),
)
_ARM_FROM_LOAD = Mistake(
    "arm_from_load",
    _("The arm of the distributed load is measured only to the load's edge. Measure it all the way to the point."),
)
_TRIANGLE_AS_RECTANGLE = Mistake(
    "triangle_as_rectangle",
    _("The resultant of a triangular load is taken as for a uniform one. It is the triangle's area."),
)
_WRONG_THIRD = Mistake(
    "wrong_third",
    _("The resultant of a triangular load is a third of the length from its high side, not from its tip."),
)
_COUPLE_LEFT_OUT = Mistake(
    "couple_left_out", _("A couple is left out. It enters a sum of moments in full, wherever it is applied.")
)
_COUPLE_REVERSED = Mistake("couple_reversed", _("A couple has the wrong sign. Look again at which way it turns."))
_COUPLE_WITH_ARM = Mistake(
    "couple_with_arm", _("A couple is multiplied by an arm. It is a moment already and needs none.")
)
_COUPLE_AS_FORCE = Mistake(
    "couple_as_force", _("A couple is added to the forces. Its two forces cancel, so it has no place in that sum.")
)
_REACTION_LEFT_OUT = Mistake(
    "reaction_left_out", _("A reaction is left out. It acts on the cut-off part like any other force.")
)
_WALL_MOMENT_LEFT_OUT = Mistake(
    "wall_moment_left_out", _("The moment of the fixed end is left out. It acts like any other couple.")
)


def signed(sign: float, size: Formula) -> Formula:
    return size if sign > 0 else -size


@dataclass(frozen=True)
class Addend:
    sign: int
    size: Formula | None
    """None for what has no place in the sum but may be put there by mistake."""
    slips: Mapping[Mistake, tuple[int, Formula] | None] = field(default_factory=dict)
    """What each mistake makes of it: a factor of its sign and a size, or nothing at all."""


def add(addends: Iterable[Addend], sense: int = 1, slip: Mistake | None = None) -> Formula:
    parts = []
    for addend in addends:
        factor, size = 1, addend.size
        if slip and slip in addend.slips:
            factor, size = addend.slips[slip] or (1, None)
        if size is not None:
            parts.append(signed(sense * factor * addend.sign, size))
    return total(parts)


def slips(addends: Sequence[Addend], sense: int = 1) -> dict[Mistake, Formula]:
    """The sum as each mistake that can occur in it would have it."""
    possible = dict.fromkeys(slip for addend in addends for slip in addend.slips)
    return {slip: add(addends, sense, slip) for slip in possible}


@dataclass(frozen=True)
class Push:
    """A force across the axis."""

    x: float
    sign: int
    size: Term
    reaction: bool = False

    def force(self, distance: Distance) -> Addend:
        return Addend(self.sign, self.size, {_REACTION_LEFT_OUT: None} if self.reaction else {})

    def moment(self, about: float, distance: Distance) -> Addend:
        if about == self.x:
            return Addend(1, None)
        sign = self.sign if self.x < about else -self.sign
        return Addend(sign, self.size * distance(self.x, about), self.force(distance).slips)


@dataclass(frozen=True)
class Turn:
    x: float
    sign: int
    size: Term
    reaction: bool = False

    def force(self, distance: Distance) -> Addend:
        return Addend(self.sign, None, {} if self.reaction else {_COUPLE_AS_FORCE: (1, self.size)})

    def moment(self, about: float, distance: Distance) -> Addend:
        if self.reaction:
            return Addend(self.sign, self.size, {_WALL_MOMENT_LEFT_OUT: None})
        wrong = {_COUPLE_LEFT_OUT: None, _COUPLE_REVERSED: (-1, self.size)}
        armed = {_COUPLE_WITH_ARM: (1, self.size * distance(self.x, about))} if about != self.x else {}
        return Addend(self.sign, self.size, {**wrong, **armed})


@dataclass(frozen=True)
class Spread:
    """A distributed load as given. A uniform one has the same term at both ends."""

    start: float
    end: float
    sign: int
    first: Term
    last: Term
    symbol: str

    @property
    def uniform(self) -> bool:
        return self.first is self.last


@dataclass(frozen=True)
class Block:
    """A rectangle or a triangle of distributed load; a trapezoid is two triangles."""

    x: float
    end: float
    sign: int
    size: Term
    shape: Literal["level", "rising", "falling"]

    @property
    def centroid(self) -> float:
        return self.x + (self.end - self.x) * {"level": 1 / 2, "rising": 2 / 3, "falling": 1 / 3}[self.shape]

    def resultant(self, distance: Distance) -> Formula:
        area = self.size * distance(self.x, self.end)
        return area if self.shape == "level" else area / 2

    def force(self, distance: Distance) -> Addend:
        wrong: dict[Mistake, tuple[int, Formula]] = {_INTENSITY_AS_FORCE: (1, self.size)}
        if self.shape != "level":
            wrong = {_TRIANGLE_AS_RECTANGLE: (1, self.size * distance(self.x, self.end))}
        return Addend(self.sign, self.resultant(distance), wrong)

    def moment(self, about: float, distance: Distance) -> Addend:
        if abs(about - self.centroid) < 1e-9 * (self.end - self.x):
            return Addend(1, None)
        c, resultant, arm = distance(self.x, self.end), self.resultant(distance), self.arm(about, distance)
        near = self._edge_towards(about)
        gap = [distance(near, about)] if not self.x <= about <= self.end else []
        wrong = {_ARM_FROM_LOAD: resultant * self._reach(near, c)} if gap else {}
        if self.shape == "level":
            wrong[_INTENSITY_AS_FORCE] = self.size * arm
        else:
            wrong[_TRIANGLE_AS_RECTANGLE] = self.size * c * arm
        if not self.x < about < self.end:
            wrong[_RESULTANT_AT_END] = resultant * total([c, *gap])
            if self.shape != "level":
                wrong[_WRONG_THIRD] = resultant * total([c - self._reach(near, c), *gap])
        size = self.size * c**2 / 2 if self.shape == "level" and about == near else resultant * arm
        sign = self.sign if self.centroid < about else -self.sign
        return Addend(sign, size, {slip: (1, each) for slip, each in wrong.items()})

    def arm(self, about: float, distance: Distance) -> Formula:
        near = self._edge_towards(about)
        reach = self._reach(near, distance(self.x, self.end))
        if about == near:
            return reach
        return reach - distance(near, about) if self.x < about < self.end else reach + distance(near, about)

    def high_side_faces(self, about: float) -> bool:
        return (self.shape == "rising") == (about > self.centroid)

    def _edge_towards(self, about: float) -> float:
        return self.end if about > self.centroid else self.x

    def _reach(self, edge: float, length: Term) -> Formula:
        """From an edge to the centroid."""
        if self.shape == "level":
            return length / 2
        return length / 3 if self.high_side_faces(edge) else 2 * length / 3


Action = Push | Turn | Block
