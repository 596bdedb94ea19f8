"""Straight fillet welds in a plane under an offset force, by the polar moment of the lines."""

import math
from dataclasses import dataclass
from itertools import combinations

from solvers.core.common import CHECK, goal
from solvers.core.composites import Position, show_position
from solvers.core.fields import ALWAYS, Option, Sign
from solvers.core.formula import Formula, Term, constant, hypot, total
from solvers.core.phrase import Notation, Refusal, _
from solvers.core.premises import Premise
from solvers.core.problem import Problem
from solvers.core.quantities import INERTIA, LENGTH, NUMBER, SECTION_MODULUS, STRESS, Amount
from solvers.core.solution import Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.mechanics.sharing import shear
from solvers.subjects.welds import allowable, fillet, inputs, loads, practice, premises
from solvers.subjects.welds.group_layout import HEIGHT, SHAPE, WELDS, WIDTH, Weld, overlap, template_welds

FIND = goal(CHECK, Option("force", _("Allowable load"), inputs.FIND_FORCE.words), inputs.FIND_LEG)
LOADS = inputs.LOADS.but(
    options=(
        Option("force_y", _("Vertical force F_y")),
        Option("force_x", _("Horizontal force F_x")),
        Option("moment", _("Moment M")),
    )
)
FORCE_Y = shear.FORCE_Y.but(example=-25)
FORCE_X = shear.FORCE_X.but(example=10)
AT = shear.AT.but(example="-100 0")
COUPLE = inputs.BENDING_MOMENT.but(
    label=_("Moment (counter-clockwise is plus)"),
    help=_("A couple in the plane of the welds, apart from the moment of the force."),
    sign=Sign.ANY,
    when=LOADS.has("moment"),
)
LEG = inputs.LEG.but(example=6, when=~FIND.is_("leg"))

_LENGTH = Unknown(
    "length",
    "L",
    LENGTH,
    _("Total length of the welds"),
    idea=_("All the welds have the same leg, so they can be treated as lines."),
    why=_("With one leg for all, the throat area of each weld is proportional to its length."),
)
_CENTROID_X = Unknown(
    "centroid_x",
    "x_C",
    LENGTH,
    _("Centroid, along x"),
    idea=_("Treat each weld as a weight at its middle, as heavy as the weld is long."),
    why=_("The joint turns about the centroid of the welds: the mean of their middles, weighted by their lengths."),
)
_CENTROID_Y = _CENTROID_X.but(name="centroid_y", symbol="y_C", title=_("Centroid, along y"))
_WHY_INERTIA = _("A line has the moment of inertia l³/12 about its middle; moving to the centroid adds l·r².")
_LINE_INERTIA = Unknown(
    "line_inertia",
    "J",
    SECTION_MODULUS,
    _("Weld {index} as a line"),
    idea=_("Take the line's moment of inertia about its own middle, and move it to the centroid."),
    why=_WHY_INERTIA,
)
_POLAR_INERTIA = Unknown(
    "polar_inertia",
    "J_p",
    INERTIA,
    _("Polar moment of inertia of the welds"),
    idea=_("So far the welds were lines. Give them their thickness in the throat section."),
    why=_WHY_INERTIA,
)
_STRESS_X = Unknown(
    "stress_x",
    "τ_x",
    STRESS,
    _("Along x"),
    idea=_("The force loads all points alike; the moment's stress is square to the radius. Add their projections."),
    why=_(
        "The moment gives T·r/J_p square to the radius r from the centroid. Its projection on x comes from the point's "
        "y, and that on y from its x."
    ),
)
_STRESS_Y = _STRESS_X.but(name="stress_y", symbol="τ_y", title=_("Along y"))
_RESULTANT = fillet.SHEAR_STRESS.but(
    title=_("Resultant at the critical point"),
    idea=_("The two projections are at right angles."),
    why=_("Stresses along one line add as numbers; those at right angles add by Pythagoras."),
)
_LOAD_FACTOR = Unknown(
    "load_factor",
    "n",
    NUMBER,
    _("How many times the load may grow"),
    idea=_("The stress is proportional to the load. Compare it with the allowable one."),
    why=_("All the loads grow together, so the critical point stays and its stress grows in proportion."),
    rounding="down",
)
_PLAIN_MEAN = Mistake("plain_mean", _("The middles are averaged without their lengths. A longer weld weighs more."))
_NO_TRANSFER = Mistake("no_transfer", _("The term l·r² for the distance from the centroid is lost."))
_NO_OWN_INERTIA = Mistake("no_own_inertia", _("The weld's own moment of inertia, l³/12, is lost."))
_ARM_FROM_ORIGIN = Mistake("arm_from_origin", _("The arm is measured from the origin, not from the welds' centroid."))


@dataclass(frozen=True)
class Figure:
    welds: tuple[Weld, ...]
    centroid: Position
    critical: Position


@dataclass(frozen=True)
class _Line:
    l: Term
    x: Term
    y: Term


