"""What an instructor sees of an assignment."""

from collections import Counter
from collections.abc import Mapping

from dialogs.groups import booklets, deadlines, exports, routes, standing, terms, withholding
from dialogs.groups.access import TEACH, VIEW, assignment_of, instructor_action, instructor_route
from dialogs.groups.people import everyone
from dialogs.groups.records import Assignment, Attempt, Desk, Label, Progress
from dialogs.groups.screens import heading, paged, to_group
from dialogs.groups.standing import State
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import BACK, Stale
from dialogs.kit.markup import bold, italic
from media.groups.steps import MOST_STEPS, MOST_STUDENTS, Mark, StepsPicture
from solvers.core.phrase import Language, Phrase, _, template

_ASSIGNMENTS_ON_PAGE, _STUDENTS_ON_PAGE, _MISTAKES = 8, 30, 7
_GRADEBOOK = _("Gradebook (XLSX)")
_NEEDS_ATTENTION_FIRST = [State.STARTED, State.SHOWN, State.NOT_STARTED, State.AIDED, State.UNAIDED]


@instructor_action("g.list", VIEW)
async def assignments(chat: Chat, desk: Desk, page: int = 0) -> None:
    newest_first = (await desk.in_order())[::-1]
    shown, arrows = paged(
        newest_first, page, _ASSIGNMENTS_ON_PAGE, lambda label, to: assignments.button(label, desk.id, to)
    )
    await chat.show(
        bold(_("Assignments and results")),
        desk.group.name,
        buttons=[
            *([_report.button(heading(each, chat.language), desk.id, each.id)] for each in shown),
            arrows,
            [exports.gradebook.button(_GRADEBOOK, desk.id)],
            [to_group(desk.id)],
        ],
    )


async def _students(desk: Desk, assignment: Assignment) -> list[tuple[str, Progress]]:
    progress = await desk.progress(assignment).all()
    members = [person.member for person in await everyone(desk) if person.member]
    return [(member.name, progress.get(str(member.user)) or Progress()) for member in members]


@instructor_route(routes.report, VIEW)
async def _report(chat: Chat, desk: Desk, assignment_id: str) -> None:
    assignment, active = await assignment_of(desk, assignment_id), not desk.group.archived
    standings = [standing.of_assignment(assignment, progress) for _name, progress in await _students(desk, assignment)]
    counts, late = Counter(each.state for each in standings), sum(each.late for each in standings)
    is_quiz, ids = bool(assignment.parts[0].questions), (desk.id, assignment.id)
    await chat.show(
        bold(heading(assignment, chat.language)),
        terms.kind_line(assignment.parts),
        deadlines.deadline_line(assignment.deadline, desk.group.zone),
        withholding.line(assignment.parts, assignment.withholds(chat.now)),
        "",
        *(
            template("{sign} {state:upper}: {count}", sign=state.sign, state=state.words, count=counts[state])
            for state in reversed(State)
            if counts[state] or state is not State.SHOWN
        ),
        _("⏰ Done late: {count}", count=late) if late else None,
        _("💡 Took hints: {count}", count=sum(bool(each.hints) for each in standings)),
        buttons=[
            [_who.button(_("Who is where"), *ids), _steps.button(_("Steps"), *ids, 0)],
            [None if is_quiz else _mistakes.button(_("Common mistakes"), *ids)],
            [exports.answer_key.button(_("Answer key (XLSX)"), *ids), exports.gradebook.button(_GRADEBOOK, desk.id)],
            [await booklets.schemes_button(desk, assignment) if active else None],
            [terms.change_terms.button(_("Change the terms"), *ids), _withdrawing.button(_("Withdraw"), *ids)] * active,
            [assignments.button(BACK, desk.id)],
        ],
    )


@instructor_action("g.who", VIEW)
async def _who(chat: Chat, desk: Desk, assignment_id: str, page: int = 0) -> None:
    assignment = await assignment_of(desk, assignment_id)
    rows = [(standing.of_assignment(assignment, each), name, each) for name, each in await _students(desk, assignment)]
    rows.sort(key=lambda row: _NEEDS_ATTENTION_FIRST.index(row[0].state))
    shown, arrows = paged(
        rows, page, _STUDENTS_ON_PAGE, lambda label, to: _who.button(label, desk.id, assignment.id, to)
    )
    labels = await desk.labels(assignment).all()
    lines: list[object] = []
    for place, (own, name, progress) in enumerate(shown):
        if not place or shown[place - 1][0].state is not own.state:
            lines += ["", bold(template("{sign} {state:upper}", sign=own.state.sign, state=own.state.words))]
        lines.append(template("• {entry}", entry=_entry(name, own, progress, labels, chat.language)))
    await chat.show(
        bold(heading(assignment, chat.language)),
        *(lines or [_("Nobody has joined the group yet.")]),
        buttons=[arrows, [_report.button(BACK, desk.id, assignment.id)]],
    )


