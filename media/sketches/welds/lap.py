"""A strip or an angle lapped onto a gusset."""

from media.drafting import parts
from media.drafting.sketch import (
    ACCENT,
    DARK_METAL,
    HIDDEN,
    INK,
    LEFT,
    LOAD,
    OUTLINE,
    RIGHT,
    THIN,
    UP,
    XY,
    Pen,
    Sketch,
    Tag,
    along,
    left_of,
    unit_vector,
)
from media.sketches.scene import Scene, clamp
from solvers.core.phrase import Notation, template


def _gusset(sketch: Sketch, left: float, right: float, half: float) -> None:
    sketch.polygon([(left, -half - 14), (right, -half), (right, half), (left, half + 14)], DARK_METAL)
    parts.ground(sketch, (left, half + 20), (left, -half - 20))


def _weld(sketch: Sketch, start: XY, end: XY, pen: Pen = OUTLINE) -> None:
    """In a thumbnail the strokes would blur, so a weld is a solid bar."""
    if not sketch.bare:
        parts.weld_marks(sketch, start, end, pen=pen)
        return
    outwards = left_of(unit_vector(start, end))
    sketch.polygon([start, end, along(end, outwards, 9), along(start, outwards, 9)], INK, THIN)


def strip(sketch: Sketch, scene: Scene) -> None:
    layout = scene.get("layout")
    flanks, frontal = layout in ("flank", "combined"), layout != "flank"
    ratio = scene.size("length", 80) / scene.size("width", 100) if flanks else 0.7
    half = clamp(50 / ratio, 26, 42)
    lap = clamp(2 * half * ratio, 50, 100)
    end = lap + 92
    _gusset(sketch, -36, lap, half + 22)
    sketch.box((0, -half), (end, half))
    parts.axis(sketch, (-10, 0), (end + 6, 0))
    if layout == "two_frontal":
        _weld(sketch, (lap, half), (lap, -half), HIDDEN)
    else:
        sketch.line((lap, half), (lap, -half), pen=HIDDEN)
    if frontal:
        _weld(sketch, (0, -half), (0, half))
    if flanks:
        _weld(sketch, (0, half), (lap, half))
        _weld(sketch, (lap, -half), (0, -half))
        parts.dimension(sketch, (0, half), (lap, half), 44, scene.tag("length", "l"))
    parts.dimension(sketch, (end - 12, half), (end - 12, -half), 0, scene.tag_if_present("width", "b"), upright=True)

    centre = {"frontal": 0, "combined": lap**2 / (2 * lap + 2 * half)}.get(layout, lap / 2)
    below = half + 42 + _strip_loads(sketch, scene, centre, end, half)
    if scene.solved:
        _critical(sketch, scene, (0 if layout == "frontal" else lap, half), lap)
    if not sketch.bare:
        _side_view(sketch, scene, layout, lap, end, -below - 36)


def _strip_loads(sketch: Sketch, scene: Scene, centre: float, end: float, half: float) -> float:
    """The force and the moment both turn the strip clockwise. Returns the room that they take below it."""
    force, offset, across = scene.tag("force", "F"), scene.has("offset"), scene.get("direction") == "across"
    if offset or across:
        parts.point(sketch, (centre, 0), Notation("C"))
    if across:
        x = end if offset else centre
        if offset:
            parts.dimension(sketch, (centre, 0), (end, 0), -half - 54, scene.tag("offset", "e"))
        parts.arrow(sketch, (x, -half if offset else 0), (x, -half - (42 if offset else 62)))
        sketch.label(force, (x + 4, -half - (34 if offset else 54)), RIGHT, color=LOAD)
    elif offset:
        line = half + 26
        sketch.box((end - 10, half), (end, line + 5))
        parts.force(sketch, (end, line), RIGHT, force, 62)
        parts.dimension(sketch, (end, 0), (end, line), -40, scene.tag("offset", "e"))
    elif scene.has("force"):
        parts.force(sketch, (end, 0), RIGHT, force, 46)
    if scene.has("moment"):
        parts.moment(sketch, (end - 26, 0), 48, 38, -38, None)
        beside = (end + 22, 0) if across or not (offset or scene.has("force")) else (end + 16, -30)
        sketch.label(scene.tag("moment", "T"), beside, RIGHT, color=LOAD)
    return 22 if across else 0


