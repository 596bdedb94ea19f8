import io

import pytest
from PIL import Image

from media import jobs, pictures
from tests.cases import branches, every_problem, example_inputs, invented_inputs
from tests.media.legibility import check_legible


@every_problem
def test_solution_drawings_are_legible(problem):
    for number, inputs in enumerate([*example_inputs(problem), *invented_inputs(problem)[:4]]):
        language = "en" if number % 3 == 2 else "ru"
        assert check_legible(pictures.of_solution(problem.id, inputs, None, {}, language), inputs)


@every_problem
def test_the_tutors_drawing_needs_no_results(problem):
    for inputs in example_inputs(problem)[:4]:
        check_legible(pictures.of_solution(problem.id, inputs, [], {}, "ru"), inputs)


@every_problem
def test_every_question_has_a_legible_picture(problem):
    asked = set()
    for chosen in branches(problem):
        for name, field in problem.with_examples(chosen).fields.items():
            if field not in asked:
                asked.add(field)
                check_legible(pictures.of_prompt(problem.id, problem.dump(chosen), name, "ru"), (chosen, name))
    assert asked


@every_problem
@pytest.mark.parametrize("language", ["ru", "en"])
def test_cards_and_drawing_fit_telegrams_limits(problem, language):
    inputs = example_inputs(problem)[0 if language == "ru" else -1]
    images = jobs.Cards(language, problem.id, inputs).run() + jobs.SolutionPicture(language, problem.id, inputs).run()
    assert all(max(Image.open(io.BytesIO(image)).size) <= 1280 for image in images)
