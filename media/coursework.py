"""Jobs for a booklet's tasks: joints to compare with a figure on paper, and the finished work as one PDF."""

import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, ClassVar

from media.jobs import Job, Picture
from media.writing.prose import plain
from solvers.catalog import PROBLEMS
from solvers.core.fields import Raw
from solvers.core.phrase import Phrase

if TYPE_CHECKING:
    from media.drafting.sketch import Sketch

_REVIEW_PAGES = 2


def _drawn(
    sketch: "Sketch", problem_id: str, inputs: Mapping[str, Raw], letters: Mapping[str, str], asking: str | None
) -> "Sketch":
    from media.sketches import SKETCHES
    from media.sketches.scene import Scene

    problem = PROBLEMS[problem_id]
    case = problem.with_examples(problem.load(inputs))
    case.fields |= {name: case.fields[name].but(symbol=letter) for name, letter in letters.items()}
    SKETCHES[problem_id](sketch, Scene(case, asking=asking))
    return sketch


@dataclass(frozen=True)
class Thumbnail:
    caption: Phrase
    problem: str
    inputs: Mapping[str, Raw]
    detail: str | None = None
    """The choice that the thumbnail should make plain."""
    whole: bool = False
    """Whether it keeps all the drawing's views."""


@dataclass(frozen=True)
class Thumbnails(Picture):
    cells: Sequence[Thumbnail]

    def sketch(self) -> "Sketch":
        from media.drafting.sketch import Sketch
        from media.sketches.gallery import gallery

        sheet = Sketch(self.language)
        gallery(
            sheet,
            [
                (
                    textwrap.fill(plain(cell.caption, self.language), 13, break_long_words=False),
                    _drawn(Sketch(self.language, bare=not cell.whole), cell.problem, cell.inputs, {}, cell.detail),
                )
                for cell in self.cells
            ],
        )
        return sheet


@dataclass(frozen=True)
class Lettered(Picture):
    """A problem's sketch with other letters on its inputs."""

    problem: str
    inputs: Mapping[str, Raw]
    letters: Mapping[str, str]
    asking: str | None

    def sketch(self) -> "Sketch":
        from media.drafting.sketch import Sketch

        return _drawn(Sketch(self.language), self.problem, self.inputs, self.letters, self.asking)


@dataclass(frozen=True)
class WrittenTask:
    title: Phrase
    statement: Sequence[Phrase]
    problem: str
    inputs: Mapping[str, Raw]
    remarks: Sequence[Phrase]


@dataclass(frozen=True)
class Notebook(Job):
    """A cover, each task from a new page with its statement, and empty pages for the instructor's review."""

    cover: Sequence[Phrase]
    """The college, then the subject and the work."""
    signed: Sequence[Phrase]
    tasks: Sequence[WrittenTask]
    review: Phrase
    options: Mapping[str, str] = field(default_factory=dict)
    reusable: ClassVar[bool] = False
    weight: ClassVar[int] = 8

    def run(self) -> list[bytes]:
        from media import pictures
        from media.writing import typeset
        from media.writing.document import Block, Text

        def gap(height: int) -> typeset.Drawing:
            return typeset.Drawing(f'<svg xmlns="http://www.w3.org/2000/svg" width="10" height="{height}"/>')

        *above, work = self.cover
        blocks: list[Block | typeset.Drawing | typeset.PageBreak] = [
            *(Text("part", line) for line in above[:1]),
            gap(300),
            *(Text("part", line) for line in above[1:]),
            Text("title", work),
            gap(200),
            *(Text("body", line) for line in self.signed),
        ]
        for task in self.tasks:
            _title, *solution = pictures.illustrated(task.problem, task.inputs, self.options, self.language)
            blocks += [typeset.PageBreak(), Text("title", task.title), *(Text("body", line) for line in task.statement)]
            blocks += [*solution, *(Text("warning", remark) for remark in task.remarks)]
        blocks += [typeset.PageBreak(), Text("title", self.review)] * _REVIEW_PAGES
        return [typeset.pdf(blocks, self.language)]
