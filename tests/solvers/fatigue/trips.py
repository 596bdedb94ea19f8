from tests.trips import Trip


def _whole_cycle(solution, inputs):
    stress = "shear" if solution.values["kind"] == "shear" else "stress"
    peak, unit = inputs[f"{stress}_max"].split()
    return inputs | {f"{stress}_min": f"{float(peak) * solution.values['cycle_ratio'].value} {unit}"}


TRIPS = {
    ("fatigue", "cycle"): "it describes the cycle and judges nothing",
    ("fatigue", "static"): "it is a check itself",
    ("fatigue", "stress"): Trip(names={"allowable": "stress_max", "shear_allowable": "shear_max"}, adapt=_whole_cycle),
    ("fatigue", "life"): Trip(),
}
