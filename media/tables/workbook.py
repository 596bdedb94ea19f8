"""The first sheet of an XLSX file that holds anything."""

import io
import re
import warnings
from collections.abc import Iterator
from datetime import date
from typing import Any
from zipfile import ZipFile

from openpyxl import load_workbook
from openpyxl.utils import range_boundaries

from media.tables.delimited import NOT_A_TABLE
from media.tables.rows import MAX_COLUMNS, MAX_ROWS, Row, collect
from solvers.core.phrase import Refusal, _

_UNPACKED_MEGABYTES, _PARTS, _SHEETS, _TAGS = 20, 1000, 10, 600_000
_LAST_ROW = 4 * MAX_ROWS
_MERGED = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})["']""")
_TOO_MUCH = _("There is too much inside this file. Copy the table alone into a new file and send that.")


def read_workbook(content: bytes) -> list[Row]:
    try:
        with ZipFile(io.BytesIO(content)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")
            _check_size(archive)
            values, formulas = (
                load_workbook(io.BytesIO(content), read_only=True, data_only=cached, keep_links=False)
                for cached in (True, False)
            )
            visible: list[Any] = [sheet for sheet in values.worksheets if sheet.sheet_state == "visible"]
            for sheet in visible[:_SHEETS]:
                source = archive.read(sheet._worksheet_path)
                has_formulas = re.search(rb"<(?:\w+:)?f[ >]", source)
                if rows := collect(_cells(sheet, formulas[sheet.title] if has_formulas else None)):
                    return _with_merged(rows, source)
    except Refusal:
        raise
    except Exception as error:  # A damaged file makes zipfile, expat and openpyxl raise a dozen different things.
        raise Refusal(NOT_A_TABLE) from error
    return []


def _check_size(archive: ZipFile) -> None:
    """zipfile never unpacks more than a part declares, so the declared sizes can be trusted."""
    parts = archive.infolist()
    if len(parts) > _PARTS or sum(part.file_size for part in parts) > _UNPACKED_MEGABYTES * 2**20:
        raise Refusal(_TOO_MUCH)
    tags = 0
    for part in parts:
        source = archive.read(part).replace(b"\0", b"")
        tags += source.count(b"<")
        if tags > _TAGS or b"<!ENTITY" in source:
            raise Refusal(_TOO_MUCH)


def _cells(sheet: Any, formulas: Any) -> Iterator[tuple[int, list[str]]]:
    """A formula that was never calculated is read as its own text."""
    bounds = {"max_col": MAX_COLUMNS + 1, "values_only": True}
    for each in filter(None, (sheet, formulas)):
        each.reset_dimensions()
    written = formulas.iter_rows(**bounds) if formulas else None
    for number, values in enumerate(sheet.iter_rows(**bounds), 1):
        typed = next(written) if written else values
        if number > 2**20:
            raise Refusal(NOT_A_TABLE)
        if typed.count(None) == len(typed):
            continue
        if number > _LAST_ROW:
            raise Refusal(_TOO_MUCH)
        yield number, [_text(formula if value is None else value) for value, formula in zip(values, typed, strict=True)]


def _text(value: object) -> str:
    if isinstance(value, date):
        return f"{value:%d.%m.%Y}"
    if isinstance(value, float):
        return f"{value:.15g}"
    return "" if value is None else str(value)


def _with_merged(rows: list[Row], source: bytes) -> list[Row]:
    """Repeats a merged cell's text in every cell that it covers."""
    grid = {row.number: list(row.cells) for row in rows}
    width, budget = len(rows[0].cells), MAX_ROWS * MAX_COLUMNS
    for found in _MERGED.finditer(source):
        left, top, right, bottom = (bound or 1 for bound in range_boundaries(found[1].decode()))
        if top not in grid or left > min(right, width):
            continue
        text, span = grid[top][left - 1], min(right, width) - left + 1
        for number in range(top, min(bottom, rows[-1].number) + 1):
            if (budget := budget - span) < 0:
                raise Refusal(_TOO_MUCH)
            if number in grid:
                grid[number][left - 1 : left - 1 + span] = [text] * span
    return [Row(number, tuple(cells)) for number, cells in grid.items()]
