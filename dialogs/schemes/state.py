"""The builder's stored record: where it started, and the moves made since."""

from typing import Any, Literal

from pydantic import BaseModel

from dialogs.kit.session import Slot
from dialogs.kit.store import Record
from dialogs.schemes.layout import Layout, Part
from solvers.core.fields import Raw

Question = Literal["place", "end", "direction", "size"]
Menu = Literal["templates", "spans", "more", "parts", "part"]


class Pending(BaseModel):
    """A part that is being added or changed."""

    part: Part
    questions: list[Question]
    replaces: int | None = None
    inner: bool = False
    """A support that has an overhang beyond it."""
    begun: bool = False
    """Whether the student has asked for it or answered about it."""


class State(BaseModel):
    layout: Layout
    template: str = ""
    """Chosen, and waiting for the lengths."""
    queue: list[Pending] = []
    menu: Menu | None = None
    chosen: int = 0
    """The part whose menu is open."""
    doubts: list[str] = []
    """The ways to read an implausible answer; the last is as typed."""
    absent: list[str] = []
    """The letters that are not on the student's figure."""
    settings: dict[str, Raw] = {}
    """The problem's other inputs, typed along with the scheme."""

    @property
    def midway(self) -> bool:
        return bool(self.menu or self.doubts or (self.queue and self.queue[0].begun))


class Move(BaseModel):
    """A button pressed, or a text typed."""

    verb: str
    argument: str = ""
    message: int | None = None


class Task(BaseModel):
    """Values that wait to be placed for another feature."""

    values: dict[str, Raw]
    reference: dict[str, Any]
    title: str
    templates: list[str]
    back: str


class Building(Record):
    """Undoing a move, or correcting one by an edited message, plays the others again from the start."""

    start: State
    state: State
    moves: list[Move] = []
    task: Task | None = None
    refused: int | None = None
    """The last message, if it could not be used."""
    opened_with: dict[str, Raw] = {}
    handed: dict[str, Raw] | None = None
    """The scheme in the form's draft when the builder opened, and when it was done."""
    handed_settings: dict[str, Raw] = {}


BUILDING = Slot("building", Building)
