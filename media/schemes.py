"""The pictures of the scheme builder."""

import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from media.jobs import Picture
from solvers.catalog import PROBLEMS
from solvers.core.fields import Raw
from solvers.core.phrase import Language, Notation
from solvers.subjects.bars.scheme import is_upright
from solvers.subjects.beams.scheme import Scheme

if TYPE_CHECKING:
    from media.drafting.sketch import Sketch

_THUMBNAIL = 130
_SEAT_RADIUS, _SEAT_SQUASH = 27, 0.26


@dataclass(frozen=True)
class SchemePicture(Picture):
    """A scheme as far as it is built."""

    problem: str
    inputs: Mapping[str, Raw]
    seats: Sequence[str] = ()
    """The letters of a shaft's points that wait for their pulleys."""

    def sketch(self) -> "Sketch":
        from media.drafting.sketch import HIDDEN, Sketch, arc_points

        sketch = _drawn(Sketch(self.language), self.problem, self.inputs)
        for label in sketch.labels:
            if label.tag.text in self.seats:
                (x, _y), _side = label.spots[0]
                outline = arc_points((0, 0), _SEAT_RADIUS, 0, 360)
                sketch.line(*((x + _SEAT_SQUASH * along, across) for along, across in outline), pen=HIDDEN)
        return sketch


@dataclass(frozen=True)
class TemplatesPicture(Picture):
    problem: str
    templates: Sequence[tuple[str, Mapping[str, Raw]]]
    """Each one's caption and inputs."""

    def sketch(self) -> "Sketch":
        from media.drafting.sketch import Sketch
        from media.sketches.gallery import gallery

        sketch = Sketch(self.language)
        thumbnails = [
            (textwrap.fill(caption, 16), _thumbnail(self.language, self.problem, inputs, _THUMBNAIL))
            for caption, inputs in self.templates
        ]
        gallery(sketch, thumbnails)
        return sketch


@dataclass(frozen=True)
class SpansPicture(Picture):
    """A template over a chain of dimensions. It has no numbers, so that it cannot pass for the student's scheme."""

    problem: str
    inputs: Mapping[str, Raw]

    def sketch(self) -> "Sketch":
        from media.drafting.scale import Scale, chain, guides
        from media.drafting.sketch import DOWN, RIGHT

        length = 280 if self.problem == "beam" else _THUMBNAIL
        sketch = _thumbnail(self.language, self.problem, self.inputs, length)
        sketch.bare = False
        scale = Scale.fit(range(4), length, DOWN if is_upright(self.inputs.get("fixed") or "") else RIGHT)
        chain(sketch, scale, -54, [(n, n + 1, Notation(name)) for n, name in enumerate(["l_1", "l_2", "…"])])
        guides(sketch, scale, 0, -54)
        return sketch


def _thumbnail(language: Language, problem_id: str, inputs: Mapping[str, Raw], length: float) -> "Sketch":
    from media.drafting import supports
    from media.drafting.sketch import INK, Sketch

    sketch = Sketch(language, bare=True)
    if problem_id != "beam":
        return _drawn(sketch, problem_id, inputs)
    # The beam's own drawing is so long that its supports would shrink to dots.
    beam = Scheme.of(PROBLEMS[problem_id].load(inputs))
    sketch.box((0, -2), (length, 2), INK)
    for support in beam.supports:
        at = (length * support.at / beam.length, 0)
        if support.kind == "fixed":
            supports.wall(sketch, at, on_left=not support.at)
        else:
            supports.hinge(sketch, at, rolls=support.kind == "roller")
    return sketch


def _drawn(sketch: "Sketch", problem_id: str, inputs: Mapping[str, Raw]) -> "Sketch":
    from media.sketches import SKETCHES
    from media.sketches.scene import Scene

    problem = PROBLEMS[problem_id]
    given = problem.load(inputs)
    SKETCHES[problem_id](sketch, Scene(problem.with_examples(given), given.keys()))
    return sketch
