import pytest

from solvers.catalog import PROBLEMS
from solvers.core.phrase import Refusal


def test_a_cycle_of_compression_from_zero_needs_no_list_of_stresses():
    solution = PROBLEMS["fatigue"].solve_raw({"find": "cycle", "stress_max": 0, "stress_min": -150})
    assert {-75, 75} <= {term.value for term in solution.terms.values()}


def test_no_stress_is_named_as_the_cause():
    with pytest.raises(Refusal, match="stresses are zero"):
        PROBLEMS["fatigue"].solve_raw({"find": "static", "stresses": ["stress_max"], "stress_max": 0, "yield": 360})
