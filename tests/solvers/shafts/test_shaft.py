import math
from random import Random

import numpy as np
import pytest

from media.writing.document import document
from media.writing.prose import as_printed, plain
from media.writing.text import paragraphs
from solvers.core.phrase import Refusal
from solvers.core.solution import Pick, Step
from solvers.subjects.shafts.shaft import PROBLEM
from solvers.subjects.shafts.sizing import admissible_up
from tests.calculator import check_printed_numbers
from tests.cases import invented_inputs
from tests.solvers.shafts.random_shafts import random_shaft, stepped

UNITS = {"power": "W", "torque": "N*mm"}
EXAMPLE_2 = {
    "pulleys": ["уравновешивающий", "ведомый 52 кВт", "ведомый 50 кВт"],
    "speed": "20 рад/с",
    "allowable_shear": "30 МПа",
    "allowable_twist": "0,02 рад/м",
}


def solve(raw, **changes):
    results = PROBLEM.solve_raw({**raw, **changes}).results
    return {name: getattr(result, "value", result) for name, result in results.items()}


def text(raw, **changes):
    return "\n".join(paragraphs(document(PROBLEM.solve_raw({**raw, **changes}), "en"), "en"))


def series(results, name):
    return [value for key, value in results.items() if key.removeprefix(f"{name}_").isdigit()]


def test_the_booklets_example_down_to_each_ordinate():
    solid, hollow = solve(EXAMPLE_2), solve(EXAMPLE_2, bore_ratio=0.8)
    assert [solid[f"moment_{n}"] for n in (1, 2, 3)] == pytest.approx([5100e3, 2600e3, 2500e3])
    assert series(solid, "torque") == pytest.approx([5100e3, 2500e3])
    assert [solid[name] for name in ("d_strength", "d_stiffness", "diameter")] == pytest.approx(
        [95.3, 75.5, 96], abs=0.05
    )
    sizes = [hollow[name] for name in ("d_strength", "d_stiffness", "diameter", "bore_required", "bore")]
    assert sizes == pytest.approx([113.6, 86.1, 114, 91.2, 91], abs=0.05)


def test_the_booklets_roundings_fail_and_are_mentioned():
    assert not solve(EXAMPLE_2, diameter=95)["holds"]
    assert solve(EXAMPLE_2, diameter=114, bore=92)["stress"] == pytest.approx(30.4, abs=0.05)
    assert "accepts 95 mm" in text(EXAMPLE_2)
    assert "hole of 92 mm" in text(EXAMPLE_2, bore_ratio=0.8)
    assert "booklet" not in text(EXAMPLE_2, speed=21)


def test_four_pulleys_keep_the_figures_indices():
    # The data of task 61, variant 00, on an arrangement of our own: 1750, 1000 and 750 N·m at 20 rad/s.
    raw = {**EXAMPLE_2, "pulleys": ["driven P1=35", "balancing", "driven P2=20", "driving P3=15"]}
    results = solve(raw)
    assert results["moment_4"] == pytest.approx(2000e3)
    assert series(results, "torque") == pytest.approx([-1750e3, 250e3, -750e3])
    assert results["torque_max"] == pytest.approx(1750e3)


def test_rounding_goes_to_an_even_number_or_a_multiple_of_five():
    assert [admissible_up(d) for d in (94, 94.01, 95 + 1e-12, 95.3, 86.1, 0.4, 104.5)] == [94, 95, 95, 96, 88, 2, 105]


def by_stiffness_matrix(raw):
    """Angles, torques and stresses by finite elements, with the balancing pulley held still."""
    values = PROBLEM.load(raw)
    pulleys, spans, ω = values["pulleys"], values["spans"], values["speed"].value
    inertias = np.array([math.pi * (span.diameter**4 - (span.bore or 0) ** 4) / 32 for span in spans])
    springs = 8e4 * inertias / [span.length for span in spans]
    matrix, loads = np.zeros((len(pulleys), len(pulleys))), np.zeros(len(pulleys))
    for n, spring in enumerate(springs):
        matrix[n : n + 2, n : n + 2] += spring * np.array([[1, -1], [-1, 1]])
    free = [n for n, pulley in enumerate(pulleys) if pulley.load]
    for n in free:
        # Counter-clockwise from the left is negative about x by the right-hand rule.
        size = pulleys[n].load.value * (1000 / ω if pulleys[n].by_power else 1)
        loads[n] = -size if pulleys[n].role == "input" else size
    angles = np.zeros(len(pulleys))
    angles[free] = np.linalg.solve(matrix[np.ix_(free, free)], loads[free])
    torques = springs * np.diff(angles)
    return angles[1:] - angles[0], torques, abs(torques) * [span.diameter / 2 for span in spans] / inertias, inertias


@pytest.mark.outside
def test_random_stepped_shafts_agree_with_finite_elements():
    for seed in range(50):
        raw = stepped(Random(seed), random_shaft(Random(seed)))
        results, (angles, torques, stresses, inertias) = solve(raw), by_stiffness_matrix(raw)
        assert [value for name, value in results.items() if name.startswith("angle_")] == pytest.approx(
            angles, abs=1e-10
        )
        assert series(results, "torque") == pytest.approx(torques, abs=1e-2)
        assert results["stress"] == pytest.approx(max(stresses))
        assert results["twist_rate"] == pytest.approx(max(abs(torques) / (8e4 * inertias)))


def test_the_diagram_closes_on_the_last_pulley():
    for seed in range(15):
        solution = PROBLEM.solve_raw(random_shaft(Random(seed)))
        last = solution.figure.on_pulleys[-1]
        assert solution.results[f"torque_{len(solution.figure.on_pulleys) - 1}"].value == pytest.approx(
            -last.sign * last.term.value
        )


