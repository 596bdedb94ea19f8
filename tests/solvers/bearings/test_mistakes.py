"""Each step and each declared mistake against arithmetic done apart from the solver, in newtons and hours."""

from math import hypot, pi

import pytest

from solvers.catalog import PROBLEMS
from tests.cases import slip

pytestmark = pytest.mark.outside

# 60·1000·12 000 is 720 million revolutions. tan 20° = 0.36397, sin 20° = 0.34202, cos 20° = 0.93969, cos 30° = 0.86603.
DUTY = {"speed": 1000, "required_life": 12_000, "k_load": 1.5}
TYPED = {"kind": "ball", "rating": 30, "radial": 2, **DUTY}
SHAFT = {"bearing": "209", "gear": "spur", "tangential": 2, **DUTY}
FORCE = {**SHAFT, "find": "force", "tangential": None}
WORM = {"tangential": 4, "radial": 3, "pitch_diameter": 100, **DUTY}
SLOW = {"speed": 0.5, "k_load": 1.5}
CASES = {
    "plain": ("life", TYPED),
    "radians": ("life", {**TYPED, "speed": "100 rad/s"}),
    "combined": ("life", {**TYPED, "axial": 1, "x": 0.56, "y": 1.7, "e": 0.26}),
    "small axial": ("life", {**TYPED, "axial": 0.4, "x": 0.56, "y": 1.7, "e": 0.26, "k_temperature": 1.1}),
    "rating": ("life", {**TYPED, "find": "rating", "rating": None}),
    "load": ("life", {**TYPED, "find": "force", "radial": None, "k_rotation": 1.2}),
    # 208 has C = 32 and C₀ = 17.8 kN; 209 has 33.2 and 18.6; 8207 has 35.1 and 53.
    "208": ("life", {"bearing": "208", "radial": 2, "axial": 1.246, **DUTY}),
    "slow ball": ("life", {"bearing": "208", "radial": 2, "axial": 5, **SLOW}),
    "slow tapered": ("life", {"bearing": "7208A", "radial": 2, "axial": 5, **SLOW}),
    "dented": ("life", {"find": "force", "bearing": "208", "speed": 10, "required_life": 1000, "k_load": 1}),
    "spur": ("radial", SHAFT),
    "herringbone": ("radial", {**SHAFT, "gear": "herringbone", "helix_angle": 30}),
    "between": ("radial", {**SHAFT, "distance": 60, "distance_2": 100}),
    "overhung": ("radial", {**SHAFT, "span": 200, "overhang": 50}),
    "force": ("radial", FORCE),
    "force between": ("radial", {**FORCE, "distance": 60, "distance_2": 100}),
    "force overhung": ("radial", {**FORCE, "span": 200, "overhang": 50, "gear": "herringbone", "helix_angle": 30}),
    "dented shaft": ("radial", {**FORCE, "speed": 10, "required_life": 1000, "k_load": 1}),
    # 7208A is 40×80×19.75 with e = 0.37 and Y = 1.6: a₀ = 17.275, so the arms are 100 and 100, or 150 and 50.
    "worm": ("tapered", {**WORM, "bearing": "7208A", "axial": 2, "distance": 117.275}),
    "off centre": ("tapered", {**WORM, "bearing": "7208A", "axial": 0.2, "distance": 167.275, "distance_2": 67.275}),
}
ROOT = 720 ** (1 / 3)
# The worm's reactions are 1500 ∓ 2000·50/200 upright and 2000 level; off centre, 2300 and 3000 on bearing 2.
R_1, R_2, OFF_2 = hypot(1000, 2000), hypot(2000, 2000), hypot(2300, 3000)
R_E2 = (0.4 * R_2 + 1.6 * (0.83 * 0.37 * R_1 + 2000)) * 1.5


def solved(case):
    problem, inputs = CASES[case]
    return PROBLEMS[f"bearing.{problem}"].solve_raw(inputs)


