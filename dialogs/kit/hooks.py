"""Where one feature asks others for something without importing them. What has happened is told by `events`."""

from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass
from typing import Any, Generic, Literal, ParamSpec, TypeVar

from dialogs.kit import events
from dialogs.kit.chat import Chat
from dialogs.kit.markup import Button
from dialogs.kit.work import Work
from solvers.core.phrase import Phrase

P = ParamSpec("P")
T = TypeVar("T")


class Hook(Generic[P, T]):
    def __init__(self) -> None:
        self._joined: list[Callable[P, Awaitable[T]]] = []

    def join(self, run: Callable[P, Awaitable[T]]) -> Callable[P, Awaitable[T]]:
        self._joined.append(run)
        return run

    async def all(self, *args: P.args, **kwargs: P.kwargs) -> list[T]:
        return [await run(*args, **kwargs) for run in self._joined]

    async def first(self, *args: P.args, **kwargs: P.kwargs) -> T | None:
        """The first true result; those after it are not asked."""
        for run in self._joined:
            if result := await run(*args, **kwargs):
                return result
        return None


@dataclass(frozen=True)
class Event:
    """Something that the student did with a work, as `work_event` tells it to outside programs."""

    kind: Literal["started", "step", "finished", "shown"]
    """`shown` is the full solution opened without working through it."""
    step: str = ""
    misses: int = 0
    hints: int = 0
    mistakes: Sequence[str] = ()
    """The names of the mistakes diagnosed."""
    aided: bool = False


class _WorkEvents(Hook[[Chat, Work, Event], None]):
    """The typed events in the form of a hook: what is sent here is emitted, and those who join hear what is emitted."""

    def __init__(self) -> None:
        super().__init__()
        # The widest class is heard last, when the features have recorded the event.
        events.on(events.Event)(self._relay)

    async def all(self, chat: Chat, work: Work, event: Event) -> list[None]:
        await events.emit(chat, _typed(work, event))
        return [None] * len(self._joined)

    async def first(self, chat: Chat, work: Work, event: Event) -> None:
        await self.all(chat, work, event)

    async def _relay(self, chat: Chat, event: events.Event) -> None:
        if isinstance(event, events.WorkEvent) and (told := _untyped(event)):
            await super().all(chat, event.work, told)


def _typed(work: Work, event: Event) -> events.WorkEvent:
    match event.kind:
        case "started":
            return events.WorkStarted(work, source=event)
        case "finished":
            return events.WorkFinished(work, event.aided, source=event)
        case "shown":
            return events.SolutionShown(work, source=event)
        case "step":
            # It says neither what the student did nor that the step was passed.
            cost = events.Cost(event.misses, event.hints, event.mistakes, event.aided)
            return events.StepEvent(work, event.step, cost, "failed", source=event)


def _untyped(event: events.WorkEvent) -> Event | None:
    match event:
        case events.Event(source=Event() as source):
            return source
        case events.WorkStarted():
            return Event("started")
        case events.WorkFinished():
            return Event("finished", aided=event.aided)
        case events.SolutionShown():
            return Event("shown")
        case events.StepEvent(cost=cost, outcome="passed" | "failed"):
            return Event("step", event.step, cost.misses, cost.hints, list(cost.mistakes), cost.aided)
    return None


summary_buttons: Hook[[Chat, Work], Sequence[Button]] = Hook()
"""Ways to go on from a work's data, beside showing its solution."""
solution_buttons: Hook[[Chat, Work], Sequence[Button]] = Hook()
tutor_buttons: Hook[[Chat, Work, str], Sequence[Button]] = Hook()
"""Further buttons under the tutor's question about the named step."""
work_event: Hook[[Chat, Work, Event], None] = _WorkEvents()
solution_withheld: Hook[[Chat, Work], Phrase | None] = Hook()
"""The reason why the full solution and the last hint are not open yet."""
progress_lines: Hook[[Chat], Sequence[object]] = Hook()
question_in_words: Hook[[Chat, str], bool] = Hook()
"""Answers with `chat.say`, so that a dialog under way goes on. True if it had something to say."""
start_link: Hook[[Chat, str], bool] = Hook()
"""Takes the payload of a t.me link. True if it was the feature's own."""
export_data: Hook[[Chat], dict[str, Any]] = Hook()
erase_data: Hook[[Chat], None] = Hook()
"""These two cover what a feature keeps about the user outside personal shelves."""
warm_up: Hook[[], None] = Hook()
"""Loads at start-up what would otherwise delay the first reply."""
