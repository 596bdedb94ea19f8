"""Grades a free-text answer against a question's key points."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import chain, groupby
from typing import Literal

from dialogs.questions.bank import bank
from dialogs.questions.model import KeyPoint, OpenQuestion
from dialogs.questions.spelling import respell
from dialogs.questions.wording import positions
from dialogs.questions.words import Word, lexicon, pieces, read

Verdict = Literal["right", "partial", "wrong"]

_ECHO_SHARE = 0.7
_HEAP_FROM = 5
_STRAY_TERMS = 4
_SOME_CREDIT = 0.5


@dataclass(frozen=True)
class Grade:
    """A partial verdict may have nothing `found` (a list is too short) or nothing `missing`.

    `keywords_only` marks the second case: the right words are there, but as a heap or a guess, not as a statement.
    """

    verdict: Verdict
    found: tuple[KeyPoint, ...]
    missing: tuple[KeyPoint, ...]
    keywords_only: bool = False


def grade(question: OpenQuestion, answer: str) -> Grade:
    """Either language is accepted, whichever the question was asked in."""
    words = read(answer, respell)
    if _repeats(question, words):
        return Grade("wrong", (), question.points)
    said = _items_said(question.points, words)
    found = tuple(point for point, count in zip(question.points, said, strict=True) if count >= point.need)
    missing = tuple(point for point in question.points if point not in found)
    if not any(said):
        return Grade("wrong", found, missing)
    heap = _is_heap(question, answer, words)
    return Grade("partial" if missing or heap else "right", found, missing, keywords_only=heap)


def _items_said(points: Sequence[KeyPoint], words: list[Word]) -> list[float]:
    subjects = {position: number for number, point in enumerate(points) for position in positions(point.subject, words)}
    paired = all(point.subject and point.need == 1 for point in points)
    if paired and (not subjects or any(word.concept == "соответственно" for word in words)):
        return _in_order(points, words)
    owners = _owners(words, subjects)
    return [
        _count(point, [word for word, owner in zip(words, owners, strict=True) if number in owner])
        if paired or number in subjects.values()
        else _count(point, words)
        for number, point in enumerate(points)
    ]


def _count(point: KeyPoint, words: list[Word]) -> float:
    said = sum(bool(positions(item, words)) for item in point.items)
    if positions(point.unless, words):
        # A wrong item spoils a list but leaves the right ones some credit.
        return min(said, point.need - 1)
    return said or (_SOME_CREDIT if positions(point.partly, words) else 0)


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


def _concepts(*texts: str) -> set[str]:
    return {word.concept for text in texts for word in read(text)}


def _repeats(question: OpenQuestion, words: list[Word]) -> bool:
    said = {word.concept for word in words}
    return any(said <= asked and len(said) >= _ECHO_SHARE * len(asked) for asked in map(_concepts, question.text))


def _is_heap(question: OpenQuestion, answer: str, words: list[Word]) -> bool:
    """Whether the answer is terms thrown together in the hope that one fits."""
    known = lexicon()
    slots = [slot for point in question.points for item in point.items for wording in item for slot in wording.slots]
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
    headwords = known.listed.union(*(slot.spellings for slot in slots))
    return all(word.text in headwords and word.text.isalpha() and not word.negated for word in words)


@cache
def _terminology() -> frozenset[str]:
    return frozenset(_concepts(*(name for term in bank().terms.values() for name in term.name)))
