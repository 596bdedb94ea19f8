"""Pictures for the questions on welds, bolts and rivets."""

from media.drafting import parts
from media.drafting.sketch import DARK_METAL, INK, LEFT, RIGHT, THIN, Sketch, arc_points
from media.sketches.bolts.fasteners import Bolt, plates
from media.sketches.questions.marks import number
from solvers.core.phrase import Notation

_F = Notation("F")


def fillet_section(sketch: Sketch) -> None:
    leg = 110
    sketch.box((-110, -30), (190, 0), hatch=45)
    sketch.box((-110, 0), (0, leg), hatch=135)
    sketch.polygon([(0, 0), (leg, 0), (0, leg)], DARK_METAL)
    parts.dimension(sketch, (0, 0), (leg, 0), -52, "")
    parts.dimension(sketch, (0, 0), (leg / 2, leg / 2), 0, "")
    number(sketch, 1, (leg / 2, -70))
    number(sketch, 2, (105, 75), (36, 36))


def weld_directions(sketch: Sketch) -> None:
    sketch.box((-120, -62), (50, 62))
    sketch.box((-50, -32), (120, 32))
    parts.weld_marks(sketch, (-50, 32), (50, 32))
    parts.weld_marks(sketch, (50, -32), (-50, -32))
    parts.weld_marks(sketch, (-50, -32), (-50, 32))
    parts.force(sketch, (120, 0), RIGHT, _F)
    parts.force(sketch, (-120, 0), LEFT, _F)
    number(sketch, 1, (25, 86), (0, 38))
    number(sketch, 2, (-85, 86), (-56, 14))


def joint_types(sketch: Sketch) -> None:
    sketch.polygon([(-175, 0), (-127, 0), (-134, 16), (-175, 16)], hatch=45)
    sketch.polygon([(-75, 0), (-123, 0), (-116, 16), (-75, 16)], hatch=135)
    sketch.polygon([(-127, 0), (-123, 0), (-116, 16), (-121, 19), (-129, 19), (-134, 16)], INK, THIN)
    sketch.box((-52, 0), (20, 16), hatch=45)
    sketch.box((-20, 16), (52, 32), hatch=135)
    parts.fillet(sketch, (-20, 16), -15, 15)
    parts.fillet(sketch, (20, 16), 15, -15)
    sketch.box((75, 0), (175, 16), hatch=45)
    sketch.box((117, 16), (133, 86), hatch=135)
    parts.fillet(sketch, (117, 16), -15, 15)
    parts.fillet(sketch, (133, 16), 15, 15)
    for value, x in enumerate((-125, 0, 125), 1):
        number(sketch, value, (x, -26))


def angle_welds(sketch: Sketch) -> None:
    """The welds are drawn equal: their lengths are the question."""
    sketch.box((-170, -58), (-30, 58))
    sketch.box((-130, -32), (50, 32))
    sketch.line((-130, 23), (50, 23))
    parts.weld_marks(sketch, (-130, 32), (-30, 32))
    parts.weld_marks(sketch, (-30, -32), (-130, -32))
    parts.force(sketch, (50, 13), RIGHT, _F)
    sketch.polygon([(115, -32), (124, -32), (124, 23), (179, 23), (179, 32), (115, 32)], hatch=45)
    number(sketch, 1, (-50, 82), (-75, 38))
    number(sketch, 2, (-50, -82), (-75, -38))


def thread_profile(sketch: Sketch) -> None:
    pitch, outer, inner, left, turns = 40, 72, 50, -165, 4
    # The basic metric profile: a crest of P/8, a root of P/4.
    tooth = [(0, inner), (1 / 8, inner), (7 / 16, outer), (9 / 16, outer), (7 / 8, inner), (1, inner)]
    top = [(left + (turn + x) * pitch, y) for turn in range(turns) for x, y in tooth]
    # The opposite side is half a turn on.
    shifted = [(left + (turn + x - 0.5) * pitch, -y) for turn in range(turns + 1) for x, y in tooth]
    right = left + turns * pitch
    bottom = [(left, -outer), *((x, y) for x, y in shifted if left < x < right), (right, -outer)]
    sketch.polygon([*top, *reversed(bottom)], hatch=45)
    parts.axis(sketch, (left - 8, 0), (right + 8, 0))
    middle = outer - 0.6 * (outer - inner)
    for side in (1, -1):
        parts.axis(sketch, (left - 8, side * middle), (right, side * middle))
    for value, radius, x in ((3, inner, 35), (2, middle, 85), (1, outer, 135)):
        sketch.strokes([((right - pitch / 2, side * radius), (x + 4, side * radius)) for side in (1, -1)])
        parts.dimension(sketch, (x, -radius), (x, radius), 0, "")
        number(sketch, value, (x + 18, 0))
    crest = left + (1 + 7 / 16) * pitch
    parts.dimension(sketch, (crest, outer), (crest + pitch, outer), 18, "")
    number(sketch, 4, (crest + pitch / 2, outer + 38))


def bolt_fits(sketch: Sketch) -> None:
    for value, x in enumerate((-95, 95), 1):
        plates(sketch, x - 50, x + 50, (0, 30, 60))
        Bolt((x, 0), 22).through(sketch, 60, fitted=value == 2, gap=5)
        parts.force(sketch, (x - 50, 15), LEFT, _F, 26)
        parts.force(sketch, (x + 50, 45), RIGHT, _F, 26)
        number(sketch, value, (x, -42))


def _rivet(sketch: Sketch, x: float, low: float, high: float) -> None:
    head = [(x + dx, high + dy) for dx, dy in arc_points((0, 0), 16, 0, 180, 0.7)]
    other = [(x + dx, low + dy) for dx, dy in arc_points((0, 0), 16, 180, 360, 0.7)]
    sketch.polygon([*head, (x - 9, high), (x - 9, low), *other, (x + 9, low), (x + 9, high)], DARK_METAL)
    parts.axis(sketch, (x, low - 16), (x, high + 16))


def rivet_planes(sketch: Sketch) -> None:
    sketch.box((-105, 100), (40, 116), hatch=45)
    sketch.box((-40, 116), (105, 132), hatch=135)
    _rivet(sketch, 0, 100, 132)
    for left, right in ((-105, -1), (1, 105)):
        sketch.box((left, 0), (right, 18), hatch=45)
    for low in (-12, 18):
        sketch.box((-75, low), (75, low + 12), hatch=135)
    for x in (-38, 38):
        _rivet(sketch, x, -12, 30)
    for value, left, right in ((1, 108, 124), (2, 9, 9)):
        parts.force(sketch, (-105, left), LEFT, None, 36)
        parts.force(sketch, (105, right), RIGHT, None, 36)
        number(sketch, value, (-170, left))
