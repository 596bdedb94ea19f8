"""What the preloaded joints take for granted, and what is said of a bolt whose material is not known."""

from solvers.core.formula import Term
from solvers.core.phrase import _
from solvers.core.premises import Premise
from solvers.core.quantities import STRESS, Amount
from solvers.core.worksheet import Worksheet
from solvers.standards.bolt_classes import BOLT_CLASSES
from solvers.standards.threads import Thread
from solvers.subjects.bolts import tension

RIGID_PARTS = Premise("rigid_parts", _("the parts are rigid and all the bolts are tightened alike"))
NO_KEYS = Premise(
    "no_keys",
    None,
    denied_by=r"шпонк|шпонок|штифт|разгрузочн|разгружающ|shear (?:key|pin)|dowel",
    declined=_("The statement has keys or pins that take the shear. This calculation leaves all of it to the bolts."),
)


def leave_strength_unchecked(sheet: Worksheet, force: Term, thread: Thread | None) -> None:
    """With no material given, only a force that no bolt of the size stands can be pointed out."""
    sheet.leave_unchecked(_("the strength of the bolt, whose material is not given"))
    strongest = max(BOLT_CLASSES, key=lambda each: each.yield_strength)
    if thread and (stress := tension.Pull(force).stress_in(thread)) > strongest.yield_strength:
        text = _(
            "No bolt {thread} stands {force}: its stress, {stress}, is past the yield strength even of class {name}. "
            "Check the data and their units."
        )
        sheet.warn(text(thread=thread.title, force=force, stress=Amount(stress, STRESS), name=strongest.title))
