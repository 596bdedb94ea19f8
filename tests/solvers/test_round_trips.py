"""A problem's goals agree with each other, and with common sense about loads.

A size or a load found is put into the problem's check under the name of its result. A subject's `trips.py` has the
exceptions.
"""

from dataclasses import replace
from functools import cache
from random import Random

import pytest

from media.writing.prose import as_printed
from solvers.catalog import PROBLEMS
from solvers.core.fields import Choice, Number
from solvers.core.formula import Term
from solvers.core.phrase import Refusal
from solvers.core.quantities import FORCE, LINE_LOAD, MOMENT, POWER
from solvers.core.solution import Check, Pick
from solvers.standards.sizes import normal_size_below
from tests.cases import example_inputs, invented_inputs, thoroughly_when_slow
from tests.trips import trip_of

LOAD_QUANTITIES = (FORCE, MOMENT, LINE_LOAD, POWER)
LOADS_OF_OTHER_QUANTITIES = {"pressure", "stress_max", "stress_min", "shear_max", "shear_min"}
NOT_LOADS = {"rating", "static_rating", "preload"}

GOALS = [
    (problem.id, goal)
    for problem in PROBLEMS.values()
    for goal in dict.fromkeys(
        option.name
        for each in problem.fields
        if each.name == "find" and isinstance(each, Choice)
        for option in each.options
    )
    if goal != "check" and not isinstance(trip_of(problem.id, goal), str)
]


def with_loads(problem, inputs, factor):
    """The inputs with every load that many times larger."""

    def times(text):
        number, _space, unit = str(text).partition(" ")
        return f"{float(number) * factor:.12g} {unit}"

    inputs = problem.dump(problem.load(inputs))
    numbers = {each.name: each for each in problem.fields if isinstance(each, Number)}
    scaled = {}
    for name, raw in inputs.items():
        is_load = name in numbers and (numbers[name].quantity in LOAD_QUANTITIES or name in LOADS_OF_OTHER_QUANTITIES)
        if is_load and raw is not None and name not in NOT_LOADS:
            scaled[name] = times(raw)
        elif name in ("loads", "forces", "pulleys") and raw and isinstance(raw[0], dict):
            keys = ("value", "end_value", "power", "torque")
            scaled[name] = [{key: times(it) if key in keys else it for key, it in each.items()} for each in raw]
    return inputs | scaled


@cache
def solved(problem, goal):
    """The goal's examples and practice problems, each with its loads changed a little at random."""
    random, found = Random(f"{problem.id} {goal}"), []
    for inputs in [*example_inputs(problem), *invented_inputs(problem)]:
        if problem.case(problem.load(inputs), unattended=True).values["find"] == goal:
            for changed in (inputs, with_loads(problem, inputs, random.uniform(0.5, 1.2))):
                if solution := attempt(problem, changed):
                    found.append((changed, solution))
    assert found
    return found


def attempt(problem, inputs):
    try:
        return problem.solve(problem.load(inputs))
    except Refusal:
        return None


def input_name(solution, result):
    name = trip_of(solution.problem, solution.values["find"]).names.get(result, result)
    return name(solution) if callable(name) else name


def picks(problem, solution):
    """The sizes found that a check takes, by its names for them."""
    inputs = {each.name for each in problem.fields}
    found = {input_name(solution, each.unknown.name): each for each in solution.entries if isinstance(each, Pick)}
    return {name: pick for name, pick in found.items() if name in inputs and solution.values.get(name) is None}


def raw(size):
    return size.amount.stored if isinstance(size, Term) else size.designation


def checked(problem, inputs, solution, found):
    trip = trip_of(problem.id, solution.values["find"])
    sizes = {name: raw(pick.chosen) for name, pick in picks(problem, solution).items()}
    return problem.solve(problem.load(trip.adapt(solution, inputs | sizes | found | {"find": trip.goal})))


def failures(solution):
    return {each.name for each in solution.entries if isinstance(each, Check) and each.final and not each.holds}


