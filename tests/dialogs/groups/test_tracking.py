"""What the instructor is told agrees with what the student was given and did."""

import asyncio

import pytest

from dialogs.groups import erasure, tasks
from dialogs.groups.records import desk_of
from dialogs.questions.bank import bank
from dialogs.questions.model import ChoiceQuestion, OpenQuestion
from tests.dialogs.groups.school import (
    LAP,
    download,
    go_home,
    join,
    open_task,
    publish,
    report,
    sends,
    stored,
    taps,
)
from tests.dialogs.groups.test_booklets import set_tasks
from tests.media.tables.files import records


async def set_generated(teacher):
    await teacher.send(LAP)
    await taps(teacher, "Задать группе", "каждому свои", "Дальше")
    await publish(teacher)


async def deal_variant(teacher, variant):
    await teacher.press(f"g.roster:{teacher.group}")
    await teacher.send(f"ФИО;Шифр;Вариант\nЁлкина Анна;240103;{variant}")
    await teacher.tap("Сохранить")


async def test_work_on_a_former_variant_of_a_table_does_not_count(world, teacher, anna):
    """The welds have 672 mm², so 33.6 kN give 50 MPa and 42 kN give 62.5 MPa."""
    await teacher.send(LAP)
    await taps(teacher, "Задать группе", "Из моей таблицы")
    await teacher.send("Вариант;F, кН\n1;21\n2;42\n3;33,6")
    await teacher.tap("Верно")
    await publish(teacher)
    await open_task(anna)
    await anna.tap("Решить вместе")
    await deal_variant(teacher, 2)
    assert "не зачтётся" in await sends(anna, "96", "672", "50", "да")
    assert "самостоятельно: 0" in await report(teacher)
    assert "F = 42 кН" in await open_task(anna)
    await anna.tap("Решить вместе")
    await sends(anna, "96", "672", "62,5", "да")
    (row,) = records(await download(world, teacher, "Ведомость"), sheet=1)
    assert row["Вариант"] == "2"
    assert "самостоятельно: 1" in await report(teacher)


async def test_work_on_a_former_variant_of_a_booklet_does_not_count(teacher, anna):
    await set_tasks(teacher, "☐ 5")
    assert "Задача 94, вариант 03" in await open_task(anna)
    await deal_variant(teacher, 4)
    assert "не зачтётся" in await anna.tap("Решить вместе")
    await anna.send("/history")
    assert "Задача 96, вариант 04" in await taps(anna, "1", "Вернуть данные задания")


async def test_one_who_leaves_and_returns_has_the_numbers_of_the_key(world, teacher, anna):
    await set_generated(teacher)
    key = records(await download(world, teacher, "Ответы"))
    before = await open_task(anna)
    await anna.send("/leave")
    await anna.tap("Да, выйти")
    await join(world, teacher, "Ёлкина Анна", "240103", anna)
    assert await open_task(anna) == before
    assert records(await download(world, teacher, "Ответы")) == key


def while_drawing(monkeypatch, deed):
    loop, invent = asyncio.get_running_loop(), tasks.invent

    def overtaken(*arguments):
        monkeypatch.setattr(tasks, "invent", invent)
        asyncio.run_coroutine_threadsafe(deed(), loop).result(30)
        return invent(*arguments)

    monkeypatch.setattr(tasks, "invent", overtaken)


async def work_of(world, student):
    held = await stored(world)
    return [key for key in held if key.split(":")[2] in ("dealt", "progress") and str(student.id) in held[key]]


async def test_the_key_keeps_nothing_of_one_who_is_forgotten_meanwhile(world, teacher, anna, monkeypatch):
    async def forget():
        await anna.send("/forget")
        await anna.tap("Да, стереть всё")

    await join(world, teacher, "Петров Пётр", "7")
    await set_generated(teacher)
    while_drawing(monkeypatch, forget)
    key = records(await download(world, teacher, "Ответы"))
    assert await work_of(world, anna) == []
    assert [row["ФИО"] for row in key] == ["Петров Пётр"]


