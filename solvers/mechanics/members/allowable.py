"""The allowable loads of a member whose loads all grow in one ratio."""

from collections.abc import Collection, Mapping

from solvers.core.formula import Term
from solvers.core.phrase import _
from solvers.core.quantities import Units
from solvers.core.solution import Mistake, Unknown
from solvers.core.worksheet import Worksheet

UPSIDE_DOWN = Mistake("upside_down", _("The ratio is upside down. The lower the stress, the more the load may grow."))


def scaled_loads(
    sheet: Worksheet,
    unknown: Unknown,
    factor: Term,
    loads: Mapping[int, Term],
    relieving: Collection[int],
    units: Units,
) -> list[Term]:
    """The loads are known by their indices."""
    allowed: list[Term] = []
    for n, load in loads.items():
        # Less of a load that relieves the critical portion would overload it.
        rounding = "up" if n in relieving else "down"
        each = unknown.at(n).but(symbol=f"[{load.symbol}]", quantity=load.quantity, rounding=rounding)
        allowed.append(sheet.step(each, factor * load, units=units, asked=not allowed))
    return allowed
