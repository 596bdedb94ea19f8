"""Random beams against anaStruct, which solves them by finite elements."""

from itertools import pairwise

import numpy as np
import pytest
from anastruct import SystemElements

from solvers.subjects.beams.beam import PROBLEM
from solvers.subjects.beams.scheme import Couple, Distributed, Force, Scheme
from tests.solvers.beams.beams import random_scheme, raw_inputs

STIFFNESS = 20_000


def finite_elements(scheme, xs):
    """In kilonewtons and metres. A second load on a node or an element would replace the first, so they are summed."""
    system = SystemElements(EI=STIFFNESS, EA=1e9, mesh=5, invert_y_loads=False)
    for start, end in pairwise(xs):
        system.add_element([[start / 1e3, 0], [end / 1e3, 0]])
    for support in scheme.supports:
        add = system.add_support_fixed if support.kind == "fixed" else system.add_support_hinged
        add(xs.index(support.at) + 1)
    for node, x in enumerate(xs, 1):
        here = [load for load in scheme.loads if not isinstance(load, Distributed) and load.at == x]
        system.point_load(node, Fy=sum(upwards(each) * each.value for each in here if isinstance(each, Force)) / 1e3)
        turns = [each.value * (1 if each.direction == "clockwise" else -1) for each in here if isinstance(each, Couple)]
        system.moment_load(node, sum(turns) / 1e6)
    for element, (start, end) in enumerate(pairwise(xs), 1):
        over = [each for each in scheme.loads if isinstance(each, Distributed) and each.start <= start < each.end]
        ends = [
            sum(upwards(each) * np.interp(x, (each.start, each.end), each.intensities) for each in over)
            for x in (start, end)
        ]
        if any(ends):
            system.q_load(ends, element)
    system.solve()
    return system


def upwards(load):
    return 1 if load.direction == "up" else -1


@pytest.mark.parametrize("first_seed", [0, *(pytest.param(n, marks=pytest.mark.slow) for n in (50, 100, 150))])
def test_random_beams_agree_with_finite_elements(first_seed):
    for seed in range(first_seed, first_seed + 50):
        scheme = random_scheme(seed)
        solution = PROBLEM.solve_raw(raw_inputs(scheme, stiffness=f"{STIFFNESS} kN*m^2"))
        figure = solution.figure
        if figure.deflection is None:
            assert all(load.at in [support.at for support in scheme.supports] for load in scheme.loads), seed
            continue
        # Nodes at our extrema let the peer confirm those too.
        xs = list(scheme.letters)
        for x in (figure.deflection.x, *(each.x for each in figure.extremes.extrema)):
            if min(abs(x - other) for other in xs) > 100:
                xs = sorted([*xs, float(np.float32(x / 1e3)) * 1e3])
        system = finite_elements(scheme, xs)
        compare_statics(solution, system, xs, seed)
        compare_deflections(solution, system, xs, seed)


def close(value):
    return pytest.approx(value, rel=1e-4, abs=2e-3)


def compare_statics(solution, system, xs, seed):
    figure = solution.figure
    for reaction in figure.reactions:
        theirs = system.reaction_forces[xs.index(reaction.support.at) + 1]
        assert reaction.force.value / 1e3 == close(theirs.Fy), seed
        if reaction.moment:
            assert reaction.moment.value / 1e6 == close(-theirs.Tz), seed
    shear, moment = {}, {}
    for number, (start, end) in enumerate(pairwise(xs), 1):
        element = system.element_map[number]
        shear |= {(start, 1): element.shear_force[0], (end, -1): element.shear_force[-1]}
        moment |= {(start, 1): element.bending_moment[0], (end, -1): element.bending_moment[-1]}
    assert {cut: term.value / 1e3 for cut, term in figure.shear.items()} == close(
        {cut: shear[cut] for cut in figure.shear}
    ), seed
    assert {cut: term.value / 1e6 for cut, term in figure.moment.items()} == close(
        {cut: moment[cut] for cut in figure.moment}
    ), seed
    for extremum in figure.extremes.extrema:
        if abs((node := min(xs, key=lambda x: abs(x - extremum.x))) - extremum.x) < 0.01:
            assert (0, extremum.moment.value / 1e6) == close((shear[node, 1], moment[node, 1])), seed


def compare_deflections(solution, system, xs, seed):
    bent = solution.figure.deflection
    theirs = [-1e3 * system.get_node_displacements(node)["uy"] for node in range(1, len(xs) + 1)]
    ours = [next(each for each in bent.stretches if x <= each.end).deflection(x) for x in xs]
    assert ours == close(theirs), seed
    for x, letter in Scheme.of(solution.values).letters.items():
        if written := solution.results.get(f"deflection_{letter}"):
            assert written.value == close(theirs[xs.index(x)]), seed
    assert bent.largest.value == pytest.approx(max(map(abs, theirs)), rel=1e-4 if bent.x in xs else 0.1), seed
