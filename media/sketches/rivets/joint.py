"""A riveted joint in section and from above, or the pattern of a group."""

import math

from media.drafting import parts
from media.drafting.sketch import DARK_METAL, DOWN, HIDDEN, LEFT, LOAD, PAPER, RIGHT, THIN, UP, Pen, Sketch, Tag
from media.sketches import pattern
from media.sketches.rivets import failures
from media.sketches.scene import Scene
from solvers.core.phrase import _, template
from solvers.mechanics.sharing.shear import Shear
from solvers.subjects.rivets.inputs import PATTERN

_REACH = 112
_THICKNESS = 11
_MOST_ACROSS = 5


def draw(sketch: Sketch, scene: Scene) -> None:
    if sketch.bare and scene.asking == "joint":
        _section(sketch, scene, _rows(scene, 1), 0)
    elif scene.get("loading") == "offset":
        _group(sketch, scene)
    else:
        _seam(sketch, scene)


def _group(sketch: Sketch, scene: Scene) -> None:
    holes = PATTERN.positions(scene.case.values)
    if sketch.bare and scene.asking == "loading":
        sketch.box((0, -14), (190, 14))
        parts.arrow(sketch, (176, 0), (176, -70), weight=3)
    pattern.scheme(sketch, scene, holes)
    if sketch.bare:
        return
    shared = scene.solution and scene.solution.figure_of(Shear)
    if shared and scene.term(shared.force.name):
        pattern.forces(sketch, holes, shared, sketch.bounds()[1] - 20)
    _section(sketch, scene, _rows(scene, 1), sketch.bounds()[1] - 76, pulled=False)


def _seam(sketch: Sketch, scene: Scene) -> None:
    count = round(scene.size("rivets", 2 * scene.size("per_row", 2)))
    per_row = round(scene.size("per_row", count if count < 4 else math.ceil(count / 2)))
    row_count = math.ceil(count / per_row)
    rows = _rows(scene, min(row_count, 4 if scene.get("joint") == "lap" else 3))
    across = min(per_row, _MOST_ACROSS)
    half = max(34, 12 * across, 22 * min(across, 3))
    end = max(rows) + 20
    if scene.get("joint") == "lap":
        sketch.box((-end, -half), (_REACH, half))
        sketch.box((-_REACH, -half), (end, half), DARK_METAL)
        sketch.line((-end, -half), (-end, half), pen=HIDDEN)
    else:
        sketch.box((-_REACH, -half), (_REACH, half))
        sketch.box((-end, -half), (end, half), DARK_METAL)
        sketch.line((0, -half), (0, half), pen=HIDDEN)
    pitch = 2 * half / across
    # The row nearest to the butt, or to the end of the upper plate, may be a short one.
    short_row = min(rows, key=abs) if scene.get("joint") != "lap" else rows[-1]
    for x in rows:
        is_short = x == short_row or (scene.get("joint") != "lap" and x == -short_row)
        in_row = min(count - per_row * (row_count - 1), across) if is_short else across
        for y in (pitch * (n - (in_row - 1) / 2) for n in range(in_row)):
            sketch.circle((x, y), 6.5, PAPER)
            sketch.strokes([((x - 9.5, y), (x + 9.5, y)), ((x, y - 9.5), (x, y + 9.5))], Pen(0.5))
    parts.force(sketch, (-_REACH, 0), LEFT, None, 36)
    parts.force(sketch, (_REACH, 0), RIGHT, None, 36)
    if sketch.bare:
        return
    sketch.label(scene.tag("force", "F"), (_REACH + 2, 6), (0.7, 0.7), color=LOAD)
    if scene.has("per_row"):
        parts.dimension(sketch, (-_REACH, -half), (-_REACH, half), 46, scene.tag("width", "b"))
        parts.dimension(sketch, (rows[-1], half), (end, half), 14, scene.tag("edge", "e"))
        if across > 1:
            _pitch(sketch, scene, rows[0], half - pitch / 2, pitch)
    counts = [scene.tag("rivets", "z"), scene.tag_if_present("per_row", "m")]
    text = template("{counts}", counts=[tag.text for tag in counts if tag])
    drawn_rows = len(rows) if scene.get("joint") == "lap" else len(rows) // 2
    if drawn_rows < row_count or across < per_row:
        text = _("{counts} (not all are shown)", counts=text)
    sketch.label(Tag(text, scene.asking in ("rivets", "per_row")), (0, -half - 2), DOWN)
    _section(sketch, scene, rows, -half - 86)
    if scene.solution:
        failures.draw(sketch, scene, sketch.bounds()[1] - 50)


def _pitch(sketch: Sketch, scene: Scene, x: float, top: float, pitch: float) -> None:
    """The dimension stands on the free end of the plate, and its label above the plate."""
    line = -_REACH + 14
    parts.dimension(sketch, (x - 10, top - pitch), (x - 10, top), x - 10 - line, Tag(""))
    sketch.line((line, top), (line, top + pitch / 2 + 8), pen=THIN)
    sketch.label(scene.tag("pitch", "t"), (line, top + pitch / 2 + 8), UP)


def _rows(scene: Scene, count: int) -> list[float]:
    """Where the rows stand along the force; a butt joint has them on both sides."""
    if scene.get("joint") == "lap":
        return [34 * (n - (count - 1) / 2) for n in range(count)]
    side = [18.0 + (30 if count < 3 else 24) * n for n in range(count)]
    return [*(-x for x in reversed(side)), *side]


def _section(sketch: Sketch, scene: Scene, rows: list[float], y: float, pulled: bool = True) -> None:
    joint, δ, end = scene.get("joint"), _THICKNESS, max(rows) + 20
    reach = 74 if sketch.bare else _REACH
    top, bottom, left_level = y + δ, y - δ, y - δ / 2
    sketch.box((-end if joint == "lap" else 0.5, bottom), (reach, y), hatch=135)
    if joint == "lap":
        sketch.box((-reach, y), (end, top), hatch=45)
        left_level = y + δ / 2
    else:
        sketch.box((-reach, bottom), (-0.5, y), hatch=135)
        cover = δ if joint == "one_cover" else 0.7 * δ
        top = y + cover
        sketch.box((-end, y), (end, top), hatch=45)
        if joint == "two_covers":
            sketch.box((-end, bottom - cover), (end, bottom), hatch=45)
            bottom -= cover
    for x in rows:
        failures.rivet(sketch, x, bottom, top)
    if pulled:
        length = 20 if sketch.bare else 36
        parts.force(sketch, (-reach, left_level), LEFT, None, length)
        parts.force(sketch, (reach, y - δ / 2), RIGHT, None, length)
    x = rows[0]
    parts.dimension(sketch, (x - 5.5, top), (x + 5.5, top), 17, scene.tag("diameter", "d"))
    if scene.has("thickness"):
        parts.dimension(sketch, (reach - 6, y - δ), (reach - 6, y), 0, Tag(""))
        sketch.label(scene.tag("thickness", "δ"), (reach - 6, y + 12), UP, (0.7, 0.7))
    if scene.has("thickness_2"):
        x = -reach + 6 if joint == "lap" else -end + 4
        parts.dimension(sketch, (x, y), (x, top), 0, Tag(""))
        sketch.label(scene.tag("thickness_2", "δ_2"), (x, top + 12), (-0.7, 0.7), LEFT)
