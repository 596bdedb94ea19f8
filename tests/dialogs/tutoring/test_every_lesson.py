"""Every problem, from /practice through the tutor to its solution."""

import re

import pytest

from dialogs.kit.work import HISTORY
from dialogs.tutoring.engine.plan import plan_for
from solvers.catalog import PROBLEMS, topic_of
from solvers.core.phrase import LANGUAGES
from tests.dialogs.solving.test_every_dialog import FOREIGN
from tests.dialogs.tutoring.students import from_printed_values

WORDS = {"ru": ("Решить вместе", "Подсказка", "Как прошло"), "en": ("Solve together", "Hint", "How it went")}


def _lesson(problem, language):
    quick = language == "ru" and problem is topic_of(problem).problems[0]
    return pytest.param(problem, language, id=f"{problem.id}-{language}", marks=() if quick else pytest.mark.slow)


@pytest.mark.parametrize(("problem", "language"), [_lesson(each, to) for each in PROBLEMS.values() for to in LANGUAGES])
async def test_a_practice_problem_is_solved_together(world, problem, language):
    student, (together, hint, recap) = world.user(language), WORDS[language]
    await student.send("/practice")
    said = [await student.press(f"t.fresh:{problem.id}"), await student.tap(together), await student.tap(hint)]
    work = await world.services.store().of(HISTORY, student.id).get(1)
    plan = plan_for(work.problem, work.inputs)
    for name in plan.asked:
        said.append(await student.send(from_printed_values(plan, name)))
        assert "✓" in said[-1], name
    assert recap in said[-1]
    assert not re.findall(FOREIGN[language], "\n".join(said))
