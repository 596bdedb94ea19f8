"""/practice and «A similar problem»: fresh numbers from the problem's own `invent`."""

import asyncio
from collections.abc import Mapping
from random import Random

from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import BACK, MENU, Section, Stale, action, command, command_button, listener
from dialogs.kit.markup import Button, bold, italic
from dialogs.kit.session import Slot
from dialogs.kit.store import Record
from dialogs.kit.work import HISTORY, Origin, Work, add_work
from dialogs.solving import form
from dialogs.tutoring import checking, opening, results, together, wording
from dialogs.tutoring.engine.plan import plan_for
from media.writing.prose import plain
from solvers.catalog import PROBLEMS, TOPICS
from solvers.core.fields import Choice, Raw, Toggles
from solvers.core.phrase import LANGUAGES, _
from solvers.core.problem import Problem, Topic

FEATURE = "practice"
_DRAWS = 16


class Offer(Record):
    work: int


_OFFER = Slot("practice", Offer)


def invent(problem: Problem, random: Random, like: Mapping[str, Raw] | None = None) -> dict[str, Raw]:
    """New inputs. Given a model, the one of several draws that has its goal and most of its other choices."""
    assert problem.invent is not None
    if like is None:
        return problem.dump(problem.load(problem.invent(random)))
    model = _choices(problem, like)
    best, best_score = dict(like), -1
    for _draw in range(_DRAWS):
        inputs = invent(problem, random)
        shared = dict(model.items() & _choices(problem, inputs).items())
        if shared == model and inputs != like:
            return inputs
        score = len(shared) + len(model) * ("find" in shared)
        if score > best_score and inputs != like:
            best, best_score = inputs, score
    return best


def _choices(problem: Problem, inputs: Mapping[str, Raw]) -> dict[str, object]:
    case = problem.case(problem.load(inputs), unattended=True)
    return {name: case.values.get(name) for name, field in case.fields.items() if isinstance(field, Choice | Toggles)}


def _problems(topic: Topic) -> list[Problem]:
    return [problem for problem in topic.problems if problem.invent]


def _is_named(topic: Topic, text: str) -> bool:
    """By its command, or by the stem of a word in its title."""
    titles = " ".join(plain(topic.title, language) for language in LANGUAGES).lower()
    stem = text.lower().lstrip("/")[:4]
    return text.lower().lstrip("/") == topic.command or (len(stem) > 2 and f" {stem}" in f" {titles}")


@command("practice", _("A problem to practise on"), Section.STUDY, button=_("Practice"))
async def _practice(chat: Chat, argument: str) -> None:
    topics = [topic for topic in TOPICS.values() if _problems(topic)]
    named = [topic for topic in topics if argument == topic.command] or [t for t in topics if _is_named(t, argument)]
    if len(named) == 1:
        await _topic(chat, named[0].command)
        return
    await chat.show(
        bold(_("Practice")),
        _("Choose a topic, and I will make up a problem with fresh numbers."),
        buttons=[
            [await weakest_button(chat)],
            *([_topic.button(topic.title, topic.command)] for topic in topics),
            [MENU],
        ],
    )


async def weakest_button(chat: Chat) -> Button | None:
    weakest = results.weakest(await results.oldest_first(chat))
    return _any.button(_("Revise: {topic:lower}", topic=TOPICS[weakest].title), weakest) if weakest else None


@action("t.topic")
async def _topic(chat: Chat, name: str) -> None:
    problems = _problems(TOPICS[name]) if name in TOPICS else []
    if len(problems) < 2:
        await _any(chat, name)
        return
    await chat.show(
        bold(TOPICS[name].title),
        _("What kind of problem?"),
        buttons=[
            [_any.button(_("Any kind"), name)],
            [_fresh.button(problem.button, problem.id) for problem in problems],
            [command_button(BACK, "practice")],
        ],
    )


@action("t.any")
async def _any(chat: Chat, topic: str) -> None:
    if topic not in TOPICS or not (problems := _problems(TOPICS[topic])):
        raise Stale
    await _fresh(chat, chat.random.choice(problems).id)


@action("t.fresh")
async def _fresh(chat: Chat, problem_id: str) -> None:
    await _offer(chat, problem_id, None)


@action("t.similar")
async def similar(chat: Chat, number: int) -> None:
    if (work := await chat.mine(HISTORY).get(number)) is None:
        raise Stale
    await _offer(chat, work.problem, work.inputs)


async def _offer(chat: Chat, problem_id: str, like: Mapping[str, Raw] | None) -> None:
    if problem_id not in PROBLEMS or not PROBLEMS[problem_id].invent:
        raise Stale
    # A solver may try many draws before it has a sensible one.
    inputs = await asyncio.to_thread(invent, PROBLEMS[problem_id], chat.random, like)
    earlier = chat.session.get(_OFFER)
    passed_over = await chat.mine(HISTORY).get(earlier.work) if earlier and chat.session.state == _typed.name else None
    work = await add_work(chat, problem_id, inputs, Origin(feature=FEATURE, given=inputs))
    if passed_over and not passed_over.opened:
        chat.mine(HISTORY).remove(passed_over.number)
    chat.session.put(_OFFER, Offer(work=work.number))
    await _present(chat, work)


async def _present(chat: Chat, work: Work) -> None:
    await chat.show(
        *wording.statement(work, plan_for(work.problem, work.inputs), chat.language),
        "",
        italic(_("Solve it on paper and check your answer, or let us go through it together.")),
        buttons=[
            [together.start.button(wording.TOGETHER, work.number)],
            [checking.start.button(wording.CHECK_MINE, work.number)],
            [form.solve.button(wording.SHOW_SOLUTION, work.number)],
            [_fresh.button(_("Another problem"), work.problem), MENU],
        ],
        picture=None if chat.profile.text_only else opening.drawing(chat, work, []),
        listener=_typed,
    )


@listener("practice")
async def _typed(chat: Chat, text: str) -> None:
    """Anything but a question is taken as the answer."""
    if (offer := chat.session.get(_OFFER)) is None:
        raise Stale
    if not await opening.answered_in_words(chat, text):
        await checking.begin(chat, offer.work, text)


@hooks.summary_buttons.join
async def _ways_to_work(chat: Chat, work: Work) -> list[Button]:
    return [
        together.start.button(wording.TOGETHER, work.number),
        checking.start.button(wording.CHECK_MINE, work.number),
    ]


@hooks.solution_buttons.join
async def _one_more(chat: Chat, work: Work) -> list[Button]:
    return [similar.button(_("A similar problem"), work.number)] if PROBLEMS[work.problem].invent else []
