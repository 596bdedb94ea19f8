"""A group of bolts: its plan, its side views under tilting loads, the force on each bolt and the joint's pressure."""

from collections.abc import Sequence

from media.drafting import parts
from media.drafting.sketch import ACCENT, DOWN, LEFT, LOAD, PAPER, RIGHT, UP, Pen, Sketch
from media.sketches import pattern
from media.sketches.bolts import fasteners, pressure
from media.sketches.scene import Scene
from solvers.core.composites import Position
from solvers.core.phrase import Notation
from solvers.subjects.bolts.group import PATTERN, Loaded

_FACE_INPUTS = ("face_width", "face_height", "face_outer", "face_inner")
_PLATE = 12


def draw(sketch: Sketch, scene: Scene) -> None:
    if scene.asking == "fit" and sketch.bare:
        fasteners.plates(sketch, -46, 46, (0, 22, 44))
        fasteners.Bolt((0, 0), 20).through(sketch, 44, fitted=scene.get("fit") == "fitted")
        return
    holes = PATTERN.positions(scene.case.values)
    if sketch.bare and scene.asking is None:
        _thumbnail(sketch)
        return
    view = pattern.scheme(sketch, scene, holes)
    if sketch.bare:
        return
    about_x = scene.has("moment_x") or (scene.has("overhang") and scene.has("force_y"))
    about_y = scene.has("moment_y") or (scene.has("overhang") and scene.has("force_x"))
    axes = [axis for axis, tilted in ((1, about_x), (0, about_y)) if tilted] or ([0] if scene.has("force_z") else [])
    for axis in axes:
        _side(sketch, scene, view, axis, with_pull=axis == axes[0])
    if scene.asking in _FACE_INPUTS:
        _face(sketch, scene)
    if scene.solved and scene.solution:
        _results(sketch, scene, scene.solution.figure_of(Loaded), holes, view)


def _thumbnail(sketch: Sketch) -> None:
    sketch.polygon([(-60, -52), (-60, 52), (50, 52), (104, 12), (104, -12), (50, -52)])
    for x in (-34, 26):
        for y in (-28, 28):
            fasteners.plan(sketch, (x, y), 13)
    parts.force(sketch, (88, 0), DOWN, None, 62)


def _side(sketch: Sketch, scene: Scene, view: pattern.View, axis: int, with_pull: bool) -> None:
    """The joint seen along the other axis, so that this one points to the right."""
    name, other = ("x", "y") if axis == 0 else ("y", "x")
    places = sorted({round(spot[axis]) for spot in view.spots})
    half = max(-places[0], places[-1], 40) + 22
    overhung = scene.has("overhang") and scene.has(f"force_{name}")
    pulled, tilted = with_pull and scene.has("force_z"), scene.has(f"moment_{other}")
    post = 52 if overhung else 28
    level = sketch.bounds()[1] - 34 - post - (44 if pulled else 30 if tilted else 12)
    parts.ground(sketch, (-half - 8, level), (half + 8, level))
    sketch.box((-half, level), (half, level + _PLATE))
    sketch.box((-7, level + _PLATE), (7, level + post))
    for x in places if len(places) <= 7 else (places[0], places[-1]):
        bolt = fasteners.Bolt((x, level), 7)
        bolt.shank(sketch, -7, bolt.tip(_PLATE), 4)
        bolt.nut(sketch, _PLATE)
    parts.arrow(sketch, (half + 8, level), (half + 34, level), pattern.GREY, 0.9)
    sketch.label(Notation(name), (half + 34, level), RIGHT, color=pattern.GREY)
    top = (0, level + post)
    if pulled:
        pushes = pattern.is_negative(scene, "force_z")
        parts.force(sketch, top, DOWN if pushes else UP, scene.tag("force_z", "F_z"), 42, pushes=pushes)
    if overhung:
        way = LEFT if pattern.is_negative(scene, f"force_{name}") else RIGHT
        parts.force(sketch, top, way, Notation(f"F_{name}"), 56)
        edge = half + 8 if way == LEFT else -half - 8
        parts.dimension(sketch, (edge, level), (edge, top[1]), 0, scene.tag("overhang", "h"))
        sketch.line((edge, top[1]), top, pen=Pen(0.7))
    if tilted:
        start, end = (150, 30) if pattern.is_negative(scene, f"moment_{other}") else (30, 150)
        parts.moment(sketch, (0, top[1] - 4), 26, start, end, None)
        tag = scene.tag(f"moment_{other}", f"M_{other}")
        sketch.label(tag, (24, top[1] + 20), RIGHT, others=[((-24, top[1] + 20), LEFT)], color=LOAD)


def _face(sketch: Sketch, scene: Scene) -> None:
    y = sketch.bounds()[1] - 70
    if scene.has("face_outer"):
        sketch.circle((0, y), 46, hatch=45)
        sketch.circle((0, y), 24, PAPER)
        parts.dimension(sketch, (0, y - 46), (0, y + 46), 60, scene.tag("face_outer", "D"))
        parts.dimension(sketch, (0, y - 24), (0, y + 24), -60, scene.tag("face_inner", "d"))
        return
    sketch.box((-56, y - 36), (56, y + 36), hatch=45)
    parts.dimension(sketch, (-56, y - 36), (56, y - 36), -26, scene.tag("face_width", "B"))
    parts.dimension(sketch, (56, y - 36), (56, y + 36), -14, scene.tag("face_height", "H"))


def _results(sketch: Sketch, scene: Scene, figure: Loaded, holes: Sequence[Position], view: pattern.View) -> None:
    if figure.pulled is not None:
        spot = view.spots[figure.pulled]
        sketch.circle(spot, view.radius + 4, None, Pen(1.6, ACCENT))
        above = view.box(22)[3] + 22
        sketch.line((spot[0], spot[1] + view.radius + 4), (spot[0], above), pen=Pen(0.7, ACCENT))
        sketch.label(scene.tag("bolt_load", "F"), (spot[0], above), UP, color=ACCENT)
    if figure.pressure:
        # It stands under the last side view, whose axis points to the right.
        lifted = RIGHT if figure.tilt > 0 else LEFT
        top = sketch.bounds()[1] - 24
        pressure.diagrams(sketch, figure.pressure, [(-80, 80)], top, with_parts=False, lifted=lifted)
    if figure.shear:
        pattern.forces(sketch, holes, figure.shear, sketch.bounds()[1] - 10)
