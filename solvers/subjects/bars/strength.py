"""The strength condition of a bar: |σ| ≤ [σ], with tension and compression apart where their limits differ."""

from collections.abc import Sequence

from solvers.core.common import STRENGTH_CHECK, verdict
from solvers.core.formula import Term, minimum
from solvers.core.phrase import _
from solvers.core.quantities import FORCE, NUMBER, STRESS, Amount, Units
from solvers.core.solution import Check, Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.mechanics.members.portions import largest_of
from solvers.standards.sizes import whole_up
from solvers.subjects.bars import inputs
from solvers.subjects.bars.portions import Bar
from solvers.subjects.bars.sections import allowable_for, governs

_LARGEST = Unknown(
    "stress",
    "σ_max",
    STRESS,
    _("Stress in the critical portion"),
    idea=_("Look along the diagram of stresses. Does the sign matter to this material?"),
    why=_("The bar fails where the stress is largest in magnitude, which need not be where the force is."),
)
_TENSION = _LARGEST.but(
    name="stress_tension",
    symbol="σ_t|σ_р",
    title=_("Largest tensile stress"),
    idea=_("Look only at the portions in tension."),
    why=_("The limits in tension and in compression differ, so each is checked on its own."),
)
_COMPRESSION = _TENSION.but(
    name="stress_compression",
    symbol="σ_c|σ_с",
    title=_("Largest compressive stress"),
    idea=_("Look only at the portions in compression, and take the magnitude."),
)
_LOAD_FACTOR = Unknown(
    "load_factor",
    "n",
    NUMBER,
    _("How many times the load may grow"),
    idea=_("The stress is proportional to the load. Compare it with the allowable one."),
    why=_("All the forces grow together, so the critical portion stays and its stress grows in proportion."),
    rounding="down",
)
_ALLOWED = Unknown(
    "force_allowed",
    "[F]",
    FORCE,
    _("Allowable value of force {index}"),
    idea=_("All the forces change in the same ratio."),
    why=_LOAD_FACTOR.why,
    rounding="down",
)
_SUBJECTS = {
    _LARGEST.name: _("Strength of the bar"),
    _TENSION.name: _("Strength of the bar in tension"),
    _COMPRESSION.name: _("Strength of the bar in compression"),
}
_LARGEST_SIGNED = Mistake(
    "largest_signed", _("The largest tension is taken, but compression governs here. Compare the magnitudes.")
)
_UPSIDE_DOWN = Mistake("upside_down", _("The ratio is upside down. The lower the stress, the more the load may grow."))


def check(sheet: Worksheet, stresses: Sequence[Term]) -> None:
    with sheet.section(STRENGTH_CHECK):
        limited = _critical(sheet, stresses)
        checks = [sheet.check(STRENGTH_CHECK, σ, allowed, of=_SUBJECTS[σ.name]) for σ, allowed in limited]
    worst = max(checks, key=lambda each: each.utilisation)
    finals: list[Term | Check] = [worst.actual, worst] if sheet[inputs.FIND] == "check" else []
    for each in checks:
        sheet.answer(verdict(each), *(finals if each is worst else ()))
    if not worst.holds:
        text = _("It would hold with all the areas larger by {share} %, or with all the forces smaller by {less} %.")
        larger, smaller = worst.utilisation - 1, 1 - 1 / worst.utilisation
        sheet.answer(text(share=whole_up(100 * larger), less=_percent_up(smaller)))


def find_load(sheet: Worksheet, bar: Bar, stresses: Sequence[Term]) -> Term:
    """Returns how many times the forces may grow."""
    stressed = zip(bar.portions, stresses, strict=True)
    portion, highest = max(stressed, key=lambda pair: abs(pair[1].value) / allowable_for(sheet, pair[1]).value)
    with sheet.section(_("Allowable load")):
        ratios = [allowed / σ for σ, allowed in _critical(sheet, stresses)]
        least = minimum(*ratios) if len(ratios) > 1 else ratios[0]
        n = sheet.step(_LOAD_FACTOR, least, {_UPSIDE_DOWN: 1 / least})
        allowed: list[Term] = []
        for load in bar.loads:
            index = load.term.symbol.removeprefix("F_")
            unknown = _ALLOWED.at(index).but(symbol=f"[F_{index}]")
            # Less of a force that relieves the critical portion would overload it.
            if bar.effect(load, portion) * highest.value < 0:
                unknown = unknown.but(rounding="up")
            allowed.append(sheet.step(unknown, n * load.term, units=Units.KN_M, asked=not allowed))
    sheet.answer(_("The forces may be multiplied by {factor}: {forces}.", factor=n, forces=allowed), n, allowed[0])
    if len(stresses) > 1:
        sheet.answer(governs(bar, portion))
    return n


def _critical(sheet: Worksheet, stresses: Sequence[Term]) -> list[tuple[Term, Term]]:
    """The magnitude of each governing stress, with its limit."""
    highest, lowest = max(stresses, key=lambda σ: σ.value), min(stresses, key=lambda σ: σ.value)
    allowed, in_compression = sheet[inputs.ALLOWABLE], sheet.get(inputs.ALLOWABLE_COMPRESSION)
    if in_compression is None:
        overlooked = highest if 0 < highest.value < -lowest.value else None
        largest = largest_of([abs(σ) for σ in stresses])
        return [(sheet.step(_LARGEST, largest, {_LARGEST_SIGNED: overlooked}), allowed)]
    found = [(sheet.step(_TENSION, largest_of(stresses)), allowed)] if highest.value > 0 else []
    if lowest.value < 0 or not found:
        found.append((sheet.step(_COMPRESSION, largest_of([-σ for σ in stresses])), in_compression))
    if len(found) == 1:
        text = _("There is only {kind} in the bar, so {limit:symbol} is not needed.")
        kind, idle = (_("tension"), in_compression) if highest.value > 0 else (_("compression"), allowed)
        sheet.note(text(kind=kind, limit=idle))
    return found


def _percent_up(share: float) -> Amount:
    # Whole percentages would turn a large overload into «smaller by 100 %».
    return Amount(whole_up(100 * share) if share < 0.99 else whole_up(1e6 * share) / 1e4, exact=True)
