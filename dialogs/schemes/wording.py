"""A part in a few words: «F₁ = 20 kN ↓ at C»."""

from dialogs.schemes.bench import Bench
from dialogs.schemes.layout import Part, printed
from dialogs.schemes.structure import BALANCE
from solvers.core.phrase import Notation, Phrase, _, template
from solvers.mechanics.members.items import metres
from solvers.subjects.beams.lists import DIRECTIONS

_ROLES = {"input": _("Driving"), "output": _("Driven"), BALANCE: _("Balancing")}


def way(direction: str, arrow: str) -> Phrase:
    words = _ROLES.get(direction) or DIRECTIONS.get(direction)
    return template("{arrow} {words:upper}", arrow=arrow, words=words) if words else template("{arrow}", arrow=arrow)


def named(bench: Bench, part: Part) -> Phrase:
    """Its numbers, or its kind if it has none."""
    kind, sizes = bench.kind(part), part.size
    if part.letter and (value := bench.values[part.letter]) is not None:
        sizes = kind.sized(str(value))
    terms: list[object] = []
    for field in (*kind.asked, *kind.also):
        if field.name in sizes:
            symbol = Notation(field.symbol) if terms else _own_name(part, field.symbol)
            terms.append(template("{symbol} = {value}", symbol=symbol, value=field.load(sizes[field.name])))
    if multiple := sizes.get("multiple"):
        terms.insert(0, template("{factor}{size}", factor=float(multiple[:-1]), size=Notation(multiple[-1])))
    if part.direction == BALANCE:
        return _("{letter}, the balancing one", letter=_own_name(part, "M"))
    return template("{terms}", terms=terms or kind.label)


def placed(bench: Bench, part: Part) -> Phrase:
    return _located(bench, part, named(bench, part))


def unfinished(bench: Bench, part: Part) -> Phrase:
    """What is known of a part while the rest is asked."""
    return _located(bench, part, named(bench, part) if part.letter else bench.kind(part).label)


def point(bench: Bench, x: float) -> object:
    return Notation(bench.letters[x]) if x in bench.letters else metres(x)


def _own_name(part: Part, symbol: str) -> Notation:
    """The table's letter, or the symbol with the index that the student gave."""
    if part.letter:
        return printed(part.letter)
    return Notation(symbol).with_index(str(n)) if (n := part.size.get("number")) else Notation(symbol)


def _located(bench: Bench, part: Part, name: Phrase) -> Phrase:
    if part.direction != BALANCE and (arrow := bench.directions(part).get(part.direction)):
        name = template("{name} {arrow}", name=name, arrow=arrow)
    if not bench.layout.measured and part.at not in bench.letters:
        return name
    where = point(bench, part.at)
    if part.end is not None:
        where = template("{start}–{end}", start=where, end=point(bench, part.end))
    return template("{where}: {name:lower}", where=where, name=name)
