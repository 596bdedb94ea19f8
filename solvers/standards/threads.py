"""Metric threads to GOST 24705-2004, and the shanks of fitted bolts to GOST 7817-80.

The diameters follow from the basic profile. The preference rows and the shanks marked so are recalled, not verified.
"""

import re
from dataclasses import dataclass, replace
from functools import cache

from solvers.core.phrase import Notation
from solvers.standards.tables import read_table

_SIZE = r"(\d{1,3}(?:[.,]\d{1,2})?)"
_BY_PITCH = r" ?[xх×*] ?|,? (?:(?:с )?шаг(?:ом)?(?: резьбы)?|pitch)(?: [pр])? ?=? ?"
# Only right beside the thread asked for is P its pitch; in a sentence it is as often a force.
_PITCH = rf"(?:(?:{_BY_PITCH}|,? [pр] ?= ?){_SIZE}(?: ?(?:мм|mm))?)?"
PATTERN = rf"(?<!\w)[mм]{_SIZE}(?:(?:{_BY_PITCH}){_SIZE}(?: ?(?:мм|mm))?)?(?![.,]?\d| ?=)"
"""A designation inside a sentence. «М1 = 5» is a moment, not a thread."""
_TYPED = re.compile(
    rf"(?:(?:резьба|болт|винт|шпилька|thread|bolt) )?(?:[mмdф⌀ø] ?=? ?)?{_SIZE}(?: ?(?:мм|mm))?{_PITCH}(?:-\w+)?\.?"
)
_FINE_PITCHES = (0.35, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4)


@dataclass(frozen=True)
class Thread:
    d: float
    pitch: float
    row: int
    """The preference row of the diameter: 1 is preferred to 2."""
    coarse: bool = True

    @property
    def d2(self) -> float:
        """The pitch diameter."""
        return round(self.d - 0.649519 * self.pitch, 3)

    @property
    def d1(self) -> float:
        """The minor diameter."""
        return round(self.d - 1.082532 * self.pitch, 3)

    @property
    def d3(self) -> float:
        """The diameter at the bottom of the bolt's rounded root."""
        return round(self.d - 1.226869 * self.pitch, 3)

    @property
    def designation(self) -> str:
        return f"M{self.d:g}" if self.coarse else f"M{self.d:g}x{self.pitch:g}"

    @property
    def title(self) -> Notation:
        text = self.designation.replace("x", "×")
        return Notation(f"{text}|{text.replace('M', 'М').replace('.', ',')}")


@cache
def threads() -> list[Thread]:
    """The coarse threads of the first and second rows, by diameter."""
    rows = read_table("thread_metric_gost24705")
    return [Thread(float(row["d_mm"]), float(row["pitch_mm"]), int(row["preference_row"])) for row in rows]


def read_designation(text: str) -> tuple[float, float | None] | None:
    """The diameter and the pitch in «M16», «м16х1,5», «16» or «d = 16 мм»; None if the text is no designation."""
    found = _TYPED.fullmatch(" ".join(text.lower().split()))
    if not found:
        return None
    diameter, pitch = (size and float(size.replace(",", ".")) for size in found.groups())
    return float(diameter), None if pitch is None else float(pitch)


def thread_of(diameter: float, pitch: float | None = None) -> Thread | None:
    """The coarse thread of a standard diameter, or the one with a finer pitch of the standard series."""
    coarse = next((thread for thread in threads() if thread.d == diameter), None)
    if coarse is None or pitch is None or pitch == coarse.pitch:
        return coarse
    return replace(coarse, pitch=pitch, coarse=False) if pitch in _FINE_PITCHES and pitch < coarse.pitch else None


def find_thread(text: str) -> Thread | None:
    sizes = read_designation(text)
    return thread_of(*sizes) if sizes else None


def nearest_threads(diameter: float) -> list[Thread]:
    nearest = sorted(threads(), key=lambda thread: abs(thread.d - diameter))[:2]
    return sorted(nearest, key=lambda thread: thread.d)


@cache
def fitted_shanks() -> dict[float, float]:
    """The diameter of a fitted bolt's plain shank by the diameter of its thread."""
    return {float(row["d_mm"]): float(row["shank_d_mm"]) for row in read_table("fitted_bolts_gost7817")}


@cache
def verified_shanks() -> set[float]:
    """The diameters of the threads whose shanks were seen in a source."""
    return {float(row["d_mm"]) for row in read_table("fitted_bolts_gost7817") if row["checked"] == "source"}
