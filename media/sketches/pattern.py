"""A pattern of bolts or rivets to scale: its sizes, the loads in its plane and the force at each hole."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from media.drafting import parts
from media.drafting.sketch import (
    ACCENT,
    CENTRE,
    DOWN,
    HIDDEN,
    LEFT,
    LOAD,
    PAPER,
    RIGHT,
    THIN,
    UP,
    XY,
    Pen,
    Sketch,
    Tag,
    along,
    bearing,
    unit_vector,
)
from media.sketches.scene import Scene, clamp
from solvers.core.composites import Position, show_position
from solvers.core.phrase import Notation, template
from solvers.mechanics.sharing.pattern import centroid, closest_spacing
from solvers.mechanics.sharing.shear import Shear

GREY = "#59636e"
_MOST_NUMBERED = 12
_DIAGONALS = (bearing(135), bearing(45), bearing(-135), bearing(-45))


@dataclass(frozen=True)
class View:
    """The holes on the paper, with their centroid at `centre`."""

    holes: Sequence[Position]
    span: float
    centre: XY = (0, 0)

    @cached_property
    def scale(self) -> float:
        extents = (max(axis) - min(axis) for axis in zip(*self.holes, strict=True))
        return self.span / max(*extents, 1)

    def place(self, point: Position) -> XY:
        (x, y), scale = centroid(self.holes), self.scale
        return self.centre[0] + (point[0] - x) * scale, self.centre[1] + (point[1] - y) * scale

    @cached_property
    def spots(self) -> list[XY]:
        return [self.place(hole) for hole in self.holes]

    @cached_property
    def radius(self) -> float:
        return clamp(0.3 * closest_spacing(self.holes) * self.scale, 1.5, 7)

    def box(self, margin: float = 0) -> tuple[float, float, float, float]:
        xs, ys = zip(*self.spots, strict=True)
        return min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin


def is_negative(scene: Scene, load: str) -> bool:
    """A load that is still a letter is drawn in the sense that its prompt calls positive, whatever its example."""
    term = scene.term(load)
    return term is not None and term.value < 0


def scheme(sketch: Sketch, scene: Scene, holes: Sequence[Position]) -> View:
    """The plate with its holes, sizes and loads."""
    view = View(holes, 130)
    left, bottom, right, top = view.box(22)
    if scene.get("pattern") == "circle":
        ring = math.dist(view.spots[0], view.centre)
        left, bottom, right, top = -ring - 22, -ring - 22, ring + 22, ring + 22
        sketch.circle(view.centre, ring + 22)
        sketch.circle(view.centre, ring, None, CENTRE)
    else:
        sketch.box((left, bottom), (right, top))
    draw_holes(sketch, view, 10 if sketch.bare else view.radius)
    if sketch.bare:
        return view

    def near(point: Position) -> XY:
        """A point far from the holes is brought nearer, so that they stay large."""
        x, y = view.place(point)
        return clamp(x, left - 56, right + 56), clamp(y, bottom - 40, top + 40)

    origin = view.place((0, 0))
    if near((0, 0)) == origin:
        for name, tip, sides in (
            ("x", (max(right, origin[0]) + 22, origin[1]), (UP, DOWN, RIGHT)),
            ("y", (origin[0], max(top, origin[1]) + 24), (RIGHT, LEFT, UP)),
        ):
            parts.arrow(sketch, origin, tip, GREY, 0.9)
            sketch.label(Notation(name), tip, *sides, color=GREY)
    _sizes(sketch, scene, view, left, bottom)
    _loads(sketch, scene, view, near(scene.get("at", (200, 0))))
    parts.point(sketch, view.centre, Notation("C"), *_DIAGONALS[::-1])
    _numbers(sketch, view)
    return view


def draw_holes(sketch: Sketch, view: View, radius: float) -> None:
    spots = view.spots
    for spot in spots:
        sketch.circle(spot, radius, PAPER, Pen(1.5 if radius > 4 else 0.8))
    if radius > 4:
        crosses = [
            (along(spot, way, -radius - 3), along(spot, way, radius + 3)) for spot in spots for way in (UP, RIGHT)
        ]
        sketch.strokes(crosses, Pen(0.5))


def _numbers(sketch: Sketch, view: View) -> None:
    if len(view.holes) > _MOST_NUMBERED:
        return
    radius = view.radius
    for number, spot in enumerate(view.spots, 1):
        places = [(along(spot, side, radius - 2), side) for side in _DIAGONALS]
        sketch.label(number, *places[0], others=places[1:], size=14)


def _sizes(sketch: Sketch, scene: Scene, view: View, left: float, bottom: float) -> None:
    spots = view.spots
    xs, ys = (sorted({round(spot[axis], 6) for spot in spots}) for axis in (0, 1))
    if scene.has("pitch_x"):
        parts.dimension(sketch, (xs[0], ys[0]), (xs[1], ys[0]), bottom - ys[0] - 26, scene.tag("pitch_x", "a"))
    if scene.has("pitch_y"):
        parts.dimension(sketch, (xs[0], ys[0]), (xs[0], ys[1]), xs[0] - left + 14, scene.tag("pitch_y", "b"))
    if scene.has("circle"):
        ring = math.dist(spots[0], view.centre)
        parts.dimension(sketch, (-ring, 0), (ring, 0), bottom - 26, scene.tag("circle", "D"))
    if scene.asking == "first_angle":
        sketch.line(view.centre, spots[0], pen=THIN)
        parts.moment(sketch, view.centre, 44, 0, 30, scene.tag("first_angle", "α"), color=ACCENT)
    if scene.asking in ("count", "columns", "rows"):
        sketch.label(scene.tag(scene.asking, "z"), (left, view.box(22)[3]), UP)


def _loads(sketch: Sketch, scene: Scene, view: View, point: XY) -> None:
    at = point if scene.has("at") else view.centre
    left, bottom, right, top = view.box(22)
    on_plate = left < at[0] < right - 22 and bottom < at[1] < top
    if scene.has("at"):
        sketch.line(view.centre, at, pen=Pen(0.6, dashes=HIDDEN.dashes))
    for name, symbol, positive, negative in (("force_y", "F_y", UP, DOWN), ("force_x", "F_x", RIGHT, LEFT)):
        if not scene.has(name):
            continue
        way, tag = negative if is_negative(scene, name) else positive, scene.tag(name, symbol)
        parts.force(sketch, at, way, None if on_plate else tag, 44)
        if on_plate:
            # Among the holes there is no room for the label.
            middle = along(at, way, 30)
            shelf = (right + 12, middle[1] + (30 if name == "force_x" and way == RIGHT else 14 * (way[1] or 1)))
            sketch.line(middle, shelf, pen=Pen(0.5, LOAD))
            sketch.label(tag, shelf, RIGHT, color=LOAD)
    if scene.has("at"):
        name = Notation("P")
        text = template("{P} {at}", P=name, at=show_position(scene.get("at"))) if "at" in scene.numbered else name
        parts.point(sketch, at, Tag(text, scene.asking == "at"), bearing(45), UP, DOWN, color=LOAD)
    if scene.has("moment"):
        start, end = (175, 95) if is_negative(scene, "moment") else (95, 175)
        corner = (left + 22, top - 22) if scene.get("pattern") != "circle" else (0.7 * (left + 22), 0.7 * (top - 22))
        parts.moment(sketch, corner, 42, start, end, scene.tag("moment", "T_0"))


def forces(sketch: Sketch, holes: Sequence[Position], shear: Shear, top: float) -> None:
    """A second view, below `top`: the force at each hole, with the largest marked and resolved into its two shares."""
    level = View(holes, 170)
    longest = clamp(1.1 * closest_spacing(holes) * level.scale, 20, 62)
    per_newton = longest / max(math.hypot(*shear.resultants[shear.worst]), 1e-9)
    view = View(holes, 170, (0, top - level.box()[3] - longest - 12))

    def tip(spot: XY, force: Position) -> XY:
        return along(spot, force, per_newton)

    spots = view.spots
    sketch.strokes([(view.centre, spot) for spot in spots if len(spots) <= _MOST_NUMBERED], Pen(0.5, GREY, (4, 3)))
    draw_holes(sketch, view, view.radius)
    for index, (spot, force) in enumerate(zip(spots, shear.resultants, strict=True)):
        if index != shear.worst and math.dist(spot, tip(spot, force)) > 2:
            parts.arrow(sketch, spot, tip(spot, force), LOAD, 1.6 if len(spots) <= _MOST_NUMBERED else 0.9)
    spot, force = spots[shear.worst], shear.resultants[shear.worst]
    end = tip(spot, force)
    sketch.circle(spot, view.radius + 4, None, Pen(1.6, ACCENT))
    parts.arrow(sketch, spot, end, ACCENT, 2.4)
    sketch.label(shear.force, end, unit_vector(spot, end), *parts.ALL_SIDES, color=ACCENT)
    shares = {"F_F": shear.direct, "F_T": (force[0] - shear.direct[0], force[1] - shear.direct[1])}
    # Shares that lie nearly along one line would hide each other.
    (ax, ay), (bx, by) = (along((0, 0), each, per_newton) for each in shares.values())
    if abs(ax * by - ay * bx) > 11 * longest:
        for symbol, each in shares.items():
            parts.arrow(sketch, spot, tip(spot, each), GREY, 1.2)
            sketch.line(tip(spot, each), end, pen=Pen(0.6, GREY, (3, 2)))
            sketch.label(Notation(symbol), tip(spot, each), unit_vector(spot, tip(spot, each)), color=GREY, size=15)
    parts.point(sketch, view.centre, Notation("C"), *_DIAGONALS[::-1])
    _numbers(sketch, view)
