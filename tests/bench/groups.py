"""A group of 1000 against a group of 100: the time and the memory of everything that grows with a group."""

import gc
import logging
import tempfile
import time
import tracemalloc
from contextlib import asynccontextmanager
from pathlib import Path
from unittest.mock import patch

from bot import database, telegram
from bot.embedded import embedded_server
from bot.inbox import Inbox
from bot.settings import Settings
from dialogs.kit.services import Services
from tests.conftest import World
from tests.conversation import Clock, Failures
from tests.dialogs.groups import school
from tests.media.tables.files import as_xlsx
from tests.telegram import TOKEN, StandIn

SIZES, REPEATS, TARGET = (100, 1000), 2, 11


async def render(job):
    """In this process, so that the worker's time and memory are counted too."""
    return job.run()


@asynccontextmanager
async def new_world(redis_url):
    failures = Failures()
    logging.getLogger().addHandler(failures)
    async with StandIn() as stand_in, database.connect(redis_url) as redis:
        await redis.flushall()
        settings = Settings(_env_file=None, bot_token=TOKEN, telegram_api_url=stand_in.url, telegram_proxy=None)
        async with telegram.telegram_bot(settings) as bot:
            services = Services(bot, redis, render, Clock())
            yield World(stand_in, services, Inbox(services, rate_limit=10**6), failures)
    logging.getLogger().removeHandler(failures)


async def populate(world, size):
    """Two assignments, and the progress of three real conversations dealt out to everybody."""
    teacher = await school.found_group(world)
    await school.set_lap(teacher)
    await teacher.send(school.LAP)
    await school.taps(teacher, "Задать группе", "каждому свои", "Дальше")
    await school.publish(teacher)
    for answers in (school.LAP_ANSWERS, ("96", "960", *school.LAP_ANSWERS[1:]), ("96", "960")):
        student = await school.join(world, teacher, "Петров Пётр", str(len(answers)))
        await school.solve_lap(student, *answers)
    users = range(10**6, 10**6 + size - 3)
    desk = await school.enrol(world.services.store(), teacher.group, users)
    first = (await desk.in_order())[0]
    real = list((await desk.progress(first).all()).values())
    for user in users:
        desk.progress(first).put(user, real[user % 3])
    await desk.store.commit()
    return teacher, student, desk, as_xlsx([("ФИО", "Шифр"), *((f"Студент {user}", user) for user in users)])


def deeds(world, teacher, student, desk, roster):
    async def upload():
        await teacher.press(f"g.roster:{teacher.group}")
        await teacher.upload(roster, "roster.xlsx")
        await teacher.tap("Сохранить")

    async def reports():
        await school.report(teacher, "Кто где", "Назад", "Частые ошибки")

    async def key():
        generated = (await desk.in_order())[1]
        desk.dealt(generated).clear()
        desk.taken(generated).clear()
        await desk.store.commit()
        await school.download(world, teacher, "Ответы", title="2. ")

    async def announcement():
        await teacher.press(f"g.compose:{teacher.group}")
        await teacher.send("Консультация в субботу")
        await teacher.tap("Отправить")
        await world.run_jobs()

    return {
        "a student opens a task": lambda: school.open_task(student),
        "roster upload": upload,
        "results and mistakes": reports,
        "picture of steps": lambda: school.report(teacher, "По шагам"),
        "gradebook": lambda: school.download(world, teacher, "Ведомость"),
        "answer key, own numbers each": key,
        "announcement, unpaced": announcement,
    }


async def cost(deed):
    """The least processor time of several runs, and the peak of Python's allocations in one more."""
    times = []
    for _run in range(REPEATS):
        gc.collect()
        started = time.process_time()
        await deed()
        times.append(time.process_time() - started)
    gc.collect()
    tracemalloc.start()
    await deed()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return min(times), peak


async def in_redis(redis):
    keys = [key for key in await redis.keys() if not any(part in key for part in (":inbox:", ":fsm:", ":files:"))]
    return sum([await redis.memory_usage(key, samples=0) or 0 for key in keys])


def ratio(small, large):
    return f"{large / small:.1f}×{'' if large / small <= TARGET else ' MISSED'}"


async def measure():
    costs, stored = {}, []
    with tempfile.TemporaryDirectory() as folder, patch("dialogs.groups.mail.PER_SECOND", 10**6):
        async with embedded_server(Path(folder)) as url:
            for size in SIZES:
                async with new_world(url) as world:
                    for name, deed in deeds(world, *await populate(world, size)).items():
                        costs.setdefault(name, []).append(await cost(deed))
                    stored.append(await in_redis(world.services.redis))
    print(f"  {SIZES[0]} → {SIZES[1]} members (about 10×: at most {TARGET}×)")
    for name, ((time_a, peak_a), (time_b, peak_b)) in costs.items():
        print(
            f"  {name}: {time_a * 1e3:.0f} → {time_b * 1e3:.0f} ms, {ratio(time_a, time_b)}; "
            f"{peak_a / 2**20:.1f} → {peak_b / 2**20:.1f} MB, {ratio(peak_a, peak_b)}"
        )
    print(f"  kept in Redis: {stored[0] / 2**20:.2f} → {stored[1] / 2**20:.2f} MB, {ratio(*stored)}")
