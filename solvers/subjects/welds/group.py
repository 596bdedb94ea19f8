"""Straight fillet welds in a plane under an offset force, by the polar moment of the lines."""

import math
from dataclasses import dataclass
from itertools import combinations

from solvers.authoring import *
from solvers.core.composites import show_position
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

_WHY_INERTIA = _("A line has the moment of inertia l³/12 about its middle; moving to the centroid adds l·r².")


@dataclass(frozen=True)
class Group(Figure):
    welds: tuple[Weld, ...]
    centroid: Position
    critical: Position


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
        A, Jp = _throat(sheet, k, L, inertias)
        return _stress(sheet, welds, A, Jp, T, (xC, yC), **renamed)

    if sheet[FIND] == "leg":
        k, check = fillet.leg_by_trial(sheet, allowed, lambda k: stress_with(k, **fillet.TRIAL_STRESS))
        fillet.answer_leg(sheet, k, check)
    elif sheet[FIND] == "check":
        k = sheet[LEG]
        fillet.answer_with_advice(sheet, fillet.check_welds(sheet, stress_with(k), allowed), k)
    else:
        k = sheet[LEG]
        _find_load(sheet, stress_with(k), allowed)
    _warn(sheet, welds, k)
    sheet.leave_unchecked(_("Strength of the parts themselves (a strip can be checked as a lap joint)"))


@dataclass(frozen=True)
class _Line:
    l: Term
    x: Term
    y: Term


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
        length = Sought("length", "L", LENGTH, _("Total length of the welds")).explained(
            idea=_("All the welds have the same leg, so they can be treated as lines."),
            why=_("With one leg for all, the throat area of each weld is proportional to its length."),
        )
        L = sheet.step(length, total(line.l for line in lines))
        return lines, L, _mean(sheet, lines, L, "x"), _mean(sheet, lines, L, "y")


def _mean(sheet: Worksheet, lines: list[_Line], L: Term, axis: str) -> Term:
    title = _("Centroid, along x") if axis == "x" else _("Centroid, along y")
    unknown = Sought(f"centroid_{axis}", f"{axis}_C", LENGTH, title).explained(
        idea=_("Treat each weld as a weight at its middle, as heavy as the weld is long."),
        why=_("The joint turns about the centroid of the welds: the mean of their middles, weighted by their lengths."),
    )
    plain_mean = Mistake("plain_mean", _("The middles are averaged without their lengths. A longer weld weighs more."))
    weighted = total(line.l * getattr(line, axis) for line in lines) / L
    return sheet.step(unknown, weighted, {plain_mean: total(getattr(line, axis) for line in lines) / len(lines)})


def _from_centroid(coordinate: Term, centroid: Term) -> Formula:
    return coordinate - centroid if centroid.value else coordinate


def _line_inertia(sheet: Worksheet, n: int, line: _Line, xC: Term, yC: Term, count: int) -> Term:
    own = line.l**3 / 12
    transfer = line.l * (_from_centroid(line.x, xC) ** 2 + _from_centroid(line.y, yC) ** 2)
    no_own = Mistake("no_own_inertia", _("The weld's own moment of inertia, l³/12, is lost."))
    no_transfer = Mistake("no_transfer", _("The term l·r² for the distance from the centroid is lost."))
    J = Sought("line_inertia", "J", SECTION_MODULUS, _("Weld {index} as a line")).explained(
        idea=_("Take the line's moment of inertia about its own middle, and move it to the centroid."), why=_WHY_INERTIA
    )
    return sheet.step(J.at(n), own + transfer, {no_transfer: own, no_own: transfer}, asked=count <= 4)


def _torque(sheet: Worksheet, xC: Term, yC: Term) -> Term | None:
    Fx, Fy, M, at = sheet.get(FORCE_X), sheet.get(FORCE_Y), sheet.get(COUPLE), sheet.get(AT)
    if at is None:
        return M
    x, y = constant("at_x", "x_P", at[0], LENGTH), constant("at_y", "y_P", at[1], LENGTH)

    def about(arm_x: Formula, arm_y: Formula) -> Formula:
        return total(filter(None, [M, Fy and Fy * arm_x, Fx and -(Fx * arm_y)]))

    from_origin = Mistake("arm_from_origin", _("The arm is measured from the origin, not from the welds' centroid."))
    return sheet.step(shear.TORQUE, about(_from_centroid(x, xC), _from_centroid(y, yC)), {from_origin: about(x, y)})


