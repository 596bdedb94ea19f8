"""Reads a pack's folder, and refuses a broken one."""

import re
import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from pydantic import ValidationError

from dialogs.course import tables, validity
from dialogs.course.inputs import completed
from dialogs.course.manifest import ExampleEntry, Manifest, TasksEntry
from dialogs.course.model import Assigned, Example, Figure, Pack, Row, Task, Words
from dialogs.course.tables import BrokenPack, Table
from solvers.catalog import find_problem
from solvers.core.fields import Raw
from solvers.core.phrase import Refusal

MANIFEST = "pack.toml"


def read_pack(folder: Path) -> Pack:
    """Raises BrokenPack."""
    if not re.fullmatch("[a-z0-9][a-z0-9_-]{0,15}", folder.name):
        raise BrokenPack(folder, None, "name the folder with at most 16 small Latin letters, digits and hyphens")
    return _Reader(folder).pack()


def _manifest(file: Path) -> Manifest:
    content = tables.read_bytes(file)
    try:
        text = content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
        return Manifest.model_validate(tomllib.loads(text))
    except UnicodeDecodeError as error:
        line = content[: error.start].count(b"\n") + 1
        raise BrokenPack(file, f"line {line}", "save the file as UTF-8") from None
    except tomllib.TOMLDecodeError as error:
        raise BrokenPack(file, None, str(error)) from None
    except ValidationError as error:
        # A misspelt key is also a missing one, and the misspelling is what helps.
        first = min(error.errors(), key=lambda each: each["type"] != "extra_forbidden")
        place = "".join(f" no. {key + 1}" if isinstance(key, int) else f", {key}" for key in first["loc"])
        cause = "there is no such key" if first["type"] == "extra_forbidden" else first["msg"]
        raise BrokenPack(file, place.removeprefix(", "), cause) from None


