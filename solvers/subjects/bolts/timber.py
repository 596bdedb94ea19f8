"""A bracket for two ties, held on a timber beam by untightened bolts whose washers bear on the wood."""

from random import Random

from solvers.core.common import CHECK, ROUNDED_DOWN, goal, verdict
from solvers.core.fields import ALWAYS, Number, Option, Raw, Role
from solvers.core.formula import PI, Formula, Term, cos, minimum, sin, sqrt
from solvers.core.phrase import _
from solvers.core.premises import STEADY_LOAD, Premise
from solvers.core.problem import Problem, Rule
from solvers.core.quantities import ANGLE, AREA, FORCE, LENGTH, STRESS, Amount
from solvers.core.solution import Check, Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.standards.sizes import normal_size_below, normal_size_up
from solvers.standards.threads import Thread
from solvers.subjects.bolts import answers, forces, inputs, material, premises, tension

FIND = goal(
    Option("thread", _("Bolts and washers"), inputs.FIND_THREAD.words), CHECK, inputs.FIND_FORCE, default="thread"
)
_SIZED = ~FIND.is_("thread")
TIE_FORCE = inputs.AXIAL_FORCE.but(
    label=_("Force in each tie"),
    help=_("Two ties pull the bracket symmetrically. Type the force in one of them."),
    example=14,
    when=~FIND.is_("force"),
)
SLOPE = Number(
    "angle",
    _("Angle between a tie and the beam"),
    help=_("If your figure measures the angle from the axis of the bolt, type what it lacks of 90°."),
    symbol="α",
    aliases=("a",),
    words=r"уг[ол]\w+|angle",
    quantity=ANGLE,
    unit="deg",
    usual=(10, 90),
    limits=(0.1, 90),
    example=55,
)
WASHER = inputs.DIAMETER.but(
    name="washer",
    label=_("Outer diameter of the washer"),
    help=_("The washer spreads the bolt's force over the wood."),
    words=r"шайб\w*|washer",
    usual=(10, 400),
    example=53,
    when=_SIZED,
)
WOOD = Number(
    "allowable_bearing",
    _("Allowable bearing stress of the wood"),
    help=_("The pressure that wood stands under a washer without being crushed."),
    symbol="[σ_b]|[σ_см]",
    aliases=("[σcm]",),
    words=r"смяти\w*|bearing stress",
    quantity=STRESS,
    unit="MPa",
    role=Role.ASSUMED,
    default=6,
    usual=(1, 20),
)
_HOLE_CLEARANCE = 1
_NUT_SEAT = 2
"""The least diameter of a washer that seats the nut, in diameters of the thread."""

_BOLT_LOAD = forces.BOLT_LOAD.but(
    name="design_force",
    symbol=forces.DESIGN_FORCE.symbol,
    title=_("Axial force on one bolt"),
    idea=_("Resolve the forces of both ties along the beam and across it, and see which parts are left for the bolts."),
    why=_(
        "The parts along the beam cancel each other; those across it add up and are shared among the bolts. "
        "The bolts are not tightened, so there is no allowance for twist."
    ),
)
_HOLE = Unknown(
    "hole",
    "d_0",
    LENGTH,
    _("Hole of the washer"),
    idea=_("The bolt must pass through freely."),
    why=_("The hole is made 1 mm larger than the bolt."),
)
_WHY_RING = _("The washer presses on the wood with a ring: its outer circle less the hole.")
_AREA_REQUIRED = Unknown(
    "area_required",
    "A_b|A_см",
    AREA,
    _("Required bearing area"),
    idea=_("The bolt's whole force presses the washer into the wood."),
    why=_("The pressure under the washer is taken as even and is set equal to the allowable one."),
)
_WASHER_REQUIRED = Unknown(
    "washer_required",
    "D_req|D_тр",
    LENGTH,
    _("Required diameter of the washer"),
    idea=_("The area found is that of a ring whose hole is known."),
    why=_WHY_RING,
)
_WASHER = _WASHER_REQUIRED.but(
    name=WASHER.name,
    symbol=WASHER.symbol,
    title=WASHER.label,
    idea=_("Round to a normal linear size, to the safe side."),
    why=_(
        "A smaller washer would crush the wood. Ordinary standard washers are too small, so this one is made to size."
    ),
)
_PRESSURE = Unknown(
    "bearing_stress",
    "σ_b|σ_см",
    STRESS,
    _("Bearing stress under the washer"),
    idea=_("Spread the bolt's force over the area that the washer rests on."),
    why=_WHY_RING,
)
_BY_WOOD = Unknown(
    "capacity_bearing",
    "[F_b]|[F_см]",
    FORCE,
    _("Force that the wood under one washer can carry"),
    idea=_("Bring the area that the washer rests on up to the allowable stress."),
    why=_WHY_RING,
    rounding="down",
)
_ALLOWABLE = _BOLT_LOAD.but(
    name="force",
    symbol="[F]",
    title=_("Allowable force in each tie"),
    idea=_("The weaker of the bolt and the wood governs. Go back from the force on one bolt to the force in a tie."),
    rounding="down",
)
_ONE_TIE = Mistake("one_tie", _("Only one tie is counted, and there are two."))
_COSINE = Mistake("cosine", _("The cosine gives the part along the beam. The bolts are pulled by the part across it."))
_TWISTED = Mistake("torsion_added", _("The factor 1.3 is for tightened bolts, and these are not tightened."))
_NO_HOLE = Mistake("no_hole", _("The washer is taken as a full circle. Its hole does not press on the wood."))
_MISPRINT = Mistake(
    "booklet_misprint", _("The hole's diameter is not squared. The booklet misprints this formula in the same way.")
)


