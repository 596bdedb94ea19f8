import math
from contextlib import suppress
from random import Random

import pytest

from media.writing.document import document
from media.writing.prose import plain
from media.writing.text import paragraphs
from solvers.core.phrase import Refusal
from solvers.core.quantities import Amount
from solvers.core.solution import Pick, Step
from solvers.reading.statement import read_statement
from solvers.standards.sizes import normal_size_below
from solvers.standards.trapezoidal import trapezoidal_threads
from solvers.subjects.jack.inputs import find_thread
from solvers.subjects.jack.problem import PROBLEM

GIVEN = {"find": "check", "force": 40, "thread": "Tr48x8", "nut_height": 80, "nut_diameter": 63, "collar_diameter": 75}


def solve(**inputs):
    results = PROBLEM.solve_raw(inputs).results
    return {name: each.value if isinstance(each, Amount) else each for name, each in results.items()}


def text(**inputs):
    lines = paragraphs(document(PROBLEM.solve_raw(inputs), "en"), "en")
    return " ".join(" ".join(lines).split())


def assert_results(results, **expected):
    for name, value in expected.items():
        assert results[name] == (value if isinstance(value, str | bool) else pytest.approx(value, rel=2e-3)), name


def test_a_design_without_a_lift_names_its_range():
    assert "from 192 mm to 480 mm" in text(force=40, thread="Tr48x8")  # 4·48 and 10·48
    assert "from 176 mm to 365 mm" in text(force=35)  # Tr44×12 would buckle at 10·44
    assert "(4…10)" not in text(force=40, lift=300)


def test_task_100_variant_08():
    results = solve(force=40, lift=300)
    # d₂ ≥ √(40 000/25.447) = 39.65. Tr44×7 has 1.8·40.5/7 = 10.41 turns; Tr44×12 has d₂ = 38; Tr48×8 has 9.9 turns.
    assert_results(results, d2_required=39.65, thread_first="Tr44x7", turns_first=10.41, thread="Tr48x8", turns=9.9)
    # tan ψ = 8/138.23 = 0.05787; tan φ′ = 0.10353; tan(ψ + φ′) = 0.16140/0.99401 = 0.16237; T = 880 000·0.16237.
    assert_results(results, efficiency=0.3564, thread_torque=142_890, self_locking=True)
    # σ = 40 000/1194.6 = 33.48; τ = 142 890/11 864 = 12.04; λ = 2·340/9.75 = 69.74; 360 − (360·69.74/2π)²/E = 280.2.
    assert_results(results, stress=39.45, slenderness=69.74, critical_stress=280.2, stability=8.367)
    # D = √(1655.2 + 2304) = 62.92; D₁ = √(1131.8 + 3969) = 71.42; the handle: (142 890 + 0.11·40 000·24)/1000.
    assert_results(results, nut_diameter_required=62.92, collar_diameter_required=71.42, handle_force=248.5)
    assert_results(results, nut_height=80, nut_diameter=63, collar_diameter=75, collar_height=20, holds=True)


# d₂ ≥ 6.269·√F, with F in kN; a thread is skipped when its d₂ is smaller or exceeds 5.556 pitches.
@pytest.mark.parametrize(
    ("force", "thread"),
    [
        (30, "Tr40x7"),
        (35, "Tr44x12"),
        (40, "Tr48x8"),
        (50, "Tr52x12"),
        (55, "Tr60x14"),
        (60, "Tr60x14"),
        (65, "Tr60x14"),
        (70, "Tr60x14"),
        (75, "Tr70x16"),
        (80, "Tr70x16"),
    ],
)
def test_every_row_of_task_100(force, thread):
    assert not PROBLEM.solve_raw({"force": force}).warnings
    assert_results(solve(force=force), thread=thread, holds=True, self_locking=True)


def test_a_slender_screw_buckles_by_euler():
    # I = π·39⁴/64 = 113 561 mm⁴; π²·2·10⁵·113 561/(2·840)² = 79 422 N.
    assert_results(solve(**GIVEN, lift=800), stability=79_422 / 40_000, holds=False)


def passes(design, thread, **sizes):
    rest = {name: value for name, value in design.items() if name != "nut_ratio"}
    results = solve(find="check", thread=thread.designation, **rest, **sizes)
    return results["holds"] and results["turns_holds"]


@pytest.mark.parametrize("seed", range(4))
def test_a_design_passes_and_every_smaller_size_fails(seed):
    random = Random(seed)
    ratio = random.uniform(1.2, 2.2)
    design = {"force": random.uniform(5, 120), "nut_ratio": ratio, "lift": random.choice([None, 300, 700])}
    results = solve(**design)
    usual = {each.diameter: each.pitch for each in trapezoidal_threads() if each.preferred_pitch}
    for thread in (each for each in trapezoidal_threads() if each.row == 1 and each.pitch >= usual[each.diameter]):
        if thread.designation == results["thread"]:
            break
        assert not passes(design, thread, nut_height=ratio * thread.pitch_diameter)
    sizes = {name: results[name] for name in ("nut_height", "nut_diameter", "collar_diameter")}
    assert passes(design, thread, **sizes)
    for name in ("nut_diameter", "collar_diameter"):
        with suppress(Refusal):
            assert not passes(design, thread, **{**sizes, name: normal_size_below(sizes[name])})


