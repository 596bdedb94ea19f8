"""The diameter of a shaft of constant section, from strength and from stiffness."""

import math
from dataclasses import replace

from solvers.authoring import *
from solvers.mechanics.members.portions import finely
from solvers.subjects.shafts import inputs
from solvers.subjects.shafts.conditions import NEWTON_METRES, Ring, stiffness, strength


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
    ring = Ring(sheet.given_or_letter(inputs.DIAMETER), c)
    required = [_by_strength(sheet, Mz, ring)]
    if sheet.get(inputs.ALLOWABLE_TWIST):
        required.append(_by_stiffness(sheet, Mz, ring))
    smaller, larger = min(required, key=lambda d: d.value), max(required, key=lambda d: d.value)
    diameter = Sought("diameter", "d", LENGTH, _("Accepted diameter")).explained(
        idea=_("Every condition must hold. Then go up to a number that is even or ends in 5."),
        why=_("The larger diameter meets both conditions, and rounding up keeps it on the safe side."),
    )
    lesser = Mistake("smaller_taken", _("The smaller of the two diameters is taken. It breaks the other condition."))
    with sheet.section(diameter.title):
        if len(required) > 1:
            governs = _("Strength governs: {size}.") if larger is required[0] else _("Stiffness governs: {size}.")
            sheet.note(governs(size=larger))
        below = next((n for n in range(math.ceil(larger.value) - 1, 0, -1) if admissible_up(n) == n), None)
        mistakes = {lesser: admissible_up(smaller.value), ROUNDED_DOWN: below}
        reason = _("Rounding {required} up to an even number or a multiple of 5, we accept {chosen}.")
        d = sheet.accept(diameter, admissible_up(larger.value), reason(required=finely(larger)), required, mistakes)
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


def _by_strength(sheet: Worksheet, Mz: Term, ring: Ring) -> Term:
    unknown = Sought("d_strength", "d_τ", LENGTH, _("Diameter from strength")).explained(
        idea=_("Let the stress in the critical span reach the allowable one, and express the diameter."),
        why=_("The largest stress is M_z/W_p, with W_p = πd³/16 for a circle and (1 − c⁴) times that for a ring."),
    )
    return strength(sheet, Mz, ring.modulus).solved_for(ring.d, unknown)


def _by_stiffness(sheet: Worksheet, Mz: Term, ring: Ring) -> Term:
    per_metre = Mistake("per_metre", _("The allowable twist is left in rad/m. With millimetres it must be in rad/mm."))
    degrees = Mistake("degrees", _("The allowable twist is taken in degrees. The formula needs radians."))
    twist = stiffness(sheet, Mz, ring.inertia)
    φ = twist.formula
    mistakes = {NEWTON_METRES: φ / 1000, per_metre: φ / 1000, degrees: φ * PI / 180, **twist.mistakes}
    unknown = Sought("d_stiffness", "d_φ", LENGTH, _("Diameter from stiffness")).explained(
        idea=_("Let the twist per unit length reach its limit. With millimetres, that limit must be in rad/mm."),
        why=_("The twist per unit length is M_z/(G·J_p), with J_p = πd⁴/32 for a circle, times (1 − c⁴) for a ring."),
    )
    return replace(twist, mistakes=mistakes).solved_for(ring.d, unknown)


def _bore(sheet: Worksheet, c: Term, d: Term) -> Term:
    widest = Sought("bore_required", "d_0max", LENGTH, _("Inner diameter")).explained(
        idea=_("The ratio of the diameters is given."),
        why=_("The outer diameter was found for this ratio, so the hole may be this large and no larger."),
    )
    largest = sheet.step(widest, c * d)
    reason = _("A hole is rounded down, so that the wall gets no thinner: {chosen}.")
    whole = math.floor(round(largest.value, 9))
    bore = widest.but(
        name="bore",
        symbol="d_0",
        title=_("Accepted inner diameter"),
        idea=_("Round to whole millimetres. Which way makes the wall thicker?"),
        why=_("A larger hole leaves less metal, so a hole is rounded down."),
    )
    rounded_up = Mistake("bore_rounded_up", _("The hole is rounded up, which thins the wall. Round it down."))
    return sheet.accept(bore, whole or largest.value, reason, [largest], {rounded_up: whole_up(largest.value)})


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
