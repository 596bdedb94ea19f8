"""A welded gear wheel: ring welds from the rim to the disc and from the disc to the hub, τ = 2T/(i·βk·π·d²)."""

import math
from typing import NamedTuple

from solvers.authoring import *
from solvers.core import common
from solvers.subjects.welds import allowable, fillet, inputs, loads, part, practice, premises

FIND = goal(
    Option("leg", _("Legs of the welds"), r"рассчитать"), CHECK, Option("torque", _("Allowable torque")), default="leg"
)
SEAMS = Choice(
    "seams",
    _("Welds at each joint"),
    question=_("Is the disc welded on one side or on both?"),
    help=_(
        "Look at the section in your figure: a weld is a black triangle in the corner between the disc and the hub."
    ),
    options=(
        Option("2", _("Two, on both sides"), r"двух сторон|два шва"),
        Option("1", _("One"), r"одной стороны|один шов"),
    ),
)
RIM = inputs.DIAMETER.but(
    name="rim_diameter",
    label=_("Diameter of the weld at the rim"),
    help=_("The diameter at which the disc meets the rim."),
    words=r"вен[ец]\w*|обод\w*|rim",
    example=300,
)
HUB = RIM.but(
    name="hub_diameter",
    label=_("Diameter of the weld at the hub"),
    help=_("The outer diameter of the hub, where the disc meets it."),
    symbol="d",
    words=r"ступиц\w*|hub",
    example=40,
)
HUB_LEG = inputs.LEG.but(
    name="hub_leg", label=_("Leg at the hub"), symbol="k_1", aliases=("k",), example=4, when=~FIND.is_("leg")
)
RIM_LEG = HUB_LEG.but(name="rim_leg", label=_("Leg at the rim"), symbol="k_2", aliases=(), words="", example=3)
DISC = inputs.THICKNESS.but(
    label=_("Thickness of the disc"),
    help=_("With it the disc itself is checked in shear next to the hub."),
    aliases=("S", "t"),
    role=Role.ASSUMED,
)

_OF_DISC = _("Strength of the disc")
_WHY_RING = _(
    "The torque presses on the ring with a force 2T/d. That force is spread over the throat section of i welds, "
    "each π·d long and β·k thick."
)
_IDEA_RING = _("Turn the torque into a force on the weld's circle, and spread it over the whole length of the welds.")


class _Joint(NamedTuple):
    name: str
    number: int
    title: Phrase
    diameter: Number
    leg: Number
    subject: Phrase


_JOINTS = [
    _Joint("hub", 1, _("Disc to hub"), HUB, HUB_LEG, _("Strength of the welds at the hub")),
    _Joint("rim", 2, _("Rim to disc"), RIM, RIM_LEG, _("Strength of the welds at the rim")),
]


def write(sheet: Worksheet) -> None:
    allowed = allowable.weld_allowable(sheet, "shear")
    if sheet[FIND] == "torque":
        _find_torque(sheet, allowed)
    else:
        T = common.torque(sheet)
        checks = [_size_and_check(sheet, joint, T, allowed) for joint in _JOINTS]
        with sheet.section(_OF_DISC):
            disc = _disc(sheet)
            _answer(sheet, checks, part.strength(sheet, disc, T=T).check() if disc else None)
    δ = sheet.get(DISC)
    for joint in _JOINTS:
        fillet.warn_about_leg(sheet, sheet.solution.terms[joint.leg.name], δ.value if δ else None)


def _strength(sheet: Worksheet, joint: _Joint, T: Term, k: Term, allowed: Term) -> Strength:
    i, β, d = constant("seam_count", "i", int(sheet[SEAMS])), sheet[inputs.THROAT_FACTOR], sheet[joint.diameter]
    τ = fillet.SHEAR_STRESS.but(name=f"{joint.name}_stress", symbol=f"τ_{joint.number}", idea=_IDEA_RING, why=_WHY_RING)
    stress = 2 * T / (i * β * k * PI * d**2)
    mistakes = {
        fillet.THROAT_FOR_LEG if math.isnan(k.value) else fillet.NO_THROAT: 2 * T / (i * k * PI * d**2),
        fillet.ONE_WELD: 2 * T / (β * k * PI * d**2) if i.value == 2 else None,
        RADIUS_FOR_DIAMETER: T / (i * β * k * PI * d**2),
    }
    return Strength(sheet, joint.subject, τ, stress, allowed, mistakes)


