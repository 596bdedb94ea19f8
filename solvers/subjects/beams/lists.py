"""The fields that hold a scheme's lists. An item is a JSON object or one typed line."""

from dataclasses import dataclass

from solvers.authoring import *
from solvers.subjects.beams import items, typed
from solvers.subjects.beams.premises import refuse_hinge_between
from solvers.subjects.beams.scheme import Couple, Distributed, Force, Load, Support, metres, symbols

SUPPORT_KINDS = {"pin": _("pin"), "roller": _("roller"), "fixed": _("fixed end")}
DIRECTIONS = {
    "down": _("down"),
    "up": _("up"),
    "left": _("to the left"),
    "right": _("to the right"),
    "clockwise": _("clockwise"),
    "counterclockwise": _("counterclockwise"),
}


def size_of(load: Load) -> object:
    """«20 kN», or «0…12 kN/m» for a linear load."""
    if not isinstance(load, Distributed):
        return items.sized(load.value, FORCE if isinstance(load, Force) else MOMENT)
    largest = items.sized(max(load.intensities), LINE_LOAD)
    if load.uniform:
        return largest
    first, last = (Amount(value, LINE_LOAD, largest.unit, largest.exact) for value in load.intensities)
    return template("{first}…{last}", first=Amount(first.to(first.shown_unit), exact=first.exact), last=last)


def describe_load(load: Load, symbol: str) -> Phrase:
    values = {"symbol": Notation(symbol), "size": size_of(load), "direction": DIRECTIONS[load.direction]}
    match load:
        case Distributed():
            text = _("{symbol} = {size} {direction} from {start} to {end}")
            return text(**values, start=metres(load.start), end=metres(load.end))
        case Force(inclined=True):
            text = _("{symbol} = {size} {direction} and {side}, {angle} to the axis, at x = {x}")
            angle = Amount.of(load.angle, "deg", ANGLE)
            return text(**values, side=DIRECTIONS[load.towards], angle=angle, x=metres(load.at))
        case Force() | Couple():
            return _("{symbol} = {size} {direction} at x = {x}")(**values, x=metres(load.at))


@dataclass(frozen=True, eq=False)
class SupportItem(Field[Support]):
    def load(self, raw: Raw) -> Support:
        if isinstance(raw, str):
            found = typed.read_supports(typed.one_clause(raw))
            if len(found) > 1:
                raise Unreadable(typed.HOW_SUPPORTS)
            raw = found[0]
        if not isinstance(raw, dict):
            raise Unreadable(typed.HOW_SUPPORTS)
        return items.load_support(raw)

    def dump(self, value: Support) -> Raw:
        return items.dump_support(value)

    def describe(self, value: Support) -> Phrase:
        return _("{kind} at x = {x}", kind=SUPPORT_KINDS[value.kind], x=metres(value.at))

    def typed(self, value: Support) -> object:
        return self.describe(value)


@dataclass(frozen=True, eq=False)
class LoadItem(Field[Load]):
    def load(self, raw: Raw) -> Load:
        if isinstance(raw, str):
            raw = typed.read_load(typed.one_clause(raw))
        if not isinstance(raw, dict):
            raise Unreadable(typed.HOW_LOADS)
        return items.load_load(raw)

    def dump(self, value: Load) -> Raw:
        return items.dump_load(value)

    def describe(self, value: Load) -> Phrase:
        return describe_load(value, symbols([value])[0])

    def typed(self, value: Load) -> object:
        return self.describe(value)


@dataclass(frozen=True, eq=False)
class PointItem(Field[float]):
    def load(self, raw: Raw) -> float:
        return items.load_position(raw)

    def dump(self, value: float) -> Raw:
        return items.dump_position(value)

    def describe(self, value: float) -> Phrase:
        return template("{x}", x=metres(value))

    def typed(self, value: float) -> object:
        return metres(value)


@dataclass(frozen=True, eq=False, kw_only=True)
class Supports(Items[Support]):
    def read(self, text: str) -> Reading[tuple[Support, ...]]:
        reading = super().read(text)
        refuse_hinge_between(reading.value)
        return reading

    def load(self, raw: Raw) -> tuple[Support, ...]:
        supports = super().load(raw)
        refuse_hinge_between(supports)
        return supports


@dataclass(frozen=True, eq=False, kw_only=True)
class Loads(Items[Load]):
    def describe(self, value: tuple[Load, ...]) -> Phrase:
        lines = [describe_load(load, symbol) for load, symbol in zip(value, symbols(value), strict=True)]
        return template("{label}:\n{items:lines}", label=self.label, items=lines)


@dataclass(frozen=True, eq=False, kw_only=True)
class Points(Items[float]):
    def describe(self, value: tuple[float, ...]) -> Phrase:
        return template("{label}: {xs}", label=self.label, xs=[metres(x) for x in value] or "—")
