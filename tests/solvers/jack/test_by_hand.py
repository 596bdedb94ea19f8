"""Every step and every typical mistake, against arithmetic written out from the booklet and the mistakes' texts."""

from functools import cache
from math import atan, cos, pi, radians, sqrt, tan

import pytest

from solvers.subjects.jack.problem import PROBLEM
from tests.cases import slip

pytestmark = pytest.mark.outside

# Tr48×8 has d₂ = 44 and d₃ = 39. Designed for 40 kN, its nut has H = 80, D = 63, D₁ = 75 and a = 20.
NUT = {"thread": "Tr48x8", "nut_height": 80, "nut_diameter": 63, "collar_diameter": 75, "collar_height": 20}
CASES = {
    "design": {"force": 40, "thread": "Tr48x8", "lift": 300},
    "trials": {"force": 40},
    "soft": {"force": 40, "thread": "Tr48x8", "nut_shear_allowable": 8},
    "slender": {"find": "check", "force": 40, "lift": 800, **NUT},
    "heavy": {"find": "check", "force": 60, **NUT},
    "load": {"find": "force", "lift": 800, **NUT},
}
LEAD, FRICTION = atan(8 / (pi * 44)), atan(0.1 / cos(radians(15)))
TORQUE = 40_000 * 22 * tan(LEAD + FRICTION)
ROOT_AREA, POLAR_MODULUS = pi * 39**2 / 4, 0.2 * 39**3
COMPRESSION, TORSION = 40_000 / ROOT_AREA, TORQUE / POLAR_MODULUS
EULER_FORCE = pi**2 * 2e5 * (pi * 39**4 / 64) / (2 * 840) ** 2
JOHNSON = 360 - (360 * (680 / 9.75) / (2 * pi)) ** 2 / 2e5


@cache
def solved(case):
    return PROBLEM.solve_raw(CASES[case])


@pytest.mark.parametrize(
    ("case", "step", "expected"),
    [
        ("design", "screw_allowable", 360 / 3),
        ("design", "d2_required", sqrt(40_000 / (pi * 1.8 * 0.5 * 9))),
        ("trials", "nut_height_required_first", 1.8 * 40.5),
        ("trials", "turns_first", 72.9 / 7),
        ("design", "lead_angle", LEAD),
        ("design", "friction_angle", FRICTION),
        ("design", "nut_height_required", 1.8 * 44),
        ("design", "turns", 79.2 / 8),
        ("design", "pressure", 40_000 / (pi * 44 * 4 * 9.9)),
        ("design", "thread_shear", 40_000 / (pi * 48 * 0.65 * 79.2)),
        ("design", "thread_torque", TORQUE),
        ("design", "compression", COMPRESSION),
        ("design", "torsion", TORSION),
        ("design", "stress", sqrt(COMPRESSION**2 + 3 * TORSION**2)),
        ("design", "free_length", 300 + 40),
        ("design", "slenderness", 680 / 9.75),
        ("design", "slenderness_limit", sqrt(pi**2 * 2e5 / 180)),
        ("design", "critical_stress", JOHNSON),
        ("design", "stability", JOHNSON / COMPRESSION),
        ("slender", "critical_stress", EULER_FORCE / ROOT_AREA),
        ("design", "design_force", 52_000),
        ("design", "nut_diameter_required", sqrt(4 * 52_000 / (pi * 40) + 48**2)),
        ("design", "nut_stress", 52_000 / (pi / 4 * (63**2 - 48**2))),
        ("design", "collar_diameter_required", sqrt(4 * 40_000 / (pi * 45) + 63**2)),
        ("heavy", "nut_stress", 78_000 / (pi / 4 * (63**2 - 48**2))),
        ("heavy", "collar_stress", 60_000 / (pi / 4 * (75**2 - 63**2))),
        ("design", "collar_stress", 40_000 / (pi / 4 * (75**2 - 63**2))),
        ("design", "collar_height_required", 80 / 4),
        ("soft", "collar_height_required", 40_000 / (pi * 63 * 8)),
        ("design", "collar_shear", 40_000 / (pi * 63 * 20)),
        ("design", "efficiency", 40_000 * 8 / (2 * pi * TORQUE)),
        ("design", "cup_torque", 0.11 * 40_000 * 24),
        ("design", "handle_force", (TORQUE + 105_600) / 1000),
        ("trials", "critical_stress_required", 4 * COMPRESSION),
        # Euler's force on the length 2·(l₀ + 40) is four times the load.
        ("trials", "lift_allowable", sqrt(pi**2 * 2e5 * (pi * 39**4 / 64) / 160_000) / 2 - 40),
        ("heavy", "slenderness_allowable", 2 * pi / 360 * sqrt(2e5 * (360 - 240_000 / ROOT_AREA))),
        ("load", "force_by_wear", 9 * pi * 44 * 4 * 10),
        ("load", "force_by_screw", 40_000 * 120 / sqrt(COMPRESSION**2 + 3 * TORSION**2)),
        ("load", "force_by_nut", 40 * pi / 4 * (63**2 - 48**2) / 1.3),
        ("load", "force_by_collar", 45 * pi / 4 * (75**2 - 63**2)),
        ("load", "force_by_collar_shear", 20 * pi * 63 * 20),
        ("load", "force_by_thread_shear", 20 * pi * 48 * 0.65 * 80),
        ("load", "force_by_buckling", EULER_FORCE / 4),
        ("load", "force_allowable", EULER_FORCE / 4),
    ],
)
def test_step(case, step, expected):
    assert solved(case).results[step].value == pytest.approx(expected)


