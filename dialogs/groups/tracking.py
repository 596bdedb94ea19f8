"""Records a student's work on an assignment, and nothing else that they do."""

from dataclasses import dataclass
from typing import Any

from dialogs.course import opening, packs
from dialogs.course import records as course
from dialogs.groups import deadlines, tasks, withholding
from dialogs.groups.people import row_of
from dialogs.groups.records import (
    Assignment,
    Attempt,
    Desk,
    Effort,
    Label,
    Member,
    Progress,
    desk_of,
    in_words,
    my_desks,
)
from dialogs.groups.standing import mistake_label, step_label
from dialogs.kit import events, hooks
from dialogs.kit.chat import Chat
from dialogs.kit.markup import italic
from dialogs.kit.work import Work
from dialogs.questions import hooks as quiz
from dialogs.questions.bank import bank
from dialogs.tutoring.engine.plan import plan_for
from dialogs.tutoring.results import RESULTS
from solvers.core.phrase import LANGUAGES, Phrase, Refusal, _

REFERENCE = "assigned"
"""The key in a work's origin that holds `reference`."""


@dataclass(frozen=True)
class Assigned:
    """One task of an assignment, in one student's hands."""

    desk: Desk
    assignment: Assignment
    part: int
    member: Member
    progress: Progress

    @property
    def reference(self) -> str:
        return f"{self.desk.id}:{self.assignment.id}:{self.part}"

    def attempt(self, now: float) -> Attempt:
        return self.progress.parts.setdefault(self.part, Attempt(started=now))

    def save(self) -> None:
        if not self.desk.group.archived:
            self.desk.progress(self.assignment).put(self.member.user, self.progress)
        self.desk.unless_erased(self.assignment, self.member.user)

    def label(self, key: str, label: Label) -> None:
        self.desk.labels(self.assignment).put(key, label)


async def by_reference(chat: Chat, reference: str) -> Assigned | None:
    """None once the student has left the group or the assignment is withdrawn."""
    if reference.count(":") != 2:
        return None
    group_id, assignment_id, part = reference.split(":")
    desk = await desk_of(chat.store, group_id)
    assignment = await desk.assignments.get(assignment_id) if desk else None
    if desk is None or assignment is None or (member := await desk.members.get(chat.user.id)) is None:
        return None
    progress = await desk.progress(assignment).get(chat.user.id) or Progress()
    return Assigned(desk, assignment, int(part), member, progress)


async def behind(chat: Chat, work: Work) -> Assigned | None:
    """A booklet's task that is set for the student is the assignment even when it is opened through /variant."""
    if work.origin and REFERENCE in work.origin.reference:
        return await by_reference(chat, work.origin.reference[REFERENCE])
    place = course.place_of(work)
    pack = packs.all_packs().get(place.pack) if place else None
    if place is None or pack is None:
        return None
    listed = pack.variants.get(place.variant, ())
    places = [n for n, each in enumerate(listed) if any(task.id == place.task for task, _row in each.readings)]
    for desk in await my_desks(chat):
        member = None if desk.group.archived else await desk.members.get(chat.user.id)
        if member and tasks.booklet_variant(pack, member.number, await row_of(desk, member)) == place.variant:
            for assignment in (await desk.in_order())[::-1]:
                for n, part in enumerate(assignment.parts):
                    if part.pack == pack.id and part.place in places:
                        return await by_reference(chat, f"{desk.id}:{assignment.id}:{n}")
    return None


async def counts(chat: Chat, assigned: Assigned, work: Work) -> bool:
    """Whether the work has the numbers that are set for the student now: a roster or a new number may change them.

    A booklet leaves the coefficients to the student.
    """
    desk, assignment, member = assigned.desk, assigned.assignment, assigned.member
    if not (work.origin and work.as_set):
        return False
    if (place := course.place_of(work)) is None:
        try:
            own = await tasks.task_for(desk, assignment, assignment.parts[assigned.part], member)
        except Refusal:
            return False
        return tasks.same_numbers(work.problem, work.inputs, own.inputs)
    pack, task, _row = place.find()
    if tasks.booklet_variant(pack, member.number, await row_of(desk, member)) != place.variant:
        return False
    listed = pack.place_of(task, place.variant)
    # Where the booklet has lost a variant's row, the student may bring their own numbers.
    if listed and listed.note and len(listed.readings) == 1:
        return True
    printed = await as_printed(chat, desk, place)
    return printed is not None and _filled(work.origin.given) == _filled(printed.inputs)


def _filled(inputs: dict[str, Any]) -> dict[str, Any]:
    return {name: raw for name, raw in inputs.items() if raw is not None}


async def as_printed(chat: Chat, desk: Desk, place: course.Place) -> tasks.Task | None:
    """With the table's numbers, and the group's scheme or else the one that the student uses."""
    pack, task, row = place.find()
    key, scheme = course.scheme_key(pack, task), None
    if task.needs_scheme:
        supplied = await desk.schemes.get(key) or await opening.scheme_supplied.first(chat, pack, task)
        scheme = supplied or await chat.mine(course.SCHEMES).get(key)
    printed = tasks.from_booklet(task, row, scheme)
    return printed if isinstance(printed, tasks.Task) else None


