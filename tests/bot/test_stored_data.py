"""What a release stored must open in every later one. The files in `stored/` are back-ups, and are never rewritten."""

from pathlib import Path

import pytest

from bot.backup import restore
from bot.settings import Settings
from tests.bot.scripts import PIPE_ANSWER
from tests.dialogs.groups.school import download, report, sends
from tests.media.tables.files import records


@pytest.fixture
async def returning(world, redis_url):
    """User 1 teaches users 2 and 3; user 4 is on their own."""
    file = Path(__file__).parent / "stored/format-1.jsonl"
    await restore(Settings(_env_file=None, redis_url=redis_url), file, replace=False)

    def user(number):
        known = world.user(language="en")
        known.id = known.sender["id"] = number
        return known

    return user


async def test_a_half_filled_form_goes_on(returning):
    student = returning(2)
    await sends(student, "114", "4,5", "160")
    assert PIPE_ANSWER in await student.tap("Показать решение")


async def test_a_lesson_goes_on(returning):
    # 2·0.7·8·60 = 672 mm²
    assert "Шаг 3 из 4" in await returning(3).send("672")


async def test_a_half_built_scheme_goes_on(returning):
    student = returning(4)
    assert "A: заделка" in await student.send("F=20 кН вниз на 5")


async def test_settings_history_and_progress_are_whole(returning):
    student = returning(2)
    await student.send("/settings")
    assert "✓ На растянутых" in student.screen.buttons
    progress = await student.send("/progress")
    assert "Самостоятельно: 1" in progress
    assert "Ответов пока нет" not in progress
    assert "Задача 71" in await student.send("/history")
    assert "F = 20 кН вверх при x = 10 м" in await student.tap("2")
    assert "25" in await student.send("/variant")
    assert "Схему ввели вы" in await student.send("/task 71 00")
    await student.send("/mydata")


async def test_a_group_is_whole(world, returning):
    teacher = returning(1)
    (teacher.group,) = await world.services.redis.hkeys(f"{world.services.prefix}:groups:all")
    await teacher.send("/group")
    await world.run_jobs()
    gradebook = str(records(await download(world, teacher, "Ведомость")))
    assert "Студент Первый" in gradebook
    assert "Студент Второй" in gradebook
    assert "самостоятельно: 1" in await report(teacher)
