"""The diagrams under a solved beam. In the tutor each shows only what has been found."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from itertools import pairwise

from media.drafting.diagram import Ordinate, Piece, diagram
from media.drafting.scale import Scale, chain
from media.drafting.sketch import Sketch
from media.sketches.scene import Scene
from solvers.core.formula import Term
from solvers.core.phrase import Notation, Phrase, _
from solvers.core.quantities import FORCE, LENGTH, MOMENT, Amount, Quantity, convert, unit_notation
from solvers.subjects.beams.beam import SolvedBeam
from solvers.subjects.beams.deflection import Deflection
from solvers.subjects.beams.extremes import subscripted
from solvers.subjects.beams.ordinates import Cut

_MOST_DIMENSIONED = 3


def is_found(scene: Scene, *terms: Term) -> bool:
    return scene.revealed is None or all(term.source in scene.revealed for term in terms)


def _title(symbol: str, unit: str) -> Phrase:
    return _("Diagram of {symbol}, {unit}", symbol=Notation(symbol), unit=unit_notation(unit))


def _times(factor: float, function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda x: factor * function(x)


@dataclass
class Diagrams:
    sketch: Sketch
    scene: Scene
    scale: Scale
    figure: SolvedBeam
    edge: float

    def draw(self) -> list[tuple[float, float, float]]:
        """Moves the edge down past the diagrams, and returns the guide lines of the extrema."""
        if self._is_begun(self.figure.axial.forces.values()):
            self._axial()
        top = self.edge
        if self._is_begun(self.figure.shear.values()):
            self._shear()
        if self._is_begun(self.figure.moment.values()):
            self._bending()
        located = [each for each in self.figure.extremes.extrema if is_found(self.scene, each.distance)]
        lines = [(each.x, top - 40, self.edge) for each in located]
        if (bent := self.figure.deflection) and is_found(self.scene, bent.largest):
            self._deflection(bent)
        return lines

    def _is_begun(self, ordinates: Iterable[Term]) -> bool:
        """An empty diagram would only push the scheme off a phone's screen."""
        return any(is_found(self.scene, term) for term in ordinates)

    def _unit(self, quantity: Quantity) -> tuple[str, float]:
        unit = self.figure.units.of(quantity)
        return unit, convert(1, quantity.base, unit)

    def _marks(self, terms: Mapping[Cut, Term], factor: float) -> list[Ordinate]:
        """The ordinates found so far; once all are, the pieces label their own ends."""
        if self.scene.revealed is None:
            return []
        return [
            Ordinate(x, factor * term.value, side) for (x, side), term in terms.items() if is_found(self.scene, term)
        ]

    def _axial(self) -> None:
        (unit, factor), forces = self._unit(FORCE), self.figure.axial.forces
        pieces = []
        for start, end in pairwise(self.scale.stations):
            terms = [term for (low, high), term in forces.items() if low <= start and end <= high]
            value = factor * sum(term.value for term in terms)
            pieces.append(Piece.straight(start, end, value, value, is_found(self.scene, *(terms or forces.values()))))
        self.edge = diagram(self.sketch, self.scale, self.edge, _title("N", unit), pieces, height=34)

    def _shear(self) -> None:
        (unit, factor), figure, scene = self._unit(FORCE), self.figure, self.scene
        pieces = [
            Piece(
                each.start,
                each.end,
                _times(factor, each.shear),
                is_found(scene, figure.shear[each.start, 1], figure.shear[each.end, -1]),
            )
            for each in figure.stretches
        ]
        located = [each for each in figure.extremes.extrema if is_found(scene, each.distance)]
        marks = [
            *self._marks(figure.shear, factor),
            *(Ordinate(x, factor * term.value) for x, term in figure.extremes.shear_peaks if is_found(scene, term)),
            *(Ordinate(each.x, 0, text=subscripted(each.letter)) for each in located),
        ]
        self.edge = diagram(self.sketch, self.scale, self.edge, _title("Q", unit), pieces, marks)
        located = [each for each in located if abs(self.scale.distance(each.x) - self.scale.distance(each.near)) > 10]
        if 0 < len(located) <= _MOST_DIMENSIONED:
            spans = [
                (min(each.near, each.x), max(each.near, each.x), Amount(each.distance.value, LENGTH, "m"))
                for each in located
            ]
            chain(self.sketch, self.scale, self.edge - 18, spans)
            self.edge -= 24

    def _bending(self) -> None:
        (unit, factor), figure, scene = self._unit(MOMENT), self.figure, self.scene
        extrema = figure.extremes.extrema
        pieces = []
        for each in figure.stretches:
            inside = [extremum.moment for extremum in extrema if each.start < extremum.x < each.end]
            shown = is_found(scene, figure.moment[each.start, 1], figure.moment[each.end, -1], *inside)
            pieces.append(Piece(each.start, each.end, _times(factor, each.moment), shown))
        marks = self._marks(figure.moment, factor)
        marks += [Ordinate(each.x, factor * each.moment.value) for each in extrema if is_found(scene, each.moment)]
        flipped = scene.options.get("moment_side") == "tension"
        self.edge = diagram(self.sketch, self.scale, self.edge, _title("M", unit), pieces, marks, flipped=flipped)

    def _deflection(self, bent: Deflection) -> None:
        pieces = [Piece(each.start, each.end, each.deflection) for each in bent.stretches]
        inside = [(x, each.deflection(x)) for each in bent.stretches for x in each.level_points()]
        marks = [Ordinate(x, value) for x, value in inside if abs(value) > 0.1 * bent.largest.value]
        title = _("Deflections {symbol}, {unit}", symbol=Notation("v"), unit=unit_notation("mm"))
        self.edge = diagram(self.sketch, self.scale, self.edge, title, pieces, marks, height=44, filled=False)
