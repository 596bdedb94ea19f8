import math

from solvers.subjects.jack.inputs import find_thread
from tests.trips import Trip


def _nut_in_proportion(solution, inputs):
    """A design gives each thread that it tries a nut of the height ψ_H·d₂."""
    height = solution.values["nut_ratio"].value * find_thread(inputs["thread"]).pitch_diameter
    return inputs | {"nut_height": math.ceil(height)}


def _thread_before(solution, pick):
    """A made nut may have over ten turns, so a thread rejected for that passes the check. test_jack.py covers those."""
    ratio, before = solution.values["nut_ratio"].value, pick.among[: pick.among.index(pick.chosen)]
    fitting = [each for each in before if each.row == 1 and ratio * each.pitch_diameter <= 10 * each.pitch]
    return fitting[-1].designation if fitting else None


TRIPS = {
    ("jack", "size"): Trip(
        adapt=_nut_in_proportion,
        # The height is a proportion of the thread, not the least that would do.
        smaller={"thread": _thread_before, "nut_height": lambda solution, pick: None},
    ),
    ("jack", "force"): Trip(names={"force_allowable": "force"}),
}
