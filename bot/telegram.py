"""The connection to the Bot API."""

import asyncio
import json
import logging
from functools import cache
from typing import Any

from aiogram import Bot, methods
from aiogram.client.default import DefaultBotProperties
from aiogram.client.session.aiohttp import AiohttpSession
from aiogram.client.session.base import BaseSession
from aiogram.client.session.middlewares.base import NextRequestMiddlewareType
from aiogram.client.telegram import PRODUCTION, TelegramAPIServer
from aiogram.exceptions import (
    ClientDecodeError,
    TelegramAPIError,
    TelegramNetworkError,
    TelegramNotFound,
    TelegramRetryAfter,
    TelegramServerError,
    TelegramUnauthorizedError,
)
from aiogram.methods import Response, TelegramMethod
from aiogram.methods.base import TelegramType
from aiogram.types import BotCommand, Update
from aiohttp_socks import ProxyConnectionError, ProxyError, ProxyTimeoutError

from bot.settings import Settings, StartupError
from dialogs.home import menu
from media.writing.prose import plain
from solvers.core.phrase import Language

log = logging.getLogger(__name__)
UPDATE_KINDS = ["message", "edited_message", "callback_query"]
PASSING_FAULTS = (TelegramNetworkError, TelegramServerError, TelegramRetryAfter)
_PAUSES = (0.3, 1.0, 3.0)
_LONGEST_WAIT = 30
_MENU_LANGUAGES: dict[str | None, Language] = {None: "en", "ru": "ru", "be": "ru", "uk": "ru", "kk": "ru"}


def read_json(text: str | bytes) -> Any:
    """aiogram takes minutes to parse a deeply nested rich message, or fails on it, so each is emptied unread."""
    return json.loads(text, object_hook=_without_rich_content)


def _without_rich_content(value: dict[str, Any]) -> dict[str, Any]:
    return value | {"rich_message": {"blocks": []}} if "rich_message" in value else value


@cache
def _warm_up() -> list[object]:
    """Builds aiogram's models now rather than during somebody's first reply.

    The result is kept because pydantic holds `Response[…]` weakly, and would build it anew after every collection.
    """
    used: list[Any] = [
        *(methods.SendMessage, methods.SendPhoto, methods.SendMediaGroup, methods.SendDocument),
        *(methods.EditMessageText, methods.EditMessageCaption, methods.EditMessageMedia),
        *(methods.EditMessageReplyMarkup, methods.DeleteMessages, methods.AnswerCallbackQuery),
    ]
    generic: Any = Response
    responses = [generic[method.__returning__] for method in used] + [generic[list[dict[str, Any]]]]
    for model in (Update, *used, *responses):
        model.model_rebuild()
    return responses


def make_bot(token: str, session: BaseSession) -> Bot:
    _warm_up()
    return Bot(token, session, DefaultBotProperties(parse_mode="HTML"))


def telegram_bot(settings: Settings) -> Bot:
    assert settings.bot_token
    api = TelegramAPIServer.from_base(settings.telegram_api_url) if settings.telegram_api_url else PRODUCTION
    proxy = settings.telegram_proxy.get_secret_value() if settings.telegram_proxy else None
    try:
        session = AiohttpSession(proxy, api=api, json_loads=read_json, timeout=settings.telegram_timeout)
    except ValueError:
        raise StartupError("TELEGRAM_PROXY: it should look like socks5://host:1080 or http://host:3128") from None
    session.middleware(_persevere)
    return make_bot(settings.bot_token.get_secret_value(), session)


async def _persevere(
    make_request: NextRequestMiddlewareType[TelegramType], bot: Bot, method: TelegramMethod[TelegramType]
) -> Response[TelegramType]:
    """Repeats a request after a passing fault. A spinner or a chat action is not worth making the reply wait."""
    trifle = isinstance(method, methods.AnswerCallbackQuery | methods.SendChatAction)
    pauses = list(_PAUSES)
    while True:
        try:
            return await _request(make_request, bot, method)
        except PASSING_FAULTS as error:
            log.warning("telegram fault", extra={"method": method.__api_method__, "fault": type(error).__name__})
            if trifle:
                return False  # type: ignore[return-value]
            asked_for = error.retry_after if isinstance(error, TelegramRetryAfter) else 0
            if not pauses or asked_for > _LONGEST_WAIT:
                raise
            await asyncio.sleep(max(asked_for, pauses.pop(0)))


async def _request(
    make_request: NextRequestMiddlewareType[TelegramType], bot: Bot, method: TelegramMethod[TelegramType]
) -> Response[TelegramType]:
    try:
        return await make_request(bot, method)
    except (ClientDecodeError, ProxyError, ProxyConnectionError, ProxyTimeoutError) as error:
        # A gateway's error page, or the proxy's own failure.
        raise TelegramNetworkError(method, type(error).__name__) from None


async def introduce(bot: Bot, settings: Settings) -> str:
    """Checks the token and returns the bot's user name."""
    try:
        return (await bot.me()).username or ""
    except (TelegramUnauthorizedError, TelegramNotFound):
        raise StartupError("Telegram does not accept BOT_TOKEN; copy it again from @BotFather") from None
    except TelegramAPIError:
        address = settings.telegram_api_url or "api.telegram.org"
        raise StartupError(f"cannot reach the Bot API at {address}; check the network or TELEGRAM_PROXY") from None


async def publish_menu(bot: Bot) -> None:
    try:
        for code, language in _MENU_LANGUAGES.items():
            commands = [
                BotCommand(command=each.name, description=plain(each.description, language))
                for each in menu.listed_commands()
            ]
            await bot.set_my_commands(commands, language_code=code)
            await bot.set_my_description(plain(menu.DESCRIPTION, language), code)
            await bot.set_my_short_description(plain(menu.SHORT_DESCRIPTION, language), code)
    except TelegramAPIError:
        log.exception("the command menu was not published")
