"""/start, /help and /cancel."""

from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import BACK, COMMANDS, MENU, Command, Section, Stale, action, command, command_button
from dialogs.kit.markup import Button, bold, italic
from dialogs.solving import form
from media.writing.document import DISCLAIMER
from solvers.core.phrase import _, template

DESCRIPTION = _(
    "A tutor for machine elements and strength of materials. Give your numbers and get a worked solution "
    "with a drawing, or solve the problem step by step with hints."
)
SHORT_DESCRIPTION = _("Machine elements and strength of materials: worked solutions, drawings and hints.")
_OTHER_LANGUAGE = {"ru": ("English", "en"), "en": ("Русский", "ru")}
_SUBJECTS = (Section.STRENGTH, Section.JOINTS, Section.MACHINES)


def listed_commands() -> list[Command]:
    return sorted(COMMANDS.values(), key=lambda each: list(Section).index(each.section))


@command("start", _("Menu"), Section.SERVICE)
async def start(chat: Chat, payload: str) -> None:
    if payload in COMMANDS:
        await COMMANDS[payload].run(chat, "")
    elif not payload:
        await _first_screen(chat)
    elif not await hooks.start_link.first(chat, payload):
        await _first_screen(chat, _("That link is not valid any more. Ask for a new one."))


async def _first_screen(chat: Chat, note: object = None) -> None:
    await chat.show(
        note,
        "",
        bold(_("Epura")),
        DESCRIPTION,
        "",
        _("Choose a subject, or just paste the statement of your problem."),
        buttons=[
            [form.resume_button(chat)],
            *([_subject.button(section.value, section.name)] for section in _SUBJECTS),
            _buttons(Section.STUDY, Section.TEACHING),
            [*_buttons(Section.SERVICE), _switch_language.button(*_OTHER_LANGUAGE[chat.language])],
        ],
    )


def _buttons(*sections: Section) -> list[Button]:
    shown = [each for each in listed_commands() if each.button and each.section in sections]
    return [command_button(each.button, each.name) for each in shown]


@action("subject")
async def _subject(chat: Chat, name: str) -> None:
    if name not in Section.__members__:
        raise Stale
    commands = [each for each in COMMANDS.values() if each.section is Section[name]]
    await chat.show(
        bold(Section[name].value),
        _("Choose a topic."),
        buttons=[
            *([command_button(each.description, each.name)] for each in commands),
            [command_button(BACK, "start")],
        ],
    )


@action("language")
async def _switch_language(chat: Chat, language: str) -> None:
    chat.profile.language = "ru" if language == "ru" else "en"
    chat.save_profile()
    await _first_screen(chat)


@command("help", _("How to use the bot"), Section.SERVICE, button=_("Help"))
async def _help(chat: Chat, _argument: str) -> None:
    lines: list[object] = []
    for section in Section:
        if commands := [each for each in COMMANDS.values() if each.section is section]:
            lines += ["", bold(section.value)]
            lines += [template("/{name} — {about:lower}", name=each.name, about=each.description) for each in commands]
    await chat.say(
        bold(_("How to type")),
        _("A bare number is in the unit that the question names. Other units work too: 28 t, 0.1 m, 2e5."),
        _("You can calculate: 0.7*8. You can give several values at once: F=280kN a=100 δ=10."),
        _("Made a slip? Edit your message, or press “Back”."),
        *lines,
        "",
        italic(DISCLAIMER),
        buttons=[[MENU]],
    )


@command("cancel", _("Stop the current dialog"), Section.SERVICE)
async def _cancel(chat: Chat, _argument: str) -> None:
    waiting = chat.session.state is not None
    await chat.show(
        _("Cancelled. What next?") if waiting else _("There is nothing to cancel. What next?"),
        buttons=[[form.resume_button(chat)], [MENU]],
    )
