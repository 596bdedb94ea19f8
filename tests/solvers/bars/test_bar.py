import math
from itertools import pairwise
from random import Random

import numpy as np
import pytest

from media.writing.document import document
from media.writing.prose import as_printed, plain
from media.writing.text import paragraphs
from solvers.core.phrase import Refusal
from solvers.core.quantities import FORCE, Amount
from solvers.core.solution import Pick, Step
from solvers.subjects.bars.bar import PROBLEM
from solvers.subjects.bars.scheme import Force, Segment, held_ends, is_upright, lettered_points
from tests.calculator import check_printed_numbers
from tests.cases import invented_inputs
from tests.solvers.bars.random_bars import random_bar

EXAMPLE_1 = {
    "fixed": "left",
    "segments": ["0,7 м A2=3,1 см2", "0,8 м A1=1,9 см2"],
    "forces": ["F3=42 кН влево на 0,2", "F2=38 кН влево на 0,6", "F1=30 кН вправо на 1,2"],
}


def solve(raw, **changes):
    results = PROBLEM.solve_raw({**raw, **changes}).results
    return {name: getattr(result, "value", result) for name, result in results.items()}


def text(raw, language="en"):
    return "\n".join(paragraphs(document(PROBLEM.solve_raw(raw), language), language))


def series(results, name):
    return [value for key, value in results.items() if key.removeprefix(f"{name}_").isdigit()]


def test_the_booklets_example_down_to_each_ordinate():
    results = solve(EXAMPLE_1)
    assert series(results, "force") == [0, 30e3, 30e3, -8e3, -50e3]
    assert series(results, "stress") == pytest.approx([0, 158, 96.8, -25.8, -161.3], rel=1e-3)
    assert series(results, "elongation") == pytest.approx([0, 0.395, 0.0484, -0.0516, -0.161], rel=2e-3)
    assert results["elongation"] == pytest.approx(0.230, abs=5e-4)
    # The running sums of the booklet's changes of length, from the wall.
    moved = [results[f"displacement_{letter}"] for letter in "BCDEG"]
    assert moved == pytest.approx([-0.161, -0.2126, -0.1642, 0.2308, 0.2308], abs=7e-4)


def test_the_figures_own_indices_are_kept():
    written = text(EXAMPLE_1, "ru")
    assert "N₅ = F₁ − F₂ − F₃ = 30 − 38 − 42" in written
    assert "σ₃ = N₃/A₂" in written
    assert "0,2308" in written


def test_a_bar_fixed_at_both_ends_shows_its_compatibility_equation():
    raw = {"fixed": "both", "segments": ["300 mm 400 mm2", "500 mm 250 mm2"], "forces": ["60 right 0.3"]}
    # The sides share the force as their stiffnesses A/l: 400/300 to 250/500, or 8 to 3.
    assert series(solve(raw), "force") == pytest.approx([-60e3 * 3 / 11, 60e3 * 8 / 11])
    assert "Δl = Δl_F + R_C·δ = 0\n0.225 + R_C·13.75·10⁻⁶ = 0" in text(raw)


def by_stiffness_matrix(raw):
    """Displacements along x, axial forces and reactions along x, by finite elements."""
    values = PROBLEM.load(raw)
    segments, forces = values["segments"], values["forces"]
    shoulders = np.cumsum([segment.length for segment in segments])
    xs = sorted({0, *shoulders, *(force.at for force in forces)})
    matrix, loads, springs = np.zeros((len(xs), len(xs))), np.zeros(len(xs)), []
    for n, (start, end) in enumerate(pairwise(xs)):
        step = segments[np.searchsorted(shoulders, end)]
        area = step.area.value if step.area else math.pi * step.diameter.value**2 / 4
        springs.append((step.modulus.value if step.modulus else 2e5) * area / (end - start))
        matrix[n : n + 2, n : n + 2] += springs[-1] * np.array([[1, -1], [-1, 1]])
    for force in forces:
        loads[xs.index(force.at)] += force.value.value * (1 if force.direction in ("right", "down") else -1)
    fixed = [n for n, held in zip((0, len(xs) - 1), held_ends(raw["fixed"]), strict=True) if held]
    free = [n for n in range(len(xs)) if n not in fixed]
    moved = np.zeros(len(xs))
    moved[free] = np.linalg.solve(matrix[np.ix_(free, free)], loads[free])
    return moved, springs * np.diff(moved), (matrix @ moved - loads)[fixed]


