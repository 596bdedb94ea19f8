"""A tightened bolt under an axial force: how the force divides between the bolt and the joint, and when that opens."""

import math
from random import Random

from solvers.core.common import goal, percent, verdict
from solvers.core.fields import Number, Option, Raw
from solvers.core.formula import Term
from solvers.core.phrase import _
from solvers.core.premises import Premise
from solvers.core.problem import Problem
from solvers.core.quantities import FORCE, NUMBER, Amount
from solvers.core.solution import Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.standards.rounding import rounded_down, rounded_up
from solvers.subjects.bolts import compliance, forces, inputs, limits, preload, premises, torque

FIND = goal(
    Option("check", _("Check against opening"), r"провер\w+|\bcheck\b"),
    Option("preload", _("Preload"), torque.FIND.option("preload").words),
    Option("force", inputs.FIND_FORCE.label, inputs.FIND_FORCE.words),
    Option("chi", _("Only the factor χ"), r"(?:определить|найти) коэффициент|find the load factor"),
    default="check",
)
LOAD = Number(
    "force",
    _("External force on one bolt"),
    help=_("The working force that pulls the parts apart, divided by the number of bolts."),
    symbol="F",
    aliases=("P", "Fв"),
    words=r"внешн\w+ (?:сил|нагрузк)\w*|external force",
    quantity=FORCE,
    unit="kN",
    usual=(0.05, 3000),
    example=15,
)

_NEEDED = Unknown(
    "preload",
    torque.PRELOAD.symbol,
    FORCE,
    _("Preload"),
    idea=_("The preload must exceed, with a margin, the part of the load that unloads the joint."),
    why=_("The share 1 − χ of the external force comes off the force that presses the parts together."),
    rounding="up",
)
_OPENING = Unknown(
    "opening_force",
    "F_o|F_раскр",
    FORCE,
    _("Force that opens the joint"),
    idea=_("The joint opens when the load has taken all the preload off the parts."),
    why=_NEEDED.why,
)
_ALLOWED = _OPENING.but(
    name="force",
    symbol="[F]",
    title=_("Allowable force"),
    idea=_("Stay below the opening force by the margin."),
    why=_("The preload is never known exactly and falls as the surfaces settle, so a margin is kept."),
    rounding="down",
)
MARGIN = Unknown(
    "opening_margin",
    "K",
    NUMBER,
    preload.K_OPEN.label,
    idea=_("Compare the force that opens the joint with the working one."),
    why=_ALLOWED.why,
)
_TO_BOLT = Unknown(
    "bolt_share",
    "Q_b|Q_б",
    FORCE,
    _("Part of the load that the bolt gets"),
    idea=_("Recall what the external load factor means."),
    why=_("The bolt can stretch only as far as the parts spring back, so it gets only a share of the load."),
)
_TO_PARTS = _TO_BOLT.but(
    name="parts_share",
    symbol="Q_p|Q_д",
    title=_("Part of the load that unloads the joint"),
    idea=_("The two parts together make up the whole load."),
    why=_NEEDED.why,
)
_IN_BOLT = Unknown(
    "bolt_force",
    "F_b|F_б",
    FORCE,
    _("Force in the bolt"),
    idea=_("The bolt was stretched before the load came."),
    why=_("This is the true tension. To check the strength, take the preload 1.3 times for the twist of tightening."),
)
_IN_OPEN_BOLT = _IN_BOLT.but(
    idea=_("The parts no longer touch."), why=_("Once the joint is open, nothing but the bolt holds the load.")
)
_LEFT = Unknown(
    "residual_force",
    "F_j|F_ст",
    FORCE,
    _("Force left in the joint"),
    idea=_("The parts were pressed together by the preload, and the load has relieved them."),
    why=_("This force keeps the joint tight and gives it its friction."),
)
_NO_SHARE = Mistake("no_share", _("The whole external force is taken to unload the joint. A share goes to the bolt."))


def _needed_preload(sheet: Worksheet, K: Term, χ: Term, F: Term) -> Term:
    mistakes = {preload.NO_OPENING_MARGIN: (1 - χ) * F, forces.SHARES_SWAPPED: K * χ * F, _NO_SHARE: K * F}
    return sheet.step(_NEEDED, K * (1 - χ) * F, mistakes)