def _throat(sheet: Worksheet, k: Term, L: Term, inertias: list[Term]) -> tuple[Term, Term | None]:
    """The area, and the polar moment of inertia if the welds are turned."""
    β, lines = sheet[inputs.THROAT_FACTOR], total(inertias)
    Jp = Sought("polar_inertia", "J_p", INERTIA, _("Polar moment of inertia of the welds")).explained(
        idea=_("So far the welds were lines. Give them their thickness in the throat section."), why=_WHY_INERTIA
    )
    with sheet.section(fillet.GEOMETRY):
        A = sheet.step(fillet.THROAT_AREA, β * k * L, {fillet.NO_THROAT: k * L})
        return A, sheet.step(Jp, β * k * lines, {fillet.NO_THROAT: k * lines}) if inertias else None


def _stress(
    sheet: Worksheet,
    welds: tuple[Weld, ...],
    A: Term,
    Jp: Term | None,
    T: Term | None,
    C: tuple[Term, Term],
    **renamed: str,
) -> Term:
    Fx, Fy, (xC, yC) = sheet.get(FORCE_X), sheet.get(FORCE_Y), C

    def projections(point: Position) -> list[list[Formula]]:
        x, y = constant("critical_x", "x_K", point[0], LENGTH), constant("critical_y", "y_K", point[1], LENGTH)
        along_x = [Fx and Fx / A, T and Jp and -(T * _from_centroid(y, yC) / Jp)]
        along_y = [Fy and Fy / A, T and Jp and T * _from_centroid(x, xC) / Jp]
        return [list(filter(None, along_x)), list(filter(None, along_y))]

    # The stress changes linearly along a straight weld, so its magnitude peaks at an end.
    ends = [end for weld in welds for end in weld]
    critical = max(ends, key=lambda end: round(math.hypot(*(total(parts).evaluate() for parts in projections(end))), 9))
    sheet.solution.figure = Group(welds, (xC.value, yC.value), critical)
    resultant = fillet.RESULTANT.but(idea=_("The two projections are at right angles."), **renamed)
    τ_x = Sought("stress_x", "τ_x", STRESS, _("Along x")).explained(
        idea=_("The force loads all points alike; the moment's stress is square to the radius. Add their projections."),
        why=_(
            "The moment gives T·r/J_p square to the radius r from the centroid. Its projection on x comes from the "
            "point's y, and that on y from its x."
        ),
    )
    τ_y = τ_x.but(name="stress_y", symbol="τ_y", title=_("Along y"))
    with sheet.section(fillet.STRESSES):
        if T:
            text = _("Of all the ends of the welds, the stress is largest at K {point}.", point=show_position(critical))
        else:
            text = _("The force passes through the centroid, so the stress is the same at every point.")
        sheet.note(text)
        present = [(unknown, parts) for unknown, parts in zip((τ_x, τ_y), projections(critical), strict=True) if parts]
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
    factor = Sought("load_factor", "n", NUMBER, _("How many times the load may grow"), rounding="down").explained(
        idea=_("The stress is proportional to the load. Compare it with the allowable one."),
        why=_("All the loads grow together, so the critical point stays and its stress grows in proportion."),
    )
    scaled = {"idea": factor.idea, "why": factor.why}
    with sheet.section(_("Allowable load")):
        n = sheet.step(factor, allowed / τ)
        if forces:
            size = hypot(*forces) if len(forces) > 1 else abs(forces[0])
            force = safely_rounded(sheet, loads.ALLOWABLE_FORCE.but(**scaled), n, *forces)
            loads.answer_load_of_welds(sheet, sheet.step(force, n * size))
        if M:
            turning = loads.ALLOWABLE_MOMENT.but(name="moment_allowed", **scaled)
            moment = sheet.step(safely_rounded(sheet, turning, n, M), n * abs(M))
            if forces:
                sheet.answer(_("The moment that goes with it is {moment}.", moment=moment), moment)
            else:
                loads.answer_load_of_welds(sheet, moment)
        mention_relieving(sheet)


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
