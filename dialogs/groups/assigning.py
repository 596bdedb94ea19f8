"""Choosing what to set: a generated problem, the instructor's own, or self-check questions."""

import asyncio

from dialogs.groups import booklets, own_table, routes, sharing, tasks, terms, tracking
from dialogs.groups.access import TEACH, instructor_action, instructor_route
from dialogs.groups.records import Desk, Part, in_words, my_desks
from dialogs.groups.screens import to_group
from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import BACK, Stale, action, command_button
from dialogs.kit.markup import Button, bold, italic
from dialogs.kit.work import HISTORY, Work, open_work
from dialogs.questions.bank import bank
from dialogs.solving import form
from dialogs.solving.solution import as_lines
from dialogs.tutoring.engine.plan import plan_for
from dialogs.tutoring.practice import invent
from media.jobs import SolutionPicture
from media.tables.columns import cells_of
from media.writing.document import statement
from solvers.catalog import PROBLEMS, TOPICS, topic_of
from solvers.core.fields import Raw
from solvers.core.phrase import LANGUAGES, _, template
from solvers.core.problem import Problem

_RECENT = 5
_ANOTHER = _("Another sample")
_SET_FOR_GROUP = _("Set for a group")


@instructor_route(routes.new_assignment, TEACH)
async def choose_kind(chat: Chat, desk: Desk) -> None:
    await chat.show(
        bold(_("What do you want to set?")),
        buttons=[
            [booklets.choose_pack.button(_("Booklet tasks by variant"), desk.id)],
            [_topics.button(_("A problem, different numbers each"), desk.id)],
            [_own.button(_("My own problem"), desk.id, False)],
            [_own.button(_("My own table of variants"), desk.id, True)],
            [_question_topics.button(_("Self-check questions"), desk.id)],
            [to_group(desk.id)],
        ],
    )


@instructor_action("g.topics", TEACH)
async def _topics(chat: Chat, desk: Desk) -> None:
    topics = ([_problems.button(topic.title, desk.id, name)] for name, topic in TOPICS.items())
    await chat.show(_("Choose a topic."), buttons=[*topics, [choose_kind.button(BACK, desk.id)]])


@instructor_action("g.problems", TEACH)
async def _problems(chat: Chat, desk: Desk, topic: str) -> None:
    if topic not in TOPICS:
        raise Stale
    if len(problems := TOPICS[topic].problems) == 1:
        await _sample(chat, desk.id, problems[0].id)
        return
    await chat.show(
        bold(TOPICS[topic].title),
        _("What kind of problem?"),
        buttons=[[_sample.button(each.button, desk.id, each.id) for each in problems], [_topics.button(BACK, desk.id)]],
    )


@instructor_action("g.sample", TEACH)
async def _sample(chat: Chat, desk: Desk, problem_id: str) -> None:
    if problem_id not in PROBLEMS or not (problem := PROBLEMS[problem_id]).invent:
        raise Stale
    inputs = tasks.completed(problem_id, await asyncio.to_thread(invent, problem, chat.random))
    terms.start(chat, desk, Part(kind="generated", title=in_words(problem.title), problem=problem_id, inputs=inputs))
    topic = topic_of(problem)
    back = _problems.button(BACK, desk.id, topic.command) if len(topic.problems) > 1 else _topics.button(BACK, desk.id)
    await _show_sample(chat, desk, problem, inputs, [_sample.button(_ANOTHER, desk.id, problem_id), back])


async def _show_sample(chat: Chat, desk: Desk, problem: Problem, inputs: dict[str, Raw], others: list[Button]) -> None:
    picture = SolutionPicture(chat.language, problem.id, inputs, [], chat.profile.drawing_options)
    await chat.show(
        bold(problem.title),
        *as_lines(statement(plan_for(problem.id, inputs).solution), chat.language),
        "",
        italic(_("This is a sample. Each student gets a problem like it, with different numbers.")),
        buttons=[[terms.when.button(terms.NEXT, desk.id)], others],
        picture=None if chat.profile.text_only else picture,
    )


@instructor_action("g.own", TEACH)
async def _own(chat: Chat, desk: Desk, for_table: bool) -> None:
    numbers = sorted(map(int, await chat.mine(HISTORY).names()), reverse=True)[:_RECENT]
    recent = (await chat.mine(HISTORY).some(numbers)).values()
    chosen = own_table.begin if for_table else _how
    await chat.show(
        _("First enter one variant as an ordinary problem. I will make the table's template from it.")
        if for_table
        else _("Enter the problem as a student would."),
        _("When its data are complete, press “{button}”.", button=_SET_FOR_GROUP),
        "",
        _("Or take one of your recent problems.") if recent else None,
        buttons=[
            [_enter.button(_("Enter a problem"), desk.id, for_table)],
            *([chosen.button(_caption(chat, work), desk.id, work.number)] for work in recent),
            [choose_kind.button(BACK, desk.id)],
        ],
    )


