"""The symbols of a kinematic scheme, each drawn about the shaft that enters it."""

from dataclasses import dataclass

from media.drafting import parts
from media.drafting.sketch import ACCENT, METAL, OUTLINE, PAPER, THIN, XY, Pen, Sketch, along

SHAFT = Pen(2, ACCENT)
_CHAIN = Pen(1.3, dashes=(7, 2, 1.5, 2))
_FACE = 7


@dataclass(frozen=True)
class Frame:
    """A point of a shaft, the way the shaft runs, and the side on which the next one lies."""

    origin: XY
    heading: XY
    side: XY

    def __call__(self, forward: float, aside: float = 0) -> XY:
        return along(along(self.origin, self.heading, forward), self.side, aside)


def _keyed(sketch: Sketch, at: XY) -> None:
    """The cross of a wheel that is fixed on its shaft."""
    x, y = at
    sketch.strokes([((x - 3.5, y - 3.5), (x + 3.5, y + 3.5)), ((x - 3.5, y + 3.5), (x + 3.5, y - 3.5))], Pen(1.1))


def _wheel(sketch: Sketch, frame: Frame, centre: float, radius: float) -> None:
    sketch.box(frame(-_FACE, centre - radius), frame(_FACE, centre + radius))
    _keyed(sketch, frame(0, centre))


def parallel(sketch: Sketch, frame: Frame, kind: str | None, distance: float, slows: bool) -> XY:
    """Gears, pulleys or sprockets on parallel shafts. Returns the centre of the driven one."""
    flexible = kind in ("belt", "chain")
    small, large = (0.16 * distance, 0.34 * distance) if flexible else (0.35 * distance, 0.65 * distance)
    driving, driven = (small, large) if slows else (large, small)
    if kind == "belt":
        sketch.box(frame(-3, driving), frame(3, distance - driven), PAPER, Pen(1.1))
    elif kind == "chain":
        sketch.line(frame(0, driving), frame(0, distance - driven), pen=_CHAIN)
    _wheel(sketch, frame, 0, driving)
    _wheel(sketch, frame, distance, driven)
    return frame(0, distance)


def unnamed(sketch: Sketch, frame: Frame, number: int, distance: float) -> XY:
    """A stage of unknown kind is a plain block."""
    sketch.box(frame(-13, -12), frame(13, distance + 12))
    sketch.label(number, frame(0, distance / 2), size=15)
    return frame(0, distance)


def bevel(sketch: Sketch, frame: Frame) -> XY:
    """Two cones with a common apex, which lies ahead on the entering shaft."""
    pinion, wheel = 16, 30
    apex = Frame(frame(wheel), frame.heading, frame.side)
    inner = 0.62
    for forward, aside in (((-wheel, -wheel), (-pinion, pinion)), ((-wheel, wheel), (pinion, pinion))):
        back = list(zip(forward, aside, strict=True))
        sketch.polygon([*(apex(u, v) for u, v in back), *(apex(inner * u, inner * v) for u, v in reversed(back))])
    return apex(0, pinion)


def worm(sketch: Sketch, frame: Frame) -> XY:
    """Seen from above: the worm lies over the rim of its wheel."""
    sketch.box(frame(0, -11), frame(64, 11))
    sketch.line(frame(0), frame(16), pen=SHAFT)
    sketch.box(frame(16, -7), frame(48, 7), PAPER)
    sketch.strokes([(frame(n, -7), frame(n + 5, 7)) for n in range(17, 43, 5)], Pen(1))
    return frame(32, 11)


def coupling(sketch: Sketch, frame: Frame) -> XY:
    sketch.strokes([(frame(n, -11), frame(n, 11)) for n in (0, 6)], Pen(2.2))
    return frame(6)


def bearing(sketch: Sketch, frame: Frame) -> None:
    sketch.strokes([(frame(-5, side), frame(5, side)) for side in (-4.5, 4.5)], OUTLINE)


def motor(sketch: Sketch, frame: Frame) -> None:
    sketch.box(frame(-36, -15), frame(0, 15), METAL)
    sketch.label("M", frame(-18), size=16)


def drum(sketch: Sketch, frame: Frame, with_belt: bool) -> None:
    sketch.box(frame(0, -17), frame(40, 17), METAL)
    _keyed(sketch, frame(20))
    if with_belt:
        sketch.line(frame(6, -17), frame(6, 30), pen=THIN)
        sketch.line(frame(34, -17), frame(34, 30), pen=THIN)
        parts.arrow(sketch, frame(20, 19), frame(20, 46))
