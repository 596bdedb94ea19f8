"""Steps and declared mistakes against arithmetic done apart from the solver, in watts, rpm and N·mm."""

from math import pi

import pytest

from solvers.catalog import PROBLEMS
from tests.cases import slip

pytestmark = pytest.mark.outside

TRAIN = {"stages": ["belt 3 0.95", "gear z1=20 z2=100 0.97"]}
CASES = {
    "torque": {"torque": 800, "speed": 60, **TRAIN},
    "bearings": {"torque": 800, "speed": 60, "bearing_efficiency": 0.99, **TRAIN},
    "power": {"power": 5, "speed": 60, **TRAIN},
    "radians": {"power": 5, "speed": "6 rad/s", **TRAIN},
    "drum": {"force": 4, "velocity": 1.2, "diameter": 400, **TRAIN},
    "output": {"motor_power": 4, "motor_speed": 960, **TRAIN},
    "ratio": {"power": 3, "speed": 60, "motor_speed": 1440, "stages": ["belt ?", "gear 6"]},
}
T_1 = 4000 / (32 * pi) * 1000


@pytest.mark.parametrize(
    ("case", "step", "expected"),
    [
        ("torque", "power", 800 * 2 * pi),
        ("torque", "power_2", 800 * 2 * pi / 0.97),
        ("power", "torque", 5000 / (2 * pi) * 1000),
        ("radians", "output_rpm", 6 * 60 / (2 * pi)),
    ],
)
def test_a_step(case, step, expected):
    assert PROBLEMS["drive"].solve_raw(CASES[case]).results[step].value == pytest.approx(expected)


@pytest.mark.parametrize(
    ("case", "step", "mistake", "expected"),
    [
        ("torque", "power", "rpm_for_rad_s", 800 * 60),
        ("power", "torque", "rpm_for_rad_s", 5000 / 60 * 1000),
        ("radians", "output_rpm", "rad_s_for_rpm", 6),
        ("radians", "output_rpm", "per_second", 6 / (2 * pi)),
        ("drum", "speed", "rad_s_for_rpm", 1.2 / 0.2),
        ("drum", "speed", "per_second", 1.2 / (0.4 * pi)),
        ("drum", "speed", "radius_for_diameter", 72 / (2 * pi * 0.4)),
        ("drum", "torque", "radius_for_diameter", 4000 * 400),
        ("torque", "ratio_2", "ratio_inverted", 20 / 100),
        ("torque", "ratio", "ratios_added", 3 + 5),
        ("torque", "efficiency", "efficiency_averaged", 0.96),
        ("bearings", "efficiency", "bearings_lost", 0.95 * 0.97),
        ("power", "motor_power", "efficiency_misplaced", 5000 * 0.95 * 0.97),
        ("power", "motor_power", "efficiency_lost", 5000),
        ("torque", "motor_speed", "ratio_inverted", 60 / 15),
        ("torque", "torque_2", "efficiency_misplaced", 800e3 * 0.97 / 5),
        ("torque", "torque_2", "ratio_inverted", 800e3 * 5 / 0.97),
        ("output", "power_2", "ratio_in_power", 4000 * 3 * 0.95),
        ("output", "torque_2", "efficiency_lost", T_1 * 3),
        ("output", "torque_2", "ratio_inverted", T_1 / 3 * 0.95),
        ("ratio", "ratio_1", "ratios_added", 24 - 6),
    ],
)
def test_a_mistake(case, step, mistake, expected):
    assert slip(PROBLEMS["drive"].solve_raw(CASES[case]), step, mistake) == pytest.approx(expected)
