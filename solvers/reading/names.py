"""Which input a symbol or the words before a number stand for."""

import re
from collections.abc import Sequence
from typing import Any

from solvers.core.fields import Choice, Field, Number, Values
from solvers.core.phrase import folded
from solvers.reading.symbols import fold, spellings

_PRIME = re.compile("[′'’`]")


def by_own_symbol(symbol: str, fields: Sequence[Field[Any]]) -> list[Field[Any]]:
    typed, found = fold(symbol), []
    for each in fields:
        if symbol.lower() == each.name or (typed in spellings(each.symbol) and _primed(symbol) == _primed(each.symbol)):
            found.append(each)
        if isinstance(each, Number) and each.also and typed in spellings(each.also[0]):
            found.append(_as_alternative(each))
    return found


def by_other_symbol(symbol: str, fields: Sequence[Field[Any]]) -> list[Field[Any]]:
    """By an alias, then ignoring case and brackets. A prime may be left out, but [σ′] is never [σ]."""
    loose = fold(symbol).lower().strip("[]")
    allowed = [each for each in fields if _primed(each.symbol) or not _primed(symbol)]
    allowed.sort(key=lambda each: _primed(each.symbol))
    alike = [each for each in allowed if loose in {form.lower().strip("[]") for form in spellings(each.symbol)}]
    # Whoever types «р» for P has not left the Russian keyboard and has not pressed shift either.
    capital = fold(symbol.upper()) if re.fullmatch("[а-я]", symbol) else None
    return by_alias(symbol, allowed) + alike + [each for each in allowed if capital in each.aliases]


def by_alias(symbol: str, fields: Sequence[Field[Any]]) -> list[Field[Any]]:
    return [each for each in fields if any(fold(symbol) in spellings(alias) for alias in each.aliases)]


def is_ruled_out(wanted: Field[Any], fields: Sequence[Field[Any]], chosen: Values) -> bool:
    """Whether the input belongs to another option of a choice that is made, and is not just another way to give it."""
    made = [each for each in fields if isinstance(each, Choice) and each.name in chosen and each.name != "find"]
    others = ({**chosen, each.name: option.name} for each in made for option in each.options)
    return not wanted.instead and not wanted.when.holds(chosen) and any(map(wanted.when.holds, others))


def last_clause(before: str) -> str:
    """The words since the last number or stop."""
    return re.split(r"[.;\n]|,\s|\d", folded(before[-120:]).rstrip("= "))[-1]


def by_words(clause: str, fields: Sequence[Number], reach: int) -> list[Field[Any]]:
    """The inputs named at most `reach` words before the clause's end, the nearest first."""
    spans = []
    for each in fields:
        found = list(re.finditer(rf"\b(?:{each.words})", clause)) if each.words else []
        if found and len(re.findall(r"\s\W*\w", clause[found[-1].end() :])) <= reach:
            spans.append((-found[-1].end(), found[-1].start(), each))
    return [each for *_, each in sorted(spans, key=lambda span: span[:2])]


def _primed(symbol: str) -> bool:
    return bool(_PRIME.search(symbol))


def _as_alternative(number: Number) -> Number:
    """The input as given by its other symbol, under which a bare number has the other unit."""
    assert number.also
    symbol, quantity = number.also
    return number.but(
        symbol=symbol,
        quantity=quantity,
        unit=quantity.shown[-1],
        also=(number.symbol, number.quantity),
        usual=(0, 1e9),
        limits=(-1e9, 1e9),
    )
