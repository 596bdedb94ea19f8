"""How a feature declares what it responds to: commands, buttons and typed replies."""

import inspect
from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import TYPE_CHECKING, Any, Concatenate, Generic, ParamSpec

from aiogram.types import Document

from dialogs.kit.errors import Stale as Stale
from dialogs.kit.errors import Unrelated as Unrelated
from dialogs.kit.markup import Button
from solvers.core.phrase import Phrase, _

if TYPE_CHECKING:
    from dialogs.kit.chat import Chat

P = ParamSpec("P")
TextHandler = Callable[["Chat", str], Awaitable[None]]
DocumentHandler = Callable[["Chat", Document], Awaitable[None]]


class Section(Enum):
    """Where the menu and /help list a command."""

    JOINTS = _("Joints")
    STRENGTH = _("Strength of materials")
    MACHINES = _("Machine parts")
    STUDY = _("Study")
    TEACHING = _("Groups")
    SERVICE = _("Other")


@dataclass(frozen=True)
class Command:
    name: str
    description: Phrase
    section: Section
    run: TextHandler
    """Takes the text after the command."""
    button: Phrase | None
    """Its caption on the first screen, if it belongs there."""


COMMANDS: dict[str, Command] = {}
ACTIONS: dict[str, "Action[Any]"] = {}
LISTENERS: dict[str, "Listener"] = {}


def _register(registry: dict[str, Any], name: str, handler: object) -> None:
    if registry.setdefault(name, handler) is not handler:
        raise ValueError(f"two handlers are named {name}")


def command(
    name: str, description: Phrase, section: Section, button: Phrase | None = None
) -> Callable[[TextHandler], TextHandler]:
    def register(run: TextHandler) -> TextHandler:
        _register(COMMANDS, name, Command(name, description, section, run, button))
        return run

    return register


class Route(Generic[P]):
    """An action declared ahead of its handler, for screens that lead to each other and so cannot import each other."""

    def __init__(self, name: str, fresh: bool = False) -> None:
        self.name = name
        self.fresh = fresh

    async def __call__(self, chat: "Chat", /, *args: P.args, **kwargs: P.kwargs) -> None:
        await ACTIONS[self.name](chat, *args, **kwargs)

    def button(self, label: object, /, *args: P.args, **kwargs: P.kwargs) -> Button:
        words = [str(int(each) if isinstance(each, bool) else each) for each in args]
        if kwargs or any(":" in word or "|" in word for word in words):
            raise ValueError(f"{self.name} takes positional arguments with no ':' or '|'")
        return Button(label, ":".join([self.name, *words]), self.fresh)

    def handler(self, run: Callable[Concatenate["Chat", P], Awaitable[None]]) -> "Action[P]":
        return action(self.name, fresh=self.fresh)(run)


class Action(Route[P]):
    """What a button does. Its arguments are int, bool or short str, and come back from the user: do not trust them."""

    def __init__(self, name: str, run: Callable[Concatenate["Chat", P], Awaitable[None]], fresh: bool) -> None:
        super().__init__(name, fresh)
        self._run = run
        self._parameters = list(inspect.signature(run).parameters.values())[1:]

    async def __call__(self, chat: "Chat", /, *args: P.args, **kwargs: P.kwargs) -> None:
        await self._run(chat, *args, **kwargs)

    def arguments(self, words: Sequence[str]) -> list[Any]:
        required = sum(parameter.default is parameter.empty for parameter in self._parameters)
        if not required <= len(words) <= len(self._parameters):
            raise Stale
        try:
            return [
                word if parameter.annotation is str else parameter.annotation(int(word))
                for word, parameter in zip(words, self._parameters, strict=False)
            ]
        except ValueError:
            raise Stale from None


def action(
    name: str, *, fresh: bool = False
) -> Callable[[Callable[Concatenate["Chat", P], Awaitable[None]]], Action[P]]:
    """A fresh button works only on the current screen. The name is kept in users' chats, so it never changes."""

    def register(run: Callable[Concatenate["Chat", P], Awaitable[None]]) -> Action[P]:
        declared = Action(name, run, fresh)
        _register(ACTIONS, name, declared)
        return declared

    return register


@dataclass
class Listener:
    """Takes what the user types while a screen waits for it. Its name is the user's FSM state."""

    name: str
    on_text: TextHandler
    on_edit: TextHandler | None = None
    on_document: DocumentHandler | None = None

    def edits(self, run: TextHandler) -> TextHandler:
        self.on_edit = run
        return run

    def documents(self, run: DocumentHandler) -> DocumentHandler:
        self.on_document = run
        return run


def listener(name: str) -> Callable[[TextHandler], Listener]:
    def register(run: TextHandler) -> Listener:
        _register(LISTENERS, name, declared := Listener(name, run))
        return declared

    return register


@action("do")
async def _run_command(chat: "Chat", name: str, argument: str = "") -> None:
    if name not in COMMANDS:
        raise Stale
    await COMMANDS[name].run(chat, argument)


def command_button(label: object, name: str, argument: str = "") -> Button:
    return _run_command.button(label, name, argument) if argument else _run_command.button(label, name)


MENU = command_button(_("Menu"), "start")
CANCEL = command_button(_("Cancel"), "cancel")
BACK = _("‹ Back")
