"""M16: P = 2, d₂ = 14.701, d₁ = 13.835 mm, A₁ = 150.33 mm²."""

import math

import pytest

from tests.solvers.bolts.solving import answer, solve

A1 = 150.33


def test_torques_by_the_slider_on_a_slope():
    # With no angles: tan(ψ ± φ′) = (t ± f′)/(1 ∓ t·f′).
    t, f = 2 / (math.pi * 14.701), 0.15 / (math.sqrt(3) / 2)
    got = solve("torque", preload=20)
    assert got["tightening_torque"] == pytest.approx(10_000 * (14.701 * (f + t) / (1 - f * t) + 0.15 * 20.5))
    assert got["loosening_torque"] == pytest.approx(10_000 * (14.701 * (f - t) / (1 + f * t) + 0.15 * 20.5))
    assert got["efficiency"] == pytest.approx(t * (1 - f * t) / (f + t))
    assert got["self_locking"]


def test_the_lectures_rules_of_thumb():
    got = solve("torque", find="check", wrench_force=200, face_diameter=None, allowable=160)
    assert got["tightening_torque"] == 200 * 14 * 16
    assert got["preload"] == pytest.approx(70 * 200, rel=0.03)
    assert got["equivalent_stress"] == pytest.approx(1.3 * got["preload"] / A1, rel=0.02)


def test_the_preload_from_a_torque():
    assert solve("torque", find="preload", tightening_torque=62.8196)["preload"] == pytest.approx(20_000, rel=1e-5)


def test_a_steep_oiled_thread_does_not_lock():
    # ψ = 9.83° with four starts; φ′ = 3.30°.
    steep = {"preload": 20, "starts": 4, "friction": 0.05, "face_friction": 0.02}
    assert not solve("torque", **steep)["self_locking"]
    assert "unscrews by itself" in answer("torque", **steep)


def test_a_sleeve_and_a_stepped_bolt():
    got = solve("stiffness", find="chi", thread="M16", grip=100, threaded=20, sleeve=30, hole=18, parts_modulus=100_000)
    bolt, sleeve = (80 / 201.06 + 20 / A1) / 2e5, 100 / (1e5 * 452.39)
    assert got["chi"] == pytest.approx(sleeve / (bolt + sleeve), rel=1e-4)


def test_the_cones_agree_with_a_sum_of_thin_rings():
    rings = [math.pi / 4 * ((24 + 2 * 0.5 * (n + 0.5) * 0.025) ** 2 - 17.6**2) for n in range(1000)]
    metal = 2 * sum(0.025 / (2e5 * area) for area in rings)
    plates = {"find": "chi", "thread": "M16", "grip": 50}
    assert solve("stiffness", **plates)["parts_compliance"] == pytest.approx(metal, rel=1e-5)
    soft = solve("stiffness", **plates, gasket=2, gasket_modulus=500, gasket_area=1000)
    assert soft["parts_compliance"] == pytest.approx(metal + 4e-6, rel=1e-5)
    assert soft["bolt_compliance"] == pytest.approx(52 / (2e5 * 201.06), rel=1e-4)


@pytest.mark.parametrize(
    ("force", "in_bolt", "left", "verdict"),
    [(12, 21_000, 9000, "is sufficient"), (20, 23_000, 3000, "margin is too small"), (30, 30_000, None, "opens")],
)
def test_the_joint_before_and_after_it_opens(force, in_bolt, left, verdict):
    # χ = 1/(3 + 1), so the joint opens at 18/0.75 = 24 kN.
    inputs = {"bolt_compliance": "3e-6", "parts_compliance": "1e-6", "preload": 18, "force": force}
    got = solve("stiffness", **inputs)
    assert (got["opening_force"], got["bolt_force"]) == pytest.approx((24_000, in_bolt))
    assert got.get("residual_force") == pytest.approx(left)
    assert verdict in answer("stiffness", **inputs)


def test_safety_under_a_pulsating_force():
    got = solve("fatigue", force_max=8, k_size=0.9, k_surface=1.2)
    preload, amplitude = 3 * 0.75 * 8000, 0.25 * 8000 / (2 * A1)
    assert got["safety_yield"] == pytest.approx(300 / (1.3 * preload / A1 + 2 * amplitude), rel=1e-4)
    assert got["safety_amplitude"] == pytest.approx(180 * 0.9 * 1.2 / 4 / amplitude, rel=1e-4)


@pytest.mark.parametrize("least", [5, -5])
def test_the_peak_does_not_depend_on_the_least_force(least):
    got = solve("fatigue", force_max=8, force_min=least, preload=16)
    assert got["stress_max"] == pytest.approx((1.3 * 16_000 + 0.25 * 8000) / A1, rel=1e-4)
    assert got["amplitude"] == pytest.approx(0.25 * (8 - least) * 1000 / (2 * A1), rel=1e-4)


def test_a_failed_fatigue_check_names_a_thread_that_passes():
    # S_a = 45·2·150.33/(0.25·30 000) = 1.80, so d₁ must grow to 13.835·√(2.5/1.80) = 16.3 mm.
    inputs = {"force_max": 30, "preload": 40, "yield": 640, "safety": 1.5}
    assert "20 would do" in answer("fatigue", **inputs)
    assert solve("fatigue", **inputs, thread="M20")["holds"]


def test_a_light_preload_limits_the_variable_force():
    assert solve("fatigue", find="force", preload=6)["force_max"] == pytest.approx(6000 / 0.75 / 1.25)