@pytest.mark.outside
def test_random_bars_agree_with_finite_elements():
    for seed in range(80):
        raw = random_bar(Random(seed))
        results, (moved, axial, reactions) = solve(raw), by_stiffness_matrix(raw)
        outwards = 1 if held_ends(raw["fixed"])[0] else -1
        ours = [0, *(value for name, value in results.items() if name.startswith("displacement_"))]
        assert ours == pytest.approx(outwards * moved[::outwards], abs=1e-9), raw
        assert series(results, "force")[::-outwards] == pytest.approx(axial, abs=1e-4), raw
        signed = [results[f"reaction_{n + 1}"] for n in range(len(reactions))]
        assert signed == pytest.approx(-reactions if is_upright(raw["fixed"]) else reactions, abs=1e-4), raw


def test_the_diagrams_close():
    for seed in range(15):
        raw = random_bar(Random(seed), fixed="both")
        results = solve(raw)
        on_the_wall = sum(force.sign * force.value.value for force in PROBLEM.load(raw)["forces"] if not force.at)
        assert series(results, "force")[-1] + results["reaction_1"] + on_the_wall == pytest.approx(0, abs=1e-6)
        assert results["elongation"] == 0


@pytest.mark.parametrize("find", ["diagrams", "check", "size", "load"])
@pytest.mark.parametrize(("fixed", "mirror"), [("left", "right"), ("top", "bottom"), ("both", "both")])
def test_mirroring_a_bar_mirrors_its_answer(fixed, mirror, find):
    opposite = {"left": "right", "right": "left", "up": "down", "down": "up"}
    for seed in range(6):
        raw = random_bar(Random(seed), fixed=fixed) | {"find": find}
        raw |= {} if find == "diagrams" else {"allowable": 60, "allowable_compression": 140 if seed % 2 else None}
        length = sum(int(segment["length"][:-3]) for segment in raw["segments"])
        forces = [
            {**force, "at": f"{length - int(force['at'][:-3])} mm", "direction": opposite[force["direction"]]}
            for force in raw["forces"]
        ]
        one, other = solve(raw), solve(raw, fixed=mirror, segments=raw["segments"][::-1], forces=forces)
        # Portions are numbered from the free end, so only a bar without one has them in the other order.
        order = -1 if fixed == "both" else 1
        for name in ("force", "stress", "elongation"):
            assert series(one, name) == pytest.approx(series(other, name)[::order], abs=1e-6)
        assert one["reaction_1"] == pytest.approx(-other["reaction_2" if fixed == "both" else "reaction_1"], abs=1e-6)
        for name in ("elongation", "holds", "utilisation", "area", "diameter", "load_factor"):
            assert one.get(name) == pytest.approx(other.get(name)), name
        assert series(one, "force_allowed") == pytest.approx(series(other, "force_allowed"))


@pytest.mark.parametrize(("size", "unit"), [("area", "mm^2"), ("diameter", "mm")])
def test_a_designed_size_passes_and_the_one_below_fails(size, unit):
    for seed in range(12):
        random = Random(seed)
        raw = random_bar(random) | {"allowable": "160 MPa", "allowable_compression": random.choice([None, "90 MPa"])}
        letter = "A" if size == "area" else "d"
        raw["segments"] = [f"{each['length']} {random.choice([1, 1.5, 2])}{letter}" for each in raw["segments"]]
        designed = solve(raw, find="size")
        assert designed["holds"]
        assert solve(raw, find="check", **{size: f"{designed[size]} {unit}"})["holds"]
        assert not solve(raw, find="check", **{size: f"{designed[size] - 1} {unit}"})["holds"]


def test_steps_without_sections_are_sized_one_by_one():
    raw = {**EXAMPLE_1, "find": "size", "segments": ["0.7", "0.8"], "allowable": 160}
    # 50 000/160 = 312.5 and 30 000/160 = 187.5 mm², which circles of 19.95 and 15.45 mm have.
    assert [solve(raw)[f"area_{n}"] for n in (1, 2)] == [313, 188]
    assert [solve(raw, shape="round")[f"diameter_{n}"] for n in (1, 2)] == [20, 16]


