"""The small language in which key points list the wordings that count.

Wordings are separated by `;`. A wording is words that must stand near each other in one sentence, in any order; each
stands for all its forms and synonyms. `a|b` is either word and `abc*` any word that starts so. A word counts only where
it is not negated; `!word` counts only where it is, and `?word`, a thing to avoid, in both cases unless it is named as
the aim. A wording in single quotes keeps its order within one clause, with at most one other word between neighbours.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from dialogs.questions.words import Word, concept, lexicon
from solvers.core.phrase import folded

_NEAR = 7
_NEXT = 2
_OPPOSITES = {"больше": "меньше", "меньше": "больше", "плюс": "минус", "минус": "плюс"}
_SPELLING = re.compile(r"[a-zа-яα-ω\d.⊥∥<>≤≥√%/+−×]+\*?")


@dataclass(frozen=True)
class Slot:
    spellings: tuple[str, ...]
    concepts: frozenset[str]
    prefixes: tuple[str, ...]
    negated: bool | None
    unwanted: bool

    def takes(self, word: Word) -> bool:
        if word.concept not in self.concepts and not word.text.startswith(self.prefixes):
            return False
        if self.negated is None:
            return not word.rejected and not (self.unwanted and word.wanted and not word.negated)
        return self.negated == word.negated


@dataclass(frozen=True)
class Wording:
    slots: tuple[Slot, ...]
    ordered: bool


def parse(source: str) -> tuple[Wording, ...]:
    """Raises ValueError for a wording that could never match."""
    return tuple(_wording(part.strip()) for part in folded(source).split(";"))


def _wording(source: str) -> Wording:
    parts = source.strip("'").split()
    if not parts:
        raise ValueError("an empty wording")
    # A negation reaches its neighbours too, so beside `!word` their polarity says nothing.
    plain = None if "!" in source else False
    return Wording(tuple(_slot(part, plain) for part in parts), ordered=source.startswith("'"))


def _slot(source: str, plain: bool | None) -> Slot:
    mark = source[0] if source[0] in "!?" else ""
    spellings = source.removeprefix(mark).split("|")
    known = lexicon()
    for spelling in spellings:
        if not _SPELLING.fullmatch(spelling):
            raise ValueError(f"cannot read {source!r} in a wording")
        if spelling in known.fillers | known.contrasts | known.negators | known.short_negators:
            raise ValueError(f"{spelling!r} is dropped from answers, so no wording can ask for it")
    return Slot(
        spellings=tuple(spelling for spelling in spellings if not spelling.endswith("*")),
        concepts=frozenset(concept(spelling) for spelling in spellings if not spelling.endswith("*")),
        prefixes=tuple(spelling[:-1] for spelling in spellings if spelling.endswith("*")),
        negated={"!": True, "?": None, "": plain}[mark],
        unwanted=mark == "?",
    )


def positions(wordings: Iterable[Wording], words: Sequence[Word]) -> list[int]:
    """Where in `words` any of the wordings occurs, in ascending order."""
    return sorted(
        {
            start
            for wording in wordings
            for start, word in enumerate(words)
            if wording.slots[0].takes(word) and _completes(wording, words, (start,))
        }
    )


def _contradicted(words: Sequence[Word], used: tuple[int, ...]) -> bool:
    """«площадь больше, напряжение меньше» does not say that the area is smaller."""
    opposites = {_OPPOSITES.get(words[index].concept) for index in used}
    between = (words[index] for index in range(min(used), max(used)) if index not in used)
    return any(word.concept in opposites and not word.negated for word in between)


def _completes(wording: Wording, words: Sequence[Word], used: tuple[int, ...]) -> bool:
    if len(used) == len(wording.slots):
        return not _contradicted(words, used)
    if wording.ordered:
        after = range(used[-1] + 1, min(used[-1] + _NEXT + 1, len(words)))
        near = [index for index in after if words[index].clause == words[used[0]].clause]
    else:
        near = list(range(max(max(used) - _NEAR, 0), min(min(used) + _NEAR + 1, len(words))))
    return any(
        index not in used
        and words[index].sentence == words[used[0]].sentence
        and wording.slots[len(used)].takes(words[index])
        and _completes(wording, words, (*used, index))
        for index in near
    )
