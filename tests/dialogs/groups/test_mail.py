import asyncio
import signal
from collections import Counter

import pytest

from bot import database
from bot.jobs import Jobs
from dialogs.kit.store import Store
from tests.dialogs.groups.school import (
    LAP,
    add_colleague,
    enrol,
    found_group,
    go_home,
    sends,
    set_lap,
    solve_lap,
    stored,
    taps,
)
from tests.processes import EPURA, PREFIX, RedisServer, eventually, polling_bot, user_of
from tests.telegram import ApiError, Fault, StandIn

USERS = range(10**6, 10**6 + 12)


async def announce(teacher, text="Консультация в субботу"):
    await go_home(teacher)
    await teacher.tap("Объявление")
    await teacher.send(text)
    return await teacher.tap("Отправить")


def received(telegram, users):
    return [len(telegram.chats[user]) for user in users]


def sent_at(telegram, users):
    calls = [(int(form["chat_id"]), at) for method, form, at in telegram.calls if method == "sendMessage"]
    return [at for user, at in calls if user in users]


@pytest.fixture
async def crowd(world, teacher):
    await enrol(world.services.store(), teacher.group, USERS)


async def test_the_count_says_who_was_not_reached(world, teacher, anna, crowd, monkeypatch):
    monkeypatch.setattr("dialogs.groups.mail._IN_ONE_TURN", 5)
    world.telegram.blocked.add(USERS[0])
    world.telegram.faults.append(Fault(ApiError("Bad Request: chat not found"), chat=USERS[1]))
    await announce(teacher, "<b>1 & 2")
    await anna.send("/leave")
    await anna.tap("Да")
    await world.run_jobs()
    assert received(world.telegram, USERS) == [0, 0] + [1] * 10
    assert next(iter(world.telegram.chats[USERS[2]].values()))["text"] == "📣 ТМ-21 · Мария Орлова\n<b>1 & 2"
    counts = ["Доставлено: 10 из 13.", "Заблокировали бота: 1.", "Уже не в группе: 1.", "Telegram не принял: 1."]
    assert teacher.screen.text.splitlines()[1:] == counts
    assert not [key for key in await stored(world) if "mail" in key]


async def test_an_interrupted_mailing_goes_on_where_it_stopped(world, teacher, crowd):
    await announce(teacher)
    running = asyncio.create_task(world.run_jobs())
    await world.telegram.until(lambda: sum(received(world.telegram, USERS)) >= 5)
    running.cancel()
    await asyncio.wait([running])
    assert sum(received(world.telegram, USERS)) < 12
    await world.run_jobs()
    assert sorted(received(world.telegram, USERS))[:-1] == [1] * 11
    assert "12 из 12" in teacher.screen.text


async def test_a_long_flood_wait_holds_every_mailing_back(world, teacher, crowd):
    await announce(teacher)
    world.telegram.faults.append(Fault(ApiError("Too Many Requests", 429, retry_after=60), chat=USERS[3]))
    await world.run_jobs()
    redis, slot = world.services.redis, f"{PREFIX}:mail:slot"
    assert not world.telegram.chats[USERS[3]]
    assert await redis.ttl(slot) > 30
    await redis.delete(slot)
    world.wait(61)
    await world.run_jobs()
    assert received(world.telegram, USERS) == [1] * 12


async def test_two_workers_share_one_rate(world, teacher, crowd, monkeypatch):
    monkeypatch.setattr("dialogs.groups.mail.PER_SECOND", 50)
    await announce(teacher, "Первое")
    await announce(teacher, "Второе")
    started = asyncio.get_running_loop().time()
    await asyncio.gather(*(Jobs(world.services).run(job) for job in await Jobs(world.services).due()))
    assert received(world.telegram, USERS) == [2] * 12
    # A bound from below, which a busy machine cannot break: 26 messages take 25 intervals.
    assert asyncio.get_running_loop().time() - started >= 24 / 50


async def test_a_question_goes_with_its_problem_and_step_and_is_answered(world, teacher, anna):
    colleague = await add_colleague(world, teacher)
    await set_lap(teacher)
    await world.run_jobs()
    await solve_lap(anna, "96")
    await anna.tap("Спросить преподавателя")
    assert "Отправлено" in await anna.send("Откуда <0,7>?")
    assert "Шаг 2 из 4" in await anna.tap("Вернуться к задаче")
    await world.run_jobs()
    for instructor in (teacher, colleague):
        for words in ("Ёлкина Анна", "Откуда <0,7>?", "Шаг: ", "лощадь", "F = 30 кН"):
            assert words in instructor.screen.text
    assert "F = 30 кН" in await taps(colleague, "Ответить", "Открыть эту задачу")
    await colleague.tap("Ответить")
    await colleague.send("Это sin 45°.")
    await world.run_jobs()
    assert anna.screen.text == "💬 ТМ-21 · Иван Соколов\nВы спрашивали: Откуда <0,7>?\n\nЭто sin 45°."
    assert "Доставлено: 1 из 1" in colleague.screen.text
    assert "Уже отвечено: Это sin 45°." in await teacher.tap("Ответить")
    assert "Шаг 3 из 4" in await anna.send("672")


async def test_questions_are_limited_and_only_for_members(teacher, anna, student):
    for user in (anna, student):
        await user.send(LAP)
        await user.tap("Решить вместе")
    assert not student.screen.key("Спросить преподавателя")
    for _question in range(6):
        await anna.press("m.whom:1:0")
        reply = await sends(anna, "Как?")
    assert "ещё ждут ответа" in reply
    await go_home(teacher)
    assert teacher.screen.key("Вопросы студентов (5)")


@pytest.mark.slow
@pytest.mark.alone
async def test_real_processes_killed_half_way_repeat_one_message_at_most(tmp_path):
    users = range(10**6, 10**6 + 160)
    async with StandIn() as telegram, RedisServer(tmp_path) as server, database.connect(server.url) as redis:
        bot = polling_bot(tmp_path, telegram, REDIS_URL=server.url)
        worker = polling_bot(tmp_path, telegram, *EPURA, "worker", REDIS_URL=server.url)
        async with bot, worker:
            teacher = await found_group(None, teacher=user_of(telegram, server.url))
            await enrol(Store(redis, PREFIX), teacher.group, users)
            telegram.blocked.add(users[0])
            await announce(teacher)
            await telegram.until(lambda: sum(received(telegram, users)) >= 80)
            await asyncio.gather(bot.stop(signal.SIGKILL), worker.stop(signal.SIGKILL))
            assert sum(received(telegram, users)) < 150
            await asyncio.gather(bot.start(), worker.start())
            await eventually(lambda: "Доставлено" in teacher.screen.text)
        assert "Доставлено: 159 из 160.\nЗаблокировали бота: 1." in teacher.screen.text
        assert Counter(received(telegram, users[1:])) in ({1: 159}, {1: 158, 2: 1})
        moments = sent_at(telegram, users)
        assert max(sum(start <= at < start + 1 for at in moments) for start in moments) <= 20
