"""Sentences of the answer that several bolt problems share."""

from solvers.bolts import inputs
from solvers.core.formula import Term
from solvers.core.phrase import _
from solvers.core.quantities import Amount
from solvers.core.worksheet import Worksheet
from solvers.standards.sizes import whole_up

_MOST_BOLTS = inputs.BOLTS.limits[1]


def allowable_load(sheet: Worksheet, load: Term) -> None:
    sheet.seek(_("the allowable load {load:symbol}", load=load))
    sheet.answer(_("The allowable load is {load}.", load=load), load)


def advise_more_bolts(sheet: Worksheet) -> None:
    """After a failed check of bolts that share the load equally."""
    utilisation = sheet.solution.results["utilisation"]
    if sheet.solution.results["holds"] or not isinstance(utilisation, Amount):
        return
    needed = whole_up(sheet[inputs.BOLTS].value * utilisation.value)
    if needed <= _MOST_BOLTS:
        sheet.answer(_("Or keep the size and raise the number of bolts to {count}, if there is room.", count=needed))
