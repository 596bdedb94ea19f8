"""«Check my answer»: the student's own numbers are marked right or wrong, and ours are never shown."""

import asyncio
from collections.abc import Mapping

from dialogs.kit import events, hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import BACK, CANCEL, MENU, Stale, Unrelated, action, listener
from dialogs.kit.markup import Button, bold, italic
from dialogs.kit.session import Slot
from dialogs.kit.store import Record
from dialogs.kit.work import Work
from dialogs.solving import form
from dialogs.tutoring import choices, opening, remarks, results, together, wording
from dialogs.tutoring.engine.following import Followed, follow
from dialogs.tutoring.engine.grading import Grade, Mark
from dialogs.tutoring.engine.plan import Plan
from dialogs.tutoring.engine.replies import Replies, with_reply
from dialogs.tutoring.engine.search import Agreed, Ask, Found, Guess, Move, first_final, graded, next_move
from solvers.core.fields import Raw
from solvers.core.phrase import Refusal, _
from solvers.core.solution import Check, Mistake, Pick


class Inquiry(Record):
    work: int
    replies: dict[str, str | None] = {}
    asking: str | None = None
    guessing: bool = True
    guessed: str | None = None
    """The mistake last put down to the student, which they may reject."""
    messages: dict[int, str] = {}
    """The task that each of the student's messages answered."""
    took: dict[str, Raw] = {}
    """The coefficients asked about, each with the student's value, or None where it is ours."""
    coefficients: list[str] = []
    """Those that the screen asks about."""
    inferring: bool = True
    """Whether a choice is still inferred from the numbers; the student may deny one."""


INQUIRY = Slot("inquiry", Inquiry)
_FAILS_ALL_THE_SAME = _("But with these data the design as a whole fails another check: see the solution.")


@action("t.check")
async def start(chat: Chat, number: int) -> None:
    await begin(chat, number)


async def begin(chat: Chat, number: int, answer: str | None = None) -> None:
    work, plan = await opening.work_and_plan(chat, number)
    await opening.state_problem(chat, work, plan, pictured=True)
    await events.emit(chat, events.WorkStarted(work))
    inquiry = chat.session.put(INQUIRY, Inquiry(work=number))
    if answer is None:
        await _go_on(chat)
    else:
        inquiry.asking = first_final(plan)
        await _reply(chat, inquiry.asking, answer)


@action("t.again")
async def _again(chat: Chat, number: int) -> None:
    await opening.work_and_plan(chat, number)
    before = chat.session.get(INQUIRY)
    chat.session.put(INQUIRY, Inquiry(work=number, took=before.took if before and before.work == number else {}))
    await _go_on(chat)


async def _under_way(chat: Chat) -> tuple[Work, Followed, Inquiry]:
    inquiry = chat.session.get(INQUIRY)
    if inquiry is None:
        raise Stale
    work, plan = await opening.work_and_plan(chat, inquiry.work)
    # Trying the permitted choices, like carrying every mistake through, may solve the problem dozens of times.
    followed = await asyncio.to_thread(follow, plan, inquiry.replies, inquiry.took, inferring=inquiry.inferring)
    return work, followed, inquiry


async def _go_on(chat: Chat, note: object = None) -> None:
    work, followed, inquiry = await _under_way(chat)
    plan, grades = followed.plan, graded(followed.plan, followed.replies)
    trail = [*remarks.trail(plan, grades, chat.language, sure=not followed.to_ask), *choices.adopted(followed), ""]
    deny = _deny.button(_("I did not take that")) if followed.inferred else None
    inquiry.coefficients = [each for each in followed.to_ask if each not in plan.tasks]
    if inquiry.coefficients:
        inquiry.asking = None
        await chat.show(
            *trail,
            note,
            "",
            *choices.question(plan, inquiry.coefficients),
            buttons=[[_same.button(_("I took the same"))], [deny], [_back.button(BACK), CANCEL]],
            listener=_typed,
        )
        return
    if followed.to_ask:
        move: Move = Ask(followed.to_ask[0], searching=False)
        note = note or italic(choices.MAY_BE_THE_SIZE)
    else:
        move = await asyncio.to_thread(next_move, plan, _sizes_first(followed), guessing=inquiry.guessing)
    inquiry.asking = move.task if isinstance(move, Ask) else None
    if isinstance(move, Ask):
        verdict = isinstance(plan.tasks[move.task], Check)
        await chat.show(
            *trail,
            note,
            "",
            *remarks.question(plan, move),
            buttons=[
                [_verdict.button(wording.YES, True), _verdict.button(wording.NO, False)] if verdict else [],
                [_skip.button(_("I have no such value"))],
                [deny],
                [_back.button(BACK) if inquiry.replies else None, CANCEL],
            ],
            listener=_typed,
        )
    elif isinstance(move, Agreed):
        await _agree(chat, work, plan, move, trail, deny, complete=_is_complete(plan, grades, move))
    else:
        inquiry.guessed = move.causes[0][1].name if isinstance(move, Guess) else None
        await _blame(chat, work, plan, move, [*trail, *remarks.failures(plan, move.task, grades[move.task]), ""], deny)


def _sizes_first(followed: Followed) -> Replies:
    """The search guesses at the latest number, even if the sizes before it were asked for since."""
    tasks = followed.plan.tasks
    return dict(sorted(followed.replies.items(), key=lambda reply: not isinstance(tasks[reply[0]], Pick)))


