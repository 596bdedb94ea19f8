"""The preload of a joint that must neither slip nor open, and the pressure that it leaves on the joint's face."""

from collections.abc import Sequence
from dataclasses import dataclass

from solvers.core.formula import Formula, Term, maximum, minimum, total
from solvers.core.phrase import Refusal, _
from solvers.core.quantities import AREA, FORCE, SECTION_MODULUS, STRESS
from solvers.core.solution import Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.subjects.bolts import forces, foundation, inputs
from solvers.subjects.bolts.foundation import Margin

K_OPEN = inputs.K_TIGHT.but(
    name="k_open",
    label=_("Margin against opening"),
    symbol="K_o|K_н",
    aliases=(),
    words=r"нераскрыти\w*(?: стыка)?|margin against opening",
)
STAYS_CLOSED = _("The tightness of the joint")
_WRENCH_GAIN = 70
_EASY_EFFORT, _HARDEST_EFFORT = 200, 300

FACE = _("The joint's face")
FACE_AREA = Unknown(
    "joint_area",
    "A_j|A_ст",
    AREA,
    _("Area of the joint's face"),
    idea=_("Take only the surface over which the parts touch."),
    why=_("The bolts press the parts together over this surface. The holes are small and are not deducted."),
)
FACE_MODULUS = Unknown(
    "joint_modulus",
    "W_j|W_ст",
    SECTION_MODULUS,
    _("Section modulus of the joint's face"),
    idea=_("Treat the face as the section of a beam that the moment bends."),
    why=_(
        "While the joint stays closed, it bends as one piece about the central axis of its face. "
        "The modulus is the moment of inertia over the distance to the edge."
    ),
)
_BY_FORCE = Unknown(
    "face_relief",
    "σ_F",
    STRESS,
    _("Pressure taken off by the force"),
    idea=_("A central force changes the pressure equally over the whole face."),
    why=_("A force that pulls the parts apart lowers the pressure between them; one that presses raises it."),
)
_BY_MOMENT = Unknown(
    "face_bending",
    "σ_M",
    STRESS,
    _("Pressure taken off by the moment"),
    idea=_("The moment lifts one edge of the face and presses the other down, as in a bent beam."),
    why=_("The face stays plane, so the change of pressure grows in a straight line from the axis to the edge."),
)
_AGAINST_OPENING = Unknown(
    "preload_open",
    "F_pre2|F_зат2",
    FORCE,
    _("Preload against opening"),
    idea=_("Tightening must give more pressure than the load takes off at the weakest place, with a margin."),
    why=_(
        "All the bolts together press on the whole face. The joint stays closed as long as some pressure is left "
        "at every point of it."
    ),
)
_ONLY_AGAINST_OPENING = _AGAINST_OPENING.but(name=forces.PRELOAD.name, symbol=forces.PRELOAD.symbol)
_AGAINST_SLIP = forces.PRELOAD.but(name="preload_slip", symbol="F_pre1|F_зат1", title=_("Preload against slip"))
_AGAINST_SLIP_PULLED = _AGAINST_SLIP.but(
    idea=_("Friction must carry the shear with a margin, and the force across the face changes that friction."),
    why=_(
        "The share 1 − χ of the force across the face changes the pressing force, and with it the friction. "
        "A tilting moment does not: what one edge loses, the other gains."
    ),
)
_GOVERNING = forces.PRELOAD.but(
    idea=_("One and the same tightening must meet both conditions."),
    why=_("A preload that is enough for the harder condition is enough for the easier one too."),
)
AT_ALLOWED = forces.PRELOAD.but(
    name="preload_allowed",
    symbol="[F_pre]|[F_зат]",
    title=_("Preload for the allowable load"),
    idea=_("The preload found above was for another load. Scale it."),
    why=_("Both conditions, against slip and against opening, call for a preload in proportion to the load."),
)
_EFFORT = Unknown(
    "wrench_force",
    "F_w|F_раб",
    FORCE,
    _("Effort on the wrench"),
    idea=_("A standard wrench and the thread together give a large gain in force, about the same for all sizes."),
    why=_("The tightening torque is about 0.2·F_pre·d, and a wrench is about 14·d long. So the gain is 14/0.2 = 70."),
)
_FROM_PRELOAD = Unknown(
    "face_preload",
    "σ_pre|σ_зат",
    STRESS,
    _("Pressure from tightening"),
    idea=_("Spread the preloads of all the bolts over the face."),
    why=_("The parts are taken as rigid, so tightening presses on the whole face evenly."),
)
_LEAST = Unknown(
    "face_least",
    "σ_min",
    STRESS,
    _("Least pressure in the joint"),
    idea=_("Go to the edge that the moment lifts."),
    why=_("The pressures from tightening, from the force and from the moment add up with their signs."),
)
_GREATEST = _LEAST.but(
    name="face_greatest",
    symbol="σ_max",
    title=_("Greatest pressure in the joint"),
    idea=_("Go to the edge that the moment presses down."),
)
NO_OPENING_MARGIN = Mistake(
    "no_opening_margin", _("The margin is left out: the joint would be on the verge of opening.")
)
_PULL_IGNORED = Mistake("pull_ignored", _("The force across the face is left out, but it changes the friction."))
_PULL_REVERSED = Mistake(
    "pull_reversed", _("The force across the face has the wrong sign. Pulling the parts apart calls for more preload.")
)
_NUMERATOR_ONLY = Mistake(
    "numerator_only", _("This is the numerator alone, as in the booklet's misprint. The division is not done.")
)
_MOMENT_IGNORED = Mistake("moment_ignored", _("The moment is left out. It lifts an edge, and the joint opens there."))
_PRELOADS_ADDED = Mistake("preloads_added", _("The two preloads are added. One tightening serves both conditions."))
_SMALLER_TAKEN = Mistake("smaller_taken", _("The smaller preload is taken, so the other condition is not met."))


