"""The job that draws a self-check question's picture."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from media.jobs import Picture

if TYPE_CHECKING:
    from media.drafting.sketch import Sketch


@dataclass(frozen=True)
class QuestionPicture(Picture):
    name: str

    def sketch(self) -> "Sketch":
        from media.drafting.sketch import Sketch
        from media.sketches.questions import PICTURES

        sketch = Sketch(self.language)
        PICTURES[self.name](sketch)
        return sketch
