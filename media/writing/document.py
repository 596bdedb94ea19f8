"""The written solution as a list of blocks, which the text, the cards and the PDF all print."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from media.writing.prose import as_printed
from media.writing.steps import Line, equation_lines, step_lines
from solvers.core.formula import Term
from solvers.core.phrase import Language, Phrase, _, template
from solvers.core.solution import Check, Entry, Equation, Note, Pick, Solution, Step, Table

DISCLAIMER = _("These are teaching calculations, not a design approval.")


@dataclass(frozen=True)
class Text:
    role: Literal["title", "part", "heading", "caption", "given", "body", "answer", "warning"]
    phrase: Phrase


Block = Text | Line | Table


def explained(given: Phrase) -> Phrase:
    """A given that is a bare symbol with its value, followed by what the symbol stands for."""
    inner = given.values.get("value")
    term = (inner if isinstance(inner, Phrase) and "label" not in given.values else given).values.get("term")
    if not isinstance(term, Term) or not term.label or "label" in given.values:
        return given
    return template("{given} — {label:lower}", given=given, label=term.label)


def statement(solution: Solution) -> Iterator[Block]:
    yield Text("heading", _("Given"))
    yield Text("given", template("{lines:lines}", lines=[explained(line) for line in solution.given]))
    if solution.assumed:
        yield Text("heading", _("Assumed"))
        yield Text("given", template("{lines:lines}", lines=[explained(line) for line in solution.assumed]))
    if solution.sought:
        yield Text("heading", _("Find"))
        yield Text("given", template("{sought:upper}.", sought=solution.sought))


def working(solution: Solution, language: Language) -> Iterator[Block]:
    yield Text("part", _("Solution"))
    for number, section in enumerate(solution.sections, 1):
        yield Text("heading", template("{number}. {title}", number=number, title=section.title))
        for entry in section.entries:
            if isinstance(entry, Step) and entry.unknown.title != section.title:
                yield Text("caption", entry.unknown.title)
            yield from entry_blocks(entry, language)


def conclusion(solution: Solution) -> Iterator[Block]:
    yield Text("heading", _("Answer"))
    yield Text("answer", template("{lines:lines}", lines=solution.answer))
    yield from (Text("warning", _("Note: {warning:lower}", warning=warning)) for warning in solution.warnings)
    yield from (Text("body", line) for line in scope(solution))


def scope(solution: Solution) -> Iterator[Phrase]:
    """What the answer does not vouch for."""
    if solution.unchecked:
        yield _("Not covered by this calculation: {parts:clauses}.", parts=solution.unchecked)
    if solution.premises:
        yield _("It is assumed that {premises:clauses}.", premises=solution.premises)


def document(solution: Solution, language: Language) -> list[Block]:
    return [Text("title", solution.title), *statement(solution), *working(solution, language), *conclusion(solution)]


def entry_blocks(entry: Entry, language: Language) -> Sequence[Block]:
    match entry:
        case Step():
            return step_lines(entry, language)
        case Equation():
            return equation_lines(entry, language)
        case Pick():
            return [*_hidden_excess(entry), Text("body", entry.reason)]
        case Check():
            return [Text("body", comparison(entry))]
        case Note():
            return [Text("body", entry.text)]
    return [entry]


def _hidden_excess(pick: Pick) -> Iterator[Text]:
    """A required 198.04 mm is printed as 198, and rounding that up to 199 would look like a slip.

    A reason that quotes the required size itself needs no help.
    """
    if "required" in pick.reason.values:
        return
    smaller = [size for size in pick.mistakes.values() if isinstance(size, int | float)]
    for required in pick.basis:
        shown = as_printed(required.amount)
        if shown.value < required.value * (1 - 1e-6) and any(math.isclose(shown.value, size) for size in smaller):
            yield Text("body", _("More exactly, {required} > {size}.", required=required, size=shown))


def comparison(check: Check) -> Phrase:
    if check.holds:
        text = _("{actual} {relation} {limit}: the condition is met.")
    else:
        text = _("{actual} {relation} {limit}: the condition is not met.")
    relation = check.relation if check.holds else {"≤": ">", "≥": "<"}[check.relation]
    return text(actual=check.actual, relation=relation, limit=check.limit)
