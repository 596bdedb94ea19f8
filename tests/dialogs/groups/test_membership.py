import pytest

from media.groups.invitation import QrCode
from tests.dialogs.groups.school import (
    DAY,
    add_colleague,
    enrol,
    found_group,
    go_home,
    join,
    link_in,
    sends,
    set_lap,
    solve_lap,
    stored,
    taps,
)


async def test_the_invitation_has_a_code_of_its_link(world, teacher):
    (code,) = [job for job in world.services.render.jobs if isinstance(job, QrCode)]
    assert code.link == teacher.link
    assert next(message for message in teacher.messages if teacher.link in message.text).has_photo


async def test_nothing_is_stored_before_a_student_agrees_and_answers(world, teacher, student):
    reply = await student.open_link(teacher.link)
    assert "ТМ-21" in reply
    assert "шаги, ошибки и подсказки" in reply
    await student.tap("Соглашаюсь")
    assert "ни букв, ни цифр" in await student.send("…")
    await student.send("<b>Ёлкна</b> Анна")
    await student.edit("<b>Ёлкна</b> Анна", "<b>Ёлкина</b> Анна")
    assert "не похоже на шифр" in await student.send("не помню")
    assert "Студентов: 0" in await go_home(teacher)
    assert "Вы: <b>Ёлкина</b> Анна, шифр ЗТ-21/125." in await student.send("№ ЗТ-21/125")
    assert "Вы: <b>" in await student.open_link(teacher.link)


async def test_a_renewed_link_stops_even_one_who_is_half_way_in(world, teacher, anna, student):
    await student.open_link(teacher.link)
    await student.tap("Соглашаюсь")
    await go_home(teacher)
    old, teacher.link = teacher.link, link_in(await taps(teacher, "Приглашение", "Заменить ссылку", "Да"))
    assert "больше не действует" in await sends(student, "Петров Пётр", "7")
    assert "больше не действует" in await student.open_link(old)
    await join(world, teacher, "Петров Пётр", "7", student)
    assert "Студентов: 2" in await go_home(teacher)


async def test_a_removed_student_needs_a_new_link(world, teacher, anna):
    await go_home(teacher)
    assert "Вступили: 0" in await taps(teacher, "Студенты", "1", "Исключить", "Да")
    await world.run_jobs()
    assert "исключил вас" in anna.screen.text
    assert "Вас исключили" in await anna.open_link(teacher.link)
    await go_home(teacher)
    teacher.link = link_in(await taps(teacher, "Приглашение", "Заменить ссылку", "Да"))
    assert "Вступить в группу" in await anna.open_link(teacher.link)


async def test_a_colleagues_link_works_once_and_for_a_week(world, teacher):
    await go_home(teacher)
    link = link_in(await taps(teacher, "Настройки", "Преподаватели", "Добавить"))
    first, second = world.user(), world.user()
    assert "уже преподаёте" in await teacher.open_link(link)
    for user in (first, second):
        await user.open_link(link)
    assert "Теперь вы преподаёте" in await first.tap("Принять")
    assert "больше не действует" in await second.tap("Принять")
    link = link_in(await taps(teacher, "Назад", "Добавить"))
    world.wait(8 * DAY)
    assert "больше не действует" in await second.open_link(link)


async def test_one_person_teaches_and_studies_in_several_groups(world, teacher):
    other = await found_group(world, "Курсы")
    await join(world, other, "Орлова Мария", "1", teacher)
    await join(world, teacher, "Орлова Мария", "2", teacher)
    await teacher.send("/group")
    assert teacher.screen.buttons[:3] == ["ТМ-21 · преподаю", "ТМ-21 · учусь", "Курсы · учусь"]
    assert "Из какой группы" in await teacher.send("/leave")
    await taps(teacher, "ТМ-21", "Да, выйти", "Мои группы")
    assert teacher.screen.buttons[:2] == ["ТМ-21 · преподаю", "Курсы · учусь"]


async def test_leaving_erases_the_results_and_keeps_the_history(world, teacher, anna):
    await set_lap(teacher)
    await solve_lap(anna)
    await anna.send("/leave")
    await anna.tap("Да, выйти")
    assert not [key for key, held in (await stored(world)).items() if teacher.group in key and str(anna.id) in held]
    assert "F = 30 кН" in await anna.send("/history")
    assert "не вступали" in await anna.send("/leave")


async def test_a_colleague_can_leave(world, teacher):
    colleague = await add_colleague(world, teacher)
    await colleague.send("/leave")
    await colleague.tap("Да, выйти")
    assert "только преподавателям" in await go_home(colleague)


async def test_an_archive_takes_nobody_and_deletion_leaves_nothing(world, teacher, anna, student):
    await set_lap(teacher)
    await solve_lap(anna, "96", "960")
    await go_home(teacher)
    await taps(teacher, "Настройки", "Убрать в архив")
    assert "больше не действует" in await student.open_link(teacher.link)
    await taps(teacher, "Удалить группу", "Да")
    await world.run_jobs()
    assert any("удалена" in message.text for message in anna.messages)
    assert not [key for key in await stored(world) if teacher.group in key or key.endswith("groups:all")]


async def test_a_full_group_names_its_limit(world, teacher, student):
    await enrol(world.services.store(), teacher.group, range(10**6, 10**6 + 1000))
    assert "не больше 1000" in await student.open_link(teacher.link)
    await go_home(teacher)
    assert "21. Студент" in await taps(teacher, "Студенты", "2 / 50")


async def test_the_roster_shows_who_is_missing_and_who_is_not_on_it(world, teacher, anna):
    await go_home(teacher)
    await taps(teacher, "Студенты", "Загрузить список", "Скачать шаблон")
    assert "2. Петров Пётр, 240117" in await teacher.send("Ёлкина Анна 0240103\nПетров Пётр 240117")
    await teacher.tap("Сохранить")
    impostor = await join(world, teacher, "Сидоров Олег", "999")
    assert "я вас не нашёл" in impostor.screen.text
    await go_home(teacher)
    listed = "1. Ёлкина Анна, 240103\n2. Петров Пётр, 240117 — ещё не в группе\n3. Сидоров Олег, 999 — нет в списке"
    assert listed in await teacher.tap("Студенты")
    await impostor.tap("Мои имя и шифр")
    await sends(impostor, "Сидоров Олег", "240103")
    await go_home(teacher)
    assert (await teacher.tap("Студенты")).count("шифр повторяется") == 2


@pytest.mark.parametrize(("size", "reason"), [(5 * 2**20 + 1, "предел — 5 МБ"), (0, "Файл пуст")])
async def test_a_bad_file_is_explained_and_asked_for_again(world, teacher, size, reason):
    await go_home(teacher)
    await taps(teacher, "Студенты", "Загрузить список")
    assert reason in await teacher.upload(b"a" * size, "a.csv")
    assert sum(method == "getFile" for method, *_rest in world.telegram.calls) == (not size)
    assert "Прочитано студентов: 1" in await teacher.upload("Петров Пётр;7".encode(), "a.csv")


async def test_namesakes_on_a_roster_need_their_numbers(teacher):
    await teacher.press(f"g.roster:{teacher.group}")
    reply = await teacher.send("ФИО;Вариант\nИванов Иван Петрович;1\nИванов Иван Сергеевич;2")
    assert "Добавьте столбец с шифрами" in reply
    assert not teacher.screen.key("Сохранить")
    await teacher.send("ФИО;Шифр;Вариант\nИванов Иван Петрович;11;1\nИванов Иван Сергеевич;12;2")
    assert (await teacher.tap("Сохранить")).count("Иванов Иван") == 2
