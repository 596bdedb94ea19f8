"""Numbers in print: three significant figures for a result, all of them for a given value."""

from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP, Decimal
from typing import NamedTuple

from solvers.core.phrase import Language
from solvers.core.quantities import Rounding

RESULT_FIGURES = 3
EXACT_FIGURES = 7
_MODES = {"nearest": ROUND_HALF_UP, "down": ROUND_DOWN, "up": ROUND_UP}
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


class Printed(NamedTuple):
    mantissa: str
    """Empty for a bare power of ten."""
    exponent: int = 0

    def __str__(self) -> str:
        if not self.exponent:
            return self.mantissa
        return (f"{self.mantissa}·" if self.mantissa else "") + f"10{superscript(self.exponent)}"


def superscript(number: int) -> str:
    return str(number).translate(_SUPERSCRIPTS)


def rounded(value: float, figures: int = RESULT_FIGURES, rounding: Rounding = "nearest") -> Decimal:
    """Rounds half up, as a student does; binary noise does not decide a tie, nor turn 160 into 159."""
    number = Decimal(f"{value:.{12 if rounding == 'nearest' else 10}g}")
    if not number:
        return Decimal(0)
    result = number.quantize(Decimal(1).scaleb(number.adjusted() - figures + 1), _MODES[rounding])
    return result.quantize(Decimal(1).scaleb(result.adjusted() - figures + 1))


def print_number(
    value: float, language: Language, figures: int = RESULT_FIGURES, *, zeros: bool = False, plain_below: float = 1e4
) -> Printed:
    """Large and small numbers get a power of ten that is a multiple of three, to match the units' prefixes."""
    number = rounded(value, figures)
    exponent = 0 if not number or 1e-3 <= abs(float(number)) < plain_below else number.adjusted() // 3 * 3
    number = number.scaleb(-exponent)
    digits = f"{number if zeros else number.normalize():f}"
    if abs(number) >= 10_000:
        digits = f"{Decimal(digits):,f}".replace(",", "\N{NO-BREAK SPACE}")
    digits = digits.replace("-", "−").replace(".", "," if language == "ru" else ".")
    return Printed("" if exponent and digits == "1" else digits, exponent)


def print_given(value: float, language: Language) -> Printed:
    return print_number(value, language, EXACT_FIGURES, plain_below=1e6)
