"""Tasks 91 to 94 of the mechanics booklet, against calculations made apart from the solver."""

import math

import pytest

from solvers.catalog import PROBLEMS
from solvers.core.quantities import Amount
from solvers.standards.bearings import bearing_named

pytestmark = pytest.mark.outside

K_B = {"light": 1.1, "moderate": 1.4, "considerable": 2.0, "heavy": 2.5}


def rows(**columns):
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


TASK_91 = rows(
    tangential=[2, 1.5, 2.5, 1.1, 2, 1.6, 1.8, 1.6, 2.1, 2.4],
    bore=[45, 30, 35, 25, 40, 30, 35, 40, 45, 50],
    required_life=[12_000] * 3 + [20_000] * 3 + [15_000] * 4,
    shocks=["moderate"] * 5 + ["considerable"] * 5,
)
TASK_92 = rows(
    tangential=[3.5, 3.8, 4.1, 3, 3.7, 4, 3.8, 6.4, 6, 9.4],
    bore=[35, 40, 45, 30, 30, 40, 35, 50, 45, 60],
    required_life=[20_000] * 2 + [30_000] * 3 + [20_000] * 5,
    shocks=["moderate"] * 5 + ["light"] * 5,
)
TASK_93 = rows(
    tangential=[0.8, 0.6, 0.32, 0.4, 1, 1.2, 1.3, 1, 0.7, 1.4],
    radial=[1.25, 1.1, 0.6, 0.73, 1.4, 1.9, 2, 1.7, 1.25, 2.2],
    axial=[3.5, 3, 1.6, 2, 4, 5, 5.2, 4.6, 3.4, 6],
    bore=[45, 40, 30, 35, 50, 55, 55, 50, 40, 60],
    distance=[150, 140, 135, 150, 145, 170, 180, 135, 139, 190],
    required_life=[12_000] * 3 + [10_000] * 3 + [6000] * 4,
)
TASK_94 = rows(
    speed=[17, 20, 25, 27, 16, 28, 30, 35, 32, 34],
    bore=[35, 40, 30, 55, 45, 50, 40, 45, 50, 40],
    axial=[5, 4.5, 3.2, 7.5, 6.4, 6, 4, 4.6, 7.4, 5.5],
    required_life=[10_000] * 3 + [12_000] * 3 + [15_000] * 4,
)
SPUR = {"kind": "ball", "gear": "spur", "speed": 950}
HERRINGBONE = {"kind": "roller", "helix_angle": 30, "speed": 980}
WORM = {"pitch_diameter": 64, "speed": 1440, "shocks": "moderate"}


def solve(problem, **inputs):
    solution = PROBLEMS[f"bearing.{problem}"].solve_raw(inputs)
    assert not solution.warnings
    return {name: each.value if isinstance(each, Amount) else each for name, each in solution.results.items()}


def assert_results(results, **expected):
    for name, value in expected.items():
        assert results[name] == (value if isinstance(value, str | bool) else pytest.approx(value, rel=2e-3)), name


