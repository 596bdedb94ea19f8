"""Every step and every typical mistake, against arithmetic written out from the lectures and the mistakes' texts."""

from math import sqrt

import pytest

from solvers.subjects.fatigue.part import PROBLEM
from tests.cases import slip

pytestmark = pytest.mark.outside

# K_σD = 2/0.8 + 1/0.8 − 1 = 2.75; K_τD = 1.6/0.8 + 0.25 = 2.25.
SIZES = {"k_size": 0.8, "k_surface": 0.8}
PART = {"endurance": 275, "k_notch": 2, **SIZES}
TORSION = {"shear_endurance": 160, "k_notch_shear": 1.6, **SIZES}
# K_L = (10⁷/156 250)^(1/6) = 2.
SHORT = {"cycles": 156_250, "exponent": 6}

CYCLE = {"stress_max": 80, "stress_min": -20, "yield": 400, **PART, **SHORT}
BOTH = {"stress_max": 50, "stress_min": -50, "shear_max": 40, "shear_min": 0, **PART, **TORSION}
BOTH_WITH_YIELD = BOTH | {"yield": 400, "shear_limit": 240}
PRESSED = {"stress_max": -20, "stress_min": -100, **PART, **SHORT}
HIGH = {"stress_max": 500, "stress_min": 450, **PART}
HIGH_WITH_YIELD = HIGH | {"yield": 400}
HOURS = {"stress_max": 50, "stress_min": -50, "hours": 125, "speed": 20, **PART}
SPECTRUM = {"stress_max": 50, "stress_min": -50, "spectrum": ["1 56250", "0.5 6.4e6"], "exponent": 6, **PART}
ALLOWED = {"find": "stress", "cycle_ratio": 0, **PART}
CAPPED = {"find": "stress", "cycle_ratio": 0.9, "yield": 390, **PART}
TWISTED = {"find": "stress", "cycle_ratio": 0, **TORSION}
TWISTED_CAPPED = {"find": "stress", "cycle_ratio": 0.9, "yield": 390, **TORSION}
LIFE = {"find": "life", "stress_max": 80, "stress_min": -80, **PART}
STATIC = {"find": "static", "stress_max": 110, "shear_max": 40, "yield": 260}
STATIC_SHEAR = {"find": "static", "shear_max": 100, "yield": 300}
STATIC_APART = {"find": "static", "stress_max": 100, "shear_max": 45, "yield": 300, "shear_limit": 180}


@pytest.mark.parametrize(
    ("inputs", "step", "expected"),
    [
        (CYCLE, "mean", 30),
        (CYCLE, "amplitude", 50),
        (CYCLE, "cycle_ratio", -0.25),
        (CYCLE, "life_factor", 2),
        (CYCLE, "reduction", 2.75),
        (CYCLE, "part_endurance", 550 / (1.25 * 2.75 / 2 + 0.1 * 0.75)),
        (CYCLE, "fatigue_safety", 275 / (2.75 * 50 / 2 + 0.1 * 30)),
        (CYCLE, "yield_safety", 400 / 80),
        (CYCLE, "safety", 275 / (2.75 * 50 / 2 + 0.1 * 30)),
        (BOTH, "shear_mean", 20),
        (BOTH, "shear_amplitude", 20),
        (BOTH | {"shear_min": 10}, "shear_cycle_ratio", 0.25),
        (BOTH, "shear_reduction", 2.25),
        (BOTH, "shear_part_endurance", 320 / (2.25 + 0.05)),
        (BOTH, "safety_normal", 275 / (2.75 * 50)),
        (BOTH, "safety_shear", 160 / (2.25 * 20 + 0.05 * 20)),
        (BOTH, "safety", 1 / sqrt(0.5**2 + (46 / 160) ** 2)),
        (BOTH_WITH_YIELD, "fatigue_safety", 1 / sqrt(0.5**2 + (46 / 160) ** 2)),
        (BOTH_WITH_YIELD, "yield_safety", 8 * 6 / 10),
        (BOTH_WITH_YIELD, "equivalent_stress", sqrt(50**2 + 3 * 40**2)),
        (PRESSED, "limit_amplitude", 275 * 2 / 2.75),
        (PRESSED, "safety", 200 / 40),
        (PRESSED | {"cycles": 1, "yield": 400}, "limit_amplitude", 400),
        (HIGH, "limit_estimate", 1.3 * 275),
        (HIGH_WITH_YIELD, "part_endurance", 400),
        (HIGH_WITH_YIELD, "fatigue_safety", 275 / (2.75 * 25 + 0.1 * 475)),
        (HIGH | {"ultimate": 600}, "ultimate_safety", 600 / 500),
        (HOURS, "cycles", 60 * 20 * 125),
        (SPECTRUM, "equivalent_cycles", 56_250 + 6.4e6 / 64),
        (ALLOWED, "allowable", 550 / (2.75 + 0.1) / 1.5),
        (CAPPED, "allowable", 390 / 1.5),
        (TWISTED, "shear_allowable", 320 / (2.25 + 0.05) / 1.5),
        (TWISTED_CAPPED, "shear_part_endurance", 390 / sqrt(3)),
        (LIFE, "life_factor", 1.5 * 2.75 * 80 / 275),
        (LIFE, "cycles", 1e7 / 1.2**9),
        (STATIC, "equivalent_stress", sqrt(12_100 + 4800)),
        (STATIC, "safety", 260 / 130),
        (STATIC_SHEAR, "equivalent_stress", 100 * sqrt(3)),
        (STATIC_APART, "safety", 3 * 4 / 5),
    ],
)
def test_step(inputs, step, expected):
    assert PROBLEM.solve_raw(inputs).results[step].value == pytest.approx(expected)


