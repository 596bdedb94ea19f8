"""The screw and its thread: wear, self-locking, strength and buckling."""

import math
from dataclasses import dataclass

from solvers.authoring import *
from solvers.standards.trapezoidal import EDITION, TrapezoidalThread
from solvers.subjects.jack import inputs

WEAR, SELF_LOCKING = _("Wear resistance of the thread"), _("Self-locking")
STRENGTH, BUCKLING = _("Strength of the screw"), _("Stability of the screw")
LOCKS, EVEN_LOAD = _("Ability to self-lock"), _("Evenness of the load on the turns")
MOST_TURNS = constant("most_turns", "[z]", 10)
FLANK = constant("flank_angle", "15°", math.radians(15), ANGLE)


NOMINAL = Mistake("nominal_diameter", _("The outer diameter of the thread is used where another one belongs."))


@dataclass(frozen=True)
class Screw(Figure):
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

    @property
    def root(self) -> sections.Circle:
        return sections.Circle(self.d_3)

    def torque_arm(self, angle: Formula) -> Formula:
        return self.d_2 / 2 * tan(angle)


def allowable_stress(sheet: Worksheet) -> Term:
    σ_y, s = sheet[inputs.YIELD], sheet[inputs.SAFETY]
    allowable = Sought("screw_allowable", "[σ]", STRESS, _("Allowable stress of the screw")).explained(
        idea=_("The screw is of ductile steel. Which stress must it never reach, and with what margin?"),
        why=_("A ductile part fails by yielding, so the yield stress is divided by the safety factor."),
    )
    multiplied = Mistake("safety_multiplied", _("The safety factor must lower the stress, not raise it."))
    return sheet.step(allowable, σ_y / s, {multiplied: σ_y * s})


def check_self_locking(sheet: Worksheet, screw: Screw) -> Check:
    """The check compares the lead angle with the friction angle."""
    P, f = screw.P, sheet[inputs.FRICTION]
    with sheet.section(SELF_LOCKING):
        no_pi = Mistake("pi_lost", _("The pitch is divided by the diameter, not by the circumference."))
        mistakes = {NOMINAL: atan(P / (PI * screw.d)), no_pi: atan(P / screw.d_2)}
        lead_angle = Sought("lead_angle", "ψ", ANGLE, _("Lead angle")).explained(
            idea=_("Unroll one turn of the thread into a right triangle. What are its legs?"),
            why=_("One turn of a single-start thread rises by one pitch over the circumference of the pitch diameter."),
        )
        ψ = sheet.step(lead_angle, atan(P / (PI * screw.d_2)), mistakes)
        flat = Mistake("flank_lost", _("The inclination of the flanks is left out, as if the thread were square."))
        whole_profile = Mistake("whole_profile", _("The whole profile angle is used. One flank leans by half of it."))
        mistakes = {flat: atan(f), whole_profile: atan(f / cos(2 * FLANK))}
        friction_angle = Sought("friction_angle", "φ′", ANGLE, _("Effective friction angle")).explained(
            idea=_("The flanks are inclined, so they wedge, and friction is larger than on a flat face."),
            why=_(
                "The profile angle is 30°, so each flank leans by 15°. "
                "The normal force, and friction, grow by 1/cos 15°."
            ),
        )
        φ = sheet.step(friction_angle, atan(f / cos(FLANK)), mistakes)
        # An allowable load has no utilisation of its own, so there this check counts only when it fails.
        final = sheet[inputs.FIND] != "force" or ψ.value > φ.value
        return sheet.check(SELF_LOCKING, ψ, φ, name="self_locking", final=final, of=LOCKS)


def count_turns(sheet: Worksheet, screw: Screw, H: Term, suffix: str = "") -> Check:
    """A design must keep to ten turns. A nut that is already made may have more, to no purpose."""
    turns = Sought("turns", "z", NUMBER, _("Number of turns in the nut")).explained(
        idea=_("How many pitches fit into the height of the nut?"),
        why=_("The turns share the load unevenly: those past the tenth carry almost nothing, so more are of no use."),
    )
    z = sheet.step(turns.but(name=turns.name + suffix), H / screw.P)
    final = sheet[inputs.FIND] == "size" and not suffix
    return sheet.check(turns.title, z, MOST_TURNS, final=final, of=EVEN_LOAD)


