"""The face of a group joint under tilting moments: its area and its section moduli."""

import math
from typing import Any

from solvers.authoring import *
from solvers.mechanics.sharing.shear import Layout
from solvers.subjects.bolts import preload
from solvers.subjects.bolts.opening import TILTS_ABOUT_X, TILTS_ABOUT_Y, Opening

SHAPE = Choice(
    "face",
    _("Shape of the joint's face"),
    question=_("Over what surface do the parts touch?"),
    help=_("A tilted joint opens at the edge of its face. The face's centre is taken at the centroid of the bolts."),
    options=(
        Option("rectangle", _("Rectangle"), implied_by=("face_width", "face_height")),
        Option("ring", _("Ring or circle"), implied_by=("face_outer",)),
        Option("given", _("Area and modulus are given"), implied_by=("joint_area",)),
    ),
    when=TILTS_ABOUT_X | TILTS_ABOUT_Y,
)
_WIDTH = stock.length("face_width", "B", _("Size of the face along x"), example=260, usual=(15, 5000)).explained(
    _("The surface over which the parts touch, from edge to edge."), when=SHAPE.is_("rectangle")
)
_HEIGHT = _WIDTH.but(name="face_height", label=_("Size of the face along y"), symbol="H", example=220)
_OUTER = _WIDTH.but(name="face_outer", label=_("Outer diameter of the face"), symbol="D_o|D_н", when=SHAPE.is_("ring"))
_INNER = _OUTER.but(
    name="face_inner",
    label=_("Inner diameter of the face"),
    help=_("Type 0 for a full circle."),
    symbol="D_i|D_в",
    sign=Sign.NON_NEGATIVE,
    example=90,
)
_AREA = stock.area(preload.FACE_AREA.name, preload.FACE_AREA.symbol, preload.FACE_AREA.title, example=20_000).explained(
    preload.FACE_AREA.why, usual=(400, 1e7), when=SHAPE.is_("given")
)
_MODULUS_X = Number(
    "modulus_x",
    _("Modulus of the face about x"),
    help=preload.FACE_MODULUS.why,
    symbol="W_x",
    quantity=SECTION_MODULUS,
    unit="mm^3",
    usual=(2000, 1e10),
    example=900_000,
    when=SHAPE.is_("given") & TILTS_ABOUT_X,
)
_MODULUS_Y = _MODULUS_X.but(
    name="modulus_y",
    label=_("Modulus of the face about y"),
    symbol="W_y",
    example=800_000,
    when=SHAPE.is_("given") & TILTS_ABOUT_Y,
)
SIZES: list[Field[Any]] = [_WIDTH, _HEIGHT, _OUTER, _INNER, _AREA, _MODULUS_X, _MODULUS_Y]
RULES = [
    Rule(
        [_INNER, _OUTER],
        lambda inner, outer: inner < outer,
        _("The inner diameter, {face_inner}, must be smaller than the outer one, {face_outer}."),
    )
]


def area_and_bending(sheet: Worksheet, layout: Layout, load: Opening) -> tuple[Term, Formula]:
    """The face's area, and M/W at its most lifted point."""
    with sheet.section(preload.FACE):
        if sheet[SHAPE] == "ring":
            return _ring(sheet, layout, load)
        if sheet[SHAPE] == "given":
            pairs = [(load.Mx, _MODULUS_X), (load.My, _MODULUS_Y)]
            return sheet[_AREA], total(abs(moment) / sheet[modulus] for moment, modulus in pairs if moment)
        B, H = sheet[_WIDTH], sheet[_HEIGHT]
        _require_inside([2 * abs(x) < B.value for x, _y in layout.centred], _WIDTH)
        _require_inside([2 * abs(y) < H.value for _x, y in layout.centred], _HEIGHT)
        face = sections.Rectangle(B, H)
        area, parts = sheet.step(preload.FACE_AREA, face.area), []
        sides_swapped = Mistake(
            "sides_swapped", _("The sides are swapped. The one across the axis of the moment is squared.")
        )
        for moment, field, bent in ((load.Mx, _MODULUS_X, face), (load.My, _MODULUS_Y, face.turned)):
            if moment:
                unknown = preload.FACE_MODULUS.but(name=field.name, symbol=field.symbol, title=field.label)
                W = sheet.step(unknown, bent.modulus, {sides_swapped: bent.turned.modulus})
                parts.append(abs(moment) / W)
        return area, total(parts)


def _ring(sheet: Worksheet, layout: Layout, load: Opening) -> tuple[Term, Formula]:
    D, d = sheet[_OUTER], sheet[_INNER]
    _require_inside([2 * math.hypot(*hole) < D.value for hole in layout.centred], _OUTER)
    ring = sections.Circle(D, d)
    area = sheet.step(preload.FACE_AREA, ring.area)
    polar = Mistake("polar_modulus", _("The polar modulus is used. A tilted face works in bending, not in torsion."))
    W = sheet.step(preload.FACE_MODULUS, ring.modulus, {polar: ring.polar_modulus})
    moments = list(filter(None, (load.Mx, load.My)))
    return area, (hypot(*moments) if len(moments) > 1 else abs(moments[0])) / W


def _require_inside(inside: list[bool], size: Number) -> None:
    if not all(inside):
        reason = _("Bolt {number} lies outside the joint's face. Check the face's sizes and their units.")
        raise Refusal(reason(number=inside.index(False) + 1), size.name)
