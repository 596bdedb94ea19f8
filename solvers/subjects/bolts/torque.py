"""Turning a nut: the torques to tighten and to loosen it, self-locking, efficiency and the stress in the shank."""

import math
from random import Random

from solvers.authoring import *
from solvers.standards.rounding import rounded_down
from solvers.subjects.bolts import allowable, inputs, material, premises, screw_pair, tension
from solvers.subjects.bolts.screw_pair import Pair

FIND = goal(
    Option("torque", _("Tightening torque"), r"(?:определить|найти) момент|find the torque", implied_by=("preload",)),
    Option("preload", _("Preload"), r"(?:определить|найти) (?:сил|усили)\w+ затяжки|find the preload"),
    CHECK,
    Option("limit", _("Allowable torque"), r"допус\w+ момент|allowable torque"),
    default="torque",
)
_TURNED = FIND.is_("preload", "check")
_STRESSED = FIND.is_("check", "limit")
TURNED_BY = Choice(
    "turned_by",
    _("How the torque is given"),
    question=_("How is the torque given?"),
    help=_("A torque is given outright, or as the effort of the hand and the length of the wrench."),
    options=(
        Option("torque", _("Torque is given"), implied_by=("tightening_torque",)),
        Option("effort", _("Effort on the wrench"), implied_by=("wrench_force",)),
    ),
    role=Role.ASSUMED,
    default="torque",
    listed=False,
    when=_TURNED,
)
TORQUE = stock.moment("tightening_torque", "T_t|T_зав", _("Tightening torque"), example=40).explained(
    _("The moment that the wrench applies to the nut."),
    aliases=("T", "M", "Tзат"),
    words=r"момент\w*|torque",
    usual=(0.1, 50_000),
    when=TURNED_BY.is_("torque"),
    instead=TURNED_BY,
)
EFFORT = inputs.PRELOAD.but(
    name="wrench_force",
    label=_("Effort on the wrench"),
    help=_("The force of the hand at the end of the wrench. A fitter pulls with 200…300 N."),
    symbol="F_w|F_раб",
    aliases=("F", "Fр", "P"),
    words=r"(?:сил|усили)\w+ (?:рабочего|на ключе)|effort",
    unit="N",
    usual=(10, 2000),
    example=200,
    when=TURNED_BY.is_("effort"),
    instead=TURNED_BY,
)
WRENCH = stock.length("wrench", "L", _("Length of the wrench"), default=screw_pair.diameters(14)).explained(
    _("From the bolt's axis to the middle of the palm. A standard wrench is about 14 diameters long."),
    words=r"длин\w+ (?:\w+ )?ключа|wrench",
    usual=(40, 3000),
    role=Role.ASSUMED,
)

_TIGHTENING = Sought(TORQUE.name, TORQUE.symbol, MOMENT, TORQUE.label).explained(
    idea=_("The wrench overcomes two resistances at once."),
    why=_("The nut rubs both on the thread and on the part under it, so the two moments add up."),
)
_BY_HAND = _TIGHTENING.but(
    idea=_("The wrench is a lever."), why=_("A moment is a force times its arm, here the length of the wrench.")
)
_FROM_TORQUE = Sought(inputs.PRELOAD.name, inputs.PRELOAD.symbol, FORCE, inputs.PRELOAD.label).explained(
    idea=_("Both resistances grow in proportion to the preload. Write their sum and express the preload."),
    why=_TIGHTENING.why,
)
_FACE_LOST = Mistake("face_lost", _("The friction under the nut is left out. It takes about half of the torque."))
_NO_TWIST = Mistake("no_twist", _("The torsion of the shank is left out."))