def test_given_sections_keep_their_ratio_in_a_design():
    solution = PROBLEM.solve_raw({**EXAMPLE_1, "find": "size", "allowable": 160})
    assert solution.results["area_required"].value == pytest.approx(50e3 / 160 * 1.9 / 3.1)
    assert solution.warnings


def test_the_allowable_load_uses_the_bar_fully():
    for seed in range(12):
        raw = random_bar(Random(seed)) | {"allowable": 50, "allowable_compression": 140 if seed % 2 else None}
        allowed = series(solve(raw, find="load"), "force_allowed")
        forces = [{**force, "value": f"{value!r} N"} for force, value in zip(raw["forces"], allowed, strict=True)]
        assert solve(raw, find="check", forces=forces)["utilisation"] == pytest.approx(1)


def test_the_allowable_forces_pass_as_they_are_printed():
    for seed in range(40):
        raw = random_bar(Random(seed)) | {"allowable": 50}
        results = PROBLEM.solve_raw(raw | {"find": "load"}).results
        printed = [as_printed(amount).stored for amount in series(results, "force_allowed")]
        forces = [{**force, "value": value} for force, value in zip(raw["forces"], printed, strict=True)]
        assert solve(raw, forces=forces)["holds"], raw


def test_a_failed_check_says_what_would_pass():
    # 161.3/150 = 1.075, and 150/161.3 = 0.930.
    written = text({**EXAMPLE_1, "allowable": 150})
    assert "areas larger by 8 %, or with all the forces smaller by 7 %" in written


def test_a_marked_section_gets_a_letter_and_a_displacement():
    raw = {"fixed": "top", "segments": ["2 m 1 cm2"], "forces": ["10 down 2"], "points": ["0.5"]}
    assert solve(raw)["displacement_B"] == pytest.approx(10e3 * 500 / (2e5 * 100))


def test_a_point_has_one_letter_however_it_was_reached():
    force = Force(Amount(1, FORCE), 0.1 + 0.2, "left")
    assert lettered_points([Segment(0.3), Segment(1)], [force], [0.3, 1]) == {"A": 0, "B": 0.3, "C": 1, "D": 1.3}
    assert len(lettered_points([Segment(1)] * 30, [], [n + 0.5 for n in range(30)])) == 61


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"forces": ["10 right 1.6"]}, "forces", "off the bar"),
        ({"forces": ["10 down 1"]}, "forces", "across the bar"),
        ({"forces": ["10 right 0"]}, "forces", "no stress"),
        ({"forces": ["10 right 1", "10 left 1"]}, "forces", "no stress"),
        ({"forces": ["10 right 0", "5 left 1.5"], "fixed": "both"}, "forces", "no stress"),
        ({"forces": []}, "forces", "no forces"),
        ({"segments": []}, "segments", "no steps"),
        ({"forces": ["1 right 1"] * 31}, "forces", "at most 30"),
        ({"segments": ["1 1"] * 31}, "segments", "at most 30"),
        ({"points": ["2 m"]}, "points", "off the bar"),
        ({"segments": [{"length": 2, "aera": 3}]}, "segments", "aera"),
        ({"segments": ["0.7 3", "0.8 2A"], "find": "size", "allowable": 160}, "segments", "through one size"),
        ({"segments": ["1.2", "0.3"], "find": "size", "allowable": 160}, "segments", "carries no force"),
    ],
)
def test_an_impossible_bar_is_explained(changes, field, words):
    with pytest.raises(Refusal) as refusal:
        solve(EXAMPLE_1, **changes)
    assert refusal.value.field == field
    assert words in plain(refusal.value.reason, "en")


def test_millimetres_typed_as_metres_are_questioned():
    assert "Check the units" in text({"fixed": "left", "segments": ["700 3"], "forces": ["10 right 700"]})


def test_long_solutions_print_numbers_that_add_up():
    for seed in range(3):
        assert check_printed_numbers(PROBLEM.solve_raw(random_bar(Random(seed), loads=12)))


def test_any_planted_value_is_carried_through_or_refused():
    carried = 0
    for raw in invented_inputs(PROBLEM)[:3]:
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
