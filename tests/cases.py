"""Inputs for the tests that every problem gets."""

from functools import cache
from random import Random

import pytest

from solvers.catalog import PROBLEMS, topic_of
from solvers.core.fields import Choice, Toggles
from solvers.core.solution import Step

every_problem = pytest.mark.parametrize("problem", PROBLEMS.values(), ids=list(PROBLEMS))
one_problem_quickly = pytest.mark.parametrize(
    "problem",
    [
        pytest.param(each, id=each.id, marks=() if each is topic_of(each).problems[0] else pytest.mark.slow)
        for each in PROBLEMS.values()
    ],
)
"""The first problem of each topic among the quick tests, and the rest among the slow."""
thoroughly_when_slow = pytest.mark.parametrize("thorough", [False, pytest.param(True, marks=pytest.mark.slow)])


@cache
def branches(problem):
    """Sets of choices that between them take every option under every goal."""
    found, seen, queue = [], set(), [{}]
    for chosen in queue:
        case = problem.with_examples(chosen)
        found.append(chosen)
        selections = {name: field for name, field in case.fields.items() if isinstance(field, Choice | Toggles)}
        seen |= {(case.values.get("find"), name, case.values[name]) for name in selections}
        for name, field in selections.items():
            if name in chosen:
                continue
            for value in _values(field, case):
                key = (value if name == "find" else case.values.get("find"), name, value)
                if key not in seen:
                    seen.add(key)
                    earlier = list(selections)[: list(selections).index(name)]
                    queue.append({**{other: chosen[other] for other in earlier if other in chosen}, name: value})
    return found


def _values(field, case):
    names = [option.name for option in field.offered(case.values)]
    return [*((name,) for name in names), tuple(names)] if isinstance(field, Toggles) else names


@cache
def example_inputs(problem):
    """Every branch, answered with the prompts' own examples."""
    cases = [problem.with_examples(chosen) for chosen in branches(problem)]
    return [
        problem.dump({name: case.values[name] for name in case.values if name not in case.assumed}) for case in cases
    ]


@cache
def invented_inputs(problem, count=12):
    assert problem.invent, f"{problem.id} has no practice numbers"
    return [problem.invent(Random(seed)) for seed in range(count)]


@cache
def solutions(problem):
    return [problem.solve_raw(inputs) for inputs in [*example_inputs(problem), *invented_inputs(problem)]]


def slip(solution, step, mistake):
    """The result, in its base unit, to which a declared mistake leads in the named step."""
    (found,) = (each for each in solution.entries if isinstance(each, Step) and each.term.name == step)
    (wrong,) = (formula for each, formula in found.mistakes.items() if each.name == mistake)
    return found.value_of(wrong)
