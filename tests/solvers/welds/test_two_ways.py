"""A lap or a tee joint, entered again as a group of welds."""

from itertools import pairwise
from math import cos, pi, sin
from random import Random

import pytest

from solvers.subjects.welds import lap_centre
from tests.solvers.welds.solving import answer, solve

seeded = pytest.mark.parametrize("seed", range(6))
DIRECTIONS = ("along", "across")


def both_ways(layout, direction, b, l, force, offset, leg=8):
    """The two stresses. The strip runs along x from its end at 0; two frontal welds are l apart."""
    end, far_end = f"0 {-b / 2} 0 {b / 2}", f"{l} {-b / 2} {l} {b / 2}"
    flanks = [f"0 {y} {l} {y}" for y in (-b / 2, b / 2)]
    welds = {"frontal": [end], "two_frontal": [end, far_end], "flank": flanks, "combined": [end, *flanks]}[layout]
    centre = {"frontal": 0, "combined": l**2 / (2 * l + b)}.get(layout, l / 2)
    arm = offset or 0
    load = {"force_x": force, "at": [0, arm]} if direction == "along" else {"force_y": -force, "at": [centre + arm, 0]}
    sizes = {"width": b, "length": l if layout in ("flank", "combined") else None, "leg": leg}
    lap = solve("lap", layout=layout, direction=direction, force=force, offset=offset, **sizes)
    return lap["stress"], solve("group", welds=welds, leg=leg, **load)["stress"]


def random_joint(seed):
    random = Random(seed)
    b = random.randrange(40, 200)
    return {"b": b, "l": random.randrange(30, b), "force": random.uniform(5, 50), "offset": random.uniform(5, 400)}


@seeded
@pytest.mark.parametrize("direction", DIRECTIONS)
def test_one_frontal_weld_agrees(direction, seed):
    lap, group = both_ways("frontal", direction, **random_joint(seed))
    assert lap == pytest.approx(group)


@pytest.mark.parametrize("direction", DIRECTIONS)
@pytest.mark.parametrize("layout", ["flank", "two_frontal", "combined"])
def test_a_force_through_the_centre_agrees(layout, direction):
    lap, group = both_ways(layout, direction, **random_joint(layout) | {"offset": None})
    assert lap == pytest.approx(group)


@seeded
@pytest.mark.parametrize(
    ("layout", "direction", "least", "most"),
    [
        ("flank", "along", 0.94, 1.06),
        ("flank", "across", 1, 1.35),
        ("combined", "along", 0.91, 1.09),
        ("combined", "across", 1, 1.39),
        ("two_frontal", "along", 0.35, 1),
        ("two_frontal", "across", 0.35, 1.07),
    ],
)
def test_the_courses_moduli_differ_from_the_polar_moment_within_bounds(layout, direction, least, most, seed):
    """The course gives the moment to stresses along the strip alone, and ignores how far apart frontal welds are.

    By the polar moment a part of it acts across the strip, where it adds to a transverse force.
    The bounds hold while the lap is no longer than the strip is wide.
    """
    lap, group = both_ways(layout, direction, **random_joint(seed))
    assert least <= group / lap <= most


@pytest.mark.parametrize(("layout", "force"), [("flank", 40), ("combined", 50)])
def test_a_joint_that_holds_by_the_course_alone_is_warned_of(layout, force):
    lap, group = both_ways(layout, "across", b=100, l=100, force=force, offset=100)
    assert lap < 96 < group
    joint = {"layout": layout, "width": 100, "length": 100, "leg": 8, "offset": 100}
    assert f"gives {group:.3g} MPa here" in answer("lap", **joint, force=force)
    assert "polar moment" not in answer("lap", **joint, force=force / 2)


@seeded
@pytest.mark.parametrize("section", ["plate", "square_tube", "rectangular_bar", "round_tube"])
def test_a_tee_joint_in_shear_and_torsion_agrees(section, seed):
    random = Random(seed)
    b, h, leg = random.randrange(10, 90), random.randrange(60, 200), random.randrange(3, 12)
    shear, torque = random.uniform(1, 60), random.uniform(50, 3000)
    ring = [f"{h / 2 * cos(n * pi / 12):.4f} {h / 2 * sin(n * pi / 12):.4f}" for n in range(25)]
    sizes, outline = {
        "plate": ({"thickness": b, "width": h}, {"shape": "two_vertical", "width": b, "height": h}),
        "square_tube": ({"side": h}, {"shape": "box", "width": h, "height": h}),
        "rectangular_bar": ({"width": b, "height": h}, {"shape": "box", "width": b, "height": h}),
        "round_tube": ({"diameter": h}, {"welds": [f"{start} {end}" for start, end in pairwise(ring)]}),
    }[section]
    tee = solve("tee", weld="fillet", section=section, leg=leg, shear=shear, torque=torque, **sizes)
    group = solve("group", leg=leg, force_y=shear, moment=torque, **outline)
    # The polar moment of a 24-gon is 1.4 % below its circle's.
    assert tee["stress"] == pytest.approx(group["stress"], rel=0.015 if section == "round_tube" else 1e-9)


@pytest.mark.parametrize(
    ("layout", "centre"), [("flank", "{length}/2"), ("combined", "{length}^2/(2*{length} + {width})")]
)
def test_an_arm_is_spelled_as_the_schemes_that_users_have_stored_spell_it(layout, centre):
    arms = [arm for _label, arm in lap_centre.datums(layout)]
    assert arms == ["{arm}", "{arm} + {length} - " + centre, "{arm} - " + centre]
