"""The numbers by which a question refers to the parts of its picture."""

from media.drafting.sketch import ACCENT, PAPER, XY, Pen, Sketch, along, unit_vector

_RADIUS = 13


def number(sketch: Sketch, value: int, at: XY, *targets: XY) -> None:
    """A circled number, with a leader to each target."""
    for target in targets:
        sketch.line(along(at, unit_vector(at, target), _RADIUS), target, pen=Pen(0.9, ACCENT))
    sketch.circle(at, _RADIUS, PAPER, Pen(1.2, ACCENT))
    sketch.label(str(value), at, color=ACCENT)
