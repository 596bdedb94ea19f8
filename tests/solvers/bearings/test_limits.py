"""The static rating, the speed, the premises, and one bearing entered in two ways."""

from math import cos, radians
from random import Random

import pytest

from solvers.core.solution import Note
from solvers.standards.bearings import bearing_named
from tests.solvers.bearings.test_selection import DUTY, LIFE, RADIAL, SHAFT, TAPERED, THRUST, WORM, said

# 0.6 million revolutions: the life allows more than the rating C, which is above C₀.
BRIEF = {"speed": 10, "required_life": 1000, "k_load": 1}


def test_a_bearing_that_lasts_but_is_dented_fails():
    # 208 has C₀ = 17.8 kN, and 308 has 22.4.
    solution = LIFE.solve_raw({"bearing": "208", "radial": 20, **BRIEF})
    assert (solution.results["life_holds"], solution.results["holds"]) == (True, False)
    assert solution.results["utilisation"].value == pytest.approx(20 / 17.8)
    assert "308, of the same bore" in said(solution.answer)
    assert "over half the dynamic rating" in said(solution.warnings)
    assert LIFE.solve_raw({"bearing": "308", "radial": 20, **BRIEF}).results["holds"]


@pytest.mark.parametrize(
    ("inputs", "flagged"),
    [
        ({"bearing": "208", "radial": 12, "axial": 8}, True),
        ({"bearing": "7208A", "radial": 30, "axial": 20}, True),
        ({"bearing": "208", "radial": 12}, False),
        ({"bearing": "8207", "axial": 50}, False),
    ],
)
def test_the_static_loads_factors_are_called_unverified_where_they_are_used(inputs, flagged):
    solution = LIFE.solve_raw(BRIEF | inputs)
    notes = [entry.text for entry in solution.entries if isinstance(entry, Note)]
    assert "static_load" in solution.results
    assert ("factors of the static load are unverified" in said(notes)) is flagged


@pytest.mark.parametrize(
    ("problem", "inputs", "bearing"),
    [
        (RADIAL, {"kind": "ball", "tangential": 32, "radial": 24, "bore": 40}, "308"),
        (THRUST, {"axial": 60, "bore": 35, "speed": 0.5}, "8307"),
    ],
)
def test_a_selection_passes_over_a_bearing_that_would_be_dented(problem, inputs, bearing):
    solution = problem.solve_raw(BRIEF | inputs)
    assert (solution.results["bearing"], solution.results["holds"]) == (bearing, True)
    assert "too low a static rating" in said(solution.answer)


def test_where_every_series_is_dented_the_heaviest_fails_and_a_larger_journal_is_named():
    solution = RADIAL.solve_raw({**BRIEF, "kind": "ball", "tangential": 64, "radial": 48, "bore": 40})
    assert (solution.results["bearing"], solution.results["holds"]) == ("408", False)
    assert "With a journal of 45 mm" in said(solution.answer)


def test_an_allowable_load_that_the_static_rating_limits_passes_the_check():
    solution = LIFE.solve_raw({"find": "force", "bearing": "208", **BRIEF})
    assert "limited by the static rating" in said(solution.answer)
    load = solution.results["force_allowable"].stored
    assert LIFE.solve_raw({"bearing": "208", "radial": load, **BRIEF}).results["utilisation"].value == pytest.approx(1)


@pytest.mark.parametrize(
    ("problem", "inputs", "words"),
    [
        (RADIAL, {**SHAFT, "speed": 0.5}, "Below 1 rpm"),
        (RADIAL, {**SHAFT, "speed": 5}, "calculate with 10 rpm"),
        (RADIAL, {**SHAFT, "speed": 12_000}, "limiting speed"),
        (TAPERED, {**WORM, "bearing": "7309A", "speed": 6000}, "limiting speed"),
        (THRUST, {**DUTY, "find": "force", "bearing": "8207", "speed": 6000}, "limiting speed"),
    ],
)
def test_a_speed_out_of_range_is_flagged(problem, inputs, words):
    assert words in said(problem.solve_raw(inputs).warnings)


@pytest.mark.parametrize(("number", "holds"), [("309", True), ("210", False), ("208", False)])
def test_a_students_bearing_passes_only_if_it_fits_the_journal(number, holds):
    assert RADIAL.solve(RADIAL.load(SHAFT), {"bearing": bearing_named(number)}).results["holds"] is holds


@pytest.mark.parametrize("seed", range(8))
def test_a_shafts_bearing_lasts_as_a_single_one_under_the_same_load(seed):
    random = Random(seed)
    force, speed = random.uniform(1, 12), random.choice([15, 480, 1440])
    duty = {"speed": speed, "required_life": 10_000, "shocks": random.choice(["calm", "moderate", "heavy"])}
    radial, thrust = random.choice(["209", "307", "2208"]), random.choice(["8207", "8310"])
    pairs = [
        (RADIAL, radial, {"gear": "spur", "tangential": force}, {"radial": force / 2 / cos(radians(20))}),
        (THRUST, thrust, {"axial": force}, {"axial": force}),
    ]
    for problem, bearing, on_shaft, alone in pairs:
        first = problem.solve_raw({"bearing": bearing, **on_shaft, **duty}).results
        second = LIFE.solve_raw({"bearing": bearing, **alone, **duty}).results
        assert first["holds"] == second["holds"]
        for name in ("equivalent_load", "life", "utilisation"):
            assert first[name].value == pytest.approx(second[name].value)


@pytest.mark.parametrize(
    ("problem", "statement", "denied"),
    [
        (RADIAL, "Нагрузка постоянная, с умеренными толчками и вибрацией, осевая сила Fa = 0 Н. Надёжность 90 %.", []),
        (RADIAL, "Шестерня расположена консольно, привод от электродвигателя через муфту.", []),
        (RADIAL, "Вал косозубой передачи.", ["no_axial_force"]),
        (RADIAL, "Осевая сила Fa = 0,8 кН.", ["no_axial_force"]),
        (RADIAL, "Сила от клиноременной передачи 1,2 кН.", ["one_gear"]),
        (TAPERED, "Подшипники установлены враспор.", []),
        (TAPERED, "Подшипники установлены врастяжку.", ["face_to_face"]),
        (LIFE, "Нагрузка меняется по графику нагружения.", ["constant_duty"]),
        (LIFE, "Вероятность безотказной работы 0,95.", ["basic_life"]),
        (LIFE, "Find the life for a reliability of 99 %.", ["basic_life"]),
        (THRUST, "Упорный подшипник скольжения.", ["rolling"]),
    ],
)
def test_a_statement_that_asks_for_more_is_known_by_name(problem, statement, denied):
    assert [each.name for each in problem.premises if each.is_denied_in(statement)] == denied
