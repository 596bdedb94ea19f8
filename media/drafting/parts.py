"""What textbook drawings are made of: arrows, dimensions, hatched ground, weld marks."""

import math
from itertools import pairwise

from media.drafting.sketch import (
    ACCENT,
    CENTRE,
    DOWN,
    INK,
    LEFT,
    LOAD,
    OUTLINE,
    PAPER,
    RIGHT,
    THIN,
    UP,
    XY,
    Pen,
    Sketch,
    Tag,
    along,
    arc_points,
    bearing,
    between,
    left_of,
    unit_vector,
)
from solvers.core.phrase import Notation

ALL_SIDES = (UP, RIGHT, DOWN, LEFT, bearing(45), bearing(135), bearing(-45), bearing(-135))


def arrowhead(sketch: Sketch, tip: XY, direction: XY, color: str = INK, length: float = 8, width: float = 1.6) -> None:
    back, side = along(tip, direction, -length), left_of(direction)
    sketch.polygon([tip, along(back, side, width), along(back, side, -width)], color, Pen(0.3, color))


def arrow(sketch: Sketch, tail: XY, tip: XY, color: str = LOAD, weight: float = 2) -> None:
    direction = unit_vector(tail, tip)
    head = min(6 * weight, math.dist(tail, tip))
    sketch.line(tail, along(tip, direction, -0.8 * head), pen=Pen(weight, color))
    arrowhead(sketch, tip, direction, color, head, 0.3 * head)


def force(
    sketch: Sketch, at: XY, direction: XY, tag: object, length: float = 42, *, pushes: bool = False, color: str = LOAD
) -> None:
    """An arrow that starts at the point, or ends there if it pushes. The label stands at its free end."""
    free = along(at, direction, -length if pushes else length)
    arrow(sketch, *((free, at) if pushes else (at, free)), color)
    outwards, side = unit_vector(at, free), left_of(direction)
    side = side if (side[1], side[0]) > (0, 0) else (-side[0], -side[1])
    beside = [(spot, each) for each in (side, (-side[0], -side[1])) for spot in (between(at, free, 0.6), free)]
    if abs(direction[1]) > 0.7:
        sketch.label(tag, free, outwards, others=beside, color=color)
    else:
        sketch.label(tag, beside[0][0], beside[0][1], others=[*beside[1:], (free, outwards)], color=color)


