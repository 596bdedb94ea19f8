"""«Solve together» as conversations, on the lap joint of `worked`: 96 MPa, 672 mm², 44.6 MPa, it holds."""

from tests.dialogs.tutoring.talk import LAP, begin


async def together(student, command=LAP):
    return await begin(student, "Решить вместе", command)


async def test_a_clean_run_ends_with_the_solution(student):
    reply = await together(student)
    assert "F = 30 кН" in reply
    assert "Шаг 1 из 4" in reply
    assert "96" not in reply
    assert "0,6·160 = 96,0 МПа" in await student.send("0,6*160")
    assert "Шаг 3 из 4" in await student.send("6,72 см2")
    assert "Условие выполняется?" in await student.send("45")
    reply = await student.tap("Да")
    assert "Прочность швов на срез обеспечена" in reply
    assert "с первого раза и без подсказок" in reply
    assert student.screen.key("Похожая задача")


async def test_a_formula_is_checked_and_then_its_number(student):
    await together(student)
    await student.send("96")
    reply = await student.send("2βkl")
    assert "A = 2·β·k·l — формула верна" in reply
    assert "672" not in reply
    assert "Шаг 3" in await student.send("672")


async def test_hints_climb_to_the_value(student):
    await together(student)
    await student.send("96")
    idea, formula, numbers = [await student.tap("Подсказка") for _ in range(3)]
    assert "Подсказка 1" in idea
    assert "β" not in idea
    assert "A = 2·β·k·l" in formula
    assert "A = 2·0,7·8·60" in numbers
    assert "672" not in numbers
    reply = await student.tap("Показать ответ")
    assert "672 мм²" in reply
    assert "Шаг 3" in reply


async def test_two_misses_bring_a_hint_and_the_end_recalls_them(student, heard):
    await together(student)
    await student.send("96")
    first = await student.send("960")
    assert "A = 960 мм² — не сходится" in first
    assert "β = 0,7" in first
    assert "Подсказка 1" not in first
    second = await student.send("500")
    assert "причину не угадать" in second
    assert "Подсказка 1" in second
    for answer in ("672", "44,6"):
        await student.send(answer)
    recap = (await student.send("да")).partition("Как прошло решение")[2]
    assert "3 из 4" in recap
    assert "β = 0,7" in recap
    assert [event.kind for event in heard] == ["started", "step", "step", "step", "step", "finished"]
    assert (heard[2].step, heard[2].misses, heard[2].hints, heard[2].mistakes) == ("area", 2, 1, ["no_throat"])
    assert heard[-1].aided


async def test_unreadable_text_is_not_a_miss(student, heard):
    await together(student)
    for text in ("эээ", "96 кН", "<b>1/0</b>", "9^9^9^9"):
        reply = await student.send(text)
        assert "Шаг 1" in reply
        assert "не сходится" not in reply
    await student.send("96")
    assert (heard[-1].misses, heard[-1].aided) == (0, False)


async def test_why_explains_the_step_and_its_coefficients(student):
    await together(student)
    await student.send("96")
    reply = await student.tap("Почему?")
    assert "sin 45°" in reply
    assert "β = 0,7." in reply


async def test_help_can_be_asked_in_words(student):
    await together(student)
    assert "Подсказка 1" in await student.send("не знаю")
    assert "Почему так" in await student.send("Почему?")


async def test_what_is_known_has_the_results_so_far_only(student):
    await together(student)
    await student.send("96")
    reply = await student.tap("Что известно")
    assert "k = 8 мм" in reply
    assert "[τ′] = 96,0 МПа" in reply
    assert "672" not in reply


async def test_a_part_is_chosen_by_a_button(student):
    await student.send("/weld уголок, рассчитать швы, с лобовым швом, Э42, F=180 [σр]=160")
    await student.tap("Уголок")
    await student.tap("Подобрать")
    await student.tap("Решить вместе")
    await student.send("96")
    await student.send("1125")
    assert "не сходится" in await student.tap(student.screen.buttons[1])
    assert "Верно" in await student.tap("75×8")


async def test_an_edit_corrects_the_answer_to_the_open_step_only(student):
    await together(student)
    await student.send("69")
    assert "Шаг 2" in await student.edit("69", "96")
    reply = await student.edit("96", "672")
    assert "уже пройден" in reply
    assert "Шаг 2" in reply


async def test_the_lesson_goes_on_after_a_stop_or_another_command(student):
    await together(student)
    await student.send("96")
    await student.tap("Прервать")
    assert "Шаг 2" in await student.tap("Продолжить")
    await student.send("/history")
    await student.tap("1")
    assert "Шаг 2" in await student.tap("Решить вместе")


async def test_old_and_altered_buttons_change_nothing(student):
    await together(student)
    first = student.screen.key("Подсказка")["callback_data"]
    await student.tap("Подсказка")
    assert "устарела" in await student.press(first)
    number = student.screen.key("Подсказка")["callback_data"].partition("|")[2]
    for data in (f"t.hint:3|{number}", f"t.part:0|{number}", "t.together:99", "t.similar:99", "t.fresh:x", "t.any:x"):
        assert "устарела" in await student.press(data)
    assert "Шаг 2" in await student.send("96")


async def test_a_withheld_solution_locks_the_last_hint_and_the_ending(student, withhold):
    await together(student)
    for _ in range(3):
        await student.tap("Подсказка")
    assert await student.tap("Показать ответ") == withhold
    for answer in ("96", "672", "44,6"):
        await student.send(answer)
    reply = await student.tap("Да")
    assert withhold in reply
    assert "Как прошло решение" in reply
    assert not any(each.has_photo for each in student.replies)


async def test_the_diagram_grows_with_the_steps(world, student):
    """R_A = 20·4/6 = 13.3 kN."""
    await student.send("/beam балка длиной 6 м, шарнир 0 м, каток 6 м, сила 20 кН вниз в 2 м")
    await student.tap("Готово")
    await student.tap("Только эпюры")
    await student.tap("Решить вместе")
    before = world.services.render.jobs[-1].revealed
    assert "Верно" in await student.send("13,3")
    assert student.screen.has_photo
    assert (before, world.services.render.jobs[-1].revealed) == ([], ["reaction_1"])
