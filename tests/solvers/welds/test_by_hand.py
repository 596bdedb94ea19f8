"""Each branch that the booklets have no example of, against a calculation by hand."""

from math import hypot, pi, sqrt

import pytest

from media.writing.prose import plain
from solvers.core.phrase import Refusal
from tests.cases import slip
from tests.solvers.welds.solving import answer, solution, solve

pytestmark = pytest.mark.outside

STRIP = {"width": 100, "thickness": 10}
# With k = 10 the throat is 7 mm.
FLANK = {"layout": "flank", "leg": 10, "length": 50, "width": 100}
COMBINED = {**FLANK, "layout": "combined"}
FRONTAL = {"layout": "frontal", "leg": 10, "width": 100}
TWO_FRONTAL = {**FRONTAL, "layout": "two_frontal"}
LEG_SOUGHT = {"find": "leg", "leg": None}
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
ALONG = {"direction": "along"}
THIN_STRIP = {"layout": "flank", "leg": 5, "length": 100, "width": 30, "thickness": 5}
THIN_TUBE = {"weld": "fillet", "leg": 14, "section": "round_tube", "diameter": 140, "wall": 5}
# The centroid is at (10, 40), and J = 120³/12 + 120·(10² + 20²) + 60³/12 + 60·(20² + 40²) = 204 000 + 138 000.
CORNER = {"shape": "l", "width": 60, "height": 120, "leg": 10}
# T = −12.6·(200 − 10) = −2394 N·m and J_p = 7·342 000, so T/J_p = −1. The top end is at (−10, 80) from the centroid.
BRACKET = {**CORNER, "force_y": -12.6, "at": "200 0"}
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
    ("lap", {**FLANK, **ALONG, "force": 7, "offset": 200, "moment": 700}, {"stress": 10 + 40 + 20}),
    # A force on an arm acts across the strip unless it is said otherwise. 18 000/420 and 540 000/7000 give 88.2 MPa.
    ("lap", {**FRONTAL, "leg": 6, "force": 18, "offset": 30}, {"stress": hypot(300 / 7, 540 / 7), "holds": True}),
    ("lap", {**FLANK, "force": 7, "offset": 200, "moment": 700}, {"stress": hypot(10, 40 + 20)}),
    ("lap", {**FLANK, "force": 21, "moment": 1400, "direction": "across"}, {"stress": hypot(30, 40)}),
    ("lap", {**COMBINED, "force": 42, "offset": 100}, {"stress": hypot(30, 90)}),
    ("lap", {**FLANK, "find": "force", "offset": 150}, {"force": 96 * 700 / hypot(1, 3)}),
    # At the limit the force gives 0.6·96 = 57.6 MPa, and the moments 0.8·96 = 76.8 MPa, or 2688 N·m.
    ("lap", {**FLANK, "find": "force", "offset": 50, "moment": 672}, {"force": 57.6 * 700}),
    ("lap", {**FLANK, "find": "force", "moment": 2688, "direction": "across"}, {"force": 57.6 * 700}),
    ("lap", {**FLANK, "find": "moment", "force": 40.32, "offset": 50}, {"moment": 672e3}),
    ("lap", {**FLANK, "find": "leg", "leg": None, "force": 40.32, "offset": 50, "moment": 672}, {"leg_required": 10}),
    (
        "lap",
        {**FLANK, "find": "length", "length": None, "force": 21, "offset": 200},
        {"length_required": 50 * hypot(30, 120) / 96},
    ),
    ("lap", {**FRONTAL, "find": "width", "width": None, "force": 40.32, "offset": "200/9"}, {"width_required": 100}),
    # The strip itself.
    ("lap", {**THIN_STRIP, "force": 60}, {"part_stress": 400, "stress_holds": True, "holds": False}),
    ("lap", {**THIN_STRIP, "force": 6, "moment": 30}, {"part_stress": 40 + 40}),
    ("lap", {**THIN_STRIP, "force": 1.5, "offset": 100}, {"part_arm": 50, "part_stress": sqrt(100**2 + 3 * 10**2)}),
    ("lap", {**THIN_STRIP, "force": 1.5, "offset": 40}, {"part_stress": sqrt(3) * 10}),
    # The centre of combined welds is 2·50·25/200 = 12.5 mm from the strip's end, 37.5 from where they begin.
    ("lap", {**COMBINED, "thickness": 6, "force": 6, "offset": 137.5}, {"part_stress": sqrt(60**2 + 3 * 10**2)}),
    ("lap", {**THIN_STRIP, "find": "force"}, {"force_by_welds": 96 * 700, "force": 160 * 150}),
    (
        "lap",
        {**THIN_STRIP, "find": "moment", "force": 6},
        {"moment_by_welds": (96 - 60 / 7) * 10_500, "moment": 120 * 750},
    ),
    ("lap", {**THIN_STRIP, "find": "force", "moment": 150}, {"part_stress": 200, "holds": False}),
    ("lap", {**THIN_STRIP, "force": 15, "weld_allowable": 90, "process": None}, {"utilisation": 100 / 160}),
    ("lap", {**FRONTAL, "moment": 700}, {"stress": 60}),
    ("lap", {**TWO_FRONTAL, "force": 70, "moment": 700}, {"stress": 50 + 30}),
    ("lap", {**COMBINED, "force": 70, "moment": 700}, {"stress": 50 + 15}),
    ("lap", {**FLANK, **ALONG, "find": "force", "offset": 150}, {"force": 96 / (1 / 700 + 150 / 35_000)}),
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
    (
        "tee",
        {**FILLET, **ROD, "find": "torque"},
        {"torque_by_welds": 96 * 7 * pi * 50 * 25, "torque": 160 / sqrt(3) * pi * 50**3 / 16},
    ),
    (
        "tee",
        {**FILLET, **PLATE, "find": "shear", "arm": 100},
        {"shear": 96 * 1400 / hypot(1, 6), "shear_by_part": 160e3 / sqrt(36 + 3)},
    ),
    ("tee", {**FILLET, **PLATE, "find": "shear"}, {"shear_by_welds": 96 * 1400, "shear": 160e3 / sqrt(3)}),
    ("tee", {**FILLET, **PLATE, "find": "force"}, {"force": 96 * 1400, "force_by_part": 160e3}),
    ("tee", {**FILLET, **PLATE, "find": "moment"}, {"moment": 96 * 14e4 / 6, "moment_by_part": 160 * 1e5 / 6}),
    ("tee", {**FILLET, **PLATE, "thickness": None, "find": "shear"}, {"shear": 96 * 1400}),
    (
        "tee",
        {**FILLET, **ROD, "allowable": None, "weld_allowable": 80, "find": "torque"},
        {"torque": 80 * 7 * pi * 1250},
    ),
    # W = π·(140⁴ − 130⁴)/(32·140), and √(M² + 0.75·T²)/W = 237 MPa.
    (
        "tee",
        {**THIN_TUBE, "moment": 10_000, "torque": 15_000},
        {
            "part_stress": sqrt(10**2 + 0.75 * 15**2) * 1e6 * 32 * 140 / (pi * (140**4 - 130**4)),
            "stress_holds": True,
            "holds": False,
        },
    ),
    ("tee", {**FILLET, **PLATE, "find": "leg", "leg": None, "force": 42, "shear": 56}, {"leg": 6, "stress": 500 / 6}),
    ("tee", {**BUTT, **PLATE, "find": "force"}, {"force": 144e3}),
    ("tee", {**BUTT, **ROD, "find": "torque"}, {"torque": 96 * pi * 50**3 / 16}),
    ("tee", {**BUTT, **PLATE, "find": "thickness", "thickness": None, "force": 72}, {"thickness_required": 5}),
    ("tee", {**BUTT, **SQUARE_BAR, "find": "side", "side": None, "force": 360}, {"side_required": 50}),
    ("tee", {**BUTT, **ROD, "find": "diameter", "diameter": None, "force": "90π"}, {"diameter_required": 50}),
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
    ("pipe", {"find": "wall", "diameter": 110, "force": "144π"}, {"wall_required": 10, "wall": 10, "stress": 144}),
    ("angle", {**ANGLE, "force": 180, "frontal": "no"}, {"stress": 180e3 / (5.6 * 270), "holds": False}),
    ("angle", {**ANGLE, "find": "force"}, {"force_by_welds": 96 * 5.6 * 345, "force": 160 * 1150}),
    ("angle", {**ANGLE, "force": 115}, {"angle_stress": 100}),
    (
        "angle",
        {"find": "length", "force": 154, "angle": "75x8", "weld_allowable": 110, "process": None},
        {"length_required": 250},
    ),
    ("butt", {"find": "width", "thickness": 10, "force": 144}, {"width_required": 100}),
    ("butt", {"find": "width", "thickness": 10, "moment_out": 240}, {"width_required": 100}),
    ("butt", {"find": "thickness", "width": 100, "moment": 2400}, {"thickness_required": 10}),
    ("butt", {"find": "thickness", "width": 100, "force": 72, "moment": 1200}, {"thickness_required": 10}),
    ("wheel", {**WHEEL, "torque": 1750}, {"hub_stress": 200 / pi, "rim_stress": 3.5e6 / (4.2 * pi * 9e4)}),
    ("wheel", {**WHEEL, "torque": 1000, "thickness": 8}, {"part_stress": sqrt(3) * 100 / pi}),
    (
        "wheel",
        {**WHEEL, "find": "torque", "thickness": 4},
        {"rim_torque": 96 * 4.2 * pi * 45_000, "torque": 160 / sqrt(3) * pi * 5000},
    ),
    (
        "wheel",
        {**WHEEL, "find": "leg", "hub_leg": None, "rim_leg": None, "torque": 1680},
        {"hub_leg_required": 10 / pi, "rim_leg_required": 10 / pi / 36},
    ),
    ("group", BRACKET, {"centroid_x": 10, "centroid_y": 40, "stress_x": 80, "stress_y": 0, "stress": 80}),
    ("group", {**BRACKET, "find": "leg", "leg": None}, {"leg_required": 800 / 96, "leg": 9, "stress": 800 / 9}),
    ("group", {**CORNER, "force_y": -12.6}, {"stress": 10}),
    ("group", {**CORNER, "find": "force", "moment": -100}, {"moment_allowed": 96 * 7 * 342_000 / hypot(10, 80)}),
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


