"""Typed events, and the hook through which outside programs hear and emit them."""

import pytest

from dialogs.kit import events, hooks
from dialogs.kit.handlers import COMMANDS, Command, Section
from dialogs.kit.work import HISTORY
from dialogs.tutoring.results import RESULTS
from solvers.core.phrase import template
from tests.dialogs.groups.school import LAP, found_group, join, open_task, report, sends, set_lap, taps


@pytest.fixture
def typed(monkeypatch):
    heard = []

    async def hear(_chat, event):
        heard.append(event)

    monkeypatch.setitem(events._LISTENERS, events.Event, [*events._LISTENERS[events.Event]])
    events.on(events.Event)(hear)
    return heard


@pytest.fixture
def joined(monkeypatch):
    heard = []

    async def hear(_chat, _work, event):
        heard.append(event)

    monkeypatch.setattr(hooks.work_event, "_joined", [])
    hooks.work_event.join(hear)
    return heard


async def test_a_lesson_tells_each_deed_and_the_hook_only_the_ends_of_steps(student, typed, joined):
    await student.send(LAP)
    await student.tap("Решить вместе")
    await sends(student, "5", "96")
    await taps(student, "Подсказка", "Подсказка", "Подсказка", "Показать ответ")
    assert [(type(each).__name__, getattr(each, "outcome", None)) for each in typed] == [
        ("WorkStarted", None),
        ("StepAsked", "open"),
        ("StepAnswered", "open"),
        ("StepAnswered", "passed"),
        ("StepAsked", "open"),
        *[("HelpTaken", "open")] * 3,
        ("HelpTaken", "passed"),
        ("StepAsked", "open"),
    ]
    assert [(each.kind, each.misses, each.hints, each.aided) for each in joined] == [
        ("started", 0, 0, False),
        ("step", 1, 0, False),
        ("step", 0, 4, True),
    ]


async def test_what_a_program_emits_through_the_hook_is_recorded_and_heard_once(world, typed, joined, monkeypatch):
    sent = [hooks.Event("started"), hooks.Event("step", "area", hints=2, aided=True), hooks.Event("finished", hints=2)]

    async def emit(chat, _argument):
        for event in sent:
            await hooks.work_event.all(chat, await chat.mine(HISTORY).get(1), event)
        await chat.say(str(len(await chat.mine(RESULTS).all())))

    monkeypatch.setitem(COMMANDS, "emit", Command("emit", template("Emit"), Section.STUDY, emit, None))
    teacher = await found_group(world)
    anna = await join(world, teacher, "Ёлкина Анна", "240103")
    await set_lap(teacher)
    await open_task(anna)
    assert await anna.send("/emit") == "0"
    assert joined == sent
    assert [type(each) for each in typed] == [events.WorkStarted, events.StepEvent, events.WorkFinished]
    assert "с помощью: 1" in await report(teacher)
