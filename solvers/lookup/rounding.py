"""Rounding a number to the preferred numbers R and to the normal linear sizes Ra."""

import re

from solvers.core.phrase import Notation, Phrase, Refusal, _
from solvers.lookup.entry import Entry, cite
from solvers.lookup.query import NUMBER, miss, to_number
from solvers.standards.preferred import preferred_numbers
from solvers.standards.sizes import linear_sizes

SERIES = r"(?<![^\W\d])[rр]([aа])? ?(\d{1,3})(?![.,]?\d)"
_STEPS = (40, 20, 10, 5)
_NUMBERS, _SIZES = Notation("GOST 8032-84|ГОСТ 8032-84"), Notation("GOST 6636-69|ГОСТ 6636-69")
_VERIFIED_FROM = 10
_SMALL_SIZES = _("The normal sizes below 10 mm are unverified.")


def _members(linear: bool, steps: int, near: float) -> list[float]:
    return linear_sizes(f"ra{steps}") if linear else preferred_numbers(steps, near)


def _name(linear: bool, steps: int) -> str:
    return f"R{'a' if linear else ''}{steps}"


def _line(linear: bool, steps: int, number: float) -> Phrase:
    members, series = _members(linear, steps, number), _name(linear, steps)
    if number in members:
        return _("{series}: {number} is in the series", series=series, number=number)
    up, down = min(each for each in members if each > number), max(each for each in members if each < number)
    return _("{series}: up to {up}, down to {down}", series=series, up=up, down=down)


def _has_sizes(number: float) -> bool:
    return linear_sizes()[0] <= number <= linear_sizes()[-1]


def _entry(number: float, series: list[tuple[bool, int]]) -> Entry:
    if not number:
        raise Refusal(_("Only a number greater than zero can be rounded to a series."))
    lines = [_line(linear, steps, number) for linear, steps in series]
    lines.append(_("A size found from strength is rounded up."))
    standards = list(dict.fromkeys(_SIZES if linear else _NUMBERS for linear, _steps in series))
    unverified = _SIZES in standards and number < _VERIFIED_FROM
    source = cite(standards, _SMALL_SIZES if unverified else None)
    return Entry(_("Rounding {number}", number=number), lines, source, unverified)


def to_every_series(number: float) -> Entry:
    kinds = (True, False) if _has_sizes(number) else (False,)
    return _entry(number, [(linear, steps) for linear in kinds for steps in _STEPS])


def to_series(query: str) -> list[Entry]:
    """With no number, the series itself."""
    found = re.search(SERIES, query)
    assert found
    linear, steps = bool(found[1]), int(found[2])
    if steps not in _STEPS:
        raise miss(_name(linear, each) for each in sorted(_STEPS, key=lambda each: abs(each - steps))[:2])
    digits = re.search(NUMBER, f"{query[: found.start()]} {query[found.end() :]}")
    if not digits:
        decade = [each for each in _members(linear, steps, 10) if 10 <= each <= 100]
        lines = [_("From 10 to 100: {numbers}", numbers=decade)]
        return [Entry(_("Series {series}", series=_name(linear, steps)), lines, cite(_SIZES if linear else _NUMBERS))]
    number = to_number(digits[0])
    if linear and not _has_sizes(number):
        reason = _("My table of normal sizes runs from 1 to 1000 mm. The series {series} has no ends.")
        raise Refusal(reason(series=_name(False, steps)))
    return [_entry(number, [(linear, steps)])]
