"""Preferred numbers of GOST 8032-84, which are those of ISO 3."""

import math
from functools import cache

from solvers.standards.tables import read_table


@cache
def _decade(steps: int) -> list[float]:
    return [float(row["value"]) for row in read_table("preferred_numbers_gost8032") if row[f"r{steps}"] == "yes"]


def preferred_numbers(steps: int, near: float) -> list[float]:
    """The series R5, R10, R20 or R40 over the decade of a number and the two beside it."""
    power = math.floor(math.log10(near))
    return sorted({float(f"{value}e{power + shift}") for shift in (-1, 0, 1) for value in _decade(steps)})
