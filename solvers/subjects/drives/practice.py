"""Practice numbers for a drive."""

from random import Random

from solvers.core.fields import Raw
from solvers.subjects.drives.stages import KINDS


def invent(random: Random) -> dict[str, Raw]:
    reducer = random.choice([("gear", 4), ("gear", 5), ("gear", 6.3), ("bevel", 2.5), ("bevel", 3.15), ("worm", 20)])
    outer = random.choice(["belt", "chain"]), random.choice([2, 2.5, 3])
    order = [outer, reducer, ("coupling", 1)] if outer[0] == "belt" else [("coupling", 1), reducer, outer]
    find, motor_speed = random.choice(["motor", "motor", "output", "ratio"]), random.choice([720, 960, 1440])
    stages = [
        {
            "kind": kind,
            "ratio": "?" if find == "ratio" and kind == outer[0] else u,
            "efficiency": KINDS[kind].efficiency,
        }
        for kind, u in order
        if kind != "coupling" or random.random() < 0.5
    ]
    data: dict[str, Raw] = {"find": find, "stages": stages, "bearing_efficiency": random.choice([None, 0.99])}
    power = random.choice([1.5, 2.2, 3, 4, 5.5, 7.5])
    if find != "motor":
        data["motor_speed"] = motor_speed
    if find == "output":
        return {**data, "motor_power": power}
    speed, drum = _two_figures(motor_speed / (reducer[1] * outer[1])), random.choice([250, 300, 400])
    velocity = _two_figures(speed * drum / 19_100)
    loads: list[dict[str, Raw]] = [
        {"torque": _two_figures(9550 * power / speed), "speed": speed},
        {"power": power, "speed": speed},
        {"force": _two_figures(power / velocity), "velocity": velocity, "diameter": drum},
    ]
    return data | random.choice(loads)


def _two_figures(number: float) -> float:
    return float(f"{number:.2g}")
