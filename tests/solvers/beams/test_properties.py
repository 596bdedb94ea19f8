"""What holds for any beam."""

from collections import Counter

import numpy as np
import pytest

from solvers.core.phrase import Refusal
from solvers.core.solution import Note, Step
from solvers.subjects.beams.beam import PROBLEM
from solvers.subjects.beams.inputs import SECTION
from solvers.subjects.beams.scheme import Couple, Distributed, Force, Support, lettering
from tests.calculator import check_printed_numbers
from tests.solvers.beams.beams import mirrored, random_scheme, raw_inputs


def solved(scheme):
    return PROBLEM.solve_raw(raw_inputs(scheme, stiffness="20000 kN*m^2"))


def values(terms):
    return {key: term.value for key, term in terms.items()}


@pytest.fixture(scope="module")
def beams():
    schemes = [random_scheme(seed, inclined=True) for seed in range(300, 324)]
    return [(scheme, solved(scheme)) for scheme in schemes]


def test_diagrams_close_on_the_loads_at_the_ends(beams):
    for scheme, solution in beams:
        figure = solution.figure
        for x, side in ((0, 1), (scheme.length, -1)):
            here = [load for load in scheme.loads if getattr(load, "at", None) == x]
            held = [each for each in figure.reactions if each.support.at == x]
            upwards = sum(each.force.value for each in held) + sum(
                load.value * np.sin(np.radians(load.angle)) * (1 if load.direction == "up" else -1)
                for load in here
                if isinstance(load, Force)
            )
            clockwise = -sum(each.moment.value for each in held if each.moment) + sum(
                load.value * (1 if load.direction == "clockwise" else -1) for load in here if isinstance(load, Couple)
            )
            assert figure.shear[x, side].value == pytest.approx(side * upwards, abs=1e-3)
            assert figure.moment[x, side].value == pytest.approx(side * clockwise, abs=1)
        assert solution.results["balance"].value == 0


def test_the_curves_join_the_ordinates_and_never_exceed_the_maxima(beams):
    for _scheme, solution in beams:
        figure, results = solution.figure, solution.results
        for each in figure.stretches:
            assert each.shear(each.end) == pytest.approx(figure.shear[each.end, -1].value, abs=1e-3)
            assert each.moment(each.end) == pytest.approx(figure.moment[each.end, -1].value, abs=1)
        curves = {"shear": figure.stretches, "moment": figure.stretches}
        for name, stretches in (
            curves | ({"deflection": figure.deflection.stretches} if figure.deflection else {})
        ).items():
            sampled = max(abs(getattr(each, name)(np.linspace(each.start, each.end, 200))).max() for each in stretches)
            assert results[f"{name}_max"].value == pytest.approx(sampled, rel=1e-3, abs=1e-6)


def test_mirroring_a_scheme_mirrors_its_answer(beams):
    for scheme, solution in beams:
        one, other, l = solution.figure, solved(mirrored(scheme)).figure, scheme.length
        forces = [each.force.value for each in one.reactions]
        assert [each.force.value for each in reversed(other.reactions)] == pytest.approx(forces, abs=1e-3)
        assert {(l - x, -side): -Q for (x, side), Q in values(other.shear).items()} == pytest.approx(
            values(one.shear), abs=1e-3
        )
        assert {(l - x, -side): M for (x, side), M in values(other.moment).items()} == pytest.approx(
            values(one.moment), abs=1
        )
        assert {(l - b, l - a): N for (a, b), N in values(other.axial.forces).items()} == pytest.approx(
            values(one.axial.forces), abs=1e-3
        )
        assert sorted(l - each.x for each in other.extremes.extrema) == pytest.approx(
            sorted(each.x for each in one.extremes.extrema)
        )
        if one.deflection:
            assert other.deflection.largest.value == pytest.approx(one.deflection.largest.value, rel=1e-4)


def test_printed_numbers_give_the_printed_results(beams):
    # Where a sum is zero the calculator takes its tolerance from a moment among the operands, such as a couple.
    turned = [solution for scheme, solution in beams if any(isinstance(load, Couple) for load in scheme.loads)]
    assert sum(map(check_printed_numbers, turned[:5])) > 50


def test_a_planted_value_is_carried_through_or_refused(beams):
    for scheme, solution in [each for each in beams if len(each[0].loads) == 3][:1]:
        given = PROBLEM.load(raw_inputs(scheme, stiffness="20000 kN*m^2"))
        for step in [entry for entry in solution.entries if isinstance(entry, Step) and entry.asked]:
            wrong = -1.3 * step.term.value + 1
            try:
                carried = PROBLEM.solve(given, {step.term.name: wrong})
            except Refusal:
                continue
            assert carried.results[step.term.name].value == wrong


@pytest.mark.parametrize("goal", ["select", "check", "load"])
def test_a_mirror_image_gets_the_same_section_verdict_and_load(goal):
    sizes = [{"ibeam": "30"}, {"channel": "24"}, {"width": 80, "height": 200}, {"diameter": 150}]
    sizes += [{"outer_diameter": 200, "bore": 160}]
    compared = 0
    for seed in range(400, 410):
        scheme, kind = random_scheme(seed, loads=3, inclined=True), SECTION.options[seed % 5].name
        more = {"find": goal, "section": kind, **({} if goal == "select" else sizes[seed % 5])}
        one, other = (PROBLEM.solve_raw(raw_inputs(each, **more)) for each in (scheme, mirrored(scheme)))
        names = {"profile", "width", "diameter", "bore", "holds", "utilisation", "load_factor", "load_allowable_1"}
        found, mirror = (
            {name: getattr(value, "value", value) for name, value in each.results.items() if name in names}
            for each in (one, other)
        )
        if isinstance(scheme.loads[0], Distributed):  # Its ends change places.
            found["load_allowable_1"] = mirror["load_allowable_1"] = 0
        assert mirror == pytest.approx(found), seed
        assert (other.unchecked, len(other.warnings)) == (one.unchecked, len(one.warnings)), seed
        compared += bool(found)
    assert compared > 7


def notes(solution):
    return " ".join(entry.text.text for entry in solution.entries if isinstance(entry, Note))


def test_any_wrong_reaction_or_redundant_moment_fails_the_check(beams):
    planted = Counter()
    for scheme, solution in beams:
        assert "reactions are right" in notes(solution)
        assert "look for a mistake" not in notes(solution)
        given, pattern = PROBLEM.load(raw_inputs(scheme)), "support_moment" if scheme.redundancy else "reaction"
        for name in [name for name in solution.results if name.startswith(pattern)] if len(scheme.loads) < 5 else ():
            carried = PROBLEM.solve(given, {name: 1.02 * solution.results[name].value + 1000})
            assert "look for a mistake" in notes(carried), (scheme, name)
            assert "reactions are right" not in notes(carried), (scheme, name)
            planted["redundant" if scheme.redundancy else len(scheme.supports)] += 1
    assert planted.keys() == {"redundant", 1, 2}


def test_the_solution_grows_in_proportion_to_the_loads():
    def size(count):
        schemes = [random_scheme(seed, count, [100.0 * n for n in range(101)]) for seed in range(4)]
        steps = [entry for scheme in schemes for entry in solved(scheme).entries if isinstance(entry, Step)]
        return sum(len(step.operands) for step in steps)

    assert size(30) <= 10 * size(3)


def test_every_point_gets_a_letter_of_its_own():
    assert lettering(300.3, [Support("pin", 100.1 + 200.2)], [Force(1, 50)], [20]) == {
        0: "A",
        20: "B",
        50: "C",
        300.3: "D",
    }
    assert len(set(lettering(100, points=range(100)).values())) == 101
