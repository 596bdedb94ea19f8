"""A booklet as data: its tasks, their rows, and who solves which."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from solvers.core.fields import Raw
from solvers.core.phrase import Language, Refusal, _
from solvers.core.problem import Problem
from solvers.core.quantities import Amount, Quantity

Words = Mapping[Language, str]


@dataclass(frozen=True)
class Column:
    name: str
    unit: str
    quantity: Quantity


@dataclass(frozen=True)
class Row:
    variant: str
    cells: Mapping[str, Amount | str]
    note: Words | None = None
    """Why the printed numbers are doubtful."""


@dataclass(frozen=True)
class Figure:
    """A figure that the student has on paper and the pack has not."""

    kind: Literal["joint", "loads"]
    number: str
    scheme: str | None = None
    supports: Literal["cantilever", "two"] | None = None
    sought: Sequence[Column] = ()
    """The loads, one of which the figure shows and the task asks for."""


@dataclass(frozen=True, eq=False)
class Task:
    id: str
    number: str
    part: Words | None
    """The chapter, where a booklet numbers its tasks anew in each."""
    topic: Words
    statement: Words
    notes: Sequence[Words]
    problem: Problem | None
    """None where only the figure can tell."""
    inputs: Mapping[str, Raw]
    columns: Sequence[Column]
    rows: Mapping[str, Row]
    figure: Figure | None
    asks: Sequence[str]
    """The choices that the booklet leaves to its figure or to the instructor."""

    @property
    def needs_scheme(self) -> bool:
        return bool(self.figure or self.asks)

    @property
    def scheme_key(self) -> str:
        """Tasks on one figure share its scheme."""
        return f"figure {self.figure.number} {self.figure.scheme or ''}".strip() if self.figure else self.id


@dataclass(frozen=True)
class Assigned:
    """One place in a variant's list. Where the booklet contradicts itself, it has a note and every reading."""

    readings: Sequence[tuple[Task, Row]]
    note: Words | None = None


@dataclass(frozen=True)
class Example:
    title: Words
    statement: Words
    notes: Sequence[Words]
    problem: Problem
    cases: Sequence[tuple[Words | None, Mapping[str, Raw]]]


@dataclass(frozen=True, eq=False)
class Pack:
    id: str
    title: Words
    source: Words
    cover: Sequence[Words]
    digits: int | None
    """How many last digits of a student's number are the variant; None where the student picks it."""
    tasks: Mapping[str, Task]
    variants: Mapping[str, Sequence[Assigned]]
    """Every variant's list has the same length."""
    examples: Sequence[Example]

    def variant_of(self, student_number: str) -> str | None:
        """None where the number does not tell the variant. Raises Refusal."""
        digits = last_number(student_number)
        if self.digits is None:
            return digits if digits in self.variants else None
        variant = digits[-self.digits :].zfill(self.digits)
        if variant not in self.variants:
            raise Refusal(_("This booklet has no variant {variant}.", variant=variant))
        return variant

    def place_of(self, task: Task, variant: str) -> Assigned | None:
        listed = self.variants.get(variant, ())
        return next((place for place in listed if any(each is task for each, _row in place.readings)), None)

    def row(self, task: Task, variant: str) -> Row | None:
        """The row that a student of the variant takes for the task."""
        place = self.place_of(task, variant)
        return dict(place.readings)[task] if place else task.rows.get(variant)


def last_number(student_number: str) -> str:
    """In «ЗТ-21/125» the group and the year come first, and the student's own number last."""
    numbers: list[str] = re.findall("[0-9]+", student_number)
    if not numbers or len(student_number) > 40:
        raise Refusal(_("That does not look like a student number. For example: 25 or AB-21/125."))
    return numbers[-1]
