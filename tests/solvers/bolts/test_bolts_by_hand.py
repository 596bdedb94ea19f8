"""Expected values are worked out here, apart from the solvers."""

from math import pi, radians, sin, sqrt

import pytest

from media.writing.prose import plain
from solvers.catalog import PROBLEMS
from solvers.core.phrase import Refusal
from solvers.core.solution import Step
from solvers.reading.statement import read_statement
from tests.solvers.bolts.solving import solved
from tests.solvers.by_hand import assert_by_hand

pytestmark = pytest.mark.outside

PITCH = {6: 1, 8: 1.25, 10: 1.5, 12: 1.75, 16: 2, 20: 2.5, 24: 3, 30: 3.5, 36: 4, 42: 4.5, 48: 5, 56: 5.5}
SHANK = {6: 7, 8: 9, 10: 11, 12: 13, 16: 17, 20: 21}


def solve(name, **inputs):
    return solved(name, {key.rstrip("_"): value for key, value in inputs.items()})


def check(solution, **expected):
    assert_by_hand(solution, expected)


def said(phrases):
    return " ".join(plain(phrase, "en") for phrase in phrases)


def thread_for(force, allowed=100, depth=1.0825):
    return next(f"M{d}" for d, pitch in PITCH.items() if pi * (d - depth * pitch) ** 2 / 4 * allowed >= force)


def fitted_for(force, allowed):
    return next(f"M{d}" for d, shank in SHANK.items() if pi * shank**2 / 4 * allowed >= force)


DIAMETERS = [300, 400, 350, 260, 380, 440, 240, 420, 310, 280]
CIRCLES = [360, 485, 550, 400, 465, 550, 300, 520, 410, 350]
COUNTS = [4, 4, 4, 6, 6, 6, 8, 8, 8, 8]
LOADS = [10, 8, 15, 20, 25, 12, 18, 23, 30, 35]


def test_joints_task_1_winch_with_both_kinds_of_bolts():
    for pull, drum, circle, z in zip(LOADS, DIAMETERS, CIRCLES, COUNTS, strict=True):
        shear = 1000 * pull * drum / circle / z
        solution = solve("circle", pull=pull, drum=drum, circle=circle, bolts=z, fit="both", allowable=100)
        # 1.3·1.5/0.15 = 13, and [τ] = 0.25·300.
        check(solution, bolt_shear=shear, thread=thread_for(13 * shear), fitted_thread=fitted_for(shear, 75))


def test_joints_task_2_coupling():
    speeds, circles = [15, 11, 18, 20, 8, 10, 16, 12, 13, 17], [100, 140, 150, 200, 180, 160, 120, 220, 210, 115]
    for power, speed, circle, z in zip(LOADS, speeds, circles, [4] * 5 + [6] * 5, strict=True):
        shear = 2e6 * power / speed / circle / z
        given = {"power": power, "speed": speed, "circle": circle, "bolts": z, "allowable": 100}
        check(solve("circle", **given, fit="clearance"), thread=thread_for(13 * shear))
        check(solve("circle", **given, fit="fitted"), thread=fitted_for(shear, 75))


def test_joints_task_3_saw():
    forces, saws = (
        [500, 580, 450, 600, 650, 320, 400, 360, 300, 550],
        [400, 520, 600, 460, 500, 620, 380, 580, 550, 440],
    )
    for force, saw, washers in zip(forces, saws, CIRCLES, strict=True):
        preload = 1.5 * force * saw / (2 * 0.15 * washers)
        solution = solve("saw", force=force, diameter=saw, washer_diameter=washers, allowable=100)
        check(solution, preload=preload, thread=thread_for(1.3 * preload))
        assert "Table 2.3" in said(solution.warnings)


def test_joints_task_4_gear():
    for torque, circle, z in zip([450, 800, 350, 200, 550, 600, 680, 850, 700, 500], DIAMETERS, COUNTS, strict=True):
        solution = solve("circle", scheme="gear", torque=torque, circle=circle, bolts=z, fit="clearance", allowable=100)
        check(solution, thread=thread_for(13 * 2000 * torque / circle / z))


def test_joints_task_5_autoclave():
    for pressure, diameter, z in zip([1.5, 2, 3, 1.8, 1.2, 2.2, 1.6, 2.5, 2.7, 1.9], DIAMETERS, COUNTS, strict=True):
        force = (1.3 * 1.5 * 0.75 + 0.25) * pressure * pi * diameter**2 / 4 / z
        solution = solve("cover", pressure=pressure, diameter=diameter, bolts=z, allowable=100)
        check(solution, design_force=force, thread=thread_for(force))


