"""What the students are told about an assignment: that it is set, that its deadline has moved, and one reminder."""

from collections.abc import Iterable

from dialogs.groups import deadlines, mail, standing, studying
from dialogs.groups.records import Assignment, Desk, Moment, desk_of
from dialogs.kit.background import background
from dialogs.kit.markup import italic
from dialogs.kit.services import Services
from solvers.core.phrase import Language, Phrase, _, template


def tell(
    desk: Desk, assignment: Assignment, name: str, news: Phrase, users: Iterable[str], now: float, sender: int
) -> None:
    def lines(language: Language) -> list[object]:
        return [italic(title), *studying.terms(desk, assignment, now, language)]

    title = template("{group} · {news}", group=desk.group.name, news=news)
    button = studying.open_assignment.button(_("Open the assignment"), desk.id, assignment.id)
    report = template("{title} ({number})", title=title, number=_("No. {number}", number=assignment.number))
    mail.post(desk.store, name, desk.id, "members", users, lines, [[button]], report=([sender], report))


def plan_reminder(desk: Desk, assignment: Assignment, now: float) -> None:
    if assignment.deadline is not None and assignment.deadline > now:
        _remind.schedule(desk.store, deadlines.reminder_time(assignment.deadline, now), desk.id, assignment.id)


async def unfinished(desk: Desk, assignment: Assignment) -> list[str]:
    progress = await desk.progress(assignment).all()
    members = await desk.members.names()
    return [user for user in members if standing.of_assignment(assignment, progress.get(user)).finished is None]


@background("g.remind")
async def _remind(services: Services, group_id: str, assignment_id: str) -> None:
    desk, now = await desk_of(services.store(), group_id), services.clock()
    assignment = await desk.assignments.get(assignment_id) if desk else None
    if desk is None or assignment is None or desk.group.archived or (assignment.deadline or 0) <= now:
        return
    deadline, reminded = assignment.deadline or 0, await desk.reminded.get(assignment.id)
    if reminded and reminded.at == deadline:
        return
    desk.reminded.put(assignment.id, Moment(at=deadline))
    name, news = f"reminder-{assignment.id}-{deadline:.0f}", _("Reminder: the deadline is near")
    tell(desk, assignment, name, news, await unfinished(desk, assignment), now, desk.group.owner)
    await desk.store.commit()
