"""Choosing the thread: by wear first, then the next coarser pitch or the next diameter until every condition is met."""

from collections.abc import Callable, Iterator

from solvers.core.formula import PI, Term, sqrt
from solvers.core.phrase import Phrase, Refusal, _
from solvers.core.quantities import LENGTH
from solvers.core.solution import Check, Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.jack import inputs, nut, screw
from solvers.jack.screw import Screw
from solvers.standards.trapezoidal import TrapezoidalThread, trapezoidal_threads

Flaw = Callable[[TrapezoidalThread], Check | None]
"""The first condition that a thread fails."""

_PITCH_DIAMETER = Unknown(
    "d2_required",
    "d_2req|d_2тр",
    LENGTH,
    _("Required pitch diameter"),
    idea=_("A power screw wears out before it breaks. Start from the pressure on the turns of the nut."),
    why=_(
        "The turns have the area π·d_2·ζ·H, and the nut's height is ψ_H·d_2. "
        "Setting the pressure on that area equal to the allowable one gives the diameter."
    ),
)
THREAD = Unknown(
    "thread",
    "Tr",
    LENGTH,
    _("Thread from the table"),
    idea=_(
        "Among the first-row diameters with their usual pitch, find the first whose pitch diameter is large enough."
    ),
    why=_("Wear sets the pitch diameter, not the outer one. Diameters of the first row are preferred."),
)
_NEXT_THREAD = THREAD.but(
    title=_("Thread after the trials"),
    idea=_("Try the coarser pitch of the same diameter, then the next diameter, until every condition is met."),
    why=_("A coarser pitch gives fewer turns, but a smaller pitch diameter, a thinner root and a steeper lead."),
)
_NO_ROOT = Mistake("root_lost", _("The square root is not taken."))
_QUARTER = Mistake(
    "circle_for_turns", _("There is no 4 under this root: the area is that of the turns, not of a circle.")
)
_TOO_THIN = Mistake("thread_too_thin", _("The pitch diameter of this thread is below the required one."))
_REJECTED = Mistake("thread_rejected", _("This thread fails one of the conditions. Check it as you did the first one."))


def required_diameter(sheet: Worksheet) -> Term:
    F, ψ_H, ζ, p = (sheet[each] for each in (inputs.LOAD, inputs.NUT_RATIO, inputs.DEPTH_RATIO, inputs.PRESSURE))
    square = F / (PI * ψ_H * ζ * p)
    mistakes = {screw.NO_DEPTH: sqrt(F / (PI * ψ_H * p)), _NO_ROOT: square, _QUARTER: sqrt(4 * square)}
    return sheet.step(_PITCH_DIAMETER, sqrt(square), mistakes)


def order_of_trial(row: int = 1) -> Iterator[TrapezoidalThread]:
    """Each diameter with its usual pitch, then with the coarser one."""
    usual = {each.diameter: each.pitch for each in trapezoidal_threads() if each.preferred_pitch}
    return (each for each in trapezoidal_threads() if each.row == row and each.pitch >= usual[each.diameter])


def choose_thread(sheet: Worksheet, required: Term, flaw: Flaw) -> TrapezoidalThread:
    order = list(order_of_trial())
    start = next((n for n, each in enumerate(order) if each.pitch_diameter >= required.value * (1 - 1e-9)), None)
    if start is None:
        reason = _(
            "The thread needs {required}, and the largest in my table, {thread}, is too small. "
            "Check the load's unit, or allow a higher pressure or a taller nut."
        )
        raise Refusal(reason(required=required, thread=order[-2].title), inputs.LOAD.name)
    rejected: dict[TrapezoidalThread, Check] = {}
    for chosen in order[start:]:
        if (check := flaw(chosen)) is None:
            break
        rejected[chosen] = check
    else:
        reason = _(
            "No thread up to {thread} meets every condition. {flaw} "
            "For too many turns lower ψ_H; for self-locking raise the friction; for buckling shorten the lift."
        )
        last, check = [(each, check) for each, check in rejected.items() if each.preferred_pitch][-1]
        raise Refusal(reason(thread=last.title, flaw=_rejection(last, check)))

    thinner = [each for each in order[:start] if each.preferred_pitch][-1:]
    among = [*thinner, *order[start : start + 3]]
    reason = _("The nearest first-row thread with a large enough pitch diameter is {chosen}.")
    mistakes = {_TOO_THIN: thinner[0] if thinner else None}
    with sheet.section(THREAD.title):
        for each in thinner:
            text = _("{thread} is too thin: {actual} < {required}.")
            sheet.note(text(thread=each.title, actual=Screw.of(each).d_2, required=required))
        unknown = THREAD.but(name="thread_first") if rejected else THREAD
        taken = sheet.select(unknown, order[start], reason, [required], among, mistakes)
        if rejected:
            _show_trials(sheet, Screw.of(taken, unknown.name), rejected)
            place, reason = order.index(chosen), _("The first thread that meets every condition is {chosen}.")
            among = order[max(0, place - 2) : place + 2]
            taken = sheet.select(_NEXT_THREAD, chosen, reason, [required], among, {_REJECTED: order[place - 1]})
        Screw.of(taken).describe(sheet)
        _mention_second_row(sheet, required, chosen, flaw)
        sheet.note(_("The order of preference is unverified. If your book leads to another thread, enter that one."))
    return taken


def _rejection(thread: TrapezoidalThread, check: Check) -> Phrase:
    text = _("{thread} is rejected ({condition:lower}): {actual} {relation} {limit}.")
    relation = ">" if check.relation == "≤" else "<"
    return text(thread=thread.title, condition=check.title, actual=check.actual, relation=relation, limit=check.limit)


def _show_trials(sheet: Worksheet, first: Screw, rejected: dict[TrapezoidalThread, Check]) -> None:
    flaws = list(rejected.items())
    # Too many turns is the booklet's own reason to start again, so that trial is written out.
    if flaws[0][1].limit is screw.MOST_TURNS:
        first.describe(sheet)
        screw.count_turns(sheet, first, nut.required_height(sheet, first, "_first"), "_first")
        del flaws[0]
    for thread, check in flaws:
        sheet.note(_rejection(thread, check))


def _mention_second_row(sheet: Worksheet, required: Term, chosen: TrapezoidalThread, flaw: Flaw) -> None:
    smaller = (each for each in order_of_trial(2) if required.value <= each.pitch_diameter < chosen.pitch_diameter)
    if thread := next((each for each in smaller if each.diameter < chosen.diameter and not flaw(each)), None):
        sheet.note(_("The smaller thread {thread}, of the second row, would also do.", thread=thread.title))
