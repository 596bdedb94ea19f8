"""Unless a test says otherwise: steel St3 in drilled holes, so 140, 320, 160 and 100 MPa."""

import re
from random import Random

import pytest

from media.writing.document import scope
from media.writing.prose import plain
from solvers.catalog import PROBLEMS
from solvers.core.phrase import Refusal
from solvers.reading.statement import read_statement
from solvers.standards.rivets import rivets

JOINT = PROBLEMS["rivet.joint"]
LAP = {"rivets": 4, "per_row": 2, "diameter": 17, "thickness": 8, "width": 120, "edge": 35}
BRACKET = {"pattern": "rectangle", "columns": 2, "rows": 2, "pitch_x": 120, "pitch_y": 160, "at": "300 0"}


def solve(**inputs):
    """The results in newtons, millimetres and megapascals."""
    return {name: getattr(result, "value", result) for name, result in JOINT.solve_raw(inputs).results.items()}


def answer(**inputs):
    solution = JOINT.solve_raw(inputs)
    return " ".join(plain([*solution.answer, *solution.warnings, *scope(solution)], "en").split())


@pytest.mark.parametrize("joint", [{"joint": "two_covers"}, {"planes": 2}])
def test_butt_joint_with_thin_covers(joint):
    results = solve(
        force=240, rivets=5, per_row=3, diameter=20, thickness=14, thickness_2=6, width=200, edge=40, **joint
    )
    # Ten sections of 314.16 mm²; the covers, 12 mm together, are weaker than the plate.
    assert results["shear_stress"] == pytest.approx(240_000 / 3141.6, rel=1e-5)
    assert results["bearing_stress"] == pytest.approx(240_000 / 1200)
    assert results["plate_stress"] == pytest.approx(240_000 / (140 * 12))
    assert results["edge_stress"] == pytest.approx(48_000 / (2 * 30 * 12))
    assert results["efficiency"] == pytest.approx(0.7)


def test_allowable_force_is_the_least_of_four():
    results = solve(find="force", **LAP)
    limits = [results[f"force_by_{failure}"] for failure in ("shear", "bearing", "plate", "edge")]
    assert limits == pytest.approx([4 * 226.98 * 140, 4 * 136 * 320, 86 * 8 * 160, 4 * 2 * 26.5 * 8 * 100], rel=1e-5)
    assert results["force"] == pytest.approx(110_080)


def test_count_and_layout():
    results = solve(find="rivets", force=150, diameter=17, thickness=4, per_row=3, material="punched")
    # One rivet carries 22.7 kN in shear and 17·4·280 = 19.04 kN in bearing.
    assert (results["rivets_required"], results["rivets"]) == pytest.approx((150 / 19.04, 8))
    # A third of the force needs 50 000/(4·160) = 78.1 mm between the holes; the edge needs 23.4 + 8.5 mm.
    assert (results["pitch"], results["width"], results["edge"]) == (96, 288, 32)


def test_the_lessons_formula_alone():
    results = solve(find="diameter", force=85, rivets=4)
    # Each rivet needs 21 250/140 = 151.8 mm², a circle of 13.90 mm; the hole of a 12 mm rivet is 13 mm.
    assert results["diameter_required"] == pytest.approx(13.902, rel=1e-4)
    assert (results["rivet"], results["rivet_diameter"], results["diameter"]) == ("16", 16, 17)
    assert "bearing and the plates, whose thickness is not given" in answer(find="diameter", force=85, rivets=4)


def test_bracket():
    # T = 6000 N·m gives 15 kN on each rivet at ρ = 100; on the near side (12; 9) kN adds to the direct 5 kN.
    force = 1000 * (12**2 + 14**2) ** 0.5
    results = solve(force_y=-20, diameter=13, thickness=6, **BRACKET)
    assert results["rivet_force"] == pytest.approx(force)
    assert (results["shear_stress"], results["bearing_stress"]) == pytest.approx((force / 132.73, force / 78), rel=1e-4)


