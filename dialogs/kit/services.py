"""What the running process lends to the dialogs."""

import time
from collections.abc import Awaitable, Callable
from dataclasses import dataclass

from aiogram import Bot
from redis.asyncio import Redis

from dialogs.kit.store import Store
from media.jobs import Job


def key_prefix(bot_id: int) -> str:
    return f"epura:{bot_id}"


@dataclass
class Services:
    bot: Bot
    redis: Redis
    render: Callable[[Job], Awaitable[list[bytes]]]
    """Raises RenderError."""
    clock: Callable[[], float] = time.time

    @property
    def prefix(self) -> str:
        return key_prefix(self.bot.id)

    def store(self) -> Store:
        return Store(self.redis, self.prefix)
