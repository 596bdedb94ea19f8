"""How a force and a moment in the plane of a joint are shared among its bolts or rivets: by polar distance."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from solvers.core import stock
from solvers.core.composites import Point, Position
from solvers.core.fields import Option, Role, Sign, Toggles
from solvers.core.formula import Formula, Term, constant, hypot, total
from solvers.core.phrase import Notation, Phrase, _
from solvers.core.quantities import AREA, FORCE, LENGTH, MOMENT, Amount
from solvers.core.solution import Figure, Mistake, Sought, Unknown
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
FORCE_Y = stock.force("force_y", "F_y", _("Vertical force (upwards is plus)"), example=-2, sign=Sign.ANY).explained(
    _("The force's projection on the y axis. When the allowable load is sought, any value of the right sense will do."),
    when=LOADS.has("force_y"),
)
FORCE_X = stock.force("force_x", "F_x", _("Horizontal force (rightwards is plus)"), example=1, sign=Sign.ANY).explained(
    _("The force's projection on the x axis."), when=LOADS.has("force_x")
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
COUPLE = stock.moment("moment", "T_0", _("Moment (counter-clockwise is plus)"), example=-200, sign=Sign.ANY).explained(
    _("A couple in the plane of the joint, apart from the moment of the force."),
    aliases=("T", "M", "Mz"),
    when=LOADS.has("moment"),
)

TORQUE = Sought("torque", "T", MOMENT, _("Moment about the centroid")).explained(
    idea=_("Carry the force over to the centroid. Measure its arm from there; counter-clockwise is plus."),
    why=_("A force may be moved parallel to itself if a couple is added: the force times the distance moved."),
)
RESULTANT = Sought("shear", "F_d", FORCE, _("Largest shear force")).explained(
    idea=_("Forces add as vectors. See how the parts of this one are directed."),
    why=_("Forces along one line add as numbers; those at right angles add by Pythagoras."),
)
_EQUAL_SHARE = {
    "idea": _("A force through the centroid loads all the holes alike."),
    "why": _("Under such a force the part slides without turning, so every hole moves equally and takes as much."),
}
_ALL_FARTHEST = Mistake("all_farthest", _("All the holes are taken at one distance. Each has its own."))
_NOT_SHARED = Mistake("not_shared", _("The force is not divided among the holes. Each takes only its share."))
_ADDED_AS_NUMBERS = Mistake("added_as_numbers", _("Forces in different directions are added as numbers, not vectors."))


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
class Shear(Figure):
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
        along_x = Sought("centroid_x", "x_C", LENGTH, _("Centroid, along x")).explained(
            idea=_("All the holes are alike, so each counts the same."),
            why=_("The joint turns about the centroid of the holes: the mean of their coordinates."),
        )
        along_y = along_x.but(name="centroid_y", symbol="y_C", title=_("Centroid, along y"))
        xC, yC = (
            sheet.step(unknown, total(_length(f"{axis}_{n}", hole[index]) for n, hole in enumerate(holes, 1)) / z)
            for index, (axis, unknown) in enumerate((("x", along_x), ("y", along_y)))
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
        from_moment = Sought("moment_share", "F_T", FORCE, _("Force from the moment")).explained(
            idea=_("The part turns as a rigid body: the farther a hole is from the centroid, the more it takes."),
            why=_("The forces are proportional to the distances, and their moments about the centroid add up to T."),
        )
        if Fx or Fy:
            force = _add_vectors(sheet, layout, worst, (Fx, Fy), T, S, ρ, resultant)
        else:
            alone = resultant.but(idea=from_moment.idea, why=from_moment.why)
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
    arm_from_origin = Mistake(
        "arm_from_origin", _("The arm is measured from the origin, not from the holes' centroid.")
    )
    return sheet.step(TORQUE, about(*layout.from_centroid(x, y)), {arm_from_origin: about(x, y) if moved else None})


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
    sum_squared = Mistake("sum_squared", _("The distances are added and then squared. Square each one first."))
    mistakes = {sum_squared: total(each) ** 2, _ALL_FARTHEST: layout.z * farthest**2 if uneven else None}
    polar_sum = Sought("polar_sum", "Σρ²", AREA, _("Sum of the squared distances")).explained(
        idea=_("Take the distance from the centroid to every hole, not only to the farthest one."),
        why=_(
            "The force at a hole grows with its distance ρ from the centroid, and its arm is ρ too. "
            "So each hole resists the moment in proportion to ρ²."
        ),
    )
    return sheet.step(polar_sum, squares(layout, "ρ", distances), mistakes)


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
    along_x = Sought("shear_x", "F_dx", FORCE, _("Along x")).explained(
        idea=_("The force is shared equally; the moment's part is square to the radius. Add their projections."),
        why=_(
            "The moment gives T·ρ/Σρ² square to the radius ρ from the centroid. "
            "Its projection on x comes from the hole's "
            "y, and that on y from its x."
        ),
    )
    along_y = along_x.but(name="shear_y", symbol="F_dy", title=_("Along y"))
    present = [each for each in zip((along_x, along_y), forces, turning, strict=True) if each[1] or each[2]]
    projections = []
    moment_lost = Mistake(
        "moment_lost", _("Only the force is shared. Its moment about the centroid loads the holes too.")
    )
    force_lost = Mistake("force_lost", _("Only the moment is counted. The force itself is shared among the holes too."))
    wrong_sense = Mistake("wrong_sense", _("The moment's part has the wrong sense. See which way the part would turn."))
    for unknown, force, turn in present:
        direct = force and force / layout.z
        mistakes: dict[Mistake, Formula | None] = {_NOT_SHARED: force and total(filter(None, [force, turn]))}
        if direct and turn:
            mistakes |= {moment_lost: direct, force_lost: turn, wrong_sense: direct - turn}
        projections.append(sheet.step(unknown, total(filter(None, [direct, turn])), mistakes))
    direct, turn = hypot(*map(abs, filter(None, forces))) / layout.z, abs(T) * ρ / S
    size = hypot(*projections) if len(projections) > 1 else abs(projections[0])
    right_angle = Mistake(
        "right_angle",
        _("The shares of the force and of the moment are taken at right angles. Here the angle is another."),
    )
    wrong = {_ADDED_AS_NUMBERS: direct + turn, right_angle: hypot(direct, turn), force_lost: turn}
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
