"""Text as a row of concepts: word forms and synonyms folded, clauses and negation marked."""

import re
import tomllib
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache
from importlib.resources import files
from itertools import chain, takewhile

import snowballstemmer

from solvers.core.phrase import folded

MAX_CHARACTERS = 4096
# Far more than any answer needs; it bounds the work spent on junk.
_MAX_WORDS = 400
_MAX_WORD_LENGTH = 30
_NEGATION_REACH = 4
_SHORT_REACH = 2

_PIECE = re.compile(r"\d+(?:\.\d+)?|[a-zа-я]+\d?(?!\d)|[a-zа-я]+|[α-ω]|[⊥∥<>≤≥√%/+−×.,;!?\n()]")
_PREDICATE = re.compile(r"(?:тся|ться|л[аои]?с[яь]|[аяеу]ет|[аяеу]ют|[иеуя]т|[^н]н[аы]|ен)$")
_AUXILIARIES = frozenset({"dont", "cannot"})
_SENTENCE_ENDS = frozenset(".;!?\n")
_CLAUSE_ENDS = frozenset(",()")
_TURNS = _SENTENCE_ENDS | {"а", "но", "зато", "однако", "but", "whereas", "while"}
_RELATIVE = frozenset({"где", "когда", "который", "которая", "которое", "котором", "которой", "where", "when"})
_SUBORDINATING = _RELATIVE | {"что", "чтобы", "чтоб", "если", "потому", "значит", "that", "because", "if"}
_CONCLUDING = frozenset({"поэтому", "значит", "therefore"})
_AIMING = frozenset({"чтобы", "чтоб"})
_JOINING = frozenset({"и", "или", "and", "or"})
# Verbs whose negation holds for a whole list after them.
_GOVERNING = ("завис", "относ", "вход", "явля", "учит", "примен", "depend", "includ")
_ADJECTIVE = re.compile(r"(?:[ое]го|[ое]й|[ыи]х|учета|[a-z])$")
_LOOKALIKES = str.maketrans("aceopxykmtbh", "асеорхукмтвн")


@dataclass(frozen=True, slots=True)
class Word:
    text: str
    concept: str
    sentence: int
    clause: int
    negated: bool = False
    # Set aside as the answer («не по износу»), as against said not to happen («не изнашивается»).
    rejected: bool = False
    # In a clause that draws a conclusion: «…, поэтому по внутреннему».
    concluding: bool = False
    # Follows an «и» or «или».
    joined: bool = False
    # In a clause that names an aim: «чтобы стык раскрылся».
    wanted: bool = False


@dataclass(frozen=True)
class Lexicon:
    stems: dict[str, str]
    prefixes: dict[str, str]
    listed: frozenset[str]
    fillers: frozenset[str]
    prepositions: frozenset[str]
    contrasts: frozenset[str]
    negators: frozenset[str]
    short_negators: frozenset[str]
    preventers: tuple[str, ...]
    dismissals: tuple[str, ...]
    glued: tuple[str, ...]
    phrases: tuple[tuple[re.Pattern[str], str], ...]


@cache
def lexicon() -> Lexicon:
    data = tomllib.loads(files(__package__).joinpath("lexicon.toml").read_text(encoding="utf-8"))
    groups = [group.split() for group in data["synonyms"]]
    entries = [(word, group[0].rstrip("*")) for group in groups for word in group]
    return Lexicon(
        stems={stem(word): name for word, name in entries if not word.endswith("*")},
        prefixes={word[:-1]: name for word, name in entries if word.endswith("*")},
        listed=frozenset(word.rstrip("*") for word, _ in entries),
        fillers=frozenset(data["fillers"].split() + data["prepositions"].split()),
        prepositions=frozenset(data["prepositions"].split()),
        contrasts=frozenset(data["contrasts"].split()),
        negators=frozenset(data["negators"].split()),
        short_negators=frozenset(data["short_negators"].split()),
        preventers=tuple(data["preventers"].split()),
        dismissals=tuple(data["dismissals"].split()),
        glued=tuple(data["glued"].split()),
        phrases=tuple((re.compile(rf"\b(?:{old})\b"), new) for new, old in data["phrases"].items()),
    )


@lru_cache(maxsize=20_000)
def stem(word: str) -> str:
    if len(word) < 4 or not word.isalpha():
        return word
    # A stemmer keeps state while it works, so one is never shared.
    return str(snowballstemmer.stemmer("english" if word.isascii() else "russian").stemWord(word))


@lru_cache(maxsize=20_000)
def synonym(word: str) -> str | None:
    """The name of the word's group in the synonym list."""
    known = lexicon()
    if name := known.stems.get(stem(word)):
        return name
    return next((known.prefixes[word[:n]] for n in range(len(word), 2, -1) if word[:n] in known.prefixes), None)


