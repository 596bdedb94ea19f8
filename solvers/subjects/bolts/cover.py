"""Tightened bolts that hold a cover down against a pressure, a central force or a bearing's reaction."""

import math
from random import Random

from solvers.authoring import *
from solvers.core.formula import formula
from solvers.standards.threads import Thread
from solvers.subjects.bolts import answers, forces, inputs, material, practice, premises, tension

FIND = goal(
    inputs.FIND_THREAD,
    CHECK,
    Option("load", _("Allowable load"), r"допус\w+ (?:давлени|нагрузк|сил)|allowable (?:pressure|load|force)"),
    default="thread",
)
_LOADED = ~FIND.is_("load")
SCHEME = Choice(
    "scheme",
    _("What lifts the cover"),
    question=_("What lifts the cover?"),
    help=_("In a vessel it is the pressure inside. In a gear reducer it is the shaft, which pushes on its bearing."),
    options=(
        Option("vessel", _("Pressure in a vessel"), r"давлени|автоклав|pressure", implied_by=("pressure",)),
        Option("bearing", _("Bearing of a reducer"), r"подшипник|редуктор|reducer", implied_by=("reaction",)),
        Option("force", _("A force at the centre"), implied_by=("force",)),
    ),
    default="vessel",
    listed=False,
    pictured=True,
)
_VESSEL, _BEARING = SCHEME.is_("vessel"), SCHEME.is_("bearing")
PRESSURE = stock.stress("pressure", "p", _("Pressure in the vessel"), example=1.2, usual=(0.02, 60)).explained(
    _("The gauge pressure, that is, the excess over the atmosphere's. Atmospheres and bars will do too."),
    aliases=("P", "q"),
    words=r"давлени\w*(?: \w+){0,5}|pressure",
    when=_VESSEL & _LOADED,
)
DIAMETER = inputs.DIAMETER.but(when=_VESSEL)
REACTION = inputs.AXIAL_FORCE.but(
    name="reaction",
    label=_("Radial reaction of the bearing"),
    help=_("The force with which the bearing pushes the cover off the housing."),
    symbol="R_r",
    aliases=("R", "Fr"),
    words=r"реакци\w*(?: \w+){0,3}|reaction",
    example=4,
    when=_BEARING & _LOADED,
)
CENTRAL_FORCE = inputs.AXIAL_FORCE.but(
    label=_("Force on the cover"),
    help=_("The whole force that pulls the cover off, along the axis of the group of bolts."),
    example=60,
    when=SCHEME.is_("force") & _LOADED,
)
METHOD = Choice(
    "method",
    _("Design force of the bolt"),
    question=_("How is the design force found?"),
    help=_("The method for task 98 allows both ways. The short one gives a larger force."),
    options=(Option("full", _("By the load factor χ")), Option("short", _("The short way: 1.3·3·F"))),
    role=Role.ASSUMED,
    default="full",
    when=_BEARING,
)
_FULL = ~METHOD.is_("short")
_SHORT_FACTOR = 3
_K_FOR_VARIABLE = 2.5
_FLANGE_ALLOWANCE = 6
"""How much wider than the opening a flange's bolt circle may be, in diameters of the thread. A rough bound."""
_FIXED_SAFETY = material.SAFETY.but(
    role=Role.ASSUMED,
    default=4.5,
    typical="4…5",
    when=_BEARING & material.TIGHTENING.is_("uncontrolled") & ~material.ALLOY_CLASS,
)

_ON_COVER = Sought("cover_force", "F", FORCE, _("Force on the cover")).explained(
    idea=_("The pressure acts on the whole opening that the cover closes."),
    why=_("Whatever the shape of the cover, the resultant is the pressure times the area of its projection, a circle."),
)
_SHORT = forces.DESIGN_FORCE.but(
    idea=_("Two factors are needed: one for the twist of tightening, one to keep the joint closed."),
    why=_("The factor 1.3 allows for the twist, and 3 keeps the joint closed under a variable load."),
)


def write(sheet: Worksheet) -> None:
    effective, z = sheet[inputs.SECTION] == "effective", sheet[inputs.BOLTS]
    if sheet[FIND] == "load":
        _find_load(sheet, tension.capacity(sheet, effective), z)
        thread = sheet[inputs.THREAD]
    else:
        thread = _check_or_choose(sheet, effective, z)
    if sheet[SCHEME] == "bearing":
        sheet.leave_unchecked(_("the fatigue of the bolts"))
    else:
        answers.state_preload(sheet)
        sheet.leave_unchecked(_("the cover and the flange, whose sizes are not given"))
    if not _have_room(sheet, thread, z.value):
        text = _(
            "To let a wrench in, the bolts {thread} need a circle of at least {circle} mm, far wider than the opening "
            "of {opening:value}. A real flange needs stronger bolts."
        )
        sheet.warn(text(thread=thread.title, circle=round(_least_circle(thread, z.value)), opening=sheet[DIAMETER]))


