"""A scheme typed in one message, cut into clauses whose every word and number must be accounted for."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from solvers.core import units
from solvers.core.arithmetic import tidy
from solvers.core.phrase import folded
from solvers.core.quantities import Quantity, compatible

MARK = "§"
"""Stands for a number with its unit in a clause's words, and so in the patterns that are matched against them."""

LINE_NUMBER = r"^\s*\d{1,2}(?:\)|\.\s)"
"""«1)» or «1. » before an item of a list."""

_NUMBER = re.compile(
    r"(?:(?<==)\s*[-−–]\s*|(?<![\w.,°])[-−]|(?<![\w^])(?<!\d[.,]))(?:\d+(?: 000)*(?:[.,]\d+)?|(?<![\w.])\.\d+)"
    r"(?:[eе][-+]?\d+|/\d+(?:[.,]\d+)?| ?[*·•×xх] ?10(?:\^ ?-?\d+|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+|\d{1,2})|\^-?\d+)?"
)
_UNIT_END = re.compile(r"(?<=[\w°º˚])(?![\w/^])(?!\s*=)")
_PAUSE = re.compile(r"[;,\n]|\.(?=\s|$)")
_LONGEST_UNIT = 16


@dataclass(frozen=True)
class Figure:
    number: str
    unit: str
    quantity: Quantity | None
    """What its unit measures; None for a bare number."""

    def __str__(self) -> str:
        return self.number + self.unit if self.unit == "°" else f"{self.number} {self.unit}".strip()


@dataclass
class Clause:
    kind: str | None
    """The key of the head that it has."""
    masked: str
    """As typed, with a mark in place of each figure."""
    figures: list[Figure]
    words: str = field(init=False)
    """In lower case; what is understood is taken out of them."""

    def __post_init__(self) -> None:
        self.words = _folded(self.masked)

    def __str__(self) -> str:
        pieces = zip(self.masked.split(MARK), [*self.figures, ""], strict=True)
        return " ".join("".join(f"{words}{figure}" for words, figure in pieces).split())

    def leads(self) -> list[str]:
        """The words before each figure."""
        return [words.strip() for words in _folded(self.masked).split(MARK)[:-1]]

    def take(self, pattern: str) -> bool:
        """Whether the clause has these words, which then count as understood."""
        self.words, count = re.subn(pattern, " ", self.words)
        return count > 0

    def unread(self, filler: str) -> list[str]:
        """The words and signs that were neither taken nor mere filling."""
        words = re.findall(rf"[^\W_]+|[^\w\s{MARK}=:()«»\"…!?+–—-]", self.words)
        return [word for word in words if not re.fullmatch(filler, word)]


def clauses(text: str, heads: Mapping[str, str], quantities: Sequence[Quantity]) -> list[Clause]:
    """Cuts at punctuation, and before each further head, so that commas may be left out.

    Heads are lower-case patterns by kind, with no groups of their own. Only units of the quantities are recognised.
    """
    # This refuses a text that is too long.
    tidy(text)
    masked, figures = _mask(re.sub(r"\.{2,}|…", " … ", text.replace(MARK, " ")), quantities)
    head = re.compile("|".join(rf"(?P<{kind}>(?<!\w)(?:{pattern}))" for kind, pattern in heads.items()))
    remaining = iter(figures)
    return [
        Clause(kind, piece, [next(remaining) for _ in range(piece.count(MARK))])
        for sentence in _PAUSE.split(masked)
        for kind, piece in _at_heads(sentence, head)
        if piece.strip()
    ]


def joined(first: Clause, second: Clause) -> Clause:
    """One clause of two that a comma had parted."""
    return Clause(first.kind or second.kind, f"{first.masked} {second.masked}", first.figures + second.figures)


def _folded(text: str) -> str:
    # Letter by letter, so that positions stay the same.
    return folded("".join(letter.lower()[0] for letter in text))


def _at_heads(sentence: str, head: re.Pattern[str]) -> Iterator[tuple[str | None, str]]:
    start, last = 0, None
    for found in head.finditer(_folded(sentence)):
        if last and (found.lastgroup != last.lastgroup or MARK in sentence[last.start() : found.start()]):
            yield last.lastgroup, sentence[start : found.start()]
            start = found.start()
        last = found
    yield last.lastgroup if last else None, sentence[start:]


def _mask(text: str, quantities: Sequence[Quantity]) -> tuple[str, list[Figure]]:
    pieces, figures, position = [], [], 0
    while number := _NUMBER.search(text, position):
        unit, quantity = _unit_at(text[number.end() :].split("\n")[0], quantities)
        pieces.append(text[position : number.start()])
        figures.append(Figure(number[0].strip(), unit.strip(), quantity))
        position = number.end() + len(unit)
        # In «6 м., …» the stop ends an abbreviation.
        if unit and text.startswith((".,", ".;"), position):
            position += 1
    return MARK.join([*pieces, text[position:]]), figures


def _unit_at(text: str, quantities: Sequence[Quantity]) -> tuple[str, Quantity | None]:
    ends = [end.start() for end in _UNIT_END.finditer(text[: _LONGEST_UNIT + 8]) if end.start() <= _LONGEST_UNIT]
    for end in reversed(ends):
        # In «20 kN at 6» the word is a preposition, not the technical atmosphere.
        if re.search(r"\bat\b| \d", text[:end]):
            continue
        for unit in units.readings(text[:end]):
            for quantity in quantities:
                if compatible(unit, quantity.base):
                    return text[:end], quantity
    return "", None
