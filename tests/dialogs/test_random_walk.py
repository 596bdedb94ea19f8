"""Seeded taps and texts over all features: no crash, no silence, no dead end."""

import json
import re
import time
from random import Random

import pytest
from redis.asyncio import Redis

from dialogs import features  # noqa: F401
from dialogs.kit.handlers import ACTIONS, COMMANDS
from tests.processes import PREFIX, RedisServer, eventually, polling_bot, user_of
from tests.telegram import StandIn

TEXTS = [
    *[
        "0",
        "1",
        "2",
        "5",
        "10",
        "25",
        "160",
        "-3",
        "0,001",
        "1e9",
        "0,7*8",
        "280 кН",
        "2 м",
        "nan",
        "да",
        "нет",
        "M16",
        "208",
    ],
    *[
        "F=20 a=100 δ=10",
        "σ=F/A",
        "что такое катет шва?",
        "помогите с балкой",
        "Иванов Иван",
        "ЗТ-21/125",
        "31.12 18:00",
    ],
    *[
        "<b>&amp;",
        "=1+1",
        "{x}",
        "#$*_\\",
        "😀" * 2000,
        "1\n2\n3",
        "0 0 50 50",
        "я" * 4096,
        "/task 95",
        "/task 71",
        "/variant 25",
    ],
    "балка 6 м, опоры 0 и 4, F=20 кН вниз на 6, q=5 кН/м от 0 до 4, M=10 кНм по часовой на 2",
]
LANGUAGES = ("ru", "ru", "en")
# A walker that took these as often as the rest would never get far.
EXITS = re.compile(r"do:(start|cancel|help|settings|forget)")


async def step(random, user, links):
    keyed = [message for message in user.messages if message.keys]
    roll = random.random()
    if roll < 0.03 or not keyed:
        await user.send(f"/{random.choice(list(COMMANDS))}")
    elif roll < 0.04 and links:
        await user.open_link(random.choice(links))
    elif roll < 0.05:
        await user.upload(random.choice([b"", b"\xff\x00", "Фамилия;Шифр\nИванов;25".encode("cp1251")]), "list.csv")
    elif roll < 0.06 and (
        own := [
            each for each in user.telegram.chats[user.id].values() if each["from"] == user.sender and "text" in each
        ]
    ):
        await user.edit(random.choice(own[-3:])["text"], random.choice(TEXTS))
    elif roll < 0.16:
        await user.send(random.choice(TEXTS))
    elif roll < 0.8 and re.search(r"Например:|For example:", user.screen.text):
        await user.send(user.example)
    else:
        message = random.choice(keyed[-5:]) if random.random() < 0.05 else keyed[-1]
        data = [key["callback_data"] for key in message.keys if "callback_data" in key] or ["do:start"]
        (chosen,) = random.choices(data, [0.1 if EXITS.match(each) else 1 for each in data])
        if random.random() < 0.02:
            chosen = re.sub(
                r"(?<=:)[^:|]*", lambda _word: random.choice(["0", "-1", "7", "999", "x", ""]), chosen, count=2
            )
        await user.press(chosen, message)
        return chosen.partition(":")[0].partition("|")[0]
    return None


async def walk(seed, steps, users, settle):
    """Returns the share of all the buttons' actions that were pressed."""
    random, links, pressed = Random(seed), [], set()
    for number, user in enumerate(users, 1):
        # The bot's own randomness is seeded by the user and the update.
        user.id = user.sender["id"] = number
    for number in range(steps):
        user = users[number // 20 % len(users)]
        pressed.add(await step(random, user, links))
        links += [link for each in user.replies for link in re.findall(r"https://t\.me/\S+", each.text)]
        # The way on is among the last few messages; an album counts as one.
        recent = [each for each in user.messages if "media_group_id" not in each.raw]
        assert any(each.keys for each in recent[-6:]) or "/" in user.screen.text, recent[-6:]
        await settle()
        for old in list(chat := user.telegram.chats[user.id])[:-60]:
            del chat[old]
    return len(pressed & ACTIONS.keys()) / len(ACTIONS)


async def test_a_short_walk(world):
    users = [world.user(language) for language in LANGUAGES]
    assert await walk(1, 300, users, world.run_jobs) > 0.1


@pytest.mark.slow
@pytest.mark.alone
async def test_5000_steps_against_a_real_process(tmp_path):
    async with (
        StandIn() as telegram,
        RedisServer(tmp_path) as server,
        Redis.from_url(server.url) as redis,
        polling_bot(tmp_path, telegram, REDIS_URL=server.url) as bot,
    ):

        async def nothing_is_due():
            return not await redis.zcount(f"{PREFIX}:jobs:due", "-inf", time.time())

        users = [user_of(telegram, server.url, language=language) for language in LANGUAGES]
        assert await walk(2, 5000, users, lambda: eventually(nothing_is_due)) > 0.4
    log = [json.loads(line) for line in bot.output.splitlines() if not line.startswith("Epura")]
    assert [entry for entry in log if entry["level"] != "info"] == []
