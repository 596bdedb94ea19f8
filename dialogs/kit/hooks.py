"""Where one feature joins another without being imported by it."""

from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass
from typing import Any, Generic, Literal, ParamSpec, TypeVar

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
    """Something that the student did with a work."""

    kind: Literal["started", "step", "finished", "shown"]
    """`shown` is the full solution opened without working through it."""
    step: str = ""
    misses: int = 0
    hints: int = 0
    mistakes: Sequence[str] = ()
    """The names of the mistakes diagnosed."""
    aided: bool = False


summary_buttons: Hook[[Chat, Work], Sequence[Button]] = Hook()
"""Ways to go on from a work's data, beside showing its solution."""
solution_buttons: Hook[[Chat, Work], Sequence[Button]] = Hook()
tutor_buttons: Hook[[Chat, Work, str], Sequence[Button]] = Hook()
"""Further buttons under the tutor's question about the named step."""
work_event: Hook[[Chat, Work, Event], None] = Hook()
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
