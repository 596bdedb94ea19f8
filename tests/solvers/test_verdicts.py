"""A verdict names what was checked, and no input is dropped without a word."""

from dataclasses import replace

import pytest

from media.writing.document import conclusion
from media.writing.prose import plain
from solvers.core.fields import Number
from solvers.core.phrase import Refusal
from solvers.core.solution import Check
from tests.cases import every_problem, example_inputs, solutions


def said(solution, language="en"):
    return " ".join(plain(block.phrase, language) for block in conclusion(solution)).lower()


@every_problem
def test_the_answer_names_everything_that_was_checked(problem):
    for solution in solutions(problem):
        for check in (each for each in solution.entries if isinstance(each, Check) and each.final):
            assert check.subject, check.name
            assert plain(check.subject, "en").lower() in said(solution)
            # «… обеспечена» follows it.
            assert plain(check.subject, "ru").split()[0].endswith(("ость", "ая")), "translate it as «Прочность…»"


@every_problem
def test_a_solution_says_what_it_takes_for_granted(problem):
    assert problem.premises
    for premise in problem.premises:
        assert premise.text or premise.denied_by
        assert bool(premise.denied_by) == bool(premise.declined)


@every_problem
def test_every_number_given_bears_on_the_solution_or_is_said_to_be_unused(problem):
    """Some change of the number, in some example, must change a result, a remark or whether there is a solution."""
    tried, telling = set(), set()
    for inputs in example_inputs(problem):
        given = problem.load(inputs)
        case, solution = problem.case(given, unattended=True), problem.solve(given)
        for name, field in case.fields.items():
            key = case.values.get("find"), name
            if not isinstance(field, Number) or key in telling or name in case.assumed or not case.values[name]:
                continue
            tried.add(key)
            if any(_differs(problem, given, name, factor, solution) for factor in (0.5, 2, 0.05, 20)):
                telling.add(key)
    assert tried
    assert not tried - telling


def _differs(problem, given, name, factor, solution):
    try:
        other = problem.solve({**given, name: replace(given[name], value=factor * given[name].value or 1000)})
    except Refusal:
        return True
    return other.results != solution.results or said(other) != said(solution) or name in other.unused


@pytest.mark.parametrize("language", ["ru", "en"])
@every_problem
def test_the_conclusion_repeats_no_sentence(problem, language):
    for solution in solutions(problem):
        lines = [plain(line, language) for line in (*solution.answer, *solution.warnings)]
        assert len(lines) == len(set(lines)), lines
