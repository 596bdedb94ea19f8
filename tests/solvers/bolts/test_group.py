import math
from random import Random

import pytest

from tests.solvers.bolts.solving import answer, by_coordinates, solution, solve
from tests.solvers.by_hand import results

FACE = {"face_width": 200, "face_height": 240}


def random_holes(random):
    grid = [(x, y) for x in range(-200, 201, 25) for y in range(-150, 251, 25)]
    return random.sample(grid, random.randint(3, 14))


def test_the_slides_two_bolts():
    # Along y: 2000·200/100 + 2000/2; along x: 1000/2.
    got = results(by_coordinates([(-50, 0), (50, 0)], force_x=1, force_y=-2, at="200 0", allowable=235))
    assert got["bolt_shear"] == pytest.approx(math.hypot(5000, 500))
    assert got["preload"] == pytest.approx(10 * got["bolt_shear"])
    assert got["thread"] == "M24"


@pytest.mark.parametrize("seed", range(25))
def test_every_bolts_force_agrees_with_ezbolt(seed):
    from ezbolt import BoltGroup

    random = Random(seed)
    holes = random_holes(random)
    Fx, Fy, couple = random.randint(-900, 900), random.randint(100, 900), random.randint(-200, 200)
    at = random.randint(-400, 400), random.randint(-400, 400)
    loads = {"force_x": f"{Fx} N", "force_y": f"{Fy} N", "moment": couple, "at": list(at)}
    solved = by_coordinates(holes, **loads)

    peer = BoltGroup()
    for hole in holes:
        peer.add_bolt_single(*hole)
    peer.Vx, peer.Vy, peer.bolt_capacity = Fx, Fy, 1
    peer.torsion = 1000 * couple + Fy * (at[0] - peer.x_cg) - Fx * (at[1] - peer.y_cg)
    peer.solve_elastic()
    # ezbolt gives the reactions.
    expected = [(-bolt.vx_total, -bolt.vy_total) for bolt in peer.bolts]
    assert list(solved.figure.shear.resultants) == [pytest.approx(force, abs=1e-6) for force in expected]
    assert results(solved)["bolt_shear"] == pytest.approx(max(math.hypot(*force) for force in expected))


@pytest.mark.parametrize(
    ("template", "holes"),
    [
        ({"pattern": "row", "count": 3, "pitch_x": 50}, [(-50, 0), (0, 0), (50, 0)]),
        ({"pattern": "column", "count": 2, "pitch_y": 80}, [(0, 40), (0, -40)]),
        ({"columns": 2, "rows": 2, "pitch_x": 120, "pitch_y": 160}, [(-60, 80), (60, 80), (-60, -80), (60, -80)]),
        ({"circle": 200, "count": 4, "first_angle": 90}, [(0, 100), (-100, 0), (0, -100), (100, 0)]),
    ],
)
def test_a_template_is_its_coordinates(template, holes):
    loads = {"force_y": -2, "force_x": 1, "at": "150 40"}
    cleared = dict.fromkeys(("columns", "rows", "pitch_x", "pitch_y"))
    templated, listed = solution("group", **cleared | template, **loads), by_coordinates(holes, **loads)
    assert templated.figure.shear.resultants == listed.figure.shear.resultants


def test_all_six_loads():
    got = solve("group", force_x=3, force_y=-4, moment=-400, force_z=8, moment_x=640, moment_y=-240, **FACE)
    # The couple gives 1000 N square to the radius; at (60, 80) that is (800, −600), and the force adds (750, −1000).
    shear = math.hypot(1550, 1600)
    slip = (1.5 * shear + 0.15 * 0.75 * 2000) / 0.15
    external = 2000 + 640e3 * 80 / (4 * 80**2) + 240e3 * 60 / (4 * 60**2)
    assert got["bolt_shear"] == pytest.approx(shear)
    assert got["bolt_load"] == pytest.approx(external)
    assert got["preload_open"] == pytest.approx(1.5 * 0.75 * (8000 + 640e3 * 6 / 240 + 240e3 * 6 / 200) / 4)
    assert got["preload"] == got["preload_slip"] == pytest.approx(slip)
    assert got["design_force"] == pytest.approx(1.3 * slip + 0.25 * external)
    assert got["wrench_force"] == pytest.approx(slip / 70)


