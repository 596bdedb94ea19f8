"""Comparing a member's portions, to find the one that governs."""

from collections.abc import Sequence

from solvers.core.formula import Formula, Term, maximum
from solvers.core.quantities import Amount


def largest_of(candidates: Sequence[Formula]) -> Formula:
    """Every candidate is written out, so that a wrong one can be traced from the result."""
    return maximum(*candidates) if len(candidates) > 1 else candidates[0]


def finely(size: Term) -> Amount:
    """Three figures would print 96.04 as 96.0 and hide why 96 will not do."""
    return Amount(round(size.value, 2), size.quantity, exact=True)
