"""Opening an invitation: a student's consent, name and number, and a colleague's acceptance."""

import hmac

from dialogs.groups import mail, routes, studying
from dialogs.groups.access import as_member
from dialogs.groups.people import MAX_MEMBERS, row_of
from dialogs.groups.records import TIES, Desk, Instructor, Member, Tie, desk_of, token
from dialogs.groups.screens import complaint, short_line, to_group
from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import BACK, CANCEL, MENU, Stale, action, command_button, listener
from dialogs.kit.markup import bold
from dialogs.kit.session import Slot
from dialogs.kit.store import Record
from media.tables.roster import LONGEST_NAME, student_number
from solvers.core.phrase import Refusal, _

STUDENT_LINK, COLLEAGUE_LINK = "join", "teach"
MAX_INSTRUCTORS = 10
_NOT_VALID = _("That link is not valid any more. Ask for a new one.")


class Joining(Record):
    group: str
    secret: str
    """Empty when a member is correcting their details."""
    name: str = ""


_JOINING = Slot("joining", Joining)


@hooks.start_link.join
async def _open_link(chat: Chat, payload: str) -> bool:
    kind, *rest = payload.split("_")
    if kind not in (STUDENT_LINK, COLLEAGUE_LINK) or len(rest) != 2:
        return False
    await (_invite_student if kind == STUDENT_LINK else _invite_colleague)(chat, *rest)
    return True


async def _inviting(chat: Chat, group_id: str, secret: str) -> Desk:
    """Checked again at each step, since the link may be renewed meanwhile."""
    desk = await desk_of(chat.store, group_id)
    if desk is None or desk.group.archived or not hmac.compare_digest(secret.encode(), desk.group.invitation.encode()):
        raise Refusal(_NOT_VALID)
    if await desk.barred.get(chat.user.id):
        raise Refusal(_("You were removed from this group. To come back, ask the instructor for a new link."))
    members = await desk.members.names()
    if len(members) >= MAX_MEMBERS and str(chat.user.id) not in members:
        raise Refusal(_("The group is full: the limit is {limit} members.", limit=MAX_MEMBERS))
    return desk


async def _invite_student(chat: Chat, group_id: str, secret: str) -> None:
    known = await desk_of(chat.store, group_id)
    if known and await known.members.get(chat.user.id):
        await studying.show_home(chat, group_id)
        return
    desk = await _inviting(chat, group_id, secret)
    await chat.show(
        bold(_("Join the group “{name}”?", name=desk.group.name)),
        _("Instructor: {name}.", name=desk.group.owner_name),
        "",
        _("The group's instructors will see:"),
        _("• the name and the student number that you give;"),
        _("• your work on their assignments: when you did it, your steps, mistakes and hints;"),
        _("• the questions that you send them."),
        "",
        _("They will not see your other problems or your Telegram account. Other students will see nothing."),
        _("You can /leave at any time, and all of this will be erased."),
        buttons=[[_agree.button(_("I agree, join"), desk.id, secret)], [command_button(_("Not now"), "start")]],
    )


@action("m.agree")
async def _agree(chat: Chat, group_id: str, secret: str) -> None:
    await _inviting(chat, group_id, secret)
    chat.session.put(_JOINING, Joining(group=group_id, secret=secret))
    await _ask_name(chat)


@routes.my_details.handler
async def _correct_details(chat: Chat, group_id: str) -> None:
    await as_member(chat, group_id)
    chat.session.put(_JOINING, Joining(group=group_id, secret=""))
    await _ask_name(chat)


@action("m.name", fresh=True)
async def _back_to_name(chat: Chat) -> None:
    await _ask_name(chat)


async def _ask_name(chat: Chat, note: object = None) -> None:
    prompt = _("Your surname and first name, as in the group's list. For example: Smith Anna")
    await chat.show(note, "", prompt, buttons=[[CANCEL]], listener=_name)


async def _ask_number(chat: Chat, note: object = None) -> None:
    prompt = _("Your student number: your variant depends on it. For example: 240117")
    await chat.show(note, "", prompt, buttons=[[_back_to_name.button(BACK), CANCEL]], listener=_number)


def _joining(chat: Chat) -> Joining:
    if joining := chat.session.get(_JOINING):
        return joining
    raise Stale


@listener("m.name")
async def _name(chat: Chat, text: str) -> None:
    try:
        _joining(chat).name = short_line(text, LONGEST_NAME)
    except Refusal as refusal:
        await _ask_name(chat, complaint(refusal))
    else:
        await _ask_number(chat)


@listener("m.number")
async def _number(chat: Chat, text: str) -> None:
    joining = _joining(chat)
    if (number := student_number(text)) is None:
        reason = _("“{text}” does not look like a student number.", text=text[:40])
        await _ask_number(chat, complaint(Refusal(reason)))
        return
    chat.listen(None)
    chat.session.remove(_JOINING)
    if joining.secret:
        desk = await _inviting(chat, joining.group, joining.secret)
    else:
        desk, _member = await as_member(chat, joining.group)
    earlier = await desk.members.get(chat.user.id)
    member = Member(user=chat.user.id, name=joining.name, number=number, joined=earlier.joined if earlier else chat.now)
    desk.members.put(member.user, member)
    chat.mine(TIES).put(desk.id, Tie())
    note = _("Saved.") if earlier else _("You are in the group.")
    if await row_of(desk, member) is None and await desk.roster.names():
        note = _("{done} I do not find you in the instructor's list: check your details below.", done=note)
    await studying.show_home(chat, desk.id, note=note)


# While the number is being asked for, an edit can only be meant for the name.
_number.edits(_name.on_text)


async def _inviting_colleague(chat: Chat, group_id: str, secret: str) -> Desk:
    desk = await desk_of(chat.store, group_id)
    expiry = await desk.staff_links.get(secret) if desk else None
    if desk is None or expiry is None or expiry.at < chat.now or desk.group.archived:
        raise Refusal(_NOT_VALID)
    if chat.user.id in (instructors := await desk.instructors()):
        raise Refusal(_("You already teach this group. Pass the link on to your colleague."))
    if len(instructors) >= MAX_INSTRUCTORS:
        raise Refusal(_("The group has as many instructors as it can."))
    return desk


async def _invite_colleague(chat: Chat, group_id: str, secret: str) -> None:
    desk = await _inviting_colleague(chat, group_id, secret)
    await chat.show(
        bold(_("Teach the group “{name}”?", name=desk.group.name)),
        _("Invited by: {name}.", name=desk.group.owner_name),
        _("You will set assignments, see the results and answer questions. The group will see your Telegram name."),
        buttons=[[_accept.button(_("Accept"), desk.id, secret)], [command_button(_("Not now"), "start")]],
    )


@action("m.accept")
async def _accept(chat: Chat, group_id: str, secret: str) -> None:
    desk, name = await _inviting_colleague(chat, group_id, secret), chat.user.full_name[:LONGEST_NAME]
    desk.staff_links.remove(secret)
    desk.staff.put(secret, Instructor(user=chat.user.id, name=name, joined=chat.now))
    chat.mine(TIES).put(desk.id, Tie())
    lines = [_("The group “{group}” has a new instructor: {name}.", group=desk.group.name, name=name)]
    mail.post(chat.store, token(chat), desk.id, "instructors", [desk.group.owner], lambda _language: lines)
    await chat.show(
        _("You now teach the group “{name}”.", name=desk.group.name),
        buttons=[[to_group(desk.id, _("Open the group"))], [MENU]],
    )
