"""A link to any problem or question. It carries the numbers and nothing about who made it."""

from typing import Any

from dialogs.groups.managing import forward_button
from dialogs.groups.records import Numbers, link, token
from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import Stale, action
from dialogs.kit.markup import Button, bold
from dialogs.kit.store import Record, Shelf
from dialogs.kit.work import Work, open_work
from dialogs.questions import asking
from dialogs.questions import hooks as quiz
from dialogs.questions.bank import bank
from dialogs.solving import form
from solvers.catalog import PROBLEMS
from solvers.core.phrase import _

_PROBLEM, _QUESTION = "task", "ask"
_SHARE = _("Share")


class Shared(Numbers):
    problem: str


class Link(Record):
    token: str


SHARED = Shelf("shared", Shared)
LINKS = Shelf.personal("links", Link)


@hooks.solution_buttons.join
async def offer_to_share(_chat: Chat, work: Work) -> list[Button]:
    return [_share_problem.button(_SHARE, work.number)]


@quiz.question_buttons.join
async def _beside_question(_chat: Chat, question: str, reference: str) -> list[Button]:
    return [] if reference else [_share_question.button(_SHARE, question)]


@action("m.share")
async def _share_problem(chat: Chat, number: int) -> None:
    work = await open_work(chat, number)
    own = await chat.mine(LINKS).get(number) or Link(token=token(chat, 16))
    chat.mine(LINKS).put(number, own)
    chat.store.of(SHARED).put(own.token, Shared(problem=work.problem, inputs=work.inputs))
    url = await link(chat, _PROBLEM, own.token)
    opens = _("This link opens the problem with the same numbers:")
    await chat.say(bold(PROBLEMS[work.problem].title), opens, url, buttons=[[forward_button(url)]])


@action("m.share-q")
async def _share_question(chat: Chat, question: str) -> None:
    if question not in bank().questions:
        raise Stale
    url = await link(chat, _QUESTION, _in_link(question))
    await chat.say(bank().questions[question].text.get(chat.language), url, buttons=[[forward_button(url)]])


def _in_link(question: str) -> str:
    return question.replace(".", "-")


@hooks.start_link.join
async def _open_link(chat: Chat, payload: str) -> bool:
    kind, _joint, name = payload.partition("_")
    if kind == _PROBLEM and (shared := await chat.store.of(SHARED).get(name)):
        await form.begin(chat, PROBLEMS[shared.problem], shared.inputs)
        return True
    if kind == _QUESTION and (found := [each for each in bank().questions if _in_link(each) == name]):
        await asking.start(chat, found)
        return True
    return False


@hooks.export_data.join
async def _export(chat: Chat) -> dict[str, Any]:
    shared = await chat.store.of(SHARED).some(each.token for each in (await chat.mine(LINKS).all()).values())
    return {"shared_problems": {name: each.model_dump(mode="json") for name, each in shared.items()}}


@hooks.erase_data.join
async def _erase(chat: Chat) -> None:
    for each in (await chat.mine(LINKS).all()).values():
        chat.store.of(SHARED).remove(each.token)
