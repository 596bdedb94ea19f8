"""A nut being tightened: the joint in section, the wrench in plan, and the thread unrolled into an inclined plane."""

from media.drafting import parts
from media.drafting.sketch import (
    ACCENT,
    DARK_METAL,
    DOWN,
    LEFT,
    LOAD,
    REACTION,
    RIGHT,
    THIN,
    UP,
    Sketch,
    along,
    arc_points,
    bearing,
)
from media.sketches.bolts import fasteners
from media.sketches.bolts.pressure import FILL
from media.sketches.scene import Scene
from solvers.core.phrase import Notation, template

_SIZE = 24
_GRIP = 44
_SLOPE = 12
_RUB = 20


def draw(sketch: Sketch, scene: Scene) -> None:
    if sketch.bare:
        _wrench(sketch, scene, 0)
        return
    bolt = fasteners.Bolt((0, 0), _SIZE)
    fasteners.plates(sketch, -64, 64, (0, _GRIP / 2, _GRIP))
    bolt.through(sketch, _GRIP)
    parts.callout(sketch, (-8, _GRIP + 28), (-40, _GRIP + 36), fasteners.thread_tag(scene))
    ring = 0.85 * _SIZE
    parts.dimension(sketch, (-ring, _GRIP), (ring, _GRIP), 46, scene.tag("face_diameter", "d_m|d_ср"))
    parts.force(sketch, (0, _GRIP / 2), UP, None, 20)
    parts.force(sketch, (0, _GRIP / 2), DOWN, None, 20)
    sketch.label(scene.tag("preload", "F_pre|F_зат"), (64, _GRIP / 2), RIGHT, color=LOAD)
    _wrench(sketch, scene, -96)
    if scene.solution:
        _inclined_plane(sketch, scene, -300)
    if scene.solved:
        _shares(sketch, scene, -362)


def _wrench(sketch: Sketch, scene: Scene, y: float) -> None:
    nut, hand = (0.0, y), (112.0 if sketch.bare else 170.0, y)
    head = arc_points(nut, 29, 18, 342)
    sketch.polygon([*head, (hand[0] + 10, y - 7), (hand[0] + 10, y + 7)])
    fasteners.plan(sketch, nut, 19)
    parts.force(sketch, (hand[0], y - 7), DOWN, scene.tag("wrench_force", "F_w|F_раб"), 40)
    parts.moment(sketch, nut, 39, 160, 50, None)
    sketch.label(scene.tag("tightening_torque", "T"), (28, y + 34), RIGHT, color=LOAD)
    parts.dimension(sketch, nut, hand, -36, scene.tag("wrench", "L"))


def _inclined_plane(sketch: Sketch, scene: Scene, y: float) -> None:
    """The angles are drawn larger than they are."""
    start, slope = (-64.0, y), bearing(_SLOPE)
    end = along(start, slope, 250)
    sketch.polygon([start, end, (end[0], y)])
    parts.dimension(sketch, start, (end[0], y), -24, template("π·{d}", d=Notation("d_2")))
    parts.dimension(sketch, (end[0], y), end, -12, Notation("P_h"))
    sketch.line(*arc_points(start, 130, 0, _SLOPE), pen=THIN)
    sketch.label(scene.tag("lead_angle", "ψ"), along(start, bearing(_SLOPE / 2), 132), RIGHT)
    seat, normal = along(start, slope, 120), bearing(90 + _SLOPE)
    low = [along(seat, slope, side * 18) for side in (-1, 1)]
    sketch.polygon([*low, *(along(corner, normal, 18) for corner in low[::-1])], DARK_METAL)
    centre, tilted = along(seat, normal, 9), bearing(90 + _SLOPE + _RUB)
    parts.force(sketch, along(centre, UP, 10), DOWN, None, 50, pushes=True)
    sketch.label(Notation("F_pre|F_зат"), along(centre, UP, 50), RIGHT, color=LOAD)
    parts.force(sketch, along(centre, LEFT, 18), RIGHT, Notation("F_t"), 44, pushes=True)
    sketch.line(centre, along(centre, normal, 66), pen=THIN)
    parts.arrow(sketch, centre, along(centre, tilted, 62), REACTION)
    sketch.line(*arc_points(centre, 46, 90 + _SLOPE, 90 + _SLOPE + _RUB), pen=THIN)
    sketch.label(scene.tag("friction_angle", "φ′"), along(centre, bearing(90 + _SLOPE + _RUB / 3), 64), bearing(135))


def _shares(sketch: Sketch, scene: Scene, y: float) -> None:
    """How the tightening torque divides between the thread and the nut's face."""
    in_thread, on_face = (scene.size(name, 1) for name in ("thread_torque", "face_torque"))
    left, right = -64, 190
    border = left + (right - left) * in_thread / (in_thread + on_face)
    sketch.box((left, y - 14), (border, y), FILL, THIN.colored(ACCENT), hatch=45)
    sketch.box((border, y - 14), (right, y), DARK_METAL, THIN)
    sketch.label(scene.tag("thread_torque", "T"), (left - 4, y - 14), (0.7, -0.7), color=ACCENT)
    sketch.label(scene.tag("face_torque", "T"), (right + 4, y - 14), (-0.7, -0.7))
