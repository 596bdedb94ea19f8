"""The reply to a typed input against a bare echo bot: both are processes that poll, with the same Redis server."""

import asyncio
import sys
import tempfile
from random import Random
from statistics import median

from tests.bench.report import compare
from tests.bench.student import Student, TimedTelegram
from tests.processes import RedisServer, polling_bot

PROBLEMS, WARM_UP = 30, 3
# Long enough for a bot to finish up after its reply, as it would while a person reads.
PAUSE = 0.05


async def measure():
    ours, theirs = [], []
    with tempfile.TemporaryDirectory() as folder:
        async with (
            RedisServer(folder) as redis,
            TimedTelegram() as telegram,
            TimedTelegram() as other,
            polling_bot(folder, telegram, REDIS_URL=redis.url),
            polling_bot(folder, other, sys.executable, "-m", "tests.bench.echo", REDIS_URL=redis.url),
        ):
            student, echoed = Student(telegram, Random(1)), Student(other, None)
            for number in range(WARM_UP + PROBLEMS):
                for kind, update, expected in student.deeds():
                    seconds = await student.timed(update, expected)
                    await asyncio.sleep(PAUSE)
                    if kind == "typed":
                        yardstick = await echoed.timed(echoed.typing(update["message"]["text"]))
                        await asyncio.sleep(PAUSE)
                        if number >= WARM_UP:
                            ours.append(seconds)
                            theirs.append(yardstick)
    compare("Reply to a typed input, median", median(ours), median(theirs), "echo bot", 2)