@instructor_action("g.enter", TEACH)
async def _enter(chat: Chat, desk: Desk, for_table: bool) -> None:
    topics = ([command_button(topic.title, name)] for name, topic in TOPICS.items())
    await chat.show(
        _("Choose a topic, or just paste the statement of your problem."),
        _("When its data are complete, press “{button}”.", button=_SET_FOR_GROUP),
        buttons=[*topics, [_own.button(BACK, desk.id, for_table)]],
    )


def _caption(chat: Chat, work: Work) -> object:
    problem = PROBLEMS[work.problem]
    cells = [value for _column, value in cells_of(problem, work.inputs, chat.language) if isinstance(value, float)]
    return template("{number}. {title} · {values}", number=work.number, title=problem.button, values=cells[:3])


async def _taught(chat: Chat) -> list[Desk]:
    return [
        desk for desk in await my_desks(chat) if not desk.group.archived and chat.user.id in await desk.instructors()
    ]


@hooks.summary_buttons.join
async def _offer_to_set(chat: Chat, work: Work) -> list[Button]:
    if not await _taught(chat) or await tracking.behind(chat, work):
        return []
    return [_to_whom.button(_SET_FOR_GROUP, work.number), *await sharing.offer_to_share(chat, work)]


@action("m.set")
async def _to_whom(chat: Chat, number: int) -> None:
    if not (desks := await _taught(chat)):
        raise Stale
    if len(desks) == 1:
        await _how(chat, desks[0].id, number)
        return
    groups = ([_how.button(desk.group.name, desk.id, number)] for desk in desks[-60:])
    await chat.show(_("For which group?"), buttons=[*groups, [form.reopen.button(BACK, number)]])


@instructor_action("g.how", TEACH)
async def _how(chat: Chat, desk: Desk, number: int) -> None:
    work = await open_work(chat, number)
    await chat.show(
        bold(PROBLEMS[work.problem].title),
        _("Which numbers do the students get?"),
        buttons=[
            [_from_work.button(_("These, the same for all"), desk.id, number, False)],
            [_from_work.button(_("Made up, different for each"), desk.id, number, True)],
            [own_table.begin.button(_("From my table of variants"), desk.id, number)],
            [form.reopen.button(BACK, number)],
        ],
    )


@instructor_action("g.work", TEACH)
async def _from_work(chat: Chat, desk: Desk, number: int, generated: bool) -> None:
    work = await open_work(chat, number)
    title, inputs = in_words(PROBLEMS[work.problem].title), tasks.completed(work.problem, work.inputs)
    part = Part(kind="generated" if generated else "fixed", title=title, problem=work.problem, inputs=inputs)
    terms.start(chat, desk, part)
    if not generated:
        await terms.when(chat, desk.id)
        return
    # What is made up may differ from the instructor's problem in more than numbers, so it is shown first.
    problem = PROBLEMS[work.problem]
    drawn = await asyncio.to_thread(invent, problem, chat.random, inputs)
    others = [_from_work.button(_ANOTHER, desk.id, number, True), _how.button(BACK, desk.id, number)]
    await _show_sample(chat, desk, problem, drawn, others)


@instructor_action("g.quiz", TEACH)
async def _question_topics(chat: Chat, desk: Desk) -> None:
    topics = ([_questions.button(each.name.get(chat.language), desk.id, each.id)] for each in bank().topics.values())
    await chat.show(_("Choose a topic."), buttons=[*topics, [choose_kind.button(BACK, desk.id)]])


@instructor_action("g.quiz-topic", TEACH)
async def _questions(chat: Chat, desk: Desk, topic: str) -> None:
    if topic not in bank().topics:
        raise Stale
    name = bank().topics[topic].name
    title = {each: in_words(_("Questions: {topic:lower}", topic=name.get(each)))[each] for each in LANGUAGES}
    terms.start(chat, desk, Part(kind="questions", title=title))
    await _show_questions(chat, desk, topic, same=False)


async def _show_questions(chat: Chat, desk: Desk, topic: str, same: bool) -> None:
    chosen, offered = terms.draft_for(chat, desk).parts[0].questions, bank().topics[topic].questions
    await chat.show(
        *terms.tick_lines([(each.text.get(chat.language), each.id in chosen) for each in offered]),
        "",
        bold(_("Mark the questions to set.")),
        buttons=[
            *terms.tick_buttons(
                [each.id in chosen for each in offered], lambda label, n, on: _tick.button(label, desk.id, topic, n, on)
            ),
            [_question_topics.button(BACK, desk.id), terms.when.button(terms.NEXT, desk.id) if chosen else None],
        ],
        same=same,
    )


@instructor_action("g.quiz-tick", TEACH, fresh=True)
async def _tick(chat: Chat, desk: Desk, topic: str, index: int, on: bool) -> None:
    parts = terms.draft_for(chat, desk).parts
    if topic not in bank().topics or [part.kind for part in parts] != ["questions"]:
        raise Stale
    offered = enumerate(each.id for each in bank().topics[topic].questions)
    parts[0].questions = [name for n, name in offered if (on if index in (n, -1) else name in parts[0].questions)]
    await _show_questions(chat, desk, topic, same=True)
