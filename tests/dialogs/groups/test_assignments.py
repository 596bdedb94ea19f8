import asyncio
import re

import pytest

from dialogs.groups import tasks
from dialogs.groups.tasks import variant_by_number
from dialogs.questions.bank import bank
from dialogs.questions.model import ChoiceQuestion
from tests.cases import every_problem
from tests.dialogs.groups.school import (
    DAY,
    LAP,
    LAP_ANSWERS,
    download,
    go_home,
    join,
    link_in,
    open_task,
    publish,
    report,
    sends,
    set_lap,
    solve_lap,
    taps,
)
from tests.media.tables.files import as_csv, records


def values(row, start):
    return [value for heading, value in row.items() if start in heading]


@pytest.mark.parametrize(
    ("number", "variants", "variant"),
    [
        ("240103", range(1, 11), "3"),
        ("240120", range(1, 11), "10"),
        ("240100", range(1, 11), "10"),
        ("240120", [*range(1, 10), 0], "0"),
        ("ЗТ-21/147", range(1, 31), "17"),
        ("100", range(1, 101), "100"),
        ("240100", range(100), "0"),
        ("5", "АБВ", "Б"),
    ],
)
def test_a_variant_follows_from_the_number(number, variants, variant):
    assert variant_by_number(number, list(map(str, variants))) == variant


async def test_the_solution_and_the_last_hint_wait_for_the_deadline(world, teacher, anna):
    await teacher.send(LAP)
    assert "Свободный расчёт доступен в любом случае" in await taps(teacher, "Задать группе", "Эти же", "Через неделю")
    await taps(teacher, "После срока", "Выдать задание")
    await open_task(anna)
    assert "откроет после" in await taps(anna, "Решить вместе", *["Подсказка"] * 3, "Показать ответ")
    await anna.send(LAP)
    assert "Прочность швов на срез обеспечена" in await anna.tap("Показать решение")
    assert "В работе: 1" in await report(teacher)
    world.wait(8 * DAY)
    await open_task(anna)
    assert "96" in await taps(anna, "Решить вместе", "Показать ответ")


@pytest.mark.parametrize(("change", "answers"), [("F=60", ("96", "672", "89,3")), ("β=1", ("96", "960", "31,25"))])
async def test_changed_numbers_do_not_count(teacher, anna, change, answers):
    await set_lap(teacher)
    await open_task(anna)
    await anna.send(change)
    assert anna.screen.key("Вернуть данные задания")
    assert "не зачтётся" in await anna.tap("Решить вместе")
    assert "Прочность швов на срез обеспечена" in await sends(anna, *answers, "да")
    assert "самостоятельно: 0" in await report(teacher)
    await solve_lap(anna)
    assert "самостоятельно: 1" in await report(teacher)


async def test_a_students_own_work_is_not_seen(teacher, anna):
    await set_lap(teacher)
    await anna.send(LAP)
    await anna.tap("Решить вместе")
    await sends(anna, *LAP_ANSWERS)
    assert "Не начато: 1" in await report(teacher)


async def test_a_checked_answer_counts_and_its_mistake_is_kept(teacher, anna):
    await set_lap(teacher)
    await open_task(anna)
    await anna.tap("Проверить мой ответ")
    # 30 000/960: the 0.7 is left out.
    await anna.send("31,25")
    assert "на шаге «" in await report(teacher, "Кто где")
    assert "0,7" in await report(teacher, "Частые ошибки")
    await anna.tap("Проверить исправленный")
    assert "сходится с моим" in await sends(anna, "44,6", "96", "да")
    assert "с помощью: 1" in await report(teacher)


async def test_opening_the_solution_first_is_not_forgotten(teacher, anna):
    await set_lap(teacher)
    await open_task(anna)
    await anna.tap("Показать решение")
    await solve_lap(anna)
    assert "Ёлкина Анна — открыто решение" in await report(teacher, "Кто где")


async def test_a_problem_set_in_tonnes_counts_when_it_is_solved(teacher, anna):
    await teacher.send(LAP.replace("F=30", "F=5 т"))
    await taps(teacher, "Задать группе", "Эти же")
    await publish(teacher)
    # τ = 5·9806.65/672 = 73.0 MPa.
    await solve_lap(anna, "96", "672", "73", "да")
    assert "Сдано самостоятельно\n• Ёлкина Анна" in await report(teacher, "Кто где")