def test_goals_agree_with_the_check():
    holes, seen = [rivet.hole for rivet in rivets() if rivet.preferred], set()
    for seed in range(80):
        inputs = JOINT.invent(Random(seed))
        find, results = inputs["find"], solve(**inputs)
        seen.add((find, inputs["loading"]))
        layout = {name: results[name] for name in ("width", "edge") if name in results}

        def check(inputs=inputs, layout=layout, **changes):
            return solve(**{**inputs, **layout, "find": "check", **changes})

        if find == "force":
            assert check(force=f"{results['force']} N")["utilisation"] == pytest.approx(1)
        elif find != "check":
            size = results[find]
            assert check(**{find: size})["holds"]
            smaller = size - 1 if find == "rivets" else holes[holes.index(size) - 1]
            if find == "diameter" or smaller >= inputs["per_row"]:
                previous = check(**{find: smaller})
                assert not (previous["shear_stress_holds"] and previous["bearing_stress_holds"])
    assert seen >= {("force", "central"), ("rivets", "central"), ("diameter", "central"), ("diameter", "offset")}


def test_the_allowable_load_of_a_group_uses_the_worst_rivet_fully():
    group = {"diameter": 17, "thickness": 5, "joint": "two_covers", **BRACKET}
    results = solve(find="force", force_y=-3, force_x=1, moment=200, **group)
    units = {"force_y": "N", "force_x": "N", "moment": "N*mm"}
    loads = {name: f"{results[f'allowable_{name}']} {unit}" for name, unit in units.items()}
    assert solve(**loads, **group)["utilisation"] == pytest.approx(1)


def test_a_failed_check_gives_a_remedy_for_each_failure():
    # 150 kN needs 4.72 rivets, 117.2 + 34 mm of width and, with four rivets, 23.4 + 8.5 mm to the edge.
    text = answer(force=150, **{**LAP, "edge": 26})
    assert "their number is 5" in text
    assert "152 mm wide" in text
    assert "rivets 32 mm from it" in text
    assert solve(force=150, **{**LAP, "rivets": 5, "width": 152, "edge": 32})["holds"]


def test_sizes_that_break_the_rules_of_layout_are_kept_with_a_warning():
    text = answer(force=40, **{**LAP, "width": 80, "edge": 20})
    assert "pitch of 51.0 mm" in text
    assert "asks for 25.5 mm" in text


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({**LAP, "force": 50, "width": 34}, "whole width"),
        ({**LAP, "force": 50, "edge": 8}, "breaks through"),
        ({**LAP, "force": 50, "per_row": 5}, "more rivets than"),
        ({**LAP, "force": 50, "joint": "lap", "planes": 2}, "follows from the joint"),
        ({"find": "diameter", "force": 200, "rivets": 4, "per_row": 4, "thickness": 10, "width": 90}, "whole width"),
        ({"find": "diameter", "force": 900, "rivets": 2}, "Take more rivets"),
        ({"find": "rivets", "force": 900, "diameter": 4}, "More than 100"),
        ({"holes": ["0 0", "10 0"], "force_y": 1, "diameter": 13}, "run into each other"),
        ({**BRACKET, "loads": ["force_y"], "force_y": 0, "diameter": 13}, "no load"),
    ],
)
def test_refusals(inputs, reason):
    with pytest.raises(Refusal) as refusal:
        JOINT.solve_raw(inputs)
    assert reason in plain(refusal.value.reason, "en")


@pytest.mark.parametrize("allowables", ["на срез 100 МПа, на смятие 240 МПа", "среза 100 МПа, при смятии 240 МПа"])
def test_a_pasted_statement_is_read(allowables):
    statement = read_statement(f"F=85кН z=4 d=13 δ=8, допускаемое напряжение {allowables}", JOINT.fields)
    found = {field.name: reading.value.value for field, reading in statement.found}
    sizes = {"force": 85_000, "rivets": 4, "diameter": 13, "thickness": 8}
    assert found == {**sizes, "allowable_shear": 100, "allowable_bearing": 240}


