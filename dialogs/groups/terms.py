"""The end of making any assignment: its deadline, what stays closed until then, and a last look."""

from collections.abc import Callable, Sequence
from typing import Any

from dialogs.groups import deadlines, managing, notices, routes, withholding
from dialogs.groups.access import (
    TEACH,
    assignment_of,
    awaiting,
    instructor_action,
    instructor_listener,
    instructor_route,
)
from dialogs.groups.records import Assignment, Desk, Numbers, Part, Words, token
from dialogs.groups.screens import complaint, heading, short_line, to_group
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import BACK, Stale
from dialogs.kit.markup import Button, bold, italic
from dialogs.kit.session import Slot
from dialogs.kit.store import Record
from solvers.core.phrase import LANGUAGES, Phrase, Refusal, _

MAX_ASSIGNMENTS = 100
NEXT = _("Next ›")
_LONGEST_TITLE = 80
_PERIODS = {7: _("In a week"), 14: _("In two weeks"), 30: _("In a month")}
_KINDS = {
    "fixed": _("Everyone gets the same numbers."),
    "generated": _("Each student gets different numbers."),
    "table": _("Each student gets a variant from your table."),
    "booklet": _("Each student gets the booklet's tasks for their own variant."),
    "questions": _("Everyone gets the same questions."),
}


class Draft(Record):
    group: str
    title: Words
    parts: list[Part]
    variants: dict[str, dict[str, Any]] = {}
    deadline: float | None = None
    withheld: bool = False
    changing: str = ""
    """The assignment whose terms are being changed, if it is not a new one."""


DRAFT = Slot("assignment", Draft)


def _ready(draft: Draft) -> Draft:
    """An old button may lead on from a draft in which nothing is chosen yet."""
    if not draft.parts or any(not part.is_complete for part in draft.parts):
        raise Stale
    return draft


def draft_for(chat: Chat, desk: Desk) -> Draft:
    draft = chat.session.get(DRAFT)
    if draft is None or draft.group != desk.id:
        raise Stale
    return draft


def start(chat: Chat, desk: Desk, part: Part) -> Draft:
    return chat.session.put(DRAFT, Draft(group=desk.id, title=part.title, parts=[part]))


def tick_lines(items: Sequence[tuple[str, bool]]) -> list[str]:
    return [f"{'☑' if on else '☐'} {number}. {text}" for number, (text, on) in enumerate(items, 1)]


def tick_buttons(ticked: Sequence[bool], button: Callable[[object, int, bool], Button]) -> list[list[Button]]:
    """A button names the item, or -1 for all of them, and the state to put it in."""
    ticks = [button(f"{'☑' if on else '☐'} {n + 1}", n, not on) for n, on in enumerate(ticked)]
    every = button(_("Clear the marks") if all(ticked) else _("Mark all"), -1, not all(ticked))
    return [*(ticks[n : n + 5] for n in range(0, len(ticks), 5)), [every]]


def kind_line(parts: list[Part]) -> Phrase:
    return _KINDS[parts[0].kind]


@instructor_action("g.terms", TEACH)
async def change_terms(chat: Chat, desk: Desk, assignment_id: str) -> None:
    assignment = await assignment_of(desk, assignment_id)
    chat.session.put(
        DRAFT, Draft(group=desk.id, title=assignment.title, parts=assignment.parts, changing=assignment.id)
    )
    await _ask_deadline(chat, desk)


@instructor_route(routes.deadline, TEACH)
async def when(chat: Chat, desk: Desk) -> None:
    _ready(draft_for(chat, desk))
    await _ask_deadline(chat, desk)


async def _ask_deadline(chat: Chat, desk: Desk, note: object = None) -> None:
    draft, zone = draft_for(chat, desk), desk.group.zone
    example = f"{deadlines.local(deadlines.days_ahead(10, chat.now, zone), zone):%d.%m} 18:00"
    owns = chat.user.id == desk.group.owner
    await chat.show(
        note,
        "",
        bold(_("When is it due?")),
        italic(_("The group's time: {moment}.", moment=deadlines.printed(chat.now, zone))),
        _("Choose below, or type a date, with a time if you like. For example: {example}", example=example),
        buttons=[
            [_due_in.button(caption, desk.id, days) for days, caption in _PERIODS.items()],
            [_due_in.button(_("No deadline"), desk.id, 0)],
            [managing.choose_zone.button(_("Another time zone"), desk.id, True) if owns else None],
            [routes.report.button(BACK, desk.id, draft.changing) if draft.changing else to_group(desk.id, _("Cancel"))],
        ],
        listener=awaiting(chat, _typed_deadline, desk),
    )


@instructor_action("g.due", TEACH, fresh=True)
async def _due_in(chat: Chat, desk: Desk, days: int) -> None:
    if days and days not in _PERIODS:
        raise Stale
    await _set_deadline(chat, desk, deadlines.days_ahead(days, chat.now, desk.group.zone) if days else None)


