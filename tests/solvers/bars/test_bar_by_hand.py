"""Every step and every typical mistake against a hand calculation, in newtons and millimetres."""

from math import pi, sqrt

import pytest

from solvers.subjects.bars.bar import PROBLEM
from tests.cases import slip

pytestmark = pytest.mark.outside

# The booklet's example 1. From the free end N = 0, 30, 30, −8, −50 kN over 300, 500, 100, 400, 200 mm.
BOOKLET = {
    "fixed": "left",
    "segments": ["0.7 m 3.1 cm2", "0.8 m 1.9 cm2"],
    "forces": ["42 left 0.2", "38 left 0.6", "30 right 1.2"],
}
LOAD = {**BOOKLET, "find": "load", "allowable": 120}
BRITTLE = {**BOOKLET, "allowable": 40, "allowable_compression": 120}
AREAS = {**BOOKLET, "find": "size", "allowable": 160, "segments": ["0.7 m 1.25A", "0.8 m A"]}
ROUND = {**AREAS, "segments": ["0.7 m 1.25d", "0.8 m d"]}
# Released on the right, it has N′ = 0, −20, 40 kN over 400, 500, 300 mm, with 200, 200, 400 mm².
HELD = {"fixed": "both", "segments": ["0.3 m 4 cm2", "0.9 m 2 cm2"], "forces": ["60 right 0.3", "20 left 0.8"]}
CHANGES = [30e3 * 500 / (2e5 * 190), 30e3 * 100 / (2e5 * 310), -8e3 * 400 / (2e5 * 310), -50e3 * 200 / (2e5 * 310)]


@pytest.mark.parametrize(
    ("inputs", "step", "expected"),
    [
        (BOOKLET, "force_5", 30e3 - 38e3 - 42e3),
        (BOOKLET, "reaction_1", 50e3),
        (BOOKLET, "stress_2", 30e3 / 190),
        (BOOKLET, "elongation_2", CHANGES[0]),
        (BOOKLET, "elongation", sum(CHANGES)),
        (BOOKLET, "displacement_C", CHANGES[3] + CHANGES[2]),
        (LOAD, "stress", 50e3 / 310),
        (LOAD, "load_factor", 120 * 310 / 50e3),
        (LOAD, "force_allowed_2", 38e3 * 0.744),
        (BRITTLE, "stress_tension", 30e3 / 190),
        (BRITTLE, "stress_compression", 50e3 / 310),
        ({**BRITTLE, "find": "load"}, "load_factor", 40 * 190 / 30e3),
        (AREAS, "area_required", 50e3 / 160 / 1.25),
        (AREAS, "area_1", 1.25 * 250),
        (ROUND, "diameter_required", sqrt(312.5 * 4 / pi) / 1.25),
        (ROUND, "area_1", pi * 20**2 / 4),
        (HELD, "released_3", 40e3),
        (HELD, "free_elongation", -0.25 + 0.15),
        (HELD, "compliance", 900 / (2e5 * 200) + 300 / (2e5 * 400)),
        (HELD, "reaction_2", 0.1 / 26.25e-6),
        (HELD, "reaction_1", -40e3 - 0.1 / 26.25e-6),
    ],
)
def test_a_step(inputs, step, expected):
    assert PROBLEM.solve_raw(inputs).results[step].value == pytest.approx(expected)


@pytest.mark.parametrize(
    ("inputs", "step", "mistake", "expected"),
    [
        (BOOKLET, "force_4", "sign_reversed", 8e3),
        (BOOKLET, "force_4", "one_force", -38e3),
        (BOOKLET, "force_4", "added_up", 68e3),
        (BOOKLET, "reaction_1", "wrong_way", -50e3),
        (BOOKLET, "reaction_1", "added_up", 110e3),
        (BOOKLET, "stress_2", "wrong_area", 30e3 / 310),
        (BOOKLET, "stress_2", "sign_reversed", -30e3 / 190),
        (BOOKLET, "stress_2", "square_centimetres", 30e3 / 19),
        (BOOKLET, "elongation_2", "whole_step", 30e3 * 800 / (2e5 * 190)),
        (BOOKLET, "elongation", "signs_dropped", sum(map(abs, CHANGES))),
        (BOOKLET, "displacement_C", "own_change", CHANGES[2]),
        (LOAD, "stress", "largest_signed", 30e3 / 190),
        (LOAD, "load_factor", "upside_down", 50e3 / 310 / 120),
        (AREAS, "area_required", "multiple_lost", 50e3 / 160),
        (AREAS, "area_required", "largest_signed", 30e3 / 160),
        (ROUND, "diameter_required", "quarter_lost", sqrt(312.5 / pi) / 1.25),
        (ROUND, "area_1", "quarter_lost", pi * 20**2),
        (HELD, "free_elongation", "signs_dropped", 0.25 + 0.15),
        (HELD, "reaction_2", "wrong_way", -0.1 / 26.25e-6),
        (HELD, "reaction_2", "split_equally", -40e3 / 2),
    ],
)
def test_a_mistake(inputs, step, mistake, expected):
    assert slip(PROBLEM.solve_raw(inputs), step, mistake) == pytest.approx(expected)
