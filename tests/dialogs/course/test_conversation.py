import io

import pytest
from pypdf import PdfReader

from dialogs.course import opening, packs
from dialogs.kit import hooks
from solvers.core.phrase import template
from tests.dialogs.course.figures import schemes_for

SHOW = "Показать решение"


async def enrol(student, number="25"):
    await student.send(f"/variant {number}")
    return await student.tap("Техмеханика")


async def tap_all(student, *captions):
    for caption in captions:
        reply = await student.tap(caption)
    return reply


@pytest.fixture
def instructor_entered_every_scheme(monkeypatch):
    async def supply(_chat, _pack, task):
        return schemes_for(task)[0]

    monkeypatch.setattr(opening.scheme_supplied, "_joined", [supply])


async def test_a_student_number_leads_to_a_solution(student):
    assert "Какая у вас методичка?" in await student.send("/variant ЗТ-21/125")
    listed = await student.tap("Техмеханика")
    assert "Шифр ЗТ-21/125: вариант 25" in listed
    assert student.screen.buttons[:5] == ["55", "63", "71", "89", "98"]
    assert "Готово: 0 из 5" in listed

    opened = await student.tap("98")
    assert "Задача 98, вариант 25" in opened
    assert "R_r = 2,6 кН" in opened
    assert "[3·K·(1 − χ)]·F" in opened
    assert student.screen.key("Решить вместе")
    assert "М10" in (await student.tap(SHOW)).replace("M", "М")
    listed = await student.tap("К моему варианту")
    assert "📖 98" in listed
    assert "Готово: 1 из 5" in listed
    assert "Готово: 1 из 5" in await student.send("/progress")


async def test_the_booklet_and_the_number_are_remembered(student, world):
    await enrol(student)
    world.wait(90 * 86400)
    assert "Вариант 25" in await student.send("/variant")
    assert "Шифр 103: вариант 03" in await student.send("/variant 103")


async def test_the_number_is_asked_for_until_it_is_one(student):
    assert "Какой у вас шифр?" in await enrol(student, "")
    assert "не похоже на шифр" in await student.send("не помню")
    assert "вариант 04" in await student.send("4")


async def test_the_variant_of_the_joints_booklet_is_picked(student):
    await student.send("/variant 25")
    assert "Какой вариант вам выдали?" in await student.tap("Сварка и резьба")
    assert "нет варианта 12" in await student.send("12")
    assert "Готово: 0 из 17" in await student.tap("0")
    assert "F_t = 35 кН" in await student.tap("Резьба 1")
    assert "Вариант 25" in await tap_all(student, "К моему варианту", "Другая методичка", "Техмеханика")


async def test_task_opens_a_task_directly(student):
    assert "Числа какого варианта взять?" in await student.send("/task 95")
    assert "F = 120 кН" in await student.tap("18")
    assert "F = 300 кН" in await student.send("/task 95 вариант 98")
    await enrol(student, "105")
    assert "F = 115 кН" in await student.send("/task 95")
    assert "В варианте 05 этой задачи нет" in await student.send("/task 96")
    assert "нет задачи «400»" in await student.send("/task 400")
    await student.send("3")
    assert student.screen.buttons[:2] == ["Сварка, задача 3", "Резьба, задача 3"]
    assert "Резьба, задача 3, вариант 7" in await student.send("/task резьба 3 7")


async def test_a_confirmed_answer_marks_the_task_and_reading_the_solution_does_not_unmark_it(student):
    await enrol(student, "04")
    await tap_all(student, "96", "Проверить мой ответ")
    await student.send("326,7 кН")
    assert "✅ 96" in await student.send("/variant")
    await tap_all(student, "96", SHOW)
    assert "✅ 96" in await student.send("/variant")
    assert "2. " not in await student.send("/history")


async def test_a_weld_is_picked_from_pictures_and_serves_other_variants(student):
    opened = await student.send("/task сварка 2 4")
    assert "Рисунков из методички у меня нет" in opened
    assert "не рисунки из методички" in opened
    assert student.screen.has_photo
    assert "Катет шва" in await tap_all(student, "фланговые", "вдоль полосы")
    await tap_all(student, "b = 8", "Назад", "a = 6")
    confirming = await student.tap("l = 45")
    assert "Катет шва: a = 6 мм" in confirming
    assert "не нужны: b, h" in confirming
    assert "обозначены иначе: a → k." in await student.tap("Да, такое")
    # 70 000/(2·0.7·6·45)
    assert "185 МПа" in await student.tap(SHOW)

    assert "Схему ввели вы (рисунок 1.5)" in await student.send("/task сварка 1 1")
    # 2·0.7·3·30·96 = 12 096 N, rounded down.
    assert "12,0 кН" in await student.tap(SHOW)
    assert "Какое соединение" in await student.tap("Изменить схему")


