"""Pieces of a typed bar or shaft: sizes, named loads and settings. Whatever is not understood is refused."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import groupby
from typing import Any

from solvers.core.fields import Choice, Number, Raw
from solvers.core.phrase import Phrase, Refusal, Unreadable, _, template
from solvers.core.quantities import (
    ANGULAR_SPEED,
    AREA,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    POWER,
    STRESS,
    TWIST_RATE,
    Quantity,
)
from solvers.reading.scheme import LINE_NUMBER, MARK, Clause, Figure, clauses, joined
from solvers.reading.statement import read_statement

FILLER = (
    r"и|а|с|со|на|в|во|по|при|из|у|его|равн\w+|стальн\w+|стали|дан[оы]?|задан\w*|сечени\w+|постро\w+|найти|определить"
    r"|and|an?|the|with|at|of|on|to|is|its|steel|given|section|find|draw"
)
_QUANTITIES = (LENGTH, AREA, FORCE, MOMENT, POWER, STRESS, LINE_LOAD, ANGULAR_SPEED, TWIST_RATE)
_NO_HEADS = {"none": "(?!)"}
_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789", "_")
_SIZE_NAMES = {
    "bore": r"(?:d0|dвн|отверсти\w+|bore)()",
    "length": r"(?:l|длин\w+|lengths?)(\d{0,2})",
    "area": r"(?:[aаs]|площад\w+|areas?)(\d{0,2})",
    "diameter": r"(?:[dфø⌀]|диаметр\w*|diameters?)(\d{0,2})",
    "modulus": r"(?:[eе]|модул\w+(?: упругости)?|modulus)(\d{0,2})",
}
PLURAL = r"длин(?:ы|ами)|площад(?:и|ями)|диаметр(?:ы|ами)|lengths|areas|diameters"
_DECIMAL = r"\d+(?:[.,]\d+)?"
_LIST_WITH_ONE_UNIT = re.compile(
    rf"(?i)\b(?:(?P<sizes>{PLURAL})|участки|ступени|пролеты|пролёты|steps|segments|spans)[ :=]+"
    rf"(?P<bare>(?:{_DECIMAL}(?(sizes)(?:,? +| и | and )|(?:, +| и | and ))){{1,30}}){_DECIMAL} ?"
    r"(?P<unit>[мсmc]?[мm](?(sizes)(?:\^?2|²)?))(?![\w^])"
)
_STEP = r"участ(?:ок|ка|ков)|ступен(?:ь|ей)|пролет(?:а|ов)?|step|segment|span"
NUMBER_OR_SIZE = _(
    "I cannot tell whether this is a value, a serial number or a count. Give a value with its unit, and list the "
    "parts one by one without numbering them."
)
_BY_UNIT: dict[Quantity | None, str] = {AREA: "area", STRESS: "modulus"}


@dataclass(frozen=True)
class Size:
    kind: str
    """The name of the input that it is: length, area, diameter, bore, modulus or multiple."""
    text: str
    index: int | None = None


def number(symbol: str, quantity: Quantity, unit: str, **more: Any) -> Number:
    """Reads one number of a list's item."""
    return Number("", template(""), help=template(""), symbol=symbol, quantity=quantity, unit=unit, **more)


def cut(text: str, heads: Mapping[str, str] = _NO_HEADS) -> list[Clause]:
    text = text.translate(_SUBSCRIPTS).replace("->", "→").replace("<-", "←")
    text = re.sub(r"(?<!\w)(?:[dфøØ⌀](?=[1-9]\d)|[фøØ⌀](?=\d))(?!\d+\s*=)", "d=", text)
    text = re.sub(LINE_NUMBER, "", text, flags=re.MULTILINE)
    return clauses(_LIST_WITH_ONE_UNIT.sub(_with_units, text), heads, _QUANTITIES)


def _with_units(found: re.Match[str]) -> str:
    """In «lengths 70 and 80 cm» the last unit serves all."""
    start, end = (place - found.start() for place in found.span("bare"))
    return found[0][:start] + re.sub(_DECIMAL, rf"\g<0> {found['unit']}", found["bare"]) + found[0][end:]


def one_clause(text: str) -> Clause:
    return reduce(joined, cut(text), Clause(None, "", []))


def refuse_unread(clause: Clause, filler: str = "(?!)") -> None:
    if unread := clause.unread(f"{FILLER}|{filler}"):
        raise Unreadable(_("I do not understand “{words}”.", words=" ".join(unread)[:60]))


def about(clause: Clause, refusal: Refusal) -> Refusal:
    return Refusal(_("In “{piece}”: {reason:lower}", piece=str(clause)[:80], reason=refusal.reason))


def index_of(clause: Clause, letters: str) -> int | None:
    """Takes a name such as F2 out of the clause, and returns its index."""
    name = rf"\b[{letters}](\d{{0,2}})\b"
    found = re.search(name, clause.words)
    clause.take(name)
    return int(found[1]) or None if found and found[1] else None


def fields_of(raw: Raw, allowed: set[str], needed: Phrase) -> dict[str, Raw]:
    """An item as JSON holds it; an unknown key would otherwise be lost."""
    if not isinstance(raw, dict):
        raise Unreadable(needed)
    for key in raw.keys() - allowed:
        names = sorted(allowed)
        raise Refusal(_("There is no input “{name}”. The inputs are: {names}.", name=str(key)[:60], names=names))
    return {key: value for key, value in raw.items() if value is not None}


