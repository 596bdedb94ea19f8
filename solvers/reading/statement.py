"""Several values at once: «F=280кН a=100 δ=10», or a whole statement pasted from a booklet.

A misread value is worse than an unread one, so whatever is doubtful becomes a complaint.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from solvers.core import units
from solvers.core.amounts import WrongUnit
from solvers.core.arithmetic import MAX_LENGTH, TOO_LONG
from solvers.core.composites import Point, Standard
from solvers.core.fields import Choice, Field, Number, Reading, Values
from solvers.core.phrase import Phrase, Refusal, Unreadable, _, folded
from solvers.core.quantities import LENGTH, STRESS
from solvers.reading import names
from solvers.reading.lookalikes import cautions, is_lookalike
from solvers.reading.symbols import fold, spellings

MAX_VALUES = 60
_LONGEST_VALUE = 60

_SYMBOL = r"(?<![^\W\d])(?P<name>\[ ?[^\W\d][\w′'’]{0,11} ?\][\w′'’]{0,4}|[^\W\d]_?[₋−-][1₁]\w?|[^\W\d][\w′'’]{0,23})"
_NAMED = re.compile(_SYMBOL + r" ?(?:\((?P<bracket>[^()=]{1,14})\))? ?= ?")
_UNIT_AFTER_COMMA = re.compile(_SYMBOL + r", ?(?P<unit>[^\s\d,;=][^\s,;=]{0,9}) ?=")
_WITHOUT_EQUALS = re.compile(r"(?<!\S)" + _SYMBOL + r"(?P<gap> ?: ?| [-–—] | )(?=[-−]?\d)")
_DIAMETER_MARK = re.compile(r"(?<!\w)(?:[Øø⌀∅] ?|[фФ]|(?P<letter>[dD]))(?=[1-9]\d(?![\d.,]* ?=))|[Øø⌀∅] ?(?=\d)")
_NUMBER_START = re.compile(r"(?<![\w.,×^*/·-])[-−]?[.,]?\d")
_VALUE_END = re.compile(r"[\s;:!?)]|[.,](?!\d)|$")
_GOES_ON = re.compile(r" ?(?:[*·•×/+^…]|\.\.|[xх÷] |[-–] ?\d)")
_LIST_GOES_ON = re.compile(r"[,;]? [-−]?[\d.,]*\d(?:[,;]| *$| \d)")
_EXPRESSION_BEFORE = re.compile(r"(?:(?<![\w.,])[^\W\d]\w{0,3} ?/|[\w.,]{1,8} ?[·*×]) ?$")
_MULTIPLE = re.compile(r"[\d.,]*\d ?[·*×]? ?(?P<name>[^\W\d]\w{0,3})(?!\w| ?\d)")
_LINKING_WORD = re.compile(r"(и|а|с|при|для|если|где|на|по|из|and|with|for|if|at|on|of)\b")
# An electrode or an angle, whose designation may have been read and taken out already.
_PART = r"[эe]-? ?\d\d|угол(?:ок|к)"
_REFERENCE = re.compile(
    r"(?:\b(?:рис|табл|вариант|задач|задани|пример|схем|поз|гост|стал|ст\b|класс|э\b|fig|table|variant|task|problem"
    r"|example|gost|steel|grade|class)\w*|№)\.? ?$"
)
_LATEX = [
    (re.compile(r"\\(?:text|mathrm) ?\{([^{}]*)\}"), r"\1"),
    (re.compile(r"\\(?:cdot|times)\b"), "·"),
    (re.compile(r"\^\{?\\circ\}?"), "°"),
    (re.compile(r"_\{([^{}]*)\}"), r"_\1"),
    (re.compile(r"\^\{(-?\d+)\}"), r"^\1"),
    (re.compile(r"\\frac ?\{([^{}]*)\}\{([^{}]*)\}"), r"\1/\2"),
    (re.compile(r"\\(?=[A-Za-z]{2})"), ""),
    (re.compile(r"(?:[^\S\n]|\$)+"), " "),
]


@dataclass
class Statement:
    found: list[tuple[Field[Any], Reading[Any]]] = field(default_factory=list)
    complaints: list[Phrase] = field(default_factory=list)
    """What looked like a value and could not be used."""
    passed_over: list[str] = field(default_factory=list)
    """Bare numbers with nothing to say what they are."""
    by_other_case: set[str] = field(default_factory=set)
    """The inputs that were taken on a letter in the other case: d is often not D."""


def read_statement(text: str, fields: Sequence[Field[Any]], known: Values | None = None) -> Statement:
    """Finds values by their symbols, their names or their units. Among equal candidates the earlier field wins.

    `known` holds the choices already made, which tell what a letter stands for.
    """
    if len(text) > MAX_LENGTH:
        return Statement(complaints=[TOO_LONG])
    for pattern, replacement in _LATEX:
        text = pattern.sub(replacement, text)
    reader = _Reader(text, fields)
    reader.read_designations()
    options = reader.options()
    reader.chosen = {**(known or {}), **{choice.name: reading.value for choice, reading in options}}
    reader.read_numbers()
    reader.statement.found += options
    read = {each.name for each, _reading in reader.statement.found}
    reader.statement.complaints += cautions(text, [each for each in fields if each.name not in read])
    return reader.statement


class _Name(NamedTuple):
    symbol: str
    unit: str
    clause: str
    """The words before it."""


class _Reader:
    def __init__(self, text: str, fields: Sequence[Field[Any]]) -> None:
        self.text = text
        self.fields = fields
        self.numbers = [each for each in fields if isinstance(each, Number)]
        self.statement = Statement()
        self.numbers_left = MAX_VALUES
        self.chosen: Values = {}
        self.symbols: set[str] = set()
        self.disputed: set[str] = set()

    def options(self) -> list[tuple[Field[Any], Reading[Any]]]:
        text = folded(self.text)
        found: dict[str, tuple[Field[Any], Reading[Any]]] = {}
        for choice in self.fields:
            if isinstance(choice, Choice) and choice.name not in found:
                named = {each.name for each in choice.options if each.is_named_in(text)}
                if len(named) == 1:
                    found[choice.name] = choice, Reading(named.pop())
        return list(found.values())

    def read_designations(self) -> None:
        for part in self.fields:
            if not isinstance(part, Standard) or not part.pattern or self._has(part):
                continue
            for found in re.finditer(part.pattern, self.text, re.IGNORECASE):
                name = re.search(_SYMBOL + " ?= ?$", self.text[max(0, found.start() - 30) : found.start()])
                # In «F=2*90» and «M12=5» the same characters are arithmetic or a name.
                if re.match(r" ?[=^]", self.text[found.end() :]) or (name and self._is_symbol(name["name"])):
                    continue
                self.text = self.text[: found.start() - len(name[0] if name else "")] + " ; " + self.text[found.end() :]
                try:
                    self.statement.found.append((part, part.read(found[0])))
                except Refusal as refusal:
                    self.statement.complaints.append(refusal.reason)
                break

    def read_numbers(self) -> None:
        text = self._with_equals_signs()
        found = [name for name in _NAMED.finditer(text) if not self._is_unit(name, text)]
        self.symbols = {name["name"] for name in found}
        limits = [name.start() for name in found] + [len(text)]
        self._read_prose(text[: limits[0]])
        chain: list[_Name] = []
        for match, limit in zip(found, limits[1:], strict=True):
            symbol, unit = match["name"], match["bracket"] or ""
            if unit and (not units.readings(unit) or self._is_symbol(symbol + unit)):
                symbol, unit = symbol + unit, ""
            # In «h/b = 2» the value is not b's.
            if expression := _EXPRESSION_BEFORE.search(text[max(0, match.start() - 12) : match.start()]):
                symbol = expression[0].replace(" ", "") + symbol
            chain.append(_Name(symbol, unit, names.last_clause(text[: match.start()])))
            rest = text[match.end() : limit]
            # «k = δ = 10» gives the value to both.
            if rest or limit == len(text):
                used = [self._read_named(name, rest) for name in chain if self._may_go_on()]
                self._read_prose(rest[max(used, default=0) :])
                chain = []

    def _with_equals_signs(self) -> str:
        """Rewrites «F, кН = 5», «F: 5», «F 5» and «Ø20» in the one form that is read."""

        def unit_in_brackets(found: re.Match[str]) -> str:
            follows_number = re.search(r"\d ?$", found.string[: found.start()][-2:]) and units.readings(found["name"])
            fits = units.readings(found["unit"]) and not self._is_symbol(found["unit"]) and not follows_number
            return f"{found['name']}({found['unit']}) =" if fits and self._is_symbol(found["name"]) else found[0]

        def with_equals(found: re.Match[str]) -> str:
            is_word = found["gap"] == " " and re.fullmatch(r"[aAIА-Яа-я]", found["name"])
            known = names.by_own_symbol(found["name"], self.numbers)
            return f"{found['name']}=" if known and not is_word and not self._is_unit(found, found.string) else found[0]

        def diameter(found: re.Match[str]) -> str:
            diameters = {each.name for each in self.numbers if "diameter" in each.name}
            if found["letter"]:
                return f"{found['letter']}="
            return f"{diameters.pop()}=" if len(diameters) == 1 else "Ø="

        text = _UNIT_AFTER_COMMA.sub(unit_in_brackets, self.text)
        return _DIAMETER_MARK.sub(diameter, _WITHOUT_EQUALS.sub(with_equals, text))

    def _is_unit(self, name: re.Match[str], text: str) -> bool:
        """In «F = 28 т = 275 кН» the tonne is not a name; in «F=28 T=400» the moment is."""
        word, before = name["name"], text[max(0, name.start() - 2) : name.start()]
        if not (re.search(r"\d ?$|[*·×/] ?$", before) and units.readings(word)):
            return False
        if word in ("т", "м", "Н") or "=" not in name[0]:
            return True
        # In «z=6 m=2» the letter is a name, even if this problem has no such value.
        is_name = len(word) == 1 and not before.rstrip().endswith(tuple("*·×/")) and name[0] == f"{word}="
        return not (is_name or self._is_symbol(word))

    def _is_symbol(self, symbol: str) -> bool:
        return bool(self._meanings(symbol))

    def _meanings(self, symbol: str) -> list[Field[Any]]:
        return names.by_own_symbol(symbol, self.numbers) or names.by_other_symbol(symbol, self.numbers)

    def _is_quantity(self, word: str) -> bool:
        return self._is_symbol(word) and not units.readings(word) and not _LINKING_WORD.fullmatch(word)

    def _read_named(self, name: _Name, rest: str) -> int:
        if points := names.by_own_symbol(name.symbol, [each for each in self.fields if isinstance(each, Point)]):
            return self._read_value(points, rest, "")
        own, other = names.by_own_symbol(name.symbol, self.numbers), names.by_other_symbol(name.symbol, self.numbers)
        # D is the drum of a winch, but in a coupling, which has no drum, it is the bolt circle.
        aliased = [each for each in names.by_alias(name.symbol, other) if each.when.holds(self.chosen)]
        if own and aliased and all(self._is_of_another_scheme(each, aliased[0], name.symbol) for each in own):
            own = aliased + own
        worded = names.by_words(f"{name.clause} {name.symbol.lower()}", self.numbers, reach=3)
        if (own or other) and self._contradicts(name, own or other):
            text = _("“{name}” stands for another size here: {label:lower}. Give this value with the sketch's letter.")
            self.statement.complaints.append(text(name=name.symbol, label=(own or other)[0].label))
            return len(next(iter(_prefixes(rest)), ""))
        confirmed = [each for each in own + other if each in worded]
        if candidates := (confirmed + own + other or worded):
            if (multiple := _MULTIPLE.match(rest)) and self._is_quantity(multiple["name"]) and not _with_unit(rest):
                text = _("“{value}” is given through another value. Work it out and send the number.")
                self._complain(candidates[0], text(value=f"{name.symbol} = {multiple[0]}"))
                return multiple.end()
            exact = {each.name for each in (*own, *worded, *names.by_alias(name.symbol, other))}
            before, used = len(self.statement.found), self._read_described(name.clause, candidates, rest, name.unit)
            taken = (each for each, _reading in self.statement.found[before:] if each.name not in exact)
            self.statement.by_other_case |= {
                it.name for it in taken if fold(name.symbol.swapcase()) in spellings(it.symbol)
            }
            return used
        if not (value := _NUMBER_START.match(rest)):
            return 0
        amount = _with_unit(rest)
        if not (amount and self._read_by_unit(amount, introduced=True)):
            text = _("I do not know what “{name}” stands for in this problem.", name=name.symbol)
            self.statement.complaints.append(text)
        return len(amount) or value.end()

    def _is_of_another_scheme(self, wanted: Field[Any], rival: Field[Any], symbol: str) -> bool:
        """A scheme that is not chosen yet is the default one, unless the other values point away from it."""
        if names.is_ruled_out(wanted, self.fields, self.chosen):
            return True
        named = {each.name for other in self.symbols - {symbol} for each in self._meanings(other)[:1]}
        given = {*named, *self.chosen, *(each.name for each, _reading in self.statement.found)}
        return rival.name not in named and any(
            names.is_ruled_out(wanted, [choice], {**self.chosen, choice.name: choice.default})
            for choice in self.fields
            if isinstance(choice, Choice) and choice.pictured and choice.name not in self.chosen
            if isinstance(choice.default, str) and not any(given & {*each.implied_by} for each in choice.options)
        )

    def _contradicts(self, name: _Name, meant: Sequence[Field[Any]]) -> bool:
        """«Толщина a = 5» where a is the side: the student's figure has other letters than ours."""
        lengths = [each for each in self.numbers if each.quantity is LENGTH and each.words]
        called = names.by_words(name.clause, lengths, reach=0)
        agrees = any(each in meant for each in names.by_words(name.clause, lengths, reach=3))
        same_case = any(each in called for each in names.by_other_symbol(name.symbol, lengths))
        return len(name.symbol) == 1 and meant[0] in lengths and bool(called) and not agrees and not same_case

    def _read_prose(self, text: str) -> None:
        position = 0
        while (start := _NUMBER_START.search(text, position)) and self._may_go_on():
            before, rest = text[position : start.start()], text[start.start() :]
            clause, amount, used = names.last_clause(before), _with_unit(rest), 0
            if not _REFERENCE.search(before[-20:].lower()) and not before.rstrip().endswith("="):
                # A bare number far from the word is more likely a count or a part's number.
                if candidates := names.by_words(clause, self.numbers, reach=5 if amount else 2):
                    used = self._read_described(clause, candidates, rest, "")
                elif amount and not self._read_by_unit(amount, introduced=bool(re.search(r"\w", clause))):
                    text_of = _("I could not tell what “{value}” is. Give it with its letter.", value=amount)
                    self.statement.complaints.append(text_of)
                elif not amount:
                    self.statement.passed_over += re.findall(r"^\D*\d+(?:[.,]\d+)?", rest)
            position = start.start() + max(used, len(amount), len(start[0]))

    def _read_by_unit(self, amount: str, introduced: bool) -> bool:
        """A value belongs to the only input that its unit fits; but a length or a stress under an unknown name may
        be anything."""
        fitting = {each.name: each for each in reversed(self.numbers) if each.unit and _reads(each, amount)}
        if len(fitting) != 1 or self._has(only := fitting.popitem()[1]) or is_lookalike("", self.text, only):
            return False
        if introduced and only.quantity in (LENGTH, STRESS):
            return False
        self.statement.found.append((only, only.read(amount)))
        return True

    def _read_described(self, clause: str, candidates: Sequence[Field[Any]], text: str, unit: str) -> int:
        if fitting := [each for each in candidates if not is_lookalike(clause, self.text, each)]:
            return self._read_value(fitting, text, unit)
        value = _with_unit(text) or min(_prefixes(text), key=len, default="")
        self._complain(candidates[0], _("“{value}” is a different quantity, so I left it out.", value=value))
        return len(value)

    def _read_value(self, candidates: Sequence[Field[Any]], text: str, unit: str) -> int:
        """Reads the longest value at the start of the text into the first candidate whose unit it has."""
        for value in _prefixes(text):
            wrong_units = []
            for candidate in candidates:
                try:
                    reading = candidate.read(f"{value} {unit}")
                except Unreadable:
                    continue
                except WrongUnit as refusal:
                    wrong_units.append((candidate, refusal.reason))
                    continue
                except Refusal as refusal:
                    self._complain(candidate, refusal.reason)
                else:
                    self._keep(candidate, reading, self._doubt(candidate, f"{value}{unit}", text[len(value) :]))
                return len(value)
            # A value with a wrong unit must not be tried again without it; «b = 100 at the weld» has no unit.
            if wrong_units and not _LINKING_WORD.match(value.split()[-1]):
                self._complain(*wrong_units[0])
                return len(value)
        self._complain(candidates[0], _("I could not read that as a number."))
        return 0

    def _doubt(self, candidate: Field[Any], value: str, following: str) -> Phrase | None:
        """What follows a value may show that only a part of it was understood."""
        if not isinstance(candidate, Number):
            return None
        bare = not re.search(r"[^\W\d]|[°˚%]", value)
        if _GOES_ON.match(following) or (bare and _LIST_GOES_ON.match(following.split("\n")[0])):
            return _("I could not read that as a number.")
        word = re.match(r" ([^\W\d]+)", following)
        if not (word and bare and candidate.unit) or value.endswith("."):
            return None
        patterns = [_LINKING_WORD.pattern, _PART, *(each.words for each in self.fields)]
        patterns += [option.words for each in self.fields if isinstance(each, Choice) for option in each.options]
        known = any(re.match(pattern, following[1:].lower()) for pattern in patterns if pattern and pattern[0] != "^")
        return None if known else _("I do not know the unit “{unit}”.", unit=word[1][:20])

    def _keep(self, candidate: Field[Any], reading: Reading[Any], doubt: Phrase | None) -> None:
        earlier = next((kept for each, kept in self.statement.found if each.name == candidate.name), None)
        if doubt:
            self._complain(candidate, doubt)
        elif candidate.name in self.disputed:
            return
        elif earlier is None:
            self.statement.found.append((candidate, reading))
        elif earlier != reading:
            self.disputed.add(candidate.name)
            self.statement.found = [pair for pair in self.statement.found if pair[0].name != candidate.name]
            self._complain(candidate, _("It is given twice, with different values. Send the right one."))

    def _may_go_on(self) -> bool:
        self.numbers_left -= 1
        if self.numbers_left == -1:
            self.statement.complaints.append(_("I read only the first {limit} numbers.", limit=MAX_VALUES))
        return self.numbers_left >= 0

    def _has(self, wanted: Field[Any]) -> bool:
        return wanted.name in self.disputed or any(each.name == wanted.name for each, _reading in self.statement.found)

    def _complain(self, about: Field[Any], reason: Phrase) -> None:
        self.statement.complaints.append(_("{label}: {reason:lower}", label=about.label, reason=reason))


