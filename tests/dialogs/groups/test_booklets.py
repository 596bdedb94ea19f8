"""Variant 03 of the mechanics booklet has task 54: F₁ = 16, F₂ = 25, F₃ = 28 kN, A₁ = 1.8, A₂ = 1.2 cm²."""

from tests.dialogs.groups.school import download, found_group, go_home, join, open_task, publish, report, taps
from tests.media.tables.files import records

SHOW = "Показать решение"


async def set_tasks(teacher, *ticks, opens="После срока"):
    await go_home(teacher)
    await taps(teacher, "Новое задание", "из методички", "Техмеханика", *ticks, "Дальше")
    await publish(teacher, opens)


async def enter_bar(user):
    """Fixed on the left; F₁ pulls the free end, F₂ and F₃ push back, so the wall carries 16 − 25 − 28 = −37 kN."""
    await user.tap("Заделка слева")
    await user.send("0,2 0,4 0,1 0,5 0,3")
    return await taps(user, "D–G", "E →", "C ←", "B ←", "Готово")


async def test_a_scheme_entered_once_serves_the_students_and_the_key(world, teacher, anna):
    peter = await join(world, teacher, "Петров Пётр", "240100")
    await set_tasks(teacher, "☐ 1")
    await report(teacher, "Схемы с рисунков: 0 из 10", "схема 4 · 👤 1")
    await enter_bar(teacher)
    assert teacher.screen.key("✅ Рисунок 1, схема 4")
    assert "Задача 54, вариант 03" in await open_task(anna)
    assert "откроет после" in await anna.tap(SHOW)
    assert "Как закреплён брус?" in await open_task(peter)
    await enter_bar(peter)
    assert "откроет после" in await peter.tap(SHOW)

    key = {row["Вариант"]: row for row in records(await download(world, teacher, "Ответы"))}
    assert len(key) == 100
    assert key["03"]["Задача"] == "Задача 54"
    assert -37 in [value for heading, value in key["03"].items() if "N" in heading and heading.endswith("кН")]
    assert "схем" in key["00"]["Ответ"]
    assert key["97"]["Примечания"]


async def test_the_same_task_opened_through_variant_is_the_assignment(world, teacher, anna):
    await set_tasks(teacher, "☐ 1", "☐ 5")
    await anna.send("/variant 240103")
    assert "откроет после" in await taps(anna, "Техмеханика", "94", SHOW)
    await anna.tap("Решить вместе")
    assert "Ёлкина Анна — сдано задач: 0 из 2, на шаге" in await report(teacher, "Кто где")
    await anna.press("c.open:mechanics:96:04")
    assert "откроет после" not in await anna.tap(SHOW)


async def test_the_roster_may_deal_the_variants(teacher, anna):
    await set_tasks(teacher, "☐ 5")
    for variant, reply in (("4", "Задача 96, вариант 04"), ("777", "нет варианта 777")):
        await teacher.press(f"g.roster:{teacher.group}")
        await teacher.send(f"ФИО;Вариант\nАнна Ёлкина;{variant}")
        await teacher.tap("Сохранить")
        assert reply in await open_task(anna)


async def test_the_marked_tasks_survive_a_look_at_the_schemes(world):
    teacher = await found_group(world)
    await taps(teacher, "Открыть группу", "Новое задание", "из методички", "Жировичи", "☐ 2", "Схемы с рисунков")
    assert "☑ 2. Задачи 61–70" in await teacher.tap("Назад")
    assert "☑" not in await taps(teacher, "Назад", "Жировичи")


async def test_a_key_to_different_problems_keeps_their_steps_apart(world, teacher):
    await set_tasks(teacher, "☐ 5")
    key = await download(world, teacher, "Ответы")
    answers, first = records(key), records(key, sheet=1)
    assert len(answers) == 100
    assert list(answers[0]) == ["Вариант", "Задача", "Примечания", "Ответ"]
    assert {row["Задача"] for row in first} == {"Задача 91"}
    assert first[0]["Диаметр цапфы d, мм"] == 45
    assert "Сварка" not in first[0]
