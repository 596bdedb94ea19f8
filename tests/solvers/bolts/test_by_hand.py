"""Every step and every declared mistake against arithmetic in plain numbers: newtons, millimetres, radians.

M16 has P = 2, d₂ = 14.701, d₁ = 13.835 and A₁ = 150.33. Unless a case says otherwise, χ = 0.25 and K = K_o = 1.5.
"""

from math import atan, hypot, log, pi, sqrt, tan

import pytest

from tests.solvers.bolts.solving import solution
from tests.solvers.by_hand import assert_by_hand

pytestmark = pytest.mark.outside

A1 = 150.33
FACE = {"face_width": 200, "face_height": 240}
LISTED = dict.fromkeys(("columns", "rows", "pitch_x", "pitch_y"))
SIX_LOADS = {"force_x": 3, "force_y": -4, "moment": -400, "force_z": 8, "moment_x": 640, "moment_y": -240, **FACE}
SIX_SHEAR = hypot(750 + 800, 1000 + 600)
SIX_PRELOAD = 1.5 * SIX_SHEAR / 0.15 + 0.75 * 2000
SIX_TIMES = 100 * A1 / (1.3 * SIX_PRELOAD + 0.25 * 5000)
ψ, φ = atan(2 / (pi * 14.701)), atan(0.15 / 0.86603)
IN_THREAD, ON_FACE = 10_000 * 14.701 * tan(ψ + φ), 10_000 * 0.15 * 20.5
# Per newton of the preload: the torque, and the shank's torsional stress over its tensile one.
ARM, TWIST = (IN_THREAD + ON_FACE) / 20_000, 16 * IN_THREAD / (pi * 13.835**3) / (20_000 / A1)
COMPLIANCES = {"bolt_compliance": "3e-6", "parts_compliance": "1e-6"}
CONES = 2 / (pi * 2e5 * 17.6 * 0.5) * log(41.6 * 31.4 / (6.4 * 66.6))

