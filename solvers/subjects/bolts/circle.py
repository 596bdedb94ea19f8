"""Bolts on a circle that carry a torque: a coupling, a gear's rim, a winch's drum."""

import math
from random import Random

from solvers.authoring import *
from solvers.core import common
from solvers.standards.threads import Thread
from solvers.subjects.bolts import answers, fitted, forces, inputs, material, practice, premises, tension

FIND = goal(
    inputs.FIND_THREAD,
    CHECK,
    Option("torque", _("Allowable load"), r"допус\w+(?: \w+){0,2} (?:момент|усили|нагрузк)|allowable (?:torque|load)"),
    default="thread",
)
_DESIGNING, _LOADED = FIND.is_("thread"), ~FIND.is_("torque")
SCHEME = Choice(
    "scheme",
    _("What the bolts join"),
    question=_("What do the bolts join?"),
    help=_("A coupling and a gear are calculated alike. In a winch the torque comes from the pull of the rope."),
    options=(
        Option("coupling", _("Halves of a coupling"), r"муфт|coupling"),
        Option("gear", _("Rim and hub of a gear"), r"венец|венц|\brim\b"),
        Option("winch", _("Drum of a winch"), r"лебедк|барабан|winch|drum", implied_by=("pull",)),
    ),
    default="coupling",
    listed=False,
    pictured=True,
)
_WINCH = SCHEME.is_("winch")
FIT = inputs.FIT.but(
    options=(
        Option("clearance", _("With clearance"), r"^(?![\s\S]*без зазора)[\s\S]*(?:с зазором|with (?:a )?clearance)"),
        Option(
            "fitted",
            _("Fitted, no clearance"),
            r"^(?![\s\S]*с зазором)[\s\S]*(?:без зазора|из-под развертки|fitted|(?:no|without) clearance)",
        ),
        Option("both", _("Both ways"), r"с зазором и без", when=_DESIGNING),
    )
)
_CLEARANCE, _FITTED = FIT.is_("clearance", "both"), FIT.is_("fitted", "both")
_BY_TORQUE, *_TORQUE_INPUTS = common.torque_inputs(_LOADED & ~_WINCH)
PULL = inputs.AXIAL_FORCE.but(
    name="pull",
    label=_("Pull of the rope"),
    help=_("The force in the rope that is wound on the drum. The joints booklet prints N for it, but means kN."),
    symbol="F_t",
    aliases=("F",),
    words=r"тягов\w+ усили\w*|натяжени\w*|усили\w*|pull",
    usual=(0.1, 1000),
    example=10,
    when=_WINCH & _LOADED,
)
DRUM = inputs.DIAMETER.but(
    name="drum",
    label=_("Diameter of the drum"),
    help=_("The diameter on which the rope is wound."),
    words=r"барабан\w*(?: \w+){0,3}|drum",
    example=300,
    when=_WINCH,
)
CIRCLE = inputs.DIAMETER.but(
    name="circle",
    label=_("Diameter of the bolt circle"),
    help=_("The diameter of the circle that passes through the axes of the bolts."),
    symbol="D_0",
    aliases=("D", "Do"),
    words=r"окружност\w*(?: \w+){0,3}|circle",
    example=220,
)
BOLTS = inputs.BOLTS.but(limits=(2, 100))

_DRUM_TORQUE = Sought("torque", "T", MOMENT, _("Torque on the drum")).explained(
    idea=_("The rope leaves the drum along a tangent. Find the arm of its force about the axis."),
    why=_("A moment is a force times its arm, and the arm of a tangential force is the radius."),
)
_CIRCLES_SWAPPED = Mistake("circles_swapped", _("The diameters of the drum and of the bolt circle are mixed up."))
_NUT_ACROSS_CORNERS = 2
"""In diameters of the thread, roughly."""


