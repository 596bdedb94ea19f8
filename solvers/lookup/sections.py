"""Rolled steel: I-beams, channels and equal angles."""

import re

from solvers.core.phrase import Notation, _
from solvers.core.quantities import AREA, INERTIA, SECTION_MODULUS
from solvers.lookup.entry import Entry, cite, figure
from solvers.lookup.query import BY, NUMBER, first_number, miss
from solvers.standards.angles import Angle, angles, find_angle
from solvers.standards.profiles import STANDARDS, Kind, Profile, find_profile, profiles

EXAMPLES = {"ibeam": _("I-beam 30"), "channel": _("channel 12"), "angle": _("angle 75x8")}
_TITLES = {"ibeam": _("I-beam {size}"), "channel": _("Channel {size}")}
_AREA = _("Area of the section")


def profile_entry(profile: Profile) -> Entry:
    lines = [
        figure(_("Height"), "h", profile.height),
        figure(_("Width of the flange"), "b", profile.width),
        figure(_("Thickness of the web"), "s", profile.web),
        figure(_("Mean thickness of the flange"), "t", profile.flange),
        figure(_AREA, "A", profile.area, AREA, "cm^2"),
        figure(_("Moment of inertia"), "I_x", profile.inertia, INERTIA, "cm^4"),
        figure(_("Section modulus"), "W_x", profile.section_modulus, SECTION_MODULUS, "cm^3"),
        figure(_("First moment of half the section"), "S_x", profile.first_moment, SECTION_MODULUS, "cm^3"),
        _("Mass of one metre: {mass} kg", mass=profile.mass),
    ]
    return Entry(_TITLES[profile.kind](size=profile.title), lines, cite(STANDARDS[profile.kind]))


def profile(kind: Kind, query: str) -> list[Entry]:
    number = first_number(query, EXAMPLES[kind])
    # Letters after the number name another series, such as 30Б1, and must not pass for the plain one.
    size = re.search(rf"{NUMBER}(?: ?[^\W\d]\b|[^\W\d]\w*| [^\W\d]\d)?", query)
    if found := size and find_profile(kind, size[0]):
        return [profile_entry(found)]
    nearest = sorted(profiles(kind), key=lambda each: abs(each.height / 10 - number))[:2]
    raise miss(each.title for each in sorted(nearest, key=lambda each: each.area))


def angle_entry(angle: Angle) -> Entry:
    lines = [
        figure(_("Width of the leg"), "b", angle.width),
        figure(_("Thickness of the leg"), "t", angle.thickness),
        figure(_AREA, "A", angle.area, AREA, "cm^2"),
        figure(_("From the heel to the centroid"), "z_0", angle.centroid),
    ]
    source = cite(Notation("GOST 8509-93|ГОСТ 8509-93"), _("The centroid is computed from the outline."))
    return Entry(_("Equal angle {size}", size=angle.title), lines, source)


def angle(query: str) -> list[Entry]:
    if re.search(rf"\d{BY}\d", query):
        return [angle_entry(find_angle(query))]
    size = first_number(query, EXAMPLES["angle"])
    # An angle's number is its width in centimetres.
    width = 10 * size if size < 20 or "№" in query else size
    if fitting := [each for each in angles() if each.width == width]:
        return [angle_entry(each) for each in fitting]
    raise miss(each.title for each in sorted(angles(), key=lambda each: abs(each.width - width))[:3])
