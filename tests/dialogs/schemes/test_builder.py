"""Changing a scheme, going back, and what is refused."""

import pytest

from tests.dialogs.schemes.building import do, last_work, results

BEAM = "балка 6 м, опоры 0 и 4, F=20 кН вниз на 6, q=5 кН/м от 0 до 4, M=10 кНм по часовой на 2"
SHAFT = "вал, уравновешивающий, ведомый 52 кВт, ведомый 50 кВт"
BAR = "брус, заделка слева, 0,7 м 3,1 см2, 0,8 м 1,9 см2, F=30 кН вправо на 1,2"


async def test_a_tap_redraws_the_picture_in_place(student):
    await do(student, BEAM, "[Поправить]", "[F =]")
    before = student.screen.raw.copy()
    assert "D: F = 20 кН ↑" in await student.tap("↑ Вверх")
    assert student.screen.raw["message_id"] == before["message_id"]
    assert student.screen.raw["photo"] != before["photo"]


async def test_a_load_is_resized_moved_and_removed_and_each_change_is_undone_whole(student):
    assert "D: F = 25 кН ↓" in await do(student, BEAM, "[Поправить]", "[F =]", "[Значение]", "F=25")
    assert "B: F = 25 кН ↓" in await do(student, "[Поправить]", "[F =]", "[Перенести]", "[B]")
    assert "F =" not in await do(student, "[Поправить]", "[F =]", "[Убрать]")
    for shown in ("B: F = 25 кН ↓", "D: F = 25 кН ↓", "D: F = 20 кН ↓"):
        assert shown in await student.tap("Шаг назад")


async def test_back_takes_one_answer_back_and_ends_at_the_menu(student):
    await do(student, "/beam", "[Заделка слева]", "2 3", "[+ Сила]", "[C ↓]")
    for shown in ("в какой точке", "добавьте нагрузки", "Длины участков", "Какая балка", "Выберите раздел"):
        back = "Шаг назад" if student.screen.key("Шаг назад") else "Назад"
        assert shown in await student.tap(back)


async def test_places_are_typed_as_distances_or_letters(world, student):
    await do(student, "/beam", "[Консоль справа]", "6", "400 см", "[+ Сила]", "с", "[Вниз]", "20")
    await do(student, "[+ Нагрузка q]", "от 0 до 4", "[Вниз]", "5", "M=10 кНм по часовой в точке B")
    await do(student, "[Готово]", "[Только эпюры]")
    # About A: 4·R₂ = 20·6 + 5·4·2 + 10, and R₁ = 40 − R₂.
    found = results("beam", await last_work(world, student), reaction_1="kN", reaction_2="kN")
    assert found == pytest.approx({"reaction_1": -2.5, "reaction_2": 42.5})


async def test_inclined_and_linear_loads_and_a_further_support(world, student):
    await do(student, "/beam", "[Заделка слева]", "6", "[Ещё]", "[Подвижный]", "[B]")
    await do(student, "[Ещё]", "[Треугольная]", "[A ↓]", "[B]", "0", "12", "[Готово]", "[Только эпюры]")
    # A propped cantilever under a load that rises to the prop: 9qL/40 and 11qL/40.
    found = results("beam", await last_work(world, student), reaction_1="kN", reaction_2="kN")
    assert found == pytest.approx({"reaction_1": 16.2, "reaction_2": 19.8})
    await do(student, "[Изменить]", "[Схема]", "[Ещё]", "[Наклонная]", "3", "[↙]", "10", "30", "[Готово]")
    assert "F = 10 кН вниз и влево" in student.screen.text


async def test_new_lengths_keep_the_parts_at_their_letters(student):
    assert "F = 20 кН вниз при x = 9 м" in await do(student, BEAM, "[Длины]", "3+3+3", "[Готово]", "[Только эпюры]")
    assert "q = 5 кН/м вниз от 0 м до 6 м" in student.screen.text


async def test_two_supports_change_places_and_kinds(student):
    assert "A: подвижный" in await do(student, BEAM, "[Поправить]", "[A: неподвижный]", "[Перенести]", "[C]")
    assert "A: заделка" in await do(student, "[Поправить]", "[A: подвижный]", "[Заменить: заделка]")


