"""How a force and a moment in the plane of a joint are shared among its bolts or rivets: by polar distance."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from solvers.core.composites import Point, Position
from solvers.core.fields import Number, Option, Role, Sign, Toggles
from solvers.core.formula import Formula, Term, constant, hypot, total
from solvers.core.phrase import Notation, Phrase, _
from solvers.core.quantities import AREA, FORCE, LENGTH, MOMENT, Amount
from solvers.core.solution import Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.mechanics.sharing import pattern

_MOST_TABULATED = 12

LOADS = Toggles(
    "loads",
    _("Loads"),
    question=_("Which loads act on the joint? Mark all of them."),
    help=_("Look at the figure in your problem: a straight arrow is a force, a curved one is a moment."),
    options=(
        Option("force_y", _("Vertical force F_y")),
        Option("force_x", _("Horizontal force F_x")),
        Option("moment", _("Moment in the joint's plane")),
    ),
)
FORCE_Y = Number(
    "force_y",
    _("Vertical force (upwards is plus)"),
    help=_(
        "The force's projection on the y axis. When the allowable load is sought, any value of the right sense will do."
    ),
    symbol="F_y",
    quantity=FORCE,
    unit="kN",
    usual=(0.05, 5000),
    sign=Sign.ANY,
    example=-2,
    when=LOADS.has("force_y"),
)
FORCE_X = FORCE_Y.but(
    name="force_x",
    label=_("Horizontal force (rightwards is plus)"),
    help=_("The force's projection on the x axis."),
    symbol="F_x",
    example=1,
    when=LOADS.has("force_x"),
)
AT = Point(
    "at",
    _("Point where the force acts"),
    help=_("Its coordinates x and y in the axes of the sketch. Any point on the force's line will do."),
    symbol="P",
    example="200 0",
    role=Role.OPTIONAL,
    skip=_("At the centroid"),
    when=LOADS.has("force_x", "force_y"),
)
COUPLE = Number(
    "moment",
    _("Moment (counter-clockwise is plus)"),
    help=_("A couple in the plane of the joint, apart from the moment of the force."),
    symbol="T_0",
    aliases=("T", "M", "Mz"),
    quantity=MOMENT,
    unit="N*m",
    usual=(0.5, 500_000),
    sign=Sign.ANY,
    example=-200,
    when=LOADS.has("moment"),
)

_CENTROID_X = Unknown(
    "centroid_x",
    "x_C",
    LENGTH,
    _("Centroid, along x"),
    idea=_("All the holes are alike, so each counts the same."),
    why=_("The joint turns about the centroid of the holes: the mean of their coordinates."),
)
_CENTROID_Y = _CENTROID_X.but(name="centroid_y", symbol="y_C", title=_("Centroid, along y"))
TORQUE = Unknown(
    "torque",
    "T",
    MOMENT,
    _("Moment about the centroid"),
    idea=_("Carry the force over to the centroid. Measure its arm from there; counter-clockwise is plus."),
    why=_("A force may be moved parallel to itself if a couple is added: the force times the distance moved."),
)
_POLAR_SUM = Unknown(
    "polar_sum",
    "Σρ²",
    AREA,
    _("Sum of the squared distances"),
    idea=_("Take the distance from the centroid to every hole, not only to the farthest one."),
    why=_(
        "The force at a hole grows with its distance ρ from the centroid, and its arm is ρ too. "
        "So each hole resists the moment in proportion to ρ²."
    ),
)
_FROM_MOMENT = Unknown(
    "moment_share",
    "F_T",
    FORCE,
    _("Force from the moment"),
    idea=_("The part turns as a rigid body: the farther a hole is from the centroid, the more it takes."),
    why=_("The forces are proportional to the distances, and their moments about the centroid add up to T."),
)
_SHEAR_X = Unknown(
    "shear_x",
    "F_dx",
    FORCE,
    _("Along x"),
    idea=_("The force is shared equally; the moment's part is square to the radius. Add their projections."),
    why=_(
        "The moment gives T·ρ/Σρ² square to the radius ρ from the centroid. Its projection on x comes from the hole's "
        "y, and that on y from its x."
    ),
)
_SHEAR_Y = _SHEAR_X.but(name="shear_y", symbol="F_dy", title=_("Along y"))
RESULTANT = Unknown(
    "shear",
    "F_d",
    FORCE,
    _("Largest shear force"),
    idea=_("Forces add as vectors. See how the parts of this one are directed."),
    why=_("Forces along one line add as numbers; those at right angles add by Pythagoras."),
)
_EQUAL_SHARE = {
    "idea": _("A force through the centroid loads all the holes alike."),
    "why": _("Under such a force the part slides without turning, so every hole moves equally and takes as much."),
}
_ARM_FROM_ORIGIN = Mistake("arm_from_origin", _("The arm is measured from the origin, not from the holes' centroid."))
_SUM_SQUARED = Mistake("sum_squared", _("The distances are added and then squared. Square each one first."))
_ALL_FARTHEST = Mistake("all_farthest", _("All the holes are taken at one distance. Each has its own."))
_NOT_SHARED = Mistake("not_shared", _("The force is not divided among the holes. Each takes only its share."))
_MOMENT_LOST = Mistake("moment_lost", _("Only the force is shared. Its moment about the centroid loads the holes too."))
_FORCE_LOST = Mistake("force_lost", _("Only the moment is counted. The force itself is shared among the holes too."))
_WRONG_SENSE = Mistake("wrong_sense", _("The moment's part has the wrong sense. See which way the part would turn."))
_ADDED_AS_NUMBERS = Mistake("added_as_numbers", _("Forces in different directions are added as numbers, not vectors."))
_RIGHT_ANGLE = Mistake(
    "right_angle", _("The shares of the force and of the moment are taken at right angles. Here the angle is another.")
)


@dataclass(frozen=True)
class Layout:
    holes: tuple[Position, ...]
    z: Term
    xC: Term
    yC: Term

    def offsets(self, index: int) -> tuple[Formula, Formula]:
        """A hole's coordinates from the centroid."""
        x, y = (_length(f"{axis}_{index + 1}", value) for axis, value in zip("xy", self.holes[index], strict=True))
        return self.from_centroid(x, y)

    def from_centroid(self, x: Term, y: Term) -> tuple[Formula, Formula]:
        return x - self.xC if self.xC.value else x, y - self.yC if self.yC.value else y

    @property
    def centred(self) -> list[Position]:
        return [(x - self.xC.value, y - self.yC.value) for x, y in self.holes]


