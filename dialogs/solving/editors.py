"""Where another feature asks for some of a problem's inputs in the form's place."""

from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass
from typing import Any

from dialogs.kit.chat import Chat
from dialogs.kit.session import Slot
from dialogs.solving.draft import Draft
from solvers.core.phrase import Phrase
from solvers.core.problem import Case


@dataclass(frozen=True)
class Editor:
    """It has the floor while the draft is `asking` for one of its fields, and gives it back by `form.present`."""

    label: Phrase
    fields: Sequence[str]
    slot: Slot[Any]
    """Its unfinished work, which goes when another draft begins."""
    show: Callable[[Chat, Draft, Sequence[object]], Awaitable[None]]
    """Takes the remarks to put above its screen."""
    typed: Callable[[Chat, Draft, str], Awaitable[bool]]
    edited: Callable[[Chat, Draft, str], Awaitable[bool]]
    """These two see a message before the form does, and return whether it was theirs."""

    def lacks(self, case: Case) -> bool:
        return any(field.name in self.fields for field in case.missing)


EDITORS: dict[str, Editor] = {}
"""By problem."""
