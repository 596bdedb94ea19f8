from tests.trips import Trip


def _with_the_load_found(solution, inputs):
    return inputs | {"loads": [*solution.values["loads"], solution.values["find"]]} | _same_direction(solution)


def _same_direction(solution):
    return {"direction": solution.values["direction"]} if "direction" in solution.values else {}


def _with_the_welds_found(solution, inputs):
    lengths = {name: solution.results[name].stored for name in ("heel", "toe")}
    return inputs | lengths | {"angle": inputs.get("angle") or solution.results["angle"]}


_LOAD, _LEG = Trip(adapt=_with_the_load_found), Trip(minimums={"leg": 3})
TRIPS = {
    **{(problem, load): _LOAD for problem in ("weld.butt", "weld.lap") for load in ("force", "moment")},
    **{(problem, "leg"): _LEG for problem in ("weld.lap", "weld.tee", "weld.group")},
    ("weld.butt", "width"): Trip(minimums={"width": 30}),
    ("weld.lap", "length"): Trip(minimums={"length": 30}),
    ("weld.lap", "width"): Trip(minimums={"width": 30}),
    ("weld.wheel", "leg"): Trip(minimums={"hub_leg": 3, "rim_leg": 3}),
    # The size here is the angle: a thicker one has a larger leg, and so shorter welds. test_goals.py has their trip.
    ("weld.angle", "length"): Trip(names={"heel": None, "toe": None}, adapt=_with_the_welds_found),
}
