"""The invitation, and what only the owner does: settings, colleagues, the archive."""

from contextlib import suppress
from urllib.parse import quote

from dialogs.groups import deadlines, erasure, mail, notices, routes
from dialogs.groups.access import DISPOSE, MANAGE, TEACH, awaiting, instructor_action, instructor_listener, subject
from dialogs.groups.joining import COLLEAGUE_LINK, STUDENT_LINK
from dialogs.groups.records import Desk, Moment, link, token
from dialogs.groups.screens import MY_GROUPS, complaint, short_line, to_group
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import BACK, MENU, Stale
from dialogs.kit.markup import Button, bold
from media.groups.invitation import QrCode
from media.writing.prose import plain
from solvers.core.phrase import LANGUAGES, Refusal, _, template

LONGEST_GROUP_NAME = 60
NAME_PROMPT = _("What is the group called? For example: ME-21")
_COLLEAGUE_LINK_LASTS = 7 * 24 * 3600


def forward_button(url: str) -> Button:
    return Button(_("Send to a chat"), url=f"https://t.me/share/url?url={quote(url, safe='')}")


@instructor_action("g.link", TEACH)
async def invitation(chat: Chat, desk: Desk) -> None:
    url = await link(chat, STUDENT_LINK, desk.id, desk.group.invitation)
    await chat.close()
    await chat.say(
        bold(_("Invitation to the group “{name}”", name=desk.group.name)),
        _("Open the link, or point your camera at the code."),
        url,
        picture=QrCode(chat.language, url),
    )
    await chat.show(
        _("Forward the message above to your students, or show them the code. Anyone who has the link can join."),
        buttons=[
            [forward_button(url)],
            [to_group(desk.id, _("Open the group"))],
            [_renewing.button(_("Replace the link"), desk.id) if chat.user.id == desk.group.owner else None],
        ],
    )


@instructor_action("g.renewing", MANAGE)
async def _renewing(chat: Chat, desk: Desk) -> None:
    await chat.show(
        _("The old link and its code will stop working. Those who have joined stay in the group."),
        buttons=[[_renew.button(_("Yes, replace it"), desk.id)], [to_group(desk.id)]],
    )


@instructor_action("g.renew", MANAGE, fresh=True)
async def _renew(chat: Chat, desk: Desk) -> None:
    desk.group.invitation = token(chat, 16)
    desk.barred.clear()
    desk.save()
    await invitation(chat, desk.id)


@instructor_action("g.settings", DISPOSE)
async def settings(chat: Chat, desk: Desk) -> None:
    archived = [
        [_archive.button(_("Take out of the archive"), desk.id, False)],
        [_deleting.button(_("Delete the group"), desk.id)],
    ]
    active = [
        [_renaming.button(_("Rename"), desk.id), choose_zone.button(_("Time zone"), desk.id)],
        [_archive.button(_("Put in the archive"), desk.id, True)],
    ]
    await chat.show(
        bold(desk.group.name),
        _("The group's time: {moment}.", moment=deadlines.printed(chat.now, desk.group.zone)),
        "",
        _("An archived group takes no new students, work or messages and sends no reminders. Its results stay."),
        buttons=[
            [_colleagues.button(_("Instructors"), desk.id)],
            *(archived if desk.group.archived else active),
            [to_group(desk.id)],
        ],
    )


@instructor_action("g.renaming", MANAGE)
async def _renaming(chat: Chat, desk: Desk) -> None:
    await _ask_name(chat, desk)


async def _ask_name(chat: Chat, desk: Desk, note: object = None) -> None:
    back = settings.button(BACK, desk.id)
    await chat.show(note, "", NAME_PROMPT, buttons=[[back]], listener=awaiting(chat, _renamed, desk))


@instructor_listener("g.name", MANAGE)
async def _renamed(chat: Chat, desk: Desk, text: str) -> None:
    try:
        desk.group.name = short_line(text, LONGEST_GROUP_NAME)
    except Refusal as refusal:
        await _ask_name(chat, desk, complaint(refusal))
        return
    desk.save()
    await settings(chat, desk.id)


@instructor_action("g.zones", MANAGE)
async def choose_zone(chat: Chat, desk: Desk, for_deadline: bool = False) -> None:
    await _ask_zone(chat, desk, for_deadline)


