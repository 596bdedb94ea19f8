"""A drawing as a list of strokes and labels."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from matplotlib.path import Path

from solvers.core.phrase import Language

XY = tuple[float, float]
UP, DOWN, LEFT, RIGHT = (0.0, 1.0), (0.0, -1.0), (-1.0, 0.0), (1.0, 0.0)

INK = "#15191e"
LOAD = "#c22b1f"
REACTION = "#17743f"
ACCENT = "#1565c0"
METAL = "#edf0f4"
DARK_METAL = "#d9dee6"
PAPER = "#ffffff"
FONT_SIZE = 17.0


@dataclass(frozen=True)
class Pen:
    width: float
    color: str = INK
    dashes: tuple[float, ...] = ()

    def colored(self, color: str) -> "Pen":
        return replace(self, color=color)


OUTLINE = Pen(1.5)
THIN = Pen(0.7)
HIDDEN = Pen(0.9, dashes=(4, 3))
CENTRE = Pen(0.6, dashes=(12, 3, 1.5, 3))


@dataclass(frozen=True)
class Shape:
    path: Path
    pen: Pen | None
    fill: str | None = None
    hatch: float | None = None
    """The angle of the hatching, in degrees."""


@dataclass(frozen=True)
class Tag:
    """What a label says: anything that a phrase's placeholder takes. A stressed tag is the value being asked for."""

    text: object
    stressed: bool = False


@dataclass(frozen=True)
class Label:
    tag: Tag
    spots: Sequence[tuple[XY, XY]]
    """Anchors, each with the side of it to stand on, the best first. A side of (0, 0) centres the label."""
    color: str
    size: float
    upright: bool


def along(point: XY, direction: XY, distance: float) -> XY:
    return point[0] + direction[0] * distance, point[1] + direction[1] * distance


def unit_vector(start: XY, end: XY) -> XY:
    length = math.dist(start, end) or 1
    return (end[0] - start[0]) / length, (end[1] - start[1]) / length


def bearing(degrees: float) -> XY:
    return math.cos(math.radians(degrees)), math.sin(math.radians(degrees))


def left_of(direction: XY) -> XY:
    return -direction[1], direction[0]


def between(start: XY, end: XY, share: float = 0.5) -> XY:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def arc_points(centre: XY, radius: float, start: float, end: float, squash: float = 1) -> list[XY]:
    """Angles in degrees. A squashed arc is a circle seen at a slant."""
    angles = np.radians(np.linspace(start, end, max(6, int(abs(end - start) / 5))))
    return list(zip(centre[0] + radius * np.cos(angles), centre[1] + radius * squash * np.sin(angles), strict=True))


@dataclass
class Sketch:
    """Later shapes cover earlier ones. Labels are placed last, each where it touches nothing."""

    language: Language
    bare: bool = False
    """A thumbnail: labels and dimensions are left out, and second views should be too."""
    shapes: list[Shape] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    def line(self, *points: XY, pen: Pen = OUTLINE) -> None:
        self.shapes.append(Shape(Path(points), pen))

    def strokes(self, segments: Sequence[tuple[XY, XY]], pen: Pen = THIN) -> None:
        """Many separate lines as one shape."""
        if segments:
            codes = [Path.MOVETO, Path.LINETO] * len(segments)
            self.shapes.append(Shape(Path(np.reshape(segments, (-1, 2)), codes), pen))

    def polygon(
        self, points: Sequence[XY], fill: str | None = METAL, pen: Pen | None = OUTLINE, hatch: float | None = None
    ) -> None:
        self.shapes.append(Shape(Path([*points, points[0]], closed=True), pen, fill, hatch))

    def box(
        self, corner: XY, opposite: XY, fill: str | None = METAL, pen: Pen | None = OUTLINE, hatch: float | None = None
    ) -> None:
        (x0, y0), (x1, y1) = corner, opposite
        self.polygon([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], fill, pen, hatch)

    def circle(
        self, centre: XY, radius: float, fill: str | None = METAL, pen: Pen | None = OUTLINE, hatch: float | None = None
    ) -> None:
        self.polygon(arc_points(centre, radius, 0, 360)[:-1], fill, pen, hatch)

    def label(
        self,
        text: object,
        at: XY,
        *sides: XY,
        others: Sequence[tuple[XY, XY]] = (),
        color: str = INK,
        size: float = FONT_SIZE,
        upright: bool = True,
    ) -> None:
        """Puts text on one of the sides of a point, or at one of the other spots; centred if no side is given."""
        if text is None or self.bare:
            return
        tag = text if isinstance(text, Tag) else Tag(text)
        spots = [*((at, side) for side in sides or [(0.0, 0.0)]), *others]
        self.labels.append(Label(tag, spots, ACCENT if tag.stressed else color, size, upright))

    def bounds(self) -> tuple[float, float, float, float]:
        points = np.concatenate([np.asarray(shape.path.vertices) for shape in self.shapes])
        (x0, y0), (x1, y1) = points.min(axis=0), points.max(axis=0)
        return float(x0), float(y0), float(x1), float(y1)

    def insert(self, other: "Sketch", centre: XY, width: float, height: float) -> None:
        """Draws another sketch's shapes, shrunk to fit a cell."""
        x0, y0, x1, y1 = other.bounds()
        scale = min(width / max(x1 - x0, 1), height / max(y1 - y0, 1), 1)
        for shape in other.shapes:
            vertices = (np.asarray(shape.path.vertices) - ((x0 + x1) / 2, (y0 + y1) / 2)) * scale + centre
            pen = shape.pen and replace(shape.pen, width=shape.pen.width * max(scale, 0.7))
            self.shapes.append(replace(shape, path=Path(vertices, shape.path.codes), pen=pen))
