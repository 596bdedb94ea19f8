"""A tee joint: the elevation in the plane of bending, and the section from above."""

import math

from media.drafting import parts
from media.drafting.sketch import (
    DARK_METAL,
    DOWN,
    INK,
    LEFT,
    LOAD,
    METAL,
    PAPER,
    RIGHT,
    THIN,
    UP,
    XY,
    Sketch,
    along,
    bearing,
)
from media.sketches.scene import Scene, clamp

_HEIGHT = 112
_PLAN_Y = -122


def draw(sketch: Sketch, scene: Scene) -> None:
    if sketch.bare and scene.asking == "weld":
        _close_up(sketch, scene.get("weld"))
        return
    shape = scene.get("section")
    along_name, across_name = {
        "plate": ("width", "thickness"),
        "square": ("side", "side"),
        "rectangular": ("height", "width"),
        "round": ("diameter", "diameter"),
    }[shape.partition("_")[0]]
    ratio = clamp(scene.size(across_name, 10 if shape == "plate" else 100) / scene.size(along_name, 100), 0.16, 2)
    half = 42 / max(ratio, 1)
    wall = clamp(2 * half * scene.size("wall", 10) / scene.size(along_name, 100), 7, 0.6 * half * min(ratio, 1))
    hollow = wall if shape.endswith("tube") else None
    if sketch.bare and scene.asking == "section":
        _plan(sketch, scene, half, half * ratio, hollow, (along_name, across_name))
        return
    _elevation(sketch, scene, half, hollow)
    if not sketch.bare:
        _plan(sketch, scene, half, half * ratio, hollow, (along_name, across_name))


def _close_up(sketch: Sketch, weld: str) -> None:
    """A wall in section: with fillets beside it, or bevelled and fused through."""
    sketch.box((-66, -24), (66, 0), DARK_METAL, hatch=135)
    sketch.box((-18, 0), (18, 76), hatch=45)
    for side in (1, -1):
        if weld == "fillet":
            parts.fillet(sketch, (side * 18, 0), side * 26, 26)
        else:
            sketch.polygon([(0, 0), (side * 22, 0), (side * 22, 12), (side * 18, 24), (0, 3)], INK, THIN)


def _elevation(sketch: Sketch, scene: Scene, half: float, wall: float | None) -> None:
    sketch.box((-half - 44, -14), (half + 44, 0), DARK_METAL, hatch=135)
    sketch.box((-half, 0), (half, _HEIGHT), PAPER if wall else METAL)
    for side in (1, -1):
        if wall:
            sketch.box((side * half, 0), (side * (half - wall), _HEIGHT), hatch=45)
        if scene.get("weld") == "fillet":
            parts.fillet(sketch, (side * half, 0), side * 12, 12)
        elif wall:
            sketch.polygon(
                [(side * (half - wall), 0), (side * (half + 2), 0), (side * (half + 2), 8), (side * half, 14)],
                INK,
                THIN,
            )
    if scene.get("weld") == "butt" and not wall:
        sketch.polygon([(-half - 2, 0), (half + 2, 0), (half, 7), (-half, 7)], INK, THIN)
    if scene.get("section") == "plate" and scene.get("weld") == "fillet" and not sketch.bare:
        sketch.box((-half - 13, 0.8), (-half - 0.8, 13), PAPER, None)
        sketch.box((half + 0.8, 0.8), (half + 13, 13), PAPER, None)
        parts.weld_marks(sketch, (-half, 0), (half, 0), 12)
    parts.axis(sketch, (0, -20), (0, _HEIGHT + 6))
    if scene.get("weld") == "fillet":
        parts.dimension(sketch, (half, 0), (half, 12), -56, scene.tag("leg", "k"))
    _loads(sketch, scene, half)


def _loads(sketch: Sketch, scene: Scene, half: float) -> None:
    if scene.has("force"):
        pushes = scene.get("sense") == "compression"
        parts.force(sketch, (0, _HEIGHT), DOWN if pushes else UP, scene.tag("force", "F"), 52, pushes=pushes)
    if scene.has("shear"):
        level = _HEIGHT - 14 if scene.has("arm") else 30
        parts.force(sketch, (-half, level), RIGHT, scene.tag("shear", "Q"), 56, pushes=True)
        if scene.has("arm"):
            parts.dimension(sketch, (-half - 36, 0), (-half - 36, level), 0, scene.tag("arm", "l"))
    if scene.has("moment"):
        parts.moment(sketch, (0, _HEIGHT - 34), 58, 130, 50, None)
        sketch.label(scene.tag("moment", "M"), (42, _HEIGHT + 14), RIGHT, color=LOAD)
    if scene.has("torque"):
        parts.moment(sketch, (0, 64), half + 18, 140, 325, None, squash=0.24)
        sketch.label(scene.tag("torque", "T"), (half + 10, 60), RIGHT, color=LOAD)


def _plan(sketch: Sketch, scene: Scene, half: float, across: float, wall: float | None, names: tuple[str, str]) -> None:
    y, shape, welded = _PLAN_Y + 42 - across, scene.get("section"), scene.get("weld") == "fillet"
    corners = [(-half, y + across), (half, y + across), (half, y - across), (-half, y - across)]
    if shape.startswith("round"):
        sketch.circle((0, y), half, hatch=45)
        if wall:
            sketch.circle((0, y), half - wall, PAPER)
        if welded:
            parts.weld_ring(sketch, (0, y), half)
    else:
        sketch.polygon(corners, hatch=45)
        if wall:
            sketch.box((-half + wall, y - across + wall), (half - wall, y + across - wall), PAPER)
        if welded and shape == "plate":
            parts.weld_marks(sketch, corners[0], corners[1])
            parts.weld_marks(sketch, corners[2], corners[3])
        elif welded:
            parts.weld_outline(sketch, corners)
    parts.axis(sketch, (-half - 12, y), (half + 12, y))
    parts.axis(sketch, (0, y - across - 12), (0, y + across + 12))
    symbols = {"width": "b", "thickness": "δ", "side": "a", "height": "h", "diameter": "D"}
    start = y if shape.startswith("round") else y - across
    parts.dimension(
        sketch, (-half, start), (half, start), y - across - 36 - start, scene.tag(names[0], symbols[names[0]])
    )
    if names[0] != names[1]:
        parts.dimension(sketch, corners[2], corners[1], -34, scene.tag_if_present(names[1], symbols[names[1]]))
    if wall:
        parts.dimension(sketch, (-half, y), (-half + wall, y), across + 20, scene.tag_if_present("wall", "δ"))
    if scene.solved:
        at = _critical(scene, half, across, y)
        parts.critical_point(sketch, at, scene.critical(), RIGHT if at[0] > 1 else LEFT)


def _critical(scene: Scene, half: float, across: float, y: float) -> XY:
    """Bending stretches the left side. On the lower side torsion acts the same way as the transverse force."""
    bent = scene.has("moment") or scene.has("arm")
    pushed = bent and scene.get("sense") == "compression"
    side = 1 if pushed else -1
    if scene.get("section").startswith("round"):
        found = scene.solution and scene.solution.terms.get("critical_angle")
        turn = (
            math.degrees(found.value) if found else 90 if scene.has("torque") and scene.has("shear") and not bent else 0
        )
        return along((0, y), bearing(-turn if pushed else 180 + turn), half)
    if scene.get("weld") == "butt" and scene.has("torque"):
        # Torsion of a solid section peaks in the middle of a long side; bending, at the edge.
        return (side * half, y) if bent or across > half else (0, y - across)
    return side * half, y - across
