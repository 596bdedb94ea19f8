"""Two pipes joined by a butt weld and pulled apart: σ = F/A over the ring."""

from solvers.core.common import CHECK, STRENGTH_CHECK, goal, verdict
from solvers.core.fields import ALWAYS, Option
from solvers.core.formula import PI, Term, sqrt
from solvers.core.phrase import Refusal, _
from solvers.core.premises import Premise
from solvers.core.problem import Problem, Rule
from solvers.core.quantities import LENGTH, Amount
from solvers.core.solution import Check, Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.standards.sizes import whole_up
from solvers.subjects.welds import allowable, butt, inputs, loads, practice, premises

FIND = goal(inputs.FIND_FORCE, CHECK, Option("wall", _("Wall thickness"), r"(?:определить|найти) толщину"))
FORCE = inputs.AXIAL_FORCE.but(label=_("Tensile force"), example=200, when=~FIND.is_("force"))
DIAMETER = inputs.DIAMETER.but(example=114)
WALL = inputs.WALL.but(symbol="S", aliases=("s", "δ", "t"), example=4.5, when=~FIND.is_("wall"))

_BORE = Unknown(
    "bore",
    "D_1",
    LENGTH,
    _("Inner diameter"),
    idea=_("Draw a diameter across the pipe and count how many walls it crosses."),
    why=_("A diameter crosses the wall twice, so two thicknesses are subtracted from the outer diameter."),
)
_RING = loads.SECTION_AREA.but(
    title=_("Area of the ring"), idea=_("The weld's section is a ring: a large circle with a small one taken out.")
)
_WALL_REQUIRED = Unknown(
    "wall_required",
    "S_req|S_тр",
    LENGTH,
    _("Required wall thickness"),
    idea=_("The force and the allowable stress give the ring's area. From it find the bore, and then the wall."),
    why=_("The ring must have the area F/[σ′]. The root is the bore of such a ring; the wall is half the difference."),
)
_QUARTER_LOST = Mistake("quarter_lost", _("The area of a circle is πD²/4: the diameter is used as a radius."))
_WHOLE_DIFFERENCE = Mistake("whole_difference", _("The difference of the diameters is two walls, not one."))


def write(sheet: Worksheet) -> None:
    allowed = allowable.weld_allowable(sheet, "tension")
    D = sheet[DIAMETER]
    if sheet[FIND] == "force":
        A = _ring(sheet, D, sheet[WALL])
        force = sheet.step(loads.ALLOWABLE_FORCE, allowed * A)
        loads.answer_load(sheet, force)
        # From 100 kN the three figures printed are whole kilonewtons already.
        if 10_000 <= force.value < 100_000:
            whole = Amount(force.value // 1000 * 1000, force.quantity, exact=True)
            sheet.answer(_("In whole kilonewtons, rounded to the safe side: {force}.", force=whole))
    elif sheet[FIND] == "check":
        check = _check(sheet, D, sheet[WALL], allowed)
        bore_squared = D.value**2 - 4 * sheet[FORCE].value / (PI.evaluate() * allowed.value)
        wall = whole_up((D.value - bore_squared**0.5) / 2) if bore_squared > 0 else D.value
        loads.answer_butt_check(sheet, check, Amount(wall, LENGTH, exact=True) if 2 * wall < D.value else None)
    else:
        _find_wall(sheet, D, allowed)


def _ring(sheet: Worksheet, D: Term, S: Term) -> Term:
    with sheet.section(loads.SECTION):
        D1 = sheet.step(_BORE, D - 2 * S, {loads.WALL_ONCE: D - S})
        area = PI * (D**2 - D1**2) / 4
        mistakes = {loads.SOLID_FOR_TUBE: PI * D**2 / 4, _QUARTER_LOST: 4 * area, loads.THROAT_IN_BUTT: 0.7 * area}
        return sheet.step(_RING, area, mistakes)


def _check(sheet: Worksheet, D: Term, S: Term, allowed: Term) -> Check:
    A = _ring(sheet, D, S)
    with sheet.section(STRENGTH_CHECK):
        stress = loads.NORMAL_STRESS.but(idea=_("An axial force is spread evenly over the whole ring."))
        return sheet.check(STRENGTH_CHECK, sheet.step(stress, sheet[FORCE] / A), allowed, of=loads.BUTT_WELD)


def _find_wall(sheet: Worksheet, D: Term, allowed: Term) -> None:
    bore_squared = D**2 - 4 * sheet[FORCE] / (PI * allowed)
    too_narrow = Refusal(_("No wall is thick enough for this force. Take a pipe of a larger diameter."), DIAMETER.name)
    if bore_squared.evaluate() <= 0:
        raise too_narrow
    with sheet.section(_("Wall thickness")):
        difference = D - sqrt(bore_squared)
        required = sheet.step(_WALL_REQUIRED, difference / 2, {_WHOLE_DIFFERENCE: difference})
        S = butt.accept_whole(sheet, butt.SIZE_ACCEPTED.but(name="wall", symbol="S"), required)
    if 2 * S.value >= D.value:
        raise too_narrow
    check = _check(sheet, D, S, allowed)
    sheet.seek(_("the size {size:symbol}", size=S))
    sheet.answer(
        _("The thickness is {size} (at least {required:value} is needed).", size=S, required=required), required, S
    )
    sheet.answer(verdict(check))


PROBLEM = Problem(
    "weld.pipe",
    _("Butt joint of pipes"),
    button=_("Pipe"),
    words=r"(?:двух|две|стык\w*) труб|^\s*труба\b(?!.*тавр)|\bpipes?\b",
    fields=[FIND, *allowable.CHOICES, FORCE, DIAMETER, WALL, *allowable.inputs(tension=ALWAYS)],
    rules=[Rule([WALL, DIAMETER], lambda S, D: 2 * S < D, inputs.WALL_TOO_THICK)],
    write=write,
    invent=practice.pipe,
    premises=[
        *premises.COMMON,
        premises.FULL_PENETRATION,
        Premise(
            "axial_force_alone",
            _("only the axial force acts"),
            denied_by=r"(?:изгибающ|крутящ|вращающ)\w+ момент|bending moment|torque",
            declined=_(
                "The statement has a moment, and this calculation is for an axial force only. "
                "Solve it as a tee joint: a round tube with a butt weld has the same section."
            ),
            instead="weld.tee",
        ),
        Premise(
            "no_pressure",
            None,
            denied_by=r"внутренн\w+ давлени|под давлением|internal pressure",
            declined=_("The statement speaks of pressure in the pipe. I calculate its weld under a force only."),
        ),
    ],
)
