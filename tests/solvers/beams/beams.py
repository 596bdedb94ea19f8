"""Beams for the tests: typed ones, and seeded random ones."""

from dataclasses import replace
from random import Random

from solvers.core.quantities import LENGTH, Amount
from solvers.subjects.beams.beam import PROBLEM
from solvers.subjects.beams.scheme import Couple, Distributed, Force, Scheme, Support


def solve(text, **more):
    return PROBLEM.solve_raw({**PROBLEM.read_scheme(text), **more})


def numbers(solution, prefix):
    """Results in kilonewtons and metres, by what follows the prefix in their names."""
    return {
        name.removeprefix(prefix): amount.to(amount.shown_unit)
        for name, amount in solution.results.items()
        if name.startswith(prefix)
    }


def raw_inputs(scheme, **more):
    values = {"length": Amount(scheme.length, LENGTH, "m"), "supports": scheme.supports, "loads": scheme.loads}
    return {**PROBLEM.dump(values), **more}


def random_scheme(seed, loads=None, grid=None, inclined=False):
    """Positions come from a coarse grid, so that loads often share a point with each other or with a support."""
    random = Random(seed)
    grid = grid or [500.0 * n for n in range(random.randint(4, 20) + 1)]
    count = loads or random.choice([1, 2, 3, 3, 4, 6, 12])
    return Scheme(grid[-1], _supports(random, grid), tuple(_load(random, grid, inclined) for _ in range(count)))


def _supports(random, grid):
    walls = random.choice([(), (), (), (), (0.0,), (0.0,), (grid[-1],), (grid[-1],), (0.0, grid[-1])])
    free = [x for x in grid if x not in walls]
    count = random.choice([0, 0, 0, 1, 2] if walls else [2, 2, 2, 3, 4])
    hinges = [Support("roller" if n else "pin", x) for n, x in enumerate(random.sample(free, min(count, len(free))))]
    return tuple(sorted([*(Support("fixed", x) for x in walls), *hinges], key=lambda support: support.at))


def _load(random, grid, inclined):
    kind, direction = random.choice("FFMqqt"), random.choice(["down", "down", "up"])
    if kind == "F":
        angle = random.choice([90, 90, 30, 60]) if inclined else 90
        towards = random.choice(["left", "right"])
        return Force(1e3 * random.randint(1, 50), random.choice(grid), direction, angle, towards)
    if kind == "M":
        return Couple(
            1e6 * random.randint(1, 40), random.choice(grid), random.choice(["clockwise", "counterclockwise"])
        )
    start, end = sorted(random.sample(grid, 2))
    first, last = random.sample([0, 0.5, 3, 8, 12, 20], 2) if kind == "t" else (random.randint(1, 20), None)
    return Distributed(first, start, end, direction, last)


def mirrored(scheme):
    def turned(load):
        if isinstance(load, Distributed):
            first, last = load.intensities
            return Distributed(last, scheme.length - load.end, scheme.length - load.start, load.direction, first)
        load = replace(load, at=scheme.length - load.at)
        if isinstance(load, Couple):
            return replace(load, direction="counterclockwise" if load.direction == "clockwise" else "clockwise")
        return replace(load, towards="left" if load.towards == "right" else "right")

    supports = tuple(replace(support, at=scheme.length - support.at) for support in reversed(scheme.supports))
    return Scheme(scheme.length, supports, tuple(map(turned, scheme.loads)))
