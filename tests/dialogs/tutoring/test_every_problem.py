"""Every registered problem is tutored with no code of its own. `measure` runs the same trials on many cases."""

import re
from collections import Counter
from functools import cache

import pytest

from dialogs.tutoring.engine.hints import Rung, hint, why
from dialogs.tutoring.engine.plan import term_of
from media.writing.prose import plain, print_amount
from media.writing.text import paragraphs
from solvers.catalog import PROBLEMS
from tests.cases import every_problem
from tests.dialogs.tutoring import measure
from tests.dialogs.tutoring.students import plans


def outcomes(trial, cases):
    results = [result for plan in cases for result in trial(plan)]
    assert [detail for outcome, detail in results if outcome == "failed"] == []
    return Counter(outcome for outcome, _detail in results)


@every_problem
def test_a_student_with_three_figures_passes_every_step(problem):
    assert outcomes(measure.careful_student, plans(problem, 1))["passed"]
    assert outcomes(measure.paper_student, plans(problem, 1))["passed"]


@every_problem
def test_the_printed_formula_is_accepted(problem):
    assert outcomes(measure.formulas_as_printed, plans(problem, 1))["passed"]


@every_problem
def test_each_declared_mistake_is_named(problem):
    assert outcomes(measure.mistakes_at_the_step, plans(problem, 1))["named"]


@cache
def searches(problem):
    return outcomes(lambda plan: measure.planted_steps(plan, 3), plans(problem, 1))


@every_problem
def test_a_planted_wrong_step_is_found(problem):
    assert searches(problem)


def test_the_search_typically_takes_few_questions():
    found = sum(map(searches, PROBLEMS.values()), Counter())
    assert found["found in log₂(steps) + 2"] > 5 * found["found later"]


@every_problem
def test_only_the_last_hint_gives_the_value(problem):
    for plan in plans(problem, 1):
        for name in plan.asked:
            rungs = ["\n".join(paragraphs(hint(plan, name, rung, "ru"), "ru")) for rung in Rung]
            assert all(rungs), name
            assert all(plain(each, "ru") for each in why(plan, name)), name
            if (term := term_of(plan.tasks[name])) and term.value and term.amount.shown_unit:
                value = print_amount(term.amount, "ru")
                assert value in rungs[-1], name
                assert not re.search(rf"(?<![\d,]){re.escape(value)}", rungs[0]), name


@pytest.mark.slow
@every_problem
@pytest.mark.parametrize("trial", measure.TRIALS)
def test_every_case(problem, trial):
    assert outcomes(trial, plans(problem, 12))
