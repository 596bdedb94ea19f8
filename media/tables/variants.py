"""An instructor's table of variants for a problem. A sample of the problem supplies whatever the table leaves out."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from media.tables.columns import Column, Headings, cells_of, split_unit
from media.tables.reading import Upload
from media.tables.roster import VARIANT
from media.tables.rows import MAX_COLUMNS, TOTAL, Row, label_key, without_title
from media.tables.writing import Sheet, Spreadsheet
from media.writing.prose import plain
from solvers.catalog import PROBLEMS
from solvers.core import units
from solvers.core.amounts import read_amount
from solvers.core.composites import Items
from solvers.core.fields import Choice, Number, Raw, Role
from solvers.core.phrase import LANGUAGES, Language, Phrase, Refusal, _
from solvers.core.problem import Problem
from solvers.core.quantities import compatible

MAX_VARIANTS = 1000
_HEADER_WITHIN = 30
_NAMES_VARIANT = re.compile(r"\bвар(иант|\b)|\bvar(iant|\b)|шифр", re.IGNORECASE)
_NAMES_ORDINAL = re.compile(r"[№#]|no\.?$|номер$|number$", re.IGNORECASE)
_NUMBER = re.compile(r"[-−+]?\d[\d ]*([.,]\d*)?")
_DATE = re.compile(
    r"\d{1,4}([./-])\d\d?\1\d{2,4}|\d\d?[. -](янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек)\w*", re.IGNORECASE
)
_GROUPED = re.compile(r"-?\d{1,3}([.,])\d{3}(?:\1\d{3})*(?!\1)[.,]\d+")
_THOUSANDS_OR_FRACTION = re.compile(r"[-−+]?[1-9]\d{0,2}([.,])\d{3}(?![\d.,])\D*")
_FRACTION = re.compile(r"[-−+]?\d*([.,])\d+\D*")
_MOST_REMARKS = 10
_NOTHING = ("", "-", "–", "—")


class Cell(NamedTuple):
    text: str
    row: int
    column: int

    def says(self, reason: Phrase) -> Phrase:
        # Imported here, in the worker: the bot itself would carry 15 MB for it.
        from openpyxl.utils import get_column_letter

        column = get_column_letter(self.column + 1)
        return _("Row {row}, column {column}. {reason}", row=self.row, column=column, reason=reason)


Line = Sequence[Cell]
"""A row of the table, or a column where the variants run across it."""


@dataclass
class Variants:
    inputs: dict[str, dict[str, Raw]] = field(default_factory=dict)
    """By the variant's name, and only those that the table gives."""
    places: dict[str, Cell] = field(default_factory=dict)
    remarks: list[Phrase] = field(default_factory=list)


@dataclass(frozen=True)
class VariantsUpload(Upload):
    problem: str
    sample: Mapping[str, Raw]

    def understand(self, rows: list[Row]) -> dict[str, Any]:
        read = read_variants(rows, PROBLEMS[self.problem], self.sample)
        remarks = read.remarks[:_MOST_REMARKS]
        if unlisted := len(read.remarks) - len(remarks):
            remarks.append(_("Remarks not listed here: {count}.", count=unlisted))
        return {
            "inputs": read.inputs,
            "places": read.places,
            "remarks": [plain(remark, self.language) for remark in remarks],
        }


def variants_template(problem: Problem, sample: Mapping[str, Raw], language: Language) -> Spreadsheet:
    cells = [cell for cell in cells_of(problem, sample, language) if not isinstance(cell[0].field, Choice)]
    header = [plain(VARIANT, language), *(column.heading(language) for column, _value in cells)]
    sheet = Sheet(plain(_("Variants"), language), header, [[1, *(value for _column, value in cells)]])
    return Spreadsheet(language, [sheet])


