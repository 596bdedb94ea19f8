"""Rolling bearings by their number."""

import re
from dataclasses import replace

from solvers.core.phrase import Phrase, _, template
from solvers.core.quantities import FORCE, NUMBER
from solvers.lookup.entry import ALL_UNVERIFIED, Entry, cite, figure
from solvers.lookup.query import miss, size_needed
from solvers.standards.bearings import (
    KIND_NAMES,
    SERIES_NAMES,
    Bearing,
    bearing_named,
    bearings,
    nearest_bearings,
    read_designation,
)

# The international numbers of the same sizes.
_ISO = {r"6([234]\d\d)": r"\1", r"30([23]\d\d)": r"7\1A", r"51([123]\d\d)": r"8\1"}
_WIDTHS: dict[str, tuple[Phrase, str]] = {"tapered": (_("Mounted width"), "T"), "thrust": (_("Height"), "H")}


def _entry(bearing: Bearing) -> Entry:
    lines = [
        SERIES_NAMES[bearing.series],
        figure(_("Bore"), "d", bearing.bore),
        figure(_("Outer diameter"), "D", bearing.outer),
        figure(*_WIDTHS.get(bearing.kind, (_("Width of the rings"), "B")), bearing.width),
        figure(_("Dynamic load rating"), "C", bearing.rating, FORCE),
        figure(_("Static load rating"), "C_0", bearing.static_rating, FORCE),
    ]
    caveat = _("Other books and catalogues print other ratings.")
    if bearing.kind == "tapered":
        lines.append(figure(_("Limit of the load ratio"), "e", bearing.e, NUMBER))
        lines.append(figure(_("Axial load factor"), "Y", bearing.y, NUMBER))
        caveat = template("{one} {two}", one=_("Its e and Y are computed from the contact angle."), two=caveat)
    title = template("{kind} {number}", kind=KIND_NAMES[bearing.kind], number=bearing.title)
    source = cite(bearing.standard, caveat if bearing.verified else ALL_UNVERIFIED)
    return Entry(title, lines, source, unverified=not bearing.verified)


def numbered(designation: str) -> list[Entry]:
    """A plain number also finds the design marked A. For tapered bearings that is the later edition, and it leads."""
    for pattern, same in _ISO.items():
        if (iso := re.fullmatch(pattern, designation)) and (bearing := bearing_named(iso.expand(same))):
            entry, note = _entry(bearing), _("It has the sizes of the international {number}.", number=designation)
            return [replace(entry, lines=[note, *entry.lines])]
    found = filter(None, map(bearing_named, (designation, designation + "A")))
    return [_entry(bearing) for bearing in sorted(found, key=lambda each: each.kind == "tapered" and not each.uprated)]


def bearing(query: str) -> list[Entry]:
    designation = read_designation(query)
    if designation is None:
        raise size_needed(template("208"))
    if entries := numbered(designation):
        return entries
    raise miss(each.title for each in nearest_bearings(designation, bearings()))
