"""Round-head rivets to GOST 10299-80, with holes of row 1 of GOST 11284. All figures are recalled, not verified."""

from dataclasses import dataclass
from functools import cache

from solvers.core.phrase import Notation
from solvers.standards.tables import read_table


@dataclass(frozen=True)
class Rivet:
    diameter: float
    """The shank as ordered. Once set, it fills the hole."""
    head_diameter: float
    head_height: float
    hole: float
    preferred: bool

    @property
    def designation(self) -> str:
        return f"{self.diameter:g}"

    @property
    def title(self) -> Notation:
        return Notation(f"Ø{self.designation}|Ø{self.designation.replace('.', ',')}")


@cache
def rivets() -> list[Rivet]:
    """All sizes, by diameter."""
    return [
        Rivet(
            float(row["d_mm"]),
            float(row["head_d_mm"]),
            float(row["head_h_mm"]),
            float(row["hole_mm"]),
            row["preferred"] == "yes",
        )
        for row in read_table("rivets_gost10299")
    ]
