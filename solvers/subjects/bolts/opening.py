"""The loads that open a group joint: a force across its face and two tilting moments."""

import math
from dataclasses import dataclass
from typing import Any

from solvers.authoring import *
from solvers.mechanics.sharing import shear
from solvers.mechanics.sharing.shear import Layout
from solvers.subjects.bolts import forces

LOADS = shear.LOADS.but(
    options=(
        *shear.LOADS.options,
        Option("force_z", _("Pull or push F_z")),
        Option("moment_x", _("Tilting moment M_x")),
        Option("moment_y", _("Tilting moment M_y")),
        Option("overhang", _("Force off the joint's plane")),
    )
)
OPENS = LOADS.has("force_z", "moment_x", "moment_y", "overhang")
VERTICAL = LOADS.has("force_y") | (LOADS.has("overhang") & ~LOADS.has("force_x"))
TILTS_ABOUT_X = LOADS.has("moment_x") | (LOADS.has("overhang") & VERTICAL)
TILTS_ABOUT_Y = LOADS.has("moment_y") | (LOADS.has("overhang") & LOADS.has("force_x"))

FORCE_Z = shear.FORCE_Y.but(
    name="force_z",
    label=_("Force across the face (pulling is plus)"),
    help=_("It acts along the bolts through their centroid. If yours is off it, add its moments to M_x and M_y."),
    symbol="F_z",
    example=12,
    when=LOADS.has("force_z"),
)
MOMENT_X = shear.COUPLE.but(
    name="moment_x",
    label=_("Moment about x (plus lifts the top edge)"),
    help=_("A couple that tilts the part. Leave out the moment of a force whose overhang you give."),
    symbol="M_x",
    aliases=(),
    example=400,
    when=LOADS.has("moment_x"),
)
MOMENT_Y = MOMENT_X.but(
    name="moment_y",
    label=_("Moment about y (plus lifts the right edge)"),
    symbol="M_y",
    example=250,
    when=LOADS.has("moment_y"),
)
OVERHANG = FORCE_Z.but(
    name="overhang",
    label=_("Overhang of the force"),
    help=_("How far from the joint's face the forces F_x and F_y act, as on a wall bracket."),
    symbol="h",
    words=r"вылет\w*|overhang",
    quantity=LENGTH,
    unit="mm",
    usual=(5, 5000),
    sign=Sign.POSITIVE,
    example=150,
    when=LOADS.has("overhang"),
)
INPUTS: list[Field[Any]] = [OVERHANG, FORCE_Z, MOMENT_X, MOMENT_Y]

_SUM_X = Sought("sum_x", "Σx²", AREA, _("Squared distances from the y axis")).explained(
    idea=_("Take every bolt's distance from the central axis about which the part tilts."),
    why=_("A bolt stretches in proportion to its distance from the axis, and that distance is also its arm."),
)
_SUM_Y = _SUM_X.but(name="sum_y", symbol="Σy²", title=_("Squared distances from the x axis"))


@dataclass(frozen=True)
class Opening:
    Fz: Term | None
    Mx: Term | None
    My: Term | None


def loads(sheet: Worksheet) -> Opening | None:
    """The loads at the centre of the face, without those that are zero; None if none is left."""
    h = sheet.get(OVERHANG)

    def tilt(unknown: Unknown, given: Term | None, force: Term | None) -> Term | None:
        return sheet.step(unknown, total(filter(None, [given, -(force * h)]))) if force and h else given

    with sheet.section(_("Tilting moments")):
        tilt_x = Sought("tilt_x", "M_xΣ", MOMENT, _("Moment that lifts the top edge")).explained(
            idea=_("Carry the force over to the joint's face. See which edge it would lift."),
            why=_("A force at an overhang presses down the edge that it points to, and lifts the opposite one."),
        )
        Mx = tilt(tilt_x, sheet.get(MOMENT_X), sheet.get(shear.FORCE_Y))
        tilt_y = tilt_x.but(name="tilt_y", symbol="M_yΣ", title=_("Moment that lifts the right edge"))
        My = tilt(tilt_y, sheet.get(MOMENT_Y), sheet.get(shear.FORCE_X))
    present = [load if load and load.value else None for load in (sheet.get(FORCE_Z), Mx, My)]
    return Opening(*present) if any(present) else None


