"""A diagram aligned with its scheme: hatched across the axis, signed, with its characteristic ordinates."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from media.drafting.scale import SMALL_FONT, Scale
from media.drafting.sketch import ACCENT, PAPER, RIGHT, UP, XY, Pen, Sketch, along
from media.writing.numbers import print_number

_FILL = "#eaf2fc"
_CURVE = Pen(1.6, ACCENT)
_HATCH = Pen(0.5, "#5b93d3")
_HATCH_PITCH = 5
_SIGN_RADIUS = 6.5
_TITLE_ROW = 20
_LABEL_ROW = 22
_LABEL_COLUMN = 38
_NOISE = 1e-9


@dataclass(frozen=True)
class Piece:
    """The diagram between two neighbouring stations, in the unit that the title names."""

    start: float
    end: float
    value: Callable[[float], float]
    shown: bool = True
    """A piece that the tutor has not reached keeps its room but is not drawn."""

    @classmethod
    def straight(cls, start: float, end: float, first: float, last: float, shown: bool = True) -> "Piece":
        return cls(start, end, lambda x: first + (last - first) * (x - start) / (end - start), shown)


@dataclass(frozen=True)
class Ordinate:
    x: float
    value: float
    lean: int = 0
    """-1 for the value just before a jump, 1 for the one just after it."""
    text: object = None
    """Stands in for the number."""


def diagram(
    sketch: Sketch,
    scale: Scale,
    edge: float,
    title: object,
    pieces: Sequence[Piece],
    marks: Sequence[Ordinate] = (),
    *,
    height: float = 72,
    flipped: bool = False,
    filled: bool = True,
) -> float:
    """Draws below the edge, or to the right of it when the axis stands, and returns the new edge.

    The ends of the shown pieces are labelled. Marks add an extremum, or an ordinate whose piece is not drawn yet.
    A flipped diagram has its positive values on the other side; one that is not filled is a bare curve.
    """
    values = [piece.value(x) for piece in pieces for x in _samples(scale, piece)] + [mark.value for mark in marks]
    sense = -1 if flipped else 1
    low, high = min(0, *(sense * value for value in values)), max(0, *(sense * value for value in values))
    factor = height / (high - low) if high > low else 0
    below, above = -low * factor, high * factor
    first, last = scale.stations[0], scale.stations[-1]
    if scale.upright:
        zero = edge + (_LABEL_COLUMN if below else 8) + below
        new_edge = zero + above + (_LABEL_COLUMN if above else 8)
        top = max(scale.at(x)[1] for x in (first, last))
        sketch.label(title, ((edge + new_edge) / 2, top + 18), UP, size=SMALL_FONT + 1)
    else:
        zero = edge - _TITLE_ROW - _LABEL_ROW - above
        new_edge = zero - below - (_LABEL_ROW if below else 10)
        sketch.label(title, (scale.at(first)[0] - 30, edge - _TITLE_ROW / 2), RIGHT, size=SMALL_FONT + 1)
    plot = _Plot(sketch, scale, zero, sense * factor, _NOISE * (high - low))
    shown = [piece for piece in pieces if piece.shown]
    for run in _unbroken(shown):
        plot.curve(run, filled)
    sketch.line(scale.at(first, zero), scale.at(last, zero), pen=Pen(1.2))
    plot.ordinates(shown, marks)
    for run in _unbroken(shown) if filled else ():
        plot.signs(run)
    return new_edge


def _samples(scale: Scale, piece: Piece) -> list[float]:
    count = 3 + int((scale.distance(piece.end) - scale.distance(piece.start)) / 3)
    return list(np.linspace(piece.start, piece.end, count).tolist())


def _unbroken(pieces: Sequence[Piece]) -> list[list[Piece]]:
    runs: list[list[Piece]] = []
    for piece in pieces:
        if not runs or runs[-1][-1].end != piece.start:
            runs.append([])
        runs[-1].append(piece)
    return runs


@dataclass(frozen=True)
class _Plot:
    sketch: Sketch
    scale: Scale
    zero: float
    factor: float
    noise: float

    def at(self, x: float, value: float = 0) -> XY:
        return self.scale.at(x, self.zero + value * self.factor)

    def curve(self, run: Sequence[Piece], filled: bool) -> None:
        curve = [self.at(x, piece.value(x)) for piece in run for x in _samples(self.scale, piece)]
        if not filled:
            self.sketch.line(*curve, pen=Pen(2, ACCENT))
            return
        outline = [self.at(run[0].start), *curve, self.at(run[-1].end)]
        self.sketch.polygon(outline, _FILL, None)
        self.sketch.strokes(list(self._hatching(run)), _HATCH)
        self.sketch.line(*outline, pen=_CURVE)

    def signs(self, run: Sequence[Piece]) -> None:
        samples = [(x, piece.value(x)) for piece in run for x in _samples(self.scale, piece)]
        for sign, lobe in groupby(samples, key=lambda sample: (sample[1] > self.noise) - (sample[1] < -self.noise)):
            if sign:
                self._sign(sign, list(lobe))

    def _hatching(self, run: Sequence[Piece]) -> Iterator[tuple[XY, XY]]:
        for piece in run:
            start, end = self.scale.distance(piece.start), self.scale.distance(piece.end)
            count = max(1, round((end - start) / _HATCH_PITCH))
            for n in range(count):
                x = self.scale.x_at(start + (end - start) * n / count)
                yield self.at(x), self.at(x, piece.value(x))

    def _sign(self, sign: int, lobe: Sequence[tuple[float, float]]) -> None:
        """A circled sign where the lobe has the most room for it, if it has any."""
        distances = np.array([self.scale.distance(x) for x, _value in lobe])
        heights = np.array([abs(value * self.factor) for _x, value in lobe])
        near = abs(distances[:, None] - distances) <= _SIGN_RADIUS + 1
        room = np.where(near, heights, np.inf).min(axis=1)
        margin = np.minimum(distances - distances[0], distances[-1] - distances)
        # Of equally roomy places, the one furthest from the lobe's ends and from its steps.
        steps = distances[1:][(np.diff(distances) < _NOISE) & (abs(np.diff(heights)) > 0.5)]
        clear = abs(distances[:, None] - np.r_[distances[0], steps, distances[-1]]).min(axis=1)
        score = np.where(margin > _SIGN_RADIUS, np.minimum(room, 2 * margin) + clear / 1000, 0)
        best = int(score.argmax())
        radius = min(_SIGN_RADIUS, score[best] / 2 - 1)
        if radius < 4:
            return
        x, y = self.at(lobe[best][0], sign * room[best] / 2 / abs(self.factor))
        arm = 0.6 * radius
        self.sketch.circle((x, y), radius, PAPER, Pen(0.9))
        self.sketch.strokes([((x - arm, y), (x + arm, y)), ((x, y - arm), (x, y + arm))][: 1 + (sign > 0)], Pen(1.3))

    def ordinates(self, pieces: Sequence[Piece], marks: Sequence[Ordinate]) -> None:
        found, level = self._characteristic(pieces)
        for mark in marks:
            if any(start <= mark.x <= end and self._same(value, mark.value) for start, end, value in level):
                continue
            if not any(each.x == mark.x and self._same(each.value, mark.value) for each in found):
                self.sketch.line(self.at(mark.x), self.at(mark.x, mark.value), pen=Pen(1.1, ACCENT))
                self.sketch.circle(self.at(mark.x, mark.value), 2.2, ACCENT, None)
                found.append(mark)
        jumps = Counter([*(each.x for each in found), *(x for start, end, _value in level for x in (start, end))])
        # The largest ordinates matter most, so they have the first choice of a place.
        for ordinate in sorted(found, key=lambda each: -abs(each.value)):
            self._label(ordinate, at_jump=jumps[ordinate.x] > 1 and ordinate.lean != 0)

    def _same(self, one: float, other: float) -> bool:
        return abs(one - other) <= self.noise

    def _characteristic(self, pieces: Sequence[Piece]) -> tuple[list[Ordinate], list[tuple[float, float, float]]]:
        """The ordinates to label, and the level stretches, each of which has one label in its middle."""
        level: list[tuple[float, float, float]] = []
        ends: list[Ordinate] = []
        for piece in pieces:
            first, middle, last = (piece.value(x) for x in (piece.start, (piece.start + piece.end) / 2, piece.end))
            if self._same(first, middle) and self._same(first, last):
                goes_on = level and level[-1][1] == piece.start and self._same(level[-1][2], first)
                level.append((level.pop()[0] if goes_on else piece.start, piece.end, first))
                continue
            unbroken = ends and ends[-1].x == piece.start and self._same(ends[-1].value, first)
            if unbroken:
                ends.pop()
            ends += [Ordinate(piece.start, first, 0 if unbroken else 1), Ordinate(piece.end, last, -1)]
        ends = [
            each
            for each in ends
            if not any(each.x in (start, end) and self._same(each.value, value) for start, end, value in level)
        ]
        middles = [
            Ordinate(self.scale.x_at((self.scale.distance(start) + self.scale.distance(end)) / 2), value)
            for start, end, value in level
        ]
        return middles + ends, level

    def _label(self, ordinate: Ordinate, at_jump: bool) -> None:
        value = 0 if self._same(ordinate.value, 0) else ordinate.value
        text = ordinate.text or str(print_number(value, self.sketch.language))
        outwards = math.copysign(1, value * self.factor) if value else 1
        lean = ordinate.lean or 1

        def spot(forth: float, out: float, lift: float = 0) -> tuple[XY, XY]:
            """A side of the ordinate's tip: along the axis, and away from it."""
            slant = 0.6 if forth and out else 1
            side = along(along((0, 0), self.scale.direction, slant * forth), self.scale.normal, slant * out * outwards)
            return along(self.at(ordinate.x, value), self.scale.normal, lift * outwards), side

        if at_jump:
            # Each of the two values keeps to its own side of the jump.
            spots = [spot(lean, 1), spot(lean, 1, 5), spot(0, 1), spot(lean, 0), spot(lean, 1, 10), spot(-lean, 0)]
        else:
            spots = [spot(0, 1), spot(lean, 1), spot(-lean, 1), spot(-lean, 0), spot(lean, 0)]
        if not value:
            spots = [spots[0], spot(0, -1), *spots[1:], spot(lean, -1), spot(-lean, -1)]
        elif abs(value * self.factor) < 12:
            # A small ordinate hemmed in by larger ones is labelled from the other side of the axis.
            spots.append(spot(lean if at_jump else 0, -1, -abs(value * self.factor)))
        self.sketch.label(text, *spots[0], others=spots[1:], size=SMALL_FONT)
