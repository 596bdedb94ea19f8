"""The booklets' worked examples."""

from dialogs.course import packs, routes, wording
from dialogs.course.model import Example
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import BACK, MENU, Section, Stale, action, command
from dialogs.kit.markup import bold, italic
from dialogs.kit.work import Origin
from dialogs.solving import form
from solvers.core.phrase import LANGUAGES, _

WORKED = _("Worked examples")


@command("examples", _("Worked examples of the booklets"), Section.STUDY)
async def _every_example(chat: Chat, _argument: str) -> None:
    await list_examples(chat, "")


@action("c.examples")
async def list_examples(chat: Chat, pack_id: str) -> None:
    shown = [packs.find_pack(pack_id)] if pack_id else [each for each in packs.all_packs().values() if each.examples]
    buttons = [
        [_open.button(example.title[chat.language], pack.id, number)]
        for pack in shown
        for number, example in enumerate(pack.examples)
    ]
    await chat.show(
        bold(WORKED),
        *(italic(pack.title[chat.language]) for pack in shown),
        "",
        _("Each can be read as a full solution, or solved together step by step."),
        buttons=[*buttons, [routes.task_list.button(BACK, pack_id) if pack_id else None, MENU]],
    )


def _example(pack_id: str, number: int) -> Example:
    examples = packs.find_pack(pack_id).examples
    if number not in range(len(examples)):
        raise Stale
    return examples[number]


@action("c.example")
async def _open(chat: Chat, pack_id: str, number: int) -> None:
    example, language = _example(pack_id, number), chat.language
    cases = [
        _begin.button(title[language], pack_id, number, n) for n, (title, _raw) in enumerate(example.cases) if title
    ]
    await chat.close()
    await chat.say(
        bold(example.title[language]),
        wording.said(example.statement, language),
        "",
        *wording.notes(list(example.notes), language),
        buttons=[cases, [list_examples.button(WORKED, pack_id)]],
    )
    if not cases:
        await _begin(chat, pack_id, number, 0)


@action("c.case")
async def _begin(chat: Chat, pack_id: str, number: int, case: int) -> None:
    example = _example(pack_id, number)
    if case not in range(len(example.cases)):
        raise Stale
    name, inputs = example.cases[case]
    title = {each: example.title[each] + (f" · {name[each]}" if name else "") for each in LANGUAGES}
    origin = Origin(feature="course", reference={"pack": pack_id, "example": number}, title=title, given=dict(inputs))
    await form.begin(chat, example.problem, dict(inputs), origin=origin)
