"""Several values at once: «F=280кН a=100 δ=10», or a whole statement pasted from a booklet."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from solvers.core.composites import Point, Standard
from solvers.core.fields import Choice, Field, Number, Reading
from solvers.core.phrase import Phrase, Refusal, Unreadable, _
from solvers.reading import units
from solvers.reading.amounts import WrongUnit
from solvers.reading.arithmetic import MAX_LENGTH
from solvers.reading.symbols import fold, spellings

MAX_VALUES = 60
_LONGEST_VALUE = 60

_NAMED = re.compile(
    r"(?<![^\W\d])(?P<name>\[ ?[^\W\d][\w′'’]{0,11} ?\][\w′'’]{0,4}|[^\W\d][\w′'’]{0,23})"
    r" ?(?:\((?P<bracket>[^()=]{1,14})\)|, ?(?P<unit>[^\s\d,;=][^\s,;=]{1,7})(?= =))? ?= ?"
)
_NUMBER_START = re.compile(r"(?<![\w.,×^*/·-])[-−]?[.,]?\d")
_VALUE_END = re.compile(r"[\s;:!?)]|[.,](?!\d)|$")
_LINKING_WORD = re.compile(r"(и|а|при|для|если|где|на|по|из|and|with|for|if|at|on|of)\b")


@dataclass
class Statement:
    found: list[tuple[Field[Any], Reading[Any]]] = field(default_factory=list)
    complaints: list[Phrase] = field(default_factory=list)
    """What looked like a value and could not be used."""


def read_statement(text: str, fields: Sequence[Field[Any]]) -> Statement:
    """Finds values by their symbols, their names or their units. Among equal candidates the earlier field wins."""
    reader = _Reader(re.sub(r"[^\S\n]+", " ", text[:MAX_LENGTH].replace("$", " ")), fields)
    reader.read_designations()
    reader.read_numbers()
    reader.read_options()
    return reader.statement


class _Reader:
    def __init__(self, text: str, fields: Sequence[Field[Any]]) -> None:
        self.text = text
        self.fields = fields
        self.numbers = [each for each in fields if isinstance(each, Number)]
        self.statement = Statement()

    def read_options(self) -> None:
        text = self.text.lower().replace("ё", "е")
        for choice in self.fields:
            if isinstance(choice, Choice) and not self._has(choice):
                named = {each.name for each in choice.options if each.words and re.search(each.words, text)}
                if len(named) == 1:
                    self.statement.found.append((choice, Reading(named.pop())))

    def read_designations(self) -> None:
        for part in self.fields:
            if not isinstance(part, Standard) or not part.pattern or self._has(part):
                continue
            if found := re.search(part.pattern, self.text, re.IGNORECASE):
                self.text = self.text[: found.start()] + " ; " + self.text[found.end() :]
                try:
                    self.statement.found.append((part, part.read(found[0])))
                except Refusal as refusal:
                    self.statement.complaints.append(refusal.reason)

    def read_numbers(self) -> None:
        names = list(_NAMED.finditer(self.text))[:MAX_VALUES]
        limits = [name.start() for name in names] + [len(self.text)]
        self._read_prose(self.text[: limits[0]])
        for name, limit in zip(names, limits[1:], strict=True):
            rest = self.text[name.end() : limit]
            self._read_prose(rest[self._read_named(name, rest) :])

    def _read_named(self, name: re.Match[str], rest: str) -> int:
        symbol, unit = name["name"], name["bracket"] or name["unit"] or ""
        if unit and not units.readings(unit):
            symbol, unit = (symbol + unit if name["bracket"] else unit), ""
        for point in self._by_symbol(symbol, [each for each in self.fields if isinstance(each, Point)]):
            return self._read_value([point], rest, "")
        candidates = list(self._by_symbol(symbol, self.numbers))
        candidates += self._by_words(self.text[max(0, name.start() - 50) : name.end()])
        if candidates:
            return self._read_value(candidates, rest, unit)
        value = _NUMBER_START.match(rest)
        if value and not (used := self._read_by_unit(rest)):
            self.statement.complaints.append(_("I do not know what “{name}” stands for in this problem.", name=symbol))
            return value.end()
        return used if value else 0

    def _read_prose(self, text: str) -> None:
        position = 0
        while (start := _NUMBER_START.search(text, position)) and len(self.statement.found) < MAX_VALUES:
            candidates = self._by_words(text[max(position, start.start() - 50) : start.start()])
            rest = text[start.start() :]
            used = self._read_value(candidates, rest, "") if candidates else self._read_by_unit(rest)
            position = start.start() + max(used, start.end() - start.start())

    def _read_by_unit(self, text: str) -> int:
        """A value with no name belongs to the only input that its unit fits."""
        for value in _prefixes(text):
            unit = re.search(r"[^\W\d].*$", value)
            if unit and units.readings(unit[0]):
                fitting = {each.name: each for each in reversed(self.numbers) if each.unit and _reads(each, value)}
                if len(fitting) == 1 and not self._has(only := fitting.popitem()[1]):
                    self.statement.found.append((only, only.read(value)))
                    return len(value)
                return 0
        return 0

    def _read_value(self, candidates: Sequence[Field[Any]], text: str, unit: str) -> int:
        """Reads the longest value at the start of the text into the first candidate that takes it."""
        complaint: Refusal = Unreadable(_("I could not read that as a number."))
        for value in _prefixes(text):
            refusals = []
            for candidate in candidates:
                try:
                    reading = candidate.read(f"{value} {unit}")
                except Refusal as refusal:
                    refusals.append(refusal)
                    continue
                if not unit and (word := self._unknown_unit(candidate, value, text)):
                    self._complain(candidate, _("I do not know the unit “{unit}”.", unit=word))
                elif self._has(candidate):
                    self._complain(candidate, _("It is given twice; I kept the first value."))
                else:
                    self.statement.found.append((candidate, reading))
                return len(value)
            # A value that was understood and refused must not be tried again without its unit.
            if understood := [each for each in refusals if not isinstance(each, Unreadable)]:
                complaint = min(understood, key=lambda each: isinstance(each, WrongUnit))
                self._complain(candidates[0], complaint.reason)
                return len(value)
        self._complain(candidates[0], complaint.reason)
        return 0

    def _unknown_unit(self, candidate: Field[Any], value: str, text: str) -> str | None:
        word = re.match(r" ([^\W\d]+)", text[len(value) :])
        if not word or not isinstance(candidate, Number) or not candidate.unit or not value[-1].isdigit():
            return None
        following = text[word.start(1) + len(value) :].lower()
        patterns = [each.words for each in self.fields]
        patterns += [option.words for each in self.fields if isinstance(each, Choice) for option in each.options]
        known = _LINKING_WORD.match(following) or any(re.match(pattern, following) for pattern in patterns if pattern)
        return None if known or re.search(r"[^\W\d]", value) else word[1]

    def _by_symbol(self, symbol: str, fields: Sequence[Field[Any]]) -> Iterator[Field[Any]]:
        typed = fold(symbol)
        for each in fields:
            if typed in spellings(each.symbol) or symbol.lower() == each.name:
                yield each
            if isinstance(each, Number) and each.also and typed in spellings(each.also[0]):
                yield _as_alternative(each)
        yield from (each for each in fields if any(typed in spellings(alias) for alias in each.aliases))
        loose = typed.lower().strip("[]")
        yield from (each for each in fields if loose in {form.lower().strip("[]") for form in spellings(each.symbol)})

    def _by_words(self, before: str) -> list[Field[Any]]:
        """The inputs named in the few words before a number, the nearest first."""
        clause = re.split(r"[.;\n]|,\s|\d", before.lower().replace("ё", "е").rstrip("= "))[-1]
        spans = []
        for each in self.numbers:
            found = list(re.finditer(rf"\b(?:{each.words})", clause)) if each.words else []
            if found and len(clause[found[-1].end() :].split()) <= 5:
                spans.append((-found[-1].end(), found[-1].start(), each))
        return [each for *_, each in sorted(spans, key=lambda span: span[:2])]

    def _has(self, wanted: Field[Any]) -> bool:
        return any(each.name == wanted.name for each, _reading in self.statement.found)

    def _complain(self, about: Field[Any], reason: Phrase) -> None:
        self.statement.complaints.append(_("{label}: {reason:lower}", label=about.label, reason=reason))


def _as_alternative(number: Number) -> Number:
    """The input as given by its other symbol, under which a bare number has the other unit."""
    assert number.also
    symbol, quantity = number.also
    return number.but(
        symbol=symbol, quantity=quantity, unit=quantity.shown[-1], also=(number.symbol, number.quantity), usual=(0, 1e9)
    )


def _prefixes(text: str) -> list[str]:
    line = text.split("\n")[0]
    ends = {end.start() for end in _VALUE_END.finditer(line) if end.start() <= _LONGEST_VALUE}
    ends |= {end + 1 for end in ends if line[end : end + 1] == ")"}
    values = dict.fromkeys(line[:end].rstrip() for end in sorted(ends, reverse=True) if end)
    # The Russian preposition «с» before a word is not seconds.
    return [value for value in values if value and not (value.endswith(" с") and re.match(r" \w", line[len(value) :]))]


def _reads(number: Number, text: str) -> bool:
    try:
        number.read(text)
    except Refusal:
        return False
    return True
