"""Numbers for practice that several bolt problems share."""

from collections.abc import Callable, Collection
from random import Random

from solvers.authoring import *
from solvers.subjects.bolts.selection import load_bearing_threads


def tightened_material(random: Random) -> dict[str, Raw]:
    ways: list[dict[str, Raw]] = [
        {"allowable": random.choice([90, 100, 120])},
        {"yield": random.choice([240, 300, 360]), "safety": random.choice([2.5, 3])},
        {"bolt_class": random.choice(["4.6", "5.6", "5.8"]), "tightening": "controlled"},
        {"bolt_class": random.choice(["5.6", "5.8", "6.8"]), "tightening": "uncontrolled"},
    ]
    return random.choice(ways)


def with_goal(
    problem: Problem, design: dict[str, Raw], random: Random, load_goal: str, loads: Collection[str]
) -> dict[str, Raw]:
    """Leaves a design as it is, or makes a check or a search for the load out of its result."""
    find = random.choice(["thread", "thread", "check", load_goal])
    if find == "thread":
        return {"find": find, **design}
    thread = str(problem.solve_raw({"find": "thread", **design}).results["thread"])
    if find == load_goal:
        return {"find": find, **{name: raw for name, raw in design.items() if name not in loads}, "thread": thread}
    sizes = [each.designation for each in load_bearing_threads() if each.row == 1]
    smaller = {"find": find, **design, "thread": sizes[max(0, sizes.index(thread) - 1)]}
    utilisation = problem.solve_raw(smaller).results["utilisation"]
    slightly_weak = isinstance(utilisation, Amount) and utilisation.value < 1.5
    return smaller if slightly_weak and random.random() < 0.5 else {**smaller, "thread": thread}


def near_limit(
    problem: Problem,
    sized: dict[str, Raw],
    find: str,
    random: Random,
    limit: str,
    load: Callable[[float], dict[str, Raw]],
) -> dict[str, Raw]:
    """Makes a check or a design out of a search for the allowable load, whose result is named `limit`."""
    if find == "force":
        return sized
    share = random.uniform(0.7, 1.2 if find == "check" else 0.9)
    posed = {**sized, "find": find, **load(share * problem.solve_raw(sized).terms[limit].value)}
    return {name: raw for name, raw in posed.items() if name != find}
