"""Equal angles to GOST 8509-93. The distance to the centroid is computed from the outline."""

import re
from dataclasses import dataclass
from functools import cache

from solvers.core.phrase import Notation, Refusal, Unreadable, _
from solvers.standards.tables import read_table

_SIZE = r"(\d{1,3}(?:[.,]\d)?)"
_BY = r" ?(?:[xх×*]|на) ?"
PATTERN = rf"(?<!\d){_SIZE}{_BY}{_SIZE}(?:{_BY}{_SIZE})?(?!\d)"


@dataclass(frozen=True)
class Angle:
    width: float
    thickness: float
    area: float
    centroid: float

    @property
    def designation(self) -> str:
        return f"{self.width:g}x{self.thickness:g}"

    @property
    def title(self) -> Notation:
        text = self.designation.replace("x", "×")
        return Notation(f"{text}|{text.replace('.', ',')}")


@cache
def angles() -> list[Angle]:
    """All sizes, by area."""
    rows = read_table("angle_gost8509")
    sizes = [
        Angle(
            float(row["b_mm"]),
            float(row["t_mm"]),
            round(float(row["area_cm2"]) * 100),
            round(float(row["z0_cm"]) * 10, 1),
        )
        for row in rows
    ]
    return sorted(sizes, key=lambda angle: (angle.area, angle.width))


def find_angle(text: str) -> Angle:
    found = re.search(PATTERN, text.lower())
    if not found:
        raise Unreadable(_("Give the angle as its width and thickness in millimetres, such as 75×8."))
    *widths, thickness = (float(size.replace(",", ".")) for size in found.groups() if size)
    if len(set(widths)) > 1:
        raise Refusal(_("Only equal angles are covered: both legs must have the same width."))
    for angle in angles():
        if (angle.width, angle.thickness) == (widths[0], thickness):
            return angle
    nearest = sorted(angles(), key=lambda angle: (abs(angle.width - widths[0]), abs(angle.thickness - thickness)))
    raise Refusal(
        _("GOST 8509-93 has no such angle. The nearest: {sizes}.", sizes=[each.title for each in nearest[:3]])
    )
