"""The local chat's page and its routes. What the user does becomes an update in the ordinary inbox."""

import asyncio
import json
from collections.abc import Awaitable, Callable
from contextlib import suppress
from importlib.resources import files
from typing import Any
from urllib.parse import urlsplit

from aiogram.types import BufferedInputFile
from aiohttp import web

from bot.inbox import Inbox
from bot.local.session import Json, LocalSession
from dialogs.home.menu import listed_commands
from dialogs.kit.profile import language_of_client
from dialogs.kit.services import Services
from media.writing.prose import plain

_PAGE_FILES = {"": "text/html", "chat.js": "text/javascript", "chat.css": "text/css"}
_TELEGRAM_DOWNLOAD_LIMIT = 20 * 2**20
_LONGEST_MESSAGE = 4096


def local_application(services: Services, inbox: Inbox) -> web.Application:
    session = services.bot.session
    assert isinstance(session, LocalSession)
    routes = _Routes(session, inbox)
    application = web.Application(middlewares=[_own_page_only], client_max_size=_TELEGRAM_DOWNLOAD_LIMIT)
    application.add_routes(
        [
            *(web.get(f"/{name}", _page_file) for name in _PAGE_FILES),
            web.get("/commands", _commands),
            web.get("/files/{file}", routes.file),
            web.get(r"/users/{user:\d{1,9}}/events", routes.events),
            web.post(r"/users/{user:\d{1,9}}/{deed:text|edit|tap|file}", routes.act),
        ]
    )
    return application


@web.middleware
async def _own_page_only(
    request: web.Request, handler: Callable[[web.Request], Awaitable[web.StreamResponse]]
) -> web.StreamResponse:
    """Other sites open in the same browser must not be able to read the chats or write to them."""
    origin = request.headers.get("Origin")
    on_loopback = urlsplit(f"//{request.host}").hostname in ("127.0.0.1", "localhost")
    if not on_loopback or (origin and urlsplit(origin).netloc != request.host):
        raise web.HTTPForbidden
    return await handler(request)


async def _page_file(request: web.Request) -> web.Response:
    name = request.path.lstrip("/")
    return web.Response(
        text=files("bot.local").joinpath(name or "chat.html").read_text("utf-8"),
        content_type=_PAGE_FILES[name],
        headers={"Content-Security-Policy": "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'"},
    )


async def _commands(request: web.Request) -> web.Response:
    language = language_of_client(request.query.get("language"))
    return web.json_response([[each.name, plain(each.description, language)] for each in listed_commands()])


class _Routes:
    def __init__(self, session: LocalSession, inbox: Inbox) -> None:
        self._session = session
        self._inbox = inbox

    async def file(self, request: web.Request) -> web.Response:
        content = await self._session.file(request.match_info["file"])
        if content is None:
            raise web.HTTPNotFound
        kind = "image/png" if content.startswith(b"\x89PNG") else "application/octet-stream"
        return web.Response(body=content, content_type=kind, headers={"X-Content-Type-Options": "nosniff"})

    async def events(self, request: web.Request) -> web.StreamResponse:
        user = int(request.match_info["user"])
        response = web.StreamResponse(headers={"Content-Type": "text/event-stream", "Cache-Control": "no-store"})
        await response.prepare(request)
        queue: asyncio.Queue[Json] = asyncio.Queue()
        self._session.watchers[user].add(queue)
        try:
            event: Json = {"reset": True, "messages": await self._session.messages(user)}
            with suppress(ConnectionError):
                while True:
                    await response.write(f"data: {json.dumps(event)}\n\n".encode())
                    event = await queue.get()
        finally:
            self._session.watchers[user].discard(queue)
        return response

    async def act(self, request: web.Request) -> web.Response:
        user, form = int(request.match_info["user"]), await request.post()
        sender = {
            "id": user,
            "is_bot": False,
            "first_name": str(form.get("name", "")) or str(user),
            "language_code": str(form.get("language", "ru")),
        }
        number = await self._session.next_number()
        event = await self._event(request.match_info["deed"], sender, number, dict(form))
        await self._inbox.accept({"update_id": number, **event})
        return web.Response(status=204)

    async def _event(self, deed: str, sender: Json, number: int, form: dict[str, Any]) -> Json:
        session, user, text = self._session, sender["id"], str(form.get("text", "")).strip()[:_LONGEST_MESSAGE]
        if deed == "text" and text:
            return {"message": await session.post(user, {"from": sender, "text": text})}
        if deed == "file" and isinstance(upload := form.get("file"), web.FileField):
            document = await session.attachment(BufferedInputFile(upload.file.read(), upload.filename))
            return {"message": await session.post(user, {"from": sender, "document": document})}
        reference = str(form.get("message", ""))
        message = await session.message(user, int(reference)) if reference.isdecimal() else None
        if deed == "tap" and message:
            tap = {"id": f"{user}-{number}", "from": sender, "chat_instance": "local", "message": message}
            return {"callback_query": {**tap, "data": str(form.get("data", ""))}}
        if deed == "edit" and text and message and message["from"]["id"] == user:
            return {"edited_message": await session.edit(user, message["message_id"], {"text": text})}
        raise web.HTTPBadRequest
