"""What inclined forces do along the axis: the horizontal reactions and the axial force."""

from dataclasses import dataclass
from itertools import pairwise

from solvers.authoring import *
from solvers.subjects.beams.actions import Addend, Push, add
from solvers.subjects.beams.page import Page


@dataclass(frozen=True)
class Axial:
    reactions: dict[float, Term]
    forces: dict[tuple[float, float], Term]

    @property
    def largest(self) -> float:
        return max((abs(term.value) for term in self.forces.values()), default=0)


def write(page: Page) -> Axial:
    if not page.axial:
        return Axial({}, {})
    with page.sheet.section(_("Forces along the axis")):
        reactions, pushes = _reactions(page)
        axial = Sought("axial_force", "N", FORCE, _("Axial force on {index}")).explained(
            idea=_("Cut the beam here and look at the forces along its axis on the left part."),
            why=_(
                "The axial force is the sum of the forces along the axis on one side of the cut. Tension is positive."
            ),
        )
        forces, N = {}, None
        for start, end in pairwise(sorted({push.x for push in pushes})):
            addends = [Addend(1, N), *(Addend(-push.sign, push.size) for push in pushes if push.x == start)]
            N = forces[start, end] = page.step(axial.at(page.name(start, end)), add(addends))
    return Axial(reactions, forces)


def _reactions(page: Page) -> tuple[dict[float, Term], list[Push]]:
    """The reactions by their places, and all the forces along the axis."""
    holders = {each.at: n for n, each in enumerate(page.scheme.supports, 1) if each.kind != "roller"}
    page.sheet.note(_("We direct the horizontal reactions to the right."))
    if len(holders) > 1:
        text = _(
            "The length between two supports that hold the beam along its axis cannot change, so a force "
            "there is shared in inverse proportion to its distances from them."
        )
        page.sheet.note(text)
    horizontal = Sought("horizontal_reaction", "H", FORCE, _("Horizontal reaction at {point}")).explained(
        idea=_("A roller takes nothing along the axis. See which supports are left to balance those components."),
        why=_("The forces along the axis add up to zero. A reaction to the right is positive."),
    )
    horizontal = horizontal.but(positive="right")
    reactions, pushes = {}, list(page.axial)
    for x, number in holders.items():
        shares = [_share(page, push, x, list(holders)) for push in page.axial]
        reactions[x] = page.step(page.at(horizontal, x).but(name=f"{horizontal.name}_{number}"), add(shares, -1))
        pushes.append(Push(x, *page.true_direction(reactions[x])))
    return reactions, pushes


def _share(page: Page, push: Push, x: float, holders: list[float]) -> Addend:
    beyond = [other for other in holders if (other - x) * (push.x - x) > 0]
    if not beyond:
        return Addend(push.sign, push.size)
    other = min(beyond, key=lambda each: abs(each - x))
    if abs(push.x - x) >= abs(other - x):
        return Addend(1, None)
    return Addend(push.sign, push.size * page.distance(push.x, other) / page.distance(x, other))
