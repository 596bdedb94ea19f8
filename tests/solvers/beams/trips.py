from tests.trips import Trip

TRIPS = {
    ("beam", "diagrams"): "it judges nothing",
    ("beam", "select"): Trip(names={"profile": lambda solution: solution.values["section"]}),
}
