"""Threads, property classes of bolts, washers and rivets."""

import re

from solvers.core.phrase import Notation, _, template
from solvers.core.quantities import STRESS
from solvers.lookup.entry import ALL_UNVERIFIED, Entry, cite, figure
from solvers.lookup.query import BY, NUMBER, first_number, miss, size_needed, to_number
from solvers.standards import threads, trapezoidal
from solvers.standards.bolt_classes import BOLT_CLASSES, BoltClass
from solvers.standards.rivets import rivets
from solvers.standards.tables import read_table
from solvers.standards.threads import Thread
from solvers.standards.trapezoidal import TrapezoidalThread
from solvers.standards.washers import washers

EXAMPLES = {"washer": _("washer 16"), "rivet": _("rivet 10")}
_OUTER, _PITCH, _MIDDLE = _("Outer diameter"), _("Pitch of the thread"), _("Pitch diameter of the thread")
_ROW = _("Preference row of the diameter: {row}")
_COMPUTED = _("The diameters are computed from the profile; the preferences are unverified.")
_COARSEST_PITCH = 6
_RECALLED_PITCH = {
    float(row["d_mm"]) for row in read_table("thread_metric_gost24705") if row["pitch_checked"] == "recalled"
}


def metric_entry(thread: Thread) -> Entry:
    lines = [
        figure(_OUTER, "d", thread.d),
        figure(_("Coarse pitch") if thread.coarse else _("Fine pitch"), "P", thread.pitch),
        figure(_MIDDLE, "d_2", thread.d2),
        figure(_("Minor diameter of the thread"), "d_1", thread.d1),
        figure(_("Diameter at the bolt's root"), "d_3", thread.d3),
        _ROW(row=thread.row),
    ]
    caveat = _COMPUTED
    unverified = not thread.coarse or thread.d in _RECALLED_PITCH
    if unverified:
        caveat = _("The diameters are computed from the profile. That this diameter has this pitch is unverified.")
    source = cite(Notation("GOST 24705-2004|ГОСТ 24705-2004"), caveat)
    return Entry(_("Metric thread {size}", size=thread.title), lines, source, unverified)


def metric(query: str) -> list[Entry]:
    found = re.search(rf"({NUMBER})(?:{BY}({NUMBER}))?", query)
    if not found:
        raise size_needed(template("M16"))
    diameter, second = to_number(found[1]), to_number(found[2]) if found[2] else None
    # In M16×60 the second number is the bolt's length.
    if thread := threads.thread_of(diameter, second if second and second <= _COARSEST_PITCH else None):
        return [metric_entry(thread)]
    raise miss(each.title for each in threads.nearest_threads(diameter))


def trapezoidal_entry(thread: TrapezoidalThread) -> Entry:
    lines = [
        figure(_OUTER, "d", thread.diameter),
        figure(_("Preferred pitch") if thread.preferred_pitch else _PITCH, "P", thread.pitch),
        figure(_MIDDLE, "d_2", thread.pitch_diameter),
        figure(_("Root diameter of the screw"), "d_3", thread.root_diameter),
        figure(_("Minor diameter of the nut"), "D_1", thread.nut_minor),
        figure(_("Major diameter of the nut"), "D_4", thread.nut_major),
        _ROW(row=thread.row),
    ]
    return Entry(_("Trapezoidal thread {size}", size=thread.title), lines, cite(trapezoidal.EDITION, _COMPUTED))


def power_thread(query: str) -> list[Entry]:
    size = trapezoidal.read_size(query)
    if size is None:
        raise size_needed(template("Tr44x7"))
    if found := trapezoidal.threads_sized(*size):
        return [trapezoidal_entry(each) for each in found]
    raise miss(each.title for each in trapezoidal.nearest_threads(*size))


def class_entry(grade: BoltClass) -> Entry:
    lines = [
        figure(_("Tensile strength"), "σ_u|σ_в", grade.ultimate, STRESS),
        figure(_("Yield strength of the bolt"), "σ_y|σ_т", grade.yield_strength, STRESS),
        _("Class of the nut: at least {nut}", nut=grade.nut),
    ]
    caveat = _("The strengths are nominal and follow from the class.")
    if grade.steels:
        lines.append(_("Typical steels: {steels}", steels=Notation(grade.steels)))
        caveat = _("The strengths are nominal and follow from the class; the steels are unverified.")
    source = cite(Notation("GOST 1759.4-87|ГОСТ 1759.4-87"), caveat)
    return Entry(_("Property class {size} of bolts", size=grade.title), lines, source)


def bolt_class(query: str) -> list[Entry]:
    number = first_number(query, template("8.8"))
    # A bolt's designation writes the class without its point.
    number = number / 10 if number > 30 else number
    nearest = sorted(BOLT_CLASSES, key=lambda each: abs(float(each.designation) - number))
    if nearest[0].designation == f"{number:g}":
        return [class_entry(nearest[0])]
    raise miss(each.title for each in nearest[:2])


def washer(query: str) -> list[Entry]:
    size = first_number(query, EXAMPLES["washer"])
    found, other, *_rest = sorted(washers(), key=lambda each: abs(each.bolt - size))
    if found.bolt != size:
        raise miss(Notation(f"M{bolt:g}|М{bolt:g}") for bolt in sorted((found.bolt, other.bolt)))
    lines = [
        figure(_("Hole, accuracy class A"), "d_1", found.close_hole),
        figure(_("Hole, accuracy class C"), "d_1", found.wide_hole),
        figure(_OUTER, "d_2", found.outer),
        figure(_("Thickness of the washer"), "s", found.thickness),
    ]
    source = cite(Notation("GOST 11371-78|ГОСТ 11371-78"), ALL_UNVERIFIED)
    return [Entry(_("Plain washer for M{size}", size=size), lines, source, unverified=True)]


def rivet(query: str) -> list[Entry]:
    size = first_number(query, EXAMPLES["rivet"])
    found, other, *_rest = sorted(rivets(), key=lambda each: abs(each.diameter - size))
    if found.diameter != size:
        raise miss(each.title for each in sorted((found, other), key=lambda each: each.diameter))
    lines = [
        figure(_("Diameter of the shank"), "d", found.diameter),
        figure(_("Diameter of the head"), "D", found.head_diameter),
        figure(_("Height of the head"), "H", found.head_height),
        figure(_("Diameter of the hole"), "d_0", found.hole),
        *([] if found.preferred else [_("This size is not a preferred one.")]),
    ]
    source = cite(Notation("GOST 10299-80, GOST 11284-75|ГОСТ 10299-80, ГОСТ 11284-75"), ALL_UNVERIFIED)
    return [Entry(_("Round-head rivet {size}", size=found.title), lines, source, unverified=True)]
