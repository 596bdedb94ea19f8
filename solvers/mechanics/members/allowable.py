"""The allowable loads of a member whose loads all grow in one ratio."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from decimal import ROUND_DOWN, ROUND_UP, Context

from solvers.core.formula import Term
from solvers.core.phrase import Phrase, _
from solvers.core.quantities import Units
from solvers.core.solution import Mistake, Unknown
from solvers.core.worksheet import Worksheet

UPSIDE_DOWN = Mistake("upside_down", _("The ratio is upside down. The lower the stress, the more the load may grow."))

Utilisation = Callable[[Mapping[int, float]], float]
"""That of the whole member, with each load multiplied by a factor of its own. A load is known by its index."""

_NOISE = 1e-9


def scaled_loads(
    sheet: Worksheet, unknown: Unknown, factor: Term, loads: Mapping[int, Term], utilisation: Utilisation, units: Units
) -> list[Term]:
    """Writes each allowable load, and returns them in figures that pass the check as they are printed."""
    raised = _to_round_up(factor.value, loads, utilisation)
    allowed: dict[int, Term] = {}
    for n, load in loads.items():
        rounding = "up" if raised and n in raised else "down"
        each = unknown.at(n).but(symbol=f"[{load.symbol}]", quantity=load.quantity, rounding=rounding)
        allowed[n] = sheet.step(each, factor * load, units=units, asked=not allowed)
        if rounding == "up":
            text = _("{load:symbol} is rounded up: this load relieves the critical part, so less of it is not safe.")
            sheet.note(text(load=allowed[n]))
    if raised is not None:
        return list(allowed.values())
    return in_exact_ratio(sheet, factor, list(zip(loads.values(), allowed.values(), strict=True)))


def in_exact_ratio(sheet: Worksheet, factor: Term, loads: Sequence[tuple[Term, Term]]) -> list[Term]:
    """The allowable loads where no rounding is safe. Each comes paired after its given one."""
    text = _(
        "Rounded one by one, these loads would slightly overload one of the parts. So in the answer each given load "
        "is multiplied by exactly {factor:value}, and all the figures are kept."
    )
    sheet.note(text(factor=factor))
    k = printed(factor.value)
    return [Term(it.name, it.symbol, replace(it.amount, value=k * given.value, exact=True)) for given, it in loads]


def say_for_which_loads(sheet: Worksheet, factor: Term) -> None:
    text = _(
        "The diagrams and the values below are for the loads that you entered, not for the allowable ones. "
        "For the allowable loads, multiply them by {factor:value}."
    )
    sheet.answer(text(factor=factor))


def answer_as_given(sheet: Worksheet, text: Phrase, *finals: Term) -> None:
    """Values under the entered loads. They are not handed in where the allowable load has been found."""
    sheet.answer(text, *(() if "load_factor" in sheet.solution.terms else finals))


def _to_round_up(k: float, loads: Mapping[int, Term], utilisation: Utilisation) -> Collection[int] | None:
    """No load if that is safe, or else those that relieve the critical portion. None if neither is safe."""
    exactly = dict.fromkeys(loads, k)
    most = utilisation(exactly) * (1 + _NOISE)

    def rounded(n: int, *, up: bool) -> float:
        return printed(k * loads[n].value, up=up) / loads[n].value

    relieving = [n for n in loads if utilisation(exactly | {n: rounded(n, up=False)}) > most]
    choices: list[list[int]] = [[], relieving]
    return next((up for up in choices if utilisation({n: rounded(n, up=n in up) for n in loads}) <= most), None)


def printed(value: float, *, up: bool = False) -> float:
    """To the three figures of a printed result."""
    return float(Context(3, ROUND_UP if up else ROUND_DOWN).create_decimal(f"{value:.10g}"))
