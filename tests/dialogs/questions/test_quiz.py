import pytest

from dialogs.kit import events
from dialogs.kit.handlers import COMMANDS, Command, Section
from dialogs.questions import asking, hooks
from dialogs.questions.bank import bank
from dialogs.questions.model import ChoiceQuestion
from dialogs.questions.review import DAY
from solvers.core.phrase import template

BUTT, PROCESSES = bank().questions["weld-butt-joint"], bank().questions["weld-processes"]
CHOICE = next(each for each in bank().questions.values() if isinstance(each, ChoiceQuestion))
RIGHT = next(number for number, option in enumerate(CHOICE.options) if option.right)
WRONG = (RIGHT + 1) % 4


async def ask(student, question):
    await student.send("/quiz")
    return await student.press(f"q.one:{question.id}")


async def test_a_booklet_question_is_found_by_its_number(student):
    await student.send("/quiz")
    await student.tap("Из методички")
    await student.tap("сварные соединения")
    assert BUTT.text.ru in await student.tap("2")
    assert BUTT.text.ru in await student.send("/quiz сварка 2")
    reply = await student.send("торцами друг к другу")
    assert "Верно." in reply
    assert BUTT.answer.ru in reply


async def test_an_incomplete_answer_gets_a_nudge_and_can_be_added_to(student):
    await ask(student, PROCESSES)
    reply = await student.send("дуговая и газовая")
    assert "Отчасти" in reply
    assert PROCESSES.points[0].nudge.ru in reply
    assert "2 из 3" in reply
    assert PROCESSES.answer.ru not in reply
    assert "Верно." in await student.send("ещё контактная")


async def test_three_hints_come_in_order_and_then_the_answer(student):
    await ask(student, BUTT)
    assert BUTT.hints[0].ru in await student.send("не знаю")
    assert BUTT.hints[1].ru in await student.tap("Подсказка")
    assert BUTT.hints[2].ru in await student.tap("Подсказка")
    assert "Подсказка" not in student.screen.buttons
    assert "больше нет" in await student.send("подскажите")
    assert BUTT.answer.ru in await student.tap("Показать ответ")


async def test_a_wrong_option_is_explained_and_taken_away(student):
    await ask(student, CHOICE)
    assert "по его букве" in await student.send("наверное")
    reply = await student.tap("АБВГ"[WRONG])
    assert CHOICE.options[WRONG].explanation.ru in reply
    assert "АБВГ"[WRONG] not in student.screen.buttons
    reply = await student.send("абвг"[RIGHT])
    assert "Верно." in reply
    assert "завтра" in reply


async def test_overruling_replaces_the_review_instead_of_adding_one(world, student):
    await ask(student, BUTT)
    accepted = await student.send("торцами")
    assert "через 2 дня." in accepted
    assert "завтра" in await student.tap("Не засчитывать")
    assert "через 2 дня." in await student.tap("Мой ответ верен")
    other = world.user()
    await ask(other, BUTT)
    assert "не вижу" in await other.send("впритирку")
    assert "Засчитано" in await other.tap("Мой ответ верен")
    assert "самостоятельно 1 из" in await other.send("/progress")


async def test_a_missed_question_comes_back_first_and_intervals_grow(world, student):
    await ask(student, BUTT)
    await student.tap("Показать ответ")
    await student.send("/quiz")
    assert not student.screen.key("Повторить")
    world.wait(DAY)
    assert "Пора повторить: 1" in await student.send("/progress")
    assert BUTT.text.ru in await student.send("/quiz сварка")
    waits = []
    for _ in range(3):
        waits.append(int((await student.send("торцами")).split("через ")[-1].split()[0]))
        world.wait(waits[-1] * DAY)
        await student.send("/quiz")
        await student.tap("Повторить: 1")
    assert waits[0] < waits[1] < waits[2]


async def test_a_round_survives_a_detour_and_ends_with_its_result(student):
    await student.send("/quiz")
    await student.press("q.all:joints-weld")
    await student.send("дуговая, газовая, трением")
    await student.send("/quiz")
    assert BUTT.text.ru in await student.tap("Продолжить вопросы")
    await student.tap("Показать ответ")
    await student.tap("Следующий вопрос")
    for _ in range(3):
        reply = await student.tap("Пропустить")
    assert "Верных ответов: 1 из 5" in reply
    assert "Пропущено вопросов: 3" in reply
    assert BUTT.text.ru in reply


async def test_asking_about_a_term_is_not_an_attempt(student):
    await ask(student, BUTT)
    assert "Катет" in await student.send("что такое катет шва?")
    assert "Верно." in await student.send("торцами")
    assert "с помощью 1" in await student.send("/progress")


@pytest.mark.parametrize("data", ["q.topic:nothing", "q.list:nothing", "q.entry:t:nothing", "q.answer:x", "q.next|0"])
async def test_altered_buttons_are_stale(student, data):
    await student.send("/quiz")
    assert "устарела" in await student.press(data)


async def test_another_feature_sets_questions_hears_the_answers_and_withholds(student, monkeypatch):
    heard = []

    async def hear(_chat, answer):
        heard.append(answer)

    async def withhold(_chat, _question, reference):
        return template("After Friday") if reference == "set 7" else None

    async def begin(chat, _argument):
        await asking.start(chat, [BUTT.id, CHOICE.id], "set 7")

    monkeypatch.setitem(events._LISTENERS, events.QuestionAnswered, [hear])
    monkeypatch.setattr(hooks.answer_withheld, "_joined", [withhold])
    monkeypatch.setitem(COMMANDS, "set", Command("set", template("Set"), Section.STUDY, begin, None))
    await student.send("/set")
    await student.tap("Подсказка")
    await student.tap("Подсказка")
    assert await student.tap("Подсказка") == await student.tap("Показать ответ") == "After Friday"
    assert BUTT.answer.ru not in await student.send("торцами")
    assert heard == [
        events.QuestionAnswered(BUTT.id, "set 7", "right", hints=2, attempts=1, shown=False, overruled=False)
    ]


@pytest.mark.slow
@pytest.mark.parametrize("language", ["ru", "en"])
async def test_every_question_is_one_message_and_takes_its_own_answer(world, language):
    student = world.user(language)
    await student.send("/quiz")
    for question in bank().questions.values():
        await student.press(f"q.one:{question.id}")
        assert [each.has_photo for each in student.replies] == [bool(question.picture)], question.id
        answer = question.key_points[0] if isinstance(question, ChoiceQuestion) else question.answer
        assert (await student.send(answer.get(language))).startswith(("Верно.", "Right.")), question.id
