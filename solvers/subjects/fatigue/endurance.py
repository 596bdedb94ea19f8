"""The endurance limit of a part by formula (1.2) of the lectures, and what follows from it."""

import math
from collections.abc import Sequence

from solvers.authoring import *
from solvers.subjects.fatigue import inputs, life, safety
from solvers.subjects.fatigue.cycle import Cycle, describe_cycle, of_kind
from solvers.subjects.fatigue.inputs import Stress
from solvers.subjects.fatigue.peak import StaticLimit

_PART_ENDURANCE = Sought("part_endurance", "σ_limD", STRESS, _("Endurance limit of the part")).explained(
    idea=_("Split the cycle into its amplitude and its mean. The part's factors act on one, ψ on the other."),
    why=_(
        "At the limit the amplitude times K_D/K_L, plus ψ times the mean, equals the specimen's endurance limit. "
        "The amplitude is (1 − R)/2 of the largest stress, and the mean is (1 + R)/2 of it."
    ),
)
_ENDURANCE = _("Fatigue strength")
_LIFE_LOST = Mistake("life_lost", _("The life factor is left out."))
_SPECIMEN = Mistake("specimen_limit", _("The limit of the specimen is used in place of that of the part."))
_UNCAPPED = Mistake("static_limit_lost", _("That is more than the material bears even once. Its static limit governs."))


def check(sheet: Worksheet, stresses: Sequence[Stress]) -> None:
    cycles = [describe_cycle(sheet, stress) for stress in stresses]
    if not any(cycle.amplitude.value for cycle in cycles):
        raise Refusal(_("The stress does not vary, so there is no fatigue. Choose the strength at constant stress."))
    K_L, static = life.life_factor(sheet), StaticLimit(sheet, stresses)
    harmful = [(each, cycle) for each, cycle in zip(stresses, cycles, strict=True) if _harms(sheet, each, cycle)]
    static.expect_peaks()
    factors = []
    for stress, cycle in harmful:
        with sheet.section(_("Endurance under the stress {letter}", letter=Notation(stress.letter))):
            margin, mistakes = _margin(sheet, stress, cycle, K_L, static)
            unknown = safety.partial(stress) if len(harmful) > 1 else _fatigue_safety(static)
            factors.append(sheet.step(unknown, margin, mistakes))
    S = safety.combine(sheet, _fatigue_safety(static), *factors) if len(factors) > 1 else factors[0]
    endures = sheet.check(STRENGTH_CHECK, S, sheet[inputs.REQUIRED_SAFETY], "≥", name="safety_holds", of=_ENDURANCE)
    sheet.seek(_("the safety factor {safety:symbol}", safety=S))
    sheet.answer(verdict(endures), S, endures)
    worst = endures
    if at_peak := static.check_peaks():
        least_safety = safety.SAFETY.but(
            symbol="S_min",
            title=_("Least safety factor"),
            idea=_("The part must neither crack nor fail at the peak of the cycle. Which margin is the smaller?"),
            why=_("As the stresses grow, the smaller margin runs out first."),
        )
        sheet.step(least_safety, minimum(S, at_peak.actual), asked=False)
        worst = max(endures, at_peak, key=lambda each: each.utilisation)
    if worst.holds:
        return
    if worst is endures:
        text = _("It will hold with the stresses divided by {times}. A milder notch or a hardened surface also helps.")
    else:
        text = _("It will hold with the stresses divided by {times}: take a larger section or a stronger material.")
    sheet.answer(text(times=safety.excess(worst)))


def _fatigue_safety(static: StaticLimit) -> Unknown:
    """The result `safety` is always the least margin known."""
    return safety.SAFETY.but(name="fatigue_safety") if static.judges_peaks else safety.SAFETY


def allowable_stress(sheet: Worksheet, stress: Stress) -> None:
    K_L, required, static = life.life_factor(sheet), sheet[inputs.REQUIRED_SAFETY], StaticLimit(sheet, [stress])
    with sheet.section(_PART_ENDURANCE.title):
        by_formula, mistakes = _part_endurance(sheet, stress, sheet[stress.ratio], _reduction(sheet, stress), K_L)
        limit, capped = _limit(sheet, of_kind(_PART_ENDURANCE, stress), by_formula, mistakes, stress, static)
    by_fatigue = (by_formula if capped else limit) / required
    by_peak = bound / static.required if (bound := static.of(stress)) else None
    peak_governs = by_peak is not None and by_peak.evaluate() < by_fatigue.evaluate()
    safety_multiplied = Mistake("safety_multiplied", _("The safety factor must lower the stress, not raise it."))
    mistakes = {
        safety_multiplied: limit * required,
        _SPECIMEN: sheet[stress.endurance] / required,
        _UNCAPPED: by_fatigue if peak_governs else None,
    }
    allowable = Sought("allowable", "[σ]", STRESS, _("Allowable stress"), rounding="down").explained(
        idea=_("The largest stress of the cycle must stay below the part's limit with the required reserve."),
        why=_("A safety factor is the limit stress of the part over the largest stress that acts in it."),
    )
    allowed = sheet.step(of_kind(allowable, stress), minimum(by_fatigue, by_peak) if by_peak else by_fatigue, mistakes)
    sheet.seek(_("the allowable stress {stress:symbol}", stress=allowed))
    text = _("{title}: {limit}. The largest stress of the cycle may reach {allowed}.")
    sheet.answer(text(title=limit.label, limit=limit, allowed=allowed), limit, allowed)
    if by_peak:
        sheet.answer(_("What limits it: {what:lower}.", what=static.subject if peak_governs else _ENDURANCE))
    static.state_doubts(allowed.value * (math.sqrt(3) if stress is inputs.SHEAR else 1), by_estimate=True)


