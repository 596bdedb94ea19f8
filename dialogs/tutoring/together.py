"""«Solve together»: the student does each step. Finished steps stay in the chat; the open question is one screen."""

import re
from collections.abc import Iterable

from dialogs.kit import events, hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import MENU, Stale, action, listener
from dialogs.kit.markup import Button
from dialogs.kit.session import Slot
from dialogs.kit.work import Work
from dialogs.solving import form
from dialogs.tutoring import opening, results, wording
from dialogs.tutoring.engine.grading import Grade, Mark, grade
from dialogs.tutoring.engine.hints import Rung
from dialogs.tutoring.engine.plan import Plan, Task
from dialogs.tutoring.lesson import Attempt, Lesson
from solvers.core.phrase import _
from solvers.core.solution import Check, Pick

LESSON = Slot("lesson", Lesson)
_ASKS_FOR_HINT = re.compile(r"\W*(подска\w+|помо[гщ]\w+|(я )?не (знаю|понимаю|помню)|hint|help|i don['’]?t know)\W*")
_ASKS_WHY = re.compile(r"\W*(почему|зачем|откуда|why)\W*")
_LONGEST_KEPT = 400


@action("t.together")
async def start(chat: Chat, number: int) -> None:
    """Begins, or goes on from where this work was left."""
    work, plan = await opening.work_and_plan(chat, number)
    await opening.state_problem(chat, work, plan, pictured=not plan.problem.drawn_to_scale)
    lesson = chat.session.get(LESSON)
    if lesson and lesson.work == number and lesson.fits(plan):
        await _ask(chat, work, plan, lesson, wording.lead_in(plan, lesson.current.task, chat.language))
        return
    await events.emit(chat, events.WorkStarted(work))
    await _go_on(chat, work, plan, chat.session.put(LESSON, Lesson(work=number)), [])


def is_teaching(chat: Chat, number: int) -> bool:
    lesson = chat.session.get(LESSON)
    return lesson is not None and lesson.work == number


def cost_of_open_step(chat: Chat, work: Work, step: str) -> events.Cost | None:
    """None unless a lesson on this work stands at that step."""
    lesson = chat.session.get(LESSON)
    is_there = lesson and lesson.work == work.number and lesson.attempts and lesson.current.task == step
    return _cost(lesson.current) if lesson and is_there else None


def _cost(attempt: Attempt) -> events.Cost:
    return events.Cost(attempt.misses, attempt.hints, tuple(attempt.mistakes), attempt.aided)


async def _go_on(chat: Chat, work: Work, plan: Plan, lesson: Lesson, done: list[object]) -> None:
    name = lesson.advance(plan)
    lead_in = list(wording.lead_in(plan, name, chat.language)) if name else []
    if done or lead_in:
        await chat.say(*done, "", *lead_in)
    if name:
        await _ask(chat, work, plan, lesson)
        return
    chat.session.remove(LESSON)
    await results.finish(chat, work)
    recap = list(wording.recap(plan, lesson.attempts))
    if reason := await hooks.solution_withheld.first(chat, work):
        offers = [button for buttons in await hooks.solution_buttons.all(chat, work) for button in buttons]
        await chat.show(*recap, "", reason, buttons=[offers, [MENU]], keep=True)
    else:
        await form.send_solution(chat, work, *recap)


async def _ask(chat: Chat, work: Work, plan: Plan, lesson: Lesson, notes: Iterable[object] = ()) -> None:
    await events.emit(chat, events.StepAsked(work, lesson.current.task, _cost(lesson.current)))
    await _show_question(chat, work, plan, lesson, notes)


async def _show_question(
    chat: Chat, work: Work, plan: Plan, lesson: Lesson, notes: Iterable[object] = (), same: bool = False
) -> None:
    attempt = lesson.current
    growing = plan.problem.drawn_to_scale and not chat.profile.text_only
    hint = _("Show the value") if attempt.hints == Rung.SUBSTITUTION else _("Hint")
    await chat.show(
        *notes,
        "",
        *wording.question(plan, attempt, chat.language),
        buttons=[
            _choices(plan.tasks[attempt.task]),
            [_hint.button(hint, attempt.hints), None if attempt.explained else _why.button(_("Why?"))],
            await opening.other_buttons(chat, work, attempt.task),
            [_known.button(_("What is known")), _stop.button(_("Stop"))],
        ],
        picture=opening.drawing(chat, work, plan.done_before(attempt.task)) if growing else None,
        listener=_typed,
        same=same,
    )


def _choices(task: Task) -> list[Button]:
    if isinstance(task, Check):
        return [_verdict.button(wording.YES, True), _verdict.button(wording.NO, False)]
    return [_part.button(each.title, n) for n, each in enumerate(task.among)] if isinstance(task, Pick) else []