# fmt: off
CASES = {
    "the booklet's stand": ("bracket", {}, {
        "base_length": 690, "base_width": 88, "recess": 610,
        "joint_area": 88 * 80, "joint_area/recess_counted": 88 * 690,
        "joint_modulus": 2_158_083, "joint_modulus/recess_counted": 88 * 690**2 / 6,
        "joint_modulus/moduli_subtracted": 88 * 690**2 / 6 - 88 * 610**2 / 6,
        "joint_modulus/wrong_axis": 2 * 40 * 88**2 / 6,
        "preload_slip": 795.5, "preload_slip/numerator_only": 1.5 * 707.1 + 0.4 * 0.75 * 707.1,
        "preload_slip/not_shared": 4 * 795.5, "preload_slip/no_margin": 707.1 / 1.6 + 0.75 * 707.1 / 4,
        "preload_slip/pull_ignored": 1.5 * 707.1 / 1.6,
        "preload_slip/pull_reversed": 1.5 * 707.1 / 1.6 - 0.75 * 707.1 / 4,
        "preload_slip/shares_swapped": 1.5 * 707.1 / 1.6 + 0.25 * 707.1 / 4,
        "preload_open": 741, "preload_open/no_opening_margin": 741 / 1.5, "preload_open/not_shared": 4 * 741,
        "preload_open/moment_ignored": 1.5 * 707.1 / 4,
        "preload": 795.5, "preload/preloads_added": 795.5 + 741, "preload/smaller_taken": 741,
        "load_factor": 13.037, "force": 13_037, "preload_allowed": 13.037 * 795.5,
        "face_preload": 4 * 13.037 * 795.5 / 7040,
        "face_least": 13.037 * ((4 * 795.5 - 707.1) / 7040 - 388_909 / 2_158_083),
        "face_greatest": 13.037 * ((4 * 795.5 - 707.1) / 7040 + 388_909 / 2_158_083),
    }),
    "a flat base": ("bracket", {"find": "check", "force": 10, "angle": 30, "base_length": 700, "base_width": 100,
                                "recess": 0}, {
        "force_x": 8660, "force_x/sine_for_cosine": 5000, "force_y": 5000, "force_y/sine_for_cosine": 8660,
        "moment": 8660 * 550, "moment/whole_force": 10_000 * 550,
        "joint_area": 70_000, "joint_modulus": 100 * 700**2 / 6, "joint_modulus/wrong_axis": 700 * 100**2 / 6,
        "face_relief": 5000 / 70_000, "face_bending": 8660 * 550 / 8_166_667,
        "bolt_load": 1250 + 8660 * 550 / 650 / 2, "bolt_load/all_bolts": 1250 + 8660 * 550 / 650 / 4,
        "bolt_load/half_span": 1250 + 8660 * 550 / 325 / 2, "bolt_load/no_moment": 1250,
    }),
    # The bolts are at (±60, ±80). The couple gives the one at (60, 80) 1000 N, as (800, −600).
    "six loads": ("group", {"find": "force", "thread": "M16", **SIX_LOADS}, {
        "polar_sum": 4 * 100**2, "polar_sum/sum_squared": 400**2,
        "shear_x": 750 + 800, "shear_x/not_shared": 3000 + 800, "shear_x/moment_lost": 750, "shear_x/force_lost": 800,
        "shear_x/wrong_sense": 750 - 800, "shear_y": -1000 - 600,
        "bolt_shear": SIX_SHEAR, "bolt_shear/added_as_numbers": 1250 + 1000,
        "bolt_shear/right_angle": hypot(1250, 1000), "bolt_shear/force_lost": 1000,
        "sum_x": 4 * 60**2, "sum_y": 4 * 80**2, "sum_y/one_side": 2 * 80**2,
        "bolt_load": 2000 + 2000 + 1000, "bolt_load/part_lost": 2000 + 1000,
        "joint_area": 48_000, "modulus_x": 1.92e6, "modulus_x/sides_swapped": 1.6e6, "modulus_y": 1.6e6,
        "face_relief": 0.75 * 8000 / 48_000, "face_relief/shares_swapped": 0.25 * 8000 / 48_000,
        "face_bending": 0.75 * (640 / 1920 + 240 / 1600),
        "preload": SIX_PRELOAD, "preload_allowed": SIX_TIMES * SIX_PRELOAD,
        "wrench_force": SIX_TIMES * SIX_PRELOAD / 70,
        "force_x_allowed": 3000 * SIX_TIMES, "force_y_allowed": -4000 * SIX_TIMES, "force_z_allowed": 8000 * SIX_TIMES,
        "moment_allowed": -400e3 * SIX_TIMES, "moment_x_allowed": 640e3 * SIX_TIMES,
        "moment_y_allowed": -240e3 * SIX_TIMES,
    }),
    "a wall bracket": ("group", {"force_x": 3, "force_y": -4, "overhang": 400, **FACE}, {
        "tilt_x": 4000 * 400, "tilt_y": -3000 * 400,
        "bolt_shear": 5000 / 4, "bolt_shear/not_shared": 5000, "bolt_shear/added_as_numbers": 7000 / 4,
        "preload_slip": 1.5 * 1250 / 0.15, "preload_slip/no_margin": 1250 / 0.15,
        "preload_slip/friction_multiplied": 1.5 * 1250 * 0.15,
    }),
    "a central pull": ("group", {"force_z": 12}, {
        "bolt_load": 3000, "bolt_load/not_shared": 12_000,
        "preload": 1.5 * 0.75 * 3000, "preload/no_opening_margin": 0.75 * 3000,
        "preload/shares_swapped": 1.5 * 0.25 * 3000, "preload/not_shared": 1.5 * 0.75 * 12_000,
    }),
    "a pull and a shear": ("group", {"force_z": 12, "force_y": 1}, {"preload_open": 1.5 * 0.75 * 3000}),
    "a ring": ("group", {"moment_x": 500, "face_outer": 240, "face_inner": 120}, {
        "joint_area": 45_239 - 11_310, "joint_modulus": pi * 240**3 / 32 * (1 - 0.5**4),
        "joint_modulus/polar_modulus": pi * 240**3 / 16 * (1 - 0.5**4),
        "preload": 1.5 * 0.75 * 500e3 / 1_272_345 * 33_929 / 4,
    }),
    # The centroid is at (30, 40), and the distances from it are 50, √5200 and √7300.
    "a couple on three bolts": ("group", {**LISTED, "bolts": [[0, 0], [90, 0], [0, 120]], "moment": 300}, {
        "centroid_x": 30, "centroid_y": 40, "polar_sum": 15_000, "polar_sum/all_farthest": 3 * 7300,
        "bolt_shear": 300e3 * sqrt(7300) / 15_000, "bolt_shear/all_farthest": 300e3 / sqrt(7300) / 3,
        "bolt_shear/not_shared": 300e3 / sqrt(7300),
    }),
    "an offset force": ("group", {**LISTED, "bolts": [[0, 0], [100, 0]], "force_y": -2, "at": [250, 0]}, {
        "torque": -2000 * 200, "torque/arm_from_origin": -2000 * 250, "bolt_shear": 1000 + 400e3 / 100,
    }),
    # Three bolts are statically determinate: the top one takes 600e3/120, the right one 180e3/90, the third −7000 N.
    "no symmetry": ("group", {**LISTED, "bolts": [[0, 0], [90, 0], [0, 120]], "moment_x": 600, "moment_y": 180,
                              "joint_area": 20_000, "modulus_x": 9e5, "modulus_y": 8e5}, {
        "sum_x": 2 * 30**2 + 60**2, "sum_y": 2 * 40**2 + 80**2, "sum_xy": 30 * 40 - 60 * 40 - 30 * 80,
        "slope_x": (2000 + 7000) / 90, "slope_y": (5000 + 7000) / 120, "bolt_load": 5000,
    }),
    "tightening": ("torque", {"preload": 20}, {
        "lead_angle": ψ, "lead_angle/nominal_diameter": atan(2 / (pi * 16)), "lead_angle/pi_lost": atan(2 / 14.701),
        "friction_angle": φ, "friction_angle/flat_flanks": atan(0.15), "friction_angle/whole_profile": atan(0.15 / 0.5),
        "thread_torque": IN_THREAD, "thread_torque/arm_doubled": 2 * IN_THREAD,
        "thread_torque/no_friction": 20_000 * 2 / (2 * pi), "thread_torque/no_slope": 10_000 * 14.701 * 0.17321,
        "thread_torque/nominal_diameter": IN_THREAD * 16 / 14.701,
        "face_torque": ON_FACE, "face_torque/arm_doubled": 2 * ON_FACE,
        "tightening_torque": 62_820, "tightening_torque/face_lost": IN_THREAD,
        "loosening_torque": 49_704, "loosening_torque/still_up": 62_820, "loosening_torque/no_face": 49_704 - ON_FACE,
        "efficiency": 0.1985, "efficiency/inverted": 1 / 0.1985,
        "wrench_force": 62_820 / (14 * 16), "gain": 20_000 * 14 * 16 / 62_820,
    }),
    "two starts": ("torque", {"preload": 20, "starts": 2, "face_diameter": None}, {
        "lead_angle": atan(4 / (pi * 14.701)), "lead_angle/pitch_for_lead": ψ, "face_diameter": 1.4 * 16,
    }),
    "a wrench": ("torque", {"find": "check", "wrench_force": 251.28, "wrench": 250, "allowable": 200}, {
        "tightening_torque": 62_820, "preload": 20_000, "preload/face_lost": 20_000 * 62_820 / IN_THREAD,
        "torsion_stress": IN_THREAD / 519.95, "torsion_stress/whole_torque": 62_820 / 519.95,
        "torsion_stress/axial_modulus": IN_THREAD / 259.98,
        "equivalent_stress": sqrt(133.04**2 + 3 * (IN_THREAD / 519.95) ** 2),
        "equivalent_stress/stresses_added": 133.04 + IN_THREAD / 519.95, "equivalent_stress/no_twist": 133.04,
    }),
    "the allowable torque": ("torque", {"find": "limit", "allowable": 200}, {
        "preload": 200 * A1 / sqrt(1 + 3 * TWIST**2), "preload/no_twist": 200 * A1,
        "tightening_torque": ARM * 200 * A1 / sqrt(1 + 3 * TWIST**2),
    }),
    "a sleeve": ("stiffness", {"find": "chi", "thread": "M16", "grip": 100, "threaded": 20, "sleeve": 30, "hole": 18}, {
        "shank_area": 201.06, "shank_area/quarter_lost": pi * 16**2, "core_area": A1,
        "bolt_compliance": (80 / 201.06 + 20 / A1) / 2e5,
        "sleeve_area": 706.86 - 254.47, "sleeve_area/hole_kept": 706.86, "parts_compliance": 100 / (2e5 * 452.39),
    }),
    # The nut's face is 24 mm and the hole 17.6 mm. test_single_bolt.py checks the logarithm by a sum of thin rings.
    "plates": ("stiffness", {"find": "chi", "thread": "M16", "grip": 50}, {
        "bolt_compliance": 50 / (2e5 * 201.06), "cone_base": 24 + 2 * 25 * 0.5,
        "parts_compliance": CONES, "parts_compliance/one_cone": CONES / 2,
    }),
    "a gasket": ("stiffness", {"find": "chi", "thread": "M16", "grip": 50, "gasket": 2, "gasket_modulus": 500,
                               "gasket_area": 1000}, {
        "cones_compliance": CONES, "parts_compliance": CONES + 4e-6, "parts_compliance/gasket_lost": CONES,
    }),
    "a closed joint": ("stiffness", {**COMPLIANCES, "preload": 18, "force": 12}, {
        "chi": 1 / 4, "chi/wrong_on_top": 3 / 4, "chi/plain_ratio": 1 / 3,
        "opening_force": 24_000, "opening_force/shares_swapped": 72_000, "opening_force/no_share": 18_000,
        "opening_margin": 2, "bolt_share": 3000, "bolt_share/shares_swapped": 9000, "parts_share": 9000,
        "bolt_force": 21_000, "bolt_force/whole_load_added": 30_000,
        "residual_force": 9000, "residual_force/no_share": 6000,
    }),
    "an open joint": ("stiffness", {**COMPLIANCES, "preload": 18, "force": 30}, {"bolt_force": 30_000}),
    "the preload needed": ("stiffness", {**COMPLIANCES, "find": "preload", "force": 12}, {
        "preload": 1.5 * 9000, "preload/no_opening_margin": 9000, "preload/shares_swapped": 1.5 * 3000,
        "preload/no_share": 1.5 * 12_000,
    }),
    "the force allowed": ("stiffness", {**COMPLIANCES, "find": "force", "preload": 18}, {
        "force": 24_000 / 1.5, "force/no_opening_margin": 24_000,
    }),
    # The bolt's force swings between 20.8 + 0.5 and 20.8 + 2 kN.
    "a cycle": ("fatigue", {"force_max": 8, "force_min": 2, "preload": 16, "k_size": 0.9, "safety": 1.6}, {
        "amplitude_limit": 162 / 4, "amplitude_limit/notch_multiplied": 162 * 4, "amplitude_limit/no_notch": 162,
        "core_area": A1, "core_area/quarter_lost": 4 * A1,
        "preload_stress": 20_800 / A1, "preload_stress/no_torsion": 16_000 / A1,
        "amplitude": 750 / A1, "amplitude/range_for_amplitude": 1500 / A1, "amplitude/no_chi": 3000 / A1,
        "stress_max": 22_800 / A1, "stress_max/one_amplitude": 22_050 / A1, "stress_max/steady_lost": 22_300 / A1,
        "safety_yield": 300 * A1 / 22_800, "safety_yield/preload_only": 300 * A1 / 20_800,
        "safety_amplitude": 40.5 * A1 / 750, "safety_amplitude/peak_for_amplitude": 40.5 * A1 / 22_800,
        "safety_amplitude/no_notch": 180 * A1 / 750,
        "opening_force": 16_000 / 0.75, "opening_margin": 16 / 6, "utilisation": 1.6 * 22_800 / (300 * A1),
    }),
    # The peak is 1.3·3·0.75·8 + 2 = 25.4 kN at 200 MPa, and the amplitude 1 kN at 18 MPa.
    "a thread for a cycle": ("fatigue", {"find": "thread", "thread": None, "force_max": 8}, {
        "d1_for_yield": sqrt(127 * 4 / pi), "d1_for_amplitude": sqrt(1000 / 18 * 4 / pi),
        "d1_for_amplitude/range_for_amplitude": sqrt(2000 / 18 * 4 / pi),
        "d1_for_amplitude/no_chi": sqrt(4000 / 18 * 4 / pi),
    }),
    "the top of a cycle": ("fatigue", {"find": "force", "force_min": 1, "tightening": "controlled"}, {
        "force_for_yield": 200 * A1 / 3.175, "force_for_static": 150 * A1 / 3.175, "force_max": 150 * A1 / 3.175,
        "force_for_amplitude": 1000 + 2 * 18 * A1 / 0.25,
        "force_for_amplitude/range_for_amplitude": 1000 + 18 * A1 / 0.25,
        "force_for_amplitude/no_chi": 1000 + 2 * 18 * A1,
    }),
    "the top of a cycle with a preload": ("fatigue", {"find": "force", "preload": 16, "tightening": "controlled"}, {
        "force_for_yield": (200 * A1 - 20_800) / 0.25, "force_max": (150 * A1 - 20_800) / 0.25,
    }),
}
# fmt: on


@pytest.mark.parametrize(("problem", "inputs", "expected"), CASES.values(), ids=list(CASES))
def test_against_a_hand_calculation(problem, inputs, expected):
    assert_by_hand(solution(problem, **inputs), expected)
