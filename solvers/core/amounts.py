"""A number with its unit, read from a student's text."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from solvers.core import arithmetic, units
from solvers.core.phrase import Refusal, Unreadable, _
from solvers.core.quantities import (
    ANGLE,
    ANGULAR_SPEED,
    LENGTH,
    QUANTITIES,
    ROTATIONAL_SPEED,
    Amount,
    Quantity,
    compatible,
    unit_notation,
)

LARGEST, SMALLEST = 1e18, 1e-15

_LOST_SUPERSCRIPT = re.compile(r"(?<=\*) ?10(\d{1,2})$")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}[,.]\d\d0")
_SEVERAL = re.compile(r"\d[.,]\d+[.,]\d|\d[,;]? +-?\d|\d;\d")
_DIAMETER_MARK = re.compile(r"^[Øø⌀∅фФdD] ?(?=\d+(?![\d ]*=))")
_SECTION = re.compile(r"[1-9][\d.,]*(?: ?[xх×] ?(?!10[23])[\d.,]+)+(?: ?[^\W\d_¹²³⁴-⁹]+)?", re.IGNORECASE)
_MINUTES = re.compile(r"(\d+) ?° ?(\d+(?:[.,]\d+)?) ?['′’]?")


class WrongUnit(Refusal):
    """A readable amount of another quantity."""


@dataclass(frozen=True)
class Typed:
    """What the text says, before any judgement of plausibility."""

    amount: Amount
    has_unit: bool
    alternatives: tuple[Amount, ...] = ()
    """What else the same characters can mean: 2·105 may be 2·10⁵ that lost its superscript."""


def read_amount(text: str, quantities: Sequence[Quantity], unit: str) -> Typed:
    """Reads one of the quantities; a bare number is the first of them, in the given unit."""
    if len(text) > arithmetic.MAX_LENGTH:
        raise Refusal(arithmetic.TOO_LONG)
    text = " ".join(text.split()).removeprefix("=").lstrip("≈~ ").rstrip(" ;,")
    text = re.sub(r"° ?\.$", "°", text)
    if quantities[0] is ANGLE and not re.search(r"[a-zπ]", text, re.IGNORECASE):
        # In «90° − 30°» all is in degrees, while arithmetic would turn the first angle into radians.
        text = re.sub(r"°(?= ?[-−–+*/·)])", "", text)
    if quantities[0] is LENGTH:
        text = _DIAMETER_MARK.sub("", text)
        if _SECTION.fullmatch(text):
            raise Refusal(_("That looks like two sizes, and I need one. To multiply, use an asterisk: 40*8."))
    if minutes := _MINUTES.fullmatch(text):
        text = f"({minutes[1]}+{minutes[2]}/60) deg"
    for number_text, unit_text in _splits(text):
        try:
            number = arithmetic.calculate(number_text)
        except Unreadable:
            continue
        quantity = quantities[0]
        if unit_text:
            quantity, unit = _choose_unit(unit_text, quantities)
        elif quantity is ANGLE and re.search(r"arctg|arctan|atan|π|pi", number_text, re.IGNORECASE):
            unit = "rad"
        amount = Amount.of(number, unit, quantity)
        if amount.value and not SMALLEST <= abs(amount.value) <= LARGEST:
            raise Refusal(_("That number is too large.") if abs(amount.value) > 1 else _("That number is too small."))
        others = tuple(Amount.of(other, unit, quantity) for other in _other_meanings(number_text))
        return Typed(amount, bool(unit_text), others)
    raise _why_unreadable(text, unit)


def _splits(text: str) -> Iterator[tuple[str, str]]:
    """The ways to cut the text into a number and a unit, the longest unit first."""
    for cut in range(max(1, len(text) - units.MAX_UNIT_LENGTH), len(text)):
        starts_unit = text[cut].isalpha() or text[cut] in "°º˚%/" or text[cut - 1 : cut + 2] == " 1/"
        unit_text = text[cut:]
        inside_word = text[cut - 1].isalpha() and text[cut - 1] != "π"
        under_sine = re.search(r"(sin|cos|tg|tan) ?[\d.,]+$", text[:cut])
        if starts_unit and not inside_word and not under_sine and units.readings(unit_text):
            yield text[:cut], unit_text
    yield text.rstrip("."), ""


def _choose_unit(text: str, quantities: Sequence[Quantity]) -> tuple[Quantity, str]:
    readings = units.readings(text)
    for unit in readings:
        if unit == "1/s":
            # The course writes s⁻¹ both for ω in rad/s and for n in revolutions per second.
            unit = "rev/s" if quantities[0] is ROTATIONAL_SPEED else "rad/s"
        fitting = [quantity for quantity in quantities if compatible(unit, quantity.base)]
        if len(fitting) > 1 and ROTATIONAL_SPEED in fitting:
            return (ROTATIONAL_SPEED if unit.startswith(("rpm", "rev")) else ANGULAR_SPEED), unit
        if fitting:
            return fitting[0], unit
    wanted = quantities[0]
    typed = next((kind for unit in readings for kind in QUANTITIES if compatible(unit, kind.base)), None)
    if typed is None:
        raise WrongUnit(_("“{unit}” does not fit here: {wanted} is needed.", unit=text.strip(), wanted=wanted.name))
    raise WrongUnit(
        _("“{unit}” is {typed}, but {wanted} is needed.", unit=text.strip(), typed=typed.name, wanted=wanted.name)
    )


def _other_meanings(number_text: str) -> Iterator[float]:
    if "10" not in number_text:
        return
    tidied = arithmetic.tidy(number_text)
    if (lost := _LOST_SUPERSCRIPT.search(tidied)) and 1 < int(lost[1]) <= 15:
        yield arithmetic.calculate(f"{tidied[: lost.start()]}10^{lost[1]}")


def may_be_thousands(text: str) -> bool:
    """Nobody ends a decimal fraction with a zero in the third place: 2,500 may well be 2500."""
    digits = re.match(r"\s*([\d.,]+)\s*[^\d*/^+-]*$", text)
    return bool(digits and _THOUSANDS.fullmatch(digits[1]))


def _why_unreadable(text: str, unit: str) -> Refusal:
    if re.fullmatch(r"[+-]?(nan|inf|infinity|∞)", text, re.IGNORECASE):
        return Unreadable(_("“{text}” is not a finite number.", text=text))
    if tail := re.fullmatch(r"[-−+]?[\d .,]*\d ?([^\W\d_][^\d=]{0,20})", text):
        if unit and units.readings(tail[1]):
            return Unreadable(_("I could not read that as a number."))
        if not unit:
            return Unreadable(_("“{unit}” is not needed: this is a plain number.", unit=tail[1]))
        usual = unit_notation(unit)
        return Unreadable(_("I do not know the unit “{unit}”. A bare number is in {usual}.", unit=tail[1], usual=usual))
    if _SEVERAL.search(text) and not re.search(r"[^\d\s.,;-]", text):
        return Unreadable(_("That looks like several numbers, and I need one. To give several, name each: a=100 b=20."))
    return Unreadable(_("I could not read that as a number."))
