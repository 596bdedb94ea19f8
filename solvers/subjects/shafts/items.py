"""A pulley and a span as items of a list: from JSON, from a typed line, and in print."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from solvers.authoring import *
from solvers.mechanics.members import pieces
from solvers.mechanics.members.items import INDEX, SIZE_OF_DIAMETER, SIZE_OF_LENGTH, indexed, metres
from solvers.reading.scheme import Clause
from solvers.subjects.shafts.scheme import Pulley, PulleyRole, Span

ROLE_WORDS: dict[PulleyRole, Phrase] = {
    "input": _("driving pulley"),
    "output": _("driven pulley"),
    "balance": _("balancing pulley"),
    "idle": _("shoulder"),
}
ROLE_PATTERNS: dict[PulleyRole, str] = {
    "input": r"ведущ\w+|вход\w*|приводн\w+|(?:driving|driver|input)\b",
    "output": r"ведом\w+|выход\w*|(?:driven|output)\b",
    "balance": r"уравновеш\w+|неизвестн\w+|(?:balanc\w+|unknown)\b",
    "idle": r"уступ\w*|(?:shoulder|idle)\b",
}
PULLEY_WORDS = r"шкив\w*|колес\w+|шестерн\w+|мощност\w+|момент\w*|pulleys?|gears?|power|moment|torque"
SPAN_WORDS = r"участ\w+|пролет\w*|spans?|long"

_LOADED: tuple[PulleyRole, ...] = ("input", "output")
_POWER = pieces.number("P", POWER, "kW")
_MOMENT = pieces.number("M", MOMENT, "N*m")
_BORE = SIZE_OF_DIAMETER.but(symbol="d_0", sign=Sign.NON_NEGATIVE, limits=(0, 1e5))
_PULLEY_NEEDS = _("A pulley is driving or driven, with its power or its moment; or it is balancing, with neither.")
_SPAN_NEEDS = _("A span needs its length, its diameter, or both; a bore only together with the diameter.")


def load_input(load: Amount, number: int | None) -> Number:
    """Prints a pulley's power or moment under its index, in the usual unit."""
    field, name = (_POWER, "power") if load.quantity is POWER else (_MOMENT, "moment")
    return field.but(name=f"{name}_{number}", symbol=indexed(field.symbol, number))


def pulley_from(clause: Clause) -> Raw:
    """A pulley with no value is the balancing one, whichever way it is said to turn."""
    roles = [role for role, pattern in ROLE_PATTERNS.items() if clause.take(rf"\b(?:{pattern})")]
    named_moment = any(word in clause.words for word in ("момент", "moment", "torque"))
    before = clause.words
    index = pieces.index_of(clause, "mмtт")
    named_moment |= clause.words != before
    index = pieces.index_of(clause, "pрn") or index
    pieces.refuse_unread(clause, PULLEY_WORDS)
    if roles and not clause.figures:
        said = roles[0] if roles[0] in _LOADED else None
        return {"role": "idle" if roles == ["idle"] else "balance", "number": index, "said": said}
    if len(roles) != 1 or len(clause.figures) != 1:
        raise Unreadable(_PULLEY_NEEDS)
    figure = clause.figures[0]
    if len(str(figure)) == 1 and re.search(
        r"(?:^|шкив|колесо|pulley|gear)\s*§", " ".join(clause.masked.lower().split())
    ):
        raise Unreadable(pieces.NUMBER_OR_SIZE)
    is_moment = figure.quantity is MOMENT or (named_moment and figure.quantity is not POWER)
    return {"role": roles[0], "torque" if is_moment else "power": str(figure), "number": index}


def span_from(sizes: Sequence[pieces.Size]) -> Raw:
    if len({size.kind for size in sizes}) < len(sizes) or any(size.kind in ("area", "multiple") for size in sizes):
        raise Unreadable(_SPAN_NEEDS)
    return {size.kind: size.text for size in sizes}


@dataclass(frozen=True, eq=False)
class _PulleyField(Field[Pulley]):
    def load(self, raw: Raw) -> Pulley:
        raw = pulley_from(pieces.one_clause(raw)) if isinstance(raw, str) else raw
        given = pieces.fields_of(raw, {"role", "power", "torque", "number", "said"}, _PULLEY_NEEDS)
        role = next((role for role in ROLE_WORDS if role == given.get("role")), None)
        loads = [field.load(given[key]) for key, field in (("power", _POWER), ("torque", _MOMENT)) if key in given]
        if role is None or len(loads) != (role in _LOADED):
            raise Unreadable(_PULLEY_NEEDS)
        said = next((each for each in _LOADED if each == given.get("said") and role == "balance"), None)
        if "said" in given and not said:
            raise Unreadable(_PULLEY_NEEDS)
        index = int(INDEX.load(given["number"]).value) if "number" in given else None
        return Pulley(role, loads[0] if loads else None, index, said)

    def dump(self, value: Pulley) -> Raw:
        load = {"power" if value.by_power else "torque": _POWER.dump(value.load)} if value.load else {}
        more = {"number": value.number, "said": value.said}
        return {"role": value.role, **load, **{key: each for key, each in more.items() if each}}

    def describe(self, value: Pulley) -> Phrase:
        if value.role == "idle":
            return ROLE_WORDS[value.role]
        unknown = Notation(indexed("M", value.number))
        load = load_input(value.load, value.number).describe(value.load) if value.load else unknown
        return template("{role}, {load}", role=ROLE_WORDS[value.role], load=load)

    def typed(self, value: Pulley) -> object:
        role = ROLE_WORDS[value.role]
        return template("{role} {load}", role=role, load=value.load) if value.load else role


@dataclass(frozen=True, eq=False)
class _SpanField(Field[Span]):
    def load(self, raw: Raw) -> Span:
        if isinstance(raw, str):
            clause = pieces.one_clause(raw)
            raw = span_from(pieces.sizes(clause, "diameter"))
            pieces.refuse_unread(clause, SPAN_WORDS)
        given = pieces.fields_of(raw, {"length", "diameter", "bore"}, _SPAN_NEEDS)
        if not given or ("bore" in given and "diameter" not in given):
            raise Unreadable(_SPAN_NEEDS)
        length, d, d0 = (
            field.load(given[key]).value if key in given else None
            for key, field in (("length", SIZE_OF_LENGTH), ("diameter", SIZE_OF_DIAMETER), ("bore", _BORE))
        )
        if d and d0 and d0 >= d:
            reason = _("The hole, {bore}, must be smaller than the shaft, {diameter}.")
            raise Refusal(reason(bore=_size("d_0", d0), diameter=_size("d", d)))
        return Span(length, d, d0)

    def dump(self, value: Span) -> Raw:
        sizes = {"length": value.length, "diameter": value.diameter, "bore": value.bore}
        return {key: f"{size:.15g} mm" for key, size in sizes.items() if size is not None}

    def describe(self, value: Span) -> Phrase:
        length = [metres(value.length)] if value.length else []
        named = {"d": value.diameter, "d_0": value.bore}
        sizes = [_size(symbol, size) for symbol, size in named.items() if size is not None]
        return template("{parts}", parts=[*length, *sizes])

    def typed(self, value: Span) -> object:
        return self.describe(value)


def _size(symbol: str, millimetres: float) -> Term:
    return Term("", symbol, Amount(millimetres, LENGTH, exact=True))


PULLEY_ITEM = _PulleyField("pulley", _("Pulley"), help=_PULLEY_NEEDS)
SPAN_ITEM = _SpanField("span", _("Span of the shaft"), help=_SPAN_NEEDS)
