"""A table as rows of text, and the limits on its size."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from solvers.core.phrase import Refusal, _

MAX_MEGABYTES, MAX_ROWS, MAX_COLUMNS, MAX_CELL = 5, 5000, 256, 4096
MAX_BYTES = MAX_MEGABYTES * 2**20
TOO_LARGE = _("The file is too large: the limit is {limit} MB.", limit=str(MAX_MEGABYTES))
TOTAL = re.compile(r"(итого|всего|сумма|total|sum)\b", re.IGNORECASE)
_INVISIBLE = dict.fromkeys([*range(9), *range(14, 28), *map(ord, "\x7f\xad\u200b\u200e\u200f\u2060\ufeff")])


@dataclass(frozen=True)
class Row:
    number: int
    """As a spreadsheet shows it."""
    cells: tuple[str, ...]


def tidy(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).translate(_INVISIBLE).split())


def collect(numbered: Iterable[tuple[int, Sequence[str]]]) -> list[Row]:
    """The rows that hold something, all of one width."""
    found: list[tuple[int, list[str]]] = []
    for number, raw in numbered:
        cells = [cell and tidy(cell) for cell in raw]
        while cells and not cells[-1]:
            cells.pop()
        if not cells:
            continue
        if len(found) == MAX_ROWS:
            raise Refusal(_("The table is too long: the limit is {limit} rows.", limit=str(MAX_ROWS)))
        if len(cells) > MAX_COLUMNS:
            raise Refusal(_("The table is too wide: the limit is {limit} columns.", limit=str(MAX_COLUMNS)))
        if max(map(len, cells)) > MAX_CELL:
            raise Refusal(_("Row {row}: a cell holds too much text.", row=str(number)))
        found.append((number, cells))
    width = max((len(cells) for _number, cells in found), default=0)
    return [Row(number, (*cells, *[""] * (width - len(cells)))) for number, cells in found]


def without_title(rows: list[Row]) -> list[Row]:
    """The rows from the first one that says more than one thing."""
    return rows[next((place for place, row in enumerate(rows) if len(set(row.cells) - {""}) > 1), 0) :]


def label_key(label: str) -> str:
    """One spelling of a variant or a student number: a spreadsheet turns 03 into 3, and back into 3.0."""
    digits = re.fullmatch(r"'?0*(\d+)(?:[.,]0*)?", label)
    return digits[1] if digits else label.upper()