def _check_or_choose(sheet: Worksheet, effective: bool, z: Term) -> Thread:
    with sheet.section(_("External load")):
        whole = sheet.get(REACTION) or sheet.get(CENTRAL_FORCE) or _pressure_force(sheet)
        F = sheet.step(forces.BOLT_LOAD, whole / z, {forces.NOT_SHARED: whole})
    with sheet.section(_("Tightening against opening")):
        if sheet[SCHEME] == "bearing":
            force = _design_force_at_once(sheet, F)
        else:
            force = forces.design_force(sheet, forces.preload_against_opening(sheet, F), F)
    thread = tension.solve(sheet, tension.Pull(force, effective=effective))
    answers.advise_more_bolts(sheet, lambda count: _have_room(sheet, thread, count))
    if _FIXED_SAFETY.when.holds(sheet.solution.values) and thread.d > 16 and 4 <= sheet[material.SAFETY].value <= 5:
        sheet.note(_("A safety factor of 4…5 is meant for M6…M16. For a larger thread it is on the safe side."))
    return thread


def _pressure_force(sheet: Worksheet) -> Term:
    p, D = sheet[PRESSURE], sheet[DIAMETER]
    return sheet.step(_ON_COVER, one_fraction(p * sections.Circle(D).area), {tension.QUARTER_LOST: p * PI * D**2})


def _design_force_at_once(sheet: Worksheet, F: Term) -> Term:
    short = forces.TORSION * formula(_SHORT_FACTOR) * F
    if sheet[METHOD] == "short":
        return sheet.step(_SHORT, short, {forces.NO_TORSION: _SHORT_FACTOR * F})
    K, χ = sheet[inputs.K_TIGHT], sheet[inputs.CHI]
    at_once = forces.DESIGN_FORCE.but(
        idea=_(
            "Allow for the preload that keeps the joint closed, for its twist, and for the bolt's share of the load."
        ),
        why=_("The design force is 1.3 of the preload K·(1 − χ)·F, plus the share χ·F of the external force."),
    )
    misprint = Mistake(
        "booklet_misprint",
        _("This follows the booklet's misprinted formula: it has 3 for 1.3 and has lost the term χ."),
    )
    mistakes = {forces.NO_TORSION: forces.load_factor(sheet, torsion=False) * F, misprint: 3 * K * (1 - χ) * F}
    force = sheet.step(at_once, forces.load_factor(sheet) * F, mistakes, alternatives=[short])
    sheet.note(
        _(
            "The method for task 98 prints this formula as 3·K·(1 − χ)·F. That is a misprint: "
            "the factor for twist is 1.3, and the bolt's share χ of the load is lost."
        )
    )
    return force


def _find_load(sheet: Worksheet, capacity: Term, z: Term) -> None:
    if sheet.get(METHOD) == "short":
        short_load = forces.BOLT_LOAD.but(
            symbol="[F_1]",
            title=_("Allowable external force on one bolt"),
            idea=_SHORT.idea,
            why=_SHORT.why,
            rounding="down",
        )
        mistakes = {forces.NO_TORSION: capacity / _SHORT_FACTOR}
        F = sheet.step(short_load, capacity / (forces.TORSION * formula(_SHORT_FACTOR)), mistakes)
    else:
        F = forces.allowable_external(sheet, capacity)
    allowable_force = _ON_COVER.but(
        symbol="[F]",
        title=_("Allowable force on the cover"),
        idea=_("Each of the bolts carries an equal part."),
        why=forces.BOLT_LOAD.why,
        rounding="down",
    )
    unknown = {
        "vessel": allowable_force,
        "force": allowable_force.but(name=CENTRAL_FORCE.name),
        "bearing": allowable_force.but(name=REACTION.name, symbol="[R_r]"),
    }[sheet[SCHEME]]
    load = sheet.step(unknown, z * F, {forces.ONE_BOLT: F})
    if D := sheet.get(DIAMETER):
        allowable_pressure = _ON_COVER.but(
            name="pressure", symbol="[p]", quantity=STRESS, title=_("Allowable pressure"), rounding="down"
        )
        load = sheet.step(
            allowable_pressure, one_fraction(load / sections.Circle(D).area), {tension.QUARTER_LOST: load / (PI * D**2)}
        )
    if sheet[SCHEME] != "bearing":
        forces.preload_against_opening(sheet, F, asked=False)
    answer_load(sheet, load)


