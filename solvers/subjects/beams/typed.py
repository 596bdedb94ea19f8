"""Supports and loads in a student's words, turned into their JSON objects."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from solvers.core.fields import Raw
from solvers.core.phrase import Phrase, Unreadable, _
from solvers.core.quantities import ANGLE, FORCE, LENGTH, LINE_LOAD, MOMENT
from solvers.reading.scheme import Clause, Figure, clauses, joined
from solvers.subjects.beams.items import load_angle
from solvers.subjects.beams.premises import refuse_named_hinge

_NAMED = r"_?[\d₀-₉]{0,2}(?=\s*[=§:])"
_INDEX = re.compile(r"(?<!\w)[fpрmмq]_?([\d₀-₉]{1,2})(?=\s*[=§:])")
_FIXED = r"задел\w*|защемл\w*|fixed|clamp\w*|wall"
_ROLLER = r"кат(?:ок|к\w*)|(?<!не)подвижн\w*|rollers?"
_PIN = r"неподвижн\w*|pin(?:s|ned)?\b|hinged?s?\b"
HEADS = {
    "support": rf"опор\w*|шарнир\w*|supports?|{_FIXED}|{_ROLLER}|{_PIN}",
    "force": rf"сил(?:[аыу]|ой)\b|force|[fpр]{_NAMED}",
    "couple": rf"момент(?! ин)|пара(?: сил)?|couple|moment(?! of)|[mм]{_NAMED}",
    "distributed": rf"распред\w*|distributed|udl|q{_NAMED}",
}
QUANTITIES = (LENGTH, FORCE, MOMENT, LINE_LOAD, ANGLE)
KINDS = {FORCE: "force", MOMENT: "couple", LINE_LOAD: "distributed"}
FILLER = (
    r"на|в|во|и|с|у|от|до|по|под|при|для|точк\w*|сечении|расстоянии|участке|приложен\w*|направлен\w*|действу\w*"
    r"|нагрузк\w*|сосредоточенн\w*|равномерн\w*|линейн\w*|треугольн\w*|интенсивност\w*|жестк(?:ая|о)|[xхz]|"
    r"at|on|and|a|an|the|of|from|to|with|is|point|load|uniform\w*|linear|triangular|acting|end"
)
_BEFORE_POSITION = re.compile(r"(?:\b(?:на|в|от|с|до|at|from|to|точке|расстоянии)|\b[xхz] ?=)$")
_RANGE = re.compile(r"…|[-–—]|до|to")
_ENDS = {
    "left": r"(?:на|у|от) лево\w+ кон\w+|(?:at|from) the left end",
    "right": r"(?:на|у|до) право\w+ кон\w+|до конца|(?:at|to) the right end|to the end",
    "middle": r"пос[ер]+дине|(?:в|на|от|до) (?:середин|центр)\w+|по центру|(?:in|at|from|to) the (?:middle|centre)",
    "free": r"на (?:свободном )?конце|at the (?:free )?end",
}
_SIDES = {"left": r"слева|(?:on|at) the left", "right": r"справа|(?:on|at) the right"}
_WHOLE = r"по всей (?:длине|балке)|на всю длину|(?:over|along) the (?:whole|entire|full) (?:length|beam)"
_FROM_LEFT = r"от лево\w+ кон\w+|from the left(?: end)?"
_FROM, _TO = r"\b(?:от|с|from)\b", r"\b(?:до|по|to)\b|[-–—…]"
# A further head ends a load's clause, so «2 m from the wall» and «and upwards F=5» leave their first words in it.
_CUT_SHORT = re.compile(r"(?:\bот|\bfrom(?: the)?(?: end)?|§ (?:и|and) (?:вверх|вниз|up|down))\s*$")

HOW_SUPPORTS = _(
    "Type each support on its own line with its distance from the left end, in metres: pin at 0, roller at 4, "
    "fixed at 0."
)
HOW_LOADS = _(
    "Type each load on its own line, with distances from the left end: F=20 kN down at 6; M=10 kN·m clockwise at 2; "
    "q=5 kN/m from 0 to 4. A linear load: q=0…12 kN/m from 0 to 6. An inclined force: F=8 kN down right 30° at 3."
)


@dataclass(frozen=True)
class Frame:
    """What the rest of the message says: the unit of a bare position, and the places that words can name."""

    unit: str
    places: Mapping[str, Raw]


ALONE = Frame("m", {"left": "0 m"})


def unclear(clause: Clause, reason: Phrase) -> Unreadable:
    return Unreadable(_("I could not read “{piece}”. {reason}", piece=str(clause)[:80], reason=reason))


def finish(clause: Clause, heads: Mapping[str, str] = HEADS) -> None:
    """Refuses a clause that has words left over, since they may change its meaning."""
    clause.take(rf"(?<!\w)(?:{'|'.join(heads.values())})|{_FROM_LEFT}")
    if unread := clause.unread(FILLER):
        raise unclear(clause, _("I do not know what “{word}” means here.", word=unread[0][:30]))


def one_clause(line: str) -> Clause:
    refuse_named_hinge(line)
    whole = Clause(None, "", [])
    for clause in clauses(line, HEADS, QUANTITIES):
        whole = joined(whole, clause)
    return whole


def lengths(figures: Sequence[Figure], unit: str) -> list[str]:
    """In «from 200 to 400 mm» the last unit serves both."""
    unit = figures[-1].unit or unit if figures else unit
    return [f"{figure.number} {figure.unit or unit}" for figure in figures]


def read_supports(clause: Clause, frame: Frame = ALONE, first: bool = True) -> list[dict[str, Raw]]:
    """Of supports whose kind is not named, the first is a pin and the others are rollers."""
    several = re.search(r"опоры|опорах|supports", clause.words)
    bare = re.search("шарнир|hinge", clause.words) and not re.search(
        rf"опор|support|подвижн|pin|{_ROLLER}", clause.words
    )
    clause.take(r"\b(?:две|двух|two)\b")
    if clause.take(r"(?:по|на) (?:краям|краях|концам|концах)|at (?:the|both) ends"):
        clause.words += " at the left end at the right end"
    clause.take(rf"(?<=§) (?:{_FROM_LEFT})")
    listed = _places_are_listed(clause)
    hinge = clause.take(r"шарнир\w*")
    kinds = [kind for kind, words in (("fixed", _FIXED), ("pin", _PIN), ("roller", _ROLLER)) if clause.take(words)]
    positions = _positions(clause, clause.figures, frame, sides=True)
    finish(clause)
    if len(kinds) > 1 or not positions or not listed or (several and len(positions) < 2):
        raise unclear(clause, HOW_SUPPORTS)
    unnamed = ["pin" if first or hinge else "roller", *["roller"] * len(positions)]
    mark = {"bare": True} if bare and kinds != ["fixed"] else {}
    return [{"kind": kinds[0] if kinds else unnamed[n], "at": at, **mark} for n, at in enumerate(positions)]


def _places_are_listed(clause: Clause) -> bool:
    """Whether each number and named place is a support of its own, unlike in «support 1 at 0» or «1 m on the right»."""
    words = clause.words
    for _name, pattern in _named_places(clause, sides=True):
        words = re.sub(pattern, "¶", words)
    parts = re.split("([§¶])", words)
    for lead, first, gap, second in zip(parts[::2], parts[1::2], parts[2::2], parts[3::2], strict=False):
        if re.search(r"\b(?:и|and)\b", gap) or first == second == "¶":
            continue
        placed_alike = _BEFORE_POSITION.search(lead.strip()) and _BEFORE_POSITION.search(gap.strip())
        if first != second or (gap.strip(" -–—") and not placed_alike):
            return False
    return True


def read_load(clause: Clause, frame: Frame = ALONE) -> dict[str, Raw]:
    figures = dict(enumerate(clause.figures))
    leads = clause.leads()
    angles = [figures.pop(n) for n, lead in enumerate(leads) if _is_angle(figures[n], lead)]
    main = next((n for n, figure in figures.items() if figure.quantity in KINDS), None)
    if main is None:
        main = next((n for n in figures if not _BEFORE_POSITION.search(leads[n])), None)
    kind = None if main is None else _kind(clause, figures[main])
    if main is None or kind is None or len(angles) > (kind == "force") or _CUT_SHORT.search(clause.words):
        raise unclear(clause, HOW_LOADS)
    sizes = [main]
    if kind == "distributed":
        if clause.take(_WHOLE):
            clause.words += " from the left end to the right end"
        sizes = _range_round(main, figures, leads, len(figures) + len(_named_places(clause)))
    unit = figures[main].unit
    values = [f"{figures[n].number} {figures.pop(n).unit or unit}".strip() for n in sizes]
    bounded = kind != "distributed" or _gives_both_ends(clause, [leads[n] for n in figures])
    positions = _positions(clause, list(figures.values()), frame, sides=kind != "distributed")
    raw = {"kind": kind, **dict(zip(("value", "end_value"), values, strict=False)), **_direction(clause, kind, angles)}
    if index := _INDEX.search(clause.words):
        raw["number"] = int(unicodedata.normalize("NFKC", index[1]))
    sloping = re.search("треугольн|линейн|linear|triangular", clause.words)
    finish(clause)
    keys = ("from", "to") if kind == "distributed" else ("at",)
    if len(positions) != len(keys) or not bounded or (sloping and len(values) < 2):
        raise unclear(clause, HOW_LOADS)
    return raw | dict(zip(keys, positions, strict=True))


def _gives_both_ends(clause: Clause, leads: Sequence[str]) -> bool:
    """In «over 2 m at the right end» or «from 1 over 2 m» a number is the load's length, not a position."""
    named = dict(_named_places(clause))
    if len(leads) == 2:
        return bool(re.search(_TO, leads[1]) or not re.search(rf"{_FROM}|\b(?:на|on)\b|\+", leads[1]))
    if len(leads) != 1 or len(named) != 1 or "left" in named:
        return True
    (pattern,) = named.values()
    return any(
        re.search(before_number, leads[0]) and re.search(rf"(?={before_place})(?:{pattern})", clause.words)
        for before_number, before_place in ((_FROM, _TO), (_TO, _FROM))
    )


