"""What a typed message means for the form. Plain functions: nothing here talks to Telegram."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from dialogs.solving.draft import Doubt, Draft, Rival
from dialogs.solving.sources import Source, consequences, is_statement
from media.writing.prose import plain
from solvers.catalog import PROBLEMS
from solvers.core.composites import Items, Qualified
from solvers.core.fields import Choice, Field, Number, Reading, Toggles
from solvers.core.phrase import LANGUAGES, Phrase, Refusal, Unreadable, _, folded, template
from solvers.core.problem import Case, Problem
from solvers.core.quantities import Amount
from solvers.reading.leftovers import left_unread
from solvers.reading.statement import Statement, read_statement

_LONGEST_CHANGE = 80
Found = Sequence[tuple[Field[Any], Reading[Any]]]


@dataclass
class Outcome:
    echo: list[Phrase] = field(default_factory=list)
    complaints: list[Phrase] = field(default_factory=list)
    taken: set[str] = field(default_factory=set)
    understood: bool = True

    @property
    def lines(self) -> list[Phrase]:
        return [
            *(template("✓ {line}", line=line) for line in self.echo),
            *(warning(complaint) for complaint in self.complaints),
        ]


def warning(reason: Phrase) -> Phrase:
    return template("⚠️ {reason}", reason=reason)


def is_new_statement(solved: Problem, text: str) -> bool:
    """After a solution, tells the next problem from a change to this one, whose old data must not leak into it."""
    others = (each for each in PROBLEMS.values() if each is not solved)
    return len(text) > _LONGEST_CHANGE or any(each.is_named_in(text) for each in others)


def take_text(draft: Draft, text: str, asked: str | None) -> Outcome:
    """Reads the text as the answer to the question asked, or else as a scheme or a statement, into the draft."""
    case = draft.case()
    current = draft.field(asked, case) if asked else None
    refusal: Refusal | None = None
    if current and ("=" not in text or not isinstance(current, Number | Choice | Toggles)):
        try:
            return take(draft, [(current, _read_answer(current, text, case))])
        except Refusal as error:
            refusal = error
        qualified = isinstance(refusal, Qualified) and "=" not in text and not is_statement(text)
        if qualified or (isinstance(current, Number) and not isinstance(refusal, Unreadable)):
            return Outcome(complaints=[refusal.reason])
    try:
        statement = _read_several(draft, text, current, case)
    except Refusal as error:
        return Outcome(complaints=[(refusal if refusal and isinstance(current, Items) else error).reason])
    found, complaints = statement.found, statement.complaints
    if not found and (refusal or not complaints):
        reason = refusal.reason if refusal else _("I found no data in that. Name each value: F=280 a=100.")
        return Outcome(complaints=[reason], understood=False)
    read = {declared.name for declared, _reading in found} if is_statement(text) else statement.by_other_case - {asked}
    outcome = take(draft, found, read)
    outcome.complaints += complaints
    return outcome


def _read_answer(current: Field[Any], text: str, case: Case) -> Reading[Any]:
    if isinstance(current, Choice | Toggles):
        typed = folded(text.strip())
        for option in current.offered(case.values):
            if any(typed == folded(plain(option.label, each)) for each in LANGUAGES):
                return Reading(current.load(option.name))
        raise Unreadable(_("Choose with the buttons below."))
    reading = current.read(text)
    if isinstance(current, Items):
        items = (*case.values.get(current.name, ()), *reading.value)
        current.check_count(len(items))
        return Reading(items)
    return reading


def _read_several(draft: Draft, text: str, current: Field[Any] | None, case: Case) -> Statement:
    problem = draft.problem
    if problem.read_scheme and (scheme := problem.read_scheme(text)) is not None:
        return Statement([(draft.field(name, case), Reading(value)) for name, value in problem.load(scheme).items()])
    # A letter that several inputs go by belongs to the likeliest of them.
    likeliest = [*([current] if current else []), *case.missing, *case.fields.values()]
    statement = read_statement(text, list(dict.fromkeys([*likeliest, *problem.fields])), case.values)
    # An input may come to apply only later, even through another value of this very message.
    ahead = problem.with_examples(draft.values() | {each.name: reading.value for each, reading in statement.found})
    if any(each.name not in ahead.fields for each, _reading in statement.found):
        likeliest += ahead.fields.values()
        statement = read_statement(text, list(dict.fromkeys([*likeliest, *problem.fields])), case.values)
    looks_whole = statement.found and not statement.complaints and not is_statement(text)
    if looks_whole and (left := left_unread(problem, text, statement.passed_over)):
        reason = _("I did not take “{words}” into account. If that changes the problem, correct the data.")
        statement.complaints.append(reason(words=" ".join(left)[:60]))
    return statement


def take(draft: Draft, found: Found, read: Collection[str] = ()) -> Outcome:
    """Stores the values that break no rule. `read` names those from a statement, or from a doubtful letter.

    An implausible value waits among the draft's doubts, and one that would replace a stronger among its rivals.
    """
    outcome, problem, values, case = Outcome(), draft.problem, draft.values(), draft.case()
    sources = {declared.name: Source.READ if declared.name in read else Source.GIVEN for declared, _reading in found}
    draft.rivals = [rival for rival in draft.rivals if rival.name not in sources]
    plausible = {}
    for declared, reading in found:
        name = declared.name
        if reading.doubts is not None:
            others = [declared.dump(other) for other in reading.doubts]
            draft.doubts.append(Doubt(name=name, typed=declared.dump(reading.value), others=others))
            outcome.taken.add(name)
        elif sources[name] >= draft.source(name, case) or values.get(name) is None:
            plausible[declared] = reading.value
        elif _is_same(values[name], reading.value):
            plausible[declared], sources[name] = values[name], draft.source(name, case)
        else:
            draft.rivals.append(Rival(name=name, value=declared.dump(reading.value)))
            outcome.taken.add(name)
    accepted = plausible
    if _new_conflict(draft, accepted, sources):
        accepted = {}
        for declared, value in plausible.items():
            conflict = _new_conflict(draft, {**accepted, declared: value}, sources)
            if conflict and not isinstance(declared, Choice | Toggles):
                outcome.complaints.append(conflict.reason)
            else:
                accepted[declared] = value
    if accepted:
        changed, rivals = _with_consequences(draft, accepted, sources)
        # Ticks keep their strength when a load joins them.
        implied = {name: max(Source.INFERRED, draft.source(name, case)) for name in changed}
        draft.store(problem.dump(changed), sources={name: sources.get(name, implied[name]) for name in changed})
        draft.rivals = [*(each for each in draft.rivals if all(each.name != new.name for new in rivals)), *rivals]
    outcome.taken |= {declared.name for declared in accepted}
    outcome.echo = [declared.describe(value) for declared, value in accepted.items() if value not in (None, ())]
    return outcome


def _is_same(one: Any, other: Any) -> bool:
    if isinstance(one, Amount) and isinstance(other, Amount):
        return one.quantity is other.quantity and math.isclose(one.value, other.value)
    return bool(one == other)


def _with_consequences(
    draft: Draft, new: Mapping[Field[Any], Any], sources: Mapping[str, Source]
) -> tuple[dict[str, Any], list[Rival]]:
    """A value also makes the choices that it needs, unless the student has made them otherwise."""
    problem, case = draft.problem, draft.case()
    changed, rivals = {declared.name: value for declared, value in new.items()}, []
    for name, value, because in consequences(problem, draft.values(), dict(changed)):
        # A load that is typed joins the ticked ones in its own right.
        strength = sources[because] if isinstance(value, tuple) else Source.INFERRED
        if strength >= draft.source(name, case):
            changed[name] = value
        else:
            rivals.append(Rival(name=name, value=problem.dump({name: value})[name], because=because))
    return changed, rivals


def _new_conflict(draft: Draft, new: Mapping[Field[Any], Any], sources: Mapping[str, Source]) -> Refusal | None:
    problem, values = draft.problem, draft.values()
    conflict = broken_rule(problem, problem.case(values | _with_consequences(draft, new, sources)[0]))
    if conflict is None or conflict.field in {declared.name for declared in new}:
        return conflict
    # A conflict that was there before is asked about in its turn; it must not block other answers.
    return None if broken_rule(problem, problem.case(values)) else conflict


def broken_rule(problem: Problem, case: Case) -> Refusal | None:
    try:
        problem.check_rules(case)
    except Refusal as refusal:
        return refusal
    return None
