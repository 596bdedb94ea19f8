"""The HTTP side: Telegram's webhook and the health route."""

import hmac
import os
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from urllib.parse import urlsplit

from aiohttp import web
from redis.exceptions import RedisError

from bot.inbox import Inbox
from bot.settings import Settings, StartupError
from bot.telegram import read_json
from dialogs.kit.services import Services


def health_route(services: Services) -> web.RouteDef:
    async def health(_request: web.Request) -> web.Response:
        try:
            await services.store().redis.ping()
        except RedisError:
            return web.json_response({"status": "redis is not answering"}, status=503)
        return web.json_response({"status": "ok"})

    return web.get("/health", health)


def webhook_route(settings: Settings, inbox: Inbox) -> web.RouteDef:
    assert settings.webhook_url
    assert settings.webhook_secret
    secret = settings.webhook_secret.get_secret_value().encode()

    async def receive(request: web.Request) -> web.Response:
        offered = request.headers.get("X-Telegram-Bot-Api-Secret-Token", "").encode(errors="replace")
        if not hmac.compare_digest(offered, secret):
            raise web.HTTPUnauthorized
        try:
            update = read_json(await request.read())
        except (ValueError, RecursionError):
            raise web.HTTPBadRequest from None
        if isinstance(update, dict):
            await inbox.accept(update)
        return web.Response()

    return web.post(urlsplit(settings.webhook_url).path or "/", receive)


@asynccontextmanager
async def serving(application: web.Application, host: str | None, port: int) -> AsyncIterator[int]:
    """Yields the port, which is chosen by the system if 0 is given."""
    runner = web.AppRunner(application, access_log=None, shutdown_timeout=2)
    await runner.setup()
    try:
        try:
            await web.TCPSite(runner, host, port).start()
        except OSError as error:
            cause = os.strerror(error.errno) if error.errno else error
            raise StartupError(f"cannot listen on port {port}: {cause}; set PORT to another") from None
        yield runner.addresses[0][1]
    finally:
        await runner.cleanup()