def bolt_load(sheet: Worksheet, layout: Layout, load: Opening) -> tuple[Term | None, int | None]:
    """The external force on the most pulled bolt, and that bolt's index where the bolts differ."""
    external = forces.BOLT_LOAD.but(
        symbol="F_e|F_в",
        idea=_("A central force is shared equally. A moment pulls a bolt the harder, the farther it is from the axis."),
        why=_("The face stays plane, so the bolts stretch in proportion to their distances from its central axes."),
    )
    with sheet.section(external.title):
        slopes = _slopes(sheet, layout, load)
        direct = load.Fz and load.Fz / layout.z
        if not slopes:
            return load.Fz and sheet.step(external, load.Fz / layout.z, {forces.NOT_SHARED: load.Fz}), None

        def parts(index: int) -> list[Formula]:
            offsets = layout.offsets(index)
            tilting = [top * offsets[axis] / below if below else top * offsets[axis] for axis, top, below in slopes]
            return [direct, *tilting] if direct else tilting

        worst = max(range(len(layout.holes)), key=lambda index: round(total(parts(index)).evaluate(), 6))
        sheet.note(_("Bolt {number} is pulled the hardest.", number=worst + 1))
        shares = parts(worst)
        part_lost = Mistake(
            "part_lost", _("One of the loads is left out. The force and the moments all pull this bolt.")
        )
        mistakes = {part_lost: total(shares[1:]) if len(shares) > 1 else None}
        return sheet.step(external, total(shares), mistakes), worst


def _slopes(sheet: Worksheet, layout: Layout, load: Opening) -> list[tuple[int, Term, Term | None]]:
    """For each axis along which a bolt's force grows: the axis, and the rate of growth as a fraction."""
    if not (load.Mx or load.My):
        return []
    xs, ys = zip(*layout.centred, strict=True)
    spread = math.fsum(x * x + y * y for x, y in layout.centred)
    if abs(math.fsum(x * y for x, y in layout.centred)) > 1e-9 * spread:
        return _skew_slopes(sheet, layout, load)
    slopes: list[tuple[int, Term, Term | None]] = []
    one_side = Mistake("one_side", _("Only the bolts on one side of the axis are counted. Those on both sides resist."))
    for axis, moment, unknown, distances in ((1, load.Mx, _SUM_Y, ys), (0, load.My, _SUM_X, xs)):
        if moment and max(map(abs, distances)) > 1e-6:
            squares = shear.squares(layout, "xy"[axis], distances)
            slopes.append((axis, moment, sheet.step(unknown, squares, {one_side: squares / 2})))
        elif moment:
            text = _("All the bolts lie on the axis of {moment:symbol}, so it does not pull them: the face carries it.")
            sheet.note(text(moment=moment))
    return slopes


def _skew_slopes(sheet: Worksheet, layout: Layout, load: Opening) -> list[tuple[int, Term, Term | None]]:
    offsets = [layout.offsets(index) for index in range(len(layout.holes))]
    Sx = sheet.step(_SUM_X, total(x**2 for x, _y in offsets))
    Sy = sheet.step(_SUM_Y, total(y**2 for _x, y in offsets))
    sum_xy = Sought("sum_xy", "Σxy", AREA, _("Products of the coordinates")).explained(
        idea=_("Recall the product of inertia of a section. The bolts' coordinates keep their signs."),
        why=_("This pattern is not symmetric about x or y, so a moment about one axis tilts it about the other too."),
    )
    Sxy = sheet.step(sum_xy, total(x * y for x, y in offsets))
    determinant = Sx * Sy - Sxy * Sxy
    if abs(determinant.evaluate()) < 1e-6 * Sx.value * Sy.value:
        raise Refusal(_("The bolts lie on one slanting line. Turn the axes so that x or y runs along it."))

    def slope(unknown: Unknown, own: Term | None, other: Term | None, across: Term) -> Term:
        return sheet.step(unknown, total(filter(None, [own and own * across, other and -(other * Sxy)])) / determinant)

    slope_x = Sought("slope_x", "q_x", LINE_LOAD, _("Growth of a bolt's force along x")).explained(
        idea=_("The bolts' forces lie on a plane. Their moments about both axes must equal the given ones."),
        why=sum_xy.why,
    )
    slope_y = slope_x.but(name="slope_y", symbol="q_y", title=_("Growth of a bolt's force along y"))
    return [(0, slope(slope_x, load.My, load.Mx, Sy), None), (1, slope(slope_y, load.Mx, load.My, Sx), None)]
