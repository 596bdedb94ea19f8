"""The nut: its height, its turns in shear, its body in tension with torsion, and its collar in bearing and shear."""

from solvers.core.common import ROUNDED_DOWN
from solvers.core.fields import Number
from solvers.core.formula import PI, Formula, Term, maximum, sqrt
from solvers.core.phrase import Refusal, _
from solvers.core.quantities import FORCE, LENGTH, STRESS
from solvers.core.solution import Check, Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.standards.sizes import normal_size_below, normal_size_up, whole_up
from solvers.subjects.jack import inputs, screw
from solvers.subjects.jack.screw import Screw

BODY, TURNS = _("Strength of the nut's body"), _("Strength of the turns in shear")
COLLAR, COLLAR_SHEAR = _("Strength of the collar in bearing"), _("Strength of the collar in shear")

_HEIGHT = Unknown(
    "nut_height_required",
    "H_req|H_тр",
    LENGTH,
    _("Required height of the nut"),
    idea=_("The height factor compares the nut with one of the thread's diameters."),
    why=_("This is the proportion that was assumed in finding the thread, now with the standard pitch diameter."),
)
_ACCEPTED = Unknown(
    "size",
    "",
    LENGTH,
    _("Accepted size"),
    idea=_("Round the calculated size so that the part gets stronger."),
    why=_("Heights are rounded up to whole millimetres, and diameters to the normal sizes Ra40 of GOST 6636-69."),
)
_DESIGN_FORCE = Unknown(
    "design_force",
    "F_d|F_расч",
    FORCE,
    _("Design force of the nut"),
    idea=_("The nut is twisted as well as stretched. The torsion is allowed for by raising the force."),
    why=_("The torque in the thread adds about 30 % to the equivalent stress, as it does in a tightened bolt."),
)
_RING = _("The nut hangs from its collar, so its body is stretched. The section is a ring round the thread.")
_RING_WHY = _("The ring between the diameters D and d has the area π·(D² − d²)/4, and it carries the design force.")
_SEAT = _("The collar presses on the body with the ring by which it overhangs the nut.")
_SEAT_WHY = _(
    "The seat is the ring between the diameters D_1 and D. Torsion does not crush it, so the plain load is used."
)
_DIAMETER = Unknown("nut_diameter_required", "D_req|D_тр", LENGTH, _("Required diameter of the nut"), _RING, _RING_WHY)
_BODY_STRESS = Unknown("nut_stress", "σ_t|σ_р", STRESS, _("Stress in the nut"), _RING, _RING_WHY)
_COLLAR_DIAMETER = Unknown(
    "collar_diameter_required", "D_1req|D_1тр", LENGTH, _("Required diameter of the collar"), _SEAT, _SEAT_WHY
)
_COLLAR_STRESS = Unknown("collar_stress", "σ_br|σ_см", STRESS, _("Bearing stress under the collar"), _SEAT, _SEAT_WHY)
_COLLAR_HEIGHT = Unknown(
    "collar_height_required",
    "a_req|a_тр",
    LENGTH,
    _("Height of the collar"),
    idea=_("It is taken as a share of the nut's height, and then checked in shear."),
    why=_("A collar of a quarter of the nut's height is the usual proportion."),
)
_TURNS_STRESS = Unknown(
    "thread_shear",
    "τ_1",
    STRESS,
    _("Shear stress in the turns"),
    idea=_("The nut's turns are softer than the screw's. Along which cylinder would they be stripped?"),
    why=_("They are cut along the outer diameter of the thread, where a trapezoidal turn fills 0.65 of the pitch."),
)
_COLLAR_SHEAR_STRESS = Unknown(
    "collar_shear",
    "τ_2",
    STRESS,
    _("Shear stress in the collar"),
    idea=_("The load could push the nut through its collar. Along which surface?"),
    why=_("The collar is cut along a cylinder with the nut's outer diameter and the collar's height."),
)
NO_TORSION = Mistake("torsion_lost", _("The allowance for torsion is left out."))
_HOLE_LOST = Mistake("hole_lost", _("The section is taken as a solid circle, but it is a ring."))
_THREAD_FOR_NUT = Mistake("thread_for_nut", _("The seat begins at the nut's outer diameter, not at the thread."))
_TORSION_IN_SEAT = Mistake("torsion_in_seat", _("The design force is used. The collar is crushed by the plain load."))


def required_height(sheet: Worksheet, pair: Screw, suffix: str = "") -> Term:
    ψ_H = sheet[inputs.NUT_RATIO]
    return sheet.step(_HEIGHT.but(name=_HEIGHT.name + suffix), ψ_H * pair.d_2, {screw.NOMINAL: ψ_H * pair.d})


def _accept_height(sheet: Worksheet, unknown: Unknown, required: Term) -> Term:
    reason = _("Rounded up to a whole millimetre: {chosen}.")
    return sheet.accept(unknown, whole_up(required.value), reason, [required], asked=False)


def _as_unknown(size: Number) -> Unknown:
    return _ACCEPTED.but(name=size.name, symbol=size.symbol, title=size.label)


