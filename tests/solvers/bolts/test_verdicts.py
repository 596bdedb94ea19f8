"""What the verdict covers beside the bolts' own stress, and what is declined."""

from random import Random

import pytest

from media.sketches.pattern import is_negative
from media.sketches.scene import Scene
from solvers.catalog import PROBLEMS
from solvers.standards.threads import thread_of
from tests.solvers.bolts.solving import answer, denied, solve, text
from tests.solvers.by_hand import results

MATERIALS = [{"bolt_class": "3.6"}, {"bolt_class": "5.8"}, {"bolt_class": "10.9"}, {"yield": 340}]
TIGHTENINGS = [
    {},
    {"tightening": "uncontrolled"},
    {"tightening": "uncontrolled", "steel": "alloy"},
    {"tightening": "controlled"},
    {"tightening": "controlled", "safety": 2.5},
    {"safety": 1.2},
    {"safety": 4.5},
]


@pytest.mark.parametrize("tightening", TIGHTENINGS, ids=str)
@pytest.mark.parametrize("material", MATERIALS, ids=str)
def test_a_variable_load_never_needs_a_smaller_bolt_nor_allows_more_than_the_same_steady_one(material, tightening):
    random = Random(f"{material} {tightening}")
    for trial in range(4):
        F, thread = random.uniform(1, 25), random.choice(["M12", "M16", "M24", "M36"])
        shared = material | tightening | ({"chi": random.uniform(0.1, 0.6)} if trial else {})
        shared |= {"k_tight": random.uniform(1.25, 4)} if trial == 2 else {}
        cycle = {"endurance": random.uniform(100, 400), "force_min": random.choice([0, 0.1, -2])}

        def both(find, steady, variable, shared=shared, cycle=cycle):
            posed = ("bolt.axial", {"loading": "loaded", **steady}), ("bolt.fatigue", cycle | variable)
            return [results(PROBLEMS[name].solve_raw({"find": find, **shared, **own})) for name, own in posed]

        steady, variable = both("force", {"thread": thread}, {"thread": thread})
        assert variable["force_max"] <= steady["force"] * (1 + 1e-9)
        preload = {"preload": 1.5 * F} if trial == 3 else {}
        steady, variable = both("thread", {"force": F, **preload}, {"force_max": F, **preload})
        assert thread_of(float(variable["thread"][1:])).d >= thread_of(float(steady["thread"][1:])).d
        preload["thread"] = thread
        steady, variable = both("check", {"force": F, **preload}, {"force_max": F, **preload})
        assert variable["utilisation"] >= steady["utilisation"] * (1 - 1e-9)


@pytest.mark.parametrize(("tightening", "thread"), [(None, "M24"), ("controlled", "M20")])
def test_the_static_check_sets_the_bolt_under_a_pulsating_load(tightening, thread):
    # 1.3·22.5 + 2.5 = 31.75 kN. Uncontrolled: 135 MPa in M20 against 112. Controlled: 211 in M16 against 200.
    inputs = {"find": "thread", "thread": None, "yield": None, "bolt_class": "5.8", "force_max": 10}
    assert solve("fatigue", **inputs, tightening=tightening)["thread"] == thread
    assert "for the static strength" in answer("fatigue", **inputs, tightening=tightening)


def test_a_preload_that_alone_overloads_the_bolt_allows_no_load():
    # 1.3·16 kN on 150 mm² is 138 MPa, against 300/4.
    assert not solve("fatigue", find="force", preload=16)["holds"]
    assert "No variable load can be allowed" in answer("fatigue", find="force", preload=16)


def test_a_load_past_the_table_by_the_static_check_alone_fails_its_verdict():
    got = solve("fatigue", find="thread", thread=None, force_max=30, safety=20)
    assert (got["holds"], got["safety_yield_holds"], got["stress_max_holds"]) == (False, True, False)


def test_a_preload_barely_above_opening_fails():
    # 6.6/0.75 = 8.8 kN opens the joint, only 1.1 of the load.
    assert "tightness of the joint is not sufficient" in answer("fatigue", force_max=8, preload=6.6, safety=2)


@pytest.mark.parametrize(
    ("problem", "inputs", "warning"),
    [
        ("fatigue", {"force_max": 2, "endurance": 400}, "below its yield strength"),
        ("torque", {"preload": 200}, "even of class 12.9"),
        ("stiffness", {"thread": "M8", "grip": 30, "preload": 60, "force": 10}, "even of class 12.9"),
        ("bracket", {"base_length": 660, "base_width": 88, "recess": 0}, "no room for the washers"),
    ],
)
def test_absurd_data_draw_a_warning(problem, inputs, warning):
    assert warning in answer(problem, **inputs)


