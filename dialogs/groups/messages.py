"""Announcements to the group, and a student's question with the instructor's reply."""

from dialogs.groups import mail, tracking
from dialogs.groups.access import ARCHIVED, TEACH, as_member, awaiting, instructor_action, instructor_listener, subject
from dialogs.groups.records import Desk, Question, Reply, in_words, my_desks, token
from dialogs.groups.screens import LONGEST_MESSAGE, complaint, paged, to_group, within
from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import BACK, MENU, Stale, action, listener
from dialogs.kit.markup import Button, bold, italic
from dialogs.kit.session import Slot
from dialogs.kit.store import Record
from dialogs.kit.work import HISTORY, Work
from dialogs.solving import form
from dialogs.solving.solution import as_lines
from dialogs.tutoring import together
from dialogs.tutoring.engine.plan import plan_for
from media.writing.document import statement
from solvers.catalog import PROBLEMS
from solvers.core.phrase import Language, Refusal, _, template

MAX_UNANSWERED = 5
_PAGE = 8
_ASK = _("Ask the instructor")


class Announcement(Record):
    group: str
    text: str


class Asking(Record):
    group: str
    work: int
    step: int


_ANNOUNCEMENT, _ASKING = Slot("announcement", Announcement), Slot("asking", Asking)


@instructor_action("g.compose", TEACH)
async def compose(chat: Chat, desk: Desk) -> None:
    await _ask_for_announcement(chat, desk)


async def _ask_for_announcement(chat: Chat, desk: Desk, note: object = None) -> None:
    await chat.show(
        note,
        "",
        _("Type the announcement. You will see it before it is sent."),
        buttons=[[to_group(desk.id)]],
        listener=awaiting(chat, _composed, desk),
    )


def _announced(chat: Chat, desk: Desk, text: str) -> list[object]:
    return [bold(template("📣 {group} · {author}", group=desk.group.name, author=chat.user.full_name)), text]


@instructor_listener("g.announcement", TEACH)
async def _composed(chat: Chat, desk: Desk, text: str) -> None:
    try:
        chat.session.put(_ANNOUNCEMENT, Announcement(group=desk.id, text=within(text, LONGEST_MESSAGE)))
    except Refusal as refusal:
        await _ask_for_announcement(chat, desk, complaint(refusal))
        return
    await chat.show(
        *_announced(chat, desk, text),
        "",
        italic(_("Recipients: {count}. To change the text, type it again.", count=len(await desk.members.names()))),
        buttons=[[_announce.button(_("Send"), desk.id)], [to_group(desk.id)]],
        listener=awaiting(chat, _composed, desk),
    )


_composed.edits(_composed.on_text)


@instructor_action("g.announce", TEACH, fresh=True)
async def _announce(chat: Chat, desk: Desk) -> None:
    announcement, members = chat.session.get(_ANNOUNCEMENT), await desk.members.names()
    if announcement is None or announcement.group != desk.id:
        raise Stale
    if not members:
        raise Refusal(_("Nobody has joined the group yet."))
    chat.session.remove(_ANNOUNCEMENT)
    lines = _announced(chat, desk, announcement.text)
    report = [chat.user.id], template("{group} · {news}", group=desk.group.name, news=_("Announcement"))
    mail.post(chat.store, token(chat), desk.id, "members", members, lambda _language: lines, report=report)
    sending = italic(_("Sending. I will tell you how many arrived."))
    await chat.show(*lines, "", sending, buttons=[[to_group(desk.id, _("Open the group"))]], keep=True)


async def _listening(chat: Chat, work: Work) -> list[Desk]:
    """The group that set the work, or else any in which the user studies."""
    assigned = await tracking.behind(chat, work)
    desks = [assigned.desk] if assigned else await my_desks(chat)
    return [desk for desk in desks if not desk.group.archived and await desk.members.get(chat.user.id)]


@hooks.tutor_buttons.join
async def _offer_to_ask(chat: Chat, work: Work, step: str) -> list[Button]:
    if not await _listening(chat, work):
        return []
    # A step's name may not fit a button.
    steps = list(plan_for(work.problem, work.inputs).tasks)
    return [_whom.button(_ASK, work.number, steps.index(step) if step in steps else -1)]


@hooks.summary_buttons.join
async def _offer_before_starting(chat: Chat, work: Work) -> list[Button]:
    return list(await _offer_to_ask(chat, work, "")) if await tracking.behind(chat, work) else []


@action("m.whom")
async def _whom(chat: Chat, number: int, step: int) -> None:
    work = await chat.mine(HISTORY).get(number)
    if work is None or not (desks := await _listening(chat, work)):
        raise Stale
    if len(desks) == 1:
        await _ask(chat, desks[0].id, number, step)
        return
    groups = ([_ask.button(desk.group.name, desk.id, number, step)] for desk in desks[-20:])
    await chat.show(_("Which group's instructor?"), buttons=[*groups, [_back_to_work(chat, number, BACK)]])


def _back_to_work(chat: Chat, number: int, label: object) -> Button:
    return (together.start if together.is_teaching(chat, number) else form.reopen).button(label, number)


@action("m.ask")
async def _ask(chat: Chat, group_id: str, number: int, step: int) -> None:
    await as_member(chat, group_id)
    chat.session.put(_ASKING, Asking(group=group_id, work=number, step=step))
    await _ask_for_question(chat, number)


async def _ask_for_question(chat: Chat, number: int, note: object = None) -> None:
    await chat.show(
        note,
        "",
        _("Type your question. The instructor will get it with your name, this problem's data and the step."),
        buttons=[[_back_to_work(chat, number, BACK)]],
        listener=_asked,
    )