@dataclass(frozen=True)
class Shear:
    force: Term
    """The largest resultant."""
    worst: int
    """The index of the hole that takes it."""
    direct: Position
    """The share of the force, the same at every hole."""
    resultants: Sequence[Position]


def _length(name: str, value: float) -> Term:
    return Term(name, name, Amount(value, LENGTH, exact=round(value, 3) == value))


def lay_out(sheet: Worksheet, holes: tuple[Position, ...]) -> Layout:
    """Finds the centroid, unless it is the origin."""
    z = constant("hole_count", "z", len(holes))
    if math.hypot(*pattern.centroid(holes)) < 1e-6:
        return Layout(holes, z, constant("xC", "x_C", 0, LENGTH), constant("yC", "y_C", 0, LENGTH))
    with sheet.section(_("Centroid of the holes")):
        xC, yC = (
            sheet.step(unknown, total(_length(f"{axis}_{n}", hole[index]) for n, hole in enumerate(holes, 1)) / z)
            for index, (axis, unknown) in enumerate((("x", _CENTROID_X), ("y", _CENTROID_Y)))
        )
    return Layout(holes, z, xC, yC)


def squares(layout: Layout, letter: str, distances: Sequence[float]) -> Formula:
    """The sum of the squares, with equal distances gathered under the number of the first hole that has each."""
    keys = [round(abs(distance), 6) for distance in distances]
    parts = []
    for key, count in Counter(filter(None, keys)).items():
        index = keys.index(key)
        symbol, value = f"{letter}_{index + 1}", abs(distances[index])
        amount = Amount(value, LENGTH, exact=round(value, 3) == value)
        # The distances are read off the scheme once the centroid is known, so a wrong centroid is their source.
        source = next((centre.name for centre in (layout.xC, layout.yC) if centre.value), "")
        square = Term(f"distance_{symbol}", symbol, amount, source=source) ** 2
        parts.append(count * square if count > 1 else square)
    return total(parts)


def share(sheet: Worksheet, layout: Layout, resultant: Unknown, worst_is: Phrase) -> Shear | None:
    """The largest shear force, or None with no load in the plane. `worst_is` names the hole by its `{number}`."""
    Fx, Fy = (force if force and force.value else None for force in map(sheet.get, (FORCE_X, FORCE_Y)))
    T = _torque(sheet, layout, Fx, Fy)
    if T is None or not T.value:
        return _share_equally(sheet, layout, [Fx, Fy], resultant)
    z, distances = layout.z, [math.hypot(*offset) for offset in layout.centred]
    with sheet.section(_("Distances from the centroid")):
        S = _polar_sum(sheet, layout, distances)
    direct = (Fx.value / z.value if Fx else 0, Fy.value / z.value if Fy else 0)
    resultants = [(direct[0] - T.value * y / S.value, direct[1] + T.value * x / S.value) for x, y in layout.centred]
    worst = max(range(len(resultants)), key=lambda index: round(math.hypot(*resultants[index]), 6))
    with sheet.section(resultant.title):
        sheet.note(worst_is(number=worst + 1))
        ρ = _length(f"ρ_{worst + 1}", distances[worst])
        if Fx or Fy:
            force = _add_vectors(sheet, layout, worst, (Fx, Fy), T, S, ρ, resultant)
        else:
            alone = resultant.but(idea=_FROM_MOMENT.idea, why=_FROM_MOMENT.why)
            force = sheet.step(alone, abs(T) * ρ / S, {_ALL_FARTHEST: abs(T) / (z * ρ), _NOT_SHARED: abs(T) / ρ})
        _tabulate(sheet, resultants)
    return Shear(force, worst, direct, resultants)