def write(sheet: Worksheet) -> None:
    allowed = allowable.weld_allowable(sheet, "shear")
    welds = sheet.get(WELDS) or template_welds(sheet[SHAPE], sheet[WIDTH].value, sheet[HEIGHT].value)
    if not any(load.value for load in _loads(sheet)):
        raise Refusal(_("All the loads are zero, so the welds carry no stress."), LOADS.name)
    lines, L, xC, yC = _centroid(sheet, welds)
    T = _torque(sheet, xC, yC)
    with sheet.section(_("Moments of inertia of the lines")):
        inertias = [_line_inertia(sheet, n, line, xC, yC, len(lines)) for n, line in enumerate(lines, 1)] if T else []

    def stress_with(k: Term, **renamed: str) -> Term:
        β = sheet[inputs.THROAT_FACTOR]
        with sheet.section(fillet.GEOMETRY):
            A = sheet.step(fillet.THROAT_AREA, β * k * L, {fillet.NO_THROAT: k * L})
            Jp = T and sheet.step(_POLAR_INERTIA, β * k * total(inertias), {fillet.NO_THROAT: k * total(inertias)})
        return _stress(sheet, welds, A, Jp, T, xC, yC, _RESULTANT.but(**renamed))

    if sheet[FIND] == "leg":
        k, check = fillet.leg_by_trial(sheet, allowed, lambda k: stress_with(k, **fillet.TRIAL_STRESS))
        fillet.answer_leg(sheet, k, check)
    elif sheet[FIND] == "check":
        k = sheet[LEG]
        fillet.answer_check(sheet, fillet.check_welds(sheet, stress_with(k), allowed), k)
    else:
        k = sheet[LEG]
        _find_load(sheet, stress_with(k), allowed)
    _warn(sheet, welds, k)
    sheet.leave_unchecked(_("Strength of the parts themselves (a strip can be checked as a lap joint)"))


def _loads(sheet: Worksheet) -> list[Term]:
    return list(filter(None, map(sheet.get, (FORCE_X, FORCE_Y, COUPLE))))


def _size(name: str, symbol: str, value: float) -> Term:
    return Term(name, symbol, Amount(value, LENGTH, exact=round(value, 3) == value))


def _centroid(sheet: Worksheet, welds: tuple[Weld, ...]) -> tuple[list[_Line], Term, Term, Term]:
    lines = [
        _Line(
            _size(f"l_{n}", f"l_{n}", math.dist(start, end)),
            _size(f"x_{n}", f"x_{n}", (start[0] + end[0]) / 2),
            _size(f"y_{n}", f"y_{n}", (start[1] + end[1]) / 2),
        )
        for n, (start, end) in enumerate(welds, 1)
    ]
    with sheet.section(_("Centroid of the welds")):
        sheet.note(_("The length of each weld and the coordinates of its middle, mm:"))
        rows = [
            [n, *(Amount(term.value, exact=term.amount.exact) for term in (line.l, line.x, line.y))]
            for n, line in enumerate(lines, 1)
        ]
        sheet.table([_("Weld"), Notation("l"), Notation("x"), Notation("y")], rows)
        L = sheet.step(_LENGTH, total(line.l for line in lines))
        xC, yC = (
            sheet.step(
                unknown,
                total(line.l * getattr(line, axis) for line in lines) / L,
                {_PLAIN_MEAN: total(getattr(line, axis) for line in lines) / len(lines)},
            )
            for unknown, axis in ((_CENTROID_X, "x"), (_CENTROID_Y, "y"))
        )
    return lines, L, xC, yC


def _from_centroid(coordinate: Term, centroid: Term) -> Formula:
    return coordinate - centroid if centroid.value else coordinate


def _line_inertia(sheet: Worksheet, n: int, line: _Line, xC: Term, yC: Term, count: int) -> Term:
    own = line.l**3 / 12
    transfer = line.l * (_from_centroid(line.x, xC) ** 2 + _from_centroid(line.y, yC) ** 2)
    return sheet.step(
        _LINE_INERTIA.at(n), own + transfer, {_NO_TRANSFER: own, _NO_OWN_INERTIA: transfer}, asked=count <= 4
    )


def _torque(sheet: Worksheet, xC: Term, yC: Term) -> Term | None:
    Fx, Fy, M, at = sheet.get(FORCE_X), sheet.get(FORCE_Y), sheet.get(COUPLE), sheet.get(AT)
    if at is None:
        return M
    x, y = constant("at_x", "x_P", at[0], LENGTH), constant("at_y", "y_P", at[1], LENGTH)

    def about(arm_x: Formula, arm_y: Formula) -> Formula:
        return total(filter(None, [M, Fy and Fy * arm_x, Fx and -(Fx * arm_y)]))

    return sheet.step(
        shear.TORQUE, about(_from_centroid(x, xC), _from_centroid(y, yC)), {_ARM_FROM_ORIGIN: about(x, y)}
    )


