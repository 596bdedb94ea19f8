"""What inclined forces do along the axis: the horizontal reactions and the axial force."""

from dataclasses import dataclass, field
from itertools import pairwise

from solvers.core.formula import Term
from solvers.core.phrase import _
from solvers.core.quantities import FORCE
from solvers.core.solution import Unknown
from solvers.subjects.beams.actions import Addend, Push, add
from solvers.subjects.beams.page import Page

_HORIZONTAL = Unknown(
    "horizontal_reaction",
    "H",
    FORCE,
    _("Horizontal reaction at {point}"),
    idea=_("A roller takes nothing along the axis. See which supports are left to balance those components."),
    why=_("The forces along the axis add up to zero. A reaction to the right is positive."),
)
_AXIAL = Unknown(
    "axial_force",
    "N",
    FORCE,
    _("Axial force on {index}"),
    idea=_("Cut the beam here and look at the forces along its axis on the left part."),
    why=_("The axial force is the sum of the forces along the axis on one side of the cut. Tension is positive."),
)


@dataclass(frozen=True)
class Axial:
    reactions: dict[float, Term] = field(default_factory=dict)
    forces: dict[tuple[float, float], Term] = field(default_factory=dict)

    @property
    def largest(self) -> float:
        return max((abs(term.value) for term in self.forces.values()), default=0)


def write(page: Page) -> Axial:
    found = Axial()
    if not page.axial:
        return found
    holders = [support.at for support in page.scheme.supports if support.kind != "roller"]
    with page.sheet.section(_("Forces along the axis")):
        page.sheet.note(_("We direct the horizontal reactions to the right."))
        if len(holders) > 1:
            text = _(
                "The length between two supports that hold the beam along its axis cannot change, so a force "
                "there is shared in inverse proportion to its distances from them."
            )
            page.sheet.note(text)
        pushes = list(page.axial)
        for number, support in enumerate(page.scheme.supports, 1):
            if support.at in holders:
                letter = page.letters[support.at]
                unknown = _HORIZONTAL.at(letter, point=letter).but(name=f"{_HORIZONTAL.name}_{number}")
                shares = [_share(page, push, support.at, holders) for push in page.axial]
                found.reactions[support.at] = page.step(unknown, add(shares, -1))
                pushes.append(Push(support.at, *page.true_direction(found.reactions[support.at])))
        before = None
        for start, end in pairwise(sorted({push.x for push in pushes})):
            addends = [Addend(1, before), *(Addend(-push.sign, push.size) for push in pushes if push.x == start)]
            before = found.forces[start, end] = page.step(_AXIAL.at(page.name(start, end)), add(addends))
    return found


def _share(page: Page, push: Push, x: float, holders: list[float]) -> Addend:
    beyond = [other for other in holders if (other - x) * (push.x - x) > 0]
    if not beyond:
        return Addend(push.sign, push.size)
    other = min(beyond, key=lambda each: abs(each - x))
    if abs(push.x - x) >= abs(other - x):
        return Addend(1, None)
    return Addend(push.sign, push.size * page.distance(push.x, other) / page.distance(x, other))
