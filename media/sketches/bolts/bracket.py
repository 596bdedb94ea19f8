"""A stand on its foundation from the side and in plan, with the pressure under its pads."""

import math

from media.drafting import parts
from media.drafting.sketch import (
    HIDDEN,
    LOAD,
    PAPER,
    RIGHT,
    THIN,
    UP,
    Sketch,
    along,
    arc_points,
    bearing,
)
from media.sketches.bolts import fasteners, pressure
from media.sketches.scene import Scene, clamp
from solvers.subjects.bolts.preload import Pressure

_HALF = 112
_FLANGE = 13
_EYE = 108
_MOST_IN_ROW = 4


def draw(sketch: Sketch, scene: Scene) -> None:
    flat = scene.has("recess") and not scene.size("recess", 1)
    bolt, recess = _HALF - 18, 0 if flat else _HALF - 38
    _side(sketch, bolt, recess)
    _force(sketch, scene)
    if sketch.bare:
        return
    parts.dimension(sketch, (-_HALF, 0), (-_HALF, _EYE), 16, scene.tag("height", "b"))
    sketch.line((-_HALF, _EYE), (-8, _EYE), pen=THIN)
    parts.callout(sketch, (bolt + 3, _FLANGE + 13), (bolt + 16, _FLANGE + 34), fasteners.thread_tag(scene))
    parts.dimension(sketch, (-bolt, -26), (bolt, -26), -24, scene.tag("bolt_span", "a"))
    bottom = _plan(sketch, scene, bolt, recess)
    if scene.solved and scene.solution:
        pads = [(-_HALF, -recess), (recess, _HALF)] if recess else [(-_HALF, _HALF)]
        pressure.diagrams(sketch, scene.solution.figure_of(Pressure), pads, bottom - 20)


def _side(sketch: Sketch, bolt: float, recess: float) -> None:
    parts.ground(sketch, (-_HALF - 10, 0), (_HALF + 10, 0), 26)
    under = [(recess, 0), (recess - 3, 5), (3 - recess, 5), (-recess, 0)] if recess else []
    sketch.polygon([(-_HALF, 0), (-_HALF, _FLANGE), (_HALF, _FLANGE), (_HALF, 0), *under])
    sketch.polygon([(-62, _FLANGE), *arc_points((0, _EYE), 17, 155, 25), (62, _FLANGE)])
    sketch.circle((0, _EYE), 7, PAPER)
    parts.axis(sketch, (0, -6), (0, _EYE + 23))
    for x in (-bolt, bolt):
        anchor = fasteners.Bolt((x, 0), 9)
        anchor.shank(sketch, -21, anchor.tip(_FLANGE), _FLANGE - 4)
        anchor.nut(sketch, _FLANGE)


def _force(sketch: Sketch, scene: Scene) -> None:
    given = math.degrees(scene.size("angle", math.pi / 4))
    eye = (0, _EYE)
    parts.force(sketch, eye, bearing(given), scene.tag("force", "F"), 74)
    if sketch.bare:
        return
    sketch.line(eye, along(eye, RIGHT, 62), pen=THIN)
    if given:
        sketch.line(*arc_points(eye, 40, 0, given), pen=THIN.colored(LOAD))
    middle = bearing(clamp(given / 2, -20, 20))
    others = [(along(eye, RIGHT, 62), side) for side in (bearing(-45), UP)]
    sketch.label(scene.tag("angle", "α"), along(eye, middle, 42), RIGHT, others=others)


def _plan(sketch: Sketch, scene: Scene, bolt: float, recess: float) -> float:
    """The base from above, with the touching pads shaded. Returns its lower edge."""
    in_row = min(_MOST_IN_ROW, round(scene.size("bolts", 4) / 2)) or 1
    top, pitch = -68, 24
    bottom = top - pitch * in_row - 6
    sketch.box((-_HALF, bottom), (_HALF, top))
    for side in (-1, 1):
        sketch.box((side * recess, bottom), (side * _HALF, top), pressure.FILL, HIDDEN if recess else None)
        for n in range(in_row):
            fasteners.plan(sketch, (side * bolt, top - 15 - n * pitch), 8, marked=scene.solved and side < 0)
    sketch.box((-_HALF, bottom), (_HALF, top), None)
    sketch.label(scene.tag("bolts", "z"), (0, (top + bottom) / 2))
    parts.dimension(sketch, (_HALF, bottom), (_HALF, top), -12, scene.tag("base_width", "E"), upright=True)
    if recess:
        parts.dimension(sketch, (-recess, bottom), (recess, bottom), -25, scene.tag("recess", "C"))
    depth = 50 if recess else 25
    parts.dimension(sketch, (-_HALF, bottom), (_HALF, bottom), -depth, scene.tag("base_length", "A"))
    return bottom - depth