def _stress(
    sheet: Worksheet,
    welds: tuple[Weld, ...],
    A: Term,
    Jp: Term | None,
    T: Term | None,
    xC: Term,
    yC: Term,
    resultant: Unknown,
) -> Term:
    Fx, Fy = sheet.get(FORCE_X), sheet.get(FORCE_Y)

    def projections(point: Position) -> list[list[Formula]]:
        x, y = constant("critical_x", "x_K", point[0], LENGTH), constant("critical_y", "y_K", point[1], LENGTH)
        along_x = [Fx and Fx / A, T and Jp and -(T * _from_centroid(y, yC) / Jp)]
        along_y = [Fy and Fy / A, T and Jp and T * _from_centroid(x, xC) / Jp]
        return [list(filter(None, along_x)), list(filter(None, along_y))]

    # The stress changes linearly along a straight weld, so its magnitude peaks at an end.
    ends = [end for weld in welds for end in weld]
    critical = max(ends, key=lambda end: round(math.hypot(*(total(parts).evaluate() for parts in projections(end))), 9))
    sheet.solution.figure = Figure(welds, (xC.value, yC.value), critical)
    with sheet.section(fillet.STRESSES):
        if T:
            text = _("Of all the ends of the welds, the stress is largest at K {point}.", point=show_position(critical))
        else:
            text = _("The force passes through the centroid, so the stress is the same at every point.")
        sheet.note(text)
        present = [
            (unknown, parts)
            for unknown, parts in zip((_STRESS_X, _STRESS_Y), projections(critical), strict=True)
            if parts
        ]
        if len(present) == 1:
            return sheet.step(
                resultant.but(idea=fillet.SHEAR_STRESS.idea, why=fillet.SHEAR_STRESS.why), abs(present[0][1][0])
            )
        τx, τy = (
            sheet.step(unknown, total(parts), {loads.LOAD_FORGOTTEN: parts[1] if len(parts) > 1 else None})
            for unknown, parts in present
        )
        return sheet.step(resultant, hypot(τx, τy), {fillet.ADDED_AS_NUMBERS: abs(τx) + abs(τy)})


def _find_load(sheet: Worksheet, τ: Term, allowed: Term) -> None:
    forces, M = list(filter(None, map(sheet.get, (FORCE_X, FORCE_Y)))), sheet.get(COUPLE)
    scaled = {"idea": _LOAD_FACTOR.idea, "why": _LOAD_FACTOR.why}
    with sheet.section(_("Allowable load")):
        n = sheet.step(_LOAD_FACTOR, allowed / τ)
        if forces:
            size = hypot(*forces) if len(forces) > 1 else abs(forces[0])
            loads.answer_load_of_welds(sheet, sheet.step(loads.ALLOWABLE_FORCE.but(**scaled), n * size))
        if M:
            moment = sheet.step(loads.ALLOWABLE_MOMENT.but(name="moment_allowed", **scaled), n * abs(M))
            if forces:
                sheet.answer(_("The moment that goes with it is {moment}.", moment=moment), moment)
            else:
                loads.answer_load_of_welds(sheet, moment)


def _warn(sheet: Worksheet, welds: tuple[Weld, ...], k: Term) -> None:
    fillet.warn_about_leg(sheet, k)
    doubled = ((m, n) for (m, one), (n, other) in combinations(enumerate(welds, 1), 2) if overlap(one, other))
    if pair := next(doubled, None):
        text = _("Welds {one} and {other} lie on each other, and both are counted. Check their coordinates.")
        sheet.warn(text(one=pair[0], other=pair[1]))
    Fx, Fy = (force.value if force else 0 for force in map(sheet.get, (FORCE_X, FORCE_Y)))
    shortest = min(math.dist(*weld) for weld in welds)
    fillet.warn_about_length(sheet, _size("l", "l", shortest))
    flanks = [
        math.dist(start, end)
        for start, end in welds
        if abs((end[0] - start[0]) * Fx + (end[1] - start[1]) * Fy) > 0.9 * math.dist(start, end) * math.hypot(Fx, Fy)
    ]
    if flanks and max(flanks) >= fillet.SHORTEST_WELD:
        fillet.warn_about_length(sheet, _size("l", "l", max(flanks)), k)


PROBLEM = Problem(
    "weld.group",
    _("Group of fillet welds"),
    button=_("Group of welds"),
    words=r"групп|\bgroup",
    fields=[
        SHAPE,
        FIND,
        LOADS,
        *allowable.CHOICES,
        WIDTH,
        HEIGHT,
        WELDS,
        FORCE_Y,
        FORCE_X,
        AT,
        COUPLE,
        LEG,
        *allowable.inputs(shear=ALWAYS),
        *allowable.throat_factors(),
    ],
    write=write,
    invent=practice.group,
    premises=[
        *premises.COMMON,
        Premise("in_plane", _("the loads lie in the plane of the welds")),
        Premise("rigid_parts", _("the parts are rigid")),
    ],
)
