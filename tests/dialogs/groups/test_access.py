"""Every instructor's button and typed reply, as registered, against everyone who has no right to it."""

import inspect
import json

import pytest

from dialogs.groups.access import GATED_ACTIONS, GATED_LISTENERS
from dialogs.kit.handlers import ACTIONS, LISTENERS
from tests.dialogs.groups.school import (
    LAP,
    add_colleague,
    found_group,
    go_home,
    join,
    publish,
    report,
    sends,
    set_lap,
    solve_lap,
    stored,
    taps,
)
from tests.media.tables.files import as_csv

NOT_AN_INSTRUCTOR, NOT_THE_OWNER = "только преподавателям этой группы", "только владельцу группы"
ROSTER = as_csv([("ФИО", "Шифр"), ("Ёлкина Анна", "240103")])
TABLE = as_csv([("Вариант", "F"), *((n, 20 + n) for n in range(1, 13))])
TOUR = [
    ["Приглашение", "Заменить ссылку"],
    ["Настройки", "Переименовать"],
    ["Настройки", "Часовой пояс"],
    ["Настройки", "Преподаватели"],
    ["Настройки", "Убрать в архив", "Удалить группу", "Назад", "Вернуть из архива"],
    ["Студенты", "1", "Исключить"],
    ["Студенты", "Загрузить список", ROSTER, "Сохранить", "Загрузить список"],
    ["Объявление", ("Привет",)],
    ["Вопросы студентов", "Ёлкина"],
    ["Задания и результаты", "1. ", "Снять задание"],
    ["Новое задание", "каждому свои числа", "Свар", "Труба", "Дальше", "Через неделю", "Сразу"],
    ["Новое задание", "Мою задачу", "1. "],
    ["Новое задание", "Мою таблицу", "1. ", TABLE],
    ["Новое задание", "Вопросы для", "Свар", "Отметить все"],
    ["Новое задание", "из методички", "Техмеханика", "Схемы"],
]


def test_whatever_is_not_gated_is_a_members_own():
    """An instructor's handlers are named g.…, and get a group's records only from the gate."""
    for registry, gated in ((ACTIONS, GATED_ACTIONS), (LISTENERS, GATED_LISTENERS)):
        assert {name for name in registry if name.startswith("g.")} == set(gated)
    handlers = {name: each._run for name, each in ACTIONS.items() if name not in GATED_ACTIONS}
    own = {name for name, run in handlers.items() if inspect.getmodule(run).__name__.startswith("dialogs.groups")}
    assert own == {
        *("m.groups", "m.create", "m.agree", "m.accept", "m.details", "m.name", "m.home", "m.open", "m.begin"),
        *("m.leaving", "m.leave", "m.whom", "m.ask", "m.share", "m.share-q", "m.set"),
    }


async def session_of(world, user):
    (key,) = await world.services.redis.keys(f"*:fsm:{user.id}:*:data")
    return key, json.loads(await world.services.redis.get(key))


async def press_as_if_fresh(world, user, data):
    screen = (await session_of(world, user))[1]["screen"]["number"]
    return await user.press(f"{data}|{screen}")


@pytest.fixture
async def toured(world, teacher, anna):
    """The data of each button that the owner was shown, and the owner's session at each prompt."""
    colleague = await add_colleague(world, teacher)
    await set_lap(teacher)
    await solve_lap(anna, "96")
    await anna.tap("Спросить преподавателя")
    await anna.send("Почему так?")
    buttons, prompts = {}, {}
    for route in TOUR:
        for step in [None, *route]:
            if isinstance(step, bytes):
                await teacher.upload(step, "table.csv")
            else:
                await (
                    teacher.tap(step) if isinstance(step, str) else sends(teacher, *step) if step else go_home(teacher)
                )
            shown = (key.get("callback_data", "").partition("|")[0] for key in teacher.screen.keys)
            buttons |= {data.partition(":")[0]: data for data in shown if data.startswith("g.")}
            key, session = await session_of(world, teacher)
            prompts[await world.services.redis.get(key.replace(":data", ":state"))] = session
    await world.run_jobs()
    assert set(buttons) == set(GATED_ACTIONS)
    assert set(prompts) - {None} == set(GATED_LISTENERS)
    return buttons, prompts, colleague


