"""Radial bearings of a shaft with a spur or herringbone gear: tasks 91 and 92."""

from random import Random

from solvers.authoring import *
from solvers.standards.bearings import KIND_NAMES
from solvers.subjects.bearings import endurance, inputs, practice, premises, reactions, selection
from solvers.subjects.bearings.endurance import Duty
from solvers.subjects.bearings.limits import Loading

FIND = inputs.bearing_goal(inputs.SELECT, inputs.CHECK_LIFE, inputs.FIND_FORCE, default="bearing")
# A misprint is pointed out only where the data look like those of the task that has it.
_TASK_91_SPEED = 950
_SELECTING = FIND.is_("bearing")
KIND = Choice(
    "kind",
    _("Type of bearing"),
    question=_("Which type of bearing is it?"),
    help=_(
        "Balls touch the rings at points and rollers along lines, so a roller bearing of the same size carries more."
    ),
    options=(
        Option("ball", KIND_NAMES["ball"], r"шарико|\bball"),
        Option("roller", KIND_NAMES["roller"], r"ролико|\broller"),
    ),
    when=_SELECTING,
)
GEAR = Choice(
    "gear",
    _("Gear on the shaft"),
    question=_("Which gear does the shaft carry?"),
    help=_("The radial force follows from the tangential one and the teeth. Neither gear gives an axial force."),
    options=(
        Option("spur", _("Spur gear"), r"прямозуб|\bspur"),
        Option("herringbone", _("Herringbone gear"), r"шеврон|herringbone", implied_by=("helix_angle",)),
        Option("forces", _("Both forces are given"), when=~FIND.is_("force"), implied_by=("radial",)),
    ),
)
LAYOUT = Choice(
    "layout",
    _("Position of the gear"),
    question=_("Where is the gear on the shaft?"),
    help=_("In tasks 91 and 92 the gear is midway between the bearings, so the distance itself does not matter."),
    options=(
        Option("middle", _("Midway between supports"), r"\bсимметрично\b|посередине|midway"),
        Option("between", _("Nearer to one support"), implied_by=("distance_2",)),
        Option("overhung", _("On an overhang"), r"консол|overh[au]ng", implied_by=("overhang",)),
    ),
    default="middle",
    pictured=True,
)
CAPACITY = Choice(
    "capacity",
    _("Design of the rollers"),
    question=_("Which design of roller bearing is it?"),
    help=_(
        "Bearings marked A have the same outer sizes and a higher rating. Older textbooks list only the normal ones."
    ),
    options=(Option("normal", _("Normal capacity")), Option("increased", _("Increased capacity, A"))),
    role=Role.ASSUMED,
    default="normal",
    when=KIND.is_("roller"),
)
BEARING = inputs.bearing_input("ball", "roller", example="209", when=~_SELECTING)
TANGENTIAL = inputs.TANGENTIAL_FORCE.but(when=~FIND.is_("force"), example=4)
RADIAL = inputs.RADIAL_FORCE.but(when=GEAR.is_("forces"))
HELIX_ANGLE = stock.angle("helix_angle", "β", _("Helix angle"), usual=(5, 45), limits=(0, 60), example=30).explained(
    _("The angle between a tooth and the axis of the gear. Herringbone gears have 25 to 40°."),
    words=r"наклон\w*|helix angle",
    when=GEAR.is_("herringbone"),
)
PRESSURE_ANGLE = stock.angle("pressure_angle", "α", _("Pressure angle"), usual=(14, 30), limits=(0, 45)).explained(
    _("The angle between the force on a tooth and the tangent to the pitch circle. The standard one is 20°."),
    words=r"угол\w* зацепления|pressure angle",
    role=Role.ASSUMED,
    default=20,
    example=20,
    when=~GEAR.is_("forces"),
)
DISTANCE = stock.length("distance", "a", _("From support 1 to the gear"), usual=(10, 3000), example=60).explained(
    _("Measure from the middle of the bearing to the middle of the gear."), aliases=("l1",), when=LAYOUT.is_("between")
)
DISTANCE_2 = DISTANCE.but(
    name="distance_2", label=_("From the gear to support 2"), symbol="b", aliases=("l2",), example=100
)
SPAN = stock.length("span", "l", _("Distance between the supports"), usual=DISTANCE.usual, example=160).explained(
    _("Measure between the middles of the two bearings."), aliases=("L",), when=LAYOUT.is_("overhung")
)
OVERHANG = DISTANCE.but(
    name="overhang", label=_("From support 2 to the gear"), symbol="c", aliases=(), example=50, when=SPAN.when
)


