"""The strength condition of a bar: |σ| ≤ [σ], with tension and compression apart where their limits differ."""

from collections.abc import Mapping, Sequence
from statistics import fmean

from solvers.authoring import *
from solvers.mechanics.members.allowable import UPSIDE_DOWN, Utilisation, say_for_which_loads, scaled_loads
from solvers.mechanics.members.axis import numbers
from solvers.mechanics.members.portions import largest_of, largest_signed, least_of
from solvers.subjects.bars import inputs
from solvers.subjects.bars.portions import Bar, PlacedLoad
from solvers.subjects.bars.sections import LARGEST_SIGNED, allowable_for, governs


def check(sheet: Worksheet, stresses: Sequence[Term]) -> None:
    subjects = {
        "stress": _("Strength of the bar"),
        "stress_tension": _("Strength of the bar in tension"),
        "stress_compression": _("Strength of the bar in compression"),
    }
    with sheet.section(STRENGTH_CHECK):
        limited = _critical(sheet, stresses)
        checks = [sheet.check(STRENGTH_CHECK, σ, allowed, of=subjects[σ.name]) for σ, allowed in limited]
    worst = max(checks, key=lambda each: each.utilisation)
    finals: list[Term | Check] = [worst.actual, worst] if sheet[inputs.FIND] == "check" else []
    for each in checks:
        sheet.answer(verdict(each), *(finals if each is worst else ()))
    if not worst.holds:
        text = _("It would hold with all the areas larger by {share} %, or with all the forces smaller by {less} %.")
        larger, smaller = worst.utilisation - 1, 1 - 1 / worst.utilisation
        sheet.answer(text(share=whole_up(100 * larger), less=_percent_up(smaller)))


def find_load(sheet: Worksheet, bar: Bar, stresses: Sequence[Term], areas: Sequence[Term]) -> Term:
    """Returns how many times the forces may grow."""
    shares = [abs(σ.value) / allowable_for(sheet, σ.value).value for σ in stresses]
    loads = dict(zip(numbers(sheet[inputs.FORCES]), bar.loads, strict=True))
    factor = Sought("load_factor", "n", NUMBER, _("How many times the load may grow"), rounding="down").explained(
        idea=_("The stress is proportional to the load. Compare it with the allowable one."),
        why=_("All the forces grow together, so the critical portion stays and its stress grows in proportion."),
    )
    force = Sought("force_allowed", "[F]", FORCE, _("Allowable value of force {index}")).explained(
        idea=_("All the forces change in the same ratio."),
        why=factor.why,
    )
    with sheet.section(_("Allowable load")):
        least = least_of([allowed / σ for σ, allowed in _critical(sheet, stresses)])
        n = sheet.step(factor, least, {UPSIDE_DOWN: 1 / least})
        given = {index: load.term for index, load in loads.items()}
        allowed = scaled_loads(sheet, force, n, given, _utilisation(sheet, bar, loads, areas), Units.KN_M)
    sheet.answer(_("The forces may be multiplied by {factor}: {forces}.", factor=n, forces=allowed), n, allowed[0])
    if len(stresses) > 1:
        sheet.answer(governs(bar, bar.portions[shares.index(max(shares))]))
    say_for_which_loads(sheet, n)
    return n


def _utilisation(sheet: Worksheet, bar: Bar, loads: Mapping[int, PlacedLoad], areas: Sequence[Term]) -> Utilisation:
    beyond = [{n: load for n, load in loads.items() if load in bar.loads_beyond(each)} for each in bar.portions]
    compliances = [(each.length / (each.modulus * areas[each.step])).evaluate() for each in bar.portions]

    def utilisation(factors: Mapping[int, float]) -> float:
        forces = [bar.outwards * sum(F.sign * F.term.value * factors[n] for n, F in each.items()) for each in beyond]
        # A second support takes back the whole elongation.
        held_back = fmean(forces, compliances) if all(bar.held) else 0
        stresses = [(N - held_back) / areas[each.step].value for N, each in zip(forces, bar.portions, strict=True)]
        return max(abs(σ) / allowable_for(sheet, σ).value for σ in stresses)

    return utilisation


def _critical(sheet: Worksheet, stresses: Sequence[Term]) -> list[tuple[Term, Term]]:
    """The magnitude of each governing stress, with its limit."""
    allowed, in_compression = sheet[inputs.ALLOWABLE], sheet.get(inputs.ALLOWABLE_COMPRESSION)
    critical = Sought("stress", "σ_max", STRESS, _("Stress in the critical portion")).explained(
        idea=_("Look along the diagram of stresses. Does the sign matter to this material?"),
        why=_("The bar fails where the stress is largest in magnitude, which need not be where the force is."),
    )
    if in_compression is None:
        largest = largest_of([abs(σ) for σ in stresses])
        return [(sheet.step(critical, largest, {LARGEST_SIGNED: largest_signed(stresses)}), allowed)]
    stretched, compressed = any(σ.value > 0 for σ in stresses), any(σ.value < 0 for σ in stresses)
    tension = critical.but(
        name="stress_tension",
        symbol="σ_t|σ_р",
        title=_("Largest tensile stress"),
        idea=_("Look only at the portions in tension."),
        why=_("The limits in tension and in compression differ, so each is checked on its own."),
    )
    found = [(sheet.step(tension, largest_of(stresses)), allowed)] if stretched else []
    compression = tension.but(
        name="stress_compression",
        symbol="σ_c|σ_с",
        title=_("Largest compressive stress"),
        idea=_("Look only at the portions in compression, and take the magnitude."),
    )
    if compressed or not found:
        found.append((sheet.step(compression, largest_of([-σ for σ in stresses])), in_compression))
    if len(found) == 1:
        text = _("There is only {kind} in the bar, so {limit:symbol} is not needed.")
        kind, idle = (_("tension"), in_compression) if stretched else (_("compression"), allowed)
        sheet.note(text(kind=kind, limit=idle))
    return found


def _percent_up(share: float) -> Amount:
    # Whole percentages would turn a large overload into «smaller by 100 %».
    return Amount(whole_up(100 * share) if share < 0.99 else whole_up(1e6 * share) / 1e4, exact=True)
