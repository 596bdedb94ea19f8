"""What a student does, told to whoever listens. An event holds all that a listener needs of the dialog under way."""

from collections import defaultdict
from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, TypeVar

from dialogs.kit.chat import Chat
from dialogs.kit.work import Work
from solvers.core.solution import Mistake


@dataclass(frozen=True)
class Event:
    source: object = field(default=None, kw_only=True, compare=False, repr=False)
    """The `hooks.Event` that a program emitted, if this was made from one."""


@dataclass(frozen=True)
class WorkEvent(Event):
    work: Work


@dataclass(frozen=True)
class WorkStarted(WorkEvent):
    """A lesson, or the check of an answer, has begun."""


@dataclass(frozen=True)
class WorkFinished(WorkEvent):
    aided: bool


@dataclass(frozen=True)
class SolutionShown(WorkEvent):
    """The full solution was opened without working through it."""


@dataclass(frozen=True)
class Cost:
    """What a step has taken so far."""

    misses: int = 0
    hints: int = 0
    mistakes: Sequence[str] = ()
    """The names of the mistakes diagnosed."""
    aided: bool = False


@dataclass(frozen=True)
class StepEvent(WorkEvent):
    step: str
    cost: Cost
    outcome: Literal["open", "passed", "failed"] = "open"
    """A lesson keeps a step open until it is passed; the check of an answer ends at the step that failed."""


@dataclass(frozen=True)
class StepAsked(StepEvent):
    """The step is put to the student, for the first time or on coming back to it."""


@dataclass(frozen=True)
class StepAnswered(StepEvent):
    mistake: Mistake | None = None
    """The one that this answer shows."""


@dataclass(frozen=True)
class HelpTaken(StepEvent):
    """A hint or an explanation. The last hint gives the value, and so passes the step."""


@dataclass(frozen=True)
class QuestionEvent(Event):
    question: str
    reference: str
    """What the feature that set the round gave to `asking.start`, and "" for any other round."""


@dataclass(frozen=True)
class QuestionAsked(QuestionEvent):
    """The question waits for an answer: for the first time, or after a miss or a hint."""

    hints: int


@dataclass(frozen=True)
class QuestionAnswered(QuestionEvent):
    """How a question stands after an attempt, an overruling or a look at the model answer. The latest one holds."""

    verdict: Literal["right", "partial", "wrong"]
    hints: int
    attempts: int
    """0 if the student opened the model answer without trying."""
    shown: bool
    """The model answer was opened before a right answer was given."""
    overruled: bool
    """The verdict is the student's own, not the matcher's."""


E = TypeVar("E", bound=Event)
_Listener = Callable[[Chat, E], Awaitable[None]]
_LISTENERS: dict[type, list[_Listener[Any]]] = defaultdict(list)


def on(kind: type[E]) -> Callable[[_Listener[E]], _Listener[E]]:
    """Listens to the events of a class and of its subclasses."""

    def register(run: _Listener[E]) -> _Listener[E]:
        _LISTENERS[kind].append(run)
        return run

    return register


async def emit(chat: Chat, event: Event) -> None:
    """Listeners run within the update's transaction, those of the narrowest class first."""
    for kind in type(event).__mro__:
        for run in _LISTENERS.get(kind, ()):
            await run(chat, event)