async def expect_refusals(world, user, buttons, prompts, words, applies=lambda _right: True):
    """The user even holds a copy of the owner's session, drafts and all."""
    before, redis = await stored(world), world.services.redis
    for name, data in buttons.items():
        if applies(GATED_ACTIONS[name]):
            assert words in await press_as_if_fresh(world, user, data), name
            world.telegram.chats[user.id].pop(user.messages[0].raw["message_id"])
    key, own = await session_of(world, user)
    for name, right in GATED_LISTENERS.items():
        deeds = [
            lambda: user.send("25.12"),
            *[lambda: user.upload(ROSTER, "a.csv")] * bool(LISTENERS[name].on_document),
        ]
        for deed in deeds if applies(right) else ():
            await redis.set(key, json.dumps(prompts[name] | {"screen": own["screen"]}))
            await redis.set(key.replace(":data", ":state"), name)
            assert words in await deed(), name
    assert await stored(world) == before


async def test_nobody_without_the_right_gets_through(world, teacher, anna, toured):
    buttons, prompts, colleague = toured
    await expect_refusals(world, colleague, buttons, prompts, NOT_THE_OWNER, lambda right: right.owner_only)
    await go_home(teacher)
    await taps(teacher, "Настройки", "Преподаватели", "Убрать: Иван")
    stranger, rival = world.user(), await found_group(world, "Другая")
    await stranger.send("/start")
    for user in (stranger, anna, colleague, rival):
        await expect_refusals(world, user, buttons, prompts, NOT_AN_INSTRUCTOR)

    # The rival puts their own group's id before another group's assignment, student or question.
    await world.run_jobs()
    before = await stored(world)
    await rival.send(LAP)
    for name, data in buttons.items():
        if data.count(":") > 1 and name != "g.archive":
            reply = await press_as_if_fresh(world, rival, data.replace(teacher.group, rival.group))
            assert not any(secret in reply for secret in ("Ёлкина", "240103", "Почему так", "ТМ-21")), name
    await world.run_jobs()
    after = await stored(world)
    assert {key: after[key] for key in before if teacher.group in key} == {
        key: value for key, value in before.items() if teacher.group in key
    }

    await go_home(teacher)
    await taps(teacher, "Настройки", "Убрать в архив")
    await expect_refusals(world, teacher, buttons, prompts, "в архиве", lambda right: not right.in_archive)


@pytest.mark.slow
async def test_altered_data_from_the_owner_breaks_nothing(world, teacher, toured):
    for data in toured[0].values():
        name, group, *words = data.split(":")
        for place in range(len(words)):
            for wrong in ("-1", "999999", "x", ""):
                altered = [*words[:place], wrong, *words[place + 1 :]]
                if name != "g.archive":
                    await press_as_if_fresh(world, teacher, ":".join([name, group, *altered]))
        await press_as_if_fresh(world, teacher, f"{data}:1:1:1")
    await world.run_jobs()
    assert "Студентов: 1. Заданий: 1." in await go_home(teacher)


async def test_a_file_is_not_sent_to_one_who_was_removed_meanwhile(world, teacher):
    colleague = await add_colleague(world, teacher)
    await set_lap(teacher)
    await report(colleague, "Ведомость")
    await go_home(teacher)
    await taps(teacher, "Настройки", "Преподаватели", "Убрать: Иван")
    await world.run_jobs()
    assert not any("document" in message.raw for message in colleague.messages)
    assert "больше не преподаёте" in colleague.screen.text


async def test_a_scheme_is_not_taken_from_one_who_was_removed_meanwhile(world, teacher):
    colleague = await add_colleague(world, teacher)
    await go_home(colleague)
    await taps(colleague, "Новое задание", "из методички", "Могилёв", "Схемы", "2 / 2", "задача 4")
    await go_home(teacher)
    await taps(teacher, "Настройки", "Преподаватели", "Убрать: Иван")
    assert NOT_AN_INSTRUCTOR in await colleague.tap("С зазором")


async def test_a_students_buttons_need_membership(world, teacher, anna):
    await teacher.send(LAP)
    await taps(teacher, "Задать группе", "каждому свои", "Дальше")
    await publish(teacher)
    await world.run_jobs()
    await anna.tap("Открыть задание")
    begin = anna.screen.key("Начать")["callback_data"]
    outsider = await join(world, await found_group(world, "Другая"), "Петров Пётр", "7")
    for data in (begin, f"m.home:{teacher.group}", f"m.details:{teacher.group}", f"m.ask:{teacher.group}:1:0"):
        assert "не состоите в этой группе" in await outsider.press(data)
    assert "больше не действует" in await outsider.press(f"m.agree:{teacher.group}:guess")
    assert "больше не действует" in await outsider.press(f"m.accept:{teacher.group}:{teacher.link.rpartition('_')[2]}")
