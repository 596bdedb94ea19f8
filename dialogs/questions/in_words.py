"""Replies to a message in words: a term, a pasted question, a plea for help, a greeting."""

import re
from collections.abc import Sequence

from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import COMMANDS, MENU, Stale, action, command_button
from dialogs.kit.markup import Button, bold, italic
from dialogs.questions import asking, screens
from dialogs.questions.bank import bank
from dialogs.questions.hooks import answer_withheld, question_buttons
from dialogs.questions.model import Question, Term, Topic
from dialogs.questions.search import Entry, search
from dialogs.tables.lookup import say_designation
from solvers.core.phrase import _

_GREETING = re.compile(
    r"(?:(?:привет\w*|з?дра\w+|добр\w+|день|утро|вечер|салют|бот|hi|hello|hey|good|morning|afternoon|evening|there"
    r"|помоги\w*|помощь|пожалуйста|мне|help|me|please|что ты (?:умеешь|можешь)|what can you do|кто ты|ты кто) ?)+"
)
_THANKS = re.compile(r"(?:большое )?(?:спасибо|спс|благодарю|thanks|thank you)(?: \w+){0,2}")
_CHECK = re.compile(
    r"\bпровер\w+ (?:\w+ ){0,2}(?:ответ|решени|задач)|\b(?:где|найд\w+|найти) (?:\w+ ){0,3}(?:ошибк|ошиб[сл])"
    r"|\bне сходится|\bcheck my\b|\bmy (?:mistake|error)"
)
_VARIANT = re.compile(
    r"\b(?:вариант\w*|вар|variant|шифр) ?(?:номер |no )?(\d{1,12})\b|\b(\d{1,3}) ?(?:[ыои]?й )?вариант|^(\d{1,2})$"
)


@hooks.question_in_words.join
async def _reply(chat: Chat, text: str) -> bool:
    plain = " ".join(re.findall(r"\w+", text[:200].lower()))
    if variant := _VARIANT.search(plain):
        if "variant" not in COMMANDS:
            return False
        number = variant[variant.lastindex or 0]
        await chat.say(
            _("I can take the data of your variant from the booklet."),
            buttons=[[command_button(_("Variant {number}", number=number), "variant", number)], [MENU]],
        )
    elif _CHECK.search(plain):
        await _how_to_check(chat, text)
    elif _THANKS.fullmatch(plain):
        await chat.say(_("You are welcome!"), buttons=[_way_out(chat)])
    elif len(plain) < 60 and _GREETING.fullmatch(plain):
        await chat.say(
            _("Hello! Paste the statement of your problem, ask about a term, or choose a topic in the menu."),
            buttons=[[MENU, command_button(_("Questions"), "quiz")]],
        )
    elif (found := search(text)).hit:
        await _tell(chat, found.hit, found.nearest)
    elif not await say_designation(chat, text):
        if not found.nearest:
            return False
        await offer(chat, found.nearest)
    return True


async def _how_to_check(chat: Chat, text: str) -> None:
    found = search(text)
    topics = [each for each in (found.hit, *found.nearest) if isinstance(each, Topic)]
    await chat.say(
        _(
            "Choose your problem and enter its data, or paste its statement. Then press “Check my answer”: "
            "if the answer is wrong, we will find the step where it went wrong."
        ),
        buttons=[[_solving(topic) for topic in topics], [MENU]],
    )


async def offer(chat: Chat, entries: Sequence[Entry]) -> None:
    """Questions are too long for buttons, so the entries are listed and the buttons are their numbers."""
    await chat.say(
        _("Did you mean one of these?"),
        *(line for number, entry in enumerate(entries, 1) for line in ("", f"{number}. {_title(chat, entry)}")),
        buttons=[[_button(str(number), entry) for number, entry in enumerate(entries, 1)], _way_out(chat)],
    )


def _title(chat: Chat, entry: Entry) -> str:
    return (entry.name if isinstance(entry, Term | Topic) else entry.text).get(chat.language)


def _button(label: str, entry: Entry) -> Button:
    return _open.button(label, "t" if isinstance(entry, Term) else "s" if isinstance(entry, Topic) else "q", entry.id)


def _way_out(chat: Chat) -> list[Button]:
    """A dialog under way has its own buttons."""
    return [] if chat.session.state else [MENU]


def _solving(topic: Topic) -> Button | None:
    command = COMMANDS.get("table" if topic.id == "standards" else topic.id)
    return command_button(command.description, command.name) if command else None


@action("q.entry")
async def _open(chat: Chat, kind: str, name: str) -> None:
    entries = bank().terms if kind == "t" else bank().topics if kind == "s" else bank().questions
    if name not in entries:
        raise Stale
    await _tell(chat, entries[name])


async def _tell(chat: Chat, entry: Entry, related: Sequence[Entry] = ()) -> None:
    terms = [_button(_title(chat, each), each) for each in related if isinstance(each, Term)][:2]
    if isinstance(entry, Topic):
        await chat.say(
            _("I can help with that. Open the topic to solve a problem, or check yourself on the theory."),
            buttons=[[_solving(entry)], [asking.on_topic.button(_("Questions on the topic"), entry.id)]],
        )
    elif isinstance(entry, Term):
        quiz = None if chat.session.state else asking.on_topic.button(_("Questions on the topic"), entry.topic)
        definition = entry.definition.get(chat.language)
        await chat.say(bold(_title(chat, entry)), definition, buttons=[terms, [quiz, MENU]])
    else:
        await chat.say(
            italic(screens.origin(entry, chat.language)),
            bold(_title(chat, entry)),
            "",
            _("You will remember it better if you try it yourself first."),
            buttons=[[_trying(entry), _reveal.button(_("Show the answer"), entry.id)], terms],
            picture=screens.picture(entry, chat.language),
        )


def _trying(question: Question) -> Button:
    return asking.on_question.button(_("I will try"), question.id)


@action("q.answer")
async def _reveal(chat: Chat, name: str) -> None:
    if not (question := bank().questions.get(name)):
        raise Stale
    if reason := await answer_withheld.first(chat, name, ""):
        await chat.toast(reason)
        return
    if (round_ := asking.unfinished(chat)) and round_.turn.question == name:
        round_.turn.looked_up = True
    await chat.rewrite(
        italic(screens.origin(question, chat.language)),
        bold(_title(chat, question)),
        "",
        *screens.model_answer(question, chat.language),
        buttons=[
            *await question_buttons.all(chat, name, ""),
            [asking.on_topic.button(_("Questions on the topic"), question.topic), *_way_out(chat)],
        ],
    )


@hooks.warm_up.join
async def _load_bank_and_index() -> None:
    search("weld throat")
