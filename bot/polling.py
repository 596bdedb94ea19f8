"""Long polling. A batch is confirmed only by the next request, after all of it is in the inbox."""

import asyncio
import logging
from typing import Any

from aiogram import Bot
from aiogram.exceptions import TelegramAPIError, TelegramConflictError, TelegramUnauthorizedError
from aiogram.methods import TelegramMethod

from bot.inbox import Inbox
from bot.settings import StartupError
from bot.telegram import UPDATE_KINDS

log = logging.getLogger(__name__)
_POLL_SECONDS = 25
_PAUSE_SECONDS = 2


class _GetRawUpdates(TelegramMethod[list[dict[str, Any]]]):
    """Unparsed, so that one update that aiogram cannot read does not hold up its whole batch."""

    __returning__ = list[dict[str, Any]]
    __api_method__ = "getUpdates"

    offset: int | None
    timeout: int = _POLL_SECONDS
    allowed_updates: list[str] = UPDATE_KINDS


async def poll(bot: Bot, inbox: Inbox) -> None:
    offset, hooked = None, True
    while True:
        try:
            hooked = hooked and not await bot.delete_webhook()
            updates = await bot(_GetRawUpdates(offset=offset), request_timeout=_POLL_SECONDS + 10)
        except TelegramUnauthorizedError:
            raise StartupError("Telegram no longer accepts BOT_TOKEN; get a new one from @BotFather") from None
        except TelegramConflictError:
            log.error("another process takes this bot's updates; stop it, or run replicas with WEBHOOK_URL")
            await asyncio.sleep(_PAUSE_SECONDS)
        except TelegramAPIError as error:
            log.warning("polling failed", extra={"fault": type(error).__name__})
            await asyncio.sleep(_PAUSE_SECONDS)
        else:
            for update in updates:
                await inbox.accept(update)
                offset = update["update_id"] + 1
