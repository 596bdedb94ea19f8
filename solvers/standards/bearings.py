"""Rolling bearings to the Soviet-era standards. Ratings do not always grow with size, so nothing here assumes it."""

import re
from dataclasses import dataclass, replace
from functools import cache
from typing import Literal, NamedTuple

from solvers.core.phrase import Notation, Phrase, _
from solvers.standards.tables import read_table

Kind = Literal["ball", "roller", "tapered", "thrust"]
DESIGNATION = r"(?<![\d.,])(\d{3,5}) ?([aа](?![^\W\d])(?! ?=))?(?!\d|[.,]\d)"

_TABLES: dict[Kind, tuple[str, str, str]] = {
    "ball": ("bearings_ball_gost8338", "GOST 8338-75", "width_b_mm"),
    "roller": ("bearings_roller_gost8328", "GOST 8328-75", "width_b_mm"),
    "tapered": ("bearings_tapered_gost27365", "GOST 27365-87", "width_t_mm"),
    "thrust": ("bearings_thrust_gost7872", "GOST 7872-89", "height_h_mm"),
}


@dataclass(frozen=True)
class Bearing:
    """Sizes are in millimetres and ratings in newtons."""

    designation: str
    kind: Kind
    series: str
    bore: float
    outer: float
    width: float
    rating: float
    static_rating: float
    e: float
    y: float
    """Like e, tabulated for tapered bearings only."""
    edition: str
    verified: bool

    @property
    def title(self) -> Notation:
        return Notation(f"{self.designation}|{self.designation.replace('A', 'А')}")

    @property
    def standard(self) -> Notation:
        return Notation(f"{self.edition}|{self.edition.replace('GOST', 'ГОСТ')}")

    @property
    def uprated(self) -> bool:
        """Whether it is the stronger design, marked A."""
        return self.designation.endswith("A")


class BallFactors(NamedTuple):
    """A row of the recalled table of a radial ball bearing's axial factors."""

    axial_share: float
    e: float
    y: float


@cache
def bearings() -> list[Bearing]:
    return [
        Bearing(
            row["designation"],
            kind,
            row["series"],
            float(row["bore_d_mm"]),
            float(row["outer_d_mm"]),
            float(row[width]),
            round(1000 * float(row["c_kn"])),
            round(1000 * float(row["c0_kn"])),
            float(row.get("e", 0)),
            float(row.get("y", 0)),
            row.get("edition", edition),
            row["checked"] != "recalled",
        )
        for kind, (table, edition, width) in _TABLES.items()
        for row in read_table(table)
    ]


@cache
def ball_factors() -> list[BallFactors]:
    rows = read_table("bearings_ball_factors")
    return [BallFactors(float(row["axial_over_c0"]), float(row["e"]), float(row["y"])) for row in rows]


def read_designation(text: str) -> str | None:
    found = re.search(DESIGNATION, text, re.IGNORECASE)
    return found and found[1] + ("A" if found[2] else "")


def bearing_named(designation: str) -> Bearing | None:
    # Types 32000 and 2000 differ only in which ring has the ribs.
    tabulated = designation[1:] if re.fullmatch(r"32\d{3}A?", designation) else designation
    found = next((bearing for bearing in bearings() if bearing.designation == tabulated), None)
    return found and replace(found, designation=designation)


def nearest_bearings(designation: str, among: list[Bearing]) -> list[Bearing]:
    """The nearest numbers; or, for a type that is not tabulated, the same series and bore."""
    number = int(designation.rstrip("A"))

    def distance(bearing: Bearing) -> tuple[float, bool]:
        own = int(bearing.designation.rstrip("A"))
        gap = abs(own - number) if own // 1000 == number // 1000 else abs(own % 1000 - number % 1000) + 50
        return gap, bearing.uprated != designation.endswith("A")

    return sorted(among, key=distance)[:3]


KIND_NAMES: dict[Kind, Phrase] = {
    "ball": _("Radial ball bearing"),
    "roller": _("Cylindrical roller bearing"),
    "tapered": _("Tapered roller bearing"),
    "thrust": _("Thrust ball bearing"),
}
SERIES_NAMES = {
    "extra_light": _("Extra light series"),
    "light": _("Light series"),
    "light_wide": _("Light wide series"),
    "medium": _("Medium series"),
    "medium_wide": _("Medium wide series"),
    "heavy": _("Heavy series"),
}
