"""The students as the instructor sees them, and the upload of a roster."""

from dialogs.groups import erasure, mail, standing, uploads
from dialogs.groups.access import MANAGE, TEACH, VIEW, awaiting, instructor_action, instructor_listener
from dialogs.groups.people import Person, everyone, roster_key
from dialogs.groups.records import Desk, Listed, Member, Moment, token
from dialogs.groups.screens import complaint, heading, paged, to_group
from dialogs.kit.chat import Chat
from dialogs.kit.files import Attachment
from dialogs.kit.handlers import BACK, Stale
from dialogs.kit.markup import bold, italic
from dialogs.kit.session import Slot
from dialogs.kit.store import Record
from media.tables.reading import Upload
from media.tables.roster import RosterUpload, as_table, roster_template
from solvers.core.phrase import Phrase, Refusal, _, template

_PAGE, _PREVIEWED = 20, 40


class Unsaved(Record):
    group: str
    rows: list[Listed]


_UNSAVED = Slot("roster", Unsaved)


@instructor_action("g.members", VIEW)
async def members(chat: Chat, desk: Desk, page: int = 0) -> None:
    people = await everyone(desk)
    has_roster, joined = any(person.listed for person in people), sum(bool(person.member) for person in people)
    shown, arrows = paged(list(enumerate(people, 1)), page, _PAGE, lambda label, to: members.button(label, desk.id, to))
    cards = [_card.button(str(n), desk.id, person.member.user, page) for n, person in shown if person.member]
    await chat.show(
        bold(_("Students")),
        _("Joined: {count}.", count=joined),
        _("On the roster but not joined: {count}.", count=len(people) - joined) if has_roster else None,
        "",
        *(_entry(n, person, has_roster) for n, person in shown),
        "",
        italic(_("Choose a number to see that student's results.")) if cards else None,
        buttons=[
            *(cards[n : n + 5] for n in range(0, len(cards), 5)),
            arrows,
            [None if desk.group.archived else _uploading.button(_("Upload a roster"), desk.id)],
            [to_group(desk.id)],
        ],
    )


def remarks_on(person: Person, has_roster: bool) -> list[Phrase]:
    remarks = [
        None if person.member else _("not joined"),
        _("not on the roster") if has_roster and not person.listed else None,
        _("the number is used twice") if person.shares_number else None,
    ]
    return list(filter(None, remarks))


def _entry(place: int, person: Person, has_roster: bool) -> Phrase:
    line = template("{place}. {words}", place=place, words=list(filter(None, [person.name, person.number])))
    remarks = remarks_on(person, has_roster)
    return template("{line} — {remarks}", line=line, remarks=remarks) if remarks else line


async def _member(desk: Desk, user: int) -> Member:
    if member := await desk.members.get(user):
        return member
    raise Stale


@instructor_action("g.member", VIEW)
async def _card(chat: Chat, desk: Desk, user: int, page: int) -> None:
    member = await _member(desk, user)
    lines: list[object] = []
    for assignment in await desk.in_order():
        progress = await desk.progress(assignment).get(user)
        own = standing.of_assignment(assignment, progress)
        title = heading(assignment, chat.language)
        lines += ["", template("{sign} {title} — {state}", sign=own.state.sign, title=title, state=own.words)]
        if progress:
            labels = await desk.labels(assignment).all()
            lines.append(_("Wrong answers: {misses}. Hints: {hints}.", misses=own.misses, hints=own.hints))
            steps = [standing.stopped_at(n, attempt, labels, chat.language) for n, attempt in progress.parts.items()]
            lines += [_("Now at the step: {step}", step=step) for step in steps if step]
            mistakes = standing.commonest_mistakes([progress], labels, chat.language)
            lines += [template("• {text}", text=text) for text, _count in mistakes[:3]]
    may_remove = chat.user.id == desk.group.owner and not desk.group.archived
    await chat.show(
        bold(template("{name}, {number}", name=member.name, number=member.number)),
        *lines,
        buttons=[
            [_removing.button(_("Remove from the group"), desk.id, user) if may_remove else None],
            [members.button(BACK, desk.id, page)],
        ],
    )


@instructor_action("g.removing", MANAGE)
async def _removing(chat: Chat, desk: Desk, user: int) -> None:
    await chat.show(
        bold(_("Remove from the group: {name}?", name=(await _member(desk, user)).name)),
        _("The student's results will be erased, and the present link will not let them back in."),
        buttons=[[_remove.button(_("Yes, remove"), desk.id, user)], [members.button(BACK, desk.id)]],
    )


