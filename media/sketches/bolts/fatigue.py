"""A tightened bolt under a pulsating force, with the cycle of that force or of the stress in the bolt."""

import math

from media.drafting import parts
from media.drafting.sketch import ACCENT, DOWN, HIDDEN, INK, LOAD, RIGHT, UP, Pen, Sketch
from media.sketches.bolts import fasteners
from media.sketches.scene import Scene, clamp
from solvers.core.phrase import Notation

_GRIP = 44
_LEFT, _RIGHT = -130, 50
_GUIDE = Pen(0.6, dashes=HIDDEN.dashes)


def draw(sketch: Sketch, scene: Scene) -> None:
    fasteners.plates(sketch, -60, 60, (0, _GRIP / 2, _GRIP))
    fasteners.Bolt((0, 0), 20).through(sketch, _GRIP)
    if sketch.bare:
        _wave(sketch, 72, 150, 0, _GRIP, LOAD)
        return
    for x in (-48, 48):
        parts.force(sketch, (x, _GRIP), UP, None, 28)
        parts.force(sketch, (x, 0), DOWN, None, 28)
    sketch.label(Notation("F"), (52, _GRIP + 20), RIGHT, color=LOAD)
    parts.callout(sketch, (-5, _GRIP + 24), (-20, _GRIP + 42), fasteners.thread_tag(scene))
    sketch.label(scene.tag("preload", "F_pre|F_зат"), (60, _GRIP / 2), RIGHT)
    _force_cycle(sketch, scene, -130)
    if scene.solved:
        _stress_cycle(sketch, scene, sketch.bounds()[1] - 200)


def _wave(sketch: Sketch, left: float, right: float, low: float, high: float, color: str) -> None:
    """Two cycles that start from the low level."""
    points = [
        (left + (right - left) * n / 60, low + (high - low) * (1 - math.cos(math.tau * n / 30)) / 2) for n in range(61)
    ]
    sketch.line(*points, pen=Pen(2, color))


def _axes(sketch: Sketch, zero: float, low: float, high: float, name: str) -> None:
    parts.arrow(sketch, (_LEFT, low), (_LEFT, high), INK, 1)
    parts.arrow(sketch, (_LEFT, zero), (_RIGHT + 6, zero), INK, 1)
    sketch.label(Notation(name), (_LEFT, high - 6), (-1, 0))
    sketch.label(Notation("t"), (_RIGHT, zero), DOWN)


def _level(sketch: Sketch, y: float, tag: object, color: str = INK, lean: float = 0) -> None:
    sketch.line((_LEFT, y), (_RIGHT + 10, y), pen=_GUIDE.colored(color))
    sketch.label(tag, (_RIGHT + 10, y), (1, lean), RIGHT, color=color, size=16)


def _force_cycle(sketch: Sketch, scene: Scene, zero: float) -> None:
    share = scene.size("force_min", 0) / scene.size("force_max", 1) if scene.term("force_max") else 0.25
    high = zero + 62
    low = zero + 62 * clamp(share, -0.6, 0.65)
    _axes(sketch, zero, min(zero, low), high + 20, "F")
    _wave(sketch, _LEFT, _RIGHT - 8, low, high, LOAD)
    _level(sketch, high, scene.tag("force_max", "F_max"), LOAD)
    _level(sketch, low, scene.tag("force_min", "F_min"), LOAD)


def _stress_cycle(sketch: Sketch, scene: Scene, zero: float) -> None:
    """The amplitude is small beside the preload, so it is drawn larger than to scale."""
    tight, amplitude, peak, yields = (
        scene.size(name, 1) for name in ("preload_stress", "amplitude", "stress_max", "yield")
    )
    high, half = zero + (120 if peak < yields else 150), 24
    low = high - 2 * half
    preload = low - clamp((peak - 2 * amplitude - tight) / amplitude * half, -half, 40)
    _axes(sketch, zero, zero, zero + 178, "σ")
    # A break in the axis says that the levels are not to scale.
    sketch.strokes([((_LEFT - 5, zero + y), (_LEFT + 5, zero + y + 5)) for y in (10, 15)], Pen(1.2))
    _wave(sketch, _LEFT, _RIGHT - 8, low, high, ACCENT)
    _level(sketch, zero + (156 if peak < yields else 20), scene.tag("yield", "σ_y|σ_т"))
    _level(sketch, high, scene.tag("stress_max", "σ"), ACCENT, 0.5)
    _level(sketch, preload, scene.tag("preload_stress", "σ"), lean=-0.5)
    sketch.line((_LEFT, high - half), (_RIGHT + 6, high - half), pen=Pen(0.5, dashes=(10, 3, 1.5, 3)))
    for end in (high - half, high):
        parts.arrow(sketch, (_RIGHT, high - half / 2), (_RIGHT, end), ACCENT, 1)
    sketch.label(scene.tag("amplitude", "σ_a"), (_RIGHT + 10, high - 0.75 * half), RIGHT, color=ACCENT, size=16)
