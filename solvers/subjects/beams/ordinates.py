"""The shear force and the bending moment at each characteristic section, on both sides of a jump."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import ClassVar

from solvers.authoring import *
from solvers.subjects.beams.actions import Action, Addend, Push, Turn, add, slips
from solvers.subjects.beams.intensity import Intensities
from solvers.subjects.beams.page import Page, Part

# Past this many loads and reactions a sum over the cut-off part no longer fits a page.
_MOST_SUMMED = 9
SHEAR = Sought("shear", "Q", FORCE, _("Shear force {where}")).explained(
    idea=_("Cut the beam here, keep one part and look at the forces that act across it."),
    why=_(
        "The shear force is the sum of the forces on one side of the cut. Upward forces on the left part and "
        "downward forces on the right part turn it clockwise and are positive."
    ),
)
BENDING = Sought("moment", "M", MOMENT, _("Bending moment {where}")).explained(
    idea=_("Cut the beam here, imagine the cut held fast and see how each load on one side bends that part."),
    why=_(
        "The bending moment is the sum of the moments about the cut of all that acts on one side of it. "
        "Those that bend the part convex side down are positive."
    ),
)
_SIDES = {
    -1: ("left", "left|лев", _("just left of {point}")),
    1: ("right", "right|пр", _("just right of {point}")),
}
Cut = tuple[float, int]
"""A section and the side of it: -1 for the left, 1 for the right."""
_SHEAR_SIGN = Mistake(
    "shear_sign", _("The size is right but the sign is not. A force that turns the cut-off part clockwise is positive.")
)
MOMENT_SIGN = Mistake(
    "moment_sign",
    _(
        "The size is right but the sign is not. A moment that bends the beam convex side down is positive, "
        "on whichever side the diagram is drawn."
    ),
)
_OTHER_SIDE = Mistake(
    "other_side_of_jump",
    _("This is the value on the other side of the jump. Mind which loads are on the cut-off part."),
)


@dataclass
class Ordinates:
    page: Page
    sense: int
    """1 when the solution goes from left to right, -1 when it starts from a free right end."""
    intensities: Intensities
    shear: dict[Cut, Term] = field(default_factory=dict)
    moment: dict[Cut, Term] = field(default_factory=dict)

    @property
    def spans(self) -> list[tuple[float, float]]:
        """Each length by its near end and its far end."""
        return list(pairwise(self.page.xs[:: self.sense]))


def write(page: Page) -> Ordinates:
    supports = page.scheme.supports
    found = Ordinates(page, -1 if len(supports) == 1 and supports[0].at == 0 else 1, Intensities(page))
    carried = len(page.concentrated) + len(page.spreads) > _MOST_SUMMED
    with page.sheet.section(_("Shear forces")):
        page.sheet.note(_way(len(supports) == 1))
        if carried:
            page.sheet.note(_("There are many loads, so each value is carried on from the one before it."))
        _Shear(found, found.shear, carried).write()
    with page.sheet.section(_("Bending moments")):
        page.sheet.note(_("A moment that bends the beam convex side down is positive."))
        _Bending(found, found.moment, carried).write()
    return found


def _way(cantilever: bool) -> Phrase:
    if cantilever:
        return _("We go from the free end. A force that turns the cut-off part clockwise is positive.")
    return _("We go from left to right. A force that turns the cut-off part clockwise is positive.")


@dataclass
class _Walk(ABC):
    """Goes along the beam and writes one diagram's ordinates."""

    found: Ordinates
    terms: dict[Cut, Term]
    carried: bool

    series: ClassVar[Unknown]
    jumps_at: ClassVar[type[Push | Turn]]
    wrong_sign: ClassVar[Mistake]

    @abstractmethod
    def _addends(self, actions: list[Action], x: float) -> list[Addend]: ...

    @abstractmethod
    def _arriving(self, near: float, far: float) -> Iterator[Addend]:
        """The value at the far end of a length."""

    def write(self) -> None:
        page, sense = self.found.page, self.found.sense
        xs = page.xs[::sense]
        for before, x in zip([None, *xs], xs, strict=False):
            jump = [each for each in page.concentrated if each.x == x and isinstance(each, self.jumps_at)]
            arriving, leaving = (x, -sense), (x, sense)
            if before is not None:
                wrong = [Addend(sense * each.sign, None, {_OTHER_SIDE: (1, each.size)}) for each in jump]
                self._step(arriving, bool(jump), [*self._arriving(before, x), *wrong])
            if x == xs[-1]:
                break
            if before is not None and not jump:
                self.terms[leaving] = self.terms[arriving]
                continue
            addends = self._summed(leaving, before is not None and self.carried)
            self._step(leaving, bool(jump), addends, other_side=self.terms.get(arriving))

    def _summed(self, cut: Cut, carried: bool = False) -> list[Addend]:
        """Over the whole cut-off part, or over what is applied at the section on top of the value before it."""
        page, sense = self.found.page, self.found.sense
        x, passed = cut[0], cut[1] == sense
        part = Part(0, x, with_end=passed) if sense > 0 else Part(x, page.scheme.length, passed)
        addends = self._addends(page.actions(Part(x, x) if carried else part)[::sense], x)
        own = [Addend(sense * each.sign, each.size, each.slips) for each in addends]
        return [Addend(1, self.terms[x, -sense]), *own] if carried else own

    def _step(self, cut: Cut, jumps: bool, addends: list[Addend], other_side: Term | None = None) -> None:
        formula = add(addends)
        wrong = {
            **slips(addends),
            self.wrong_sign: -formula,
            **({_OTHER_SIDE: other_side} if other_side else {}),
        }
        self.terms[cut] = self.found.page.step(self._unknown(cut, jumps), formula, wrong)

    def _unknown(self, cut: Cut, jumps: bool) -> Unknown:
        letter = self.found.page.letters[cut[0]]
        if not jumps:
            return self.series.at(letter, where=_("at {point}", point=letter))
        name, mark, where = _SIDES[cut[1]]
        unknown = self.series.at(letter, where=where(point=letter))
        symbol = "|".join(f"{self.series.symbol}_{letter}^{each}" for each in mark.split("|"))
        return unknown.but(name=f"{unknown.name}_{name}", symbol=Notation(symbol))