def read_variants(rows: list[Row], problem: Problem, sample: Mapping[str, Raw]) -> Variants:
    headings, read = Headings(problem, sample), Variants()
    lines, place, columns = _find_header(rows, headings)
    header = lines[place]
    columns, body = _with_units(columns, lines[place - 1] if place else (), lines[place + 1 :], headings)
    body = [line for line in body if _holds_data(line, header, columns)]
    if not body:
        raise Refusal(_("The table has a header but no variants."))
    if len(body) > MAX_VARIANTS:
        raise Refusal(_("The table is too long: the limit is {limit} variants.", limit=MAX_VARIANTS))
    naming = _naming_column(header, body, columns, read)
    read.remarks += _unsure_marks([line[n] for line in body for n in columns])
    for number, line in enumerate(body, 1):
        cell = line[min(columns) if naming is None else naming]
        name = str(number) if naming is None else label_key(re.sub(r"(?i)^(вар|var)\w*\W*|^№ ?", "", cell.text))
        if not 0 < len(name) <= 20:
            raise Refusal(cell.says(_("The variant needs a short number or name.")))
        if name in read.inputs:
            raise Refusal(cell.says(_("Variant {name} is there twice.", name=name)))
        read.places[name], read.inputs[name] = cell, problem.dump(_values(line, columns, read))
    return read


def _find_header(rows: list[Row], headings: Headings) -> tuple[list[Line], int, dict[int, Column]]:
    """The row or the column that names the most inputs; of two such, the one with fewer numbers in it."""
    across: list[Line] = [
        [Cell(text, row.number, n) for n, text in enumerate(row.cells)] for row in without_title(rows)
    ]
    down: list[Line] = list(zip(*across, strict=True))
    candidates = []
    for lines in (across, down):
        for place, line in enumerate(lines[:_HEADER_WITHIN]):
            if len(line) > MAX_COLUMNS:
                continue
            if place:
                # A heading that was merged over two lines of the header is left in the first.
                line = [cell if cell.text else above for cell, above in zip(line, lines[place - 1], strict=True)]
            found = {n: column for n, cell in enumerate(line) if (column := headings.column(cell.text))}
            numbers = sum(bool(_NUMBER.fullmatch(cell.text)) for cell in line)
            candidates.append(((len({each.key for each in found.values()}), -numbers), lines, place, line, found))
    _merit, lines, place, header, found = max(candidates, key=lambda candidate: candidate[0])
    lines[place] = header
    if not found:
        raise Refusal(_("No heading names an input of this problem. Take the headings from the template."))
    columns: dict[int, Column] = {}
    for n, column in found.items():
        twin = next((other for other in columns if columns[other].key == column.key), None)
        if twin is None:
            columns[n] = column
        elif any(line[n].text not in ("", line[twin].text) for line in lines[place + 1 :]):
            raise Refusal(lines[place][n].says(_("“{text}” is there twice.", text=lines[place][n].text)))
    return lines, place, columns


def _with_units(
    columns: dict[int, Column], above: Line, body: list[Line], headings: Headings
) -> tuple[dict[int, Column], list[Line]]:
    """A header may take several lines: a unit may stand over a run of columns, or under its own."""
    columns, over = dict(columns), ""
    for n, cell in enumerate(above):
        over = (cell.text if units.readings(cell.text) else split_unit(cell.text)[1]) if cell.text else over
        if n in columns and not columns[n].unit and _fits(over, columns[n]):
            columns[n] = replace(columns[n], unit=over)
    while body:
        further = {n: _unit_in_header(body[0][n].text, column, headings) for n, column in columns.items()}
        if None in further.values() or all(body[0][n].text in _NOTHING for n in columns):
            break
        columns = {n: replace(column, unit=further[n] or column.unit) for n, column in columns.items()}
        body = body[1:]
    return columns, body


def _fits(unit: str, column: Column) -> bool:
    quantities = column.field.quantities if isinstance(column.field, Number) else ()
    return any(compatible(each, quantity.base) for each in units.readings(unit) for quantity in quantities)


def _unit_in_header(text: str, column: Column, headings: Headings) -> str | None:
    """None if the text is no part of a header."""
    if text in _NOTHING:
        return ""
    if _fits(bare := text.strip("()[]"), column):
        return bare
    again = headings.column(text)
    return again.unit if again and again.key == column.key else None


def _holds_data(line: Line, header: Line, columns: Mapping[int, Column]) -> bool:
    texts = ["" if cell.text in _NOTHING else cell.text for cell in line]
    said = set(texts) - {""}
    is_note = len(said) == 1 and len(note := said.pop()) > 3 and note[:3].isalpha() and len(header) > 1
    is_total = any(map(TOTAL.match, texts[: min(columns)]))
    return any(texts) and not (is_note or is_total) and any(texts[n] != header[n].text for n in columns)


