"""The allowable load of a shaft of known sizes."""

from collections.abc import Mapping, Sequence
from itertools import accumulate

from solvers.authoring import *
from solvers.mechanics.members.allowable import UPSIDE_DOWN, Utilisation, say_for_which_loads, scaled_loads
from solvers.mechanics.members.portions import least_of
from solvers.subjects.shafts import inputs
from solvers.subjects.shafts.balance import declared_place, largest_place
from solvers.subjects.shafts.checking import Properties
from solvers.subjects.shafts.conditions import stiffness, strength
from solvers.subjects.shafts.items import load_input
from solvers.subjects.shafts.scheme import lettered_points, pulley_numbers
from solvers.subjects.shafts.torques import Moments


def find_load(
    sheet: Worksheet, limited: Sequence[tuple[Term, Term]], in_spans: Sequence[Term], shapes: Sequence[Properties]
) -> None:
    ratios = [limit / actual for actual, limit in limited]
    least = least_of(ratios)
    factor = Sought("load_factor", "k", NUMBER, _("How many times the load may grow"), rounding="down").explained(
        idea=_("The stress and the twist are proportional to the load. Every condition must still hold."),
        why=_(
            "All the moments grow together, so the critical span stays, and the condition with less reserve decides."
        ),
    )
    load = Sought("load_allowed", "[M]", MOMENT, _("Allowable load on pulley {index}")).explained(
        idea=_("The loads on all the pulleys change in the same ratio."),
        why=factor.why,
    )
    strength_only = Mistake("strength_only", _("Only the strength is considered. The stiffness must hold too."))
    with sheet.section(_("Allowable load")):
        stiffness_governs = least.evaluate() < ratios[0].evaluate()
        mistakes = {UPSIDE_DOWN: 1 / least, strength_only: ratios[0] if stiffness_governs else None}
        k = sheet.step(factor, least, mistakes)
        allowed = scaled_loads(sheet, load, k, _given_loads(sheet), _utilisation(sheet, shapes), Units.SI)
    sheet.answer(_("The loads may be multiplied by {factor}: {loads}.", factor=k, loads=allowed), k, allowed[0])
    resistances = [each.Jp if stiffness_governs and each.Jp else each.Wp for each in shapes]
    span = max(range(len(in_spans)), key=lambda n: abs(in_spans[n].value / resistances[n].value))
    by_strength = _("The load is limited by the strength of span {index} ({ends}).")
    text = _("The load is limited by the stiffness of span {index} ({ends}).") if stiffness_governs else by_strength
    sheet.answer(text(index=span + 1, ends="".join(lettered_points(sheet[inputs.PULLEYS])[span : span + 2])))
    say_for_which_loads(sheet, k)


def _given_loads(sheet: Worksheet) -> dict[int, Term]:
    """By their indices. A pulley that took up the others' rounding counts with the moment that balances them."""
    pulleys, moments = sheet[inputs.PULLEYS], sheet.solution.figure_of(Moments)
    return {
        n: M.term if place == moments.balancing else load_input(pulley.load, n).term(pulley.load)
        for place, (n, pulley, M) in enumerate(zip(pulley_numbers(pulleys), pulleys, moments.on_pulleys, strict=True))
        if n and M and pulley.load
    }


def _utilisation(sheet: Worksheet, shapes: Sequence[Properties]) -> Utilisation:
    pulleys, twist_limit = sheet[inputs.PULLEYS], sheet.get(inputs.ALLOWABLE_TWIST)
    given = list(zip(pulley_numbers(pulleys), sheet.solution.figure_of(Moments).on_pulleys, strict=True))
    declared, unit = declared_place(pulleys), constant("torque", "", 1, MOMENT)

    def capacity(shape: Properties) -> float:
        twist = [stiffness(sheet, unit, shape.Jp)] if twist_limit and shape.Jp else []
        return min((each.allowed / each.formula).evaluate() for each in [strength(sheet, unit, shape.Wp), *twist])

    capacities = list(map(capacity, shapes))

    def utilisation(factors: Mapping[int, float]) -> float:
        moments = [M.sign * M.term.value * factors.get(n, 0) if n and M else 0 for n, M in given]
        moments[largest_place(moments) if declared is None else declared] -= sum(moments)
        return max(abs(torque / most) for torque, most in zip(accumulate(moments[:-1]), capacities, strict=True))

    return utilisation
