"""The pictures of the scheme builder."""

import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from media.jobs import Picture
from solvers.catalog import PROBLEMS
from solvers.core.fields import Raw

if TYPE_CHECKING:
    from media.drafting.sketch import Sketch

_SEAT_RADIUS, _SEAT_SQUASH = 27, 0.26


@dataclass(frozen=True)
class SchemePicture(Picture):
    """A scheme as far as it is built. An input that is left out is drawn from its example, without numbers."""

    problem: str
    inputs: Mapping[str, Raw]
    numbered: bool = True
    seats: Sequence[str] = ()
    """The letters of a shaft's points that wait for their pulleys."""

    def sketch(self) -> "Sketch":
        from media.drafting.sketch import HIDDEN, Sketch, arc_points

        sketch = _drawn(Sketch(self.language), self.problem, self.inputs, self.numbered)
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
            (textwrap.fill(caption, 16), _drawn(Sketch(self.language, bare=True), self.problem, inputs, True))
            for caption, inputs in self.templates
        ]
        gallery(sketch, thumbnails)
        return sketch


def _drawn(sketch: "Sketch", problem_id: str, inputs: Mapping[str, Raw], numbered: bool) -> "Sketch":
    from media.sketches import SKETCHES
    from media.sketches.scene import Scene

    problem = PROBLEMS[problem_id]
    given = problem.load(inputs)
    SKETCHES[problem_id](sketch, Scene(problem.with_examples(given), given.keys() if numbered else ()))
    return sketch
