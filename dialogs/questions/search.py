"""Finds the term, question or topic that a message in words is about."""

import math
import re
from collections import Counter
from dataclasses import dataclass
from functools import cache

from dialogs.questions.bank import bank
from dialogs.questions.model import Question, SourceList, Term, Topic
from dialogs.questions.spelling import respell
from dialogs.questions.words import pieces, read

Entry = Term | Question | Topic

_SURE = 0.8
_MARGIN = 0.08
_NEAR = 0.42
_FEW = 4

_ASKS_NUMBER = re.compile(r"\b(?:вопр\w*|question)\b")
_ASKS_HELP = re.compile(
    r"\b(?:помо[гжщ]\w*|реш[иае]\w*|(?:рас+|по|под)счита\w*|задач\w*|help|solve|calculate|problem)\b"
)
_ASKS_MEANING = re.compile(r"\b(?:так(?:ое|ой|ая|ие)|знач\w*|означ\w*|откуда|определение|what|where|define|mean\w*)\b")
_LISTS: dict[SourceList, re.Pattern[str]] = {
    "lesson": re.compile(r"\b(?:урок|самоконтрол|закл[еи]п|lesson|rivet)"),
    "joints-weld": re.compile(r"\b(?:свар|шв|шов|weld)"),
    "joints-thread": re.compile(r"\b(?:резьб|болт|thread|bolt)"),
}
# Words that frame a request and say nothing of its subject.
_FRAME = """такое такой значит означает откуда берется взялся взялось определение объясни объясните расскажи расскажите
    подскажи подскажите скажи скажите помоги помогите помощь решить реши решите рассчитать посчитать задача пожалуйста
    понимаю понять знаю нужна нужно надо хочу можно почему зачем какой найти привет здравствуйте число цифра формула
    вопрос тема пишут стоит
    mean meaning define definition explain tell help solve calculate problem please understand know need want come
    why find hello number formula question topic"""


@dataclass(frozen=True)
class Found:
    """One confident `hit`, or none. `nearest` are the candidates when unsure, and related entries beside a hit."""

    hit: Entry | None = None
    nearest: tuple[Entry, ...] = ()


@dataclass(frozen=True)
class _Index:
    names: tuple[tuple[Entry, tuple[frozenset[str], ...]], ...]
    weights: dict[str, float]
    unknown_weight: float

    def weight(self, concepts: frozenset[str]) -> float:
        return sum(self.weights.get(concept, self.unknown_weight) for concept in concepts)


def search(text: str) -> Found:
    plain = " ".join(map(respell, pieces(text)))
    if numbered := _by_number(plain):
        return Found(numbered[0]) if len(numbered) == 1 else Found(nearest=numbered)
    # A pasted question often keeps its number in the list.
    query = _concepts(re.sub(r"^[\s-]*\d{1,2}[.)]?\s+(?=[^\W\d]{3})", "", text[:40]) + text[40:])
    ranked = _rank(query)
    topics = [topic for topic, names in _index().names if isinstance(topic, Topic) and any(n <= query for n in names)]
    wants_topic = _ASKS_HELP.search(plain) or any(score > 0.99 and entry in topics for score, entry in ranked)
    others = tuple(entry for _, entry in ranked if not isinstance(entry, Topic))
    if len(topics) == 1 and wants_topic and not _ASKS_MEANING.search(plain):
        return Found(topics[0], others[: _FEW - 1])
    entries = [(score, entry) for score, entry in ranked if not isinstance(entry, Topic)]
    if entries and _is_sure(entries):
        return Found(others[0], others[1:_FEW])
    offered = topics[: _FEW // 2]
    return Found(nearest=(*others[: _FEW - len(offered)], *offered))


def _is_sure(ranked: list[tuple[float, Question | Term]]) -> bool:
    best, entry = ranked[0]
    # A term and a question on the same thing do not compete: either one answers.
    rivals = [score for score, other in ranked[1:] if isinstance(other, Term) == isinstance(entry, Term)]
    return best >= _SURE and best - max(rivals, default=0) >= (_MARGIN if best < 0.999 else 0.001)


def _by_number(plain: str) -> tuple[Question, ...]:
    lists = [name for name, pattern in _LISTS.items() if pattern.search(plain)]
    numbers = [word.concept for word in read(plain) if word.concept.isdigit()]
    if len(numbers) != 1 or len(plain.split()) > 10 or not (_ASKS_NUMBER.search(plain) or "урок" in plain):
        return ()
    # The lesson has questions on welds too, so naming it settles the matter.
    lists = ["lesson"] if "lesson" in lists else lists or list(_LISTS)
    asked = [q for q in bank().questions.values() if q.source and str(q.source.number) == numbers[0]]
    return tuple(q for q in asked if q.source and q.source.name in lists)


def _rank(query: frozenset[str]) -> list[tuple[float, Entry]]:
    """By the weighted share of words that the query and an entry's best name have in common."""
    index = _index()
    asked = index.weight(query)
    scored = [
        (max(2 * index.weight(query & name) / (asked + index.weight(name)) for name in names if query & name), entry)
        for entry, names in index.names
        if any(query & name for name in names)
    ]
    return sorted((pair for pair in scored if pair[0] >= _NEAR), key=lambda pair: (-round(pair[0], 3), _tie(pair[1])))


def _tie(entry: Entry) -> int:
    """Of equal matches, the course's own question is the one that was pasted."""
    if isinstance(entry, Term | Topic):
        return 1
    return 0 if entry.source else 2


def _concepts(text: str) -> frozenset[str]:
    return frozenset(word.concept for word in read(text, respell)) - _frame()


@cache
def _frame() -> frozenset[str]:
    return frozenset(word.concept for word in read(_FRAME))


@cache
def _index() -> _Index:
    entries: list[Entry] = [*bank().terms.values(), *bank().questions.values(), *bank().topics.values()]
    names = []
    for entry in entries:
        titles = entry.name if isinstance(entry, Term | Topic) else entry.text
        names.append((entry, tuple(filter(None, map(_concepts, (*titles, *entry.aliases))))))
    counts = Counter(concept for _, sets in names for concept in frozenset().union(*sets))
    weights = {concept: math.log(1 + len(entries) / count) for concept, count in counts.items()}
    return _Index(tuple(names), weights, unknown_weight=math.log(len(entries)) * 0.7)
