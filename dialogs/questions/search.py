"""Finds the term, question or topic that a message in words is about."""

import math
import re
from collections import Counter
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from dialogs.questions.bank import bank
from dialogs.questions.model import Question, SourceList, Term, Topic
from dialogs.questions.spelling import respell
from dialogs.questions.words import MAX_CHARACTERS, pieces, read

Entry = Term | Question | Topic

_SURE = 0.8
_MARGIN = 0.08
_NEAR = 0.42
_FEW = 4
# «1,3» says more about a request than the words around it do.
_NUMBER_WEIGHT = 3
# Synonyms make some names equal; the one typed word for word wins.
_VERBATIM = 0.01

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
    вопрос тема пишут стоит построить строить
    draw define definition explain tell help solve calculate problem please understand know need want come
    why find hello number formula question topic"""


@dataclass(frozen=True)
class Found:
    """One confident `hit`, or none. `nearest` are the candidates when unsure, and related entries beside a hit."""

    hit: Entry | None = None
    nearest: tuple[Entry, ...] = ()


class _Phrase(NamedTuple):
    concepts: frozenset[str]
    spellings: tuple[str, ...]


@dataclass(frozen=True)
class _Index:
    names: tuple[tuple[Entry, tuple[_Phrase, ...]], ...]
    weights: dict[str, float]
    unknown_weight: float

    def weight(self, concepts: frozenset[str]) -> float:
        return sum(self.weights.get(concept, self.unknown_weight) for concept in concepts)

    def likeness(self, query: _Phrase, name: _Phrase) -> float:
        """The weighted share of words that the two have in common."""
        shared = query.concepts & name.concepts
        if not shared:
            return 0
        share = 2 * self.weight(shared) / (self.weight(query.concepts) + self.weight(name.concepts))
        return round(share + _VERBATIM * (query.spellings == name.spellings), 3)


def search(text: str) -> Found:
    """A term or question for a question in words, a topic for a plea for help or a bare topic name."""
    plain = " ".join(map(respell, pieces(text)))
    if numbered := _by_number(plain):
        return Found(numbered[0]) if len(numbered) == 1 else Found(nearest=numbered)
    # A pasted question often keeps its number in the list.
    query = _phrase(re.sub(r"^[\s-]*\d{1,2}[.)]?\s+(?=[^\W\d]{3})", "", text[:40]) + text[40:])
    ranked = _rank(query)
    topics = [
        entry
        for entry, names in _index().names
        if isinstance(entry, Topic) and any(name.concepts <= query.concepts for name in names)
    ]
    wants_topic = _ASKS_HELP.search(plain) or any(score >= 1 and entry in topics for score, entry in ranked)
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
    return best >= _SURE and best - max(rivals, default=0) >= (_MARGIN if best < 1 else _VERBATIM / 2)


def _by_number(plain: str) -> tuple[Question, ...]:
    lists = [name for name, pattern in _LISTS.items() if pattern.search(plain)]
    numbers = [word.concept for word in read(plain) if word.concept.isdigit()]
    if len(numbers) != 1 or len(plain.split()) > 10 or not (_ASKS_NUMBER.search(plain) or "урок" in plain):
        return ()
    # The lesson has questions on welds too, so naming it settles the matter.
    lists = ["lesson"] if "lesson" in lists else lists or list(_LISTS)
    asked = [q for q in bank().questions.values() if q.source and str(q.source.number) == numbers[0]]
    return tuple(q for q in asked if q.source and q.source.name in lists)


def _rank(query: _Phrase) -> list[tuple[float, Entry]]:
    index = _index()
    scored = [(max(index.likeness(query, name) for name in names), entry) for entry, names in index.names]
    return sorted((pair for pair in scored if pair[0] >= _NEAR), key=lambda pair: (-pair[0], _tie(pair[1])))


def _tie(entry: Entry) -> int:
    """Of equal matches, the course's own question is the one that was pasted."""
    if isinstance(entry, Term | Topic):
        return 1
    return 0 if entry.source else 2


def _phrase(text: str) -> _Phrase:
    # This «mean» is not the one in «mean stress».
    text = re.sub(r"(?i)\bmeaning\b|\bmeans?[\s?]{0,5}$", "", text[:MAX_CHARACTERS])
    words = [word for word in read(text, respell) if word.concept not in _frame()]
    # «болт без зазора» is another term than «болт с зазором».
    without = {"без"} if re.search(r"(?i)\b(?:без|without)\b", text) else set()
    return _Phrase(frozenset({word.concept for word in words} | without), tuple(word.text for word in words))


@cache
def _frame() -> frozenset[str]:
    return frozenset(word.concept for word in read(_FRAME))


@cache
def _index() -> _Index:
    entries: list[Entry] = [*bank().terms.values(), *bank().questions.values(), *bank().topics.values()]
    names = []
    for entry in entries:
        titles = entry.name if isinstance(entry, Term | Topic) else entry.text
        names.append((entry, tuple(name for name in map(_phrase, (*titles, *entry.aliases)) if name.concepts)))
    counts = Counter(concept for _, phrases in names for concept in {c for name in phrases for c in name.concepts})
    weights = {
        concept: math.log(1 + len(entries) / count) * (_NUMBER_WEIGHT if "." in concept else 1)
        for concept, count in counts.items()
    }
    return _Index(tuple(names), weights, unknown_weight=math.log(len(entries)) * 0.7)
