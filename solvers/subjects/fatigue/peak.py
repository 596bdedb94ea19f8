"""The peak of a cycle against the static strength, of which formula (1.2) knows nothing."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from solvers.authoring import *
from solvers.subjects.fatigue import inputs, safety
from solvers.subjects.fatigue.inputs import NORMAL, SHEAR, Stress

# No steel or cast iron is stronger than about this many times its endurance limit.
_HIGHEST_RATIO = 2.5


@dataclass(frozen=True)
class _Failure:
    """How the material fails under a load applied once."""

    limit: Number
    required: Number
    factor: Unknown
    subject: Phrase
    least_ratio: float
    """Its limit is seldom less than this many times its endurance limit."""


_YIELDING = _Failure(
    inputs.PEAK_YIELD,
    inputs.YIELD_SAFETY,
    safety.SAFETY.but(name="yield_safety", symbol="S_y|S_т", title=_("Safety against yield")),
    _("Strength against yielding at the peak of the cycle"),
    1.3,
)
_FRACTURE = _Failure(
    inputs.PEAK_ULTIMATE,
    inputs.ULTIMATE_SAFETY,
    safety.SAFETY.but(name="ultimate_safety", symbol="S_u|S_в", title=_("Safety against fracture")),
    _("Strength against fracture at the peak of the cycle"),
    2,
)


class StaticLimit:
    """The yield stress, or the ultimate strength of a brittle material.

    When it is not given, it is estimated only where the calculation would otherwise vouch for an impossible stress.
    """

    def __init__(self, sheet: Worksheet, stresses: Sequence[Stress]) -> None:
        self._sheet, self._stresses = sheet, stresses
        self._failure = _FRACTURE if inputs.BRITTLE.holds(sheet.solution.values) else _YIELDING
        self.required = sheet[self._failure.required]
        self._endurance = _as_normal(sheet[stresses[0].endurance], stresses[0])
        self._shear = sheet.get(inputs.SHEAR_LIMIT)
        given = sheet.get(self._failure.limit)
        self._normal: Formula | None = given or (self._shear and _as_normal(self._shear, SHEAR))
        self._estimate: Term | None = None
        self.judges_peaks = self._normal is not None
        if self._normal and self._normal.evaluate() < self._endurance.evaluate():
            sheet.warn(_("The static limit is below the endurance limit, which is most unusual. Check both values."))

    @property
    def subject(self) -> Phrase:
        return self._failure.subject

    def of(self, stress: Stress) -> Formula | None:
        if stress is NORMAL or self._normal is None:
            return self._normal
        return self._shear or self._normal / sqrt(3)

    def below(self, stress: Stress, value: float) -> Formula | None:
        """The limit, if a stress of that value is beyond it."""
        self._estimate_if_impossible(value * (math.sqrt(3) if stress is SHEAR else 1))
        limit = self.of(stress)
        return limit if limit and limit.evaluate() < value else None

    def expect_peaks(self) -> None:
        """Estimates the limit if the cycle's peaks are more than any such material could bear.

        Lower peaks are not judged by an estimate, which would fail parts that a textbook passes.
        """
        σ = self._peak(NORMAL)
        # Cast iron is several times stronger in compression, so nothing can be told of that.
        if not (self._failure is _FRACTURE and σ and σ.value < 0):
            self._estimate_if_impossible(self.required.value * self._equivalent_peak())
        self.judges_peaks = self._normal is not None

    def check_peaks(self) -> Check | None:
        """Answers with the verdict or, where there is none, with the limit that it takes."""
        sheet, failure, σ = self._sheet, self._failure, self._peak(NORMAL)
        if self._normal is None or not self.judges_peaks or not self._equivalent_peak():
            self.state_doubts(self._equivalent_peak(), by_estimate=False)
            return None
        with sheet.section(failure.factor.title):
            S = safety.static_factor(sheet, failure.factor, self._normal, σ, self._peak(SHEAR))
            check = sheet.check(failure.factor.title, S, self.required, "≥", of=failure.subject)
        if self._shear:
            # Callers read this result whichever way the margin is found.
            sheet.solution.results.setdefault("equivalent_stress", Amount(self._equivalent_peak(), STRESS))
        sheet.answer(verdict(check), *(() if self._estimate else (S, check)))
        if σ and σ.value < -sheet[NORMAL.minimum].value and σ.value > 0:
            sheet.leave_unchecked(_("the compressive peak of the cycle, since the limit given is for tension"))
        self.state_doubts(self._equivalent_peak(), by_estimate=True)
        return check

    def state_doubts(self, equivalent_peak: float, *, by_estimate: bool) -> None:
        """Says what the answer rests on when the limit is not given."""
        if (self._normal and not self._estimate) or not equivalent_peak:
            return
        sheet, field = self._sheet, self._failure.limit
        needed = Amount(equivalent_peak * self.required.value, STRESS, rounding="up")
        values = {"symbol": Notation(field.symbol), "needed": needed}
        if self._estimate and by_estimate:
            text = _(
                "No value of {symbol} is given, so the answer rests on the cautious estimate {estimate}. Enter it."
            )
            sheet.warn(text(**values, estimate=self._estimate))
        elif needed.value > self._failure.least_ratio * self._endurance.evaluate():
            text = _("Static strength may govern here: the answer holds only if {symbol} ≥ {needed}. Enter {symbol}.")
            sheet.warn(text(**values))
        else:
            text = _("static strength, since {symbol} is not given (it takes {symbol} ≥ {needed})")
            sheet.leave_unchecked(text(**values))

    def _estimate_if_impossible(self, normal_stress: float) -> None:
        if self._normal or normal_stress <= _HIGHEST_RATIO * self._endurance.evaluate():
            return
        cautious = Sought("limit_estimate", "", STRESS, _("Cautious estimate of the static limit")).explained(
            idea=_("The static strength of a material goes with its endurance limit."),
            why=_(
                "The yield stress of a steel is seldom below 1.3 endurance limits, and the strength of cast "
                "iron below 2."
            ),
        )
        unknown = cautious.but(symbol=self._failure.limit.symbol)
        estimate = self._failure.least_ratio * self._endurance
        self._normal = self._estimate = self._sheet.step(unknown, estimate, asked=False)

    def _peak(self, stress: Stress) -> Term | None:
        if stress not in self._stresses:
            return None
        high, low = self._sheet[stress.maximum], self._sheet[stress.minimum]
        # A brittle material breaks in tension, if there is any.
        in_tension = self._failure is _FRACTURE and high.value > 0
        return high if in_tension or high.value >= -low.value else low

    def _equivalent_peak(self) -> float:
        σ, τ = (peak.value if peak else 0 for peak in map(self._peak, (NORMAL, SHEAR)))
        return math.sqrt(σ**2 + 3 * τ**2)


def _as_normal(limit: Term, stress: Stress) -> Formula:
    return sqrt(3) * limit if stress is SHEAR else limit
