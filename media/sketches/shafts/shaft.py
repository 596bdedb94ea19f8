"""A shaft with its pulleys, seen a little from the left, above its diagrams of torque and twist."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

from media.drafting import parts
from media.drafting.diagram import Piece, diagram
from media.drafting.scale import Scale, guides
from media.drafting.sketch import DARK_METAL, HIDDEN, LOAD, METAL, REACTION, XY, Pen, Sketch, unit_vector
from media.sketches.members import Caption, legend, lengths_chain, level_piece, lying_length, row, title
from media.sketches.scene import Scene
from solvers.core.phrase import Notation, template
from solvers.core.quantities import LENGTH, Amount, unit_notation
from solvers.subjects.shafts.scheme import Pulley, Span, lettered_points, pulley_numbers
from solvers.subjects.shafts.torques import Moments

_OVERHANG = 40
_RADIUS = 27
_ARROW_RADIUS = 37
_SLANT = 0.26
_MOST_CAPTIONED = 8


def draw(sketch: Sketch, scene: Scene) -> None:
    pulleys: Sequence[Pulley] = scene.get("pulleys", ())
    spans = _spans(scene, len(pulleys) - 1)
    measured = bool(spans) and all(span.length for span in spans)
    stations = list(accumulate(((measured and span.length) or 1 for span in spans), initial=0.0))
    scale = Scale.fit(stations if spans else [-1, 0, 1], 170 if sketch.bare else lying_length(len(stations)), least=36)
    places = [scale.distance(x) for x in stations[: len(pulleys)]]
    _shaft(sketch, scene, pulleys, spans, places, scale.distances[-1])
    if sketch.bare:
        return
    moments, powers = _captions(scene, pulleys, places)
    top, left_out = row(sketch, scale, _ARROW_RADIUS + 3, moments)
    names = [Caption(place, Notation(name)) for place, name in zip(places, lettered_points(pulleys), strict=True)]
    edge, _none = row(sketch, scale, -_ARROW_RADIUS - 2, names)
    for captions in (powers, _diameters(spans, places)):
        edge, more = row(sketch, scale, edge - 2, captions) if len(pulleys) <= _MOST_CAPTIONED else (edge, captions)
        left_out += more
    legend(sketch, (scale.distances[-1] / 2, top + 6), [*left_out, *_givens(scene)])
    if measured:
        edge = lengths_chain(sketch, scale, edge - 24)
    begun = any(scene.term(f"torque_{n}") for n in range(1, len(spans) + 1))
    if begun:
        edge = _diagrams(sketch, scene, scale, edge - 4)
    if measured or begun:
        guides(sketch, scale, 0, edge)


def _spans(scene: Scene, count: int) -> list[Span]:
    """As many as there are gaps, although the list may be unfinished."""
    given = scene.get("spans", ()) if "spans" in scene.numbered or scene.asking == "spans" else ()
    return [*given, *[Span()] * count][: max(count, 0)]


def _shaft(
    sketch: Sketch, scene: Scene, pulleys: Sequence[Pulley], spans: Sequence[Span], places: Sequence[float], end: float
) -> None:
    common = scene.get("diameter", Amount(max((span.diameter or 1 for span in spans), default=1))).value
    own = [spans[0], *spans, spans[-1]] if spans else [Span()] * (len(places) + 1)
    largest = max(span.diameter or common for span in own)
    stepped = any((span.diameter or common) != largest for span in own)
    hollow = any(scene.get(name, Amount(0)).value for name in ("bore", "bore_ratio"))
    width = min(1, end / (35 * max(1, len(pulleys))))
    stretches = list(pairwise([-_OVERHANG, *places, end + _OVERHANG]))
    # From the right, since what is further left is nearer to the eye.
    for n, ((start, stop), span) in reversed(list(enumerate(zip(stretches, own, strict=True)))):
        half = max(3.5, 11 * (span.diameter or common) / largest) if stepped else 7
        _stretch(sketch, start, stop, half, rounded=n < len(pulleys) and pulleys[n].role != "idle")
        if span.bore or (span.bore is None and hollow):
            sketch.strokes([((start, y), (stop, y)) for y in (half / 2, -half / 2)], replace(HIDDEN, width=0.6))
        parts.axis(sketch, (start - 5 * (n == 0), 0), (stop + 5 * (n == len(places)), 0))
        if n in (0, len(places)):
            _bearing(sketch, -_OVERHANG + 9 if n == 0 else end + _OVERHANG - 9, half)
        if n and pulleys[n - 1].role != "idle":
            _pulley(sketch, start, width)
    if not places:
        _bearing(sketch, end + _OVERHANG - 9, 7)
    for place, sign, pulley in zip(places, _signs(scene, pulleys), pulleys, strict=True):
        if sign:
            upwards = (sign > 0) == (scene.get("rotation") == "counterclockwise")
            _turn(sketch, place, upwards, REACTION if pulley.role == "balance" else LOAD, width)


def _arc(x: float, radius: float, start: float, end: float, slant: float = _SLANT) -> list[XY]:
    angles = [math.radians(start + (end - start) * n / 24) for n in range(25)]
    return [(x + slant * radius * math.cos(angle), radius * math.sin(angle)) for angle in angles]


def _stretch(sketch: Sketch, start: float, stop: float, half: float, rounded: bool) -> None:
    right = _arc(stop, half, -90, 90) if rounded else [(stop, -half), (stop, half)]
    sketch.polygon([(start, -half), *right, (start, half)], METAL)


def _pulley(sketch: Sketch, x: float, width: float) -> None:
    slant = _SLANT * width
    sketch.polygon([*_arc(x + 5 * width, _RADIUS, -90, 90, slant), *_arc(x, _RADIUS, 90, 270, slant)], DARK_METAL)
    sketch.polygon(_arc(x, _RADIUS, 0, 360, slant), METAL)


def _bearing(sketch: Sketch, x: float, half: float) -> None:
    parts.ground(sketch, (x + 7, half + 3), (x - 7, half + 3), 6)
    parts.ground(sketch, (x - 7, -half - 3), (x + 7, -half - 3), 6)


def _turn(sketch: Sketch, x: float, upwards: bool, color: str, width: float) -> None:
    """An arrow round the near side of the pulley."""
    points = _arc(x + 6 * width, _ARROW_RADIUS, *((-95, 72) if upwards else (95, -72)), 0.36 * width)
    sketch.line(*points[:-3], pen=Pen(2, color))
    parts.arrowhead(sketch, points[-1], unit_vector(points[-5], points[-1]), color, 13, 3.8)


def _signs(scene: Scene, pulleys: Sequence[Pulley]) -> list[int]:
    """The balancing pulley has no arrow until its moment is found."""
    signs = [pulley.sign for pulley in pulleys]
    found = scene.solution.figure_of(Moments).on_pulleys if scene.solution else ()
    for place, moment in enumerate(found):
        if pulleys[place].role == "balance" and moment and (M := scene.term(moment.term.name)) and M.value:
            signs[place] = moment.sign
    return signs


def _captions(scene: Scene, pulleys: Sequence[Pulley], places: Sequence[float]) -> tuple[list[Caption], list[Caption]]:
    given = "pulleys" in scene.numbered or scene.asking == "pulleys"
    moments, powers = [], []
    for n, pulley, place in zip(pulley_numbers(pulleys), pulleys, places, strict=True):
        if n is None:
            continue
        load, found = pulley.load if given else None, scene.term(f"moment_{n}")
        moment: object = load if load and not pulley.by_power else found and found.amount
        balancing = pulley.role == "balance"
        moment = moment or ("?" if balancing and given else None)
        moments.append(Caption(place + 3, Notation(f"M_{n}"), moment, REACTION if balancing else LOAD))
        if pulley.by_power:
            powers.append(Caption(place, Notation(f"P_{n}"), load))
    return moments, powers


def _diameters(spans: Sequence[Span], places: Sequence[float]) -> list[Caption]:
    captions = []
    for n, (span, (start, end)) in enumerate(zip(spans, pairwise(places), strict=True), 1):
        if span.diameter:
            outer = Amount(span.diameter, LENGTH, exact=True)
            value = template("{d} ({bore})", d=outer, bore=_bore(n, span.bore)) if span.bore else outer
            captions.append(Caption((start + end) / 2, Notation(f"d_{n}"), value))
    return captions


def _bore(n: int, size: float) -> object:
    return template("{symbol} = {size}", symbol=Notation(f"d_0{n}"), size=size)


def _givens(scene: Scene) -> list[Caption]:
    terms = filter(None, map(scene.term, ("speed", "diameter", "bore", "bore_ratio")))
    return [Caption(0, template("{term}", term=term)) for term in terms]


def _diagrams(sketch: Sketch, scene: Scene, scale: Scale, edge: float) -> float:
    assert scene.solution
    terms, ends = scene.solution.terms, list(pairwise(scale.stations))
    torques = [level_piece(scene, f"torque_{n}", "N*m", *span) for n, span in enumerate(ends, 1)]
    edge = diagram(sketch, scale, edge, title("M_z", "N*m"), torques)
    names = [f"angle_{letter}" for letter in lettered_points(scene.get("pulleys"))[1:]]
    if not any(map(scene.term, names)):
        return edge
    angles = pairwise([0, *(1000 * terms[name].value for name in names)])
    twists = [
        Piece.straight(*span, *values, scene.term(name) is not None)
        for span, values, name in zip(ends, angles, names, strict=True)
    ]
    heading = template("{symbol}, 10⁻³ {unit}", symbol=Notation("φ"), unit=unit_notation("rad"))
    return diagram(sketch, scale, edge, heading, twists, height=62)
