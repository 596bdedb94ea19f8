"""A beam's scheme with its dimensions and reactions, above its diagrams and its section."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from media.drafting import parts, supports
from media.drafting.placement import place_labels
from media.drafting.scale import SMALL_FONT, Scale, chain, guides, letters
from media.drafting.sketch import DOWN, INK, LEFT, REACTION, RIGHT, XY, Sketch, along
from media.sketches.beams import loads, sections
from media.sketches.beams.diagrams import Diagrams, is_found
from media.sketches.scene import Scene
from solvers.core.formula import Term
from solvers.core.phrase import Notation, template
from solvers.core.quantities import Amount
from solvers.subjects.beams.beam import SolvedBeam
from solvers.subjects.beams.inputs import SIZE_NAMES
from solvers.subjects.beams.scheme import Scheme, metres
from solvers.subjects.beams.shapes import Rolled

_LENGTH = 304
_SCHEME = {"supports", "loads", "length"}
_REACTION_ARROW = 26
_ROOM_FOR_LETTER = 44
_ROOM_FOR_UNIT = 36
_MOST_NAMED_REACTIONS = 3


def draw(sketch: Sketch, scene: Scene) -> None:
    if scene.asking in ("section", "height_ratio", "bore_ratio", *SIZE_NAMES):
        sections.draw(sketch, scene, (0, 0))
        return
    numbered = bool(_SCHEME & {*scene.numbered, scene.asking})
    scheme = _as_given(scene) if numbered else Scheme.of(scene.case.values)
    figure = scene.solution.figure_of(SolvedBeam) if scene.solution else None
    scale = Scale.fit(scheme.letters, _LENGTH)

    sketch.box(scale.at(0, -2), scale.at(scheme.length, 2), INK)
    for support in scheme.supports:
        if support.kind == "fixed":
            supports.wall(sketch, scale.at(support.at), on_left=support.at < scheme.length / 2)
        else:
            supports.hinge(sketch, scale.at(support.at), rolls=support.kind == "roller")
    loads.draw(sketch, scale, scheme.loads, numbered)
    if figure:
        _reactions(sketch, scene, scale, figure)
    if sketch.bare:
        return

    edge = _points(sketch, scale, scheme, numbered)
    extrema = []
    if figure:
        diagrams = Diagrams(sketch, scene, scale, figure, edge)
        extrema, edge = diagrams.draw(), diagrams.edge
        if is_found(scene, figure.extremes.moment_max):
            _section(sketch, scene, figure, edge)
    guides(sketch, scale, 0, edge + 6, shorter=extrema)


def _as_given(scene: Scene) -> Scheme:
    """The case has an example for each missing list, and only the one being asked for may be shown."""
    missing = {name: () for name in ("supports", "loads") if name not in scene.numbered and name != scene.asking}
    return Scheme.of({**scene.case.values, **missing})


def _points(sketch: Sketch, scale: Scale, scheme: Scheme, numbered: bool) -> float:
    """Letters and dimensions. Returns the edge below them."""
    names = {x: Notation(letter) for x, letter in scheme.letters.items()}
    narrowest = min(end - start for start, end in pairwise(scale.distances))
    roomy = narrowest >= _ROOM_FOR_LETTER
    if roomy:
        _letters_at_the_beam(sketch, scale, scheme, names)
    bottom = min([sketch.bounds()[1], *(placed.box[1] for placed in place_labels(sketch))])
    spans = [(start, end, _span(end - start, narrowest >= _ROOM_FOR_UNIT)) for start, end in pairwise(scale.stations)]
    if not roomy:
        letters(sketch, scale, bottom - 14, dict(names))
        bottom = min(placed.box[1] for placed in place_labels(sketch))
    level = bottom - (25 if narrowest >= 20 else 34)
    chain(sketch, scale, level, spans if numbered else [(start, end, None) for start, end, _text in spans])
    if numbered and narrowest < _ROOM_FOR_UNIT:
        sketch.label(Notation("m|м"), scale.at(scale.stations[-1], level), RIGHT, size=SMALL_FONT)
    return min(level - 10, *(placed.box[1] - 2 for placed in place_labels(sketch)))


def _span(length: float, with_unit: bool) -> Amount:
    return metres(length) if with_unit else Amount(metres(length).to("m"), exact=True)


def _letters_at_the_beam(sketch: Sketch, scale: Scale, scheme: Scheme, names: dict[float, Notation]) -> None:
    held = {support.at for support in scheme.supports}
    for x, name in names.items():
        outwards, inwards = (RIGHT, LEFT) if x == scheme.length else (LEFT, RIGHT)
        beside = [
            (along(scale.at(x, drop), side, reach), side)
            for drop, reach in ((-13, 6), (-13, 16), (-24, 11))
            for side in (outwards, inwards)
        ]
        spots = beside if x in held else [(scale.at(x, -3), DOWN), *beside]
        sketch.label(name, *spots[0], others=spots[1:])


def _reactions(sketch: Sketch, scene: Scene, scale: Scale, figure: SolvedBeam) -> None:
    """Until a reaction is found it is drawn as assumed, and after that as it truly acts."""

    def shown(term: Term) -> tuple[bool, object]:
        if not is_found(scene, term):
            return True, term.symbol
        size = replace(term.amount, value=float(f"{abs(term.value):.3g}"), exact=True)
        pattern = "{symbol} = {size}" if len(figure.reactions) <= _MOST_NAMED_REACTIONS else "{symbol}\n{size}"
        return term.value >= 0, template(pattern, symbol=term.symbol, size=size)

    def label(text: object, spots: Sequence[tuple[XY, XY]]) -> None:
        sketch.label(text, *spots[0], others=spots[1:], color=REACTION, size=SMALL_FONT + 1)

    last_horizontal: XY | None = None
    for reaction in figure.reactions:
        x = reaction.support.at
        inwards, outwards = (RIGHT, LEFT) if scale.distance(x) < _LENGTH / 2 else (LEFT, RIGHT)
        top = scale.at(x, -supports.DEPTH - 2 if reaction.support.kind != "fixed" else -23)
        foot = along(top, DOWN, _REACTION_ARROW)
        upwards, text = shown(reaction.force)
        parts.arrow(sketch, *((foot, top) if upwards else (top, foot)), REACTION)
        middle = along(top, DOWN, 0.6 * _REACTION_ARROW)
        label(text, [(along(middle, inwards, 3), inwards), (foot, DOWN), (along(middle, outwards, 3), outwards)])
        rows = along(foot, DOWN, 2)
        if reaction.moment:
            counterclockwise, text = shown(reaction.moment)
            ends = (130, 230) if inwards == RIGHT else (-50, 50)
            start, end = ends if counterclockwise else ends[::-1]
            parts.moment(sketch, scale.at(x), 27, start, end, None, color=REACTION)
            above, below = (along(at, outwards, 40) for at in (scale.at(x, 37), along(rows, DOWN, 7)))
            label(text, [(above, inwards), *((along(below, DOWN, drop), inwards) for drop in (0, 20, 40, 60))])
            rows = along(rows, DOWN, 20)
        if x in figure.axial.reactions:
            rightwards, text = shown(figure.axial.reactions[x])
            at = along(rows, DOWN, 9)
            if last_horizontal and at[0] - last_horizontal[0] < _LENGTH / 2:
                at = (at[0], min(at[1], last_horizontal[1] - 22))
            last_horizontal = at
            reach = 13 if rightwards else -13
            parts.arrow(sketch, along(at, LEFT, reach), along(at, RIGHT, reach), REACTION)
            label(text, [(along(at, inwards, 14), inwards), (along(at, DOWN, 3), DOWN)])


def _section(sketch: Sketch, scene: Scene, figure: SolvedBeam, edge: float) -> None:
    caption = None
    if isinstance(figure.shape, Rolled):
        chosen = scene.get("find") != "select" or scene.revealed is None or figure.shape.source in scene.revealed
        caption = template("{title:upper}", title=figure.shape.title) if chosen else None
    if figure.shape:
        sections.draw(sketch, scene, (_LENGTH / 2, edge - 12 - sections.HALF_HEIGHT), caption)
