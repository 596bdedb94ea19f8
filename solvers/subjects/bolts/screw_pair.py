"""A nut on its thread as a slider on an inclined plane: the angles, the moments, self-locking and efficiency."""

from collections.abc import Callable
from dataclasses import dataclass

from solvers.authoring import *
from solvers.subjects.bolts import inputs, tension


def diameters(count: float) -> Callable[[Values], Raw]:
    """A default size in diameters of the thread."""
    return lambda values: f"{count * values['thread'].d:.6g} mm" if values.get("thread") else None


FACE_DIAMETER = stock.length("face_diameter", "d_m|d_ср", _("Mean diameter of the nut's face")).explained(
    _("Half the sum of the outer diameter of the nut's bearing face and the diameter of the hole."),
    words=r"средн\w+ диаметр\w* (?:кольца|торца|опорн\w+ \w+)|face diameter",
    usual=(3, 150),
    role=Role.OPTIONAL,
    skip=_("Take 1.4·d"),
    example=lambda values: diameters(1.3)(values) or "21 mm",
)
_FRICTION = inputs.FRICTION.but(
    label=_("Friction coefficient in the thread"),
    help=_("The course takes 0.15 for dry steel and 0.1 with oil."),
    words=r"в резьбе|трени\w*|thread friction",
    typical="0.1…0.2",
    usual=(0.02, 0.5),
    limits=(0.001, 1),
)
_FACE_FRICTION = _FRICTION.but(
    name="face_friction",
    label=_("Friction coefficient under the nut"),
    symbol="f_n|f_т",
    aliases=("fT",),
    words=r"на торце(?: гайки)?|face friction",
)
_STARTS = stock.count("starts", "n", _("Number of starts"), default=1, limits=(1, 6), role=Role.ASSUMED).explained(
    _("How many ridges wind side by side. Fastening threads have one."), words=r"заход\w*|starts"
)
INPUTS = [FACE_DIAMETER, _FRICTION, _FACE_FRICTION, _STARTS]

_NOMINAL = Mistake("nominal_diameter", _("The nominal diameter is used. The thread's forces act on the pitch circle."))


@dataclass(frozen=True)
class Pair:
    d2: Term
    ψ: Term
    φ: Term
    f: Term
    """The friction coefficient under the nut."""
    d_face: Term


def angles(sheet: Worksheet) -> Pair:
    thread = sheet[inputs.THREAD]
    d, P = tension.nominal(thread), tension.pitch(thread)
    d2 = constant("d2", "d_2", thread.d2, LENGTH, "thread")
    flank = Term("flank", "γ", Amount.of(30, "deg", ANGLE))
    with sheet.section(_("The thread and the nut")):
        sheet.note(_("By GOST 24705-2004 the thread {thread} has {sizes}.", thread=thread.title, sizes=[P, d2, flank]))
        ψ, φ = _lead_angle(sheet, d, d2, P), _friction_angle(sheet, flank)
        face = Sought(FACE_DIAMETER.name, FACE_DIAMETER.symbol, LENGTH, FACE_DIAMETER.label).explained(
            idea=_("Standard nuts are alike in shape."),
            why=_("The course takes the mean diameter of a standard nut's face as 1.4 of the thread's."),
        )
        d_face = sheet.get(FACE_DIAMETER) or sheet.step(face, 1.4 * d, asked=False)
    return Pair(d2, ψ, φ, sheet[_FACE_FRICTION], d_face)


def _lead_angle(sheet: Worksheet, d: Term, d2: Term, P: Term) -> Term:
    n = sheet[_STARTS]
    lead = n * P if n.value > 1 else P
    lead_angle = Sought("lead_angle", "ψ", ANGLE, _("Lead angle")).explained(
        idea=_("Unroll one turn of the thread into a right triangle."),
        why=_(
            "In one turn the nut goes round the pitch circle, π·d₂, and rises by the lead: the pitch times the starts."
        ),
    )
    pitch_for_lead = Mistake("pitch_for_lead", _("The pitch is used for the lead. One turn passes all the starts."))
    pi_lost = Mistake("pi_lost", _("The diameter is used where the length of the circle belongs."))
    mistakes = {
        _NOMINAL: atan(lead / (PI * d)),
        pi_lost: atan(lead / d2),
        pitch_for_lead: atan(P / (PI * d2)) if n.value > 1 else None,
    }
    return sheet.step(lead_angle, atan(lead / (PI * d2)), mistakes)


