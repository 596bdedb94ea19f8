"""The four ways in which a riveted seam fails, each with its stress or the force that it allows."""

from collections.abc import Callable
from itertools import pairwise

from media.drafting import parts
from media.drafting.sketch import DARK_METAL, DOWN, INK, LOAD, PAPER, UP, XY, Pen, Sketch, arc_points
from media.sketches.scene import Scene
from solvers.core.phrase import Phrase, _, template
from solvers.core.quantities import Amount
from solvers.core.solution import Check
from solvers.subjects.rivets.shank import Thinner

_BREAK = Pen(2.2, LOAD)
_SHANK = 5.5


def rivet(sketch: Sketch, x: float, bottom: float, top: float) -> None:
    """In a section a rivet is drawn whole, with no hatching."""
    sketch.box((x - _SHANK, bottom), (x + _SHANK, top), PAPER)
    _head(sketch, (x, top), 0)
    _head(sketch, (x, bottom), 180)


def _head(sketch: Sketch, seat: XY, start: float) -> None:
    sketch.polygon(arc_points(seat, 9.5, start, start + 180, 0.72), PAPER)


def _sheared(sketch: Sketch, x: float, y: float) -> None:
    for side, hatch in ((1, 45), (-1, 135)):
        centre = x - 3 * side
        sketch.box((centre - 46 * side, y), (centre + 24 * side, y + 12 * side), hatch=hatch)
        sketch.box((centre - _SHANK, y), (centre + _SHANK, y + 12 * side), PAPER)
        _head(sketch, (centre, y + 12 * side), 0 if side > 0 else 180)
        parts.arrow(sketch, (centre - 46 * side, y + 6 * side), (centre - 66 * side, y + 6 * side), weight=1.4)
    sketch.line((x - 3 - _SHANK, y), (x + 3 + _SHANK, y), pen=Pen(3, LOAD))


def _sheared_twice(sketch: Sketch, x: float, y: float) -> None:
    """The plate is pulled out from between its covers, with the middle of the rivet in it."""
    inner, outer = x - 3, x + 3
    sketch.box((inner - 46, y - 5), (inner + 24, y + 5), hatch=45)
    sketch.box((inner - _SHANK, y - 5), (inner + _SHANK, y + 5), PAPER)
    parts.arrow(sketch, (inner - 46, y), (inner - 66, y), weight=1.4)
    for side in (1, -1):
        near, far = y + 5 * side, y + 13 * side
        sketch.box((outer - 24, near), (outer + 46, far), hatch=135)
        sketch.box((outer - _SHANK, near), (outer + _SHANK, far), PAPER)
        _head(sketch, (outer, far), 0 if side > 0 else 180)
        parts.arrow(sketch, (outer + 46, y + 9 * side), (outer + 66, y + 9 * side), weight=1.4)
        sketch.line((inner - _SHANK, near), (outer + _SHANK, near), pen=Pen(3, LOAD))


def _strip(sketch: Sketch, x: float, y: float) -> None:
    sketch.box((x - 44, y - 20), (x + 44, y + 20))
    parts.arrow(sketch, (x - 44, y), (x - 66, y), weight=1.4)


def _crushed(sketch: Sketch, x: float, y: float) -> None:
    _strip(sketch, x, y)
    sketch.polygon([*arc_points((x + 6, y), 8, 90, 270), *arc_points((x + 15, y), 8, -90, 90)], PAPER)
    sketch.circle((x + 15, y), 8, DARK_METAL)
    sketch.line(*arc_points((x + 15, y), 9.5, -80, 80), pen=Pen(3, LOAD))


def _torn(sketch: Sketch, x: float, y: float) -> None:
    _strip(sketch, x, y)
    sketch.circle((x + 12, y), 8, DARK_METAL)
    for side in (1, -1):
        crack = [(x + 12 + 2 * (-1) ** n * bool(n), y + side * (8 + 3 * n)) for n in range(5)]
        sketch.strokes(list(pairwise(crack)), _BREAK)


def _ploughed(sketch: Sketch, x: float, y: float) -> None:
    _strip(sketch, x, y)
    sketch.polygon([*arc_points((x + 14, y), 8, 90, 270), (x + 45, y - 8), (x + 45, y + 8)], PAPER)
    sketch.box((x + 22, y - 8), (x + 52, y + 8))
    sketch.circle((x + 22, y), 8, DARK_METAL)
    sketch.strokes([((x + 22, y + side), (x + 44, y + side)) for side in (-8, 8)], _BREAK)


_FAILURES: list[tuple[Phrase, Callable[[Sketch, float, float], None], str, str]] = [
    (_("Rivet sheared"), _sheared, "shear_stress", "force_by_shear"),
    (_("Hole crushed"), _crushed, "bearing_stress", "force_by_bearing"),
    (_("Tearing {part}"), _torn, "plate_stress", "force_by_plate"),
    (_("Edge sheared out"), _ploughed, "edge_stress", "force_by_edge"),
]


def draw(sketch: Sketch, scene: Scene, top: float) -> None:
    assert scene.solution
    checks = {entry.actual.name: entry for entry in scene.solution.entries if isinstance(entry, Check)}
    shown = _FAILURES if scene.has("thickness") else _FAILURES[:1]
    for number, (caption, picture, stress, force) in enumerate(shown):
        row, column = divmod(number, 2)
        x, y = (186 * column - 93 if len(shown) > 1 else 0), top - 14 - 96 * row
        twice = picture is _sheared and scene.get("joint") == "two_covers"
        (_sheared_twice if twice else picture)(sketch, x, y)
        sketch.label(caption(part=scene.solution.figure_of(Thinner).part), (x, y + 21), UP, size=15)
        text: object = scene.term(stress) or scene.term(force)
        check = checks.get(stress) if scene.solved else None
        if check:
            # The unit is left off the limit, for want of room.
            limit = Amount(check.limit.value, exact=check.limit.amount.exact)
            relation = "≤" if check.holds else ">"
            text = template("{stress} {relation} {limit}", stress=text, relation=relation, limit=limit)
        sketch.label(text, (x, y - 22), DOWN, color=LOAD if check and not check.holds else INK, size=15)
