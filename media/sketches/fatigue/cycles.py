"""The cycle of stress with the load spectrum and the fatigue curve under it, or an element at constant stress."""

import math

from media.drafting import parts
from media.drafting.sketch import (
    ACCENT,
    CENTRE,
    DOWN,
    HIDDEN,
    LEFT,
    LOAD,
    METAL,
    OUTLINE,
    RIGHT,
    THIN,
    UP,
    XY,
    Pen,
    Sketch,
)
from media.sketches.scene import Scene, clamp
from solvers.core.phrase import Notation, template
from solvers.subjects.fatigue.inputs import NORMAL, SHEAR, Stress

_WIDTH = 190
_CURVE = Pen(2, LOAD)
_SMALL = 15


def draw(sketch: Sketch, scene: Scene) -> None:
    stresses = [each for each in (NORMAL, SHEAR) if each.acts.holds(scene.case.values)]
    if scene.get("find") == "static":
        _element(sketch, scene)
        return
    top = 0.0
    for stress in stresses:
        top = _cycle(sketch, scene, stress, top) - 58
    if sketch.bare or scene.get("find") == "cycle":
        return
    if scene.get("spectrum"):
        top = _spectrum(sketch, scene, top) - 66
    asked = [each for each in stresses if scene.asking == each.endurance.name]
    _fatigue_curve(sketch, scene, (asked or stresses)[0], top)


def _axes(sketch: Sketch, origin: XY, bottom: float, top: float, width: float, across: object, up: object) -> None:
    x, y = origin
    sketch.line((x, bottom), (x, top), pen=THIN)
    sketch.line(origin, (x + width, y), pen=THIN)
    parts.arrowhead(sketch, (x, top), UP)
    parts.arrowhead(sketch, (x + width, y), RIGHT)
    sketch.label(up, (x, top), LEFT, UP)
    sketch.label(across, (x + width, y), RIGHT, DOWN)


def _cycle(sketch: Sketch, scene: Scene, stress: Stress, top: float) -> float:
    """Drawn to scale once the numbers are known. Returns the lowest point."""
    letter, by_ratio = stress.letter, scene.get("find") == "stress"
    high, low = 1.0, -0.4
    if by_ratio and scene.term("cycle_ratio"):
        low = scene.size("cycle_ratio", low)
    elif scene.term(stress.maximum.name) and scene.term(stress.minimum.name):
        high, low = scene.size(stress.maximum.name, high), scene.size(stress.minimum.name, low)
    scale = 104 / (max(high, 0) - min(low, 0) or 1)
    zero = top - max(high, 0) * scale
    crest, trough = zero + high * scale, zero + low * scale
    middle, bottom = (crest + trough) / 2, min(trough, zero)
    _axes(sketch, (0, zero), bottom - 6, top + 24, _WIDTH - 26, Notation("t"), Notation(letter))
    period = 72
    wave = [(x, middle + (crest - middle) * math.sin(2 * math.pi * x / period)) for x in range(0, 2 * period + 1, 2)]
    sketch.line(*wave, pen=_CURVE)
    if sketch.bare:
        return bottom
    for level in {crest, trough} - {zero}:
        sketch.line((0, level), (2 * period, level), pen=HIDDEN)
    if by_ratio:
        sketch.label(scene.tag(f"{stress.prefix}allowable", f"[{letter}]"), (0, crest), LEFT, size=_SMALL)
        sketch.label(scene.tag("cycle_ratio", "R"), (period, bottom - 4), DOWN, size=_SMALL)
        return bottom
    sketch.label(scene.tag(stress.maximum.name, f"{letter}_max"), (0, crest), LEFT, size=_SMALL)
    sketch.label(scene.tag(stress.minimum.name, f"{letter}_min"), (0, trough), LEFT, size=_SMALL)
    if middle != zero:
        sketch.line((0, middle), (2 * period, middle), pen=CENTRE.colored(ACCENT))
    sketch.label(scene.tag(f"{stress.prefix}mean", f"{letter}_m"), (0, middle), LEFT, color=ACCENT, size=_SMALL)
    x = 1.25 * period
    if crest - middle > 16:
        sketch.line((x, middle), (x, crest), pen=THIN.colored(ACCENT))
        parts.arrowhead(sketch, (x, crest), UP, ACCENT)
        parts.arrowhead(sketch, (x, middle), DOWN, ACCENT)
    sketch.label(scene.tag(f"{stress.prefix}amplitude", f"{letter}_a"), (x, crest), UP, color=ACCENT, size=_SMALL)
    return bottom