@pytest.mark.parametrize(
    ("inputs", "step", "mistake", "expected"),
    [
        (CYCLE, "mean", "sign_lost", (80 + 20) / 2),
        (CYCLE, "mean", "half_lost", 80 - 20),
        (CYCLE, "amplitude", "range_for_amplitude", 80 + 20),
        (CYCLE, "amplitude", "peak_for_amplitude", 80),
        (CYCLE, "amplitude", "sign_lost", (80 - 20) / 2),
        (CYCLE, "cycle_ratio", "ratio_inverted", 80 / -20),
        (CYCLE, "life_factor", "power_lost", 64),
        (CYCLE, "life_factor", "inverted", 1 / 2),
        (CYCLE, "reduction", "one_lost", 2.5 + 1.25),
        (CYCLE, "reduction", "size_multiplied", 1.6 + 0.25),
        (CYCLE, "reduction", "all_multiplied", 2 / 0.64),
        (CYCLE, "part_endurance", "life_lost", 550 / (1.25 * 2.75 + 0.075)),
        (CYCLE, "part_endurance", "life_multiplied", 550 / (1.25 * 2.75 * 2 + 0.075)),
        (CYCLE, "part_endurance", "ratio_sign", 550 / (0.75 * 2.75 / 2 + 0.125)),
        (CYCLE, "part_endurance", "as_symmetric", 275 * 2 / 2.75),
        (CYCLE, "fatigue_safety", "safety_inverted", (2.75 * 25 + 3) / 275),
        (CYCLE, "fatigue_safety", "specimen_limit", 275 / 80),
        (CYCLE, "fatigue_safety", "amplitude_for_peak", 550 / (1.25 * 2.75 / 2 + 0.075) / 50),
        (HIGH_WITH_YIELD, "part_endurance", "static_limit_lost", 550 / (0.1 * 2.75 + 0.1 * 1.9)),
        (HOURS, "cycles", "sixty_lost", 20 * 125),
        (SPECTRUM, "equivalent_cycles", "cycles_added", 56_250 + 6.4e6),
        (SPECTRUM, "equivalent_cycles", "power_lost", 56_250 + 3.2e6),
        (ALLOWED, "allowable", "safety_multiplied", 550 / 2.85 * 1.5),
        (ALLOWED, "allowable", "specimen_limit", 275 / 1.5),
        (CAPPED, "allowable", "static_limit_lost", 550 / 0.465 / 1.5),
        (LIFE, "life_factor", "safety_lost", 2.75 * 80 / 275),
        (LIFE, "cycles", "power_lost", 1e7 / 1.2),
        (LIFE, "cycles", "inverted", 1e7 * 1.2**9),
        (STATIC, "equivalent_stress", "stresses_added", 110 + 40),
        (STATIC, "equivalent_stress", "three_lost", sqrt(12_100 + 1600)),
        (STATIC, "equivalent_stress", "tresca", sqrt(12_100 + 6400)),
        (STATIC, "safety", "safety_inverted", 130 / 260),
        (STATIC_APART, "safety", "factors_added", 3 + 4),
        (STATIC_APART, "safety", "smaller_taken", 3),
    ],
)
def test_mistake(inputs, step, mistake, expected):
    assert slip(PROBLEM.solve_raw(inputs), step, mistake) == pytest.approx(expected)
