"""A stepped bar with its supports, forces, reactions and dimensions."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import count, pairwise

from media.drafting import parts
from media.drafting.scale import Scale
from media.drafting.sketch import DOWN, LOAD, METAL, PAPER, REACTION, RIGHT, XY, Pen, Sketch, along
from media.sketches.members import Caption, legend, lengths_chain, lying_length, row
from media.sketches.scene import Scene, clamp
from solvers.core.phrase import Notation, template
from solvers.core.quantities import AREA, FORCE, Amount
from solvers.mechanics.members.axis import boundaries, numbers, snapped
from solvers.subjects.bars.items import multiple_of
from solvers.subjects.bars.scheme import Force, Segment, held_ends, is_upright, lettered_points

_THICKEST, _THINNEST = 19.0, 8.0
_WALL = 27.0
_ARROW = 30.0
_SHORTEST_ARROW = 15.0
_LANES = (0.0, 7.0, -7.0, 14.0, -14.0)


@dataclass(frozen=True)
class Layout:
    scale: Scale
    held: tuple[bool, bool]
    segments: Sequence[Segment]
    forces: Sequence[Force]
    letters: dict[float, str]
    measured: bool
    """False while the steps are only an example."""

    @property
    def shoulders(self) -> list[float]:
        return boundaries(segment.length for segment in self.segments)

    def at(self, distance: float, across: float = 0) -> XY:
        return along(along((0, 0), self.scale.direction, distance), self.scale.normal, across)

    def point_of(self, force: Force) -> float:
        return self.scale.distance(snapped(force.at))

    def shifted(self, distance: float) -> "Layout":
        distances = tuple(each + distance for each in self.scale.distances)
        return replace(self, scale=replace(self.scale, distances=distances))


def lay_out(scene: Scene, bare: bool) -> Layout:
    def shown(name: str) -> bool:
        return name in scene.numbered or name == scene.asking

    fixed = scene.get("fixed")
    segments = scene.get("segments") or (Segment(1000),)
    measured = shown("segments") and bool(scene.get("segments")) and not bare
    # Example forces belong only on an example bar.
    forces = scene.get("forces", ()) if shown("forces") or not shown("segments") else ()
    points = lettered_points(segments, forces, scene.get("points", ()))
    upright = is_upright(fixed)
    length = 130 if bare else clamp(20 * len(points), 250, 600) if upright else lying_length(len(points))
    scale = Scale.fit(points.values(), length, DOWN if upright else RIGHT)
    return Layout(scale, held_ends(fixed), segments, forces, {x: name for name, x in points.items()}, measured)


def body(sketch: Sketch, scene: Scene, layout: Layout) -> None:
    scale, shoulders = layout.scale, layout.shoulders
    areas = [_area(scene, n, each) for n, each in zip(numbers(layout.segments), layout.segments, strict=True)]
    for (start, end), area in zip(pairwise(shoulders), areas, strict=True):
        half = max(_THINNEST, _THICKEST * (area / max(areas)) ** 0.75) if min(areas) < max(areas) else 14
        sketch.box(scale.at(start, -half), scale.at(end, half), METAL)
    first, last = scale.distance(0), scale.distance(shoulders[-1])
    parts.axis(sketch, layout.at(first - 5), layout.at(scale.distances[-1] + 5))
    for distance, outwards, held in zip((first, last), (-1, 1), layout.held, strict=True):
        if held:
            # The ground is hatched on its right, and the normal is to the left of both directions of the axis.
            parts.ground(sketch, layout.at(distance, -outwards * _WALL), layout.at(distance, outwards * _WALL))


def scheme(sketch: Sketch, scene: Scene, layout: Layout) -> float:
    """Returns the side towards the diagrams."""
    scale = layout.scale
    body(sketch, scene, layout)
    loads = _forces(sketch, layout, "forces" in scene.numbered or scene.asking == "forces")
    if sketch.bare:
        return 0
    reactions = _reactions(sketch, scene, layout)
    sections = _sections(scene, layout)
    if scale.upright:
        edge, left_out = row(sketch, scale, _THICKEST + 3, [*loads, *reactions])
        # The width is needed for the diagrams, so the sections are only lettered.
        side, _none = row(sketch, scale, -_THICKEST - 1, [replace(caption, value=None) for caption in sections])
        side = lettering(sketch, layout, min(side, -_WALL))
        if layout.measured:
            lengths_chain(sketch, scale, side - 8)
        left_out += [caption for caption in sections if caption.value is not None]
        legend(sketch, (70, 50) if scene.solution else (-20, 42), left_out)
        return edge
    top, left_out = row(sketch, scale, _WALL, [*loads, *reactions])
    side, more = row(sketch, scale, -_THICKEST - 5, sections)
    legend(sketch, (scale.distances[-1] / 2, top + 6), left_out + more)
    side = lettering(sketch, layout, min(side, -_WALL) - 2)
    return lengths_chain(sketch, scale, side - 24) if layout.measured else side


def lettering(sketch: Sketch, layout: Layout, across: float) -> float:
    names = [Caption(layout.scale.distance(x), Notation(name)) for x, name in layout.letters.items()]
    return row(sketch, layout.scale, across, names)[0]


def _area(scene: Scene, n: int, segment: Segment) -> float:
    """What the step's thickness is drawn from."""
    if known := segment.area or (scene.term(f"area_{n}") if scene.solved else None):
        return known.value
    common: Amount = scene.get("diameter", Amount(20)) if segment.of == "d" else scene.get("area", Amount(300))
    size = segment.diameter.value if segment.diameter else (segment.multiple or 1) * common.value
    return math.pi * size**2 / 4 if segment.circular else size


