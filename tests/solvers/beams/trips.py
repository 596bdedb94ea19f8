from tests.trips import Trip


def _in_proportion(solution, inputs):
    """A size is made smaller together with the one that is tied to it."""
    for ratio, size, tied in (("height_ratio", "width", "height"), ("bore_ratio", "outer_diameter", "bore")):
        if ratio in solution.values:
            value = float(inputs[size].split()[0])
            if value != solution.results["width" if size == "width" else "diameter"].value:
                return inputs | {tied: f"{solution.values[ratio].value * value} mm"}
    return inputs


TRIPS = {
    ("beam", "diagrams"): "it judges nothing",
    ("beam", "select"): Trip(
        names={
            "profile": lambda solution: solution.values["section"],
            "diameter": lambda solution: "outer_diameter" if solution.values["section"] == "ring" else "diameter",
        },
        adapt=_in_proportion,
    ),
}
