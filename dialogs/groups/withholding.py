"""How instructors and students are told what stays closed until a deadline."""

from collections.abc import Sequence
from dataclasses import dataclass

from dialogs.groups.records import Part
from solvers.core.phrase import Phrase, _


@dataclass(frozen=True)
class Wording:
    question: Phrase
    caveat: Phrase
    closed: Phrase
    open: Phrase
    refusal: Phrase
    """Takes the `moment`."""


_SOLUTIONS = Wording(
    question=_("When do the full solution and the last hint open?"),
    caveat=_(
        "The free solver stays available either way: a student can type the same numbers into it and get the "
        "solution, and you will not see that. Closing it only takes the easy way out of the assignment itself."
    ),
    closed=_("The full solution and the last hint open after the deadline."),
    open=_("The full solution and all the hints are open."),
    refusal=_("Your instructor opens the full solution and the last hint after {moment}."),
)
_ANSWERS = Wording(
    question=_("When do the model answers and the last hint open?"),
    caveat=_(
        "The same questions stay open in /quiz either way: a student can look an answer up there, and you will not "
        "see that. Closing them only takes the easy way out of the assignment itself."
    ),
    closed=_("The model answers and the last hint open after the deadline."),
    open=_("The model answers and all the hints are open."),
    refusal=_("Your instructor opens the model answer and the last hint after {moment}."),
)


def wording(parts: Sequence[Part]) -> Wording:
    return _ANSWERS if parts[0].kind == "questions" else _SOLUTIONS


def line(parts: Sequence[Part], withheld: bool) -> Phrase:
    return wording(parts).closed if withheld else wording(parts).open