ST3 = {"allowable": None, "yield": 240}
PULLED, BENT = {**STRIP, "force": 50}, {**STRIP, "force": 50, "moment": 500}
ANGLE_SOUGHT = {"find": "length", "force": 134.4, "angle": "75x8"}
PIPE = {"diameter": 110, "wall": 10, "force": 100}
HUB_SOUGHT = {**WHEEL, "find": "leg", "hub_leg": None, "rim_leg": None, "torque": 1680}
SLIPS = [
    ("butt", {**PULLED, **ST3}, "allowable", "no_safety", 240),
    ("butt", {**PULLED, **ST3}, "allowable", "safety_multiplied", 360),
    ("butt", PULLED, "allowable_weld", "base_metal", 160),
    ("butt", PULLED, "allowable_weld", "shear_factor", 0.6 * 160),
    ("lap", {**FLANK, "force": 35}, "allowable_weld", "tension_factor", 0.9 * 160),
    ("butt", PULLED, "area", "throat_in_butt", 700),
    ("butt", BENT, "modulus", "sides_swapped", 100 * 10**2 / 6),
    ("butt", BENT, "modulus", "inertia_for_modulus", 10 * 100**3 / 12),
    ("butt", BENT, "stress", "load_forgotten", 50),
    ("lap", {**COMBINED, "force": 35}, "area", "no_throat", 10 * 200),
    ("lap", {**COMBINED, "force": 35}, "area", "one_weld", 7 * 150),
    ("lap", {**COMBINED, "force": 35}, "area", "frontal_forgotten", 7 * 100),
    ("lap", {**FLANK, "moment": 700}, "modulus", "half_arm", 2 * 7 * 50 * 100),
    ("lap", {**FLANK, "force": 21, "moment": 1400}, "stress", "load_forgotten", 30),
    ("lap", {**FLANK, "force": 21, "moment": 1400}, "stress", "added_as_vectors", 50),
    ("lap", {**FRONTAL, "leg": 6, "force": 18, "offset": 30}, "stress", "added_as_numbers", 120),
    ("lap", {**FLANK, "find": "leg", "leg": None, "force": 67.2}, "leg_required", "throat_for_leg", 7),
    # With k = 6 the stresses are 42.9 and 77.1 MPa; with k = 10, 30 and 40.
    ("lap", {**FRONTAL, **LEG_SOUGHT, "force": 18, "offset": 30}, "leg_required", "added_as_numbers", 6 * 120 / 96),
    ("lap", {**FLANK, **LEG_SOUGHT, "force": 21, "moment": 1400}, "leg_required", "added_as_vectors", 10 * 50 / 96),
    ("tee", {**FILLET, **PLATE, "find": "shear", "arm": 50}, "shear_by_welds", "load_forgotten", 96 * 1400),
    ("lap", {**FLANK, "find": "force", "offset": 150}, "force", "load_forgotten", 96 * 700),
    ("lap", {**FLANK, "find": "force", "offset": 150}, "force", "added_as_numbers", 96 * 700 / (1 + 3)),
    ("lap", {**FLANK, **ALONG, "find": "force", "offset": 150}, "force", "added_as_vectors", 96 * 700 / hypot(1, 3)),
    # The welds need 134 400/(5.6·96) = 250 mm, of which the flanks have 175; z₀ = 21.5 mm.
    ("angle", ANGLE_SOUGHT, "length_required", "no_throat", 134_400 / (8 * 96)),
    ("angle", ANGLE_SOUGHT, "flank_required", "frontal_forgotten", 250),
    ("angle", ANGLE_SOUGHT, "toe_required", "heel_toe_swapped", 175 * 53.5 / 75),
    ("angle", ANGLE_SOUGHT, "toe_required", "equal_flanks", 175 / 2),
    ("pipe", PIPE, "bore", "wall_once", 100),
    ("pipe", PIPE, "area", "solid_for_tube", pi * 55**2),
    ("pipe", PIPE, "area", "quarter_lost", pi * (110**2 - 90**2)),
    ("pipe", PIPE, "area", "throat_in_butt", 700 * pi),
    ("pipe", {"find": "wall", "diameter": 110, "force": "144π"}, "wall_required", "whole_difference", 20),
    ("tee", {**BUTT, **SQUARE_TUBE, "force": 1}, "area", "throat_in_butt", 0.7 * 3600),
    ("tee", {**BUTT, **SQUARE_TUBE, "force": 1}, "area", "solid_for_tube", 100**2),
    ("tee", {**BUTT, **SQUARE_TUBE, "force": 1}, "area", "wall_once", 100**2 - 90**2),
    ("tee", {**BUTT, **BAR, "moment": 100}, "modulus", "sides_swapped", 40 * 20**2 / 6),
    ("tee", {**BUTT, **BAR, "moment": 100}, "modulus", "inertia_for_modulus", 20 * 40**3 / 12),
    ("tee", {**BUTT, **ROD, "moment": 100}, "modulus", "polar_for_axial", pi * 50**3 / 16),
    ("tee", {**BUTT, **ROD, "torque": 100}, "torsion_modulus", "axial_for_polar", pi * 50**3 / 32),
    ("tee", {**BUTT, **PLATE, "force": 50, "moment": 500}, "stress", "load_forgotten", 50),
    ("tee", {**BUTT, **PLATE, "force": 50, "shear": 10}, "stress", "added_outright", 50 + 10),
    ("tee", {**BUTT, **PLATE, "moment": 500, "shear": 10, "arm": 50}, "total_moment", "load_forgotten", 500e3),
    ("tee", {**FILLET, **PLATE, "force": 14}, "area", "no_throat", 2000),
    ("tee", {**FILLET, **PLATE, "force": 14}, "area", "one_weld", 700),
    ("tee", {**FILLET, **ROD, "moment": 100}, "modulus", "polar_for_axial", 7 * pi * 50 * 25),
    ("tee", {**FILLET, **ROD, "torque": 100}, "polar_modulus", "axial_for_polar", 7 * pi * 25**2),
    ("tee", {**FILLET, **PLATE, "force": 42, "shear": 56}, "stress", "added_as_numbers", 30 + 40),
    ("tee", {**FILLET, **PLATE, "force": 42, "moment": 1400}, "stress", "added_as_vectors", hypot(30, 60)),
    ("tee", {**FILLET, **PLATE, "find": "leg", "leg": None, "force": 134.4}, "leg_required", "throat_for_leg", 7),
    ("tee", {**FILLET, **PLATE, "find": "leg", "leg": None, "force": 134.4}, "leg_required", "one_weld", 20),
    ("wheel", HUB_SOUGHT, "hub_leg_required", "throat_for_leg", 7 / pi),
    ("wheel", HUB_SOUGHT, "hub_leg_required", "one_weld", 20 / pi),
    ("wheel", HUB_SOUGHT, "hub_leg_required", "radius_for_diameter", 5 / pi),
    ("wheel", {**WHEEL, "torque": 1750}, "hub_stress", "no_throat", 140 / pi),
    ("group", BRACKET, "centroid_x", "plain_mean", (0 + 30) / 2),
    ("group", BRACKET, "line_inertia_1", "no_transfer", 120**3 / 12),
    ("group", BRACKET, "line_inertia_1", "no_own_inertia", 120 * (10**2 + 20**2)),
    ("group", BRACKET, "torque", "arm_from_origin", -12_600 * 200),
    ("group", BRACKET, "area", "no_throat", 1800),
    ("group", {**CORNER, "force_x": 12.6, "moment": -2394}, "stress_x", "load_forgotten", 80),
    ("group", {**CORNER, "force_x": 37.8, "force_y": -50.4}, "stress", "added_as_numbers", 30 + 40),
]