def test_mechanics_task_97_timber():
    forces, angles = [10, 12, 14, 16, 18, 20, 2, 17, 15, 11], [45, 50, 55, 60, 65, 70, 75, 45, 50, 60]
    for force, angle, z in zip(forces, angles, [1, 1, 2, 2, 3, 3, 3, 2, 2, 2], strict=True):
        load = 2000 * force * sin(radians(angle)) / z
        thread = thread_for(load, 0.6 * 180, depth=0.94)
        washer = sqrt(4 * load / 6 / pi + (int(thread[1:]) + 1) ** 2)
        solution = solve("timber", force=force, angle=angle, bolts=z, bolt_class="3.6")
        check(solution, design_force=load, thread=thread, washer_required=washer, holds=True)


def test_mechanics_task_98_reducer_by_both_methods():
    for reaction in [2, 2.3, 2.6, 3, 4, 4.5, 5, 3.5, 3.8, 4.8]:
        for method, factor in (("full", 1.3 * 2.5 * 0.8 + 0.2), ("short", 3.9)):
            force = factor * 500 * reaction
            solution = solve("cover", reaction=reaction, bolt_class="5.6", tightening="uncontrolled", method=method)
            check(solution, design_force=force, thread=thread_for(force, 300 / 4.5, depth=0.94))


def test_task_98_accepts_the_short_method_in_the_full_one():
    solution = solve("cover", reaction=4, bolt_class="5.6")
    step = next(each for each in solution.entries if isinstance(each, Step) and each.term.name == "design_force")
    assert [step.value_of(other) for other in step.alternatives] == pytest.approx([7800])


def test_mechanics_task_99_fitted_bolts():
    torques = [1400, 1600, 1800, 1950, 2110, 2300, 2500, 2700, 2900, 3600]
    for torque, circle in zip(torques, [150, 170, 180, 190, 200, 220, 230, 240, 250, 250], strict=True):
        shear = 2000 * torque / circle / 6
        solution = solve("circle", torque=torque, circle=circle, bolts=6, fit="fitted", bolt_class="4.6")
        check(solution, shank_required=sqrt(4 * shear / pi / 60), thread=fitted_for(shear, 60))


def test_uncontrolled_tightening_gives_each_thread_its_own_safety_factor():
    # 1.3·21 = 27.3 kN. M22: 93.4 > 300/3.357 = 89.4 MPa. M24: 80.7 ≤ 300/3.143 = 95.5 MPa.
    # The factor of M16 alone would need 21.5 mm, that is, M30.
    solution = solve("axial", loading="tightened", preload=21, bolt_class="5.6", tightening="uncontrolled")
    check(solution, diameter_first=21.53, thread="M24", safety=3.143, allowable=95.45, stress=80.71)
    assert "second row" not in said(solution.answer)


def test_a_smaller_thread_of_the_second_row_is_mentioned():
    # √(4·20 000/(π·144)) = 13.3 mm needs M16; 15 kN needs 11.5 mm, which M14 has.
    assert "M14" not in said(solve("axial", loading="untightened", force=20, bolt_class="4.6").answer)
    solution = solve("axial", loading="untightened", force=15, bolt_class="4.6")
    check(solution, allowable=144, d1_required=11.52, thread="M16", nut_class=4)
    assert "M14" in said(solution.answer)


def test_a_force_off_the_axis_bends_the_bolt():
    # With e = d₁ the stress is (1.3 + 8) times F/A; A = 150.33 mm² for M16.
    solution = solve("axial", find="check", preload=2, offset=13.835, thread="M16", allowable=100)
    check(solution, stress=9.3 * 2000 / 150.33, holds=False)
    assert "M20" in said(solution.answer)


def test_a_given_preload_takes_only_its_share_of_the_external_force():
    given = {"find": "check", "loading": "loaded", "force": 8, "thread": "M16", "allowable": 100}
    check(solve("axial", **given, preload=9), design_force=1.3 * 9000 + 0.25 * 8000)
    with pytest.raises(Refusal) as refused:
        solve("axial", **given, preload=5.9)
    assert refused.value.field == "preload"


@pytest.mark.parametrize(
    ("preload", "required", "bolt_class", "nut"),
    # σ = 1.3·F/150.33; s = 4 for carbon steel and 5 for alloy steel, which is needed above 480 MPa.
    [(9, 311.3, "4.8", 4), (13, 449.7, "6.8", 6), (15, 648.6, "9.8", 9)],
)
def test_the_class_is_the_weakest_that_serves(preload, required, bolt_class, nut):
    solution = solve("axial", find="class", loading="tightened", preload=preload, thread="M16")
    check(solution, yield_required=required, bolt_class=bolt_class, nut_class=nut)


def test_lengths_of_a_bolt_a_screw_and_a_stud():
    given = {"find": "length", "thread": "M20", "grip": 42}
    # The washer is 3 mm, the nut 16 mm and the free end 6 mm.
    check(solve("axial", **given, fastener="bolt"), length_required=67, length=70)
    check(solve("axial", **given, fastener="screw", body="light"), engagement=40, length_required=85, length=90)
    check(solve("axial", **given, fastener="stud", body="iron"), engagement=25, length=70)


