"""The bar cut into portions of constant force and section, as terms for the formulas."""

from bisect import bisect_right
from dataclasses import dataclass
from itertools import pairwise

from solvers.authoring import *
from solvers.mechanics.members.axis import boundaries, numbers, snapped
from solvers.mechanics.members.items import metres
from solvers.mechanics.members.portions import LONGEST_USUAL, Load
from solvers.subjects.bars import inputs
from solvers.subjects.bars.items import DIRECTION_WORDS, force_input
from solvers.subjects.bars.scheme import Force, Segment, directions, held_ends, is_upright, lettered_points


@dataclass(frozen=True)
class PlacedLoad(Load):
    at: float


@dataclass(frozen=True)
class Portion:
    number: int
    start: float
    end: float
    step: int
    """The place of its step in the list of steps."""
    length: Term
    modulus: Term


@dataclass(frozen=True)
class Bar(Figure):
    upright: bool
    held: tuple[bool, bool]
    segments: tuple[Segment, ...]
    loads: list[PlacedLoad]
    letters: dict[float, str]
    portions: list[Portion]
    """From the free end; for a bar held at both ends, from the one at the larger x."""

    @property
    def length(self) -> float:
        return max(self.letters)

    @property
    def supports(self) -> list[float]:
        return [x for x, held in zip((0, self.length), self.held, strict=True) if held]

    @property
    def outwards(self) -> int:
        """The sense of x from the support to the end where the portions start."""
        return 1 if self.held[0] else -1

    def loads_beyond(self, portion: Portion) -> list[PlacedLoad]:
        """The loads on the cut-off part, from its end."""
        middle = (portion.start + portion.end) / 2
        beyond = [load for load in self.loads if (load.at - middle) * self.outwards > 0]
        return sorted(beyond, key=lambda load: -load.at * self.outwards)

    def ends(self, portion: Portion) -> tuple[float, float]:
        """The end nearer to the support, and the other one."""
        return (portion.start, portion.end) if self.held[0] else (portion.end, portion.start)

    def name(self, portion: Portion) -> str:
        return self.letters[portion.start] + self.letters[portion.end]

    def far_letter(self, portion: Portion) -> str:
        return self.letters[self.ends(portion)[1]]

    def of_portion(self, unknown: Unknown, portion: Portion, **values: object) -> Unknown:
        return unknown.at(portion.number, ends=self.name(portion), **values)


def read_bar(sheet: Worksheet) -> Bar:
    fixed, segments, forces = sheet[inputs.FIXED], sheet[inputs.SEGMENTS], sheet[inputs.FORCES]
    points = sheet.get(inputs.POINTS) or ()
    shoulders = boundaries(segment.length for segment in segments)
    _refuse_impossible(fixed, shoulders[-1], forces, points)
    inputs.SEGMENTS.mention_repeats(sheet)
    inputs.FORCES.mention_repeats(sheet)
    if shoulders[-1] > LONGEST_USUAL:
        sheet.warn(_("The bar is {length} long. Check the units of its lengths.", length=metres(shoulders[-1])))
    letters = {x: letter for letter, x in lettered_points(segments, forces, points).items()}
    held = held_ends(fixed)
    moduli = [
        constant(f"modulus_{n}", f"E_{n}", segment.modulus.value, STRESS) if segment.modulus else sheet[inputs.MODULUS]
        for n, segment in zip(numbers(segments), segments, strict=True)
    ]
    portions = []
    for n, (start, end) in enumerate(sorted(pairwise(letters), reverse=held[0]), 1):
        step = bisect_right(shoulders, start) - 1
        length = constant(f"length_{n}", f"l_{n}", snapped(end - start), LENGTH)
        portions.append(Portion(n, start, end, step, length, moduli[step]))
    loads = [
        PlacedLoad(force_input(n).term(force.value), force.sign, snapped(force.at))
        for n, force in zip(numbers(forces), forces, strict=True)
    ]
    bar = Bar(is_upright(fixed), held, segments, loads, letters, portions)
    _refuse_unstressed(bar)
    if idle := [load.term for load in loads if load.at in bar.supports]:
        text = _(
            "A force applied at the support does not load the bar: {forces:symbol}. "
            "Check its place: distances are measured from the left or the top end."
        )
        sheet.warn(text(forces=idle))
    return bar


def _refuse_impossible(fixed: str, length: float, forces: tuple[Force, ...], points: tuple[float, ...]) -> None:
    if not length:
        raise Refusal(_("The bar has no steps yet. Give the length of at least one."), inputs.SEGMENTS.name)
    if not forces:
        raise Refusal(_("The bar has no forces yet. Add at least one."), inputs.FORCES.name)
    for n, force in zip(numbers(forces), forces, strict=True):
        term = force_input(n).term(force.value)
        if snapped(force.at) > length:
            text = _(
                "The force {force:symbol} is off the bar: it acts at x = {at}, and the bar is {length} long. "
                "Move the force or lengthen the bar."
            )
            raise Refusal(text(force=term, at=metres(force.at), length=metres(length)), inputs.FORCES.name)
        if force.direction not in directions(fixed):
            text = _(
                "The force {force:symbol} points {direction}, across the bar. Along this bar a force points {one} or "
                "{other}; a force across it makes it a beam."
            )
            one, other, direction = (DIRECTION_WORDS[each] for each in (*directions(fixed), force.direction))
            raise Refusal(text(force=term, direction=direction, one=one, other=other), inputs.FORCES.name)
    if points and snapped(max(points)) > length:
        text = _("The section at x = {at} is off the bar, which is {length} long.")
        raise Refusal(text(at=metres(max(points)), length=metres(length)), inputs.POINTS.name)


def _refuse_unstressed(bar: Bar) -> None:
    resultants = [sum(load.sign * load.term.value for load in bar.loads if load.at == x) for x in bar.letters]
    noise = 1e-9 * max(load.term.value for load in bar.loads)
    if all(x in bar.supports or abs(force) < noise for x, force in zip(bar.letters, resultants, strict=True)):
        reason = _(
            "The bar carries no stress: every force acts on a support or is cancelled by another at the same point. "
            "Check where the forces act."
        )
        raise Refusal(reason, inputs.FORCES.name)
