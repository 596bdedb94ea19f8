"""The goals of a problem agree with each other."""

from random import Random

import pytest

from solvers.standards.threads import threads
from tests.solvers.bolts.solving import solve

FIRST_ROW = [thread.designation for thread in threads() if thread.row == 1 and thread.d >= 6]


def steel(random):
    by_class = {"bolt_class": random.choice(["4.6", "5.8", "8.8"]), "allowable": None}
    by_yield = {"yield": random.uniform(240, 640), "safety": random.uniform(1.5, 4), "allowable": None}
    return {"yield": None, "safety": None} | random.choice([by_class, by_yield])


def bracket(random):
    sizes = {"angle": random.uniform(-20, 90), "height": random.uniform(100, 900), "bolts": random.choice([2, 4, 8])}
    return sizes | steel(random) | {"friction": random.uniform(0.1, 0.5)}, {"force": random.uniform(2, 15)}


def group(random):
    loads = {"force_y": random.uniform(-5, 5), "moment": random.uniform(-300, 300)}
    inputs = {"fit": random.choice(["clearance", "fitted"]), "at": [random.randint(-200, 200), 0], **steel(random)}
    if inputs["fit"] == "fitted":
        loads = {name: 8 * load for name, load in loads.items()}
        inputs["thickness"] = random.uniform(2, 12)
    if random.random() < 0.6:
        loads |= {"force_z": random.uniform(1, 30), "moment_x": random.uniform(-900, 900)}
        inputs |= {"face_width": 200, "face_height": 240}
    elif inputs["fit"] == "fitted":
        inputs["safety"] = None
    return inputs, loads


def fatigue(random):
    inputs = {"yield": random.uniform(240, 900), "endurance": random.uniform(120, 300), "chi": random.uniform(0.1, 0.6)}
    return inputs | {"force_min": random.uniform(-3, 1)}, {"force_max": random.uniform(3, 30)}


cases = pytest.mark.parametrize("make", [bracket, group, fatigue])


@cases
@pytest.mark.parametrize("seed", range(15))
def test_the_chosen_thread_holds_and_the_previous_one_does_not(make, seed):
    inputs, loads = make(Random(seed))
    chosen = solve(make.__name__, **inputs, **loads, find="thread", thread=None)["thread"]
    place = FIRST_ROW.index(chosen)
    for thread in FIRST_ROW[max(0, place - 1) : place + 1]:
        assert solve(make.__name__, **inputs, **loads, find="check", thread=thread)["holds"] == (thread == chosen)


@cases
@pytest.mark.parametrize("seed", range(15))
def test_the_allowable_load_uses_the_bolts_fully(make, seed):
    inputs, loads = make(Random(seed))
    inputs["thread"] = "M20"
    if make is group:
        times = solve("group", **inputs, **loads, find="force")["load_factor"]
        allowed = {name: times * load for name, load in loads.items()}
    else:
        got = solve(make.__name__, **inputs, find="force")
        allowed = {name: got[name] / 1000 for name in loads}
    assert solve(make.__name__, **inputs, **allowed, find="check")["utilisation"] == pytest.approx(1)


@pytest.mark.parametrize("friction", [0.08, 0.15, 0.3])
def test_the_allowable_torque_uses_the_bolt_fully(friction):
    inputs = {"friction": friction, "bolt_class": "5.8"}
    torque = solve("torque", **inputs, find="limit")["tightening_torque"] / 1000
    assert solve("torque", **inputs, find="check", tightening_torque=torque)["utilisation"] == pytest.approx(1)


def test_the_preload_and_the_allowable_force_give_just_the_margin():
    joint = {"thread": "M12", "grip": 40}
    preload = solve("stiffness", **joint, find="preload", force=9)["preload"] / 1000
    assert solve("stiffness", **joint, preload=preload, force=9)["utilisation"] == pytest.approx(1)
    assert solve("stiffness", **joint, find="force", preload=preload)["force"] == pytest.approx(9000)
