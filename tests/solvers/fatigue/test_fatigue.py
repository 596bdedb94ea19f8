"""Expected values go by the amplitude form S = σ₋₁/(K_D·σ_a/K_L + ψ·σ_m), not by formula (1.2)."""

import json

import pytest

from media.writing.prose import plain
from solvers.catalog import PROBLEMS
from solvers.core.phrase import Refusal
from solvers.subjects.fatigue.life import SPECTRUM, Block

# K_D = 2/0.8 + 1/0.8 − 1 = 2.75; in torsion 1.6/0.8 + 0.25 = 2.25.
PART = {"endurance": 275, "k_notch": 2, "k_size": 0.8, "k_surface": 0.8}
TORSION = {"shear_endurance": 160, "k_notch_shear": 1.6}


def solution(**inputs):
    return PROBLEMS["fatigue"].solve_raw(inputs)


def solve(**inputs):
    return {name: getattr(result, "value", result) for name, result in solution(**inputs).results.items()}


@pytest.mark.parametrize(
    ("high", "low", "mean", "amplitude", "ratio", "kind"),
    [
        (120, -40, 40, 80, -1 / 3, "changes sign"),
        (90, -90, 0, 90, -1, "is symmetric"),
        (100, 0, 50, 50, 0, "from zero"),
        (-20, -100, -60, 40, 5, "one sign"),
        (0, -100, -50, 50, None, "from zero"),
        (70, 70, 70, 0, 1, "constant"),
    ],
)
def test_cycle(high, low, mean, amplitude, ratio, kind):
    inputs = {"find": "cycle", "stresses": ["stress_max"], "stress_max": high, "stress_min": low}
    results = solve(**inputs)
    assert (results["mean"], results["amplitude"], results.get("cycle_ratio")) == pytest.approx(
        (mean, amplitude, ratio)
    )
    assert kind in plain(solution(**inputs).answer, "en")


@pytest.mark.parametrize(
    ("duty", "factor"),
    [
        ({}, 1),
        ({"cycles": 5e7}, 1),
        ({"cycles": 156_250, "exponent": 6}, 2),
        ({"hours": 125, "speed": 20, "base_cycles": 9.6e6, "exponent": 6}, 2),
        # N_E = 56 250 + 6.4e6/64 = 156 250.
        ({"spectrum": ["1 56250", "0.5 6.4e6"], "exponent": 6}, 2),
    ],
)
def test_life_factor(duty, factor):
    results = solve(stress_max=80, stress_min=-20, **PART, **duty)
    assert results["life_factor"] == pytest.approx(factor)
    assert results["safety"] == pytest.approx(275 / (2.75 * 50 / factor + 0.1 * 30))


def test_hardening_divides_the_reduction():
    assert solve(stress_max=50, stress_min=-50, **PART, k_hardening=1.25)["safety"] == pytest.approx(275 / (2.2 * 50))


def test_bending_with_torsion():
    results = solve(stress_max=50, stress_min=-50, shear_max=40, shear_min=0, **PART, **TORSION)
    assert (results["safety_normal"], results["safety_shear"]) == pytest.approx((2, 160 / 46))
    assert results["safety"] == pytest.approx((0.5**2 + (46 / 160) ** 2) ** -0.5)


@pytest.mark.parametrize(("psi", "safety"), [(0, 2), (0.1, (0.5**2 + (4 / 160) ** 2) ** -0.5)])
def test_constant_torsion_acts_only_through_psi(psi, safety):
    results = solve(stress_max=50, stress_min=-50, shear_max=40, shear_min=40, psi_shear=psi, **PART, **TORSION)
    assert results["safety"] == pytest.approx(safety)


def test_compression():
    assert solve(stress_max=-20, stress_min=-100, **PART)["safety"] == pytest.approx(275 / (2.75 * 40))
    mostly = solution(stress_max=20, stress_min=-60, **PART)
    assert mostly.results["safety"].value == pytest.approx(275 / (2.75 * 40 - 0.1 * 20))
    assert "ψ = 0 is safer" in plain(mostly.warnings, "en")


@pytest.mark.parametrize(
    ("inputs", "safety"),
    [
        ({"stress_max": 110, "shear_max": 40, "yield": 260}, 2),  # √(12 100 + 4800) = 130
        ({"stress_max": -130, "ultimate": 390}, 3),
        ({"shear_max": 100, "yield": 300}, 3**0.5),
        ({"shear_max": 100, "yield": 300, "shear_limit": 180}, 1.8),
        ({"stress_max": 100, "shear_max": 45, "yield": 300, "shear_limit": 180}, 2.4),  # 3·4/5
    ],
)
def test_static(inputs, safety):
    assert solve(find="static", **inputs)["safety"] == pytest.approx(safety)


@pytest.mark.parametrize("ratio", [-1, -0.4, 0, 0.5])
@pytest.mark.parametrize("duty", [{}, {"cycles": 3e5}])
def test_the_allowable_stress_uses_the_whole_reserve(ratio, duty):
    peak = solve(find="stress", cycle_ratio=ratio, **PART, **duty)["allowable"]
    assert solve(stress_max=peak, stress_min=ratio * peak, **PART, **duty)["utilisation"] == pytest.approx(1)


@pytest.mark.parametrize(("high", "low"), [(90, -90), (150, -30), (-10, -190)])
def test_the_life_found_uses_the_whole_reserve(high, low):
    cycle = {"stress_max": high, "stress_min": low, **PART}
    assert solve(**cycle, cycles=solve(find="life", **cycle)["cycles"])["utilisation"] == pytest.approx(1)


def test_life():
    # K_L = 1.5·2.75·80/275 = 1.2.
    assert solve(find="life", stress_max=80, stress_min=-80, **PART)["cycles"] == pytest.approx(1e7 / 1.2**9)
    assert solve(find="life", stress_max=60, stress_min=-60, **PART)["unlimited"]


@pytest.mark.parametrize(
    "line", ["0,75 200000", "0.75; 2e5", "90/120 2*10^5", "75% 200 000", "0,75, 2·10⁵", "k=0,75 N=2e5", "75 % 2е5"]
)
def test_a_block_is_read_as_typed(line):
    assert SPECTRUM.read(line).value == (Block(0.75, 2e5),)


@pytest.mark.parametrize("language", ["ru", "en"])
def test_a_spectrum_is_read_back(language):
    blocks = (Block(1, 1e5), Block(0.8, 2.5e6))
    assert SPECTRUM.read(plain(SPECTRUM.typed(blocks), language)).value == blocks
    assert SPECTRUM.load(json.loads(json.dumps(SPECTRUM.dump(blocks)))) == blocks


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"stress_max": 40, "stress_min": 100}, "cannot be above"),
        ({"stress_max": 40, "stress_min": 40}, "does not vary"),
        ({"stress_max": 40, "stress_min": 0, "shear_max": 10, "shear_min": -50, **TORSION}, "Swap the signs"),
        ({"stress_max": 40, "stress_min": 0, "spectrum": ["90 1e5"]}, "90/120"),
        ({"stress_max": 40, "stress_min": 0, "spectrum": ["0.9"]}, "two numbers"),
        ({"stress_max": 40, "stress_min": 0, "spectrum": [{"level": 1}]}, "two numbers"),
        ({"find": "life", "stress_max": 2000, "stress_min": 1900}, "mean stress alone"),
    ],
)
def test_refusals(inputs, reason):
    with pytest.raises(Refusal) as refusal:
        solution(**inputs, **PART)
    assert reason in plain(refusal.value.reason, "en")
