"""A sketch as a PNG for the chat, or as SVG for the PDF."""

import io
import math
import zlib
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, TransformedPath
from PIL import Image

from media.drafting.placement import Box, Placed, place_labels
from media.drafting.sketch import PAPER, THIN, Pen, Shape, Sketch

SCREEN_WIDTH = 390
LONGEST_SIDE = 1280
_PIXELS_PER_UNIT = 2.4
_MARGIN = 10
_HATCH_PITCH = 5
_HIGHLIGHT = "#fff2b3"


def frame(sketch: Sketch, labels: Sequence[Placed]) -> Box:
    """The picture's edges: at least a screen wide, so that a small drawing is not blown up."""
    boxes = np.array([sketch.bounds(), *(placed.box for placed in labels)])
    (x0, y0), (x1, y1) = boxes[:, :2].min(axis=0) - _MARGIN, boxes[:, 2:].max(axis=0) + _MARGIN
    spare = max(0, SCREEN_WIDTH - (x1 - x0)) / 2
    return x0 - spare, y0, x1 + spare, y1


def png(sketch: Sketch) -> bytes:
    figure = _figure(sketch)
    figure.set_dpi(min(72 * _PIXELS_PER_UNIT, LONGEST_SIDE / max(figure.get_size_inches())))
    canvas: Any = FigureCanvasAgg(figure)
    canvas.draw()
    output = io.BytesIO()
    # Telegram recompresses photos anyway, so the time of a tighter compression would be wasted.
    Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB").save(
        output, "PNG", compress_level=1, compress_type=zlib.Z_RLE
    )
    return output.getvalue()


def svg(sketch: Sketch) -> str:
    output = io.StringIO()
    _figure(sketch).savefig(output, format="svg", metadata={"Date": None, "Creator": None})
    return output.getvalue()


def _figure(sketch: Sketch) -> Figure:
    labels = place_labels(sketch)
    x0, y0, x1, y1 = frame(sketch, labels)
    figure = Figure(figsize=((x1 - x0) / 72, (y1 - y0) / 72), facecolor=PAPER)
    figure.add_artist(
        _Strokes([*sketch.shapes, *(shape for placed in labels for shape in _label_shapes(placed))], x0, y0)
    )
    return figure


def _label_shapes(placed: Placed) -> list[Shape]:
    x0, y0, x1, y1 = placed.box
    shapes = [Shape(Path(placed.leader), Pen(0.5, placed.label.color))] if placed.leader else []
    if placed.label.tag.stressed or placed.covers_line:
        pad = 3 if placed.label.tag.stressed else 1
        corners = [(x0 - pad, y0 - pad), (x1 + pad, y0 - pad), (x1 + pad, y1 + pad), (x0 - pad, y1 + pad)]
        shapes.append(
            Shape(Path([*corners, corners[0]], closed=True), None, _HIGHLIGHT if placed.label.tag.stressed else PAPER)
        )
    outline = placed.lettering.path
    return [
        *shapes,
        Shape(Path(np.asarray(outline.vertices) + np.array([x0, y0]), outline.codes), None, placed.label.color),
    ]


class _Strokes(Artist):
    """One artist for the whole sketch: an artist for each line would take several times as long."""

    def __init__(self, shapes: Sequence[Shape], left: float, bottom: float) -> None:
        super().__init__()
        self._shapes = shapes
        self._shift = (-left, -bottom)

    def draw(self, renderer: Any) -> None:
        transform = Affine2D().translate(*self._shift).scale(renderer.points_to_pixels(1))
        for shape in self._shapes:
            if shape.hatch is None:
                _draw(renderer, shape.path, transform, shape.pen, shape.fill)
                continue
            _draw(renderer, shape.path, transform, None, shape.fill)
            pen = Pen(0.55, (shape.pen or THIN).color)
            _draw(renderer, _hatching(shape.path, shape.hatch), transform, pen, None, clip=shape.path)
            _draw(renderer, shape.path, transform, shape.pen, None)


def _draw(
    renderer: Any, path: Path, transform: Affine2D, pen: Pen | None, fill: str | None, clip: Path | None = None
) -> None:
    context = renderer.new_gc()
    context.set_snap(False)
    context.set_joinstyle("round")
    context.set_linewidth(pen.width if pen else 0)
    if pen:
        context.set_foreground(to_rgba(pen.color), isRGBA=True)
        if pen.dashes:
            context.set_dashes(0, pen.dashes)
    if clip:
        context.set_clip_path(TransformedPath(clip, transform))
    renderer.draw_path(context, path, transform, to_rgba(fill) if fill else None)
    context.restore()


def _hatching(outline: Path, degrees: float) -> Path:
    direction = np.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees))])
    normal = np.array([-direction[1], direction[0]])
    lengthwise, crosswise = np.asarray(outline.vertices) @ direction, np.asarray(outline.vertices) @ normal
    offsets = np.arange(crosswise.min() // _HATCH_PITCH, crosswise.max() // _HATCH_PITCH + 1) * _HATCH_PITCH
    ends = offsets[:, None, None] * normal + np.array([lengthwise.min(), lengthwise.max()])[:, None] * direction
    return Path(ends.reshape(-1, 2), [Path.MOVETO, Path.LINETO] * len(offsets))