def write(sheet: Worksheet) -> None:
    find, pair = sheet[FIND], screw_pair.angles(sheet)
    T = None
    if find == "torque":
        F = sheet[inputs.PRELOAD]
    elif find == "limit":
        F = _allowable_preload(sheet, pair)
    else:
        T, F = _preload(sheet, pair)
    with sheet.section(_("Moments on the nut")):
        T_thread, T_face = screw_pair.moments(sheet, pair, F)
        whole = _TIGHTENING.but(rounding="down") if find == "limit" else _TIGHTENING
        T = T or sheet.step(whole, T_thread + T_face, {_FACE_LOST: T_thread})
        T_loose = screw_pair.loosening(sheet, pair, F, T_face)
    if find == "check":
        _check(sheet, F, T_thread, T)
    elif find == "preload":
        sheet.seek(_("the preload {preload:symbol}", preload=F))
        sheet.answer(_("The bolt is tightened to {preload}.", preload=F), F)
    else:
        sheet.seek(_("the tightening torque {torque:symbol}", torque=T))
        text = _("The nut is tightened with {torque}.") if find == "torque" else _("At most {torque} may be applied.")
        sheet.answer(text(torque=T), T)
    _effort(sheet, F, T)
    if T_loose.value > 0:
        sheet.answer(_("Loosening takes {torque}.", torque=T_loose), *([T_loose] if find == "torque" else []))
    else:
        sheet.answer(_("The nut unscrews by itself under the load: it must be locked."))
    screw_pair.locking_and_efficiency(sheet, pair)
    if find in ("torque", "preload"):
        tension.leave_strength_unchecked(sheet, F, sheet[inputs.THREAD])
    else:
        tension.leave_fine_turns_unchecked(sheet, sheet[inputs.THREAD])


def _preload(sheet: Worksheet, pair: Pair) -> tuple[Term, Term]:
    """The torque that is applied, and the preload that it gives."""
    with sheet.section(_FROM_TORQUE.title):
        T = sheet.get(TORQUE) or sheet.step(_BY_HAND, sheet[EFFORT] * sheet[WRENCH])
        in_thread = pair.d2 * tan(pair.ψ + pair.φ)
        return T, sheet.step(_FROM_TORQUE, 2 * T / (in_thread + pair.f * pair.d_face), {_FACE_LOST: 2 * T / in_thread})


def _allowable_preload(sheet: Worksheet, pair: Pair) -> Term:
    thread = sheet[inputs.THREAD]
    allowed = allowable.tension(sheet, thread)
    from_strength = _FROM_TORQUE.but(
        title=_("Allowable preload"),
        idea=_("Bring the equivalent stress of tension and torsion up to the allowable one."),
        why=_("Both stresses are proportional to the preload. The root is their equivalent over the tensile stress."),
        rounding="down",
    )
    with sheet.section(from_strength.title):
        d1 = tension.section_diameter(sheet, thread)
        twist = sqrt(1 + 12 * (pair.d2 / d1 * tan(pair.ψ + pair.φ)) ** 2)
        whole = PI * d1**2 * allowed
        return sheet.step(from_strength, whole / (4 * twist), {_NO_TWIST: whole / 4}, alternatives=[whole / 5.2])


def _check(sheet: Worksheet, F: Term, T_thread: Term, T: Term) -> None:
    allowed = allowable.tension(sheet, sheet[inputs.THREAD])
    with sheet.section(STRENGTH_CHECK):
        equivalent = _equivalent_stress(sheet, F, T_thread, T)
        check = sheet.check(STRENGTH_CHECK, equivalent, allowed, of=_("The strength of the bolt in tightening"))
    answer_check(sheet, check, _("whether the bolt stands the tightening"))
    if not check.holds:
        most = rounded_down(T.value / check.utilisation)
        sheet.answer(_("At most {torque} may be applied.", torque=Amount(most, MOMENT)))


def _equivalent_stress(sheet: Worksheet, F: Term, T_thread: Term, T: Term) -> Term:
    thread = sheet[inputs.THREAD]
    σ = tension.stress(sheet, tension.Pull(F), thread)
    core = sections.Circle(tension.section_diameter(sheet, thread))
    twist = Sought("torsion_stress", "τ", STRESS, _("Torsional stress")).explained(
        idea=_("Only one of the two resistances twists the shank."),
        why=_("The friction under the nut goes into the part, not into the bolt. A circle's polar modulus is πd³/16."),
    )
    whole_torque = Mistake(
        "whole_torque", _("The whole torque of the wrench is taken. The shank gets only the thread's.")
    )
    axial_modulus = Mistake("axial_modulus", _("The modulus πd³/32 is for bending. Torsion needs the polar one."))
    mistakes = {whole_torque: T / core.polar_modulus, axial_modulus: T_thread / core.modulus}
    τ = sheet.step(twist, one_fraction(T_thread / core.polar_modulus), mistakes)
    equivalent = Sought("equivalent_stress", "σ_E", STRESS, _("Equivalent stress")).explained(
        idea=_("Combine the tension and the torsion as for a ductile steel."),
        why=_("By the energy theory of strength a shear stress is as dangerous as a tensile one √3 times as large."),
    )
    stresses_added = Mistake("stresses_added", _("A normal and a shear stress are added as numbers."))
    mistakes = {stresses_added: σ + τ, _NO_TWIST: σ}
    return sheet.step(equivalent, sqrt(σ**2 + 3 * τ**2), mistakes, alternatives=[1.3 * σ])