async def _ask_zone(chat: Chat, desk: Desk, for_deadline: bool, note: object = None) -> None:
    captions = [
        template("{city} {time}", city=city, time=f"{deadlines.local(chat.now, zone):%H:%M}")
        for zone, city in deadlines.CITIES.items()
    ]
    cities = [_pick_zone.button(caption, desk.id, n, for_deadline) for n, caption in enumerate(captions)]
    await chat.show(
        note,
        "",
        _("Choose a city whose clocks agree with yours, or type the offset. For example: UTC+5"),
        buttons=[
            *(cities[n : n + 2] for n in range(0, len(cities), 2)),
            [(routes.deadline if for_deadline else settings).button(BACK, desk.id)],
        ],
        listener=awaiting(chat, _typed_zone, desk, "deadline" if for_deadline else ""),
    )


@instructor_action("g.zone", MANAGE)
async def _pick_zone(chat: Chat, desk: Desk, index: int, for_deadline: bool) -> None:
    if index not in range(len(deadlines.CITIES)):
        raise Stale
    await _set_zone(chat, desk, list(deadlines.CITIES)[index], for_deadline)


@instructor_listener("g.zone", MANAGE)
async def _typed_zone(chat: Chat, desk: Desk, text: str) -> None:
    cities = {plain(city, each).lower(): zone for zone, city in deadlines.CITIES.items() for each in LANGUAGES}
    try:
        zone = cities.get(text.strip().lower()) or deadlines.read_zone(text)
    except Refusal as refusal:
        await _ask_zone(chat, desk, bool(subject(chat)), complaint(refusal))
        return
    await _set_zone(chat, desk, zone, bool(subject(chat)))


async def _set_zone(chat: Chat, desk: Desk, zone: str, for_deadline: bool) -> None:
    desk.group.zone = zone
    desk.save()
    if for_deadline:
        with suppress(Stale):
            await routes.deadline(chat, desk.id)
            return
    await settings(chat, desk.id)


@instructor_action("g.staff", DISPOSE)
async def _colleagues(chat: Chat, desk: Desk) -> None:
    staff = sorted((await desk.staff.all()).values(), key=lambda each: each.joined)
    await chat.show(
        bold(_("Instructors")),
        _("A colleague can set assignments, see the results, send announcements and answer questions."),
        _("Only you can remove students, replace the link and change the settings."),
        buttons=[
            *([_dismiss.button(_("Remove: {name}", name=each.name), desk.id, each.user)] for each in staff),
            [None if desk.group.archived else _invite_colleague.button(_("Add an instructor"), desk.id)],
            [settings.button(BACK, desk.id)],
        ],
    )


@instructor_action("g.colleague", MANAGE)
async def _invite_colleague(chat: Chat, desk: Desk) -> None:
    secret = token(chat, 16)
    desk.staff_links.clear()
    desk.staff_links.put(secret, Moment(at=chat.now + _COLLEAGUE_LINK_LASTS))
    url = await link(chat, COLLEAGUE_LINK, desk.id, secret)
    await chat.show(
        _("Send this link to your colleague alone. It works once, for a week, and until you make another."),
        url,
        buttons=[[forward_button(url)], [_colleagues.button(BACK, desk.id)]],
        keep=True,
    )


@instructor_action("g.dismiss", DISPOSE, fresh=True)
async def _dismiss(chat: Chat, desk: Desk, user: int) -> None:
    if user not in (await desk.instructors())[1:]:
        raise Stale
    await erasure.remove_instructor(desk, user)
    lines = [_("You no longer teach the group “{name}”.", name=desk.group.name)]
    mail.post(chat.store, token(chat), desk.id, "anyone", [user], lambda _language: lines)
    await _colleagues(chat, desk.id)


@instructor_action("g.archive", DISPOSE, fresh=True)
async def _archive(chat: Chat, desk: Desk, archived: bool) -> None:
    desk.group.archived = archived
    desk.save()
    if not archived:
        for assignment in await desk.in_order():
            notices.plan_reminder(desk, assignment, chat.now)
    await chat.toast(_("The group is in the archive.") if archived else _("The group is active again."))
    await settings(chat, desk.id)


@instructor_action("g.deleting", DISPOSE)
async def _deleting(chat: Chat, desk: Desk) -> None:
    await chat.show(
        bold(_("Delete the group “{name}”?", name=desk.group.name)),
        _("Its list, assignments and results will be erased for good. Download the gradebook first if you need it."),
        buttons=[[_delete.button(_("Yes, delete it"), desk.id)], [settings.button(BACK, desk.id)]],
    )


@instructor_action("g.delete", DISPOSE, fresh=True)
async def _delete(chat: Chat, desk: Desk) -> None:
    await erasure.delete_group(desk)
    await chat.show(_("The group has been deleted."), buttons=[[MY_GROUPS, MENU]])
