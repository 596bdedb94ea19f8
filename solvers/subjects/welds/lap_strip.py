"""The strip of a lap joint, in the section where it leaves the welds."""

from solvers.core.formula import Formula, Term, total
from solvers.core.phrase import _
from solvers.core.quantities import LENGTH, MOMENT, Amount
from solvers.core.solution import Check, Unknown
from solvers.core.worksheet import Worksheet
from solvers.standards.sizes import whole_up
from solvers.subjects.welds import part
from solvers.subjects.welds.lap_inputs import DIRECTION, FIND, FORCE, LAYOUT, OFFSET, THICKNESS, TURNING_MOMENT, WIDTH
from solvers.subjects.welds.plane import Plane

_STRIP = _("Strength of the strip")
_WHY_ARM = _("The strip is bent most where the welds begin. Farther on they take the load over from it.")
_ARM = Unknown(
    "part_arm",
    "e_1",
    LENGTH,
    _("Arm to where the welds begin"),
    idea=_("The given arm reaches the centre of the welds, and the strip's critical section is nearer to the force."),
    why=_WHY_ARM,
)
_MOMENT = Unknown(
    "part_moment",
    "M",
    MOMENT,
    _("Bending moment in the strip"),
    idea=_("Cut the strip where the welds begin, and take the moments of the loads about that section."),
    why=_WHY_ARM,
)


class Strip:
    def __init__(self, sheet: Worksheet, allowed: Term, at_centre: Term | None) -> None:
        """`at_centre` is the moment of the given loads about the centre of the welds."""
        terms, find = sheet.solution.terms, sheet[FIND]
        b, δ = terms[WIDTH.name], terms[THICKNESS.name]
        self._sheet, self._across = sheet, sheet.get(DIRECTION) == "across"
        self._F, self._e, self._M = sheet.get(FORCE), sheet.get(OFFSET), at_centre
        if self._e and self._across and (l := terms.get("length")):
            arm = self._e - (l / 2 if sheet[LAYOUT] == "flank" else l * (l + b) / (2 * l + b))
            # A force within the lap passes into the welds without bending the free strip.
            self._e = sheet.step(_ARM, arm) if arm.evaluate() > 0 else None
            self._M = sheet.get(TURNING_MOMENT)
            if self._F and self._e:
                self._M = sheet.step(_MOMENT, total(filter(None, [self._M, self._F * self._e])))
        pulled, bent = self._F or find == "force", self._M or self._e or find == "moment"
        self.part = part.measure(sheet, _STRIP, allowed, δ * b if pulled else None, δ * b**2 / 6 if bent else None)

    def check(self) -> Check:
        along, across = (None, self._F) if self._across else (self._F, None)
        return part.check(self._sheet, self.part, along, across, self._M)

    def limit(self) -> Formula | None:
        """The load sought; None if the given ones overload the strip already."""
        plane = Plane(self.part.A, self.part.W, self._across, solid=True)
        if self._sheet[FIND] == "force":
            return plane.force_at(self.part.allowed, self._M, self._e)
        return plane.moment_at(self.part.allowed, self._F, self._M)


def measure(sheet: Worksheet, at_centre: Term | None, *, checked: bool = True) -> tuple[Strip | None, Check | None]:
    """The strip, if its sizes are known. Where a load is sought, it is checked only if none can be added."""
    allowed = part.allowable_if_known(sheet, _STRIP, [THICKNESS] if sheet[FIND] == "width" else [WIDTH, THICKNESS])
    sheet.leave_unchecked(part.GUSSET)
    if allowed is None:
        return None, None
    with sheet.section(_STRIP):
        strip = Strip(sheet, allowed, at_centre)
        return strip, strip.check() if checked or strip.limit() is None else None


def advise(sheet: Worksheet, check: Check | None) -> None:
    if check and not check.holds:
        enough = Amount(whole_up(sheet[THICKNESS].value * check.utilisation), LENGTH, exact=True)
        sheet.answer(_("The strip will hold with a thickness of {size}.", size=enough))
