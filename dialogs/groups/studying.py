"""A student's side of a group: the assignments, and /leave."""

from dataclasses import replace

from dialogs.course import opening, packs
from dialogs.course import records as course
from dialogs.groups import deadlines, erasure, routes, standing, tasks, tracking, withholding
from dialogs.groups.access import as_member, assignment_of
from dialogs.groups.people import row_of
from dialogs.groups.records import Assignment, Desk, Member, my_desks
from dialogs.groups.screens import MY_GROUPS, heading, paged
from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import BACK, MENU, Section, Stale, action, command
from dialogs.kit.markup import Button, bold, italic
from dialogs.kit.work import HISTORY, Origin, Work
from dialogs.questions import asking
from dialogs.questions import hooks as quiz
from dialogs.solving import form
from media.writing.prose import plain
from solvers.catalog import PROBLEMS
from solvers.core.phrase import LANGUAGES, Language, Refusal, _, template

_PAGE = 8
_ASSIGNMENTS = _("Group assignments")


@action("m.home")
async def home(chat: Chat, group_id: str, page: int = 0) -> None:
    await show_home(chat, group_id, page)


async def show_home(chat: Chat, group_id: str, page: int = 0, note: object = None) -> None:
    desk, member = await as_member(chat, group_id)
    newest_first = (await desk.in_order())[::-1]
    shown, arrows = paged(newest_first, page, _PAGE, lambda label, to: home.button(label, desk.id, to))
    lines: list[object] = []
    for assignment in shown:
        own = standing.of_assignment(assignment, await desk.progress(assignment).get(member.user))
        lines += [
            template(
                "{sign} {title} — {state}",
                sign=own.state.sign,
                title=heading(assignment, chat.language),
                state=own.words,
            ),
            deadlines.deadline_line(assignment.deadline, desk.group.zone),
            "",
        ]
    await chat.show(
        note,
        "",
        bold(desk.group.name),
        _("Instructor: {name}.", name=desk.group.owner_name),
        _("You: {name}, number {number}.", name=member.name, number=member.number),
        italic(_("The group is in the archive: work is no longer recorded.")) if desk.group.archived else None,
        "",
        *(lines or [_("No assignments yet. I will write when there is one.")]),
        buttons=[
            *([open_assignment.button(heading(each, chat.language), desk.id, each.id)] for each in shown),
            arrows,
            [routes.my_details.button(_("My details"), desk.id), _leaving.button(_("Leave the group"), desk.id)],
            [MY_GROUPS, MENU],
        ],
    )


def terms(desk: Desk, assignment: Assignment, now: float, language: Language) -> list[object]:
    return [
        bold(heading(assignment, language)),
        deadlines.deadline_line(assignment.deadline, desk.group.zone),
        withholding.wording(assignment.parts).closed if assignment.withholds(now) else None,
    ]


@action("m.open")
async def open_assignment(chat: Chat, group_id: str, assignment_id: str) -> None:
    desk, member = await as_member(chat, group_id)
    assignment = await assignment_of(desk, assignment_id)
    progress = await desk.progress(assignment).get(member.user)
    attempts, several = progress.parts if progress else {}, len(assignment.parts) > 1
    own = standing.of_assignment(assignment, progress)
    overdue = own.finished is None and assignment.deadline is not None and chat.now > assignment.deadline
    captions: list[object] = [
        template(
            "{sign} {title}",
            sign=standing.of_part(assignment, part, attempts.get(n)).state.sign,
            title=part.title[chat.language],
        )
        for n, part in enumerate(assignment.parts)
    ]
    how = _("A task counts once you solve it together with me, or once I confirm your answer.")
    await chat.show(
        *terms(desk, assignment, chat.now, chat.language),
        _("The deadline has passed. You can still do it; it will be marked late.") if overdue else None,
        "",
        template("{sign} {state:upper}.", sign=own.state.sign, state=own.words),
        None if assignment.parts[0].questions or own.finished else italic(how),
        buttons=[
            *(
                [
                    _begin.button(
                        caption if several else _("Open") if attempts else _("Begin"), desk.id, assignment.id, n
                    )
                ]
                for n, caption in enumerate(captions)
            ),
            [home.button(BACK, desk.id), MENU],
        ],
    )


@action("m.begin")
async def _begin(chat: Chat, group_id: str, assignment_id: str, index: int) -> None:
    desk, member = await as_member(chat, group_id)
    assignment = await assignment_of(desk, assignment_id)
    assigned = await tracking.by_reference(chat, f"{desk.id}:{assignment.id}:{index}")
    if assigned is None or index not in range(len(assignment.parts)):
        raise Stale
    part, attempt = assignment.parts[index], assigned.attempt(chat.now)
    earlier = await chat.mine(HISTORY).get(attempt.work) if attempt.work else None
    if part.questions:
        left = [name for name in part.questions if name not in attempt.steps or not attempt.steps[name].passed]
        await asking.start(chat, left or part.questions, assigned.reference if left else "")
    elif part.pack:
        await _open_booklet(chat, assigned, member)
    else:
        task = await tasks.task_for(desk, assignment, part, member)
        # The same work again keeps its hints and its place in the lesson.
        if (
            earlier
            and earlier.problem == task.problem
            and tasks.same_numbers(task.problem, earlier.inputs, task.inputs)
        ):
            await form.reopen(chat, earlier.number)
        else:
            await form.begin(chat, PROBLEMS[task.problem], task.inputs, origin=_origin(assigned, task))
        if attempt.finished is None:
            attempt.variant, attempt.work = task.variant, form.current_work(chat)
    assigned.save()


