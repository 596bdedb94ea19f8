"""What is kept about a student's course work."""

from dataclasses import replace
from typing import Literal

from pydantic import BaseModel

from dialogs.course import packs
from dialogs.course.inputs import Scheme
from dialogs.course.model import Pack, Row, Task
from dialogs.kit import events
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import Stale
from dialogs.kit.store import Record, Shelf
from dialogs.kit.work import Work
from solvers.core.quantities import Amount

Standing = Literal["started", "shown", "finished"]
FEATURE = "course"
LETTERS = "course.letters"
"""In an origin's reference, the inputs of a joint as its scheme names them."""
NUMBERS = "course.numbers"
"""In an origin's reference, the own numbers that its work was made from."""


class Student(Record):
    pack: str | None = None
    number: str | None = None
    variants: dict[str, str] = {}
    """By pack."""


class Place(BaseModel):
    """A task in one variant."""

    pack: str
    task: str
    variant: str

    @classmethod
    def of(cls, pack: Pack, task: Task, variant: str) -> "Place":
        return cls(pack=pack.id, task=task.id, variant=variant)

    @property
    def words(self) -> tuple[str, str, str]:
        """As a button carries it."""
        return self.pack, self.task, self.variant

    @property
    def key(self) -> str:
        return "/".join(self.words)

    def find(self) -> tuple[Pack, Task, Row]:
        """Raises Stale."""
        pack, task = packs.find_task(self.pack, self.task)
        if (row := pack.row(task, self.variant)) is None:
            raise Stale
        return pack, task, row


class Progress(Record):
    standing: Standing | None = None
    work: int | None = None
    """The work that the standing is about, and that goes into the PDF."""
    as_set: bool = True
    opened: int | None = None
    """The work that was last made from the task."""
    numbers: dict[str, float] = {}
    """The student's own, in place of the table's, in base units."""

    @property
    def done(self) -> bool:
        return self.standing in ("shown", "finished")


def with_numbers(row: Row, numbers: dict[str, float]) -> Row:
    own = {
        name: replace(cell, value=numbers[name])
        for name, cell in row.cells.items()
        if name in numbers and isinstance(cell, Amount)
    }
    return Row(row.variant, {**row.cells, **own}) if own else row


STUDENT = Shelf.personal("course.student", Student)
SCHEMES = Shelf.personal("course.schemes", Scheme)
PROGRESS = Shelf.personal("course.progress", Progress)


async def student_of(chat: Chat) -> Student:
    return await chat.mine(STUDENT).get("student") or Student()


def save_student(chat: Chat, student: Student) -> None:
    chat.mine(STUDENT).put("student", student)


async def progress_of(chat: Chat, place: Place) -> Progress:
    return await chat.mine(PROGRESS).get(place.key) or Progress()


def scheme_key(pack: Pack, task: Task) -> str:
    return f"{pack.id}/{task.scheme_key}"


def place_of(work: Work) -> Place | None:
    """The booklet's task that a work was made from, whoever set it."""
    written = work.origin.reference.get(FEATURE) if work.origin else None
    return Place.model_validate(written) if written else None


@events.on(events.WorkStarted)
async def _started(chat: Chat, event: events.WorkStarted) -> None:
    await _note_progress(chat, event.work, "started")


@events.on(events.SolutionShown)
async def _shown(chat: Chat, event: events.SolutionShown) -> None:
    await _note_progress(chat, event.work, "shown")


@events.on(events.WorkFinished)
async def _finished(chat: Chat, event: events.WorkFinished) -> None:
    await _note_progress(chat, event.work, "finished")


async def _note_progress(chat: Chat, work: Work, standing: Standing) -> None:
    if (place := place_of(work)) is None:
        return
    progress = await progress_of(chat, place)
    # Trying other numbers, or starting again, does not undo a task that is done.
    if progress.done and (standing == "started" or (progress.as_set and not work.as_set)):
        return
    if not (progress.standing == "finished" and progress.work == work.number):
        progress.standing, progress.work, progress.as_set = standing, work.number, work.as_set
        chat.mine(PROGRESS).put(place.key, progress)