@pytest.mark.parametrize(
    ("case", "step", "mistake", "expected"),
    [
        ("design", "screw_allowable", "safety_multiplied", 360 * 3),
        ("design", "d2_required", "depth_lost", sqrt(40_000 / (pi * 1.8 * 9))),
        ("design", "d2_required", "root_lost", 40_000 / (pi * 8.1)),
        ("design", "d2_required", "circle_for_turns", sqrt(160_000 / (pi * 8.1))),
        ("design", "lead_angle", "nominal_diameter", atan(8 / (pi * 48))),
        ("design", "lead_angle", "pi_lost", atan(8 / 44)),
        ("design", "friction_angle", "flank_lost", atan(0.1)),
        ("design", "friction_angle", "whole_profile", atan(0.1 / cos(radians(30)))),
        ("design", "nut_height_required", "nominal_diameter", 1.8 * 48),
        ("design", "pressure", "one_turn", 40_000 / (pi * 44 * 4)),
        ("design", "pressure", "depth_lost", 40_000 / (pi * 44 * 8 * 9.9)),
        ("design", "thread_torque", "radius_for_diameter", 40_000 * 44 * tan(LEAD + FRICTION)),
        ("design", "thread_torque", "friction_lost", 40_000 * 8 / (2 * pi)),
        ("design", "thread_torque", "lowering", 40_000 * 22 * tan(FRICTION - LEAD)),
        ("design", "torsion", "axial_modulus", TORQUE / (0.1 * 39**3)),
        ("design", "stress", "stresses_added", COMPRESSION + TORSION),
        ("design", "slenderness", "fixity_lost", 340 / 9.75),
        ("design", "slenderness", "diameter_for_gyration", 680 / 39),
        ("design", "critical_stress", "euler_misused", pi**2 * 2e5 / (680 / 9.75) ** 2),
        ("design", "design_force", "torsion_lost", 40_000),
        ("design", "nut_diameter_required", "hole_lost", sqrt(4 * 52_000 / (pi * 40))),
        ("design", "collar_diameter_required", "thread_for_nut", sqrt(4 * 40_000 / (pi * 45) + 48**2)),
        ("design", "collar_diameter_required", "torsion_in_seat", sqrt(4 * 52_000 / (pi * 45) + 63**2)),
        ("design", "efficiency", "efficiency_inverted", 2 * pi * TORQUE / (40_000 * 8)),
        ("design", "efficiency", "friction_angle_alone", 8 / (pi * 44) / (0.1 / cos(radians(15)))),
        ("design", "cup_torque", "radius_for_diameter", 0.11 * 40_000 * 48),
        ("design", "handle_force", "cup_friction_lost", TORQUE / 1000),
        ("load", "force_by_wear", "depth_lost", 9 * pi * 44 * 8 * 10),
        ("load", "force_by_screw", "torsion_lost", 120 * ROOT_AREA),
        ("load", "force_by_buckling", "safety_lost", EULER_FORCE),
    ],
)
def test_mistake(case, step, mistake, expected):
    assert slip(solved(case), step, mistake) == pytest.approx(expected)
