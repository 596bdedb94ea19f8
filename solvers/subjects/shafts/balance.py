"""Which pulley's moment follows from equilibrium."""

import math
from collections.abc import Sequence

from solvers.authoring import *
from solvers.subjects.shafts import inputs
from solvers.subjects.shafts.scheme import Pulley, lettered_points

NOISE = 1e-9


def balancing_place(sheet: Worksheet) -> int | None:
    """The balancing pulley's; or, where the given loads disagree by their rounding only, that of the largest."""
    pulleys = sheet[inputs.PULLEYS]
    _refuse_incomplete(pulleys)
    if (place := declared_place(pulleys)) is not None:
        return place
    moments = [_moment(sheet, pulley) for pulley in pulleys]
    excess = sum(moments)
    if abs(excess) <= NOISE * sum(map(abs, moments)):
        return None
    sums = {
        "driving": Amount(sum(M for M in moments if M > 0), MOMENT, "N*m"),
        "driven": Amount(-sum(M for M in moments if M < 0), MOMENT, "N*m"),
        "difference": Amount(abs(excess), MOMENT, "N*m"),
    }
    loaded = [(M, pulley.load) for M, pulley in zip(moments, pulleys, strict=True) if pulley.load]
    if abs(excess) * (1 + NOISE) >= sum(abs(M) * _rounding(load, too_large=M * excess > 0) for M, load in loaded):
        reason = _(
            "The shaft is not balanced: the driving moments add up to {driving} and the driven ones to {driven}, "
            "a difference of {difference}. It could not turn evenly. Correct the values, or make one pulley the "
            "balancing one."
        )
        raise Refusal(reason(**sums), inputs.PULLEYS.name)
    place = largest_place(moments)
    text = _(
        "The driving and the driven moments differ by {difference}, which rounding to three figures explains. "
        "The most loaded pulley, at {point}, takes up the difference: its moment is found from equilibrium."
    )
    sheet.warn(text(difference=sums["difference"], point=Notation(lettered_points(pulleys)[place])))
    return place


def declared_place(pulleys: Sequence[Pulley]) -> int | None:
    return next((place for place, pulley in enumerate(pulleys) if pulley.role == "balance"), None)


def largest_place(moments: Sequence[float]) -> int:
    """The first of equals."""
    return next(place for place, M in enumerate(moments) if math.isclose(abs(M), max(map(abs, moments))))


def _moment(sheet: Worksheet, pulley: Pulley) -> float:
    """Positive if it drives the shaft."""
    if not pulley.load or not pulley.by_power:
        return pulley.sign * pulley.load.value if pulley.load else 0
    speed = sheet[inputs.SPEED].amount
    ω = math.pi * speed.to("rpm") / 30 if speed.quantity is ROTATIONAL_SPEED else speed.to("rad/s")
    return pulley.sign * Amount.of(pulley.load.to("W") / ω, "N*m", MOMENT).value


def _rounding(load: Amount, *, too_large: bool) -> float:
    """A unit of the third figure, as a share of the load. 100 may stand for 100.9, but for no less than 99.9."""
    number = load.to(load.shown_unit)
    return math.pow(10, math.floor(math.log10(number) + (-NOISE if too_large else NOISE)) - 2) / number


def _refuse_incomplete(pulleys: Sequence[Pulley]) -> None:
    if sum(pulley.role == "balance" for pulley in pulleys) > 1:
        reason = _("Only one pulley can be the balancing one: equilibrium gives one equation. Give the others’ values.")
        raise Refusal(reason, inputs.PULLEYS.name)
    if not any(pulley.load for pulley in pulleys):
        reason = _("The shaft carries no stress: no pulley has a power or a moment. Add a driving or a driven one.")
        raise Refusal(reason, inputs.PULLEYS.name)