def _origin(assigned: tracking.Assigned, task: tasks.Task | None = None) -> Origin:
    origin = Origin(feature="group", reference={tracking.REFERENCE: assigned.reference})
    if task:
        title = _("{task}, variant {variant}", variant=task.variant) if task.variant else template("{task}")
        origin.title = {each: plain(title(task=heading(assigned.assignment, each)), each) for each in LANGUAGES}
        origin.given = task.inputs
    return origin


async def _open_booklet(chat: Chat, assigned: tracking.Assigned, member: Member) -> None:
    desk, part = assigned.desk, assigned.assignment.parts[assigned.part]
    pack = packs.find_pack(part.pack)
    variant = tasks.booklet_variant(pack, member.number, await row_of(desk, member))
    if variant not in pack.variants:
        raise Refusal(tasks.NO_SUCH_VARIANT(variant=variant))
    listed = pack.variants[variant][part.place]
    task = listed.readings[0][0]
    place = course.Place.of(pack, task, variant)
    has_own_numbers = not listed.note and (await course.progress_of(chat, place)).numbers
    if has_own_numbers and (printed := await tracking.as_printed(chat, desk, place)):
        origin = _origin(assigned, replace(printed, variant=variant))
        origin.reference[course.FEATURE] = place.model_dump()
        await form.begin(chat, PROBLEMS[printed.problem], printed.inputs, origin=origin)
    elif listed.note:
        await opening.open_assigned(chat, pack, listed, variant, origin=_origin(assigned))
    else:
        scheme = await desk.schemes.get(course.scheme_key(pack, task))
        await opening.open_task(chat, pack, task, variant, origin=_origin(assigned), scheme=scheme)


@hooks.summary_buttons.join
async def _restore_data(chat: Chat, work: Work) -> list[Button]:
    assigned = await tracking.behind(chat, work)
    if assigned is None or await tracking.counts(chat, assigned, work):
        return []
    return [_begin.button(_("Restore the assignment's data"), assigned.desk.id, assigned.assignment.id, assigned.part)]


@hooks.solution_buttons.join
async def _after_solution(chat: Chat, work: Work) -> list[Button]:
    assigned = await tracking.behind(chat, work)
    return [home.button(_ASSIGNMENTS, assigned.desk.id)] if assigned else []


@quiz.question_buttons.join
async def _beside_question(chat: Chat, _question: str, reference: str) -> list[Button]:
    assigned = await tracking.by_reference(chat, reference)
    return [home.button(_ASSIGNMENTS, assigned.desk.id)] if assigned else []


@command("leave", _("Leave a group"), Section.TEACHING)
async def _leave_command(chat: Chat, _argument: str) -> None:
    desks = [desk for desk in await my_desks(chat) if await _may_leave(chat, desk)]
    if len(desks) == 1:
        await _leaving(chat, desks[0].id)
        return
    await chat.show(
        _("Which group do you want to leave?") if desks else _("You have joined no group."),
        buttons=[*([_leaving.button(desk.group.name, desk.id)] for desk in desks), [MY_GROUPS, MENU]],
    )


async def _may_leave(chat: Chat, desk: Desk) -> bool:
    return bool(await desk.members.get(chat.user.id)) or chat.user.id in (await desk.instructors())[1:]


async def _leavable(chat: Chat, group_id: str) -> Desk:
    for desk in await my_desks(chat):
        if desk.id == group_id and await _may_leave(chat, desk):
            return desk
    raise Stale


@action("m.leaving")
async def _leaving(chat: Chat, group_id: str) -> None:
    desk = await _leavable(chat, group_id)
    erased = _("Your name, your results and your questions will be erased from it. Your own /history stays.")
    await chat.show(
        bold(_("Leave the group “{name}”?", name=desk.group.name)),
        erased if await desk.members.get(chat.user.id) else None,
        buttons=[[_leave.button(_("Yes, leave"), desk.id)], [MY_GROUPS]],
    )


@action("m.leave", fresh=True)
async def _leave(chat: Chat, group_id: str) -> None:
    desk = await _leavable(chat, group_id)
    await erasure.remove_member(desk, chat.user.id)
    await erasure.remove_instructor(desk, chat.user.id)
    await chat.show(_("You have left the group “{name}”.", name=desk.group.name), buttons=[[MY_GROUPS, MENU]])
