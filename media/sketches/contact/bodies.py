"""Two bodies in contact, and the contact enlarged: its pressure and the depth of the largest shear."""

import math

from media.drafting import parts
from media.drafting.sketch import (
    DARK_METAL,
    DOWN,
    INK,
    LEFT,
    LOAD,
    METAL,
    RIGHT,
    THIN,
    UP,
    XY,
    Pen,
    Sketch,
    along,
    arc_points,
    bearing,
)
from media.sketches.scene import Scene, clamp

_RADIUS = 42
_PRESSURE_FILL = "#fbe9e7"


def cylinders(sketch: Sketch, scene: Scene) -> None:
    """The end view, with the side view next to it."""
    bottom = _end_view(sketch, scene)
    if sketch.bare and scene.asking:
        return
    left, right = 128, 188
    sketch.box(
        (left - 10, max(bottom, -34) if scene.get("contact") != "external" else bottom), (right + 10, 0), DARK_METAL
    )
    sketch.box((left, 0), (right, 2 * _RADIUS))
    parts.axis(sketch, (left - 8, _RADIUS), (right + 8, _RADIUS))
    sketch.line((left, 0), (right, 0), pen=Pen(3, LOAD))
    parts.dimension(sketch, (left, 2 * _RADIUS), (right, 2 * _RADIUS), 14, scene.tag("length", "l"))
    _enlarged(sketch, scene, (50, bottom - 120), "half_width", 0.78)


def balls(sketch: Sketch, scene: Scene) -> None:
    bottom = _end_view(sketch, scene)
    sketch.line(*arc_points((0, _RADIUS), _RADIUS - 8, 20, 70), pen=THIN)
    sketch.line(*arc_points((0, _RADIUS), _RADIUS - 14, 30, 60), pen=THIN)
    _enlarged(sketch, scene, (0, bottom - 120), "contact_radius", 0.48)


def _end_view(sketch: Sketch, scene: Scene) -> float:
    """The contact is at the origin. Returns the lowest point."""
    contact, by_diameter = scene.get("contact"), scene.get("sizes") == "diameters"
    size = "diameter" if by_diameter else "radius"
    ratio = scene.size(f"{size}_2", 1) / scene.size(f"{size}_1", 1) if scene.has(f"{size}_1") else 1.4
    bottom = -24.0
    if contact == "flat":
        sketch.box((-84, bottom), (84, 0), DARK_METAL)
    elif contact == "external":
        second = _RADIUS * clamp(ratio, 0.75, 1.3)
        bottom = -2 * second
        sketch.circle((0, -second), second, DARK_METAL)
        _size(sketch, scene, 2, (0, -second), second, 205)
    else:
        second = _RADIUS * clamp(ratio, 1.7, 2.3)
        seat = arc_points((0, second), second, 212, 328)
        sketch.polygon([*seat, (seat[-1][0], bottom), (seat[0][0], bottom)], DARK_METAL)
        rim, inwards = along((0, second), bearing(222), second), bearing(42)
        if not sketch.bare:
            parts.arrow(sketch, along(rim, inwards, -34), rim, INK, 0.9)
        sketch.label(_size_tag(scene, 2), along(rim, inwards, -34), LEFT, DOWN)
    sketch.circle((0, _RADIUS), _RADIUS)
    _size(sketch, scene, 1, (0, _RADIUS), _RADIUS, 155)
    parts.axis(sketch, (0, bottom - 6), (0, 2 * _RADIUS))
    parts.force(sketch, (0, 2 * _RADIUS), DOWN, scene.tag("force", "F"), 36, pushes=True)
    sketch.circle((0, 0), 2.5, LOAD, None)
    return bottom


def _by_diameter(scene: Scene, index: int) -> bool:
    return scene.get("sizes") == "diameters" or (index == 1 and scene.get("find") == "diameter")


def _size_tag(scene: Scene, index: int) -> object:
    if _by_diameter(scene, index):
        return scene.tag(f"diameter_{index}", f"d_{index}")
    return scene.tag(f"radius_{index}", f"ρ_{index}")


def _size(sketch: Sketch, scene: Scene, index: int, centre: XY, radius: float, angle: float) -> None:
    if sketch.bare:
        return
    outwards = bearing(angle)
    rim, beyond = along(centre, outwards, radius), along(centre, outwards, radius + 12)
    start = along(centre, outwards, -radius) if _by_diameter(scene, index) else centre
    sketch.line(start, beyond, pen=THIN)
    parts.arrowhead(sketch, rim, outwards)
    if start != centre:
        parts.arrowhead(sketch, start, bearing(angle + 180))
    sketch.label(_size_tag(scene, index), beyond, LEFT, UP)


def _enlarged(sketch: Sketch, scene: Scene, middle: XY, size: str, depth: float) -> None:
    if sketch.bare or not scene.solution:
        return
    (x, y), a, peak = middle, 70, 66
    sketch.box((x - 170, y - 88), (x + 170, y), METAL, None)
    sketch.line((x - 170, y), (x + 170, y))
    sketch.polygon(arc_points(middle, a, 0, 180, peak / a), _PRESSURE_FILL, Pen(1.4, LOAD))
    for step in range(-3, 4):
        share = step / 3.8
        parts.arrow(sketch, (x + a * share, y + peak * math.sqrt(1 - share**2)), (x + a * share, y), LOAD, 1.1)
    sketch.label(scene.tag("stress", "σ_H"), (x, y + peak), UP, color=LOAD)
    spot = (x, y - a * depth)
    sketch.strokes([((x, y), (x, y - 80)), ((x + a, y), (x + a, y - 24))])
    sketch.line((x, y - 18), (x + a + 10, y - 18), pen=THIN)
    parts.arrowhead(sketch, (x, y - 18), LEFT)
    parts.arrowhead(sketch, (x + a, y - 18), RIGHT)
    sketch.label(scene.tag(size, "a"), (x + a + 10, y - 18), RIGHT)
    parts.dimension(sketch, spot, middle, 34, scene.tag("shear_depth", "z"), upright=True)
    parts.critical_point(sketch, spot, scene.tag("shear_stress", "τ_max"), bearing(-30), RIGHT)