def _least_circle(thread: Thread, count: float) -> float:
    return answers.WRENCH_ROOM * thread.d / math.sin(math.pi / max(count, 2))


def _have_room(sheet: Worksheet, thread: Thread, count: float) -> bool:
    D = sheet.get(DIAMETER)
    return D is None or _least_circle(thread, count) <= D.value + _FLANGE_ALLOWANCE * thread.d


def _invent(random: Random) -> dict[str, Raw]:
    scheme = random.choice(["vessel", "vessel", "bearing", "force"])
    raw: dict[str, Raw] = {"scheme": scheme}
    if scheme == "bearing":
        raw |= {"reaction": random.randrange(20, 52, 2) / 10, "bolt_class": "5.6", "tightening": "uncontrolled"}
    else:
        raw |= {"bolts": random.choice([6, 8, 12]), **practice.tightened_material(random)}
    if scheme == "vessel":
        raw |= {"pressure": random.randrange(6, 22, 2) / 10, "diameter": random.randrange(200, 420, 20)}
    if scheme == "force":
        raw["force"] = random.randrange(40, 130, 10)
    return practice.with_goal(PROBLEM, raw, random, "load", ["pressure", "reaction", "force"])


# Task 98 has a variable load, and allows for it in just this way.
_VARIABLE_BY_FACTOR = Premise(
    "variable_by_factor",
    _("a large preload allows for the variable load"),
    when=_BEARING
    & (~inputs.K_TIGHT.given | Condition(lambda values: values[inputs.K_TIGHT.name].value >= _K_FOR_VARIABLE)),
    denied_by=r"усталост|выносливост|fatigue|endurance",
    declined=_("The statement asks about fatigue, and this calculation is for static strength only."),
    instead="bolt.fatigue",
)
_CENTRAL = Premise(
    "central_load",
    None,
    denied_by=r"эксцентр|внецентр|опрокидыва|изгибающ\w+ момент|eccentric|off-cent|(?:overturning|bending) moment",
    declined=_("The statement has a moment or a force off the centre, and here all the bolts are loaded equally."),
    instead="bolt.group",
)
_FROM_INSIDE = Premise(
    "inner_pressure",
    None,
    denied_by=r"вакуум|разрежени|(?:наружн|внешн)\w+ давлени|vacuum|external pressure",
    declined=_("A vacuum or an outer pressure presses the cover down. This calculation is for a pressure inside."),
)

PROBLEM = Problem(
    "bolt.cover",
    _("Bolts of a cover"),
    button=_("Cover, flange"),
    words=r"крышк|автоклав|фланцев\w+ соединени|\bcover\b|autoclave",
    fields=[
        FIND,
        SCHEME,
        *material.choices(tightened=ALWAYS, by_class=_BEARING),
        PRESSURE,
        DIAMETER,
        REACTION,
        CENTRAL_FORCE,
        inputs.BOLTS.but(when=~_BEARING),
        inputs.BOLTS.but(label=_("Number of bolts beside the bearing"), role=Role.ASSUMED, default=2, when=_BEARING),
        inputs.THREAD.but(example="M20", when=~FIND.is_("thread") & ~_BEARING),
        inputs.THREAD.but(example="M12", when=~FIND.is_("thread") & _BEARING),
        *material.inputs(safety=_FIXED_SAFETY),
        METHOD,
        inputs.CHI.but(when=~_BEARING),
        inputs.CHI.but(default=0.2, when=_BEARING & _FULL),
        inputs.K_TIGHT.but(when=~_BEARING),
        inputs.K_TIGHT.but(default=_K_FOR_VARIABLE, typical="2.5…4", when=_BEARING & _FULL),
        inputs.SECTION.but(default=lambda values: "effective" if _BEARING.holds(values) else "minor"),
    ],
    write=write,
    invent=_invent,
    premises=[
        premises.STEADY_PULL.but(when=~_VARIABLE_BY_FACTOR.when),
        _VARIABLE_BY_FACTOR,
        *premises.TIGHTENING,
        premises.ALLOWABLE_COVERS_TIGHTENING,
        premises.NO_GASKET,
        _CENTRAL,
        _FROM_INSIDE,
        premises.STANDARD_NUT,
        premises.NO_HEATING,
    ],
)
