"""A whole beam in one message: «балка 6 м, опоры 0 и 4, F=20 кН вниз на 6, двутавр»."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import accumulate
from typing import Any

from solvers.core.fields import Field, Raw
from solvers.core.phrase import Refusal, Unreadable, _
from solvers.core.quantities import INERTIA, STRESS
from solvers.reading.scheme import LINE_NUMBER, Clause, clauses, joined
from solvers.subjects.beams import inputs, items, typed
from solvers.subjects.beams.premises import refuse_hinge_between, refuse_named_hinge
from solvers.subjects.beams.typed import Frame

_IS = r"(?=\s*=)"
_NUMBERS = {
    "allowable_shear": rf"\[ ?(?:τ|тау|tau) ?\]|(?:τ|тау|tau){_IS}"
    r"|допус[кт]\w+ касательн\w+ напряжени\w+|allowable shear(?: stress)?",
    "allowable": rf"\[ ?(?:σ|s|сигма|sigma)\w? ?\]|(?:σ|сигма|sigma){_IS}"
    r"|допус[кт]\w+ напряжени\w+|allowable(?! load)(?: stress)?",
    "stiffness": rf"[eе][ij][xх]?{_IS}|жесткост\w+|stiffness",
    "modulus": rf"[eе]{_IS}|модуль упругости|modulus",
    "inertia": rf"[ij][xх]?{_IS}|момент инерции|moment of inertia",
    "height_ratio": r"h ?/ ?b",
    "bore_ratio": rf"d ?/ ?d|[cс]{_IS}",
    "width": rf"b{_IS}|ширин\w+|width",
    "height": rf"h{_IS}|высот\w+|height",
    "diameter": rf"d{_IS}|диаметр\w*|diameter",
}
_HEADS = {
    "length": rf"(?:балк[аиу]|консоль|beam|cantilever)(?=\W*§)|длин(?:а|ой)|length|l{_IS}",
    "spans": r"участки|пролеты|spans",
    **typed.HEADS,
    **_NUMBERS,
    **{option.name: option.words for option in inputs.SECTION.options},
    **{f"find_{option.name}": option.words for option in inputs.FIND.options},
    "deflections": r"прогиб\w*|deflections?",
}
_ASIDES = (
    r"\b(?:балк[аиу]|консоль\w*|двухопорн\w*|стальн\w*|дан[оа]|найти|определить|сечени[ея]|прочност\w*|номер"
    r"|beam|cantilever|steel|long|given|find|section|strength|no)\b|№"
)
# Before anything else the word matters: two channels are not one.
_TWO_SUPPORTS = re.compile(r"(?i)\b(?:двух|две|two) (?=(?:\w+ )?(?:опор|шарнир|катк|support|roller|pin|hinge|span))")
_GEOMETRY = re.compile(r"§|слева|справа|конц|края|left|right|ends")


def read_scheme(text: str) -> dict[str, Raw] | None:
    text = re.sub(r"\bh ?= ?(\d+(?:[.,]\d+)?) ?[·*]? ?b\b(?! ?=)", r"h/b=\1", text)
    text = re.sub(LINE_NUMBER, "", _TWO_SUPPORTS.sub("", text), flags=re.MULTILINE)
    quantities = (*typed.QUANTITIES, STRESS, INERTIA, inputs.FLEXURAL_STIFFNESS)
    pieces = list(_gathered(clauses(text, _HEADS, quantities)))
    refuse_named_hinge(text)
    if not any(map(_is_geometry, pieces)):
        return None
    raw: dict[str, Any] = {}
    unit = _read_length(raw, [clause for clause in pieces if clause.kind in ("length", "spans")])
    frame = Frame(unit, _places(raw))
    for clause in pieces:
        if clause.kind == "support":
            supports = raw.setdefault("supports", [])
            first = all(support["kind"] == "roller" for support in supports)
            supports += _checked(clause, typed.read_supports(clause, frame, first), items.load_support)
    refuse_hinge_between([items.load_support(each) for each in raw.get("supports", ())])
    frame = Frame(unit, _places(raw))
    for clause in pieces:
        if _is_load(clause):
            raw.setdefault("loads", []).extend(_checked(clause, [typed.read_load(clause, frame)], items.load_load))
            inputs.LOADS.check_count(len(raw["loads"]))
        elif clause.kind not in ("length", "spans", "support"):
            _read_setting(raw, clause)
    inputs.SUPPORTS.check_count(len(raw.get("supports", ())))
    return _settled(raw)


def _is_load(clause: Clause) -> bool:
    by_unit = clause.kind is None and any(figure.quantity in typed.KINDS for figure in clause.figures)
    return by_unit or clause.kind in typed.KINDS.values()


def _is_geometry(clause: Clause) -> bool:
    """A booklet's statement names supports too, but it leaves their places to its figure."""
    if clause.kind == "support":
        return bool(_GEOMETRY.search(" ".join(clause.words.split()[-4:]))) and len(clause.words.split()) < 9
    if clause.kind in ("length", "spans"):
        return bool(clause.figures and re.search("балк|консоль|участки|пролеты|beam|cantilever|spans", clause.words))
    return _is_load(clause) and (len(clause.figures) > 1 or bool(re.search("конц|дине|длин|end|middle", clause.words)))