def _size_and_check(sheet: Worksheet, joint: _Joint, T: Term, allowed: Term) -> Check:
    k = sheet.given_or_letter(joint.leg)
    with sheet.section(joint.title):
        if sheet[FIND] == "leg":
            symbol = f"k_{joint.number}req|k_{joint.number}тр"
            k_req = fillet.LEG_REQUIRED.but(name=f"{k.name}_required", symbol=symbol, idea=_IDEA_RING, why=_WHY_RING)
            required = _strength(sheet, joint, T, k, allowed).solved_for(k, k_req)
            k = fillet.accept_leg(sheet, required, fillet.LEG_ACCEPTED.but(name=k.name, symbol=k.symbol))
        return _strength(sheet, joint, T, k, allowed).check()


def _disc(sheet: Worksheet) -> part.Part | None:
    """The torque shears the disc over the cylinder that meets the hub."""
    if (allowed := part.allowable_if_known(sheet, _OF_DISC, [DISC])) is None:
        return None
    return part.measure(sheet, _OF_DISC, allowed, torsion_modulus=PI * sheet[HUB] ** 2 * sheet[DISC] / 2)


def _answer(sheet: Worksheet, checks: list[Check], disc: Check | None) -> None:
    terms = sheet.solution.terms
    worst = max(checks, key=lambda check: check.utilisation)
    sheet.result("stress", worst.actual.amount)
    if sheet[FIND] == "leg":
        sheet.seek(_("the legs of the welds"))
        for joint in _JOINTS:
            k, required = terms[joint.leg.name], terms[f"{joint.name}_leg_required"]
            text = _(
                "{joint}: {leg} (at least {required:value} is needed).", joint=joint.title, leg=k, required=required
            )
            sheet.answer(text, required, k)
    else:
        sheet.seek(_("whether the joint is strong enough"))
        sheet.solution.finals += [worst.actual.name, worst.name]
    fillet.answer_verdicts(sheet, *checks, disc)
    if disc and not disc.holds:
        enough = fillet.enough_leg(disc, sheet[DISC])
        sheet.answer(_("The disc will hold with a thickness of {size}.", size=enough))
    for joint, check in zip(_JOINTS, checks, strict=True):
        if not check.holds:
            enough = fillet.enough_leg(check, terms[joint.leg.name])
            sheet.answer(_("{joint}: a leg of {leg} will hold.", joint=joint.title, leg=enough))


def _find_torque(sheet: Worksheet, allowed: Term) -> None:
    T, torques = sheet.given_or_letter(common.TORQUE), {}
    with sheet.section(_("Section of the part")):
        disc = _disc(sheet)
    with sheet.section(_("Allowable torque")):
        for joint in _JOINTS:
            unknown = loads.ALLOWABLE_MOMENT.but(
                name=f"{joint.name}_torque", symbol=f"[T_{joint.number}]", title=joint.title, why=_WHY_RING
            )
            torques[joint.subject] = _strength(sheet, joint, T, sheet[joint.leg], allowed).solved_for(T, unknown)
        torque = loads.ALLOWABLE_MOMENT.but(name="torque", symbol="[T]")
        if disc:
            torques[disc.subject] = part.strength(sheet, disc, T=T).solved_for(T, part.by_part(torque))
        loads.answer_weakest(sheet, torque, torques)


PROBLEM = Problem(
    "weld.wheel",
    _("Welded gear wheel"),
    button=_("Wheel"),
    words=r"колес|ступиц|wheel",
    fields=[
        FIND,
        SEAMS,
        *allowable.CHOICES,
        *common.torque_inputs(~FIND.is_("torque")),
        RIM,
        HUB,
        HUB_LEG,
        RIM_LEG,
        DISC,
        *allowable.inputs(shear=ALWAYS, part=ALWAYS),
        *allowable.throat_factors(),
    ],
    rules=[
        Rule(
            [HUB, RIM], lambda d, D: d < D, _("The hub, {hub_diameter}, must be smaller than the rim, {rim_diameter}.")
        )
    ],
    write=write,
    invent=practice.wheel,
    premises=[*premises.COMMON, Premise("torque_alone", _("the welds carry the torque alone"))],
)
