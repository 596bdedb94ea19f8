"""A workbook to download. Text stays text, so a name such as =1+1 is never a formula."""

import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, ClassVar

from media.jobs import Job

Value = str | float | datetime | None
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NARROWEST, _WIDEST, _MEASURED_ROWS = 12, 45, 100


@dataclass(frozen=True)
class Sheet:
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[Value]]


@dataclass(frozen=True)
class Spreadsheet(Job):
    sheets: Sequence[Sheet]
    reusable: ClassVar[bool] = False
    weight: ClassVar[int] = 4

    def run(self) -> list[bytes]:
        from openpyxl import Workbook

        book, file = Workbook(write_only=True), io.BytesIO()
        for sheet in self.sheets:
            title = " ".join(re.sub(r"[\[\]:*?/\\']", " ", sheet.title).split())
            _fill(book.create_sheet(title if len(title) <= 31 else title[:30] + "…"), sheet)
        book.save(file)
        return [file.getvalue()]


def _as_shown(value: Value) -> str:
    return f"{value:%d.%m.%Y %H:%M}" if isinstance(value, datetime) else str(value or "")


def _fill(page: Any, sheet: Sheet) -> None:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    wrapped = Alignment(wrap_text=True, vertical="top")

    def cell(value: Value) -> Any:
        if isinstance(value, str):
            made: Any = WriteOnlyCell(page, _UNWRITABLE.sub("", value))
            made.data_type = "s"
            if len(value) > _WIDEST or "\n" in value:
                made.alignment = wrapped
            if value.startswith(("=", "+", "-", "@")):
                # Otherwise Excel would make a formula of it as soon as the cell is edited.
                made.quotePrefix = True
            return made
        if isinstance(value, datetime):
            made = WriteOnlyCell(page, value.replace(tzinfo=None, microsecond=0))
            made.number_format = "DD.MM.YYYY HH:MM"
            return made
        return value

    for column, title in enumerate(sheet.header):
        texts = [_as_shown(row[column]) for row in sheet.rows[:_MEASURED_ROWS] if column < len(row)]
        longest = max(map(len, [*texts, *title.split(), "." * (len(title) // 3)]))
        page.column_dimensions[get_column_letter(column + 1)].width = min(max(longest + 2, _NARROWEST), _WIDEST)
    # A frozen column of long texts would fill a phone's screen.
    page.freeze_panes = "B2" if page.column_dimensions["A"].width < _WIDEST else "A2"
    header = [cell(title) for title in sheet.header]
    for each in header:
        each.font, each.alignment = Font(bold=True), wrapped
    page.append(header)
    for row in sheet.rows:
        page.append([cell(value) for value in row])
