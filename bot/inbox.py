"""Updates wait in Redis, a queue for each user, from before Telegram is told they arrived until they are handled.

An update leaves its queue in the same commit that stores its effects, so a crash neither loses an answer nor counts
it twice; at worst a reply is sent again. A lease lets one process at a time serve a user, in order.
"""

import asyncio
import json
import logging
import secrets
from contextlib import suppress
from typing import Any

from aiogram.exceptions import TelegramAPIError, TelegramForbiddenError
from aiogram.types import Update
from pydantic import ValidationError
from redis.exceptions import RedisError

from bot.dispatcher import Arrival, dispatcher
from bot.tasks import cancel
from bot.telegram import PASSING_FAULTS, UPDATE_KINDS
from dialogs.kit.profile import PROFILE, language_of_client
from dialogs.kit.services import Services
from dialogs.kit.store import Store
from media.writing.prose import plain
from solvers.core.phrase import Language, Phrase, _

log = logging.getLogger(__name__)
_LEASE_MS, _SWEEP_SECONDS = 5000, 1.0
_RATE_WINDOW_SECONDS = 20
_LONGEST_QUEUE = 100
# Telegram gives up on an update after a day. Its numbers may restart, so they are remembered one by one.
_REMEMBERED_SECONDS = 25 * 3600
_RETRIED_FOR_SECONDS = 3600

_ACCEPT = """
local seen, rate, queue, waiting = unpack(KEYS)
local user, entry, remembered, window, limit, longest = unpack(ARGV)
if not redis.call('SET', seen, 1, 'NX', 'EX', remembered) then return 'dropped' end
local count = redis.call('INCR', rate)
if count == 1 then redis.call('EXPIRE', rate, window) end
if count > tonumber(limit) or redis.call('LLEN', queue) >= tonumber(longest) then
    return redis.call('SET', rate .. ':told', 1, 'NX', 'EX', window) and 'flood' or 'dropped'
end
redis.call('RPUSH', queue, entry)
redis.call('SADD', waiting, user)
return 'queued'
"""
_NEXT = """
local lease, queue, waiting = unpack(KEYS)
local user, me, duration = unpack(ARGV)
local holder = redis.call('GET', lease)
if holder and holder ~= me then return nil end
local entry = redis.call('LINDEX', queue, 0)
if entry then
    redis.call('SET', lease, me, 'PX', duration)
else
    redis.call('DEL', lease)
    redis.call('SREM', waiting, user)
end
return entry
"""
_RENEW = """
for _, lease in ipairs(KEYS) do
    if redis.call('GET', lease) == ARGV[1] then redis.call('PEXPIRE', lease, ARGV[2]) end
end
"""

_FLOOD = _("Too many messages at once, so I skipped the last ones. Wait 20 seconds and go on.")
_NOT_STORED = _("My storage is not answering, so I could not take that. Try again in a minute.")
_DELAYED = _("My storage is not answering. I will reply once it is back; if I do not within a minute, try again.")
_FAILED = _("Something went wrong on my side. Your data are safe: try again, or go to /start.")
_UNREADABLE = _("I understand only plain text and buttons.")