def sizes(clause: Clause, after_length: str) -> list[Size]:
    """The clause's figures in order. One with no name is a length or, right after a length, `after_length`."""
    found: list[Size] = []
    gaps = clause.words.split(MARK)
    listing = None
    for n, figure in enumerate(clause.figures):
        kind, index, gaps[n], plural = _name_at_end(gaps[n])
        found += _lone_multiple(gaps, n) if found else []
        listing = (kind if plural else None) if kind else listing
        if not figure.unit and (letter := re.match(r"(?:\s*[*·]\s*)?([aаd])\b(?!\s*=)", gaps[n + 1])):
            gaps[n + 1] = gaps[n + 1][letter.end() :]
            found.append(Size("multiple", figure.number + letter[1], index))
            continue
        if not kind and not found and not figure.unit and figure.number.isdigit() and _is_beside_step(*gaps[:2]):
            raise Unreadable(NUMBER_OR_SIZE)
        follows_length = bool(found) and found[-1].kind == "length" and not (figure.unit and after_length == "area")
        unnamed = _BY_UNIT.get(figure.quantity) or listing or (after_length if follows_length else "length")
        if not (kind or listing) and after_length == "area" and n and _units_differ(clause.figures[n - 1], figure):
            raise Unreadable(_("Say what the second size is: d=20 mm for a diameter, l=20 mm for a length."))
        found.append(Size(kind or unnamed, str(figure), index))
    found += _lone_multiple(gaps, -1) if found else []
    clause.words = MARK.join(gaps)
    return found


def grouped(found: Sequence[Size]) -> list[list[Size]]:
    """The sizes of each step or span: by their indices, by their places in equal lists, or in the order typed."""
    indices = sorted({size.index or 0 for size in found})
    by_index = [[size for size in found if size.index == index] for index in indices]
    if all(indices) and not _interleaved(found):
        return by_index
    runs = [list(run) for _kind, run in groupby(found, key=lambda size: size.kind)]
    if len({len(run) for run in runs}) == 1 and len({run[0].kind for run in runs}) == len(runs):
        return [list(group) for group in zip(*runs, strict=True)]
    if len(runs) == 2 and runs[0][0].kind == "length" and len(runs[1]) == 1 and not runs[1][0].index:
        return [[length, *runs[1]] for length in runs[0]]
    groups: list[list[Size]] = []
    for size in found:
        if not groups or size.kind == found[0].kind:
            groups.append([])
        groups[-1].append(size)
    return groups


def settings(clause: Clause, fields: Sequence[Number | Choice]) -> dict[str, Raw]:
    """The single values and the choices that a clause names."""
    statement = read_statement(str(clause), fields)
    if statement.complaints:
        raise Refusal(statement.complaints[0])
    if sum(isinstance(each, Number) for each, _reading in statement.found) < len(clause.figures):
        raise Unreadable(_("I cannot tell what this number is."))
    for each, reading in statement.found:
        words = each.option(reading.value).words if isinstance(each, Choice) else each.words
        if words and not words.startswith("^"):
            clause.take(rf"\w*(?:{words})\w*")
    clause.take(rf"(?:\[[^\]]*\]\w*|\w+)\s*=(?=\s*{MARK})")
    return {each.name: each.dump(reading.value) for each, reading in statement.found}


def add_new(raw: dict[str, Raw], more: Mapping[str, Raw]) -> None:
    if any(raw.get(name, value) != value for name, value in more.items()):
        raise Refusal(_("This contradicts what was given before it."))
    raw.update(more)


def _is_beside_step(before: str, after: str) -> bool:
    """«Step 1: …» names a step, and «2 steps» counts them."""
    return bool(re.search(rf"\b(?:{_STEP})\s*$", before) or re.match(rf"\s*(?:(?:{_STEP})s?|ступени)\b", after))


def _units_differ(first: Figure, second: Figure) -> bool:
    return first.quantity is second.quantity is LENGTH and first.unit != second.unit


def _interleaved(found: Sequence[Size]) -> bool:
    """Whether each length is followed by its own section, so that the order typed is the order along the axis."""
    kinds = [size.kind == "length" for size in found]
    return len(kinds) > 2 and kinds == [True, False] * (len(kinds) // 2)


def _name_at_end(gap: str) -> tuple[str | None, int | None, str, bool]:
    """The kind and the index that the words before a figure give it, the other words, and whether it heads a list."""
    for kind, name in _SIZE_NAMES.items():
        # A lone A between two figures is a step's section, and names the next figure only with an equals sign.
        if (found := re.search(rf"(?<!\w){name}\s*[=:]?\s*$", gap)) and found[0].strip() not in ("a", "а"):
            index = int(found[1]) if found[1] else None
            rest = re.sub(rf"(?<!\w){name}\s*$", "", gap[: found.start()]) if "=" in found[0] else gap[: found.start()]
            return kind, index, rest, bool(re.match(PLURAL, found[0]))
    return None, None, gap, False


def _lone_multiple(gaps: list[str], n: int) -> list[Size]:
    letter = re.match(r"\s*([aаd])\b(?!\s*=)", gaps[n])
    if not letter:
        return []
    gaps[n] = gaps[n][letter.end() :]
    return [Size("multiple", f"1{letter[1]}")]
