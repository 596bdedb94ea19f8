"""The nut: its height, its turns in shear, its body in tension with torsion, and its collar in bearing and shear."""

from solvers.authoring import *
from solvers.standards.sizes import normal_size_below
from solvers.subjects.jack import inputs, screw
from solvers.subjects.jack.screw import Screw

BODY, TURNS = _("Strength of the nut's body"), _("Strength of the turns in shear")
COLLAR, COLLAR_SHEAR = _("Strength of the collar in bearing"), _("Strength of the collar in shear")

TORSION = 1.3
NO_TORSION = Mistake("torsion_lost", _("The allowance for torsion is left out."))


def required_height(sheet: Worksheet, pair: Screw, suffix: str = "") -> Term:
    ψ_H = sheet[inputs.NUT_RATIO]
    height = Sought(f"nut_height_required{suffix}", "H_req|H_тр", LENGTH, _("Required height of the nut")).explained(
        idea=_("The height factor compares the nut with one of the thread's diameters."),
        why=_("This is the proportion that was assumed in finding the thread, now with the standard pitch diameter."),
    )
    return sheet.step(height, ψ_H * pair.d_2, {screw.NOMINAL: ψ_H * pair.d})


def _as_unknown(size: Number) -> Unknown:
    return Sought(size.name, size.symbol, LENGTH, size.label).explained(
        idea=_("Round the calculated size so that the part gets stronger."),
        why=_("Heights are rounded up to whole millimetres, and diameters to the normal sizes Ra40 of GOST 6636-69."),
    )


def accept_height(sheet: Worksheet, required: Term, size: Number = inputs.NUT_HEIGHT) -> Term:
    reason = _("Rounded up to a whole millimetre: {chosen}.")
    return sheet.accept(_as_unknown(size), whole_up(required.value), reason, [required], asked=False)


def turns_area(pair: Screw, z: Term) -> Formula:
    return PI * pair.d * 0.65 * pair.P * z


def check_turns(sheet: Worksheet, pair: Screw, z: Term) -> Check:
    stress = Sought("thread_shear", "τ_1", STRESS, _("Shear stress in the turns")).explained(
        idea=_("The nut's turns are softer than the screw's. Along which cylinder would they be stripped?"),
        why=_("They are cut along the outer diameter of the thread, where a trapezoidal turn fills 0.65 of the pitch."),
    )
    τ = sheet.step(stress, sheet[inputs.LOAD] / turns_area(pair, z), asked=False)
    return sheet.check(TURNS, τ, sheet[inputs.NUT_SHEAR], of=TURNS)


def body(sheet: Worksheet, F: Term, F_d: Formula, D: Term, d: Term, mistakes: Mistakes | None = None) -> Strength:
    σ = Sought("nut_stress", "σ_t|σ_р", STRESS, _("Stress in the nut")).explained(
        idea=_("The nut hangs from its collar, so its body is stretched. The section is a ring round the thread."),
        why=_("The ring between the diameters D and d has the area π·(D² − d²)/4, and it carries the design force."),
    )
    A, allowed = sections.Circle(D, d).area, sheet[inputs.NUT_ALLOWABLE]
    return Strength(sheet, BODY, σ, F_d / A, allowed, {NO_TORSION: F / A, **(mistakes or {})}, title=BODY)


def collar(sheet: Worksheet, F: Term, D_1: Term, D: Term, mistakes: Mistakes | None = None) -> Strength:
    σ = Sought("collar_stress", "σ_br|σ_см", STRESS, _("Bearing stress under the collar")).explained(
        idea=_("The collar presses on the body with the ring by which it overhangs the nut."),
        why=_(
            "The seat is the ring between the diameters D_1 and D. "
            "Torsion does not crush it, so the plain load is used."
        ),
    )
    A, allowed = sections.Circle(D_1, D).area, sheet[inputs.COLLAR_ALLOWABLE]
    return Strength(sheet, COLLAR, σ, F / A, allowed, mistakes or {}, title=COLLAR)


def collar_shear(sheet: Worksheet, F: Term, D: Term, a: Term) -> Strength:
    τ = Sought("collar_shear", "τ_2", STRESS, _("Shear stress in the collar")).explained(
        idea=_("The load could push the nut through its collar. Along which surface?"),
        why=_("The collar is cut along a cylinder with the nut's outer diameter and the collar's height."),
    )
    return Strength(sheet, COLLAR_SHEAR, τ, F / (PI * D * a), sheet[inputs.NUT_SHEAR], title=COLLAR_SHEAR)


