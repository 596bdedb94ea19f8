"""Pictures for the questions on bars and beams."""

from dataclasses import replace

from matplotlib.transforms import Affine2D

from media.drafting import parts, supports
from media.drafting.sketch import ACCENT, DOWN, LOAD, RIGHT, UP, Pen, Sketch
from media.sketches.questions.marks import number
from solvers.core.phrase import Notation

_F = Notation("F")
_HALF_DEPTH = 3


def _beam(sketch: Sketch, left: float, right: float) -> None:
    sketch.box((left, -_HALF_DEPTH), (right, _HALF_DEPTH))


def _sections(sketch: Sketch, *places: float) -> None:
    for value, x in enumerate(places, 1):
        sketch.line((x, 9), (x, -37), pen=Pen(1.4, ACCENT))
        number(sketch, value, (x, -50))


def beam_supports(sketch: Sketch) -> None:
    # Drawn small and enlarged, since a support is a detail on the schemes that its parts are made for.
    for value, x in enumerate((-120, 0, 120), 1):
        end = Sketch(sketch.language)
        _beam(end, 0 if value == 3 else -8, 40)
        if value == 3:
            supports.wall(end, (0, 0), on_left=True)
        else:
            supports.hinge(end, (0, 0), rolls=value == 1)
        zoom = Affine2D().scale(1.8).translate(x - 26, 0)
        sketch.shapes += [replace(shape, path=shape.path.transformed(zoom)) for shape in end.shapes]
        number(sketch, value, (x - 26, -74))


def beam_udl(sketch: Sketch) -> None:
    _beam(sketch, -160, 160)
    supports.hinge(sketch, (-160, 0), rolls=False)
    supports.hinge(sketch, (160, 0), rolls=True)
    for step in range(14):
        x = -160 + 320 * step / 13
        parts.arrow(sketch, (x, 36), (x, _HALF_DEPTH), weight=1.2)
    sketch.line((-160, 36), (160, 36), pen=Pen(1.2, LOAD))
    sketch.label(Notation("q"), (0, 36), UP, color=LOAD)
    _sections(sketch, -143, -80, 0)


def cantilever_force(sketch: Sketch) -> None:
    _beam(sketch, -150, 150)
    supports.wall(sketch, (-150, 0), on_left=True)
    parts.force(sketch, (150, _HALF_DEPTH), DOWN, _F, 50, pushes=True)
    _sections(sketch, -145, 0, 144)


def stepped_bar(sketch: Sketch) -> None:
    sketch.box((-150, -30), (-20, 30))
    sketch.box((-20, -15), (110, 15))
    parts.ground(sketch, (-150, 48), (-150, -48))
    parts.axis(sketch, (-150, 0), (110, 0))
    parts.force(sketch, (110, 0), RIGHT, _F, 50)
    number(sketch, 1, (-70, 60), (-85, 20))
    number(sketch, 2, (60, 60), (45, 8))
