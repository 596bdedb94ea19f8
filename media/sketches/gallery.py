"""A sheet of thumbnails to choose from."""

import math
from collections.abc import Sequence

from media.drafting.sketch import DOWN, PAPER, Sketch
from media.writing.prose import plain

_WIDTH = 372
_CAPTION_SIZE = 14.5


def gallery(sketch: Sketch, thumbnails: Sequence[tuple[object, Sketch]]) -> None:
    """Rows of at most three, filled evenly, so that none holds a lone thumbnail."""
    rows = math.ceil(len(thumbnails) / 3)
    shortest, longer = divmod(len(thumbnails), rows)
    remaining, top = list(thumbnails), 0.0
    for row in range(rows):
        count = shortest + (row < longer)
        cells, remaining = remaining[:count], remaining[count:]
        width, height = _WIDTH / max(count, 2), 100 if shortest + bool(longer) < 3 else 80
        for column, (caption, thumbnail) in enumerate(cells):
            x = (column + 0.5 - count / 2) * width
            sketch.box((x - 1, top - height), (x + 1, top), PAPER, None)
            sketch.insert(thumbnail, (x, top - height / 2), width - 16, height)
            sketch.label(caption, (x, top - height - 2), DOWN, size=_CAPTION_SIZE)
        lines = max(plain(caption, sketch.language).count("\n") + 1 for caption, _thumbnail in cells)
        top -= height + 22 + 1.15 * _CAPTION_SIZE * lines
