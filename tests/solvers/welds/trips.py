from tests.trips import Trip

TRIPS = {
    ("weld.lap", "leg"): Trip(minimums={"leg": 3}),
}
