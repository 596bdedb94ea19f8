"""The form's stored record: a problem's inputs as far as they have been given."""

from typing import Any

from pydantic import BaseModel

from dialogs.kit.session import Slot
from dialogs.kit.store import Record
from dialogs.kit.work import Origin
from solvers.catalog import PROBLEMS
from solvers.core.fields import Field, Raw
from solvers.core.problem import Case, Problem

_REMEMBERED = 60


class Change(BaseModel):
    """What one answer replaced, so that Back can undo it."""

    asked: str | None
    before: dict[str, Raw]
    added: list[str]


class Doubt(BaseModel):
    """An implausible value that waits for a word from the student."""

    name: str
    typed: Raw
    others: list[Raw]


class Draft(Record):
    problem_id: str
    inputs: dict[str, Raw] = {}
    asking: str | None = None
    """The input on the screen; None at the summary."""
    ticked: list[str] = []
    doubts: list[Doubt] = []
    trail: list[Change] = []
    answers: dict[int, str | None] = {}
    """The input that each of the student's messages answered, for when one is edited."""
    work: int | None = None
    origin: Origin | None = None
    complete: bool = False

    @property
    def problem(self) -> Problem:
        return PROBLEMS[self.problem_id]

    def values(self) -> dict[str, Any]:
        return self.problem.load(self.inputs)

    def case(self) -> Case:
        return self.problem.case(self.values())

    def field(self, name: str, case: Case) -> Field[Any]:
        return case.fields.get(name) or next(each for each in self.problem.fields if each.name == name)

    def store(self, inputs: dict[str, Raw], without: tuple[str, ...] = ()) -> None:
        before = {name: self.inputs[name] for name in (*inputs, *without) if name in self.inputs}
        change = Change(asked=self.asking, before=before, added=[name for name in inputs if name not in before])
        self.trail = [*self.trail, change][-_REMEMBERED:]
        self.inputs = {name: raw for name, raw in (self.inputs | inputs).items() if name not in without}

    def undo(self) -> str | None:
        """Takes the last answer back, and returns the input that was being asked for then."""
        change = self.trail.pop()
        self.inputs = {name: raw for name, raw in self.inputs.items() if name not in change.added} | change.before
        return change.asked

    def note_message(self, message_id: int) -> None:
        self.answers = dict([*self.answers.items(), (message_id, self.asking)][-_REMEMBERED:])


DRAFT = Slot("draft", Draft)
