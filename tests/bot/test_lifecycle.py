"""Stopping, crashing and starting again, on the embedded server."""

import asyncio
import signal
from random import Random

import pytest

from bot.embedded import _socket_path
from tests.bot.scripts import PIPE_ANSWER, PIPE_DATA, listed_welds, open_list_of_welds, open_pipe, weld
from tests.processes import eventually, handled, polling_bot, user_of
from tests.telegram import StandIn

pytestmark = [pytest.mark.slow, pytest.mark.alone]


@pytest.fixture
async def telegram():
    async with StandIn() as stand_in:
        yield stand_in


def embedded_url(folder):
    return f"unix://{_socket_path(folder / 'data')}"


async def test_sigterm_finishes_the_work_leaves_no_process_and_keeps_the_dialog(tmp_path, telegram):
    async with polling_bot(tmp_path, telegram) as bot:
        solving, typing = (user_of(telegram, embedded_url(tmp_path)) for _ in range(2))
        await open_pipe(typing)
        await typing.send("200")
        await open_pipe(solving)
        await solving.send(PIPE_DATA)
        tap = solving.tap_update(solving.screen.key("Показать решение")["callback_data"], solving.screen)
        await telegram.push(tap)
        await telegram.until(lambda: telegram.taps[tap["callback_query"]["id"]] is not None)
        assert len(bot.children()) >= 2, "the database and a render worker"
        assert await bot.stop() == 0
        assert PIPE_ANSWER in solving.screen.text
        await eventually(lambda: not bot.children(), 10)

        await bot.start()
        assert "Шаг 3 из 4" in await typing.send("114")


async def test_kill_9_at_random_moments_loses_and_repeats_nothing(tmp_path, telegram):
    random, url, sent = Random(1), embedded_url(tmp_path), 0
    async with polling_bot(tmp_path, telegram) as bot:
        students = [user_of(telegram, url) for _ in range(3)]
        for student in students:
            await open_list_of_welds(student)
        for _kill in range(8):
            calls = len(telegram.calls) + random.randrange(1, 14)
            for _message in range(3):
                sent += 1
                last = {student: student.message_update(weld(sent)) for student in students}
                for update in last.values():
                    await telegram.push(update)
            await telegram.until(lambda: len(telegram.calls) >= calls)  # noqa: B023
            await asyncio.sleep(random.random() / 100)
            await bot.stop(signal.SIGKILL)
            await bot.start()
            await eventually(lambda: any(len(listed_welds(each)) > sent - 3 for each in students))  # noqa: B023
        for student, update in last.items():
            await handled(url, student.id, update)
            assert listed_welds(student) == list(range(1, sent + 1))
        assert await bot.stop() == 0
        await eventually(lambda: not bot.children(), 10)


async def test_the_embedded_server_is_started_again_if_it_dies(tmp_path, telegram):
    async with polling_bot(tmp_path, telegram) as bot:
        student = user_of(telegram, embedded_url(tmp_path))
        await open_pipe(student)
        await student.send("200")
        (server,) = [child for child in bot.children() if "valkey" in child.name()]
        server.kill()
        await eventually(lambda: [child for child in bot.children() if "valkey" in child.name() and child != server])
        await asyncio.sleep(1)
        assert "Шаг 3 из 4" in await student.send("114")
