"""The cases that the tests start from, and short ways to solve them."""

from media.writing.document import document, scope
from media.writing.prose import plain
from media.writing.text import paragraphs
from solvers.catalog import PROBLEMS
from tests.solvers.by_hand import results

CASES = {
    # The joints booklet's example.
    "bracket": {"thread": "M16", "yield": 300, "safety": 3, "friction": 0.4, "angle": 45, "bolts": 4}
    | {"bolt_span": 650, "height": 550},
    # Four bolts at (±60, ±80), each 100 mm from the centre.
    "group": {"columns": 2, "rows": 2, "pitch_x": 120, "pitch_y": 160, "allowable": 100},
    "torque": {"thread": "M16", "face_diameter": 20.5},
    "stiffness": {},
    "fatigue": {"thread": "M16", "yield": 300, "endurance": 180},
}


def solved(problem, inputs):
    return PROBLEMS[f"bolt.{problem}"].solve_raw(inputs)


def solution(problem, **inputs):
    inputs = {**CASES[problem], **inputs}
    return solved(problem, {name: raw for name, raw in inputs.items() if raw is not None})


def solve(problem, **inputs):
    return results(solution(problem, **inputs))


def by_coordinates(holes, **inputs):
    template = dict.fromkeys(("columns", "rows", "pitch_x", "pitch_y"))
    return solution("group", **template, bolts=[list(hole) for hole in holes], **inputs)


def answer(problem, **inputs):
    worked = solution(problem, **inputs)
    return " ".join(plain([*worked.answer, *worked.warnings, *scope(worked)], "en").split())


def text(problem, **inputs):
    return " ".join(" ".join(paragraphs(document(solution(problem, **inputs), "en"), "en")).split())


def denied(problem_id, statement, chosen=None):
    """The premises that the statement denies: of them all, or of those that apply with these choices."""
    problem = PROBLEMS[problem_id]
    values = problem.with_examples(problem.load(chosen or {})).values
    applying = [each for each in problem.premises if chosen is None or each.when.holds(values)]
    return [(each.name, each.instead) for each in applying if each.is_denied_in(statement)]