class _Reader:
    def __init__(self, folder: Path) -> None:
        self.folder, self.file = folder, folder / MANIFEST
        self.manifest = _manifest(self.file)
        self.tasks: dict[str, Task] = {}
        self.tables: dict[str, Table] = {}
        self.unused: dict[tuple[str, int], str | None] = {}

    def pack(self) -> Pack:
        manifest = self.manifest
        for number, entry in enumerate(manifest.tasks, 1):
            self._add_tasks(entry, f"tasks no. {number}")
        for (name, row), task in self.unused.items():
            raise self.tables[name].broken(row, f"{MANIFEST} has no task “{task}” with this table")
        variants = dict(self._listed_variants(manifest.variants) if manifest.variants else self._full_variants())
        examples = [self._example(entry, f"examples no. {n}") for n, entry in enumerate(manifest.examples, 1)]
        title, source, cover = manifest.title, manifest.source, manifest.cover
        return Pack(self.folder.name, title, source, cover, manifest.digits, self.tasks, variants, examples)

    def _table(self, name: str, place: str) -> Table:
        if Path(name).name != name:
            raise BrokenPack(self.file, place, f"“{name}” is not the name of a file in the pack's folder")
        if name not in self.tables:
            self.tables[name] = table = tables.read(self.folder / name, self.manifest.digits)
            self.unused |= {(name, line.number): line.task for line in table.lines if line.task is not None}
        return self.tables[name]

    def _add_tasks(self, entry: TasksEntry, place: str) -> None:
        table = self._table(entry.table, place)
        columns = table.columns()
        for number in entry.numbers:
            try:
                task = replace(self._declared(entry, number), columns=columns)
                validity.check_task(task)
            except ValueError as error:
                raise BrokenPack(self.file, place, str(error)) from None
            except Refusal as refusal:
                raise BrokenPack(self.file, place, refusal) from None
            rows: dict[str, Row] = {}
            for line in table.lines:
                if line.task not in (None, number):
                    continue
                if line.variant in rows:
                    raise table.broken(line.number, f"task {number} already has a row for variant {line.variant}")
                self.unused.pop((entry.table, line.number), None)
                rows[line.variant] = row = Row(line.variant, dict(table.values(line, columns)))
                if fault := validity.fault_of_row(task, row):
                    raise table.broken(line.number, f"task {number}: {fault}")
            if not rows:
                raise BrokenPack(table.file, None, f"there is no row for task {number}")
            for doubt in (doubt for doubt in entry.doubts if doubt.task in (None, number)):
                if (variant := self._variant(doubt.variant)) not in rows:
                    raise BrokenPack(self.file, f"{place}, doubts", f"task {number} has no row for variant {variant}")
                rows[variant] = replace(rows[variant], note=doubt.note)
            self.tasks[task.id] = replace(task, rows=rows)

    def _declared(self, entry: TasksEntry, number: str) -> Task:
        name = f"{entry.part}-{number}" if entry.part else number
        if name in self.tasks:
            raise ValueError(f"task {name} is declared twice")
        if entry.part and entry.part not in self.manifest.parts:
            raise ValueError(f"“{entry.part}” is not listed under parts")
        if any(doubt.task not in (None, *entry.numbers) for doubt in entry.doubts):
            raise ValueError("a doubt names a task that is not among these numbers")
        figure = None
        if drawn := entry.figure:
            if drawn.schemes and len(drawn.schemes) != len(entry.numbers):
                raise ValueError("the figure needs as many schemes as there are numbers")
            scheme = drawn.schemes[entry.numbers.index(number)] if drawn.schemes else None
            sought = [tables.read_column(heading) for heading in drawn.sought]
            figure = Figure(drawn.kind, drawn.number, scheme, drawn.supports, sought)
        part, problem = self.manifest.parts.get(entry.part or ""), entry.problem and find_problem(entry.problem)
        words = entry.topic, entry.statement, entry.notes
        return Task(name, number, part, *words, problem or None, entry.inputs, (), {}, figure, entry.ask)

    def _variant(self, name: str) -> str:
        return tables.variant_name(name, self.manifest.digits)

    def _full_variants(self) -> Iterator[tuple[str, list[Assigned]]]:
        """With no table of variants, everyone solves every task."""
        mismatches = self._mismatches()
        for variant in dict.fromkeys(variant for task in self.tasks.values() for variant in task.rows):
            try:
                yield variant, [self._assigned(variant, name, mismatches) for name in self.tasks]
            except ValueError as error:
                raise BrokenPack(self.file, None, str(error)) from None

    def _listed_variants(self, name: str) -> Iterator[tuple[str, list[Assigned]]]:
        table, mismatches, seen = self._table(name, "variants"), self._mismatches(), set()
        if not table.lines or not table.headings:
            raise table.broken(table.header_row, "the table gives no variant any task")
        for line in table.lines:
            if line.variant in seen:
                raise table.broken(line.number, f"variant {line.variant} is listed twice")
            seen.add(line.variant)
            try:
                yield line.variant, [self._assigned(line.variant, task, mismatches) for task in line.cells]
            except ValueError as error:
                raise table.broken(line.number, str(error)) from None

    def _assigned(self, variant: str, task: str, mismatches: Mapping[tuple[str, str], Assigned]) -> Assigned:
        return mismatches.get((variant, task)) or Assigned([self._reading(task, variant)])

    def _reading(self, task: str, variant: str) -> tuple[Task, Row]:
        if task not in self.tasks:
            raise ValueError(f"there is no task “{task}”")
        if variant not in self.tasks[task].rows:
            raise ValueError(f"task {task} has no row for variant {variant}; add the row, or an entry under mismatches")
        return self.tasks[task], self.tasks[task].rows[variant]

    def _mismatches(self) -> dict[tuple[str, str], Assigned]:
        found = {}
        for number, entry in enumerate(self.manifest.mismatches, 1):
            try:
                readings = [self._reading(each.task, self._variant(each.row)) for each in entry.readings]
                if len(dict(readings)) < len(readings):
                    raise ValueError("two readings name the same task")
            except ValueError as error:
                raise BrokenPack(self.file, f"mismatches no. {number}", str(error)) from None
            found[self._variant(entry.variant), entry.task] = Assigned(readings, entry.note)
        return found

    def _example(self, entry: ExampleEntry, place: str) -> Example:
        written: list[tuple[Words | None, dict[str, Raw]]]
        written = [(case.title, entry.inputs | case.inputs) for case in entry.cases] or [(None, entry.inputs)]
        try:
            problem = find_problem(entry.problem)
            for _title, raw in written:
                validity.check_complete(problem, raw, ())
            cases = [(title, completed(problem, raw)) for title, raw in written]
        except Refusal as refusal:
            raise BrokenPack(self.file, place, validity.described(refusal)) from None
        return Example(entry.title, entry.statement, entry.notes, problem, cases)