async def test_a_bar_is_stood_upright_with_its_forces(student):
    assert "C: F = 30 кН ↓" in await do(student, BAR, "[Опора]", "[Заделка сверху]")


async def test_a_force_keeps_the_index_typed_with_it(student):
    assert "F₃ = 8 кН влево" in await do(student, BAR, "[+ Сила]", "[B ←]", "F3=8", "[Готово]", "[Эпюры]")


async def test_a_later_section_cuts_into_an_earlier_one(student):
    reply = await do(student, BAR, "[+ Сечение]", "0,5 1,2", "d=20 E=100 ГПа")
    assert "A–B: A = 3,1 см²\nB–D: d = 20 мм, E = 100 ГПа\nD–E: A = 1,9 см²" in reply


async def test_a_shaft_gets_a_pulley_lengths_steps_and_opposite_arrows(world, student):
    await do(student, SHAFT, "[+ Шкив]", "[A ⋯ B]", "[Ведущий]", "M=500", "[Стрелки]")
    assert "B: M = 500 Н·м ↓\nC: P = 52 кВт ↑" in student.screen.text
    assert "не у всех участков" in await do(student, "[+ Диаметр]", "[A]", "[B]", "100")
    assert "⚠" in await do(student, "[+ Диаметр]", "[B–D]", "d=90 d0=40", "[Длины]", "1 1")
    await do(student, "0,5 0,8 0,6", "[Готово]", "[Только эпюру]", "20")
    inputs = await last_work(world, student)
    assert inputs["rotation"] == "clockwise"
    assert inputs["spans"][2] == {"length": "600 mm", "diameter": "90 mm", "bore": "40 mm"}


@pytest.mark.parametrize(
    ("text", "explanation"),
    [
        ("балка 6 м, шарнир на 0, F=20 кН вниз на 6", "механизм"),
        ("балка 6 м, опоры 0 и 4, F=20 кН вниз на 7", "вне балки"),
        ("балка 6 м, опоры 4 и 4, F=20 кН вниз на 6", "в одной точке"),
        ("балка 6 м, заделка на 3, F=20 кН вниз на 6", "на конце"),
        ("брус, заделка слева, 1 м 2 см2, F=20 кН вправо на 3", "вне бруса"),
        ("брус, заделка слева, 1 м 2 см2, F=20 кН вправо на 0", "Напряжений в брусе нет"),
        ("вал, ведущий 20 кВт, ведомый 15 кВт", "подводят 20 кВт, а ведомые снимают 15 кВт"),
        ("/shaft ведущий 20 Нм, ведомый 15 Нм", "не уравновешен"),
        ("/shaft уравновешивающий, ведущий 20 кВт, уравновешивающий", "только один"),
    ],
)
async def test_a_scheme_that_cannot_be_solved_is_explained_and_kept(student, text, explanation):
    reply = await student.send(text)
    assert explanation in reply.partition("⚠")[2]
    assert "= 20 " in reply
    assert student.screen.has_photo
    assert not student.screen.key("Готово")
    stamp = student.screen.key("Поправить")["callback_data"].partition("|")[2]
    assert "устарела" in await student.press(f"sb.done|{stamp}")


async def test_a_mechanism_is_mended_with_one_more_support(student):
    await do(student, "балка 6 м, шарнир на 0, F=20 кН вниз на 3", "[Ещё]", "[Подвижный]", "[C]")
    assert student.screen.key("Готово")


async def test_a_beam_with_no_stress_says_so(student):
    assert "Балка не изгибается" in await student.send("балка 6 м, опоры 0 и 6, F=20 кН вниз на 6")
    assert student.screen.key("Готово")


