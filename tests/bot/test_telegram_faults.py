"""One running bot against a Telegram that misbehaves."""

import asyncio
import json
import math
import signal
from dataclasses import dataclass

import pytest

from tests.bot.scripts import PIPE_ANSWER, PIPE_DATA, listed_welds, open_list_of_welds, open_pipe, weld
from tests.processes import Process, RedisServer, eventually, polling_bot, user_of
from tests.telegram import TOKEN, ApiError, Fault, StandIn

pytestmark = [pytest.mark.slow, pytest.mark.alone]
RATE_LIMIT = 60


@dataclass
class Running:
    telegram: StandIn
    redis: RedisServer
    bot: Process

    def user(self):
        return user_of(self.telegram, self.redis.url)


@pytest.fixture(scope="module")
async def running(tmp_path_factory):
    folder = tmp_path_factory.mktemp("faults")
    async with StandIn() as telegram, RedisServer(folder) as redis:
        settings = {"REDIS_URL": redis.url, "TELEGRAM_TIMEOUT": 2, "RENDER_TIMEOUT": 6, "RATE_LIMIT": RATE_LIMIT}
        async with polling_bot(folder, telegram, **settings) as bot:
            yield Running(telegram, redis, bot)
        assert TOKEN not in bot.output
        assert "[σр]" not in bot.output
        events = [json.loads(line)["event"] for line in bot.output.splitlines() if not line.startswith("Epura")]
        assert "update failed" not in events


@pytest.fixture
async def student(running):
    await open_pipe(student := running.user())
    return student


async def test_the_menu_and_the_description_are_published_in_both_languages(running):
    def published(method):
        return {form.get("language_code"): str(form) for name, form, _time in running.telegram.calls if name == method}

    await eventually(lambda: "kk" in published("setMyShortDescription"))
    assert "Welded joints" in published("setMyCommands")[None]
    assert json.dumps("Сварные")[1:-1].replace("\\", "\\\\") in published("setMyCommands")["ru"]
    assert "Репетитор" in published("setMyDescription")["ru"]


async def test_a_repeated_update_counts_once(running, student):
    update = student.message_update({"text": "200"})
    await student.act(update, update)
    assert "Шаг 3 из 4" in await student.send("114")


async def test_a_double_tap_sends_one_solution(student):
    await student.send(PIPE_DATA)
    summary = student.screen
    data = summary.key("Показать решение")["callback_data"]
    reply = await student.act(student.tap_update(data, summary), student.tap_update(data, summary))
    assert reply.count("Прочность стыкового шва обеспечена") == 1


async def test_a_burst_keeps_its_order(running):
    await open_list_of_welds(student := running.user())
    await student.act(*(student.message_update(weld(number)) for number in range(1, 13)))
    assert listed_welds(student) == list(range(1, 13))


@pytest.mark.parametrize(
    "fault",
    [
        {"error": ApiError("Too Many Requests", 429, retry_after=1), "times": 2},
        {"error": ApiError("Bad Gateway", 502), "times": 2},
        {"error": ApiError("Internal Server Error", 500), "times": 6},
        {"error": None},
        {"error": ApiError("Bad Gateway", 502), "method": "deleteMessages", "times": 5},
    ],
    ids=["429", "502", "500 past the retries", "no answer", "after the reply"],
)
async def test_an_answer_is_taken_once_whatever_telegram_says(running, student, fault):
    running.telegram.faults.append(fault := Fault(**fault, chat=student.id))
    assert "Шаг 2 из 4" in await student.send("200")
    assert fault.times == 0
    assert "Шаг 3 из 4" in await student.send("114")


async def test_polling_outlives_an_outage(running, student):
    running.telegram.faults.append(fault := Fault(ApiError("Bad Gateway", 502), "getUpdates", times=5))
    await student.send("200")
    assert "Шаг 3 из 4" in await student.send("114")
    assert fault.times == 0


