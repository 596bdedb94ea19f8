"""A stand bolted to its foundation under an inclined force: the joint must neither open nor slip."""

import math
from dataclasses import dataclass
from random import Random

from solvers.authoring import *
from solvers.standards.threads import Thread
from solvers.subjects.bolts import (
    bracket_base,
    forces,
    foundation,
    inputs,
    material,
    practice,
    preload,
    premises,
    tension,
)

FIND = goal(
    Option("force", inputs.FIND_FORCE.label, rf"{inputs.FIND_FORCE.words}|определить силу|find the force"),
    CHECK,
    inputs.FIND_THREAD,
    default="force",
)
LOAD = inputs.AXIAL_FORCE.but(
    label=_("Force on the stand"),
    help=_("The whole inclined force. Type its magnitude, with no sign. Tonnes and kgf will do too."),
    aliases=("P", "R"),
    words=r"сил[аыуео]\w*|нагрузк\w*|force|load",
    usual=(0.05, 2000),
    example=12,
    when=~FIND.is_("force"),
)
SLOPE = stock.angle("angle", "α", _("Angle of the force to the base"), example=45, sign=Sign.ANY).explained(
    _(
        "It is measured from the horizontal. If the force presses the stand down, type it with a minus. "
        "If your figure measures it from the vertical, type 90° less that angle."
    ),
    words=r"уг(?:ол|л\w+)|angle",
)
HEIGHT = bracket_base.SPAN.but(
    name="height",
    label=_("Height of the force above the base"),
    help=_("The distance from the joint's face up to the point where the force's line crosses the stand's axis."),
    symbol="b",
    aliases=("h", "H"),
    words=r"высот\w*|height",
    example=550,
)
BOLTS = inputs.BOLTS.but(
    help=_("All the bolts. Half of them stand at each end of the base."), limits=(2, 100), example=4
)
# The booklet names the thread by its diameter.
THREAD = inputs.THREAD.but(pattern=rf"{inputs.THREAD.pattern}|\bd ?= ?\d\d?(?: ?(?:мм|mm))?", when=~FIND.is_("thread"))
FRICTION = inputs.FRICTION.but(
    help=_("The booklet takes 0.4 for a stand on concrete. On dry steel or cast iron it is 0.15…0.2."),
    role=Role.REQUIRED,
    example=0.4,
)
RELIEF = Choice(
    "relief",
    _("Load that opens the joint"),
    question=_("How much of the load is taken to open the joint?"),
    help=_(
        "The joints booklet lets the whole load unload the joint, which errs on the safe side. "
        "The lectures take only the share 1 − χ, since the rest goes into the bolts."
    ),
    options=(Option("whole", _("All of it, as in the booklet")), Option("share", _("The share 1 − χ"))),
    role=Role.ASSUMED,
    default="whole",
)


@dataclass(frozen=True)
class _Joint:
    z: Term
    relief: preload.Relief
    preload: Term
    design_force: Term


def write(sheet: Worksheet) -> None:
    if sheet[FIND] == "force":
        _find_force(sheet)
        return
    joint = _joint(sheet, sheet[LOAD])
    thread = tension.solve(sheet, tension.Pull(joint.design_force))
    _conclude(sheet, joint, joint.preload, thread)


def _joint(sheet: Worksheet, F: Term) -> _Joint:
    z = sheet[BOLTS]
    i = constant("in_row", "i", z.value / 2)
    with sheet.section(_("Loads at the centre of the joint")):
        Fx, Fy, M = _loads(sheet, F)
    A, W = bracket_base.face(sheet, i)
    with sheet.section(_("The joint must not open")):
        relief = preload.relief(sheet, A, Fy, M / W, whole=sheet[RELIEF] == "whole")
        opening = preload.against_opening(sheet, z, relief)
    with sheet.section(_("The joint must not slip")):
        slip = preload.against_slip(sheet, Fx, Fy, sheet[FRICTION], z)
    with sheet.section(_("Forces in the most loaded bolt")):
        tight = preload.governing(sheet, slip, opening)
        preload.require_needed(tight)
        external = _bolt_load(sheet, Fy, M, i)
        return _Joint(z, relief, tight, preload.design_force(sheet, tight, external))


