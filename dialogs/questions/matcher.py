"""Grades a free-text answer against a question's key points."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import accumulate, chain, groupby
from typing import Literal

from dialogs.questions.bank import bank
from dialogs.questions.model import KeyPoint, OpenQuestion, Text
from dialogs.questions.spelling import respell
from dialogs.questions.wording import positions
from dialogs.questions.words import Word, lexicon, pieces, read

Verdict = Literal["right", "partial", "wrong"]

_ECHO_SHARE = 0.7
_HEAP_FROM = 5
_STRAY_TERMS = 4
_SOME_CREDIT = 0.5
_SIDE_BY_SIDE = 3


@dataclass(frozen=True)
class Grade:
    """A partial verdict may have nothing `found` (a list is too short) or nothing `missing`.

    `keywords_only` marks the second case: the right words are there, but as a heap or a guess, not as a statement.
    """

    verdict: Verdict
    found: tuple[KeyPoint, ...]
    missing: tuple[KeyPoint, ...]
    keywords_only: bool = False
    begun: tuple[tuple[KeyPoint, int], ...] = field(default=(), compare=False)
    """The lists that are too short, each with the number of its items named."""


def grade(question: OpenQuestion, answer: str) -> Grade:
    """Either language is accepted, whichever the question was asked in."""
    words = read(answer, respell)
    if _repeats(question, words):
        return Grade("wrong", (), question.points)
    said = _items_said(question.points, _deny_claims(question, words))
    found = tuple(point for point, count in zip(question.points, said, strict=True) if count >= point.need)
    missing = tuple(point for point in question.points if point not in found)
    if not any(said):
        return Grade("wrong", found, missing)
    heap = _is_heap(question, answer, words)
    begun = tuple(
        (point, int(count)) for point, count in zip(question.points, said, strict=True) if 1 <= count < point.need
    )
    return Grade("partial" if missing or heap else "right", found, missing, heap, begun)


def _items_said(points: Sequence[KeyPoint], words: list[Word]) -> list[float]:
    if any(point.other for point in points):
        return [_count(point, _without_other(point, words)) for point in points]
    subjects = {position: number for number, point in enumerate(points) for position in positions(point.subject, words)}
    paired = all(point.subject and point.need == 1 for point in points)
    if paired and (not subjects or any(word.concept == "соответственно" for word in words)):
        return _in_order(points, words)
    said = positions((wording for point in points for item in point.items for wording in item), words)
    owners = _owners_after(words, subjects) if _subjects_follow(said, subjects) else _owners(words, subjects)
    return [
        _count(point, [word for word, owner in zip(words, owners, strict=True) if number in owner])
        if paired or number in subjects.values()
        else _count(point, words)
        for number, point in enumerate(points)
    ]


def _without_other(point: KeyPoint, words: list[Word]) -> list[Word]:
    """«минус при растяжении» has the right word, but says it of the wrong thing."""
    kept: list[Word] = []
    # An «и» starts a new statement here: «на поверхности и убывают к центру».
    joins = accumulate(word.joined for word in words)
    for _, group in groupby(words, key=lambda word: (word.clause, next(joins))):
        clause = list(group)
        named = dict.fromkeys(positions(point.other, clause), 1) | dict.fromkeys(positions(point.subject, clause), 0)
        kept += [word for word, owner in zip(clause, _owners(clause, named), strict=True) if 0 in owner]
    return kept


def _count(point: KeyPoint, words: list[Word]) -> float:
    said = sum(bool(positions(item, words)) for item in point.items)
    rivals = positions(point.rivals, words)
    if spoilers := positions(point.unless, words):
        # A wrong item spoils a list but leaves the right ones some credit, unless the answer opens with the mistake.
        return 0 if spoilers[0] == 0 else min(said, point.need - 1)
    if not said:
        return _SOME_CREDIT if positions(point.partly, words) and not rivals else 0
    own = positions(chain(*point.items), words)
    if point.need == 1 and _sets_aside(point, words):
        return _SOME_CREDIT
    if any(_side_by_side(words, rival, position) for rival in rivals for position in own):
        return min(said, point.need - _SOME_CREDIT)
    # «по наружному, внутренний нужен для гайки» has answered before it comes to the right word.
    if rivals and words[rivals[0]].clause < words[own[0]].clause:
        return said if any(words[position].concluding for position in own) else 0
    return min(said, point.need - _SOME_CREDIT) if rivals[:1] == [0] != own[:1] else said


def _sets_aside(point: KeyPoint, words: list[Word]) -> bool:
    """«усталость ни при чём, это трещина» rejects the point in one wording and makes it in another."""
    rejected = [replace(word, negated=False, rejected=False) for word in words if word.rejected]
    return bool(positions(chain(*point.items), rejected))


def _side_by_side(words: list[Word], one: int, other: int) -> bool:
    """Whether two answers are offered together: «осевую и радиальную»."""
    first, last = sorted((one, other))
    return 0 < last - first <= _SIDE_BY_SIDE and (words[last].joined or len(words) == 2)


def _deny_claims(question: OpenQuestion, words: list[Word]) -> list[Word]:
    """To deny the question's own words of something is to rule it out: «на поверхности они не наибольшие»."""
    affirmed = _affirmed(question.text)
    marked: list[Word] = []
    for _, group in groupby(words, key=lambda word: word.clause):
        clause = list(group)
        if clause[-1].negated and all(word.concept in affirmed for word in clause if word.negated):
            clause = [word if word.negated else replace(word, negated=True, rejected=True) for word in clause]
        marked += clause
    return marked


