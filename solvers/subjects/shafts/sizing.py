"""The diameter of a shaft of constant section, from strength and from stiffness."""

import math

from solvers.core.common import ROUNDED_DOWN
from solvers.core.fields import Number
from solvers.core.formula import PI, Formula, Term, constant, root
from solvers.core.phrase import _
from solvers.core.quantities import LENGTH, STRESS
from solvers.core.solution import Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.mechanics.members.portions import finely
from solvers.standards.sizes import whole_up
from solvers.subjects.shafts import inputs

STEEL_MODULUS = constant("elastic_modulus", "E", 200_000, STRESS)

_BY_STRENGTH = Unknown(
    "d_strength",
    "d_τ",
    LENGTH,
    _("Diameter from strength"),
    idea=_("Let the stress in the critical span reach the allowable one, and express the diameter."),
    why=_("The largest stress is M_z/W_p, with W_p = πd³/16 for a circle and (1 − c⁴) times that for a ring."),
)
_BY_STIFFNESS = Unknown(
    "d_stiffness",
    "d_φ",
    LENGTH,
    _("Diameter from stiffness"),
    idea=_("Let the twist per unit length reach its limit. With millimetres, that limit must be in rad/mm."),
    why=_("The twist per unit length is M_z/(G·J_p), with J_p = πd⁴/32 for a circle, times (1 − c⁴) for a ring."),
)
_DIAMETER = Unknown(
    "diameter",
    "d",
    LENGTH,
    _("Accepted diameter"),
    idea=_("Every condition must hold. Then go up to a number that is even or ends in 5."),
    why=_("The larger diameter meets both conditions, and rounding up keeps it on the safe side."),
)
_BORE_LARGEST = Unknown(
    "bore_required",
    "d_0max",
    LENGTH,
    _("Inner diameter"),
    idea=_("The ratio of the diameters is given."),
    why=_("The outer diameter was found for this ratio, so the hole may be this large and no larger."),
)
_BORE = _BORE_LARGEST.but(
    name="bore",
    symbol="d_0",
    title=_("Accepted inner diameter"),
    idea=_("Round to whole millimetres. Which way makes the wall thicker?"),
    why=_("A larger hole leaves less metal, so a hole is rounded down."),
)
AXIAL_MODULUS = Mistake(
    "axial_modulus", _("The formula for bending is used. In torsion the section’s value is twice that.")
)
RING_AS_CIRCLE = Mistake("ring_as_circle", _("The factor (1 − c⁴) for the hole is lost."))
WRONG_POWER = Mistake("wrong_power", _("In the factor for the hole, c is raised to the fourth power."))
E_FOR_G = Mistake("e_for_g", _("The modulus of elasticity E is used. Torsion needs the shear modulus G."))
NEWTON_METRES = Mistake("newton_metres", _("The torque is left in N·m. With megapascals it must be in N·mm."))
_PER_METRE = Mistake("per_metre", _("The allowable twist is left in rad/m. With millimetres it must be in rad/mm."))
_DEGREES = Mistake("degrees", _("The allowable twist is taken in degrees. The formula needs radians."))
_SMALLER_TAKEN = Mistake(
    "smaller_taken", _("The smaller of the two diameters is taken. It breaks the other condition.")
)
_BORE_ROUNDED_UP = Mistake("bore_rounded_up", _("The hole is rounded up, which thins the wall. Round it down."))


def admissible_up(diameter: float) -> int:
    """The next whole number of millimetres that is even or a multiple of 5."""
    whole = int(whole_up(diameter))
    return whole if whole % 2 == 0 or whole % 5 == 0 else whole + 1


def hole(sheet: Worksheet, field: Number) -> Term | None:
    """The bore or its ratio to the diameter. Zero is no hole."""
    given = sheet.get(field)
    return given if given and given.value else None