@pytest.mark.parametrize(("problem", "inputs", "step", "mistake", "expected"), SLIPS)
def test_a_mistake_leads_where_its_text_says(problem, inputs, step, mistake, expected):
    assert slip(solution(problem, **inputs), step, mistake) == pytest.approx(expected)


@pytest.mark.parametrize(("load", "resisting"), [("force", 2 * 7 * 100), ("moment", 2 * 7 * 100**2 / 6)])
def test_the_welds_alone_limit_a_plate_of_unknown_thickness(load, resisting):
    assert solve("tee", **FILLET, section="plate", width=100, find=load)[load] == pytest.approx(96 * resisting)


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
        ("group", {"welds": ["0 0 0 100", "0 0 80 0", "0 150 0 60"], "leg": 5, "force_x": 1}, "Welds 1 and 3 lie on"),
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


@pytest.mark.parametrize(
    ("lengths", "stress", "force"),
    [
        # z₀ = 21.5 mm of 75, and the throat is 4.2 mm. The frontal weld carries 4.2·75·96 = 30 240 N.
        ({"frontal": "no", "heel": 100, "toe": 300}, 150e3 * 53.5 / 75 / 420, 96 * 420 * 75 / 53.5),
        ({"frontal": "no", "heel": 340, "toe": 40}, 150e3 * 21.5 / 75 / 168, 96 * 168 * 75 / 21.5),
        ({"frontal": "yes", "heel": 100, "toe": 300}, 119_760 * 53.5 / 75 / 420, 96 * 420 * 75 / 53.5 + 30_240),
        ({"frontal": "yes", "heel": 340, "toe": 40}, (43_000 - 15_120) / 168, (96 * 168 + 15_120) * 75 / 21.5),
    ],
)
def test_an_angles_short_flank_weld_is_checked_alone(lengths, stress, force):
    checked = solve("angle", angle="75x8", leg=6, force=150, **lengths)
    assert checked["flank_stress"] == pytest.approx(stress, rel=5e-3)
    assert not checked["holds"]
    allowed = solve("angle", angle="75x8", leg=6, find="force", **lengths)
    assert allowed["force"] == allowed["force_by_flank"] == pytest.approx(force, rel=5e-3)
