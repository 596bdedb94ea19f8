"""A strict stand-in for the Bot API on loopback. What Telegram would refuse is refused, and noted in `violations`."""

import asyncio
import io
import itertools
import json
import re
import time
from collections import defaultdict
from dataclasses import dataclass, field
from html import unescape

from aiohttp import web
from PIL import Image

TOKEN = "4242:stand-in_TOKEN"
BOT = {"id": 4242, "is_bot": True, "first_name": "Epura", "username": "epura_test_bot"}
_TAG = re.compile(r"<(/?)(b|i|u|s|code|pre|a|blockquote|tg-spoiler)(?: href=\"[^\"<>]*\")?>")
_COMMON = {"chat_id", "reply_markup", "parse_mode", "link_preview_options", "reply_parameters"}
_FIELDS = {
    "sendMessage": _COMMON | {"text"},
    "sendPhoto": _COMMON | {"photo", "caption"},
    "sendDocument": _COMMON | {"document", "caption"},
    "sendMediaGroup": {"chat_id", "media"},
    "editMessageText": _COMMON | {"message_id", "text"},
    "editMessageCaption": _COMMON | {"message_id", "caption"},
    "editMessageMedia": {"chat_id", "message_id", "media", "reply_markup"},
    "editMessageReplyMarkup": {"chat_id", "message_id", "reply_markup"},
}


class ApiError(Exception):
    """A refusal that a correct bot meets too."""

    def __init__(self, description, code=400, **parameters):
        self.body = {"ok": False, "error_code": code, "description": description, "parameters": parameters}


class Violation(ApiError):
    """A refusal that only a faulty bot meets."""


def require(condition, description):
    if not condition:
        raise Violation(f"Bad Request: {description}")


