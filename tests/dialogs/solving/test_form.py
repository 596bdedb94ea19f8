"""The rules of the conversation, mostly on a butt joint of pipes."""

import io

import pytest
from pypdf import PdfReader

from media.jobs import RenderError
from tests.bot.scripts import PIPE_ANSWER, PIPE_DATA, open_list_of_welds, open_pipe, weld
from tests.dialogs.solving.test_every_dialog import answer_with_examples


async def fill_pipe(student):
    await open_pipe(student)
    return await student.send(PIPE_DATA)


async def test_a_student_answers_one_question_at_a_time(student):
    await open_pipe(student)
    prompt = student.screen
    assert prompt.has_photo
    assert "Шаг 1 из 4" in prompt.text
    assert "сила F, кН" in prompt.text
    assert prompt.text.endswith("Например: 200")
    assert "✓ F = 196 кН (20 тс)" in await student.send("20 т")
    assert "Шаг 2 из 4" in student.screen.text
    await student.send("F=200")
    await student.send("114")
    await student.send("4,5")
    summary = await student.send("160")
    assert "Дано" in summary
    assert "D = 114 мм" in summary
    assert len(student.messages) == 1, "earlier prompts are taken away"
    assert PIPE_ANSWER in await student.tap("Показать решение")


async def test_values_may_come_with_the_command(student):
    reply = await student.send("/weld F=200кН D=114 S=4,5")
    assert "прочту" in reply
    assert "✓ D = 114 мм" in await student.tap("Труба")


async def test_a_statement_pasted_with_no_command_is_taken_up(student):
    await student.send("Проверить стык двух труб диаметром D = 114 мм, толщина стенки S = 4,5 мм, сила F = 200 кН.")
    assert "✓ F = 200 кН" in await student.tap("труб")


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("5 мм", "это длина"),
        ("0", "больше нуля"),
        ("-3", "больше нуля"),
        ("nan", "не конечное число"),
        ("1e999", "Слишком большое"),
        ("9^9^9^9", "Слишком большое"),
        ("много", "Не удалось прочитать"),
        ("<b>&", "Не удалось прочитать"),
        ("5 <i>кг", "Не удалось прочитать"),
    ],
)
async def test_an_impossible_value_gets_the_reason_and_the_same_question(student, typed, reason):
    await open_pipe(student)
    reply = await student.send(typed)
    assert reason in reply
    assert "Шаг 1 из 4" in reply


async def test_a_wall_thicker_than_half_the_tube_is_refused_and_the_rest_kept(student):
    await open_pipe(student)
    reply = await student.send("F=200 D=114 S=60")
    assert "✓ D = 114 мм" in reply
    assert "⚠" in reply
    assert "Толщина стенки S, мм" in reply


async def test_two_sizes_may_shrink_together(student):
    await fill_pipe(student)
    assert "⚠" not in await student.send("D=8 S=2")


async def test_an_implausible_value_is_questioned(student):
    await open_pipe(student)
    await student.send("200")
    assert "0,114 мм: может быть, 0,114 м?" in await student.send("0,114")
    assert "✓ D = 114 мм" in await student.tap("0,114 м")


async def test_an_implausible_value_can_be_kept_or_typed_again(student):
    await open_pipe(student)
    await student.send("0,001")
    assert "✓ F = 200 кН" in await student.send("200")
    await student.send("4")
    assert "✓ D = 4 мм" in await student.tap("Оставить")


async def test_back_undoes_each_answer_as_far_as_the_choice_of_joint(student):
    await open_pipe(student)
    await student.send("200")
    assert "Шаг 1 из 4" in await student.tap("Назад")
    await student.tap("Назад")
    assert "Что нужно найти?" in await student.tap("Назад")
    await student.tap("Назад")
    assert "Тавровое" in student.screen.buttons


async def test_an_edited_message_corrects_its_answer(student):
    await open_pipe(student)
    await student.send("20")
    await student.send("114")
    assert "✓ F = 200 кН" in await student.edit("20", "200")
    assert "Шаг 3 из 4" in student.screen.text
    await student.send("S=4,5 [σр]=160")
    assert PIPE_ANSWER in await student.tap("Показать решение")
    assert "F = 250 кН" in await student.edit("200", "250")


async def test_a_stale_button_says_so_and_changes_nothing(student):
    await student.send("/weld")
    await student.tap("Труба")
    old = student.screen.key("Толщин")["callback_data"]
    await student.tap("Проверить прочность")
    before = student.screen.text
    assert "устарела" in await student.press(old)
    assert student.screen.text == before


@pytest.mark.parametrize(
    "data", ["", "nothing", "solve", "solve:x", "solve:7", "problem:weld.none", "set:language:9", "do:x"]
)
async def test_altered_button_data_is_stale(student, data):
    await student.send("/start")
    assert "устарела" in await student.press(data)


async def test_a_work_is_opened_only_by_its_owner(world, student):
    await fill_pipe(student)
    stranger = world.user()
    await stranger.send("/start")
    assert "устарела" in await stranger.press(student.screen.key("Показать решение")["callback_data"])


async def test_help_and_settings_leave_the_question_open(student):
    await open_pipe(student)
    assert "учебные расчёты" in await student.send("/help")
    await student.send("/settings")
    await student.tap("English")
    assert "Step 2 of 4" in await student.send("200")


