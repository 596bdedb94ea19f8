import io

import pytest
from PIL import Image

from dialogs.course.inputs import inputs_for
from media import jobs, pictures
from tests.calculator import check_printed_numbers
from tests.dialogs.course.figures import TASKS, schemes_for
from tests.media.legibility import check_legible

every_task = pytest.mark.parametrize("task", [task for _pack, task in TASKS], ids=lambda task: task.id)


def cases(task):
    return [inputs_for(task, row, scheme) for scheme in schemes_for(task) for row in task.rows.values()]


@every_task
def test_every_row_solves_and_its_printed_numbers_give_the_printed_result(task):
    for problem, inputs in cases(task):
        assert not problem.case(problem.load(inputs)).missing, "the form would ask for more"
        solution = problem.solve_raw(inputs)
        assert solution.answer
        assert check_printed_numbers(solution, "ru")


@pytest.mark.slow
@every_task
def test_every_row_is_drawn_and_typeset(task):
    for number, (problem, inputs) in enumerate(cases(task)):
        language = "en" if number % 5 == 4 else "ru"
        assert check_legible(pictures.of_solution(problem.id, inputs, None, {}, language), inputs)
        cards = jobs.Cards(language, problem.id, inputs).run()
        assert 0 < len(cards) <= 20
        assert all(max(Image.open(io.BytesIO(card)).size) <= 1280 for card in cards)
