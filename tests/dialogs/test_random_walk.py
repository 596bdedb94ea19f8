"""Seeded taps and texts over all features: no crash, no silence, no dead end."""

import re
from collections import Counter
from random import Random

import pytest

from dialogs.kit.handlers import ACTIONS, COMMANDS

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


@pytest.mark.parametrize(("seed", "steps"), [(1, 300), pytest.param(2, 5000, marks=pytest.mark.slow)])
async def test_a_random_walk(world, seed, steps):
    random, links, pressed = Random(seed), [], Counter()
    users = [world.user("ru"), world.user("ru"), world.user("en")]
    for number in range(steps):
        user = users[number // 20 % len(users)]
        pressed[await step(random, user, links)] += 1
        links += [link for each in user.replies for link in re.findall(r"https://t\.me/\S+", each.text)]
        # The way on is among the last few messages; an album counts as one.
        recent = [each for each in user.messages if "media_group_id" not in each.raw]
        assert any(each.keys for each in recent[-6:]) or "/" in user.screen.text, recent[-6:]
        if number % 50 == 0:
            world.wait(3600)
            await world.run_jobs()
            for chat in world.telegram.chats.values():
                for old in list(chat)[:-60]:
                    del chat[old]
    assert len(pressed.keys() & ACTIONS.keys()) > len(ACTIONS) * (0.5 if steps > 1000 else 0.05), pressed
