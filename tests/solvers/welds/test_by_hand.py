"""Each branch that the booklets have no example of, against a calculation by hand."""

from math import hypot, pi, sqrt

import pytest

from media.writing.prose import plain
from solvers.core.phrase import Refusal
from tests.solvers.welds.solving import answer, solve

pytestmark = pytest.mark.outside

STRIP = {"width": 100, "thickness": 10}
# With k = 10 the throat is 7 mm.
FLANK = {"layout": "flank", "leg": 10, "length": 50, "width": 100}
COMBINED = {**FLANK, "layout": "combined"}
FRONTAL = {"layout": "frontal", "leg": 10, "width": 100}
TWO_FRONTAL = {**FRONTAL, "layout": "two_frontal"}
FILLET, BUTT = {"weld": "fillet", "leg": 10}, {"weld": "butt"}
PLATE = {"section": "plate", "width": 100, "thickness": 10}
SQUARE_TUBE = {"section": "square_tube", "side": 100, "wall": 10}
BOX = {"section": "rectangular_tube", "width": 60, "height": 100, "wall": 5}
TUBE = {"section": "round_tube", "diameter": 100, "wall": 10}
SQUARE_BAR = {"section": "square_bar", "side": 50}
BAR = {"section": "rectangular_bar", "width": 20, "height": 40}
ROD = {"section": "round_bar", "diameter": 50}
WHEEL = {"seams": "2", "hub_diameter": 50, "rim_diameter": 300, "hub_leg": 5, "rim_leg": 3}
ANGLE = {"angle": "75x8", "heel": 190, "toe": 80}
PLATE_J = 2 * 7 * (100**3 / 12 + 100 * 5**2)

