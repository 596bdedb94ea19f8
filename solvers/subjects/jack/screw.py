"""The screw and its thread: wear, self-locking, strength and buckling."""

import math
from dataclasses import dataclass

from solvers.core.common import RADIUS_FOR_DIAMETER
from solvers.core.formula import PI, Formula, Term, atan, constant, cos, sqrt, tan
from solvers.core.phrase import _
from solvers.core.quantities import ANGLE, LENGTH, MOMENT, NUMBER, STRESS
from solvers.core.solution import Check, Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.standards.trapezoidal import EDITION, TrapezoidalThread
from solvers.subjects.jack import inputs

WEAR, SELF_LOCKING = _("Wear resistance of the thread"), _("Self-locking")
STRENGTH, BUCKLING = _("Strength of the screw"), _("Stability of the screw")
LOCKS, EVEN_LOAD = _("Ability to self-lock"), _("Evenness of the load on the turns")
MOST_TURNS = constant("most_turns", "[z]", 10)
FLANK = constant("flank_angle", "15°", math.radians(15), ANGLE)

_ALLOWABLE = Unknown(
    "screw_allowable",
    "[σ]",
    STRESS,
    _("Allowable stress of the screw"),
    idea=_("The screw is of ductile steel. Which stress must it never reach, and with what margin?"),
    why=_("A ductile part fails by yielding, so the yield stress is divided by the safety factor."),
)
_LEAD_ANGLE = Unknown(
    "lead_angle",
    "ψ",
    ANGLE,
    _("Lead angle"),
    idea=_("Unroll one turn of the thread into a right triangle. What are its legs?"),
    why=_("One turn of a single-start thread rises by one pitch over the circumference of the pitch diameter."),
)
_FRICTION_ANGLE = Unknown(
    "friction_angle",
    "φ′",
    ANGLE,
    _("Effective friction angle"),
    idea=_("The flanks are inclined, so they wedge, and friction is larger than on a flat face."),
    why=_("The profile angle is 30°, so each flank leans by 15°. The normal force, and friction, grow by 1/cos 15°."),
)
_TURNS = Unknown(
    "turns",
    "z",
    NUMBER,
    _("Number of turns in the nut"),
    idea=_("How many pitches fit into the height of the nut?"),
    why=_("The turns share the load unevenly: those past the tenth carry almost nothing, so more are of no use."),
)
_PRESSURE = Unknown(
    "pressure",
    "p",
    STRESS,
    _("Pressure in the thread"),
    idea=_("The load rests on all the turns of the nut. Seen from above, each is a narrow ring."),
    why=_("One turn is a ring of length π·d_2 and width ζ·P. Too high a pressure squeezes the grease out."),
)
_TORQUE = Unknown(
    "thread_torque",
    "T",
    MOMENT,
    _("Torque in the thread"),
    idea=_("Turning the screw pushes the load up an inclined plane with friction. At which radius does that act?"),
    why=_("The force that pushes a load up a rough slope is F times the tangent of ψ + φ′. Its arm is half of d_2."),
)
_COMPRESSION = Unknown(
    "compression",
    "σ",
    STRESS,
    _("Compressive stress"),
    idea=_("The load presses on the thinnest section of the screw."),
    why=_("The thread itself is not counted: the section is the circle of the root diameter."),
)
_TORSION = Unknown(
    "torsion",
    "τ",
    STRESS,
    _("Torsional stress"),
    idea=_("Between the handle and the nut the same section is twisted by the torque in the thread."),
    why=_("The polar section modulus of a circle is about 0.2 times its diameter cubed."),
)
_EQUIVALENT = Unknown(
    "stress",
    "σ_E",
    STRESS,
    _("Equivalent stress"),
    idea=_("A normal and a shear stress act at one point. A theory of strength makes one stress of them."),
    why=_("By the distortion energy theory, which suits ductile steel, the square of the shear stress counts thrice."),
)
_FREE_LENGTH = Unknown(
    "free_length",
    "l",
    LENGTH,
    _("Compressed length"),
    idea=_("Take the screw fully raised. Where in the nut is it held?"),
    why=_("The nut takes the load off the screw gradually, so the length is counted to the middle of the nut."),
)
_SLENDERNESS = Unknown(
    "slenderness",
    "λ",
    NUMBER,
    _("Slenderness"),
    idea=_("Compare the effective length with the radius of gyration of the root section."),
    why=_("The radius of gyration of a circle is a quarter of its diameter; μ allows for how the ends are held."),
)
_EULER_LIMIT = Unknown(
    "slenderness_limit",
    "λ_0",
    NUMBER,
    _("Limit of Euler's formula"),
    idea=_("Euler's formula holds only while the steel is fully elastic."),
    why=_(
        "At this slenderness Euler's stress is half the yield stress. A stockier screw starts to yield as it buckles."
    ),
)
_CRITICAL = Unknown(
    "critical_stress",
    "σ_cr|σ_кр",
    STRESS,
    _("Critical stress"),
    idea=_("Compare the slenderness with its limit: that decides which formula holds."),
    why=_(
        "A slender screw buckles elastically, by Euler. For a stockier one Johnson's parabola joins Euler's curve "
        "to the yield stress. Yasinsky's line, which some books use, gives a somewhat different figure."
    ),
)
_STABILITY = Unknown(
    "stability",
    "s_b|s_у",
    NUMBER,
    _("Safety against buckling"),
    idea=_("How many times could the compressive stress grow before the screw buckles?"),
    why=_("A safety factor is the stress at failure divided by the working one."),
)