@pytest.mark.parametrize(
    ("change", "governing"),
    [
        ({"nut_height": 50}, "wear"),
        ({"yield": 200, "safety": 6}, "screw"),
        ({}, "nut"),
        ({"collar_diameter": 67}, "collar"),
        ({"collar_height": 8}, "collar_shear"),
        ({"nut_shear_allowable": 4}, "thread_shear"),
        ({"lift": 900}, "buckling"),
    ],
)
def test_the_allowable_load_uses_the_weakest_part_fully(change, governing):
    jack = {name: value for name, value in {**GIVEN, **change}.items() if name not in ("find", "force")}
    results = solve(find="force", **jack)
    assert results["force_allowable"] == results[f"force_by_{governing}"]
    assert solve(find="check", force=f"{results['force_allowable']!r} N", **jack)["utilisation"] == pytest.approx(1)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        # 40 000/(π·44·0.5·9) = 64.3 mm.
        ({**GIVEN, "nut_height": 50}, "met with H = 65 mm"),
        ({**GIVEN, "nut_diameter": 60}, "met with D = 63 mm"),
        ({**GIVEN, "collar_diameter": 67}, "met with D₁ = 75 mm"),
        ({**GIVEN, "lift": 800}, "will hold with the thread Tr60×9"),
        # π·44·0.04/cos 15° = 5.724 mm.
        ({**GIVEN, "friction": 0.04}, "a pitch of at most 5.72 mm"),
        ({"force": 40, "thread": "Tr44x7"}, "over 10 turns"),
        ({"force": 40, "thread": "Tr36x6"}, "Tr48×8 would do"),
        ({"force": 40}, "Tr44×12 is rejected (wear resistance of the thread)"),
        # Tr44×7 has 10.4 turns at any load, and at 35 kN the coarser pitch of the same diameter is enough.
        ({"force": 35, "thread": "Tr44x7"}, "Tr44×12 would do"),
        # 12/(π·38)·cos 15° = 0.0971.
        ({"force": 35}, "f may fall below 0.0971"),
        ({"force": 80}, "One worker gives about 300 N"),
        # 40 000/(π·63·20) = 10.1 mm.
        ({**GIVEN, "collar_height": 8}, "met with a = 11 mm"),
        ({**GIVEN, "nut_height": 16}, "so few turns"),
        ({**GIVEN, "force": 120}, "at any height of lift"),
        ({**GIVEN, "force": 100}, "is too high for this screw"),
        (GIVEN, "the collar in shear, since its height is not given"),
    ],
)
def test_a_failure_is_explained(inputs, words):
    assert words in text(**inputs)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"force": 400}, "Tr100×12, is too small"),
        ({"force": 215}, "No thread up to"),
        ({"force": 40, "thread": "Tr44x8"}, "Tr44×7"),
        ({**GIVEN, "nut_diameter": 48}, "wider than the thread"),
        ({**GIVEN, "collar_diameter": 60}, "wider than the nut"),
        ({**GIVEN, "collar_height": 80}, "lower than the whole nut"),
    ],
)
def test_a_refusal_says_why(inputs, words):
    with pytest.raises(Refusal) as raised:
        PROBLEM.solve_raw(inputs)
    assert words in plain(raised.value.reason, "en")


def test_a_pasted_statement_is_read():
    statement = read_statement("Рассчитать домкрат грузоподъёмностью 4 т, резьба Тр 44х7, ψH = 1,6", PROBLEM.fields)
    results = PROBLEM.solve({field.name: reading.value for field, reading in statement.found}).results
    assert results["d2_required"].value == pytest.approx(math.sqrt(4 * 9806.65 / (math.pi * 1.6 * 0.5 * 9)))
    assert results["nut_height_required"].value == pytest.approx(1.6 * 40.5)


@pytest.mark.slow
@pytest.mark.parametrize("inputs", [{"force": 40, "lift": 300}, GIVEN])
def test_a_planted_value_is_carried_through_or_refused(inputs):
    given = PROBLEM.load(inputs)
    for entry in PROBLEM.solve(given).entries:
        if isinstance(entry, Step | Pick):
            right = entry.term if isinstance(entry, Step) else entry.chosen
            for value in getattr(entry, "among", ()) or [right.value * factor for factor in (0, -1, 3)]:
                with suppress(Refusal):
                    assert PROBLEM.solve(given, {entry.unknown.name: value}).answer


def test_the_collar_is_advised_round_the_advised_nut():
    # At 100 kN: D = √(4·130 000/(40π) + 48²) = 80.3 → 85; D₁ = √(4·100 000/(45π) + 85²) = 100.3 → 105.
    inputs = GIVEN | {"force": 100}
    assert "It is met with D = 85 mm; D₁ = 105 mm." in text(**inputs)
    advised = solve(**inputs | {"nut_diameter": 85, "collar_diameter": 105})
    assert advised["nut_stress_holds"]
    assert advised["collar_stress_holds"]