CASES = [
    ("butt", {**STRIP, "force": 50, "moment": 500, "moment_out": 50}, {"stress": 50 + 30 + 30, "strength_ratio": 0.9}),
    ("butt", {**STRIP, "find": "force", "sense": "compression"}, {"force": 160e3}),
    ("butt", {**STRIP, "find": "force", "seam": "oblique"}, {"force": 160e3, "strength_ratio": 1}),
    ("butt", {**STRIP, "find": "force", "moment": 500}, {"force": (144 - 30) * 1000}),
    (
        "butt",
        {**STRIP, "find": "force", "process": "automatic", "allowable": None, "steel": "st3"},
        {"force": 220e3 / 1.5},
    ),
    ("butt", {**STRIP, "find": "force", "process": None, "allowable": None, "weld_allowable": 100}, {"force": 100e3}),
    # A large push leaves the compressed edge to govern; a small one, the stretched edge.
    ("butt", {**STRIP, "force": 50, "moment": 1500, "sense": "compression"}, {"utilisation": (90 + 50) / 160}),
    ("butt", {**STRIP, "force": 2, "moment": 2000, "sense": "compression"}, {"utilisation": (120 - 2) / 144}),
    ("butt", {**STRIP, "find": "moment", "force": 50, "sense": "compression"}, {"moment": (160 - 50) * 1e5 / 6}),
    ("butt", {**STRIP, "find": "moment", "force": 2, "sense": "compression"}, {"moment": (144 + 2) * 1e5 / 6}),
    ("butt", {"find": "width", "thickness": 10, "moment": 2400}, {"width_required": 100, "width": 100}),
    # 1440·b² − 72 000·b − 6·1.2·10⁶ = 0.
    ("butt", {"find": "width", "thickness": 10, "force": 72, "moment": 1200}, {"width_required": 100, "width": 100}),
    ("butt", {"find": "thickness", "width": 100, "force": 150}, {"thickness_required": 1500 / 144, "thickness": 11}),
    ("butt", {"find": "thickness", "width": 100, "moment_out": 240}, {"thickness_required": 10}),
    ("lap", {**FLANK, "force": 35, "moment": 700}, {"stress": 50 + 20}),
    ("lap", {**FLANK, "force": 7, "offset": 200, "moment": 700}, {"stress": 10 + 40 + 20}),
    ("lap", {**FRONTAL, "moment": 700}, {"stress": 60}),
    ("lap", {**TWO_FRONTAL, "force": 70, "moment": 700}, {"stress": 50 + 30}),
    ("lap", {**COMBINED, "force": 70, "moment": 700}, {"stress": 50 + 15}),
    ("lap", {**FLANK, "find": "force", "offset": 150}, {"force": 96 / (1 / 700 + 150 / 35_000)}),
    ("lap", {**FLANK, "find": "moment", "force": 35}, {"moment": 46 * 35_000}),
    ("lap", {**FLANK, "find": "leg", "leg": None, "force": 35, "moment": 700}, {"leg_required": 700 / 96, "leg": 8}),
    ("lap", {**FLANK, "find": "length", "length": None, "force": 140}, {"length_required": 1e4 / 96, "length": 105}),
    ("lap", {**COMBINED, "find": "length", "length": None, "force": 134.4}, {"length_required": 50}),
    ("lap", {**COMBINED, "find": "length", "length": None, "moment": 4480}, {"length_required": 50}),
    ("lap", {**COMBINED, "find": "length", "length": None, "force": 67.2, "moment": 2240}, {"length_required": 50}),
    ("lap", {**COMBINED, "find": "length", "length": None, "force": 10}, {"length_required": 0, "length": 30}),
    ("lap", {**TWO_FRONTAL, "find": "width", "width": None, "moment": 2240}, {"width_required": 100}),
    ("tee", {**FILLET, **PLATE, "force": 14, "shear": 7, "arm": 200}, {"stress": hypot(10 + 60, 5)}),
    ("tee", {**FILLET, **PLATE, "torque": 1000}, {"stress": 1e6 * hypot(50, 5) / PLATE_J}),
    ("tee", {**FILLET, **PLATE, "torque": 1000, "shear": 14}, {"stress": hypot(10 + 5e6 / PLATE_J, 5e7 / PLATE_J)}),
    # I = 2·7·100³/12 + 2·7·60·50², and J adds the same about the other axis.
    ("tee", {**FILLET, **BOX, "moment": 1000}, {"stress": 1e6 * 50 / (14e6 / 12 + 2.1e6)}),
    (
        "tee",
        {**FILLET, **BOX, "torque": 1000},
        {"stress": 1e6 * hypot(30, 50) / (14e6 / 12 + 2.1e6 + 14 * 60**3 / 12 + 1400 * 30**2)},
    ),
    ("tee", {**FILLET, **SQUARE_TUBE, "moment": 2800, "torque": 2800}, {"stress": hypot(30, 15 * sqrt(2))}),
    ("tee", {**FILLET, **TUBE, "moment": 700, "torque": 700}, {"stress": hypot(40, 20) / pi}),
    # On a ring τ² = τM²·cos²θ + τQ² + 2·τQ·τT·sin θ + τT², which peaks at sin θ = τQ·τT/τM² = 1/2.
    ("tee", {**FILLET, **TUBE, "moment": 700, "torque": 700, "shear": 28}, {"stress": sqrt(4000) / pi}),
    ("tee", {**FILLET, **ROD, "find": "torque"}, {"torque": 96 * 7 * pi * 50 * 25}),
    ("tee", {**FILLET, **PLATE, "find": "shear", "arm": 100}, {"shear": 96 * 1400 / hypot(1, 6)}),
    ("tee", {**FILLET, **PLATE, "find": "leg", "leg": None, "moment": 1400}, {"leg_required": 6.25, "leg": 7}),
    ("tee", {**FILLET, **TUBE, "find": "leg", "leg": None, "torque": 7000}, {"leg_required": 2000 / pi / 96}),
    ("tee", {**BUTT, **PLATE, "force": 50, "shear": 10, "arm": 50}, {"stress": sqrt(80**2 + 3 * 10**2)}),
    ("tee", {**BUTT, **PLATE, "shear": 48}, {"utilisation": 0.5}),
    ("tee", {**BUTT, **PLATE, "force": 80, "sense": "compression"}, {"utilisation": 0.5}),
    ("tee", {**BUTT, **SQUARE_TUBE, "moment": 9840}, {"stress": 100}),
    ("tee", {**BUTT, **BOX, "force": 15, "moment": 3925}, {"area": 1500, "stress": 10 + 100}),
    ("tee", {**BUTT, **BOX, "torque": 1000}, {"stress": 1e6 / (2 * 5 * 55 * 95)}),
    ("tee", {**BUTT, **TUBE, "moment": 1000, "torque": 2000}, {"stress": 2 * 32 / (pi * (1 - 0.8**4))}),
    ("tee", {**BUTT, **SQUARE_BAR, "torque": 260}, {"stress": 10}),
    ("tee", {**BUTT, **ROD, "find": "moment"}, {"moment": 144 * pi * 50**3 / 32}),
    ("tee", {**BUTT, **PLATE, "find": "shear", "arm": 100}, {"shear": 144_000 / sqrt(36 + 3)}),
    ("tee", {**BUTT, **BAR, "find": "height", "height": None, "moment": 1200}, {"height_required": 50, "height": 50}),
    ("tee", {**BUTT, **SQUARE_TUBE, "find": "wall", "wall": None, "force": 518.4}, {"wall_required": 10, "wall": 10}),
    (
        "tee",
        {**BUTT, **ROD, "find": "diameter", "diameter": None, "moment": 1000, "torque": 2000},
        {"diameter_required": (32 * 2e6 / (pi * 144)) ** (1 / 3), "diameter": 53},
    ),
    ("pipe", {"diameter": 110, "wall": 10, "force": 314}, {"stress": 314 / pi}),
    ("pipe", {"find": "wall", "diameter": 110, "force": "144π"}, {"wall_required": 10, "wall": 10}),
    ("angle", {**ANGLE, "force": 180, "frontal": "no"}, {"stress": 180e3 / (5.6 * 270), "holds": False}),
    ("angle", {**ANGLE, "find": "force"}, {"force_by_welds": 96 * 5.6 * 345, "force": 160 * 1150}),
    ("wheel", {**WHEEL, "torque": 1750}, {"hub_stress": 200 / pi}),
    ("wheel", {**WHEEL, "seams": "1", "power": 17.5, "speed": "300 об/мин"}, {"stress": 400 / pi**2}),
    ("wheel", {**WHEEL, "find": "torque"}, {"torque": 96 * 2 * 3.5 * pi * 50 * 25}),
    ("group", {"shape": "two_vertical", "width": 80, "height": 100, "leg": 10, "force_x": 70}, {"stress": 50}),
    (
        "group",
        {"shape": "box", "width": 100, "height": 100, "leg": 10, "force_y": -28, "at": "100 0", "find": "force"},
        {"force": 28e3 * 96 / hypot(10 + 15, 15)},
    ),
]