def write(sheet: Worksheet) -> None:
    if sheet[FIND] == "torque":
        _find_torque(sheet)
        return
    T, D, z = _torque(sheet), sheet[CIRCLE], sheet[BOLTS]
    drum = sheet.get(DRUM)
    mistakes = {
        RADIUS_FOR_DIAMETER: T / (D * z),
        forces.NOT_SHARED: 2 * T / D,
        _CIRCLES_SWAPPED: 2 * T / (drum * z) if drum else None,
    }
    F = sheet.step(forces.BOLT_SHEAR, 2 * T / (D * z), mistakes)
    if sheet[FIT] == "both":
        sheet.answer(_("If the bolts have a clearance:"))
        _with_clearance(sheet, F)
        sheet.answer(_("If the bolts are fitted:"))
        _warn_if_crowded(sheet, fitted.design(sheet, F, "fitted_thread"))
        sheet.seek(_("the bolts with a clearance and without"))
    elif sheet[FIT] == "clearance":
        _with_clearance(sheet, F)
    elif sheet[FIND] == "thread":
        _warn_if_crowded(sheet, fitted.design(sheet, F))
        _note_misprint(sheet)
    else:
        fitted.solve(sheet, F)
        _warn_if_crowded(sheet, sheet.get(inputs.THREAD), fitted.smallest_bolt(sheet, F))
        _advise_more_bolts(sheet)


def _torque(sheet: Worksheet) -> Term:
    pull = sheet.get(PULL)
    if pull is None:
        return common.torque(sheet)
    if pull.value < 100:
        sheet.warn(_("The pull is very small. Table 2.1 of the joints booklet prints N, but evidently means kN."))
    D = sheet[DRUM]
    mistakes = {RADIUS_FOR_DIAMETER: pull * D, _CIRCLES_SWAPPED: pull * sheet[CIRCLE] / 2}
    return sheet.step(_DRUM_TORQUE, pull * D / 2, mistakes)


def _with_clearance(sheet: Worksheet, shear: Term) -> None:
    with sheet.section(_("Tightening against slip")):
        force = forces.design_force(sheet, forces.preload_against_slip(sheet, shear))
    pull = tension.Pull(force)
    _warn_if_crowded(sheet, tension.solve(sheet, pull), tension.smallest_thread(sheet, pull))
    _advise_more_bolts(sheet)
    answers.state_preload(sheet)


def _find_torque(sheet: Worksheet) -> None:
    if sheet[FIT] == "fitted":
        F = fitted.capacity(sheet)
    else:
        F = forces.allowable_shear(sheet, forces.allowable_preload(sheet, tension.capacity(sheet)))
    D, z = sheet[CIRCLE], sheet[BOLTS]
    allowable_torque = _DRUM_TORQUE.but(
        symbol="[T]",
        title=_("Allowable torque"),
        idea=_("Add up the moments of all the bolts' forces about the axis."),
        why=forces.BOLT_SHEAR.why,
        rounding="down",
    )
    load = sheet.step(allowable_torque, F * z * D / 2, {RADIUS_FOR_DIAMETER: F * z * D, forces.ONE_BOLT: F * D / 2})
    if drum := sheet.get(DRUM):
        allowable_pull = _DRUM_TORQUE.but(
            name="pull", symbol="[F_t]", quantity=FORCE, title=_("Allowable pull of the rope"), rounding="down"
        )
        mistakes = {RADIUS_FOR_DIAMETER: load / drum, _CIRCLES_SWAPPED: 2 * load / D}
        load = sheet.step(allowable_pull, 2 * load / drum, mistakes)
    answer_load(sheet, load)
    if sheet[FIT] == "fitted":
        fitted.answer_what_governs(sheet)
    else:
        answers.state_preload(sheet)
    _warn_if_crowded(sheet, sheet.get(inputs.THREAD))


def _advise_more_bolts(sheet: Worksheet) -> None:
    if sheet[FIND] == "check":
        d = _size(sheet, sheet.get(inputs.THREAD))
        answers.advise_more_bolts(sheet, lambda count: _spacing(sheet, count) >= answers.WRENCH_ROOM * d)


def _spacing(sheet: Worksheet, count: float) -> float:
    return round(sheet[CIRCLE].value * math.sin(math.pi / count), 6)


def _size(sheet: Worksheet, thread: Thread | None) -> float:
    """A fitted bolt that is known by its shank has a thread about 1 mm thinner."""
    return thread.d if thread else sheet[fitted.SHANK].value - 1


def _warn_if_crowded(sheet: Worksheet, thread: Thread | None, advised: Thread | None = None) -> None:
    """About the bolts as they are or, if those have room, about the larger ones that a failed check advises."""
    spacing = _spacing(sheet, sheet[BOLTS].value)
    if advised and not sheet.solution.results["holds"] and spacing >= answers.WRENCH_ROOM * _size(sheet, thread):
        thread = advised
    d, name = _size(sheet, thread), thread.title if thread else sheet[fitted.SHANK]
    if spacing < _NUT_ACROSS_CORNERS * d:
        text = _(
            "The bolts {thread} fit only on paper: their axes are {spacing} mm apart, and the nuts "
            "have no room. A real joint needs a larger circle or stronger bolts."
        )
    elif spacing < answers.WRENCH_ROOM * d:
        text = _(
            "The axes of the bolts {thread} are {spacing} mm apart, less than 2.5·d: an ordinary wrench will not "
            "fit between the nuts. A real joint needs a larger circle or stronger bolts."
        )
    else:
        return
    sheet.warn(text(thread=name, spacing=math.floor(spacing)))