class _Shear(_Walk):
    series = SHEAR
    jumps_at = Push
    wrong_sign = _SHEAR_SIGN

    def _addends(self, actions: list[Action], x: float) -> list[Addend]:
        return self.found.page.forces(actions)

    def _arriving(self, near: float, far: float) -> Iterator[Addend]:
        found, sense = self.found, self.found.sense
        if not self.carried and found.intensities.covering(near, far):
            yield from self._summed((far, -sense))
            return
        yield Addend(1, self.terms[near, sense])
        if p := found.intensities.between(near, far):
            length = found.page.distance(near, far)
            yield Addend(-sense * p.sign, p.near * length if p.uniform else (p.near + p.far) * length / 2)


class _Bending(_Walk):
    series = BENDING
    jumps_at = Turn
    wrong_sign = MOMENT_SIGN

    def _addends(self, actions: list[Action], x: float) -> list[Addend]:
        return self.found.page.moments(actions, x)

    def _arriving(self, near: float, far: float) -> Iterator[Addend]:
        found, sense = self.found, self.found.sense
        if not self.carried:
            yield from self._summed((far, -sense))
            return
        length = found.page.distance(near, far)
        yield Addend(1, self.terms[near, sense])
        yield Addend(sense, found.shear[near, sense] * length)
        if p := found.intensities.between(near, far):
            yield Addend(-p.sign, p.near * length**2 / 2 if p.uniform else (2 * p.near + p.far) * length**2 / 6)
