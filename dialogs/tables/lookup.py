"""Takes a query after the command, at the prompt or from an example's button."""

import re
from collections.abc import Iterator, Sequence

from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import MENU, Section, Stale, action, command, command_button, listener
from dialogs.kit.markup import bold, italic
from dialogs.solving.topics import recognise_statement
from media.writing.prose import plain
from solvers.core.phrase import Refusal, Unreadable, _, template
from solvers.lookup import EXAMPLES, Entry, look_up

_OTHER_TABLES = command_button(_("All tables"), "table")
# A designation with nothing but a few words round it. A bare number, or a value such as «М = 16», is not one.
_DESIGNATION = re.compile(r"(?i)(?:[^\W\d]+ ){0,4}(?:[^\W\d]+ ?|№ ?)\d[\d.,xх×*]*[aа]?\??")


@command("table", _("Standard tables"), Section.STUDY, button=_("Tables"))
async def _table(chat: Chat, query: str) -> None:
    if query:
        await _typed.on_text(chat, query)
    else:
        await _prompt(
            chat,
            bold(_("Standard tables")),
            _("Threads, bolt classes, washers, rivets, bearings, rolled sections and series of standard sizes."),
            "",
            _("Type a designation, or press an example."),
        )


async def _prompt(chat: Chat, *lines: object) -> None:
    examples = [_example.button(example, number) for number, example in enumerate(EXAMPLES)]
    await chat.show(*lines, buttons=[examples, [MENU]], listener=_typed)


@action("tb.example")
async def _example(chat: Chat, number: int) -> None:
    if not 0 <= number < len(EXAMPLES):
        raise Stale
    await _typed.on_text(chat, plain(EXAMPLES[number], chat.language))


@listener("table")
async def _typed(chat: Chat, query: str) -> None:
    if "=" in query and await recognise_statement(chat, query):
        return
    try:
        entries = look_up(query)
    except Refusal as refusal:
        if not (isinstance(refusal, Unreadable) and await hooks.question_in_words.first(chat, query)):
            await _prompt(chat, refusal.reason)
        return
    await chat.show(
        *_lines(entries),
        _("You can type the next designation."),
        buttons=[[_OTHER_TABLES, MENU]],
        listener=_typed,
        keep=True,
    )


def _lines(entries: Sequence[Entry]) -> Iterator[object]:
    for entry in entries:
        yield bold(template("⚠ {title}", title=entry.title) if entry.unverified else entry.title)
        yield from (*entry.lines, italic(entry.source), "")


async def say_designation(chat: Chat, text: str) -> bool:
    """Answers a designation typed with no command, if the text is one that the tables have."""
    if not _DESIGNATION.fullmatch(text.strip()[:200]):
        return False
    try:
        entries = look_up(text)
    except Refusal:
        return False
    await chat.say(*_lines(entries), buttons=[] if chat.session.state else [[_OTHER_TABLES, MENU]])
    return True
