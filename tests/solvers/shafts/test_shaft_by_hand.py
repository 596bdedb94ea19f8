"""Every step and every typical mistake against a hand calculation, in newtons and millimetres."""

from math import cbrt, degrees, pi

import pytest

from solvers.subjects.shafts.shaft import PROBLEM
from tests.cases import slip

pytestmark = pytest.mark.outside

# At 20 rad/s the pulleys carry −1500, 2500, −750 and −250 N·m, and the spans −1500, 1000 and 250 N·m.
SOLID = {
    "pulleys": ["driven 30 kW", "driving 50 kW", "driven 15 kW", "balancing"],
    "speed": 20,
    "allowable_shear": 30,
    "allowable_twist": "0.005 rad/m",
}
HOLLOW = {**SOLID, "bore_ratio": 0.5}
RPM = {**SOLID, "speed": "300 rpm"}
GIVEN = {**SOLID, "diameter": 80, "bore": 40, "spans": ["0.5 m", "0.6 m", "0.4 m"]}
LOAD = {**GIVEN, "find": "load"}
STEPPED = {**SOLID, "find": "check", "spans": ["d=80", "d=50", "d=50"]}
W, J = pi * (80**4 - 40**4) / (16 * 80), pi * (80**4 - 40**4) / 32
BY_STIFFNESS = 5e-6 * 8e4 * J / 1.5e6


@pytest.mark.parametrize(
    ("inputs", "step", "expected"),
    [
        (SOLID, "moment_1", 1500e3),
        (RPM, "moment_1", 30e6 / (10 * pi)),
        (SOLID, "moment_4", 250e3),
        (SOLID, "torque_2", 1000e3),
        (SOLID, "torque_max", 1500e3),
        (SOLID, "d_strength", cbrt(16 * 1.5e6 / (pi * 30))),
        (HOLLOW, "d_stiffness", (32 * 1.5e6 / (pi * 8e4 * 5e-6 * 0.9375)) ** 0.25),
        (HOLLOW, "bore_required", 0.5 * 80),
        (GIVEN, "polar_modulus", W),
        (GIVEN, "polar_inertia", J),
        (GIVEN, "stress", 1.5e6 / W),
        (GIVEN, "twist_rate", 1.5e6 / (8e4 * J)),
        (GIVEN, "twist_2", 1e6 * 600 / (8e4 * J)),
        (GIVEN, "angle_C", (-1.5e6 * 500 + 1e6 * 600) / (8e4 * J)),
        (LOAD, "load_factor", BY_STIFFNESS),
        (LOAD, "load_allowed_2", 50e3 * BY_STIFFNESS),
        (STEPPED, "stress_1", 16 * 1.5e6 / (pi * 80**3)),
        (STEPPED, "stress", 16 * 1e6 / (pi * 50**3)),
        (STEPPED, "twist_rate", 32 * 1e6 / (8e4 * pi * 50**4)),
    ],
)
def test_a_step(inputs, step, expected):
    assert PROBLEM.solve_raw(inputs).results[step].value == pytest.approx(expected)


@pytest.mark.parametrize(
    ("inputs", "step", "mistake", "expected"),
    [
        (SOLID, "moment_1", "kilowatts", 30 / 20 * 1000),
        (RPM, "moment_1", "rpm_for_rad_s", 30e6 / 300),
        (SOLID, "moment_4", "added_up", 4750e3),
        (SOLID, "torque_2", "one_pulley", 2500e3),
        (SOLID, "torque_2", "added_up", 4000e3),
        (SOLID, "torque_max", "largest_pulley", 2500e3),
        (SOLID, "torque_max", "largest_signed", 1000e3),
        (SOLID, "d_strength", "axial_modulus", cbrt(32 * 1.5e6 / (pi * 30))),
        (SOLID, "d_strength", "newton_metres", cbrt(16 * 1500 / (pi * 30))),
        (HOLLOW, "d_strength", "ring_as_circle", cbrt(16 * 1.5e6 / (pi * 30))),
        (HOLLOW, "d_strength", "wrong_power", cbrt(16 * 1.5e6 / (pi * 30 * 0.875))),
        (SOLID, "d_stiffness", "per_metre", (32 * 1.5e6 / (pi * 8e4 * 0.005)) ** 0.25),
        (SOLID, "d_stiffness", "degrees", (32 * 1.5e6 / (pi * 8e4 * degrees(5e-6))) ** 0.25),
        (SOLID, "d_stiffness", "e_for_g", (32 * 1.5e6 / (pi * 2e5 * 5e-6)) ** 0.25),
        (GIVEN, "polar_modulus", "axial_modulus", pi * 80**3 / 32 * 0.9375),
        (GIVEN, "polar_modulus", "ring_as_circle", pi * 80**3 / 16),
        (GIVEN, "polar_inertia", "wrong_power", pi * 80**4 / 32 * 0.875),
        (GIVEN, "stress", "newton_metres", 1500 / W),
        (GIVEN, "twist_rate", "e_for_g", 1.5e6 / (2e5 * J)),
        (GIVEN, "twist_2", "e_for_g", 1e6 * 600 / (2e5 * J)),
        (RPM, "angular_speed", "rpm_for_rad_s", 300),
        (GIVEN, "twist_2", "newton_metres", 1000 * 600 / (8e4 * J)),
        (GIVEN, "angle_C", "own_twist", 1e6 * 600 / (8e4 * J)),
        (GIVEN, "angle_C", "signs_dropped", (1.5e6 * 500 + 1e6 * 600) / (8e4 * J)),
        (LOAD, "load_factor", "upside_down", 1 / BY_STIFFNESS),
        (LOAD, "load_factor", "strength_only", 30 * W / 1.5e6),
    ],
)
def test_a_mistake(inputs, step, mistake, expected):
    assert slip(PROBLEM.solve_raw(inputs), step, mistake) == pytest.approx(expected)
