"""A phrase in a language: runs of words and symbols, from which text, cards and labels are made."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from math import inf
from string import Formatter
from typing import NamedTuple, cast

from media.catalogue import translate
from media.writing.numbers import EXACT_FIGURES, RESULT_FIGURES, print_given, print_number, rounded
from solvers.core.formula import Term
from solvers.core.phrase import Language, Notation, Phrase
from solvers.core.quantities import Amount, unit_notation

NBSP = "\N{NO-BREAK SPACE}"
_SYMBOL_IN_WORDS = re.compile(r"(?<!\w)(\[[A-Za-zΑ-ω]′?(?:_-?\w+)?\]|[A-Za-zΑ-ω]′?_-?\w+)")
_SYMBOL = re.compile(r"(\[?)([^_^\]]+)(?:_([^^\]]+))?(?:\^([^\]]+))?(\]?′?)")
_ORDINARY_WORD = re.compile(r"[^\W\d](?![\dA-ZА-Я])(?!т\d|t\d)[^\W\d ]|[ВКОСУЯ] [а-яё]")
_COMPARISON = re.compile(r"\{(\w+)(?::value)?\} (?:[<>≤≥]|\{relation\}) \{(\w+)(?::value)?\}")
_SUBSCRIPTS = str.maketrans("0123456789-", "₀₁₂₃₄₅₆₇₈₉₋")


class Symbol(NamedTuple):
    opening: str
    base: str
    subscript: str
    superscript: str
    closing: str

    @classmethod
    def parse(cls, text: str) -> "Symbol":
        found = _SYMBOL.fullmatch(text)
        return cls(*found.groups("")) if found else cls("", text, "", "", "")

    def __str__(self) -> str:
        """Telegram has no subscripts: d₁, σт and [σр] are run in as in the booklets, the rest keep an underscore."""
        digits, rest = re.fullmatch(r"(-?\d*)(.*)", self.subscript).groups()  # type: ignore[union-attr]
        run_in = digits or not rest or (re.match("[α-ω]", self.base) and re.fullmatch("[а-я]{1,3}", rest))
        subscript = ("" if run_in else "_") + digits.translate(_SUBSCRIPTS) + rest
        return (
            f"{self.opening}{self.base}{subscript}{f'({self.superscript})' if self.superscript else ''}{self.closing}"
        )


Run = str | Symbol


def runs(value: object, language: Language, style: str = "") -> list[Run]:
    """Styles: `symbol` or `value` for a term, `lines` or `clauses` for a list, `lower` or `upper` for a capital."""
    result = [run for run in _runs(value, language, style) if run != ""]
    first = result[0] if result else None
    if style == "lower" and isinstance(first, str) and _ORDINARY_WORD.match(first):
        result[0] = first[0].lower() + first[1:]
    if style == "upper" and isinstance(first, str):
        result[0] = first[0].upper() + first[1:]
    return result


def plain(value: object, language: Language) -> str:
    return "".join(map(str, runs(value, language)))


def print_amount(amount: Amount, language: Language) -> str:
    unit = amount.shown_unit
    number = amount.to(unit) if amount.exact else float(rounded(amount.to(unit), rounding=amount.rounding))
    printed = print_given(number, language) if amount.exact else print_number(number, language, zeros=True)
    return with_unit(str(printed), unit, language)


def with_unit(number: str, unit: str, language: Language) -> str:
    name = unit_notation(unit).in_language(language)
    return number + (name if name in ("", "°") else NBSP + name)


def as_printed(amount: Amount, figures: int = RESULT_FIGURES) -> Amount:
    if amount.exact:
        return amount
    number = rounded(amount.to(amount.shown_unit), figures, amount.rounding)
    return Amount.of(float(number), amount.shown_unit, amount.quantity)


def _told_apart(phrase: Phrase) -> Mapping[str, object]:
    """Two values that are compared get more figures where three would give «160 > 160»."""
    found = _COMPARISON.search(phrase.text)
    sides = {name: phrase.values.get(name) for name in found.groups()} if found else {}
    amounts = [side.amount if isinstance(side, Term) else side for side in sides.values()]
    match amounts:
        case [Amount() as left, Amount() as right] if 1e-9 * abs(left.value) < abs(left.value - right.value) < inf:
            gap = abs(left.value) - abs(right.value)
        case _:
            return phrase.values
    for figures in range(RESULT_FIGURES, EXACT_FIGURES + 1):
        shown = as_printed(left, figures), as_printed(right, figures)
        if (abs(shown[0].value) - abs(shown[1].value)) / (gap or 1) > 1e-3:
            break
    else:
        return phrase.values
    if figures == RESULT_FIGURES:
        return phrase.values
    return {
        **phrase.values,
        **{
            name: Term(side.name, side.symbol, amount, side.label) if isinstance(side, Term) else amount
            for (name, side), amount in zip(sides.items(), shown, strict=True)
        },
    }


def _runs(value: object, language: Language, style: str) -> Iterator[Run]:
    match value:
        case Phrase():
            values = _told_apart(value)
            count = cast(int, values["count"]) if value.plural else 1
            text = translate(value.text, language, value.context, value.plural, count)
            for words, name, inner_style in _parse(text):
                yield from words
                if name:
                    yield from runs(values[name], language, inner_style)
        case Term():
            if style != "value":
                yield Symbol.parse(value.symbol.in_language(language))
            if style != "symbol":
                yield ("" if style == "value" else f"{NBSP}={NBSP}") + print_amount(value.amount, language)
        case Amount():
            yield print_amount(value, language)
        case Notation():
            text = value.in_language(language)
            is_symbol = _SYMBOL_IN_WORDS.fullmatch(text) or re.fullmatch("[A-Za-zΑ-ω]′?", text)
            yield Symbol.parse(text) if is_symbol else text
        case list() | tuple():
            for number, item in enumerate(value):
                if number:
                    apart = style == "clauses" or isinstance(item, Term | Amount | float)
                    yield "\n" if style == "lines" else "; " if apart else ", "
                yield from runs(item, language, "lower" if style == "clauses" else style)
        case float():
            yield str(print_given(value, language))
        case _:
            yield str(value)


@lru_cache(maxsize=8192)
def _parse(text: str) -> list[tuple[list[Run], str | None, str]]:
    return [
        (
            [Symbol.parse(piece) if n % 2 else piece for n, piece in enumerate(_SYMBOL_IN_WORDS.split(words))],
            name,
            style or "",
        )
        for words, name, style, _conversion in Formatter().parse(text)
    ]