def _friction_angle(sheet: Worksheet, flank: Term) -> Term:
    f = sheet[_FRICTION]
    friction_angle = Sought("friction_angle", "φ′", ANGLE, _("Reduced friction angle")).explained(
        idea=_("The flanks of a triangular thread wedge in, so they rub harder than flat ones."),
        why=_("A metric flank leans by half of 60°, so the force square to it is the axial force over cos 30°."),
    )
    flat_flanks = Mistake("flat_flanks", _("The friction is not reduced to the leaning flanks of the thread."))
    whole_profile = Mistake("whole_profile", _("The whole angle of the profile is used. A flank leans by half of it."))
    mistakes = {flat_flanks: atan(f), whole_profile: atan(f / cos(2 * flank))}
    return sheet.step(friction_angle, atan(f / cos(flank)), mistakes, alternatives=[atan(f) / cos(flank)])


def moments(sheet: Worksheet, pair: Pair, F: Term) -> tuple[Term, Term]:
    """The resistances in the thread and under the nut."""
    d2, ψ, φ = pair.d2, pair.ψ, pair.φ
    thread_torque = Sought("thread_torque", "T_th|T_р", MOMENT, _("Moment in the thread")).explained(
        idea=_("The nut is pushed up an inclined plane against friction. The push acts on the pitch circle."),
        why=_("Friction makes the plane as if steeper by the friction angle. The push has the arm d₂/2."),
    )
    arm_doubled = Mistake("arm_doubled", _("The diameter is used as the arm. The arm is the radius."))
    no_friction = Mistake("no_friction", _("The friction in the thread is left out."))
    no_slope = Mistake("no_slope", _("The lead angle is left out."))
    mistakes = {
        arm_doubled: F * d2 * tan(ψ + φ),
        no_friction: 0.5 * F * d2 * tan(ψ),
        no_slope: 0.5 * F * d2 * tan(φ),
        _NOMINAL: 0.5 * F * tension.nominal(sheet[inputs.THREAD]) * tan(ψ + φ),
    }
    in_thread = sheet.step(thread_torque, 0.5 * F * d2 * tan(ψ + φ), mistakes)
    on_face = Sought("face_torque", "T_n|T_т", MOMENT, _("Moment under the nut")).explained(
        idea=_("The preload presses the nut on the part, and the friction acts round a ring."),
        why=_("The friction force is taken at the middle of the ring, so its arm is half the mean diameter."),
    )
    return in_thread, sheet.step(on_face, 0.5 * F * pair.f * pair.d_face, {arm_doubled: F * pair.f * pair.d_face})


def loosening(sheet: Worksheet, pair: Pair, F: Term, on_face: Term) -> Term:
    in_thread = 0.5 * F * pair.d2 * tan(pair.φ - pair.ψ)
    loosening_torque = Sought("loosening_torque", "T_l|T_отв", MOMENT, _("Loosening torque")).explained(
        idea=_("Now the nut goes down the inclined plane: the slope helps, and friction still resists."),
        why=_(
            "On the way down the lead angle is subtracted from the friction angle. The friction under the nut stays."
        ),
    )
    still_up = Mistake("still_up", _("The angles are added, as for tightening."))
    no_face = Mistake("no_face", _("The friction under the nut is left out. It resists loosening too."))
    mistakes = {still_up: 0.5 * F * pair.d2 * tan(pair.φ + pair.ψ) + on_face, no_face: in_thread}
    return sheet.step(loosening_torque, in_thread + on_face, mistakes)


def locking_and_efficiency(sheet: Worksheet, pair: Pair) -> None:
    ψ, φ = pair.ψ, pair.φ
    with sheet.section(_("Self-locking and efficiency")):
        locks = sheet.check(_("Self-locking"), ψ, φ, name="self_locking", final=False)
        if locks.holds:
            sheet.note(_("Vibration lowers the friction, so under a variable load the nut must still be locked."))
        efficiency = Sought("efficiency", "η", NUMBER, _("Efficiency of the thread")).explained(
            idea=_("Compare the push that the nut would need with no friction with the one that it does need."),
            why=_("It is the useful work over the work spent in one turn. The friction under the nut is not counted."),
        )
        inverted = Mistake("inverted", _("The ratio is upside down: an efficiency is less than one."))
        η = sheet.step(efficiency, tan(ψ) / tan(ψ + φ), {inverted: tan(ψ + φ) / tan(ψ)})
    if locks.holds:
        text = _("The thread is self-locking; its efficiency is {share} %.")
    else:
        text = _("The thread is not self-locking; its efficiency is {share} %.")
    sheet.answer(text(share=percent(η.value)))
