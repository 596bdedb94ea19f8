"""Choosing the thread: by wear first, then the next coarser pitch or the next diameter until every condition is met."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice

from solvers.authoring import *
from solvers.standards.trapezoidal import TrapezoidalThread, trapezoidal_threads
from solvers.subjects.jack import inputs, nut, screw
from solvers.subjects.jack.screw import Screw

Flaw = Callable[[TrapezoidalThread], Check | None]
"""The first condition that a thread fails."""

THREAD = Sought("thread", "Tr", LENGTH, _("Thread from the table")).explained(
    idea=_(
        "Among the first-row diameters with their usual pitch, find the first whose pitch diameter is large enough."
    ),
    why=_("Wear sets the pitch diameter, not the outer one. Diameters of the first row are preferred."),
)


def required_diameter(sheet: Worksheet) -> Term:
    no_root = Mistake("root_lost", _("The square root is not taken."))
    quarter = Mistake(
        "circle_for_turns", _("There is no 4 under this root: the area is that of the turns, not of a circle.")
    )
    pitch_diameter = Sought("d2_required", "d_2req|d_2тр", LENGTH, _("Required pitch diameter")).explained(
        idea=_("A power screw wears out before it breaks. Start from the pressure on the turns of the nut."),
        why=_(
            "The turns have the area π·d_2·ζ·H, and the nut's height is ψ_H·d_2. "
            "Setting the pressure on that area equal to the allowable one gives the diameter."
        ),
    )
    d_2 = sheet.letter(pitch_diameter)
    wear = screw.wear(sheet, sheet[inputs.LOAD], d_2, sheet[inputs.NUT_RATIO] * d_2)
    mistakes = {**wear.mistakes, no_root: wear.formula * d_2, quarter: 4 * wear.formula}
    return replace(wear, mistakes=mistakes).solved_for(d_2, pitch_diameter)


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
    first = order[start]
    chosen, rejected = _try_in_turn(order[start:], flaw)
    thinner = [each for each in order[:start] if each.preferred_pitch][-1:]
    others = _that_would_do(required, chosen, flaw)
    reason = _("The nearest first-row thread with a large enough pitch diameter is {chosen}.")
    too_thin = Mistake("thread_too_thin", _("The pitch diameter of this thread is below the required one."))
    mistakes = {too_thin: thinner[0] if thinner else None}
    with sheet.section(THREAD.title):
        for each in thinner:
            text = _("{thread} is too thin: {actual} < {required}.")
            sheet.note(text(thread=each.title, actual=Screw.of(each).d_2, required=required))
        unknown = THREAD.but(name="thread_first") if rejected else THREAD
        among = _ascending([*thinner, *order[start : start + 2], *others])
        taken = sheet.select(unknown, first, reason, [required], among, mistakes)
        if rejected:
            # Too many turns is the booklet's own reason to start again, so that trial is written out.
            in_full = rejected[first].limit is screw.MOST_TURNS
            # The trials go on from the thread taken, which may be a student's own and may do at once.
            chosen, rejected = _try_in_turn([taken, *(each for each in order if _size(each) > _size(taken))], flaw)
            _show_trials(sheet, Screw.of(taken, unknown.name), rejected, in_full)
            last = list(rejected)[-2:]
            reason = _("The first thread that meets every condition is {chosen}.")
            flawed = Mistake(
                "thread_rejected", _("This thread fails one of the conditions. Check it as you did the first one.")
            )
            among, mistakes = _ascending([*last, chosen, *others]), {flawed: last[-1] if last else None}
            next_thread = THREAD.but(
                title=_("Thread after the trials"),
                idea=_(
                    "Try the coarser pitch of the same diameter, then the next diameter, until every condition is met."
                ),
                why=_(
                    "A coarser pitch gives fewer turns, but a smaller pitch diameter, a thinner root and a "
                    "steeper lead."
                ),
            )
            taken = sheet.select(next_thread, chosen, reason, [required], among, mistakes)
        Screw.of(taken).describe(sheet)
        smaller = (each for each in others if each.row == 2 and each.diameter < taken.diameter)
        if thread := next(smaller, None):
            sheet.note(_("The smaller thread {thread}, of the second row, would also do.", thread=thread.title))
        sheet.note(_("The order of preference is unverified. If your book leads to another thread, enter that one."))
    return taken


def _size(thread: TrapezoidalThread) -> tuple[float, float]:
    return thread.diameter, thread.pitch


def _ascending(threads: Iterable[TrapezoidalThread]) -> list[TrapezoidalThread]:
    return sorted(set(threads), key=_size)


def _try_in_turn(
    threads: Sequence[TrapezoidalThread], flaw: Flaw
) -> tuple[TrapezoidalThread, dict[TrapezoidalThread, Check]]:
    """The first thread that will do, and what is wrong with those before it."""
    rejected: dict[TrapezoidalThread, Check] = {}
    for thread in threads:
        if (check := flaw(thread)) is None:
            return thread, rejected
        rejected[thread] = check
    reason = _(
        "No thread up to {thread} meets every condition. {flaw} "
        "For too many turns lower ψ_H; for self-locking raise the friction; for buckling shorten the lift."
    )
    last = max(rejected, key=lambda each: (each.preferred_pitch, each.diameter))
    raise Refusal(reason(thread=last.title, flaw=_rejection(last, rejected[last])))


def _that_would_do(required: Term, chosen: TrapezoidalThread, flaw: Flaw) -> list[TrapezoidalThread]:
    """The smallest few of either row, up to a size above the chosen one: another book may lead to any of them."""
    both_rows = _ascending([*order_of_trial(1), *order_of_trial(2)])
    near = (each for each in both_rows if required.value <= each.pitch_diameter <= 1.15 * chosen.pitch_diameter)
    return list(islice((each for each in near if not flaw(each)), 5))


def _rejection(thread: TrapezoidalThread, check: Check) -> Phrase:
    text = _("{thread} is rejected ({condition:lower}): {actual} {relation} {limit}.")
    relation = ">" if check.relation == "≤" else "<"
    return text(thread=thread.title, condition=check.title, actual=check.actual, relation=relation, limit=check.limit)


def _show_trials(sheet: Worksheet, first: Screw, rejected: dict[TrapezoidalThread, Check], in_full: bool) -> None:
    if in_full:
        first.describe(sheet)
        screw.count_turns(sheet, first, nut.required_height(sheet, first, "_first"), "_first")
    for thread, check in rejected.items():
        if not (in_full and thread == first.thread and check.limit is screw.MOST_TURNS):
            sheet.note(_rejection(thread, check))
