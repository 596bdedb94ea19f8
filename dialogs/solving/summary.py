"""A problem's data, all gathered."""

from collections.abc import Iterator
from typing import Any

from dialogs.kit.chat import Chat
from dialogs.kit.markup import bold, italic
from dialogs.kit.work import HISTORY, Work, add_work
from dialogs.solving.draft import Draft
from dialogs.solving.sources import Source
from solvers.core.composites import Items
from solvers.core.fields import Choice, Field, Number, Raw, Toggles
from solvers.core.phrase import Language, Phrase, _, template
from solvers.core.problem import Case, is_load
from solvers.core.solution import Solution


def title(draft: Draft, language: Language) -> object:
    return (draft.origin and draft.origin.title.get(language)) or draft.problem.title


def lines(draft: Draft, case: Case, sought: Phrase | None, language: Language) -> list[object]:
    assumed = case.described(assumed=True)
    unused = [it.label if isinstance(it, Items) else it.describe(value) for it, value in _unused(draft, case)]
    inferred = list(_inferred(draft, case))
    return [
        bold(title(draft, language)),
        "",
        bold(_("Given")),
        *case.described(assumed=False),
        "",
        *([bold(_("Assumed")), *assumed] if assumed else []),
        "",
        _("Find: {sought}.", sought=sought) if sought else None,
        italic(_("Inferred from the data: {values:clauses}.", values=inferred)) if inferred else None,
        italic(_("Not needed in this case: {values:clauses}.", values=unused)) if unused else None,
        *(italic(_("{reason} We go on without that.", reason=each.declined)) for each in draft.denials(case)),
    ]


def dropped_loads(draft: Draft, case: Case, solved: Solution) -> dict[str, Phrase]:
    """Those given that the case has no place for. One that is found, or that the student has unticked, is not."""
    ticks = (each for each in case.fields.values() if isinstance(each, Toggles))
    settled = {*solved.terms, *(option.name for each in ticks for option in each.offered(case.values))}
    unused = _unused(draft, case)
    return {it.name: it.describe(value) for it, value in unused if is_load(value) and it.name not in settled}


def _unused(draft: Draft, case: Case) -> Iterator[tuple[Field[Any], Any]]:
    for name, value in draft.values().items():
        field = draft.field(name, case)
        says_nothing = value in (None, ()) or isinstance(field, Toggles) or _only_selects(field)
        by_the_student = draft.sources.get(name) is not Source.INFERRED
        if by_the_student and not says_nothing and (name not in case.fields or name in case.assumed):
            yield field, value


def _inferred(draft: Draft, case: Case) -> Iterator[Phrase]:
    for name, field in case.fields.items():
        if isinstance(field, Choice) and not _only_selects(field) and draft.source(name, case) is Source.INFERRED:
            yield field.describe(case.values[name])


def _only_selects(field: Field[Any]) -> bool:
    return isinstance(field, Choice) and field.only_selects


def final_inputs(draft: Draft, case: Case) -> dict[str, Raw]:
    return draft.problem.dump({name: value for name, value in case.values.items() if name not in case.assumed})


def changeable(case: Case) -> Iterator[tuple[str, Phrase]]:
    """Each input that applies, with its button's caption."""
    for name, field in case.fields.items():
        value = case.values.get(name)
        if isinstance(field, Number) and value is not None:
            yield name, template("{term} · {label:lower}", term=field.term(value), label=field.term(value).label)
        else:
            yield name, field.label if value is None or isinstance(field, Items) else field.describe(value)


async def keep_in_history(chat: Chat, draft: Draft, inputs: dict[str, Raw]) -> Work:
    work = await chat.mine(HISTORY).get(draft.work) if draft.work else None
    if work is None or (work.opened and work.inputs != inputs):
        work = await add_work(chat, draft.problem_id, inputs, draft.origin)
    elif work.inputs != inputs:
        work.inputs = inputs
        chat.mine(HISTORY).put(work.number, work)
    draft.work = work.number
    return work