def test_the_booklets_stand_crushes_its_concrete_and_the_advice_cures_that():
    assert "If it is concrete, it would be crushed: σ_max = 6.93 MPa > 2 MPa" in answer("bracket")
    assert "within 28.8 %" in answer("bracket")
    assert "is not crushed" in text("bracket", find="check", force=0.288 * 13.036)
    assert "would be crushed" not in answer("bracket", base_material="steel")


def test_a_given_pressure_limits_the_load():
    # For 1 kN: 4·795.5/7040 − 0.1004 + 0.1802 = 0.5318 MPa.
    assert solve("bracket", allowable_base=3)["force"] == pytest.approx(3000 / 0.5318, rel=1e-3)
    assert "limits it: the strength of the base" in answer("bracket", allowable_base=3)
    assert not solve("bracket", find="check", force=6, allowable_base=3)["holds"]
    # The face has 48 000 mm² and 1.92·10⁶ mm³: (1.5 + 1)·0.75·1 MPa at the pressed edge.
    wall = {"moment_x": 1920, "face_width": 200, "face_height": 240, "thread": "M30", "allowable_base": 1.5}
    assert solve("group", find="force", **wall)["load_factor"] == pytest.approx(1.5 / 1.875)


def test_a_lifted_base_is_pressed_hardest_before_the_load_comes():
    # 1.5·10 kN on 7040 mm², of which the pull leaves a third.
    assert solve("bracket", find="check", force=10, angle=90, allowable_base=2)["utilisation"] == pytest.approx(
        15_000 / 7040 / 2
    )


@pytest.mark.parametrize("problem", ["bolt.bracket", "bolt.group", "bolt.torque", "bolt.stiffness"])
def test_a_variable_load_is_sent_to_its_own_problem(problem):
    # A group may be sheared, which the fatigue problem does not cover.
    instead = None if problem == "bolt.group" else "bolt.fatigue"
    assert denied(problem, "Болты М16, нагрузка меняется от 0 до 10 кН") == [("steady_load", instead)]


@pytest.mark.parametrize(
    ("problem", "statement", "premise"),
    [
        ("bolt.group", "Сдвигающую силу воспринимает шпонка", "no_keys"),
        ("bolt.group", "Кронштейн без штифтов крепится болтами с зазором", None),
        ("bolt.torque", "Винт с трапецеидальной резьбой, сила 20 кН", "metric_thread"),
        ("bolt.torque", "Гайка с метрической резьбой М16, трение в резьбе 0,15", None),
        ("bolt.fatigue", "Болт нагружен переменной поперечной силой", "axial_load"),
        ("bolt.fatigue", "Осевая сила меняется от 0 до 10 кН", None),
        ("rivet.joint", "Заклёпочный шов, нагрузка знакопеременная", "steady_load"),
        ("rivet.joint", "Проверить заклёпки на отрыв головок", "in_plane"),
        ("rivet.joint", "Рассчитать прочноплотный шов котла", "not_tight"),
        ("rivet.joint", "Листы, которые соединены заклёпками, проверить на срез, смятие и разрыв", None),
    ],
)
def test_what_the_method_cannot_do_is_declined(problem, statement, premise):
    assert denied(problem, statement) == ([(premise, None)] if premise else [])


@pytest.mark.parametrize(("inputs", "negative"), [({}, False), ({"force_y": 2}, False), ({"force_y": -2}, True)])
def test_a_load_is_drawn_in_its_positive_sense_until_it_has_a_number(inputs, negative):
    group = PROBLEMS["bolt.group"]
    given = group.load({"loads": ["force_y"], **inputs})
    assert is_negative(Scene(group.with_examples(given), given.keys()), "force_y") == negative


def test_a_base_whose_material_is_given_limits_the_load():
    # The booklet's 13.04 kN press the concrete with 6.93 MPa, and all is proportional: 13.04·2/6.93 = 3.76 kN.
    assert solve("bracket", base_material="concrete")["force"] == pytest.approx(3763, rel=2e-3)
    assert "The bolts alone would allow 13.0 kN" in answer("bracket", base_material="concrete")
    assert not solve("bracket", base_material="concrete", find="check", force=10)["holds"]
    assert solve("bracket", find="check", force=10)["holds"]


@pytest.mark.outside
@pytest.mark.parametrize(("preload", "force"), [(8, 8000 / (1.25 * 0.75)), (20, (28_188 - 1.3 * 20_000) / 0.25)])
def test_a_given_preload_limits_the_allowable_force(preload, force):
    # M20 carries π·17.294²·120/4 = 28 188 N.
    inputs = {"find": "force", "loading": "loaded", "thread": "M20", "allowable": 120, "preload": preload}
    assert PROBLEMS["bolt.axial"].solve_raw(inputs).results["force"].value == pytest.approx(force, rel=1e-3)