def _is_complete(plan: Plan, grades: Mapping[str, Grade], move: Agreed) -> bool:
    """A value that only stands beside a verdict may be skipped; a verdict alone may be a guess."""
    skipped = set(move.unchecked) & set(plan.solution.finals)
    return not skipped and any(not isinstance(plan.tasks[name], Check) for name in grades)


def _has_unasked_failure(plan: Plan) -> bool:
    """Rightly sized welds on a strip that is too weak."""
    asked_verdict = any(isinstance(plan.tasks[name], Check) for name in plan.finals)
    return not asked_verdict and plan.solution.results.get("holds") is False


async def _agree(
    chat: Chat, work: Work, plan: Plan, move: Agreed, trail: list[object], deny: Button | None, complete: bool
) -> None:
    if complete:
        await results.finish(chat, work)
        verdict = _("Your answer agrees with mine.")
    else:
        verdict = _("What you gave agrees with mine.") if trail[1:] else _("There is nothing to check yet.")
    other_sign = _("Where I put ±, the sign is opposite to mine. Check it by your textbook's sign rule.")
    unchecked = [remarks.title_of_final(plan, name) for name in move.unchecked]
    offers = [button for buttons in await hooks.solution_buttons.all(chat, work) for button in buttons]
    await chat.show(
        *trail,
        bold(verdict),
        other_sign if move.other_sign else None,
        _FAILS_ALL_THE_SAME if complete and _has_unasked_failure(plan) else None,
        _("Not checked: {tasks:lower}.", tasks=unchecked) if unchecked else None,
        buttons=[
            offers if complete else [together.start.button(wording.TOGETHER, work.number)],
            [deny],
            [form.solve.button(wording.SHOW_SOLUTION, work.number)],
            [MENU],
        ],
        keep=True,
    )


async def _blame(
    chat: Chat, work: Work, plan: Plan, move: Guess | Found, trail: list[object], deny: Button | None
) -> None:
    place, cause = (move.task, move.cause) if isinstance(move, Found) else move.causes[0]
    await _report_wrong(chat, work, place or move.task, cause)
    await chat.show(
        *trail,
        *(remarks.found(plan, move) if isinstance(move, Found) else remarks.guessed(plan, move.causes)),
        buttons=[
            [_again.button(_("Check the corrected answer"), work.number)],
            [_search.button(_("Not that: look further")) if isinstance(move, Guess) else None],
            [deny],
            await opening.other_buttons(chat, work, place or move.task),
            [together.start.button(wording.TOGETHER, work.number), MENU],
        ],
        listener=_typed,
        keep=True,
    )


async def _report_wrong(chat: Chat, work: Work, step: str, cause: Mistake | None) -> None:
    cost = events.Cost(misses=1, mistakes=[cause.name] if cause else [], aided=True)
    await events.emit(chat, events.StepAnswered(work, step, cost, "failed", cause))
    # A lesson left open at this very step is still open.
    if taught := together.cost_of_open_step(chat, work, step):
        await events.emit(chat, events.StepAsked(work, step, taught))


@listener("checking")
async def _typed(chat: Chat, text: str) -> None:
    _work, followed, inquiry = await _under_way(chat)
    grades = graded(followed.plan, followed.replies)
    # After a conclusion, a value is the first wrong answer put right.
    name = inquiry.asking or next((name for name, grade in grades.items() if grade.mark is Mark.WRONG), None)
    if name is None:
        raise Unrelated
    if not inquiry.coefficients:
        await _reply(chat, name, text)
        return
    try:
        took = choices.read(followed.plan, inquiry.coefficients, text)
    except Refusal as refusal:
        await _go_on(chat, None if await opening.answered_in_words(chat, text) else refusal.reason)
        return
    if took is None:
        await _reply(chat, name, text)
    else:
        # Others may differ too: they are asked about again if the answer still does not agree.
        inquiry.took |= took
        await _go_on(chat)


@_typed.edits
async def _edited(chat: Chat, text: str) -> None:
    inquiry = (await _under_way(chat))[2]
    name = inquiry.messages.get(chat.message.message_id if chat.message else 0)
    if name is None or name not in (*inquiry.replies, inquiry.asking):
        await chat.say(_("I cannot apply that edit any more. Send it as a new message."))
    else:
        await _reply(chat, name, text)


async def _reply(chat: Chat, name: str, text: str) -> None:
    _work, followed, inquiry = await _under_way(chat)
    if name not in followed.plan.tasks:
        raise Stale
    if chat.message:
        inquiry.messages = dict([*inquiry.messages.items(), (chat.message.message_id, name)][-30:])
    try:
        inquiry.replies = with_reply(followed.plan, followed.replies, name, text)
    except Refusal as refusal:
        note = None if await opening.answered_in_words(chat, text) else refusal.reason
        if inquiry.asking or inquiry.coefficients:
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


@action("t.same", fresh=True)
async def _same(chat: Chat) -> None:
    inquiry = (await _under_way(chat))[2]
    inquiry.took |= dict.fromkeys(inquiry.coefficients)
    await _go_on(chat)


@action("t.deny", fresh=True)
async def _deny(chat: Chat) -> None:
    inquiry = (await _under_way(chat))[2]
    inquiry.inferring = False
    await _go_on(chat)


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
    inquiry.took = inquiry.took if inquiry.replies else {}
    await _go_on(chat)


@action("t.search", fresh=True)
async def _search(chat: Chat) -> None:
    work, _followed, inquiry = await _under_way(chat)
    inquiry.guessing = False
    await results.withdraw(chat, work, inquiry.guessed or "")
    await _go_on(chat)
