"""Single-start trapezoidal threads to GOST 24737-81. Diameters are computed; the preferences are recalled."""

import re
from dataclasses import dataclass
from functools import cache

from solvers.core.phrase import Notation
from solvers.standards.tables import read_table

EDITION = Notation("GOST 24737-81|ГОСТ 24737-81")
PREFIX = r"(?<![^\W\d])[tт][rрp]\.? ?"
SIZE = r"(?<![\d.,])(\d{1,3}(?:[.,]\d+)?)(?: ?(?:[xх×*]|на) ?(\d{1,2}(?:[.,]\d+)?))?(?!\d)"


@dataclass(frozen=True)
class TrapezoidalThread:
    diameter: float
    pitch: float
    pitch_diameter: float
    root_diameter: float
    nut_minor: float
    nut_major: float
    preferred_pitch: bool
    row: int

    @property
    def designation(self) -> str:
        return f"Tr{self.diameter:g}x{self.pitch:g}"

    @property
    def title(self) -> Notation:
        return Notation(self.designation.replace("x", "×"))


@cache
def trapezoidal_threads() -> list[TrapezoidalThread]:
    """By diameter, then by pitch."""
    sizes = ("d_mm", "pitch_mm", "d2_mm", "d3_mm", "nut_d1_mm", "nut_d4_mm")
    threads = []
    for row in read_table("thread_trapezoidal_gost24737"):
        d, pitch, d2, d3, nut_minor, nut_major = (float(row[size]) for size in sizes)
        preferred = row["pitch_preferred"] == "yes"
        threads.append(TrapezoidalThread(d, pitch, d2, d3, nut_minor, nut_major, preferred, int(row["diameter_row"])))
    return threads


def read_size(text: str) -> tuple[float, float | None] | None:
    """The diameter and, if it is typed, the pitch."""
    found = re.search(SIZE, re.sub(PREFIX, "", text.lower()))
    if not found:
        return None
    return float(found[1].replace(",", ".")), float(found[2].replace(",", ".")) if found[2] else None


def threads_sized(diameter: float, pitch: float | None) -> list[TrapezoidalThread]:
    """With no pitch, every thread of the diameter, the preferred one first."""
    fitting = [each for each in trapezoidal_threads() if each.diameter == diameter and pitch in (None, each.pitch)]
    return sorted(fitting, key=lambda each: not each.preferred_pitch)


def nearest_threads(diameter: float, pitch: float | None) -> list[TrapezoidalThread]:
    def distance(each: TrapezoidalThread) -> tuple[float, float]:
        gap = abs(each.diameter - diameter)
        return (not each.preferred_pitch, gap) if pitch is None else (gap, abs(each.pitch - pitch))

    return sorted(trapezoidal_threads(), key=distance)[:3]
