"""Every problem and goal, from its command to its answer, with the prompts' own examples."""

import re

import pytest

from media.writing.prose import plain
from solvers.catalog import topic_of
from solvers.core.fields import Choice
from tests.cases import one_problem_quickly
from tests.conversation import tidy

WORDS = {
    "ru": {
        "solve": "Показать решение",
        "done": "Готово",
        "example": "Например:",
        "answer": "Ответ",
        "what": "Что это?",
        "scheme": "одним сообщением:",
    },
    "en": {
        "solve": "Show the solution",
        "done": "Done",
        "example": "For example:",
        "answer": "Answer",
        "what": "What is it?",
        "scheme": "all at once:",
    },
}
FOREIGN = {"ru": r"\b(?!arctg)[A-Za-z][a-z]{3,}", "en": r"[А-Яа-я][а-я]{2,}"}


def goals(problem):
    found = {}
    for field in problem.fields:
        if field.name == "find" and isinstance(field, Choice):
            found |= {option.name: option for option in field.options}
    return list(found.values()) or [None]


async def answer_with_examples(student, language, goal=None):
    """Answers until the summary; returns whether the goal was on offer."""
    words, caption, chosen = WORDS[language], goal and tidy(plain(goal.label, language)), False
    for _ in range(60):
        screen = student.screen
        assert not re.findall(FOREIGN[language], " ".join([screen.text, *screen.buttons])), screen
        assert "⚠" not in screen.text
        if screen.key(words["solve"]):
            return chosen
        if caption in screen.buttons:
            chosen = True
            await student.tap(caption)
        elif words["scheme"] in screen.text:
            await student.send(screen.text.partition(words["scheme"])[2].strip())
        elif f"✓ {words['done']}" in screen.buttons or (
            words["done"] in screen.buttons and any(each.startswith(("✕", "☑")) for each in screen.buttons)
        ):
            await student.tap(words["done"])
        elif words["example"] in screen.text:
            await student.send(student.example)
        elif screen.buttons[0].startswith("☐") and words["done"] not in screen.buttons:
            await student.tap(screen.buttons[-4])
        else:
            await student.tap(screen.buttons[0])
    raise AssertionError(f"the dialog does not end: {student.screen}")


@one_problem_quickly
@pytest.mark.parametrize("language", ["ru", pytest.param("en", marks=pytest.mark.slow)])
async def test_the_examples_lead_to_a_solution(world, problem, language):
    student, topic, words = world.user(language), topic_of(problem), WORDS[language]
    for goal in goals(problem):
        await student.send(f"/{topic.command}")
        if len(topic.problems) > 1:
            await student.tap(tidy(plain(problem.button, language)))
        chosen = await answer_with_examples(student, language, goal)
        assert chosen or goal is None or not goal.when.holds(problem.with_examples({}).values)
        reply = await student.tap(words["solve"])
        assert words["answer"] in reply
        assert not re.findall(FOREIGN[language], reply)
        sends = {each.raw.get("media_group_id", each.raw["message_id"]) for each in student.replies}
        assert len(sends) == 3, "the drawing, the cards and the answer"
