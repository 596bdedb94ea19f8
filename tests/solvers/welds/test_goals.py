"""Goals that agree with each other, in the cases that the round trips of every problem do not reach."""

from itertools import product
from random import Random

import pytest

from solvers.subjects.welds import angle
from tests.cases import example_inputs, invented_inputs
from tests.solvers.welds.solving import solve


def solved(problem, goal):
    for inputs in [*example_inputs(problem), *invented_inputs(problem)]:
        if inputs["find"] == goal:
            yield dict(inputs), problem.solve_raw(inputs).results


def check(problem, inputs, **changes):
    inputs = {name: raw for name, raw in inputs.items() if name != "loads"}
    return problem.solve_raw({**inputs, "find": "check", **changes}).results


def test_an_angles_welds_hold_and_fail_a_millimetre_shorter():
    cases = list(solved(angle.PROBLEM, "length"))
    assert cases
    for inputs, found in cases:
        sizes = {name: found[name].value for name in ("heel", "toe")}
        inputs["angle"] = inputs.get("angle") or found["angle"]
        assert check(angle.PROBLEM, inputs, **sizes)["stress_holds"], inputs
        smaller = {name: size - 1 for name, size in sizes.items()}
        assert not check(angle.PROBLEM, inputs, **smaller)["stress_holds"], inputs


@pytest.mark.parametrize("direction", ["along", "across"])
@pytest.mark.parametrize("layout", ["flank", "frontal", "two_frontal", "combined"])
def test_every_goal_of_a_lap_joint_meets_its_check(layout, direction):
    """With the strip's thickness, which no prompt asks for, and with an arm and a moment at once."""
    random, governing = Random(layout + direction), set()
    size = "length" if layout in ("flank", "combined") else "width"
    for thickness, offset, moment in product((2, 30), (None, random.uniform(90, 200)), (None, random.uniform(20, 90))):
        joint = {"layout": layout, "direction": direction, "width": 100, size: random.uniform(80, 120), "leg": 8}
        joint |= {"thickness": thickness, "force": random.uniform(0.5, 1.5), "offset": offset, "moment": moment}
        for load, unit in (("force", "N"), ("moment", "N*mm")):
            found = solve("lap", **joint | {"find": load, load: None})
            governing.add(found[load] == found[f"{load}_by_welds"])
            assert solve("lap", **joint | {load: f"{found[load]} {unit}"})["utilisation"] == pytest.approx(1), joint
        joint["force"] *= 130
        for name in ("leg", size):
            required = solve("lap", **joint | {"find": name, name: None})[f"{name}_required"]
            assert solve("lap", **joint | {name: required})["stress"] == pytest.approx(96), joint
    assert governing == {True, False}