def check_body(sheet: Worksheet, pair: Screw) -> Check:
    F, D = sheet[inputs.LOAD], sheet.given_or_letter(inputs.NUT_DIAMETER)
    with sheet.section(BODY):
        design_force = Sought("design_force", "F_d|F_расч", FORCE, _("Design force of the nut")).explained(
            idea=_("The nut is twisted as well as stretched. The torsion is allowed for by raising the force."),
            why=_("The torque in the thread adds about 30 % to the equivalent stress, as it does in a tightened bolt."),
        )
        F_d = sheet.step(design_force, TORSION * F, {NO_TORSION: F})
        hole_lost = Mistake("hole_lost", _("The section is taken as a solid circle, but it is a ring."))
        ring = body(sheet, F, F_d, D, pair.d, {hole_lost: F_d / sections.Circle(D).area})
        return _check_ring(sheet, ring, inputs.NUT_DIAMETER, _("Required diameter of the nut"), pair.thread.nut_major)


def check_collar(sheet: Worksheet, pair: Screw) -> Check:
    F, D_1 = sheet[inputs.LOAD], sheet.given_or_letter(inputs.COLLAR_DIAMETER)
    D, F_d = sheet.solution.terms["nut_diameter"], sheet.solution.terms["design_force"]
    thread_for_nut = Mistake("thread_for_nut", _("The seat begins at the nut's outer diameter, not at the thread."))
    torsion = Mistake("torsion_in_seat", _("The design force is used. The collar is crushed by the plain load."))
    mistakes = {thread_for_nut: F / sections.Circle(D_1, pair.d).area, torsion: F_d / sections.Circle(D_1, D).area}
    with sheet.section(COLLAR):
        ring = collar(sheet, F, D_1, D, mistakes)
        return _check_ring(sheet, ring, inputs.COLLAR_DIAMETER, _("Required diameter of the collar"), D.value)


def _check_ring(sheet: Worksheet, ring: Strength, size: Number, title: Phrase, hole: float) -> Check:
    """Checks the given outer diameter, or finds one and checks that."""
    if sheet.get(size):
        return ring.check()
    D = sheet.given_or_letter(size)
    least = ring.stress.but(name=f"{D.name}_required", symbol=D.symbol.with_index("req|тр"), quantity=LENGTH)
    required = ring.solved_for(D, least.but(title=title))
    reason = _("Rounded up to a normal size of GOST 6636-69: {chosen}.")
    if required.value <= hole:
        reason = _("That would leave no wall, so the next normal size of GOST 6636-69 is taken: {chosen}.")
    mistakes = {ROUNDED_DOWN: normal_size_below(required.value)}
    normal = normal_size_up(max(required.value, hole * (1 + 1e-6)))
    accepted = sheet.accept(_as_unknown(size), normal, reason, [required], mistakes)
    # A student's size may be planted here, and a ring of negative area would pass its check.
    if accepted.value <= hole:
        raise Refusal(_("With {size} the ring has no wall.", size=accepted))
    return ring.given(D, accepted).check(asked=False)


def check_collar_shear(sheet: Worksheet) -> Check:
    """Checks the given height, or takes the usual one unless shear needs more."""
    terms = sheet.solution.terms
    F, D = sheet[inputs.LOAD], terms["nut_diameter"]
    with sheet.section(COLLAR_SHEAR):
        a = given = sheet.get(inputs.COLLAR_HEIGHT)
        if a is None:
            usual, by_shear = 0.25 * terms["nut_height"], F / (PI * D * sheet[inputs.NUT_SHEAR])
            height = usual if usual.evaluate() >= by_shear.evaluate() else maximum(usual, by_shear)
            collar_height = Sought("collar_height_required", "a_req|a_тр", LENGTH, _("Height of the collar")).explained(
                idea=_("It is taken as a share of the nut's height, and then checked in shear."),
                why=_("A collar of a quarter of the nut's height is the usual proportion."),
            )
            a = accept_height(sheet, sheet.step(collar_height, height), inputs.COLLAR_HEIGHT)
        return collar_shear(sheet, F, D, a).check(asked=bool(given))
