"""One user's chat while one update is handled."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from random import Random
from typing import Literal

from aiogram.exceptions import TelegramBadRequest
from aiogram.types import CallbackQuery, InlineKeyboardMarkup, InputMediaPhoto, Message, User

from dialogs.kit.files import File, deliver
from dialogs.kit.handlers import Listener
from dialogs.kit.markup import CAPTION_LIMIT, TOAST_LIMIT, Page, Rows, keyboard, pages
from dialogs.kit.profile import PROFILE, Profile
from dialogs.kit.services import Services
from dialogs.kit.session import Session, Slot
from dialogs.kit.store import Drawer, R, Record, Shelf, Store
from media.jobs import Job, RenderError
from media.writing.prose import plain
from solvers.core.phrase import Language

_ALBUM = 10


class Screen(Record):
    """The message that the user is expected to answer."""

    number: int = 0
    """Fresh buttons carry it, so that those of an earlier screen are known to be stale."""
    messages: list[int] = []
    kind: Literal["text", "photo", "several"] = "text"
    picture: str = ""
    keep: bool = False
    latest: int = 0
    """The newest message in the chat, whoever sent it."""


SCREEN = Slot("screen", Screen)


@dataclass
class Chat:
    services: Services
    store: Store
    session: Session
    user: User
    profile: Profile
    random: Random
    """Seeded by the update, so that handling it again after a crash gives the same reply."""
    message: Message | None = None
    tap: CallbackQuery | None = None
    _answered: bool = False

    @property
    def language(self) -> Language:
        return self.profile.language

    @property
    def now(self) -> float:
        return self.services.clock()

    @property
    def screen(self) -> Screen:
        return self.session.get(SCREEN) or self.session.put(SCREEN, Screen(number=self.random.randrange(1000)))

    def mine(self, shelf: Shelf[R]) -> Drawer[R]:
        return self.store.of(shelf, self.user.id)

    def save_profile(self) -> None:
        self.mine(PROFILE).put("settings", self.profile)

    def listen(self, listener: Listener | None) -> None:
        self.session.state = listener.name if listener else None

    async def show(
        self,
        *lines: object,
        buttons: Rows = (),
        picture: Job | None = None,
        listener: Listener | None = None,
        keep: bool = False,
        same: bool = False,
    ) -> None:
        """Replaces the current screen, in place where that keeps the chat in order.

        A screen to `keep` stays in the chat, without its buttons, when the next one comes.
        The `same` screen is one redrawn: it takes the place of a kept one, and its fresh buttons stay valid.
        """
        screen, text = self.screen, pages(lines, self.language)
        screen.number += not same
        markup = keyboard(buttons, self.language, screen.number)
        self.listen(listener)
        kind = _kind(text, picture)
        tapped = self.tap.message.message_id if self.tap and self.tap.message else screen.latest
        in_place = screen.messages == [screen.latest] == [tapped] and kind == screen.kind and (same or not screen.keep)
        if not (in_place and await self._edit(screen.latest, text[0], markup, picture, screen.picture)):
            sent = await self._send(text, markup, picture)
            await self._retire(screen.keep and not same)
            screen.messages = [message.message_id for message in sent]
            kind = "several" if len(sent) > 1 else "photo" if sent[0].photo else "text"
        screen.kind, screen.keep, screen.picture = kind, keep, picture.key if picture else ""

    async def close(self) -> None:
        """Takes the current screen away with nothing in its place."""
        await self._retire(self.screen.keep)
        self.screen.number += 1
        self.listen(None)

    async def say(self, *lines: object, buttons: Rows = (), picture: Job | None = None) -> Message:
        """Sends a message that stays in the chat and leaves the current screen as it is."""
        markup = keyboard(buttons, self.language, self.screen.number)
        return (await self._send(pages(lines, self.language), markup, picture))[-1]

    async def rewrite(self, *lines: object, buttons: Rows = ()) -> None:
        """Changes the text message whose button was pressed; says the lines if there is none."""
        text, markup = pages(lines, self.language), keyboard(buttons, self.language, self.screen.number)
        tapped = self.tap.message if self.tap else None
        editable = isinstance(tapped, Message) and tapped.text and tapped.message_id not in self.screen.messages
        if not (tapped and editable and len(text) == 1 and await self._edit(tapped.message_id, text[0], markup)):
            await self._send(text, markup, None)

    async def toast(self, line: object) -> None:
        """A passing remark on a tap; an ordinary message where that cannot be."""
        text = plain(line, self.language)
        if len(text) > TOAST_LIMIT or not await self.answer_tap(text):
            await self.say(line)

    async def answer_tap(self, text: str | None = None) -> bool:
        if self.tap is None or self._answered:
            return False
        self._answered = True
        try:
            return await self.services.bot.answer_callback_query(self.tap.id, text, show_alert=len(text or "") > 70)
        except TelegramBadRequest:  # The tap is too old.
            return False

    async def send_pictures(self, job: Job) -> None:
        """Sends all the job's pictures, in albums. Raises RenderError."""

        async def send(files: list[File]) -> list[Message]:
            bot, sent = self.services.bot, []
            if len(files) == 1:
                return [await bot.send_photo(self.user.id, files[0])]
            albums = math.ceil(len(files) / _ALBUM)
            for number in range(albums):
                album = files[number * len(files) // albums : (number + 1) * len(files) // albums]
                sent += await bot.send_media_group(self.user.id, [InputMediaPhoto(media=file) for file in album])
            return sent

        await self.answer_tap()
        self._sent(await deliver(self.services, self.user.id, job, send))

    async def send_document(self, job: Job, filename: str, *caption: object, buttons: Rows = ()) -> None:
        """Raises RenderError."""
        text = next((page.html for page in pages(caption, self.language)), None)
        markup = keyboard(buttons, self.language, self.screen.number)

        async def send(files: list[File]) -> list[Message]:
            return [await self.services.bot.send_document(self.user.id, files[0], caption=text, reply_markup=markup)]

        await self.answer_tap()
        self._sent(await deliver(self.services, self.user.id, job, send, filename))

    async def _send(self, text: list[Page], markup: InlineKeyboardMarkup | None, picture: Job | None) -> list[Message]:
        bot, captioned = self.services.bot, _kind(text, picture) == "photo"

        async def send_photo(files: list[File]) -> list[Message]:
            caption, buttons = (text[0].html, markup) if captioned else (None, None)
            return [await bot.send_photo(self.user.id, files[0], caption=caption, reply_markup=buttons)]

        await self.answer_tap()
        sent: list[Message] = []
        if picture:
            with suppress(RenderError):
                sent += await deliver(self.services, self.user.id, picture, send_photo)
        if not (sent and captioned):
            for page in text:
                sent.append(
                    await bot.send_message(self.user.id, page.html, reply_markup=markup if page is text[-1] else None)
                )
        self._sent(sent)
        return sent

    async def _edit(
        self, message: int, text: Page, markup: InlineKeyboardMarkup | None, picture: Job | None = None, shown: str = ""
    ) -> bool:
        bot, chat = self.services.bot, self.user.id

        async def replace_photo(files: list[File]) -> list[Message]:
            media = InputMediaPhoto(media=files[0], caption=text.html)
            edited = await bot.edit_message_media(media, chat_id=chat, message_id=message, reply_markup=markup)
            return [edited] if isinstance(edited, Message) else []

        await self.answer_tap()
        try:
            if picture is None:
                await bot.edit_message_text(text.html, chat_id=chat, message_id=message, reply_markup=markup)
            elif picture.key == shown:
                await bot.edit_message_caption(chat_id=chat, message_id=message, caption=text.html, reply_markup=markup)
            else:
                await deliver(self.services, chat, picture, replace_photo)
        except TelegramBadRequest as error:
            # A screen that would not change is sent anew, or the tap would seem to have done nothing.
            return "not modified" in error.message and message not in self.screen.messages
        except RenderError:
            return False
        return True

    async def _retire(self, keep: bool) -> None:
        bot, messages = self.services.bot, self.screen.messages
        self.screen.messages = []
        if messages and not keep:
            # Telegram deletes nothing older than two days.
            with suppress(TelegramBadRequest):
                await bot.delete_messages(self.user.id, messages)
                return
        if messages:
            with suppress(TelegramBadRequest):
                await bot.edit_message_reply_markup(chat_id=self.user.id, message_id=messages[-1])

    def _sent(self, messages: Sequence[Message]) -> None:
        self.screen.latest = messages[-1].message_id


def _kind(text: list[Page], picture: Job | None) -> Literal["text", "photo", "several"]:
    if len(text) > 1 or (picture and text[0].length > CAPTION_LIMIT):
        return "several"
    return "photo" if picture else "text"