@listener("m.question")
async def _asked(chat: Chat, text: str) -> None:
    asking = chat.session.get(_ASKING)
    work = await chat.mine(HISTORY).get(asking.work) if asking else None
    if asking is None or work is None:
        raise Stale
    chat.listen(None)
    desk, member = await as_member(chat, asking.group)
    try:
        await _check_room(desk, member.user)
        within(text, LONGEST_MESSAGE)
    except Refusal as refusal:
        await _ask_for_question(chat, work.number, complaint(refusal))
        return
    plan = plan_for(work.problem, work.inputs)
    step = dict(enumerate(plan.tasks)).get(asking.step)
    question = Question(
        id=token(chat),
        user=member.user,
        text=text,
        asked=chat.now,
        about=(work.origin and work.origin.title) or in_words(plan.problem.title),
        step=in_words(plan.title(step)) if step else {},
        problem=work.problem,
        inputs=work.inputs,
    )
    chat.session.remove(_ASKING)
    desk.questions.put(question.id, question)
    mail.post(
        chat.store,
        question.id,
        desk.id,
        "instructors",
        await desk.instructors(),
        lambda language: _question_lines(desk, member.name, question, language),
        [[_answering.button(_("Reply"), desk.id, question.id)]],
    )
    await chat.show(
        _("Sent. The reply will come here."),
        buttons=[[_back_to_work(chat, work.number, _("Back to the problem"))], [MENU]],
    )


async def _check_room(desk: Desk, user: int) -> None:
    if desk.group.archived:
        raise Refusal(ARCHIVED)
    if sum(question.user == user for question in await _unanswered(desk)) >= MAX_UNANSWERED:
        raise Refusal(_("Several of your questions are still waiting. Ask again once you have a reply."))


async def _unanswered(desk: Desk) -> list[Question]:
    waiting = await desk.questions.some(await desk.questions.names() - await desk.replies.names())
    return sorted(waiting.values(), key=lambda question: question.asked)


def _question_lines(desk: Desk, name: str, question: Question, language: Language) -> list[object]:
    return [
        bold(template("❓ {group} · {name}", group=desk.group.name, name=name)),
        question.text,
        "",
        italic(question.about[language]),
        italic(_("Step: {step}", step=question.step[language])) if question.step else None,
        *as_lines(statement(plan_for(question.problem, question.inputs).solution), language),
    ]


@instructor_action("g.questions", TEACH)
async def questions(chat: Chat, desk: Desk, page: int = 0) -> None:
    shown, arrows = paged(await _unanswered(desk), page, _PAGE, lambda label, to: questions.button(label, desk.id, to))
    askers = await desk.members.some(question.user for question in shown)
    buttons = [
        [_answering.button(f"{askers[str(each.user)].name}: {each.text[:60]}", desk.id, each.id)]
        for each in shown
        if str(each.user) in askers
    ]
    await chat.show(
        bold(_("Students' questions")) if buttons else _("No questions are waiting."),
        buttons=[*buttons, arrows, [to_group(desk.id)]],
    )


async def _question(desk: Desk, question_id: str) -> tuple[Question, str]:
    question = await desk.questions.get(question_id)
    asker = await desk.members.get(question.user) if question else None
    if question is None or asker is None:
        raise Refusal(_("This question is no longer here: its author has left the group."))
    return question, asker.name


@instructor_action("g.answering", TEACH)
async def _answering(chat: Chat, desk: Desk, question_id: str) -> None:
    await _ask_for_reply(chat, desk, question_id)


async def _ask_for_reply(chat: Chat, desk: Desk, question_id: str, note: object = None) -> None:
    (question, name), earlier = await _question(desk, question_id), await desk.replies.get(question_id)
    await chat.show(
        *_question_lines(desk, name, question, chat.language),
        "",
        _("Already answered: {text}", text=earlier.text) if earlier else None,
        "",
        note,
        bold(_("Type your reply.")),
        buttons=[
            [_open_problem.button(_("Open this problem"), desk.id, question.id)],
            [questions.button(BACK, desk.id)],
        ],
        listener=awaiting(chat, _replied, desk, question.id),
    )


@instructor_action("g.problem", TEACH)
async def _open_problem(chat: Chat, desk: Desk, question_id: str) -> None:
    question, name = await _question(desk, question_id)
    await chat.close()
    reply = _answering.button(_("Reply"), desk.id, question.id)
    await chat.say(bold(name), question.text, buttons=[[reply]])
    await form.begin(chat, PROBLEMS[question.problem], question.inputs)


@instructor_listener("g.reply", TEACH)
async def _replied(chat: Chat, desk: Desk, text: str) -> None:
    chat.listen(None)
    question, name = await _question(desk, subject(chat))
    try:
        desk.replies.put(question.id, Reply(author=chat.user.id, text=within(text, LONGEST_MESSAGE)))
    except Refusal as refusal:
        await _ask_for_reply(chat, desk, question.id, complaint(refusal))
        return
    quoted = question.text if len(question.text) <= 200 else question.text[:200] + "…"
    lines = [
        bold(template("💬 {group} · {author}", group=desk.group.name, author=chat.user.full_name)),
        italic(_("You asked: {text}", text=quoted)),
        "",
        text,
    ]
    report = [chat.user.id], _("Your reply: {name}", name=name)
    mail.post(chat.store, token(chat), desk.id, "members", [question.user], lambda _language: lines, report=report)
    await questions(chat, desk.id)
