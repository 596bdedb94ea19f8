"""Shafts for practice, of the kind that tasks 61–70 have."""

import math
from itertools import accumulate
from random import Random

from solvers.authoring import *
from solvers.subjects.shafts.sizing import admissible_up

_ALLOWED = 30


def invent(random: Random) -> dict[str, Raw]:
    find = random.choice(["size", "size", "size", "check", "check", "load", "diagram"])
    speed = random.choice([20, 25, 40, 50])
    powers = [-power for power in random.sample(range(15, 85, 5), 3)]
    powers.insert(random.randrange(4), -sum(powers))
    balancing = random.randrange(4)
    raw: dict[str, Raw] = {
        "find": find,
        "pulleys": [
            {"role": "balance"} if n == balancing else {"role": "input" if P > 0 else "output", "power": f"{abs(P)} kW"}
            for n, P in enumerate(powers)
        ],
        "spans": None,
        "speed": f"{speed} rad/s",
    }
    if find == "diagram":
        return raw
    ratio = random.choice([0, 0, 0.6, 0.7, 0.8])
    raw |= {"section": "hollow", "bore_ratio": ratio} if ratio else {"section": "solid"}
    raw |= {"allowable_shear": f"{_ALLOWED} MPa", "allowable_twist": f"{random.choice([0.01, 0.02, 0.02])} rad/m"}
    if random.random() < 0.4:
        raw["spans"] = [{"length": f"{random.randint(4, 12) / 10} m"} for _span in range(3)]
    if find != "size":
        torque = 1e6 * max(map(abs, accumulate(powers))) / speed
        needed = (16 * torque / (math.pi * _ALLOWED * (1 - ratio**4))) ** (1 / 3)
        raw["diameter"] = f"{admissible_up(needed * random.uniform(0.98, 1.15))} mm"
    return raw
