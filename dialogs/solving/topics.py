"""A command for each topic, and the choice among its problems."""

import re
from functools import partial

from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import BACK, Section, Stale, action, command, command_button, listener
from dialogs.kit.markup import bold
from dialogs.kit.session import Slot
from dialogs.kit.store import Record
from dialogs.solving import form
from media.jobs import TopicPicture
from media.writing.prose import plain
from solvers.catalog import PROBLEMS, TOPICS, topic_of
from solvers.core.phrase import Refusal, _, folded
from solvers.core.problem import Problem, Topic

_VALUE = re.compile(r"= ?[-−]?\d|\d ?(?:к?[Нн]|k?N|[мm]{1,2}|МПа|MPa|кВт|kW)\b")


class Choosing(Record):
    command: str | None
    statement: str
    """Typed before the problem was chosen; it is read once it is."""


_CHOOSING = Slot("choosing", Choosing)


async def _open_topic(topic: Topic, chat: Chat, statement: str, note: object = None) -> None:
    named = list(topic.problems) if len(topic.problems) == 1 else _named_in(statement, list(topic.problems), chat)
    if len(named) == 1:
        await form.begin(chat, named[0], text=statement)
        return
    chat.session.put(_CHOOSING, Choosing(command=topic.command, statement=statement))
    await chat.show(
        _("I will read your data once you choose.") if re.search(r"\d", statement) else note,
        bold(topic.question or topic.title),
        buttons=[[_choose.button(each.button, each.id) for each in topic.problems], [command_button(BACK, "start")]],
        picture=TopicPicture(chat.language, topic.command),
        listener=_typed,
    )


def _named_in(statement: str, problems: list[Problem], chat: Chat) -> list[Problem]:
    text = folded(statement).strip()
    by_button = [each for each in problems if text == folded(plain(each.button, chat.language))]
    return by_button or [each for each in problems if each.is_named_in(text)]


@listener("topic")
async def _typed(chat: Chat, text: str) -> None:
    choosing = chat.session.get(_CHOOSING)
    if not choosing or choosing.command not in TOPICS:
        raise Stale
    if text.rstrip().endswith("?") and not _VALUE.search(text) and await hooks.question_in_words.first(chat, text):
        text = ""
    statement = f"{choosing.statement}\n{text}".strip() if re.search(r"\d", choosing.statement) else text
    await _open_topic(TOPICS[choosing.command], chat, statement[-4096:], _("Choose with the buttons below."))


@action("problem")
async def _choose(chat: Chat, problem_id: str) -> None:
    if problem_id not in PROBLEMS:
        raise Stale
    problem, choosing = PROBLEMS[problem_id], chat.session.get(_CHOOSING)
    chat.session.remove(_CHOOSING)
    meant = choosing is not None and choosing.command in (None, topic_of(problem).command)
    await form.begin(chat, problem, text=choosing.statement if choosing and meant else "")


async def recognise_statement(chat: Chat, text: str) -> bool:
    """Takes a problem pasted with no command. Which problem it is gets confirmed, unless it is a whole scheme."""
    named = _named_in(text, list(PROBLEMS.values()), chat)
    schemes = [each for each in named if _is_scheme(each, text)]
    if len(schemes) == 1:
        await form.begin(chat, schemes[0], text=text)
        return True
    if len(_VALUE.findall(text)) < 2:
        return False
    chat.session.put(_CHOOSING, Choosing(command=None, statement=text))
    likely = [[_choose.button(each.title, each.id)] for each in named[:4]]
    await chat.show(
        _("That looks like a problem. What is it about?"),
        buttons=[*likely, [_with_statement.button(each.title, each.command) for each in TOPICS.values()]],
    )
    return True


def _is_scheme(problem: Problem, text: str) -> bool:
    try:
        return bool(problem.read_scheme and re.search(r"\d", text) and problem.read_scheme(text))
    except Refusal as refusal:  # The form says which piece it cannot read, or which input it declines.
        return bool(refusal.field) or len(_VALUE.findall(text)) > 1


@action("topic")
async def _with_statement(chat: Chat, name: str) -> None:
    choosing = chat.session.get(_CHOOSING)
    if name not in TOPICS:
        raise Stale
    await _open_topic(TOPICS[name], chat, choosing.statement if choosing else "")


for _topic in TOPICS.values():
    command(_topic.command, _topic.title, Section[_topic.section.upper()])(partial(_open_topic, _topic))


@hooks.warm_up.join
async def _load_grammar_and_tables() -> None:
    for problem in PROBLEMS.values():
        plain(problem.with_examples({}).described(assumed=False), "ru")
    TopicPicture("ru", "").key  # noqa: B018
