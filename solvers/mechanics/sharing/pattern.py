"""Where the holes of a group of bolts or rivets lie: a template with its sizes, or each hole by its coordinates."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from random import Random
from typing import Any

from solvers.core import stock
from solvers.core.composites import Items, Point, Position, show_position
from solvers.core.fields import Choice, Field, Number, Option, Raw, Role, Sign, Values
from solvers.core.phrase import Phrase, Refusal, _

MOST_HOLES = 100


@dataclass(frozen=True, eq=False, kw_only=True)
class _Hole(Point):
    def describe(self, value: Position) -> Phrase:
        return show_position(value)


_HOW = _("Type each hole on its own line: x and y of its centre, in millimetres.")
HOLES = Items(
    "holes",
    _("Centres of the holes, mm"),
    help=_("Put the origin wherever it suits you, with x to the right and y upwards."),
    how=_HOW,
    item=_Hole("hole", _("Hole"), help=_HOW),
    least=2,
    most=MOST_HOLES,
    example=["-60 -50", "60 -50", "0 70"],
)
_SHAPE = Choice(
    "pattern",
    _("Pattern of the holes"),
    question=_("How are the holes laid out?"),
    help=_("A template has the origin at its centre. If none fits, give the coordinates of each hole."),
    options=(
        Option("row", _("Horizontal row"), r"горизонтальн\w+ ряд|horizontal row"),
        Option("column", _("Vertical row"), r"вертикальн\w+ ряд|vertical row"),
        Option("rectangle", _("Rectangle"), r"прямоугольник|rectangle", implied_by=("columns", "rows")),
        Option("circle", _("On a circle"), r"по окружности|on a circle", implied_by=("circle",)),
    ),
    pictured=True,
)
_COUNT = stock.count("count", "z", _("Number of holes"), limits=(2, MOST_HOLES), aliases=("n", "Z")).explained(
    _("All the holes of the joint, evenly spaced."),
    words=r"числ\w*|количеств\w*|number",
    example=lambda values: 6 if values.get("pattern") == "circle" else 3,
    when=_SHAPE.is_("row", "column", "circle"),
)
_COLUMNS = stock.count("columns", "n_x", _("Number of vertical rows"), example=2, limits=(2, MOST_HOLES / 2)).explained(
    _("Count the holes from left to right. There is a hole wherever two rows cross."), when=_SHAPE.is_("rectangle")
)
_ROWS = stock.count("rows", "n_y", _("Number of horizontal rows"), example=3, limits=(2, MOST_HOLES / 2)).explained(
    _("Count the holes from the top to the bottom. There is a hole wherever two rows cross."),
    when=_SHAPE.is_("rectangle"),
)
_PITCH_X = stock.length("pitch_x", "a", _("Spacing along x"), example=100, usual=(10, 3000), limits=(1, 1e5)).explained(
    _("The distance between the centres of two neighbouring holes."), when=_SHAPE.is_("row", "rectangle")
)
_PITCH_Y = _PITCH_X.but(
    name="pitch_y", label=_("Spacing along y"), symbol="b", example=80, when=_SHAPE.is_("column", "rectangle")
)
_CIRCLE = stock.length("circle", "D", _("Diameter of the circle of holes"), example=160, usual=(10, 3000)).explained(
    _("The circle that passes through the centres of the holes."),
    limits=(1, 1e5),
    when=_SHAPE.is_("circle"),
    aliases=("D0", "D1"),
    words=r"окружност\w*(?: диаметр\w*)?|circle(?: (?:of )?diameter)?",
)
_FIRST_ANGLE = stock.angle("first_angle", "α", _("Angle of the first hole"), example=30, limits=(-720, 720)).explained(
    _("It is measured counter-clockwise from the x axis: 0° puts the first hole on the right, 90° at the top."),
    sign=Sign.ANY,
    role=Role.OPTIONAL,
    skip=_("On the x axis"),
    when=_SHAPE.is_("circle"),
)


@dataclass(frozen=True)
class Pattern:
    """The inputs that place the holes. `listed` is `HOLES` under the problem's own name for them."""

    listed: Items[Position]

    @property
    def choice(self) -> Choice:
        custom = Option("custom", _("By coordinates"), implied_by=(self.listed.name,))
        return _SHAPE.but(options=(*_SHAPE.options, custom))

    @property
    def sizes(self) -> list[Field[Any]]:
        listed = self.listed.but(when=self.choice.is_("custom"))
        return [_COUNT, _COLUMNS, _ROWS, _PITCH_X, _PITCH_Y, _CIRCLE, _FIRST_ANGLE, listed]

    def positions(self, values: Values) -> tuple[Position, ...]:
        """The centres in the order of their numbers: rows from the top left, a circle counter-clockwise."""
        if values[_SHAPE.name] == "custom":
            return tuple(values[self.listed.name])

        def size(field: Number, default: float) -> float:
            return default if values.get(field.name) is None else float(values[field.name].value)

        count = round(size(_COUNT, 1))
        if values[_SHAPE.name] == "circle":
            radius = size(_CIRCLE, 0) / 2
            angles = [size(_FIRST_ANGLE, 0) + math.tau * n / count for n in range(count)]
            return tuple((_tidy(radius * math.cos(angle)), _tidy(radius * math.sin(angle))) for angle in angles)
        columns = count if values[_SHAPE.name] == "row" else round(size(_COLUMNS, 1))
        rows = count if values[_SHAPE.name] == "column" else round(size(_ROWS, 1))
        a, b = size(_PITCH_X, 0), size(_PITCH_Y, 0)
        return tuple(
            (_tidy(a * (column - (columns - 1) / 2)), _tidy(b * ((rows - 1) / 2 - row)))
            for row in range(rows)
            for column in range(columns)
        )

    def checked(self, values: Values) -> tuple[Position, ...]:
        """The same, refusing a pattern that cannot be."""
        holes = self.positions(values)
        if len(holes) > MOST_HOLES:
            reason = _("Too many holes: {count}. At most {limit} are allowed.", count=len(holes), limit=MOST_HOLES)
            raise Refusal(reason, _ROWS.name)
        for (first, one), (second, other) in combinations(enumerate(holes, 1), 2):
            if math.dist(one, other) < 1:
                reason = _(
                    "Holes {first} and {second} are less than 1 mm apart. Check the sizes and their units.",
                    first=first,
                    second=second,
                )
                raise Refusal(reason, self.listed.name if values[_SHAPE.name] == "custom" else _CIRCLE.name)
        return holes


