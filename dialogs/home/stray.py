"""No message is met with silence."""

from aiogram.types import Message, ReplyParameters
from rapidfuzz import process

from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import COMMANDS, MENU, command_button
from dialogs.kit.markup import Button, keyboard
from dialogs.kit.profile import language_of_client
from dialogs.kit.services import Services
from dialogs.solving import topics
from media.writing.prose import plain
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


async def not_text(chat: Chat, message: Message) -> None:
    if message.photo or message.document:
        reply = _("I cannot read photos or files. Type the data, or paste the statement as text.")
    elif message.voice or message.video_note or message.audio:
        reply = _("I cannot listen to recordings. Please type it.")
    else:
        reply = _("I understand only plain text and buttons.")
    await chat.say(reply, buttons=_way_out(chat))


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


async def command_in_group(services: Services, message: Message, name: str, addressee: str | None) -> None:
    username = (await services.bot.me()).username or ""
    if addressee.lower() != username.lower() if addressee else name not in COMMANDS:
        return
    language = language_of_client(message.from_user.language_code if message.from_user else None)
    link = Button(_("Open the chat"), url=f"https://t.me/{username}?start={name if name in COMMANDS else 'start'}")
    await message.answer(
        plain(_("I solve problems in a private chat."), language),
        reply_markup=keyboard([[link]], language, 0),
        reply_parameters=ReplyParameters(message_id=message.message_id, allow_sending_without_reply=True),
    )
