"""A screw jack in section."""

from media.drafting import parts
from media.drafting.sketch import DARK_METAL, DOWN, LOAD, PAPER, UP, XY, Pen, Sketch, Tag
from media.sketches.scene import Scene
from solvers.core.phrase import Notation
from solvers.subjects.jack.screw import Screw

_BRONZE = "#f3dfb8"
_ROOT, _CREST, _PITCH = 17, 23, 12
_NUT, _COLLAR, _NUT_HEIGHT, _COLLAR_HEIGHT = 38, 52, 72, 18
_HEAD, _FOOT, _BASE = 96, -108, -140


def _mirrored(points: list[XY]) -> list[list[XY]]:
    return [points, [(-x, y) for x, y in points]]


def _thread_tag(scene: Scene) -> Tag:
    solved = scene.solution if scene.revealed is None or "thread" in scene.revealed else None
    thread = (scene.get("thread") if "thread" in scene.numbered else None) or (
        solved and solved.figure_of(Screw).thread
    )
    return Tag(thread.title) if thread else Tag(Notation("Tr d×P"), stressed=scene.asking == "thread")


def _screw(sketch: Sketch) -> None:
    def flank(side: int, shift: float) -> list[XY]:
        corners = ((_ROOT, 0), (_CREST, 1.6), (_CREST, 6), (_ROOT, 7.6))
        turns = range(_FOOT, _HEAD - _PITCH, _PITCH)
        teeth = [(side * x, y + shift + rise) for y in turns for x, rise in corners]
        return [(side * _ROOT, _FOOT), *teeth, (side * _ROOT, _HEAD)]

    sketch.polygon([*flank(-1, 0), *reversed(flank(1, _PITCH / 2))], pen=Pen(1.2))
    crests = [y + rise for y in range(_FOOT, _HEAD - _PITCH, _PITCH) for rise in (1.6, 6)]
    sketch.strokes([((-_CREST, y), (_CREST, y + _PITCH / 2)) for y in crests], Pen(0.5))


def draw(sketch: Sketch, scene: Scene) -> None:
    seat, bottom = -_COLLAR_HEIGHT, -_NUT_HEIGHT
    body: list[XY] = [(_NUT, seat), (58, seat), (58, bottom), (72, _BASE + 12), (92, _BASE + 12), (92, _BASE)]
    for side in _mirrored([*body, (60, _BASE), (46, bottom - 8), (_NUT, bottom - 8)]):
        sketch.polygon(side, DARK_METAL, hatch=135)
    nut: list[XY] = [(_ROOT, 0), (_COLLAR, 0), (_COLLAR, seat), (_NUT, seat), (_NUT, bottom), (_ROOT, bottom)]
    for side in _mirrored(nut):
        sketch.polygon(side, _BRONZE, hatch=45)
    parts.ground(sketch, (-104, _BASE), (104, _BASE))
    _screw(sketch)
    grip, top = _HEAD + 15, _HEAD + 30
    sketch.box((-46, grip - 4), (150, grip + 4), PAPER)
    sketch.box((-29, _HEAD), (29, top))
    sketch.polygon([(-29, top), (29, top), (42, top + 20), (-42, top + 20)], DARK_METAL)
    parts.axis(sketch, (0, _FOOT - 8), (0, top + 24))
    load = scene.tag("force_allowable", "[F]") if scene.get("find") == "force" else scene.tag("force", "F")
    parts.force(sketch, (0, top + 20), DOWN, load, 42, pushes=True)
    if sketch.bare:
        return

    if scene.has("handle"):
        # The hand pushes at right angles to the page.
        sketch.circle((142, grip), 7, PAPER, Pen(1.5, LOAD))
        sketch.strokes([((137, grip - dy), (147, grip + dy)) for dy in (5, -5)], Pen(1.5, LOAD))
        sketch.label(scene.tag("handle_force", "F_h|F_р"), (132, grip + 10), UP, color=LOAD)
        parts.dimension(sketch, (0, grip - 8), (142, grip - 8), -34, scene.tag("handle", "L_h|L_р"))
    parts.callout(sketch, (_CREST, 38), (56, 46), _thread_tag(scene))
    parts.dimension(sketch, (-_NUT, bottom), (-_NUT, 0), 66, scene.tag("nut_height", "H"))
    if scene.has("lift"):
        parts.dimension(sketch, (-_NUT, 0), (-_NUT, _HEAD), 66, scene.tag("lift", "l_0"))
    designing = scene.get("find") == "size"
    if designing or scene.has("collar_height"):
        parts.dimension(sketch, (_COLLAR, seat), (_COLLAR, 0), -28, scene.tag("collar_height", "a"))
    sizes = (("nut_diameter", "D", _NUT, bottom, -178), ("collar_diameter", "D_1", _COLLAR, seat, -206))
    for name, symbol, half, start, level in sizes:
        if designing or scene.has(name):
            parts.dimension(sketch, (-half, start), (half, start), level - start, scene.tag(name, symbol))
