"""The net distributed load between two neighbouring sections."""

from dataclasses import dataclass

from solvers.authoring import *
from solvers.subjects.beams.actions import Addend, Spread, add
from solvers.subjects.beams.page import Page

_MOST_ADDED_AFRESH = 3


@dataclass(frozen=True)
class Net:
    """Its terms times its sign are positive downwards. The near end is the one that the solution comes from."""

    sign: int
    near: Term
    far: Term

    @property
    def uniform(self) -> bool:
        return self.near.value == self.far.value


class Intensities:
    """Writes a net intensity down where it is first needed."""

    def __init__(self, page: Page) -> None:
        self._page = page
        self._found: dict[float, Net] = {}

    def covering(self, near: float, far: float) -> list[Spread]:
        return [each for each in self._page.spreads if each.start <= min(near, far) and max(near, far) <= each.end]

    def between(self, near: float, far: float) -> Net | None:
        if far not in self._found and (spreads := self.covering(near, far)):
            if len(spreads) == 1:
                ends = (self._page.intensity(spreads[0], x) for x in (near, far))
                self._found[far] = Net(-spreads[0].sign, *ends)
            else:
                self._found[far] = self._added(spreads, near, far)
        return self._found.get(far)

    def _added(self, spreads: list[Spread], near: float, far: float) -> Net:
        page, before = self._page, self._found.get(near)
        if before and len(spreads) > _MOST_ADDED_AFRESH:
            addends = [Addend(before.sign, before.far)]
            for each in page.spreads:
                if near in (each.start, each.end):
                    addends.append(Addend(-each.sign if each in spreads else each.sign, page.intensity(each, near)))
        else:
            addends = [Addend(-each.sign, page.intensity(each, near)) for each in spreads]
        first = last = self._step(near, far, addends)
        length, sense = page.distance(near, far), 1 if far > near else -1
        changes = [
            Addend(-sense * each.sign, (each.last - each.first) * length / page.distance(each.start, each.end))
            for each in spreads
            if not each.uniform
        ]
        if changes:
            last = self._step(far, near, [Addend(1, first), *changes])
        return Net(1, first, last)

    def _step(self, x: float, other: float, addends: list[Addend]) -> Term:
        page = self._page
        net = Sought("net_intensity", "p", LINE_LOAD, _("Net downward intensity on {span} at {point}")).explained(
            idea=_("Several distributed loads cover this length: add them with their directions."),
            why=_("Loads that cover the same length act as one whose intensity is their sum."),
        )
        unknown = net.at(page.name(x, other), span=page.name(*sorted((x, other))), point=page.letters[x])
        return page.step(unknown, add(addends), asked=False)