def _effort(sheet: Worksheet, F: Term, T: Term) -> None:
    gain = Sought("gain", "u", NUMBER, _("Gain in force")).explained(
        idea=_("Compare the force in the bolt with the force of the hand."),
        why=_("The wrench is a lever and the thread is a wedge. Together they give about 70 with dry steel."),
    )
    by_hand = Unknown(EFFORT.name, EFFORT.symbol, FORCE, EFFORT.label, _BY_HAND.idea, _BY_HAND.why)
    with sheet.section(by_hand.title):
        effort = sheet.get(EFFORT) or sheet.step(by_hand, T / sheet[WRENCH])
        sheet.step(gain, F / effort, asked=False)


def invent(random: Random) -> dict[str, Raw]:
    d = random.choice([8, 10, 12, 16, 20, 24])
    find = random.choice(["torque", "torque", "preload", "check", "limit"])
    raw: dict[str, Raw] = {"find": find, "thread": f"M{d}", "face_diameter": None}
    raw |= {name: random.choice([0.1, 0.12, 0.15, 0.18]) for name in ("friction", "face_friction")}
    allowed = random.randrange(120, 241, 20)
    # Rounded rules of thumb: d₁ = 0.85·d, 1.3 for the twist, T = 0.2·F·d.
    force = random.uniform(0.75, 1.05) * allowed * math.pi * (0.85 * d) ** 2 / 4 / 1.3
    if find == "torque":
        raw["preload"] = f"{force / 1000:.2g} kN"
    elif find != "limit":
        raw["tightening_torque"] = f"{float(f'{0.2 * force * d / 1000:.2g}'):g} N*m"
    if find in ("check", "limit"):
        raw["allowable"] = f"{allowed} MPa"
    return raw


PROBLEM = Problem(
    "bolt.torque",
    _("Tightening a nut"),
    button=_("Tightening torque"),
    words=r"момент\w* (?:за|от)(?:винчиван|тяжк)|самоторможен|гаечн\w+ ключ|tightening torque|self-locking|wrench",
    fields=[
        FIND,
        *material.choices(tightened=_STRESSED, known=_STRESSED),
        TURNED_BY,
        inputs.THREAD,
        inputs.PRELOAD.but(when=FIND.is_("torque")),
        TORQUE,
        EFFORT,
        *screw_pair.INPUTS,
        WRENCH,
        *material.inputs(),
    ],
    rules=[
        Rule(
            [screw_pair.FACE_DIAMETER, inputs.THREAD],
            lambda face, thread: face > thread.d,
            _("The nut bears on a ring round the bolt, so {face_diameter} must exceed the diameter of the thread."),
        )
    ],
    write=write,
    invent=invent,
    premises=[
        Premise(
            "metric_thread",
            _("the thread is metric"),
            denied_by=(
                r"(?:трапец|прямоугольн|упорн|дюймов|трубн)\w+ резьб|резьб\w+ (?:трапец|прямоугольн|упорн|дюймов|трубн)"
                r"|\btr ?\d|(?:trapezoidal|square|buttress|acme|pipe) thread"
            ),
            declined=_("The statement's thread is not a metric one, and this calculation is for a metric thread only."),
        ),
        Premise("only_tightened", _("the bolt carries its preload and no external load"), when=_STRESSED),
        *premises.TIGHTENING,
        premises.STEADY_PULL.but(text=None, when=_STRESSED),
        premises.STANDARD_NUT,
    ],
)
