"""Setting a booklet's tasks, and entering the schemes of its figures once for the whole group."""

import asyncio
from typing import Any

from dialogs.course import figures, opening, packs, wording
from dialogs.course.inputs import Scheme
from dialogs.course.model import Pack, Task
from dialogs.course.records import scheme_key
from dialogs.groups import routes, tasks, terms
from dialogs.groups.access import TEACH, admit, instructor_action
from dialogs.groups.people import everyone
from dialogs.groups.records import Assignment, Desk, Part, my_desks
from dialogs.groups.screens import paged
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import BACK, Stale
from dialogs.kit.markup import Button, bold, italic
from media.writing.prose import plain
from solvers.core.phrase import LANGUAGES, Language, _, template

_FEATURE = "groups"
_PAGE = 10
_SCHEMES = _("Schemes of the figures")


@instructor_action("g.packs", TEACH)
async def choose_pack(chat: Chat, desk: Desk) -> None:
    await chat.show(
        _("Which booklet?"),
        buttons=[
            *([_open_pack.button(pack.title[chat.language], desk.id, pack.id)] for pack in packs.all_packs().values()),
            [routes.new_assignment.button(BACK, desk.id)],
        ],
    )


def _tasks_at(pack: Pack, place: int) -> list[Task]:
    found = {task for listed in pack.variants.values() for task, _row in listed[place].readings}
    return [task for task in pack.tasks.values() if task in found]


def _part(pack: Pack, place: int) -> Part:
    first, *others = _tasks_at(pack, place)

    def title(language: Language) -> str:
        name = _("Tasks {first}–{last}", first=first.number, last=others[-1].number) if others else None
        words = template("{name}: {topic}", name=name or wording.name(first, language), topic=first.topic[language])
        same_topic = all(task.topic == first.topic for task in others)
        return plain(words if same_topic else name, language)

    return Part(kind="booklet", title={each: title(each) for each in LANGUAGES}, pack=pack.id, place=place)


def _parts(pack: Pack) -> list[Part]:
    return [_part(pack, place) for place in range(len(next(iter(pack.variants.values()))))]


@instructor_action("g.pack", TEACH)
async def _open_pack(chat: Chat, desk: Desk, pack_id: str, returning: bool = False) -> None:
    """The marks are still there for one who returns from entering the schemes."""
    pack, draft = packs.find_pack(pack_id), chat.session.get(terms.DRAFT)
    marked = draft.parts if returning and draft and draft.group == desk.id and not draft.changing else []
    if not marked or marked[0].pack != pack.id:
        chat.session.put(terms.DRAFT, terms.Draft(group=desk.id, title=dict(pack.title), parts=[]))
    await _show_tasks(chat, desk, pack, same=False)


async def _show_tasks(chat: Chat, desk: Desk, pack: Pack, same: bool) -> None:
    chosen, offered = terms.draft_for(chat, desk).parts, _parts(pack)
    await chat.show(
        bold(pack.title[chat.language]),
        *terms.tick_lines([(part.title[chat.language], part in chosen) for part in offered]),
        "",
        bold(_("Mark the tasks to set.")),
        italic(_("A student's variant follows from their number, unless the roster gives one.")),
        buttons=[
            *terms.tick_buttons(
                [part in chosen for part in offered], lambda label, n, on: _tick.button(label, desk.id, pack.id, n, on)
            ),
            [_schemes.button(_SCHEMES, desk.id, pack.id, "") if _figures(pack, offered) else None],
            [choose_pack.button(BACK, desk.id), terms.when.button(terms.NEXT, desk.id) if chosen else None],
        ],
        same=same,
    )


@instructor_action("g.pack-tick", TEACH, fresh=True)
async def _tick(chat: Chat, desk: Desk, pack_id: str, index: int, on: bool) -> None:
    pack, draft = packs.find_pack(pack_id), terms.draft_for(chat, desk)
    if draft.changing:
        raise Stale
    draft.parts = [part for n, part in enumerate(_parts(pack)) if (on if index in (n, -1) else part in draft.parts)]
    draft.title = draft.parts[0].title if len(draft.parts) == 1 else dict(pack.title)
    await _show_tasks(chat, desk, pack, same=True)


def _figures(pack: Pack, parts: list[Part]) -> dict[str, Task]:
    """A task for each scheme that these parts need."""
    needing = [task for part in parts for task in _tasks_at(pack, part.place) if task.needs_scheme]
    return {scheme_key(pack, task): task for task in needing}


