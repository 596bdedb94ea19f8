"""A nut on its thread as a slider on an inclined plane: the angles, the moments, self-locking and efficiency."""

from collections.abc import Callable
from dataclasses import dataclass

from solvers.core.common import percent
from solvers.core.fields import Number, Raw, Role, Values
from solvers.core.formula import PI, Term, atan, constant, cos, tan
from solvers.core.phrase import _
from solvers.core.quantities import ANGLE, LENGTH, MOMENT, NUMBER, Amount
from solvers.core.solution import Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.subjects.bolts import inputs, tension


def diameters(count: float) -> Callable[[Values], Raw]:
    """A default size in diameters of the thread."""
    return lambda values: f"{count * values['thread'].d:.6g} mm" if values.get("thread") else None


FACE_DIAMETER = Number(
    "face_diameter",
    _("Mean diameter of the nut's face"),
    help=_("Half the sum of the outer diameter of the nut's bearing face and the diameter of the hole."),
    symbol="d_m|d_ср",
    words=r"средн\w+ диаметр\w* (?:кольца|торца|опорн\w+ \w+)|face diameter",
    quantity=LENGTH,
    unit="mm",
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
_STARTS = Number(
    "starts",
    _("Number of starts"),
    help=_("How many ridges wind side by side. Fastening threads have one."),
    symbol="n",
    words=r"заход\w*|starts",
    role=Role.ASSUMED,
    default=1,
    whole=True,
    limits=(1, 6),
)
INPUTS = [FACE_DIAMETER, _FRICTION, _FACE_FRICTION, _STARTS]

_LEAD_ANGLE = Unknown(
    "lead_angle",
    "ψ",
    ANGLE,
    _("Lead angle"),
    idea=_("Unroll one turn of the thread into a right triangle."),
    why=_("In one turn the nut goes round the pitch circle, π·d₂, and rises by the lead: the pitch times the starts."),
)
_FRICTION_ANGLE = Unknown(
    "friction_angle",
    "φ′",
    ANGLE,
    _("Reduced friction angle"),
    idea=_("The flanks of a triangular thread wedge in, so they rub harder than flat ones."),
    why=_("A metric flank leans by half of 60°, so the force square to it is the axial force over cos 30°."),
)
_FACE = Unknown(
    FACE_DIAMETER.name,
    FACE_DIAMETER.symbol,
    LENGTH,
    FACE_DIAMETER.label,
    idea=_("Standard nuts are alike in shape."),
    why=_("The course takes the mean diameter of a standard nut's face as 1.4 of the thread's."),
)
_IN_THREAD = Unknown(
    "thread_torque",
    "T_th|T_р",
    MOMENT,
    _("Moment in the thread"),
    idea=_("The nut is pushed up an inclined plane against friction. The push acts on the pitch circle."),
    why=_("Friction makes the plane as if steeper by the friction angle. The push has the arm d₂/2."),
)
_ON_FACE = Unknown(
    "face_torque",
    "T_n|T_т",
    MOMENT,
    _("Moment under the nut"),
    idea=_("The preload presses the nut on the part, and the friction acts round a ring."),
    why=_("The friction force is taken at the middle of the ring, so its arm is half the mean diameter."),
)
_LOOSENING = Unknown(
    "loosening_torque",
    "T_l|T_отв",
    MOMENT,
    _("Loosening torque"),
    idea=_("Now the nut goes down the inclined plane: the slope helps, and friction still resists."),
    why=_("On the way down the lead angle is subtracted from the friction angle. The friction under the nut stays."),
)
_EFFICIENCY = Unknown(
    "efficiency",
    "η",
    NUMBER,
    _("Efficiency of the thread"),
    idea=_("Compare the push that the nut would need with no friction with the one that it does need."),
    why=_("It is the useful work over the work spent in one turn. The friction under the nut is not counted."),
)
_NOMINAL = Mistake("nominal_diameter", _("The nominal diameter is used. The thread's forces act on the pitch circle."))
_PITCH_FOR_LEAD = Mistake("pitch_for_lead", _("The pitch is used for the lead. One turn passes all the starts."))
_PI_LOST = Mistake("pi_lost", _("The diameter is used where the length of the circle belongs."))
_FLAT_FLANKS = Mistake("flat_flanks", _("The friction is not reduced to the leaning flanks of the thread."))
_WHOLE_PROFILE = Mistake("whole_profile", _("The whole angle of the profile is used. A flank leans by half of it."))
_ARM_DOUBLED = Mistake("arm_doubled", _("The diameter is used as the arm. The arm is the radius."))
_NO_FRICTION = Mistake("no_friction", _("The friction in the thread is left out."))
_NO_SLOPE = Mistake("no_slope", _("The lead angle is left out."))
_STILL_UP = Mistake("still_up", _("The angles are added, as for tightening."))
_NO_FACE = Mistake("no_face", _("The friction under the nut is left out. It resists loosening too."))
_INVERTED = Mistake("inverted", _("The ratio is upside down: an efficiency is less than one."))


@dataclass(frozen=True)
class Pair:
    d2: Term
    ψ: Term
    φ: Term
    f: Term
    """The friction coefficient under the nut."""
    d_face: Term


def angles(sheet: Worksheet) -> Pair:
    thread, f, n = sheet[inputs.THREAD], sheet[_FRICTION], sheet[_STARTS]
    d, P = tension.nominal(thread), tension.pitch(thread)
    d2 = constant("d2", "d_2", thread.d2, LENGTH, "thread")
    flank = Term("flank", "γ", Amount.of(30, "deg", ANGLE))
    with sheet.section(_("The thread and the nut")):
        sheet.note(_("By GOST 24705-2004 the thread {thread} has {sizes}.", thread=thread.title, sizes=[P, d2, flank]))
        lead = n * P if n.value > 1 else P
        mistakes = {
            _NOMINAL: atan(lead / (PI * d)),
            _PI_LOST: atan(lead / d2),
            _PITCH_FOR_LEAD: atan(P / (PI * d2)) if n.value > 1 else None,
        }
        ψ = sheet.step(_LEAD_ANGLE, atan(lead / (PI * d2)), mistakes)
        mistakes = {_FLAT_FLANKS: atan(f), _WHOLE_PROFILE: atan(f / cos(2 * flank))}
        φ = sheet.step(_FRICTION_ANGLE, atan(f / cos(flank)), mistakes, alternatives=[atan(f) / cos(flank)])
        d_face = sheet.get(FACE_DIAMETER) or sheet.step(_FACE, 1.4 * d, asked=False)
    return Pair(d2, ψ, φ, sheet[_FACE_FRICTION], d_face)


def moments(sheet: Worksheet, pair: Pair, F: Term) -> tuple[Term, Term]:
    """The resistances in the thread and under the nut."""
    d2, ψ, φ = pair.d2, pair.ψ, pair.φ
    mistakes = {
        _ARM_DOUBLED: F * d2 * tan(ψ + φ),
        _NO_FRICTION: 0.5 * F * d2 * tan(ψ),
        _NO_SLOPE: 0.5 * F * d2 * tan(φ),
        _NOMINAL: 0.5 * F * tension.nominal(sheet[inputs.THREAD]) * tan(ψ + φ),
    }
    in_thread = sheet.step(_IN_THREAD, 0.5 * F * d2 * tan(ψ + φ), mistakes)
    return in_thread, sheet.step(_ON_FACE, 0.5 * F * pair.f * pair.d_face, {_ARM_DOUBLED: F * pair.f * pair.d_face})


def loosening(sheet: Worksheet, pair: Pair, F: Term, on_face: Term) -> Term:
    in_thread = 0.5 * F * pair.d2 * tan(pair.φ - pair.ψ)
    mistakes = {_STILL_UP: 0.5 * F * pair.d2 * tan(pair.φ + pair.ψ) + on_face, _NO_FACE: in_thread}
    return sheet.step(_LOOSENING, in_thread + on_face, mistakes)


def locking_and_efficiency(sheet: Worksheet, pair: Pair) -> None:
    ψ, φ = pair.ψ, pair.φ
    with sheet.section(_("Self-locking and efficiency")):
        locks = sheet.check(_("Self-locking"), ψ, φ, name="self_locking", final=False)
        if locks.holds:
            sheet.note(_("Vibration lowers the friction, so under a variable load the nut must still be locked."))
        η = sheet.step(_EFFICIENCY, tan(ψ) / tan(ψ + φ), {_INVERTED: tan(ψ + φ) / tan(ψ)})
    if locks.holds:
        text = _("The thread is self-locking; its efficiency is {share} %.")
    else:
        text = _("The thread is not self-locking; its efficiency is {share} %.")
    sheet.answer(text(share=percent(η.value)))
