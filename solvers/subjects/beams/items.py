"""Supports and loads from their JSON objects, and back."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from solvers.authoring import *
from solvers.mechanics.members.axis import snapped
from solvers.subjects.beams.premises import INNER_HINGE
from solvers.subjects.beams.scheme import Couple, Distributed, Force, Load, Support, metres

Word = TypeVar("Word", bound=str)


def _reader(symbol: str, quantity: Quantity, unit: str, limits: tuple[float, float]) -> Number:
    blank = template("")
    return Number(symbol, blank, help=blank, symbol=symbol, quantity=quantity, unit=unit, sign=Sign.ANY, limits=limits)


_POSITION = _reader("x", LENGTH, "m", (-1000, 1000))
_ANGLE = _reader("α", ANGLE, "deg", (-360, 360))
_SIZES = {
    "force": _reader("F", FORCE, "kN", (-1e6, 1e6)),
    "couple": _reader("M", MOMENT, "kN*m", (-1e7, 1e7)),
    "distributed": _reader("q", LINE_LOAD, "kN/m", (-1e6, 1e6)),
}
_KEYS = {
    "force": (["value", "at"], ["direction", "angle", "towards"]),
    "couple": (["value", "at", "direction"], []),
    "distributed": (["value", "from", "to"], ["direction", "end_value"]),
}


def load_position(raw: Raw) -> float:
    x = snapped(_POSITION.load(raw).value)
    if x < 0:
        raise Refusal(_("{x} is off the beam: positions are measured from its left end.", x=metres(x)))
    return x


def load_angle(raw: Raw) -> float:
    return round(_ANGLE.load(raw).to("deg"), 9)


def load_support(raw: Mapping[str, Raw]) -> Support:
    _refuse_hinge(raw)
    _check_keys(raw, ["kind", "at"], ["bare"])
    return Support(_one_of(raw["kind"], "pin", "roller", "fixed"), load_position(raw["at"]), bool(raw.get("bare")))


def _refuse_hinge(raw: Mapping[str, Raw]) -> None:
    if re.search("hinge|шарнир|joint|gerber", str(raw.get("kind")).lower()):
        raise Refusal(INNER_HINGE)


def load_load(raw: Mapping[str, Raw]) -> Load:
    _refuse_hinge(raw)
    number = raw.get("number")
    if number is not None and not re.fullmatch("[0-9]{1,2}", str(number)):
        raise Refusal(_("A load's index is a whole number from 0 to 99."))
    return replace(_unnumbered(raw), number=None if number is None else int(number))


def _unnumbered(raw: Mapping[str, Raw]) -> Load:
    kind = _one_of(raw.get("kind"), *_KEYS)
    _check_keys(raw, ["kind", *_KEYS[kind][0]], [*_KEYS[kind][1], "number"])
    first, last = (_SIZES[kind].load(raw.get(key, raw["value"])).value for key in ("value", "end_value"))
    if min(first, last) < 0:
        raise Refusal(_("Give a load's size without a minus, and its direction in a word, such as “up”."))
    if not max(first, last):
        raise Refusal(_("A load of zero does nothing: leave it out."))
    if kind == "couple":
        return Couple(first, load_position(raw["at"]), _one_of(raw["direction"], "clockwise", "counterclockwise"))
    direction: Any = _one_of(raw.get("direction", "down"), "down", "up")
    if kind == "force":
        return _force(raw, first, direction)
    start, end = load_position(raw["from"]), load_position(raw["to"])
    if start == end:
        raise Refusal(_("The distributed load starts and ends at the same point."))
    if start > end:
        start, end, first, last = end, start, last, first
    return Distributed(first, start, end, direction, None if first == last else last)


def _force(raw: Mapping[str, Raw], value: float, direction: Any) -> Force:
    angle = load_angle(raw.get("angle", 90))
    if not 0 < angle <= 90:
        raise Refusal(_("Give the acute angle between the force and the beam's axis: above 0°, up to 90°."))
    if angle == 90:
        return Force(value, load_position(raw["at"]), direction)
    if "towards" not in raw:
        raise Refusal(_("Say which way the inclined force points: to the left or to the right."))
    return Force(value, load_position(raw["at"]), direction, angle, _one_of(raw["towards"], "left", "right"))


def _one_of(raw: Raw, *names: Word) -> Word:
    for name in names:
        if raw == name:
            return name
    raise Refusal(_("“{text}” is not one of: {names}.", text=str(raw)[:60], names=list(names)))


def _check_keys(raw: Mapping[str, Raw], needed: Sequence[str], optional: Sequence[str]) -> None:
    for key in raw:
        _one_of(key, *needed, *optional)
    if missing := [key for key in needed if key not in raw]:
        raise Unreadable(_("These keys are missing: {names}.", names=missing))


def sized(value: float, quantity: Quantity) -> Amount:
    """A load in the booklet's units, or in newtons when it is small."""
    large, small = {FORCE: ("kN", "N"), MOMENT: ("kN*m", "N*m"), LINE_LOAD: ("kN/m", "N/m")}[quantity]
    unit = small if 0 < Amount(value, quantity).to(large) < 0.1 else large
    # What was converted from tonnes has no short exact form, so it is rounded like a result.
    return Amount(value, quantity, unit, exact=float(f"{value:.6g}") == value)


def _text(amount: Amount) -> str:
    return f"{amount.to(amount.shown_unit):.15g} {amount.shown_unit}"


def dump_position(x: float) -> str:
    return _text(metres(x))


def dump_support(support: Support) -> Raw:
    return {"kind": support.kind, "at": dump_position(support.at)}


def dump_load(load: Load) -> Raw:
    match load:
        case Force():
            slant = {"angle": f"{load.angle:.15g} deg", "towards": load.towards} if load.inclined else {}
            raw = {"kind": "force", "value": _text(sized(load.value, FORCE)), "at": dump_position(load.at), **slant}
        case Couple():
            raw = {"kind": "couple", "value": _text(sized(load.value, MOMENT)), "at": dump_position(load.at)}
        case Distributed():
            first, last = (_text(sized(value, LINE_LOAD)) for value in load.intensities)
            raw = {"kind": "distributed", "value": first, **({} if load.uniform else {"end_value": last})}
            raw |= {"from": dump_position(load.start), "to": dump_position(load.end)}
    return {**raw, "direction": load.direction, **({} if load.number is None else {"number": load.number})}
