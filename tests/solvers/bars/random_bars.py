"""Seeded bars of every kind: awkward lengths, loads at one point and on the supports, several materials."""

from itertools import accumulate

from solvers.subjects.bars.scheme import directions

FIXINGS = ["left", "right", "both", "top", "bottom", "both_upright"]


def random_bar(random, loads=None, fixed=None):
    fixed = fixed or random.choice(FIXINGS)
    lengths = [random.choice([10, 50, 300, 450, 700, 1000]) for _ in range(random.randint(1, 4))]
    segments = [
        {
            "length": f"{length} mm",
            **random.choice([{"area": f"{random.randint(3, 12)} cm^2"}, {"diameter": f"{random.randint(20, 40)} mm"}]),
            **random.choice([{}, {}, {"modulus": "70 GPa"}]),
        }
        for length in lengths
    ]
    inside = [random.randrange(1, sum(lengths)) for _ in range(6)]
    places = [0, *accumulate(lengths), *inside]
    # The first force is inside the bar and too odd to be cancelled, so that there is always a stress.
    forces = [(10.5, inside[0])] + [
        (random.randint(1, 40), random.choice(places)) for _ in range((loads or random.randint(1, 8)) - 1)
    ]
    return {
        "fixed": fixed,
        "segments": segments,
        "forces": [
            {"value": f"{value} kN", "at": f"{x} mm", "direction": random.choice(directions(fixed))}
            for value, x in forces
        ],
    }
