"""The pressure across a joint's face: from tightening, from the force, from the moment, and their sum."""

from collections.abc import Sequence

from media.drafting.sketch import ACCENT, LEFT, RIGHT, UP, XY, Pen, Sketch
from media.writing.numbers import print_number
from solvers.core.phrase import Notation, _, template
from solvers.subjects.bolts.preload import Pressure

FILL = "#eaf2fc"
_HATCH = Pen(0.5, "#5b93d3")
_HEIGHT = 44
_GAP = 22
_FONT = 15
_EXTREMES = ("σ_min", "σ_max")


def diagrams(
    sketch: Sketch, pressure: Pressure, pads: Sequence[XY], top: float, *, with_parts: bool = True, lifted: XY = LEFT
) -> None:
    """`pads` are the stretches of x over which the parts touch. Pressing is upwards."""
    tight, force = pressure.from_preload, pressure.by_force
    moment, names = (pressure.by_moment, _EXTREMES) if lifted == LEFT else (-pressure.by_moment, _EXTREMES[::-1])
    parts = [("σ_pre|σ_зат", tight, tight), ("σ_F", -force, -force), ("σ_M", -moment, moment)]
    rows = [*(row for row in parts if with_parts and row[2]), ("σ", tight - force - moment, tight - force + moment)]
    scale = _HEIGHT / max(abs(value) for row in rows for value in row[1:])
    left, right = pads[0][0], pads[-1][1]
    sketch.label(_("Pressure in the joint, MPa"), ((left + right) / 2, top - 16), UP, size=_FONT)
    edge = top - 4
    for symbol, first, last in rows:
        zero = edge - _GAP - max(0, first, last) * scale
        edge = zero + min(0, first, last) * scale
        _row(sketch, pads, zero, first * scale, last * scale)
        middle = zero + first * scale / 2
        if with_parts:
            sketch.label(Notation(symbol), (left - 52, middle), LEFT)
        for x, value, side, name in ((left, first, LEFT, names[0]), (right, last, RIGHT, names[1])):
            text = str(print_number(value if abs(value) > 1e-9 * tight else 0, sketch.language))
            named = template("{name} = {text}", name=Notation(name), text=text)
            sketch.label(text if with_parts else named, (x, zero + value * scale / 2), side, size=_FONT)


def _row(sketch: Sketch, pads: Sequence[XY], zero: float, first: float, last: float) -> None:
    left, right = pads[0][0], pads[-1][1]

    def at(x: float) -> XY:
        return x, zero + first + (last - first) * (x - left) / (right - left)

    sketch.line(at(left), at(right), pen=Pen(0.7, ACCENT, (4, 3)))
    for start, end in pads:
        sketch.polygon([(start, zero), at(start), at(end), (end, zero)], FILL, Pen(1.4, ACCENT))
        count = max(2, round((end - start) / 5))
        xs = [start + (end - start) * n / count for n in range(1, count)]
        sketch.strokes([((x, zero), at(x)) for x in xs], _HATCH)
    sketch.line((left, zero), (right, zero), pen=Pen(1.2))
