"""Practice numbers for a riveted joint."""

from random import Random

from solvers.core.fields import Raw
from solvers.core.problem import Problem
from solvers.mechanics.sharing import pattern


def invent(random: Random, problem: Problem) -> dict[str, Raw]:
    """A joint is laid out by the rules, loaded to about its limit, and what is to be found is left out."""
    joint = random.choice(["lap", "lap", "one_cover", "two_covers"])
    d = random.choice([13, 17, 21])
    δ = 2 * round(d / (3 if joint == "two_covers" else 4))
    data: dict[str, Raw] = {"joint": joint, "material": random.choice(["drilled", "punched"]), "thickness": δ}
    if random.random() < 0.25:
        find = random.choice(["check", "diameter"])
        data |= {"loading": "offset", **pattern.invent(random), "at": f"{random.randrange(200, 401, 50)} 0"}
        load, limit = (
            "force_y",
            problem.solve_raw({**data, "find": "force", "diameter": d, "force_y": -1}).terms["allowable_force_y"],
        )
    else:
        find = random.choice(["check", "force", "rivets", "diameter"])
        m, sized = random.choice([2, 3, 4]), find in ("check", "force")
        data |= {"loading": "central", "rivets": m * random.choice([1, 2]), "per_row": m}
        data |= {"width": 10 * round(0.4 * m * d), "edge": 5 * round(0.45 * d)} if sized else {"width": None}
        load, limit = "force", problem.solve_raw({**data, "find": "force", "diameter": d}).terms["force"]
    force = float(f"{limit.value / 1000 * random.uniform(0.7, 1.2 if find == 'check' else 0.94):.2g}")
    return {name: value for name, value in {"find": find, load: force, "diameter": d, **data}.items() if name != find}
