"""Real processes on loopback: the bot, and a Redis server apart from it."""

import asyncio
import os
import shutil
import signal
import socket
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import psutil
import pytest
from redis.asyncio import Redis
from redis.exceptions import RedisError

from bot.settings import Settings
from tests.conversation import User
from tests.telegram import BOT, TOKEN

ROOT = Path(__file__).parent.parent
EPURA = (sys.executable, "-m", "bot")
PREFIX = f"epura:{BOT['id']}"


def need(tool, name):
    """Skips a test whose tool is not on this machine, except in CI, which installs them all."""
    if not tool:
        (pytest.fail if os.environ.get("EPURA_REQUIRE_TOOLS") else pytest.skip)(f"{name} is not installed")
    return tool


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


async def eventually(probe, seconds=90):
    async with asyncio.timeout(seconds):
        while True:
            result = probe()
            if result := await result if asyncio.iscoroutine(result) else result:
                return result
            await asyncio.sleep(0.01)


class Process:
    """Runs in an empty folder, with none of this machine's settings."""

    def __init__(self, folder, *command, **settings):
        self.folder, self.command = Path(folder), command or (*EPURA, "run")
        own = {name.upper() for name in Settings.model_fields}
        self.environment = {name: value for name, value in os.environ.items() if name not in own}
        self.environment |= {"PYTHONPATH": str(ROOT), "LISTEN_HOST": "127.0.0.1", "RATE_LIMIT": "100000"}
        self.environment |= {name: str(value) for name, value in settings.items()}
        self._log = Path(tempfile.mkstemp(".log", dir=folder)[1])
        self._family = set()

    @property
    def output(self):
        return self._log.read_text()

    async def launch(self):
        with self._log.open("ab") as log:
            self._start = log.tell()
            self.process = await asyncio.create_subprocess_exec(
                *self.command, env=self.environment, cwd=self.folder, stdout=log, stderr=log, start_new_session=True
            )
        return self

    async def start(self, ready="Epura"):
        await self.launch()
        await eventually(lambda: ready in self._log.read_bytes()[self._start :].decode() or not self.running)
        assert self.running, self.output
        return self

    async def finish(self):
        """Runs a command to its end and returns its exit status."""
        await self.launch()
        return await asyncio.wait_for(self.process.wait(), 600)

    @property
    def running(self):
        return self.process.returncode is None

    def children(self):
        with suppress(psutil.NoSuchProcess):
            self._family |= set(psutil.Process(self.process.pid).children(recursive=True))
        return [each for each in self._family if _alive(each)]

    async def stop(self, how=signal.SIGTERM):
        self.children()
        self.process.send_signal(how)
        return await asyncio.wait_for(self.process.wait(), 60)

    async def __aenter__(self):
        return await self.start()

    async def __aexit__(self, *_error):
        if self.running:
            await self.stop()
        for child in self.children():
            with suppress(psutil.NoSuchProcess):
                child.kill()


def _alive(process):
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def polling_bot(folder, telegram, *command, **settings):
    return Process(folder, *command, **{"BOT_TOKEN": TOKEN, "TELEGRAM_API_URL": telegram.url, **settings})


class RedisServer(Process):
    def __init__(self, folder, *options):
        self.port = free_port()
        self.url = f"redis://127.0.0.1:{self.port}"
        binary = need(shutil.which("redis-server"), "redis-server")
        super().__init__(
            folder, binary, "--bind", "127.0.0.1", "--port", str(self.port), "--appendonly", "yes", *options
        )

    async def start(self):
        return await super().start("Ready to accept connections")


def user_of(telegram, redis_url, push=None, language="ru"):
    """A user whose deeds are over when the running bot has taken them out of its inbox."""

    async def deliver(*updates):
        for update in updates:
            await (push or telegram.push)(update)
        await handled(redis_url, user.id, updates[-1])

    user = User(telegram, deliver, language)
    return user


async def handled(redis_url, user_id, update):
    async with Redis.from_url(redis_url) as redis:

        async def done():
            with suppress(RedisError):
                seen = await redis.exists(f"{PREFIX}:inbox:seen:{update['update_id']}")
                return seen and not await redis.exists(f"{PREFIX}:inbox:queue:{user_id}")

        await eventually(done)
