"""The bar above its diagrams of N, σ and u; an upright one has them beside it."""

from media.drafting.diagram import Piece, diagram
from media.drafting.scale import guides
from media.drafting.sketch import Sketch
from media.sketches.bars import scheme
from media.sketches.members import level_piece, title
from media.sketches.scene import Scene
from solvers.core.phrase import Phrase
from solvers.subjects.bars.portions import Bar

Plot = tuple[Phrase, list[Piece]]


def draw(sketch: Sketch, scene: Scene) -> None:
    layout = scheme.lay_out(scene, sketch.bare)
    edge = scheme.scheme(sketch, scene, layout)
    if not layout.measured:
        return
    if layout.scale.upright:
        _beside(sketch, scene, layout, edge)
        return
    for name, pieces in _plots(scene):
        edge = diagram(sketch, layout.scale, edge, name, pieces, height=62)
    guides(sketch, layout.scale, 0, edge)


def _beside(sketch: Sketch, scene: Scene, layout: scheme.Layout, edge: float) -> None:
    """A phone is too narrow for three diagrams in a row, so the last one gets a second copy of the bar."""
    plots = _plots(scene)
    for name, pieces in plots[:2]:
        edge = diagram(sketch, layout.scale, edge - 4, name, pieces, height=38)
    rows = [(layout.scale, -75, edge if plots else 0)]
    for name, pieces in plots[2:]:
        second = layout.shifted(layout.scale.distances[-1] + 86)
        scheme.body(sketch, scene, second)
        scheme.lettering(sketch, second, -30)
        rows.append((second.scale, -28, diagram(sketch, second.scale, 50, name, pieces, height=110)))
    for scale, start, end in rows:
        guides(sketch, scale, start, end)


def _plots(scene: Scene) -> list[Plot]:
    """In the tutor a diagram appears with its first ordinate."""
    if scene.solution is None:
        return []
    bar = scene.solution.figure_of(Bar)
    terms = scene.solution.terms
    portions = sorted(bar.portions, key=lambda portion: portion.start)

    def level(name: str, unit: str) -> list[Piece]:
        return [level_piece(scene, f"{name}_{each.number}", unit, each.start, each.end) for each in portions]

    moves = {x: terms[name].amount for x, letter in bar.letters.items() if (name := f"displacement_{letter}") in terms}
    unit = "mm" if max(abs(move.value) for move in moves.values()) >= 0.05 else "um"

    def displacement(x: float) -> float:
        return moves[x].to(unit) if x in moves else 0

    moved = [
        Piece.straight(
            portion.start,
            portion.end,
            displacement(portion.start),
            displacement(portion.end),
            scene.term(f"displacement_{bar.far_letter(portion)}") is not None,
        )
        for portion in portions
    ]
    plots = [
        (title("N", "kN"), level("force", "kN")),
        (title("σ", "MPa"), level("stress", "MPa")),
        (title("u", unit), moved),
    ]
    return [(name, pieces) for name, pieces in plots if any(piece.shown for piece in pieces)]
