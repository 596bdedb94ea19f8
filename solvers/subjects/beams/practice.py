"""Beams for practice, like those of a course's tasks: whole metres and round loads."""

from collections.abc import Callable, Mapping
from itertools import accumulate
from random import Random

from solvers.authoring import *
from solvers.core.solution import Solution
from solvers.standards.profiles import profiles

Solve = Callable[[Mapping[str, Raw]], Solution]


def invent(random: Random, solve: Solve) -> dict[str, Raw]:
    find = random.choice(["diagrams", "select", "select", "check", "load"])
    section = random.choice(["ibeam", "ibeam", "channel", "rectangle", "circle"])
    while True:
        raw = _scheme(random)
        settings = {"section": section, "allowable": f"{random.choice([140, 150, 160])} MPa"}
        ratio = {"height_ratio": random.choice([1.5, 2])} if section == "rectangle" else {}
        try:
            designed = solve({**raw, "find": "select", **settings, **ratio})
        except Refusal:
            continue
        utilisation = designed.results.get("utilisation")
        if designed.warnings or not isinstance(utilisation, Amount) or utilisation.value < 0.7:
            continue
        if find in ("diagrams", "select"):
            return {"find": find, **raw, **({**settings, **ratio} if find == "select" else {})}
        invented = {"find": find, **raw, **settings, **_sizes(random, section, designed)}
        if not solve(invented).warnings:
            return invented


def _scheme(random: Random) -> dict[str, Raw]:
    xs = [0, *accumulate(random.choice([1, 2, 2, 3]) for _ in range(3))]
    held = random.choice([(0,), (3,), (0, 3), (0, 3), (0, 2), (1, 3)])
    kinds = ["fixed"] if len(held) == 1 else ["pin", "roller"]
    # A cantilever with an unloaded tip, or an unloaded overhang, would be a shorter beam in disguise.
    pushed = next((n for n in (0, 3) if n not in held), random.choice([1, 2]))
    first = random.randrange(3)
    covered = xs[first], xs[min(3, first + random.choice([1, 2]))]
    turned = random.choice([n for n in range(4) if n != pushed and (n,) != held])
    F, direction = random.randrange(10, 45, 5), random.choice(["down", "down", "up"])
    q = random.choice([4, 5, 6, 8, 10, 12, 20])
    M, sense = random.randrange(10, 45, 5), random.choice(["clockwise", "counterclockwise"])
    return {
        "length": f"{xs[-1]} m",
        "supports": [{"kind": kind, "at": f"{xs[n]} m"} for kind, n in zip(kinds, held, strict=True)],
        "loads": [
            {"kind": "force", "value": f"{F} kN", "at": f"{xs[pushed]} m", "direction": direction},
            {"kind": "distributed", "value": f"{q} kN/m", "from": f"{covered[0]} m", "to": f"{covered[1]} m"},
            {"kind": "couple", "value": f"{M} kN*m", "at": f"{xs[turned]} m", "direction": sense},
        ],
    }


def _sizes(random: Random, section: str, designed: Solution) -> dict[str, Raw]:
    """Near the designed size, so that the verdict cannot be guessed."""
    if section in ("ibeam", "channel"):
        numbers = [each.designation for each in profiles("ibeam" if section == "ibeam" else "channel")]
        place = numbers.index(str(designed.results["profile"])) + random.choice([-1, 0, 1])
        return {section: numbers[min(max(place, 0), len(numbers) - 1)]}
    names = ("width", "height") if section == "rectangle" else ("diameter",)
    factor = random.uniform(0.95, 1.1)
    return {name: f"{5 * round(designed.terms[name].value * factor / 5)} mm" for name in names}