NOMINAL = Mistake("nominal_diameter", _("The outer diameter of the thread is used where another one belongs."))
NO_DEPTH = Mistake("depth_lost", _("The factor ζ is left out. The flanks touch over only a part of the pitch."))
FRICTION_LOST = Mistake("friction_lost", _("Friction is left out. It adds its angle to the lead angle."))
_MULTIPLIED = Mistake("safety_multiplied", _("The safety factor must lower the stress, not raise it."))
_NO_PI = Mistake("pi_lost", _("The pitch is divided by the diameter, not by the circumference."))
_FLAT = Mistake("flank_lost", _("The inclination of the flanks is left out, as if the thread were square."))
_WHOLE_PROFILE = Mistake("whole_profile", _("The whole profile angle is used. One flank leans by half of it."))
_ONE_TURN = Mistake("one_turn", _("The load is put on one turn. All the turns of the nut share it."))
_LOWERING = Mistake("lowering", _("The angles are subtracted, as for lowering the load. Lifting takes their sum."))
_AXIAL_MODULUS = Mistake(
    "axial_modulus", _("The section modulus for bending is used. The polar one is twice as large.")
)
_SUM = Mistake("stresses_added", _("A normal and a shear stress cannot be added as numbers."))
_NO_FIXITY = Mistake("fixity_lost", _("The effective length factor μ is left out."))
_DIAMETER_FOR_GYRATION = Mistake("diameter_for_gyration", _("The diameter is used for the radius of gyration."))
_EULER_MISUSED = Mistake("euler_misused", _("Euler's formula is used below its limit, where it overrates the screw."))


@dataclass(frozen=True)
class Screw:
    thread: TrapezoidalThread
    d: Term
    P: Term
    d_2: Term
    d_3: Term

    @classmethod
    def of(cls, thread: TrapezoidalThread, source: str = "thread") -> "Screw":
        sizes = {"d": thread.diameter, "P": thread.pitch, "d_2": thread.pitch_diameter, "d_3": thread.root_diameter}
        return cls(thread, *(constant(f"{source}_{name}", name, size, LENGTH, source) for name, size in sizes.items()))

    def describe(self, sheet: Worksheet) -> None:
        sizes = [self.d, self.P, self.d_2, self.d_3]
        text = _("By {standard} the thread {thread} has {sizes}.")
        sheet.note(text(standard=EDITION, thread=self.thread.title, sizes=sizes))
        sheet.solution.terms |= {term.name: term for term in sizes}

    def torque_arm(self, angle: Formula) -> Formula:
        return self.d_2 / 2 * tan(angle)


def allowable_stress(sheet: Worksheet) -> Term:
    σ_y, s = sheet[inputs.YIELD], sheet[inputs.SAFETY]
    return sheet.step(_ALLOWABLE, σ_y / s, {_MULTIPLIED: σ_y * s})


def check_self_locking(sheet: Worksheet, screw: Screw) -> Check:
    """The check compares the lead angle with the friction angle."""
    P, f = screw.P, sheet[inputs.FRICTION]
    with sheet.section(SELF_LOCKING):
        mistakes = {NOMINAL: atan(P / (PI * screw.d)), _NO_PI: atan(P / screw.d_2)}
        ψ = sheet.step(_LEAD_ANGLE, atan(P / (PI * screw.d_2)), mistakes)
        φ = sheet.step(
            _FRICTION_ANGLE, atan(f / cos(FLANK)), {_FLAT: atan(f), _WHOLE_PROFILE: atan(f / cos(2 * FLANK))}
        )
        # An allowable load has no utilisation of its own, so there this check counts only when it fails.
        final = sheet[inputs.FIND] != "force" or ψ.value > φ.value
        return sheet.check(SELF_LOCKING, ψ, φ, name="self_locking", final=final, of=LOCKS)