def visible_text(html, limit):
    opened = []
    for closing, tag in _TAG.findall(html):
        require(not closing or (opened and opened.pop() == tag), "can't parse entities: unmatched end tag")
        opened += [] if closing else [tag]
    bare = _TAG.sub("", html)
    require(not opened and not re.search(r"[<>]|&(?!(lt|gt|amp|quot|#\d+);)", bare), f"can't parse entities: {html}")
    text = unescape(bare)
    require(text.strip(), "message text is empty")
    require(len(text.encode("utf-16-le")) // 2 <= limit, "message is too long")
    return text


@dataclass
class Fault:
    """Met by the next `times` calls that match. With no error, they get no answer at all."""

    error: ApiError | None
    method: str = "send.*|edit.*"
    chat: int | None = None
    times: float = 1


@dataclass
class StandIn:
    chats: dict = field(default_factory=lambda: defaultdict(dict))
    files: dict = field(default_factory=dict)
    calls: list = field(default_factory=list)
    violations: list = field(default_factory=list)
    faults: list = field(default_factory=list)
    taps: dict = field(default_factory=dict)
    """Each tap's answer; None while its spinner runs."""
    blocked: set = field(default_factory=set)
    updates: list = field(default_factory=list)
    webhook: dict | None = None
    url: str = ""

    def __post_init__(self):
        self.numbers = itertools.count(10**6)
        # They seed the bot's random choices, so they must not depend on the tests that ran before.
        self.user_ids = itertools.count(1000)
        self.changed = asyncio.Condition()

    async def __aenter__(self):
        application = web.Application(client_max_size=60 * 2**20)
        application.router.add_post("/bot{token}/{method}", self._handle)
        application.router.add_get("/file/bot{token}/{file}", self._download)
        self._runner = web.AppRunner(application, access_log=None, shutdown_timeout=0.1, handler_cancellation=True)
        await self._runner.setup()
        await web.TCPSite(self._runner, "127.0.0.1", 0).start()
        self.url = f"http://127.0.0.1:{self._runner.addresses[0][1]}"
        return self

    async def __aexit__(self, *_error):
        await self._runner.cleanup()

    async def push(self, update):
        """Queues an update for getUpdates."""
        self.updates.append(update)
        await self._notify()

    async def until(self, condition, seconds=60):
        async with asyncio.timeout(seconds), self.changed:
            return await self.changed.wait_for(condition)

    def post(self, chat, content, sender=BOT):
        number, kind = next(self.numbers), "private" if chat > 0 else "supergroup"
        message = {"message_id": number, "date": int(time.time()), "chat": {"id": chat, "type": kind}, "from": sender}
        self.chats[chat][number] = message | content
        return self.chats[chat][number]

    def attach(self, content, name=""):
        file_id = f"file{next(self.numbers)}"
        self.files[file_id] = {"file_id": file_id, "file_unique_id": file_id, "file_name": name, "content": content}
        return self._described(file_id)

    def _described(self, file_id):
        stored = self.files[file_id]
        return {name: stored[name] for name in stored if name != "content"} | {"file_size": len(stored["content"])}

    async def _notify(self):
        async with self.changed:
            self.changed.notify_all()

    async def _download(self, request):
        return web.Response(body=self.files[request.match_info["file"]]["content"])

    async def _handle(self, request):
        method, form = request.match_info["method"], dict(await request.post())
        try:
            if request.match_info["token"] != TOKEN:
                raise ApiError("Unauthorized", 401)
            await self._meet_faults(method, form)
            uploads = {name for name, value in form.items() if isinstance(value, web.FileField)}
            unknown = form.keys() - uploads - _FIELDS.get(method, form.keys())
            require(not unknown and hasattr(self, method), f"unknown method or field: {method} {unknown}")
            result = getattr(self, method)(form)
            body = {"ok": True, "result": await result if asyncio.iscoroutine(result) else result}
            self.calls.append((method, {name: form[name] for name in form.keys() - uploads}, time.perf_counter()))
        except ApiError as error:
            self.violations += [f"{method}: {error.body['description']}"] if isinstance(error, Violation) else []
            body = error.body
        await self._notify()
        return web.json_response(body, status=body.get("error_code", 200))

    async def _meet_faults(self, method, form):
        chat = int(form.get("chat_id", 0))
        for fault in self.faults:
            if fault.times > 0 and re.fullmatch(fault.method, method) and fault.chat in (None, chat):
                fault.times -= 1
                raise fault.error or await asyncio.Future()
        if chat in self.blocked:
            raise ApiError("Forbidden: bot was blocked by the user", 403)

    def _file(self, reference, form, photo):
        if reference.startswith("attach://"):
            upload = form[reference.removeprefix("attach://")]
            content = upload.file.read()
            require(0 < len(content) <= (10 if photo else 50) * 2**20, "file is empty or too big")
            reference = self.attach(content, upload.filename)["file_id"]
        if reference not in self.files:
            raise ApiError("Bad Request: wrong file identifier/HTTP URL specified")
        if not photo:
            return self._described(reference)
        width, height = Image.open(io.BytesIO(self.files[reference]["content"])).size
        require(width + height <= 10_000 and max(width / height, height / width) <= 20, "PHOTO_INVALID_DIMENSIONS")
        return [self._described(reference) | {"width": width, "height": height}]

    def _content(self, form, written=None):
        written, content = written or form, {"reply_markup": self._keyboard(form)}
        for name, limit in (("text", 4096), ("caption", 1024)):
            if name in written:
                require(written.get("parse_mode") == "HTML", "the bot writes HTML only")
                content[name] = visible_text(written[name], limit)
        return content

    def _keyboard(self, form):
        markup = json.loads(form.get("reply_markup", "null"))
        rows = markup["inline_keyboard"] if markup else []
        require(all(0 < len(row) <= 8 for row in rows) and sum(map(len, rows)) <= 100, "too many buttons")
        for button in itertools.chain(*rows):
            require(button["text"].strip() and len(button.keys() & {"url", "callback_data"}) == 1, "invalid button")
            require(0 < len(button.get("callback_data", "x").encode()) <= 64, "BUTTON_DATA_INVALID")
            if "?start=" in button.get("url", ""):
                require(re.fullmatch(r"[\w-]{1,64}", button["url"].partition("?start=")[2], re.ASCII), "bad deep link")
        return markup

    def _edit(self, form, content, needs=None):
        message = self.chats[int(form["chat_id"])].get(int(form["message_id"]))
        if message is None:
            raise ApiError("Bad Request: message to edit not found")
        require(message["from"]["is_bot"], "message can't be edited")
        require(needs is None or needs & message.keys(), "there is no such part in the message to edit")
        if message | content == message:
            raise ApiError("Bad Request: message is not modified")
        message |= content | {"edit_date": int(time.time())}
        return message

    def getMe(self, _form):
        return BOT

    async def getUpdates(self, form):
        if self.webhook:
            raise ApiError("Conflict: can't use getUpdates method while webhook is active", 409)
        self.updates[:] = [update for update in self.updates if update["update_id"] >= int(form.get("offset", 0))]
        try:
            return (await self.until(lambda: self.updates, float(form.get("timeout", 0))))[:100]
        except TimeoutError:
            return []

    def setWebhook(self, form):
        require(re.fullmatch(r"[\w-]{1,256}", form.get("secret_token", "")), "secret token is missing or invalid")
        self.webhook = form
        return True

    def deleteWebhook(self, _form):
        self.webhook = None
        return True

    def setMyCommands(self, form):
        commands = json.loads(form["commands"])
        require(len(commands) <= 100, "too many commands")
        for each in commands:
            require(re.fullmatch("[a-z0-9_]{1,32}", each["command"]) and 0 < len(each["description"]) <= 256, each)
        return True

    def setMyDescription(self, form):
        require(len(form["description"]) <= 512, "description is too long")
        return True

    def setMyShortDescription(self, form):
        require(len(form["short_description"]) <= 120, "short description is too long")
        return True

    def sendMessage(self, form):
        return self.post(int(form["chat_id"]), self._content(form))

    def sendPhoto(self, form):
        return self.post(int(form["chat_id"]), self._content(form) | {"photo": self._file(form["photo"], form, True)})

    def sendDocument(self, form):
        document = self._file(form["document"], form, False)
        return self.post(int(form["chat_id"]), self._content(form) | {"document": document})

    def sendMediaGroup(self, form):
        album, group = json.loads(form["media"]), str(next(self.numbers))
        require(2 <= len(album) <= 10, "an album has 2 to 10 items")
        photos = [self._file(each["media"], form, True) for each in album]
        return [self.post(int(form["chat_id"]), {"photo": photo, "media_group_id": group}) for photo in photos]

    def sendChatAction(self, form):
        require(form["action"] in ("typing", "upload_photo", "upload_document"), "wrong action")
        return True

    def editMessageText(self, form):
        return self._edit(form, self._content(form), {"text"})

    def editMessageCaption(self, form):
        return self._edit(form, self._content(form), {"photo", "document"})

    def editMessageMedia(self, form):
        media = json.loads(form["media"])
        content = self._content(form, media) | {"photo": self._file(media["media"], form, True)}
        return self._edit(form, content, {"photo"})

    def editMessageReplyMarkup(self, form):
        return self._edit(form, self._content(form))

    def deleteMessages(self, form):
        for number in json.loads(form["message_ids"]):
            self.chats[int(form["chat_id"])].pop(number, None)
        return True

    def answerCallbackQuery(self, form):
        if self.taps.get(form["callback_query_id"], "") is not None:
            raise ApiError("Bad Request: query is too old and response timeout expired or query ID is invalid")
        require(len(form.get("text", "")) <= 200, "MESSAGE_TOO_LONG")
        self.taps[form["callback_query_id"]] = form.get("text", "")
        return True

    def getFile(self, form):
        if len(self.files[form["file_id"]]["content"]) > 20 * 2**20:
            raise ApiError("Bad Request: file is too big")
        return self._described(form["file_id"]) | {"file_path": form["file_id"]}
