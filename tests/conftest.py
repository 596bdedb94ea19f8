import logging
from dataclasses import dataclass

import pytest

from tests.conversation import Clock, Failures, QuickRenderer, User
from tests.telegram import TOKEN, StandIn

pytest.register_assert_rewrite("tests.calculator", "tests.media.legibility")


@pytest.fixture(scope="session")
async def redis_url(tmp_path_factory):
    from bot.embedded import embedded_server

    async with embedded_server(tmp_path_factory.mktemp("data")) as url:
        yield url


@dataclass
class World:
    """The bot in this process, with an empty database and a Telegram of its own."""

    telegram: StandIn
    services: object
    inbox: object
    failures: Failures

    def user(self, language="ru", name="Student"):
        return User(self.telegram, self.deliver, language, name)

    async def deliver(self, *updates):
        for update in updates:
            await self.inbox.accept(update)
        await self.inbox.settled()
        self.failures.raise_first()
        # A person takes a moment between deeds; a quicker repeat would count as a double tap.
        self.wait(1)

    async def run_jobs(self):
        """Runs the background jobs that are due, as a worker would."""
        from bot.jobs import Jobs

        jobs = Jobs(self.services)
        for _ in range(200):
            for job in (due := await jobs.due()):
                await jobs.run(job)
            if not due:
                break
        self.failures.raise_first()

    def wait(self, seconds):
        self.services.clock.ahead += seconds


@pytest.fixture
async def world(redis_url):
    # Imported here, so that the solvers' tests do not wait for aiogram.
    from bot import database, telegram
    from bot.inbox import Inbox
    from bot.settings import Settings
    from dialogs.kit.services import Services

    failures = Failures()
    logging.getLogger().addHandler(failures)
    async with StandIn() as stand_in, database.connect(redis_url) as redis:
        await redis.flushall()
        settings = Settings(_env_file=None, bot_token=TOKEN, telegram_api_url=stand_in.url, telegram_proxy=None)
        async with telegram.telegram_bot(settings) as bot:
            services = Services(bot, redis, QuickRenderer(), Clock())
            yield World(stand_in, services, Inbox(services, rate_limit=10**6), failures)
            # Left to aiogram, closing waits a quarter of a second for TLS, which the stand-in does not use.
            await (await bot.session.create_session()).close()
    logging.getLogger().removeHandler(failures)


@pytest.fixture
def student(world):
    return world.user()