def cycles_to_failure(sheet: Worksheet, stress: Stress) -> None:
    K_L, required = _factor_needed(sheet, stress), sheet[inputs.REQUIRED_SAFETY]
    base, q = sheet[life.BASE_CYCLES], sheet[life.EXPONENT]
    sheet.seek(_("the life in cycles"))
    cycles = Sought("cycles", "N", NUMBER, _("Life in cycles"), rounding="down").explained(
        idea=_("Go back along the fatigue curve from its knee to the stress that is needed."),
        why=_("On the sloping branch σ^q·N is constant, so the life falls as the power q of the stress."),
    )
    if K_L.value <= 1:
        text = _("Fatigue does not limit the life: {factor} is enough, and it does not exceed 1.")
        sheet.answer(text(factor=K_L), K_L)
    else:
        N = sheet.step(cycles, base / K_L**q, {life.POWER_LOST: base / K_L, life.INVERTED: base * K_L**q})
        life.warn_if_short(sheet, N)
        if N.value < 1:
            text = _("The part does not last even one cycle with the safety factor {safety}.", safety=required)
        else:
            text = _(
                "With the safety factor {safety} the fatigue life in cycles is {cycles}.", safety=required, cycles=N
            )
        sheet.answer(text, N)
    static = StaticLimit(sheet, [stress])
    static.expect_peaks()
    at_peak = static.check_peaks()
    overloaded = at_peak is not None and not at_peak.holds
    if at_peak and overloaded:
        text = _("No life can be counted on until the stresses are divided by {times} or a stronger material is taken.")
        sheet.answer(text(times=safety.excess(at_peak)))
    sheet.result("unlimited", K_L.value <= 1 and not overloaded)


def _factor_needed(sheet: Worksheet, stress: Stress) -> Term:
    cycle, K_D = describe_cycle(sheet, stress), _reduction(sheet, stress)
    endurance, required = sheet[stress.endurance], sheet[inputs.REQUIRED_SAFETY]

    def left_of(limit: Formula) -> Formula:
        return limit - sheet[stress.psi] * cycle.mean if cycle.peak.value > 0 else limit

    if left_of(endurance / required).evaluate() <= 0:
        raise Refusal(_("The mean stress alone uses up the endurance limit. Lower the stresses."), stress.maximum.name)
    _remark_on_compression(sheet, cycle)
    safety_lost = Mistake("safety_lost", _("The required safety factor is left out."))
    mistakes = {safety_lost: K_D * cycle.amplitude / left_of(endurance) if required.value != 1 else None}
    factor_needed = life.FACTOR.but(
        symbol="K_L",
        title=_("Life factor needed"),
        idea=_("Set the safety factor equal to the required one. Only the life factor is then unknown."),
        why=_(
            "The stresses are raised by the required safety factor. What the mean stress leaves of the endurance limit "
            "must cover the amplitude."
        ),
    )
    return sheet.step(factor_needed, K_D * cycle.amplitude / left_of(endurance / required), mistakes)


def _harms(sheet: Worksheet, stress: Stress, cycle: Cycle) -> bool:
    if cycle.amplitude.value or sheet[stress.psi].value * cycle.mean.value > 0:
        return True
    sheet.note(_("The constant stress {letter} takes nothing from the endurance here.", letter=Notation(stress.letter)))
    return False