@instructor_action("g.remove", MANAGE, fresh=True)
async def _remove(chat: Chat, desk: Desk, user: int) -> None:
    await _member(desk, user)
    await erasure.remove_member(desk, user)
    desk.barred.put(user, Moment(at=chat.now))
    lines = [_("The instructor has removed you from the group “{name}”.", name=desk.group.name)]
    mail.post(chat.store, token(chat), desk.id, "anyone", [user], lambda _language: lines)
    await members(chat, desk.id)


@instructor_action("g.roster", TEACH)
async def _uploading(chat: Chat, desk: Desk) -> None:
    await _ask_for_file(chat, desk)


async def _ask_for_file(chat: Chat, desk: Desk, note: object = None) -> None:
    chat.session.remove(_UNSAVED)
    await chat.show(
        note,
        "",
        _("Send the group's list as an XLSX or CSV file (📎 → File), or paste it here, a student to a line."),
        _("It needs the names and the student numbers. A “Variant” column, if filled, overrides the numbers."),
        "",
        italic(_("The roster shows who has not joined. Students still join by the link.")),
        buttons=[
            [_template.button(_("Download a template"), desk.id)],
            [_clear.button(_("Delete the roster"), desk.id) if await desk.roster.names() else None],
            [members.button(BACK, desk.id)],
        ],
        listener=awaiting(chat, _pasted, desk),
    )


@instructor_action("g.roster-template", TEACH)
async def _template(chat: Chat, desk: Desk) -> None:
    await chat.send_document(roster_template(chat.language), "roster.xlsx")
    await _ask_for_file(chat, desk)


async def _uploaded(chat: Chat, desk: Desk, document: Attachment) -> None:
    try:
        await _preview(chat, desk, await uploads.download(chat, document), document.file_name or "")
    except Refusal as refusal:
        await _ask_for_file(chat, desk, complaint(refusal))


@instructor_listener("g.roster", TEACH, _uploaded)
async def _pasted(chat: Chat, desk: Desk, text: str) -> None:
    try:
        await _preview(chat, desk, as_table(text).encode(errors="replace"), "")
    except Refusal as refusal:
        await _ask_for_file(chat, desk, complaint(refusal))


async def _preview(chat: Chat, desk: Desk, content: bytes, filename: str) -> None:
    read = Upload.result(await chat.services.render(RosterUpload(chat.language, content, filename)))
    rows = [Listed(name=name, number=number, variant=variant) for name, number, variant in read]
    _refuse_namesakes(rows)
    chat.session.put(_UNSAVED, Unsaved(group=desk.id, rows=rows))
    lines = [template("{place}. {words}", place=place, words=_described(row)) for place, row in enumerate(rows, 1)]
    await chat.show(
        bold(_("Students read: {count}. Is this right?", count=len(rows))),
        *(lines if len(lines) <= _PREVIEWED else [*lines[: _PREVIEWED - 5], "…", *lines[-3:]]),
        "",
        italic(_("It will replace the present roster.")) if await desk.roster.names() else None,
        buttons=[[_save.button(_("Save"), desk.id)], [_uploading.button(_("Another file"), desk.id)]],
        listener=awaiting(chat, _pasted, desk),
    )


def _refuse_namesakes(rows: list[Listed]) -> None:
    """Two rows under one key would be saved as one, and both students would get its variant."""
    seen: dict[str, Listed] = {}
    for row in rows:
        if (first := seen.setdefault(roster_key(row.name, row.number), row)) is not row:
            reason = _("“{one}” and “{other}” have the same surname and first name. Add a column of student numbers.")
            raise Refusal(reason(one=first.name, other=row.name))


def _described(row: Listed) -> list[object]:
    return list(filter(None, [row.name, row.number, row.variant and _("variant {variant}", variant=row.variant)]))


@instructor_action("g.roster-save", TEACH, fresh=True)
async def _save(chat: Chat, desk: Desk) -> None:
    unsaved = chat.session.get(_UNSAVED)
    if unsaved is None or unsaved.group != desk.id:
        raise Stale
    chat.session.remove(_UNSAVED)
    desk.roster.clear()
    for row in unsaved.rows:
        desk.roster.put(roster_key(row.name, row.number), row)
    await members(chat, desk.id)


@instructor_action("g.roster-clear", TEACH, fresh=True)
async def _clear(chat: Chat, desk: Desk) -> None:
    desk.roster.clear()
    await members(chat, desk.id)
