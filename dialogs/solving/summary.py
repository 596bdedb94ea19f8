"""A problem's data, all gathered."""

from collections.abc import Iterator

from dialogs.kit.chat import Chat
from dialogs.kit.markup import bold, italic
from dialogs.kit.work import HISTORY, Work, add_work
from dialogs.solving.draft import Draft
from solvers.core.composites import Items
from solvers.core.fields import Number, Raw
from solvers.core.phrase import Language, Phrase, _, template
from solvers.core.problem import Case


def title(draft: Draft, language: Language) -> object:
    return (draft.origin and draft.origin.title.get(language)) or draft.problem.title


def lines(draft: Draft, case: Case, sought: Phrase | None, language: Language) -> list[object]:
    assumed = case.described(assumed=True)
    unused = [
        field.describe(value)
        for name, value in draft.values().items()
        if name not in case.fields and value is not None and isinstance(field := draft.field(name, case), Number)
    ]
    return [
        bold(title(draft, language)),
        "",
        bold(_("Given")),
        *case.described(assumed=False),
        "",
        *([bold(_("Assumed")), *assumed] if assumed else []),
        "",
        _("Find: {sought}.", sought=sought) if sought else None,
        italic(_("Not needed in this case: {values}.", values=unused)) if unused else None,
    ]


def final_inputs(draft: Draft, case: Case) -> dict[str, Raw]:
    return draft.problem.dump({name: value for name, value in case.values.items() if name not in case.assumed})


def changeable(case: Case) -> Iterator[tuple[str, Phrase]]:
    """Each input that applies, with its button's caption."""
    for name, field in case.fields.items():
        value = case.values.get(name)
        if isinstance(field, Number) and value is not None:
            yield name, template("{term} · {label:lower}", term=field.term(value), label=field.label)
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
