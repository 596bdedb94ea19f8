"""Steps, and the values that their mistakes lead to, worked out by hand in N, mm and MPa.

A key is a step, or a step and a mistake; a mistake's value follows from what its text says that the student did.
"""

from math import cos, pi, radians, sin, sqrt

import pytest

from solvers.catalog import PROBLEMS
from tests.solvers.bolts.solving import solved
from tests.solvers.by_hand import assert_by_hand

pytestmark = pytest.mark.outside

CORE = 150.33  # M16: π·13.835²/4.
MODULUS = 259.98  # π·13.835³/32.
FULL = 201.06  # π·16²/4.
SIN, COS = sin(radians(60)), cos(radians(60))

JOINTS = {
    "a hook": (
        "axial",
        {"loading": "untightened", "force": 20, "bolt_class": "4.6"},
        {
            "yield/ultimate_for_yield": 400,
            "allowable/no_safety": 240,
            "d1_required/quarter_lost": sqrt(20_000 / (pi * 144)),
            "d1_required/root_lost": 4 * 20_000 / (pi * 144),
            "stress/nominal_diameter": 20_000 / FULL,
            "stress/quarter_lost": 20_000 / (4 * CORE),
        },
    ),
    "a hook's load": (
        "axial",
        {"find": "force", "loading": "untightened", "thread": "M16", "allowable": 100},
        {"force": 100 * CORE, "force/nominal_diameter": 100 * FULL, "force/quarter_lost": 400 * CORE},
    ),
    "a hook's class": (
        "axial",
        {"find": "class", "loading": "untightened", "force": 20, "thread": "M16"},
        {"yield_required": 20_000 / CORE / 0.6, "yield_required/no_safety": 20_000 / CORE},
    ),
    "a loaded bolt": (
        "axial",
        {"loading": "loaded", "force": 8, "yield": 300, "safety": 3},
        {
            "allowable/safety_multiplied": 900,
            "preload": 1.5 * 0.75 * 8000,
            "preload/no_tightening_factor": 0.75 * 8000,
            "preload/whole_load_unloads": 1.5 * 8000,
            "preload/shares_swapped": 1.5 * 0.25 * 8000,
            "design_force/no_torsion": 9000 + 2000,
            "design_force/whole_load_added": 1.3 * 9000 + 8000,
            "design_force/torsion_on_all": 1.3 * (9000 + 2000),
        },
    ),
    "a given preload": (
        "axial",
        {"loading": "loaded", "force": 8, "preload": 12, "allowable": 100},
        {"opening_margin": 12_000 / 6000},
    ),
    "a loaded bolt's load": (
        "axial",
        {"find": "force", "loading": "loaded", "thread": "M16", "allowable": 100},
        {
            "capacity": 100 * CORE,
            "force": 15_033 / (1.3 * 1.125 + 0.25),
            "force/no_torsion": 15_033 / (1.125 + 0.25),
            "preload": 1.125 * 15_033 / 1.7125,
        },
    ),
    # At d₁ = 15 mm: 2600/176.71 + 20 000/331.34 = 14.71 + 60.36 = 75.07 MPa. M20 has 234.9 mm² and 507.8 mm³.
    "off the axis": (
        "axial",
        {"preload": 2, "offset": 10, "allowable": 75.07},
        {
            "bending_moment/torsion_in_bending": 1.3 * 2000 * 10,
            "d1_required": 15,
            "d1_required/no_bending": sqrt(4 * 2600 / (pi * 75.07)),
            "stress/no_bending": 2600 / 234.9,
            "stress/polar_modulus": 2600 / 234.9 + 20_000 / (2 * 507.8),
        },
    ),
    "the load off the axis": (
        "axial",
        {"find": "force", "offset": 10, "thread": "M16", "allowable": 100},
        {
            "preload": 100 / (1.3 / CORE + 10 / MODULUS),
            "preload/no_bending": 100 * CORE / 1.3,
            "preload/no_torsion": 100 / (1 / CORE + 10 / MODULUS),
        },
    ),
    "a stud": (
        "axial",
        {"find": "length", "fastener": "stud", "body": "iron", "thread": "M20", "grip": 42},
        {"length_required/no_nut": 42 + 3 + 6, "length_required/stud_end": 42 + 3 + 16 + 6 + 25},
    ),
    "a screw": (
        "axial",
        {"find": "length", "fastener": "screw", "body": "iron", "thread": "M20", "grip": 42},
        {"length_required/no_depth": 42 + 3},
    ),
    # T = 10 000·150 N·mm, and a bolt takes 1 500 000/(200·5) = 1500 N.
    "a winch": (
        "circle",
        {"pull": 10, "drum": 300, "circle": 400, "bolts": 5, "planes": 2, "fit": "clearance", "allowable": 100},
        {
            "torque/radius_for_diameter": 10_000 * 300,
            "torque/circles_swapped": 10_000 * 200,
            "bolt_shear/radius_for_diameter": 1_500_000 / (400 * 5),
            "bolt_shear/not_shared": 1_500_000 / 200,
            "bolt_shear/circles_swapped": 1_500_000 / (150 * 5),
            "preload/no_margin": 1500 / (2 * 0.15),
            "preload/friction_multiplied": 1.5 * 1500 * 0.15 / 2,
            "preload/one_face": 1.5 * 1500 / 0.15,
            "design_force/no_torsion": 1.5 * 1500 / (2 * 0.15),
        },
    ),
    "a winch's load": (
        "circle",
        {"find": "torque", "scheme": "winch", "drum": 300, "circle": 400, "bolts": 5, "planes": 2}
        | {"fit": "clearance", "thread": "M16", "allowable": 100},
        {
            "preload": 15_033 / 1.3,
            "preload/no_torsion": 15_033,
            "bolt_shear": 11_564 * 2 * 0.15 / 1.5,
            "bolt_shear/no_margin": 11_564 * 2 * 0.15,
            "bolt_shear/one_face": 11_564 * 0.15 / 1.5,
            "torque": 2312.8 * 5 * 200,
            "torque/radius_for_diameter": 2312.8 * 5 * 400,
            "torque/one_bolt": 2312.8 * 200,
            "pull": 2_312_800 / 150,
            "pull/radius_for_diameter": 2_312_800 / 300,
            "pull/circles_swapped": 2_312_800 / 200,
        },
    ),
    # 12 kN a bolt, [τ] = 75 and [σ_b] = 240 MPa. Bearing needs 12.5 mm: M12, with a shank of 13 mm and 132.73 mm².
    "fitted bolts": (
        "circle",
        {"torque": 4800, "circle": 200, "bolts": 4, "planes": 2, "fit": "fitted", "yield": 300, "thickness": 4},
        {
            "allowable_shear/no_safety": 300,
            "shank_required/quarter_lost": sqrt(6000 / (pi * 75)),
            "shank_required/root_lost": 4 * 6000 / (pi * 75),
            "shank_required/one_face": sqrt(4 * 12_000 / (pi * 75)),
            "shank_for_bearing/round_wall": 12_000 / (pi * 4 * 240),
            "shear_stress": 6000 / 132.73,
            "shear_stress/thread_sheared": 6000 / 113.1,
            "shear_stress/quarter_lost": 6000 / (pi * 169),
            "shear_stress/one_face": 12_000 / 132.73,
            "bearing_stress/round_wall": 12_000 / (pi * 13 * 4),
        },
    ),
    "fitted bolts' load": (
        "circle",
        {"find": "torque", "circle": 200, "bolts": 4, "planes": 2, "fit": "fitted", "thread": "M12"}
        | {"yield": 300, "thickness": 4},
        {
            "capacity_shear": 2 * 132.73 * 75,
            "capacity_shear/quarter_lost": 2 * pi * 169 * 75,
            "capacity_shear/one_face": 132.73 * 75,
            "capacity_bearing": 13 * 4 * 240,
            "capacity_bearing/round_wall": pi * 13 * 4 * 240,
            "capacity": 12_480,
        },
    ),
    "a shank's load": (
        "circle",
        {"find": "torque", "circle": 200, "bolts": 4, "fit": "fitted", "shank": 13, "allowable_shear": 60},
        {"capacity": 132.73 * 60, "torque": 132.73 * 60 * 4 * 100},
    ),
    "a saw": (
        "saw",
        {"force": 800, "diameter": 500, "washer_diameter": 125, "allowable": 100},
        {
            "torque/radius_for_diameter": 800 * 500,
            "washer_force/radius_for_diameter": 200_000 / 125,
            "washer_force/same_circle": 800,
        },
    ),
    "a saw's load": (
        "saw",
        {"find": "force", "diameter": 500, "washer_diameter": 125, "thread": "M16", "allowable": 100},
        {
            "washer_force": 15_033 / 1.3 * 2 * 0.15 / 1.5,
            "force": 2312.8 / 4,
            "force/same_circle": 2312.8,
            "force/ratio_inverted": 2312.8 * 4,
        },
    ),
    "a vessel": (
        "cover",
        {"pressure": 2, "diameter": 200, "bolts": 8, "allowable": 100},
        {"cover_force/quarter_lost": 2 * pi * 200**2, "bolt_load/not_shared": 2 * 31_416},
    ),
    "a vessel's pressure": (
        "cover",
        {"find": "load", "diameter": 200, "bolts": 8, "thread": "M16", "allowable": 100},
        {
            "bolt_load": 15_033 / 1.7125,
            "cover_force": 8 * 8778.4,
            "cover_force/one_bolt": 8778.4,
            "pressure": 70_227 / 31_416,
            "pressure/quarter_lost": 70_227 / (pi * 200**2),
        },
    ),
    "a cover's force": (
        "cover",
        {"find": "load", "scheme": "force", "bolts": 8, "thread": "M16", "allowable": 100},
        {"force": 8 * 15_033 / 1.7125},
    ),
    "a reducer": (
        "cover",
        {"reaction": 4, "bolt_class": "5.6"},
        {"design_force/no_torsion": (2.5 * 0.8 + 0.2) * 2000, "design_force/booklet_misprint": 3 * 2.5 * 0.8 * 2000},
    ),
    # d_p = 16 − 0.94·2 = 14.12 mm, and 156.59 mm².
    "a reducer's reaction, the short way": (
        "cover",
        {"find": "load", "scheme": "bearing", "method": "short", "thread": "M16", "allowable": 100},
        {"bolt_load": 15_659 / 3.9, "bolt_load/no_torsion": 15_659 / 3, "reaction": 2 * 15_659 / 3.9},
    ),
    # 12 124 N a bolt needs M16, 2020.7 mm² of wood and D = 53.5 mm, which is taken as 56.
    "timber": (
        "timber",
        {"force": 14, "angle": 60, "bolts": 2, "bolt_class": "3.6"},
        {
            "design_force/one_tie": 14_000 * SIN / 2,
            "design_force/cosine": 14_000 * COS,
            "design_force/not_shared": 28_000 * SIN,
            "design_force/torsion_added": 1.3 * 14_000 * SIN,
            "washer_required/no_hole": sqrt(4 * 2020.7 / pi),
            "washer_required/booklet_misprint": sqrt(4 * 2020.7 / pi + 17),
            "bearing_stress/no_hole": 12_124 / (pi * 28**2),
            "bearing_stress/quarter_lost": 12_124 / (pi * (56**2 - 17**2)),
        },
    ),
    # The bolt carries 108·156.59 = 16 912 N, more than the wood.
    "timber's load": (
        "timber",
        {"find": "force", "angle": 60, "bolts": 2, "bolt_class": "3.6", "thread": "M16", "washer": 50},
        {
            "capacity_bearing": 6 * pi * (25**2 - 8.5**2),
            "capacity_bearing/no_hole": 6 * pi * 25**2,
            "force": 10_419 / SIN,
            "force/one_tie": 2 * 10_419 / SIN,
            "force/cosine": 10_419 / COS,
        },
    ),
}


@pytest.mark.parametrize(("problem", "inputs", "expected"), JOINTS.values(), ids=list(JOINTS))
def test_steps_and_their_mistakes(problem, inputs, expected):
    assert_by_hand(solved(problem, inputs), expected, rel=3e-4)


def test_an_alloy_class_in_place_of_a_carbon_one_is_checked_with_its_own_factor():
    # M48 has 1424.3 mm² and s = 1.9 or 3.3. Class 5.8 serves, and the stronger 8.8 does not.
    problem = PROBLEMS["bolt.axial"]
    given = problem.load({"find": "class", "loading": "tightened", "preload": 220, "thread": "M48"})
    assert problem.solve(given).results["bolt_class"] == "5.8"
    results = problem.solve(given, problem.load({"bolt_class": "8.8"})).results
    assert results["yield_required_alloy"].value == pytest.approx(3.3 * 1.3 * 220_000 / 1424.3, rel=3e-4)
    assert not results["holds"]
