import pytest

from dialogs.kit.handlers import COMMANDS, Command, Section
from dialogs.questions.bank import bank
from solvers.core.phrase import template

BUTT = bank().questions["weld-butt-joint"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("что такое катет шва?", "Катет"),
        ("откуда 1,3?", "затяжк"),
        ("Здравствуйте!", "Пришлите условие"),
        ("добрый день, помогите пожалуйста", "Пришлите условие"),
        ("спасибо большое", "Пожалуйста"),
        ("проверь мой ответ", "Проверить мой ответ"),
        ("где у меня ошибка", "Проверить мой ответ"),
        ("какая завтра погода", "меню"),
    ],
)
async def test_a_message_in_words_gets_a_fitting_reply(student, text, expected):
    assert expected in await student.send(text)


async def test_a_plea_for_help_offers_the_command(student):
    await student.send("помогите с балкой")
    assert student.screen.keys[0]["callback_data"] == "do:beam"


async def test_a_pasted_question_has_its_answer_on_offer(student):
    reply = await student.send("2. Что такое стыковое сварное соединение?")
    assert BUTT.text.ru in reply
    assert BUTT.answer.ru not in reply
    assert BUTT.answer.ru in await student.tap("Показать ответ")


async def test_an_ambiguous_number_offers_the_question_of_each_list(student):
    assert BUTT.text.ru in await student.send("вопрос 2")
    assert student.screen.buttons[:3] == ["1", "2", "3"]
    assert BUTT.text.ru in await student.tap("1")


@pytest.mark.parametrize("text", ["вариант 7", "7", "Помогите, 7-й вариант", "вар. №7", "variant 7"])
async def test_a_variant_number_leads_to_the_booklet(student, monkeypatch, text):
    monkeypatch.setitem(COMMANDS, "variant", Command("variant", template("Variant"), Section.STUDY, None, None))
    await student.send(text)
    assert student.screen.key("Вариант 7")["callback_data"] == "do:variant:7"
