"""A coupling, a gear or a winch in section and from the front, and one of its bolts close up."""

from collections.abc import Sequence

from media.drafting import parts
from media.drafting.sketch import (
    CENTRE,
    DARK_METAL,
    DOWN,
    LEFT,
    LOAD,
    METAL,
    PAPER,
    REACTION,
    RIGHT,
    THIN,
    UP,
    XY,
    Pen,
    Sketch,
    along,
    arc_points,
    left_of,
    unit_vector,
)
from media.sketches.bolts import fasteners
from media.sketches.bolts.fasteners import Bolt
from media.sketches.scene import Scene

_CIRCLE, _DRUM, _SHAFT = 56, 38, 12
_FRONT = (178.0, 0.0)


def draw(sketch: Sketch, scene: Scene) -> None:
    fits = {"both": (False, True), "fitted": (True,)}.get(scene.get("fit"), (False,))
    if sketch.bare and scene.asking == "fit":
        for number, fitted in enumerate(fits):
            _close_up(sketch, (104 * number, 0), fitted, 46)
        return
    outer = {"coupling": _coupling, "gear": _gear, "winch": _winch}[scene.get("scheme")](sketch)
    for side in (1, -1):
        Bolt((-11, side * _CIRCLE), 8, RIGHT).through(sketch, 22, fitted=fits[0])
    if sketch.bare:
        return
    parts.dimension(sketch, (-22, -_CIRCLE), (-22, _CIRCLE), 48, scene.tag("circle", "D_0"))
    _front(sketch, scene, outer)
    if scene.solution or scene.asking in ("thread", "shank", "thickness"):
        for number, fitted in enumerate(fits):
            _loaded_bolt(sketch, scene, (84, -outer - 128 - 158 * number), fitted)


def _both_sides(sketch: Sketch, outline: Sequence[XY], hatch: float | None) -> None:
    for side in (1, -1):
        sketch.polygon([(x, side * y) for x, y in outline], hatch=hatch)


def _shaft(sketch: Sketch, left: float, right: float) -> None:
    sketch.box((left, -_SHAFT), (right, _SHAFT), DARK_METAL)
    parts.axis(sketch, (left - 5, 0), (right + 5, 0))


def _coupling(sketch: Sketch) -> float:
    outer = _CIRCLE + 18
    for way, hatch in ((-1, 45), (1, 135)):
        half = [(0, _SHAFT), (42, _SHAFT), (42, 28), (11, 32), (11, outer), (0, outer)]
        _both_sides(sketch, [(way * x, y) for x, y in half], hatch)
    _shaft(sketch, -56, -1.5)
    _shaft(sketch, 1.5, 56)
    return outer


def _teeth(sketch: Sketch, left: float, right: float, root: float) -> float:
    _both_sides(sketch, [(left, root), (right, root), (right, root + 8), (left, root + 8)], None)
    for side in (1, -1):
        parts.axis(sketch, (left - 4, side * (root + 4)), (right + 4, side * (root + 4)))
    return root + 8


def _gear(sketch: Sketch) -> float:
    hub = [(-28, _SHAFT), (26, _SHAFT), (26, 28), (11, 30), (11, 42), (0, 42), (0, 68), (-11, 68), (-11, 30), (-28, 28)]
    _both_sides(sketch, hub, 45)
    _both_sides(sketch, [(0, 42), (11, 42), (11, 70), (22, 70), (22, 79), (-16, 79), (-16, 68), (0, 68)], 135)
    _shaft(sketch, -46, 46)
    return _teeth(sketch, -16, 22, 79)


def _winch(sketch: Sketch) -> float:
    wheel = [
        (-26, _SHAFT),
        (0, _SHAFT),
        (0, 71),
        (6, 71),
        (6, 79),
        (-22, 79),
        (-22, 71),
        (-11, 71),
        (-11, 28),
        (-26, 26),
    ]
    _both_sides(sketch, wheel, 45)
    sketch.box((0, -30), (62, 30), PAPER)
    drum = [
        (0, 29),
        (56, 29),
        (56, _SHAFT),
        (68, _SHAFT),
        (68, 50),
        (62, 50),
        (62, _DRUM),
        (11, _DRUM),
        (11, 68),
        (0, 68),
    ]
    _both_sides(sketch, drum, 135)
    for x in (42, 50, 58):
        for side in (1, -1):
            sketch.circle((x, side * (_DRUM + 4)), 3.6, PAPER, Pen(1))
    _shaft(sketch, -40, 76)
    return _teeth(sketch, -22, 6, 79)


