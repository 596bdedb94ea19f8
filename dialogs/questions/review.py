"""When each question is due again, by FSRS, and which questions to ask next."""

from collections.abc import Iterable, Mapping
from datetime import UTC, datetime
from random import Random

from fsrs import Card, Rating, Scheduler, State

from dialogs.kit.store import Record, Shelf
from dialogs.questions.model import Question

DAY = 86_400
ROUND = 5

# Steps of minutes suit flash cards, not a student who studies once a day. A course lasts about half a year.
_SCHEDULER = Scheduler(learning_steps=(), relearning_steps=(), maximum_interval=180, enable_fuzzing=False)


class Memory(Record):
    """How well a user knows one question."""

    stability: float | None
    difficulty: float | None
    reviewed: float
    due: float
    rating: Rating


MEMORIES = Shelf.personal("questions", Memory)


def reviewed(memory: Memory | None, rating: Rating, now: float) -> Memory:
    card = Card(card_id=0)
    if memory:
        card.state, card.step, card.last_review = State.Review, None, _moment(memory.reviewed)
        card.stability, card.difficulty = memory.stability, memory.difficulty
    card, _log = _SCHEDULER.review_card(card, rating, _moment(now))
    return Memory(
        stability=card.stability, difficulty=card.difficulty, reviewed=now, due=card.due.timestamp(), rating=rating
    )


def _moment(timestamp: float) -> datetime:
    return datetime.fromtimestamp(timestamp, UTC)


def due(questions: Iterable[Question], memories: Mapping[str, Memory], now: float) -> list[str]:
    """The longest overdue first. Half a day early counts, so that "tomorrow" does not mean "at the same hour"."""
    waiting = [each.id for each in questions if each.id in memories and memories[each.id].due <= now + DAY / 2]
    return sorted(waiting, key=lambda name: memories[name].due)


def next_round(questions: Iterable[Question], memories: Mapping[str, Memory], now: float, random: Random) -> list[str]:
    """Reviews that are due, then new questions, then those not seen for the longest."""
    questions = list(questions)
    new = [each.id for each in questions if each.id not in memories]
    random.shuffle(new)
    seen = sorted((each.id for each in questions if each.id in memories), key=lambda name: memories[name].reviewed)
    return list(dict.fromkeys([*due(questions, memories, now), *new, *seen]))[:ROUND]