def write(sheet: Worksheet) -> None:
    duty = endurance.read_duty(sheet)
    if sheet[FIND] == "force":
        _find_force(sheet, duty)
        return
    R_r = _bearing_load(sheet, sheet.get(RADIAL) or _radial_force(sheet), sheet[TANGENTIAL])
    R_E = endurance.plain_load(sheet, endurance.EQUIVALENT_LOAD, R_r, duty)
    loading = Loading(R_E, [(R_r, None)])
    if sheet[FIND] == "check":
        selection.check_given(sheet, sheet[BEARING], lambda trial: loading, duty)
    else:
        among = selection.family("ball" if sheet[KIND] == "ball" else "roller", sheet.get(CAPACITY) == "increased")
        selection.select_by_life(sheet, among, lambda trial: loading, duty, R_E)


def _radial_force(sheet: Worksheet) -> Term:
    F_t, α = sheet[TANGENTIAL], sheet[PRESSURE_ANGLE]
    radial = Sought("radial_force", "F_r", FORCE, _("Radial force in the mesh")).explained(
        idea=_("The force on a tooth is inclined to the tangent. Draw the triangle of its components."),
        why=_(
            "The force on a tooth acts at the pressure angle α to the tangent, which gives the radial component. "
            "On an inclined tooth α is measured in the normal section, hence the division by cos β."
        ),
    )
    with sheet.section(radial.title):
        if β := sheet.get(HELIX_ANGLE):
            sheet.note(_("The axial forces of the two halves of a herringbone gear cancel."))
            helix_lost = Mistake("helix_lost", _("The inclination of the teeth is left out."))
            multiplied = Mistake("helix_multiplied", _("The cosine of the helix angle belongs in the denominator."))
            mistakes = {helix_lost: F_t * tan(α), multiplied: F_t * tan(α) * cos(β)}
            return sheet.step(radial, F_t * tan(α) / cos(β), mistakes)
        swapped = Mistake("forces_swapped", _("The forces are swapped: the radial force is the smaller of the two."))
        sine = Mistake("sine_for_tangent", _("The sine is used. The tangential force is a leg of the triangle."))
        mistakes = {swapped: F_t / tan(α), sine: F_t * sin(α)}
        standard = round(α.amount.to("deg"), 6) == 20
        F_r = sheet.step(radial, F_t * tan(α), mistakes, alternatives=[0.36 * F_t] if standard else [])
        if standard and sheet[inputs.SPEED].value == _TASK_91_SPEED and sheet[LAYOUT] == "middle":
            sheet.note(_("Task 91 prints F_t = 0.364·F_r. That is a misprint: the radial force is the smaller one."))
        return F_r


def _share(sheet: Worksheet, support: int, F: Term) -> tuple[Formula, dict[Mistake, Formula]]:
    """The magnitude of a support's reaction to the force, and the wrong ways to it."""
    if sheet[LAYOUT] == "middle":
        return F / 2, {reactions.WHOLE_FORCE: F}
    if sheet[LAYOUT] == "between":
        a, b = sheet[DISTANCE], sheet[DISTANCE_2]
        arm, other = (b, a) if support == 1 else (a, b)
        return F * arm / (a + b), {reactions.SWAPPED: F * other / (a + b), reactions.SPLIT_EQUALLY: F / 2}
    l, c = sheet[SPAN], sheet[OVERHANG]
    far, near = F * c / l, F * (l + c) / l
    if support == 1:
        whole_length = Mistake("whole_length", _("The moment is divided by the shaft's whole length, not by the span."))
        return far, {reactions.SWAPPED: near, whole_length: F * c / (l + c)}
    return near, {reactions.SWAPPED: far, reactions.SPLIT_EQUALLY: F / 2}


def _bearing_load(sheet: Worksheet, F_r: Term, F_t: Term) -> Term:
    symmetric = sheet[LAYOUT] == "middle"
    idea = reactions.SYMMETRY if symmetric else reactions.MOMENTS

    def component(unknown: Unknown, support: int, F: Term, other: Term) -> Term:
        right, mistakes = _share(sheet, support, F)
        return sheet.step(unknown, right, {**mistakes, reactions.PLANES_SWAPPED: _share(sheet, support, other)[0]})

    with sheet.section(reactions.TITLE):
        totals = []
        for support in (1,) if symmetric else (1, 2):
            R_v = component(reactions.vertical(support, idea), support, F_r, F_t)
            R_h = component(reactions.horizontal(support, idea), support, F_t, F_r)
            totals.append(reactions.resultant(sheet, support, R_v, R_h))
        if symmetric:
            sheet.note(_("By symmetry support 2 has the same reactions."))
            return totals[0]
        if sheet[LAYOUT] == "overhung":
            sheet.note(_("Support 1 holds the far end down, so its reactions point the same way as the forces."))
        return sheet.step(reactions.LARGER, maximum(*totals), asked=False)


