"""A group of welds to scale, with its axes, the load, the centroid and the critical point."""

import math
from collections.abc import Callable

from media.drafting import parts
from media.drafting.sketch import (
    DOWN,
    HIDDEN,
    LEFT,
    LOAD,
    RIGHT,
    UP,
    XY,
    Pen,
    Sketch,
    Tag,
    between,
    left_of,
    unit_vector,
)
from media.sketches.scene import Scene, clamp
from solvers.core.composites import show_position
from solvers.core.phrase import Notation, template
from solvers.welds.group_layout import Weld, template_welds

_SPAN = 170
_MOST_NUMBERED = 12


def draw(sketch: Sketch, scene: Scene) -> None:
    welds: tuple[Weld, ...] = scene.get("welds") or _template(sketch, scene)
    xs, ys = ([end[axis] for weld in welds for end in weld] for axis in (0, 1))
    scale = _SPAN / max(max(xs) - min(xs), max(ys) - min(ys))
    left, right, bottom, top = min(xs) * scale, max(xs) * scale, min(ys) * scale, max(ys) * scale

    def place(point: XY) -> XY:
        """A point far from the welds is brought nearer, so that they stay large."""
        return clamp(point[0] * scale, left - 110, right + 110), clamp(point[1] * scale, bottom - 70, top + 70)

    middle = ((left + right) / 2, (bottom + top) / 2)
    for number, weld in enumerate(welds, 1):
        start, end = map(place, weld)
        outwards = left_of(unit_vector(start, end))
        if math.dist(between(start, end), middle) > math.dist(parts.along(between(start, end), outwards, 1), middle):
            start, end, outwards = end, start, (-outwards[0], -outwards[1])
        parts.weld_marks(sketch, start, end, 12 if sketch.bare else 7, Pen(2.4))
        if len(welds) <= _MOST_NUMBERED:
            inwards = (-outwards[0], -outwards[1])
            spots = [(between(start, end, share), inwards) for share in (0.7, 0.3, 0.5)]
            sketch.label(number, *spots[0], others=spots[1:], size=14)
    if sketch.bare:
        return
    _axes(sketch, place((0, 0)), right, top, at_origin=place((0, 0)) == (0, 0))
    if scene.has("width"):
        parts.dimension(sketch, (left, bottom), (right, bottom), -36, scene.tag("width", "b"))
        parts.dimension(sketch, (right, bottom), (right, top), -52, scene.tag("height", "h"))
    first = max(welds, key=lambda weld: weld[0][1] + weld[1][1])
    mark = place(between(*first, 0.85 if first[0][0] > first[1][0] else 0.15))
    parts.callout(sketch, mark, (min(mark[0], left) - 22, top + 30), scene.tag("leg", "k"))
    centroid = place(_centroid(welds))
    parts.point(sketch, centroid, Notation("C"), (0.7, -0.7), (0.7, 0.7), (-0.7, -0.7))
    _loads(sketch, scene, centroid, place)
    if scene.solved and scene.solution:
        parts.critical_point(sketch, place(scene.solution.figure.critical), scene.critical(), (0.7, 0.7), (0.7, -0.7))


def _template(sketch: Sketch, scene: Scene) -> tuple[Weld, ...]:
    if scene.get("shape") == "custom":
        return template_welds("c", 56, 190)
    lettered = sketch.bare or not scene.term("width") or not scene.term("height")
    return template_welds(
        scene.get("shape"), *((100, 130) if lettered else (scene.size("width", 1), scene.size("height", 1)))
    )


def _centroid(welds: tuple[Weld, ...]) -> XY:
    length = sum(math.dist(*weld) for weld in welds)
    x, y = (sum(math.dist(*weld) * between(*weld)[axis] for weld in welds) / length for axis in (0, 1))
    return x, y


def _axes(sketch: Sketch, origin: XY, right: float, top: float, at_origin: bool) -> None:
    for name, tip, sides in (
        ("x", (max(right, origin[0]) + 30, origin[1]), (UP, DOWN, RIGHT)),
        ("y", (origin[0], max(top, origin[1]) + 34), (RIGHT, LEFT, UP)),
    ):
        parts.arrow(sketch, origin, tip, "#59636e", 0.9)
        sketch.label(Notation(name), tip, *sides, color="#59636e")
    if at_origin:
        sketch.label(Notation("O"), origin, (-0.7, -0.7), (-0.7, 0.7), color="#59636e", size=14)


def _loads(sketch: Sketch, scene: Scene, centroid: XY, place: Callable[[XY], XY]) -> None:
    at = centroid
    if scene.has("at"):
        position = scene.get("at", (-100, 0))
        at = place(position)
        sketch.line(centroid, at, pen=Pen(0.6, dashes=HIDDEN.dashes))
        text = (
            template("{P} {at}", P=Notation("P"), at=show_position(position))
            if "at" in scene.numbered
            else Notation("P")
        )
    for name, symbol, positive, negative in (("force_y", "F_y", UP, DOWN), ("force_x", "F_x", RIGHT, LEFT)):
        if scene.has(name):
            parts.force(sketch, at, negative if scene.size(name, 1) < 0 else positive, scene.tag(name, symbol), 48)
    if scene.has("at"):
        parts.point(sketch, at, Tag(text, scene.asking == "at"), UP, DOWN, LEFT, color=LOAD)
    if scene.has("moment"):
        start, end = (150, 30) if scene.size("moment", 1) < 0 else (30, 150)
        parts.moment(sketch, centroid, 26, start, end, scene.tag("moment", "M"))