def _note_misprint(sheet: Worksheet) -> None:
    bolt_class = sheet.get(material.BOLT_CLASS)
    if bolt_class and bolt_class.designation == "4.6" and sheet[BOLTS].value == 6 and sheet.get(common.TORQUE):
        sheet.note(
            _(
                "Task 99 of the mechanics booklet makes the thread 1…2 mm thinner than the shank, and its method "
                "says 2 mm. We follow the task, as standard fitted bolts do."
            )
        )


def _invent(random: Random) -> dict[str, Raw]:
    scheme, fit = random.choice(["coupling", "gear", "winch"]), random.choice(["clearance", "fitted"])
    bolts, circle = random.choice([4, 6, 8]), random.randrange(200, 420, 20)
    # Friction carries about a third of what a fitted bolt of the same size does.
    torque = random.uniform(900, 2600) * (1 if fit == "clearance" else 3) * bolts * circle / 2000
    raw: dict[str, Raw] = {"scheme": scheme, "fit": fit, "bolts": bolts, "circle": circle}
    if scheme == "winch":
        drum = circle - random.choice([60, 80])
        raw |= {"drum": drum, "pull": round(2 * torque / drum)}
    elif scheme == "coupling":
        speed = random.randrange(10, 32, 2)
        raw |= {"speed": speed, "power": round(torque * speed / 1000)}
    else:
        raw["torque"] = round(torque, -1)
    if fit == "fitted":
        raw |= {"bolt_class": random.choice(["4.6", "5.6"]), "thickness": random.choice([None, 10, 12, 16])}
    else:
        raw |= practice.tightened_material(random)
    return practice.with_goal(PROBLEM, raw, random, "torque", ["pull", "power", "speed", "torque"])


_TORQUE_ALONE = Premise(
    "torque_alone",
    None,
    denied_by=(
        r"(?:нагружен|действу|воспринима|переда)\w*(?:[^.;]|\.\d){0,60} осев\w+ (?:сил|нагрузк|усили)(?!\w* затяж)"
        r"|изгибающ\w+ момент|дву[мх] (?:концентрическ\w+ )?окружност"
        r"|(?:and|with|carr\w+) an axial (?:force|load)|bending moment|two (?:concentric |bolt )?circles"
    ),
    declined=_(
        "The statement has an axial force, a bending moment or a second circle of bolts. "
        "This calculation is for one circle under a torque alone."
    ),
    instead="bolt.group",
)

PROBLEM = Problem(
    "bolt.circle",
    _("Bolts on a circle under a torque"),
    button=_("Coupling, drum"),
    words=r"муфт|лебедк|венец|болты (?:расположены )?по окружности|coupling|winch|bolt circle",
    fields=[
        FIND,
        SCHEME,
        FIT,
        _BY_TORQUE.but(default=lambda values: "torque" if values.get(SCHEME.name) == "gear" else "power"),
        *material.choices(tightened=_CLEARANCE, only_fitted=FIT.is_("fitted")),
        *_TORQUE_INPUTS,
        PULL,
        DRUM,
        CIRCLE.but(when=~_WINCH),
        CIRCLE.but(symbol="D_1", aliases=(), example=360, when=_WINCH),
        BOLTS,
        *fitted.size_inputs(~_DESIGNING, _FITTED),
        *material.inputs(fitted=_FITTED, usual_class="4.6"),
        *fitted.bearing_inputs(_FITTED),
        inputs.FRICTION.but(when=_CLEARANCE),
        inputs.K_SLIP.but(when=_CLEARANCE),
        inputs.PLANES,
    ],
    write=write,
    invent=_invent,
    premises=[
        STEADY_LOAD,
        *premises.TIGHTENING,
        premises.ALLOWABLE_COVERS_TIGHTENING.but(when=material.ALLOWABLE.given & _CLEARANCE),
        premises.STRONG_PARTS,
        _TORQUE_ALONE,
        premises.STANDARD_NUT.but(when=FIT.is_("clearance")),
    ],
)
