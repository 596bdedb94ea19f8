"""What the checks of a section leave out and could still make the beam fail."""

from dataclasses import replace

from solvers.authoring import *
from solvers.core.solution import Solution
from solvers.subjects.beams import extremes, ordinates, reactions
from solvers.subjects.beams.page import Page
from solvers.subjects.beams.scheme import Distributed
from solvers.subjects.beams.shapes import Rectangle, Rolled, Shape
from solvers.subjects.beams.stresses import Demand, is_taken_for_steel

_GRAVITY = 9.81e-3
"""Turns kilograms per metre into newtons per millimetre."""
_TELLING_OVERLOAD = 1.05
_STRONGEST_TIMBER = 25
_STOCKY = 2
_FEWEST_DEPTHS = 3


def write(page: Page, shape: Shape, demand: Demand, factor: float) -> None:
    """The beam carries the given loads times the factor."""
    sheet = page.sheet
    tall = isinstance(shape, Rectangle) and shape.height.value > _STOCKY * shape.width.value
    if any(each.force.value < 0 for each in demand.pulled):
        sheet.leave_unchecked(_("buckling, since the beam is compressed along its axis"))
    elif tall or isinstance(shape, Rolled):
        sheet.leave_unchecked(_("lateral buckling"))
    if demand.shear.value and demand.allowed.value <= _STRONGEST_TIMBER and is_taken_for_steel(demand):
        sheet.leave_unchecked(_("splitting along the grain if the beam is timber, for which give its own [τ]"))
    elif isinstance(shape, Rolled) and factor * demand.shear_stress(shape) > demand.allowed_shear.value / 2:
        sheet.leave_unchecked(_("the principal stresses where the web meets a flange"))
    else:
        sheet.leave_unchecked(_("the stiffness, as the deflection is not compared with an allowable one"))
    # The two faces are I/W from the neutral axis.
    if page.scheme.length < _FEWEST_DEPTHS * 2 * (shape.inertia / shape.modulus).evaluate():
        text = _(
            "The beam is under three times as long as its section is high, so the stresses are only a rough guide."
        )
        sheet.warn(text)
    if isinstance(shape, Rolled):
        _weigh(page, shape, demand, factor)


def _weigh(page: Page, shape: Rolled, demand: Demand, factor: float) -> None:
    """Only a rolled section has a known mass. The beam is solved again, aside, with its weight among the loads."""
    scheme, weight = page.scheme, shape.profile.mass * _GRAVITY
    σ, limit = factor * demand.bending_stress(shape), _TELLING_OVERLOAD * demand.allowed.value
    # No supports make the weight's moment larger than a cantilever's.
    if not factor > 0 or not σ <= limit < σ + weight * scheme.length**2 / 2 / shape.modulus.value:
        return
    loads = (*scheme.loads, Distributed(weight / factor, 0, scheme.length))
    aside = Page(Worksheet(Solution("", page.sheet.solution.title, {}, [], []), {}, {}), replace(scheme, loads=loads))
    aside.write_scheme()
    reactions.write(aside)
    σ = factor * extremes.write(ordinates.write(aside)).moment_max.value / shape.modulus.value
    if σ > limit:
        text = _("The beam's own weight, {weight}, would raise the bending stress to {stress}, above the allowable.")
        page.sheet.warn(text(weight=Amount(weight, LINE_LOAD, "kN/m"), stress=Amount(σ, STRESS)))
