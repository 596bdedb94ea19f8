"""Every step and every declared mistake against arithmetic in plain numbers: newtons and millimetres.

St3 in drilled holes is allowed 140, 320, 160 and 100 MPa. A 20 mm rivet has a section of 314.16 mm².
"""

from math import hypot, pi, sqrt

import pytest

from solvers.catalog import PROBLEMS
from tests.solvers.by_hand import assert_by_hand

pytestmark = pytest.mark.outside

A = 314.16
BUTT = {"joint": "two_covers", "thickness": 14, "thickness_2": 6, "per_row": 3}
SIZED = {**BUTT, "rivets": 5, "diameter": 20, "width": 200, "edge": 40}
GROUP = {"columns": 2, "rows": 2, "pitch_x": 120, "pitch_y": 160, "diameter": 20}

# fmt: off
CASES = {
    "a check": ({**SIZED, "force": 240}, {
        "thinnest": 12, "thinnest/thicker_side": 14, "thinnest/one_cover": 6,
        "shear_stress": 240e3 / (10 * A), "shear_stress/planes_lost": 240e3 / (5 * A),
        "shear_stress/rivets_lost": 240e3 / (2 * A), "shear_stress/both_sides": 240e3 / (20 * A),
        "shear_stress/quarter_lost": 240e3 / (10 * pi * 20**2),
        "bearing_stress": 200, "bearing_stress/round_surface": 48e3 / (pi * 20 * 12),
        "bearing_stress/rivets_lost": 1000, "bearing_stress/planes_in_bearing": 100,
        "plate_stress": 240e3 / (140 * 12), "plate_stress/gross_section": 240e3 / (200 * 12),
        "plate_stress/one_hole": 240e3 / (180 * 12), "plate_stress/all_holes": 240e3 / (100 * 12),
        "edge_stress": 48e3 / (2 * 30 * 12), "edge_stress/one_plane": 48e3 / (30 * 12),
        "edge_stress/from_centre": 48e3 / (2 * 40 * 12),
        "pitch": 200 / 3, "efficiency": 140 / 200, "efficiency/hole_share": 60 / 200,
    }),
    "the allowable force": ({**SIZED, "find": "force"}, {
        "force_by_shear": 10 * A * 140, "force_by_shear/quarter_lost": 40 * A * 140,
        "force_by_bearing": 5 * 240 * 320, "force_by_bearing/planes_in_bearing": 10 * 240 * 320,
        "force_by_plate": 140 * 12 * 160, "force_by_plate/gross_section": 200 * 12 * 160,
        "force_by_edge": 5 * 2 * 30 * 12 * 100, "force_by_edge/one_plane": 5 * 30 * 12 * 100,
        "force": 140 * 12 * 160, "force/largest_taken": 10 * A * 140,
    }),
    "shear alone": ({"find": "force", "rivets": 4, "diameter": 20}, {"force": 4 * A * 140}),
    # Seven rivets. A third of the force needs 83.3 mm between the holes; a seventh needs 28.6 + 10 mm to the edge.
    "the count": ({**BUTT, "find": "rivets", "force": 480, "diameter": 20}, {
        "rivets_by_shear": 480e3 / (2 * A * 140), "rivets_by_shear/planes_lost": 480e3 / (A * 140),
        "rivets_by_bearing": 480e3 / (240 * 320), "rivets_required": 6.25,
        "rivets_required/smaller_taken": 480e3 / (2 * A * 140),
        "pitch_required": 160e3 / (12 * 160) + 20, "pitch_required/strength_lost": 3 * 20, "width": 3 * 104,
        "edge_required": 2 * 20, "edge_required/rule_lost": 480e3 / 7 / (2 * 12 * 100) + 10,
    }),
    "the count by shear": ({"find": "rivets", "force": 200, "diameter": 20}, {"rivets_required": 200e3 / (A * 140)}),
    "the diameter": ({**BUTT, "find": "diameter", "force": 240, "rivets": 5}, {
        "diameter_by_shear": sqrt(24e3 / 140 * 4 / pi), "diameter_by_shear/root_lost": 24e3 / 140 * 4 / pi,
        "diameter_by_shear/both_sides": sqrt(12e3 / 140 * 4 / pi),
        "diameter_by_bearing": 48e3 / (12 * 320), "diameter_required": sqrt(24e3 / 140 * 4 / pi),
    }),
    "the lesson's formula": ({"find": "diameter", "force": 85, "rivets": 4}, {"diameter_required": 13.902}),
    # The rivets are at (±60, ±80). The moment, 6000 N·m, gives each 15 kN: (12, 9) on the near side.
    "an offset force": ({**GROUP, "find": "force", "force_y": -20, "at": "300 0", "thickness": 5}, {
        "rivet_force": hypot(12e3, 9e3 + 5e3), "capacity": 100 * 320,
        "load_factor": 32 / hypot(12, 14), "allowable_force_y": -20e3 * 32 / hypot(12, 14),
    }),
    "a central force": ({**GROUP, "find": "force", "force_x": 20}, {
        "rivet_force": 5000, "capacity": A * 140, "allowable_force_x": 4 * A * 140,
    }),
    "a couple": ({**GROUP, "find": "force", "moment": 6000}, {
        "rivet_force": 15e3, "allowable_moment": 4 * A * 140 * 100,
    }),
}
# fmt: on


@pytest.mark.parametrize(("inputs", "expected"), CASES.values(), ids=list(CASES))
def test_against_a_hand_calculation(inputs, expected):
    assert_by_hand(PROBLEMS["rivet.joint"].solve_raw(inputs), expected)
