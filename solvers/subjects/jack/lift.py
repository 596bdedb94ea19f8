"""With no height of lift given: how far the screw may come out of the nut before it loses its margin for buckling."""

from solvers.authoring import *
from solvers.subjects.jack import inputs, screw
from solvers.subjects.jack.screw import Screw

_LIFT = Sought("lift_allowable", "[l_0]", LENGTH, _("Allowable height of lift"), rounding="down").explained(
    idea=_("Go through the buckling check backwards, from the required margin to the length."),
    why=_("The further the screw comes out, the more slender it is and the lower its critical stress."),
)


def answer_lift(sheet: Worksheet, pair: Screw, F: Term) -> None:
    with sheet.section(_LIFT.title):
        lift = _allowable_lift(sheet, pair, F)
    least, most = (Amount(times * pair.d.value, LENGTH, exact=True) for times in (4, 10))
    designing = sheet[inputs.FIND] == "size"
    if lift is None:
        sheet.warn(_("Under this load the screw lacks the required margin against buckling at any height of lift."))
    elif designing and lift.value >= least.value:
        text = _("Take a height of lift from {least} to {most}: it is usually (4…10)·d, and buckling allows {lift}.")
        sheet.answer(text(least=least, most=most if most.value <= lift.value else lift.amount, lift=lift))
    else:
        sheet.answer(_("The height of lift is not given. The screw is stable up to {lift}.", lift=lift))
        if lift.value < least.value:
            sheet.warn(_("The usual lift, (4…10)·d, is too high for this screw. Enter the lift that you need."))


def _allowable_lift(sheet: Worksheet, pair: Screw, F: Term) -> Term | None:
    μ, E, σ_y = sheet[inputs.FIXITY], sheet[inputs.MODULUS], sheet[inputs.YIELD]
    title = _("Critical stress needed")
    critical = Sought("critical_stress_required", "σ_cr|σ_кр", STRESS, title).explained(_LIFT.idea, _LIFT.why)
    σ_cr = sheet.step(critical, one_fraction(F * sheet[inputs.BUCKLING_SAFETY] / pair.root.area), asked=False)
    if σ_cr.value >= σ_y.value:
        return None
    if σ_cr.value <= σ_y.value / 2:
        sheet.note(_("It is no more than half the yield stress, so Euler's formula holds."))
        slenderness = PI * sqrt(E / σ_cr)
    else:
        sheet.note(_("It is over half the yield stress, so Johnson's parabola is used."))
        slenderness = screw.euler_limit(sheet) * sqrt(2 * (1 - σ_cr / σ_y))
    most_slender = Unknown("slenderness_allowable", "[λ]", NUMBER, _("Allowable slenderness"), _LIFT.idea, _LIFT.why)
    λ = sheet.step(most_slender, slenderness, asked=False)
    lift = λ * pair.d_3 / (4 * μ) - sheet.solution.terms[inputs.NUT_HEIGHT.name] / 2
    return sheet.step(_LIFT, lift, asked=False) if lift.evaluate() > 0 else None
