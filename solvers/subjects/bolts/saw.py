"""A circular saw held between two washers by the friction that its nut's preload gives."""

from random import Random

from solvers.authoring import *
from solvers.standards.threads import Thread
from solvers.subjects.bolts import answers, forces, inputs, material, practice, premises, tension

FIND = goal(
    Option("thread", _("Thread of the shaft"), inputs.FIND_THREAD.words), CHECK, inputs.FIND_FORCE, default="thread"
)
CUTTING = inputs.AXIAL_FORCE.but(
    label=_("Cutting resistance"),
    help=_("The force with which the material holds the teeth back. It is tangent to the saw."),
    words=r"сопротивлени\w+ резани\w*|сил[аыуео]\w*|cutting|force",
    unit="N",
    usual=(20, 50_000),
    example=800,
    when=~FIND.is_("force"),
)
SAW = inputs.DIAMETER.but(
    label=_("Diameter of the saw"), help=_("The diameter over the teeth."), words=r"пилы|saw", example=500
)
WASHERS = inputs.DIAMETER.but(
    name="washer_diameter",
    label=_("Mean diameter of the washers"),
    help=_("The middle of the ring along which a washer touches the saw. Friction is taken to act on this circle."),
    symbol="D_1",
    aliases=("Dср",),
    words=r"шайб\w*|washers?",
    example=120,
)
FACES = inputs.PLANES.but(
    label=_("Number of friction faces"),
    help=_("The saw rubs against a washer on each side. If only one washer is driven by the shaft, take one."),
    default=2,
    limits=(1, 2),
)

_AT_WASHERS = Sought("washer_force", "F_1", FORCE, _("Tangential force at the washers")).explained(
    idea=_("Friction must balance the same moment, but on a smaller circle."),
    why=_("Friction is spread over a narrow ring, so its arm is taken as half the mean diameter of the washers."),
)
_SAME_CIRCLE = Mistake(
    "same_circle", _("The cutting force and the friction are taken as equal, but they act on different circles.")
)
_NUT_FACE = 1.3
"""The mean diameter of the nut's own face, in diameters of the thread. No washer is smaller."""


def write(sheet: Worksheet) -> None:
    D, D1 = sheet[SAW], sheet[WASHERS]
    if D1.value > 0.7 * D.value:
        sheet.warn(
            _(
                "The washers are nearly as large as the saw. Table 2.3 of the joints booklet has such values, which "
                "seem copied from table 2.1. They are used as given; real washers are smaller and need a larger thread."
            )
        )
    if sheet[FIND] == "force":
        answer_load(sheet, _allowable_force(sheet, D, D1))
        thread = sheet[inputs.THREAD]
    else:
        thread = _check_or_choose(sheet, D, D1)
    answers.state_preload(sheet)
    sheet.leave_unchecked(_("the shaft in bending and torsion"))
    if D1.value < _NUT_FACE * thread.d:
        text = _("Washers of {washers} are too small to go on the thread {thread}: no such joint can be built.")
        sheet.warn(text(washers=D1, thread=thread.title))


def _check_or_choose(sheet: Worksheet, D: Term, D1: Term) -> Thread:
    F = sheet[CUTTING]
    torque = Sought("torque", "T", MOMENT, _("Moment of the cutting force")).explained(
        idea=_("The cutting force acts on the teeth, along a tangent. Find its arm about the axis."),
        why=_("A moment is a force times its arm, and the arm of a tangential force is the radius."),
    )
    T = sheet.step(torque, F * D / 2, {RADIUS_FOR_DIAMETER: F * D})
    F1 = sheet.step(_AT_WASHERS, 2 * T / D1, {RADIUS_FOR_DIAMETER: T / D1, _SAME_CIRCLE: 2 * T / D})
    with sheet.section(_("Tightening against slip")):
        preload = forces.PRELOAD.but(
            idea=_("Only friction turns the saw, and it needs a margin. Count the faces that rub against the washers.")
        )
        force = forces.design_force(sheet, forces.preload_against_slip(sheet, F1, preload))
    return tension.solve(sheet, tension.Pull(force, subject=_("The strength of the shaft's threaded end")))


def _allowable_force(sheet: Worksheet, D: Term, D1: Term) -> Term:
    held = _AT_WASHERS.but(
        symbol="[F_1]",
        title=_("Tangential force that friction can carry"),
        idea=_("The preload gives friction on each face of the saw. Leave a margin against slip."),
        why=forces.PRELOAD.why,
        rounding="down",
    )
    F1 = forces.allowable_shear(sheet, forces.allowable_preload(sheet, tension.capacity(sheet)), held)
    cutting = _AT_WASHERS.but(
        name="force",
        symbol="[F]",
        title=_("Allowable cutting resistance"),
        idea=_("The cutting force and the friction have equal moments about the axis."),
        rounding="down",
    )
    inverted = Mistake(
        "ratio_inverted", _("The ratio of the diameters is upside down. The smaller arm has the larger force.")
    )
    return sheet.step(cutting, F1 * D1 / D, {_SAME_CIRCLE: F1, inverted: F1 * D / D1})


def _invent(random: Random) -> dict[str, Raw]:
    saw = random.randrange(400, 850, 50)
    raw: dict[str, Raw] = {
        "force": random.randrange(400, 1250, 50),
        "diameter": saw,
        "washer_diameter": round(saw * random.uniform(0.2, 0.3), -1),
        **practice.tightened_material(random),
    }
    return practice.with_goal(PROBLEM, raw, random, "force", ["force"])


_FRICTION_ALONE = Premise(
    "friction_alone",
    None,
    denied_by=r"шпонк|штифт|\bkeyed\b|\b(?:a|by) (?:key|pin)\b",
    declined=_("The statement has a key or a pin, and in this calculation friction alone holds the saw."),
)

PROBLEM = Problem(
    "bolt.saw",
    _("Circular saw clamped by a nut"),
    button=_("Circular saw"),
    words=r"\bпил[аыуе]\b|\bsaw\b",
    fields=[
        FIND,
        *material.choices(tightened=ALWAYS),
        CUTTING,
        SAW,
        WASHERS,
        inputs.THREAD.but(example="M24", when=~FIND.is_("thread")),
        *material.inputs(),
        inputs.FRICTION,
        inputs.K_SLIP,
        FACES,
    ],
    rules=[
        Rule(
            [WASHERS, SAW],
            lambda washers, saw: washers < saw,
            _("The washers, {washer_diameter}, must be smaller than the saw, {diameter}."),
        )
    ],
    write=write,
    invent=_invent,
    premises=[
        STEADY_LOAD,
        *premises.TIGHTENING,
        premises.ALLOWABLE_COVERS_TIGHTENING,
        _FRICTION_ALONE,
        premises.STANDARD_NUT,
    ],
)
