from tests.trips import Trip


def _by_diameters(solution, inputs):
    """A diameter is found even where the second body is given by its radius."""
    second = solution.terms.get("radius_2")
    return inputs | {"sizes": "diameters", "radius_2": None, "diameter_2": second and 2 * second.value}


TRIPS = {(f"contact.{kind}", "diameter"): Trip(adapt=_by_diameters) for kind in ("line", "point")}
