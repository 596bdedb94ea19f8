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
from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.markup import Button, italic
from dialogs.kit.work import Work
from dialogs.questions import hooks as quiz
from dialogs.questions.bank import bank
from dialogs.questions.rounds import ROUND
from dialogs.tutoring import lesson
from dialogs.tutoring.engine.plan import plan_for
from dialogs.tutoring.results import RESULTS
from dialogs.tutoring.together import LESSON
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


@hooks.work_event.join
async def _record_work(chat: Chat, work: Work, event: hooks.Event) -> None:
    if (assigned := await behind(chat, work)) is None:
        return
    if not await counts(chat, assigned, work):
        # What is set may have changed since the start, so it is said again at the end.
        if event.kind in ("started", "finished"):
            await chat.say(italic(_("The data differ from those set, so this will not count as the assignment.")))
        return
    attempt = assigned.attempt(chat.now)
    if attempt.finished is not None:
        return
    attempt.work = work.number
    if place := course.place_of(work):
        attempt.variant = place.variant
    if event.kind == "shown":
        attempt.shown = attempt.aided = True
    elif event.kind == "finished":
        attempt.finished, attempt.at, attempt.at_title = chat.now, "", {}
        attempt.aided |= event.aided
        for effort in attempt.steps.values():
            effort.passed = True
    elif event.kind == "step":
        # «Check my answer» reports the step that is wrong; a lesson reports the step that it has just passed.
        taught = _open_step(chat, work, event.step)
        passed = taught is not None and (taught.misses, taught.aided) == (event.misses, event.aided)
        effort = Effort(
            passed=passed, misses=event.misses, hints=event.hints, aided=event.aided, mistakes=list(event.mistakes)
        )
        await _note_step(chat, assigned, work, event.step, effort)
    assigned.save()


@hooks.tutor_buttons.join
async def _record_open_step(chat: Chat, work: Work, step: str) -> list[Button]:
    """The tutor reports a step when it is over, but the instructor needs to know who is stuck on one now."""
    assigned, taught = await behind(chat, work), _open_step(chat, work, step)
    if assigned and taught and await counts(chat, assigned, work) and assigned.attempt(chat.now).finished is None:
        effort = Effort(misses=taught.misses, hints=taught.hints, aided=taught.aided, mistakes=list(taught.mistakes))
        await _note_step(chat, assigned, work, step, effort)
        assigned.save()
    return []


def _open_step(chat: Chat, work: Work, step: str) -> lesson.Attempt | None:
    under_way = chat.session.get(LESSON)
    is_there = under_way and under_way.work == work.number and under_way.attempts and under_way.current.task == step
    return under_way.current if under_way and is_there else None


async def _note_step(chat: Chat, assigned: Assigned, work: Work, step: str, effort: Effort) -> None:
    attempt, plan = assigned.attempt(chat.now), plan_for(work.problem, work.inputs)
    if step not in plan.tasks:
        return
    # A booklet's tasks are different problems, which use one name for different steps or mistakes.
    scope = f"{work.problem}/" if course.place_of(work) else ""
    if effort.mistakes and (result := await chat.mine(RESULTS).get(work.number)):
        for name in result.mistakes.keys() & effort.mistakes:
            assigned.label(mistake_label(scope + name), Label(words=result.mistakes[name]))
    effort.mistakes = [scope + name for name in effort.mistakes]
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


@quiz.answered.join
async def _record_answer(chat: Chat, answer: quiz.Answer) -> None:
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


@quiz.question_buttons.join
async def _record_hints(chat: Chat, question: str, reference: str) -> list[Button]:
    """The quiz reports hints with an answer, but a student may open the question anew before giving one."""
    under_way = chat.session.get(ROUND)
    hints = under_way.turn.hints if under_way and not under_way.turn.over else 0
    if hints and (assigned := await by_reference(chat, reference)):
        before = assigned.attempt(chat.now).steps.get(question)
        effort = _together(before, Effort(hints=hints, aided=True))
        effort.unanswered = before is None or before.unanswered
        _note_question(chat, assigned, question, effort)
        assigned.save()
    return []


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
