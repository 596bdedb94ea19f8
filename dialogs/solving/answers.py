"""What a typed message means for the form. Plain functions: nothing here talks to Telegram."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from dialogs.solving.draft import Doubt, Draft
from media.writing.prose import plain
from solvers.catalog import PROBLEMS
from solvers.core.composites import Items
from solvers.core.fields import Choice, Field, Number, Reading, Toggles
from solvers.core.phrase import LANGUAGES, Phrase, Refusal, Unreadable, _, folded, template
from solvers.core.problem import Case, Problem
from solvers.reading.statement import read_statement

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
        if isinstance(current, Number) and not isinstance(refusal, Unreadable):
            return Outcome(complaints=[refusal.reason])
    try:
        found, complaints = _read_several(draft, text, current, case)
    except Refusal as error:
        return Outcome(complaints=[(refusal if refusal and isinstance(current, Items) else error).reason])
    if not found and (refusal or not complaints):
        reason = refusal.reason if refusal else _("I found no data in that. Name each value: F=280 a=100.")
        return Outcome(complaints=[reason], understood=False)
    outcome = take(draft, found)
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


def _read_several(draft: Draft, text: str, current: Field[Any] | None, case: Case) -> tuple[Found, list[Phrase]]:
    problem = draft.problem
    if problem.read_scheme and (scheme := problem.read_scheme(text)) is not None:
        return [(draft.field(name, case), Reading(value)) for name, value in problem.load(scheme).items()], []
    # A letter that several inputs go by belongs to the likeliest of them.
    likeliest = [*([current] if current else []), *case.missing, *case.fields.values(), *problem.fields]
    statement = read_statement(text, list(dict.fromkeys(likeliest)), case.values)
    return statement.found, statement.complaints


def take(draft: Draft, found: Found) -> Outcome:
    """Stores the values that break no rule. An implausible one waits among the draft's doubts."""
    outcome, problem, values = Outcome(), draft.problem, draft.values()
    plausible = [(declared, reading.value) for declared, reading in found if reading.doubts is None]
    for declared, reading in found:
        if reading.doubts is not None:
            others = [declared.dump(other) for other in reading.doubts]
            draft.doubts.append(Doubt(name=declared.name, typed=declared.dump(reading.value), others=others))
            outcome.taken.add(declared.name)
    accepted = dict(plausible)
    if _new_conflict(problem, values, accepted):
        accepted = {}
        for declared, value in plausible:
            conflict = _new_conflict(problem, values, {**accepted, declared: value})
            if conflict and not isinstance(declared, Choice | Toggles):
                outcome.complaints.append(conflict.reason)
            else:
                accepted[declared] = value
    if accepted:
        draft.store(problem.dump(_with_implied(problem, values, accepted)))
    outcome.taken |= {declared.name for declared in accepted}
    outcome.echo = [declared.describe(value) for declared, value in accepted.items() if value not in (None, ())]
    return outcome


def _new_conflict(problem: Problem, values: dict[str, Any], new: dict[Field[Any], Any]) -> Refusal | None:
    conflict = broken_rule(problem, problem.case(values | _with_implied(problem, values, new)))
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


def _with_implied(problem: Problem, values: dict[str, Any], new: dict[Field[Any], Any]) -> dict[str, Any]:
    """A value also makes the choices that it belongs to: giving a torque means that the torque is given."""
    changed = {declared.name: value for declared, value in new.items()}
    given = {name for name, value in changed.items() if value is not None}
    for declared in problem.fields:
        if isinstance(declared, Choice) and declared.name not in changed:
            implied = [option.name for option in declared.options if given & set(option.implied_by)]
            if implied and values.get(declared.name) not in implied:
                changed[declared.name] = implied[0]
        elif isinstance(declared, Toggles) and values.get(declared.name) is not None and declared.name not in given:
            ticked = changed.get(declared.name, values[declared.name])
            if more := [option.name for option in declared.options if option.name in given - set(ticked)]:
                changed[declared.name] = (*ticked, *more)
    return changed
