"""Where the centre of a lap joint's welds lies, and the arm to it from the other places that a figure measures from."""

import sympy

from solvers.authoring import *


def centre(l: Formula, frontal: Formula | None) -> Formula:
    """From the strip's end to the centre of two flank welds, with the frontal one if there is any."""
    return l**2 / (2 * l + frontal) if frontal else l / 2


def datums(layout: str) -> list[tuple[Phrase, str]]:
    """The arm from the centre as a student would type it, with the places `{arm}`, `{length}` and `{width}`."""
    arm, l, b = (constant(f"{{{name}}}", "", 0, LENGTH) for name in ("arm", "length", "width"))
    c = centre(l, {"flank": None, "combined": b}[layout])
    arms = [
        (_("From the centre of the welds"), arm),
        (_("From where the welds begin"), total([arm, l, -c])),
        (_("From the welded end of the strip"), arm - c),
    ]
    return [(label, sympy.sstr(each.expression, order="none").replace("**", "^")) for label, each in arms]
