import io
from datetime import date
from zipfile import ZIP_DEFLATED, ZipFile

import pytest

from media.tables.reading import read_table
from media.writing.prose import plain
from solvers.core.phrase import Refusal
from tests.media.tables.files import as_csv, as_xlsx

TABLE = [("Вариант", "F, кН", "Фамилия"), ("03", "1,5", "Ёлкина Юлия"), ("04", "2,5", "Яковлев Пётр")]


def altered(content, old, new):
    file = io.BytesIO()
    with ZipFile(io.BytesIO(content)) as source, ZipFile(file, "w", ZIP_DEFLATED) as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new))
    return file.getvalue()


def cells(content):
    return [row.cells for row in read_table(content)]


def refusal(content, filename=""):
    with pytest.raises(Refusal) as caught:
        read_table(content, filename)
    return plain(caught.value.reason, "en")


@pytest.mark.parametrize("delimiter", ";,\t|")
@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251", "cp866", "koi8-r", "mac-cyrillic"],
)
def test_encodings_and_delimiters(encoding, delimiter):
    assert cells(as_csv(TABLE, delimiter, encoding)) == TABLE


def test_western_code_page():
    rows = [("Name", "Number"), ("José Müller", "1"), ("Zoë Françoise", "2")]
    assert cells(as_csv(rows, encoding="cp1252")) == rows


def test_rows_keep_their_numbers_and_get_one_width():
    rows = read_table('Группа\r\r a\u00a0 b ;="03";;\r;;\rc'.encode())
    assert [(row.number, row.cells) for row in rows] == [(1, ("Группа", "")), (3, ("a b", "03")), (5, ("c", ""))]


def test_declared_delimiter():
    assert cells(b"sep=,\na;b,c\n") == [("a;b", "c")]


def test_workbook_values():
    content = as_xlsx([(3, 0.1 + 0.2, 120345.0, date(2026, 5, 1), "=1+1")])
    assert cells(content) == [("3", "0.3", "120345", "01.05.2026", "=1+1")]


def test_merged_cells_repeat_their_text():
    content = as_xlsx([("a", None, "b"), (1, 2, 3), (None, 5, 6)], "A1:B1", "A2:A3")
    assert cells(content) == [("a", "a", "b"), ("1", "2", "3"), ("1", "5", "6")]


def test_a_merge_of_the_whole_sheet_covers_only_the_table():
    content = altered(as_xlsx([("a", None), (1, 2)], "A1:B1"), b'"A1:B1"', b'"A1:XFD1048576"')
    assert cells(content) == [("a", "a"), ("a", "a")]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"a" * (5 * 2**20 + 1), "5 MB"),
        (b"a;b\n" * 5001, "5000 rows"),
        (b"a;" * 300, "256 columns"),
        (b"a;b\n" + b"c" * 200_000, "Row 2"),
        (b'a;b\n"c;d\ne;f\ng;h\n', "Row 2: a quotation mark"),
        ("Петров;1\nЁлкина".encode() + b"\xff;2", "Row 2: a character is damaged"),
        (b"%PDF-1.7", "XLSX or CSV"),
        (b"\xd0\xcf\x11\xe0", "XLSX or CSV"),
        (b"PK\x03\x04 broken", "XLSX or CSV"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(content, cause):
    assert cause in refusal(content)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b"<sheetData>", b"<sheetData>" + b" " * 21 * 2**20),
        (b"<sheetData>", b"<sheetData>" + b"<row/>" * 700_000),
        (b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet'),
    ],
    ids=["bytes", "tags", "entities"],
)
def test_zip_bombs_are_refused_before_they_are_parsed(old, new, monkeypatch):
    bomb = altered(as_xlsx(TABLE), old, new)
    monkeypatch.delattr("media.tables.workbook.load_workbook")
    assert len(bomb) < 100_000
    assert "too much inside" in refusal(bomb)