def _spectrum(sketch: Sketch, scene: Scene, top: float) -> float:
    """Blocks of equal width: their cycles differ by orders of magnitude."""
    blocks, left, height = scene.get("spectrum"), -90, 62
    width, base = 240 / len(blocks), top - height
    numbered = "spectrum" in scene.numbered and len(blocks) <= 4
    for n, block in enumerate(blocks):
        x, y = left + n * width, base + height * block.level
        sketch.box((x, base), (x + width, y), METAL, OUTLINE)
        if len(blocks) <= 8:
            level = float(f"{block.level:.3g}") if numbered else Notation(f"α_{n + 1}")
            cycles = float(f"{block.cycles:.3g}") if numbered else Notation(f"N_{n + 1}")
            sketch.label(level, (x + width / 2, y), UP, size=_SMALL)
            sketch.label(cycles, (x + width / 2, base), DOWN, size=_SMALL)
    _axes(sketch, (left, base), base, top + 22, 256, Notation("N"), Notation("α"))
    return base


def _fatigue_curve(sketch: Sketch, scene: Scene, stress: Stress, top: float) -> None:
    """The specimen's curve in logarithmic axes, not to scale, with the part's life marked on it."""
    left, base, knee = -90, top - 84, (60.0, top - 50)
    _axes(sketch, (left, base), base, top + 16, 256, template("lg {n}", n=Notation("N")), Notation(stress.letter))
    sketch.line((left + 14, top), knee, (150, knee[1]), pen=_CURVE)
    sketch.line(knee, (knee[0], base), pen=HIDDEN)
    sketch.label(scene.tag(stress.endurance.name, f"{stress.letter}_-1"), (118, knee[1]), UP, size=_SMALL)
    sketch.label(scene.tag("base_cycles", "N_lim"), (knee[0] - 16, base), (0.7, -0.7), size=_SMALL)
    name, symbol = ("equivalent_cycles", "N_E") if scene.get("spectrum") else ("cycles", "N")
    N, limit = scene.term(name), scene.size("base_cycles", 1e7)
    if scene.get("life") == "unlimited" or (scene.solved and not N):
        return
    if N and N.value >= limit:
        at = (148.0, knee[1])
    else:
        share = clamp(math.log10(limit / max(N.value, 1)) / 3, 0.62, 0.9) if N else 0.7
        at = (knee[0] + (left + 14 - knee[0]) * share, knee[1] + (top - knee[1]) * share)
    sketch.line(at, (at[0], base), pen=HIDDEN.colored(ACCENT))
    parts.point(sketch, at, color=ACCENT)
    tag = scene.tag(name, symbol)
    sketch.label(tag, (at[0], base), DOWN, others=[((at[0], base - 20), DOWN)], color=ACCENT, size=_SMALL)
    if at[1] > knee[1]:
        sketch.label(scene.tag("life_factor", "K_L"), at, (0.7, 0.7), color=ACCENT, size=_SMALL)


def _element(sketch: Sketch, scene: Scene) -> None:
    half = 44
    sketch.box((-half, -half), (half, half))
    if scene.has("stress_max"):
        pushes = scene.size("stress_max", 1) < 0
        start = half + 16
        parts.force(sketch, (-start, 0), RIGHT if pushes else LEFT, None, pushes=pushes)
        parts.force(sketch, (start, 0), LEFT if pushes else RIGHT, None, pushes=pushes)
        sketch.label(scene.tag("stress_max", "σ"), (start + 54, 8), UP, color=LOAD)
    if scene.has("shear_max"):
        gap, reach = half + 8, half - 10
        for side in (1, -1):
            parts.arrow(sketch, (-side * reach, side * gap), (side * reach, side * gap), ACCENT)
            parts.arrow(sketch, (side * gap, -side * reach), (side * gap, side * reach), ACCENT)
        sketch.label(scene.tag("shear_max", "τ"), (0, gap + 3), UP, color=ACCENT)
    found = list(filter(None, map(scene.term, ("equivalent_stress", "safety"))))
    sketch.label(template("{found}", found=found) if found else None, (0, -half - 16), DOWN)
