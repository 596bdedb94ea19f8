"""Routes each update to the feature that declared it, and commits what the feature stored."""

import re
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import dataclass
from functools import cache
from random import Random

from aiogram import Dispatcher, Router
from aiogram.types import CallbackQuery, Message, ReplyParameters, User

from dialogs import features  # noqa: F401
from dialogs.home import stray
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import ACTIONS, COMMANDS, LISTENERS, Stale, Unrelated
from dialogs.kit.markup import Button, keyboard
from dialogs.kit.profile import PROFILE, Profile, language_of_client
from dialogs.kit.services import Services
from dialogs.kit.session import Session, Slot
from dialogs.kit.store import Record, Store
from media.jobs import RenderError
from media.writing.prose import plain
from solvers.core.phrase import Refusal, _

_COMMAND = re.compile(r"/([A-Za-z_]+\d*)(?:@(\w+))?(?![\w/])\s*(.*)", re.DOTALL)
_DOUBLE_TAP_SECONDS = 0.7


@dataclass(frozen=True)
class Arrival:
    """An update's circumstances."""

    services: Services
    store: Store
    """Its writes already hold the removal of the update from the inbox."""
    update_id: int
    received: float


class LastTap(Record):
    button: str
    repeated_until: float


_LAST_TAP = Slot("tap", LastTap)


@cache
def dispatcher() -> Dispatcher:
    router = Router()
    router.message.register(_on_message)
    router.edited_message.register(_on_message)
    router.callback_query.register(_on_tap)
    # Session reads the FSM storage itself, so that the state is written in the same commit as the records.
    root = Dispatcher(disable_fsm=True)
    root.include_router(router)
    return root


@asynccontextmanager
async def _chat(
    arrival: Arrival, user: User, message: Message | None, tap: CallbackQuery | None
) -> AsyncIterator[Chat]:
    services, store = arrival.services, arrival.store
    session = await Session.load(store, services.bot.id, user.id)
    profile = await store.of(PROFILE, user.id).get("settings")
    settings = profile or Profile(language=language_of_client(user.language_code))
    chat = Chat(services, store, session, user, settings, Random(f"{user.id}:{arrival.update_id}"), message, tap)
    if profile is None:
        chat.save_profile()
    try:
        yield chat
    except Stale:
        await stray.stale_button(chat)
    except Unrelated:
        await stray.text(chat, (message and message.text) or "")
    except Refusal as refusal:
        await stray.refused(chat, refusal)
    except RenderError:
        await stray.refused(chat, Refusal(_("The file could not be made just now. Try again in a minute.")))
    await chat.answer_tap()
    await session.save()


async def _on_message(message: Message, arrival: Arrival) -> None:
    command = _COMMAND.fullmatch(message.text or "")
    if message.chat.type != "private" or message.from_user is None:
        if command and message.from_user and not message.edit_date:
            await _command_in_group(arrival.services, message, command[1].lower(), command[2])
        return
    async with _chat(arrival, message.from_user, message, None) as chat:
        chat.screen.latest = max(chat.screen.latest, message.message_id)
        listener = LISTENERS.get(chat.session.state or "")
        if command and (known := COMMANDS.get(command[1].lower())):
            await known.run(chat, command[3].strip())
        elif command:
            await stray.unknown_command(chat, command[1])
        elif message.edit_date:
            await (listener.on_edit if listener and listener.on_edit else stray.edit)(chat, message.text or "")
        elif message.text:
            await (listener.on_text if listener else stray.text)(chat, message.text)
        elif message.document and listener and listener.on_document:
            await listener.on_document(chat, message.document)
        elif message.photo or message.document:
            await stray.file(chat)
        elif message.voice or message.video_note or message.audio:
            await stray.recording(chat)
        else:
            await stray.not_text(chat)


async def _command_in_group(services: Services, message: Message, name: str, addressee: str | None) -> None:
    username = (await services.bot.me()).username or ""
    if addressee.lower() != username.lower() if addressee else name not in COMMANDS:
        return
    language = language_of_client(message.from_user.language_code if message.from_user else None)
    link = Button(_("Open the chat"), url=f"https://t.me/{username}?start={name if name in COMMANDS else 'start'}")
    await message.answer(
        plain(_("I solve problems in a private chat."), language),
        reply_markup=keyboard([[link]], language, 0),
        reply_parameters=ReplyParameters(message_id=message.message_id, allow_sending_without_reply=True),
    )


async def _on_tap(tap: CallbackQuery, arrival: Arrival) -> None:
    async with _chat(arrival, tap.from_user, None, tap) as chat:
        button = f"{tap.message.message_id if tap.message else ''} {tap.data}"
        last = chat.session.get(_LAST_TAP)
        if last and last.button == button and arrival.received <= last.repeated_until:
            await chat.toast(_("Already done."))
            return
        data, _bar, screen = (tap.data or "").partition("|")
        name, *words = data.split(":")
        action = ACTIONS.get(name)
        if action is None or (action.fresh and screen != str(chat.screen.number)):
            raise Stale
        last = chat.session.put(_LAST_TAP, LastTap(button=button, repeated_until=0))
        await action(chat, *action.arguments(words))
        last.repeated_until = max(chat.now, arrival.received + _DOUBLE_TAP_SECONDS)
