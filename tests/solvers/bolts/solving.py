"""The cases that the tests start from, and short ways to solve them."""

import pytest

from media.writing.document import document, scope
from media.writing.prose import plain
from media.writing.text import paragraphs
from solvers.catalog import PROBLEMS
from tests.cases import slip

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


def solution(problem, **inputs):
    inputs = {**CASES[problem], **inputs}
    return PROBLEMS[f"bolt.{problem}"].solve_raw({name: raw for name, raw in inputs.items() if raw is not None})


def results(solved):
    """In newtons, millimetres, megapascals and radians."""
    return {name: getattr(result, "value", result) for name, result in solved.results.items()}


def solve(problem, **inputs):
    return results(solution(problem, **inputs))


def by_coordinates(holes, **inputs):
    template = dict.fromkeys(("columns", "rows", "pitch_x", "pitch_y"))
    return solution("group", **template, bolts=[list(hole) for hole in holes], **inputs)


def answer(problem, **inputs):
    solved = solution(problem, **inputs)
    return " ".join(plain([*solved.answer, *solved.warnings, *scope(solved)], "en").split())


def text(problem, **inputs):
    return " ".join(" ".join(paragraphs(document(solution(problem, **inputs), "en"), "en")).split())


def assert_by_hand(solved, expected):
    """A key is a result's name, or «step/mistake» for the value to which that mistake leads."""
    got = results(solved)
    found = {key: slip(solved, *key.split("/")) if "/" in key else got[key] for key in expected}
    assert found == pytest.approx(expected, rel=1e-3, abs=0)
