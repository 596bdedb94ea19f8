from solvers.standards.rivets import rivets
from tests.trips import Trip


def _by_its_hole(_solution, inputs):
    """A rivet is ordered by its shank and checked by its hole."""
    return inputs | {"diameter": next(each.hole for each in rivets() if each.designation == inputs["diameter"])}


def _smaller(solution, pick):
    """None where the holes already tear the given plate, which a smaller rivet would spare."""
    smaller = [each for each in pick.among if each.preferred and each.hole < pick.chosen.hole]
    return smaller[-1].designation if smaller and solution.results["holds"] else None


TRIPS = {
    ("rivet.joint", "diameter"): Trip(
        names={"rivet": "diameter", "diameter": None}, adapt=_by_its_hole, smaller={"diameter": _smaller}
    )
}