def _sections(scene: Scene, layout: Layout) -> list[Caption]:
    captions = []
    steps = zip(numbers(layout.segments), layout.segments, pairwise(layout.shoulders), strict=True)
    for n, segment, (start, end) in steps:
        area = scene.term(f"area_{n}") or (
            scene.term("area") if len(layout.segments) == 1 and not segment.multiple else None
        )
        # A round bar is designed step by step, or with one diameter for all.
        designed = (scene.term(f"diameter_{n}") or scene.term("diameter")) if scene.get("shape") == "round" else None
        diameter = segment.diameter or (designed and designed.amount)
        value: object = diameter or segment.area or (area and replace(area.amount, quantity=AREA))
        letter = "d" if diameter or (segment.of == "d" and not value) else "A"
        value = value or (multiple_of(segment) if segment.multiple else None)
        middle = (layout.scale.distance(start) + layout.scale.distance(end)) / 2
        captions.append(Caption(middle, Notation(f"{letter}_{n}"), value if layout.measured else None))
    return captions


def _forces(sketch: Sketch, layout: Layout, with_values: bool) -> list[Caption]:
    """Arrows that would overlap run in lanes beside the axis."""
    captions = []
    taken: list[tuple[int, float, float]] = []
    for n, force in sorted(zip(numbers(layout.forces), layout.forces, strict=True), key=lambda pair: pair[0]):
        tail, tip = _arrow_ends(layout, force)
        low, high = sorted((tail, tip))
        lane = next(k for k in count() if not any(k == at and low < end and start < high for at, start, end in taken))
        taken.append((lane, low, high))
        point, across = layout.point_of(force), _LANES[lane % len(_LANES)]
        if across:
            sketch.line(layout.at(point), layout.at(point, across), pen=Pen(1.2, LOAD))
        parts.arrow(sketch, layout.at(tail, across), layout.at(tip, across), LOAD, 1.8)
        captions.append(Caption((tail + tip) / 2, Notation(f"F_{n}"), force.value if with_values else None, LOAD))
    for point in dict.fromkeys(map(layout.point_of, layout.forces)):
        sketch.circle(layout.at(point), 2.4, PAPER, Pen(1.3, LOAD))
    return captions


def _arrow_ends(layout: Layout, force: Force) -> tuple[float, float]:
    """An arrow starts at its point, unless it presses on a free end or on a wall."""
    point = layout.point_of(force)
    ends = (layout.scale.distance(0), layout.scale.distance(layout.shoulders[-1]))
    for end, inwards, held in zip(ends, (1, -1), layout.held, strict=True):
        if point == end and (force.sign == inwards) != held:
            return point - force.sign * (_SHORTEST_ARROW + 4 if held else _ARROW), point
    rooms = [(end - point) * force.sign for end in ends]
    # Two arrows that meet share the room between their points.
    rooms += [(layout.point_of(each) - point) * force.sign / (1 + (each.sign != force.sign)) for each in layout.forces]
    length = clamp(min((room for room in rooms if room > 0), default=math.inf) - 3, _SHORTEST_ARROW, _ARROW)
    return point, point + force.sign * length


def _reactions(sketch: Sketch, scene: Scene, layout: Layout) -> list[Caption]:
    """Each behind its wall, pointing the way that it really does."""
    captions = []
    ends = [
        (x, outwards) for x, outwards, held in zip((0, layout.shoulders[-1]), (-1, 1), layout.held, strict=True) if held
    ]
    for n, (x, outwards) in enumerate(ends, 1):
        if not (R := scene.term(f"reaction_{n}")):
            continue
        near, far = (layout.scale.distance(x) + outwards * reach for reach in (10, 10 + _ARROW - 4))
        along_x = R.value * (-1 if layout.scale.upright else 1)
        tail, tip = (near, far) if along_x * outwards > 0 else (far, near)
        if R.value:
            parts.arrow(sketch, layout.at(tail), layout.at(tip), REACTION, 1.8)
        size = Amount(float(f"{abs(R.value):.3g}"), FORCE, "kN", exact=True)
        captions.append(Caption((near + far) / 2, template("{R:symbol}", R=R), size, REACTION))
    return captions
