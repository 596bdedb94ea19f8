"""A group of welds to scale, with its axes, the load, the centroid and the critical point."""

import math
from collections.abc import Callable
from dataclasses import replace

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
    along,
    between,
    left_of,
    unit_vector,
)
from media.sketches.scene import Scene, clamp
from solvers.core.composites import show_position
from solvers.core.phrase import Notation, template
from solvers.subjects.welds.group import Group
from solvers.subjects.welds.group_layout import Weld, template_welds

_SPAN = 170
_MOST_NUMBERED = 12
_ANY_WELDS: tuple[Weld, ...] = (((20, 20), (70, 90)), ((75, 20), (140, 20)), ((100, 100), (140, 55)))


def draw(sketch: Sketch, scene: Scene) -> None:
    welds: tuple[Weld, ...] = scene.get("welds") or _template(sketch, scene)
    by_coordinates = sketch.bare and scene.get("shape") == "custom"
    welds = _ANY_WELDS if by_coordinates else welds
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
        if math.dist(between(start, end), middle) > math.dist(along(between(start, end), outwards, 1), middle):
            start, end, outwards = end, start, (-outwards[0], -outwards[1])
        parts.weld_marks(sketch, start, end, 12 if sketch.bare else 7, Pen(2.4))
        if len(welds) <= _MOST_NUMBERED:
            inwards = (-outwards[0], -outwards[1])
            spots = [(between(start, end, share), inwards) for share in (0.7, 0.3, 0.5)]
            sketch.label(number, *spots[0], others=spots[1:], size=14)
    if by_coordinates or not sketch.bare:
        _axes(sketch, place((0, 0)), right, top, at_origin=place((0, 0)) == (0, 0))
    if sketch.bare:
        if scene.asking is None:
            sketch.line((0, 0), (right + 70, 0), pen=HIDDEN)
            parts.arrow(sketch, (right + 70, 0), (right + 70, bottom), weight=4)
        return
    if scene.has("width"):
        parts.dimension(sketch, (left, bottom), (right, bottom), -36, scene.tag("width", "b"))
        side, offset = (left, 36) if scene.get("shape") == "l" else (right, -52)
        parts.dimension(sketch, (side, bottom), (side, top), offset, scene.tag("height", "h"))
    _leg(sketch, scene, [(place(start), place(end)) for start, end in welds])
    centroid = place(_centroid(welds))
    parts.point(sketch, centroid, Notation("C"), (0.7, -0.7), (0.7, 0.7), (-0.7, -0.7))
    _loads(sketch, scene, centroid, place)
    if scene.has("moment"):
        # A couple may be drawn anywhere in its plane, and there is no room for it among the welds.
        sense, tag = _signed(scene, "moment", "M")
        sweep = 120 * sense
        parts.moment(sketch, (right + 36, bottom - 32), 17, -sweep, sweep, None)
        sketch.label(tag, (right + 40, bottom - 52), DOWN, RIGHT, color=LOAD)
    if scene.solved and scene.solution:
        critical = scene.solution.figure_of(Group).critical
        parts.critical_point(sketch, place(critical), scene.critical(), (0.7, 0.7), (0.7, -0.7))


def _signed(scene: Scene, name: str, symbol: str) -> tuple[int, Tag]:
    """A letter's arrow shows the positive sense, as the prompt names it. A number's arrow carries its sign."""
    term = scene.term(name) if name != scene.asking else None
    if term is None:
        return 1, Tag(Notation(symbol), stressed=name == scene.asking)
    if term.value >= 0:
        return 1, scene.tag(name, symbol)
    return -1, Tag(template("|{term:symbol}| = {size}", term=term, size=replace(term.amount, value=-term.value)))


def _leg(sketch: Sketch, scene: Scene, welds: list[Weld]) -> None:
    """A short leader from the highest weld."""
    low, high = sorted(max(welds, key=lambda weld: weld[0][1] + weld[1][1]), key=lambda end: (end[1], -end[0]))
    x, y = between(low, high, 0.8)
    lying = abs(high[0] - low[0]) > high[1] - low[1]
    parts.callout(sketch, (x, y), (x - 24, y + 30) if lying else (x + 18, y + 8), scene.tag("leg", "k"))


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
            sense, tag = _signed(scene, name, symbol)
            parts.force(sketch, at, negative if sense < 0 else positive, tag, 48)
    if scene.has("at"):
        parts.point(sketch, at, Tag(text, scene.asking == "at"), UP, DOWN, LEFT, color=LOAD)
