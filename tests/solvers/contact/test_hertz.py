"""Expected values use the handbook forms for steel, with the constants 0.418, 1.52, 0.388 and 1.109."""

from random import Random

import pytest

from media.writing.prose import plain
from solvers.catalog import PROBLEMS
from solvers.core.phrase import Refusal
from solvers.standards.sizes import normal_size_below

E = 210_000


def solution(kind, **inputs):
    return PROBLEMS[f"contact.{kind}"].solve_raw(inputs)


def solve(kind, **inputs):
    return {name: getattr(result, "value", result) for name, result in solution(kind, **inputs).results.items()}


@pytest.mark.outside
@pytest.mark.parametrize(
    ("shape", "ρ"),
    [
        ({"contact": "external", "radius_1": 25, "radius_2": 75}, 18.75),
        ({"contact": "internal", "radius_1": 25, "radius_2": 75}, 37.5),
        ({"contact": "flat", "radius_1": 25}, 25),
        ({"contact": "external", "diameter_1": 50, "diameter_2": 150}, 18.75),
    ],
)
def test_steel_bodies(shape, ρ):
    line = solve("line", force=10, length=40, **shape)
    assert line["stress"] == pytest.approx(0.418 * (250 * E / ρ) ** 0.5, rel=2e-3)
    assert line["half_width"] == pytest.approx(1.522 * (250 * ρ / E) ** 0.5, rel=2e-3)
    assert line["shear_stress"] == pytest.approx(0.3 * 0.418 * (250 * E / ρ) ** 0.5, rel=2e-3)
    assert line["shear_depth"] == pytest.approx(0.78 * 1.522 * (250 * ρ / E) ** 0.5, rel=2e-3)
    point = solve("point", force=1, **shape)
    assert point["stress"] == pytest.approx(0.388 * (1000 * E**2 / ρ**2) ** (1 / 3), rel=2e-3)
    assert point["contact_radius"] == pytest.approx(1.109 * (1000 * ρ / E) ** (1 / 3), rel=2e-3)
    assert point["shear_stress"] / point["stress"] == pytest.approx(0.31)
    assert point["shear_depth"] / point["contact_radius"] == pytest.approx(0.48)


@pytest.mark.outside
def test_steel_on_bronze():
    # 0.91/210 000 + 0.8775/100 000 = 1.31083e-5; Z_E = 1/√(π·1.31083e-5) = 155.83; w/ρ = 200/20.
    bronze = {"contact": "flat", "radius_1": 20, "modulus_2": "100 GPa", "poisson_2": 0.35}
    assert solve("line", force=8, length=40, **bronze)["stress"] == pytest.approx(155.83 * 10**0.5, rel=1e-4)
    # a³ = 0.75·500·20·1.31083e-5 = 0.098312.
    assert solve("point", force=0.5, **bronze)["contact_radius"] == pytest.approx(0.46153, rel=1e-4)


def test_the_shear_under_a_ball_follows_poissons_ratio():
    # With ν = 0 at z = 0.38·a: 0.75/1.1444 − (1 − 0.38·1.2076)/2 = 0.385.
    results = solve("point", contact="flat", force=1, radius_1=20, poisson=0)
    assert results["shear_stress"] / results["stress"] == pytest.approx(0.385, abs=0.006)
    assert results["shear_depth"] / results["contact_radius"] == pytest.approx(0.38)


@pytest.mark.parametrize("kind", ["line", "point"])
def test_goals_agree_with_the_check(kind):
    problem, seen = PROBLEMS[f"contact.{kind}"], set()
    for seed in range(50):
        inputs = problem.invent(Random(seed))
        find, results = inputs["find"], solve(kind, **inputs)
        seen.add(find)

        def check(inputs=inputs, **sizes):
            return solve(kind, **{**inputs, "find": "check", **sizes})

        if find == "force":
            assert check(force=f"{results['force']} N")["utilisation"] == pytest.approx(1)
        elif find != "check":
            size = results["length" if find == "length" else "diameter_1"]
            name, scale = (
                ("length", 1) if find == "length" else ("radius_1", 0.5) if "radius_2" in inputs else ("diameter_1", 1)
            )
            assert check(**{name: size * scale})["holds"]
            assert not check(**{name: normal_size_below(size) * scale})["holds"]
    assert seen >= {"force", "diameter"}