async def test_generated_numbers_differ_and_agree_with_the_key(world, teacher, anna):
    others = [await join(world, teacher, f"Студент {n}", str(n)) for n in range(3)]
    await teacher.send(LAP)
    await taps(teacher, "Задать группе", "каждому свои", "Дальше")
    await publish(teacher)
    before = await open_task(anna)
    key = records(await download(world, teacher, "Ответы"))
    assert len({tuple(row.values())[2:] for row in key}) == 4
    assert await open_task(anna) == before
    for student, row in zip([anna, *others], key, strict=True):
        (leg,) = values(row, "Катет шва k")
        assert f"k = {leg} мм" in await open_task(student)


async def test_a_task_opened_while_the_key_draws_its_numbers_agrees_with_the_key(world, teacher, anna, monkeypatch):
    await teacher.send(LAP)
    await taps(teacher, "Задать группе", "каждому свои", "Дальше")
    await publish(teacher)
    loop, invent, seen = asyncio.get_running_loop(), tasks.invent, []

    def overtaken(*arguments):
        monkeypatch.setattr(tasks, "invent", invent)
        seen.append(asyncio.run_coroutine_threadsafe(open_task(anna), loop).result(30))
        return invent(*arguments)

    monkeypatch.setattr(tasks, "invent", overtaken)
    (row,) = records(await download(world, teacher, "Ответы"))
    assert f"k = {values(row, 'Катет шва k')[0]} мм" in seen[0]
    assert seen == [await open_task(anna)]


@pytest.mark.slow
@every_problem
async def test_every_problem_can_be_generated_and_counts_as_set(world, teacher, anna, problem):
    await teacher.press(f"g.sample:{teacher.group}:{problem.id}")
    await teacher.tap("Дальше")
    await publish(teacher, "После срока")
    await open_task(anna)
    assert "откроет после" in await anna.tap("Показать решение")
    (row,) = records(await download(world, teacher, "Ответы"))
    assert sum(isinstance(value, float | int) for value in row.values()) > 2


async def test_a_table_of_variants_from_the_template_to_the_key(world, teacher, anna, monkeypatch):
    monkeypatch.setattr("dialogs.groups.uploads.REDRAWN_EVERY", 0)
    monkeypatch.setattr("dialogs.groups.uploads.BATCH", 2)
    await teacher.send(LAP)
    await taps(teacher, "Задать группе", "Из моей таблицы", "Скачать шаблон")
    (sample,) = records(teacher.file(teacher.replies[0]))
    assert values(sample, "F, кН") == [30]
    table = [("Вариант", "01", "02", "03", "04"), ("F, кН", 21, 42, "33,6", 84)]
    assert "Строка 2, столбец C" in await teacher.upload(as_csv([table[0], ("F, кН", 21, "?", 1, 1)]), "v.csv")
    reply = await teacher.upload(as_csv(table, encoding="utf-16"), "v.csv")
    assert "3: F = 33,6 кН" in reply
    assert "k = 8 мм" in reply
    await teacher.tap("Верно")
    await publish(teacher)
    assert "вариант 3" in await open_task(anna)
    assert "F = 33,6 кН" in anna.screen.text
    key = records(await download(world, teacher, "Ответы"))
    assert [(row["Вариант"], *values(row, ": τ, МПа")) for row in key] == [
        ("1", 31.25),
        ("2", 62.5),
        ("3", 50),
        ("4", 125),
    ]
    assert values(key[3], "Проверка прочности")[-1] == "не выполняется"
    gauges = [form["text"] for _method, form, _at in world.telegram.calls if "▰" in form.get("text", "")]
    assert [text.split()[-2] for text in gauges] == ["50", "100"] * 2
    assert not any("▰" in message.text for message in teacher.messages)

    await go_home(teacher)
    await taps(teacher, "Студенты", "Загрузить список")
    await teacher.send("ФИО;Шифр;Вариант\nЁлкина Анна;240103;02")
    await teacher.tap("Сохранить")
    assert "F = 42 кН" in await open_task(anna)


async def test_a_variant_with_no_solution_is_refused_with_its_row(teacher):
    await teacher.send("/weld труба, проверить прочность, Э42, F=200 D=114 S=4,5 [σр]=160")
    await taps(teacher, "Задать группе", "Из моей таблицы")
    reply = await teacher.upload(as_csv([("Вариант", "D", "S"), (1, 114, 5), (2, 30, 20)]), "v.csv")
    assert "Строка 3, столбец A. Вариант 2 не решается" in reply