def _margin(sheet: Worksheet, stress: Stress, cycle: Cycle, K_L: Term, static: StaticLimit) -> tuple[Formula, Mistakes]:
    """Writes the part's limit, and returns the formula of its safety factor against fatigue."""
    K_D, endurance = _reduction(sheet, stress), sheet[stress.endurance]
    _remark_on_compression(sheet, cycle)
    if cycle.ratio is None or cycle.peak.value < 0:
        lost = {_LIFE_LOST: endurance / K_D if K_L.value != 1 else None}
        by_formula = endurance * K_L / K_D
        limit_amplitude = Sought("limit_amplitude", "σ_alim", STRESS, _("Limit amplitude of the part")).explained(
            idea=_("Go from the specimen to the part: one factor lowers the limit, the other raises it."),
            why=_("Compression closes a crack, so the mean stress does no harm and only the amplitude is compared."),
        )
        limit, capped = _limit(sheet, of_kind(limit_amplitude, stress), by_formula, lost, stress, static)
        return (by_formula if capped else limit) / cycle.amplitude, {_SPECIMEN: endurance / cycle.amplitude}
    by_formula, mistakes = _part_endurance(sheet, stress, cycle.ratio, K_D, K_L)
    limit, capped = _limit(sheet, of_kind(_PART_ENDURANCE, stress), by_formula, mistakes, stress, static)
    if capped:
        sheet.note(_("The margin against fatigue alone is found from the amplitude and the mean stress."))
        margin = endurance / (K_D * cycle.amplitude / K_L + sheet[stress.psi] * cycle.mean)
        return margin, {_SPECIMEN: endurance / cycle.peak}
    by_amplitude = Mistake(
        "amplitude_for_peak", _("The part's limit is a largest stress: compare it with the largest one.")
    )
    return limit / cycle.peak, {
        safety.INVERTED: cycle.peak / limit,
        _SPECIMEN: endurance / cycle.peak,
        by_amplitude: limit / cycle.amplitude if cycle.amplitude.value and cycle.mean.value else None,
    }


def _limit(
    sheet: Worksheet, unknown: Unknown, by_formula: Formula, mistakes: Mistakes, stress: Stress, static: StaticLimit
) -> tuple[Term, bool]:
    """The part's limit stress, and whether the static limit has cut it down."""
    cap = static.below(stress, by_formula.evaluate())
    if cap is None:
        return sheet.step(unknown, by_formula, mistakes), False
    sheet.note(_("The formula for fatigue gives more than the material bears even once, so the static limit caps it."))
    unknown = unknown.but(title=_("Limit stress of the part"))
    return sheet.step(unknown, minimum(by_formula, cap), {_UNCAPPED: by_formula}), True


def _reduction(sheet: Worksheet, stress: Stress) -> Term:
    K, K_F, K_V = sheet[stress.notch], sheet[inputs.SURFACE], sheet[inputs.HARDENING]
    K_d = (sheet.get(inputs.SHEAR_SIZE) if stress is inputs.SHEAR else None) or sheet[inputs.SIZE]
    one_lost = Mistake(
        "one_lost", _("The −1 is lost. With it, the factor of a smooth polished specimen is 1, as it must be.")
    )
    times_size = Mistake("size_multiplied", _("The size factor is below 1 and must divide, so as to lower the limit."))
    product = Mistake("all_multiplied", _("That is the product form of other books. The course adds the roughness."))
    mistakes = {
        one_lost: (K / K_d + 1 / K_F) / K_V,
        times_size: (K * K_d + 1 / K_F - 1) / K_V if K_d.value != 1 else None,
        product: K / (K_d * K_F * K_V) if K_F.value != 1 else None,
    }
    reduction = Sought("reduction", "K_σD", NUMBER, _("Reduction factor of the endurance limit")).explained(
        idea=_("The part differs from the specimen in shape, size, roughness and hardening. Which of these harm it?"),
        why=_(
            "The notch and the size act together. "
            "Roughness is one more small notch, so only its excess over 1 is added. "
            "Hardening raises the limit and therefore divides the whole."
        ),
    )
    return sheet.step(of_kind(reduction, stress), (K / K_d + 1 / K_F - 1) / K_V, mistakes)


def _part_endurance(sheet: Worksheet, stress: Stress, R: Term, K_D: Term, K_L: Term) -> tuple[Formula, Mistakes]:
    endurance, ψ = sheet[stress.endurance], sheet[stress.psi]
    denominator = (1 - R) * K_D / K_L + ψ * (1 + R)
    if denominator.evaluate() <= 0:
        raise Refusal(_("With so large a ψ this cycle has no endurance limit. Take ψ = 0."), stress.psi.name)
    limited = K_L.value != 1 and R.value != 1
    life_multiplied = Mistake("life_multiplied", _("The life factor is on the wrong side: it must raise the limit."))
    ratio_sign = Mistake("ratio_sign", _("The minus of the asymmetry ratio is lost."))
    as_symmetric = Mistake("as_symmetric", _("The cycle is taken as symmetric, which it is not."))
    mistakes = {
        _LIFE_LOST: 2 * endurance / ((1 - R) * K_D + ψ * (1 + R)) if limited else None,
        life_multiplied: 2 * endurance / ((1 - R) * K_D * K_L + ψ * (1 + R)) if limited else None,
        ratio_sign: 2 * endurance / ((1 + R) * K_D / K_L + ψ * (1 - R)) if -1 < R.value < 0 else None,
        as_symmetric: endurance * K_L / K_D if R.value != -1 else None,
    }
    return 2 * endurance / denominator, mistakes


def _remark_on_compression(sheet: Worksheet, cycle: Cycle) -> None:
    if cycle.peak.value <= 0 and cycle.amplitude.value:
        sheet.note(_("The whole cycle is in compression, so the mean stress is left out and the amplitude decides."))
    elif cycle.mean.value < 0:
        sheet.warn(_("The mean stress is compressive, and the course's formula counts it in favour. ψ = 0 is safer."))