def _tidy(coordinate: float) -> float:
    """Without the noise of cos 90°, and without a negative zero."""
    return round(coordinate, 9) + 0.0


def centroid(holes: Sequence[Position]) -> Position:
    return math.fsum(x for x, _y in holes) / len(holes), math.fsum(y for _x, y in holes) / len(holes)


def closest_spacing(holes: Sequence[Position]) -> float:
    return min(math.dist(one, other) for one, other in combinations(holes, 2))


def invent(random: Random) -> dict[str, Raw]:
    """A template of two to eight holes."""
    a, b = (f"{random.randrange(80, 161, 20)} mm" for _axis in "xy")
    templates: list[dict[str, Raw]] = [
        {"pattern": "row", "count": random.choice([2, 3, 4]), "pitch_x": a},
        {"pattern": "column", "count": random.choice([2, 3, 4]), "pitch_y": b},
        {"pattern": "rectangle", "columns": 2, "rows": 2, "pitch_x": a, "pitch_y": b},
        {"pattern": "rectangle", "columns": random.choice([2, 3]), "rows": 2, "pitch_x": a, "pitch_y": b},
        {
            "pattern": "circle",
            "count": random.choice([4, 6, 8]),
            "circle": f"{random.randrange(180, 301, 20)} mm",
            "first_angle": None,
        },
    ]
    return random.choice(templates)
