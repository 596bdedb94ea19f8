from tests.trips import Trip

TRIPS = {
    ("bearing.life", "life"): "it is the check",
    ("bearing.life", "force"): Trip("life", {"force_allowable": "radial"}),
    ("bearing.radial", "force"): Trip(names={"force_allowable": "tangential"}),
    ("bearing.thrust", "force"): Trip(names={"force_allowable": "axial"}),
}
