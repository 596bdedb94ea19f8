"""Pictures for the questions on fatigue."""

import math

from media.drafting import parts
from media.drafting.sketch import DOWN, INK, LEFT, LOAD, RIGHT, UP, XY, Pen, Sketch
from media.sketches.questions.marks import number
from solvers.core.phrase import Notation

_CURVE = Pen(2, LOAD)


def _axes(sketch: Sketch, origin: XY, width: float, low: float, high: float, across: str) -> None:
    x, y = origin
    parts.arrow(sketch, (x, low), (x, high), INK, 1.1)
    parts.arrow(sketch, origin, (x + width, y), INK, 1.1)
    sketch.label(Notation("σ"), (x, high), RIGHT, UP)
    sketch.label(Notation(across), (x + width, y), DOWN)
    sketch.label("0", origin, LEFT)


def stress_cycles(sketch: Sketch) -> None:
    peak, period = 50, 40
    for value, (left, least) in enumerate(((-170, -peak), (-48, 0), (74, peak / 2)), 1):
        mean, amplitude = (peak + least) / 2, (peak - least) / 2
        _axes(sketch, (left, 0), 96, -peak - 6, peak + 26, "t")
        wave = [(left + t, mean + amplitude * math.sin(math.tau * t / period)) for t in range(2 * period + 1)]
        sketch.line(*wave, pen=_CURVE)
        number(sketch, value, (left + 45, -peak - 26))


def fatigue_curve(sketch: Sketch) -> None:
    _axes(sketch, (0, 0), 310, 0, 170, "lg N")
    sketch.line((20, 140), (170, 60), (295, 60), pen=_CURVE)
    number(sketch, 1, (120, 132), (95, 100))
    number(sketch, 2, (255, 100), (235, 60))
