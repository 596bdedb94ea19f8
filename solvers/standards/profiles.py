"""I-beams to GOST 8239-89 and channels with sloped flanges to GOST 8240-89, bent about their strong axis."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Literal

from solvers.core.phrase import Notation
from solvers.standards.tables import read_table

Kind = Literal["ibeam", "channel"]
STANDARDS: dict[Kind, Notation] = {
    "ibeam": Notation("GOST 8239-89|ГОСТ 8239-89"),
    "channel": Notation("GOST 8240-89|ГОСТ 8240-89"),
}
_TABLES = {"ibeam": "ibeam_gost8239", "channel": "channel_gost8240"}
# «У» is the 1997 edition's name for the same series of channels.
_DESIGNATION = re.compile(r"[^\d-]*(\d{1,2}(?:[.,]\d)?) ?([aа])?[уy]?\.?")


@dataclass(frozen=True)
class Profile:
    """Sizes are in millimetres and their powers; the mass is in kilograms per metre."""

    kind: Kind
    designation: str
    height: float
    width: float
    web: float
    flange: float
    area: float
    mass: float
    inertia: float
    section_modulus: float
    first_moment: float
    """Of half the section, about the neutral axis."""

    @property
    def title(self) -> Notation:
        return Notation(f"No. {self.designation}|№ {self.designation.replace('.', ',').replace('a', 'а')}")


@cache
def profiles(kind: Kind) -> list[Profile]:
    """All sizes, the weakest first."""
    powers = {"area_cm2": 2, "mass_kg_per_m": 0, "ix_cm4": 4, "wx_cm3": 3, "sx_cm3": 3}
    return [
        Profile(
            kind,
            row["number"],
            *(float(row[column]) for column in ("h_mm", "b_mm", "s_mm", "t_mm")),
            *(float(f"{row[column]}e{power}") for column, power in powers.items()),
        )
        for row in read_table(_TABLES[kind])
    ]


def find_profile(kind: Kind, text: str) -> Profile | None:
    """By its number as typed: «20», «№ 16а», «швеллер 6,5». None if the standard has no such size."""
    found = _DESIGNATION.fullmatch(text.strip().lower())
    designation = found and found[1].replace(",", ".") + ("a" if found[2] else "")
    return next((profile for profile in profiles(kind) if profile.designation == designation), None)
