"""The gradebook and the answer key. They take a while in a large group, so they are made in the background."""

import re
from collections.abc import Awaitable, Callable, Iterator, Mapping, Sequence
from datetime import datetime

from dialogs.groups import booklets, deadlines, standing, tasks, uploads
from dialogs.groups.access import VIEW, assignment_of, instructor_action
from dialogs.groups.people import Person, everyone
from dialogs.groups.records import Assignment, Desk, Label, Part, Progress, desk_of
from dialogs.groups.roster import remarks_on
from dialogs.groups.screens import heading, to_group
from dialogs.groups.uploads import Gauge
from dialogs.kit import sending
from dialogs.kit.background import background
from dialogs.kit.chat import Chat
from dialogs.kit.profile import PROFILE
from dialogs.kit.services import Services
from dialogs.questions.bank import bank
from media.groups.key import Solved, key_sheet
from media.jobs import RenderError
from media.tables.roster import NAME, NUMBER, VARIANT
from media.tables.writing import Sheet, Spreadsheet, Value
from media.writing.prose import plain
from solvers.core.phrase import Language, Phrase, _, template

_PREPARING = _("Preparing the file. It will come here.")
_GRADEBOOK, _KEY, _TASK = _("Gradebook"), _("Answer key"), _("Task")
_DETAILS = [
    *(NAME, NUMBER, _("Assignment"), _TASK, VARIANT, _("Outcome"), _("Started"), _("Finished"), _("Late")),
    *(_("Wrong answers"), _("Hints"), _("Now at the step"), _("Likely mistakes")),
]


@instructor_action("g.gradebook", VIEW)
async def gradebook(chat: Chat, desk: Desk) -> None:
    _send_gradebook.schedule(chat.store, chat.now, desk.id, chat.user.id)
    await chat.toast(_PREPARING)


@instructor_action("g.key", VIEW)
async def answer_key(chat: Chat, desk: Desk, assignment_id: str) -> None:
    _send_key.schedule(chat.store, chat.now, desk.id, chat.user.id, (await assignment_of(desk, assignment_id)).id)
    await chat.toast(_PREPARING)


@background("g.gradebook")
async def _send_gradebook(services: Services, group_id: str, user: int) -> None:
    await _send(services, group_id, user, _GRADEBOOK, _gradebook)


@background("g.key")
async def _send_key(services: Services, group_id: str, user: int, assignment_id: str) -> None:
    desk = await desk_of(services.store(), group_id)
    if desk and (assignment := await desk.assignments.get(assignment_id)):
        title = template("{key} {number}", key=_KEY, number=assignment.number)
        await _send(services, group_id, user, title, lambda desk, gauge: _key(desk, assignment, gauge))


async def _send(
    services: Services, group_id: str, user: int, title: Phrase, make: Callable[[Desk, Gauge], Awaitable[list[Sheet]]]
) -> None:
    async def admitted() -> Desk | None:
        desk = await desk_of(services.store(), group_id)
        return desk if desk and user in await desk.instructors() else None

    desk, profile = await admitted(), await services.store().of(PROFILE, user).get("settings")
    if desk is None or profile is None:
        return
    language, caption = profile.language, template("{title} · {group}", title=title, group=desk.group.name)
    with sending.unless_blocked():
        try:
            async with uploads.gauge(services, user, language, caption) as gauge:
                (content,) = await services.render(Spreadsheet(language, await make(desk, gauge)))
        except RenderError:
            failure = _("The file could not be made just now. Try again in a minute.")
            await sending.send(services, user, sending.letter([failure], (), language))
            return
        # The right may have been taken away while the file was being made.
        if await admitted():
            filename = "-".join(re.findall(r"\w+", plain(caption, language)))[:60] + ".xlsx"
            buttons = [[to_group(desk.id, _("Open the group"))]]
            await sending.send_file(services, user, content, filename, sending.letter([caption], buttons, language))


def _texts(phrases: Sequence[object], language: Language) -> list[str]:
    return [plain(phrase, language) for phrase in phrases]


