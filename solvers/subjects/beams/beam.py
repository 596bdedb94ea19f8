"""A straight beam in plane bending: reactions, diagrams, section and deflections."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from random import Random

from solvers.authoring import *
from solvers.subjects.beams import (
    axial,
    curves,
    deflection,
    extremes,
    inputs,
    omissions,
    ordinates,
    practice,
    reactions,
    strength,
)
from solvers.subjects.beams.axial import Axial
from solvers.subjects.beams.deflection import Deflection
from solvers.subjects.beams.extremes import Extremes
from solvers.subjects.beams.lists import DIRECTIONS
from solvers.subjects.beams.message import read_scheme
from solvers.subjects.beams.page import Page
from solvers.subjects.beams.premises import PREMISES
from solvers.subjects.beams.reactions import Reaction
from solvers.subjects.beams.scheme import Scheme
from solvers.subjects.beams.shapes import Shape
from solvers.subjects.beams.stresses import Demand

_SAME_INERTIA = 0.02
_SOUGHT = {
    "diagrams": _("the reactions and the diagrams of Q and M"),
    "select": _("the reactions, the diagrams of Q and M, and the size of the section"),
    "check": _("the reactions, the diagrams of Q and M, and whether the beam is strong enough"),
    "load": _("the allowable load"),
}


@dataclass(frozen=True)
class SolvedBeam(Figure):
    units: Units
    reactions: Sequence[Reaction]
    axial: Axial
    shear: Mapping[ordinates.Cut, Term]
    moment: Mapping[ordinates.Cut, Term]
    extremes: Extremes
    stretches: Sequence[curves.Stretch]
    shape: Shape | None = None
    deflection: Deflection | None = None


def write(sheet: Worksheet) -> None:
    scheme = Scheme.of(sheet.solution.values)
    scheme.check()
    page = Page(sheet, scheme)
    page.write_scheme()
    held = reactions.write(page)
    along = axial.write(page)
    found = ordinates.write(page)
    largest = extremes.write(found)
    figure = SolvedBeam(page.units, held, along, found.shear, found.moment, largest, curves.stretches(found))
    sheet.solution.figure = figure

    find, bends = sheet[inputs.FIND], sheet.get(inputs.DEFLECTIONS) in ("yes", "stiffness")
    sheet.seek(_("{sought}; the deflections", sought=_SOUGHT[find]) if bends else _SOUGHT[find])
    if find == "load":
        sheet.answer(_("The reactions and the diagrams are for the loads as given."))
    _answer_statics(sheet, figure)
    if not largest.moment_max.value:
        text = _(
            "Nothing bends the beam: the loads go straight into the supports or cancel each other. "
            "Both diagrams are zero, and bending sets no limit on the section."
        )
        sheet.answer(text)
        if find != "diagrams" and along.largest:
            sheet.leave_unchecked(_("the strength under the axial force alone, which is a problem of a bar"))
        return
    if find == "load":
        # They belong to the loads as entered, for which a student has no reason to have found them.
        sheet.solution.finals.clear()
    if find != "diagrams":
        demand = Demand.of(found, largest, along)
        shape, factor = strength.write(page, demand)
        omissions.write(page, shape, demand, factor)
        figure = replace(figure, shape=shape)
    if bends:
        figure = replace(figure, deflection=_deflect(page, figure))
    sheet.solution.figure = figure


def _answer_statics(sheet: Worksheet, figure: SolvedBeam) -> None:
    named = [(each.force, "up", "down") for each in figure.reactions]
    named += [(each.moment, "counterclockwise", "clockwise") for each in figure.reactions if each.moment]
    named += [(term, "right", "left") for term in figure.axial.reactions.values()]
    sizes = [_in_words(*each) for each in named]
    sheet.answer(_("Reactions: {reactions}.", reactions=sizes), *(term for term, *_directions in named))
    Q, M = figure.extremes.shear_max, figure.extremes.moment_max
    text = _("{shear}; {moment} in the section {point}.") if M.value else template("{shear}; {moment}.")
    sheet.answer(text(shear=Q, moment=M, point=figure.extremes.dangerous), Q, M)


def _in_words(term: Term, positive: str, negative: str) -> object:
    if not term.value:
        return template("{term}", term=term)
    size = Term(term.name, term.symbol, replace(term.amount, value=abs(term.value)))
    return template("{size} ({direction})", size=size, direction=DIRECTIONS[positive if term.value > 0 else negative])


def _deflect(page: Page, figure: SolvedBeam) -> Deflection:
    sheet = page.sheet
    given, stiffness, shape = sheet.get(inputs.SECTION_INERTIA), sheet.get(inputs.STIFFNESS), figure.shape
    inertia = (lambda: given) if given else partial(shape.write_inertia, sheet) if shape and not stiffness else None
    bent = deflection.write(page, figure.stretches, inertia)
    text = _("The largest deflection is {largest} ({direction}), at x = {x}.")
    direction = DIRECTIONS["down" if bent.down else "up"]
    sheet.answer(text(largest=bent.largest, direction=direction, x=Amount(bent.x, LENGTH, "m")), bent.largest)
    if shape and stiffness:
        sheet.answer(_("It follows from the given {stiffness}, not from the section's sizes.", stiffness=stiffness))
    if shape and given:
        sheet.result(given.name, given.amount)
        own = shape.inertia.evaluate()
        if abs(given.value / own - 1) > _SAME_INERTIA:
            text = _("The deflections follow from the given {given}. This section has {own}, which would give {other}.")
            other = replace(bent.largest.amount, value=bent.largest.value * given.value / own)
            sheet.warn(text(given=given, own=Amount(own, INERTIA, "cm^4"), other=other))
    if bent.largest.value > page.scheme.length / 10:
        sheet.warn(_("The deflection is over a tenth of the length, too large for this theory. Check the stiffness."))
    return bent


def _invent(random: Random) -> dict[str, Raw]:
    return practice.invent(random, PROBLEM.solve_raw)


PROBLEM = Problem(
    "beam",
    _("Bending of a beam"),
    button=_("Beam"),
    words=r"\bбалк|\bконсол|\bbeam\b|cantilever",
    fields=inputs.FIELDS,
    rules=inputs.RULES,
    write=write,
    invent=_invent,
    read_scheme=read_scheme,
    drawn_to_scale=True,
    premises=PREMISES,
)