def test_a_failed_check_says_what_force_would_do():
    # σ_H = 699.8 against 600: the force must fall (699.8/600)² = 1.36 times, which rounds up to 1.37.
    rollers = {"length": 40, "radius_1": 25, "radius_2": 75, "allowable": 600}
    assert "divided by 1.37" in plain(solution("line", force=10, **rollers).answer, "en")
    assert solve("line", force=10 / 1.37, **rollers)["holds"]


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"contact": "internal", "radius_1": 30, "radius_2": 30}, "larger radius"),
        ({"contact": "internal", "diameter_1": 60, "diameter_2": 50}, "larger radius"),
        ({"find": "diameter", "radius_2": 5, "allowable": 500}, "No first body"),
        ({"contact": "flat", "radius_1": 30, "poisson": 0.7}, "at most 0.5"),
    ],
)
def test_impossible_bodies_are_refused(inputs, reason):
    with pytest.raises(Refusal) as refusal:
        solution("line", force=10, length=40, **inputs)
    assert reason in plain(refusal.value.reason, "en")


@pytest.mark.parametrize(
    ("kind", "inputs", "words"),
    [
        ("point", {"contact": "flat", "force": 50, "radius_1": 3}, ["only rough", "dents"]),
        ("point", {"contact": "flat", "force": 1, "radius_1": 20}, ["Only hardened steel"]),
        ("point", {"contact": "internal", "force": 100, "radius_1": 10, "radius_2": 10.01}, ["wider than the body"]),
        ("line", {"contact": "flat", "force": 2, "radius_1": 500, "length": 4}, ["not narrow beside its length"]),
        ("line", {"contact": "flat", "force": 2, "radius_1": 20, "length": 40, "poisson": 0.1}, ["below 0.24"]),
    ],
)
def test_a_contact_beyond_the_theory_is_flagged(kind, inputs, words):
    warnings = plain(solution(kind, **inputs).warnings, "en")
    assert [each for each in words if each in warnings] == words


def test_with_no_allowable_the_strength_is_said_to_be_unchecked():
    # 2·0.3·699.8 = 419.9 MPa.
    rollers = {"force": 10, "length": 40, "radius_1": 25, "radius_2": 75}
    assert "420" in plain(solution("line", **rollers).unchecked, "en")
    assert not solution("line", **rollers).warnings
    assert not solution("line", **rollers, allowable=800).unchecked


@pytest.mark.parametrize("kind", ["line", "point"])
@pytest.mark.parametrize("seed", range(5))
def test_diameters_for_radii_and_swapped_bodies_change_nothing(kind, seed):
    random = Random(seed)
    load = {"force": random.uniform(0.5, 5), **({"length": 40} if kind == "line" else {})}
    steel, bronze = (random.uniform(10, 80), 210_000, 0.3), (random.uniform(10, 80), 100_000, 0.35)

    def results(first, second, size="radius", factor=1):
        sizes = {f"{size}_1": factor * first[0], f"{size}_2": factor * second[0]}
        materials = {"modulus": first[1], "poisson": first[2], "modulus_2": second[1], "poisson_2": second[2]}
        found = solve(kind, **load, **sizes, **materials)
        return [found[name] for name in ("stress", "shear_stress", "shear_depth")]

    assert results(bronze, steel) == pytest.approx(results(steel, bronze))
    assert results(steel, bronze, "diameter", 2) == pytest.approx(results(steel, bronze))


@pytest.mark.parametrize(
    ("kind", "statement", "denied"),
    [
        ("line", "Два ролика с параллельными осями сжаты силой 10 кН, силой трения пренебречь.", []),
        ("line", "Два цилиндра с перекрещивающимися осями.", ["parallel_axes"]),
        ("line", "Коэффициент трения 0,1.", ["no_friction"]),
        ("point", "Шарик лежит в сферическом гнезде.", []),
        ("point", "Шарик катится по жёлобу.", ["spheres"]),
    ],
)
def test_a_statement_that_asks_for_more_is_known_by_name(kind, statement, denied):
    assert [each.name for each in PROBLEMS[f"contact.{kind}"].premises if each.is_denied_in(statement)] == denied