async def test_a_user_who_blocked_the_bot_is_not_retried(running, student):
    running.telegram.faults.append(fault := Fault(ApiError("Forbidden: blocked", 403), "sendMessage", student.id, 100))
    await student.deliver(student.message_update({"text": "/help"}))
    assert fault.times == 99
    fault.times = 0
    assert "Шаг 2 из 4" in await student.send("200")


async def test_an_expired_tap_still_does_its_work(running, student):
    update = student.tap_update(student.screen.key("Что это?")["callback_data"], student.screen)
    running.telegram.taps[update["callback_query"]["id"]] = ""
    assert "💡" in await student.act(update)


async def test_a_forgotten_file_id_is_uploaded_again(running, student):
    running.telegram.files.clear()
    await open_pipe(other := running.user())
    assert other.file().startswith(b"\x89PNG")


async def test_an_update_that_fails_validation_holds_nothing_up(student):
    broken = student.message_update({"text": "1", "entities": "none"})
    reply = await student.act(broken, student.message_update({"text": "200"}))
    assert "только обычный текст" in reply
    assert "Шаг 2 из 4" in reply


async def test_a_rich_message_is_not_parsed(student):
    text = "deep"
    for _level in range(16):
        text = {"type": "bold", "text": [text]}
    blocks = [{"type": "paragraph", "text": text}, {"type": "not_invented_yet"}]
    assert "только обычный текст" in await student.post({"rich_message": {"blocks": blocks}})
    assert "Шаг 2 из 4" in await student.send("200")


def workers(bot):
    return [child for child in bot.children() if "spawn_main" in " ".join(child.cmdline())]


@pytest.mark.parametrize(("blow", "force"), [(signal.SIGKILL, 201), (signal.SIGSTOP, 202)], ids=["dies", "hangs"])
async def test_a_lost_render_worker_is_replaced_and_the_solution_comes_as_text(running, student, blow, force):
    await student.send(PIPE_DATA.replace("200", str(force)))
    (worker,) = workers(running.bot)
    worker.send_signal(blow)
    solving = asyncio.create_task(student.tap("Показать решение"))
    if blow == signal.SIGSTOP:
        await eventually(lambda: ("sendChatAction", str(student.id)) == _last_call(running.telegram))
        await running.user().send("/help")
        assert not solving.done(), "another user is served while the drawing hangs"
    assert "114 − 2·4,5 = 105 мм" in await solving
    await student.tap("Чертёж")
    assert student.screen.has_photo
    assert len(workers(running.bot)) == 1
    assert worker not in workers(running.bot)


def _last_call(telegram):
    name, form, _time = next(call for call in reversed(telegram.calls) if "chat_id" in call[1])
    return name, form["chat_id"]


async def test_a_flood_is_cut_off_and_does_not_hold_others_up(running, student):
    flooder = running.user()
    # Telegram slows its replies down, as it would, so that it still has a queue when the other user is done.
    running.telegram.faults.append(
        slow := Fault(ApiError("Too Many", 429, retry_after=2), chat=flooder.id, times=math.inf)
    )
    for _ in range(500):
        await running.telegram.push(last := flooder.message_update({"text": "/help"}))
    assert "Шаг 2 из 4" in await student.send("200")
    assert not flooder.messages
    slow.times = 0
    await flooder.deliver(last)
    await eventually(lambda: any("Слишком много" in each.text for each in flooder.messages))
    assert len(flooder.messages) <= RATE_LIMIT + 1


async def test_a_redis_restart_is_announced_and_recovered_from(running, student):
    await student.send("200")
    await running.redis.stop(signal.SIGKILL)
    await running.telegram.push(student.message_update({"text": "114"}))
    await eventually(lambda: "Попробуйте ещё раз" in student.screen.text)
    await running.redis.start()
    await student.send("114")
    await student.send("S=4,5 [σр]=160")
    assert PIPE_ANSWER in await student.tap("Показать решение")