def _is_angle(figure: Figure, lead: str) -> bool:
    return figure.quantity is ANGLE or bool(re.search(r"(?:угл?ом|угол|angle|α) ?=?$", lead))


def _kind(clause: Clause, size: Figure) -> str | None:
    """The name decides, so that a wrong unit is refused; but Q in kilonewtons is a force."""
    by_unit = KINDS.get(size.quantity) if size.quantity else None
    if clause.kind not in KINDS.values() or (by_unit == "force" and re.search(r"\bQ", clause.masked)):
        return by_unit
    return clause.kind


def _range_round(main: int, figures: Mapping[int, Figure], leads: Sequence[str], count: int) -> list[int]:
    """The two intensities of «0…12 kN/m», or the one of a uniform load."""
    for first in (main - 1, main) if count == 4 else ():
        pair = [first, first + 1]
        if all(n in figures and figures[n].quantity is not LENGTH for n in pair) and _RANGE.fullmatch(leads[pair[1]]):
            return pair
    return [main]


def _named_places(clause: Clause, sides: bool = False) -> list[tuple[str, str]]:
    """The places given in words, with their patterns, in the order of the text."""
    patterns = {name: f"{words}|{_SIDES[name]}" if sides and name in _SIDES else words for name, words in _ENDS.items()}
    # After a number, «from the left end» only says where it is measured from.
    words = re.sub(r"\b(?:на|в|at|расстоянии|до|to) § (?:от лев|from the left)", "", clause.words)
    found = [(match.start(), name) for name, pattern in patterns.items() if (match := re.search(pattern, words))]
    return [(name, patterns[name]) for _start, name in sorted(found)]


