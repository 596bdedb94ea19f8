"""/group: the list of one's groups, a new group, and the instructor's first screen."""

from dialogs.groups import assigning, managing, messages, reports, roster, routes, studying
from dialogs.groups.access import VIEW, instructor_route
from dialogs.groups.records import TIES, Desk, Group, Tie, my_desks, token
from dialogs.groups.screens import MY_GROUPS, complaint, paged, short_line
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import CANCEL, MENU, Section, action, command, listener
from dialogs.kit.markup import Button, bold, italic
from media.tables.roster import LONGEST_NAME
from solvers.core.phrase import Refusal, _, template

MAX_OWNED = 50
_PAGE = 10


@command("group", _("Study groups"), Section.TEACHING, button=_("My groups"))
async def _group(chat: Chat, _argument: str) -> None:
    await _groups(chat, 0)


@action("m.groups")
async def _groups(chat: Chat, page: int) -> None:
    buttons: list[Button] = []
    for desk in sorted(await my_desks(chat), key=lambda desk: desk.group.archived):
        sign = "🗄" if desk.group.archived else ""
        if chat.user.id in await desk.instructors():
            buttons.append(_home.button(_("{sign} {name} · I teach", sign=sign, name=desk.group.name), desk.id))
        if await desk.members.get(chat.user.id):
            buttons.append(studying.home.button(_("{sign} {name} · I study", sign=sign, name=desk.group.name), desk.id))
    shown, arrows = paged(buttons, page, _PAGE, _groups.button)
    about = [
        _("Instructors: create a group, send the students its link, set assignments and see who is stuck and on what."),
        "",
        _("Students: to join a group, open the link that your instructor sent."),
    ]
    await chat.show(
        bold(_("Study groups")),
        *([] if buttons else about),
        buttons=[*([button] for button in shown), arrows, [_create.button(_("Create a group"))], [MENU]],
    )


@action("m.create")
async def _create(chat: Chat) -> None:
    await _ask_name(chat)


async def _ask_name(chat: Chat, note: object = None) -> None:
    await chat.show(note, "", managing.NAME_PROMPT, buttons=[[CANCEL]], listener=_named)


@listener("m.group")
async def _named(chat: Chat, text: str) -> None:
    try:
        name = short_line(text, managing.LONGEST_GROUP_NAME)
    except Refusal as refusal:
        await _ask_name(chat, complaint(refusal))
        return
    owned = [desk.group for desk in await my_desks(chat) if desk.group.owner == chat.user.id]
    if len(owned) >= MAX_OWNED:
        chat.listen(None)
        raise Refusal(_("You have as many groups as one person may: {limit}. Delete an old one.", limit=MAX_OWNED))
    group = Group(
        id=token(chat),
        name=name,
        owner=chat.user.id,
        owner_name=chat.user.full_name[:LONGEST_NAME],
        invitation=token(chat, 16),
        created=chat.now,
    )
    group.zone = owned[-1].zone if owned else group.zone
    desk = Desk(chat.store, group)
    desk.save()
    chat.mine(TIES).put(group.id, Tie())
    await managing.invitation(chat, group.id)


@instructor_route(routes.home, VIEW)
async def _home(chat: Chat, desk: Desk) -> None:
    group, active = desk.group, not desk.group.archived
    members, assignments = len(await desk.members.names()), len(await desk.assignments.names())
    waiting = len(await desk.questions.names() - await desk.replies.names())
    questions = template("❓ {label} ({count})", label=_("Students' questions"), count=waiting)
    await chat.show(
        bold(group.name),
        None if active else italic(_("In the archive.")),
        _("Students: {members}. Assignments: {assignments}.", members=members, assignments=assignments),
        _("Send the students the invitation, and they will appear here.") if active and not members else None,
        buttons=[
            [messages.questions.button(questions, desk.id) if waiting and active else None],
            [assigning.choose_kind.button(_("➕ New assignment"), desk.id) if active else None],
            [reports.assignments.button(_("Assignments and results"), desk.id) if assignments else None],
            [
                roster.members.button(_("Students"), desk.id),
                managing.invitation.button(_("Invitation"), desk.id) if active else None,
            ],
            [
                messages.compose.button(_("Announcement"), desk.id) if active else None,
                managing.settings.button(_("Settings"), desk.id) if chat.user.id == group.owner else None,
            ],
            [MY_GROUPS, MENU],
        ],
    )
