"""Selection, the student's own figures, the allowable load and the refusals."""

from contextlib import suppress
from random import Random

import pytest

from media.writing.prose import plain
from solvers.catalog import PROBLEMS
from solvers.core.phrase import Refusal
from solvers.core.solution import Pick, Step
from solvers.reading.statement import read_statement
from solvers.standards.bearings import bearing_named, bearings
from solvers.subjects.bearings import TOPIC
from tests.cases import invented_inputs

LIFE, RADIAL, TAPERED, THRUST = (PROBLEMS[f"bearing.{name}"] for name in ("life", "radial", "tapered", "thrust"))
DUTY = {"speed": 950, "required_life": 12_000, "shocks": "moderate"}
SHAFT = {"kind": "ball", "gear": "spur", "tangential": 2, "bore": 45, **DUTY}
WORM = {"tangential": 0.8, "radial": 1.25, "axial": 3.5, "pitch_diameter": 64, "distance": 150, **DUTY, "speed": 1440}
SERIES = {
    "ball": ["light", "medium", "heavy"],
    "roller": ["light", "medium", "heavy"],
    "tapered": ["light", "medium", "medium_wide"],
    "thrust": ["light", "medium"],
}


def drawn(problem, find, count=16):
    return [inputs for seed in range(count) if (inputs := problem.invent(Random(seed)))["find"] == find]


def checked(problem, inputs, bearing):
    rest = {name: value for name, value in inputs.items() if name not in ("find", "bore", "kind")}
    return problem.solve_raw({**rest, "find": "check", "bearing": bearing.designation}).results["holds"]


def said(phrases):
    return " ".join(plain(phrase, "en") for phrase in phrases).replace("\N{NO-BREAK SPACE}", " ")


def refusal(problem, inputs):
    with pytest.raises(Refusal) as raised:
        problem.solve_raw(inputs)
    return said([raised.value.reason])


@pytest.mark.parametrize("problem", [RADIAL, TAPERED, THRUST], ids=lambda problem: problem.id)
def test_the_selected_bearing_passes_its_check_and_the_lighter_ones_fail(problem):
    rejected = 0
    for inputs in drawn(problem, "bearing"):
        chosen = bearing_named(problem.solve_raw(inputs).results["bearing"])
        assert checked(problem, inputs, chosen)
        lighter = SERIES[chosen.kind][: SERIES[chosen.kind].index(chosen.series)]
        for each in bearings():
            if (each.kind, each.bore, each.uprated) == (
                chosen.kind,
                chosen.bore,
                chosen.uprated,
            ) and each.series in lighter:
                assert not checked(problem, inputs, each)
                rejected += 1
    assert rejected


@pytest.mark.parametrize(("problem", "load"), [(LIFE, "radial"), (RADIAL, "tangential"), (THRUST, "axial")])
def test_the_allowable_load_uses_the_whole_life(problem, load):
    cases = drawn(problem, "force")
    assert cases
    for inputs in cases:
        force = problem.solve_raw(inputs).results["force_allowable"].value
        loaded = {**inputs, "find": "life" if problem is LIFE else "check", load: f"{force!r} N"}
        assert problem.solve_raw(loaded).results["utilisation"].value == pytest.approx(1)


def test_the_required_rating_gives_just_the_required_life():
    given = {"kind": "roller", "radial": 3, "axial": 2, "x": 0.4, "y": 1.6, **DUTY}
    rating = LIFE.solve_raw({"find": "rating", **given}).results["rating_required"].value
    assert LIFE.solve_raw({"rating": f"{rating!r} N", **given}).results["life"].value == pytest.approx(12_000)


