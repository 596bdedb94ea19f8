"""A sheet of thumbnails to choose from."""

from collections.abc import Sequence

from media.drafting.sketch import DOWN, PAPER, Sketch

_WIDTH = 372


def gallery(sketch: Sketch, thumbnails: Sequence[tuple[object, Sketch]]) -> None:
    columns = 2 if len(thumbnails) in (2, 4) else 3
    cell = _WIDTH / columns
    height = 100 if columns == 2 else 78
    for number, (caption, thumbnail) in enumerate(thumbnails):
        row, column = divmod(number, columns)
        in_row = min(columns, len(thumbnails) - row * columns)
        x, y = (column + 0.5 + (columns - in_row) / 2) * cell, -row * (height + 50)
        sketch.box((x - 1, y - height / 2), (x + 1, y + height / 2), PAPER, None)
        sketch.insert(thumbnail, (x, y), cell - 16, height)
        sketch.label(caption, (x, y - height / 2 - 2), DOWN, size=15)