async def _under_way(chat: Chat) -> tuple[Work, Plan, Lesson]:
    lesson = chat.session.get(LESSON)
    if lesson is None:
        raise Stale
    work, plan = await opening.work_and_plan(chat, lesson.work)
    if not lesson.fits(plan):
        raise Stale
    return work, plan, lesson


@listener("together")
async def _typed(chat: Chat, text: str) -> None:
    attempt = (await _under_way(chat))[2].current
    if _ASKS_FOR_HINT.fullmatch(text[:100].lower()):
        await _hint(chat, attempt.hints)
    elif _ASKS_WHY.fullmatch(text[:100].lower()):
        await _why(chat)
    else:
        attempt.messages = [*attempt.messages[-9:], chat.message.message_id] if chat.message else attempt.messages
        await _answer(chat, text)


@_typed.edits
async def _edited(chat: Chat, text: str) -> None:
    work, plan, lesson = await _under_way(chat)
    if chat.message and chat.message.message_id in lesson.current.messages:
        await _answer(chat, text)
    else:
        await _ask(chat, work, plan, lesson, [_("That step is behind us, so the edit changes nothing.")])


@action("t.verdict", fresh=True)
async def _verdict(chat: Chat, holds: bool) -> None:
    await _answer(chat, "yes" if holds else "no")


@action("t.part", fresh=True)
async def _part(chat: Chat, index: int) -> None:
    _work, plan, lesson = await _under_way(chat)
    task = plan.tasks[lesson.current.task]
    if not isinstance(task, Pick) or not 0 <= index < len(task.among):
        raise Stale
    await _answer(chat, task.among[index].designation)


async def _answer(chat: Chat, text: str) -> None:
    work, plan, lesson = await _under_way(chat)
    attempt = lesson.current
    found = grade(plan, attempt.task, text)
    if found.mark is Mark.UNREAD and await opening.answered_in_words(chat, text):
        await _ask(chat, work, plan, lesson)
        return
    attempt.note(found, text[-_LONGEST_KEPT:])
    if found.mark is Mark.UNREAD:
        await _ask(chat, work, plan, lesson, wording.remark(plan, attempt.task, found, chat.language))
        return
    passes = found.mark.passes
    answered = events.StepAnswered(work, attempt.task, _cost(attempt), "passed" if passes else "open", found.cause)
    await events.emit(chat, answered)
    if passes:
        await _finish_step(chat, work, plan, lesson, found)
    else:
        await _show_question(chat, work, plan, lesson, wording.remark(plan, attempt.task, found, chat.language))


async def _finish_step(chat: Chat, work: Work, plan: Plan, lesson: Lesson, found: Grade | None) -> None:
    name = lesson.current.task
    await _go_on(
        chat, work, plan, lesson, [*wording.passed(plan, name, found), *wording.worked(plan, name, chat.language)]
    )


@action("t.hint", fresh=True)
async def _hint(chat: Chat, taken: int) -> None:
    """The button names the hints taken so far, so that a repeated tap does not climb twice."""
    work, plan, lesson = await _under_way(chat)
    attempt = lesson.current
    if taken != attempt.hints:
        raise Stale
    if taken + 1 == Rung.VALUE and (reason := await hooks.solution_withheld.first(chat, work)):
        await chat.toast(reason)
        return
    attempt.hints += 1
    given = attempt.hints == Rung.VALUE
    await events.emit(chat, events.HelpTaken(work, attempt.task, _cost(attempt), "passed" if given else "open"))
    if given:
        await _finish_step(chat, work, plan, lesson, None)
    else:
        await _show_question(chat, work, plan, lesson, same=True)


@action("t.why", fresh=True)
async def _why(chat: Chat) -> None:
    work, plan, lesson = await _under_way(chat)
    lesson.current.explained = True
    await events.emit(chat, events.HelpTaken(work, lesson.current.task, _cost(lesson.current)))
    await _show_question(chat, work, plan, lesson, same=True)


@action("t.known", fresh=True)
async def _known(chat: Chat) -> None:
    work, plan, lesson = await _under_way(chat)
    await chat.say(*wording.known(plan, lesson.current.task))
    await _ask(chat, work, plan, lesson)


@action("t.stop", fresh=True)
async def _stop(chat: Chat) -> None:
    number = (await _under_way(chat))[0].number
    await chat.show(
        _("We have stopped. The problem is in /history, and we can go on from this step."),
        buttons=[[_resume.button(_("Go on"))], [form.solve.button(wording.SHOW_SOLUTION, number)], [MENU]],
    )


@action("t.resume")
async def _resume(chat: Chat) -> None:
    await _ask(chat, *await _under_way(chat))
