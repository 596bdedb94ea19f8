"""Bars for practice, of the kind that tasks 51–60 have."""

from itertools import accumulate
from random import Random

from solvers.authoring import *
from solvers.mechanics.members.axis import boundaries
from solvers.subjects.bars.scheme import directions, held_ends


def invent(random: Random) -> dict[str, Raw]:
    find = random.choice(["diagrams", "diagrams", "check", "size", "load"])
    fixed = random.choice(["left", "left", "right", "top", "top", "bottom", "both", "both_upright"])
    held = held_ends(fixed)
    spans = [100 * random.randint(2, 6) for _span in range(3 if all(held) else 4)]
    points = boundaries(spans)
    shoulder = random.choice(points[1:-1])
    # From the end where the portions start, so that the first force is on the free end.
    places = points[1:-1] if all(held) else sorted([points[-1], *random.sample(points[1:-1], 2)], reverse=True)
    values = [value * random.choice((1, -1)) for value in random.sample(range(10, 46, 2), len(places))]
    if not held[0]:
        places = [points[-1] - x for x in places]
        shoulder = points[-1] - shoulder
    # The thinner step would work at 110…190 MPa under the largest force that the bar can have.
    largest = max(map(abs, [*accumulate(values), *(values if all(held) else [])])) * (0.7 if all(held) else 1)
    area = max(0.5, round(10 * largest / random.randint(120, 190), 1))
    ratios = random.choice([(1, 1.5), (1.5, 1), (1, 2), (2, 1)])
    sections = [{"multiple": f"{k}A"} if find == "size" else {"area": f"{round(k * area, 1)} cm^2"} for k in ratios]
    raw: dict[str, Raw] = {
        "fixed": fixed,
        "find": find,
        "segments": [
            {"length": f"{length / 1000:g} m", **section}
            for length, section in zip((shoulder, points[-1] - shoulder), sections, strict=True)
        ],
        "forces": [
            {"value": f"{abs(value)} kN", "at": f"{x / 1000:g} m", "direction": directions(fixed)[value > 0]}
            for value, x in zip(values, places, strict=True)
        ],
    }
    return raw if find == "diagrams" else {**raw, "allowable": "160 MPa"}
