"""Butt joints of strips and of pipes."""

from media.drafting import parts
from media.drafting.sketch import DOWN, INK, LEFT, LOAD, PAPER, RIGHT, THIN, UP, XY, Sketch, along, bearing
from media.sketches.scene import Scene, clamp
from solvers.subjects.welds.butt import Edge


def _groove(sketch: Sketch, root: float, face: float) -> None:
    """The weld in section: a V from its root to its bulging face."""
    bulge = 2.5 if face > root else -2.5
    sketch.polygon([(-1.5, root), (1.5, root), (8, face), (4, face + bulge), (-4, face + bulge), (-8, face)], INK, THIN)


def _end_forces(sketch: Sketch, scene: Scene, reach: float) -> None:
    pushes = scene.get("sense") == "compression"
    parts.force(sketch, (-reach, 0), RIGHT if pushes else LEFT, None, 44, pushes=pushes)
    parts.force(sketch, (reach, 0), LEFT if pushes else RIGHT, scene.tag("force", "F"), 44, pushes=pushes)


def _end_moments(sketch: Sketch, centre: XY, radius: float, sweep: float, tag: object) -> None:
    """A pair that stretches the upper edge."""
    parts.moment(sketch, (-centre[0], centre[1]), radius, 180 - sweep, 180 + sweep, None)
    parts.moment(sketch, centre, radius, sweep, -sweep, None)
    sketch.label(tag, along(along(centre, bearing(-sweep), radius), DOWN, 6), (1, -0.6), DOWN, color=LOAD)


def strips(sketch: Sketch, scene: Scene) -> None:
    reach, half = 96, 46
    slant = 26 if scene.get("seam") == "oblique" else 0
    top, bottom = (slant, half), (-slant, -half)
    marks = 8 if sketch.bare else 4
    sketch.box((-reach, -half), (reach, half))
    parts.axis(sketch, (-reach - 6, 0), (reach + 6, 0))
    parts.weld_marks(sketch, bottom, top, marks)
    parts.weld_marks(sketch, top, bottom, marks)
    parts.dimension(sketch, (-reach + 12, half), (-reach + 12, -half), 0, scene.tag("width", "b"), upright=True)
    if scene.has("force"):
        _end_forces(sketch, scene, reach)
    if scene.has("moment"):
        _end_moments(sketch, (reach - 34, 0), 56, 38, scene.tag("moment", "M"))
    if scene.solved and scene.solution:
        bent = scene.has("moment")
        stretched = scene.solution.figure_of(Edge) is Edge.STRETCHED or not bent
        parts.critical_point(sketch, top if stretched else bottom, scene.critical(), UP if stretched else DOWN)
    if sketch.bare:
        return

    thickness = clamp(2 * half * scene.size("thickness", 10) / scene.size("width", 100), 9, 24)
    upper = -half - 56
    lower = upper - thickness
    sketch.box((-reach, lower), (0, upper), hatch=45)
    sketch.box((0, lower), (reach, upper), hatch=135)
    _groove(sketch, lower, upper)
    bent_flat = scene.has("moment_out")
    parts.dimension(sketch, (-reach, lower), (-reach, upper), 36 if bent_flat else 14, scene.tag("thickness", "δ"))
    if bent_flat:
        _end_moments(sketch, (reach - 8, (lower + upper) / 2), 28, 52, scene.tag("moment_out", "M_1"))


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
