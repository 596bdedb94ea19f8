"""Sentences of the answer that several bolt problems share."""

from collections.abc import Callable

from solvers.authoring import *
from solvers.standards.threads import Thread, fitted_shanks
from solvers.subjects.bolts import forces, inputs

_MOST_BOLTS = inputs.BOLTS.limits[1]
WRENCH_ROOM = 2.5
"""The least distance between bolts that lets a wrench in, in diameters of the thread. It is recalled, not verified."""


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


def advise_thread(sheet: Worksheet, enough: Thread | None, fitted: bool = False) -> None:
    """After a failed check: the smallest bolt that would pass, if there is one."""
    if enough is None or (fitted and enough.d not in fitted_shanks()):
        sheet.answer(_("No thread of the table is enough: lower the load on one bolt or take a stronger steel."))
    elif fitted:
        text = _("A fitted bolt {thread} with a shank of {shank} mm would do.")
        sheet.answer(text(thread=enough.title, shank=fitted_shanks()[enough.d]))
    else:
        sheet.answer(_("The thread {thread} would do.", thread=enough.title))
