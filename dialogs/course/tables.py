"""A pack's tables, as people save them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from dialogs.course.model import Column
from media.tables.reading import read_table
from media.writing.prose import plain
from solvers.core import arithmetic, units
from solvers.core.amounts import may_be_thousands
from solvers.core.phrase import Refusal
from solvers.core.quantities import NUMBER, QUANTITIES, ROTATIONAL_SPEED, Amount, compatible

_KEYS = {"variant": "variant", "вариант": "variant", "task": "task", "задача": "task"}
_HEADING = re.compile(r"([^\W\d]\w*) ?(?:\((.+)\)|, ?(.+))?")
_NUMBER = re.compile(r"[-−+]?(\d+|\d{1,3}( \d{3})+)([.,]\d+)?([eE][-+]?\d+| ?[·*×] ?10(\^-?\d+|⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))?")
_WORD = re.compile(r"[^\W\d][\w .-]*")


class BrokenPack(Exception):
    """Its text names the file, the place in it and the cause."""

    def __init__(self, file: Path, place: str | None, cause: str | Refusal) -> None:
        said = plain(cause.reason, "en") if isinstance(cause, Refusal) else cause
        super().__init__(f"{file}{f', {place}' if place else ''}: {said}")


@dataclass(frozen=True)
class Line:
    number: int
    variant: str
    task: str | None
    cells: tuple[str, ...]


@dataclass(frozen=True)
class Table:
    file: Path
    header_row: int
    headings: tuple[str, ...]
    """Of the columns other than the variant and the task."""
    lines: tuple[Line, ...]

    def broken(self, row: int, cause: str | Refusal) -> BrokenPack:
        return BrokenPack(self.file, f"row {row}", cause)

    def columns(self) -> list[Column]:
        try:
            columns = [read_column(heading) for heading in self.headings]
        except ValueError as error:
            raise self.broken(self.header_row, str(error)) from None
        names = [column.name for column in columns]
        if twice := [name for name in names if names.count(name) > 1]:
            raise self.broken(self.header_row, f"two columns are named {twice[0]}")
        return columns

    def values(self, line: Line, columns: list[Column]) -> Iterator[tuple[str, Amount | str]]:
        for column, cell in zip(columns, line.cells, strict=True):
            try:
                yield column.name, _value(cell, column)
            except ValueError as error:
                raise self.broken(line.number, f"column {column.name}: {error}") from None


def read_bytes(file: Path) -> bytes:
    try:
        return file.read_bytes()
    except OSError as error:
        raise BrokenPack(file, None, f"cannot be read: {error.strerror}") from None


def read(file: Path, digits: int | None) -> Table:
    """The header is the first row with a `variant` column, so a title may stand above it."""
    try:
        rows = read_table(read_bytes(file), file.name)
    except Refusal as refusal:
        raise BrokenPack(file, None, refusal) from None
    header = next((row for row in rows if any(_KEYS.get(cell.lower()) == "variant" for cell in row.cells)), None)
    if header is None:
        raise BrokenPack(file, f"row {rows[0].number}", "no column is headed “variant”")
    keys = {_KEYS[cell.lower()]: n for n, cell in enumerate(header.cells) if cell.lower() in _KEYS}
    others = [n for n, cell in enumerate(header.cells) if cell and n not in keys.values()]
    lines = []
    for row in rows[rows.index(header) + 1 :]:
        place = f"row {row.number}"
        if any(cell and not heading for cell, heading in zip(row.cells, header.cells, strict=True)):
            raise BrokenPack(file, place, "a cell has no heading; between commas, write 1.5 and not 1,5")
        named = {key: re.sub(r"(?<=\d)[.,]0$", "", row.cells[n]) for key, n in keys.items()}
        if not named["variant"]:
            raise BrokenPack(
                file, place, "the row has no variant; units belong in the headings, and notes in pack.toml"
            )
        variant = variant_name(named["variant"], digits)
        if not re.fullmatch("[0-9]{1,3}", variant):
            raise BrokenPack(file, place, f"“{variant}” is not the number of a variant")
        lines.append(Line(row.number, variant, named.get("task"), tuple(row.cells[n] for n in others)))
    return Table(file, header.number, tuple(header.cells[n] for n in others), tuple(lines))


def variant_name(text: str, digits: int | None) -> str:
    """A spreadsheet turns 04 into 4."""
    return text.zfill(digits) if digits and text else text


def read_column(heading: str) -> Column:
    found = _HEADING.fullmatch(heading)
    if not found:
        raise ValueError(f"“{heading}” is not a letter with its unit, such as F_1 (kN)")
    written = (found[2] or found[3] or "").strip()
    if not written:
        return Column(found[1], "", NUMBER)
    readings = units.readings(written)
    # “h” is the hour, though it also looks like the Russian newton.
    for reading in [written] if written in readings else readings:
        unit = "rad/s" if reading == "1/s" else reading
        for quantity in [ROTATIONAL_SPEED] if unit == "rpm" else QUANTITIES:
            if compatible(unit, quantity.base):
                return Column(found[1], unit, quantity)
    raise ValueError(f"column {found[1]}: “{written}” is not a known unit")


def _value(cell: str, column: Column) -> Amount | str:
    if not cell:
        raise ValueError("the cell is empty; repeat a merged value in every row")
    beside = re.fullmatch(r"([\d .,]*\d) ?([^\d ].*)", cell)
    if beside and column.unit in units.readings(beside[2]):
        cell = beside[1]
    if may_be_thousands(cell):
        raise ValueError(f"“{cell}” may be a fraction or thousands; drop the last zeros or the separator")
    if _NUMBER.fullmatch(cell):
        try:
            return Amount.of(arithmetic.calculate(cell), column.unit, column.quantity)
        except Refusal:
            raise ValueError(f"“{cell}” is too large") from None
    if not column.unit and _WORD.fullmatch(cell):
        return cell.lower()
    raise ValueError(f"“{cell}” is not a number")