def _positions(clause: Clause, figures: Sequence[Figure], frame: Frame, sides: bool) -> list[Raw]:
    positions = lengths(figures, frame.unit)
    for name, pattern in _named_places(clause, sides):
        if name not in frame.places:
            raise unclear(clause, _("Give this place as a distance from the left end."))
        starts = re.search(rf"(?=от|from)(?:{pattern})", clause.words) or (name == "left" and not sides)
        clause.take(rf"(?:{pattern})(?: балки| of the beam)?")
        positions.insert(0 if starts else len(positions), frame.places[name])
    return positions


def _direction(clause: Clause, kind: str, angles: Sequence[Figure]) -> dict[str, Raw]:
    if kind == "couple":
        turn = r"(?:ход[ау] )?(?:час\w*(?: стрелк\w*)?|ч\.? ?с\b)"
        against = clause.take(rf"против(?: {turn})?|(?:counter|anti)[- ]?clockwise|\bccw\b|[↺⟲]")
        if against == clause.take(rf"по {turn}|clockwise|\bcw\b|[↻⟳]"):
            raise unclear(clause, _("Say which way the couple turns: clockwise or counterclockwise."))
        return {"direction": "counterclockwise" if against else "clockwise"}
    for arrow, words in {"↘": "down right", "↙": "down left", "↗": "up right", "↖": "up left"}.items():
        clause.words = clause.words.replace(arrow, f" {words} ")
    up = clause.take(r"(?:снизу )?(?:вверх|наверх)|\bup(?:wards?)?\b|[↑⬆]\ufe0f?")
    if clause.take(r"(?:сверху )?вниз|\bdown(?:wards?)?\b|[↓⬇]\ufe0f?") and up:
        raise unclear(clause, HOW_LOADS)
    raw: dict[str, Raw] = {"direction": "up" if up else "down"}
    if angles:
        angle = load_angle(str(angles[0]))
        raw["angle"] = 90 - angle if clause.take(r"(?:к|от) вертикали|vertical") else angle
        clause.take(r"угл?ом|угол|angle|α|к (?:оси(?: балки)?|балке|горизонт\w*)|axis|horizontal|\ufe0f")
        sides = [
            side
            for side, words in (("left", "влево|налево|left"), ("right", "вправо|направо|right"))
            if clause.take(words)
        ]
        if len(sides) == 1:
            raw["towards"] = sides[0]
    return raw
