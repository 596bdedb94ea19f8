"""Named values along an axis: in full where they fit, otherwise as letters with a legend."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean

from media.drafting.lettering import Lettering, letter
from media.drafting.scale import SMALL_FONT, Scale, chain
from media.drafting.sketch import INK, RIGHT, Sketch, along
from media.writing.prose import runs
from solvers.bars.items import metres
from solvers.bars.scheme import snapped
from solvers.core.phrase import template
from solvers.core.quantities import Amount

_GAP = 7
_LEGEND_WIDTH = 360
_LEGEND_ROW = 21
_WIDEST_COLUMN = 66


@dataclass(frozen=True)
class Caption:
    distance: float
    """Along the axis, on the picture."""
    symbol: object
    value: object = None
    color: str = INK

    def text(self, form: str) -> object:
        return self.symbol if self.value is None else template(form, symbol=self.symbol, value=self.value)


def row(sketch: Sketch, scale: Scale, across: float, captions: Sequence[Caption]) -> tuple[float, list[Caption]]:
    """Writes the captions outwards from a line beside the axis. Returns the row's far side and what a legend needs."""
    if not captions or sketch.bare:
        return across, []
    captions = sorted(captions, key=lambda caption: caption.distance)
    for form in ("{symbol} = {value}", "{symbol}\n{value}", "{symbol}"):
        boxes = [_measured(sketch, caption.text(form)) for caption in captions]
        lengths, depths = zip(
            *((box.height, box.width) if scale.upright else (box.width, box.height) for box in boxes), strict=True
        )
        # Equalities in one line would read as one without a wider gap.
        lengths = tuple(length + 8 * ("=" in form) for length in lengths)
        places = _spread([caption.distance for caption in captions], lengths)
        shifts = [abs(place - caption.distance) for place, caption in zip(places, captions, strict=True)]
        overhang = max(
            scale.distances[0] - places[0] + lengths[0] / 2, places[-1] + lengths[-1] / 2 - scale.distances[-1]
        )
        if max(shifts) <= 10 and overhang < 56 and (not scale.upright or max(depths) < _WIDEST_COLUMN):
            break
    outwards = 1 if across > 0 else -1
    depth = max(depths)
    # Letters that would drift from their places take turns in several tiers.
    tiers = 1 if max(shifts) <= 10 else min(3, 2 + len(captions) // 16)
    for tier in range(tiers):
        own = captions[tier::tiers]
        places = _spread([caption.distance for caption in own], lengths[tier::tiers])
        for caption, place in zip(own, places, strict=True):
            at = along(along((0, 0), scale.direction, place), scale.normal, across + outwards * tier * (depth + 5))
            side = along((0, 0), scale.normal, outwards)
            sketch.label(caption.text(form), at, side, color=caption.color, size=SMALL_FONT)
    left_out = [caption for caption in captions if caption.value is not None] if form == "{symbol}" else []
    return across + outwards * tiers * (depth + 5), left_out


def legend(sketch: Sketch, left: float, top: float, captions: Sequence[Caption]) -> float:
    """Lines of «symbol = value» from the top down. Returns the bottom."""
    lines: list[object] = []
    for caption in captions:
        text = caption.text("{symbol} = {value}")
        longer = template("{line};  {text}", line=lines[-1], text=text) if lines else None
        if longer and _measured(sketch, longer).width <= _LEGEND_WIDTH:
            lines[-1] = longer
        else:
            lines.append(text)
    for n, line in enumerate(lines):
        sketch.label(line, (left, top - (n + 0.5) * _LEGEND_ROW), RIGHT, size=SMALL_FONT)
    return top - len(lines) * _LEGEND_ROW


def lengths_chain(sketch: Sketch, scale: Scale, across: float) -> None:
    """The spans in metres. If one is too short for the unit, only the longest has it."""
    spans = list(pairwise(scale.stations))
    lengths = [snapped(end - start) for start, end in spans]
    roomy = scale.upright or all(
        _measured(sketch, metres(length)).width + 4 < last - first
        for length, (first, last) in zip(lengths, pairwise(scale.distances), strict=True)
    )
    longest = lengths.index(max(lengths))
    texts = [
        metres(each) if roomy or n == longest else Amount(each / 1000, exact=True) for n, each in enumerate(lengths)
    ]
    chain(sketch, scale, across, [(*span, text) for span, text in zip(spans, texts, strict=True)])


def _measured(sketch: Sketch, text: object) -> Lettering:
    return letter(tuple(runs(text, sketch.language)), SMALL_FONT)


def _spread(wanted: Sequence[float], lengths: Sequence[float]) -> list[float]:
    """The centres nearest to the wanted ones at which no two neighbours touch."""
    offsets = [0.0] * min(1, len(wanted))
    for one, other in pairwise(lengths):
        offsets.append(offsets[-1] + (one + other) / 2 + _GAP)
    clusters: list[list[float]] = []
    for place, offset in zip(wanted, offsets, strict=True):
        clusters.append([place - offset])
        while len(clusters) > 1 and fmean(clusters[-2]) > fmean(clusters[-1]):
            clusters[-2:] = [clusters[-2] + clusters[-1]]
    starts = [fmean(cluster) for cluster in clusters for _member in cluster]
    return [start + offset for start, offset in zip(starts, offsets, strict=True)]
