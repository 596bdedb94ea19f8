from tests.trips import Trip

_TRIED = ("light", "medium", "medium_wide", "heavy")


def _lighter(solution, pick):
    """The series that is tried before the chosen one."""
    chosen, first = pick.chosen, solution.values["series"]
    tried = _TRIED[_TRIED.index(first) : _TRIED.index(chosen.series)] if first in _TRIED else ()
    lighter = [each for each in pick.among if each.bore == chosen.bore and each.series in tried]
    return lighter[-1].designation if lighter else None


_SELECTION = Trip(smaller={"bearing": _lighter})
TRIPS = {
    ("bearing.life", "life"): "it is the check",
    ("bearing.life", "rating"): Trip("life", {"rating_required": "rating"}),
    ("bearing.life", "force"): Trip(
        "life", {"force_allowable": lambda solution: "radial" if "k_rotation" in solution.values else "axial"}
    ),
    ("bearing.radial", "force"): Trip(names={"force_allowable": "tangential"}),
    ("bearing.thrust", "force"): Trip(names={"force_allowable": "axial"}),
    **{(f"bearing.{name}", "bearing"): _SELECTION for name in ("radial", "tapered", "thrust")},
}
