"""The bar above its diagrams of N, σ and u; an upright one has them beside it."""

from collections.abc import Sequence

from media.drafting.diagram import Piece, diagram
from media.drafting.scale import guides
from media.drafting.sketch import Sketch
from media.sketches.bars import scheme
from media.sketches.bars.captions import Caption, legend
from media.sketches.scene import Scene
from solvers.bars.portions import Bar
from solvers.core.phrase import Notation, Phrase, template
from solvers.core.quantities import unit_notation

Plot = tuple[Phrase, list[Piece]]


def draw(sketch: Sketch, scene: Scene) -> None:
    layout = scheme.lay_out(scene, sketch.bare)
    edge, left_out = scheme.scheme(sketch, scene, layout)
    if sketch.bare:
        return
    plots = _plots(scene)
    (_beside if layout.scale.upright else _below)(sketch, scene, layout, edge, left_out, plots)


def title(symbol: str, unit: str) -> Phrase:
    return template("{symbol}, {unit}", symbol=Notation(symbol), unit=unit_notation(unit))


def _below(
    sketch: Sketch, scene: Scene, layout: scheme.Layout, edge: float, left_out: Sequence[Caption], plots: Sequence[Plot]
) -> None:
    edge = legend(sketch, -40, edge - 4, left_out) if left_out else edge
    for name, pieces in plots:
        edge = diagram(sketch, layout.scale, edge, name, pieces, height=62)
    guides(sketch, layout.scale, 0, edge)


def _beside(
    sketch: Sketch, scene: Scene, layout: scheme.Layout, edge: float, left_out: Sequence[Caption], plots: Sequence[Plot]
) -> None:
    """A phone is too narrow for three diagrams in a row, so the last one gets a second copy of the bar."""
    for name, pieces in plots[:2]:
        edge = diagram(sketch, layout.scale, edge - 4, name, pieces, height=38)
    bottom = legend(sketch, -110, -layout.scale.distances[-1] - 48, left_out)
    rows = [(layout.scale, edge if plots else 0)]
    for name, pieces in plots[2:]:
        second = layout.shifted(36 - bottom)
        scheme.body(sketch, scene, second)
        scheme.lettering(sketch, second, -30)
        rows.append((second.scale, diagram(sketch, second.scale, 50, name, pieces, height=110)))
    for scale, end in rows:
        guides(sketch, scale, -75 if scale is layout.scale and layout.measured else -28, end)


def _plots(scene: Scene) -> list[Plot]:
    """The diagram of N is there from the start; each of the others appears with its first ordinate."""
    if scene.solution is None:
        return []
    bar: Bar = scene.solution.figure
    terms = scene.solution.terms
    portions = sorted(bar.portions, key=lambda portion: portion.start)

    def level(name: str, unit: str) -> list[Piece]:
        names = [f"{name}_{portion.number}" for portion in portions]
        return [
            Piece.straight(portion.start, portion.end, *[terms[each].amount.to(unit)] * 2, scene.term(each) is not None)
            for portion, each in zip(portions, names, strict=True)
        ]

    def displacement(x: float) -> float:
        term = terms.get(f"displacement_{bar.letters[x]}")
        return term.value if term else 0

    moved = [
        Piece.straight(
            portion.start,
            portion.end,
            displacement(portion.start),
            displacement(portion.end),
            scene.term(f"displacement_{bar.letters[bar.ends(portion)[1]]}") is not None,
        )
        for portion in portions
    ]
    later = [(title("σ", "MPa"), level("stress", "MPa")), (title("u", "mm"), moved)]
    return [(title("N", "kN"), level("force", "kN")), *(each for each in later if any(p.shown for p in each[1]))]
