"""The worked examples of the joints booklet, and tasks 95 and 96 of the mechanics booklet."""

import pytest
from pytest import approx  # noqa: PT013

from tests.solvers.welds.solving import answer, solve

pytestmark = pytest.mark.outside

ST3 = {"allowable": None, "yield": 220}


def test_example_1_the_allowable_moment_of_a_butt_joint():
    found = solve("butt", find="moment", width=200, thickness=12, process="manual_e34", **ST3)
    assert found["allowable_weld"] == approx(132)
    assert found["moment"] == approx(10_560e3)


def test_example_2_flank_welds_under_a_moment():
    found = solve("lap", layout="flank", leg=8, length=30, width=40, moment=400, process="automatic", **ST3)
    assert (found["allowable_weld"], found["stress"]) == approx((95.33, 59.52), abs=0.005)
    assert found["holds"]


def test_example_2_holds_in_its_welds_and_not_in_its_strip():
    joint = {"layout": "flank", "leg": 8, "length": 30, "width": 40, "thickness": 8, "moment": 400}
    found = solve("lap", **joint, process="automatic", **ST3)
    # 6·400 000/(8·40²) = 187.5 against 220/1.5 = 146.7, which a thickness of 8·187.5/146.7 = 10.2 mm would meet.
    assert found["part_stress"] == approx(187.5)
    assert (found["stress_holds"], found["holds"]) == (True, False)
    text = answer("lap", **joint, process="automatic", **ST3)
    assert "Strength of the welds in shear is sufficient: τ = 59.5 MPa" in text
    assert "Strength of the strip is not sufficient" in text
    assert "a thickness of 11 mm" in text


@pytest.mark.parametrize(
    ("weld", "allowed", "stress", "holds"),
    [({"weld": "butt"}, 132, 77.78, True), ({"weld": "fillet", "leg": 10}, 88, 100, False)],
)
def test_example_3_a_square_tube(weld, allowed, stress, holds):
    found = solve("tee", section="square_tube", side=100, wall=10, force=280, **weld, **ST3)
    assert (found["allowable_weld"], found["stress"]) == approx((allowed, stress), abs=0.005)
    assert found["holds"] is holds


def test_example_3_says_what_would_hold():
    text = answer("tee", weld="fillet", leg=10, section="square_tube", side=100, wall=10, force=280, **ST3)
    # 10·100/88 = 11.4 mm.
    assert "a leg of 12 mm, or under 88 % of the load" in text
    assert "A butt weld would hold: σ = 77.8 MPa" in text


def test_task_95_variant_47():
    found = solve("angle", find="length", force=180)
    # 180 000/160 = 1125 mm². The next area in GOST 8509-93 is that of 75×8, 11.50 cm², with z₀ = 21.5 mm.
    assert (found["area_required"], found["angle"]) == (1125, "75x8")
    # L = 180 000/(0.7·8·96) = 334.8; l₂ = (334.8 − 75)·21.5/75 = 74.5; l₁ = 259.8 − 74.5 = 185.3.
    assert [found[f"{name}_required"] for name in ("length", "toe", "heel")] == approx([334.8, 74.5, 185.3], abs=0.05)
    assert (found["toe"], found["heel"], found["holds"]) == (75, 186, True)


@pytest.mark.parametrize("force", [115, 120, 130, 150, 180, 200, 220, 240, 260, 300])
def test_task_95_every_variant_uses_its_welds_fully(force):
    assert 0.99 < solve("angle", find="length", force=force)["utilisation"] <= 1


# [F] = 144·π·(D − S)·S.
@pytest.mark.parametrize(("diameter", "wall", "force"), [(165, 4.5, 326), (88.5, 4, 152), (33.5, 3.2, 43)])
def test_task_96(diameter, wall, force):
    assert f" {force} kN" in answer("pipe", find="force", diameter=diameter, wall=wall)
