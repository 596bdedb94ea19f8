TRIPS = {
    ("drive", goal): "kinematics has no limit to check; the goals are tested against each other"
    for goal in ("motor", "output", "ratio")
}
