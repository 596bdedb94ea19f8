"""The preload of a joint that must neither slip nor open, and the pressure that it leaves on the joint's face."""

from collections.abc import Sequence
from dataclasses import dataclass

from solvers.authoring import *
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
FACE_AREA = Sought("joint_area", "A_j|A_ст", AREA, _("Area of the joint's face")).explained(
    idea=_("Take only the surface over which the parts touch."),
    why=_("The bolts press the parts together over this surface. The holes are small and are not deducted."),
)
FACE_MODULUS = Sought("joint_modulus", "W_j|W_ст", SECTION_MODULUS, _("Section modulus of the joint's face")).explained(
    idea=_("Treat the face as the section of a beam that the moment bends."),
    why=_(
        "While the joint stays closed, it bends as one piece about the central axis of its face. "
        "The modulus is the moment of inertia over the distance to the edge."
    ),
)
AT_ALLOWED = Sought("preload_allowed", "[F_pre]|[F_зат]", FORCE, _("Preload for the allowable load")).explained(
    idea=_("The preload found above was for another load. Scale it."),
    why=_("Both conditions, against slip and against opening, call for a preload in proportion to the load."),
)
NO_OPENING_MARGIN = Mistake(
    "no_opening_margin", _("The margin is left out: the joint would be on the verge of opening.")
)


@dataclass(frozen=True)
class Relief:
    """What the load takes off the pressure on the face."""

    area: Term
    by_force: Term | None
    by_moment: Term


@dataclass(frozen=True)
class Pressure(Figure):
    """The parts of the pressure on the face, in MPa, for the drawing."""

    from_preload: float
    by_force: float
    by_moment: float


def relief(sheet: Worksheet, area: Term, pull: Term | None, bending: Formula, whole: bool = False) -> Relief:
    """`bending` is M/W. The joint is relieved of the share 1 − χ of the load or, to be on the safe side, of all."""
    χ = sheet[inputs.CHI]

    def relieved(unknown: Unknown, full: Formula, shared: Formula) -> Term:
        if whole:
            return sheet.step(unknown, full, alternatives=[shared])
        return sheet.step(unknown, shared, {forces.SHARES_SWAPPED: χ * full}, alternatives=[full])

    by_force = Sought("face_relief", "σ_F", STRESS, _("Pressure taken off by the force")).explained(
        idea=_("A central force changes the pressure equally over the whole face."),
        why=_("A force that pulls the parts apart lowers the pressure between them; one that presses raises it."),
    )
    taken_off = pull and relieved(by_force, pull / area, (1 - χ) * pull / area)
    by_moment = Sought("face_bending", "σ_M", STRESS, _("Pressure taken off by the moment")).explained(
        idea=_("The moment lifts one edge of the face and presses the other down, as in a bent beam."),
        why=_("The face stays plane, so the change of pressure grows in a straight line from the axis to the edge."),
    )
    return Relief(area, taken_off, relieved(by_moment, bending, (1 - χ) * bending))


def against_opening(sheet: Worksheet, z: Term, load: Relief | Term, alone: bool = False) -> Term:
    """Under a central force alone the face's size does not matter, so the force itself will do for the load."""
    K, χ = sheet[K_OPEN], sheet[inputs.CHI]
    preload_open = Sought("preload_open", "F_pre2|F_зат2", FORCE, _("Preload against opening")).explained(
        idea=_("Tightening must give more pressure than the load takes off at the weakest place, with a margin."),
        why=_(
            "All the bolts together press on the whole face. The joint stays closed as long as some pressure is left "
            "at every point of it."
        ),
    )
    unknown = preload_open.but(name=forces.PRELOAD.name, symbol=forces.PRELOAD.symbol) if alone else preload_open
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
        moment_ignored = Mistake(
            "moment_ignored", _("The moment is left out. It lifts an edge, and the joint opens there.")
        )
        mistakes[moment_ignored] = K * load.by_force * A / z
    return sheet.step(unknown, K * lost * A / z, mistakes)