@pytest.mark.parametrize("find", ["diagram", "size", "check", "load"])
def test_mirroring_a_shaft_mirrors_its_answer(find):
    for seed in range(10):
        raw = random_shaft(Random(seed))
        raw = (stepped(Random(seed), raw) if find in ("check", "load") else raw) | {"find": find}
        one = solve(raw)
        # Seen from its other end, the shaft turns the other way; the torques keep their signs.
        other = solve(raw, pulleys=raw["pulleys"][::-1], spans=raw["spans"][::-1], rotation="clockwise")
        for name in ("torque", "twist", "load_allowed"):
            assert series(one, name) == pytest.approx(series(other, name)[::-1]), name
        for name in ("torque_max", "diameter", "stress", "twist_rate", "twist", "holds", "load_factor"):
            assert one.get(name) == pytest.approx(other.get(name)), name
        reversed_torques = series(solve(raw, rotation="clockwise"), "torque")
        assert series(one, "torque") == pytest.approx([-torque for torque in reversed_torques])


@pytest.mark.parametrize("ratio", [None, 0.7])
def test_a_designed_diameter_passes_and_the_admissible_one_below_fails(ratio):
    for seed in range(12):
        raw = {**random_shaft(Random(seed)), "spans": None, "bore_ratio": ratio}
        designed = solve(raw)
        d = int(designed["diameter"])
        below = max(n for n in range(d) if n % 2 == 0 or n % 5 == 0)
        assert designed["holds"]
        assert solve(raw, diameter=d)["holds"]
        assert f"diameter of {d}\N{NO-BREAK SPACE}mm" in text(raw, diameter=below)
        assert not solve(raw, diameter=below)["holds"]


def test_the_allowable_load_uses_the_shaft_fully():
    for seed in range(12):
        raw = stepped(Random(seed), random_shaft(Random(seed)))
        results = solve(raw, find="load")
        pulleys = [
            pulley | {key: f"{results[f'load_allowed_{n}']!r} {unit}" for key, unit in UNITS.items() if key in pulley}
            for n, pulley in enumerate(raw["pulleys"], 1)
        ]
        assert solve(raw, pulleys=pulleys)["utilisation"] == pytest.approx(1)


def test_the_allowable_loads_pass_as_they_are_printed():
    for seed in range(40):
        raw = stepped(Random(seed), random_shaft(Random(seed)))
        results = PROBLEM.solve_raw(raw | {"find": "load"}).results
        pulleys = [
            pulley | {key: as_printed(results[f"load_allowed_{n}"]).stored for key in UNITS if key in pulley}
            for n, pulley in enumerate(raw["pulleys"], 1)
        ]
        assert solve(raw, pulleys=pulleys)["holds"], raw


def test_a_shoulder_between_two_pulleys():
    raw = {"find": "check", "pulleys": ["driving 1 kN*m", "shoulder", "driven 1 kN*m"], "allowable_shear": 60}
    results = solve(raw, spans=["1 m d=50", "0.5 m d=40"])
    assert results["stress"] == pytest.approx(16e6 / (math.pi * 40**3))
    assert results["twist"] == pytest.approx(32e6 / (math.pi * 8e4) * (1000 / 50**4 + 500 / 40**4))
    assert not results["holds"]


def test_revolutions_per_minute_and_degrees():
    results = solve(EXAMPLE_2, speed="300 rpm", allowable_twist="0.25 deg/m")
    torque = 102e6 / (10 * math.pi)
    assert results["d_stiffness"] == pytest.approx((32 * torque / (math.pi * 8e4 * math.radians(0.25) / 1000)) ** 0.25)
    assert results["diameter"] == 100


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"pulleys": ["driving 100", "driven 52", "driven 50"]}, "pulleys", "a difference of 100"),
        ({"pulleys": ["driving 100"]}, "pulleys", "not balanced"),
        ({"pulleys": ["balancing", "balancing", "driven 5"]}, "pulleys", "Only one"),
        ({"pulleys": ["balancing", "shoulder"]}, "pulleys", "no stress"),
        ({"pulleys": []}, "pulleys", "no stress"),
        ({"pulleys": ["driven 5"] * 31}, "pulleys", "at most 30"),
        ({"pulleys": [{"role": "input"}]}, "pulleys", "with its power"),
        ({"pulleys": [{"role": "balance", "power": 5}]}, "pulleys", "with neither"),
        ({"spans": ["1 m"]}, "spans", "needed: 2; given: 1"),
        ({"spans": ["1 m", "d=50"]}, "spans", "or of none"),
        ({"spans": ["d=50 d0=50"]}, "spans", "must be smaller"),
        ({"diameter": 50, "bore": 60}, "bore", "must be smaller"),
    ],
)
def test_an_impossible_shaft_is_explained(changes, field, words):
    with pytest.raises(Refusal) as refusal:
        solve(EXAMPLE_2, **changes)
    assert refusal.value.field == field
    assert words in plain(refusal.value.reason, "en")


def test_long_solutions_print_numbers_that_add_up():
    for seed in range(3):
        assert check_printed_numbers(PROBLEM.solve_raw(stepped(Random(seed), random_shaft(Random(seed), 10))))


def test_any_planted_value_is_carried_through_or_refused():
    carried = 0
    for raw in [*invented_inputs(PROBLEM)[:4], stepped(Random(1), random_shaft(Random(1)))]:
        given = PROBLEM.load(raw)
        for entry in PROBLEM.solve(given).entries:
            for value in (0, -7) if isinstance(entry, Step | Pick) else ():
                try:
                    carried += (
                        PROBLEM.solve(given, {entry.unknown.name: value}).results[entry.unknown.name].value == value
                    )
                except Refusal:
                    continue
    assert carried > 80
