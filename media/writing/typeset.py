"""Blocks typeset as cards for a phone, or as an A4 PDF. All text reaches typst as data, never as markup."""

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import typst

from media.writing.document import DISCLAIMER, Block, Text
from media.writing.prose import NBSP, Symbol, plain, runs
from media.writing.steps import Line, Value
from media.writing.typst_math import POWER, plain_digits, symbol_markup, terms, value_markup
from solvers.core.phrase import Language
from solvers.core.solution import Table

# The cards are 340 pt wide and at most 435 pt tall: 1000 by 1280 pixels.
_CARD_PPI = 1000 / 340 * 72
_DIGITS_IN_CARD_LINE, _DIGITS_IN_PAGE_LINE = 37, 70
# In English a lone Latin letter may be a word or a unit, unless it is equated to something.
_LETTER = {"ru": r"[A-Za-zΑ-Ρα-ω](?![^\W²³⁴]|-\w)", "en": rf"(?:[α-ω](?!\w)|[A-Za-z](?={NBSP}=))"}
_SPECIAL = {language: re.compile(rf"(\n|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+|(?<![\w-]){letter})") for language, letter in _LETTER.items()}


@dataclass(frozen=True)
class Drawing:
    svg: str


@dataclass(frozen=True)
class PageBreak:
    pass


def cards(blocks: Iterable[Block], language: Language) -> list[bytes]:
    pages = _compile("card", list(blocks), language)
    return list(pages) if isinstance(pages, list) else [pages]


def pdf(blocks: Iterable[Block | Drawing | PageBreak], language: Language) -> bytes:
    return bytes(_compile("page", list(blocks), language))


@cache
def _compiler() -> Any:
    folder = Path(__file__).parent
    return typst.Compiler(folder / "solution.typ", root=folder, ignore_system_fonts=True)


@cache
def _empty_compiler() -> Any:
    return typst.Compiler(ignore_system_fonts=True)


def _compile(medium: str, blocks: Sequence[Block | Drawing | PageBreak], language: Language) -> Any:
    output, room = ("png", _DIGITS_IN_CARD_LINE) if medium == "card" else ("pdf", _DIGITS_IN_PAGE_LINE)
    titles = (block.phrase for block in blocks if isinstance(block, Text) and block.role == "title")
    data = {
        "medium": medium,
        "language": language,
        "title": plain(next(titles, ""), language),
        "blocks": [_block(block, language, room) for block in blocks],
        "footer": plain(DISCLAIMER, language),
    }
    compiled = _compiler().compile(format=output, ppi=_CARD_PPI, sys_inputs={"data": json.dumps(data)})
    # typst caches each layout for ten more compilations, some 15 MB a solution. Empty ones age it out in 15 ms.
    for _round in range(11):
        _empty_compiler().compile(b"", format="svg")
    return compiled


def _block(block: Block | Drawing | PageBreak, language: Language, room: float) -> dict[str, Any]:
    match block:
        case Text(role, phrase):
            return {"kind": role, "runs": _runs(phrase, language)}
        case Table(header, rows):
            return {"kind": "table", "rows": [[_runs(cell, language) for cell in row] for row in [header, *rows]]}
        case Drawing(svg):
            return {"kind": "drawing", "svg": svg}
        case Line(parts):
            flow = []
            for relation, part in parts:
                (own, first), *rest = [("", value_markup(part.text))] if isinstance(part, Value) else terms(part, room)
                flow += [(relation, f"- {first}" if own else first), *rest]
            return {"kind": "formula", "pieces": flow}
    return {"kind": "break"}


def _runs(value: object, language: Language) -> list[Any]:
    found: list[Any] = []
    for run in runs(value, language):
        found += [{"math": symbol_markup(run)}] if isinstance(run, Symbol) else _words(run, language)
    return found


def _words(text: str, language: Language) -> Iterator[Any]:
    """Lone letters are set as in the formulas, and so are powers: the font's superscript figures differ in size."""
    for n, piece in enumerate(_SPECIAL[language].split(text.replace(" = ", f"{NBSP}={NBSP}"))):
        if n % 2 == 0 or piece == "\n":
            yield from filter(None, [piece])
        elif POWER.match(piece):
            yield {"power": plain_digits(piece)}
        else:
            yield {"math": piece}
