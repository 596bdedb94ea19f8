"""/settings. It answers beside the current screen, so that a dialog under way goes on."""

from typing import Any

from dialogs.kit.chat import Chat
from dialogs.kit.handlers import MENU, Section, Stale, action, command
from dialogs.kit.markup import bold
from solvers.core.phrase import _, template

_SETTINGS: dict[str, list[tuple[Any, object]]] = {
    "language": [("ru", "Русский"), ("en", "English")],
    "text_only": [(False, _("Pictures")), (True, _("Text"))],
    "moment_side": [("compressed", _("Compressed side")), ("tension", _("Tension side"))],
}


@command("settings", _("Language and look of solutions"), Section.SERVICE, button=_("Settings"))
async def _settings(chat: Chat, _argument: str) -> None:
    rows = [
        [
            _set.button(template("✓ {label}", label=label) if getattr(chat.profile, name) == value else label, name, n)
            for n, (value, label) in enumerate(options)
        ]
        for name, options in _SETTINGS.items()
    ]
    await chat.rewrite(
        bold(_("Settings")),
        _("1. The language."),
        _("2. Solutions as pictures, or as text for a slow link or a screen reader."),
        _(
            "3. The side on which bending moments are drawn: machine designers take the compressed fibres, "
            "builders the stretched ones."
        ),
        buttons=[*rows, [MENU]],
    )


@action("set")
async def _set(chat: Chat, name: str, option: int) -> None:
    if name not in _SETTINGS or option not in range(len(_SETTINGS[name])):
        raise Stale
    setattr(chat.profile, name, _SETTINGS[name][option][0])
    chat.save_profile()
    await chat.toast(_("Saved."))
    await _settings(chat, "")
