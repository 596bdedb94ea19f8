"""The Bot API as far as the bot uses it, with the chats kept in Redis so that they outlast a restart."""

import asyncio
import base64
import hashlib
import json
import time
from collections import defaultdict
from collections.abc import AsyncGenerator
from datetime import timedelta
from typing import Any, cast

from aiogram import Bot, methods
from aiogram.client.session.base import BaseSession
from aiogram.exceptions import TelegramBadRequest
from aiogram.methods.base import TelegramType
from aiogram.types import BufferedInputFile
from redis.asyncio import Redis

from bot.telegram import make_bot
from dialogs.kit.services import key_prefix

_BOT = {"id": 1, "is_bot": True, "first_name": "Epura", "username": "epura_local_bot"}
_PREFIX = f"{key_prefix(1)}:local"
_KEPT_MESSAGES = 150
_KEPT_FOR = timedelta(days=30)
Json = dict[str, Any]


class _Missing(Exception):
    pass


class LocalSession(BaseSession):
    def __init__(self, redis: Redis) -> None:
        super().__init__()
        self._redis: Any = redis
        self.watchers: dict[int, set[asyncio.Queue[Json]]] = defaultdict(set)

    async def close(self) -> None:
        """The Redis connection is not ours to close."""

    async def make_request(
        self,
        bot: Bot,
        method: methods.TelegramMethod[TelegramType],
        timeout: int | None = None,  # noqa: ASYNC109
    ) -> TelegramType:
        try:
            result = await self._perform(method)
        except _Missing as error:
            raise TelegramBadRequest(method, f"Bad Request: {error}") from None
        response = self.check_response(bot, method, 200, json.dumps({"ok": True, "result": result}))
        return cast(TelegramType, response.result)

    async def stream_content(self, url: str, *_args: Any, **_kwargs: Any) -> AsyncGenerator[bytes, None]:
        yield await self.file(url.rpartition("/")[2]) or b""

    async def _perform(self, method: Any) -> Any:
        match method:
            case methods.GetMe():
                return _BOT
            case methods.GetFile(file_id=file_id):
                return {"file_id": file_id, "file_unique_id": file_id, "file_path": file_id}
            case methods.AnswerCallbackQuery(callback_query_id=tap, text=text):
                self._announce(int(tap.partition("-")[0]), {"answered": text or ""})
            case methods.SendChatAction(chat_id=chat):
                self._announce(int(chat), {"busy": True})
            case methods.DeleteMessages(chat_id=chat, message_ids=numbers):
                await self._delete(int(chat), numbers)
            case methods.SendMediaGroup(chat_id=chat, media=album):
                group = str(await self.next_number())
                return [
                    await self.post(int(chat), {"photo": await self._photo(each.media), "media_group_id": group})
                    for each in album
                ]
            case methods.SendMessage() | methods.SendPhoto() | methods.SendDocument():
                return await self.post(int(method.chat_id), await self._content(method))
            case _ if method.__api_method__.startswith("editMessage"):
                return await self.edit(int(method.chat_id), method.message_id, await self._content(method))
            case _:
                raise NotImplementedError(method.__api_method__)
        return True

    async def _content(self, method: Any) -> Json:
        content = {name: text for name in ("text", "caption") if (text := getattr(method, name, None))}
        content["reply_markup"] = method.reply_markup and method.reply_markup.model_dump(exclude_none=True)
        if media := getattr(method, "media", None):
            content |= {"photo": await self._photo(media.media), "caption": media.caption}
        if photo := getattr(method, "photo", None):
            content["photo"] = await self._photo(photo)
        if document := getattr(method, "document", None):
            content["document"] = await self.attachment(document)
        return content

    async def _photo(self, file: Any) -> list[Json]:
        return [await self.attachment(file) | {"width": 0, "height": 0}]

    async def attachment(self, file: BufferedInputFile | str) -> Json:
        if isinstance(file, str):
            if not await self._redis.expire(f"{_PREFIX}:file:{file.partition('-')[0]}", _KEPT_FOR):
                raise _Missing("wrong file identifier")
            return {
                "file_id": file,
                "file_unique_id": file,
                "file_name": bytes.fromhex(file.partition("-")[2]).decode(),
            }
        digest = hashlib.sha256(file.data).hexdigest()[:32]
        await self._redis.set(f"{_PREFIX}:file:{digest}", base64.b64encode(file.data), ex=_KEPT_FOR)
        return await self.attachment(f"{digest}-{(file.filename or '').encode().hex()}") | {"file_size": len(file.data)}

    async def file(self, file_id: str) -> bytes | None:
        stored = await self._redis.get(f"{_PREFIX}:file:{file_id.partition('-')[0]}")
        return None if stored is None else base64.b64decode(stored)

    async def next_number(self) -> int:
        return int(await self._redis.incr(f"{_PREFIX}:numbers"))

    async def messages(self, chat: int) -> list[Json]:
        stored = await self._redis.hvals(f"{_PREFIX}:chat:{chat}")
        return sorted(map(json.loads, stored), key=lambda message: message["message_id"])

    async def message(self, chat: int, number: int) -> Json | None:
        stored = await self._redis.hget(f"{_PREFIX}:chat:{chat}", number)
        return None if stored is None else dict(json.loads(stored))

    async def post(self, chat: int, content: Json) -> Json:
        numbers = sorted(map(int, await self._redis.hkeys(f"{_PREFIX}:chat:{chat}")))
        await self._delete(chat, numbers[:-_KEPT_MESSAGES])
        envelope = {"message_id": await self.next_number(), "date": int(time.time()), "from": _BOT}
        return await self._keep(chat, {**envelope, "chat": {"id": chat, "type": "private"}, **content})

    async def edit(self, chat: int, number: int, content: Json) -> Json:
        if (message := await self.message(chat, number)) is None:
            raise _Missing("message to edit not found")
        return await self._keep(chat, message | content | {"edit_date": int(time.time())})

    async def _keep(self, chat: int, message: Json) -> Json:
        await self._redis.hset(f"{_PREFIX}:chat:{chat}", message["message_id"], json.dumps(message))
        await self._redis.expire(f"{_PREFIX}:chat:{chat}", _KEPT_FOR)
        self._announce(chat, {"messages": [message]})
        return message

    async def _delete(self, chat: int, numbers: list[int]) -> None:
        if numbers:
            await self._redis.hdel(f"{_PREFIX}:chat:{chat}", *numbers)
            self._announce(chat, {"deleted": numbers})

    def _announce(self, chat: int, event: Json) -> None:
        for watcher in self.watchers[chat]:
            watcher.put_nowait(event)


def local_bot(redis: Redis) -> Bot:
    return make_bot("1:local", LocalSession(redis))
