"""A vessel's cover in section, and a reducer's cover beside one of its bearings."""

from media.drafting import parts
from media.drafting.sketch import (
    DARK_METAL,
    LOAD,
    PAPER,
    REACTION,
    RIGHT,
    UP,
    Pen,
    Sketch,
    along,
    arc_points,
    bearing,
    unit_vector,
)
from media.sketches.bolts import fasteners
from media.sketches.bolts.fasteners import Bolt
from media.sketches.scene import Scene

_BORE, _WALL, _FLANGE, _PLATE = 72, 8, 120, 14


def draw(sketch: Sketch, scene: Scene) -> None:
    if scene.get("scheme") == "bearing":
        _reducer(sketch, scene)
    else:
        _vessel(sketch, scene)


def _vessel(sketch: Sketch, scene: Scene) -> None:
    depth, outside = -62, _BORE + _WALL
    sketch.box((-_BORE, depth), (_BORE, 0), PAPER, None)
    for side in (1, -1):
        wall = [(_BORE, depth), (_BORE, 0), (_FLANGE, 0), (_FLANGE, -_PLATE), (outside, -_PLATE), (outside, depth)]
        sketch.polygon([(side * x, y) for x, y in wall], hatch=45)
    sketch.line((-_BORE, 0), (_BORE, 0))
    sketch.line(*[(-_BORE + n * _BORE / 8, depth + (0, 2, 0, -2)[n % 4]) for n in range(17)], pen=Pen(0.7))
    inner = arc_points((0, _PLATE), _BORE, 0, 180, 0.56)
    outer = arc_points((0, _PLATE), outside, 180, 0, 0.61)
    right = [(_FLANGE, _PLATE), (_FLANGE, 0), (_BORE, 0)]
    sketch.polygon([*outer, *right, *inner, *((-x, y) for x, y in reversed(right))], hatch=135)
    top = outer[len(outer) // 2][1]
    parts.axis(sketch, (0, -8), (0, top + 6))
    bolts = [Bolt((side * 102, -_PLATE), 11) for side in (-1, 1)]
    for bolt in bolts:
        bolt.through(sketch, 2 * _PLATE)
    if scene.get("scheme") == "vessel":
        for point in arc_points((0, _PLATE), _BORE - 1, 15, 165, 0.56)[::4]:
            parts.arrow(sketch, along(point, unit_vector(point, (0, -30)), 18), point, LOAD, 1.2)
        sketch.label(scene.tag("pressure", "p"), (0, -20), color=LOAD)
        parts.dimension(sketch, (-_BORE, depth), (_BORE, depth), -30, scene.tag("diameter", "D"))
        if scene.term("cover_force"):
            parts.force(sketch, (0, top), UP, scene.tag("cover_force", "F"), 34)
    else:
        sketch.line(*arc_points((0, top + 9), 9, 0, 360), pen=Pen(3))
        parts.force(sketch, (0, top + 18), UP, scene.tag("force", "F"), 34)
    _mark_bolts(sketch, scene, bolts, 2 * _PLATE)


def _reducer(sketch: Sketch, scene: Scene) -> None:
    boss, half, seat = 26, 116, 44
    for side, hatch in ((1, 135), (-1, 45)):
        arch = arc_points((0, 0), 60, 26, 154)
        outline = [(half, 0), (half, 10), (98, 10), (98, boss), *arch, (-98, boss), (-98, 10), (-half, 10), (-half, 0)]
        sketch.polygon([(x, side * y) for x, y in outline], hatch=hatch)
    sketch.circle((0, 0), seat, DARK_METAL)
    sketch.circle((0, 0), seat - 7, PAPER)
    for n in range(10):
        sketch.circle(along((0, 0), bearing(36 * n), 30), 7, PAPER, Pen(1))
    sketch.circle((0, 0), 23, DARK_METAL)
    sketch.circle((0, 0), 16, PAPER, hatch=45)
    bolts = [Bolt((side * 76, -boss), 12) for side in (-1, 1)]
    for bolt in bolts:
        bolt.through(sketch, 2 * boss)
    parts.force(sketch, (0, 0), UP, scene.tag("reaction", "R_r"), 92)
    _mark_bolts(sketch, scene, bolts, 2 * boss)


def _mark_bolts(sketch: Sketch, scene: Scene, bolts: list[Bolt], grip: float) -> None:
    left, right = bolts
    tip = left.tip(grip)
    parts.callout(sketch, left.at(-4, tip - 2), left.at(-22, tip + 20), fasteners.thread_tag(scene))
    parts.callout(sketch, right.at(4, tip - 2), right.at(18, tip + 20), scene.tag("bolts", "z"))
    if scene.solution:
        for bolt in bolts:
            parts.arrow(sketch, bolt.at(0, -0.7 * bolt.size), bolt.at(0, -40), REACTION)
        sketch.label(scene.tag("bolt_load", "F_1"), right.at(-16, -51), RIGHT, color=REACTION)
