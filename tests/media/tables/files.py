"""Tables as files, and back."""

import csv
import io

from openpyxl import Workbook, load_workbook


def as_csv(rows, delimiter=";", encoding="utf-8"):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue().encode(encoding)


def as_xlsx(rows, *merged):
    book, file = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    book.save(file)
    return file.getvalue()


def records(content, sheet=0):
    """A sheet's rows by their headings. A formula would come out as None, since nothing has calculated it."""
    header, *rows = load_workbook(io.BytesIO(content), data_only=True).worksheets[sheet].values
    return [dict(zip(header, row, strict=True)) for row in rows]
