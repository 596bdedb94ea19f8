"""One conversation: an instructor and 30 students, from a new group to its gradebook."""

from collections import Counter

from media.groups.steps import Mark, StepsPicture
from tests.dialogs.groups.school import (
    DAY,
    LAP_ANSWERS,
    download,
    found_group,
    go_home,
    join,
    report,
    sends,
    set_lap,
    taps,
)
from tests.media.tables.files import as_csv, records

NAMES = ["=1+1", *(f"Студент{letter} Иван" for letter in "абвгдежзийклмнопрстуфхцчшщэюя")]
NUMBERS = [str(240101 + n) for n in range(30)]


async def begin(student):
    await taps(student, "Открыть задание", "Начать", "Решить вместе")


async def test_from_a_new_group_to_the_gradebook(world):
    teacher = await found_group(world)
    await taps(teacher, "Открыть группу", "Студенты", "Загрузить список")
    roster = [["Группа ТМ-21"], ("ФИО", "Шифр"), *zip(NAMES, NUMBERS, strict=True), ("Яковлев Пётр", "240199")]
    assert "Прочитано студентов: 31" in await teacher.upload(as_csv(roster, encoding="cp1251"), "список.csv")
    await teacher.tap("Сохранить")
    students = [await join(world, teacher, name, number) for name, number in zip(NAMES, NUMBERS, strict=True)]
    clean, hinted, mistaken, stuck = students[:4], students[4:7], students[7:12], students[12:16]
    late, peeking, blocked, idle = students[16:18], students[18], students[19], students[20:]
    world.telegram.blocked.add(blocked.id)

    await set_lap(teacher, "После срока")
    await world.run_jobs()
    assert "Доставлено: 29 из 30.\nЗаблокировали бота: 1." in teacher.screen.text
    for student in clean:
        await begin(student)
        await sends(student, *LAP_ANSWERS)
    for student in hinted:
        await begin(student)
        await student.tap("Подсказка")
        await sends(student, *LAP_ANSWERS)
    # 2·8·60 = 960 leaves the 0.7 out.
    for student in mistaken:
        await begin(student)
        await sends(student, "96", "960", *LAP_ANSWERS[1:])
    for student in stuck:
        await begin(student)
        await sends(student, "96", "960")
    assert "откроет после" in await taps(peeking, "Открыть задание", "Начать", "Показать решение")

    world.wait(7 * DAY - 3600)
    await world.run_jobs()
    reminded = [student for student in students if "Напоминание" in student.screen.text]
    assert reminded == [*stuck, *late, peeking, *idle]
    world.wait(2 * DAY)
    for student in late:
        await begin(student)
        await sends(student, *LAP_ANSWERS)
    assert "Прочность швов на срез обеспечена" in await peeking.tap("Показать решение")

    summary = await report(teacher)
    for line in ("самостоятельно: 11", "с помощью: 3", "решение: 1", "В работе: 4", "Не начато: 11", "опозданием: 2"):
        assert line in summary
    assert "Брали подсказки: 3" in summary
    assert f"{NAMES[12]} — на шаге «" in await teacher.tap("Кто где")
    await report(teacher, "По шагам")
    picture = next(job for job in world.services.render.jobs if isinstance(job, StepsPicture))
    assert [troubled for _step, troubled in picture.steps] == [3, 9, 0, 0]
    assert picture.students[0] == (NAMES[12], [Mark.RIGHT, Mark.STUCK, Mark.UNSEEN, Mark.UNSEEN])
    mistakes = await report(teacher, "Частые ошибки")
    assert "Студентов: 9" in mistakes
    assert "0,7" in mistakes

    book = await download(world, teacher, "Ведомость")
    rows = {row["ФИО"]: row for row in records(book)}
    assert set(rows) == {*NAMES, "Яковлев Пётр"}
    assert Counter(list(row.values())[4] for row in rows.values()) == {
        "сдано самостоятельно": 9,
        "сдано самостоятельно, с опозданием": 2,
        "сдано с помощью": 3,
        "в работе": 4,
        "открыто решение": 1,
        "не начато": 11,
        None: 1,
    }
    assert (rows["=1+1"]["Шифр"], rows["=1+1"]["Сдано заданий"]) == ("240101", 1)
    assert rows["Яковлев Пётр"]["Примечания"] == "ещё не в группе"
    details = {row["ФИО"]: row for row in records(book, 1)}
    assert (details[NAMES[4]]["Подсказки"], details[NAMES[7]]["Неверные ответы"]) == (1, 1)
    (key,) = records(await download(world, teacher, "Ответы"))
    assert {96, 672, 44.643} <= set(key.values())
    assert "Студентов: 30. Заданий: 1." in await go_home(teacher)
