"""Students against the steps of a task, to show where a group fails."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import TYPE_CHECKING, ClassVar

from media.jobs import Picture
from solvers.core.phrase import _

if TYPE_CHECKING:
    from media.drafting.sketch import Sketch

MOST_STUDENTS, MOST_STEPS = 30, 14
_WIDTH, _NAMES, _ROW, _BARS, _TEXT = 370, 122, 19, 44, 13


class Mark(IntEnum):
    UNSEEN = 0
    RIGHT = 1
    CORRECTED = 2
    HINTED = 3
    STUCK = 4


# Each mark also has a sign, for those who cannot tell the colours apart.
_LOOKS = {
    Mark.RIGHT: ("#8fd0a4", "", _("right at once")),
    Mark.CORRECTED: ("#f7e07e", "•", _("after a mistake")),
    Mark.HINTED: ("#f5ab63", "?", _("with a hint")),
    Mark.STUCK: ("#e8756b", "×", _("stuck here")),
    Mark.UNSEEN: ("#eceff3", "", _("not done")),
}


@dataclass(frozen=True)
class StepsPicture(Picture):
    steps: Sequence[tuple[int, int]]
    """Each step's number, and how many students of the whole group had trouble with it."""
    students: Sequence[tuple[str, Sequence[Mark]]]
    reusable: ClassVar[bool] = False

    def sketch(self) -> "Sketch":
        from media.drafting.sketch import DOWN, LOAD, RIGHT, UP, Sketch

        sketch = Sketch(self.language)
        pitch = min(40, (_WIDTH - _NAMES) / len(self.steps))
        centres = [_NAMES + pitch * (column + 0.5) for column in range(len(self.steps))]
        worst = max(1, *(troubled for _number, troubled in self.steps))
        # The picture's edges come from its shapes, and the names have none.
        sketch.box((0, 0), (_WIDTH, 1), None, None)
        sketch.label(_("Had trouble"), (-4, 34), RIGHT, color=LOAD, size=_TEXT)
        sketch.label(_("Step"), (-4, 11), RIGHT, size=_TEXT)
        for x, (number, troubled) in zip(centres, self.steps, strict=True):
            top = 24 + _BARS * troubled / worst
            sketch.label(str(number), (x, 20), DOWN, size=_TEXT - 1)
            if troubled:
                sketch.box((x - pitch / 2 + 2, 24), (x + pitch / 2 - 2, top), _LOOKS[Mark.STUCK][0], None)
                sketch.label(str(troubled), (x, top), UP, color=LOAD, size=_TEXT - (1 if troubled < 100 else 4))
        for row, (name, marks) in enumerate(self.students):
            y = -_ROW * (row + 0.5)
            sketch.label(_fitted(name), (-4, y), RIGHT, size=_TEXT)
            for x, mark in zip(centres, marks, strict=True):
                _cell(sketch, x, y, pitch, mark)
        for place, (mark, (_color, _sign, meaning)) in enumerate(_LOOKS.items()):
            x, y = 9 + place % 3 * 126, -_ROW * (len(self.students) + 1.3 + place // 3 * 1.15)
            _cell(sketch, x, y, _ROW - 1, mark)
            sketch.label(meaning, (x + 9, y), RIGHT, size=_TEXT)
        return sketch


def _cell(sketch: "Sketch", x: float, y: float, width: float, mark: Mark) -> None:
    color, sign, _meaning = _LOOKS[mark]
    sketch.box((x - width / 2 + 1, y - _ROW / 2 + 1), (x + width / 2 - 1, y + _ROW / 2 - 1), color, None)
    sketch.label(sign or None, (x, y), size=_TEXT)


def _fitted(name: str) -> str:
    """The name whole, with initials, or cut short: whichever fits beside the cells."""
    from media.drafting.lettering import letter

    first, *rest = name.split() or ["?"]
    initials = " ".join([first, *(f"{word[0]}." for word in rest[:2])])
    forms = [name, initials, *(initials[:end] + "…" for end in range(min(len(initials), 30), 0, -1))]
    return next(form for form in forms if letter((form,), _TEXT).width <= _NAMES - 6)
