"""The parameters of a cycle of stress."""

from dataclasses import dataclass

from solvers.authoring import *
from solvers.subjects.fatigue.inputs import Stress

_SIGN_LOST = Mistake("sign_lost", _("The minus of a stress is lost. The extremes of a cycle are taken with signs."))


@dataclass(frozen=True)
class Cycle:
    peak: Term
    mean: Term
    amplitude: Term
    ratio: Term | None
    """None where the largest stress is zero."""
    kind: Phrase


def of_kind(unknown: Unknown, stress: Stress) -> Unknown:
    """The same unknown for normal or for shear stress."""
    return unknown.but(name=stress.prefix + unknown.name, symbol=unknown.symbol.replace("σ", stress.letter))


def describe_cycle(sheet: Worksheet, stress: Stress) -> Cycle:
    high, low = sheet[stress.maximum], sheet[stress.minimum]
    with sheet.section(_("Cycle of the stress {letter}", letter=Notation(stress.letter))):
        mean, amplitude = _mean(sheet, stress, high, low), _amplitude(sheet, stress, high, low)
        ratio = _ratio(sheet, stress, high, low) if high.value else None
        kind = _kind(high.value, low.value)
        sheet.note(kind)
    return Cycle(high, mean, amplitude, ratio, kind)


def _mean(sheet: Worksheet, stress: Stress, high: Term, low: Term) -> Term:
    half_lost = Mistake("half_lost", _("The sum of the extremes is not halved."))
    mistakes = {
        _SIGN_LOST: (high - low) / 2 if low.value < 0 else None,
        half_lost: high + low if (high + low).evaluate() else None,
    }
    mean = Sought("mean", "σ_m", STRESS, _("Mean stress")).explained(
        idea=_("Find the level about which the stress swings. Keep the signs."),
        why=_("The mean stress is the constant part of the cycle: it lies midway between the two extremes."),
    )
    return sheet.step(of_kind(mean, stress), (high + low) / 2, mistakes)


def _amplitude(sheet: Worksheet, stress: Stress, high: Term, low: Term) -> Term:
    whole_range = Mistake(
        "range_for_amplitude", _("That is the whole range of the stress. The amplitude is half of it.")
    )
    peak = Mistake("peak_for_amplitude", _("The amplitude equals the largest stress only in a symmetric cycle."))
    mistakes = {
        whole_range: high - low if high.value != low.value else None,
        _SIGN_LOST: (high + low) / 2 if low.value < 0 else None,
        peak: high if low.value and high.value != -low.value else None,
    }
    amplitude = Sought("amplitude", "σ_a", STRESS, _("Stress amplitude")).explained(
        idea=_("How far does the stress move from its mean level in one direction?"),
        why=_("The amplitude is the varying part of the cycle, half of its range. It is what drives a fatigue crack."),
    )
    return sheet.step(of_kind(amplitude, stress), (high - low) / 2, mistakes)


def _ratio(sheet: Worksheet, stress: Stress, high: Term, low: Term) -> Term:
    inverted = Mistake("ratio_inverted", _("The ratio is upside down: the largest stress goes below the line."))
    mistakes = {
        inverted: high / low if low.value and abs(high.value) != abs(low.value) else None,
        _SIGN_LOST: -low / high if low.value < 0 else None,
    }
    asymmetry = Sought("cycle_ratio", "R_σ", NUMBER, _("Asymmetry ratio")).explained(
        idea=_("Compare the two extremes of the cycle, with their signs."),
        why=_("The smallest stress of the cycle over the largest: −1 for a symmetric cycle, 0 for one from zero."),
    )
    return sheet.step(of_kind(asymmetry, stress), low / high, mistakes)


def _kind(high: float, low: float) -> Phrase:
    if high == low:
        return _("The stress is constant.")
    if high == -low:
        return _("The cycle is symmetric.")
    if not high * low:
        return _("The cycle runs from zero.")
    if high * low < 0:
        return _("The cycle is asymmetric and changes sign.")
    return _("The cycle is asymmetric, of one sign.")
