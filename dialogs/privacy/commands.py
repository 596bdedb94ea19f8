"""Hands a user everything stored about them, or erases it."""

import json
from datetime import UTC, datetime
from typing import Any

from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import CANCEL, MENU, Section, action, command, command_button
from dialogs.kit.markup import bold
from dialogs.kit.sending import send_file
from dialogs.kit.store import PERSONAL_SHELVES
from solvers.core.phrase import _


@command("mydata", _("Download my data"), Section.SERVICE)
async def _export(chat: Chat, _argument: str) -> None:
    data: dict[str, Any] = {"telegram_id": chat.user.id, "exported": datetime.fromtimestamp(chat.now, UTC).isoformat()}
    for shelf in PERSONAL_SHELVES:
        data[shelf.name] = {name: each.model_dump(mode="json") for name, each in (await chat.mine(shelf).all()).items()}
    for held in await hooks.export_data.all(chat):
        data |= held
    data["unfinished_dialog"] = chat.session.data
    content = json.dumps(data, ensure_ascii=False, indent=1).encode(errors="replace")
    await send_file(chat.services, chat.user.id, content, "epura-data.json")
    await chat.say(
        _("The file holds all that I store about you: settings, problems, progress and what your groups hold."),
        _("/forget erases it."),
        buttons=[[MENU]],
    )


@command("forget", _("Erase my data"), Section.SERVICE)
async def _ask(chat: Chat, _argument: str) -> None:
    await chat.show(
        bold(_("Erase all your data?")),
        _("Your problems, progress, settings and shared links will be gone for good."),
        _("You will leave every group, and your results there will be erased."),
        _("A group that you own passes to its longest-serving other instructor. If there is none, it is deleted."),
        "",
        _("I cannot take back messages and files that have already been sent."),
        buttons=[
            [command_button(_("Download my data"), "mydata")],
            [_erase.button(_("Yes, erase everything"))],
            [CANCEL],
        ],
    )


@action("p.erase", fresh=True)
async def _erase(chat: Chat) -> None:
    # The features find what they hold through the personal shelves, so those go last.
    await hooks.erase_data.all(chat)
    for shelf in PERSONAL_SHELVES:
        chat.mine(shelf).clear()
    await chat.show(_("Your data have been erased. To start afresh, send /start."))
    # An empty session is stored as no session.
    chat.session.clear()
