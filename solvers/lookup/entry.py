"""What a look-up returns."""

from collections.abc import Sequence
from dataclasses import dataclass

from solvers.core.formula import Term
from solvers.core.phrase import Phrase, _, template
from solvers.core.quantities import LENGTH, Amount, Quantity


@dataclass(frozen=True)
class Entry:
    title: Phrase
    lines: Sequence[Phrase]
    source: Phrase
    """The standard with its edition, and which figures are computed or unverified."""
    unverified: bool = False
    """Whether its sizes or ratings were recalled rather than seen in a source or computed."""


def figure(label: Phrase, symbol: str, value: float, quantity: Quantity = LENGTH, unit: str | None = None) -> Phrase:
    """A line such as «Pitch: P = 2 mm»."""
    term = Term(symbol, symbol, Amount(value, quantity, unit, exact=True))
    return template("{label}: {term}", label=label, term=term)


def cite(standard: object, caveat: Phrase | None = None) -> Phrase:
    source = _("Source: {standard}.", standard=standard)
    return template("{source} {caveat}", source=source, caveat=caveat) if caveat else source


ALL_UNVERIFIED = _("These figures are unverified: compare them with your book's.")