def test_only_ten_turns_of_a_tall_nut_carry_the_load():
    # 9·π·44·0.5·8·10 = 49.76 kN; all 25 turns would give 124 kN.
    tall = {"thread": "Tr48x8", "nut_height": 200}
    assert_results(solve(find="force", **tall), force_allowable=49_763)
    assert_results(solve(find="check", force=100, **tall), pressure=18.09, holds=False)


@pytest.mark.parametrize("force", [20, 35, 40, 80])
def test_the_allowable_lift_uses_the_whole_margin_against_buckling(force):
    design = solve(force=force)
    at_the_top = solve(force=force, thread=design["thread"], lift=design["lift_allowable"])
    assert at_the_top["stability"] == pytest.approx(4)


def test_a_light_load_leaves_the_nut_a_wall():
    # √(4·130/(40π) + 44²) = 44.05 would round to 45, which is the diameter of the nut's own thread.
    assert_results(solve(force=0.1, thread="Tr44x12"), nut_diameter=48, holds=True)


def test_a_jack_that_runs_down_has_no_passing_allowable_load():
    assert_results(solve(find="force", thread="Tr48x8", nut_height=80, friction=0.04), holds=False)


def planted(force, **results):
    results = {name: find_thread(it) if isinstance(it, str) else it for name, it in results.items()}
    return PROBLEM.solve(PROBLEM.load({"force": force}), results)


@pytest.mark.parametrize("picks", [["thread"], ["thread_first"], ["thread_first", "thread"]])
def test_variant_08_with_the_second_row_thread(picks):
    results = planted(40, **dict.fromkeys(picks, "Tr46x8")).results
    # tan ψ = 8/(π·42) = 0.06063; tan(ψ + φ′) = 0.16416/0.99372 = 0.16520.
    assert results["efficiency"].value == pytest.approx(0.367, abs=5e-4)
    assert (results["thread"], results["holds"]) == ("Tr46x8", True)


@pytest.mark.parametrize("force", [30, 40, 55])
def test_a_planted_thread_gives_what_the_same_thread_given_does(force):
    offered = next(each for each in planted(force).entries if isinstance(each, Pick) and each.unknown.name == "thread")
    verdicts = set()
    for thread in offered.among:
        given = PROBLEM.solve_raw({"force": force, "thread": thread.designation}).results
        assert given.items() <= planted(force, thread=thread.designation).results.items()
        verdicts.add(given["holds"])
    assert verdicts == {True, False}


@pytest.mark.parametrize(
    ("choice", "failing"),
    [
        ({"thread": "Tr44x7"}, "turns_holds"),
        ({"thread": "Tr44x12"}, "pressure_holds"),
        ({"nut_height": 60}, "pressure_holds"),
        ({"nut_height": 90}, "turns_holds"),
        ({"nut_diameter": 60}, "nut_stress_holds"),
        ({"collar_diameter": 67}, "collar_stress_holds"),
        ({"collar_height": 9}, "collar_shear_holds"),
    ],
)
def test_a_planted_choice_that_will_not_do_fails_a_final_check(choice, failing):
    results = planted(40, **choice).results
    assert (results[failing], results["holds"]) == (False, False)


def test_the_trials_go_on_from_a_planted_thread_that_fails():
    # 1.8·46/8 = 10.35 turns in Tr50×8; the next first-row Tr52×8 has 10.8.
    assert planted(40, thread_first="Tr50x8").results["thread"] == "Tr52x12"


def test_a_planted_collar_inside_the_nut_is_not_passed():
    with pytest.raises(Refusal, match="no wall"):
        planted(40, collar_diameter=50)


def test_the_button_for_a_thread_speaks_of_a_thread():
    assert plain(PROBLEM.case(PROBLEM.load({"find": "size"})).fields["thread"].skip, "ru") == "Подобрать резьбу"


@pytest.mark.parametrize(
    ("statement", "denied"),
    [
        ("Домкрат на 40 кН. Резьба трапецеидальная, однозаходная, ζ = 0,5. Гайка цельная, ψH = 1,8", []),
        ("домкрат 3 т, под чашкой упорный подшипник, число заходов 1, винт круглого сечения", []),
        ("домкрат 3 т, резьба упорная", ["single_trapezoidal"]),
        ("домкрат с прямоугольной однозаходной резьбой", ["single_trapezoidal"]),
        ("резьба трапецеидальная двухзаходная", ["single_trapezoidal"]),
        ("домкрат, Tr48x12(P6)", ["single_trapezoidal"]),
        ("a jack with a square thread", ["single_trapezoidal"]),
        ("груз приложен с эксцентриситетом 20 мм", ["axial_load"]),
        ("ромбический домкрат на 1 т", ["plain_screw"]),
    ],
)
def test_a_statement_about_another_jack_denies_a_premise(statement, denied):
    assert [each.name for each in PROBLEM.premises if each.is_denied_in(statement)] == denied
