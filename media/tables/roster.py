"""A list of students: names, student numbers and, if the instructor deals them out, variants."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from media.tables.reading import Upload
from media.tables.rows import TOTAL, Row, label_key, without_title
from media.tables.writing import Sheet, Spreadsheet
from media.writing.prose import plain
from solvers.core.phrase import Language, Phrase, Refusal, _

MAX_STUDENTS, LONGEST_NAME = 1000, 80
NAME, NUMBER, VARIANT = _("Full name"), _("Student number"), _("Variant")
_HEADER_WITHIN = 30
# A column takes the first of these that its heading matches.
_HEADINGS = {
    "other": r"групп|group|телефон|phone|почт|mail|подпись|оценк|отметк|дата|date|п ?/ ?п|^[№#n]$|^no\.?$",
    "variant": r"^(№ ?|номер )?вар|^variant",
    "number": r"шифр|зач[её]т|зач\.|билет|(номер|№) (студент|учащ)|student.? ?(number|no\b|id|#)|^id$",
    "whole": r"^ф\.? ?и\b\.? ?о?|\bфио\b|^фамилия\W+(и\W|им|иниц)|^full.?name|^(студент|учащийся|student)( name)?$",
    "surname": r"^(фамилия|surname|last.?name|family.?name)$",
    "given": r"^(имя|name|first.?name|given.?name)$",
    "patronymic": r"^(отчество|middle.?name|patronymic)$",
    "bare number": r"^(номер|number)$",
}
_STUDENT_NUMBER = re.compile(r"(?=.*\d)[^\W_][\w/-]{0,19}")


class Listed(NamedTuple):
    name: str
    number: str
    variant: str


class _Columns(NamedTuple):
    name: list[int]
    number: int | None
    variant: int | None


@dataclass(frozen=True)
class RosterUpload(Upload):
    def understand(self, rows: list[Row]) -> list[Listed]:
        return read_roster(rows)


def roster_template(language: Language) -> Spreadsheet:
    header = [plain(each, language) for each in (NAME, NUMBER, VARIANT)]
    rows = [[plain(_("Anna Smith"), language), "240103"], [plain(_("Peter Brown"), language), "240117"]]
    return Spreadsheet(language, [Sheet(plain(_("Roster"), language), header, rows)])


def student_number(text: str) -> str | None:
    """The number without its spaces and № sign, if it is one."""
    number = re.sub(r"^#|\s|[.,]0+$", "", unicodedata.normalize("NFKC", text.strip().removeprefix("№")))
    return number if _STUDENT_NUMBER.fullmatch(number) else None


def as_table(text: str) -> str:
    """A list typed into the chat, «1. Smith Anna — 240103» to a line, with its numbers in a column of their own."""
    if "\t" in text or ";" in text:
        return text
    lines = (re.sub(r"^\d+[.)]? +(?=\D)", "", line.strip()) for line in text.splitlines())
    return "\n".join(re.sub(r"[\s,:–—-]+(?:№ ?)?(\S*\d\S*)$", r"\t\1", line[:200]) + "\t" for line in lines)


def read_roster(rows: list[Row]) -> list[Listed]:
    columns, body, header = _layout(rows)
    found: dict[object, tuple[int, Listed]] = {}
    for row in body:
        if row.cells == header or TOTAL.match(next(filter(None, row.cells))):
            continue
        if listed := _student(row, columns):
            first_row, first = found.setdefault(label_key(listed.number) or listed.name, (row.number, listed))
            if first != listed:
                reason = _("{who} is already in row {row}.", who=listed.number or listed.name, row=first_row)
                raise _at(row, reason)
    if not found:
        raise Refusal(_("There are no students in the table."))
    if len(found) > MAX_STUDENTS:
        raise Refusal(_("The list is too long: the limit is {limit} students.", limit=MAX_STUDENTS))
    return [listed for _row, listed in found.values()]


def _student(row: Row, columns: _Columns) -> Listed | None:
    name = " ".join(dict.fromkeys(filter(None, (row.cells[column] for column in columns.name))))
    typed, variant = ("" if column is None else row.cells[column] for column in (columns.number, columns.variant))
    # A row of column numbers under the header, or a caption merged across the table.
    if not (name + typed).strip("-–— ") or (name.isdigit() and len(name + typed) <= 2) or name == typed:
        return None
    if not name:
        raise _at(row, _("There is no name."))
    if len(name) > LONGEST_NAME:
        raise _at(row, _("The name is too long."))
    if columns.number is not None and not typed:
        raise _at(row, _("There is no student number. Fill it in, or delete the row."))
    if power := re.fullmatch(r"(\d)[.,]?(\d*)e\+(\d+)", typed, re.IGNORECASE):
        if len(power[2]) != int(power[3][:3]):
            raise _at(row, _("The spreadsheet has shortened the number to {text}. Save the file as XLSX.", text=typed))
        typed = power[1] + power[2]
    number = student_number(typed) if typed else ""
    if number is None:
        raise _at(row, _("“{text}” does not look like a student number.", text=typed[:40]))
    return Listed(name, number, label_key(variant)[:20])


def _layout(rows: list[Row]) -> tuple[_Columns, list[Row], tuple[str, ...]]:
    for place, row in enumerate(rows[:_HEADER_WITHIN]):
        if columns := _by_headings(row.cells):
            return columns, rows[place + 1 :], row.cells
    body = without_title(rows)
    return _by_content(body), body, ()


def _by_headings(cells: Sequence[str]) -> _Columns | None:
    kinds: dict[str, list[int]] = {}
    for column, cell in enumerate(cells):
        heading = cell.lower().strip(" :*").replace("_", " ")
        kind = next((kind for kind, pattern in _HEADINGS.items() if re.search(pattern, heading)), "other")
        kinds.setdefault(kind, []).append(column)
    name = kinds.get("whole") or [each for kind in ("surname", "given", "patronymic") for each in kinds.get(kind, [])]
    number, variant = kinds.get("number") or kinds.get("bare number"), kinds.get("variant")
    return _Columns(name, number[-1] if number else None, variant[0] if variant else None) if name else None


def _by_content(rows: list[Row]) -> _Columns:
    """With no header, only a table that can be read in one way is taken."""
    columns = dict(enumerate(zip(*(row.cells for row in rows), strict=True)))
    counting = [str(number) for number in range(1, len(rows) + 1)]
    used = {n: cells for n, cells in columns.items() if any(cells) and [c.rstrip(".") for c in cells] != counting}
    numbers = [n for n, cells in used.items() if student_number(cells[0])]
    names = [n for n, cells in used.items() if not re.search(r"\d", cells[0])]
    if len(names) != 1 or len(numbers) > 1 or len(used) > len(names) + len(numbers):
        reason = _("I cannot tell the columns apart. Head them “{name}” and “{number}”.", name=NAME, number=NUMBER)
        raise Refusal(reason)
    return _Columns(names, numbers[0] if numbers else None, None)


def _at(row: Row, reason: Phrase) -> Refusal:
    return Refusal(_("Row {row}. {reason}", row=row.number, reason=reason))
