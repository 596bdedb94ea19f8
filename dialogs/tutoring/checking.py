"""«Check my answer»: the student's own numbers are marked right or wrong, and ours are never shown."""

import asyncio
from collections.abc import Iterator, Mapping

from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import BACK, CANCEL, MENU, Stale, action, listener
from dialogs.kit.markup import bold, italic
from dialogs.kit.session import Slot
from dialogs.kit.store import Record
from dialogs.kit.work import Work
from dialogs.solving import form
from dialogs.tutoring import opening, results, together, wording
from dialogs.tutoring.engine.answers import last_part
from dialogs.tutoring.engine.grading import Grade, Mark
from dialogs.tutoring.engine.plan import Plan, term_of, title_of
from dialogs.tutoring.engine.search import (
    MAGNIFIED,
    Agreed,
    Ask,
    Found,
    Guess,
    first_final,
    graded,
    next_move,
    with_reply,
)
from solvers.core.phrase import Language, Phrase, Refusal, _, template
from solvers.core.solution import Check, Mistake, Pick, Step


class Inquiry(Record):
    work: int
    replies: dict[str, str | None] = {}
    asking: str | None = None
    guessing: bool = True
    guessed: str | None = None
    """The mistake last put down to the student, which they may reject."""
    messages: dict[int, str] = {}
    """The task that each of the student's messages answered."""


INQUIRY = Slot("inquiry", Inquiry)
_MARKS = {Mark.WRONG: "✗", Mark.OTHER_SIGN: "±"}


@action("t.check")
async def start(chat: Chat, number: int) -> None:
    await begin(chat, number)


async def begin(chat: Chat, number: int, answer: str | None = None) -> None:
    work, plan = await opening.work_and_plan(chat, number)
    await opening.state_problem(chat, work, plan, pictured=True)
    await hooks.work_event.all(chat, work, hooks.Event("started"))
    inquiry = chat.session.put(INQUIRY, Inquiry(work=number))
    if answer is None:
        await _go_on(chat)
    else:
        inquiry.asking = first_final(plan)
        await _reply(chat, inquiry.asking, answer)


@action("t.again")
async def _again(chat: Chat, number: int) -> None:
    await opening.work_and_plan(chat, number)
    chat.session.put(INQUIRY, Inquiry(work=number))
    await _go_on(chat)


async def _under_way(chat: Chat) -> tuple[Work, Plan, Inquiry]:
    inquiry = chat.session.get(INQUIRY)
    if inquiry is None:
        raise Stale
    work, plan = await opening.work_and_plan(chat, inquiry.work)
    if not inquiry.replies.keys() <= plan.tasks.keys():
        raise Stale
    return work, plan, inquiry


async def _go_on(chat: Chat, note: object = None) -> None:
    work, plan, inquiry = await _under_way(chat)
    # Carrying every mistake through may solve the problem dozens of times.
    move = await asyncio.to_thread(next_move, plan, inquiry.replies, guessing=inquiry.guessing)
    grades = graded(plan, inquiry.replies)
    trail = [*_trail(plan, grades, chat.language), ""]
    inquiry.asking = move.task if isinstance(move, Ask) else None
    if isinstance(move, Ask):
        verdict = isinstance(plan.tasks[move.task], Check)
        await chat.show(
            *trail,
            note,
            "",
            *_question(plan, move),
            buttons=[
                [_verdict.button(wording.YES, True), _verdict.button(wording.NO, False)] if verdict else [],
                [_skip.button(_("I have no such value"))],
                [_back.button(BACK) if inquiry.replies else None, CANCEL],
            ],
            listener=_typed,
        )
    elif isinstance(move, Agreed):
        await _agree(chat, work, plan, move, trail, complete=_is_complete(plan, grades, move))
    else:
        inquiry.guessed = move.causes[0][1].name if isinstance(move, Guess) else None
        await _blame(chat, work, plan, move, trail)


def _trail(plan: Plan, grades: Mapping[str, Grade], language: Language) -> Iterator[Phrase]:
    for name, grade in grades.items():
        assert grade.answer is not None
        answer = wording.as_read(plan, name, grade.answer, language)
        if isinstance(check := plan.tasks[name], Check):
            answer = template("{title}: {answer:lower}", title=check.title, answer=answer)
        yield template(
            "{mark} {answer}", mark="≈" if grade.cause is MAGNIFIED else _MARKS.get(grade.mark, "✓"), answer=answer
        )


def _question(plan: Plan, move: Ask) -> Iterator[object]:
    task, term = plan.tasks[move.task], term_of(plan.tasks[move.task])
    if move.searching:
        yield italic(_("Let us find where we part ways."))
    yield bold(plan.title(move.task) if move.searching else _title_of_final(plan, move.task))
    if isinstance(task, Check):
        yield _("Is the condition met in your solution?")
    elif term is None:
        yield _("Which one did you take?")
    elif isinstance(task, Pick):
        yield _("What did you adopt for {letter}?", letter=wording.letter_with_unit(term))
    else:
        yield _("What did you get for {letter}?", letter=wording.letter_with_unit(term))


def _title_of_final(plan: Plan, name: str) -> Phrase:
    """As little as will do, since a heading can give the answer away: «Trial 2: the medium series»."""
    task = plan.tasks[name]
    if isinstance(task, Pick) and term_of(task) is None:
        return _("The choice from the table")
    titles = [title_of(plan.tasks[each]) for each in plan.finals]
    return plan.title(name) if titles.count(title_of(task)) > 1 else title_of(task)


