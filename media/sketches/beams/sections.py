"""A beam's cross-section with its sizes."""

from media.drafting import parts
from media.drafting.sketch import DOWN, PAPER, XY, Sketch
from media.sketches.scene import Scene, clamp

HALF_HEIGHT = 34


def draw(sketch: Sketch, scene: Scene, centre: XY, caption: object = None) -> None:
    kind, (x, y), half = scene.get("section"), centre, HALF_HEIGHT
    if kind in ("ibeam", "channel"):
        reach, flange, web = (19, 6, 2.2) if kind == "ibeam" else (14, 6, 2.2)
        back = [(-web, half - flange - 1), (-reach, half - flange + 1)] if kind == "ibeam" else []
        root = web if back else 2 * web - reach
        top = [*back, (-reach, half), (reach, half), (reach, half - flange + 1), (root, half - flange - 1)]
        outline = [*top, *((dx, -dy) for dx, dy in reversed(top))]
        sketch.polygon([(x + dx, y + dy) for dx, dy in outline], hatch=45)
        reach_x = float(reach)
    elif kind == "rectangle":
        ratio = scene.size("height_ratio", scene.size("height", 2) / scene.size("width", 1))
        reach_x = clamp(half / ratio, 8, 60)
        sketch.box((x - reach_x, y - half), (x + reach_x, y + half), hatch=45)
        parts.dimension(sketch, (x - reach_x, y - half), (x + reach_x, y - half), -26, scene.tag("width", "b"))
        _height(sketch, (x + reach_x, y), half, -20, scene.tag("height", "h"))
    else:
        reach_x = half
        sketch.circle(centre, half, hatch=45)
        outer = "outer_diameter" if scene.has("outer_diameter") else "diameter"
        _height(sketch, centre, half, -half - 20, scene.tag(outer, "D" if kind == "ring" else "d"))
        if kind == "ring":
            bore = half * clamp(scene.size("bore_ratio", scene.size("bore", 0.8) / scene.size(outer, 1)), 0.2, 0.88)
            sketch.circle(centre, bore, PAPER)
            _height(sketch, centre, bore, half + 20, scene.tag("bore", "d"))
    parts.axis(sketch, (x - reach_x - 8, y), (x + reach_x + 8, y))
    sketch.label(caption, (x, y - half - 3), DOWN)


def _height(sketch: Sketch, middle: XY, half: float, offset: float, tag: object) -> None:
    x, y = middle
    parts.dimension(sketch, (x, y - half), (x, y + half), offset, tag, upright=True)