def write(sheet: Worksheet) -> None:
    effective = sheet[inputs.SECTION] == "effective"
    α, z = sheet[SLOPE], sheet[inputs.BOLTS]
    sheet.leave_unchecked(_("the bracket, and the washer in bending, whose thicknesses are not given"))
    if sheet[FIND] == "force":
        _find_force(sheet, tension.capacity(sheet, effective), α, z)
        return
    F = sheet[TIE_FORCE]
    mistakes = {
        _ONE_TIE: F * sin(α) / z,
        _COSINE: 2 * F * cos(α) / z,
        forces.NOT_SHARED: 2 * F * sin(α) if z.value > 1 else None,
        _TWISTED: forces.TORSION * (2 * F * sin(α) / z),
    }
    load = sheet.step(_BOLT_LOAD, 2 * F * sin(α) / z, mistakes)
    pull = tension.Pull(load, effective=effective)
    thread = tension.solve(sheet, pull)
    if sheet[FIND] == "thread":
        _design_washer(sheet, load, thread)
        return
    with sheet.section(_("Bearing on the wood")):
        d0 = _hole(sheet, thread)
        checked = _check_wood(sheet, load, sheet[WASHER], d0)
    sheet.answer(verdict(checked), checked.actual, checked)
    _advise_washer(sheet, pull, thread, checked)
    answers.advise_more_bolts(sheet)


def _advise_washer(sheet: Worksheet, pull: tension.Pull, thread: Thread, wood: Check) -> None:
    def least(size: Thread) -> float:
        return _outer_diameter(pull.force / sheet[WOOD], tension.nominal(size) + _HOLE_CLEARANCE).evaluate()

    washer = sheet[WASHER].value
    if not wood.holds:
        washer = normal_size_up(least(thread))
        sheet.answer(_("A washer of {size} would do.", size=Amount(washer, LENGTH, exact=True)))
    larger = None if tension.serves(sheet, pull, thread) else tension.smallest_thread(sheet, pull)
    if larger and least(larger) > washer:
        text = _("The bolt {thread} needs a wider hole, and so a washer of {size}.")
        sheet.answer(text(thread=larger.title, size=Amount(normal_size_up(least(larger)), LENGTH, exact=True)))


def _hole(sheet: Worksheet, thread: Thread) -> Term:
    return sheet.step(_HOLE, tension.nominal(thread) + _HOLE_CLEARANCE, asked=False, empirical=True)


def _outer_diameter(area: Formula, d0: Formula) -> Formula:
    return sqrt(4 * area / PI + d0**2)


def _design_washer(sheet: Worksheet, load: Term, thread: Thread) -> None:
    with sheet.section(_("The washer")):
        A = sheet.step(_AREA_REQUIRED, load / sheet[WOOD])
        d0 = _hole(sheet, thread)
        mistakes = {_NO_HOLE: sqrt(4 * A / PI), _MISPRINT: sqrt(4 * A / PI + d0)}
        required = sheet.step(_WASHER_REQUIRED, _outer_diameter(A, d0), mistakes)
        sheet.note(_("The method for task 97 prints d_0 under the root without its square. That is a misprint."))
        seat = _NUT_SEAT * thread.d
        if required.value < seat:
            reason = _("So small a washer would not seat the nut. We take {chosen}.")
            D = sheet.accept(_WASHER, normal_size_up(seat), reason, [required], asked=False)
        else:
            reason = _("The next normal linear size (GOST 6636-69) is {chosen}.")
            smaller = {ROUNDED_DOWN: normal_size_below(required.value)}
            D = sheet.accept(_WASHER, normal_size_up(required.value), reason, [required], smaller)
        checked = _check_wood(sheet, load, D, d0)
    sheet.seek(_("the thread and the diameter of the washer"))
    text = _("The washer has {size} (at least {required:value} is needed) and a hole of {hole:value}.")
    sheet.answer(text(size=D, required=required, hole=d0), required, D)
    sheet.answer(verdict(checked))


