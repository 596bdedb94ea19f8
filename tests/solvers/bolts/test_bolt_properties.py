from contextlib import suppress
from random import Random

import pytest

from solvers.core.phrase import Refusal
from solvers.core.solution import Pick, Step
from solvers.standards.sizes import normal_size_below
from solvers.subjects.bolts import axial, circle, cover, group, saw, timber
from solvers.subjects.bolts.selection import load_bearing_threads
from tests.cases import example_inputs

PROBLEMS = [axial.PROBLEM, circle.PROBLEM, saw.PROBLEM, cover.PROBLEM, timber.PROBLEM]
each_problem = pytest.mark.parametrize("problem", PROBLEMS, ids=[problem.id for problem in PROBLEMS])
FIRST_ROW = [thread.designation for thread in load_bearing_threads() if thread.row == 1]


def cases(problem, *goals):
    invented = (problem.invent(Random(seed)) for seed in range(100, 124))
    found = [inputs for inputs in [*example_inputs(problem), *invented] if inputs["find"] in goals]
    assert len(found) >= 4
    return [inputs for inputs in found if inputs.get("fit") != "both"]


@each_problem
def test_a_designed_size_holds_and_the_one_before_it_fails(problem):
    for inputs in cases(problem, "thread"):
        designed = problem.solve_raw(inputs).results
        sizes = {"thread": designed["thread"]}
        smaller = [{"thread": name} for name in FIRST_ROW[: FIRST_ROW.index(sizes["thread"])][-1:]]
        if problem is timber.PROBLEM:
            sizes["washer"] = designed["washer"].value
            smaller.append({"washer": normal_size_below(sizes["washer"])})
        checked = {**inputs, "find": "check", **sizes}
        assert problem.solve_raw(checked).results["holds"], inputs
        assert not any(problem.solve_raw({**checked, **change}).results["holds"] for change in smaller), inputs


@each_problem
def test_the_allowable_load_uses_the_joint_in_full(problem):
    for inputs in cases(problem, "force", "torque", "load"):
        solution = problem.solve_raw(inputs)
        load = solution.terms[solution.finals[0]]
        loaded = {**inputs, "find": "check", load.name: f"{load.value!r} {load.quantity.base}"}
        assert problem.solve_raw(loaded).results["utilisation"].value == pytest.approx(1), inputs


def test_a_chosen_class_holds():
    for inputs in cases(axial.PROBLEM, "class"):
        chosen = axial.PROBLEM.solve_raw(inputs).results["bolt_class"]
        assert axial.PROBLEM.solve_raw({**inputs, "find": "check", "bolt_class": chosen}).results["holds"], inputs


@each_problem
@pytest.mark.slow
def test_a_planted_mistake_is_carried_through_or_refused(problem):
    for inputs in example_inputs(problem)[::3]:
        given = problem.load(inputs)
        for entry in problem.solve(given).entries:
            if isinstance(entry, Step):
                wrong = [entry.value_of(formula) for formula in entry.mistakes.values()]
                assert entry.term.value not in wrong, (entry.term.name, inputs)
                wrong = [*wrong[:1], 0]
            elif isinstance(entry, Pick):
                wrong = list(entry.mistakes.values())
            else:
                continue
            for value in wrong:
                with suppress(Refusal):
                    assert problem.solve(given, {entry.unknown.name: value}).answer


def test_a_design_for_both_fits_is_that_of_each_alone():
    given = {"pull": 20, "drum": 260, "circle": 400, "bolts": 6, "bolt_class": "5.6"}
    both, clearance, fitted = (
        circle.PROBLEM.solve_raw({**given, "fit": fit}).results for fit in ("both", "clearance", "fitted")
    )
    assert (both["thread"], both["fitted_thread"]) == (clearance["thread"], fitted["thread"])


@pytest.mark.parametrize("fit", ["clearance", "fitted"])
def test_a_coupling_entered_as_a_group_of_bolts_gives_the_same(fit):
    random = Random(fit)
    for _ in range(20):
        torque, diameter, count = random.randrange(200, 2500), random.randrange(180, 500), random.randrange(3, 13)
        shared = {"fit": fit, "planes": random.choice([1, 2]), "bolt_class": random.choice(["4.6", "5.8", "8.8"])}
        if fit == "fitted":
            shared["thickness"] = random.choice([None, 2, 10])
        else:
            shared |= {"friction": random.choice([0.15, 0.2]), "k_slip": random.choice([1.3, 1.5, 2])}
            shared["tightening"] = random.choice(["controlled", "uncontrolled"])
        as_circle = {**shared, "torque": torque, "circle": diameter, "bolts": count}
        as_group = {**shared, "pattern": "circle", "moment": torque, "circle": diameter, "count": count}
        for goal in ({"find": "thread"}, {"find": "check", "thread": random.choice(["M10", "M16", "M24"])}):
            one = circle.PROBLEM.solve_raw(as_circle | goal).results
            other = group.PROBLEM.solve_raw(as_group | goal).results
            assert one.get("thread") == other.get("thread"), as_circle
            assert one["utilisation"].value == pytest.approx(other["utilisation"].value), as_circle
