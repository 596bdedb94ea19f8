"""Solving and drawing against the peers, turn and turn about, with fresh numbers each time."""

import contextlib
import io
import logging
import time
from random import Random
from statistics import median

import ezbolt
import ezweld
from anastruct import SystemElements
from matplotlib import pyplot

from media.jobs import SolutionPicture
from tests.bench.report import compare

ROUNDS, WARM_UP = 25, 3
MATERIAL = {"find": "check", "allowable": "160 MPa"}


def ours(problem, inputs):
    SolutionPicture("ru", problem, inputs).run()


def save(figure):
    figure.savefig(io.BytesIO(), format="png")
    pyplot.close(figure)


def beam(span, loads):
    supports = [{"kind": "pin", "at": "0 m"}, {"kind": "roller", "at": "4 m"}]
    ours("beam", {"find": "diagrams", "length": f"{span} m", "supports": supports, "loads": loads})


def our_beam(random):
    force, couple, load = (random.uniform(5, 40) for _ in range(3))
    loads = [
        {"kind": "force", "value": f"{force:.2f} kN", "at": "6 m", "direction": "down"},
        {"kind": "couple", "value": f"{couple:.2f} kN*m", "at": "2 m", "direction": "clockwise"},
        {"kind": "distributed", "value": f"{load:.2f} kN/m", "from": "0 m", "to": "4 m", "direction": "down"},
    ]
    beam(6, loads)


def their_beam(random):
    force, couple, load = (random.uniform(5, 40) for _ in range(3))
    system = SystemElements()
    for start in (0, 2, 4):
        system.add_element([[start, 0], [start + 2, 0]])
    system.add_support_hinged(1)
    system.add_support_roll(3)
    system.point_load(4, Fy=-force)
    system.moment_load(2, couple)
    system.q_load(-load, [1, 2])
    system.solve()
    for show in (system.show_shear_force, system.show_bending_moment):
        save(show(show=False, figsize=(6.4, 4.8)))


def our_long_beam(random):
    loads = []
    for at in random.sample(range(1, 110), 30):
        kind, unit, direction = [
            ("force", "kN", "down"),
            ("couple", "kN*m", "clockwise"),
            ("distributed", "kN/m", "up"),
        ][len(loads) % 3]
        place = (
            {"from": f"{at / 10} m", "to": f"{at / 10 + 1:.1f} m"} if kind == "distributed" else {"at": f"{at / 10} m"}
        )
        loads.append({"kind": kind, "value": f"{random.uniform(5, 40):.2f} {unit}", "direction": direction, **place})
    beam(12, loads)


def c_shape(random):
    half, leg = random.randint(80, 110), random.randint(45, 70)
    return [((0, -half), (0, half)), ((0, half), (leg, half)), ((0, -half), (leg, -half))], random.uniform(15, 30)


def our_welds(random):
    lines, force = c_shape(random)
    welds = [{"from": list(start), "to": list(end)} for start, end in lines]
    ours(
        "weld.group",
        {**MATERIAL, "process": "manual_e42", "leg": 6, "welds": welds, "force_y": -force, "at": [-100, 0]},
    )


def their_welds(random):
    lines, force = c_shape(random)
    group = ezweld.WeldGroup(PATCH_SIZE=1)
    for start, end in lines:
        group.add_line(start, end, thickness=4.2)
    group.solve(Vy=-force * 1e3, Mz=force * 1.1e5)
    group.plot_results()
    save(pyplot.gcf())


def rectangle(random):
    x, y = random.randint(40, 80), random.randint(50, 90)
    return [(side * x, row * y) for side in (-1, 1) for row in (-1, 0, 1)], random.uniform(3, 8)


def our_bolts(random):
    bolts, force = rectangle(random)
    inputs = {"bolts": [list(each) for each in bolts], "force_y": -force, "at": [200, 0], "fit": "clearance"}
    ours("bolt.group", {**inputs, "allowable": "160 MPa"})


def their_bolts(random):
    bolts, force = rectangle(random)
    group = ezbolt.BoltGroup()
    for x, y in bolts:
        group.add_bolt_single(x, y)
    group.Vx, group.Vy, group.torsion, group.bolt_capacity = 0, -force, -200 * force, 20
    group.theta = -90
    group.solve_elastic()
    save(ezbolt.plot_elastic(group))


def side_by_side(*works):
    times = [[] for _ in works]
    for seed in range(WARM_UP + ROUNDS):
        for work, taken in zip(works, times, strict=True):
            with contextlib.redirect_stdout(io.StringIO()):
                start = time.perf_counter()
                work(Random(seed))
                taken.append(time.perf_counter() - start)
    return [median(taken[WARM_UP:]) for taken in times]


async def measure():
    pyplot.switch_backend("Agg")
    logging.getLogger("matplotlib").setLevel(logging.ERROR)
    compare("Beam", *side_by_side(our_beam, their_beam), "anaStruct", 0.5)
    compare("Weld group", *side_by_side(our_welds, their_welds), "ezweld", 0.25)
    compare("Bolt group", *side_by_side(our_bolts, their_bolts), "ezbolt", 0.4)
    compare("Beam with 30 loads", *side_by_side(our_long_beam, our_beam), "with 3", 10)