@dataclass(frozen=True)
class Relief:
    """What the load takes off the pressure on the face."""

    area: Term
    by_force: Term | None
    by_moment: Term


@dataclass(frozen=True)
class Pressure:
    """The parts of the pressure on the face, in MPa, for the drawing."""

    from_preload: float
    by_force: float
    by_moment: float


def relief(sheet: Worksheet, area: Term, pull: Term | None, bending: Formula, whole: bool = False) -> Relief:
    """`bending` is M/W. The joint is relieved of the share 1 − χ of the load or, to be on the safe side, of all."""
    χ = sheet[inputs.CHI]

    def step(unknown: Unknown, full: Formula, shared: Formula) -> Term:
        if whole:
            return sheet.step(unknown, full, alternatives=[shared])
        return sheet.step(unknown, shared, {forces.SHARES_SWAPPED: χ * full}, alternatives=[full])

    by_force = pull and step(_BY_FORCE, pull / area, (1 - χ) * pull / area)
    return Relief(area, by_force, step(_BY_MOMENT, bending, (1 - χ) * bending))


def against_opening(sheet: Worksheet, z: Term, load: Relief | Term, alone: bool = False) -> Term:
    """Under a central force alone the face's size does not matter, so the force itself will do for the load."""
    K, χ = sheet[K_OPEN], sheet[inputs.CHI]
    unknown = _ONLY_AGAINST_OPENING if alone else _AGAINST_OPENING
    if isinstance(load, Term):
        mistakes = {
            NO_OPENING_MARGIN: (1 - χ) * load / z,
            forces.SHARES_SWAPPED: K * χ * load / z,
            forces.NOT_SHARED: K * (1 - χ) * load,
        }
        return sheet.step(unknown, K * (1 - χ) * load / z, mistakes)
    lost, A = total(filter(None, [load.by_force, load.by_moment])), load.area
    mistakes = {NO_OPENING_MARGIN: lost * A / z, forces.NOT_SHARED: K * lost * A}
    if load.by_force:
        mistakes[_MOMENT_IGNORED] = K * load.by_force * A / z
    return sheet.step(unknown, K * lost * A / z, mistakes)


def against_slip(sheet: Worksheet, shear: Term, pull: Formula | None, holding: Formula, z: Term | None = None) -> Term:
    """`holding` is the friction per unit of pressing force. With `z` the forces are the whole joint's, not a bolt's."""
    K, χ = sheet[inputs.K_SLIP], sheet[inputs.CHI]
    below = z * holding if z else holding
    if pull is None:
        mistakes = {forces.NO_MARGIN: shear / below, forces.FRICTION_MULTIPLIED: K * shear * holding}
        return sheet.step(_AGAINST_SLIP, K * shear / below, mistakes)
    lost = holding * (1 - χ) * pull
    mistakes = {
        forces.NO_MARGIN: (shear + lost) / below,
        _PULL_IGNORED: K * shear / below,
        _PULL_REVERSED: (K * shear - lost) / below,
        forces.SHARES_SWAPPED: (K * shear + holding * χ * pull) / below,
    }
    if z:
        mistakes |= {_NUMERATOR_ONLY: K * shear + lost, forces.NOT_SHARED: (K * shear + lost) / holding}
    return sheet.step(_AGAINST_SLIP_PULLED, (K * shear + lost) / below, mistakes)