def _check_wood(sheet: Worksheet, load: Term, D: Term, d0: Term) -> Check:
    mistakes = {_NO_HOLE: 4 * load / (PI * D**2), tension.QUARTER_LOST: load / (PI * (D**2 - d0**2))}
    σ = sheet.step(_PRESSURE, 4 * load / (PI * (D**2 - d0**2)), mistakes)
    return sheet.check(_("Bearing on the wood"), σ, sheet[WOOD], of=_("The strength of the wood under the washer"))


def _find_force(sheet: Worksheet, by_bolt: Term, α: Term, z: Term) -> None:
    with sheet.section(_("Bearing on the wood")):
        D, d0, allowed = sheet[WASHER], _hole(sheet, sheet[inputs.THREAD]), sheet[WOOD]
        by_wood = sheet.step(_BY_WOOD, PI * (D**2 - d0**2) * allowed / 4, {_NO_HOLE: PI * D**2 * allowed / 4})
    together = z * minimum(by_bolt, by_wood)
    mistakes = {_ONE_TIE: together / sin(α), _COSINE: together / (2 * cos(α))}
    answers.allowable_load(sheet, sheet.step(_ALLOWABLE, together / (2 * sin(α)), mistakes))
    sheet.answer(_("The bolts govern.") if by_bolt.value <= by_wood.value else _("The wood under the washers governs."))


def _invent(random: Random) -> dict[str, Raw]:
    raw: dict[str, Raw] = {
        "force": random.randrange(8, 25),
        "angle": random.randrange(40, 80, 5),
        "bolts": random.choice([1, 2, 3]),
        "bolt_class": random.choice(["3.6", "4.6"]),
    }
    find = random.choice(["thread", "thread", "check", "force"])
    if find != "thread":
        design = PROBLEM.solve_raw(raw)
        washer = 5 * round(design.terms[WASHER.name].value / 5 + random.choice([-0.5, 0.5]))
        raw |= {"thread": design.results["thread"], "washer": washer}
    if find == "force":
        del raw["force"]
    return {"find": find, **raw}


_UNTIGHTENED = Premise(
    "untightened",
    _("the bolts are not tightened"),
    denied_by=r"\bзатянут|\bс (?:\w+ )?затяжкой|(?:сил|усили)\w+ (?:\w+ )?затяжки|\b(?:pre-?)?tightened|\bpreload",
    declined=_("The statement has tightened bolts, and this calculation is for untightened ones."),
)
_SYMMETRIC = Premise(
    "symmetric",
    _("the two ties pull equally and symmetrically"),
    denied_by=r"несимметричн|(?:разн|различн)\w+ (?:угл|сил)|\bодн\w+ расчалк(?:а|ой|у)|asymmetric|different angles",
    declined=_("The statement has one tie or unequal ones, and this calculation is for two that pull symmetrically."),
)

PROBLEM = Problem(
    "bolt.timber",
    _("Bracket bolted to a timber beam"),
    button=_("Bolts in timber"),
    words=r"деревянн|древесин|расчал|timber|wooden",
    fields=[
        FIND,
        *material.choices(by_class=ALWAYS),
        TIE_FORCE,
        SLOPE,
        inputs.BOLTS.but(example=2),
        inputs.THREAD.but(when=_SIZED),
        WASHER,
        *material.inputs(untightened=ALWAYS, usual_class="3.6"),
        WOOD,
        inputs.SECTION.but(default="effective"),
    ],
    rules=[
        Rule(
            [WASHER, inputs.THREAD],
            lambda washer, thread: washer > thread.d + _HOLE_CLEARANCE,
            _("The washer, {washer}, must be larger than its hole, which is 1 mm wider than the bolt."),
        )
    ],
    write=write,
    invent=_invent,
    premises=[STEADY_LOAD, _UNTIGHTENED, _SYMMETRIC, premises.STANDARD_NUT],
)
