"""What a problem asks about its material, and the allowable stress that follows. A subject adapts each with `but`."""

from solvers.core import stock
from solvers.core.fields import Role
from solvers.core.formula import Term
from solvers.core.phrase import _
from solvers.core.solution import Mistake, Unknown
from solvers.core.worksheet import Worksheet

ALLOWABLE = stock.stress("allowable", "[σ]", _("Allowable stress"), example=160).explained(
    _("The largest normal stress that the material may carry. For mild steel it is about 160 MPa."),
    aliases=("[σр]", "[σt]", "[s]", "[Q]", "σ"),
    words=r"допус\w+ напряжени\w*|allowable stress",
)
YIELD = stock.stress("yield", "σ_y|σ_т", _("Yield strength"), usual=(100, 1200), example=220).explained(
    _("The stress at which the metal begins to flow. The course takes 220 MPa for St3."),
    aliases=("σT", "sт", "Qт"),
    words=r"текучест\w*|yield",
)
SAFETY = stock.number("safety", "s", _("Safety factor"), usual=(1.1, 5), limits=(1, 100)).explained(
    _("How many times the allowable stress is below the yield strength."),
    aliases=("[s]", "[n]", "n"),
    words=r"запас\w*|safety",
)
MODULUS = stock.stress("modulus", "E", _("Modulus of elasticity"), role=Role.ASSUMED, default=200_000).explained(
    _("It is about 2·10⁵ MPa for steel, 1·10⁵ MPa for copper and 0.7·10⁵ MPa for aluminium."),
    words=r"модул\w+ упругости|modulus",
    usual=(1000, 700_000),
)
NO_SAFETY = Mistake("no_safety", _("The yield strength is taken as the allowable stress. It needs a safety factor."))
SAFETY_MULTIPLIED = Mistake(
    "safety_multiplied", _("The safety factor is multiplied in. The allowable stress is below the yield strength.")
)


def by_safety(sheet: Worksheet, unknown: Unknown, strength: Term, s: Term) -> Term:
    """[σ] = σ_y/s."""
    return sheet.step(unknown, strength / s, {NO_SAFETY: strength, SAFETY_MULTIPLIED: strength * s})
