"""A tightened bolt under an axial force: how the force divides between the bolt and the joint, and when that opens."""

import math
from random import Random

from solvers.authoring import *
from solvers.standards.rounding import rounded_down, rounded_up
from solvers.subjects.bolts import compliance, forces, inputs, preload, premises, tension, torque

FIND = goal(
    Option("check", _("Check against opening"), r"провер\w+|\bcheck\b"),
    Option("preload", _("Preload"), torque.FIND.option("preload").words),
    Option("force", inputs.FIND_FORCE.label, inputs.FIND_FORCE.words),
    Option("chi", _("Only the factor χ"), r"(?:определить|найти) коэффициент|find the load factor"),
    default="check",
)

_NEEDED = Sought("preload", inputs.PRELOAD.symbol, FORCE, _("Preload"), rounding="up").explained(
    idea=_("The preload must exceed, with a margin, the part of the load that unloads the joint."),
    why=_("The share 1 − χ of the external force comes off the force that presses the parts together."),
)
OPENING = Sought("opening_force", "F_o|F_раскр", FORCE, _("Force that opens the joint")).explained(
    idea=_("The joint opens when the load has taken all the preload off the parts."), why=_NEEDED.why
)
_ALLOWED = Sought("force", "[F]", FORCE, _("Allowable force"), rounding="down").explained(
    idea=_("Stay below the opening force by the margin."),
    why=_("The preload is never known exactly and falls as the surfaces settle, so a margin is kept."),
)
MARGIN = Sought("opening_margin", "K", NUMBER, preload.K_OPEN.label).explained(
    idea=_("Compare the force that opens the joint with the working one."), why=_ALLOWED.why
)
_NO_SHARE = Mistake("no_share", _("The whole external force is taken to unload the joint. A share goes to the bolt."))


def write(sheet: Worksheet) -> None:
    find, χ = sheet[FIND], compliance.load_factor(sheet)
    text = _("The external load factor is {chi}: the bolt gets {share} % of the load.", chi=χ, share=percent(χ.value))
    sheet.answer(text, χ)
    if find == "chi":
        sheet.seek(_("the external load factor {chi:symbol}", chi=χ))
        return
    K = sheet[preload.K_OPEN]
    tight = sheet.get(inputs.PRELOAD) or _needed_preload(sheet, K, χ, sheet[inputs.EXTERNAL_FORCE])
    with sheet.section(_("Opening of the joint")):
        opening = sheet.step(OPENING, tight / (1 - χ), {forces.SHARES_SWAPPED: tight / χ, _NO_SHARE: tight})
        F = sheet.get(inputs.EXTERNAL_FORCE) or sheet.step(_ALLOWED, opening / K, {preload.NO_OPENING_MARGIN: opening})
        if find == "check":
            _check(sheet, opening, F, tight)
    if find == "preload":
        sheet.seek(_("the preload {preload:symbol}", preload=tight))
        sheet.answer(_("The bolt must be tightened to {preload}.", preload=tight), tight)
    elif find == "force":
        sheet.seek(_("the allowable force {force:symbol}", force=F))
        sheet.answer(_("The joint opens at {opening}; with the margin, {force}.", opening=opening, force=F), F)
    with sheet.section(_("Forces under the load")):
        in_bolt = _divide(sheet, χ, tight, F, is_open=F.value > opening.value)
    tension.leave_strength_unchecked(sheet, in_bolt, sheet.get(inputs.THREAD))


def _needed_preload(sheet: Worksheet, K: Term, χ: Term, F: Term) -> Term:
    mistakes = {preload.NO_OPENING_MARGIN: (1 - χ) * F, forces.SHARES_SWAPPED: K * χ * F, _NO_SHARE: K * F}
    return sheet.step(_NEEDED, K * (1 - χ) * F, mistakes)


def _check(sheet: Worksheet, opening: Term, F: Term, tight: Term) -> None:
    margin = sheet.step(MARGIN, opening / F)
    check = sheet.check(_("Check against opening"), margin, sheet[preload.K_OPEN], "≥", of=preload.STAYS_CLOSED)
    answer_check(sheet, check, _("whether the joint stays closed"))
    if not check.holds:
        closed = margin.value >= 1
        sheet.answer(_("The joint stays closed, but the margin is too small.") if closed else _("The joint opens."))
        enough = Amount(rounded_up(tight.value * check.utilisation), FORCE)
        most = Amount(rounded_down(F.value / check.utilisation), FORCE)
        sheet.answer(_("Raise the preload to {preload}, or lower the load to {force}.", preload=enough, force=most))


def _divide(sheet: Worksheet, χ: Term, tight: Term, F: Term, is_open: bool) -> Term:
    """Returns the force in the bolt."""
    bolt_force = Sought("bolt_force", "F_b|F_б", FORCE, _("Force in the bolt")).explained(
        idea=_("The bolt was stretched before the load came."),
        why=_(
            "This is the true tension. To check the strength, take the preload 1.3 times for the twist of tightening."
        ),
    )
    if is_open:
        in_open_bolt = bolt_force.but(
            idea=_("The parts no longer touch."), why=_("Once the joint is open, nothing but the bolt holds the load.")
        )
        sheet.note(in_open_bolt.why)
        in_bolt = sheet.step(in_open_bolt, F)
        sheet.answer(_("The bolt carries the whole load: {bolt}.", bolt=in_bolt))
        return in_bolt
    bolt_share = Sought("bolt_share", "Q_b|Q_б", FORCE, _("Part of the load that the bolt gets")).explained(
        idea=_("Recall what the external load factor means."),
        why=_("The bolt can stretch only as far as the parts spring back, so it gets only a share of the load."),
    )
    to_bolt = sheet.step(bolt_share, χ * F, {forces.SHARES_SWAPPED: (1 - χ) * F})
    parts_share = Sought("parts_share", "Q_p|Q_д", FORCE, _("Part of the load that unloads the joint")).explained(
        idea=_("The two parts together make up the whole load."), why=_NEEDED.why
    )
    to_parts = sheet.step(parts_share, (1 - χ) * F, {forces.SHARES_SWAPPED: χ * F})
    in_bolt = sheet.step(bolt_force, tight + to_bolt, {forces.WHOLE_LOAD_ADDED: tight + F})
    residual_force = Sought("residual_force", "F_j|F_ст", FORCE, _("Force left in the joint")).explained(
        idea=_("The parts were pressed together by the preload, and the load has relieved them."),
        why=_("This force keeps the joint tight and gives it its friction."),
    )
    left = sheet.step(residual_force, tight - to_parts, {_NO_SHARE: tight - F})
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
        inputs.PRELOAD.but(when=FIND.is_("check", "force")),
        inputs.EXTERNAL_FORCE.but(when=FIND.is_("check", "preload")),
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
