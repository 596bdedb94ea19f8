"""CSV in whatever encoding and with whatever delimiter it was saved."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator

from charset_normalizer import from_bytes

from media.tables.rows import Row, collect
from solvers.core.phrase import Refusal, _

_MARKS = {
    "utf-32": (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE),
    "utf-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE),
    "utf-8-sig": (codecs.BOM_UTF8,),
}
_CODE_PAGES = ["cp1251", "cp866", "koi8_r", "mac_cyrillic", "cp1252"]
_RUSSIAN_WORD = re.compile("[А-ЯЁІЇЄЎ]?[а-яёіїєґў]+|[А-ЯЁІЇЄЎ]+|[кМГ][НВП][а-я]?")
_DELIMITERS = "\t;|,"
_SAMPLE = 50_000
NOT_A_TABLE = _("I could not read this file as a table. Save it as XLSX or CSV and send it again.")


def read_delimited(content: bytes) -> list[Row]:
    text = _decoded(content).rstrip("\x1a\0")
    if "\0" in text:
        raise Refusal(NOT_A_TABLE)
    # Excel's own way to name the delimiter.
    if declared := re.match(r'"?sep=(.)"?[;,\t]*(?:\r\n?|\n)', text):
        return collect(_records(text[declared.end() :], declared[1]))
    return collect(_records(text, _delimiter(text[:_SAMPLE])))


def _decoded(content: bytes) -> str:
    encoding = next((name for name, marks in _MARKS.items() if content.startswith(marks)), None)
    if encoding is None and b"\0" in content[:200].rstrip(b"\0"):
        encoding = "utf-16-le" if content[1::2].count(0) >= content[::2].count(0) else "utf-16-be"
    try:
        return content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            raise Refusal(NOT_A_TABLE) from None
        letters = re.findall("[^\0-\x7f]", content[:_SAMPLE].decode(errors="replace"))
        if letters.count("\ufffd") * 4 < len(letters):
            row = content.count(b"\n", 0, error.start) + 1
            raise Refusal(_("Row {row}: a character is damaged. Type that row again.", row=row)) from None
    # A table of numbers has too few letters for statistics, so a code page that spells Russian words is taken first.
    sample = content[:_SAMPLE]
    encoding = max(_CODE_PAGES, key=lambda name: _russian_letters(sample.decode(name, "replace")))
    if _russian_letters(sample.decode(encoding, "replace")) < 0.8 * sum(byte > 127 for byte in sample):
        best = from_bytes(sample, cp_isolation=_CODE_PAGES, threshold=0.5).best()
        encoding = best.encoding if best else encoding
    return content.decode(encoding, "replace")


def _russian_letters(text: str) -> int:
    return sum(len(word) for word in re.findall(r"[^\W\d_]+", text) if _RUSSIAN_WORD.fullmatch(word)) + text.count("№")


def _delimiter(text: str) -> str:
    """The one that splits most lines alike. A comma comes late, because it is also the decimal sign."""
    lines = re.sub(r'"[^"]*"', "", text).splitlines()

    def lines_alike(delimiter: str) -> int:
        return max(Counter(line.count(delimiter) for line in lines if delimiter in line).values(), default=0)

    return max(_DELIMITERS, key=lines_alike)


def _records(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    number = 0
    try:
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
        for number, cells in enumerate(reader, 1):
            if any(cell.count("\n") > 1 and delimiter in cell.partition("\n")[2] for cell in cells):
                raise Refusal(_("Row {row}: a quotation mark is not closed.", row=str(number)))
            if cells:
                yield number, [re.sub(r'^="(.*)"$', r"\1", cell) if cell[:1] == "=" else cell for cell in cells]
    except csv.Error:
        raise Refusal(_("Row {row}: a cell holds too much text.", row=str(number + 1))) from None
