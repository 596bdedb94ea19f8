"""What all fillet welds share: the throat, the choice of a leg, and the rules of good practice."""

from collections.abc import Callable
from decimal import ROUND_FLOOR, Context

from solvers.authoring import *

SMALLEST_LEG = 3
SHORTEST_WELD = 30
LONGEST_FLANK_IN_LEGS = 60

WELDS = _("Strength of the welds in shear")
GEOMETRY = _("Throat section of the welds")
STRESSES = _("Stress in the welds")
THROAT_AREA = Sought("area", "A", AREA, _("Area of the throat section")).explained(
    idea=_("A fillet weld fails across its thinnest section. How thick is it there, and how long are all the welds?"),
    why=_(
        "In section the weld is a right triangle. Its thinnest section lies on the bisector of the right angle, "
        "where the height is k·sin 45° ≈ 0.7·k. That height times the total length of the welds is the area."
    ),
)
SHEAR_STRESS = Sought("stress", "τ", STRESS, _("Shear stress")).explained(
    idea=_("Each load is resisted by its own property of the section: a force by the area, a moment by the modulus."),
    why=_(
        "Whatever the direction of the load, a fillet weld is calculated in shear over its throat section. "
        "The stress from a force is taken as uniform; the stress from a moment is largest at the farthest point."
    ),
)
RESULTANT = SHEAR_STRESS.but(
    title=_("Resultant at the critical point"),
    why=_("Stresses along one line add as numbers; those at right angles add by Pythagoras."),
)
LEG_REQUIRED = Sought("leg_required", "k_req|k_тр", LENGTH, _("Required leg")).explained(
    idea=_("Write the strength condition, set the stress equal to the allowable one and express the leg."),
    why=_(
        "The area and the modulus of the throat section are proportional to the leg, so the stress is inversely "
        "proportional to it. The smallest leg is the one at which the stress just reaches the allowable value."
    ),
)
LEG_ACCEPTED = Sought("leg", "k", LENGTH, _("Leg adopted")).explained(
    idea=_(
        "A leg is a whole number of millimetres. Think which way is safe to round, and how small a weld can be laid."
    ),
    why=_("Rounding up keeps the stress below the allowable one. A leg under 3 mm cannot be welded reliably."),
)
NO_THROAT = Mistake("no_throat", _("The factor β = 0.7 is lost. A fillet weld fails across its throat, not its leg."))
THROAT_FOR_LEG = Mistake("throat_for_leg", _("That is the throat β·k, not the leg: the factor β = 0.7 is lost."))
ONE_WELD = Mistake("one_weld", _("Only one weld is counted, and there are two."))
FRONTAL_FORGOTTEN = Mistake("frontal_forgotten", _("The frontal weld is left out."))
_BELOW_SMALLEST = Mistake("below_smallest", _("It is strong enough, but smaller than a weld can be made."))
ADDED_AS_NUMBERS = Mistake(
    "added_as_numbers", _("Stresses at right angles are added as numbers. They add as vectors, by Pythagoras.")
)
ADDED_AS_VECTORS = Mistake(
    "added_as_vectors", _("The stresses are added by Pythagoras, but here they are taken to act along one line.")
)


def accept_leg(sheet: Worksheet, required: Term, unknown: Unknown = LEG_ACCEPTED) -> Term:
    rounded = whole_up(required.value)
    too_small = _("A leg under 3 mm is not made, so we adopt {chosen}.")
    reason = WHOLE_MILLIMETRES.reason if rounded >= SMALLEST_LEG else too_small
    mistakes = {_BELOW_SMALLEST: rounded, ROUNDED_DOWN: rounded - 1}
    return sheet.accept(unknown, max(rounded, SMALLEST_LEG), reason, [required], mistakes)


def accept_length(sheet: Worksheet, unknown: Unknown, required: Term, series: Series = NORMAL_SIZES) -> Term:
    if required.value >= SHORTEST_WELD:
        return series.adopt(sheet, unknown, required)
    reason = _("A weld under 30 mm is not made, so we adopt {chosen}.")
    short = whole_up(required.value) if required.value > 0 else None
    return sheet.accept(unknown, SHORTEST_WELD, reason, [required], {_BELOW_SMALLEST: short})


def find_leg(welds: Strength, k: Term) -> Term:
    with welds.sheet.section(_("Leg of the weld")):
        return accept_leg(welds.sheet, welds.solved_for(k, LEG_REQUIRED))


