"""The three goals of a problem agree with each other."""

import pytest

from solvers.standards.sizes import normal_size_below
from solvers.welds import TOPIC
from tests.cases import example_inputs, invented_inputs

each_problem = pytest.mark.parametrize("problem", TOPIC.problems, ids=lambda problem: problem.id)
LOADS = ("force", "shear", "moment", "torque")


def solved(problem, wanted):
    for inputs in [*example_inputs(problem), *invented_inputs(problem)]:
        if wanted(inputs["find"]):
            yield inputs, problem.solve_raw(inputs).results


def check(problem, inputs, **changes):
    inputs = {name: raw for name, raw in inputs.items() if name != "loads"}
    return problem.solve_raw({**inputs, "find": "check", **changes}).results


@each_problem
def test_the_allowable_load_uses_the_joint_fully(problem):
    cases = list(solved(problem, lambda find: find in LOADS))
    assert cases
    for inputs, found in cases:
        if "load_factor" in found:
            given = {name: inputs[name] for name in ("force_x", "force_y", "moment") if name in inputs}
            load = {name: raw.replace(" ", f"*{found['load_factor'].value} ") for name, raw in given.items()}
        else:
            allowed = found[inputs["find"]]
            load = {inputs["find"]: f"{allowed.value} {allowed.quantity.base}"}
        assert check(problem, inputs, **load)["utilisation"].value == pytest.approx(1), inputs


@each_problem
def test_a_designed_size_holds_and_the_one_before_it_fails(problem):
    compared = 0
    for inputs, found in solved(problem, lambda find: find not in (*LOADS, "check")):
        sizes = {name: found[name].value for name in ("heel", "toe", "hub_leg", "rim_leg") if name in found}
        sizes = sizes or {inputs["find"]: found[inputs["find"]].value}
        part = {"angle": found["angle"]} if "angle" in found else {}
        welds_hold = "stress_holds" if "heel" in sizes else "holds"
        assert check(problem, inputs, **sizes, **part)[welds_hold], inputs
        lengths = ("width", "length", "height", "side", "diameter")
        smaller = {
            name: normal_size_below(size) if name in lengths and size > 30 else size - 1 for name, size in sizes.items()
        }
        # A leg of 3 mm and a weld of 30 mm are the least that are made, whatever the load.
        if any(size not in (1, 3, 30) for size in sizes.values()):
            assert not check(problem, inputs, **smaller, **part)[welds_hold], inputs
            compared += 1
    assert compared
