"""A tightened bolt with the metal that it compresses, and the diagram of the forces in the bolt and the joint."""

from media.drafting import parts
from media.drafting.sketch import (
    ACCENT,
    DOWN,
    HIDDEN,
    INK,
    LEFT,
    LOAD,
    REACTION,
    RIGHT,
    THIN,
    UP,
    Pen,
    Sketch,
    between,
)
from media.sketches.bolts import fasteners
from media.sketches.scene import Scene, clamp
from solvers.core.phrase import Notation, _

_SIZE = 24
_GRIP = 76
_COMPRESSED = "#cfe2f8"
_GUIDE = Pen(0.6, dashes=HIDDEN.dashes)


def draw(sketch: Sketch, scene: Scene) -> None:
    sleeve = scene.get("parts") == "sleeve"
    half, seat, middle = 36 if sleeve else 84, _SIZE, _GRIP / 2
    if sleeve:
        sketch.box((-half, 0), (half, _GRIP), _COMPRESSED, hatch=45)
    else:
        fasteners.plates(sketch, -half, half, (0, middle, _GRIP))
        for end, hatch in ((0, 45), (_GRIP, 135)):
            cone = [(-seat, end), (seat, end), (seat + middle / 2, middle), (-seat - middle / 2, middle)]
            sketch.polygon(cone, _COMPRESSED, Pen(1.1, ACCENT), hatch)
    if scene.has("gasket") and not sketch.bare and scene.asking != "threaded":
        sketch.box((-half, middle - 3), (half, middle + 3), INK, THIN)
        parts.dimension(sketch, (half, middle - 3), (half, middle + 3), -12, scene.tag("gasket", "δ"))
    fasteners.Bolt((0, 0), _SIZE).through(sketch, _GRIP)
    loaded = scene.has("force")
    for x in (-half + 5, half - 5) if loaded and not sketch.bare else ():
        parts.force(sketch, (x, _GRIP), UP, None, 30)
        parts.force(sketch, (x, 0), DOWN, None, 30)
    if sketch.bare:
        return
    if loaded:
        sketch.label(scene.tag("force", "F"), (half, _GRIP + 26), RIGHT, color=LOAD)
    _sizes(sketch, scene, half)
    if scene.solved and scene.term("opening_force"):
        _diagram(sketch, scene, sketch.bounds()[1] - 232)


def _sizes(sketch: Sketch, scene: Scene, half: float) -> None:
    if not scene.has("grip"):
        parts.callout(sketch, (0, 20), (half + 14, 14), scene.tag("bolt_compliance", "λ"))
        parts.callout(sketch, (30, _GRIP - 20), (half + 14, _GRIP - 16), scene.tag("parts_compliance", "λ"))
        return
    parts.dimension(sketch, (-half, 0), (-half, _GRIP), 14, scene.tag("grip", "l"))
    parts.callout(sketch, (-6, _GRIP + 29), (-22, _GRIP + 46), fasteners.thread_tag(scene))
    if scene.has("sleeve"):
        parts.dimension(sketch, (-half, 0), (half, 0), -58, scene.tag("sleeve", "D"))
    else:
        parts.dimension(sketch, (-_SIZE, 0), (_SIZE, 0), -46, scene.tag("seat", "D"))
    if scene.asking == "threaded":
        parts.dimension(sketch, (12, _GRIP - 0.9 * _SIZE), (12, _GRIP), 2 - half - 14, scene.tag("threaded", "l"))


def _diagram(sketch: Sketch, scene: Scene, zero: float) -> None:
    """The bolt's line rises to the preload; from there the parts' line falls to where they come apart."""
    χ, tight, F = (scene.size(name, 1) for name in ("chi", "preload", "force"))
    opening = tight / (1 - χ)
    left, width, height = -130.0, 210, 160
    per_newton = height / max(opening, F)
    # With a very small or very large χ one of the lines would stand upright.
    apart = left + width * clamp(opening / max(opening, F), 0.4, 1)
    origin, tightened = (left, zero), (left + (apart - left) * clamp(1 - χ, 0.12, 0.88), zero + tight * per_newton)
    opened = (apart, zero + opening * per_newton)
    for tip, name, side in (((left, zero + height + 22), "F", RIGHT), ((left + width + 30, zero), "Δl", RIGHT)):
        parts.arrow(sketch, origin, tip, INK, 1)
        sketch.label(Notation(name), tip, side)
    sketch.line(origin, tightened, opened, pen=Pen(2, ACCENT))
    sketch.line(tightened, (apart, zero), pen=Pen(2, REACTION))
    sketch.line((left, tightened[1]), tightened, pen=_GUIDE)
    sketch.line(opened, (apart, zero), pen=_GUIDE)
    sketch.label(scene.tag("preload", "F"), (left, tightened[1]), (0.7, 0.7), size=15)
    if opening < F:
        in_bolt, in_joint = (left + width, zero + F * per_newton), (left + width, zero)
        sketch.line(opened, in_bolt, pen=Pen(2, ACCENT))
    else:
        in_bolt, in_joint = (between(tightened, end, F / opening) for end in (opened, (apart, zero)))
    middle = between(in_bolt, in_joint)
    for end in (in_bolt, in_joint):
        parts.arrow(sketch, middle, end, LOAD, 1.6)
    edge = left + width + 8
    labels = [(in_bolt, "bolt_force", ACCENT), (middle, "force", LOAD), (in_joint, "residual_force", REACTION)]
    step = max(22, in_bolt[1] - middle[1])
    lowest = max(zero + 16, middle[1] - step)
    for row, (spot, name, color) in zip((2, 1, 0), labels, strict=True):
        if term := scene.term(name):
            shelf = (edge, min(lowest + row * step, max(spot[1], lowest + row * 22)))
            sketch.line(spot, shelf, pen=Pen(0.6, color))
            sketch.label(term, shelf, RIGHT, color=color, size=15)
    parts.point(sketch, opened, None)
    sketch.label(scene.tag("opening_force", "F"), opened, (-0.7, 0.7), UP, size=15)
    sketch.label(_("bolt"), between(origin, tightened, 0.45), (0.7, -0.7), LEFT, color=ACCENT, size=15)
    sketch.label(_("parts"), between(tightened, (apart, zero), 0.75), (-0.7, -0.7), color=REACTION, size=15)