def concept(word: str) -> str:
    return synonym(word) or stem(word)


def pieces(text: str) -> list[str]:
    """Lower-case words, numbers and signs; d₁ becomes d1 and 0,70 becomes 0.7."""
    # NFKC would spell № as the negation "No".
    text = unicodedata.normalize("NFKC", text[:MAX_CHARACTERS].replace("№", " "))[:MAX_CHARACTERS]
    # Before a small letter a full stop is more often an abbreviation than the end of a sentence.
    text = folded(re.sub(r"(?<=[а-я])\.(?= ?[а-я])", ",", text))
    text = re.sub(r"(?<=\d),(?=\d)", ".", text)
    text = re.sub(r"(?<![\w.])(?<![\w)] )[-–](?=\d)", "−", text)
    # «1) катет» and «1. катет» label what follows; they do not end a clause.
    if re.match(r"\s*1[.)]\s*[a-zа-я]", text):
        text = re.sub(r"(?<![\w.])(\d)[.)](?=\s*[a-zа-я])", r", \1 ", text)
    text = text.replace("||", "∥")
    text = re.sub(r"(?<=\w) ?[*·] ?(?=\w)", "×", text)
    text = re.sub(r"n['’]t\b", " not", text)
    text = re.sub(r"\b(нет|not):", r"\1,", text)
    text = re.sub(r"['’]s\b", "", text)
    text = re.sub(r"[a-zа-я]{4,}", _one_alphabet, text)
    for pattern, replacement in lexicon().phrases:
        text = pattern.sub(f" {replacement} ", text)
    found: list[str] = _PIECE.findall(text)[:_MAX_WORDS]
    return [p.rstrip("0").rstrip(".") if p[0].isdigit() and "." in p else p[:_MAX_WORD_LENGTH] for p in found]


def _one_alphabet(match: re.Match[str]) -> str:
    word = match[0]
    return word if word.isascii() else word.translate(_LOOKALIKES)


@dataclass
class _Clause:
    words: list[Word] = field(default_factory=list)
    opening: set[str] = field(default_factory=set)
    """The marks and small words between the previous clause and this one's first word."""
    joined: bool = False
    """It has an «и», as the end of a list does."""

    @property
    def is_item(self) -> bool:
        """Whether it could be one more item of a list."""
        return len(self.words) <= _SHORT_REACH + self.joined and not any(map(_negates, self.words))


def read(text: str, respell: Callable[[str], str] = str) -> list[Word]:
    """The meaningful words of a text, in order."""
    clauses = [clause for clause in _clauses(text, respell) if clause.words]
    marked: list[list[Word]] = []
    for number, clause in enumerate(clauses):
        words = clause.words
        if number + 1 < len(clauses) and _hands_on(clause, clauses[number + 1]):
            words = words[:-1]
        before = marked[-1][-1] if marked and marked[-1] else None
        if number and (_hands_on(clauses[number - 1], clause) or _describes_rejected(before, clause)):
            marked.append([replace(word, negated=not word.negated, rejected=True) for word in _mark_negation(words)])
        elif before and before.negated and _continues_denied_list(clauses, number):
            marked.append([replace(word, negated=True, rejected=before.rejected) for word in words])
        else:
            marked.append(_mark_negation(words))
            if clause.joined and marked[-1] and marked[-1][0].rejected and not _negates(words[0]):
                _reject_list(clauses, marked)
        if number + 1 < len(clauses) and _is_corrected(clause, clauses[number + 1]):
            marked[-1] = [replace(word, rejected=word.negated) for word in marked[-1]]
    return list(chain(*marked))


def _negates(word: Word) -> bool:
    return word.negated or word.text in lexicon().negators


def _hands_on(clause: _Clause, following: _Clause) -> bool:
    """In «не потому, что…» and «не там, где…» the negation belongs to the next clause."""
    ends_in_not = clause.words[-1].text in ("не", "not", "неверно")
    return ends_in_not and bool(following.opening & _SUBORDINATING) and not following.opening & _TURNS


def _is_corrected(clause: _Clause, following: _Clause) -> bool:
    """«не износ, а прочность» sets the first answer aside."""
    turned = not following.opening.isdisjoint({"а", "but"}) and not any(map(_negates, following.words))
    return turned and clause.words[0].text in ("не", "not") and not clause.words[0].wanted


def _describes_rejected(before: Word | None, clause: _Clause) -> bool:
    """«не в сечении, где Q равна нулю»."""
    return bool(before and before.rejected and clause.opening & _RELATIVE and not clause.opening & _TURNS)


