"""A weaker source never replaces a stronger one, and nothing given is dropped without a word."""

import pytest

from tests.bot.scripts import open_pipe

BEAM = "балка 6 м, опоры 0 и 6, F=20 кН вниз на 3"
PIPE_STATEMENT = (
    "Проверить прочность стыкового шва двух стальных труб наружным диаметром D = 114 мм, "
    "если они растянуты постоянной силой F = 100 кН."
)


async def taps(student, *captions):
    for caption in captions:
        reply = await student.tap(caption)
    return reply


async def test_a_beam_is_checked_when_a_check_was_pressed(student):
    await student.send(BEAM)
    assert "Номер двутавра" in await taps(student, "Готово", "Проверить прочность", "Двутавр")
    await student.send("20")
    await student.send("160")
    # M = 20·6/4 = 30 kN·m; No. 20 has W = 184 cm³; σ = 163 MPa.
    assert "163 МПа > [σ] = 160 МПа" in await student.tap("Показать решение")


async def test_a_value_that_needs_another_choice_than_the_one_pressed_is_a_question(student):
    await student.send(BEAM)
    await taps(student, "Готово", "Проверить прочность", "Двутавр")
    assert "Вы выбрали «Двутавр», а тогда d = 120 мм не используется" in await student.send("d=120")
    assert "Номер двутавра" in await student.tap("Оставить моё")
    await student.send("20")
    assert "не понадобилось: d = 120 мм" in await student.send("160")
    await student.send("d=130")
    await student.tap("Заменить")
    # W = π·130³/32 = 215 690 mm³; σ = 139 MPa.
    assert "139 МПа ≤" in await student.tap("Показать решение")


@pytest.mark.parametrize(("button", "force"), [("Оставить моё", "F = 200 кН"), ("Заменить", "F = 100 кН")])
async def test_a_statement_does_not_replace_a_typed_value_unasked(student, button, force):
    await open_pipe(student)
    await student.send("200")
    reply = await student.send(PIPE_STATEMENT)
    assert "✓ D = 114 мм" in reply
    assert "Вы указали: F = 200 кН. В последнем сообщении я прочитал: F = 100 кН." in reply
    await student.tap(button)
    assert force in await student.send("S=4,5 [σр]=160")


async def test_a_typed_value_replaces_one_that_was_read_and_back_restores_its_source(student):
    await open_pipe(student)
    await student.send(PIPE_STATEMENT)
    assert "✓ F = 150 кН" in await student.send("F=150")
    await student.tap("Назад")
    assert "✓ F = 120 кН" in await student.send(PIPE_STATEMENT.replace("100", "120"))


async def test_an_inferred_choice_gives_way_to_the_next_value_also_after_reopening(student):
    await open_pipe(student)
    await student.send("F=200 D=114 S=4,5 [σр]=160")
    await student.tap("Показать решение")
    await student.send("/start")
    await student.send("/history")
    await student.tap("1")
    summary = await student.send("σт=240")
    assert "σт = 240 МПа" in summary.partition("Дано")[2].partition("Принято")[0]
    assert "не понадобилось: [σр] = 160 МПа" in summary


async def test_an_inferred_goal_is_pointed_out(student):
    await student.send(f"{BEAM}, двутавр 20, [σ]=160")
    assert "Понято по данным: что найти: проверить прочность" in await student.tap("Готово")


async def test_a_given_moment_of_inertia_is_used_or_said_to_be_unused(student):
    await student.send(f"{BEAM}, подобрать круг, [σ]=160")
    await student.tap("Готово")
    summary = await student.send("I=500")
    said = summary.partition("не понадобилось")[2] + await student.tap("Показать решение")
    assert "500 см⁴" in said


@pytest.mark.parametrize("words", ["нагрузка переменная, R = −1", "сила меняется от 0 до 200 кН", "pulsating load"])
async def test_a_variable_load_on_a_weld_is_declined_by_name(student, words):
    reply = await student.send(f"/weld стык труб, проверить, Э42, F=200 D=114 S=4,5 [σр]=160, {words}")
    assert "переменн" in reply
    assert not student.screen.key("Показать решение")
    assert "переменн" in await student.send("D=120")
    await student.tap("Всё равно")
    assert "Решаем без учёта этого" in await student.send("F=200")
    assert "нагрузка постоянна" in await student.tap("Показать решение")


async def test_a_variable_load_is_declined_at_any_prompt_and_after_the_solution(student):
    await open_pipe(student)
    assert "другой задаче" not in await student.send("что такое усталость")
    await student.send("F=200 D=114 S=4,5 [σр]=160")
    await student.tap("Показать решение")
    assert "другой задаче" in await student.send("нагрузка переменная")


async def test_a_varying_pressure_is_offered_the_problem_that_solves_it(student):
    reply = await student.send("/bolt крышка сосуда, давление меняется от 0 до 2 МПа, D=200 мм, z=8")
    assert "другой задаче" in reply
    await student.tap(student.screen.buttons[0])
    assert "другой задаче" not in student.screen.text
    assert "перемен" in student.screen.text.lower()


@pytest.mark.parametrize("messages", [["F=240 d=17 δ=10 b=200"], ["b=200 F=240 d=17", "δ=10"]])
async def test_a_letter_goes_to_the_input_that_will_come_to_apply(student, messages):
    """The spacing of a group's rows is b too, and the width does not apply until the thickness is known."""
    await student.send("/rivet")
    for caption in ("две накладки", "Через центр", "Число закл"):
        await student.tap(caption)
    for text in messages:
        await student.send(text)
    await student.tap("сверлёные")
    summary = await student.send("3")
    assert "b = 200 мм" in summary
    assert "не понадобилось" not in summary.lower()
    # Three holes leave (200 − 3·17)·10 = 1490 mm² for 240 kN.
    assert "161 МПа" in await student.tap("Показать решение")
