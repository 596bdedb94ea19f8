"""The ladder of hints, and the explanation of where a formula comes from."""

from collections.abc import Iterator
from enum import IntEnum

from dialogs.tutoring.engine.plan import Plan, operands_of
from media.writing.document import Block, Text, entry_blocks
from media.writing.prose import plain
from media.writing.steps import equation_lines, in_letters, in_numbers
from solvers.core.fields import Role
from solvers.core.formula import Term
from solvers.core.phrase import Language, Phrase, _, template
from solvers.core.solution import Check, Equation, Note, Pick, Step


class Rung(IntEnum):
    IDEA = 1
    FORMULA = 2
    SUBSTITUTION = 3
    VALUE = 4


def hint(plan: Plan, name: str, rung: Rung, language: Language) -> list[Block]:
    task = plan.tasks[name]
    if rung is Rung.VALUE:
        return list(entry_blocks(task, language))
    if isinstance(task, Step) and rung is not Rung.IDEA:
        equations = [entry for entry in plan.before(name) if isinstance(entry, Equation)]
        if rung is Rung.FORMULA:
            return [*(equation_lines(each, language)[0] for each in equations), in_letters(task, language)]
        return [in_numbers(task, language)]
    return [Text("body", _check_hint(task, rung) if isinstance(task, Check) else _worded_hint(task, rung))]


def _worded_hint(task: Step | Pick, rung: Rung) -> Phrase:
    if rung is Rung.IDEA:
        return task.unknown.idea
    if rung is Rung.FORMULA or not operands_of(task):
        return task.unknown.why
    return _("Start from {values}.", values=operands_of(task))


def _check_hint(check: Check, rung: Rung) -> Phrase:
    if rung is Rung.IDEA:
        text = _("Compare {actual:symbol} with {limit:symbol}. Which of them must be the smaller?")
    elif rung is Rung.FORMULA:
        text = _("The condition is {actual:symbol} {relation} {limit:symbol}.")
    else:
        text = _("Is it true that {actual:value} {relation} {limit:value}?")
    return text(actual=check.actual, relation=check.relation, limit=check.limit)


def why(plan: Plan, name: str) -> Iterator[Phrase]:
    """The task's own reason, and that of each coefficient in it that the student did not give."""
    task = plan.tasks[name]
    if isinstance(task, Check):
        yield _("A limit already includes its margin of safety, so the condition is met up to the limit itself.")
    else:
        yield task.unknown.why
    for term in operands_of(task):
        if (declared := plan.fields.get(term.name)) and declared.role is Role.ASSUMED:
            yield template("{term}. {help}", term=term, help=declared.help)


def looked_up(plan: Plan, name: str, language: Language) -> list[Term]:
    """The operands that are neither given nor calculated: table values, and distances read off the scheme."""
    notes = [entry.text for entry in plan.before(name) if isinstance(entry, Note)]
    in_view = _unspaced([*plan.solution.given, *plan.solution.assumed, *notes], language)
    return [
        term
        for term in operands_of(plan.tasks[name])
        if term.name not in plan.tasks
        and any(map(str.isalpha, term.symbol))
        and _unspaced(term, language) not in in_view
    ]


def _unspaced(value: object, language: Language) -> str:
    return "".join(plain(value, language).split())
