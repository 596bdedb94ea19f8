"""Two pipes joined by a butt weld and pulled apart: σ = F/A over the ring."""

from solvers.authoring import *
from solvers.core.algebra import isolated
from solvers.subjects.welds import allowable, inputs, loads, practice, premises

FIND = goal(inputs.FIND_FORCE, CHECK, Option("wall", _("Wall thickness"), r"(?:определить|найти) толщину"))
PULL = inputs.AXIAL_FORCE.but(label=_("Tensile force"), example=200, when=~FIND.is_("force"))
DIAMETER = inputs.DIAMETER.but(example=114)
WALL = inputs.WALL.but(symbol="S", aliases=("s", "δ", "t"), example=4.5, when=~FIND.is_("wall"))


def write(sheet: Worksheet) -> None:
    allowed = allowable.weld_allowable(sheet, "tension")
    F, D = sheet.given_or_letter(PULL), sheet[DIAMETER]
    S = sheet.get(WALL) or _choose_wall(sheet, F, D, allowed)
    A = _ring(sheet, D, S)
    σ = loads.NORMAL_STRESS.but(idea=_("An axial force is spread evenly over the whole ring."))
    weld = Strength(sheet, loads.BUTT_WELD, σ, F / A, allowed)
    match sheet[FIND]:
        case "force":
            _answer_force(sheet, weld.solved_for(F, loads.ALLOWABLE_FORCE))
        case "wall":
            answer_size(sheet, S, sheet.solution.terms["wall_required"], weld.check(), loads.THICKNESS_FOUND)
        case "check":
            loads.answer_butt_check(sheet, weld.check(), _enough_wall(F, D, allowed))


def _choose_wall(sheet: Worksheet, F: Term, D: Term, allowed: Term) -> Term:
    too_narrow = Refusal(_("No wall is thick enough for this force. Take a pipe of a larger diameter."), DIAMETER.name)
    wall = _least_wall(F, D, allowed)
    if wall is None:
        raise too_narrow
    both_walls = Mistake("whole_difference", _("The difference of the diameters is two walls, not one."))
    S_req = Sought("wall_required", "S_req|S_тр", LENGTH, _("Required wall thickness")).explained(
        idea=_("The force and the allowable stress give the ring's area. From it find the bore, and then the wall."),
        why=_(
            "The ring must have the area F/[σ′]. The root is the bore of such a ring; the wall is half the difference."
        ),
    )
    with sheet.section(_("Wall thickness")):
        required = sheet.step(S_req, wall, {both_walls: 2 * wall})
        S = WHOLE_MILLIMETRES.adopt(sheet, ADOPTED.but(name="wall", symbol="S"), required)
    if 2 * S.value >= D.value:
        raise too_narrow
    return S


def _least_wall(F: Term, D: Term, allowed: Term) -> Formula | None:
    """That of the ring that just holds; None if even a solid bar would not."""
    S = constant("wall", "S", 0, LENGTH)
    solid, ring = F / sections.Circle(D).area, F / sections.Circle.with_wall(D, S).area
    return isolated(ring, S, allowed) if solid.evaluate() < allowed.value else None


def _ring(sheet: Worksheet, D: Term, S: Term) -> Term:
    with sheet.section(loads.SECTION):
        D1 = Sought("bore", "D_1", LENGTH, _("Inner diameter")).explained(
            idea=_("Draw a diameter across the pipe and count how many walls it crosses."),
            why=_("A diameter crosses the wall twice, so two thicknesses are subtracted from the outer diameter."),
        )
        bore = sheet.step(D1, D - 2 * S, {loads.WALL_ONCE: D - S})

        A = loads.SECTION_AREA.but(
            title=_("Area of the ring"),
            idea=_("The weld's section is a ring: a large circle with a small one taken out."),
        )
        quarter_lost = Mistake("quarter_lost", _("The area of a circle is πD²/4: the diameter is used as a radius."))
        ring, solid = sections.Circle(D, bore).area, sections.Circle(D).area
        return sheet.step(
            A, ring, {loads.SOLID_FOR_TUBE: solid, quarter_lost: 4 * ring, loads.THROAT_IN_BUTT: 0.7 * ring}
        )


def _answer_force(sheet: Worksheet, force: Term) -> None:
    answer_load(sheet, force)
    # From 100 kN the three figures printed are whole kilonewtons already.
    if 10_000 <= force.value < 100_000:
        whole = Amount(force.value // 1000 * 1000, FORCE, exact=True)
        sheet.answer(_("In whole kilonewtons, rounded to the safe side: {force}.", force=whole))


def _enough_wall(F: Term, D: Term, allowed: Term) -> Amount | None:
    least = _least_wall(F, D, allowed)
    wall = whole_up(least.evaluate()) if least else D.value
    return Amount(wall, LENGTH, exact=True) if 2 * wall < D.value else None


PROBLEM = Problem(
    "weld.pipe",
    _("Butt joint of pipes"),
    button=_("Pipe"),
    words=r"(?:двух|две|стык\w*) труб|^\s*труба\b(?!.*тавр)|\bpipes?\b",
    fields=[FIND, *allowable.CHOICES, PULL, DIAMETER, WALL, *allowable.inputs(tension=ALWAYS)],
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
