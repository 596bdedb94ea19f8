"""Messages that belong to no screen: those of a background job, and those for another user."""

from collections.abc import Awaitable, Callable, Iterable
from contextlib import AbstractContextManager, suppress
from dataclasses import dataclass
from typing import Literal

from aiogram.exceptions import TelegramAPIError, TelegramBadRequest, TelegramForbiddenError, TelegramRetryAfter
from aiogram.types import BufferedInputFile, InlineKeyboardMarkup
from pydantic import BaseModel

from dialogs.kit.markup import Rows, keyboard, pages
from dialogs.kit.services import Services
from solvers.core.phrase import Language

Delivery = Literal["arrived", "blocked", "failed"]


class Letter(BaseModel):
    """A message in one language, fit to be stored until it is sent."""

    pages: list[str]
    markup: InlineKeyboardMarkup | None


class TooFast(Exception):
    """Telegram takes nothing more for so many seconds."""

    def __init__(self, seconds: float) -> None:
        super().__init__(seconds)
        self.seconds = seconds


def letter(lines: Iterable[object], buttons: Rows, language: Language) -> Letter:
    return Letter(pages=[page.html for page in pages(lines, language)], markup=keyboard(buttons, language, 0))


async def send(services: Services, user: int, sent: Letter, pace: Callable[[], Awaitable[None]] | None = None) -> None:
    """`pace` is awaited before each page."""
    for number, page in enumerate(sent.pages, 1):
        if pace:
            await pace()
        await services.bot.send_message(user, page, reply_markup=sent.markup if number == len(sent.pages) else None)


async def try_to_send(services: Services, user: int, sent: Letter, pace: Callable[[], Awaitable[None]]) -> Delivery:
    """Raises TooFast."""
    try:
        await send(services, user, sent, pace)
    except TelegramForbiddenError:
        return "blocked"
    except TelegramBadRequest:
        return "failed"
    except TelegramRetryAfter as error:
        raise TooFast(error.retry_after) from error
    return "arrived"


async def send_file(services: Services, user: int, content: bytes, name: str, caption: Letter | None = None) -> None:
    text, markup = (caption.pages[0], caption.markup) if caption else (None, None)
    await services.bot.send_document(user, BufferedInputFile(content, name), caption=text, reply_markup=markup)


def unless_blocked() -> AbstractContextManager[None]:
    """Leaves the block quietly if the user has blocked the bot."""
    return suppress(TelegramForbiddenError)


@dataclass
class Status:
    """A passing message that is rewritten in place. The job goes on if Telegram refuses it."""

    services: Services
    user: int
    language: Language
    _message: int | None = None

    async def show(self, *lines: object) -> None:
        (page,), bot = pages(lines, self.language), self.services.bot
        with suppress(TelegramAPIError):
            if self._message is None:
                self._message = (await bot.send_message(self.user, page.html)).message_id
            else:
                await bot.edit_message_text(page.html, chat_id=self.user, message_id=self._message)

    async def remove(self) -> None:
        if self._message is not None:
            with suppress(TelegramAPIError):
                await self.services.bot.delete_messages(self.user, [self._message])
