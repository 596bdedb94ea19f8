"""How each of a student's problems went, and what that says about the topics."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Literal

from dialogs.kit import events
from dialogs.kit.chat import Chat
from dialogs.kit.store import Record, Shelf
from dialogs.kit.work import Work
from media.writing.prose import plain
from solvers.catalog import PROBLEMS, topic_of
from solvers.core.phrase import LANGUAGES, Language
from solvers.core.solution import Mistake

Standing = Literal["unaided", "aided", "unfinished"]
_SCORES: dict[Standing, float] = {"unaided": 1, "aided": 0.5, "unfinished": 0}
_RECENT = 8


class Result(Record):
    """One for each work, so that solving it again neither counts twice nor wipes the hints off."""

    problem: str
    standing: Standing | None = None
    """None if the solution was only looked at."""
    helped: bool = False
    mistakes: dict[str, dict[Language, str]] = {}


RESULTS = Shelf.personal("results", Result)


async def _note(chat: Chat, work: Work, *, helped: bool = False, mistake: Mistake | None = None) -> Result:
    """Records an answer or a hint."""
    result = await _result(chat, work)
    result.standing = result.standing or "unfinished"
    result.helped |= helped
    if mistake:
        result.mistakes[mistake.name] = {language: plain(mistake.text, language) for language in LANGUAGES}
    chat.mine(RESULTS).put(work.number, result)
    return result


async def withdraw(chat: Chat, work: Work, mistake: str) -> None:
    result = await _result(chat, work)
    if result.mistakes.pop(mistake, None):
        chat.mine(RESULTS).put(work.number, result)


async def finish(chat: Chat, work: Work) -> None:
    result = await _note(chat, work)
    if result.standing == "unfinished":
        result.standing = "aided" if result.helped else "unaided"
        chat.mine(RESULTS).put(work.number, result)
    await events.emit(chat, events.WorkFinished(work, aided=result.standing == "aided"))


@events.on(events.StepAnswered)
async def _answered(chat: Chat, event: events.StepAnswered) -> None:
    await _note(chat, event.work, helped=event.cost.aided, mistake=event.mistake)


@events.on(events.HelpTaken)
async def _helped(chat: Chat, event: events.HelpTaken) -> None:
    await _note(chat, event.work, helped=True)


@events.on(events.SolutionShown)
async def _solution_seen(chat: Chat, event: events.SolutionShown) -> None:
    result = await _result(chat, event.work)
    result.helped = True
    chat.mine(RESULTS).put(event.work.number, result)


async def _result(chat: Chat, work: Work) -> Result:
    return await chat.mine(RESULTS).get(work.number) or Result(problem=work.problem)


async def oldest_first(chat: Chat) -> list[Result]:
    stored = await chat.mine(RESULTS).all()
    return [stored[number] for number in sorted(stored, key=int) if stored[number].problem in PROBLEMS]


def by_topic(results: Iterable[Result]) -> dict[str, list[Standing]]:
    found: dict[str, list[Standing]] = {}
    for result in results:
        if result.standing:
            found.setdefault(topic_of(PROBLEMS[result.problem]).command, []).append(result.standing)
    return found


def weakest(results: Iterable[Result]) -> str | None:
    """By the latest results, with one middling result added so that a single problem decides little."""
    recent = {topic: standings[-_RECENT:] for topic, standings in by_topic(results).items()}
    scores = {topic: (sum(map(_SCORES.__getitem__, each)) + 0.5) / (len(each) + 1) for topic, each in recent.items()}
    return min(scores, key=scores.__getitem__, default=None)


def repeated_mistakes(results: Sequence[Result], language: Language) -> list[tuple[str, int]]:
    """Each with the number of problems in which it was made, the commonest first."""
    texts = {name: text[language] for result in results for name, text in result.mistakes.items()}
    counts = Counter(name for result in results for name in result.mistakes)
    return [(texts[name], count) for name, count in counts.most_common() if count > 1]
