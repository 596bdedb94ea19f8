"""Plain washers to GOST 11371-78. All figures are recalled, not verified."""

from dataclasses import dataclass
from functools import cache

from solvers.standards.tables import read_table


@dataclass(frozen=True)
class Washer:
    bolt: float
    close_hole: float
    """Of accuracy class A; class C has the wider one."""
    wide_hole: float
    outer: float
    thickness: float


@cache
def washers() -> list[Washer]:
    columns = ("d_mm", "hole_class_a_mm", "hole_class_c_mm", "outer_d_mm", "thickness_mm")
    return [Washer(*(float(row[column]) for column in columns)) for row in read_table("washers_gost11371")]
