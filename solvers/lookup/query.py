"""Numbers in a query, and the refusal that names the nearest sizes."""

import re
from collections.abc import Iterable

from solvers.core.phrase import Phrase, Refusal, Unreadable, _

NUMBER = r"\d{1,9}(?:[.,]\d{1,6})?"
BY = r" ?(?:[xх×*]|на) ?"


def to_number(digits: str) -> float:
    return float(digits.replace(",", "."))


def first_number(query: str, example: Phrase) -> float:
    found = re.search(NUMBER, query)
    if not found:
        raise size_needed(example)
    return to_number(found[0])


def size_needed(example: Phrase) -> Refusal:
    return Unreadable(_("Add the size or the number, for example: {example}", example=example))


def miss(nearest: Iterable[object]) -> Refusal:
    return Refusal(_("That is not in my tables. The nearest: {nearest}.", nearest=list(nearest)))
