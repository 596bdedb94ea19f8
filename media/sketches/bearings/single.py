"""One bearing with its loads."""

from media.drafting import parts
from media.drafting.sketch import ACCENT, DOWN, INK, LEFT, LOAD, RIGHT, UP, XY, Sketch
from media.sketches.bearings import sections
from media.sketches.scene import Scene


def _load_tag(scene: Scene, name: str, symbol: str) -> object:
    return scene.tag("force_allowable", f"[{symbol}]") if scene.get("find") == "force" else scene.tag(name, symbol)


def _figures(sketch: Sketch, scene: Scene, top: XY) -> None:
    """The rating and the life, under the drawing."""
    rating = next((name for name in ("table_rating", "rating", "rating_required") if scene.term(name)), None)
    tags = [scene.tag(rating, "C")] if rating else [scene.tag("rating", "C")] if scene.asking == "rating" else []
    if scene.term("life"):
        tags.append(scene.tag("life", "L_10h"))
    elif scene.has("required_life"):
        tags.append(scene.tag("required_life", ""))
    for number, tag in enumerate(tags):
        sketch.label(tag, (top[0], top[1] - 24 * number), DOWN, color=ACCENT if scene.solved else INK)


def loaded(sketch: Sketch, scene: Scene) -> None:
    kind = scene.get("bearing").kind if scene.get("bearing") else scene.get("kind")
    if kind == "thrust":
        thrust(sketch, scene)
        return
    bore, size = 30, 42
    half, outer = size / 2, bore + size
    sketch.box((-96, -bore - 9), (-half, bore + 9))
    sketch.box((-half, -bore), (half + 8, bore))
    sections.radial(sketch, kind, 0, bore, size, inwards=-1)
    parts.ground(sketch, (half + 14, outer), (-half - 14, outer))
    parts.ground(sketch, (-half - 14, -outer), (half + 14, -outer))
    parts.axis(sketch, (-104, 0), (half + 18, 0))
    parts.force(sketch, (0, 0), UP, None, bore + size + 44)
    sketch.label(_load_tag(scene, "radial", "R_r"), (0, outer + 44), UP, color=LOAD)
    if scene.has("axial"):
        parts.force(sketch, (half + 8, 0), RIGHT, None, 52)
        sketch.label(scene.tag("axial", "R_a"), (half + 16, 12), (1, 1), UP, color=LOAD)
    parts.moment(sketch, (-70, 0), 13, 110, -110, None, squash=4, color=INK)
    sketch.label(scene.tag("speed", "n"), (-44, 58), (-1, 1), LEFT)
    parts.callout(sketch, (half - 4, -outer + 6), (half + 34, -outer + 22), sections.number_tag(scene))
    _figures(sketch, scene, (0, -outer - 18))


def thrust(sketch: Sketch, scene: Scene) -> None:
    bore, size, shaft, top = 30, 36, 46, 112
    outer = bore + size
    for side in (1, -1):
        seat = [(bore + 8, -26), (outer + 22, -26), (outer + 22, 12), (outer, 12), (outer, 0), (bore + 8, 0)]
        sketch.polygon([(side * x, y) for x, y in seat], hatch=45)
    sections.thrust(sketch, bore, size)
    sketch.box((-bore, 8), (bore, size))
    sketch.box((-shaft, size), (shaft, top))
    parts.axis(sketch, (0, -30), (0, top + 6))
    parts.force(sketch, (0, top), DOWN, _load_tag(scene, "axial", "F_a"), 44, pushes=True)
    parts.moment(sketch, (0, 84), shaft + 16, 160, 380, None, squash=0.25, color=INK)
    sketch.label(scene.tag("speed", "n"), (shaft + 18, 84), RIGHT)
    parts.callout(sketch, (-outer + 6, size - 5), (-outer - 20, size + 20), sections.number_tag(scene))
    sized = scene.has("bore") or scene.has("bearing")
    if sized:
        parts.dimension(sketch, (-bore, 8), (bore, 8), -62, sections.bore_tag(scene))
    _figures(sketch, scene, (0, -66 if sized else -40))
