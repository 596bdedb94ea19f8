from tests.trips import Trip


def _one_fit(solution, inputs):
    """A design for both fits is checked with clearance; `test_bolt_properties.py` compares it with each fit alone."""
    if inputs.get("fit") != "both":
        return inputs
    return {name: raw for name, raw in inputs.items() if name != "thickness"} | {"fit": "clearance"}


TRIPS = {
    ("bolt.axial", "length"): "A length follows from the stack of parts, and no load bears on it.",
    ("bolt.circle", "thread"): Trip(adapt=_one_fit),
}