def _prefixes(text: str) -> list[str]:
    """What may be the value at the start of the text, the longest first."""
    line = re.split(r"\n|(?<=\d) (?=\(\d)|: ", text[: _LONGEST_VALUE + 2])[0]
    ends = {end.start() for end in _VALUE_END.finditer(line) if end.start() <= _LONGEST_VALUE}
    ends |= {end + 1 for end in ends if line[end : end + 1] == ")"}
    values = dict.fromkeys(line[:end].rstrip(" ;,") for end in sorted(ends, reverse=True) if end)
    # The Russian preposition «с» before a word is not seconds.
    return [value for value in values if value and not (value.endswith(" с") and re.match(r" \w", line[len(value) :]))]


def _with_unit(text: str) -> str:
    """The number with a unit that the text starts with, if it does."""
    for value in _prefixes(text):
        parts = re.fullmatch(r"[-−]?(?:[\d.,^⁰-⁹¹²³⁻-]| ?[*·•×xх] ?(?=\d)| (?=\d{3}\b))+ ?([^\W\d].*|[°%].*)", value)
        if parts and ".." not in value and units.readings(parts[1]) and not _LINKING_WORD.fullmatch(parts[1]):
            return "" if _GOES_ON.match(text[len(value) :]) else value
    return ""


def _reads(number: Number, text: str) -> bool:
    try:
        number.read(text)
    except Refusal:
        return False
    return True
