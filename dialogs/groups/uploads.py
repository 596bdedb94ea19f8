"""Taking a file from the chat, and showing how a long job is going."""

import asyncio
import json
import time
from collections.abc import AsyncIterator, Mapping, Sequence
from contextlib import asynccontextmanager
from dataclasses import dataclass, field

from dialogs.kit.chat import Chat
from dialogs.kit.files import Attachment, fetch
from dialogs.kit.sending import Status
from dialogs.kit.services import Services
from media.groups.key import Solve, Solved
from media.tables.rows import MAX_BYTES, TOO_LARGE
from solvers.core.fields import Raw
from solvers.core.phrase import Language, Phrase, Refusal, _, template

BATCH = 20
"""So many problems are solved in one go; between batches the worker draws for everybody else."""
REDRAWN_EVERY = 2.0
_BAR = 10


async def download(chat: Chat, document: Attachment) -> bytes:
    if (document.file_size or 0) > MAX_BYTES:
        raise Refusal(TOO_LARGE)
    if (content := await fetch(chat.services, document)) is None:
        raise Refusal(_("Telegram did not hand the file over. Send it again."))
    return content


@dataclass
class Gauge:
    """A message that appears once a job has taken a while, and is then kept up to date."""

    services: Services
    language: Language
    status: Status
    doing: Phrase
    total: int = 0
    done: int = 0
    drawn: float = field(default_factory=time.monotonic)

    async def advance(self, count: int = 1) -> None:
        self.done += count
        if time.monotonic() - self.drawn < REDRAWN_EVERY:
            await asyncio.sleep(0)
            return
        full = min(_BAR, _BAR * self.done // max(self.total, 1))
        bar = template("{bar} {share} %", bar="▰" * full + "▱" * (_BAR - full), share=100 * self.done // self.total)
        await self.status.show(self.doing, bar)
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
    shown = Gauge(services, language, Status(services, user, language), doing)
    try:
        yield shown
    finally:
        await shown.status.remove()
