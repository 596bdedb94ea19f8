"""/history: the user's earlier problems."""

from datetime import UTC, datetime

from dialogs.kit.chat import Chat
from dialogs.kit.handlers import MENU, Section, action, command
from dialogs.kit.markup import bold
from dialogs.kit.work import HISTORY, Work
from dialogs.solving import form
from solvers.catalog import PROBLEMS
from solvers.core.fields import Number
from solvers.core.phrase import Language, _, template

_PAGE = 6
_VALUES_SHOWN = 4


@command("history", _("My earlier problems"), Section.STUDY, button=_("My problems"))
async def _history(chat: Chat, _argument: str) -> None:
    await _page(chat, 0)


@action("history")
async def _page(chat: Chat, page: int) -> None:
    numbers = sorted(map(int, await chat.mine(HISTORY).names()), reverse=True)
    page = max(0, min(page, (len(numbers) - 1) // _PAGE))
    works = (await chat.mine(HISTORY).some(numbers[page * _PAGE : (page + 1) * _PAGE])).values()
    if not works:
        await chat.show(_("No problems yet. Choose a topic in the menu."), buttons=[[MENU]])
        return
    await chat.show(
        *(line for work in works for line in _entry(work, chat.language)),
        _("Choose a number to open, change or solve the problem again."),
        buttons=[
            [form.reopen.button(str(work.number), work.number) for work in works],
            [
                _page.button(_("‹ Newer"), page - 1) if page else None,
                _page.button(_("Older ›"), page + 1) if len(numbers) > (page + 1) * _PAGE else None,
            ],
            [MENU],
        ],
    )


def _entry(work: Work, language: Language) -> list[object]:
    problem = PROBLEMS[work.problem]
    case = problem.case(problem.load(work.inputs))
    terms = [
        field.term(case.values[name])
        for name, field in case.fields.items()
        if isinstance(field, Number) and work.inputs.get(name) is not None
    ]
    title = (work.origin and work.origin.title.get(language)) or problem.title
    day = datetime.fromtimestamp(work.created, UTC).strftime("%d.%m.%Y")
    return [
        bold(template("[{number}] {title}", number=work.number, title=title)),
        template("{day} · {terms}", day=day, terms=terms[:_VALUES_SHOWN]) if terms else day,
        "",
    ]
