"""Corrects typos towards the words that the bank itself uses."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import chain

from rapidfuzz import process
from rapidfuzz.distance import OSA

from dialogs.questions.bank import bank
from dialogs.questions.model import ChoiceQuestion
from dialogs.questions.words import lexicon, pieces, stem, synonym

_SHORTEST = 4
_TWO_SLIPS_FROM = 9
# Letters that students confuse by ear; a slip among them costs less than any other.
_BY_EAR = str.maketrans("оеяэыз", "аиииис")


@lru_cache(maxsize=10_000)
def respell(word: str) -> str:
    """The nearest known word, or the word itself when it is known or near nothing."""
    by_initial, stems = _vocabulary()
    if len(word) < _SHORTEST or not word.isalpha() or stem(word) in stems or synonym(word):
        return word
    # The first letter must agree: a prefix such as «не» or «un» reverses the meaning at the cost of two edits.
    heard = word.translate(_BY_EAR)
    slips = (len(word) > _SHORTEST) + (len(word) >= _TWO_SLIPS_FROM)
    near = process.extract(word, by_initial.get(heard[0], ()), scorer=OSA.distance, score_cutoff=slips + 1, limit=20)
    ranked = [
        (OSA.distance(heard, known.translate(_BY_EAR)), distance, synonym(known) is None, known)
        for known, distance, _ in near
    ]
    # One more edit is forgiven when the words sound alike.
    accepted = [rank for rank in ranked if rank[1] <= slips or rank[0] < max(slips, 1)]
    return min(accepted)[-1] if accepted else _by_stem(word, stems)


def _by_stem(word: str, stems: dict[str, str]) -> str:
    """For a typo in a form that the bank has only with another ending."""
    root = stem(word)
    for known, *_ in process.extract(root, list(stems), scorer=OSA.distance, score_cutoff=1):
        alike = len(root) > _SHORTEST and root.translate(_BY_EAR) == known.translate(_BY_EAR)
        if alike or (len(root) >= _TWO_SLIPS_FROM and root[0] == known[0]):
            return stems[known]
    return word


@cache
def _vocabulary() -> tuple[dict[str, list[str]], dict[str, str]]:
    known = {piece for text in _texts() for piece in pieces(text)} | lexicon().listed
    words = sorted(word for word in known if word.isalpha())
    by_initial = defaultdict(list)
    for word in words:
        by_initial[word[0].translate(_BY_EAR)].append(word)
    return dict(by_initial), {stem(word): word for word in words}


def _texts() -> Iterator[str]:
    for topic in bank().topics.values():
        yield from (*topic.name, *topic.aliases)
        for term in topic.terms:
            yield from (*term.name, *term.aliases, *term.definition)
        for question in topic.questions:
            yield from (*question.text, *question.answer, *question.aliases)
            yield from (line for hint in question.hints for line in hint)
            if isinstance(question, ChoiceQuestion):
                yield from (line for option in question.options for line in (*option.text, *option.explanation))
            else:
                wordings = (wording for point in question.points for wording in chain(*point.items, point.unless))
                yield from (" ".join(slot.spellings) for wording in wordings for slot in wording.slots)