def design(sheet: Worksheet, Mz: Term) -> tuple[Term, Term | None]:
    """The outer diameter, and the inner one of a ring."""
    c = hole(sheet, inputs.BORE_RATIO)
    required = [_diameter(sheet, _BY_STRENGTH, Mz, c)]
    if sheet.get(inputs.ALLOWABLE_TWIST):
        required.append(_diameter(sheet, _BY_STIFFNESS, Mz, c))
    smaller, larger = min(required, key=lambda d: d.value), max(required, key=lambda d: d.value)
    with sheet.section(_DIAMETER.title):
        if len(required) > 1:
            governs = _("Strength governs: {size}.") if larger is required[0] else _("Stiffness governs: {size}.")
            sheet.note(governs(size=larger))
        below = next((n for n in range(math.ceil(larger.value) - 1, 0, -1) if admissible_up(n) == n), None)
        mistakes = {_SMALLER_TAKEN: admissible_up(smaller.value), ROUNDED_DOWN: below}
        reason = _("Rounding {required} up to an even number or a multiple of 5, we accept {chosen}.")
        d = sheet.accept(_DIAMETER, admissible_up(larger.value), reason(required=finely(larger)), required, mistakes)
        d0 = _bore(sheet, c, d) if c else None
        _mention_misprints(sheet, Mz, d, d0)
    if d.value > inputs.DIAMETER.usual[1]:
        sheet.warn(_("Shafts this thick are hardly ever made. Check the units of the loads, the speed and the limits."))
    sizes = [d, d0] if d0 else [d]
    sheet.answer(_("Accepted: {sizes}.", sizes=sizes), *required, *sizes)
    if len(required) > 1:
        text = _("Strength needs at least {strength}, stiffness {stiffness}.")
        sheet.answer(text(strength=finely(required[0]), stiffness=finely(required[1])))
    return d, d0


def _diameter(sheet: Worksheet, unknown: Unknown, Mz: Term, c: Term | None) -> Term:
    ring = 1 - c**4 if c else None
    by_strength = unknown is _BY_STRENGTH
    limit = sheet[inputs.ALLOWABLE_SHEAR if by_strength else inputs.ALLOWABLE_TWIST]
    modulus = None if by_strength else sheet[inputs.SHEAR_MODULUS]

    def diameter(
        M: Formula = Mz, allowed: Formula = limit, G: Term | None = modulus, k: Formula | None = ring
    ) -> Formula:
        below = PI * G * allowed if G else PI * allowed
        below = below * k if k else below
        return root(16 * M / below, 3) if by_strength else root(32 * M / below, 4)

    mistakes = {
        AXIAL_MODULUS: diameter(M=2 * Mz),
        NEWTON_METRES: diameter(M=Mz / 1000),
        RING_AS_CIRCLE: c and diameter(k=None),
        WRONG_POWER: c and diameter(k=1 - c**3),
    }
    if not by_strength:
        mistakes[_PER_METRE] = diameter(allowed=1000 * limit)
        mistakes[_DEGREES] = diameter(allowed=180 * limit / PI)
        mistakes[E_FOR_G] = diameter(G=STEEL_MODULUS)
    return sheet.step(unknown, diameter(), mistakes)


def _bore(sheet: Worksheet, c: Term, d: Term) -> Term:
    largest = sheet.step(_BORE_LARGEST, c * d)
    reason = _("A hole is rounded down, so that the wall gets no thinner: {chosen}.")
    whole = math.floor(round(largest.value, 9))
    return sheet.accept(_BORE, whole or largest.value, reason, [largest], {_BORE_ROUNDED_UP: whole_up(largest.value)})


def _mention_misprints(sheet: Worksheet, Mz: Term, d: Term, d0: Term | None) -> None:
    """For a student who repeats the booklet's example 2."""
    if round(Mz.value) != 5_100_000 or sheet[inputs.ALLOWABLE_SHEAR].value != 30:
        return
    if d0 is None and d.value == 96:
        sheet.note(_("The booklet’s example accepts 95 mm. That is less than required, and against its own rule."))
    elif d0 and (d.value, d0.value) == (114, 91):
        sheet.note(
            _("The booklet’s example accepts a hole of 92 mm. The stress would then be 30.4 MPa, over the limit.")
        )
