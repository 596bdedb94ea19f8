"""Butt joints of strips and of pipes."""

from media.drafting import parts
from media.drafting.sketch import DOWN, INK, LEFT, PAPER, RIGHT, THIN, UP, Sketch, between
from media.sketches.scene import Scene, clamp


def _groove(sketch: Sketch, root: float, face: float) -> None:
    """The weld in section: a V from its root to its bulging face."""
    bulge = 2.5 if face > root else -2.5
    sketch.polygon([(-1.5, root), (1.5, root), (8, face), (4, face + bulge), (-4, face + bulge), (-8, face)], INK, THIN)


def _end_forces(sketch: Sketch, scene: Scene, reach: float) -> None:
    pushes = scene.get("sense") == "compression"
    parts.force(sketch, (-reach, 0), RIGHT if pushes else LEFT, None, 44, pushes=pushes)
    parts.force(sketch, (reach, 0), LEFT if pushes else RIGHT, scene.tag("force", "F"), 44, pushes=pushes)


def strips(sketch: Sketch, scene: Scene) -> None:
    reach, half = 96, 46
    slant = 26 if scene.get("seam") == "oblique" else 0
    top, bottom = (slant, half), (-slant, -half)
    sketch.box((-reach, -half), (reach, half))
    parts.axis(sketch, (-reach - 6, 0), (reach + 6, 0))
    parts.weld_marks(sketch, bottom, top, 4)
    parts.weld_marks(sketch, top, bottom, 4)
    parts.dimension(sketch, (-52, -half), (-52, half), 0, scene.tag("width", "b"))
    if scene.has("force"):
        _end_forces(sketch, scene, reach)
    if scene.has("moment"):
        parts.moment(sketch, (-reach + 50, 0), 66, 135, 225, None)
        parts.moment(sketch, (reach - 50, 0), 66, 45, -45, None)
        sketch.label(scene.tag("moment", "M"), (reach + 20, -half), DOWN, color=parts.LOAD)
    if scene.solved and scene.solution:
        bent = scene.has("moment")
        stretched = scene.solution.figure == "stretched" or not bent
        parts.critical_point(sketch, top if stretched else bottom, scene.critical(), UP if stretched else DOWN)
    if sketch.bare:
        return

    thickness = clamp(2 * half * scene.size("thickness", 10) / scene.size("width", 100), 9, 24)
    upper = -half - 52
    lower = upper - thickness
    sketch.box((-reach, lower), (0, upper), hatch=45)
    sketch.box((0, lower), (reach, upper), hatch=135)
    _groove(sketch, lower, upper)
    parts.dimension(sketch, (-reach, lower), (-reach, upper), 12, scene.tag("thickness", "δ"))
    if scene.has("moment_out"):
        middle = between((0, lower), (0, upper))[1]
        parts.moment(sketch, (-reach + 52, middle), 26, 125, 235, None)
        parts.moment(sketch, (reach - 8, middle), 26, 55, -55, None)
        sketch.label(scene.tag("moment_out", "M_1"), (reach + 10, middle - 24), DOWN, color=parts.LOAD)


def pipes(sketch: Sketch, scene: Scene) -> None:
    reach, outer = 96, 56
    inner = outer - clamp(2 * outer * scene.size("wall", 5) / scene.size("diameter", 100), 10, 44)
    sketch.box((-reach, -inner), (reach, inner), PAPER)
    sketch.line((0, -inner), (0, inner))
    for side in (1, -1):
        sketch.box((-reach, side * inner), (0, side * outer), hatch=45)
        sketch.box((0, side * inner), (reach, side * outer), hatch=135)
        _groove(sketch, side * inner, side * outer)
    parts.axis(sketch, (-reach - 6, 0), (reach + 6, 0))
    _end_forces(sketch, scene, reach + 4)
    parts.dimension(sketch, (-reach, -outer), (-reach, outer), 58, scene.tag("diameter", "D"))
    parts.dimension(sketch, (reach, -outer), (reach, -inner), -14, scene.tag("wall", "S"))
    if scene.solved:
        parts.critical_point(sketch, (13, (outer + inner) / 2), scene.critical(), UP)
