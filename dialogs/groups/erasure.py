"""What the groups hold about a user: handing it over, and erasing it."""

from typing import Any

from dialogs.groups import mail, tasks
from dialogs.groups.people import own_row, roster_key
from dialogs.groups.records import GROUPS, Desk, my_desks
from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.store import Record
from solvers.core.phrase import _


async def remove_member(desk: Desk, user: int) -> None:
    desk.members.remove(user)
    for assignment in await desk.in_order():
        desk.progress(assignment).remove(user)
        await tasks.take_back(desk, assignment, user)
    for question in (await desk.questions.all()).values():
        if question.user == user:
            desk.questions.remove(question.id)
            desk.replies.remove(question.id)


async def remove_instructor(desk: Desk, user: int) -> None:
    for secret, instructor in (await desk.staff.all()).items():
        if instructor.user == user:
            desk.staff.remove(secret)


async def delete_group(desk: Desk) -> None:
    told = {*map(int, await desk.members.names()), *await desk.instructors()} - {desk.group.owner}
    notice = _("The group “{name}” has been deleted, with all that it held. Your own /history stays.")
    lines = [notice(name=desk.group.name)]
    mail.post(desk.store, f"deleted-{desk.id}", desk.id, "anyone", told, lambda _language: lines)
    for assignment in await desk.in_order():
        desk.discard(assignment)
    people = (desk.staff, desk.staff_links, desk.members, desk.barred, desk.roster)
    for drawer in (*people, desk.questions, desk.replies, desk.schemes):
        drawer.clear()
    desk.store.of(GROUPS).remove(desk.id)


@hooks.erase_data.join
async def _forget(chat: Chat) -> None:
    user = chat.user.id
    for desk in await my_desks(chat):
        member = await desk.members.get(user)
        if member and (row := await own_row(desk, member)):
            desk.roster.remove(roster_key(row.name, row.number))
        await remove_member(desk, user)
        await remove_instructor(desk, user)
        desk.barred.remove(user)
        for name, reply in (await desk.replies.all()).items():
            if reply.author == user:
                desk.replies.remove(name)
                desk.questions.remove(name)
        if desk.group.owner == user:
            await _hand_on(desk)


async def _hand_on(desk: Desk) -> None:
    """The students' results outlive an owner who has a colleague to take over."""
    heir = min((await desk.staff.all()).values(), key=lambda each: each.joined, default=None)
    if heir is None:
        await delete_group(desk)
        return
    await remove_instructor(desk, heir.user)
    desk.staff_links.clear()
    desk.group.owner, desk.group.owner_name = heir.user, heir.name
    desk.save()
    lines = [_("The owner has left the group “{name}”. It is yours now: /group.", name=desk.group.name)]
    mail.post(desk.store, f"heir-{desk.id}-{heir.user}", desk.id, "instructors", [heir.user], lambda _language: lines)


@hooks.export_data.join
async def _export(chat: Chat) -> dict[str, Any]:
    return {"groups": [held for desk in await my_desks(chat) if (held := await _held_by(desk, chat.user.id))]}


async def _held_by(desk: Desk, user: int) -> dict[str, Any]:
    """Nothing about anybody else goes in, even for the owner."""
    member, assignments, replies = await desk.members.get(user), await desk.in_order(), await desk.replies.all()
    questions = [each for each in (await desk.questions.all()).values() if each.user == user]
    work = [
        {"assignment": each.title, "progress": _plain(progress), "numbers": _plain(numbers)}
        for each in assignments
        for progress, numbers in [(await desk.progress(each).get(user), await desk.dealt(each).get(user))]
        if progress or numbers
    ]
    owns = desk.group.owner == user
    held = {
        "owner": desk.group.model_dump(mode="json", exclude={"invitation"}) if owns else None,
        "assignments_set": list(map(_plain, assignments)) if owns else None,
        "instructor": [_plain(each) for each in (await desk.staff.all()).values() if each.user == user],
        "member": _plain(member),
        "roster_row": _plain(await own_row(desk, member)) if member else None,
        "removed": _plain(await desk.barred.get(user)),
        "work": work,
        "questions": [
            each.model_dump(mode="json") | {"reply": replies[each.id].text if each.id in replies else None}
            for each in questions
        ],
        "replies_written": [reply.text for reply in replies.values() if reply.author == user],
    }
    present = {name: value for name, value in held.items() if value}
    return {"group": desk.group.name, **present} if present else {}


def _plain(record: Record | None) -> dict[str, Any] | None:
    return record.model_dump(mode="json") if record else None