def leg_by_trial(sheet: Worksheet, allowed: Term, stress_with: Callable[[Term], Term]) -> tuple[Term, Check]:
    """Sizes the leg under any loads: `stress_with` writes the steps for a trial leg, and the result is scaled."""
    trial = constant("trial_leg", "k_0", 1, LENGTH)
    with sheet.section(_("Trial leg")):
        sheet.note(_("The stress is inversely proportional to the leg, so we first find it for {trial}.", trial=trial))
    stress = stress_with(trial)
    with sheet.section(_("Leg of the weld")):
        required = sheet.step(LEG_REQUIRED, trial * stress / allowed)
        k = accept_leg(sheet, required)
    τ = SHEAR_STRESS.but(
        title=_("Stress with the adopted leg"),
        idea=_("The stress falls as many times as the leg has grown since the trial."),
        why=LEG_REQUIRED.why,
    )
    with sheet.section(STRENGTH_CHECK):
        return k, check_welds(sheet, sheet.step(τ, stress * trial / k), allowed)


TRIAL_STRESS = {"name": "trial_stress", "symbol": "τ_0"}


def check_welds(sheet: Worksheet, stress: Term, allowed: Term) -> Check:
    return sheet.check(STRENGTH_CHECK, stress, allowed, of=WELDS)


def answer_with_advice(
    sheet: Worksheet, welds: Check, k: Term, part: Check | None = None, thinner: Term | None = None
) -> None:
    answer_check(sheet, welds)
    answer_verdicts(sheet, part)
    leg = enough_leg(welds, k)
    if part and not part.holds:
        weakest = max(welds, part, key=lambda check: check.utilisation)
        sheet.answer(_("As it is, the joint holds {share} % of the load.", share=bearable_share(weakest)))
        if not welds.holds:
            sheet.answer(_("The welds will hold with a leg of {leg}.", leg=leg))
    elif not welds.holds:
        text = _("The welds will hold with a leg of {leg}, or under {share} % of the load.")
        sheet.answer(text(leg=leg, share=bearable_share(welds)))
    if not welds.holds and thinner and leg.value > thinner.value >= k.value:
        sheet.answer(_("But a leg larger than the part's thickness, {size:value}, is avoided.", size=thinner))


def enough_leg(check: Check, k: Term) -> Amount:
    return Amount(whole_up(k.value * check.utilisation), LENGTH, exact=True)


def bearable_share(check: Check) -> Amount:
    """The percentage of the load that holds, rounded down so that following the advice is enough."""
    return Amount(float(Context(2, ROUND_FLOOR).create_decimal(f"{100 / check.utilisation:.9g}")), exact=True)


def answer_leg(sheet: Worksheet, k: Term, welds: Check, part: Check | None = None) -> None:
    required = sheet.solution.terms[LEG_REQUIRED.name]
    sheet.seek(_("the leg k"))
    sheet.answer(_("The leg is {leg} (at least {required:value} is needed).", leg=k, required=required), required, k)
    answer_verdicts(sheet, welds, part)


def answer_verdicts(sheet: Worksheet, *checks: Check | None) -> None:
    for check in filter(None, checks):
        sheet.answer(verdict(check))


def warn_about_leg(sheet: Worksheet, k: Term, thinner_part: float | None = None) -> None:
    if k.value < SMALLEST_LEG:
        sheet.warn(_("The leg {leg} is under 3 mm: such a weld is hard to make reliably.", leg=k))
    if thinner_part is not None and k.value > thinner_part:
        part = Amount(thinner_part, LENGTH, exact=True)
        sheet.warn(
            _("The leg {leg} exceeds the thickness of the thinner part, {part}: this is avoided.", leg=k, part=part)
        )


def warn_about_length(sheet: Worksheet, length: Formula, flank_leg: Term | None = None) -> None:
    """The leg is given for a flank weld, whose length is limited by it."""
    size = Amount(float(f"{length.evaluate():.4g}"), LENGTH, exact=True)
    if size.value < SHORTEST_WELD:
        sheet.warn(_("A weld {length} long is under 30 mm: its flawed ends make up too much of it.", length=size))
    if flank_leg and size.value > LONGEST_FLANK_IN_LEGS * flank_leg.value:
        longest = Amount(LONGEST_FLANK_IN_LEGS * flank_leg.value, LENGTH, exact=True)
        text = _("A flank weld {length} long is over 60·k = {longest}: its middle carries little. Take a larger leg.")
        sheet.warn(text(length=size, longest=longest))