async def test_an_instructor_enters_a_problem_without_leaving_the_assignment_behind(teacher):
    await go_home(teacher)
    await taps(teacher, "Новое задание", "Мою задачу")
    assert "нажмите «Задать группе»" in await teacher.tap("Ввести задачу")
    await teacher.send(LAP.removeprefix("/weld "))
    await teacher.tap("Нахлёст")
    assert "Задать группе" in teacher.screen.buttons


async def test_questions_are_scored_and_their_answers_wait(world, teacher, anna):
    offered = bank().topics["weld"].questions
    (first, one), (second, two) = [(n, q) for n, q in enumerate(offered, 1) if isinstance(q, ChoiceQuestion)][:2]
    await go_home(teacher)
    await taps(teacher, "Новое задание", "Вопросы для", "Свар", f"☐ {first}", f"☐ {second}", "Дальше")
    assert "В /quiz эти же вопросы открыты" in await teacher.tap("Через неделю")
    assert "Образцы ответов и последняя подсказка откроются" in await teacher.tap("После срока")
    await teacher.tap("Выдать задание")

    def letter(question, right):
        return next(name for name, option in zip("абвг", question.options, strict=False) if option.right == right)

    await open_task(anna)
    assert "Образец ответа и последнюю подсказку преподаватель откроет после" in await anna.tap("Показать ответ")
    await anna.send(letter(one, True))
    await anna.tap("Следующий")
    await anna.send(letter(two, False))
    assert "верно: 1 из 2" in await report(teacher, "Кто где")
    assert two.text.ru[:30] in await report(teacher, "По шагам")
    assert two.text.ru[:30] in await open_task(anna)
    await anna.send(letter(two, True))
    assert "верно: 2 из 2, неверных ответов: 1" in await report(teacher, "Кто где")
    assert [row["Ответ"] for row in records(await download(world, teacher, "Ответы"))] == [one.answer.ru, two.answer.ru]


async def test_a_moved_deadline_moves_the_reminder_and_the_late_mark(world, teacher, anna):
    idle = await join(world, teacher, "Петров Пётр", "7")
    await set_lap(teacher)
    await report(teacher, "Изменить условия", "Через месяц", "Сразу")
    await teacher.send("Сварка, часть 1")
    await teacher.tap("Сохранить")
    world.wait(10 * DAY)
    await world.run_jobs()
    assert any("Срок изменён\n1. Сварка, часть 1" in message.text for message in idle.messages)
    await solve_lap(anna)
    assert "опозданием" not in await report(teacher)
    for _hour in range(4):
        world.wait(20 * DAY if not _hour else 60)
        await world.run_jobs()
    assert [sum("Напоминание" in each.text for each in user.messages) for user in (idle, anna)] == [1, 0]


async def test_a_withdrawn_assignment_sends_no_reminder(world, teacher, anna):
    await set_lap(teacher, "После срока")
    await world.run_jobs()
    notice = anna.screen
    await open_task(anna)
    await report(teacher, "Снять задание", "Да")
    world.wait(7 * DAY)
    await world.run_jobs()
    assert "Прочность швов на срез обеспечена" in await anna.tap("Показать решение")
    assert "снято" in await anna.tap("Открыть задание", notice)
    assert not any("Напоминание" in message.text for message in anna.messages)


async def test_the_zone_is_changed_on_the_way_to_a_deadline(teacher):
    await teacher.send(LAP)
    await taps(teacher, "Задать группе", "Эти же", "Другой часовой пояс")
    assert "Не знаю такого" in await teacher.send("Атлантида")
    assert "К какому сроку" in await teacher.send("омск")
    assert "не бывает" in await teacher.send("31.02")
    assert re.search(r"Срок: \S+ 18:00 \(Омск\)", await teacher.send(teacher.example))


async def test_a_problem_and_a_question_are_shared_by_links(world, student):
    friend = world.user()
    await student.send(LAP)
    link = link_in(await taps(student, "Показать решение", "Поделиться"))
    assert str(student.id) not in link
    assert "F = 30 кН" in await friend.open_link(link)
    await student.press("q.topic:weld")
    question, link = (await student.tap("Поделиться")).rsplit("\n", 1)
    assert question in await friend.open_link(link)
    assert "больше не действует" in await friend.send("/start task_unknown")