def write(sheet: Worksheet) -> None:
    find, χ = sheet[FIND], compliance.load_factor(sheet)
    text = _("The external load factor is {chi}: the bolt gets {share} % of the load.", chi=χ, share=percent(χ.value))
    sheet.answer(text, χ)
    if find == "chi":
        sheet.seek(_("the external load factor {chi:symbol}", chi=χ))
        return
    K = sheet[preload.K_OPEN]
    tight = sheet.get(torque.PRELOAD) or _needed_preload(sheet, K, χ, sheet[LOAD])
    with sheet.section(_("Opening of the joint")):
        opening = sheet.step(_OPENING, tight / (1 - χ), {forces.SHARES_SWAPPED: tight / χ, _NO_SHARE: tight})
        F = sheet.get(LOAD) or sheet.step(_ALLOWED, opening / K, {preload.NO_OPENING_MARGIN: opening})
        if find == "check":
            _check(sheet, opening, F, tight)
    if find == "preload":
        sheet.seek(_("the preload {preload:symbol}", preload=tight))
        sheet.answer(_("The bolt must be tightened to {preload}.", preload=tight), tight)
    elif find == "force":
        sheet.seek(_("the allowable force {force:symbol}", force=F))
        sheet.answer(_("The joint opens at {opening}; with the margin, {force}.", opening=opening, force=F), F)
    in_bolt = _divide(sheet, χ, tight, F, is_open=F.value > opening.value)
    limits.leave_strength_unchecked(sheet, in_bolt, sheet.get(inputs.THREAD))


def _check(sheet: Worksheet, opening: Term, F: Term, tight: Term) -> None:
    margin = sheet.step(MARGIN, opening / F)
    check = sheet.check(_("Check against opening"), margin, sheet[preload.K_OPEN], "≥", of=preload.STAYS_CLOSED)
    sheet.seek(_("whether the joint stays closed"))
    sheet.answer(verdict(check), margin, check)
    if not check.holds:
        closed = margin.value >= 1
        sheet.answer(_("The joint stays closed, but the margin is too small.") if closed else _("The joint opens."))
        enough = Amount(rounded_up(tight.value * check.utilisation), FORCE)
        most = Amount(rounded_down(F.value / check.utilisation), FORCE)
        sheet.answer(_("Raise the preload to {preload}, or lower the load to {force}.", preload=enough, force=most))


def _divide(sheet: Worksheet, χ: Term, tight: Term, F: Term, is_open: bool) -> Term:
    """Returns the force in the bolt."""
    with sheet.section(_("Forces under the load")):
        if is_open:
            sheet.note(_IN_OPEN_BOLT.why)
            in_bolt = sheet.step(_IN_OPEN_BOLT, F)
            sheet.answer(_("The bolt carries the whole load: {bolt}.", bolt=in_bolt))
            return in_bolt
        to_bolt = sheet.step(_TO_BOLT, χ * F, {forces.SHARES_SWAPPED: (1 - χ) * F})
        to_parts = sheet.step(_TO_PARTS, (1 - χ) * F, {forces.SHARES_SWAPPED: χ * F})
        in_bolt = sheet.step(_IN_BOLT, tight + to_bolt, {forces.WHOLE_LOAD_ADDED: tight + F})
        left = sheet.step(_LEFT, tight - to_parts, {_NO_SHARE: tight - F})
    sheet.answer(_("Under the load the bolt carries {bolt}, and {left} is left in the joint.", bolt=in_bolt, left=left))
    return in_bolt


def invent(random: Random) -> dict[str, Raw]:
    d = random.choice([10, 12, 16, 20, 24])
    find = random.choice(["check", "check", "preload", "force", "chi"])
    raw: dict[str, Raw] = {"find": find, "parts": "plates", "thread": f"M{d}", "gasket": None}
    raw |= {"grip": f"{d * random.choice([2, 3, 4, 5])} mm", "threaded": random.choice([None, f"{d} mm"])}
    if random.random() < 0.4:
        raw |= {"parts": "sleeve", "sleeve": f"{d * random.choice([2, 2.5]):g} mm"}
    tight = round(d * d * random.uniform(0.06, 0.1))
    if find in ("check", "force"):
        raw["preload"] = f"{tight} kN"
    if find in ("check", "preload"):
        raw["force"] = f"{math.ceil(tight * random.uniform(0.55, 0.95))} kN"
    return raw


PROBLEM = Problem(
    "bolt.stiffness",
    _("Stiffness of a bolted joint"),
    button=_("Joint diagram, χ"),
    words=r"податлив|диаграмм\w+ (?:сил|усилий)|complian|joint diagram",
    fields=[
        FIND,
        compliance.PARTS,
        *compliance.ASKED,
        torque.PRELOAD.but(when=FIND.is_("check", "force")),
        LOAD.but(when=FIND.is_("check", "preload")),
        *compliance.ASSUMED,
        preload.K_OPEN.but(when=~FIND.is_("chi")),
    ],
    rules=compliance.RULES,
    write=write,
    invent=invent,
    premises=[
        premises.STEADY_PULL.but(when=~FIND.is_("chi")),
        Premise("elastic", _("the bolt and the parts stay elastic, and the load comes in under the head and the nut")),
        Premise("wide_plates", _("the plates are wider than the pressure cones"), when=compliance.PARTS.is_("plates")),
        premises.NO_HEATING,
    ],
)