def count_turns(sheet: Worksheet, screw: Screw, H: Term, suffix: str = "") -> Check:
    """A design must keep to ten turns. A nut that is already made may have more, to no purpose."""
    z = sheet.step(_TURNS.but(name=_TURNS.name + suffix), H / screw.P)
    final = sheet[inputs.FIND] == "size" and not suffix
    return sheet.check(_TURNS.title, z, MOST_TURNS, final=final, of=EVEN_LOAD)


def working_turns(sheet: Worksheet, turns: Check) -> Term:
    if turns.holds:
        return turns.actual
    sheet.note(_("Only 10 turns are counted as carrying the load."))
    return MOST_TURNS


def flank_area(sheet: Worksheet, screw: Screw, z: Term) -> Formula:
    return PI * screw.d_2 * sheet[inputs.DEPTH_RATIO] * screw.P * z


def check_wear(sheet: Worksheet, screw: Screw, z: Term, all_turns: Term) -> Check:
    p = sheet[inputs.LOAD] / flank_area(sheet, screw, z)
    mistakes = {_ONE_TURN: p * z, NO_DEPTH: p * sheet[inputs.DEPTH_RATIO], NOMINAL: p * screw.d_2 / screw.d}
    by_all = [] if z is all_turns else [sheet[inputs.LOAD] / flank_area(sheet, screw, all_turns)]
    return sheet.check(WEAR, sheet.step(_PRESSURE, p, mistakes, alternatives=by_all), sheet[inputs.PRESSURE], of=WEAR)


def check_strength(sheet: Worksheet, screw: Screw, locking: Check, allowed: Term) -> list[Check]:
    """Compression with torsion and, if the lift is given, buckling."""
    F, d_3, ψ, φ = sheet[inputs.LOAD], screw.d_3, locking.actual, locking.limit
    with sheet.section(STRENGTH):
        mistakes = {
            RADIUS_FOR_DIAMETER: F * screw.d_2 * tan(ψ + φ),
            FRICTION_LOST: F * screw.torque_arm(ψ),
            _LOWERING: F * screw.torque_arm(φ - ψ),
        }
        T = sheet.step(_TORQUE, F * screw.torque_arm(ψ + φ), mistakes)
        σ = sheet.step(_COMPRESSION, 4 * F / (PI * d_3**2), {NOMINAL: 4 * F / (PI * screw.d**2)})
        mistakes = {_AXIAL_MODULUS: T / (0.1 * d_3**3), NOMINAL: T / (0.2 * screw.d**3)}
        τ = sheet.step(_TORSION, T / (0.2 * d_3**3), mistakes, alternatives=[16 * T / (PI * d_3**3)])
        σ_E = sheet.step(_EQUIVALENT, sqrt(σ**2 + 3 * τ**2), {_SUM: σ + τ})
        checks = [sheet.check(STRENGTH, σ_E, allowed, of=STRENGTH)]
    if sheet.get(inputs.LIFT):
        with sheet.section(BUCKLING):
            s = sheet.step(_STABILITY, critical_stress(sheet, screw) / σ)
            checks.append(sheet.check(BUCKLING, s, sheet[inputs.BUCKLING_SAFETY], "≥", of=BUCKLING))
    return checks


def euler_limit(sheet: Worksheet) -> Term:
    return sheet.step(_EULER_LIMIT, PI * sqrt(2 * sheet[inputs.MODULUS] / sheet[inputs.YIELD]), asked=False)


def critical_stress(sheet: Worksheet, screw: Screw) -> Term:
    μ, E, σ_y, d_3 = sheet[inputs.FIXITY], sheet[inputs.MODULUS], sheet[inputs.YIELD], screw.d_3
    l = sheet.step(_FREE_LENGTH, sheet[inputs.LIFT] + sheet.solution.terms[inputs.NUT_HEIGHT.name] / 2)
    mistakes = {_NO_FIXITY: 4 * l / d_3, _DIAMETER_FOR_GYRATION: μ * l / d_3, NOMINAL: 4 * μ * l / screw.d}
    λ = sheet.step(_SLENDERNESS, 4 * μ * l / d_3, mistakes)
    λ_0 = euler_limit(sheet)
    euler = PI**2 * E / λ**2
    if λ.value >= λ_0.value:
        sheet.note(_("λ ≥ λ_0, so Euler's formula holds."))
        return sheet.step(_CRITICAL, euler)
    sheet.note(_("λ < λ_0, so Euler's formula does not hold, and Johnson's parabola is used."))
    return sheet.step(_CRITICAL, σ_y * (1 - λ**2 / (2 * λ_0**2)), {_EULER_MISUSED: euler})
