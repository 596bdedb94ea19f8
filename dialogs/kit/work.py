"""A problem with all its data, as a user's history keeps it. The solution and the tutor both start from one."""

from typing import Any

from pydantic import BaseModel

from dialogs.kit.chat import Chat
from dialogs.kit.handlers import Stale
from dialogs.kit.store import Record, Shelf
from solvers.catalog import PROBLEMS
from solvers.core.phrase import Language
from solvers.core.solution import Solution


class Origin(BaseModel):
    """Who set the problem, where the student did not make it up: a booklet, an instructor, practice."""

    feature: str
    reference: dict[str, Any] = {}
    """Whatever the feature needs to know its task again."""
    title: dict[Language, str] = {}
    given: dict[str, Any] = {}
    """The inputs that the task fixes, as `Problem.dump` writes them."""


class Work(Record):
    number: int
    problem: str
    inputs: dict[str, Any]
    created: float
    origin: Origin | None = None
    opened: bool = False
    """Once it has been solved or tutored its data stay; a change makes a new work."""

    def solve(self) -> Solution:
        return PROBLEMS[self.problem].solve_raw(self.inputs)

    @property
    def as_set(self) -> bool:
        """Whether it still has the numbers of its origin."""
        return self.origin is not None and all(
            self.inputs.get(name, value) == value for name, value in self.origin.given.items()
        )


HISTORY = Shelf.personal("history", Work)


async def add_work(chat: Chat, problem: str, inputs: dict[str, Any], origin: Origin | None = None) -> Work:
    number = max(map(int, await chat.mine(HISTORY).names()), default=0) + 1
    work = Work(number=number, problem=problem, inputs=inputs, created=chat.now, origin=origin)
    chat.mine(HISTORY).put(number, work)
    return work


async def open_work(chat: Chat, number: int) -> Work:
    """The user's own work by the number on a button, from now on with its data fixed."""
    work = await chat.mine(HISTORY).get(number)
    if work is None:
        raise Stale
    if not work.opened:
        work.opened = True
        chat.mine(HISTORY).put(number, work)
    return work