def _gathered(pieces: Sequence[Clause]) -> Iterator[Clause]:
    """A piece with no head of its own, such as «вниз» after a comma, belongs to the one before it."""
    current = None
    for piece in pieces:
        if current and piece.kind is None and not _is_load(piece):
            current = joined(current, piece)
            continue
        if current:
            yield current
        current = piece
    if current:
        yield current


@contextmanager
def _naming(clause: Clause) -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        raise typed.unclear(clause, refusal.reason) from None


def _checked(clause: Clause, raws: list[Raw], load: Callable[[Raw], object]) -> list[Raw]:
    with _naming(clause):
        for raw in raws:
            load(raw)
    return raws


def _finish(clause: Clause) -> None:
    clause.take(_HEADS.get(clause.kind or "", _ASIDES))
    clause.take(_ASIDES)
    typed.finish(clause)


def _put(raw: dict[str, Raw], clause: Clause, name: str, value: Raw) -> None:
    if raw.setdefault(name, value) != value:
        raise typed.unclear(clause, _("It contradicts what the message says earlier."))


def _read_length(raw: dict[str, Raw], pieces: Sequence[Clause]) -> str:
    """Reads the length, or the spans that add up to it, and returns the unit that bare positions share with it."""
    unit = "m"
    for clause in pieces:
        _finish(clause)
        if not clause.figures or (len(clause.figures) > 1 and clause.kind == "length" and "+" not in clause.masked):
            raise typed.unclear(clause, _("Give the length as one number, or span by span: spans 2 + 3 + 1 m."))
        unit = clause.figures[-1].unit or unit
        with _naming(clause):
            spans = [inputs.BEAM_LENGTH.load(span).value for span in typed.lengths(clause.figures, unit)]
        *points, length = map(items.dump_position, accumulate(spans))
        _put(raw, clause, "length", length)
        if points:
            _put(raw, clause, "points", points)
    return unit


def _places(raw: dict[str, Raw]) -> dict[str, Raw]:
    if "length" not in raw:
        return dict(typed.ALONE.places)
    length = items.load_position(raw["length"])
    held = {items.load_position(support["at"]) for support in raw.get("supports", ())}
    free = [x for x in (0, length) if x not in held]
    places = {"left": 0, "right": length, "middle": length / 2, **({"free": free[0]} if len(free) == 1 else {})}
    return {name: items.dump_position(x) for name, x in places.items()}


def _read_setting(raw: dict[str, Raw], clause: Clause) -> None:
    _finish(clause)
    kind = clause.kind or ""
    fields: dict[str, Field[Any]] = {field.name: field for field in inputs.FIELDS}
    if kind in _NUMBERS or (kind in ("ibeam", "channel") and clause.figures):
        if len(clause.figures) != 1:
            raise typed.unclear(clause, _("One number is needed here."))
        with _naming(clause):
            _put(raw, clause, kind, fields[kind].dump(fields[kind].load(str(clause.figures[0]))))
    elif clause.figures:
        raise typed.unclear(clause, _("I cannot tell what this number stands for."))
    elif kind.startswith("find_"):
        # The diagrams are drawn in any case, so asking for them rules nothing out.
        _put(raw, clause, "diagrams" if kind == "find_diagrams" else "find", kind.removeprefix("find_"))
    elif kind == "deflections":
        raw["deflections"] = "yes"
    elif kind:
        _put(raw, clause, "section", kind)


def _settled(raw: dict[str, Raw]) -> dict[str, Raw]:
    if raw.get("section") == "ring" and "diameter" in raw:
        raise Unreadable(_("Leave the ring's diameters out of this message: I will ask for them."))
    if "stiffness" in raw:
        raw["deflections"] = "stiffness"
    about_section = raw.keys() & {"find", "section", "allowable", "height_ratio", "bore_ratio", *inputs.SIZE_NAMES}
    if raw.pop("diagrams", None) and not about_section:
        raw["find"] = "diagrams"
    return raw