def _entry(
    name: str, own: standing.Standing, progress: Progress, labels: Mapping[str, Label], language: Language
) -> Phrase | str:
    steps = [standing.stopped_at(n, attempt, labels, language) for n, attempt in progress.parts.items()]
    remarks = [
        own.score,
        _("late") if own.late else None,
        *(_("at the step “{step}”", step=_shortened(step)) for step in steps if step),
        _("wrong answers: {count}", count=own.misses) if own.misses else None,
        _("hints: {count}", count=own.hints) if own.hints else None,
    ]
    return template("{name} — {remarks}", name=name, remarks=list(filter(None, remarks))) if any(remarks) else name


def _shortened(text: str) -> str:
    return text if len(text) <= 70 else text[:69].rstrip() + "…"


@instructor_action("g.steps", VIEW)
async def _steps(chat: Chat, desk: Desk, assignment_id: str, part: int) -> None:
    assignment = await assignment_of(desk, assignment_id)
    if part not in range(len(assignment.parts)):
        raise Stale
    started = [(name, each.parts[part]) for name, each in await _students(desk, assignment) if part in each.parts]
    steps = standing.steps_of(part, await desk.labels(assignment).all())
    lines, picture = _step_by_step(started, steps, chat.language) if steps and started else ([], None)
    several = len(assignment.parts) > 1
    others = [
        [_steps.button(each.title[chat.language], desk.id, assignment.id, n)]
        for n, each in enumerate(assignment.parts)
        if n != part
    ]
    await chat.show(
        bold(assignment.parts[part].title[chat.language] if several else heading(assignment, chat.language)),
        *(lines or [_("Nobody has worked through the steps yet.")]),
        buttons=[*others, [_report.button(BACK, desk.id, assignment.id)]],
        picture=None if chat.profile.text_only else picture,
    )


def _step_by_step(
    started: list[tuple[str, Attempt]], steps: Mapping[str, Label], language: Language
) -> tuple[list[object], StepsPicture]:
    """A phone holds only so many rows and columns, so those with the most trouble are kept."""
    rows = [(name, [standing.mark(attempt, step) for step in steps]) for name, attempt in started]
    troubled = [sum(marks[n] > Mark.RIGHT for _name, marks in rows) for n in range(len(steps))]
    kept = sorted(sorted(range(len(steps)), key=lambda n: -troubled[n])[:MOST_STEPS])
    rows.sort(key=lambda row: (Mark.STUCK not in row[1], -sum(mark > Mark.RIGHT for mark in row[1])))
    students = [(name, [marks[n] for n in kept]) for name, marks in rows[:MOST_STUDENTS]]
    titles = [_shortened(label.words[language]) for label in steps.values()]
    lines: list[object] = [
        italic(_("After each step: how many of those who started ({count}) had trouble with it.", count=len(rows))),
        *(
            (bold if 0 < troubled[n] == max(troubled) else str)(f"{n + 1}. {titles[n]}\xa0—\xa0{troubled[n]}")
            for n in kept
        ),
    ]
    if len(rows) > len(students) or len(steps) > len(kept):
        lines += ["", italic(_("Only the students and steps with the most trouble are drawn. All are counted."))]
    return lines, StepsPicture(language, [(n + 1, troubled[n]) for n in kept], students)


@instructor_action("g.mistakes", VIEW)
async def _mistakes(chat: Chat, desk: Desk, assignment_id: str) -> None:
    assignment = await assignment_of(desk, assignment_id)
    progresses = [progress for _name, progress in await _students(desk, assignment)]
    found = standing.commonest_mistakes(progresses, await desk.labels(assignment).all(), chat.language)[:_MISTAKES]
    lines = [line for text, count in found for line in ("", bold(_("Students: {count}", count=count)), text)]
    likely = italic(_("These are likely causes, recognised from the wrong numbers."))
    await chat.show(
        bold(heading(assignment, chat.language)),
        *([*lines, "", likely] if lines else [_("No typical mistakes have been recognised so far.")]),
        buttons=[[_report.button(BACK, desk.id, assignment.id)]],
    )


@instructor_action("g.withdrawing", TEACH)
async def _withdrawing(chat: Chat, desk: Desk, assignment_id: str) -> None:
    assignment = await assignment_of(desk, assignment_id)
    await chat.show(
        bold(heading(assignment, chat.language)),
        _("Withdraw this assignment? All its results will be erased."),
        buttons=[
            [_withdraw.button(_("Yes, withdraw it"), desk.id, assignment.id)],
            [_report.button(BACK, desk.id, assignment.id)],
        ],
    )


@instructor_action("g.withdraw", TEACH, fresh=True)
async def _withdraw(chat: Chat, desk: Desk, assignment_id: str) -> None:
    desk.discard(await assignment_of(desk, assignment_id))
    await assignments(chat, desk.id)
