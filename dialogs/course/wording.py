"""A pack's words and numbers as lines."""

from collections.abc import Mapping

from dialogs.course.inputs import letters_in, placeholder
from dialogs.course.model import Figure, Row, Task, Words
from media.writing.prose import plain
from solvers.core.fields import Raw
from solvers.core.formula import Term
from solvers.core.phrase import LANGUAGES, Language, Notation, Phrase, _, template
from solvers.core.problem import Problem

_SPELLINGS = str.maketrans("₀₁₂₃₄₅₆₇₈₉аАВМРТ", "0123456789aABMPT", "_")


def said(words: Words, language: Language) -> Phrase:
    """Its symbols, such as F_1, are set as symbols; nothing else in it is markup."""
    return expression(words[language])


def expression(text: str) -> Phrase:
    return template(text.replace("{", "{{").replace("}", "}}"))


def spelling(letter: str) -> str:
    """One form for F_1, F1 and F₁, typed on either keyboard."""
    return letter.translate(_SPELLINGS)


def name(task: Task, language: Language) -> Phrase:
    if task.part:
        return _("{part}, task {number}", part=task.part[language], number=task.number)
    return _("Task {number}", number=task.number)


def title(task: Task, variant: str, language: Language) -> Phrase:
    return _("{task}, variant {variant}", task=name(task, language), variant=variant)


def titles(task: Task, variant: str) -> dict[Language, str]:
    return {language: plain(title(task, variant, language), language) for language in LANGUAGES}


def figure(drawn: Figure) -> Phrase:
    if drawn.scheme:
        return _("figure {number}, scheme {scheme}", number=drawn.number, scheme=drawn.scheme)
    return _("figure {number}", number=drawn.number)


def cell(task: Task, row: Row, column: str) -> Phrase:
    value = row.cells[column]
    if not isinstance(value, str):
        return template("{term}", term=Term(column, column, value))
    for field in task.problem.fields if task.problem else ():
        if task.inputs.get(field.name) == placeholder(column):
            return template("{choice:lower}", choice=field.describe(field.load(value)))
    return template("{name} = {word}", name=column, word=value)


def cells(task: Task, row: Row) -> Phrase:
    parts = {f"n{n}": cell(task, row, column) for n, column in enumerate(row.cells)}
    return template("; ".join(map(placeholder, parts)), **parts)


def notes(words: list[Words | None], language: Language) -> list[Phrase]:
    return [template("⚠️ {note}", note=said(note, language)) for note in words if note]


def reading(task: Task, row: Row, language: Language) -> Phrase:
    return _("{task}, row {row}", task=name(task, language), row=row.variant)


def data(task: Task, row: Row, printed: Row, variant: str) -> Phrase:
    if row is not printed:
        return _("Own numbers, not the table's: {values}.", values=cells(task, row))
    if row.variant != variant:
        return _("Data of row {row}: {values}.", row=row.variant, values=cells(task, row))
    return _("Data: {values}.", values=cells(task, row))


def renamed(problem: Problem, written: Mapping[str, Raw], inputs: Mapping[str, Raw]) -> Phrase | None:
    """Says which of the table's letters the solution writes otherwise: its b may be the table's h."""
    fields = problem.case(problem.load(inputs)).fields
    pairs = [
        template("{theirs} → {ours}", theirs=expression(raw[1:-1]), ours=Notation(fields[name].symbol))
        for name, raw in written.items()
        if name in fields and isinstance(raw, str) and raw == placeholder(raw[1:-1]) and letters_in(raw)
        if fields[name].symbol and raw[1:-1] not in fields[name].symbol.split("|")
    ]
    return _("The solution writes some letters otherwise: {pairs}.", pairs=pairs) if pairs else None
