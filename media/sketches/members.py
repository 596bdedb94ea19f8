"""What the drawings of straight members share: named values along the axis, its lengths, and stepped diagrams."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean

from media.drafting.diagram import Piece
from media.drafting.lettering import Lettering, letter
from media.drafting.scale import SMALL_FONT, Scale, chain
from media.drafting.sketch import INK, UP, XY, Sketch, along
from media.sketches.scene import Scene
from media.writing.prose import runs
from solvers.core.phrase import Notation, Phrase, template
from solvers.core.quantities import LENGTH, Amount, unit_notation
from solvers.mechanics.members.axis import snapped

_GAP = 7
_MOST_ON_A_SCREEN = 16
_LEGEND_WIDTH = 360
_WIDEST_LENGTH = 42
_WIDEST_COLUMN = 66


@dataclass(frozen=True)
class Caption:
    """Written in full where it fits, otherwise as a letter with a legend."""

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
    valued = [caption for caption in captions if caption.value is not None]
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
    return across + outwards * tiers * (depth + 5), valued if form == "{symbol}" else []


def legend(sketch: Sketch, bottom: XY, captions: Sequence[Caption]) -> None:
    """Lines of «symbol = value» above the scheme."""
    lines: list[object] = []
    for caption in captions:
        text = caption.text("{symbol} = {value}")
        longer = template("{line};  {text}", line=lines[-1], text=text) if lines else None
        if longer and _measured(sketch, longer).width <= _LEGEND_WIDTH:
            lines[-1] = longer
        else:
            lines.append(text)
    if lines:
        sketch.label(template("{lines:lines}", lines=lines), bottom, UP, size=SMALL_FONT)


def lengths_chain(sketch: Sketch, scale: Scale, across: float) -> float:
    """The spans' lengths; if one is too short for the unit, only the longest has it. Returns the chain's lower edge."""
    spans = list(pairwise(scale.stations))
    lengths = [snapped(end - start) for start, end in spans]
    unit = "mm" if any(length % 10 for length in lengths) else "m"
    rooms = [_WIDEST_LENGTH if scale.upright else last - first - 4 for first, last in pairwise(scale.distances)]

    def fit(texts: Sequence[Amount]) -> bool:
        return all(_measured(sketch, text).width < room for text, room in zip(texts, rooms, strict=True))

    texts = [Amount(length, LENGTH, unit, exact=True) for length in lengths]
    if not fit(texts):
        longest = lengths.index(max(lengths))
        texts = [text if n == longest else Amount(text.to(unit), exact=True) for n, text in enumerate(texts)]
    chain(sketch, scale, across, [(*span, text) for span, text in zip(spans, texts, strict=True)])
    return across - (8 if fit(texts) else 24 if len(spans) < 16 else 56)


def lying_length(stations: int) -> float:
    """A screen's width, unless the ordinates could not be told apart: then the picture has to be zoomed."""
    return 280 if stations <= _MOST_ON_A_SCREEN else 28 * stations


def title(symbol: str, unit: str) -> Phrase:
    return template("{symbol}, {unit}", symbol=Notation(symbol), unit=unit_notation(unit))


def level_piece(scene: Scene, step: str, unit: str, start: float, end: float) -> Piece:
    assert scene.solution
    value = scene.solution.terms[step].amount.to(unit)
    return Piece.straight(start, end, value, value, scene.term(step) is not None)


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
