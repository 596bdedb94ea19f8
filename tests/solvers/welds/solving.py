"""Unless a test says otherwise: a check, manual welding, [σ] = 160, so [σ′] = 144 and [τ′] = 96 MPa."""

from media.writing.document import scope
from media.writing.prose import plain
from solvers.catalog import PROBLEMS


def solution(problem, **inputs):
    inputs = {"find": "check", "allowable": 160, "process": "manual_e42", **inputs}
    return PROBLEMS[f"weld.{problem}"].solve_raw({name: raw for name, raw in inputs.items() if raw is not None})


def solve(problem, **inputs):
    """The results in newtons, millimetres and megapascals."""
    return {name: getattr(result, "value", result) for name, result in solution(problem, **inputs).results.items()}


def answer(problem, **inputs):
    solved = solution(problem, **inputs)
    return " ".join(plain([*solved.answer, *solved.warnings, *scope(solved)], "en").split())
