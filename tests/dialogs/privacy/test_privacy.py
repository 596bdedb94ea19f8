import json

from dialogs.kit.store import PERSONAL_SHELVES
from tests.dialogs.groups.school import (
    LAP,
    add_colleague,
    found_group,
    go_home,
    join,
    link_in,
    open_task,
    publish,
    report,
    sends,
    set_lap,
    solve_lap,
    stored,
    taps,
)


async def busy_student(world, teacher):
    """One who has left a trace in every place where a group can hold one. Returns them and a link they shared."""
    anna = await join(world, teacher, "Ёлкина Анна", "240103")
    await go_home(teacher)
    await taps(teacher, "Студенты", "Загрузить список")
    await teacher.send("Ёлкина Анна Ильинична 240103\nПетров Пётр 240117")
    await teacher.tap("Сохранить")
    await set_lap(teacher)
    await teacher.send(LAP)
    await taps(teacher, "Задать группе", "каждому свои", "Дальше")
    await publish(teacher)
    await open_task(anna, "2. ")
    await solve_lap(anna, "96", "960")
    await anna.tap("Спросить преподавателя")
    await anna.send("Откуда это?")
    await world.run_jobs()
    await teacher.tap("Ответить")
    await teacher.send("Из учебника.")
    await anna.send(LAP)
    link = link_in(await taps(anna, "Показать решение", "Поделиться"))
    await world.run_jobs()
    return anna, link


async def exported(user):
    await user.send("/mydata")
    return json.loads(user.file(user.replies[0]))


async def forget(user):
    await user.send("/forget")
    assert "стёрты" in await user.tap("Да, стереть всё")


async def traces(world, user, *words):
    keys = await world.services.redis.keys(f"*:fsm:{user.id}:*")
    held = await stored(world)
    marks = (f"'{user.id}'", f":{user.id},", f":{user.id}}}", *words)
    return keys + [key for key in held if key.endswith(f":{user.id}") or any(mark in str(held[key]) for mark in marks)]


async def test_the_export_holds_ones_own_data_and_nobody_elses(world):
    teacher = await found_group(world)
    anna, _link = await busy_student(world, teacher)
    data = await exported(anna)
    assert {shelf.name for shelf in PERSONAL_SHELVES} <= data.keys()
    assert data["history"]["2"]["inputs"]["force"] == "30 kN"
    (group,) = data["groups"]
    assert (group["group"], group["member"]["number"]) == ("ТМ-21", "240103")
    assert group["roster_row"]["name"] == "Ёлкина Анна Ильинична"
    assert [(each["text"], each["reply"]) for each in group["questions"]] == [("Откуда это?", "Из учебника.")]
    assert len(group["work"]) == 2
    assert len(data["shared_problems"]) == 1
    assert "Петров" not in str(data)
    assert "Ёлкина" not in str(await exported(teacher))


async def test_a_student_is_forgotten_everywhere(world, student):
    teacher = await found_group(world)
    anna, link = await busy_student(world, teacher)
    assert len(await traces(world, anna)) > 8
    await forget(anna)
    assert await traces(world, anna, "Ёлкина", "240103", "Откуда это", "Из учебника") == []
    assert "больше не действует" in await student.open_link(link)
    await go_home(teacher)
    assert "1. Петров Пётр" in await teacher.tap("Студенты")


async def test_another_students_number_does_not_erase_their_roster_row(world):
    teacher = await found_group(world)
    await busy_student(world, teacher)
    impostor = await join(world, teacher, "Сидоров Олег", "240117")
    assert "Петров" not in str(await exported(impostor))
    await forget(impostor)
    await go_home(teacher)
    assert "Петров Пётр" in await teacher.tap("Студенты")


async def test_a_lone_owners_group_goes_with_them(world):
    teacher = await found_group(world)
    anna, _link = await busy_student(world, teacher)
    await forget(teacher)
    await world.run_jobs()
    assert "удалена" in anna.screen.text
    assert await traces(world, teacher, "Орлова", "Петров", "240103") == []


async def test_a_colleague_inherits_the_group(world):
    teacher = await found_group(world)
    colleague = await add_colleague(world, teacher)
    await busy_student(world, teacher)
    await forget(teacher)
    await world.run_jobs()
    assert "Теперь она ваша" in colleague.screen.text
    assert await traces(world, teacher, "Орлова", "Из учебника") == []
    assert "В работе: 1" in await report(colleague)
    await go_home(colleague)
    assert colleague.screen.key("Настройки")


async def test_a_newcomer_leaves_nothing_and_an_old_button_erases_nothing(world, student):
    await forget(student)
    assert await traces(world, student) == []
    await student.send("/forget")
    data = student.screen.key("Да, стереть")["callback_data"]
    await sends(student, LAP)
    assert "устарела" in await student.press(data)
    assert "F = 30 кН" in await student.send("/history")
