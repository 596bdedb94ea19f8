"""Taking a file from the chat, and showing how a long job is going."""

import asyncio
import json
import time
from collections.abc import AsyncIterator, Mapping, Sequence
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass, field

from aiogram.exceptions import TelegramAPIError, TelegramBadRequest
from aiogram.types import Document

from dialogs.kit.chat import Chat
from dialogs.kit.markup import pages
from dialogs.kit.services import Services
from media.groups.key import Solve, Solved
from media.tables.rows import MAX_BYTES, TOO_LARGE
from solvers.core.fields import Raw
from solvers.core.phrase import Language, Phrase, Refusal, _, template

BATCH = 20
"""So many problems are solved in one go; between batches the worker draws for everybody else."""
REDRAWN_EVERY = 2.0
_BAR = 10


async def download(chat: Chat, document: Document) -> bytes:
    if (document.file_size or 0) > MAX_BYTES:
        raise Refusal(TOO_LARGE)
    try:
        file = await chat.services.bot.download(document)
    except TelegramBadRequest:
        raise Refusal(_("Telegram did not hand the file over. Send it again.")) from None
    return file.read() if file else b""


@dataclass
class Gauge:
    """A message that appears once a job has taken a while, and is then kept up to date."""

    services: Services
    user: int
    language: Language
    doing: Phrase
    total: int = 0
    done: int = 0
    message: int | None = None
    drawn: float = field(default_factory=time.monotonic)

    async def advance(self, count: int = 1) -> None:
        self.done += count
        if time.monotonic() - self.drawn < REDRAWN_EVERY:
            await asyncio.sleep(0)
            return
        full = min(_BAR, _BAR * self.done // max(self.total, 1))
        bar = template("{bar} {share} %", bar="▰" * full + "▱" * (_BAR - full), share=100 * self.done // self.total)
        (page,), bot = pages([self.doing, bar], self.language), self.services.bot
        with suppress(TelegramAPIError):
            if self.message is None:
                self.message = (await bot.send_message(self.user, page.html)).message_id
            else:
                await bot.edit_message_text(page.html, chat_id=self.user, message_id=self.message)
        self.drawn = time.monotonic()

    async def solve(self, cases: Sequence[tuple[str, Mapping[str, Raw]]]) -> list[Solved]:
        solved: list[Solved] = []
        for start in range(0, len(cases), BATCH):
            batch = cases[start : start + BATCH]
            solved += json.loads((await self.services.render(Solve(self.language, batch)))[0])
            await self.advance(len(batch))
        return solved


@asynccontextmanager
async def gauge(services: Services, user: int, language: Language, doing: Phrase) -> AsyncIterator[Gauge]:
    shown = Gauge(services, user, language, doing)
    try:
        yield shown
    finally:
        if shown.message is not None:
            with suppress(TelegramAPIError):
                await services.bot.delete_messages(user, [shown.message])
