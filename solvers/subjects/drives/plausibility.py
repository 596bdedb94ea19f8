"""Stages and motors that can be calculated but are not built."""

from solvers.authoring import *
from solvers.standards.rounding import rounded_down, rounded_up
from solvers.subjects.drives.stages import KINDS, Stage

# Induction motors on 50 Hz under load, rpm. The warning leaves some room below, for the rare slower ones.
_SLOWEST, _FASTEST, _TOO_SLOW = 700, 3000, 600
_EFFICIENCY_LEEWAY = 0.05


def judge_ratio(sheet: Worksheet, number: int, stage: Stage, u: Term) -> None:
    low, high = KINDS[stage.kind].ratios if stage.kind else (1, float("inf"))
    value = round(u.value, 9)
    if low <= value <= high:
        return
    if value < 1:
        fault = _("Stage {number} has to speed the rotation up: {ratio}.")
    elif value < low:
        fault = _("{ratio} is too small for one stage of this kind ({kind}): it is usually at least {low}.")
    else:
        fault = _("{ratio} is too large for one stage of this kind ({kind}): it is usually at most {high}.")
    if stage.ratio is None and value > high:
        advice = _("Take a slower motor or larger other ratios.")
    elif stage.ratio is None:
        advice = _("Take a faster motor or smaller other ratios.")
    elif value > high:
        advice = _("Share it between several stages, each with its own losses.")
    else:
        advice = _("Check the data: u is the driving wheel's speed over the driven one's.")
    kind = KINDS[stage.kind].label if stage.kind else ""
    fault = fault(number=number, ratio=u, kind=kind, low=low, high=high)
    sheet.warn(template("{fault} {advice}", fault=fault, advice=advice))


def judge_efficiency(sheet: Worksheet, stage: Stage, η: Term) -> None:
    if not stage.kind:
        return
    kind = KINDS[stage.kind]
    low, high = kind.typical
    if round(max(low - η.value, η.value - high), 9) > _EFFICIENCY_LEEWAY:
        text = _("{efficiency} is unusual for a stage of this kind ({kind}), which has {low}…{high}.")
        sheet.warn(text(efficiency=η, kind=kind.label, low=low, high=high))


def judge_motor(sheet: Worksheet, n1: Term, load_speed: Term | None) -> None:
    """The load's speed comes where the motor's follows from it."""
    if _TOO_SLOW <= round(n1.value, 6) <= _FASTEST:
        return
    text = _("No ordinary induction motor has {speed}: they run at about {low}…{high} rpm.")
    fault = text(speed=n1, low=_SLOWEST, high=_FASTEST)
    if load_speed:
        low, high = rounded_up(_SLOWEST / load_speed.value), rounded_down(_FASTEST / load_speed.value)
        advice = _("For such a motor the overall ratio must lie between {low} and {high}.", low=low, high=high)
    else:
        advice = _("Check the speed and its unit.")
    sheet.warn(template("{fault} {advice}", fault=fault, advice=advice))