def _torque(sheet: Worksheet, layout: Layout, Fx: Term | None, Fy: Term | None) -> Term | None:
    couple, at = sheet.get(COUPLE), sheet.get(AT)
    if at is None or not (Fx or Fy):
        return couple
    x, y = constant("at_x", "x_P", at[0], LENGTH), constant("at_y", "y_P", at[1], LENGTH)

    def about(arm_x: Formula, arm_y: Formula) -> Formula:
        return total(filter(None, [couple, Fy and Fy * arm_x, Fx and -(Fx * arm_y)]))

    moved = layout.xC.value or layout.yC.value
    return sheet.step(TORQUE, about(*layout.from_centroid(x, y)), {_ARM_FROM_ORIGIN: about(x, y) if moved else None})


def _share_equally(sheet: Worksheet, layout: Layout, forces: list[Term | None], resultant: Unknown) -> Shear | None:
    present = list(filter(None, forces))
    if not present:
        return None
    size = hypot(*present) if len(present) > 1 else abs(present[0])
    added = total(map(abs, present)) / layout.z if len(present) > 1 else None
    force = sheet.step(resultant.but(**_EQUAL_SHARE), size / layout.z, {_NOT_SHARED: size, _ADDED_AS_NUMBERS: added})
    x, y = (each.value / layout.z.value if each else 0 for each in forces)
    return Shear(force, 0, (x, y), [(x, y)] * len(layout.holes))


def _polar_sum(sheet: Worksheet, layout: Layout, distances: Sequence[float]) -> Term:
    if len(distances) <= _MOST_TABULATED:
        sheet.note(_("The coordinates of each hole from the centroid and its distance ρ, mm:"))
        rows = [
            [number, *(Amount(size, exact=round(size, 3) == size) for size in (round(x, 9), round(y, 9), ρ))]
            for number, ((x, y), ρ) in enumerate(zip(layout.centred, distances, strict=True), 1)
        ]
        sheet.table([_("Hole"), Notation("x"), Notation("y"), Notation("ρ")], rows)
    each = [_length(f"ρ_{number}", distance) for number, distance in enumerate(distances, 1)]
    farthest = max(each, key=lambda ρ: ρ.value)
    uneven = max(distances) - min(distances) > 1e-6
    mistakes = {_SUM_SQUARED: total(each) ** 2, _ALL_FARTHEST: layout.z * farthest**2 if uneven else None}
    return sheet.step(_POLAR_SUM, squares(layout, "ρ", distances), mistakes)


def _add_vectors(
    sheet: Worksheet,
    layout: Layout,
    worst: int,
    forces: tuple[Term | None, Term | None],
    T: Term,
    S: Term,
    ρ: Term,
    resultant: Unknown,
) -> Term:
    x, y = layout.offsets(worst)
    turning = (-(T * y / S) if y.evaluate() else None, T * x / S if x.evaluate() else None)
    present = [each for each in zip((_SHEAR_X, _SHEAR_Y), forces, turning, strict=True) if each[1] or each[2]]
    projections = []
    for unknown, force, turn in present:
        direct = force and force / layout.z
        mistakes: dict[Mistake, Formula | None] = {_NOT_SHARED: force and total(filter(None, [force, turn]))}
        if direct and turn:
            mistakes |= {_MOMENT_LOST: direct, _FORCE_LOST: turn, _WRONG_SENSE: direct - turn}
        projections.append(sheet.step(unknown, total(filter(None, [direct, turn])), mistakes))
    direct, turn = hypot(*map(abs, filter(None, forces))) / layout.z, abs(T) * ρ / S
    size = hypot(*projections) if len(projections) > 1 else abs(projections[0])
    wrong = {_ADDED_AS_NUMBERS: direct + turn, _RIGHT_ANGLE: hypot(direct, turn), _FORCE_LOST: turn}
    differing = {mistake: each for mistake, each in wrong.items() if not math.isclose(each.evaluate(), size.evaluate())}
    return sheet.step(resultant, size, differing)


def _tabulate(sheet: Worksheet, resultants: Sequence[Position]) -> None:
    if len(resultants) > _MOST_TABULATED:
        return
    sheet.note(_("The same for every hole, N:"))
    rows = [
        [number, *(Amount(round(size, 6)) for size in (x, y, math.hypot(x, y)))]
        for number, (x, y) in enumerate(resultants, 1)
    ]
    sheet.table([_("Hole"), Notation("F_dx"), Notation("F_dy"), Notation("F_d")], rows)