def next_smaller(solution, name, pick):
    """None where the size is the smallest that is made."""
    trip = trip_of(solution.problem, solution.values["find"])
    if name in trip.smaller:
        return trip.smaller[name](solution, pick)
    if not isinstance(pick.chosen, Term):
        smaller = pick.among[: list(pick.among).index(pick.chosen)]
        return next((each.designation for each in reversed(smaller) if getattr(each, "row", 1) == 1), None)
    size = pick.chosen.value
    smaller = normal_size_below(size) if "GOST 6636" in pick.reason.text else size - 1
    return None if size == trip.minimums.get(name) or not smaller else replace(pick.chosen.amount, value=smaller).stored


def bounds(solution):
    """The results that are limits: an allowable load, or the least rating that will do."""
    terms = (solution.terms.get(name) for name in ("load_factor", *solution.finals))
    return [term for term in terms if term and term.amount.rounding != "nearest"]


def at_the_bound(problem, inputs, solution, printed):
    amounts = {term.name: as_printed(term.amount) if printed else term.amount for term in bounds(solution)}
    if factor := amounts.get("load_factor"):
        return checked(problem, with_loads(problem, inputs, factor.value), solution, {})
    return checked(problem, inputs, solution, {input_name(solution, name): it.stored for name, it in amounts.items()})


@pytest.mark.parametrize(("problem", "goal"), GOALS)
def test_what_is_found_passes_the_check_with_nothing_to_spare(problem, goal):
    problem, trips = PROBLEMS[problem], 0
    for inputs, solution in solved(problem, goal):
        if bounds(solution):
            utilisation = at_the_bound(problem, inputs, solution, printed=False).results["utilisation"].value
            assert utilisation == pytest.approx(1, abs=1e-6), inputs
            assert at_the_bound(problem, inputs, solution, printed=True).results["holds"], inputs
            trips += 1
            continue
        # A part whose size was given may fail whatever is found, and then the design says so too.
        failing = failures(checked(problem, inputs, solution, {}))
        assert bool(failing) == bool(failures(solution)), inputs
        for name, pick in picks(problem, solution).items():
            if pick.unknown.name in solution.finals and (smaller := next_smaller(solution, name, pick)):
                trips += 1
                try:
                    assert failures(checked(problem, inputs, solution, {name: smaller})) > failing, (name, inputs)
                except Refusal:  # Too small to be made at all.
                    continue
    assert trips, "an allowable load is declared with rounding='down'; a goal with no check is named in trips.py"


@pytest.mark.parametrize(("problem", "goal"), GOALS)
@thoroughly_when_slow
def test_more_load_never_needs_a_smaller_size(problem, goal, thorough):
    problem = PROBLEMS[problem]
    for inputs, solution in solved(problem, goal)[:: 4 if thorough else 20]:
        sought = [name for name, pick in picks(problem, solution).items() if pick.unknown.name in solution.finals]
        ladder = [attempt(problem, with_loads(problem, inputs, 1.22**n)) for n in range(-4, 5)] if sought else []
        for name in set(sought) - {"bore"}:
            sizes = [picks(problem, each)[name].chosen for each in ladder if each and name in picks(problem, each)]
            assert list(map(bulk, sizes)) == sorted(map(bulk, sizes)), (name, inputs)


def bulk(size):
    """The property by which a table's rows grow."""
    names = ("value", "rating", "section_modulus", "area", "yield_strength", "hole", "d")
    return next(getattr(size, name) for name in names if hasattr(size, name))


@pytest.mark.parametrize(
    "problem", [each for each in PROBLEMS.values() if not each.id.startswith("drive")], ids=lambda it: it.id
)
def test_more_load_never_eases_a_check(problem):
    for inputs, solution in solved(problem, "life" if problem.id == "bearing.life" else "check"):
        heavier = attempt(problem, with_loads(problem, inputs, 1.3))
        if heavier and "utilisation" in solution.results:
            assert heavier.results["utilisation"].value >= solution.results["utilisation"].value * (1 - 1e-9), inputs