def test_a_thin_part_makes_bearing_govern():
    given = {"torque": 2400, "circle": 200, "bolts": 4, "fit": "fitted", "yield_": 300, "thickness": 2}
    # 6 kN a bolt: shear needs √(4·6000/(π·75)) = 10.1 mm, bearing 6000/(2·240) = 12.5 mm.
    check(solve("circle", **given), shank_required=10.09, shank_for_bearing=12.5, thread="M12", bearing_stress=230.8)
    check(solve("circle", **given, find="check", shank=11), shear_stress_holds=True, bearing_stress_holds=False)


def test_a_failed_check_says_what_would_pass():
    # 1.7125·15 928 N on M20 is 116.1 MPa against 300/3: 6·1.161 bolts, or 348 MPa.
    given = {"pressure": 1.8, "diameter": 260, "bolts": 6, "bolt_class": "5.6", "safety": 3}
    answer = said(solve("cover", **given, find="check", thread="M20").answer)
    assert all(advice in answer for advice in ("thread M24", "class 5.8", "bolts to 7"))


def test_nuts_with_no_room_are_warned_about():
    solution = solve("circle", power=35, speed=17, circle=115, bolts=6, fit="clearance", allowable=100)
    assert "no room" in said(solution.warnings)


@pytest.mark.parametrize(
    ("name", "inputs", "words"),
    [
        ("axial", {"loading": "untightened", "force": 900, "allowable": 100}, "M64"),
        ("axial", {"find": "class", "loading": "untightened", "force": 90, "thread": "M8"}, "12.9"),
        ("axial", {"find": "length", "fastener": "bolt", "thread": "M20", "grip": 280}, "300 mm"),
        ("circle", {"torque": 9e4, "circle": 200, "bolts": 4, "fit": "fitted", "allowable_shear": 60}, "M48"),
        ("saw", {"force": 500, "diameter": 300, "washer_diameter": 360, "allowable": 100}, "smaller than the saw"),
    ],
)
def test_what_cannot_be_done_is_refused_with_the_reason(name, inputs, words):
    with pytest.raises(Refusal) as refused:
        solve(name, **inputs)
    assert words in plain(refused.value.reason, "en")


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        (
            "circle",
            "Полумуфты стянуты болтами без зазора, z = 6, класс прочности 4.6. T = 1400 Н·м, D0 = 150 мм.",
            {"scheme": "coupling", "fit": "fitted", "bolts": "6", "bolt_class": "4.6", "circle": "150 mm"},
        ),
        (
            "cover",
            "Крышка редуктора, Rr = 4 кН, χ = 0,2. Класс прочности 5.6, затяжка неконтролируемая. Проверить М12.",
            {"scheme": "bearing", "reaction": "4 kN", "tightening": "uncontrolled", "find": "check", "thread": "M12"},
        ),
    ],
)
def test_a_pasted_statement_is_read(name, text, expected):
    statement = read_statement(text, PROBLEMS[f"bolt.{name}"].fields)
    found = {field.name: field.dump(reading.value) for field, reading in statement.found}
    assert not statement.complaints
    assert expected.items() <= found.items()


def test_ties_may_hang_at_a_right_angle():
    check(solve("timber", force=10, angle=90, bolts=2, bolt_class="3.6"), design_force=10_000)


def test_a_fixed_safety_factor_of_carbon_steel_does_not_recommend_an_alloy_class():
    # M12 has 2.8·4000/(π·10.355²/4) = 133 MPa. Class 8.8 would allow 640/4.5 = 142, but its own s is 5.6: 114 MPa.
    cover = {"find": "check", "reaction": 8, "thread": "M12"}
    check(solve("cover", **cover, bolt_class="8.8"), allowable=640 / 5.6, holds=False)
    assert "class 8.8 would do" not in said(solve("cover", **cover, bolt_class="5.6").answer)


def test_a_larger_bolt_in_timber_comes_with_the_washer_for_its_hole():
    # 30 kN needs 5000 mm² of wood: D = 80.8 mm round a hole of 13 mm, and 83.6 mm round one of 25.
    timber = {"find": "check", "force": 30, "angle": 90, "bolts": 2, "thread": "M12", "bolt_class": "3.6"}
    assert "M24 needs a wider hole, and so a washer of 85" in said(solve("timber", **timber, washer=81).answer)
    assert "wider hole" not in said(solve("timber", **timber, washer=85).answer)


def test_a_check_of_fitted_bolts_warns_that_they_have_no_room():
    # Eight bolts on a circle of 40 mm are 40·sin 22.5° = 15 mm apart.
    checked = solve("circle", find="check", fit="fitted", torque=500, circle=40, bolts=8, thread="M16", allowable=100)
    assert "no room" in said(checked.warnings)
