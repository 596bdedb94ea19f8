"""Safety factors: how two of them combine, and the static case."""

from solvers.authoring import *
from solvers.subjects.fatigue import inputs

SAFETY = Sought("safety", "S", NUMBER, _("Factor of safety")).explained(
    idea=_("How many times could the stress grow before it reaches the limit?"),
    why=_("A safety factor is the limit stress of the part over the largest stress that acts in it."),
)
STATIC_STRENGTH = _("Static strength")
INVERTED = Mistake("safety_inverted", _("The fraction is upside down: the limit stress goes above the line."))


def partial(stress: inputs.Stress, whole: Unknown = SAFETY) -> Unknown:
    name = f"{whole.name}_{'shear' if stress.prefix else 'normal'}"
    return whole.but(name=name, symbol=Notation(whole.symbol).with_index(Notation(stress.letter)))


def combine(sheet: Worksheet, whole: Unknown, S_σ: Term, S_τ: Term) -> Term:
    added = Mistake("factors_added", _("The two factors are added, but a second stress can only lower the reserve."))
    smaller = Mistake(
        "smaller_taken", _("The smaller factor is taken, but the other stress lowers the reserve further.")
    )
    mistakes = {added: S_σ + S_τ, smaller: minimum(S_σ, S_τ)}
    combined = SAFETY.but(
        title=_("Overall safety factor"),
        idea=_("Each stress uses up a part of the strength, so together they leave less reserve than either alone."),
        why=_(
            "The limit states lie on an ellipse: 1/S² is the sum of the same terms for the normal and the shear stress."
        ),
    )
    return sheet.step(combined.but(name=whole.name, symbol=whole.symbol), S_σ * S_τ / hypot(S_σ, S_τ), mistakes)


def static(sheet: Worksheet) -> None:
    σ, τ = sheet.get(inputs.STATIC_NORMAL), sheet.get(inputs.STATIC_SHEAR)
    if not any(stress and stress.value for stress in (σ, τ)):
        raise Refusal(_("The stresses are zero, so there is nothing to check. Enter a stress other than zero."))
    S = static_factor(sheet, SAFETY, sheet.get(inputs.YIELD) or sheet[inputs.ULTIMATE], σ, τ)
    check = sheet.check(STRENGTH_CHECK, S, sheet[inputs.REQUIRED_SAFETY], "≥", of=STATIC_STRENGTH)
    sheet.seek(_("the safety factor {safety:symbol}", safety=S))
    sheet.answer(verdict(check), S, check)
    if not check.holds:
        text = _("It will hold with the stresses divided by {times}: take a larger section or a stronger material.")
        sheet.answer(text(times=excess(check)))
    if σ and σ.value < 0:
        sheet.leave_unchecked(_("buckling of the compressed part, whose length is not given"))


def static_factor(sheet: Worksheet, unknown: Unknown, limit: Formula, σ: Term | None, τ: Term | None) -> Term:
    """The margin of constant stresses, or of the peaks of a cycle, against the material's limit."""
    shear_limit = sheet.get(inputs.SHEAR_LIMIT)
    if not (τ and τ.value and shear_limit):
        if shear_limit:
            sheet.note(_("There is no shear stress, so {limit} is not needed.", limit=shear_limit))
        return _ratio(sheet, unknown, limit, _equivalent(sheet, σ, τ))
    if σ and σ.value:
        with sheet.section(_("Safety factors for each stress")):
            S_σ = _ratio(sheet, partial(inputs.NORMAL, unknown), limit, σ)
            S_τ = _ratio(sheet, partial(inputs.SHEAR, unknown), shear_limit, τ)
        return combine(sheet, unknown, S_σ, S_τ)
    S = _ratio(sheet, unknown, shear_limit, τ)
    if isinstance(limit, Term):
        sheet.note(_("The limit in shear is given, so {limit} is not needed.", limit=limit))
    return S


def excess(check: Check) -> Amount:
    """What to divide the stresses by, rounded so that following the advice is enough."""
    return Amount(whole_up(min(check.utilisation, 1e15) * 100) / 100, exact=True)


def _ratio(sheet: Worksheet, unknown: Unknown, limit: Formula, acting: Term) -> Term:
    stress: Formula = abs(acting) if acting.value < 0 else acting
    return sheet.step(unknown, limit / stress, {INVERTED: stress / limit})


def _equivalent(sheet: Worksheet, σ: Term | None, τ: Term | None) -> Term:
    equivalent = Sought("equivalent_stress", "σ_E", STRESS, _("Equivalent stress")).explained(
        idea=_("Normal and shear stress do not add as numbers. Find the simple tension that is as dangerous as both."),
        why=_(
            "By the distortion energy theory, shear is √3 times as dangerous as tension; hence the 3 under the root."
        ),
    )
    three_lost = Mistake("three_lost", _("The factor before the square of the shear stress is lost."))
    tresca = Mistake(
        "tresca", _("The factor 4 belongs to the maximum shear theory. The course uses the energy theory.")
    )
    if σ and τ:
        stresses_added = Mistake("stresses_added", _("Normal and shear stress are added as numbers."))
        mistakes = {stresses_added: abs(σ) + abs(τ), three_lost: hypot(σ, τ), tresca: sqrt(σ**2 + 4 * τ**2)}
        return sheet.step(equivalent, sqrt(σ**2 + 3 * τ**2), mistakes)
    if τ:
        return sheet.step(equivalent, sqrt(3 * τ**2), {three_lost: abs(τ), tresca: 2 * abs(τ)})
    assert σ
    return σ