def working_turns(sheet: Worksheet, turns: Check) -> Term:
    if turns.holds:
        return turns.actual
    sheet.note(_("Only 10 turns are counted as carrying the load."))
    return MOST_TURNS


def wear(sheet: Worksheet, F: Term, d_2: Term, H: Formula) -> Strength:
    """H is the height of the turns that carry the load."""
    pressure = Sought("pressure", "p", STRESS, _("Pressure in the thread")).explained(
        idea=_("The load rests on all the turns of the nut. Seen from above, each is a narrow ring."),
        why=_("One turn is a ring of length π·d_2 and width ζ·P. Too high a pressure squeezes the grease out."),
    )
    no_depth = Mistake("depth_lost", _("The factor ζ is left out. The flanks touch over only a part of the pitch."))
    p = F / (PI * d_2 * sheet[inputs.DEPTH_RATIO] * H)
    return Strength(sheet, WEAR, pressure, p, sheet[inputs.PRESSURE], {no_depth: F / (PI * d_2 * H)}, title=WEAR)


def check_wear(sheet: Worksheet, screw: Screw, z: Term, all_turns: Term) -> Check:
    working, whole = (wear(sheet, sheet[inputs.LOAD], screw.d_2, screw.P * each) for each in (z, all_turns))
    p, by_all = working.formula, [] if z is all_turns else [whole.formula]
    one_turn = Mistake("one_turn", _("The load is put on one turn. All the turns of the nut share it."))
    mistakes = {one_turn: p * z, **working.mistakes, NOMINAL: p * screw.d_2 / screw.d}
    return sheet.check(WEAR, sheet.step(working.stress, p, mistakes, alternatives=by_all), working.allowed, of=WEAR)


def check_strength(sheet: Worksheet, screw: Screw, locking: Check, allowed: Term) -> list[Check]:
    """Compression with torsion and, if the lift is given, buckling."""
    F, d_3 = sheet[inputs.LOAD], screw.d_3
    with sheet.section(STRENGTH):
        T = _thread_torque(sheet, screw, F, locking.actual, locking.limit)
        compression = Sought("compression", "σ", STRESS, _("Compressive stress")).explained(
            idea=_("The load presses on the thinnest section of the screw."),
            why=_("The thread itself is not counted: the section is the circle of the root diameter."),
        )
        σ = sheet.step(compression, one_fraction(F / screw.root.area), {NOMINAL: F / sections.Circle(screw.d).area})
        axial = Mistake("axial_modulus", _("The section modulus for bending is used. The polar one is twice as large."))
        mistakes = {axial: T / (0.1 * d_3**3), NOMINAL: T / (0.2 * screw.d**3)}
        torsion = Sought("torsion", "τ", STRESS, _("Torsional stress")).explained(
            idea=_("Between the handle and the nut the same section is twisted by the torque in the thread."),
            why=_("The polar section modulus of a circle is about 0.2 times its diameter cubed."),
        )
        τ = sheet.step(torsion, T / (0.2 * d_3**3), mistakes, alternatives=[one_fraction(T / screw.root.polar_modulus)])
        equivalent = Sought("stress", "σ_E", STRESS, _("Equivalent stress")).explained(
            idea=_("A normal and a shear stress act at one point. A theory of strength makes one stress of them."),
            why=_(
                "By the distortion energy theory, which suits ductile steel, the square of the shear stress "
                "counts thrice."
            ),
        )
        added = Mistake("stresses_added", _("A normal and a shear stress cannot be added as numbers."))
        σ_E = sheet.step(equivalent, sqrt(σ**2 + 3 * τ**2), {added: σ + τ})
        checks = [sheet.check(STRENGTH, σ_E, allowed, of=STRENGTH)]
    if sheet.get(inputs.LIFT):
        with sheet.section(BUCKLING):
            stability = Sought("stability", "s_b|s_у", NUMBER, _("Safety against buckling")).explained(
                idea=_("How many times could the compressive stress grow before the screw buckles?"),
                why=_("A safety factor is the stress at failure divided by the working one."),
            )
            s = sheet.step(stability, critical_stress(sheet, screw) / σ)
            checks.append(sheet.check(BUCKLING, s, sheet[inputs.BUCKLING_SAFETY], "≥", of=BUCKLING))
    return checks


