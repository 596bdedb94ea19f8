from tests.trips import Trip

_NO_MATERIAL = "no material is given, so there is no check; test_single_bolt.py turns the torque back into the preload"
# The factor read off the table belongs to the chosen thread, and another thread gets its own.
_OWN_SAFETY = {"safety": None}


def _thread_unless_outgrown(solution):
    """A fitted bolt chosen by its shank may give way to a larger one that its preload needs."""
    return None if "d1_required" in solution.terms else "thread"


def _one_fit(solution, inputs):
    """A design for both fits is checked with clearance; `test_bolt_properties.py` compares it with each fit alone."""
    if inputs.get("fit") != "both":
        return inputs
    return {name: raw for name, raw in inputs.items() if name != "thickness"} | {"fit": "clearance"}


TRIPS = {
    ("bolt.axial", "length"): "A length follows from the stack of parts, and no load bears on it.",
    ("bolt.circle", "thread"): Trip(adapt=_one_fit),
    ("bolt.torque", "torque"): _NO_MATERIAL,
    ("bolt.torque", "preload"): _NO_MATERIAL,
    ("bolt.stiffness", "chi"): "a share of the load is neither a size nor a limit",
    ("bolt.bracket", "thread"): Trip(names=_OWN_SAFETY),
    ("bolt.fatigue", "thread"): Trip(names=_OWN_SAFETY),
    ("bolt.group", "thread"): Trip(names=_OWN_SAFETY | {"thread_for_shear": _thread_unless_outgrown}),
}
