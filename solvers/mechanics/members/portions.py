"""A member's portions: the inner force in each by the method of sections, and the portion that governs."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from solvers.core.formula import Formula, Term, maximum, minimum, total
from solvers.core.quantities import Amount, Units
from solvers.core.solution import Mistake, Unknown
from solvers.core.worksheet import Worksheet

LONGEST_USUAL = 50_000
"""A member's length in millimetres, beyond which its units are questioned."""
_LONGEST_SUM = 5


@dataclass(frozen=True)
class Load:
    """A force along the axis, or a moment about it."""

    term: Term
    sign: int
    """1 if a positive value points along x, or drives the shaft."""

    def towards(self, sense: int) -> Formula:
        return self.term if self.sign == sense else -self.term


def resultant(loads: Iterable[Load], sense: int) -> Formula:
    return total(load.towards(sense) for load in loads)


def undirected(loads: Sequence[Load]) -> Formula | None:
    """The loads added up with no regard to their directions, where that is a mistake."""
    return total(load.term for load in loads) if len({load.sign for load in loads}) > 1 else None


def unsigned(terms: Sequence[Term]) -> Formula | None:
    """The sum of the magnitudes, where that is a mistake."""
    return total(map(abs, terms)) if any(term.value < 0 for term in terms) else None


def inner_forces(
    sheet: Worksheet,
    cuts: Iterable[tuple[Unknown, Sequence[Load]]],
    sense: int,
    units: Units,
    *,
    nearest_only: Mistake,
    added_up: Mistake,
    reversed_sign: Mistake | None = None,
) -> list[Term]:
    """Each cut has the loads on its cut-off part, from that part's end. A long sum goes on from the cut before."""
    found: list[Term] = []
    before = 0
    for unknown, loads in cuts:
        added = [load.towards(sense) for load in loads[before:]]
        force = total([found[-1], *added]) if before and len(loads) > _LONGEST_SUM else resultant(loads, sense)
        mistakes = {
            **({reversed_sign: -force} if reversed_sign and loads else {}),
            nearest_only: loads[-1].towards(sense) if len(loads) > 1 else None,
            added_up: undirected(loads),
        }
        found.append(sheet.step(unknown, force, mistakes, units=units, asked=bool(added)))
        before = len(loads)
    return found


def largest_of(candidates: Sequence[Formula]) -> Formula:
    """Every candidate is written out, so that a wrong one can be traced from the result."""
    return maximum(*candidates) if len(candidates) > 1 else candidates[0]


def least_of(candidates: Sequence[Formula]) -> Formula:
    return minimum(*candidates) if len(candidates) > 1 else candidates[0]


def largest_signed(terms: Sequence[Term]) -> Term | None:
    """The largest positive one, where a negative one is larger in magnitude."""
    highest = max(terms, key=lambda term: term.value)
    return highest if 0 < highest.value < -min(term.value for term in terms) else None


def finely(size: Term) -> Amount:
    """Three figures would print 96.04 as 96.0 and hide why 96 will not do."""
    return Amount(round(size.value, 2), size.quantity, exact=True)