def against_slip(sheet: Worksheet, shear: Term, pull: Formula | None, holding: Formula, z: Term | None = None) -> Term:
    """`holding` is the friction per unit of pressing force. With `z` the forces are the whole joint's, not a bolt's."""
    K, χ = sheet[inputs.K_SLIP], sheet[inputs.CHI]
    below = z * holding if z else holding
    preload_slip = forces.PRELOAD.but(name="preload_slip", symbol="F_pre1|F_зат1", title=_("Preload against slip"))
    if pull is None:
        mistakes = {forces.NO_MARGIN: shear / below, forces.FRICTION_MULTIPLIED: K * shear * holding}
        return sheet.step(preload_slip, K * shear / below, mistakes)
    lost = holding * (1 - χ) * pull
    pull_ignored = Mistake("pull_ignored", _("The force across the face is left out, but it changes the friction."))
    pull_reversed = Mistake(
        "pull_reversed",
        _("The force across the face has the wrong sign. Pulling the parts apart calls for more preload."),
    )
    mistakes = {
        forces.NO_MARGIN: (shear + lost) / below,
        pull_ignored: K * shear / below,
        pull_reversed: (K * shear - lost) / below,
        forces.SHARES_SWAPPED: (K * shear + holding * χ * pull) / below,
    }
    if z:
        numerator_only = Mistake(
            "numerator_only", _("This is the numerator alone, as in the booklet's misprint. The division is not done.")
        )
        mistakes |= {numerator_only: K * shear + lost, forces.NOT_SHARED: (K * shear + lost) / holding}
    against_slip_pulled = preload_slip.but(
        idea=_("Friction must carry the shear with a margin, and the force across the face changes that friction."),
        why=_(
            "The share 1 − χ of the force across the face changes the pressing force, and with it the friction. "
            "A tilting moment does not: what one edge loses, the other gains."
        ),
    )
    return sheet.step(against_slip_pulled, (K * shear + lost) / below, mistakes)


def governing(sheet: Worksheet, slip: Term, opening: Term) -> Term:
    smaller = min(slip, opening, key=lambda term: term.value)
    larger = forces.PRELOAD.but(
        idea=_("One and the same tightening must meet both conditions."),
        why=_("A preload that is enough for the harder condition is enough for the easier one too."),
    )
    preloads_added = Mistake("preloads_added", _("The two preloads are added. One tightening serves both conditions."))
    smaller_taken = Mistake("smaller_taken", _("The smaller preload is taken, so the other condition is not met."))
    mistakes = {preloads_added: slip + opening, smaller_taken: smaller}
    preload = sheet.step(larger, maximum(slip, opening), mistakes)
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
    wrench_force = Sought("wrench_force", "F_w|F_раб", FORCE, _("Effort on the wrench")).explained(
        idea=_("A standard wrench and the thread together give a large gain in force, about the same for all sizes."),
        why=_(
            "The tightening torque is about 0.2·F_pre·d, and a wrench is about 14·d long. So the gain is 14/0.2 = 70."
        ),
    )
    with sheet.section(wrench_force.title):
        effort = sheet.step(wrench_force, preload / _WRENCH_GAIN)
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
        from_preload = Sought("face_preload", "σ_pre|σ_зат", STRESS, _("Pressure from tightening")).explained(
            idea=_("Spread the preloads of all the bolts over the face."),
            why=_("The parts are taken as rigid, so tightening presses on the whole face evenly."),
        )
        tight = sheet.step(from_preload, z * preload / load.area, asked=False)
        middle = tight - scaled(load.by_force) if load.by_force else tight
        least = Sought("face_least", "σ_min", STRESS, _("Least pressure in the joint")).explained(
            idea=_("Go to the edge that the moment lifts."),
            why=_("The pressures from tightening, from the force and from the moment add up with their signs."),
        )
        sheet.step(least, middle - scaled(load.by_moment), asked=False)
        face_greatest = least.but(
            name="face_greatest",
            symbol="σ_max",
            title=_("Greatest pressure in the joint"),
            idea=_("Go to the edge that the moment presses down."),
        )
        greatest = sheet.step(face_greatest, middle + scaled(load.by_moment), asked=False)
        # A pull may relieve even the pressed edge. Then the base is loaded most before the load comes.
        foundation.judge(sheet, max(greatest, tight, key=lambda term: term.value), final=times is None)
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