def _thread_torque(sheet: Worksheet, screw: Screw, F: Term, ψ: Term, φ: Term) -> Term:
    friction_lost = Mistake("friction_lost", _("Friction is left out. It adds its angle to the lead angle."))
    lowering = Mistake("lowering", _("The angles are subtracted, as for lowering the load. Lifting takes their sum."))
    mistakes = {
        RADIUS_FOR_DIAMETER: F * screw.d_2 * tan(ψ + φ),
        friction_lost: F * screw.torque_arm(ψ),
        lowering: F * screw.torque_arm(φ - ψ),
    }
    torque = Sought("thread_torque", "T", MOMENT, _("Torque in the thread")).explained(
        idea=_("Turning the screw pushes the load up an inclined plane with friction. At which radius does that act?"),
        why=_(
            "The force that pushes a load up a rough slope is F times the tangent of ψ + φ′. Its arm is half of d_2."
        ),
    )
    return sheet.step(torque, F * screw.torque_arm(ψ + φ), mistakes)


def euler_limit(sheet: Worksheet) -> Term:
    limit = Sought("slenderness_limit", "λ_0", NUMBER, _("Limit of Euler's formula")).explained(
        idea=_("Euler's formula holds only while the steel is fully elastic."),
        why=_(
            "At this slenderness Euler's stress is half the yield stress. "
            "A stockier screw starts to yield as it buckles."
        ),
    )
    return sheet.step(limit, PI * sqrt(2 * sheet[inputs.MODULUS] / sheet[inputs.YIELD]), asked=False)


def _slenderness(sheet: Worksheet, screw: Screw) -> Term:
    μ, d_3 = sheet[inputs.FIXITY], screw.d_3
    free_length = Sought("free_length", "l", LENGTH, _("Compressed length")).explained(
        idea=_("Take the screw fully raised. Where in the nut is it held?"),
        why=_("The nut takes the load off the screw gradually, so the length is counted to the middle of the nut."),
    )
    l = sheet.step(free_length, sheet[inputs.LIFT] + sheet.solution.terms[inputs.NUT_HEIGHT.name] / 2)
    no_fixity = Mistake("fixity_lost", _("The effective length factor μ is left out."))
    no_gyration = Mistake("diameter_for_gyration", _("The diameter is used for the radius of gyration."))
    mistakes = {no_fixity: 4 * l / d_3, no_gyration: μ * l / d_3, NOMINAL: 4 * μ * l / screw.d}
    slenderness = Sought("slenderness", "λ", NUMBER, _("Slenderness")).explained(
        idea=_("Compare the effective length with the radius of gyration of the root section."),
        why=_("The radius of gyration of a circle is a quarter of its diameter; μ allows for how the ends are held."),
    )
    return sheet.step(slenderness, 4 * μ * l / d_3, mistakes)


def critical_stress(sheet: Worksheet, screw: Screw) -> Term:
    E, σ_y, λ = sheet[inputs.MODULUS], sheet[inputs.YIELD], _slenderness(sheet, screw)
    λ_0 = euler_limit(sheet)
    euler = PI**2 * E / λ**2
    critical = Sought("critical_stress", "σ_cr|σ_кр", STRESS, _("Critical stress")).explained(
        idea=_("Compare the slenderness with its limit: that decides which formula holds."),
        why=_(
            "A slender screw buckles elastically, by Euler. For a stockier one Johnson's parabola joins Euler's curve "
            "to the yield stress. Yasinsky's line, which some books use, gives a somewhat different figure."
        ),
    )
    if λ.value >= λ_0.value:
        sheet.note(_("λ ≥ λ_0, so Euler's formula holds."))
        return sheet.step(critical, euler)
    sheet.note(_("λ < λ_0, so Euler's formula does not hold, and Johnson's parabola is used."))
    euler_misused = Mistake(
        "euler_misused", _("Euler's formula is used below its limit, where it overrates the screw.")
    )
    return sheet.step(critical, σ_y * (1 - λ**2 / (2 * λ_0**2)), {euler_misused: euler})