@events.on(events.WorkEvent)
async def _record_work(chat: Chat, event: events.WorkEvent) -> None:
    work = event.work
    if (assigned := await behind(chat, work)) is None:
        return
    if not await counts(chat, assigned, work):
        # What is set may have changed since the start, so it is said again at the end.
        if isinstance(event, events.WorkStarted | events.WorkFinished):
            await chat.say(italic(_("The data differ from those set, so this will not count as the assignment.")))
        return
    attempt = assigned.attempt(chat.now)
    if attempt.finished is not None:
        return
    # An open step shows the instructor who is stuck, but does not change which work stands for the task.
    if not (isinstance(event, events.StepEvent) and event.outcome == "open"):
        attempt.work = work.number
        if place := course.place_of(work):
            attempt.variant = place.variant
    match event:
        case events.SolutionShown():
            attempt.shown = attempt.aided = True
        case events.WorkFinished():
            attempt.finished, attempt.at, attempt.at_title = chat.now, "", {}
            attempt.aided |= event.aided
            for effort in attempt.steps.values():
                effort.passed = True
        case events.StepEvent():
            await _note_step(chat, assigned, event)
    assigned.save()


async def _note_step(chat: Chat, assigned: Assigned, event: events.StepEvent) -> None:
    work, step, cost = event.work, event.step, event.cost
    attempt, plan = assigned.attempt(chat.now), plan_for(work.problem, work.inputs)
    if step not in plan.tasks:
        return
    # A booklet's tasks are different problems, which use one name for different steps or mistakes.
    scope = f"{work.problem}/" if course.place_of(work) else ""
    # The student's own results listen to narrower events, so they already hold a new mistake's words.
    if cost.mistakes and (result := await chat.mine(RESULTS).get(work.number)):
        for name in result.mistakes.keys() & cost.mistakes:
            assigned.label(mistake_label(scope + name), Label(words=result.mistakes[name]))
    effort = Effort(passed=event.outcome == "passed", misses=cost.misses, hints=cost.hints, aided=cost.aided)
    effort.mistakes = [scope + name for name in cost.mistakes]
    attempt.at, attempt.at_title = scope + step, in_words(plan.title(step))
    attempt.steps[attempt.at] = _together(attempt.steps.get(attempt.at), effort)
    attempt.aided |= effort.aided
    assigned.label(
        step_label(assigned.part, attempt.at), Label(words=attempt.at_title, order=list(plan.tasks).index(step))
    )


def _together(before: Effort | None, now: Effort) -> Effort:
    """Starting again wipes nothing off."""
    before = before or now
    return Effort(
        passed=before.passed or now.passed,
        misses=max(before.misses, now.misses),
        hints=max(before.hints, now.hints),
        aided=before.aided or now.aided,
        mistakes=list(dict.fromkeys([*before.mistakes, *now.mistakes])),
    )


@events.on(events.QuestionAnswered)
async def _record_answer(chat: Chat, answer: events.QuestionAnswered) -> None:
    if (assigned := await by_reference(chat, answer.reference)) is None:
        return
    attempt, questions = assigned.attempt(chat.now), assigned.assignment.parts[assigned.part].questions
    before, right = attempt.steps.get(answer.question), answer.verdict == "right"
    aided = bool(answer.hints) or answer.shown or (answer.overruled and right)
    misses = max(0, answer.attempts - right)
    effort = _together(before, Effort(misses=misses, hints=answer.hints, aided=aided))
    effort.passed = right
    _note_question(chat, assigned, answer.question, effort)
    improved = right and not (before and before.passed)
    attempted = {name for name, each in attempt.steps.items() if not each.unanswered}
    if attempted >= set(questions) & bank().questions.keys() and (improved or attempt.finished is None):
        attempt.finished = chat.now
    assigned.save()


@events.on(events.QuestionAsked)
async def _record_hints(chat: Chat, asked: events.QuestionAsked) -> None:
    """An answer comes with its hints, but a student may open the question anew before giving one."""
    if asked.hints and (assigned := await by_reference(chat, asked.reference)):
        before = assigned.attempt(chat.now).steps.get(asked.question)
        effort = _together(before, Effort(hints=asked.hints, aided=True))
        effort.unanswered = before is None or before.unanswered
        _note_question(chat, assigned, asked.question, effort)
        assigned.save()


def _note_question(chat: Chat, assigned: Assigned, question: str, effort: Effort) -> None:
    attempt, questions = assigned.attempt(chat.now), assigned.assignment.parts[assigned.part].questions
    attempt.at, attempt.steps[question] = question, effort
    attempt.aided |= effort.aided
    words = {language: bank().questions[question].text.get(language) for language in LANGUAGES}
    assigned.label(step_label(assigned.part, question), Label(words=words, order=questions.index(question)))


def _closed_until(chat: Chat, assigned: Assigned | None) -> Phrase | None:
    if assigned is None or assigned.desk.group.archived or not assigned.assignment.withholds(chat.now):
        return None
    moment = deadlines.printed(assigned.assignment.deadline or 0, assigned.desk.group.zone)
    return withholding.wording(assigned.assignment.parts).refusal(moment=moment)


@hooks.solution_withheld.join
async def _withhold_solution(chat: Chat, work: Work) -> Phrase | None:
    assigned = await behind(chat, work)
    return _closed_until(chat, assigned) if assigned and await counts(chat, assigned, work) else None


@quiz.answer_withheld.join
async def _withhold_answer(chat: Chat, _question: str, reference: str) -> Phrase | None:
    return _closed_until(chat, await by_reference(chat, reference))
