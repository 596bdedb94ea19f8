"""A strip or an angle lapped onto a gusset."""

from media.drafting import parts
from media.drafting.sketch import DARK_METAL, DOWN, HIDDEN, LEFT, LOAD, RIGHT, THIN, UP, Sketch, Tag
from media.sketches.scene import Scene, clamp
from solvers.core.phrase import Notation, template


def _gusset(sketch: Sketch, left: float, right: float, half: float) -> None:
    sketch.polygon([(left, -half - 14), (right, -half), (right, half), (left, half + 14)], DARK_METAL)
    parts.ground(sketch, (left, half + 20), (left, -half - 20))


def strip(sketch: Sketch, scene: Scene) -> None:
    layout = scene.get("layout")
    flanks, frontal = layout in ("flank", "combined"), layout != "flank"
    ratio = scene.size("length", 80) / scene.size("width", 100) if flanks else 0.7
    half = clamp(50 / ratio, 22, 42)
    lap = clamp(2 * half * ratio, 44, 110)
    end = lap + 80
    _gusset(sketch, -44, lap, half + 22)
    sketch.box((0, -half), (end, half))
    parts.axis(sketch, (-10, 0), (end + 6, 0))
    if layout == "two_frontal":
        parts.weld_marks(sketch, (lap, half), (lap, -half), pen=HIDDEN)
    else:
        sketch.line((lap, half), (lap, -half), pen=HIDDEN)
    if frontal:
        parts.weld_marks(sketch, (0, -half), (0, half), 8 if sketch.bare else 6)
    if flanks:
        parts.weld_marks(sketch, (0, half), (lap, half), 8 if sketch.bare else 6)
        parts.weld_marks(sketch, (lap, -half), (0, -half), 8 if sketch.bare else 6)
        parts.dimension(sketch, (0, half), (lap, half), 44, scene.tag("length", "l"))
    parts.dimension(
        sketch, (end - 26, -half), (end - 26, half), 0, scene.tag_if_present("width", "b"), upright=half < 30 or None
    )

    below = half + 38
    if scene.has("offset"):
        centre = lap / 2 if flanks or layout == "two_frontal" else 0
        centre = lap**2 / (2 * lap + 2 * half) if layout == "combined" else centre
        parts.point(sketch, (centre, 0), Notation("C"))
        parts.force(sketch, (end, half), DOWN, scene.tag("force", "F"), pushes=True)
        sketch.strokes([((centre, 0), (centre, -half))])
        parts.dimension(sketch, (centre, -half), (end, -half), -58, scene.tag("offset", "e"))
        below += 26
    elif scene.has("force"):
        parts.force(sketch, (end, 0), RIGHT, scene.tag("force", "F"), 56)
    if scene.has("moment"):
        parts.moment(sketch, (end - 36, 0), 54, 40, -40, None)
        sketch.label(scene.tag("moment", "T"), (end + 30, -40), DOWN, color=LOAD)
    if scene.solved:
        parts.critical_point(
            sketch, (0 if frontal else lap, half), scene.critical(), (0.8, 0.6) if not frontal else (0.7, -0.7)
        )
    if not sketch.bare:
        _side_view(sketch, scene, layout, lap, end, -below - 30)


def _side_view(sketch: Sketch, scene: Scene, layout: str, lap: float, end: float, y: float) -> None:
    thickness = 13
    sketch.box((-44, y - thickness), (lap, y), DARK_METAL, hatch=135)
    sketch.box((0, y), (end, y + thickness), hatch=None if layout == "flank" else 45)
    if layout == "flank":
        parts.weld_marks(sketch, (0, y), (lap, y), 10)
        parts.dimension(sketch, (0, y), (0, y + 10), 16, scene.tag("leg", "k"))
    else:
        parts.fillet(sketch, (0, y), -thickness, thickness)
        parts.dimension(sketch, (-thickness, y), (0, y), -thickness - 14, scene.tag("leg", "k"))
    if layout == "two_frontal":
        parts.fillet(sketch, (lap, y), thickness, -thickness)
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
    parts.weld_marks(sketch, (0, top), (heel, top))
    parts.weld_marks(sketch, (toe, bottom), (0, bottom))
    if scene.get("frontal") == "yes":
        parts.weld_marks(sketch, (0, bottom), (0, top))
    parts.force(sketch, (end, centroid), RIGHT, scene.tag("force", "F"), 60)
    parts.dimension(sketch, (0, top), (heel, top), 42, scene.tag("heel", "l_1"))
    parts.dimension(sketch, (0, bottom), (toe, bottom), -56, scene.tag("toe", "l_2"))
    if scene.solved:
        parts.critical_point(sketch, (heel, top), scene.critical(), (0.8, 0.6))
    if not sketch.bare:
        _angle_section(sketch, scene, (105, -178), width, flange, top - centroid)


def _angle_section(sketch: Sketch, scene: Scene, origin: tuple[float, float], b: float, d: float, z0: float) -> None:
    """The section across the joint, with the heel on the left."""
    x, y = origin[0] - b / 2, origin[1]
    sketch.box((x - 34, y - 10), (x + b + 34, y), DARK_METAL, hatch=135)
    sketch.polygon([(x, y), (x + b, y), (x + b, y + d), (x + d, y + d), (x + d, y + b), (x, y + b)], hatch=45)
    parts.fillet(sketch, (x, y), -d, d)
    parts.fillet(sketch, (x + b, y), d, d)
    parts.axis(sketch, (x + z0, y - 14), (x + z0, y + b + 4))
    parts.dimension(sketch, (x, y), (x + b, y), -38, scene.tag("width", "b"))
    parts.dimension(sketch, (x, y + b), (x + z0, y + b), 10, None)
    parts.dimension(sketch, (x + z0, y + b - 14), (x, y + b - 14), 0, scene.tag("centroid", "z_0"))
    parts.callout(sketch, (x - d / 2, y + d / 2), (x - 30, y + 20), scene.tag("leg", "k"))
    chosen = scene.solution and scene.term("width") and scene.solution.results.get("angle")
    size = scene.get("angle").title if "angle" in scene.numbered and scene.get("angle") else chosen
    name = Notation(f"{size}|{size.replace('.', ',')}".replace("x", "×")) if chosen else size
    sketch.line((x + b - 12, y + d), (x + b + 4, y + 26), pen=THIN)
    tag = Tag(
        template("∟ {size}", size=name or template("{b}×{d}", b=Notation("b"), d=Notation("d"))),
        scene.asking == "angle",
    )
    sketch.label(tag, (x + b + 4, y + 26), RIGHT, UP, LEFT)
