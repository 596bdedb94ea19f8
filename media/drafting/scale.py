"""The axis that a scheme shares with its diagrams: its scale, its chain of dimensions and its guide lines."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np
from matplotlib.path import Path

from media.drafting import parts
from media.drafting.placement import place_labels
from media.drafting.sketch import DOWN, LEFT, RIGHT, THIN, UP, XY, Pen, Shape, Sketch, along, between

SMALL_FONT = 15.0
_GUIDE = "#aab2bd"
_GUIDE_WIDTH = 0.6
_ROOM_FOR_ARROWS = 22


@dataclass(frozen=True)
class Scale:
    """Puts x on the picture. The axis starts at the origin; `across` is upwards, or rightwards when it stands."""

    stations: tuple[float, ...]
    distances: tuple[float, ...]
    direction: XY = RIGHT

    @classmethod
    def fit(cls, stations: Iterable[float], length: float = 310, direction: XY = RIGHT, least: float = 26) -> "Scale":
        """To scale, except that short spans are stretched to the least width, or to an equal share if that is less."""
        xs = sorted(set(stations))
        spans = [end - start for start, end in pairwise(xs)]
        least = min(least, 0.85 * length / len(spans))
        for short, span in enumerate(sorted(spans)):
            factor = (length - short * least) / sum(sorted(spans)[short:])
            if span * factor >= least:
                break
        return cls(tuple(xs), (0.0, *accumulate(max(least, span * factor) for span in spans)), direction)

    @property
    def upright(self) -> bool:
        return not self.direction[0]

    @property
    def normal(self) -> XY:
        return RIGHT if self.upright else UP

    def distance(self, x: float) -> float:
        return float(np.interp(x, self.stations, self.distances))

    def x_at(self, distance: float) -> float:
        return float(np.interp(distance, self.distances, self.stations))

    def at(self, x: float, across: float = 0) -> XY:
        return along(along((0, 0), self.direction, self.distance(x)), self.normal, across)


def chain(sketch: Sketch, scale: Scale, across: float, spans: Sequence[tuple[float, float, object]]) -> None:
    """Dimensions end to end, each as (start, end, text). Slashes stand in for arrowheads where a span is short."""
    if sketch.bare or not spans:
        return
    sides = (LEFT, RIGHT) if scale.upright else (UP, DOWN)
    ends = [(scale.at(start, across), scale.at(end, across)) for start, end, _text in spans]
    roomy = all(scale.distance(end) - scale.distance(start) >= _ROOM_FOR_ARROWS for start, end, _text in spans)
    sketch.strokes(ends)
    joints = list(dict.fromkeys(point for pair in ends for point in pair))
    sketch.strokes([(along(point, scale.normal, -4), along(point, scale.normal, 4)) for point in joints])
    if not roomy:
        sketch.strokes([((x - 2.5, y - 2.5), (x + 2.5, y + 2.5)) for x, y in joints], Pen(1.2))
    for (first, last), (_start, _end, text) in zip(ends, spans, strict=True):
        if roomy:
            parts.arrowhead(sketch, first, (-scale.direction[0], -scale.direction[1]), THIN.color, 7)
            parts.arrowhead(sketch, last, scale.direction, THIN.color, 7)
        sketch.label(text, between(first, last), *sides, size=SMALL_FONT)


def letters(sketch: Sketch, scale: Scale, across: float, names: Mapping[float, object]) -> None:
    """The points' letters in one row; a crowded one steps away from the scheme."""
    away = scale.normal if across > 0 else (-scale.normal[0], -scale.normal[1])
    for x, name in names.items():
        at = scale.at(x, across)
        sketch.label(name, at, others=[(along(at, away, 17), (0, 0))])


def guides(
    sketch: Sketch,
    scale: Scale,
    start: float,
    end: float,
    xs: Iterable[float] | None = None,
    shorter: Iterable[tuple[float, float, float]] = (),
) -> None:
    """Pale lines across the scheme and its diagrams, under everything and broken at the labels. Draw them last.

    They stand at the stations unless other places are given; a shorter one is (x, start, end).
    """
    if sketch.bare:
        return
    lengthwise, crosswise = (1, 0) if scale.upright else (0, 1)
    boxes = sorted((placed.box for placed in place_labels(sketch)), key=lambda box: box[crosswise])
    strips = []
    for x, *ends in [*((x, start, end) for x in (scale.stations if xs is None else xs)), *shorter]:
        position, (low, high) = scale.at(x)[lengthwise], sorted(ends)
        gaps = [
            (box[crosswise] - 3, box[crosswise + 2] + 3)
            for box in boxes
            if box[lengthwise] - 2 < position < box[lengthwise + 2] + 2
        ]
        for gap_start, gap_end in [*gaps, (high, high)]:
            if min(gap_start, high) - low > 3:
                strips.append(_strip(scale, x, low, min(gap_start, high)))
            low = max(low, gap_end)
    # Filled strips have no pen, so the labels stay where they were placed without them.
    if strips:
        sketch.shapes.insert(0, Shape(Path.make_compound_path(*strips), None, _GUIDE))


def _strip(scale: Scale, x: float, start: float, end: float) -> Path:
    corners = [
        along(scale.at(x, across), scale.direction, side * _GUIDE_WIDTH / 2)
        for across, side in ((start, -1), (end, -1), (end, 1), (start, 1))
    ]
    return Path([*corners, corners[0]], closed=True)