def test_a_weight_on_a_wall_bracket_pulls_the_top_bolts():
    solved = solution("group", force_y=-4, overhang=400, **FACE)
    assert results(solved)["bolt_load"] == pytest.approx(4000 * 400 / (2 * 160))
    assert solved.figure.pulled in (0, 1)


def test_on_a_ring_the_moments_add_as_vectors():
    got = solve("group", moment_x=300, moment_y=400, face_outer=240, face_inner=120)
    area_over_modulus = 8 * 240 / (240**2 + 120**2)
    assert got["preload"] == pytest.approx(1.5 * 0.75 * 500e3 * area_over_modulus / 4)


def test_a_pressing_force_lowers_the_preload_and_adds_nothing_to_the_bolt():
    got = solve("group", force_y=-4, force_z=-8)
    assert got["preload"] == pytest.approx(1.5 * 1000 / 0.15 - 0.75 * 2000)
    assert got["design_force"] == pytest.approx(1.3 * got["preload"])


def test_three_bolts_with_no_symmetry_are_in_equilibrium():
    # Three bolts are statically determinate. Only the one at the top has an arm about the line through the other two.
    solved = by_coordinates([(0, 0), (90, 0), (0, 120)], moment_x=600, joint_area=20_000, modulus_x=900_000)
    assert results(solved)["bolt_load"] == pytest.approx(600e3 / 120)
    assert solved.figure.pulled == 2


def test_a_row_on_the_moments_axis_is_not_pulled():
    got = results(by_coordinates([(-50, 0), (50, 0)], moment_x=100, **FACE))
    assert got["design_force"] == pytest.approx(1.3 * 1.5 * 0.75 * 100e3 * 6 / 240 / 2)


def test_fitted_bolts_are_sheared():
    got = solve("group", fit="fitted", allowable=None, allowable_shear=60, moment=2000)
    assert got["shank_required"] == pytest.approx(math.sqrt(4 * 5000 / (math.pi * 60)))
    assert got["thread"] == "M10"
    assert "preload" not in got


@pytest.mark.parametrize(("pull", "thread"), [(2, "M12"), (40, "M20")])
def test_a_fitted_bolt_that_is_pulled_too_takes_the_larger_size(pull, thread):
    # Shear: 9 kN at 75 MPa needs a shank of 12.4 mm. Tension at 40 kN: (1.3·1.5·0.75 + 0.25)·10 kN needs d₁ = 14.8 mm.
    assert solve("group", fit="fitted", force_y=36, force_z=pull)["thread"] == thread


def test_bolts_too_close_for_their_nuts_are_pointed_out():
    assert "too close for the nuts" in answer("group", pitch_x=20, force_y=10)


def test_a_hundred_bolts():
    got = solve("group", columns=10, rows=10, pitch_x=50, pitch_y=50, moment=5000)
    # Σx² = 10·2·(25² + 75² + 125² + 175² + 225²), and Σy² is the same.
    assert got["bolt_shear"] == pytest.approx(5e6 * 225 * math.sqrt(2) / 4_125_000)


@pytest.mark.parametrize(("pull", "offered"), [(32, False), (20, True)])
def test_a_second_row_fitted_bolt_is_offered_only_if_its_thread_holds_the_preload(pull, offered):
    # The shank needs 14.3 mm, and M14 has 15. Its thread carries 100·π·11.835²/4 = 11.0 kN,
    # and gets (1.3·1.5·0.75 + 0.25)·F_z/4: 13.7 kN or 8.6 kN.
    loads = {"fit": "fitted", "force_y": -48, "force_z": pull}
    assert solve("group", **loads)["thread"] == "M16"
    assert ("M14" in answer("group", **loads)) is offered


@pytest.mark.parametrize(("shear", "pull"), [(36, 40), (90, 12)])
def test_the_fitted_bolt_that_is_advised_stands_both_the_shear_and_the_pull(shear, pull):
    # 9 kN needs a shank of 12.4 mm but 17.1 kN a root of 14.8; 22.5 kN needs 19.5 mm but 5.1 kN a root of only 8.1.
    loads = {"find": "check", "fit": "fitted", "force_y": shear, "force_z": pull}
    said = answer("group", **loads, thread="M8")
    assert said.count("would do") == 1
    assert "M20 with a shank of 21" in said
    assert solve("group", **loads, thread="M20")["holds"]
