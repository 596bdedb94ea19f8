"""Practice numbers for which a bearing is neither idle nor hopeless."""

from collections.abc import Callable
from contextlib import suppress
from random import Random

from solvers.authoring import *

BORES = (25, 30, 35, 40, 45, 50, 55, 60)


def duty(random: Random, speeds: tuple[int, ...] = (480, 720, 950, 1440)) -> dict[str, Raw]:
    return {
        "shocks": random.choice(["light", "moderate", "moderate", "considerable"]),
        "speed": f"{random.choice(speeds)} rpm",
        "required_life": f"{random.choice([8, 10, 12, 15, 20, 25])}000 h",
    }


def kilonewtons(force: float) -> str:
    """Two figures of a force in newtons."""
    return f"{float(f'{force / 1000:.2g}'):g} kN"


def first_sensible(problem: Problem, draw: Callable[[], dict[str, Raw]]) -> dict[str, Raw]:
    """Life goes as the cube of the load, so a fair share of blind draws misses the mark and is drawn again."""
    while True:
        inputs = draw()
        with suppress(Refusal):
            solution = problem.solve_raw(inputs)
            utilisation = solution.results.get("utilisation", Amount(1))
            if not solution.warnings and isinstance(utilisation, Amount) and 0.3 < utilisation.value < 1.5:
                return inputs
