"""A bracket with two ties under a timber beam, with the washer of its bolt on top."""

import math

from media.drafting import parts
from media.drafting.sketch import DARK_METAL, DOWN, LOAD, PAPER, THIN, Pen, Sketch, along, arc_points, bearing
from media.sketches.bolts import fasteners
from media.sketches.bolts.fasteners import Bolt
from media.sketches.scene import Scene, clamp

_WOOD, _GRAIN = "#f5e9d3", Pen(0.6, "#a98652")
_HALF, _DEPTH, _WASHER, _EAR = 128, 58, 34, 46


def draw(sketch: Sketch, scene: Scene) -> None:
    half = 84 if sketch.bare else _HALF
    sketch.box((-half, 0), (half, _DEPTH), _WOOD)
    for level in range(9, _DEPTH - 4, 10):
        grain = [(x, level + 2.2 * math.sin(x / 27 + level)) for x in range(-half, half + 1, 4)]
        sketch.line(*grain, pen=_GRAIN)
    slope = clamp(math.degrees(scene.size("angle", 1)), 25, 90)
    bracket = [(-_EAR - 10, 0), (_EAR + 10, 0), (_EAR + 10, -24), (_EAR - 10, -24), (_EAR - 18, -8)]
    sketch.polygon([*bracket, *((-x, y) for x, y in reversed(bracket[2:]))], DARK_METAL)
    sketch.box((-_WASHER, _DEPTH), (_WASHER, _DEPTH + 5), hatch=45)
    bolt = Bolt((0, -8), 13)
    grip = _DEPTH + 13
    bolt.hole(sketch, 8, grip)
    bolt.shank(sketch, 0, bolt.tip(grip), grip - 14)
    bolt.hexagon(sketch, 0, -9)
    bolt.hexagon(sketch, grip, 10)
    parts.axis(sketch, bolt.at(0, -15), bolt.at(0, bolt.tip(grip) + 5))
    for side in (1, -1):
        eye, direction = (side * _EAR, -14), bearing(-slope if side > 0 else slope - 180)
        sketch.line(eye, along(eye, direction, 52), pen=Pen(2.6))
        sketch.circle(eye, 4, PAPER)
        tip = along(eye, direction, 86)
        parts.arrow(sketch, along(eye, direction, 52), tip)
        sketch.label(scene.tag("force", "F"), tip, DOWN, color=LOAD)
    if sketch.bare:
        return
    eye = (_EAR, -14)
    sketch.line((_EAR + 4, -14), (_EAR + 56, -14), pen=THIN)
    sketch.line(*arc_points(eye, 38, 0, -slope), pen=THIN)
    sketch.label(scene.tag("angle", "α"), along(eye, bearing(-slope / 2), 40), bearing(-slope / 2 + 10), (1, 0))
    parts.dimension(sketch, (-_WASHER, _DEPTH + 5), (_WASHER, _DEPTH + 5), 34, scene.tag("washer", "D"))
    parts.callout(sketch, bolt.at(5, grip + 15), (56, _DEPTH + 26), fasteners.thread_tag(scene))
    parts.callout(sketch, bolt.at(-10, grip + 5), (-56, _DEPTH + 26), scene.tag("bolts", "z"))