@pytest.mark.parametrize(
    ("deeds", "refused"),
    [
        (["[Длины]"], {"2 -3": "больше нуля", "2 0": "больше нуля", "1,2,3": "числами", "1 " * 31: "30"}),
        (["[+ Сила]"], {"7": "за пределами схемы", "-1": "за пределами схемы", "Z": "Выберите точку", "1 2": "одним"}),
        (["[+ Сила]", "[B ↓]"], {"-5": "без минуса", "0": "больше нуля", "5 м": "это длина", "<b>": "число"}),
        (["[+ Нагрузка q]"], {"6": "дальний конец", "3 3": "дальше начала"}),
        (["[Ещё]", "[Подвижный]"], {"4": "Точка C занята"}),
        (["[Ещё]", "[Треугольная]", "[A ↓]", "[B]", "0"], {"0": "нулев"}),
        ([], {"привет": "кнопкой", "F=20 кН вбок на 3": "вбок"}),
    ],
)
async def test_a_bad_answer_gets_its_reason_and_the_same_question(student, deeds, refused):
    question = await do(student, BEAM, *deeds)
    for text, reason in refused.items():
        complaint, _gap, rest = (await student.send(text)).partition("\n\n")
        assert reason in complaint, text
        assert rest == question


async def test_the_limit_on_loads_is_named(student):
    await student.send("балка 6 м, заделка слева, " + ", ".join(["F=1 кН вниз на 6"] * 30))
    assert "не более 30" in (await student.send("F=1 кН вниз на 3")).replace("больше", "более")


async def test_an_implausible_value_is_questioned(student):
    await do(student, "/bar", "[Заделка слева]", "200 400", "[600 мм]", "[+ Сила]", "[C →]", "30000")
    assert student.screen.buttons[:2] == ["30 000 Н", "Оставить 30 000 кН"]
    assert "x = 0,6 м" in await do(student, "[30 000 Н]", "[Готово]", "[Эпюры]", "2")
    assert "30 кН" in student.screen.text


async def test_an_edited_message_corrects_its_answer_and_keeps_what_came_after(student):
    await do(student, "/beam", "[Заделка слева]", "2 3", "[+ Сила]", "[C ↓]", "20", "[+ Момент]", "[B ↻]", "10")
    assert "B: M = 10 кН·м ↻\nC: F = 25 кН ↓" in await student.edit("20", "25")
    assert "не согласуются" in await student.edit("2 3", "5")
    assert "без минуса" in await student.edit("10", "-10")
    await do(student, "[Готово]", "[Только эпюры]")
    assert "перестроена" in await student.edit("5", "2 4")
    assert "F = 25 кН вниз при x = 6 м" in await student.tap("Готово")


async def test_a_refused_scheme_is_put_right_by_editing_it(student):
    wrong = BEAM.replace("вниз", "вбок")
    assert "вбок" in await student.send(wrong)
    assert "D: F = 20 кН ↓" in await student.edit(wrong, BEAM)


async def test_the_form_returns_to_the_builder_by_back_and_by_change(student):
    assert "D: F = 20 кН ↓" in await do(student, BEAM, "[Готово]", "[Назад]")
    await do(student, "[Готово]", "[Только эпюры]", "[Показать решение]", "[Изменить]")
    assert student.screen.buttons[0] == "Схема"
    assert "Дано" in await do(student, "[Схема]", "[Поправить]", "[M =]", "[Убрать]", "[Шаг назад]", "[Назад]")
    assert "M = 10" in student.screen.text


async def test_a_load_typed_at_the_summary_is_added_to_the_others(student):
    await do(student, BEAM, "[Готово]", "[Только эпюры]", "F=7 кН вверх на 1", "[Готово]")
    assert "F₁ = 20 кН" in student.screen.text
    assert "F₂ = 7 кН" in student.screen.text


async def test_a_cancelled_scheme_is_resumed_but_a_new_command_starts_afresh(student):
    await do(student, "/beam", "[Заделка слева]", "2 3", "[+ Сила]", "[C ↓]", "[Отмена]", "/start", "[Продолжить]")
    assert "C: F = 20 кН ↓" in await student.send("20")
    assert "Какая балка" in await student.send("/beam")


async def test_old_and_altered_buttons_are_stale(student):
    await student.send(BEAM)
    old = student.screen.key("+ Сила")["callback_data"]
    await student.tap("+ Момент")
    stamp = student.screen.key("A ↻")["callback_data"].partition("|")[2]
    altered = ["at:99,clockwise", "at:0,down", "remove:", "text:5", "part:0", "menu:part"]
    for data in [old, *(f"sb.move:{move}|{stamp}" for move in altered)]:
        assert "устарела" in await student.press(data)
    assert "момент ↻" in await student.tap("A ↻")
