"""Sketches for each moment of a problem: choosing it, asking for its inputs, showing its solution."""

import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

from media.drafting.export import svg
from media.drafting.sketch import Sketch
from media.sketches import SKETCHES
from media.sketches.gallery import gallery
from media.sketches.scene import Scene
from media.writing.document import Block, Text, conclusion, statement, working
from media.writing.prose import plain
from media.writing.typeset import Drawing
from solvers.catalog import PROBLEMS, TOPICS
from solvers.core.fields import Choice, Raw, Toggles, Values
from solvers.core.phrase import Language, Phrase
from solvers.core.problem import Problem
from solvers.core.solution import Solution


def of_topic(command: str, language: Language) -> Sketch:
    return _gallery([(problem.button, problem, {}) for problem in TOPICS[command].problems], None, language)


def of_prompt(problem_id: str, inputs: Mapping[str, Raw], asking: str | None, language: Language) -> Sketch:
    problem = PROBLEMS[problem_id]
    given = problem.load(inputs)
    case = problem.with_examples(given)
    field = case.fields.get(asking or "")
    if isinstance(field, Choice) and field.pictured:
        options = [(option.label, problem, {**given, field.name: option.name}) for option in field.offered(case.values)]
        return _gallery(options, asking, language)
    if isinstance(field, Toggles):
        case = problem.with_examples({**given, field.name: tuple(option.name for option in field.options)})
    return _draw(problem, Scene(case, given.keys() - {asking}, asking), Sketch(language))


def of_solution(
    problem_id: str,
    inputs: Mapping[str, Raw],
    revealed: Sequence[str] | None,
    options: Mapping[str, str],
    language: Language,
) -> Sketch:
    return _of_solved(PROBLEMS[problem_id].solve_raw(inputs), revealed, options, language)


def illustrated(
    problem_id: str, inputs: Mapping[str, Raw], options: Mapping[str, str], language: Language
) -> list[Block | Drawing]:
    """The whole written solution with its drawing after the statement."""
    solution = PROBLEMS[problem_id].solve_raw(inputs)
    drawing = Drawing(svg(_of_solved(solution, None, options, language)))
    return [
        Text("title", solution.title),
        *statement(solution),
        drawing,
        *working(solution, language),
        *conclusion(solution),
    ]


def _of_solved(
    solution: Solution, revealed: Sequence[str] | None, options: Mapping[str, str], language: Language
) -> Sketch:
    problem = PROBLEMS[solution.problem]
    case = problem.case(solution.values, unattended=True)
    return _draw(problem, Scene(case, case.values.keys(), None, solution, revealed, options), Sketch(language))


def _draw(problem: Problem, scene: Scene, sketch: Sketch) -> Sketch:
    if problem.id not in SKETCHES:
        raise LookupError(f"{problem.id} has no sketch: add it to the SKETCHES of its subject in media/sketches")
    SKETCHES[problem.id](sketch, scene)
    return sketch


def _gallery(cells: Sequence[tuple[Phrase, Problem, Values]], asking: str | None, language: Language) -> Sketch:
    thumbnails: list[tuple[Any, Sketch]] = [
        (
            textwrap.fill(plain(caption, language), 16, break_long_words=False),
            _draw(problem, Scene(problem.with_examples(given), asking=asking), Sketch(language, bare=True)),
        )
        for caption, problem, given in cells
    ]
    sketch = Sketch(language)
    gallery(sketch, thumbnails)
    return sketch
