"""The strip of a lap joint, in the section where it leaves the welds."""

from solvers.authoring import *
from solvers.subjects.welds import lap_inputs as lap
from solvers.subjects.welds import part
from solvers.subjects.welds.plane import Plane

_STRIP = _("Strength of the strip")


class Strip:
    def __init__(self, sheet: Worksheet, allowed: Term, at_centre: Term | None) -> None:
        """`at_centre` is the moment of the given loads about the centre of the welds."""
        terms, find = sheet.solution.terms, sheet[lap.FIND]
        b, δ = terms[lap.WIDTH.name], terms[lap.THICKNESS.name]
        self._sheet, self._across = sheet, sheet.get(lap.DIRECTION) == "across"
        self._F, self._e, self._M = sheet.get(lap.APPLIED_FORCE), sheet.get(lap.OFFSET), at_centre
        if self._e and self._across and (l := terms.get("length")):
            to_centre = l / 2 if sheet[lap.LAYOUT] == "flank" else l * (l + b) / (2 * l + b)
            self._move_to_where_the_welds_begin(self._e - to_centre)
        pulled, bent = self._F or find == "force", self._M or self._e or find == "moment"
        section = sections.Rectangle(δ, b)
        area, modulus = section.area if pulled else None, section.modulus if bent else None
        self.part = part.measure(sheet, _STRIP, allowed, area, modulus)

    def _move_to_where_the_welds_begin(self, arm: Formula) -> None:
        bent_most = _("The strip is bent most where the welds begin. Farther on they take the load over from it.")
        e1 = Sought("part_arm", "e_1", LENGTH, _("Arm to where the welds begin")).explained(
            idea=_(
                "The given arm reaches the centre of the welds, "
                "and the strip's critical section is nearer to the force."
            ),
            why=bent_most,
        )
        # A force within the lap passes into the welds without bending the free strip.
        self._e = self._sheet.step(e1, arm) if arm.evaluate() > 0 else None
        self._M = self._sheet.get(lap.TURNING_MOMENT)
        M = Sought("part_moment", "M", MOMENT, _("Bending moment in the strip")).explained(
            idea=_("Cut the strip where the welds begin, and take the moments of the loads about that section."),
            why=bent_most,
        )
        if self._F and self._e:
            self._M = self._sheet.step(M, total(filter(None, [self._M, self._F * self._e])))

    def check(self) -> Check:
        along, across = (None, self._F) if self._across else (self._F, None)
        return part.strength(self._sheet, self.part, along, across, self._M).check()

    def limit(self) -> Formula | None:
        """The load sought; None if the given ones overload the strip already."""
        plane = Plane(self.part.A, self.part.W, self._across, solid=True)
        if self._sheet[lap.FIND] == "force":
            return plane.force_at(self.part.allowed, self._M, self._e)
        return plane.moment_at(self.part.allowed, self._F, self._M)


def measure(sheet: Worksheet, at_centre: Term | None, *, checked: bool = True) -> tuple[Strip | None, Check | None]:
    """The strip, if its sizes are known. Where a load is sought, it is checked only if none can be added."""
    sizes = [lap.THICKNESS] if sheet[lap.FIND] == "width" else [lap.WIDTH, lap.THICKNESS]
    allowed = part.allowable_if_known(sheet, _STRIP, sizes)
    sheet.leave_unchecked(part.GUSSET)
    if allowed is None:
        return None, None
    with sheet.section(_STRIP):
        strip = Strip(sheet, allowed, at_centre)
        return strip, strip.check() if checked or strip.limit() is None else None


def advise(sheet: Worksheet, check: Check | None) -> None:
    if check and not check.holds:
        enough = Amount(whole_up(sheet[lap.THICKNESS].value * check.utilisation), LENGTH, exact=True)
        sheet.answer(_("The strip will hold with a thickness of {size}.", size=enough))
