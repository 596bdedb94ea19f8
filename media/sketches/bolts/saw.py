"""A circular saw on its shaft, in section and from the front."""

from media.drafting import parts
from media.drafting.sketch import (
    CENTRE,
    DARK_METAL,
    DOWN,
    LEFT,
    LOAD,
    REACTION,
    RIGHT,
    THIN,
    UP,
    XY,
    Sketch,
    along,
    arc_points,
    bearing,
)
from media.sketches.bolts import fasteners
from media.sketches.bolts.fasteners import Bolt
from media.sketches.scene import Scene, clamp
from solvers.core.phrase import Notation

_SAW, _TEETH = 76, 24


def draw(sketch: Sketch, scene: Scene) -> None:
    washer = clamp(_SAW * scene.size("washer_diameter", 120) / scene.size("diameter", 500), 42, 58)
    if sketch.bare:
        _front(sketch, (0, 0), washer)
        return
    _section(sketch, scene, washer)
    centre = (160.0, 0.0)
    _front(sketch, centre, washer)
    top = along(centre, UP, _SAW + 1)
    parts.arrow(sketch, along(top, RIGHT, 46), top)
    sketch.label(scene.tag("force", "F"), along(top, RIGHT, 22), UP, color=LOAD)
    parts.dimension(
        sketch, along(centre, LEFT, _SAW), along(centre, RIGHT, _SAW), -_SAW - 30, scene.tag("diameter", "D")
    )
    if scene.solution:
        at = along(centre, UP, washer)
        parts.arrow(sketch, at, along(at, RIGHT, 34), REACTION)
        sketch.label(Notation("F_1"), along(at, RIGHT, 34), DOWN, RIGHT, color=REACTION)


def _section(sketch: Sketch, scene: Scene, washer: float) -> None:
    rim = washer + 6
    sketch.box((-2, -_SAW), (2, _SAW), DARK_METAL)
    for way in (1, -1):
        for side in (1, -1):
            dish = [(6, 8), (6, washer - 6), (2, washer - 6), (2, rim), (9, rim), (15, 18), (15, 8)]
            sketch.polygon([(way * x, side * y) for x, y in dish], hatch=45 if way > 0 else 135)
    sketch.box((-52, -14), (-15, 14), DARK_METAL)
    end = Bolt((-15, 0), 16, RIGHT)
    end.shank(sketch, 0, 58, 24)
    end.hexagon(sketch, 30, 13)
    parts.axis(sketch, (-58, 0), (50, 0))
    parts.dimension(
        sketch,
        (-9, -washer),
        (-9, washer),
        62,
        scene.tag("washer_diameter", "D_1"),
        upright=None if scene.asking else False,
    )
    parts.callout(sketch, (36, 8), (40, 50), fasteners.thread_tag(scene))
    if scene.solution:
        for way in (1, -1):
            parts.arrow(sketch, (way * 38, -washer + 2), (way * 11, -washer + 2), REACTION)
        sketch.line((-30, -washer), (-30, -_SAW - 6), pen=THIN)
        sketch.label(scene.tag("preload", "F_pre|F_зат"), (-20, -_SAW - 6), DOWN, color=REACTION)


def _front(sketch: Sketch, centre: XY, washer: float) -> None:
    step = 360 / _TEETH
    teeth = [
        along(centre, bearing(90 + step * n + lag), radius)
        for n in range(_TEETH)
        for lag, radius in ((0, _SAW - 10), (0, _SAW))
    ]
    sketch.polygon(teeth)
    sketch.circle(centre, washer + 6, DARK_METAL)
    sketch.line(*arc_points(centre, washer, 0, 360), pen=CENTRE)
    fasteners.plan(sketch, centre, 16)