@pytest.mark.parametrize(("problem", "inputs", "expected"), CASES)
def test_by_hand(problem, inputs, expected):
    found = solve(problem, **inputs)
    assert {name: found[name] for name in expected} == pytest.approx(expected)


def test_a_solid_rectangle_in_torsion_follows_saint_venant():
    # The tables give α = 0.246 for sides of 2 : 1.
    assert solve("tee", **BUTT, **BAR, torque=100)["torsion_modulus"] == pytest.approx(0.246 * 40 * 20**2, rel=0.005)


@pytest.mark.parametrize(
    ("problem", "inputs", "reason"),
    [
        ("pipe", {"find": "force", "diameter": 100, "wall": 50}, "thinner than half"),
        ("tee", {**BUTT, **BOX, "wall": 30, "force": 1}, "thinner than half"),
        ("pipe", {"find": "wall", "diameter": 30, "force": 200}, "No wall is thick enough"),
        ("tee", {**BUTT, **TUBE, "find": "wall", "wall": None, "force": 2000}, "No wall is thick enough"),
        ("butt", {**STRIP, "find": "force", "moment": 3000}, "already overloads"),
        ("butt", {"find": "width", "thickness": 2, "force": 400}, "past the end"),
        ("angle", {"find": "length", "force": 4000}, "the largest angle"),
        ("wheel", {**WHEEL, "torque": 100, "hub_diameter": 400}, "smaller than the rim"),
        ("group", {"welds": ["0 0 0 0"], "leg": 5, "force_x": 1}, "the same point"),
    ],
)
def test_a_refusal_names_its_cause(problem, inputs, reason):
    with pytest.raises(Refusal) as refusal:
        solve(problem, **inputs)
    assert reason in plain(refusal.value.reason, "en")


@pytest.mark.parametrize(
    ("problem", "inputs", "warning"),
    [
        ("lap", {**FLANK, "force": 1, "leg": 2}, "under 3 mm"),
        ("lap", {**FLANK, "force": 1, "length": 20}, "under 30 mm"),
        ("lap", {**FLANK, "force": 1, "length": 700}, "over 60·k = 600 mm"),
        ("lap", {**FLANK, "force": 1, "thickness": 6}, "thinner part, 6 mm"),
        ("angle", {**ANGLE, "force": 100, "toe": 190}, "about 29 %"),
        ("tee", {**BUTT, **SQUARE_TUBE, "wall": 25, "torque": 100}, "Bredt"),
    ],
)
def test_a_broken_rule_is_reported(problem, inputs, warning):
    assert warning in answer(problem, **inputs)


def test_a_thick_box_is_no_stronger_in_torsion_than_the_solid_bar():
    # Bredt's formula gives 2·14·36² = 36 288 mm³, and the solid square has 0.208·50³ = 26 000 mm³.
    box = {"weld": "butt", "section": "square_tube", "side": 50, "torque": 2800}
    results = solve("tee", **box, wall=14)
    assert results["stress"] == pytest.approx(2.8e6 / 26_000)
    assert not results["holds"]
    with pytest.raises(Refusal) as refusal:
        solve("tee", **box, find="wall")
    assert "No wall is thick enough" in plain(refusal.value.reason, "en")


def test_the_share_of_the_load_that_holds_counts_the_angle_too():
    # The angle 75×8 has 1150 mm² and takes 184 kN of 300; the welds take 0.7·8·505·96 = 271 kN, or 305 with k = 9.
    said = answer("angle", force=300, angle="75x8", heel=300, toe=130)
    assert "holds 61 % of the load" in said
    assert "leg of 9 mm" in said
    assert "90 %" not in said


def test_a_rounded_width_is_checked_at_the_edge_that_governs_there():
    # At 30 mm the moment gives 40 MPa and the force 3.33: 43.3/160 is more than 36.7/144.
    results = solve("butt", find="width", force=1, moment=60, sense="compression", thickness=10)
    assert results["width"] == 30
    assert results["utilisation"] == pytest.approx((40 + 10 / 3) / 160)
