"""Sentences of the answer that several bolt problems share."""

from collections.abc import Callable

from solvers.core.formula import Term
from solvers.core.phrase import _
from solvers.core.quantities import Amount
from solvers.core.worksheet import Worksheet
from solvers.standards.sizes import whole_up
from solvers.subjects.bolts import forces, inputs

_MOST_BOLTS = inputs.BOLTS.limits[1]
WRENCH_ROOM = 2.5
"""The least distance between bolts that lets a wrench in, in diameters of the thread. It is recalled, not verified."""


def allowable_load(sheet: Worksheet, load: Term) -> None:
    sheet.seek(_("the allowable load {load:symbol}", load=load))
    sheet.answer(_("The allowable load is {load}.", load=load), load)


def state_preload(sheet: Worksheet) -> None:
    """The result stands only if the bolts are tightened as the calculation has them."""
    sheet.answer(_("The joint needs a preload of {preload}.", preload=sheet.solution.terms[forces.PRELOAD.name]))


def advise_more_bolts(sheet: Worksheet, have_room: Callable[[float], bool] = lambda count: True) -> None:
    """After a failed check of bolts that share the load equally."""
    utilisation = sheet.solution.results["utilisation"]
    if sheet.solution.results["holds"] or not isinstance(utilisation, Amount):
        return
    needed = whole_up(sheet[inputs.BOLTS].value * utilisation.value)
    if needed <= _MOST_BOLTS and have_room(needed):
        sheet.answer(_("Or keep the size and raise the number of bolts to {count}, if there is room.", count=needed))
