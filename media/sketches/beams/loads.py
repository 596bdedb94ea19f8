"""Loads above a beam: distributed ones in lanes, forces over them, couples as arcs round their points."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from media.drafting import parts
from media.drafting.placement import place_labels
from media.drafting.scale import SMALL_FONT, Scale
from media.drafting.sketch import DOWN, LEFT, LOAD, RIGHT, UP, XY, Pen, Sketch, along, arc_points, bearing, between
from solvers.core.phrase import Notation, template
from solvers.core.quantities import ANGLE, Amount
from solvers.subjects.beams.lists import size_of
from solvers.subjects.beams.scheme import Couple, Distributed, Force, Load, symbols

COUPLE = "#7b2fa8"
SPREAD = "#b4560a"
_SPREAD_FILL = "#fdf1e2"
_TOP_OF_BEAM = 2.5
_LANE = 19
_SLOPING_LANE = 22
_LANE_PITCH, _TIGHT_LANE_PITCH = 45, 25
_MOST_LANES_APART = 8
_LONGEST_OVERHANG = 42
_MOST_NAMED_IN_FULL = 6
_LEGEND_ROW = 20
_LONG_LABEL = 96


@dataclass(frozen=True)
class _Drawn:
    """A load on the picture, with the places for its label."""

    symbol: Notation
    load: Load
    color: str
    spots: Sequence[tuple[XY, XY]]

    @property
    def in_full(self) -> object:
        return template("{symbol} = {size}", symbol=self.symbol, size=size_of(self.load))


def draw(sketch: Sketch, scale: Scale, loads: Sequence[Load], numbered: bool) -> None:
    """Where the numbers do not fit beside the loads, these get their letters and the numbers go to a list on top."""
    named = list(zip(map(Notation, symbols(loads)), loads, strict=True))
    bases = _lanes([load for load in loads if isinstance(load, Distributed)])
    spreads = [(symbol, load) for symbol, load in named if isinstance(load, Distributed)]
    drawn = [
        _Drawn(symbol, load, SPREAD, _spread(sketch, scale, load, base))
        for (symbol, load), base in zip(spreads, bases, strict=True)
    ]
    turns, tips = Counter[float](), dict[tuple[float, float, bool], float]()
    for symbol, load in named:
        if isinstance(load, Couple):
            drawn.append(_Drawn(symbol, load, COUPLE, _couple(sketch, scale, load, turns[load.at])))
            turns[load.at] += 1
    for symbol, load in named:
        if isinstance(load, Force):
            below = [base for (_, each), base in zip(spreads, bases, strict=True) if each.start <= load.at <= each.end]
            clear = max([16 + 8 * turns[load.at], *(base + _SLOPING_LANE for base in below)])
            drawn.append(_Drawn(symbol, load, LOAD, _force(sketch, scale, load, clear, tips)))
    drawn.sort(key=lambda each: [LOAD, COUPLE, SPREAD].index(each.color))

    if numbered and len(loads) <= _MOST_NAMED_IN_FULL:
        trial = replace(sketch, labels=list(sketch.labels))
        _label(trial, [replace(each, spots=_inwards(each.spots, scale)) for each in drawn], in_full=True)
        if not any(placed.leader or placed.covers_line for placed in place_labels(trial)[len(sketch.labels) :]):
            sketch.labels = trial.labels
            return
    _label(sketch, drawn, in_full=False)
    if numbered and not sketch.bare:
        _legend(sketch, scale, drawn)


def _inwards(spots: Sequence[tuple[XY, XY]], scale: Scale) -> list[tuple[XY, XY]]:
    """A long label must not stick out past an end of the beam, or the whole picture would shrink."""
    return [
        (at, side)
        for at, side in spots
        if -_LONG_LABEL / 2 <= at[0] + _LONG_LABEL * round(side[0]) <= scale.distances[-1] + _LONG_LABEL / 2
    ]


def _label(sketch: Sketch, drawn: Sequence[_Drawn], in_full: bool) -> None:
    for each in drawn:
        text = each.in_full if in_full else each.symbol
        sketch.label(text, *each.spots[0], others=each.spots[1:], color=each.color, size=SMALL_FONT + 1)


def _legend(sketch: Sketch, scale: Scale, drawn: Sequence[_Drawn]) -> None:
    top = max(sketch.bounds()[3], *(placed.box[3] for placed in place_labels(sketch)))
    columns = 2 if any(isinstance(each.load, Distributed) and not each.load.uniform for each in drawn) else 3
    rows, width = math.ceil(len(drawn) / columns), scale.distances[-1] + 76
    for number, each in enumerate(drawn):
        row, column = divmod(number, columns)
        at = (-38 + column * width / columns, top + (rows - row) * _LEGEND_ROW)
        sketch.label(each.in_full, at, RIGHT, color=each.color, size=SMALL_FONT)


def _lanes(loads: Sequence[Distributed]) -> list[float]:
    """Each load stands on the lowest lane that is free along its length, with room above for its label."""
    lanes: list[int] = []
    for load in loads:
        taken = {
            lane for other, lane in zip(loads, lanes, strict=False) if other.start < load.end and load.start < other.end
        }
        lanes.append(next(lane for lane in range(len(loads)) if lane not in taken))
    pitch = _LANE_PITCH if max(lanes, default=0) < _MOST_LANES_APART else _TIGHT_LANE_PITCH
    return [_TOP_OF_BEAM + lane * pitch for lane in lanes]


def _spread(sketch: Sketch, scale: Scale, load: Distributed, base: float) -> list[tuple[XY, XY]]:
    height = _LANE if load.uniform else _SLOPING_LANE
    left, right = scale.at(load.start, base), scale.at(load.end, base)
    first, last = (
        along(foot, UP, height * value / max(load.intensities))
        for foot, value in zip((left, right), load.intensities, strict=True)
    )
    sketch.polygon([left, first, last, right], _SPREAD_FILL, Pen(1, SPREAD))
    count = max(1, round((right[0] - left[0]) / 13))
    ends = [(between(left, right, n / count), between(first, last, n / count)) for n in range(count + 1)]
    sketch.strokes(ends, Pen(0.8, SPREAD))
    for foot, top in ends:
        if top[1] - foot[1] > 7:
            tip, direction = (foot, DOWN) if load.direction == "down" else (top, UP)
            parts.arrowhead(sketch, tip, direction, SPREAD, 6.5, 2.1)
    spots = [(between(first, last, share), UP) for share in (0.5, 0.35, 0.65, 0.2, 0.8, 0.05, 0.95)]
    high = max(first, last, key=lambda point: point[1])
    above = [] if load.uniform else [((at[0], high[1] - 3), UP) for at, _side in spots]
    return [*above, *spots, (between(left, first, 0.7), LEFT), (between(right, last, 0.7), RIGHT)]


def _couple(sketch: Sketch, scale: Scale, load: Couple, earlier: int) -> list[tuple[XY, XY]]:
    centre, radius = scale.at(load.at), 17 + 8 * earlier
    start, end = (200, -28) if load.direction == "clockwise" else (-20, 208)
    parts.moment(sketch, centre, radius, start, end, None, color=COUPLE)
    sketch.circle(centre, 3.2, COUPLE, None)
    spots = [(along(centre, bearing(angle), radius), bearing(angle)) for angle in (90, 50, 130)]
    over_a_lane = along(centre, UP, max(radius, _TOP_OF_BEAM + _LANE + 2))
    return [
        *spots,
        (over_a_lane, UP),
        (along(over_a_lane, RIGHT, 2), bearing(45)),
        (along(over_a_lane, LEFT, 2), bearing(135)),
    ]


def _force(
    sketch: Sketch, scale: Scale, load: Force, clear: float, tips: dict[tuple[float, float, bool], float]
) -> list[tuple[XY, XY]]:
    """Forces along one line at one point stand end to end."""
    from_left = (load.towards == "right") == (load.direction == "down")
    angle = 180 - load.angle if from_left else load.angle
    # A flat arrow would merge with the beam, so it is drawn steeper than its label says.
    angle = min(max(angle, 25), 155)
    foot, outwards, line = scale.at(load.at, _TOP_OF_BEAM), bearing(angle), (load.at, angle, load.inclined)
    near = tips.get(line, -3) + 3
    far = tips[line] = near + 26 if near else min(max(48, (clear + 26) / outwards[1]), clear + 44)
    if load.inclined and not near:
        room = _LONGEST_OVERHANG + (foot[0] if from_left else scale.distances[-1] - foot[0])
        far = tips[line] = min(far, room / abs(outwards[0]))
    inner, outer = along(foot, outwards, near), along(foot, outwards, far)
    parts.arrow(sketch, *((outer, inner) if load.direction == "down" else (inner, outer)))
    if load.inclined and not near and not sketch.bare:
        level = 180 if from_left else 0
        sketch.line(*arc_points(foot, 26, level, angle), pen=Pen(0.7, LOAD))
        at = along(foot, bearing((level + angle) / 2), 26)
        text = Amount.of(load.angle, "deg", ANGLE)
        sketch.label(text, at, bearing(level), bearing((level + angle) / 2), color=LOAD, size=SMALL_FONT - 2)
    beside = along(outer, outwards, -7)
    return [
        (outer, UP),
        (along(beside, RIGHT, 2), RIGHT),
        (along(beside, LEFT, 2), LEFT),
        (outer, bearing(45)),
        (outer, bearing(135)),
    ]