@pytest.mark.parametrize("seed", range(10))
def test_a_group_agrees_with_the_same_group_of_fitted_bolts(seed):
    random = Random(seed)
    holes = random.sample([[x, y] for x in range(-200, 201, 80) for y in range(-100, 301, 80)], random.randint(2, 9))
    d, planes = random.choice([13, 17, 21]), random.choice([1, 2])
    shared = {"force_x": random.uniform(-9, 9), "force_y": random.uniform(-20, 20), "moment": random.uniform(-900, 900)}
    shared |= {"at": [random.randint(-400, 400), random.randint(-400, 400)], "planes": planes}
    shared |= {"thickness": random.uniform(2, 12), "allowable_shear": 120, "allowable_bearing": 260}
    same = {
        "check": {"rivet_force": "bolt_shear"} | {name: name for name in ("shear_stress", "bearing_stress", "holds")},
        "force": {"load_factor": "load_factor", "allowable_moment": "moment_allowed"},
    }
    for find, names in same.items():
        riveted = solve(find=find, holes=holes, diameter=d, **shared)
        bolted = PROBLEMS["bolt.group"].solve_raw({"find": find, "fit": "fitted", "bolts": holes, "shank": d, **shared})
        for ours, theirs in names.items():
            assert riveted[ours] == pytest.approx(getattr(bolted.results[theirs], "value", bolted.results[theirs]))


def test_a_check_gives_no_verdict_on_a_plate_that_it_sized_itself():
    text = answer(force=100, **{**LAP, "width": None, "edge": None})
    assert "plate between the holes" not in text
    assert "the plate's sizes that are not given" in text


@pytest.mark.parametrize(
    ("joint", "sheet", "other", "part"),
    [
        ("two_covers", 10, 4, "covers"),
        ("two_covers", 8, 5, "plate"),
        ("two_covers", 8, 4, "plate"),
        ("one_cover", 10, 8, "cover"),
        ("lap", 10, 8, "other plate"),
        ("lap", 8, 10, "plate"),
    ],
)
def test_the_verdicts_name_the_thinner_part(joint, sheet, other, part):
    # The thinner side is 8 mm: 240 kN over 3·17·8, over (220 − 51)·8 and over 3·2·(35 − 8.5)·8 mm².
    sizes = {"rivets": 3, "per_row": 3, "diameter": 17, "width": 220, "edge": 35}
    text = answer(force=240, joint=joint, thickness=sheet, thickness_2=other, **sizes)
    for subject, stress in (("{} in bearing", 588), ("{} between the holes", 178), ("edge of the {}", 189)):
        assert re.search(rf"strength of the {subject.format(part)} is not sufficient: \S+ = {stress} MPa", text)
    assert f"no tearing of the {part} if the seam is 239 mm wide" in text


@pytest.mark.parametrize(
    ("changes", "force", "failure"),
    [
        ({"edge": 26, "thickness": 6, "width": 200}, 4 * 2 * 17.5 * 6 * 100, "срез кромки листа"),
        ({"joint": "two_covers", "thickness_2": 3}, 86 * 6 * 160, "разрыв накладок"),
        ({"thickness": 12}, 4 * 226.98 * 140, "срез заклёпок"),
    ],
)
def test_the_allowable_force_is_said_to_be_limited_by_a_failure(changes, force, failure):
    solution = JOINT.solve_raw({"find": "force", **LAP, **changes})
    assert solution.results["force"].value == pytest.approx(force, rel=1e-5)
    assert f"Её ограничивает {failure}." in plain(solution.answer, "ru")


def test_a_design_checks_the_edge_distance_that_is_given():
    # Four rivets: τ = 200 000/(2·(25 − 8.5)·10·4) = 151.5 MPa against 100.
    seam = {"joint": "two_covers", "material": "drilled", "force": 200, "diameter": 17, "thickness": 10, "per_row": 2}
    results = PROBLEMS["rivet.joint"].solve_raw({**seam, "find": "rivets", "width": 200, "edge": 25}).results
    assert results["edge_stress"].value == pytest.approx(151.5, abs=0.1)
    assert not results["holds"]