def moment(
    sketch: Sketch,
    centre: XY,
    radius: float,
    start: float,
    end: float,
    tag: object,
    squash: float = 1,
    color: str = LOAD,
) -> None:
    """A curved arrow from one angle to another, in degrees: counter-clockwise when the angle grows."""
    points = arc_points(centre, radius, start, end, squash)
    neck = next((n for n in range(len(points) - 1, 0, -1) if math.dist(points[n], points[-1]) >= 9), 1)
    sketch.line(*points[: neck + 1], pen=Pen(2, color))
    arrowhead(sketch, points[-1], unit_vector(points[neck], points[-1]), color, 11, 3.4)
    middle = points[len(points) // 2]
    ends = sorted((points[0], points[-1]), key=lambda point: -point[1])
    others = [(ends[0], UP), (ends[1], DOWN), *((end, side) for end in ends for side in (RIGHT, LEFT))]
    sketch.label(tag, middle, unit_vector(centre, middle), others=others, color=color)


def dimension(sketch: Sketch, start: XY, end: XY, offset: float, tag: object, *, upright: bool | None = None) -> None:
    """A dimension line at an offset to the left of start → end. A short one gets its arrows outside."""
    if tag is None or sketch.bare:
        return
    color = ACCENT if isinstance(tag, Tag) and tag.stressed else INK
    direction = unit_vector(start, end)
    normal, backwards = left_of(direction), (-direction[0], -direction[1])
    a, b = along(start, normal, offset), along(end, normal, offset)
    if offset:
        sketch.strokes([(point, along(point, normal, offset + math.copysign(4, offset))) for point in (start, end)])
    short = math.dist(a, b) < 22
    first, last = (along(a, direction, -13), along(b, direction, 13)) if short else (a, b)
    sketch.line(first, last, pen=THIN.colored(color))
    arrowhead(sketch, a, direction if short else backwards, color)
    arrowhead(sketch, b, backwards if short else direction, color)
    vertical = abs(direction[1]) > 0.7
    sides = (LEFT, RIGHT) if vertical else (UP, DOWN)
    if upright is None:
        upright = not vertical or math.dist(a, b) < 62 or _is_letter(tag)
    if vertical and upright and offset * normal[0] > 0:
        sides = (RIGHT, LEFT)
    shares = (0.5, 0.3, 0.7, 0.25, 0.75) if vertical and upright else (0.5, 0.3, 0.7)
    others = [(between(a, b, share), side) for side in sides for share in shares]
    if short and vertical and offset:
        # The label is taller than the gap between the extension lines, so it stands past their ends.
        outwards = along((0, 0), normal, math.copysign(1, offset))
        others.append((along(between(a, b), outwards, 4), outwards))
    sketch.label(tag, between(a, b), sides[0], others=[*others, (last, direction), (first, backwards)], upright=upright)


def _is_letter(tag: object) -> bool:
    return isinstance(tag.text if isinstance(tag, Tag) else tag, Notation)


def callout(sketch: Sketch, at: XY, shelf: XY, tag: object) -> None:
    """A leader from a point to a label."""
    if tag is None or sketch.bare:
        return
    sketch.line(at, shelf, pen=THIN)
    sideways, upwards = RIGHT if shelf[0] >= at[0] else LEFT, UP if shelf[1] >= at[1] else DOWN
    sketch.label(tag, shelf, sideways, upwards)


def axis(sketch: Sketch, start: XY, end: XY) -> None:
    sketch.line(start, end, pen=CENTRE)


def ground(sketch: Sketch, start: XY, end: XY, depth: float = 8) -> None:
    """A fixed surface, hatched on the right of start → end."""
    normal = left_of(unit_vector(start, end))
    sketch.polygon([start, end, along(end, normal, -depth), along(start, normal, -depth)], None, None, hatch=45)
    sketch.line(start, end)


def weld_marks(sketch: Sketch, start: XY, end: XY, depth: float = 6, pen: Pen = OUTLINE) -> None:
    """A fillet weld seen from above: short strokes on the left of start → end."""
    normal = left_of(unit_vector(start, end))
    count = max(2, round(math.dist(start, end) / 4))
    roots = [between(start, end, n / count) for n in range(count + 1)]
    sketch.strokes([(root, along(root, normal, depth)) for root in roots], Pen(1.2, pen.color))
    sketch.line(start, end, pen=pen)


def weld_ring(sketch: Sketch, centre: XY, radius: float, depth: float = 6) -> None:
    angles = [360 * n / round(radius * 1.6) for n in range(round(radius * 1.6))]
    sketch.strokes(
        [(along(centre, bearing(a), radius), along(centre, bearing(a), radius + depth)) for a in angles], Pen(1.2)
    )


def weld_outline(sketch: Sketch, corners: list[XY]) -> None:
    """Weld marks round a polygon given clockwise."""
    for start, end in pairwise([*corners, corners[0]]):
        weld_marks(sketch, start, end)


def fillet(sketch: Sketch, corner: XY, dx: float, dy: float) -> None:
    """A fillet weld in section."""
    x, y = corner
    sketch.polygon([corner, (x + dx, y), (x, y + dy)], INK, THIN)


def point(sketch: Sketch, at: XY, tag: object = None, *sides: XY, color: str = INK) -> None:
    sketch.circle(at, 2.6, PAPER, Pen(1.2, color))
    sketch.label(tag, at, *(sides or ALL_SIDES), color=color)


def critical_point(sketch: Sketch, at: XY, tag: object, *sides: XY) -> None:
    if sketch.bare:
        return
    sketch.circle(at, 6.5, None, Pen(1.4, ACCENT))
    sketch.circle(at, 3, ACCENT, Pen(0.8, PAPER))
    spots = [(along(at, side, 7), side) for side in (*sides, *ALL_SIDES)]
    sketch.label(tag, *spots[0], others=spots[1:], color=ACCENT)