async def _gradebook(desk: Desk, gauge: Gauge) -> list[Sheet]:
    people, assignments, language = await everyone(desk), await desk.in_order(), gauge.language
    has_roster = any(person.listed for person in people)
    cells: list[list[Value]] = [[] for _person in people]
    done, late = [0] * len(people), [0] * len(people)
    details: list[list[Value]] = []
    gauge.total = len(assignments) * len(people)
    for assignment in assignments:
        progresses, labels = await desk.progress(assignment).all(), await desk.labels(assignment).all()
        for row, person in enumerate(people):
            progress = progresses.get(str(person.member.user)) if person.member else None
            own = standing.of_assignment(assignment, progress)
            cells[row].append(plain(own.words, language) if person.member else None)
            done[row] += own.finished is not None
            late[row] += own.late
            details += _details(desk, assignment, person, progress, labels, language) if progress else []
            await gauge.advance()
    header = [
        NAME,
        NUMBER,
        _("Assignments done"),
        _("Of them late"),
        *(heading(each, language) for each in assignments),
    ]
    rows = [
        [person.name, person.number, done[n], late[n], *cells[n], plain(remarks_on(person, has_roster), language)]
        for n, person in enumerate(people)
    ]
    return [
        Sheet(plain(_GRADEBOOK, language), _texts([*header, _("Remarks")], language), rows),
        Sheet(plain(_("In detail"), language), _texts(_DETAILS, language), details),
    ]


def _details(
    desk: Desk,
    assignment: Assignment,
    person: Person,
    progress: Progress,
    labels: Mapping[str, Label],
    language: Language,
) -> Iterator[list[Value]]:
    def when(moment: float | None) -> datetime | None:
        return None if moment is None else deadlines.local(moment, desk.group.zone)

    for n, attempt in sorted(progress.parts.items()):
        part = assignment.parts[n]
        own = standing.of_part(assignment, part, attempt)
        mistakes = standing.commonest_mistakes([Progress(parts={n: attempt})], labels, language)
        yield [
            *(person.name, person.number, plain(heading(assignment, language), language), part.title[language]),
            *(attempt.variant, plain(own.words, language), when(attempt.started), when(attempt.finished)),
            *(plain(_("late"), language) if own.late else None, own.misses, own.hints),
            standing.stopped_at(n, attempt, labels, language),
            "\n".join(text for text, _count in mistakes),
        ]


async def _key(desk: Desk, assignment: Assignment, gauge: Gauge) -> list[Sheet]:
    language, sheets = gauge.language, []
    if assignment.parts[0].questions:
        return [_question_key(assignment.parts[0], language)]
    listed = [await _cases(desk, assignment, part, gauge) for part in assignment.parts]
    gauge.total = gauge.done + sum(len(cases) for _naming, cases in listed)
    for number, (part, (naming, cases)) in enumerate(zip(assignment.parts, listed, strict=True), 1):
        solved = iter(await gauge.solve([(t.problem, t.inputs) for _names, t in cases if isinstance(t, tasks.Task)]))
        rows = [
            (names, next(solved) if isinstance(task, tasks.Task) else {"refused": plain(task, language)})
            for names, task in cases
        ]
        title, header = f"{number}. {part.title[language]}", _texts(naming, language)
        problems = {task.problem for _names, task in cases if isinstance(task, tasks.Task)}
        if part.kind != "booklet" or len(problems) < 2:
            sheets.append(key_sheet(title, header, rows, language))
            continue
        # Different problems share no steps: all the answers go on one sheet, and each task's steps on its own.
        answers: list[tuple[Sequence[Value], Solved]] = [
            (names, dict(each, given={}, found={})) for names, each in rows
        ]
        sheets.append(key_sheet(title, header, answers, language))
        column = naming.index(_TASK)
        for name in sorted({str(names[column]) for names, _each in rows}, key=lambda name: (len(name), name)):
            own = [row for row in rows if row[0][column] == name]
            sheets.append(key_sheet(f"{number}. {name}", header, own, language))
    return sheets


async def _cases(desk: Desk, assignment: Assignment, part: Part, gauge: Gauge) -> tuple[list[Phrase], tasks.Cases]:
    if part.kind == "booklet":
        return [VARIANT, _TASK, _("Remarks")], await booklets.cases(desk, part, gauge.language)
    if part.kind == "table":
        stored = await desk.variants(assignment).all()
        return [VARIANT], [([n], tasks.Task(part.problem, part.inputs | stored[n].inputs)) for n in part.variants]
    if part.kind == "fixed":
        return [], [([], tasks.Task(part.problem, part.inputs))]
    members = [person.member for person in await everyone(desk) if person.member]
    cases: tasks.Cases = []
    gauge.total = 2 * len(members)
    for member in members:
        task = await tasks.task_for(desk, assignment, part, member)
        await desk.store.commit()
        if await desk.members.get(member.user):
            cases.append(([member.name, member.number], task))
        await gauge.advance()
    return [NAME, NUMBER], cases


def _question_key(part: Part, language: Language) -> Sheet:
    questions = [bank().questions[name] for name in part.questions if name in bank().questions]
    rows = [
        [
            each.text.get(language),
            "; ".join(point.get(language) for point in each.key_points),
            each.answer.get(language),
        ]
        for each in questions
    ]
    return Sheet(plain(_KEY, language), _texts([_("Question"), _("What must be said"), _("Answer")], language), rows)
