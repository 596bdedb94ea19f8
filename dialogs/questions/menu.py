"""/quiz: choosing what to be asked, and the quiz's part of /progress."""

from collections.abc import Sequence

from fsrs import Rating

from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import BACK, MENU, Section, Stale, action, command, command_button
from dialogs.kit.markup import bold
from dialogs.questions import asking, in_words, review, screens
from dialogs.questions.bank import bank
from dialogs.questions.model import Question, Term, Topic
from dialogs.questions.review import MEMORIES
from dialogs.questions.search import search
from solvers.core.phrase import _, template


@command("quiz", _("Self-check questions"), Section.STUDY, button=_("Questions"))
async def _quiz(chat: Chat, argument: str) -> None:
    found = search(f"question {argument}" if any(map(str.isdigit, argument)) else argument)
    if isinstance(found.hit, Topic | Term):
        await asking.on_topic(chat, found.hit.id if isinstance(found.hit, Topic) else found.hit.topic)
    elif found.hit:
        await asking.start(chat, [found.hit.id])
    elif found.nearest:
        await in_words.offer(chat, found.nearest)
    else:
        await _topics(chat, _("I found no such topic or question.") if argument else None)


async def _topics(chat: Chat, note: object) -> None:
    due = review.due(bank().questions.values(), await chat.mine(MEMORIES).all(), chat.now)
    await chat.show(
        note,
        "",
        bold(_("Self-check questions")),
        _("Five questions at a time, with hints. Those you find hard come back sooner. Choose a topic."),
        buttons=[
            [asking.on_topic.button(_("Review: {count}", count=len(due)), "due") if due else None],
            [asking.resume.button(_("Go on with the questions")) if asking.unfinished(chat) else None],
            [_lists.button(_("From the booklet and the lesson"))],
            [asking.on_topic.button(topic.name.get(chat.language), topic.id) for topic in bank().topics.values()],
            [asking.on_topic.button(_("All topics mixed"), "any"), MENU],
        ],
    )


@action("q.lists")
async def _lists(chat: Chat) -> None:
    await chat.show(
        bold(_("From the booklet and the lesson")),
        _("The questions are reworded, but have the same numbers as there."),
        buttons=[
            *([_list.button(title, name)] for name, title in screens.LISTS.items()),
            [command_button(BACK, "quiz")],
        ],
    )


def _numbered(name: str) -> dict[int, Question]:
    listed = {q.source.number: q for q in bank().questions.values() if q.source and q.source.name == name}
    if not listed:
        raise Stale
    return dict(sorted(listed.items()))


@action("q.list")
async def _list(chat: Chat, name: str) -> None:
    questions = _numbered(name)
    await chat.show(
        *(bold(title) for each, title in screens.LISTS.items() if each == name),
        *(line for number, each in questions.items() for line in ("", f"{number}. {each.text.get(chat.language)}")),
        buttons=[
            [asking.on_question.button(str(number), each.id) for number, each in questions.items()],
            [_whole_list.button(_("All in order"), name), _lists.button(BACK)],
        ],
    )


@action("q.all")
async def _whole_list(chat: Chat, name: str) -> None:
    await asking.start(chat, [each.id for each in _numbered(name).values()])


@hooks.progress_lines.join
async def _progress(chat: Chat) -> Sequence[object]:
    memories = await chat.mine(MEMORIES).all()
    lines: list[object] = []
    for topic in bank().topics.values():
        if ratings := [memories[each.id].rating for each in topic.questions if each.id in memories]:
            counts = _(
                "{unaided} of {count} unaided, {aided} with help",
                unaided=ratings.count(Rating.Good),
                count=len(topic.questions),
                aided=ratings.count(Rating.Hard),
            )
            lines.append(template("{topic}: {counts}", topic=topic.name.get(chat.language), counts=counts))
    if due := review.due(bank().questions.values(), memories, chat.now):
        lines.append(_("Due for review: {count} — /quiz", count=len(due)))
    return [bold(_("Self-check questions")), *(lines or [_("No answers yet — /quiz")])]