@cache
def _affirmed(asked: Text) -> set[str]:
    words = [word for text in asked for word in read(text)]
    return {word.concept for word in words} - {word.concept for word in words if word.negated}


def _in_order(points: Sequence[KeyPoint], words: list[Word]) -> list[float]:
    """An answer that names no subject is taken to follow the order of the question."""
    firsts = [next(iter(positions(chain(*point.items), words)), None) for point in points]
    starts = sorted(first for first in firsts if first is not None)
    counts: list[float] = []
    for number, (point, first) in enumerate(zip(points, firsts, strict=True)):
        if first is None or starts.count(first) > 1:
            counts.append(0)
            continue
        place = starts.index(first)
        # An earlier place may be taken by a wrong word that no point knows: «80 и 60».
        in_place = place == number or (place < number <= first and None in firsts and len(words) <= 2 * len(points))
        begin = starts[place - 1] + 1 if place else 0
        counts.append(_count(point, words[begin : first + 1]) if in_place else 0)
    return counts


def _subjects_follow(said: list[int], subjects: dict[int, int]) -> bool:
    """«если поперёк, это лобовой, если вдоль — фланговый»: statement and subject take turns, in that order."""
    turns = [subject for subject, _ in groupby(subjects.get(position) for position in sorted({*said, *subjects}))]
    return len(turns) >= 4 and set(turns[::2]) == {None} and None not in turns[1::2] and turns[-1] is not None


def _owners_after(words: list[Word], subjects: dict[int, int]) -> list[set[int]]:
    following = (min((at for at in subjects if at >= index), default=max(subjects)) for index in range(len(words)))
    return [{subjects[position]} for position in following]


def _owners(words: list[Word], subjects: dict[int, int]) -> list[set[int]]:
    """For each word, the points whose subject it speaks of."""
    owners: list[set[int]] = []
    # What comes before any subject answers the first half of the question: «прямая, а M парабола».
    current = set() if 0 in subjects.values() else {0}
    for _, group in groupby(range(len(words)), key=lambda index: words[index].clause):
        clause = list(group)
        named = [index for index in clause if index in subjects]
        # «вдоль силы фланговый поперёк лобовой» puts each subject after what is said of it.
        trailing = len(named) > 1 and named[-1] == clause[-1] and named[0] != clause[0]
        for index in clause:
            if named:
                before = [other for other in named if other <= index] or named[:1]
                current = {subjects[min(other for other in named if other >= index) if trailing else before[-1]]}
                # «лобовой и фланговый параллельны» says the same of both.
                if not trailing and before[-1] - 1 in named:
                    current.add(subjects[before[-1] - 1])
            owners.append(current)
    return owners


@cache
def _concepts(*texts: str) -> set[str]:
    return {word.concept for text in texts for word in read(text)}


def _repeats(question: OpenQuestion, words: list[Word]) -> bool:
    said = {word.concept for word in words}
    return any(said <= asked and len(said) >= _ECHO_SHARE * len(asked) for asked in map(_concepts, question.text))


def _is_heap(question: OpenQuestion, answer: str, words: list[Word]) -> bool:
    """Whether the answer is terms thrown together in the hope that one fits."""
    known = lexicon()
    wordings = [wording for point in question.points for item in point.items for wording in item]
    slots = [slot for wording in wordings for slot in wording.slots]
    if len(words) < _HEAP_FROM:
        # «растяжение или сжатие» is a guess at both.
        taken = [any(slot.takes(word) for slot in slots) for word in words]
        return len(taken) == 2 and not all(taken) and not {"или", "либо", "or"}.isdisjoint(pieces(answer))
    own = _concepts(*question.text, *question.answer, *(line for hint in question.hints for line in hint))
    said = {word.concept for word in words if not any(slot.takes(word) for slot in slots)}
    strays = len((said - own) & _terminology())
    linked = any(piece in known.fillers or piece in known.contrasts for piece in pieces(answer))
    if strays >= (max(_STRAY_TERMS, len(words) / 2) if linked else _STRAY_TERMS - 1):
        return True
    # Where a list is asked for, bare nouns are a fair answer.
    if linked or any(point.need > 1 or point.subject for point in question.points):
        return False
    if any(len(wording.slots) > 2 and positions([wording], words) for wording in wordings if wording.ordered):
        return False
    headwords = known.listed.union(*(slot.spellings for slot in slots))
    return all(word.text in headwords and word.text.isalpha() and not word.negated for word in words)


@cache
def _terminology() -> frozenset[str]:
    return frozenset(_concepts(*(name for term in bank().terms.values() for name in term.name)))
