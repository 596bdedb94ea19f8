"""Every problem, from /practice through the tutor to its solution."""

import re

import pytest

from dialogs.kit.work import HISTORY
from dialogs.tutoring.engine.plan import plan_for
from solvers.core.phrase import LANGUAGES
from tests.cases import every_problem
from tests.dialogs.solving.test_every_dialog import FOREIGN
from tests.dialogs.tutoring.students import from_printed_values

WORDS = {"ru": ("Решить вместе", "Подсказка", "Как прошло"), "en": ("Solve together", "Hint", "How it went")}


@every_problem
@pytest.mark.parametrize(
    "language", [pytest.param(each, marks=[pytest.mark.slow] * (each != "ru")) for each in LANGUAGES]
)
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
