"""The form's stored record: a problem's inputs as far as they have been given."""

from collections.abc import Mapping
from typing import Any

from pydantic import BaseModel

from dialogs.kit.session import Slot
from dialogs.kit.store import Record
from dialogs.kit.work import Origin
from dialogs.solving.sources import Source
from solvers.catalog import PROBLEMS
from solvers.core.fields import Field, Raw
from solvers.core.premises import Premise
from solvers.core.problem import Case, Problem

_REMEMBERED = 60


class Change(BaseModel):
    """What one answer replaced, so that Back can undo it."""

    asked: str | None
    before: dict[str, Raw]
    added: list[str]
    sources: dict[str, Source] = {}


class Doubt(BaseModel):
    """An implausible value that waits for a word from the student."""

    name: str
    typed: Raw
    others: list[Raw]


class Rival(BaseModel):
    """A value from a weaker source than the one in the draft. It waits for a word from the student."""

    name: str
    value: Raw
    because: str | None = None
    """For an inferred choice, the input that needs it."""


class Draft(Record):
    problem_id: str
    inputs: dict[str, Raw] = {}
    sources: dict[str, Source] = {}
    """An input that is not listed was pressed or typed."""
    rivals: list[Rival] = []
    denied: list[str] = []
    """The problem's premises that a message has denied."""
    waived: list[str] = []
    """Those of them with which the student goes on all the same."""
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

    def source(self, name: str, case: Case) -> Source:
        if name in case.assumed or (name not in self.inputs and name not in case.values):
            return Source.ASSUMED
        return self.sources.get(name, Source.GIVEN) if name in self.inputs else Source.INFERRED

    def note_denials(self, text: str) -> None:
        fresh = (each for each in self.problem.premises if each.name not in self.denied)
        self.denied += [each.name for each in fresh if each.is_denied_in(text)]

    def denials(self, case: Case) -> list[Premise]:
        return [each for each in self.problem.premises if each.name in self.denied and each.when.holds(case.values)]

    def declined(self, case: Case) -> Premise | None:
        return next((each for each in self.denials(case) if each.name not in self.waived), None)

    def store(
        self, inputs: dict[str, Raw], without: tuple[str, ...] = (), sources: Mapping[str, Source] | None = None
    ) -> None:
        """Inputs with no source are pressed or typed."""
        before = {name: self.inputs[name] for name in (*inputs, *without) if name in self.inputs}
        added = [name for name in inputs if name not in before]
        replaced = {name: self.sources.pop(name) for name in before if name in self.sources}
        change = Change(asked=self.asking, before=before, added=added, sources=replaced)
        self.sources |= {name: source for name, source in (sources or {}).items() if source < Source.GIVEN}
        self.trail = [*self.trail, change][-_REMEMBERED:]
        self.inputs = {name: raw for name, raw in (self.inputs | inputs).items() if name not in without}

    def undo(self) -> str | None:
        """Takes the last answer back, and returns the input that was being asked for then."""
        change = self.trail.pop()
        self.inputs = {name: raw for name, raw in self.inputs.items() if name not in change.added} | change.before
        undone = {*change.added, *change.before}
        self.sources = {name: source for name, source in self.sources.items() if name not in undone} | change.sources
        return change.asked

    def note_message(self, message_id: int) -> None:
        self.answers = dict([*self.answers.items(), (message_id, self.asking)][-_REMEMBERED:])


DRAFT = Slot("draft", Draft)