def _continues_denied_list(clauses: list[_Clause], number: int) -> bool:
    """«не зависит от силы, длины и площади». The second of «не сжимается, растягивается» is no such item."""
    items = list(takewhile(lambda clause: clause.is_item and clause.opening == {","}, clauses[number:]))
    head = next((clause for clause in reversed(clauses[:number]) if not clause.is_item), None)
    return bool(head and any(word.text.startswith(_GOVERNING) for word in head.words[:-1])) and any(
        clause.joined for clause in items
    )


def _reject_list(clauses: list[_Clause], marked: list[list[Word]]) -> None:
    """«дуговую, газовую и контактную не применяют» denies the earlier items too."""
    for number in range(len(marked) - 1, 0, -1):
        earlier = clauses[number - 1]
        if clauses[number].opening != {","} or earlier.joined or not earlier.is_item:
            return
        marked[number - 1] = [replace(word, negated=True, rejected=True) for word in marked[number - 1]]


def _clauses(text: str, respell: Callable[[str], str]) -> Iterator[_Clause]:
    known = lexicon()
    sentence = number = 0
    clause = _Clause()
    joined = False
    for piece in pieces(text):
        joined |= piece in _JOINING
        if piece in _SENTENCE_ENDS or piece in _CLAUSE_ENDS or piece in known.contrasts:
            if clause.words:
                yield clause
                clause = _Clause()
            clause.opening.add(piece)
            number += 1
            sentence += piece in _TURNS
        elif piece in known.prepositions and clause.words and clause.words[-1].text in known.negators:
            clause.words[-1] = replace(clause.words[-1], rejected=True)
        elif piece in known.fillers:
            clause.joined |= piece in _JOINING and bool(clause.words)
            if not clause.words:
                clause.opening.add(piece)
        elif piece:
            word = respell(piece)
            glued = word.startswith("не") and word[2:].startswith(known.glued)
            word = word[2:] if glued else word
            concluding = not clause.opening.isdisjoint(_CONCLUDING)
            wanted = not clause.opening.isdisjoint(_AIMING)
            clause.words.append(Word(word, concept(word), sentence, number, glued, False, concluding, joined, wanted))
            joined = False
    yield clause


def _deny_subject(marked: list[Word], negator: Word) -> None:
    """«трещины не растут» denies the cracks too, and «удары и тряска не страшны» both of a pair."""
    if negator.joined:
        return
    start = max(len(marked) - _SHORT_REACH, 0)
    if len(marked) > 1 and marked[-1].joined and (start or _PREDICATE.search(marked[0].text)):
        # In «вал вращается и сила не вращается» the «и» starts a new statement.
        start += 1
    elif start and marked[start].joined:
        start -= 1
    marked[start:] = [replace(word, negated=True) for word in marked[start:]]


def _mark_negation(clause: list[Word]) -> list[Word]:
    known = lexicon()
    marked: list[Word] = []
    reach = 0
    rejecting = short = False
    for position, word in enumerate(clause):
        if word.text in known.negators:
            rest = list(takewhile(lambda after: after.text not in known.short_negators, clause[position + 1 :]))
            # In «зазора нет и болт срезается» the negation has ended before the «и».
            if marked and rest and rest[0].joined and word.text == "нет":
                marked = [replace(before, negated=True) for before in marked]
                continue
            # «трения нет» and «трение не учитывают» deny what stands before the negation.
            dismissing = 0 < len(rest) <= _SHORT_REACH and all(w.text.startswith(known.dismissals) for w in rest)
            if dismissing or not rest:
                marked = [replace(before, negated=True, rejected=dismissing) for before in marked]
            elif rest[0].text.startswith(known.dismissals) and rest[0].text.endswith("тся") and not word.rejected:
                marked[-_SHORT_REACH:] = [replace(w, negated=True, rejected=True) for w in marked[-_SHORT_REACH:]]
            elif word.text in _AUXILIARIES or (len(rest) == 1 and _PREDICATE.search(rest[0].text)):
                _deny_subject(marked, word)
            reach, rejecting = _NEGATION_REACH, word.rejected
        elif word.text in known.short_negators:
            described = any(_ADJECTIVE.search(after.text) for after in clause[position + 1 : position + 2])
            reach, rejecting, short = _SHORT_REACH if described else 1, False, True
        elif word.text.startswith(known.preventers):
            if position == len(clause) - 1 and not reach:
                marked = [replace(before, negated=True) for before in marked]
            # «не предотвращает сдвиг» leaves the slip in place.
            reach = 0 if reach == _NEGATION_REACH else _NEGATION_REACH + 1
        else:
            # «без вибраций и ударов» goes on past its reach.
            reach = reach or int(word.joined and short and any(before.negated for before in marked[-1:]))
            marked.append(replace(word, negated=word.negated != (reach > 0), rejected=rejecting and reach > 0))
            reach = max(reach - 1, 0)
    return marked
