"""The stresses that a section must bear: the normal one from M and N, and the shear one from Q."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from solvers.authoring import *
from solvers.subjects.beams import axial, extremes, inputs, ordinates, reactions, shapes
from solvers.subjects.beams.axial import Axial
from solvers.subjects.beams.extremes import Extremes, subscripted
from solvers.subjects.beams.ordinates import Ordinates
from solvers.subjects.beams.page import Page
from solvers.subjects.beams.scheme import Scheme
from solvers.subjects.beams.shapes import Rolled, Shape

NORMAL, TANGENTIAL = _("Strength under the normal stress"), _("Strength under the shear stress")
WHY_BENDING = _("The bending stress is greatest in the outer fibres of the dangerous section, where σ = M/W.")
_MARGIN = 1 + 1e-9


@dataclass(frozen=True)
class Pulled:
    """A section that carries an axial force."""

    point: str
    moment: Term
    force: Term

    def formula(self, W: Formula, A: Formula) -> Formula:
        return abs(self.moment) / W + abs(self.force) / A

    def stress(self, shape: Shape) -> float:
        return self.formula(shape.modulus, shape.area).evaluate()


@dataclass(frozen=True)
class Demand:
    """What the loads ask of a section, as bare numbers for trying sizes."""

    moment: Term
    shear: Term
    pulled: Sequence[Pulled]
    allowed: Term
    allowed_shear: Term

    @classmethod
    def of(cls, found: Ordinates, largest: Extremes, along: Axial) -> "Demand":
        page, pulled = found.page, []
        for start, end in pairwise(page.xs):
            moments = [(page.letters[x], found.moment[x, side]) for x, side in ((start, 1), (end, -1))]
            moments += [(subscripted(each.letter), each.moment) for each in largest.extrema if start < each.x < end]
            forces = [N for (low, high), N in along.forces.items() if low <= start and end <= high and N.value]
            pulled += [Pulled(point, M, N) for N in forces for point, M in moments]
        allowed = page.sheet[inputs.ALLOWABLE], page.sheet[inputs.ALLOWABLE_SHEAR]
        return cls(largest.moment_max, largest.shear_max, pulled, *allowed)

    @classmethod
    def of_other(cls, sheet: Worksheet, scheme: Scheme) -> "Demand":
        """That of a beam which is solved aside."""
        page = Page(sheet.scrap(), scheme)
        page.write_scheme()
        reactions.write(page)
        along, found = axial.write(page), ordinates.write(page)
        return cls.of(found, extremes.write(found), along)

    def bending_stress(self, shape: Shape) -> float:
        return self.moment.value / shape.modulus.evaluate()

    def shear_stress(self, shape: Shape) -> float:
        return shape.shear_stress(self.shear).evaluate()

    def pulled_section(self, shape: Shape) -> Pulled | None:
        """Where the axial force makes the stress larger than the largest moment does by itself."""
        worst = max(self.pulled, key=lambda each: each.stress(shape), default=None)
        return worst if worst and worst.stress(shape) > self.bending_stress(shape) else None

    def fault(self, shape: Shape) -> Phrase | None:
        """What fails in a section that is large enough for the moment alone."""
        if (τ := self.shear_stress(shape)) > self.allowed_shear.value * _MARGIN:
            text = _("For the moment alone the {section} would do, but its shear stress is {actual} > {limit}.")
            return text(section=shape.title, actual=Amount(τ, STRESS), limit=self.allowed_shear)
        if (worst := self.pulled_section(shape)) and (σ := worst.stress(shape)) > self.allowed.value * _MARGIN:
            text = _("For the moment alone the {section} would do, but with the axial force σ = {actual} > {limit}.")
            return text(section=shape.title, actual=Amount(σ, STRESS), limit=self.allowed)
        return None

    def is_met_by(self, shape: Shape) -> bool:
        return self.bending_stress(shape) <= self.allowed.value * _MARGIN and not self.fault(shape)


def normal(sheet: Worksheet, shape: Shape, W: Term, demand: Demand) -> Term:
    worst = demand.pulled_section(shape)
    bending = Sought("stress", "σ_max", STRESS, _("Largest bending stress")).explained(
        idea=_("Take the dangerous section. Bring the moment and the section modulus to newtons and millimetres."),
        why=WHY_BENDING,
    )
    σ = sheet.step(bending.but(symbol="σ_b|σ_и") if worst else bending, demand.moment / W)
    if worst:
        title = _("Stress from the moment and the axial force together, at {point}", point=worst.point)
        combined = Sought("stress_combined", "σ_max", STRESS, title).explained(
            idea=_("The axial force stresses all the fibres alike, and the moment stresses the outer ones most."),
            why=_("Both stresses act along the axis, and on one side of the section they have the same sign."),
        )
        return sheet.step(combined, worst.formula(W, shapes.write_area(sheet, shape)))
    if demand.pulled:
        sheet.note(_("The dangerous section has no axial force, and where there is one the total stress is lower."))
    return σ


def tangential(sheet: Worksheet, shape: Shape, demand: Demand) -> Term | None:
    """None in pure bending."""
    if not demand.shear.value:
        return None
    if is_taken_for_steel(demand):
        sheet.note(_("For the shear stress we allow 0.6·[σ], as for steel: {allowed}.", allowed=demand.allowed_shear))
    if isinstance(shape, Rolled):
        *values, web = shape.shear_entries
        sheet.note(_("From the same table: {values}, and the web's thickness {web}.", values=values, web=web))
    shear = Sought("tangential_stress", "τ_max", STRESS, _("Largest shear stress, on the neutral axis")).explained(
        idea=_("Take the section with the largest shear force, and recall Zhuravsky's formula."),
        why=_("By Zhuravsky's formula τ = Q·S/(I·b), where S is the first moment of half the section and b its width."),
    )
    return sheet.step(shear, shape.shear_stress(demand.shear), asked=False)


def is_taken_for_steel(demand: Demand) -> bool:
    return abs(demand.allowed_shear.value / demand.allowed.value - inputs.SHEAR_SHARE) < 1e-5