async def test_a_size_may_be_typed(student):
    await student.send("/task сварка 2 1")
    assert "одной из кнопок" in await student.send("внахлёстку")
    await tap_all(student, "фланговые", "вдоль полосы")
    for wrong in ("0", "a - b", "F", "z + a", "9^9^9^9", "{", "a +"):
        assert "⚠" in await student.send(wrong)
    await student.send("0,5 см")
    confirming = await student.send("l - а/2")
    assert "Катет шва: 5 мм" in confirming
    assert "l - a/2 = 28,5 мм" in confirming


async def test_a_joint_that_cannot_be_is_not_accepted(student):
    await student.send("/task сварка 3 1")
    assert "⚠" in await tap_all(student, "трубы", "a = 3", "h = 20")
    assert not student.screen.key("Да, такое")


async def test_when_no_picture_matches_there_is_a_way_on(student):
    await student.send("/task сварка 3 1")
    assert not student.screen.key("Комбинированные")
    await tap_all(student, "Здесь нет моего", "Показать все")
    assert student.screen.key("Комбинированные")
    assert "Сварка, задача 3, вариант 1" in await tap_all(student, "Здесь нет моего", "вручную")


@pytest.mark.parametrize(
    ("task", "steps", "answer"),
    [
        # N = 25, −16 and 2 kN: (25·400/210 − 16·300/210 − 16·400/160 + 2·400/160)·10³/(2·10⁵)
        (55, ["Заделка справа", ">0,4 0,3 0,4 0,4", "A–C", "A ←", "B →", "D ←"], "0,0512 мм"),
        # (55 + 65 + 25)/20 = 7.25 kN·m; ∛(16·7.25·10⁶/(π·30)) = 107.2
        (63, ["A ↑", "B ↑", "C ↑"], "108 мм"),
        # 40·2 + 10 + 20·2²/2 = 130 kN·m; 130·10³/160 = 813 cm³, and No. 36 has only 743
        (71, ["Заделка слева", ">1 1", "C ↓", "B ↻", "A ↓", "C"], "№ 40"),
    ],
)
async def test_the_variants_loads_are_placed_in_the_builder_once(student, task, steps, answer):
    await enrol(student)
    assert "Рисунков из методички у меня нет" in await student.tap(str(task))
    for step in steps:
        await (student.send(step[1:]) if step[0] == ">" else student.tap(step))
    assert answer in await tap_all(student, "Готово", SHOW)

    other = {55: "05", 63: "02", 71: "00"}[task]
    assert "Схему ввели вы" in await student.send(f"/task {task} {other}")
    assert answer not in await student.tap(SHOW, student.screen)
    await student.tap("Изменить схему")
    assert student.screen.key("Готово")


async def test_the_number_of_seams_is_asked_once(student):
    await student.send("/task сварка 12 1")
    assert not student.screen.key(SHOW)
    await student.tap(student.screen.buttons[0])
    assert "1,97 мм" in await student.tap(SHOW)
    await student.send("/task сварка 12 2")
    assert student.screen.key(SHOW)


@pytest.mark.usefixtures("instructor_entered_every_scheme")
async def test_variants_60_and_61_choose_between_the_tables(student):
    await enrol(student, "60")
    assert "Таблица 1 даёт варианту 60 задачу 79" in await student.tap("79 / 80")
    opened = await student.tap("Задача 80, строка 60")
    assert "F = 40 кН" in opened
    assert "Схему ввёл ваш преподаватель (рисунок 3, схема 10)" in opened
    await student.send("/task 79")
    assert "Данные из строки 61: F = 60 кН" in await student.tap("Задача 79, строка 61")
    await student.tap(SHOW)
    assert "📖 79 / 80" in await student.send("/variant")


