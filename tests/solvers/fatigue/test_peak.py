"""No goal vouches for a stress at which the part would yield or break."""

from random import Random

import pytest

from media.writing.document import conclusion
from media.writing.prose import plain
from solvers.core.quantities import STRESS
from solvers.reading.statement import read_statement
from solvers.subjects.fatigue.part import PROBLEM
from tests.solvers.fatigue.test_fatigue import PART, TORSION, solution, solve

HIGH_MEAN = {"stress_max": 500, "stress_min": 450, "endurance": 260, "k_notch": 1.9, "k_size": 0.8, "k_surface": 0.9}


def said(**inputs):
    return " ".join(" ".join(plain(block.phrase, "en") for block in conclusion(solution(**inputs))).split())


@pytest.mark.parametrize(("given", "limit"), [({"yield": 360}, 360), ({}, 1.3 * 260), ({"ultimate": 600}, 600)])
def test_a_high_mean_stress_fails_at_its_peak(given, limit):
    results = solve(**HIGH_MEAN, **given)
    assert (results["part_endurance"], results["safety"]) == pytest.approx((limit, limit / 500))
    assert results["fatigue_safety"] == pytest.approx(260 / (2.4861 * 25 + 47.5), rel=1e-4)
    assert not results["holds"]
    assert not solve(find="life", **HIGH_MEAN, **given)["unlimited"]


def test_the_yield_stress_is_asked_and_may_be_skipped():
    for find in ("check", "stress", "life"):
        asked = {each.name: each for each in PROBLEM.case({"find": find}).missing}
        assert asked["yield"].skip


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        (HIGH_MEAN, "the cautious estimate σ_y = 338 MPa"),
        (HIGH_MEAN | {"stress_max": 300, "stress_min": 280}, "holds only if σ_y ≥ 450 MPa"),
        (HIGH_MEAN | {"stress_max": -300, "stress_min": -350}, "holds only if σ_y ≥ 525 MPa"),
        (HIGH_MEAN | {"stress_max": 60, "stress_min": -60}, "it takes σ_y ≥ 90.0 MPa"),
        (HIGH_MEAN | {"yield": 200}, "below the endurance limit"),
        (HIGH_MEAN | {"find": "life", "stress_min": -500}, "not last even one cycle"),
        (HIGH_MEAN | {"stress_max": 20, "stress_min": -60, "ultimate": 600}, "the compressive peak"),
        ({"find": "static", "stress_max": -100, "yield": 240}, "buckling"),
    ],
)
def test_what_the_verdict_rests_on_is_said(inputs, words):
    assert words in said(**inputs)


def cycles(seed):
    random = Random(seed)
    peak, τ = random.uniform(20, 600), random.uniform(10, 200)
    cycle = {"stress_max": peak, "stress_min": peak * random.choice([-1, 0, 0.99, random.uniform(-1, 1)])}
    if seed % 4 == 1:
        cycle = {"stress_max": -cycle["stress_min"], "stress_min": -peak}
        peak = -peak
    torsion = {"shear_max": τ, "shear_min": τ * random.choice([-1, 0, 1]), **TORSION} if seed % 3 == 0 else {}
    steady = {"stress_max": peak} | ({"shear_max": τ} if torsion else {})
    return cycle | torsion | PART | random.choice([{}, {"cycles": 1e5}, {"cycles": 1}]), steady


@pytest.mark.parametrize("seed", range(24))
def test_a_variable_stress_is_never_safer_than_the_same_steady_one(seed):
    varying, steady = cycles(seed)
    material = {"yield": Random(seed).uniform(330, 700)}
    cyclic, static = solve(**varying, **material), solve(find="static", **steady, **material)
    assert cyclic["safety"] <= static["safety"] * (1 + 1e-9)
    assert static["holds"] or not cyclic["holds"]
    assert max(cyclic.get(name, 0) for name in ("part_endurance", "limit_amplitude")) <= material["yield"]


@pytest.mark.parametrize("seed", range(24))
def test_with_no_yield_stress_no_limit_is_impossible_and_no_verdict_is_bare(seed):
    varying, _steady = cycles(seed)
    limits = [
        term.value
        for name, term in solution(**varying).terms.items()
        if term.quantity is STRESS and name.endswith(("part_endurance", "limit_amplitude"))
    ]
    assert 0 < max(limits) <= 2.5 * 275
    assert "σ_y" in said(**varying)


@pytest.mark.parametrize("seed", range(8))
def test_the_advice_passes_both_checks(seed):
    varying = cycles(seed)[0] | {"yield": 360, "allowable_safety": 2}
    times = solve(**varying)["utilisation"]
    eased = {name: value / times if name.endswith(("_max", "_min")) else value for name, value in varying.items()}
    assert solve(**eased)["utilisation"] == pytest.approx(1)


@pytest.mark.parametrize("ratio", [-1, 0.5, 0.9])
@pytest.mark.parametrize("required", [1.5, 2.5])
def test_the_allowable_stress_respects_yield_with_nothing_to_spare(ratio, required):
    part = PART | {"yield": 360, "allowable_safety": required}
    peak = solve(find="stress", cycle_ratio=ratio, **part)["allowable"]
    assert peak <= 360 / 1.5
    assert solve(stress_max=peak, stress_min=ratio * peak, **part)["utilisation"] == pytest.approx(1)


@pytest.mark.parametrize(
    ("text", "material"),
    [("вал из стали 45, σв = 600 МПа", "ductile"), ("хрупкая закалённая сталь, σв = 1600 МПа", "brittle")],
)
def test_a_steel_is_not_taken_for_brittle_by_its_ultimate_strength(text, material):
    found = {field.name: reading.value for field, reading in read_statement(text, PROBLEM.fields).found}
    assert PROBLEM.case(found).values["material"] == material


@pytest.mark.parametrize(
    ("statement", "denied"),
    [
        ("Швеллер из коррозионностойкой стали при нормальной температуре, цикл симметричный, коррозии нет", []),
        ("вал работает в морской воде", ["plain_surroundings"]),
        ("проверить выносливость сварного шва, R = −1", ["not_welded"]),
    ],
)
def test_a_statement_beyond_the_method_denies_a_premise(statement, denied):
    assert [each.name for each in PROBLEM.premises if each.is_denied_in(statement)] == denied
