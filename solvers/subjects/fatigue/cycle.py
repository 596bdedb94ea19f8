"""The parameters of a cycle of stress."""

from dataclasses import dataclass

from solvers.core.formula import Term
from solvers.core.phrase import Notation, Phrase, _
from solvers.core.quantities import NUMBER, STRESS
from solvers.core.solution import Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.subjects.fatigue.inputs import Stress

_MEAN = Unknown(
    "mean",
    "σ_m",
    STRESS,
    _("Mean stress"),
    idea=_("Find the level about which the stress swings. Keep the signs."),
    why=_("The mean stress is the constant part of the cycle: it lies midway between the two extremes."),
)
_AMPLITUDE = Unknown(
    "amplitude",
    "σ_a",
    STRESS,
    _("Stress amplitude"),
    idea=_("How far does the stress move from its mean level in one direction?"),
    why=_("The amplitude is the varying part of the cycle, half of its range. It is what drives a fatigue crack."),
)
_RATIO = Unknown(
    "cycle_ratio",
    "R_σ",
    NUMBER,
    _("Asymmetry ratio"),
    idea=_("Compare the two extremes of the cycle, with their signs."),
    why=_("The smallest stress of the cycle over the largest: −1 for a symmetric cycle, 0 for one from zero."),
)
_SIGN_LOST = Mistake("sign_lost", _("The minus of a stress is lost. The extremes of a cycle are taken with signs."))
_RANGE = Mistake("range_for_amplitude", _("That is the whole range of the stress. The amplitude is half of it."))
_PEAK = Mistake("peak_for_amplitude", _("The amplitude equals the largest stress only in a symmetric cycle."))
_HALF_LOST = Mistake("half_lost", _("The sum of the extremes is not halved."))
_INVERTED = Mistake("ratio_inverted", _("The ratio is upside down: the largest stress goes below the line."))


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
    signed = low.value < 0
    with sheet.section(_("Cycle of the stress {letter}", letter=Notation(stress.letter))):
        mistakes = {
            _SIGN_LOST: (high - low) / 2 if signed else None,
            _HALF_LOST: high + low if (high + low).evaluate() else None,
        }
        mean = sheet.step(of_kind(_MEAN, stress), (high + low) / 2, mistakes)
        mistakes = {
            _RANGE: high - low if high.value != low.value else None,
            _SIGN_LOST: (high + low) / 2 if signed else None,
            _PEAK: high if low.value and high.value != -low.value else None,
        }
        amplitude = sheet.step(of_kind(_AMPLITUDE, stress), (high - low) / 2, mistakes)
        ratio = None
        if high.value:
            mistakes = {
                _INVERTED: high / low if low.value and abs(high.value) != abs(low.value) else None,
                _SIGN_LOST: -low / high if signed else None,
            }
            ratio = sheet.step(of_kind(_RATIO, stress), low / high, mistakes)
        kind = _kind(high.value, low.value)
        sheet.note(kind)
    return Cycle(high, mean, amplitude, ratio, kind)


def _kind(high: float, low: float) -> Phrase:
    if high == low:
        return _("The stress is constant.")
    if high == -low:
        return _("The cycle is symmetric.")
    if not high * low:
        return _("The cycle runs from zero.")
    return (
        _("The cycle is asymmetric and changes sign.") if high * low < 0 else _("The cycle is asymmetric, of one sign.")
    )