async def schemes_button(desk: Desk, assignment: Assignment) -> Button | None:
    pack = packs.all_packs().get(assignment.parts[0].pack)
    if pack is None or not (needed := _figures(pack, assignment.parts)):
        return None
    entered = len(needed.keys() & await desk.schemes.names())
    caption = _("{schemes}: {count} of {total}", schemes=_SCHEMES, count=entered, total=len(needed))
    return _schemes.button(caption, desk.id, pack.id, assignment.id)


@instructor_action("g.schemes", TEACH)
async def _schemes(chat: Chat, desk: Desk, pack_id: str, assignment_id: str, page: int = 0) -> None:
    pack, assignment = packs.find_pack(pack_id), await desk.assignments.get(assignment_id)
    assignment = assignment if assignment and assignment.parts[0].pack == pack.id else None
    about, entered = assignment.id if assignment else "", await desk.schemes.names()
    needed = list(_figures(pack, assignment.parts if assignment else _parts(pack)).items())
    shown, arrows = paged(needed, page, _PAGE, lambda label, to: _schemes.button(label, desk.id, pack.id, about, to))
    waiting = await _wanted_by(desk, pack)
    buttons = []
    for key, task in shown:
        name = wording.figure(task.figure) if task.figure else wording.name(task, chat.language)
        caption = template(
            "{sign} {name:upper} · 👤 {count}",
            sign="✅" if key in entered else "▫️",
            name=name,
            count=waiting.count(key),
        )
        # Two ids and a task's own would not fit a button.
        buttons.append([_enter.button(caption, desk.id, pack.id, about, list(pack.tasks).index(task.id), page)])
    back = routes.report.button(BACK, desk.id, about) if about else _open_pack.button(BACK, desk.id, pack.id, True)
    await chat.show(
        bold(_SCHEMES),
        _("I do not have the booklet's figures. Enter a scheme once, and the whole group gets it."),
        _("Until then each student enters their own, and the answer key has no answer for it."),
        italic(_("👤 is how many students' variants need it.")),
        buttons=[*buttons, arrows, [back]],
    )


async def _wanted_by(desk: Desk, pack: Pack) -> list[str]:
    """A scheme's key, once for each student who needs it."""
    keys: list[str] = []
    for person in await everyone(desk):
        listed = pack.variants.get(tasks.booklet_variant(pack, person.number, person.listed), ())
        keys += {scheme_key(pack, task) for place in listed for task, _row in place.readings}
    return keys


@instructor_action("g.scheme", TEACH)
async def _enter(chat: Chat, desk: Desk, pack_id: str, assignment_id: str, index: int, page: int) -> None:
    pack = packs.find_pack(pack_id)
    task = dict(enumerate(pack.tasks.values())).get(index)
    if task is None or not task.needs_scheme or (assignment_id and not await desk.assignments.get(assignment_id)):
        raise Stale
    await figures.ask(
        chat,
        pack,
        task,
        {"feature": _FEATURE, "group": desk.id, "assignment": assignment_id, "page": page},
        current=await desk.schemes.get(scheme_key(pack, task)),
        back=_schemes.button(BACK, desk.id, pack.id, assignment_id, page),
    )


@figures.scheme_entered.join
async def _keep_scheme(chat: Chat, pack: Pack, task: Task, scheme: Scheme, reference: dict[str, Any]) -> bool:
    if reference.get("feature") != _FEATURE:
        return False
    desk = await admit(chat, reference["group"], TEACH)
    desk.schemes.put(scheme_key(pack, task), scheme)
    await _schemes(chat, desk.id, pack.id, reference["assignment"], reference["page"])
    return True


@opening.scheme_supplied.join
async def _supply_scheme(chat: Chat, pack: Pack, task: Task) -> Scheme | None:
    for desk in (await my_desks(chat))[::-1]:
        scheme = await desk.schemes.get(scheme_key(pack, task))
        if scheme and (await desk.members.get(chat.user.id) or chat.user.id in await desk.instructors()):
            return scheme
    return None


async def cases(desk: Desk, part: Part, language: Language) -> tasks.Cases:
    """Every variant of the booklet, with both readings where it contradicts itself."""
    if (pack := packs.all_packs().get(part.pack)) is None:
        return []
    schemes = await desk.schemes.all()
    found: tasks.Cases = []
    for variant, listed in pack.variants.items():
        for task, row in listed[part.place].readings:
            notes = [
                plain(wording.said(note, language), language) for note in (listed[part.place].note, row.note) if note
            ]
            names = [variant, plain(wording.name(task, language), language), " ".join(notes)]
            found.append((names, tasks.from_booklet(task, row, schemes.get(scheme_key(pack, task)))))
        await asyncio.sleep(0)
    return found
