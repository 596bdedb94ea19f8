"""Background jobs, handed to workers by taskiq over a Redis stream.

A job stays in the schedule until it has run to its end, and is handed out again if nobody is running it. So the
schedule alone says what is left to do, whatever becomes of the stream or of a worker.
"""

import asyncio
import hashlib
import json
import logging
from contextlib import suppress

from redis.exceptions import RedisError
from taskiq.exceptions import SendTaskError
from taskiq.receiver import Receiver
from taskiq_redis import RedisStreamBroker

from bot.tasks import cancel
from bot.telegram import PASSING_FAULTS
from dialogs.kit.background import BACKGROUND, schedule_key
from dialogs.kit.services import Services

log = logging.getLogger(__name__)
_LEASE_SECONDS = 6
_TICK_SECONDS = 0.5
_AT_ONCE = 4


class Jobs:
    def __init__(self, services: Services) -> None:
        self._services = services
        self._store = services.store()
        self._schedule = schedule_key(self._store)
        self._running: set[asyncio.Task[None]] = set()

    async def serve(self, redis_url: str) -> None:
        """Hands out the jobs that are due and runs its share of them, until cancelled."""
        stream = self._store.key("jobs", "stream")
        broker = RedisStreamBroker(
            redis_url, stream, consumer_id="0", maxlen=1000, xread_count=1, unacknowledged_lock_timeout=_LEASE_SECONDS
        )

        @broker.task("run")
        async def run_job(job: str) -> None:
            self._running.add(task := asyncio.create_task(self.run(job)))
            task.add_done_callback(self._running.discard)
            with suppress(RedisError):
                await task

        receiving = asyncio.create_task(self._receive(broker))
        try:
            while True:
                with suppress(RedisError, SendTaskError):
                    for job in await self.due():
                        if await self._store.redis.set(self._key("offered", job), 1, nx=True, ex=_LEASE_SECONDS):
                            await run_job.kiq(job)
                await asyncio.sleep(_TICK_SECONDS)
        finally:
            await cancel(receiving, *self._running)
            await broker.shutdown()

    async def due(self) -> list[str]:
        return list(await self._store.redis.zrangebyscore(self._schedule, "-inf", self._services.clock(), 0, 200))

    async def run(self, job: str) -> None:
        redis, lease = self._store.redis, self._key("running", job)
        if not await redis.set(lease, 1, nx=True, ex=_LEASE_SECONDS):
            return
        renewing = asyncio.create_task(self._renew(lease))
        try:
            due = await redis.zscore(self._schedule, job)
            # A job that scheduled itself again has another time by now, and stays.
            done = due is not None and due <= self._services.clock() and await self._perform(job)
            if done and await redis.zscore(self._schedule, job) == due:
                await redis.zrem(self._schedule, job)
            if done:
                await redis.delete(self._key("offered", job))
        finally:
            await cancel(renewing)
            await redis.delete(lease)

    async def _perform(self, job: str) -> bool:
        name, args, kwargs = json.loads(job)
        try:
            await BACKGROUND[name].run(self._services, *args, **kwargs)
        except (RedisError, *PASSING_FAULTS) as error:
            log.warning("job postponed", extra={"job": name, "fault": type(error).__name__})
            return False
        except Exception:
            log.exception("job failed", extra={"job": name})
        return True

    async def _receive(self, broker: RedisStreamBroker) -> None:
        while True:
            try:
                await Receiver(broker, max_async_tasks=_AT_ONCE).listen(asyncio.Event())
            except Exception as error:
                log.warning("the job stream is not available", extra={"fault": type(error).__name__})
            await asyncio.sleep(1)

    async def _renew(self, lease: str) -> None:
        while True:
            await asyncio.sleep(_LEASE_SECONDS / 3)
            with suppress(RedisError):
                await self._store.redis.expire(lease, _LEASE_SECONDS)

    def _key(self, kind: str, job: str) -> str:
        return self._store.key("jobs", kind, hashlib.sha256(job.encode()).hexdigest()[:20])