def governing(sheet: Worksheet, slip: Term, opening: Term) -> Term:
    smaller = min(slip, opening, key=lambda term: term.value)
    mistakes = {_PRELOADS_ADDED: slip + opening, _SMALLER_TAKEN: smaller}
    preload = sheet.step(_GOVERNING, maximum(slip, opening), mistakes)
    sheet.note(_("Opening governs.") if smaller is slip else _("Slip governs."))
    if 0 < 1.5 * opening.value <= slip.value:
        sheet.note(
            _("Keys, pins or a stop that took the shear would let the preload drop to {preload}.", preload=opening)
        )
    return preload


def require_needed(preload: Term) -> None:
    if preload.value <= 0:
        raise Refusal(
            _(
                "The load itself presses the parts together so hard that the joint neither slips nor opens. "
                "Strength does not set the size of these bolts. If the force pulls, check its sign."
            )
        )


def wrench_effort(sheet: Worksheet, preload: Term) -> None:
    with sheet.section(_EFFORT.title):
        effort = sheet.step(_EFFORT, preload / _WRENCH_GAIN)
        if effort.value > _HARDEST_EFFORT:
            sheet.note(_("A fitter pulls with 200…300 N, so a longer wrench or a power tool is needed."))
        elif effort.value < _EASY_EFFORT:
            sheet.note(_("A fitter pulls with 200…300 N and could overtighten these bolts: control the tightening."))
        else:
            sheet.note(_("A fitter pulls with 200…300 N, so a standard wrench will do."))


def pressure(sheet: Worksheet, z: Term, preload: Term, load: Relief, times: Term | None = None) -> Pressure:
    """The pressure at the two edges, under a load that many times the one that `load` was found for."""

    def scaled(part: Term) -> Formula:
        return times * part if times else part

    with sheet.section(_("Pressure in the joint")):
        tight = sheet.step(_FROM_PRELOAD, z * preload / load.area, asked=False)
        middle = tight - scaled(load.by_force) if load.by_force else tight
        sheet.step(_LEAST, middle - scaled(load.by_moment), asked=False)
        greatest = sheet.step(_GREATEST, middle + scaled(load.by_moment), asked=False)
        # A pull may relieve even the pressed edge. Then the base is loaded most before the load comes.
        foundation.judge(sheet, max(greatest, tight, key=lambda term: term.value))
    return Pressure(tight.value, tight.value - middle.evaluate(), scaled(load.by_moment).evaluate())


def base_margins(sheet: Worksheet, z: Term, preload: Term, load: Relief) -> list[Margin]:
    """How many times the load, and the preload with it, may grow before the base is crushed."""
    tight = z * preload / load.area
    edge = (tight - load.by_force if load.by_force else tight) + load.by_moment
    return foundation.margins(sheet, max(edge, tight, key=lambda pressure: pressure.evaluate()))


def least_margin(sheet: Worksheet, unknown: Unknown, margins: Sequence[Margin]) -> Term:
    times = [margin for margin, _subject in margins]
    return sheet.step(unknown, minimum(*times) if len(times) > 1 else times[0])


def answer_weakest(sheet: Worksheet, margins: Sequence[Margin]) -> None:
    weakest = min(margins, key=lambda pair: pair[0].evaluate())[1]
    sheet.answer(_("What limits it: {subject:lower}.", subject=weakest))


def design_force(sheet: Worksheet, preload: Term, external: Term | None) -> Term:
    if external and external.value <= 0:
        sheet.note(_("The load stretches no bolt, so a bolt is loaded most while it is being tightened."))
        external = None
    return forces.design_force(sheet, preload, external)


def answer(sheet: Worksheet, preload: Term) -> None:
    sheet.answer(_("Tighten each bolt to {preload}.", preload=preload))
