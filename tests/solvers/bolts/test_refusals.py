import pytest

from media.writing.prose import plain
from solvers.core.phrase import Refusal
from tests.solvers.bolts.solving import by_coordinates, solve

PLATES = {"find": "chi", "thread": "M16", "grip": 50}


@pytest.mark.parametrize(
    ("problem", "inputs", "reason"),
    [
        ("bracket", {"bolts": 5}, "must be even"),
        ("bracket", {"base_length": 600, "base_width": 88, "recess": 0}, "do not fit"),
        ("bracket", {"base_length": 700, "base_width": 88, "recess": 660}, "stand on the pads"),
        ("bracket", {"bolt_span": 30}, "too close"),
        ("bracket", {"angle": 120}, "between −90° and 90°"),
        ("bracket", {"angle": -85}, "neither slips nor opens"),
        ("bracket", {"find": "thread", "thread": None, "force": 1900}, "too weak"),
        ("group", {"columns": 11, "rows": 10, "force_y": 1}, "At most 100"),
        ("group", {"loads": ["force_y"], "force_y": 0}, "All the loads are zero"),
        ("group", {"force_z": -10}, "neither slips nor opens"),
        ("group", {"moment_x": 100, "face_width": 100, "face_height": 240}, "outside the joint's face"),
        ("group", {"moment_x": 100, "face_outer": 240, "face_inner": 250}, "must be smaller"),
        ("torque", {"preload": 20, "face_diameter": 15}, "must exceed"),
        ("stiffness", {**PLATES, "hole": 15}, "does not pass"),
        ("stiffness", {**PLATES, "sleeve": 17}, "must be wider"),
        ("stiffness", {**PLATES, "threaded": 60}, "is longer"),
        ("fatigue", {"force_max": 8, "force_min": 8}, "must be below"),
        ("fatigue", {"force_max": 8, "preload": 5}, "the joint opens"),
        ("fatigue", {"find": "force", "preload": 40}, "no room"),
    ],
)
def test_impossible_data_are_refused_with_the_reason(problem, inputs, reason):
    with pytest.raises(Refusal) as refused:
        solve(problem, **inputs)
    assert reason in plain(refused.value.reason, "en")


@pytest.mark.parametrize(
    ("holes", "reason"),
    [
        ([(0, 0)], "at least 2"),
        ([(0, 0), (50, 0), (0, 0)], "Holes 1 and 3"),
        ([(10 * n, 0) for n in range(101)], "at most 100"),
        ([(0, 0), (30, 40), (60, 80)], "one slanting line"),
    ],
)
def test_impossible_patterns_are_refused(holes, reason):
    with pytest.raises(Refusal) as refused:
        by_coordinates(holes, moment_x=100, face_width=300, face_height=300)
    assert reason in plain(refused.value.reason, "en")
