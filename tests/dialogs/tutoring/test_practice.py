"""/practice, «A similar problem» and /progress."""

import re
from random import Random

from dialogs.kit import hooks
from dialogs.tutoring import results
from dialogs.tutoring.practice import invent
from solvers.catalog import PROBLEMS
from tests.dialogs.tutoring.talk import LAP, begin
from tests.dialogs.tutoring.worked import LAP as LAP_INPUTS


async def solve_lap(student, *answers, command=LAP):
    await begin(student, "Решить вместе", command)
    for answer in answers:
        await student.send(answer)


async def test_practice_sets_a_problem_on_the_chosen_topic(student):
    await student.send("/practice")
    await student.tap("Сварные")
    first = await student.tap("Труба")
    assert "Дано" in first
    assert student.screen.has_photo
    assert await student.tap("Другая задача") != first
    assert "Шаг 1" in await student.tap("Решить вместе")
    await student.send("/history")
    assert [each for each in student.screen.buttons if each.isdigit()] == ["2"], "a problem passed over is not kept"


async def test_the_topic_can_follow_the_command(student):
    for text in ("/practice weld", "/practice сварка"):
        assert "Какую задачу" in await student.send(text)
    assert "Выберите тему" in await student.send("/practice астрономия")


async def test_a_number_typed_under_a_practice_problem_is_its_answer(student):
    await student.send("/practice weld")
    await student.tap("Труба")
    # It is marked wrong, or queried where the problem leaves a coefficient to the student.
    assert re.search("[✗?] .*98.?765", await student.send("98765"))


async def test_a_similar_problem_comes_from_a_solution(student):
    await begin(student, "Показать решение")
    reply = await student.tap("Похожая задача")
    assert "Нахлёсточное" in reply
    assert student.screen.key("Проверить мой ответ")


def test_a_similar_problem_keeps_the_goal_and_changes_the_numbers():
    drawn = [invent(PROBLEMS["weld.lap"], Random(seed), LAP_INPUTS) for seed in range(4)]
    assert {inputs["find"] for inputs in drawn} == {"check"}
    assert LAP_INPUTS not in drawn


async def test_progress_keeps_aided_and_unaided_apart(student):
    assert "Задач пока нет" in await student.send("/progress")
    await solve_lap(student, "96", "672", "44,6", "да")
    await solve_lap(student, "подсказка", "96", "960", "672", "59,5", "да", command=LAP.replace("F=30", "F=40"))
    await solve_lap(student, "96", "960", command=LAP.replace("F=30", "F=50"))
    reply = await student.send("/progress")
    assert "Самостоятельно: 1, с помощью: 1\nНе доведено до ответа: 1" in reply
    assert "β = 0,7" in reply.partition("Повторяющиеся ошибки")[2]
    assert "Дано" in await student.tap("Повторить")


async def test_a_problem_counts_once_and_as_aided_after_its_solution_was_seen(student):
    await begin(student, "Показать решение")
    for _ in range(2):
        await student.send("/history")
        await student.tap("1")
        await student.tap("Решить вместе")
        for answer in ("96", "672", "44,6", "да"):
            await student.send(answer)
    assert "Самостоятельно: 0, с помощью: 1" in await student.send("/progress")


async def test_progress_has_the_lines_of_other_features(student, monkeypatch):
    async def lines(chat):
        return ["A line from elsewhere"]

    monkeypatch.setattr(hooks.progress_lines, "_joined", [lines])
    assert "A line from elsewhere" in await student.send("/progress")


def test_the_weakest_topic_goes_by_recent_results():
    def done(problem, standing, times):
        return [results.Result(problem=problem, standing=standing)] * times

    history = [*done("weld.lap", "unfinished", 20), *done("drive", "aided", 2)]
    assert results.weakest(history) == "weld"
    assert results.weakest([*history, *done("weld.pipe", "unaided", 8)]) == "drive"
    assert results.weakest(done("drive", None, 1)) is None