def assert_first_lasting(results, row, numbers, life_of):
    """The chosen bearing lasts and each one before it does not."""
    for number in numbers:
        bearing = bearing_named(number.format(row["bore"] // 5))
        if (life := life_of(bearing)) >= row["required_life"]:
            break
        assert results.get(f"life_{bearing.series}", life) == pytest.approx(life)
    assert (results["bearing"], results["holds"]) == (bearing.designation, True)
    assert results["life"] == pytest.approx(life)


def hours(bearing, kilonewtons, speed, exponent):
    return (bearing.rating / 1000 / kilonewtons) ** exponent * 1e6 / 60 / speed


def test_task_91_variant_00():
    # F_r = 2000·0.364 = 728; R = √(364² + 1000²) = 1064.2; ×1.4 = 1489.9; (33 200/1489.9)³·10⁶/57 000 = 194 100.
    results = solve("radial", **SPUR, **TASK_91[0])
    assert_results(results, radial_force=728, reaction_1=1064.2, equivalent_load=1489.9, bearing="209", life=194_100)


def test_task_92_variant_46_needs_the_medium_series():
    # F_r = 3700·0.364/0.866 = 1555; R = √(777.5² + 1850²) = 2006.7; ×1.4 = 2809.4; 10⁶/58 800 = 17.007.
    # 2206: 7.973^(10/3) = 1012.6, so 17 220 h < 30 000. 2306: 13.134^(10/3) = 5346, so 90 920 h.
    results = solve("radial", **HERRINGBONE, **TASK_92[4])
    assert_results(results, radial_force=1555, equivalent_load=2809.4, life_light=17_220, bearing="2306", life=90_920)


def test_task_93_variant_02():
    # 7309A: a₀ = 13.625 + 145·0.35/6 = 22.08; l = 127.92; R_v = 625 ∓ 3500·32/255.84 = 187.2 and 1062.8;
    # R_r = 441.6 and 1135.6; R_s1 = 0.83·0.35·441.6 = 128.3; R_E2 = (454.2 + 1.74·3628.3)·1.4 = 9474.5;
    # (101 000/9474.5)^(10/3) = 2666; ×10⁶/86 400 = 30 860 h. 7209A gives (62 700/8190)^(10/3)·11.574 = 10 240 h.
    results = solve("tapered", **WORM, **TASK_93[0])
    assert_results(results, life_light=10_240, bearing="7309A", offset=22.08, vertical_1=187.2, vertical_2=1062.8)
    assert_results(results, axial_load_2=3628.3, equivalent_load_1=618.3, equivalent_load=9474.5, life=30_860)


def test_rejected_trials_of_task_93_have_the_same_steps():
    # Variant 02 with a life that 7309A misses. Bearing 1 carries only its own component, so its ratio is 0.83·e.
    results = solve("tapered", **WORM, **TASK_93[0] | {"required_life": 35_000})
    assert_results(results, offset_medium=22.08, arm_medium=127.92, vertical_1_medium=187.2, horizontal_1_medium=400)
    assert_results(results, reaction_2_medium=1135.6, induced_1_medium=128.3, axial_load_2_medium=3628.3)
    assert_results(results, equivalent_load_1_medium=618.3, equivalent_load_medium=9474.5, life_medium=30_860)
    assert_results(results, load_ratio_1_medium=0.83 * 0.35, load_ratio_1_light=0.83 * 0.4, bearing="7609A")
    # 7209A: a₀ = 10.375 + 130·0.4/6 = 19.04; R_v = 625 − 112 000/261.92 = 197.4; √(197.4² + 400²)·1.4 = 624.5.
    assert_results(results, equivalent_load_1_light=624.5)


def test_task_94_variant_87():
    # R_E = 7.4·2.5 = 18.5 kN; ∛28.8 = 3.0652, so 56.71 kN; 8210 has 50 kN; 8310: (88/18.5)³·10⁶/1920 = 56 060 h.
    results = solve("thrust", shocks="heavy", **TASK_94[8])
    assert_results(results, equivalent_load=18_500, rating_required=56_710, bearing="8310", life=56_060)


@pytest.mark.parametrize("row", TASK_91)
def test_every_row_of_task_91(row):
    load = row["tangential"] / 2 / math.cos(math.radians(20)) * K_B[row["shocks"]]
    results = solve("radial", **SPUR, **row)
    assert_first_lasting(results, row, ["2{:02}", "3{:02}"], lambda bearing: hours(bearing, load, 950, 3))


@pytest.mark.parametrize("row", TASK_92)
def test_every_row_of_task_92(row):
    load = row["tangential"] / 2 * math.hypot(1, math.tan(math.pi / 9) / math.cos(math.pi / 6)) * K_B[row["shocks"]]
    results = solve("radial", **HERRINGBONE, **row)
    assert_first_lasting(results, row, ["22{:02}", "23{:02}"], lambda bearing: hours(bearing, load, 980, 10 / 3))


@pytest.mark.parametrize("row", TASK_93)
def test_every_row_of_task_93(row):
    def life_of(bearing):
        span = 2 * row["distance"] - bearing.width - (bearing.bore + bearing.outer) * bearing.e / 3
        shift = row["axial"] * 32 / span
        first, second = (math.hypot(row["radial"] / 2 + sign * shift, row["tangential"] / 2) for sign in (-1, 1))
        load = 0.4 * second + bearing.y * (0.83 * bearing.e * first + row["axial"])
        return hours(bearing, 1.4 * load, 1440, 10 / 3)

    assert_first_lasting(solve("tapered", **WORM, **row), row, ["72{:02}A", "73{:02}A"], life_of)


@pytest.mark.parametrize("row", TASK_94)
def test_every_row_of_task_94(row):
    results = solve("thrust", shocks="heavy", **row)
    assert_first_lasting(results, row, ["82{:02}", "83{:02}"], lambda b: hours(b, 2.5 * row["axial"], row["speed"], 3))


def test_a_gear_off_centre_and_on_an_overhang():
    # The resultant of 3 and 4 kN is 5 kN. Between: 5·100/160 and 5·60/160. Overhung: 5·50/200 and 5·250/200.
    shaft = {"bearing": "312", "tangential": 4, "radial": 3, "speed": 500, "shocks": "calm"}
    assert_results(solve("radial", **shaft, distance=60, distance_2=100), reaction_1=3125, reaction_2=1875)
    assert_results(solve("radial", **shaft, span=200, overhang=50), reaction_1=1250, equivalent_load=6250)


def test_a_weak_axial_force_leaves_the_shaft_pressed_against_bearing_1():
    # 7208A: a₀ = 9.875 + 120·0.37/6 = 17.275, so the arms are 150 and 50. R_v = (3000·50 − 200·50)/200 = 700 and 2300;
    # R_h = 1000 and 3000; R_r = 1220.7 and 3780.2; R_s = 374.9 and 1160.9 > 374.9 + 200, so R_a1 = 960.9.
    # Bearing 1: 0.4·1220.7 + 1.6·960.9 = 2025.7. Bearing 2: 1160.9/3780.2 < e, so 3780.2.
    forces = {"tangential": 4, "radial": 3, "axial": 0.2, "pitch_diameter": 100}
    results = solve("tapered", bearing="7208A", **forces, distance=167.275, distance_2=67.275, speed=500, k_load=1)
    assert_results(results, axial_load_1=960.9, axial_load_2=1160.9, equivalent_load_1=2025.7, equivalent_load=3780.2)


def test_a_ball_bearings_axial_factors_are_interpolated():
    # 208: 1246/17 800 = 0.07, midway between the rows 0.056 and 0.084. (0.56·2000 + 1.63·1246)·1.4 = 4411.4.
    results = solve("life", bearing="208", radial=2, axial=1.246, speed=950, shocks="moderate")
    assert_results(results, limit_ratio=0.27, axial_factor=1.63, equivalent_load=4411.4)


def test_the_required_rating_with_the_speed_in_radians():
    # 100 rad/s = 954.93 rpm; 572.96 million revolutions; ^0.3 = 6.721; ×2000·1.2·1.1·1.05 = 18 631.
    given = {"radial": 2, "speed": "100 rad/s", "required_life": 10_000, "k_rotation": 1.2, "k_temperature": 1.05}
    assert_results(solve("life", find="rating", kind="roller", shocks="light", **given), rating_required=18_631)
