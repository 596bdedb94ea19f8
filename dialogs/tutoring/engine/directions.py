"""A reaction's direction in a word, as the answer prints it: «5 kN (down)»."""

import re
from typing import NamedTuple

from solvers.core.phrase import Phrase, Unreadable, _
from solvers.core.solution import Positive


class _Axis(NamedTuple):
    plus: str
    minus: str
    rule: Phrase


_CLOCK = r" час(?:овой|\.)?(?: стр\w*\.?)?"
_AXES: dict[Positive, _Axis] = {
    "up": _Axis(r"вверх|up(?:wards?)?|↑", r"вниз|down(?:wards?)?|↓", _("Upwards is plus; or add “up” or “down”.")),
    "right": _Axis(
        r"вправо|(?:to the )?right|→", r"влево|(?:to the )?left|←", _("To the right is plus; or add “right” or “left”.")
    ),
    "counterclockwise": _Axis(
        rf"против{_CLOCK}|(?:counter|anti)-?clockwise|↺",
        rf"по{_CLOCK}|clockwise|↻",
        _("Counterclockwise is plus; or add “clockwise” or “counterclockwise”."),
    ),
}


def sign_rule(positive: Positive) -> Phrase:
    return _AXES[positive].rule


def signed(text: str, positive: Positive) -> str:
    """The value with a sign in place of its direction."""
    axis = _AXES[positive]
    found = re.fullmatch(rf"(.+?)[ ,(]*(?:(?P<plus>{axis.plus})|{axis.minus})[). ]*", text, re.IGNORECASE)
    if not found:
        return text
    if found[1].startswith(("-", "−", "–")):
        raise Unreadable(_("Give either the sign or the direction, not both."))
    return found[1] if found["plus"] else f"-{found[1]}"
