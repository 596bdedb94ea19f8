"""What holds for every registered problem."""

import json

from solvers.core.solution import Check, Pick, Step
from tests.cases import every_problem, example_inputs, invented_inputs, solutions


@every_problem
def test_a_solution_says_what_is_sought_and_answers_it(problem):
    for solution in solutions(problem):
        names = {entry.unknown.name for entry in solution.entries if isinstance(entry, Step | Pick)}
        names |= {entry.name for entry in solution.entries if isinstance(entry, Check)}
        assert solution.sought
        assert solution.answer
        assert solution.finals
        assert set(solution.finals) <= names


@every_problem
def test_inputs_survive_storage(problem):
    for inputs in [*example_inputs(problem), *invented_inputs(problem)]:
        stored = json.loads(json.dumps(problem.dump(problem.load(inputs))))
        assert problem.solve_raw(stored).results == problem.solve_raw(inputs).results
        assert problem.dump(problem.load(stored)) == stored


@every_problem
def test_practice_problems_differ_and_are_sensible(problem):
    invented = invented_inputs(problem)
    assert len({json.dumps(inputs, sort_keys=True) for inputs in invented}) > len(invented) * 0.7
    for inputs in invented:
        solution = problem.solve_raw(inputs)
        assert not solution.warnings, inputs
        assert not problem.case(problem.load(inputs)).missing, inputs
        if utilisation := solution.results.get("utilisation"):
            assert 0.25 < utilisation.value < 1.6, inputs