def test_a_books_own_figures_replace_the_tables():
    # e = 0.28: a₀ = 13.625 + 145·0.28/6 = 20.39; R_v = 192.9 and 1057.1; R_r = 444.1 and 1130.2; R_s1 = 103.2;
    # R_E = (452.1 + 2.16·3603.2)·1.4 = 11 529; (83 000/11 529)^(10/3)·11.574 = 8339 h.
    own = {"series": "medium", "rating": 83, "e": 0.28, "y": 2.16, "required_life": 8000}
    solution = TAPERED.solve_raw({**WORM, "bore": 45, **own})
    assert solution.results["life"].value == pytest.approx(8339, rel=1e-3)
    assert not solution.warnings


def test_own_figures_serve_the_first_trial_only_and_say_so():
    solution = RADIAL.solve_raw({**SHAFT, "rating": 10})
    assert solution.results["bearing"] == "309"
    assert solution.results["life"].value == pytest.approx((52_700 / 1489.85) ** 3 * 1e6 / 57_000, rel=1e-4)
    assert "used for 209 only" in said(solution.warnings)


def test_advice_does_not_assume_that_ratings_grow_with_the_bore():
    # 1 million revolutions, so the load is the rating needed. 8311 and 8312 both have 102 kN, and 8313 has 106.
    duty = {"speed": 50 / 3, "required_life": 1000, "k_load": 1}
    assert "65 mm the bearing 8313" in refusal(THRUST, {**duty, "bore": 55, "axial": 104})
    # 8208 has 46.5 kN and the larger 8209 only 39.
    assert [THRUST.solve_raw({**duty, "bore": bore, "axial": 45}).results["bearing"] for bore in (40, 45)] == [
        "8208",
        "8309",
    ]


def test_a_failed_check_names_a_bearing_that_would_do():
    assert "7309A, of the same bore" in said(TAPERED.solve_raw({**WORM, "bearing": "7209А"}).answer)


def test_recalled_figures_are_flagged():
    assert "unverified" in said(TAPERED.solve_raw({**WORM, "bearing": "7309"}).warnings)


@pytest.mark.parametrize(
    ("problem", "inputs", "words"),
    [
        (RADIAL, {**SHAFT, "bore": 42}, "nearest bores: 40 mm; 45 mm"),
        (RADIAL, {**SHAFT, "tangential": 13}, "409 — 8"),
        (RADIAL, {**SHAFT, "tangential": 400}, "No larger bearing"),
        (TAPERED, {**WORM, "bore": 45, "distance": 15}, "no room"),
        (TAPERED, {**WORM, "bearing": "208"}, "7208"),
        (TAPERED, {**WORM, "bearing": "7213"}, "7213A"),
        (LIFE, {**DUTY, "bearing": "2208", "radial": 2, "axial": 1}, "takes no axial load"),
        (LIFE, {**DUTY, "bearing": "208", "radial": 2, "axial": 12}, "past the end of the table"),
    ],
)
def test_a_refusal_says_what_to_change(problem, inputs, words):
    assert words in refusal(problem, inputs)


def test_a_pasted_statement_is_read():
    text = (
        "Подобрать упорный шарикоподшипник для пяты вала крана. Нагрузка с сильными ударами. "
        "n = 17 об/мин, d = 35 мм, Fa = 5 кН, требуемая долговечность 10000 ч."
    )
    statement = read_statement(text, THRUST.fields)
    assert not statement.complaints
    assert THRUST.solve({field.name: reading.value for field, reading in statement.found}).results["bearing"] == "8207"


@pytest.mark.slow
@pytest.mark.parametrize("problem", TOPIC.problems, ids=lambda problem: problem.id)
def test_a_planted_value_is_carried_through_or_refused(problem):
    for inputs in invented_inputs(problem)[:3]:
        given = problem.load(inputs)
        for entry in problem.solve(given).entries:
            if isinstance(entry, Step | Pick):
                wrong = entry.among if isinstance(entry, Pick) else [entry.term.value * factor for factor in (0, -1, 3)]
                for value in wrong:
                    with suppress(Refusal):
                        assert problem.solve(given, {entry.unknown.name: value}).answer
