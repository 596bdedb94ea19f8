import io
import re
import sys
from pathlib import Path

import pytest
from PIL import Image

from media import jobs, pictures
from media.drafting.sketch import Sketch
from media.sketches import SKETCHES
from media.sketches.scene import Scene
from solvers.catalog import SUBJECTS, TOPICS, topic_of
from tests.cases import branches, every_problem, example_inputs, invented_inputs, solutions, thoroughly_when_slow
from tests.media.legibility import check_legible


@every_problem
def test_a_problem_has_a_sketch(problem):
    subject = next(each for each in SUBJECTS if each.TOPIC.command == topic_of(problem).command)
    package = f"media/sketches/{subject.__name__.rpartition('.')[2]}/__init__.py"
    assert problem.id in SKETCHES, f'add "{problem.id}": draw to SKETCHES in {package}'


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


@pytest.mark.parametrize("topic", TOPICS.values(), ids=list(TOPICS))
@thoroughly_when_slow
def test_a_name_that_a_sketch_asks_for_exists(topic, thorough, monkeypatch):
    """A line of a sketch may serve several problems: its name must be an input or a term of one that reaches it."""
    asked, drawing = {}, []

    def watched(method):
        def watch(scene, name, *rest, **options):
            caller = sys._getframe(1)
            if not caller.f_code.co_filename.endswith("scene.py"):
                place = f"{Path(caller.f_code.co_filename).name}:{caller.f_lineno}", without_index(name)
                asked[place] = asked.get(place) or place[1] in drawing[-1]
            return method(scene, name, *rest, **options)

        return watch

    for method in ("get", "has", "term", "size", "tag", "tag_if_present"):
        monkeypatch.setattr(Scene, method, watched(getattr(Scene, method)))
    for problem in topic.problems:
        names = {field.name for field in problem.fields}.union(*(each.terms for each in solutions(problem)))
        drawing.append(set(map(without_index, names)))
        for inputs in example_inputs(problem)[:: 1 if thorough else 5]:
            SKETCHES[problem.id](Sketch("ru"), scene_of(problem, inputs))
    assert asked
    assert [place for place, exists in asked.items() if not exists] == []


def without_index(name):
    return re.sub(r"(?<=_)(?:\d+|[A-Z]+\d*)(?=_|$)", "n", name)


def scene_of(problem, inputs):
    solution = problem.solve_raw(inputs)
    case = problem.case(solution.values, unattended=True)
    return Scene(case, case.values.keys(), None, solution)


@every_problem
@pytest.mark.parametrize("language", ["ru", "en"])
def test_cards_and_drawing_fit_telegrams_limits(problem, language):
    inputs = example_inputs(problem)[0 if language == "ru" else -1]
    images = jobs.Cards(language, problem.id, inputs).run() + jobs.SolutionPicture(language, problem.id, inputs).run()
    assert all(max(Image.open(io.BytesIO(image)).size) <= 1280 for image in images)
