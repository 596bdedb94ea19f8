"""A step, a force and a marked section as items of a list: from JSON, from a typed line, and in print."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from solvers.authoring import *
from solvers.mechanics.members import pieces
from solvers.mechanics.members.items import INDEX, SIZE_OF_DIAMETER, SIZE_OF_LENGTH, indexed, metres
from solvers.reading.scheme import Clause
from solvers.subjects.bars.scheme import Direction, Force, Segment

DIRECTION_WORDS: dict[Direction, Phrase] = {
    "left": _("to the left"),
    "right": _("to the right"),
    "up": _("upwards"),
    "down": _("downwards"),
}
DIRECTION_PATTERNS: dict[Direction, str] = {
    "left": r"\b(?:влево|налево|left(?:wards?)?)\b|[←⬅]\ufe0f?",
    "right": r"\b(?:вправо|направо|right(?:wards?)?)\b|[→➡]\ufe0f?",
    "up": r"\b(?:вверх|наверх|up(?:wards?)?)\b|[↑⬆]\ufe0f?",
    "down": r"\b(?:вниз|down(?:wards?)?)\b|[↓⬇]\ufe0f?",
}
STEP_WORDS = r"ступен\w*|участ\w+|steps?|segments?|long"
_FORCE_WORDS = r"сил\w+|приложен\w*|направлен\w*|действует|расстоянии|точке|[xх]|force|acts|acting|applied|point"

_POSITION = pieces.number("x", LENGTH, "m", sign=Sign.NON_NEGATIVE, limits=(0, 1e6))
_AREA = pieces.number("A", AREA, "cm^2", limits=(1e-6, 1e8))
_MULTIPLE = pieces.number("k", NUMBER, "", limits=(0.001, 1000))
_MODULUS = pieces.number("E", STRESS, "MPa", usual=(1000, 700_000), limits=(1, 2e6))
_FORCE = pieces.number("F", FORCE, "kN")

_STEP_NEEDS = _("A step needs its length, and one of an area, a diameter or a multiple such as 2A.")
_FORCE_NEEDS = _("A force needs its value, its direction and its distance from the left or top end.")


def force_input(number: int | None) -> Number:
    """Prints a force under its index, in kilonewtons."""
    return _FORCE.but(name=f"load_{number}", symbol=indexed("F", number))


def step_from(sizes: Sequence[pieces.Size]) -> Raw:
    if len({size.kind for size in sizes}) < len(sizes):
        raise Unreadable(_STEP_NEEDS)
    if any(size.kind == "bore" for size in sizes):
        raise Refusal(_("Give a hollow step by its area: A = π·(d² − d₀²)/4."))
    index = next((size.index for size in sizes if size.kind != "length" and size.index), None)
    return {**{size.kind: size.text for size in sizes}, "number": index}


def force_from(clause: Clause) -> Raw:
    """The position is None if the clause gives none."""
    ways = [way for way, pattern in DIRECTION_PATTERNS.items() if clause.take(pattern)]
    index = pieces.index_of(clause, "fpр")
    pieces.refuse_unread(clause, _FORCE_WORDS)
    figures = list(zip(clause.leads(), clause.figures, strict=True))
    if len(ways) != 1 or not 1 <= len(figures) <= 2:
        raise Unreadable(_FORCE_NEEDS)
    (lead, first), *rest = figures
    if rest and first.quantity is not FORCE:
        placed = first.quantity is LENGTH or re.search(r"\b(?:на|at|[xх] ?=)$", lead)
        figures = figures[::-1] if placed or rest[0][1].quantity is FORCE else figures
    value, *at = (str(figure) for _lead, figure in figures)
    return {"value": value, "at": at[0] if at else None, "direction": ways[0], "number": index}


@dataclass(frozen=True, eq=False)
class _SegmentField(Field[Segment]):
    def load(self, raw: Raw) -> Segment:
        if isinstance(raw, str):
            clause = pieces.one_clause(raw)
            raw = step_from(pieces.sizes(clause, "area"))
            pieces.refuse_unread(clause, STEP_WORDS)
        given = pieces.fields_of(raw, {"length", "area", "diameter", "multiple", "modulus", "number"}, _STEP_NEEDS)
        if "length" not in given or len(given.keys() & {"area", "diameter", "multiple"}) > 1:
            raise Unreadable(_STEP_NEEDS)
        multiple = str(given.get("multiple", "")).strip().lower()
        return Segment(
            SIZE_OF_LENGTH.load(given["length"]).value,
            _AREA.load(given["area"]) if "area" in given else None,
            SIZE_OF_DIAMETER.load(given["diameter"]) if "diameter" in given else None,
            _MULTIPLE.load(multiple.rstrip("aаd*· ") or 1).value if multiple else None,
            "d" if multiple.endswith("d") else "A",
            _MODULUS.load(given["modulus"]) if "modulus" in given else None,
            int(INDEX.load(given["number"]).value) if "number" in given else None,
        )

    def dump(self, value: Segment) -> Raw:
        raw = {
            "length": SIZE_OF_LENGTH.dump(metres(value.length)),
            "area": value.area and _AREA.dump(value.area),
            "diameter": value.diameter and SIZE_OF_DIAMETER.dump(value.diameter),
            "multiple": value.multiple and f"{value.multiple:.15g}{value.of}",
            "modulus": value.modulus and _MODULUS.dump(value.modulus),
            "number": value.number,
        }
        return {key: each for key, each in raw.items() if each}

    def describe(self, value: Segment) -> Phrase:
        length = _("length {length}", length=metres(value.length))
        return template("{parts}", parts=[length, *self._section(value, value.number)])

    def typed(self, value: Segment) -> object:
        section = [template("{area}", area=value.area)] if value.area else self._section(replace(value, modulus=None))
        modulus = self._section(Segment(value.length, modulus=value.modulus))
        return template("{parts}", parts=[template("{length}", length=metres(value.length)), *section, *modulus])

    def _section(self, value: Segment, number: int | None = None) -> list[Phrase]:
        sizes = {"A": value.area, "d": value.diameter, "E": value.modulus}
        named = [template("{term}", term=Term("", indexed(name, number), size)) for name, size in sizes.items() if size]
        return [multiple_of(value), *named] if value.multiple else named


def multiple_of(segment: Segment) -> Phrase:
    factor = "" if segment.multiple in (1, None) else segment.multiple
    return template("{factor}{size}", factor=factor, size=Notation(segment.of))


@dataclass(frozen=True, eq=False)
class _ForceField(Field[Force]):
    def load(self, raw: Raw) -> Force:
        raw = force_from(pieces.one_clause(raw)) if isinstance(raw, str) else raw
        given = pieces.fields_of(raw, {"value", "at", "direction", "number"}, _FORCE_NEEDS)
        named = str(given.get("direction")).lower()[:30]
        ways = [way for way, pattern in DIRECTION_PATTERNS.items() if re.fullmatch(pattern, named)]
        if not ways or not given.keys() >= {"value", "at"}:
            raise Unreadable(_FORCE_NEEDS)
        if str(given["value"]).lstrip().startswith(("-", "−", "–")):
            raise Refusal(_("Give the force without a sign: its direction is said by a word or an arrow."))
        index = int(INDEX.load(given["number"]).value) if "number" in given else None
        return Force(_FORCE.load(given["value"]), _POSITION.load(given["at"]).value, ways[0], index)

    def dump(self, value: Force) -> Raw:
        raw = {"value": _FORCE.dump(value.value), "at": _POSITION.dump(metres(value.at)), "direction": value.direction}
        return {**raw, "number": value.number} if value.number else raw

    def describe(self, value: Force) -> Phrase:
        force = force_input(value.number).describe(value.value)
        way, at = DIRECTION_WORDS[value.direction], Term("", "x", metres(value.at))
        return template("{force} {way}, {at}", force=force, way=way, at=at)

    def typed(self, value: Force) -> object:
        return _("{force} {way} at {at}", force=value.value, way=DIRECTION_WORDS[value.direction], at=metres(value.at))


@dataclass(frozen=True, eq=False)
class _PointField(Field[float]):
    def load(self, raw: Raw) -> float:
        return _POSITION.load(raw).value

    def dump(self, value: float) -> Raw:
        return _POSITION.dump(metres(value))

    def describe(self, value: float) -> Phrase:
        return template("{at}", at=Term("", "x", metres(value)))

    def typed(self, value: float) -> object:
        return metres(value)


SEGMENT_ITEM = _SegmentField("segment", _("Step of the bar"), help=_STEP_NEEDS)
FORCE_ITEM = _ForceField("force", _("Force"), help=_FORCE_NEEDS)
POINT_ITEM = _PointField("point", _("Marked section"), help=_("Its distance from the left or top end."))