async def test_a_cancelled_problem_can_be_taken_up_again(student):
    await open_pipe(student)
    await student.send("200")
    assert "Отменено" in await student.tap("Отмена")
    assert "не понял" in await student.send("114")
    assert "Шаг 2 из 4" in await student.tap("Продолжить задачу")


async def test_what_is_it_explains_the_input(student):
    await open_pipe(student)
    reply = await student.tap("Что это?")
    assert "💡" in reply
    assert "Шаг 1 из 4" in reply


async def test_a_coefficient_is_assumed_and_can_be_changed(student):
    await student.send("/weld")
    for caption in ("Нахлёсточное", "Два фланговых", "Проверить прочность"):
        await student.tap(caption)
    summary = await student.send("автоматическая сварка, M=400 b=40 l=30 k=8 σт=220")
    assert "β = 0,7" in summary.partition("Принято")[2]
    await student.tap("Изменить")
    await student.tap("β = 0,7")
    assert "β = 0,8" in (await student.send("0,8")).partition("Принято")[0]
    # τ = 400 000/(0.8·8·30·40) = 52.1 MPa
    assert "52,1 МПа" in await student.tap("Показать решение")


async def test_a_value_that_the_case_does_not_use_is_pointed_out(student):
    await student.send("/weld")
    for caption in ("Труба", "Допускаем", "Э42"):
        await student.tap(caption)
    assert "не понадобилось: F = 200 кН" in await student.send("F=200 D=114 S=4,5 [σр]=160")


async def test_history_reopens_changes_and_solves_again(student):
    assert "Задач пока нет" in await student.send("/history")
    await fill_pipe(student)
    await student.tap("Показать решение")
    await student.send("/start")
    assert "F = 200 кН" in await student.send("/history")
    await student.tap("1")
    await student.send("F=300")
    # σ = 300 000/1548 = 194 MPa
    assert "194 МПа >" in await student.tap("Показать решение")
    history = await student.send("/history")
    assert history.index("F = 300 кН") < history.index("F = 200 кН")


async def test_history_has_pages(student):
    await fill_pipe(student)
    for force in range(201, 208):
        await student.tap("Показать решение")
        await student.send(f"F={force}")
    assert "F = 200 кН" not in await student.send("/history")
    assert "F = 200 кН" in await student.tap("Раньше")


async def test_the_solution_comes_as_text_when_set_so(student):
    await student.send("/settings")
    await student.tap("Текстом")
    await fill_pipe(student)
    reply = await student.tap("Показать решение")
    assert "114 − 2·4,5 = 105 мм" in reply
    assert not any(each.has_photo for each in student.messages)
    await student.tap("Чертёж")
    assert student.screen.has_photo


async def test_the_text_stands_in_when_drawing_fails(world, student):
    await fill_pipe(student)

    async def broken(job):
        raise RenderError

    world.services.render = broken
    reply = await student.tap("Показать решение")
    assert "114 − 2·4,5 = 105 мм" in reply
    assert "через минуту" in await student.tap("PDF")
    await student.send("/weld")
    assert "Каким швом" in await student.tap("Тавровое")


async def test_the_pdf_is_an_a4_page_with_the_answer_and_the_disclaimer(student):
    await fill_pipe(student)
    await student.tap("Показать решение")
    await student.tap("PDF")
    pages = PdfReader(io.BytesIO(student.file())).pages
    assert (round(pages[0].mediabox.width), round(pages[0].mediabox.height)) == (595, 842)
    text = " ".join(" ".join(page.extract_text() for page in pages).split())
    assert "Прочность стыкового шва обеспечена" in text
    assert "учебные расчёты" in text


async def test_a_picture_is_drawn_once_for_everybody(world, student):
    await open_pipe(student)
    drawn = len(world.services.render.jobs)
    await open_pipe(world.user())
    assert len(world.services.render.jobs) == drawn


async def test_welds_are_listed_by_coordinates(student):
    await student.send("/weld")
    for caption in ("Группа швов", "координат", "Проверить прочность"):
        await student.tap(caption)
    await student.send("ручная сварка Э42, Fy=-25")
    await student.send("0 -95 0 95\n0 95 56 95")
    await student.send("5 5 9 9")
    await student.tap("✕ 3")
    assert "3) (0; −95)" in await student.send("0 -95 56 -95")
    assert "Строка 2" in await student.send("1 1 2 2\nшов")
    assert "4)" not in student.screen.text


async def test_a_very_long_solution_comes_as_a_pdf(student):
    await open_list_of_welds(student)
    await student.send("\n".join(weld(number)["text"] for number in range(60)))
    await student.tap("Готово")
    await answer_with_examples(student, "ru")
    assert "слишком длинное" in await student.tap("Показать решение")
    assert student.file(student.replies[-2]).startswith(b"%PDF")


@pytest.mark.parametrize(
    ("text", "reply"),
    [
        ("балка 4 м, заделка слева, F=5 кН вниз на 4", "Сравните со своим рисунком"),
        ("Проверить стык двух труб диаметром D = 140 мм под действием растягивающей силы F = 100 кН.", "О чём она?"),
        ("помогите с балкой", "Изгиб балок"),
    ],
)
async def test_after_a_solution_a_new_problem_does_not_change_the_old_one(student, text, reply):
    await fill_pipe(student)
    await student.tap("Показать решение")
    said = await student.send(text)
    assert reply in said + " ".join(student.screen.buttons)
    assert "[σр] = 160" not in said
