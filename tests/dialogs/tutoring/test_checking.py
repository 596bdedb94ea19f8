"""«Check my answer» as conversations, on the lap joint of `worked`: 96 MPa, 672 mm², 44.6 MPa, it holds."""

from tests.dialogs.tutoring.talk import LAP, begin


async def check(student, command=LAP):
    return await begin(student, "Проверить мой ответ", command)


def everything_said(student):
    return "\n".join(each.text for each in student.messages)


async def test_a_right_answer(student, heard):
    assert "Напишите τ, МПа" in await check(student)
    await student.send("44,6")
    await student.send("96")
    assert "Ваш ответ сходится" in await student.tap("Да")
    assert [(event.kind, event.aided) for event in heard] == [("started", False), ("finished", False)]


async def test_a_known_mistake_is_named_at_once_and_can_be_put_right(student, heard):
    await check(student)
    reply = await student.send("31,3")
    assert "✗ τ = 31,3 МПа" in reply
    assert "β = 0,7" in reply
    assert (heard[-1].step, heard[-1].mistakes) == ("area", ["no_throat"])
    assert "44,6" not in everything_said(student)
    assert "✓ τ = 44,6 МПа" in await student.send("44,6")
    await student.send("96")
    await student.tap("Да")
    assert (heard[-1].kind, heard[-1].aided) == ("finished", True)


async def test_the_search_finds_the_step_and_reveals_nothing(student):
    await check(student)
    # A = 600 mm² by a slip of the pen.
    assert "Напишите A, мм²" in await student.send("50")
    reply = await student.send("600")
    assert "Расхождение начинается здесь" in reply
    assert "Площадь" in reply
    assert not any(value in everything_said(student) for value in ("44,6", "672"))
    assert "Напишите τ" in await student.tap("Проверить исправленный ответ")


async def test_a_guess_can_be_rejected(student):
    await check(student)
    await student.send("31,3")
    assert "Напишите A" in await student.tap("Не то")
    assert "касательное" in (await student.send("672")).partition("начинается здесь")[2].lower()


async def test_skipping_everything_is_not_a_success(student, heard):
    await check(student)
    for _ in range(2):
        await student.tap("Такого у меня нет")
    reply = await student.tap("Да")
    assert "Не проверено" in reply
    assert [event.kind for event in heard] == ["started"]


async def test_a_typo_is_undone_by_back_or_by_an_edit(student):
    await check(student)
    await student.send("50")
    assert "Напишите τ" in await student.tap("Назад")
    await student.send("54,6")
    reply = await student.edit("54,6", "44,6")
    assert "✓ τ = 44,6 МПа" in reply
    assert "✗" not in reply


async def test_unreadable_text_is_asked_again(student):
    await check(student)
    reply = await student.send("44,6 кН")
    assert "сила" in reply
    assert "Напишите τ" in reply
    assert "✗" not in reply


async def test_the_size_adopted_is_taken_when_the_one_required_was_asked(student):
    # k = 50 000/(2·0.7·60·96) = 6.2 → 7 mm
    await check(student, "/weld нахлёсточное, фланговые швы, определить катет, Э42, F=50 l=60 [σр]=160")
    assert "✓ k = 7 мм" in await student.send("7")
    assert "Ваш ответ сходится" in await student.send("6,2")


async def test_a_rejected_guess_is_not_held_against_the_student(student):
    for force, stress in (("F=30", "31,3"), ("F=60", "62,5")):
        await check(student, LAP.replace("F=30", force))
        await student.send(stress)
    assert "Повторяющиеся ошибки" in await student.send("/progress")
    await student.send("/history")
    await student.tap("2")
    await student.tap("Проверить мой ответ")
    await student.send("62,5")
    await student.tap("Не то")
    assert "Повторяющиеся ошибки" not in await student.send("/progress")


async def check_beam(student, scheme):
    await student.send(scheme)
    await student.tap("Готово")
    await student.tap("Проверить мой ответ")


async def test_every_verdict_that_fails_is_asked_for_by_name(student):
    # σ = 18·10⁶/472 000 = 38.1 MPa holds; τ = 180 000·268 000/(70.8·10⁶·6.5) = 105 MPa does not.
    await check_beam(student, "балка 1 м, опоры 0 и 1, F=200 кН вниз на 0,1, двутавр 30, [σ]=160, проверить прочность")
    written, asked = {"σ_max": "38,1", "τ_max": "105", "R_A": "180", "R_C": "20", "Q_max": "180", "M_max": "18"}, []
    for _ in range(12):
        question = student.screen.text.rpartition("\n\n")[2]
        if "Да" in student.screen.buttons:
            asked.append(question)
            await student.tap("Да")
        elif "Напишите" in question:
            await student.send(next(value for letter, value in written.items() if letter in question))
    assert any("касательн" in question for question in asked)
    assert "сходится с моим" not in everything_said(student)


async def test_a_value_under_another_steps_letter_is_judged_as_that_step(student):
    # W = 20·10⁶/10 = 2000 cm³, and b = ∛(1.5·2·10⁶) = 144.2 → 145 mm.
    await check_beam(student, "балка 4 м, опоры 0 и 4, q=10 кН/м от 0 до 4, прямоугольник h/b=2, [σ]=10 МПа, подобрать")
    await student.send("2000")
    reply = await student.send("b=145")
    assert "✓ b = 145 мм" in reply
    assert "✗" not in reply
