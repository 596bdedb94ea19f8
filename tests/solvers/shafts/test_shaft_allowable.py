"""The allowable loads, typed back as the answer prints them."""

from math import pi
from random import Random

import pytest

from media.writing.prose import as_printed, plain
from solvers.core.phrase import Refusal
from solvers.core.quantities import POWER
from solvers.core.solution import Note
from solvers.subjects.shafts.shaft import PROBLEM

SHAFT = {"find": "load", "speed": "300 rpm", "diameter": 50, "allowable_shear": 32}
THREE = {**SHAFT, "pulleys": ["driving 40", "driven 25", "driven 15"]}


def printed(solution):
    return [as_printed(load.amount) for load in solution.answer[0].values["loads"]]


def notes(solution):
    return " ".join(plain(entry.text, "en") for entry in solution.entries if isinstance(entry, Note))


def typed_back(raw):
    loads = iter(printed(PROBLEM.solve_raw(raw)))
    roles = [pulley.split()[0] for pulley in raw["pulleys"]]
    pulleys = [
        role if role == "balancing" else f"{role} {(load := next(loads)).to(load.shown_unit):.9g} {load.shown_unit}"
        for role in roles
    ]
    return PROBLEM.solve_raw({**raw, "find": "check", "pulleys": pulleys})


def kilowatts(solution):
    assert all(load.quantity is POWER for load in printed(solution))
    return pytest.approx([load.to("kW") for load in printed(solution)])


def test_the_largest_pulley_takes_up_the_rounding():
    # [P] = 32·π·50³/16 N·mm · 10π rad/s = 24.67 kW.
    assert kilowatts(PROBLEM.solve_raw(THREE)) == [24.6, 15.4, 9.25]
    back = typed_back(THREE)
    assert back.results["moment_1"].value == pytest.approx(24.65e6 / (10 * pi))
    assert back.results["holds"]
    assert "at A, takes up the difference" in plain(back.warnings[0], "en")


@pytest.mark.parametrize("pulleys", [["driving 100", "driven 60", "driven 39"], ["driving 40", "driven 39.8"]])
def test_more_than_rounding_is_refused(pulleys):
    with pytest.raises(Refusal, match="not balanced"):
        PROBLEM.solve_raw({**SHAFT, "pulleys": pulleys})


def test_a_relieving_load_is_rounded_down_where_that_is_safe():
    # The thin span allows 32·π·41.2³/16·10π = 13.80 kW: k = 0.9203.
    raw = {**THREE, "spans": ["d=60", "d=41.2"]}
    assert kilowatts(PROBLEM.solve_raw(raw)) == [36.8, 23.0, 13.8]
    assert typed_back(raw).results["holds"]


def test_a_load_rounded_up_says_so():
    # The second span has 40 − 17 kW and allows 24.67 kW: k = 1.0728, and 42.9 − 18.2 would be too much.
    raw = {**SHAFT, "pulleys": ["driving 40", "driven 17", "balancing"], "spans": ["d=80", "d=50"]}
    solution = PROBLEM.solve_raw(raw)
    assert kilowatts(solution) == [42.9, 18.3]
    assert "is rounded up" in notes(solution)
    assert typed_back(raw).results["holds"]


def test_where_no_rounding_is_safe_the_loads_are_exact_multiples():
    # Both spans have 20 kW: k = 1.2337. With 24.6 and 49.3 the second has 24.7; with 24.7 the first has.
    raw = {**SHAFT, "pulleys": ["driven 20", "driving 40", "balancing"]}
    solution = PROBLEM.solve_raw(raw)
    assert kilowatts(solution) == [1.23 * 20, 1.23 * 40]
    assert "multiplied by exactly 1.23" in notes(solution)
    assert typed_back(raw).results["holds"]


def test_any_printed_loads_pass():
    for seed in range(30):
        random = Random(seed)
        powers = [random.choice([-1, 1]) * random.choice([10, 20, 37]) for _ in range(random.randint(1, 4))]
        powers.insert(random.randint(0, len(powers)), -sum(powers) * random.choice([1, 1.001]))
        pulleys = [f"{'driving' if P > 0 else 'driven'} {abs(P):g}" for P in powers if P]
        raw = {**SHAFT, "pulleys": pulleys, "spans": [f"d={random.choice([45, 50, 70])}" for _ in pulleys[1:]]}
        assert typed_back(raw | {"allowable_twist": 0.015}).results["holds"], raw


def test_only_the_allowable_load_is_handed_in():
    raw = {**THREE, "spans": ["0.5 m", "0.5 m"]}
    solution = PROBLEM.solve_raw(raw)
    assert solution.finals == ["load_factor", "load_allowed_1"]
    # k = 24.67/40.
    assert plain(solution.answer[2], "en").endswith("For the allowable loads, multiply them by 0.616.")
    assert {"torque_max", "angle_C"} < set(PROBLEM.solve_raw({**raw, "find": "check"}).finals)