def _loads(sheet: Worksheet, F: Term) -> tuple[Term, Term, Term]:
    α, b = sheet[SLOPE], sheet[HEIGHT]
    if sheet[FIND] == "force":
        text = _(
            "All the forces are proportional to F, so we work with a trial force {force}. "
            "A result such as 500 N then stands for 0.5·F."
        )
        sheet.note(text(force=F))
    upright = math.isclose(abs(α.value), math.pi / 2)
    along = Sought("force_x", "F_x", FORCE, _("Force along the base")).explained(
        idea=_("Resolve the force. This part shifts the stand along its foundation."),
        why=_("The angle is measured from the base, so the part along the base is the adjacent side of the triangle."),
    )
    swapped = Mistake(
        "sine_for_cosine", _("The sine and the cosine are swapped. See which line the angle starts from.")
    )
    Fx = sheet.step(along, 0 if upright else F * cos(α), {swapped: F * sin(α)})
    across = Sought("force_y", "F_y", FORCE, _("Force across the base")).explained(
        idea=_("Resolve the force. This part lifts the stand off its foundation."),
        why=_("The angle is measured from the base, so the part across the base is the opposite side of the triangle."),
    )
    Fy = sheet.step(across, F * sin(α), {swapped: F * cos(α)})
    tilting = Sought("moment", "M", MOMENT, _("Tilting moment")).explained(
        idea=_("Carry both parts of the force down to the centre of the joint. Only one of them has an arm."),
        why=_(
            "The vertical part passes through the centre of the joint. The horizontal one acts at a height above it."
        ),
    )
    whole_force = Mistake("whole_force", _("The whole force is multiplied by the height. Only one part has that arm."))
    return Fx, Fy, sheet.step(tilting, Fx * b, {whole_force: F * b})


def _bolt_load(sheet: Worksheet, Fy: Term, M: Term, i: Term) -> Term:
    a, z = sheet[bracket_base.SPAN], sheet[BOLTS]
    sheet.note(_("Bolts in one row: {count}.", count=i))
    bolt_load = forces.BOLT_LOAD.but(
        symbol="F_e|F_в",
        idea=_(
            "All the bolts share the lifting force. The moment is resisted by a couple: one row up, the other down."
        ),
        why=_("The two rows form a couple whose arm is the distance between them. Each row has i bolts."),
    )
    all_bolts = Mistake("all_bolts", _("The moment is divided among all the bolts. Only one row is pulled by it."))
    half_span = Mistake("half_span", _("Half the distance between the rows is taken. The couple's arm is all of it."))
    no_moment = Mistake("no_moment", _("The moment is left out. It pulls the bolts on the side that it lifts."))
    mistakes = {all_bolts: Fy / z + M / (z * a), half_span: Fy / z + 2 * M / (i * a), no_moment: Fy / z}
    return sheet.step(bolt_load, Fy / z + M / (i * a), mistakes)


def _find_force(sheet: Worksheet) -> None:
    capacity = tension.capacity(sheet)
    trial = Term("trial_force", "F_0", Amount(1000, FORCE, exact=True))
    joint = _joint(sheet, trial)
    times = Sought("load_factor", "n", NUMBER, _("How many times the load may grow")).explained(
        idea=_("Compare what a bolt can carry with what the trial force puts on it."),
        why=_("The preload and the external force of a bolt are both proportional to the load, and so is their sum."),
    )
    allowed = Sought("force", "[F]", FORCE, _("Allowable force"), rounding="down").explained(
        idea=_("Scale the trial force up."), why=times.why
    )
    with sheet.section(allowed.title):
        margins = [(capacity / joint.design_force, tension.STRENGTH)]
        margins += preload.base_margins(sheet, joint.z, joint.preload, joint.relief)
        n = preload.least_margin(sheet, times, margins)
        F = sheet.step(allowed, n * trial, asked=False)
        needed = sheet.step(preload.AT_ALLOWED, n * joint.preload)
        if _is_booklets_example(sheet):
            sheet.note(
                _(
                    "The booklet's example prints 9592 N: it puts f = 0.1 for the stated 0.4, leaves the preload "
                    "undivided by z·f, and has 2210.6 mm³ for the section modulus."
                )
            )
    answer_load(sheet, F)
    preload.answer_weakest(sheet, margins)
    if (by_bolts := margins[0][0].evaluate()) > n.value * (1 + 1e-9):
        force = Amount(by_bolts * trial.value, FORCE, rounding="down")
        sheet.answer(_("The bolts alone would allow {force}.", force=force))
    _conclude(sheet, joint, needed, sheet[inputs.THREAD], n)


