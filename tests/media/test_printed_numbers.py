import pytest

from solvers.core.phrase import LANGUAGES
from tests.calculator import check_printed_numbers
from tests.cases import every_problem, solutions


@every_problem
@pytest.mark.parametrize("language", LANGUAGES)
def test_printed_numbers_give_the_printed_result(problem, language):
    assert sum(check_printed_numbers(solution, language) for solution in solutions(problem))
