"""A worksheet with a beam on it: the points' letters, the loads as terms, and the sums over any part."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from solvers.authoring import *
from solvers.subjects.beams.actions import Action, Addend, Block, Push, Spread, Turn
from solvers.subjects.beams.items import sized
from solvers.subjects.beams.scheme import Couple, Distributed, Force, Scheme, metres, symbols


@dataclass(frozen=True)
class Part:
    """A length of the beam, with or without the forces and couples at its ends."""

    start: float
    end: float
    with_start: bool = True
    with_end: bool = True

    def holds(self, x: float) -> bool:
        return self.start < x < self.end or (self.with_start and x == self.start) or (self.with_end and x == self.end)


class Page:
    def __init__(self, sheet: Worksheet, scheme: Scheme) -> None:
        self.sheet = sheet
        self.scheme = scheme
        self.letters = scheme.letters
        self.xs = list(self.letters)
        self.whole = Part(0, scheme.length)
        self.units = Units.KN_M if _force_scale(scheme) >= 1000 else Units.SI
        self.concentrated: list[Push | Turn] = []
        self.spreads: list[Spread] = []
        self.axial: list[Push] = []
        """Forces along the axis; rightwards is positive."""
        self.given: list[Term] = []
        """The loads' own sizes."""
        self._distances: dict[tuple[float, float], Term] = {}
        self._intensities: dict[tuple[str, float], Term] = {}

    def step(self, unknown: Unknown, formula: Formula, wrong: Mistakes | None = None, asked: bool = True) -> Term:
        unknown = replace(unknown, unit=unknown.unit or self.units.of(unknown.quantity))
        return self.sheet.step(unknown, formula, wrong, units=self.units, asked=asked)

    def equation(self, lead: str | None, left: Formula, right: Formula | float = 0) -> None:
        outer, self.sheet.units = self.sheet.units, self.units
        self.sheet.equation(lead, left, "=", right, with_numbers=True)
        self.sheet.units = outer

    def at(self, series: Unknown, x: float) -> Unknown:
        """The member of a series at a section. Its texts may use `{point}`."""
        return series.at(self.letters[x], point=self.letters[x])

    def name(self, start: float, end: float) -> str:
        return self.letters[start] + self.letters[end]

    def distance(self, one: float, other: float) -> Term:
        ends = (min(one, other), max(one, other))
        if ends not in self._distances:
            name = self.name(*ends)
            self._distances[ends] = Term(f"span_{name}", name, metres(ends[1] - ends[0]), source="length")
        return self._distances[ends]

    def intensity(self, spread: Spread, x: float) -> Term:
        """Inside a linear load it is a step, written where it is first needed."""
        if spread.uniform or x in (spread.start, spread.end):
            return spread.last if x == spread.end else spread.first
        intensity = Sought("intensity", "q", LINE_LOAD, _("Intensity of {load} at {point}")).explained(
            idea=_("The load changes along a straight line, so similar triangles give it at any point."),
            why=_("A linear load gains the same intensity on each metre of its length."),
        )
        if (spread.symbol, x) not in self._intensities:
            symbol = Notation(spread.symbol).with_index(self.letters[x])
            unknown = intensity.at(_index(symbol), load=Notation(spread.symbol), point=self.letters[x])
            rise = (spread.last - spread.first) * self.distance(spread.start, x)
            formula = spread.first + rise / self.distance(spread.start, spread.end)
            self._intensities[spread.symbol, x] = self.step(unknown, formula, asked=False)
        return self._intensities[spread.symbol, x]

    def actions(self, part: Part) -> list[Action]:
        """From left to right."""
        found: list[Action] = [action for action in self.concentrated if part.holds(action.x)]
        for spread in self.spreads:
            start, end = max(spread.start, part.start), min(spread.end, part.end)
            if start >= end:
                continue
            if spread.uniform:
                found.append(Block(start, end, spread.sign, spread.first, "level"))
                continue
            falling = Block(start, end, spread.sign, self.intensity(spread, start), "falling")
            rising = Block(start, end, spread.sign, self.intensity(spread, end), "rising")
            found += [block for block in (falling, rising) if block.size.value]
        return sorted(found, key=lambda action: action.x)

    def forces(self, actions: Sequence[Action]) -> list[Addend]:
        return [action.force(self.distance) for action in actions]

    def moments(self, actions: Sequence[Action], about: float) -> list[Addend]:
        return [action.moment(about, self.distance) for action in actions]

    def write_scheme(self) -> None:
        with self.sheet.section(_("Characteristic sections")):
            text = _("The sections {points} divide the beam into lengths: {spans}.")
            spans = [self.distance(*ends) for ends in pairwise(self.xs)]
            self.sheet.note(text(points=list(self.letters.values()), spans=spans))
            for load, symbol in zip(self.scheme.loads, symbols(self.scheme.loads), strict=True):
                match load:
                    case Force():
                        self._add_force(load, symbol)
                    case Couple():
                        sign = 1 if load.direction == "clockwise" else -1
                        self.concentrated.append(Turn(load.at, sign, self._given(symbol, load.value, MOMENT)))
                    case Distributed():
                        self._add_spread(load, symbol)

    def _given(self, symbol: str, value: float, quantity: Quantity) -> Term:
        amount = replace(sized(value, quantity), unit=self.units.of(quantity))
        self.given.append(Term(f"load_{Notation(symbol).in_language('en')}", symbol, amount, source="loads"))
        return self.given[-1]

    def _add_force(self, force: Force, symbol: str) -> None:
        F = self._given(symbol, force.value, FORCE)
        if force.inclined:
            F, along = self._components(F, force.angle)
            self.axial.append(Push(force.at, 1 if force.towards == "right" else -1, along))
        self.concentrated.append(Push(force.at, 1 if force.direction == "up" else -1, F))

    def _components(self, F: Term, angle: float) -> tuple[Term, Term]:
        n = _index(F.symbol)
        α = Term(f"angle_{n}", f"α_{n}" if n else "α", Amount.of(angle, "deg", ANGLE), source="loads")
        why = _("The component across the axis bends the beam; the one along it only stretches or compresses it.")
        across = Sought("across", "F_y", FORCE, _("Component of {force} across the axis")).explained(
            idea=_("In the triangle of the force and its components, this one lies opposite the angle."), why=why
        )
        along = Sought("along", "F_x", FORCE, _("Component of {force} along the axis")).explained(
            idea=_("In the triangle of the force and its components, this one lies next to the angle."), why=why
        )
        swapped = Mistake(
            "sine_for_cosine", _("The sine and the cosine are swapped. The angle is measured from the beam's axis.")
        )
        # Results are named by the order of the forces, whatever indices the student gave them.
        place = 1 + sum(isinstance(each, Push) for each in self.concentrated)
        Fy = self.step(across.at(place, force=F.symbol).but(symbol=f"F_{n}y"), F * sin(α), {swapped: F * cos(α)})
        Fx = self.step(along.at(place, force=F.symbol).but(symbol=f"F_{n}x"), F * cos(α), {swapped: F * sin(α)})
        return Fy, Fx

    def _add_spread(self, load: Distributed, symbol: str) -> None:
        if load.uniform:
            first = last = self._given(symbol, load.value, LINE_LOAD)
        else:
            first, last = (
                self._given(Notation(symbol).with_index(self.letters[x]), value, LINE_LOAD)
                for x, value in zip((load.start, load.end), load.intensities, strict=True)
            )
            text = _("The load {load} is linear: {ends}.", load=Notation(symbol), ends=[first, last])
            if first.value and last.value:
                text = template("{text} {more}", text=text, more=_("Its trapezoid is taken as two triangles."))
            self.sheet.note(text)
        self.spreads.append(Spread(load.start, load.end, 1 if load.direction == "up" else -1, first, last, symbol))

    def true_direction(self, reaction: Term) -> tuple[int, Term]:
        """As in the booklet, a negative reaction is turned round and its magnitude is used from then on."""
        if reaction.value >= 0:
            return 1, reaction
        amount = replace(reaction.amount, value=-reaction.value)
        size = Term(f"{reaction.name}_size", reaction.symbol, amount, reaction.label, reaction.name)
        text = _("The minus means that {size:symbol} acts the other way. We turn it round and go on with {size}.")
        self.sheet.note(text(size=size))
        return -1, size


def _index(symbol: str) -> str:
    return Notation(symbol).in_language("en").partition("_")[2]


def _force_scale(scheme: Scheme) -> float:
    return max(
        max(load.intensities) * (load.end - load.start)
        if isinstance(load, Distributed)
        else load.value / (scheme.length if isinstance(load, Couple) else 1)
        for load in scheme.loads
    )