def _critical(sketch: Sketch, scene: Scene, at: XY, gusset_edge: float) -> None:
    """The label stands clear of the gusset."""
    if at[0] >= gusset_edge:
        parts.critical_point(sketch, at, scene.critical(), (0.8, 0.6))
        return
    shelf = (at[0] + 22, at[1] + 44)
    sketch.line(at, shelf, pen=THIN.colored(ACCENT))
    parts.critical_point(sketch, at, None)
    sketch.label(scene.critical(), shelf, RIGHT, color=ACCENT)


def _side_view(sketch: Sketch, scene: Scene, layout: str, lap: float, end: float, y: float) -> None:
    thickness = 14
    sketch.box((-36, y - thickness), (lap, y), DARK_METAL, hatch=135)
    sketch.box((0, y), (end, y + thickness), hatch=None if layout == "flank" else 45)
    if layout == "flank":
        parts.weld_marks(sketch, (0, y), (lap, y), 11)
    else:
        parts.fillet(sketch, (0, y), -thickness, thickness)
    if layout == "two_frontal":
        parts.fillet(sketch, (lap, y), thickness, -thickness)
    parts.dimension(sketch, (0, y), (0, y + (11 if layout == "flank" else thickness)), 48, scene.tag("leg", "k"))
    parts.dimension(sketch, (end, y), (end, y + thickness), -12, scene.tag_if_present("thickness", "δ"))


def angle(sketch: Sketch, scene: Scene) -> None:
    width, flange, edge, end = 60, 9, 150, 200
    centroid = width / 2 - width * scene.size("centroid", 21) / scene.size("width", 75)
    heel, toe = scene.size("heel", 190), scene.size("toe", 80)
    heel, toe = (clamp(edge * each / max(heel, toe), 30, edge) for each in (heel, toe))
    top, bottom = width / 2, -width / 2
    _gusset(sketch, -40, edge, top + 20)
    sketch.box((0, bottom), (end, top))
    sketch.line((0, top - flange), (end, top - flange))
    sketch.line((edge, top), (edge, bottom), pen=HIDDEN)
    parts.axis(sketch, (-10, centroid), (end + 6, centroid))
    _weld(sketch, (0, top), (heel, top))
    _weld(sketch, (toe, bottom), (0, bottom))
    if scene.get("frontal") == "yes":
        _weld(sketch, (0, bottom), (0, top))
    parts.force(sketch, (end, centroid), RIGHT, scene.tag("force", "F"), 60)
    parts.dimension(sketch, (0, top), (heel, top), 42, scene.tag("heel", "l_1"))
    parts.dimension(sketch, (0, bottom), (toe, bottom), -56, scene.tag("toe", "l_2"))
    if scene.solved:
        _critical(sketch, scene, (heel, top), heel)
    if not sketch.bare:
        _angle_section(sketch, scene, (105, -190), width, flange, top - centroid)


def _angle_section(sketch: Sketch, scene: Scene, origin: tuple[float, float], b: float, d: float, z0: float) -> None:
    """The section across the joint, with the heel on the left."""
    x, y = origin[0] - b / 2, origin[1]
    sketch.box((x - 34, y - 10), (x + b + 34, y), DARK_METAL, hatch=135)
    sketch.polygon([(x, y), (x + b, y), (x + b, y + d), (x + d, y + d), (x + d, y + b), (x, y + b)], hatch=45)
    parts.fillet(sketch, (x, y), -d, d)
    parts.fillet(sketch, (x + b, y), d, d)
    parts.axis(sketch, (x + z0, y - 14), (x + z0, y + b + 4))
    parts.dimension(sketch, (x, y), (x + b, y), -38, scene.tag("width", "b"))
    parts.dimension(sketch, (x + z0, y + b), (x, y + b), -10, scene.tag("centroid", "z_0"))
    parts.callout(sketch, (x - d / 2, y + d / 2), (x - 30, y + 20), scene.tag("leg", "k"))
    sketch.line((x + b - 12, y + d), (x + b + 4, y + 26), pen=THIN)
    width, thickness = scene.term("width"), scene.term("thickness")
    size: object = template("{b}×{d}", b=Notation("b"), d=Notation("d"))
    if "angle" in scene.numbered and scene.get("angle"):
        size = scene.get("angle").title
    elif width and thickness:
        size = template("{b}×{d}", b=width.value, d=thickness.value)
    sketch.label(Tag(template("∟ {size}", size=size), scene.asking == "angle"), (x + b + 4, y + 26), RIGHT, UP, LEFT)
