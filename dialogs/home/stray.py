"""No message is met with silence."""

from rapidfuzz import process

from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import COMMANDS, MENU, command_button
from dialogs.kit.markup import Button
from dialogs.solving import topics
from solvers.core.phrase import Refusal, _, template

_HELP = command_button(_("Help"), "help")


async def text(chat: Chat, words: str) -> None:
    if not await topics.recognise_statement(chat, words) and not await hooks.question_in_words.first(chat, words):
        await chat.say(
            _("I did not understand that. Choose a topic in the menu, or paste the whole statement of your problem."),
            buttons=[[MENU, _HELP]],
        )


async def edit(chat: Chat, _words: str) -> None:
    await chat.say(_("I cannot apply that edit any more. Send it as a new message."), buttons=_way_out(chat))


async def file(chat: Chat) -> None:
    reply = _("I cannot read photos or files. Type the data, or paste the statement as text.")
    await chat.say(reply, buttons=_way_out(chat))


async def recording(chat: Chat) -> None:
    await chat.say(_("I cannot listen to recordings. Please type it."), buttons=_way_out(chat))


async def not_text(chat: Chat) -> None:
    await chat.say(_("I understand only plain text and buttons."), buttons=_way_out(chat))


async def unknown_command(chat: Chat, name: str) -> None:
    similar = [found for found, *_rest in process.extract(name.lower(), list(COMMANDS), limit=2, score_cutoff=70)]
    await chat.say(
        _("There is no command /{name}.", name=name[:32]),
        buttons=[[command_button(template("/{name}", name=each), each) for each in similar], [MENU, _HELP]],
    )


async def stale_button(chat: Chat) -> None:
    await chat.toast(_("This button is out of date. Use the latest message, or /start."))


async def refused(chat: Chat, refusal: Refusal) -> None:
    await chat.say(refusal.reason, buttons=[[MENU]])


def _way_out(chat: Chat) -> list[list[Button]]:
    return [] if chat.session.state else [[MENU]]
