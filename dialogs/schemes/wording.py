"""A part in a few words: «F₁ = 20 kN ↓ at C»."""

from dialogs.schemes.bench import Bench
from dialogs.schemes.layout import Part, printed
from dialogs.schemes.structure import BALANCE
from solvers.beams.lists import DIRECTIONS
from solvers.core.phrase import Notation, Phrase, _, template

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
            symbol = printed(part.letter) if part.letter and not terms else Notation(field.symbol)
            terms.append(template("{symbol} = {value}", symbol=symbol, value=field.load(sizes[field.name])))
    if multiple := sizes.get("multiple"):
        terms.insert(0, template("{factor}{size}", factor=float(multiple[:-1]), size=Notation(multiple[-1])))
    if part.direction == BALANCE:
        return template("{role} {letter}", role=_ROLES[BALANCE], letter=printed(part.letter or "M"))
    return template("{terms}", terms=terms or kind.label)


def placed(bench: Bench, part: Part) -> Phrase:
    arrow = "" if part.direction == BALANCE else bench.directions(part).get(part.direction, "")
    where = "–".join(bench.letters[x] for x in part.places)
    return template("{where}: {name} {arrow}", where=where, name=named(bench, part), arrow=arrow)