def _find_force(sheet: Worksheet, duty: Duty) -> None:
    R_r = selection.allowable_load(sheet, sheet[BEARING], duty, final=False)
    if sheet[LAYOUT] == "middle":
        resultant = 2 * R_r
    elif sheet[LAYOUT] == "between":
        a, b = sheet[DISTANCE], sheet[DISTANCE_2]
        resultant = R_r * (a + b) / (a if a.value > b.value else b)
    else:
        resultant = R_r * sheet[SPAN] / (sheet[SPAN] + sheet[OVERHANG])
    allowable = Sought("force_allowable", "[F_t]", FORCE, _("Allowable tangential force"), rounding="down").explained(
        idea=_("The resultant is the hypotenuse, and the teeth fix the ratio of its two components."),
        why=_("The radial force is a fixed share of the tangential one, and the two are at right angles."),
    )
    with sheet.section(allowable.title):
        on_gear = Sought("resultant_allowable", "[F_n]", FORCE, _("Allowable resultant force on the gear")).explained(
            idea=_("Which share of the force on the gear goes to the more loaded support?"),
            why=_("The forces in both planes act at one point, so their resultant is shared by the same lever rule."),
        )
        F_n = sheet.step(on_gear, resultant, {reactions.WHOLE_FORCE: R_r})
        α, β = sheet[PRESSURE_ANGLE], sheet.get(HELIX_ANGLE)
        tangential = F_n / sqrt(1 + (tan(α) / cos(β)) ** 2) if β else F_n * cos(α)
        radial_lost = Mistake("radial_lost", _("The radial force is left out. It loads the bearings too."))
        endurance.answer_allowable(sheet, sheet.step(allowable, tangential, {radial_lost: F_n}), duty)


def invent(random: Random) -> dict[str, Raw]:
    find = random.choice(["bearing", "bearing", "bearing", "check", "force"])
    kind, layout = random.choice(["ball", "roller"]), random.choice(["middle", "middle", "between", "overhung"])

    def draw() -> dict[str, Raw]:
        bore = random.choice(practice.BORES)
        raw = {"find": find, "gear": "spur", "layout": layout, **practice.duty(random)}
        if kind == "roller":
            raw |= {"gear": "herringbone", "helix_angle": f"{random.choice([25, 30, 35])} deg"}
        if layout == "between":
            a, b = random.randrange(40, 80, 5), random.randrange(90, 160, 10)
            raw |= {"distance": f"{a} mm", "distance_2": f"{b} mm"}
        if layout == "overhung":
            raw |= {"span": f"{random.randrange(120, 220, 10)} mm", "overhang": f"{random.randrange(40, 80, 5)} mm"}
        if find != "force":
            raw["tangential"] = practice.kilonewtons(bore * random.uniform(30, 180))
        if find == "bearing":
            return raw | {"kind": kind, "bore": f"{bore} mm"}
        return raw | {"bearing": f"{'2' if kind == 'roller' else ''}{random.choice('23')}{bore // 5:02}"}

    return practice.first_sensible(PROBLEM, draw)


PROBLEM = Problem(
    "bearing.radial",
    _("Radial bearings of a gear shaft"),
    button=_("Radial, gear shaft"),
    words=r"(?:прямозуб|шеврон)[^.]*подшипник|подшипник[^.]*(?:прямозуб|шеврон)|(?:spur|herringbone)[^.]*bearing"
    r"|bearing[^.]*(?:spur|herringbone)|подобрать[^.]*радиальные\b",
    fields=[
        FIND,
        KIND,
        GEAR,
        LAYOUT,
        inputs.SHOCKS,
        CAPACITY,
        inputs.series_input("light", "medium", "heavy", when=_SELECTING, heavy_when=~CAPACITY.is_("increased")),
        TANGENTIAL,
        RADIAL,
        HELIX_ANGLE,
        DISTANCE,
        DISTANCE_2,
        SPAN,
        OVERHANG,
        inputs.BORE.but(when=_SELECTING),
        BEARING,
        inputs.SPEED,
        *inputs.life_inputs(optional=FIND.is_("check")),
        PRESSURE_ANGLE,
        *inputs.factor_inputs(),
        inputs.ROTATION_FACTOR,
        inputs.OWN_RATING,
    ],
    premises=[*premises.COMMON, premises.ONE_GEAR, premises.NO_AXIAL_FORCE],
    write=write,
    invent=invent,
)