def _conclude(sheet: Worksheet, joint: _Joint, tight: Term, thread: Thread, times: Term | None = None) -> None:
    sheet.solution.figure = preload.pressure(sheet, joint.z, tight, joint.relief, times)
    preload.answer(sheet, tight)
    bracket_base.warn_about_room(sheet, thread, joint.z.value / 2)
    sheet.leave_unchecked(_("the stand itself and the hold of the bolts in the base"))


def _is_booklets_example(sheet: Worksheet) -> bool:
    sizes = (sheet[inputs.THREAD].d, sheet[bracket_base.SPAN].value, sheet[HEIGHT].value, sheet[BOLTS].value)
    return sizes == (16, 650, 550, 4) and math.isclose(sheet[SLOPE].value, math.pi / 4)


def invent(random: Random) -> dict[str, Raw]:
    span = random.randrange(400, 701, 50)
    raw: dict[str, Raw] = {
        "find": "force",
        "base": "least",
        "angle": f"{random.choice([30, 40, 45, 50, 60])} deg",
        "bolt_span": f"{span} mm",
        "height": f"{random.randrange(300, 601, 50)} mm",
        "bolts": random.choice([4, 4, 6]),
        "base_material": random.choice(["iron", "steel"]),
        "friction": random.choice([0.15, 0.18, 0.2]),
        "thread": random.choice(["M12", "M16", "M20"]),
        "yield": f"{random.choice([240, 300, 360])} MPa",
        "safety": random.choice([2.5, 3, 4]),
    }
    if random.random() < 0.5:
        sizes = {"base_length": span + 80, "base_width": 40 * raw["bolts"], "recess": span - 100}
        raw |= {"base": "given", **{name: f"{size} mm" for name, size in sizes.items()}}
    find = random.choice(["force", "check", "thread"])
    return practice.near_limit(
        PROBLEM, raw, find, random, "force", lambda F: {"force": f"{math.ceil(F / 200) / 5:g} kN"}
    )


PROBLEM = Problem(
    "bolt.bracket",
    _("Stand on foundation bolts"),
    button=_("Stand or bracket"),
    words=r"стойк|кронштейн|фундаментн|bracket|\bstand\b|foundation",
    fields=[
        FIND,
        bracket_base.BASE,
        *material.choices(tightened=ALWAYS),
        LOAD,
        SLOPE,
        HEIGHT,
        bracket_base.SPAN,
        BOLTS,
        THREAD,
        FRICTION,
        *bracket_base.SIZES,
        *material.inputs(),
        inputs.CHI,
        inputs.K_SLIP,
        preload.K_OPEN,
        RELIEF,
        *foundation.inputs("concrete"),
    ],
    rules=[
        Rule([BOLTS], lambda z: z % 2 == 0, _("The bolts stand in two equal rows, so their number must be even.")),
        Rule([SLOPE], lambda α: abs(α) < math.pi / 2 + 1e-9, _("The angle must lie between −90° and 90°.")),
        *bracket_base.RULES,
    ],
    write=write,
    invent=invent,
    premises=[
        premises.STEADY_PULL,
        *premises.TIGHTENING,
        premises.ALLOWABLE_COVERS_TIGHTENING,
        premises.RIGID_PARTS,
        premises.NO_KEYS,
        premises.STANDARD_NUT,
        premises.NO_HEATING,
    ],
)
