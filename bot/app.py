"""`epura run` and `epura worker`: the parts are put together, and taken apart in order when told to stop."""

import asyncio
import gc
import logging
import signal
from collections.abc import Coroutine
from contextlib import AsyncExitStack, suppress
from typing import Any

from aiogram.exceptions import TelegramAPIError
from aiohttp import web

from bot import database, telegram
from bot.inbox import Inbox
from bot.jobs import Jobs
from bot.local.server import local_application
from bot.local.session import local_bot
from bot.polling import poll
from bot.settings import Settings, StartupError
from bot.tasks import cancel
from bot.web import health_route, serving, webhook_route
from dialogs.course import packs
from dialogs.course.tables import BrokenPack
from dialogs.kit import hooks
from dialogs.kit.services import Services
from media.pool import Pool, release_memory

log = logging.getLogger(__name__)
# Hosts commonly allow 30 seconds between SIGTERM and SIGKILL.
_DRAIN_SECONDS = 20
_HOW_TO_GO_LIVE = """\
To run it in Telegram instead: send /newbot to @BotFather, put the line BOT_TOKEN=<the token> into .env,
and start again. Ctrl+C stops it."""


class Process(AsyncExitStack):
    """What has been started, to be stopped in reverse order."""

    def __init__(self) -> None:
        super().__init__()
        self._stop = asyncio.get_running_loop().create_future()
        for number in (signal.SIGINT, signal.SIGTERM):
            with suppress(NotImplementedError):  # Windows
                asyncio.get_running_loop().add_signal_handler(number, self._end)

    def spawn(self, work: Coroutine[Any, Any, None]) -> None:
        """Runs work in the background. Its failure ends the process."""
        task = asyncio.create_task(work)
        task.add_done_callback(self._end_if_failed)
        self.push_async_callback(cancel, task)

    async def until_stopped(self) -> None:
        await self._stop

    def _end_if_failed(self, task: asyncio.Task[None]) -> None:
        if not task.cancelled() and task.exception():
            self._end(task.exception())

    def _end(self, error: BaseException | None = None) -> None:
        if not self._stop.done():
            self._stop.set_exception(error) if error else self._stop.set_result(None)


async def _start_services(process: Process, settings: Settings, redis_url: str) -> Services:
    try:
        packs.add_folder(settings.data_dir / "courses")
    except BrokenPack as error:
        raise StartupError(f"a course pack is broken: {error}") from None
    redis = await process.enter_async_context(database.connect(redis_url))
    bot = telegram.telegram_bot(settings) if settings.bot_token else local_bot(redis)
    process.push_async_callback(bot.session.close)
    await telegram.introduce(bot, settings)
    pool = Pool(settings.render_workers, settings.render_timeout)
    process.callback(pool.close)
    return Services(bot, redis, pool.render)


async def run(settings: Settings) -> None:
    async with Process() as process:
        redis_url = await process.enter_async_context(database.redis_url(settings))
        services = await _start_services(process, settings, redis_url)
        await hooks.warm_up.all()
        gc.collect()
        # What is loaded by now stays for good, and need not be walked by every collection.
        gc.freeze()
        inbox = Inbox(services, settings.rate_limit)
        process.spawn(inbox.sweep())
        process.spawn(_keep_memory_low())
        process.spawn(Jobs(services).serve(redis_url))
        process.push_async_callback(inbox.drain, _DRAIN_SECONDS)
        if settings.bot_token:
            await _join_telegram(process, settings, services, inbox)
        else:
            application = local_application(services, inbox)
            application.add_routes([health_route(services)])
            port = await process.enter_async_context(serving(application, "127.0.0.1", settings.port))
            print(f"Epura's local chat is at http://127.0.0.1:{port}/\n{_HOW_TO_GO_LIVE}", flush=True)
        await process.until_stopped()
        log.info("stopping")


async def _keep_memory_low() -> None:
    while True:
        release_memory()
        await asyncio.sleep(10)


async def work(settings: Settings) -> None:
    async with Process() as process:
        if settings.bot_token:
            redis_url = await process.enter_async_context(database.redis_url(settings))
            process.spawn(Jobs(await _start_services(process, settings, redis_url)).serve(redis_url))
            print("Epura's worker is running", flush=True)
        else:
            # Exiting would make a Procfile runner stop the local chat too.
            print("Epura's worker has nothing to do: the local chat runs its own jobs", flush=True)
        await process.until_stopped()


async def _join_telegram(process: Process, settings: Settings, services: Services, inbox: Inbox) -> None:
    bot, application = services.bot, web.Application()
    application.add_routes([health_route(services)])
    if settings.webhook_url:
        application.add_routes([webhook_route(settings, inbox)])
    # A host that sets PORT expects something to answer there, even from a bot that polls.
    if settings.webhook_url or "port" in settings.model_fields_set:
        await process.enter_async_context(serving(application, settings.listen_host, settings.port))
        if not settings.redis_url:
            log.warning(
                "ALL DATA ARE ON THIS DISK. If the host discards its disk at a restart, as Procfile hosts do, "
                "every group and all progress will be lost. Set REDIS_URL.",
                extra={"data_dir": settings.data_dir},
            )
    if settings.webhook_url and settings.webhook_secret:
        secret = settings.webhook_secret.get_secret_value()
        try:
            await bot.set_webhook(settings.webhook_url, secret_token=secret, allowed_updates=telegram.UPDATE_KINDS)
        except TelegramAPIError as error:
            raise StartupError(f"Telegram does not accept WEBHOOK_URL: {error.message}") from None
    else:
        process.spawn(poll(bot, inbox))
    process.spawn(telegram.publish_menu(bot))
    print(f"Epura is running as https://t.me/{(await bot.me()).username}", flush=True)