def accept_height(sheet: Worksheet, required: Term) -> Term:
    return _accept_height(sheet, _as_unknown(inputs.NUT_HEIGHT), required)


def _accept_diameter(sheet: Worksheet, size: Number, required: Term, hole: float) -> Term:
    reason = _("Rounded up to a normal size of GOST 6636-69: {chosen}.")
    if required.value <= hole:
        reason = _("That would leave no wall, so the next normal size of GOST 6636-69 is taken: {chosen}.")
    mistakes = {ROUNDED_DOWN: normal_size_below(required.value)}
    normal = normal_size_up(max(required.value, hole * (1 + 1e-6)))
    accepted = sheet.accept(_as_unknown(size), normal, reason, [required], mistakes)
    # A student's size may be planted here, and a ring of negative area would pass its check.
    if accepted.value <= hole:
        raise Refusal(_("With {size} the ring has no wall.", size=accepted))
    return accepted


def turns_area(pair: Screw, z: Term) -> Formula:
    return PI * pair.d * 0.65 * pair.P * z


def check_turns(sheet: Worksheet, pair: Screw, z: Term) -> Check:
    τ = sheet.step(_TURNS_STRESS, sheet[inputs.LOAD] / turns_area(pair, z), asked=False)
    return sheet.check(TURNS, τ, sheet[inputs.NUT_SHEAR], of=TURNS)


def ring(outer: Term, inner: Term) -> Formula:
    """Four times the area."""
    return PI * (outer**2 - inner**2)


def check_body(sheet: Worksheet, pair: Screw) -> Check:
    """Checks the given diameter, or finds one and checks that."""
    F, allowed, d = sheet[inputs.LOAD], sheet[inputs.NUT_ALLOWABLE], pair.d
    with sheet.section(BODY):
        F_d = sheet.step(_DESIGN_FORCE, 1.3 * F, {NO_TORSION: F})
        D = given = sheet.get(inputs.NUT_DIAMETER)
        if D is None:
            solid = 4 * F_d / (PI * allowed)
            mistakes = {NO_TORSION: sqrt(4 * F / (PI * allowed) + d**2), _HOLE_LOST: sqrt(solid)}
            required = sheet.step(_DIAMETER, sqrt(solid + d**2), mistakes)
            D = _accept_diameter(sheet, inputs.NUT_DIAMETER, required, pair.thread.nut_major)
        mistakes = {NO_TORSION: 4 * F / ring(D, d), _HOLE_LOST: 4 * F_d / (PI * D**2)}
        σ = sheet.step(_BODY_STRESS, 4 * F_d / ring(D, d), mistakes, asked=bool(given))
        return sheet.check(BODY, σ, allowed, of=BODY)


def check_collar(sheet: Worksheet, pair: Screw) -> Check:
    terms = sheet.solution.terms
    F, allowed, D, F_d = (
        sheet[inputs.LOAD],
        sheet[inputs.COLLAR_ALLOWABLE],
        terms["nut_diameter"],
        terms["design_force"],
    )
    with sheet.section(COLLAR):
        D_1 = given = sheet.get(inputs.COLLAR_DIAMETER)
        if D_1 is None:
            solid = 4 * F / (PI * allowed)
            mistakes = {
                _THREAD_FOR_NUT: sqrt(solid + pair.d**2),
                _TORSION_IN_SEAT: sqrt(4 * F_d / (PI * allowed) + D**2),
            }
            required = sheet.step(_COLLAR_DIAMETER, sqrt(solid + D**2), mistakes)
            D_1 = _accept_diameter(sheet, inputs.COLLAR_DIAMETER, required, D.value)
        mistakes = {_THREAD_FOR_NUT: 4 * F / ring(D_1, pair.d), _TORSION_IN_SEAT: 4 * F_d / ring(D_1, D)}
        σ = sheet.step(_COLLAR_STRESS, 4 * F / ring(D_1, D), mistakes, asked=bool(given))
        return sheet.check(COLLAR, σ, allowed, of=COLLAR)


def check_collar_shear(sheet: Worksheet) -> Check:
    """Checks the given height, or takes the usual one unless shear needs more."""
    terms = sheet.solution.terms
    F, allowed, D = sheet[inputs.LOAD], sheet[inputs.NUT_SHEAR], terms["nut_diameter"]
    with sheet.section(COLLAR_SHEAR):
        a = given = sheet.get(inputs.COLLAR_HEIGHT)
        if a is None:
            usual, by_shear = 0.25 * terms["nut_height"], F / (PI * D * allowed)
            height = usual if usual.evaluate() >= by_shear.evaluate() else maximum(usual, by_shear)
            a = _accept_height(sheet, _as_unknown(inputs.COLLAR_HEIGHT), sheet.step(_COLLAR_HEIGHT, height))
        τ = sheet.step(_COLLAR_SHEAR_STRESS, F / (PI * D * a), asked=bool(given))
        return sheet.check(COLLAR_SHEAR, τ, allowed, of=COLLAR_SHEAR)