@instructor_listener("g.deadline", TEACH)
async def _typed_deadline(chat: Chat, desk: Desk, text: str) -> None:
    try:
        deadline = deadlines.read_deadline(text, chat.now, desk.group.zone)
    except Refusal as refusal:
        await _ask_deadline(chat, desk, complaint(refusal))
        return
    await _set_deadline(chat, desk, deadline)


_typed_deadline.edits(_typed_deadline.on_text)


async def _set_deadline(chat: Chat, desk: Desk, deadline: float | None) -> None:
    draft = _ready(draft_for(chat, desk))
    draft.deadline, wording = deadline, withholding.wording(draft.parts)
    if deadline is None:
        await _withhold(chat, desk.id, False)
        return
    await chat.show(
        deadlines.deadline_line(deadline, desk.group.zone),
        "",
        bold(wording.question),
        wording.caveat,
        buttons=[
            [_withhold.button(_("At once"), desk.id, False), _withhold.button(_("After the deadline"), desk.id, True)],
            [when.button(BACK, desk.id)],
        ],
        listener=awaiting(chat, _typed_deadline, desk),
    )


@instructor_action("g.withhold", TEACH, fresh=True)
async def _withhold(chat: Chat, desk: Desk, withheld: bool) -> None:
    draft = _ready(draft_for(chat, desk))
    draft.withheld = withheld and draft.deadline is not None
    await _review(chat, desk)


async def _review(chat: Chat, desk: Desk, note: object = None) -> None:
    draft = draft_for(chat, desk)
    await chat.show(
        note,
        "",
        bold(draft.title[chat.language]),
        _("Group: {name}.", name=desk.group.name),
        kind_line(draft.parts),
        deadlines.deadline_line(draft.deadline, desk.group.zone),
        withholding.line(draft.parts, draft.withheld),
        _("Those who have not finished get one reminder; late work is marked.") if draft.deadline else None,
        "",
        italic(_("To give the assignment another title, type it.")),
        buttons=[
            [_publish.button(_("Save") if draft.changing else _("Set the assignment"), desk.id)],
            [when.button(BACK, desk.id), to_group(desk.id, _("Cancel"))],
        ],
        listener=awaiting(chat, _typed_title, desk),
    )


@instructor_listener("g.title", TEACH)
async def _typed_title(chat: Chat, desk: Desk, text: str) -> None:
    try:
        draft_for(chat, desk).title = dict.fromkeys(LANGUAGES, short_line(text, _LONGEST_TITLE))
    except Refusal as refusal:
        await _review(chat, desk, complaint(refusal))
        return
    await _review(chat, desk)


@instructor_action("g.publish", TEACH, fresh=True)
async def _publish(chat: Chat, desk: Desk) -> None:
    draft = _ready(draft_for(chat, desk))
    if draft.deadline is not None and draft.deadline <= chat.now:
        reason = _("That moment has passed: {moment}.", moment=deadlines.printed(draft.deadline, desk.group.zone))
        await _ask_deadline(chat, desk, complaint(Refusal(reason)))
        return
    assignment = await (assignment_of(desk, draft.changing) if draft.changing else _new(chat, desk, draft))
    is_news = not draft.changing or assignment.deadline != draft.deadline
    assignment.title, assignment.deadline, assignment.withheld = draft.title, draft.deadline, draft.withheld
    desk.assignments.put(assignment.id, assignment)
    chat.session.remove(DRAFT)
    told = await notices.unfinished(desk, assignment) if is_news else []
    news = _("The deadline has changed") if draft.changing else _("New assignment")
    notices.tell(desk, assignment, token(chat), news, told, chat.now, chat.user.id)
    if is_news:
        notices.plan_reminder(desk, assignment, chat.now)
    await chat.show(
        bold(heading(assignment, chat.language)),
        _("Saved.") if draft.changing else _("The assignment is set. Students who join later will see it too."),
        _("I am telling the students, and will report how many messages arrived.") if told else None,
        buttons=[
            [routes.report.button(_("Open the assignment"), desk.id, assignment.id)],
            [to_group(desk.id, _("Open the group"))],
        ],
    )


async def _new(chat: Chat, desk: Desk, draft: Draft) -> Assignment:
    earlier = await desk.in_order()
    if len(earlier) >= MAX_ASSIGNMENTS:
        raise Refusal(_("The group has as many assignments as it can: {limit}. Withdraw one.", limit=MAX_ASSIGNMENTS))
    number = earlier[-1].number + 1 if earlier else 1
    assignment = Assignment(id=token(chat), number=number, title=draft.title, parts=draft.parts, created=chat.now)
    for name, inputs in draft.variants.items():
        desk.variants(assignment).put(name, Numbers(inputs=inputs))
    return assignment
