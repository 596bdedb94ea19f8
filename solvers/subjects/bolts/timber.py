"""A bracket for two ties, held on a timber beam by untightened bolts whose washers bear on the wood."""

from random import Random

from solvers.authoring import *
from solvers.standards.sizes import normal_size_below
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
SLOPE = stock.angle("angle", "α", _("Angle between a tie and the beam"), example=55, usual=(10, 90)).explained(
    _("If your figure measures the angle from the axis of the bolt, type what it lacks of 90°."),
    aliases=("a",),
    words=r"уг[ол]\w+|angle",
    limits=(0.1, 90),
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
WOOD = stock.stress("allowable_bearing", "[σ_b]|[σ_см]", _("Allowable bearing stress of the wood")).explained(
    _("The pressure that wood stands under a washer without being crushed."),
    aliases=("[σcm]",),
    words=r"смяти\w*|bearing stress",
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
_WHY_RING = _("The washer presses on the wood with a ring: its outer circle less the hole.")
_ONE_TIE = Mistake("one_tie", _("Only one tie is counted, and there are two."))
_COSINE = Mistake("cosine", _("The cosine gives the part along the beam. The bolts are pulled by the part across it."))
_NO_HOLE = Mistake("no_hole", _("The washer is taken as a full circle. Its hole does not press on the wood."))


def write(sheet: Worksheet) -> None:
    effective = sheet[inputs.SECTION] == "effective"
    α, z = sheet[SLOPE], sheet[inputs.BOLTS]
    sheet.leave_unchecked(_("the bracket, and the washer in bending, whose thicknesses are not given"))
    if sheet[FIND] == "force":
        _find_force(sheet, tension.capacity(sheet, effective), α, z)
        return
    load = _bolt_load(sheet, sheet[TIE_FORCE], α, z)
    pull = tension.Pull(load, effective=effective)
    thread = tension.solve(sheet, pull)
    if sheet[FIND] == "thread":
        _design_washer(sheet, load, thread)
        return
    with sheet.section(_("Bearing on the wood")):
        d0 = _hole(sheet, thread)
        checked = _check_wood(sheet, load, sheet[WASHER], d0)
    answer_check(sheet, checked)
    _advise_washer(sheet, pull, thread, checked)
    answers.advise_more_bolts(sheet)


def _bolt_load(sheet: Worksheet, F: Term, α: Term, z: Term) -> Term:
    twisted = Mistake("torsion_added", _("The factor 1.3 is for tightened bolts, and these are not tightened."))
    mistakes = {
        _ONE_TIE: F * sin(α) / z,
        _COSINE: 2 * F * cos(α) / z,
        forces.NOT_SHARED: 2 * F * sin(α) if z.value > 1 else None,
        twisted: forces.TORSION * (2 * F * sin(α) / z),
    }
    return sheet.step(_BOLT_LOAD, 2 * F * sin(α) / z, mistakes)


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
    hole = Sought("hole", "d_0", LENGTH, _("Hole of the washer")).explained(
        idea=_("The bolt must pass through freely."), why=_("The hole is made 1 mm larger than the bolt.")
    )
    return sheet.step(hole, tension.nominal(thread) + _HOLE_CLEARANCE, asked=False, empirical=True)


def _outer_diameter(area: Formula, d0: Formula) -> Formula:
    return sqrt(4 * area / PI + d0**2)


def _design_washer(sheet: Worksheet, load: Term, thread: Thread) -> None:
    with sheet.section(_("The washer")):
        area_required = Sought("area_required", "A_b|A_см", AREA, _("Required bearing area")).explained(
            idea=_("The bolt's whole force presses the washer into the wood."),
            why=_("The pressure under the washer is taken as even and is set equal to the allowable one."),
        )
        A = sheet.step(area_required, load / sheet[WOOD])
        d0 = _hole(sheet, thread)
        washer_required = Sought(
            "washer_required", "D_req|D_тр", LENGTH, _("Required diameter of the washer")
        ).explained(idea=_("The area found is that of a ring whose hole is known."), why=_WHY_RING)
        misprint = Mistake(
            "booklet_misprint",
            _("The hole's diameter is not squared. The booklet misprints this formula in the same way."),
        )
        mistakes = {_NO_HOLE: sqrt(4 * A / PI), misprint: sqrt(4 * A / PI + d0)}
        required = sheet.step(washer_required, _outer_diameter(A, d0), mistakes)
        sheet.note(_("The method for task 97 prints d_0 under the root without its square. That is a misprint."))
        D = _adopt_washer(sheet, required, thread)
        checked = _check_wood(sheet, load, D, d0)
    sheet.seek(_("the thread and the diameter of the washer"))
    text = _("The washer has {size} (at least {required:value} is needed) and a hole of {hole:value}.")
    sheet.answer(text(size=D, required=required, hole=d0), required, D)
    sheet.answer(verdict(checked))


def _adopt_washer(sheet: Worksheet, required: Term, thread: Thread) -> Term:
    seat = _NUT_SEAT * thread.d
    washer = Sought(WASHER.name, WASHER.symbol, LENGTH, WASHER.label).explained(
        idea=_("Round to a normal linear size, to the safe side."),
        why=_(
            "A smaller washer would crush the wood. Ordinary standard washers are too small, so this one is made to "
            "size."
        ),
    )
    if required.value < seat:
        reason = _("So small a washer would not seat the nut. We take {chosen}.")
        return sheet.accept(washer, normal_size_up(seat), reason, [required], asked=False)
    reason = _("The next normal linear size (GOST 6636-69) is {chosen}.")
    smaller = {ROUNDED_DOWN: normal_size_below(required.value)}
    return sheet.accept(washer, normal_size_up(required.value), reason, [required], smaller)


def _wood(sheet: Worksheet, F: Term, D: Term, d0: Term, mistakes: Mistakes | None = None) -> Strength:
    wrong = {_NO_HOLE: F / sections.Circle(D).area, **(mistakes or {})}
    subject, σ = _("The strength of the wood under the washer"), F / sections.Circle(D, d0).area
    pressure = Sought("bearing_stress", "σ_b|σ_см", STRESS, _("Bearing stress under the washer")).explained(
        idea=_("Spread the bolt's force over the area that the washer rests on."), why=_WHY_RING
    )
    return Strength(sheet, subject, pressure, σ, sheet[WOOD], wrong, title=_("Bearing on the wood"))


def _check_wood(sheet: Worksheet, F: Term, D: Term, d0: Term) -> Check:
    return _wood(sheet, F, D, d0, {tension.QUARTER_LOST: F / (PI * (D**2 - d0**2))}).check()


def _find_force(sheet: Worksheet, by_bolt: Term, α: Term, z: Term) -> None:
    with sheet.section(_("Bearing on the wood")):
        carried = Sought(
            "capacity_bearing",
            "[F_b]|[F_см]",
            FORCE,
            _("Force that the wood under one washer can carry"),
            rounding="down",
        ).explained(idea=_("Bring the area that the washer rests on up to the allowable stress."), why=_WHY_RING)
        F = sheet.letter(carried)
        by_wood = _wood(sheet, F, sheet[WASHER], _hole(sheet, sheet[inputs.THREAD])).solved_for(F, carried)
    together = z * minimum(by_bolt, by_wood)
    tie_force = _BOLT_LOAD.but(
        name="force",
        symbol="[F]",
        title=_("Allowable force in each tie"),
        idea=_(
            "The weaker of the bolt and the wood governs. Go back from the force on one bolt to the force in a tie."
        ),
        rounding="down",
    )
    mistakes = {_ONE_TIE: together / sin(α), _COSINE: together / (2 * cos(α))}
    answer_load(sheet, sheet.step(tie_force, together / (2 * sin(α)), mistakes))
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