def _naming_column(header: Line, body: list[Line], columns: Mapping[int, Column], read: Variants) -> int | None:
    """Numbers that are neither inputs nor the variants' names are refused: leaving them out would change the task."""
    others = {n: [line[n].text for line in body] for n in range(len(header)) if n not in columns}
    taken = {header[n].text for n in columns}
    others = {n: texts for n, texts in others.items() if any(texts) and header[n].text not in taken}
    numeric = [n for n, texts in others.items() if any(map(_NUMBER.fullmatch, texts))]
    named = [n for n in others if _NAMES_VARIANT.search(header[n].text)]
    ordinal = [n for n in numeric if _NAMES_ORDINAL.match(header[n].text)]
    leading = [n for n in numeric if n < min(columns) and _counts_up(others[n])]
    naming = next(iter([n for n in named if n in numeric] or named or ordinal or leading), None)
    for n, texts in others.items():
        if n == naming or n in ordinal or any(map(_NAMES_VARIANT.search, texts)):
            continue
        if n in numeric:
            reason = _("I do not know which input “{text}” is. Head it as in the template, or delete it.")
            raise Refusal(header[n].says(reason(text=header[n].text[:60])))
        read.remarks.append(header[n].says(_("“{text}” is not used.", text=(header[n].text or max(texts))[:60])))
    return naming


def _counts_up(texts: Sequence[str]) -> bool:
    """As 1, 2, 3 or 0, 1, 2 do; the booklets also end with 9, 0."""
    keys = list(map(label_key, texts))
    return keys[0] in ("0", "1") and all(key.isdecimal() for key in keys)


def _unsure_marks(cells: Sequence[Cell]) -> Iterator[Phrase]:
    """1,025 is a fraction to one spreadsheet and a thousand to another, unless other cells show the decimal mark."""
    unsure = {cell: found[1] for cell in cells if (found := _THOUSANDS_OR_FRACTION.fullmatch(cell.text))}
    decimal = {found[1] for cell in cells if cell not in unsure and (found := _FRACTION.fullmatch(cell.text))}
    reason = _("I read “{text}” as a decimal fraction. If it means thousands, write it without the separator.")
    return (cell.says(reason(text=cell.text)) for cell, mark in unsure.items() if mark not in decimal)


def _values(line: Line, columns: Mapping[int, Column], read: Variants) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for n, column in sorted(columns.items(), key=lambda pair: pair[1].item or 0):
        cell, declared = line[n], column.field
        try:
            if isinstance(declared, Items):
                items = () if cell.text in _NOTHING else (declared.item.load(_with_unit(cell.text, column)),)
                values[declared.name] = values.get(declared.name, ()) + items
            else:
                values[declared.name] = _value(cell.text, column, doubts := list[Phrase]())
                read.remarks += map(cell.says, doubts)
        except Refusal as refusal:
            raise Refusal(cell.says(refusal.reason)) from None
    return values


def _value(text: str, column: Column, doubts: list[Phrase]) -> Any:
    declared = column.field
    if text and text in _NOTHING and declared.role is Role.OPTIONAL:
        return None
    if text in _NOTHING:
        raise Refusal(_("There is no value: {label:lower}.", label=declared.label))
    if _DATE.fullmatch(text):
        raise Refusal(_("The spreadsheet has turned the number into a date, {text}. Type it again.", text=text))
    if isinstance(declared, Choice):
        return next(_options_labelled(declared, text), None) or declared.load(text)
    if grouped := _GROUPED.fullmatch(text):
        text = text.replace(grouped[1], "")
    if isinstance(declared, Number) and _with_unit(text, column) != text:
        # What is wrong with the number itself must not be blamed on the heading's unit.
        read_amount(text, declared.quantities, declared.unit)
    reading = declared.read(_with_unit(text, column))
    if reading.doubts is not None:
        doubts.append(_("Check this unusual value: {value}.", value=declared.describe(reading.value)))
    return reading.value


def _with_unit(text: str, column: Column) -> str:
    has_own = re.search(r"[^\W\d]|[°%]", re.sub(r"(?<=\d)[eEеЕxх](?=[-+]?\d)", "", text))
    return text if has_own or not column.unit else f"{text} {column.unit}"


def _options_labelled(choice: Choice, text: str) -> Iterator[str]:
    for option in choice.options:
        if text.lower() in (plain(option.label, language).lower() for language in LANGUAGES):
            yield option.name