class Inbox:
    def __init__(self, services: Services, rate_limit: int) -> None:
        self._services = services
        self._rate_limit = rate_limit
        self._me = secrets.token_hex(8)
        self._accept, self._next, self._renew = map(services.redis.register_script, (_ACCEPT, _NEXT, _RENEW))
        self._serving: dict[int, asyncio.Task[None]] = {}
        self._called_again: set[int] = set()
        self._notices: set[asyncio.Task[None]] = set()
        self._stopping = False

    async def accept(self, update: dict[str, Any]) -> None:
        """When this returns, the update is stored, or its sender is being told why not."""
        user = _sender(update).get("id")
        if not isinstance(user, int) or not isinstance(update.get("update_id"), int):
            return
        entry = json.dumps({"received": self._services.clock(), "update": update})
        keys = [self._key("seen", update["update_id"]), self._key("rate", user), *self._queue_keys(user)[1:]]
        try:
            verdict = await self._accept(
                keys, [user, entry, _REMEMBERED_SECONDS, _RATE_WINDOW_SECONDS, self._rate_limit, _LONGEST_QUEUE]
            )
        except RedisError as error:
            log.error("redis fault", extra={"fault": type(error).__name__})
            self._notify(update, _NOT_STORED)
            return
        if verdict == "queued":
            self._wake(user)
        elif verdict == "flood":
            self._notify(update, _FLOOD)

    async def sweep(self) -> None:
        """Keeps this process's leases, and takes up the queues that a restart or a dead replica left."""
        while True:
            with suppress(RedisError):
                await self._renew([self._key("lease", user) for user in self._serving], [self._me, _LEASE_MS])
                for user in map(int, await self._services.store().redis.smembers(self._key("waiting"))):
                    if user not in self._serving:
                        self._wake(user)
            await asyncio.sleep(_SWEEP_SECONDS)

    async def settled(self) -> None:
        while tasks := [*self._serving.values(), *self._notices]:
            await asyncio.wait(tasks)

    async def drain(self, seconds: float) -> None:
        """Finishes the work in hand. What is left after that long stays in Redis for the next start."""
        with suppress(TimeoutError):
            await asyncio.wait_for(self.settled(), seconds)
        self._stopping = True
        await cancel(*self._serving.values(), *self._notices)

    def _wake(self, user: int) -> None:
        if user in self._serving:
            self._called_again.add(user)
        elif not self._stopping:
            self._serving[user] = task = asyncio.create_task(self._serve(user))
            task.add_done_callback(lambda _task: self._served(user))

    def _served(self, user: int) -> None:
        del self._serving[user]
        if user in self._called_again:
            self._called_again.remove(user)
            self._wake(user)

    async def _serve(self, user: int) -> None:
        with suppress(RedisError):
            while entry := await self._next(self._queue_keys(user), [user, self._me, _LEASE_MS]):
                if not await self._handle(user, entry):
                    return

    async def _handle(self, user: int, entry: str) -> bool:
        """False if the update stays in its queue, to be tried again by the sweep."""
        received, raw = json.loads(entry).values()
        store, bot = self._removal(user, entry), self._services.bot
        try:
            update = Update.model_validate(raw, context={"bot": bot})
        except ValidationError:
            log.warning("update skipped: it fails validation", extra={"update": raw["update_id"]})
            await self._tell(raw, _UNREADABLE)
            await store.commit()
            return True
        try:
            arrival = Arrival(self._services, store, update.update_id, received)
            await dispatcher().feed_update(bot, update, arrival=arrival)
            await store.commit()
            return True
        except RedisError as error:
            log.error("redis fault", extra={"fault": type(error).__name__})
            await self._tell(raw, _DELAYED)
            raise
        except PASSING_FAULTS as error:
            if self._services.clock() - received < _RETRIED_FOR_SECONDS:
                await asyncio.sleep(getattr(error, "retry_after", 0))
                return False
        except TelegramForbiddenError:
            log.info("the user has blocked the bot", extra={"update": update.update_id})
        except Exception:
            log.exception("update failed", extra={"update": update.update_id})
            await self._tell(raw, _FAILED)
        await self._removal(user, entry).commit()
        return True

    def _removal(self, user: int, entry: str) -> Store:
        store = self._services.store()
        store.writes.lrem(self._key("queue", user), 1, entry)
        return store

    def _notify(self, update: dict[str, Any], notice: Phrase) -> None:
        self._notices.add(task := asyncio.create_task(self._tell(update, notice)))
        task.add_done_callback(self._notices.discard)

    async def _tell(self, update: dict[str, Any], notice: Phrase) -> None:
        bot, sender = self._services.bot, _sender(update)
        chat = (update.get("message") or update.get("edited_message") or {}).get("chat")
        if isinstance(chat, dict) and chat.get("type") != "private":
            return
        with suppress(TelegramAPIError, ValidationError):
            await bot.send_message(sender["id"], plain(notice, await self._language(sender)))
            if tap := update.get("callback_query"):
                await bot.answer_callback_query(tap.get("id"))

    async def _language(self, sender: dict[str, Any]) -> Language:
        with suppress(RedisError, ValidationError):
            if profile := await self._services.store().of(PROFILE, sender["id"]).get("settings"):
                return profile.language
        return language_of_client(str(sender.get("language_code") or ""))

    def _key(self, *parts: object) -> str:
        return ":".join(map(str, (self._services.prefix, "inbox", *parts)))

    def _queue_keys(self, user: int) -> list[str]:
        return [self._key("lease", user), self._key("queue", user), self._key("waiting")]


def _sender(update: dict[str, Any]) -> dict[str, Any]:
    event: dict[str, Any] = next((update[kind] for kind in UPDATE_KINDS if isinstance(update.get(kind), dict)), {})
    sender = event.get("from")
    # Chatter in a group is none of our business, and must not use up its author's rate limit.
    in_group = isinstance(event.get("chat"), dict) and event["chat"].get("type") != "private"
    if in_group and not str(event.get("text")).startswith("/"):
        return {}
    return sender if isinstance(sender, dict) else {}