@pytest.mark.parametrize(
    ("case", "step", "expected"),
    [
        ("radians", "rotational_speed", 100 * 60 / (2 * pi)),
        ("combined", "load_ratio", 1000 / 2000),
        ("small axial", "equivalent_load", 2000 * 1.5 * 1.1),
        ("load", "force_allowable", 30_000 / ROOT / (1.2 * 1.5)),
        ("slow ball", "static_load", 0.6 * 2000 + 0.5 * 5000),
        ("slow tapered", "static_load", 0.5 * 2000 + 0.55 * 1.6 * 5000),
        ("dented", "force_allowable", 17_800),
        ("dented shaft", "force_allowable", 2 * 18_600 * 0.93969),
        ("force", "force_allowable", 2 * 33_200 / ROOT / 1.5 * 0.93969),
        ("force between", "force_allowable", 33_200 / ROOT / 1.5 * 160 / 100 * 0.93969),
        ("force overhung", "force_allowable", 33_200 / ROOT / 1.5 * 200 / 250 / hypot(1, 0.36397 / 0.86603)),
        ("worm", "load_ratio_1", 0.83 * 0.37),
        ("worm", "equivalent_load", R_E2),
    ],
)
def test_a_step(case, step, expected):
    assert solved(case).results[step].value == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("case", "step", "mistake", "expected"),
    [
        ("radians", "rotational_speed", "rad_s_for_rpm", 100),
        ("plain", "equivalent_load", "service_factor_dropped", 2000),
        ("plain", "life", "exponent_swapped", 10 ** (10 / 3) * 1e6 / 60_000),
        ("plain", "life", "sixty_lost", 10**3 * 1e6 / 1000),
        ("plain", "life", "million_lost", 10**3 / 60_000),
        ("plain", "life", "revolutions_for_hours", 10**3),
        ("combined", "load_ratio", "ratio_inverted", 2000 / 1000),
        ("combined", "equivalent_load", "service_factor_dropped", 1120 + 1700),
        ("combined", "equivalent_load", "brackets_lost", 1120 + 1700 * 1.5),
        ("combined", "equivalent_load", "axial_dropped", 2000 * 1.5),
        ("combined", "equivalent_load", "loads_added", 3000 * 1.5),
        ("small axial", "equivalent_load", "service_factor_dropped", 2000 * 1.1),
        ("small axial", "equivalent_load", "axial_counted", (1120 + 680) * 1.5 * 1.1),
        ("rating", "rating_required", "exponent_swapped", 3000 * 720**0.3),
        ("rating", "rating_required", "sixty_lost", 3000 * 12 ** (1 / 3)),
        ("rating", "rating_required", "million_lost", 3000 * 720e6 ** (1 / 3)),
        ("rating", "rating_required", "root_lost", 3000 * 720),
        ("load", "equivalent_allowable", "root_lost", 30_000 / 720),
        ("load", "force_allowable", "service_factor_dropped", 30_000 / ROOT / 1.2),
        ("load", "force_allowable", "factors_multiplied", 30_000 / ROOT * 1.2 * 1.5),
        ("208", "axial_share", "dynamic_rating", 1246 / 32_000),
        ("spur", "life", "static_rating", (18_600 / (1500 / 0.93969)) ** 3 * 1e6 / 60_000),
        ("spur", "radial_force", "forces_swapped", 2000 / 0.36397),
        ("spur", "radial_force", "sine_for_tangent", 2000 * 0.34202),
        ("spur", "horizontal_1", "whole_force", 2000),
        ("spur", "vertical_1", "planes_swapped", 1000),
        ("spur", "reaction_1", "added_as_numbers", 363.97 + 1000),
        ("herringbone", "radial_force", "helix_lost", 2000 * 0.36397),
        ("herringbone", "radial_force", "helix_multiplied", 2000 * 0.36397 * 0.86603),
        ("between", "horizontal_1", "reactions_swapped", 2000 * 60 / 160),
        ("between", "horizontal_1", "split_equally", 1000),
        ("overhung", "horizontal_1", "whole_length", 2000 * 50 / 250),
        ("overhung", "horizontal_2", "reactions_swapped", 2000 * 50 / 200),
        ("force", "resultant_allowable", "whole_force", 33_200 / ROOT / 1.5),
        ("force", "force_allowable", "radial_lost", 2 * 33_200 / ROOT / 1.5),
        ("worm", "offset", "worm_for_bore", 9.875 + 180 * 0.37 / 6),
        ("worm", "offset", "shift_lost", 9.875),
        ("worm", "arm", "offset_added", 117.275 + 17.275),
        ("worm", "vertical_1", "axial_moment_lost", 1500),
        ("worm", "vertical_1", "axial_moment_sign", 1500 + 500),
        ("worm", "vertical_2", "radius_for_diameter", 1500 + 2000 * 100 / 200),
        ("worm", "horizontal_1", "whole_force", 4000),
        ("worm", "horizontal_1", "planes_swapped", 1500),
        ("worm", "induced_1", "factor_083_lost", 0.37 * R_1),
        ("worm", "axial_load_2", "external_only", 2000),
        ("worm", "axial_load_2", "own_component", 0.83 * 0.37 * R_2 + 2000),
        ("worm", "axial_load_2", "wrong_bearing", 0.83 * 0.37 * R_2),
        ("worm", "equivalent_load", "smaller_load", R_1 * 1.5),
        ("off centre", "horizontal_1", "reactions_swapped", 3000),
        ("off centre", "horizontal_1", "split_equally", 2000),
        ("off centre", "axial_load_1", "wrong_bearing", 0.83 * 0.37 * OFF_2 + 200),
    ],
)
def test_a_mistake(case, step, mistake, expected):
    assert slip(solved(case), step, mistake) == pytest.approx(expected, rel=1e-4)