def _front(sketch: Sketch, scene: Scene, outer: float) -> None:
    x, y = _FRONT
    sketch.circle(_FRONT, outer)
    if scene.get("scheme") != "coupling":
        sketch.line(*arc_points(_FRONT, outer - 4, 0, 360), pen=CENTRE)
    winch = scene.get("scheme") == "winch"
    sketch.circle(_FRONT, _DRUM if winch else 28, METAL)
    if not winch:
        sketch.circle(_FRONT, _SHAFT, DARK_METAL, hatch=45)
    count = round(scene.size("bolts", 6))
    places = fasteners.ring(sketch, _FRONT, _CIRCLE, count)
    if scene.solution and count <= 12:
        # The bolts hold the part back, against the torque.
        for place in places:
            tangent = left_of(unit_vector(_FRONT, place))
            parts.arrow(sketch, along(place, tangent, 8), along(place, tangent, 26), REACTION, 1.4)
    sketch.line((x, y + _CIRCLE + 7), (x, y + outer + 8), pen=THIN)
    sketch.label(scene.tag("bolts", "z"), (x, y + outer + 8), UP)
    if winch:
        rope = (x + _DRUM, y - outer - 2)
        sketch.line((x + _DRUM, y), rope, pen=Pen(2.2))
        parts.arrow(sketch, rope, along(rope, DOWN, 26))
        sketch.label(scene.tag("pull", "F_t"), along(rope, DOWN, 18), LEFT, color=LOAD)
        parts.dimension(sketch, (x - _DRUM, y), (x + _DRUM, y), 0, scene.tag("drum", "D"))
        return
    parts.moment(sketch, _FRONT, outer + 9, -55, -125, None)
    below = (x, y - outer - 11)
    if scene.has("power") and not scene.term("torque"):
        sketch.label(scene.tag("power", "P"), below, DOWN, color=LOAD)
        sketch.label(scene.tag("speed", "ω"), along(below, DOWN, 22), DOWN, color=LOAD)
    else:
        sketch.label(scene.tag("torque", "T"), below, DOWN, color=LOAD)


def _close_up(sketch: Sketch, centre: XY, fitted: bool, reach: float) -> Bolt:
    x, y = centre
    sketch.box((x - reach, y - 20), (x + reach - 12, y), hatch=45)
    sketch.box((x - reach + 12, y), (x + reach, y + 20), hatch=135)
    bolt = Bolt((x, y - 20), 16)
    bolt.through(sketch, 40, fitted=fitted, gap=4)
    return bolt


def _loaded_bolt(sketch: Sketch, scene: Scene, centre: XY, fitted: bool) -> None:
    (x, y), reach = centre, 56
    bolt = _close_up(sketch, centre, fitted, reach)
    shear = scene.tag("capacity" if fitted and scene.get("find") == "torque" else "bolt_shear", "F_1")
    parts.force(sketch, (x - reach, y - 10), LEFT, None, 32)
    parts.force(sketch, (x + reach, y + 10), RIGHT, None, 32)
    sketch.label(shear, (x + reach + 2, y + 24), RIGHT, color=LOAD)
    name = "fitted_thread" if fitted and scene.get("fit") == "both" else "thread"
    if scene.get("size_from") != "shank":
        parts.callout(sketch, bolt.at(-6, 59), (x - 34, y + 50), fasteners.thread_tag(scene, name))
    if fitted:
        parts.callout(sketch, (x + 7, y - 8), (x + 44, y - 40), scene.tag("shank", "d_0"))
        if scene.has("thickness"):
            corner = x - reach + 12
            parts.dimension(sketch, (corner, y), (corner, y + 20), 58, scene.tag("thickness", "δ"))
    else:
        bolt.stretch(sketch, 40, 26, REACTION)
        sketch.label(scene.tag("preload", "F_pre|F_зат"), (x + 4, y - 48), RIGHT, color=REACTION)