@pytest.mark.parametrize("deed", ["withdrawn", "removed"])
async def test_work_begun_as_it_is_erased_does_not_come_back(world, teacher, anna, monkeypatch, deed):
    async def erase():
        desk = await desk_of(world.services.store(), teacher.group)
        if deed == "withdrawn":
            desk.discard(*await desk.in_order())
        else:
            await erasure.remove_member(desk, anna.id)
        await desk.store.commit()

    await set_generated(teacher)
    while_drawing(monkeypatch, erase)
    await open_task(anna)
    assert await work_of(world, anna) == []


async def set_question(teacher, kind):
    number, question = next((n, q) for n, q in enumerate(bank().topics["weld"].questions, 1) if isinstance(q, kind))
    await go_home(teacher)
    await taps(teacher, "Новое задание", "Вопросы для", "Свар", f"☐ {number}", "Дальше")
    await publish(teacher)
    return question


async def test_opening_a_question_again_does_not_wipe_its_hints_off(teacher, anna):
    question = await set_question(teacher, ChoiceQuestion)
    await open_task(anna)
    await taps(anna, "Подсказка", "Подсказка")
    assert "В работе: 1" in await report(teacher)
    await open_task(anna)
    await anna.send("абвг"[[option.right for option in question.options].index(True)])
    assert "с помощью: 1" in await report(teacher)
    assert "верно: 1 из 1, подсказок: 2" in await report(teacher, "Кто где")


async def test_a_question_with_hints_and_no_answer_is_not_attempted(teacher, anna):
    offered = enumerate(bank().topics["weld"].questions, 1)
    first, second = [number for number, question in offered if isinstance(question, ChoiceQuestion)][:2]
    await go_home(teacher)
    await taps(teacher, "Новое задание", "Вопросы для", "Свар", f"☐ {first}", f"☐ {second}", "Дальше")
    await publish(teacher)
    await open_task(anna)
    await taps(anna, "Подсказка", "Пропустить")
    await anna.send("а")
    assert "В работе: 1" in await report(teacher)


async def test_a_claim_to_be_right_can_be_taken_back(teacher, anna):
    await set_question(teacher, OpenQuestion)
    await open_task(anna)
    await anna.send("потому что так надо")
    await anna.tap("Мой ответ верен")
    assert "верно: 1 из 1" in await report(teacher, "Кто где")
    await anna.tap("Не засчитывать")
    assert "верно: 0 из 1" in await report(teacher, "Кто где")


async def test_steps_of_different_problems_keep_their_own_titles(world, teacher, anna):
    """Task 96 is a butt weld in tension and task 95 has fillet welds in shear."""
    await set_tasks(teacher, "☐ 5", opens="Сразу")
    students = [await join(world, teacher, name, number) for name, number in (("Трубин", "04"), ("Углов", "05"))]
    for student, task in zip(students, ("Задача 96", "Задача 95"), strict=True):
        assert task in await open_task(student)
        await student.tap("Решить вместе")
    while "при срезе" not in students[1].screen.text:
        await taps(students[1], *["Подсказка"] * 3, "Показать ответ")
    lines = (await report(teacher, "Кто где")).splitlines()
    assert "при растяжении" in next(line for line in lines if "Трубин" in line)
    assert "при срезе" in next(line for line in lines if "Углов" in line)
    steps = await report(teacher, "По шагам")
    assert "при растяжении" in steps
    assert "при срезе" in steps


async def test_mistakes_of_different_problems_are_counted_apart(world, teacher):
    """Each follows its own misprint: 3·2.5·0.8·1000 = 6000 N in task 98, and √(4·2357/π + 17) = 54.9 mm in task 97."""
    await set_tasks(teacher, "☐ 5", opens="Сразу")
    for number, step, wrong in (("06", "Шаг 2 ", "6000 Н"), ("07", "Шаг 10 ", "54,9")):
        student = await join(world, teacher, "Студент", number)
        await open_task(student)
        await student.tap("Решить вместе")
        while step not in student.screen.text:
            await taps(student, *["Подсказка"] * 3, "Показать ответ")
        await student.send(wrong)
    mistakes = await report(teacher, "Частые ошибки")
    assert "3 вместо 1,3" in mistakes
    assert "не возведён в квадрат" in mistakes
