"""Where the welds of a group lie: a template with its two sizes, or each weld by its ends."""

import math
from dataclasses import dataclass

from solvers.authoring import *
from solvers.core.composites import dump_position, load_position, read_coordinates, show_position
from solvers.subjects.welds import inputs

Weld = tuple[Position, Position]


@dataclass(frozen=True, eq=False)
class _WeldEnds(Field[Weld]):
    def load(self, raw: Raw) -> Weld:
        if isinstance(raw, dict) and set(raw) == {"from", "to"}:
            start, end = load_position(raw["from"]), load_position(raw["to"])
        elif isinstance(raw, str) and len(numbers := read_coordinates(raw)) == 4:
            start, end = (numbers[0], numbers[1]), (numbers[2], numbers[3])
        else:
            raise Unreadable(_("A weld needs four numbers: x and y of its start, then x and y of its end."))
        if math.dist(start, end) < 0.1:
            raise Refusal(_("The weld's start and end are the same point."))
        return start, end

    def dump(self, value: Weld) -> Raw:
        return {"from": dump_position(value[0]), "to": dump_position(value[1])}

    def describe(self, value: Weld) -> Phrase:
        return template("{start} → {end}", start=show_position(value[0]), end=show_position(value[1]))

    def typed(self, value: Weld) -> object:
        (x1, y1), (x2, y2) = value
        return template("{x1}; {y1}; {x2}; {y2}", x1=x1, y1=y1, x2=x2, y2=y2)


SHAPE = Choice(
    "shape",
    _("Layout of the welds"),
    question=_("How are the welds laid out?"),
    help=_("Any straight welds in one plane will do. If no template fits, give the ends of each weld."),
    options=(
        Option("l", _("L-shaped"), r"г-образн|l-shape"),
        Option("c", _("C-shaped"), r"[пс]-образн|c-shape"),
        Option("box", _("Rectangle"), r"по контуру|\bbox"),
        Option("two_horizontal", _("Two horizontal")),
        Option("two_vertical", _("Two vertical")),
        Option("custom", _("By coordinates"), implied_by=("welds",)),
    ),
    pictured=True,
    example="c",
)
_CUSTOM = SHAPE.is_("custom")
WIDTH = inputs.WIDTH.but(
    label=_("Size along x"), help=_("The overall width of the group of welds."), example=60, when=~_CUSTOM
)
HEIGHT = WIDTH.but(
    name="height",
    label=_("Size along y"),
    help=_("The overall height of the group of welds."),
    symbol="h",
    words=r"высот\w*|height",
    example=190,
)
_HOW = _("Type each weld on its own line: x and y of its start, then x and y of its end, in millimetres.")
WELDS = Items(
    "welds",
    _("Welds, mm"),
    help=_("Put the origin wherever it suits you, with x to the right and y upwards."),
    how=_HOW,
    item=_WeldEnds("weld", _("Weld"), help=_HOW),
    most=100,
    example=["0 -95 0 95", "0 95 56 95", "0 -95 56 -95"],
    when=_CUSTOM,
)


def overlap(one: Weld, other: Weld) -> bool:
    """Whether two welds share a stretch of one line."""
    (x, y), length = one[0], math.dist(*one)
    ux, uy = (one[1][0] - x) / length, (one[1][1] - y) / length
    along = sorted((end[0] - x) * ux + (end[1] - y) * uy for end in other)
    in_line = all(abs((end[1] - y) * ux - (end[0] - x) * uy) < 0.1 for end in other)
    return in_line and min(along[1], length) - max(along[0], 0) > 0.1


def template_welds(shape: str, b: float, h: float) -> tuple[Weld, ...]:
    """The origin is the corner of an L, the middle of a C's back, and the centre of the others."""
    if shape == "l":
        return ((0, 0), (0, h)), ((0, 0), (b, 0))
    left, right = (0.0, b) if shape == "c" else (-b / 2, b / 2)
    top, bottom = ((left, h / 2), (right, h / 2)), ((left, -h / 2), (right, -h / 2))
    back, front = ((left, -h / 2), (left, h / 2)), ((right, -h / 2), (right, h / 2))
    return {
        "c": (back, top, bottom),
        "box": (back, top, front, bottom),
        "two_horizontal": (top, bottom),
        "two_vertical": (back, front),
    }[shape]
