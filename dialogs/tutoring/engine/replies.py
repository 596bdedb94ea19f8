"""Which task a typed result answers: the one asked, the one whose letter it bears, or the size that follows."""

from collections.abc import Mapping
from contextlib import suppress
from itertools import takewhile

from dialogs.tutoring.engine.answers import UnlistedPart, last_part, named_values, read_answer
from dialogs.tutoring.engine.grading import Mark, judge
from dialogs.tutoring.engine.plan import Plan, term_of
from solvers.core.phrase import Refusal, Unreadable, _
from solvers.reading.symbols import fold, spellings

Replies = Mapping[str, str | None]
"""What the student typed for each task, in the order of asking; None where they have no such value."""


def with_reply(plan: Plan, replies: Replies, name: str, text: str) -> dict[str, str | None]:
    """The replies up to that task, and this one or these. Raises Refusal if any cannot be read."""
    values = named_values(text)
    if len(values) < 2:
        return _with_one(plan, replies, _meant(plan, name, text), last_part(text))
    several: dict[str, str | None] = {}
    for letter, value in values:
        if not (named := _named(plan, letter)) or named[-1] in several:
            raise Unreadable(_("I cannot tell which result “{letter}” is. Send one value at a time.", letter=letter))
        several |= _with_one(plan, {}, name if name in named else named[-1], value)
    return {each: reply for each, reply in _before(replies, name).items() if each not in several} | several


def _before(replies: Replies, name: str) -> dict[str, str | None]:
    return dict(takewhile(lambda reply: reply[0] != name, replies.items()))


def _with_one(plan: Plan, replies: Replies, name: str, text: str) -> dict[str, str | None]:
    kept = _before(replies, name)
    sizes = [each for each in plan.final_sizes if each not in kept]
    try:
        found = judge(plan, name, read_answer(plan, name, text))
    except Refusal:
        # Asked for the diameter required, a student may name the thread.
        for later in (each for each in sizes if each != name and each in plan.final_parts):
            with suppress(Refusal):
                if not isinstance(read_answer(plan, later, text).result, UnlistedPart):
                    return {**kept, later: text}
        raise
    if isinstance(found.result, UnlistedPart):
        reason = _(
            "I cannot judge {part}: it is not among the sizes of my table that suit this problem. "
            "If it comes from another edition of the standard, skip this question."
        )
        raise Refusal(reason(part=found.result.title))
    for later in sizes if found.mark is Mark.WRONG else ():
        # Asked for the size required, a student often gives the one adopted.
        with suppress(Refusal):
            if name in plan.needs[later] and judge(plan, later, read_answer(plan, later, text)).mark is Mark.RIGHT:
                return {**kept, later: text}
    return {**kept, name: text}


def _meant(plan: Plan, name: str, text: str) -> str:
    """The task asked, unless the value comes under the letter of another."""
    letter, equals, _value = text.partition("=")
    named = _named(plan, letter) if equals else []
    if not named or name in named:
        return name
    # «d = 52.3» may be the diameter required, but l₂ is never l₁.
    is_akin = name in plan.rests_on[named[-1]] or named[-1] in plan.rests_on[name]
    with suppress(Refusal):
        if is_akin and judge(plan, name, read_answer(plan, name, last_part(text))).mark.passes:
            return name
    return named[-1]


def _named(plan: Plan, letter: str) -> list[str]:
    terms = {each: term for each in plan.asked if (term := term_of(plan.tasks[each]))}
    return [each for each, term in terms.items() if fold(letter.strip()) in spellings(term.symbol)]
