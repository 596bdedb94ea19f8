"""Seeded shafts with one balancing pulley."""


def random_shaft(random, count=None):
    count = count or random.randint(2, 7)
    pulleys = [
        {
            "role": random.choice(["input", "output"]),
            **random.choice([{"power": f"{random.randint(5, 90)} kW"}, {"torque": f"{random.randint(2, 40)}00 N*m"}]),
        }
        for _ in range(count - 2)
    ]
    for pulley in ({"role": "output", "power": "12.3 kW"}, {"role": "balance"}):
        pulleys.insert(random.randint(0, len(pulleys)), pulley)
    return {
        "pulleys": pulleys,
        "spans": [{"length": f"{random.choice([10, 200, 500, 1000])} mm"} for _ in range(count - 1)],
        "speed": f"{random.randint(10, 60)} rad/s",
        "allowable_shear": f"{random.choice([20, 30, 80])} MPa",
        "allowable_twist": f"{random.choice([0.005, 0.02])} rad/m",
    }


def stepped(random, raw):
    sizes = [
        random.choice([{}, {"bore": "40 mm"}]) | {"diameter": f"{random.randint(6, 12)}0 mm"} for _ in raw["spans"]
    ]
    return {**raw, "find": "check", "spans": [span | size for span, size in zip(raw["spans"], sizes, strict=True)]}
