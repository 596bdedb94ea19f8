from tests.trips import Trip


def _admissible_below(_solution, pick):
    return next((f"{d} mm" for d in range(int(pick.chosen.value) - 1, 0, -1) if d % 2 == 0 or d % 5 == 0), None)


TRIPS = {
    ("shaft", "diagram"): "the diagram is drawn with no section",
    # The bore follows from the diameter, and a smaller one is only stronger.
    ("shaft", "size"): Trip(smaller={"diameter": _admissible_below, "bore": lambda _solution, _pick: None}),
}
