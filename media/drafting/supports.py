"""The supports of a lying beam, as schemes show them."""

from media.drafting import parts
from media.drafting.sketch import PAPER, XY, Pen, Sketch

DEPTH = 28
"""How far below the beam a hinged support reaches."""
_PEN = Pen(1.2)


def hinge(sketch: Sketch, at: XY, *, rolls: bool) -> None:
    x, y = at
    base = y - (17 if rolls else DEPTH - 5)
    sketch.polygon([(x, y - 4), (x + 8, base), (x - 8, base)], PAPER, _PEN)
    sketch.circle((x, y - 4), 2.8, PAPER, _PEN)
    for side in (-4.5, 4.5) if rolls else ():
        sketch.circle((x + side, base - 2.9), 2.6, PAPER, Pen(1))
    parts.ground(sketch, (x - 12, y - DEPTH + 5), (x + 12, y - DEPTH + 5), 5)


def wall(sketch: Sketch, at: XY, *, on_left: bool) -> None:
    x, y = at
    half = 20 if on_left else -20
    parts.ground(sketch, (x, y + half), (x, y - half))
