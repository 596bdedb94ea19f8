"""The allowable forces, as the answer prints them."""

import pytest

from media.writing.prose import as_printed, plain
from solvers.core.solution import Note
from solvers.subjects.bars.bar import PROBLEM

BAR = {"find": "load", "fixed": "left", "allowable": 160}


@pytest.mark.parametrize(
    ("fixed", "areas", "forces", "expected", "remark"),
    [
        # By the wall N = 40 − 17 kN against 24.64 kN: n = 1.0713, and 42.8 − 18.2 is safe.
        ("left", (1.54, 5), [(17, "left", 1), (40, "right", 2)], [18.2, 42.8], None),
        # Against 24.672 kN: n = 1.0727, and 42.9 − 18.2 is too much.
        ("left", (1.542, 5), [(17, "left", 1), (40, "right", 2)], [18.3, 42.9], "is rounded up"),
        # N = ±20 kN: n = 1.2336, and neither 49.3 − 24.6 nor 24.7 is safe.
        ("left", (1.542, 1.542), [(40, "left", 1), (20, "right", 2)], [49.2, 24.6], "multiplied by exactly 1.23"),
        # The left half has N = 0.75·40 − 0.25·30 = 22.5 kN: n = 1.0965, and 0.75·43.8 − 0.25·32.8 = 24.65 is safe.
        ("both", (1.542, 1.542), [(40, "right", 0.5), (30, "left", 1.5)], [43.8, 32.8], None),
    ],
)
def test_the_printed_forces_pass(fixed, areas, forces, expected, remark):
    raw = {**BAR, "fixed": fixed, "segments": [f"1 m {area} cm2" for area in areas]}
    solution = PROBLEM.solve_raw({**raw, "forces": [f"{F} {way} {x}" for F, way, x in forces]})
    assert [as_printed(F.amount).to("kN") for F in solution.answer[0].values["forces"]] == pytest.approx(expected)
    notes = " ".join(plain(entry.text, "en") for entry in solution.entries if isinstance(entry, Note))
    assert remark in notes if remark else "ounded" not in notes
    back = [f"{F} {way} {x}" for F, (_given, way, x) in zip(expected, forces, strict=True)]
    assert PROBLEM.solve_raw({**raw, "find": "check", "forces": back}).results["holds"]


@pytest.mark.parametrize(("fixed", "factor"), [("left", "0.8"), ("both", "1.6")])
def test_only_the_allowable_force_is_handed_in(fixed, factor):
    # The section allows 32 kN. One wall takes all the 40 kN, and each of two takes half.
    raw = {**BAR, "fixed": fixed, "segments": ["2 m 2 cm2"], "forces": ["40 right 1"]}
    solution = PROBLEM.solve_raw(raw)
    assert solution.finals == ["load_factor", "force_allowed_1"]
    said = plain(solution.answer[2], "en")
    assert "the loads that you entered" in said
    assert f"multiply them by {factor}0" in said
    assert "force_2" in PROBLEM.solve_raw({**raw, "find": "check", "fixed": "left"}).finals