@pytest.mark.usefixtures("instructor_entered_every_scheme")
async def test_variant_97_takes_the_stray_row_or_its_own_numbers(student):
    await enrol(student, "97")
    assert "Для варианта 97 в таблице 2 нет данных" in await student.tap("57")
    assert "Данные из строки 95: F₁ = 32 кН" in await student.tap("строка 95")
    await student.tap("Ввести свои числа")
    for wrong in ("1 2 3", "F7=1", "F1=-2", "A1=3 кН"):
        assert "⚠" in await student.send(wrong)
    assert "F₁ = 21 кН; F₂ = 14 кН; F₃ = 8 кН; A₁ = 2,2 см²" in await student.send("21 14 8 2,2 1,5")
    assert "F₁ = 21 кН" in student.screen.text
    await student.tap("Ввести свои числа")
    assert "F₁ = 21 кН; F₂ = 15 кН; F₃ = 8 кН; A₁ = 2 см²" in await student.send("f2=15, А1=200 мм2")
    assert "Свои числа" in await student.send("/task 57")
    assert "F₁ = 32 кН" in await tap_all(student, "Ввести свои числа", "Вернуть")


@pytest.mark.parametrize(
    ("task", "said"),
    [("52 90", "F₁ = 94 кН, хотя"), ("97 67", "имелось в виду 22"), ("резьба 3 1", "повторяет таблицу 2.1")],
)
async def test_a_doubtful_row_is_used_as_printed_and_says_so(student, task, said):
    assert said in await student.send(f"/task {task}")


@pytest.mark.parametrize("language", ["ru", pytest.param("en", marks=pytest.mark.slow)])
async def test_every_example_opens_for_reading_and_for_tutoring(world, language):
    student = world.user(language)
    for pack in packs.all_packs().values():
        for example in pack.examples:
            await student.send("/examples")
            await student.tap(example.title[language])
            if title := example.cases[-1][0]:
                await student.tap(title[language])
            assert student.screen.key({"ru": SHOW, "en": "Show the solution"}[language])
            await student.tap(student.screen.buttons[0])
            assert student.screen.key({"ru": "Подсказка", "en": "Hint"}[language])


def pages_of(student):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(student.file())).pages]


@pytest.mark.usefixtures("instructor_entered_every_scheme")
async def test_one_pdf_holds_the_finished_tasks_in_order(student):
    await enrol(student, "#ЗТ-21/125")
    assert not student.screen.key("PDF")
    await tap_all(student, "98", SHOW)
    await student.send("Rr=9")
    await tap_all(student, SHOW, "К моему варианту", "55", SHOW, "К моему варианту")
    assert "2 из 5" in await student.tap("PDF готовых задач")
    cover, *pages = pages_of(student)
    assert all(each in cover for each in ("Жировичский", "Контрольная работа № 2", "#ЗТ-21/125", "Фамилия"))
    assert [page[:9] for page in pages if page.startswith("Задача")] == ["Задача 55", "Задача 98"]
    assert "Вдоль оси стального бруса" in pages[0]
    assert "Схема введена вручную" in pages[0]
    assert "2,6 кН" in "".join(pages)
    assert "изменены" not in "".join(pages)
    assert [page[:8] for page in pages[-2:]] == ["Рецензия"] * 2


async def test_changed_data_are_not_passed_off_as_the_booklets(student):
    await enrol(student)
    await student.tap("98")
    await student.send("Rr=9")
    await tap_all(student, SHOW, "К моему варианту", "PDF готовых задач")
    assert "отличаются от данных методички" in pages_of(student)[1]


async def test_a_withheld_solution_stays_out_of_the_pdf(student, monkeypatch):
    async def withheld(_chat, _work):
        return template("…")

    await enrol(student)
    await tap_all(student, "98", SHOW, "К моему варианту")
    monkeypatch.setattr(hooks.solution_withheld, "_joined", [withheld])
    assert "собирать в PDF нечего" in await student.tap("PDF готовых задач")


@pytest.mark.parametrize(
    "data",
    [
        "c.list:gone",
        "c.place:mechanics:25:5",
        "c.place:mechanics:2:0",
        "c.open:mechanics:98:26",
        "c.task:joints:98",
        "c.scheme:mechanics:98:25",
        "c.theirs:mechanics:55:25",
        "c.welds:mechanics:98:25",
        "c.numbers:mechanics:98:xx",
        "c.numbers:mechanics:98:25",
        "c.variant:joints:25",
        "c.case:joints:0:1",
        "c.example:joints:-1",
        "c.pdf:joints:25",
    ],
)
async def test_a_button_for_what_is_not_there_is_stale(student, data):
    await student.send("/start")
    stale = await student.press("no-such-action")
    assert await student.press(data) == stale
