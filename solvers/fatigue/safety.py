"""Safety factors: how two of them combine, the static case, and the verdict."""

from collections.abc import Sequence

from solvers.core.common import STRENGTH_CHECK
from solvers.core.formula import Formula, Term, hypot, minimum, sqrt
from solvers.core.phrase import Refusal, _
from solvers.core.quantities import NUMBER, STRESS, Amount
from solvers.core.solution import Check, Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.fatigue import inputs
from solvers.standards.sizes import whole_up

SAFETY = Unknown(
    "safety",
    "S",
    NUMBER,
    _("Factor of safety"),
    idea=_("How many times could the stress grow before it reaches the limit?"),
    why=_("A safety factor is the limit stress of the part over the largest stress that acts in it."),
)
_COMBINED = SAFETY.but(
    title=_("Overall safety factor"),
    idea=_("Each stress uses up a part of the strength, so together they leave less reserve than either alone."),
    why=_("The limit states lie on an ellipse: 1/S² is the sum of the same terms for the normal and the shear stress."),
)
_EQUIVALENT = Unknown(
    "equivalent_stress",
    "σ_E",
    STRESS,
    _("Equivalent stress"),
    idea=_("Normal and shear stress do not add as numbers. Find the simple tension that is as dangerous as both."),
    why=_("By the distortion energy theory, shear is √3 times as dangerous as tension; hence the 3 under the root."),
)
_YIELD_SAFETY = SAFETY.but(name="yield_safety", symbol="S_y|S_т", title=_("Safety against yield"))
INVERTED = Mistake("safety_inverted", _("The fraction is upside down: the limit stress goes above the line."))
_ADDED = Mistake("factors_added", _("The two factors are added, but a second stress can only lower the reserve."))
_SMALLER = Mistake("smaller_taken", _("The smaller factor is taken, but the other stress lowers the reserve further."))
_STRESSES_ADDED = Mistake("stresses_added", _("Normal and shear stress are added as numbers."))
_THREE_LOST = Mistake("three_lost", _("The factor before the square of the shear stress is lost."))
_TRESCA = Mistake("tresca", _("The factor 4 belongs to the maximum shear theory. The course uses the energy theory."))


def partial(stress: inputs.Stress) -> Unknown:
    return SAFETY.but(name=f"safety_{'shear' if stress.prefix else 'normal'}", symbol=f"S_{stress.letter}")


def combine(sheet: Worksheet, S_σ: Term, S_τ: Term) -> Term:
    mistakes = {_ADDED: S_σ + S_τ, _SMALLER: minimum(S_σ, S_τ)}
    return sheet.step(_COMBINED, S_σ * S_τ / hypot(S_σ, S_τ), mistakes)


def static(sheet: Worksheet) -> None:
    σ, τ = sheet.get(inputs.STATIC_NORMAL), sheet.get(inputs.STATIC_SHEAR)
    limit, shear_limit = sheet.get(inputs.YIELD) or sheet[inputs.ULTIMATE], sheet.get(inputs.SHEAR_LIMIT)
    if not any(stress and stress.value for stress in (σ, τ)):
        raise Refusal(_("The stresses are zero, so there is nothing to check. Enter a stress other than zero."))
    if τ and shear_limit and σ and σ.value and τ.value:
        with sheet.section(_("Safety factors for each stress")):
            S_σ, S_τ = (
                _ratio(sheet, partial(inputs.NORMAL), limit, σ),
                _ratio(sheet, partial(inputs.SHEAR), shear_limit, τ),
            )
        S = combine(sheet, S_σ, S_τ)
    elif τ and shear_limit and τ.value:
        S = _ratio(sheet, SAFETY, shear_limit, τ)
    else:
        S = _ratio(sheet, SAFETY, limit, _equivalent(sheet, σ, τ))
    check = sheet.check(STRENGTH_CHECK, S, sheet[inputs.REQUIRED_SAFETY], "≥")
    sheet.seek(_("the safety factor {safety:symbol}", safety=S))
    conclude(sheet, check)
    if not check.holds:
        text = _("It will hold with the stresses divided by {times}: take a larger section or a stronger material.")
        sheet.answer(text(times=excess(check)))


def against_yield(sheet: Worksheet, stresses: Sequence[inputs.Stress]) -> None:
    """The peak of the cycle must not make the part flow, whatever its endurance."""
    peaks = {
        each.letter: max(sheet[each.maximum], sheet[each.minimum], key=lambda term: abs(term.value))
        for each in stresses
    }
    with sheet.section(_YIELD_SAFETY.title):
        S = _ratio(sheet, _YIELD_SAFETY, sheet[inputs.YIELD], _equivalent(sheet, peaks.get("σ"), peaks.get("τ")))
        check = sheet.check(_YIELD_SAFETY.title, S, sheet[inputs.YIELD_SAFETY], "≥")
    if check.holds:
        text = _("The part does not yield at the peak of the cycle: {actual} ≥ {limit}.")
    else:
        text = _("The reserve against yield is too small: {actual} < {limit}. Divide the stresses by {times}.")
    sheet.answer(text(actual=S, limit=check.limit, times=excess(check)), S, check)


def conclude(sheet: Worksheet, check: Check) -> None:
    if check.holds:
        text = _("The safety factor is sufficient: {actual} ≥ {limit}.")
    else:
        text = _("The safety factor is not sufficient: {actual} < {limit}.")
    sheet.answer(text(actual=check.actual, limit=check.limit), check.actual, check)


def excess(check: Check) -> Amount:
    """What to divide the stresses by, rounded so that following the advice is enough."""
    return Amount(whole_up(min(check.utilisation, 1e15) * 100) / 100, exact=True)


def _ratio(sheet: Worksheet, unknown: Unknown, limit: Term, acting: Term) -> Term:
    stress: Formula = abs(acting) if acting.value < 0 else acting
    return sheet.step(unknown, limit / stress, {INVERTED: stress / limit})


def _equivalent(sheet: Worksheet, σ: Term | None, τ: Term | None) -> Term:
    if σ and τ:
        mistakes = {_STRESSES_ADDED: abs(σ) + abs(τ), _THREE_LOST: hypot(σ, τ), _TRESCA: sqrt(σ**2 + 4 * τ**2)}
        return sheet.step(_EQUIVALENT, sqrt(σ**2 + 3 * τ**2), mistakes)
    if τ:
        return sheet.step(_EQUIVALENT, sqrt(3 * τ**2), {_THREE_LOST: abs(τ), _TRESCA: 2 * abs(τ)})
    assert σ
    return σ