def _is_complete(plan: Plan, grades: Mapping[str, Grade], move: Agreed) -> bool:
    """A value that only stands beside a verdict may be skipped; a verdict alone may be a guess."""
    skipped = set(move.unchecked) & set(plan.solution.finals)
    return not skipped and any(not isinstance(plan.tasks[name], Check) for name in grades)


async def _agree(chat: Chat, work: Work, plan: Plan, move: Agreed, trail: list[object], complete: bool) -> None:
    if complete:
        await results.finish(chat, work)
        verdict = _("Your answer agrees with mine.")
    else:
        verdict = _("What you gave agrees with mine.") if trail[1:] else _("There is nothing to check yet.")
    other_sign = _("Where I put ±, the sign is opposite to mine. Check it by your textbook's sign rule.")
    unchecked = [_title_of_final(plan, name) for name in move.unchecked]
    offers = [button for buttons in await hooks.solution_buttons.all(chat, work) for button in buttons]
    await chat.show(
        *trail,
        bold(verdict),
        other_sign if move.other_sign else None,
        _("Not checked: {tasks:lower}.", tasks=unchecked) if unchecked else None,
        buttons=[
            offers if complete else [together.start.button(wording.TOGETHER, work.number)],
            [form.solve.button(wording.SHOW_SOLUTION, work.number)],
            [MENU],
        ],
        keep=True,
    )


async def _blame(chat: Chat, work: Work, plan: Plan, move: Guess | Found, trail: list[object]) -> None:
    place, cause = (move.task, move.cause) if isinstance(move, Found) else move.causes[0]
    await results.note(chat, work, helped=True, mistake=cause)
    event = hooks.Event("step", place or move.task, misses=1, mistakes=[cause.name] if cause else [], aided=True)
    await hooks.work_event.all(chat, work, event)
    await chat.show(
        *trail,
        *(_found(plan, move) if isinstance(move, Found) else _guessed(plan, move.causes)),
        buttons=[
            [_again.button(_("Check the corrected answer"), work.number)],
            [_search.button(_("Not that: look further")) if isinstance(move, Guess) else None],
            await opening.other_buttons(chat, work, place or move.task),
            [together.start.button(wording.TOGETHER, work.number), MENU],
        ],
        listener=_typed,
        keep=True,
    )


def _guessed(plan: Plan, causes: list[tuple[str | None, Mistake]]) -> Iterator[object]:
    yield bold(
        _("This mistake gives the same number") if len(causes) == 1 else _("These mistakes give the same number")
    )
    for place, mistake in causes:
        yield template("• {title}. {text}", title=plan.title(place), text=mistake.text) if place else mistake.text


def _found(plan: Plan, move: Found) -> Iterator[object]:
    task = plan.tasks[move.task]
    yield from (bold(_("The first step that differs")), template("{title}.", title=plan.title(move.task)))
    if move.cause:
        yield wording.likely_cause(move.cause)
    elif isinstance(task, Step | Pick):
        yield _("It is none of the mistakes that I know. Check this step and its units. {idea}", idea=task.unknown.idea)
    if move.unchecked:
        skipped = list(map(plan.title, move.unchecked))
        yield _("The mistake may also be earlier, in what you skipped: {tasks:lower}.", tasks=skipped)


@listener("checking")
async def _typed(chat: Chat, text: str) -> None:
    _work, plan, inquiry = await _under_way(chat)
    if inquiry.asking is None:
        # After a conclusion, a value is the first wrong answer put right.
        grades = graded(plan, inquiry.replies)
        await _reply(chat, next(name for name, grade in grades.items() if grade.mark is Mark.WRONG), text)
    else:
        await _reply(chat, inquiry.asking, text)


@_typed.edits
async def _edited(chat: Chat, text: str) -> None:
    inquiry = (await _under_way(chat))[2]
    name = inquiry.messages.get(chat.message.message_id if chat.message else 0)
    if name is None or name not in (*inquiry.replies, inquiry.asking):
        await chat.say(_("I cannot apply that edit any more. Send it as a new message."))
    else:
        await _reply(chat, name, text)


async def _reply(chat: Chat, name: str, text: str) -> None:
    _work, plan, inquiry = await _under_way(chat)
    if chat.message:
        inquiry.messages = dict([*inquiry.messages.items(), (chat.message.message_id, name)][-30:])
    try:
        inquiry.replies = with_reply(plan, inquiry.replies, name, last_part(text))
    except Refusal as refusal:
        note = None if await opening.answered_in_words(chat, text) else refusal.reason
        if inquiry.asking:
            await _go_on(chat, note)
        elif note:
            await chat.say(note, buttons=[[MENU]])
    else:
        await _go_on(chat)


@action("t.mine", fresh=True)
async def _verdict(chat: Chat, holds: bool) -> None:
    if not (asking := (await _under_way(chat))[2].asking):
        raise Stale
    await _reply(chat, asking, "yes" if holds else "no")


@action("t.skip", fresh=True)
async def _skip(chat: Chat) -> None:
    inquiry = (await _under_way(chat))[2]
    if not inquiry.asking:
        raise Stale
    inquiry.replies[inquiry.asking] = None
    await _go_on(chat)


@action("t.back", fresh=True)
async def _back(chat: Chat) -> None:
    inquiry = (await _under_way(chat))[2]
    inquiry.replies = dict(list(inquiry.replies.items())[:-1])
    await _go_on(chat)


@action("t.search", fresh=True)
async def _search(chat: Chat) -> None:
    work, _plan, inquiry = await _under_way(chat)
    inquiry.guessing = False
    await results.withdraw(chat, work, inquiry.guessed or "")
    await _go_on(chat)
