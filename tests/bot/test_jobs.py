import asyncio

from aiogram.exceptions import TelegramServerError

from bot.jobs import Jobs
from bot.tasks import cancel
from dialogs.kit.background import background
from tests.processes import eventually

runs = []


@background("test.note")
async def note(services, word, faults=0):
    runs.append(word)
    if runs.count(word) <= faults:
        raise TelegramServerError(None, "Bad Gateway")


async def schedule(world, delay, *arguments):
    store = world.services.store()
    note.schedule(store, world.services.clock() + delay, *arguments)
    await store.commit()


async def test_two_workers_run_each_job_once_and_only_when_it_is_due(world, redis_url):
    workers = [asyncio.create_task(Jobs(world.services).serve(redis_url)) for _ in range(2)]
    try:
        await schedule(world, 3600, "later")
        await schedule(world, 0, "now")
        await eventually(lambda: "now" in runs)
        assert "later" not in runs
        world.wait(3600)
        await eventually(lambda: "later" in runs)
    finally:
        await cancel(*workers)
    assert (runs.count("now"), runs.count("later")) == (1, 1)


async def test_a_job_is_tried_again_after_a_passing_fault(world):
    await schedule(world, 0, "stubborn", 2)
    await world.run_jobs()
    assert runs.count("stubborn") == 3
