"""One bolt under a force along its axis: untightened, tightened, tightened and then loaded, or loaded off its axis."""

from random import Random

from solvers.authoring import *
from solvers.subjects.bolts import (
    allowable,
    answers,
    forces,
    grade,
    inputs,
    length,
    material,
    practice,
    premises,
    tension,
)

FIND = goal(
    Option("thread", _("Thread of the bolt"), inputs.FIND_THREAD.words),
    CHECK,
    inputs.FIND_FORCE,
    Option("class", _("Property class"), r"(?:определить|найти|подобрать|назначить) класс|(?:find|choose) the class"),
    Option(
        "length", _("Length and depth"), r"(?:определить|найти|подобрать) (?:длин|глубин)|find the (?:length|depth)"
    ),
    default="thread",
)
_STRENGTH, _LOAD_GIVEN = ~FIND.is_("length"), FIND.is_("thread", "check", "class")
LOADING = Choice(
    "loading",
    _("Bolt"),
    question=_("How is the bolt loaded?"),
    help=_(
        "A hook or a hanger is not tightened. A bolt that only presses parts together carries its preload. "
        "A hook-shaped head or a skewed seat puts the force off the axis and bends the bolt."
    ),
    options=(
        Option(
            "untightened", _("Not tightened"), r"\bне ?затянут|без (?:\w+ )?затяжки|крюк|(?:un|not )tightened|hook\b"
        ),
        Option("tightened", _("Only tightened"), r"внешн\w+ нагрузк\w+ (?:отсутств|нет)|only tightened"),
        Option("loaded", _("Tightened, then loaded"), r"\bзатянут\w* и нагружен|\btightened,? (?:and|then) loaded"),
        Option("eccentric", _("Force off the axis"), r"(?<!без )эксцентр|костыльн|eccentric", implied_by=("offset",)),
    ),
    when=_STRENGTH,
    pictured=True,
)
_UNTIGHTENED, _LOADED = LOADING.is_("untightened"), LOADING.is_("loaded")
FORCE_GIVEN = inputs.AXIAL_FORCE.but(example=12, when=_LOAD_GIVEN & _UNTIGHTENED)
EXTERNAL = inputs.AXIAL_FORCE.but(
    label=_("External force"),
    help=_("The force that pulls the parts apart after the bolt has been tightened."),
    when=_LOAD_GIVEN & _LOADED,
)
PRELOAD = inputs.PRELOAD.but(
    help=_("The force with which the tightened bolt presses the parts together."),
    usual=inputs.AXIAL_FORCE.usual,
    aliases=("F0", "Fз", "V"),
    words=r"(?:сил\w+|усили\w+) (?:\w+ )?затяжки|preload",
    example=lambda values: 2 if values.get(LOADING.name) == "eccentric" else 10,
    when=_LOAD_GIVEN & LOADING.is_("tightened", "eccentric"),
)
OFFSET = stock.length("offset", "e", _("Offset of the force"), example=10, usual=(0.2, 200)).explained(
    _("The distance from the axis of the bolt to the middle of the face on which its head rests."),
    aliases=("a", "x"),
    words=r"эксцентриситет\w*|offset|eccentricity",
    when=LOADING.is_("eccentric"),
)

_AGAINST_OPENING = Sought(
    "opening_margin", inputs.K_TIGHT.symbol, NUMBER, _("Margin against opening"), rounding="down"
).explained(
    idea=_("Compare the preload with the part of the external force that unloads the joint."),
    why=_("The share 1 − χ of the external force takes pressure off the joint. It opens when that equals the preload."),
)


def write(sheet: Worksheet) -> None:
    if sheet[FIND] == "length":
        length.write(sheet)
    elif sheet[FIND] == "class":
        grade.choose(sheet, _pull(sheet))
    elif sheet[FIND] == "force":
        answer_load(sheet, _allowable_force(sheet))
    else:
        tension.solve(sheet, _pull(sheet))
    if margin := sheet.solution.terms.get(_AGAINST_OPENING.name):
        sheet.answer(_("The joint stays closed, with the margin {margin}.", margin=margin))
    elif sheet.get(LOADING) == "loaded":
        answers.state_preload(sheet)
    if bolt_class := sheet.get(material.BOLT_CLASS):
        grade.answer_nut(sheet, bolt_class)
    if sheet.get(OFFSET):
        sheet.answer(_("Bending is what harms a bolt most: a machined seat or a spherical washer removes it."))


def _pull(sheet: Worksheet) -> tension.Pull:
    if sheet[LOADING] == "untightened":
        return tension.Pull(sheet[FORCE_GIVEN])
    with sheet.section(_("Load on the bolt")):
        if sheet[LOADING] == "loaded":
            F = sheet[EXTERNAL]
            preload = sheet.get(PRELOAD) or forces.preload_against_opening(sheet, F)
            if sheet.get(PRELOAD):
                _check_opening(sheet, preload, F)
            return tension.Pull(forces.design_force(sheet, preload, F))
        preload = sheet[PRELOAD]
        force, e = forces.design_force(sheet, preload), sheet.get(OFFSET)
        return tension.Pull(force, e and _bending_moment(sheet, preload, force, e))


def _bending_moment(sheet: Worksheet, preload: Term, force: Term, e: Term) -> Term:
    bending_moment = Sought("bending_moment", "M", MOMENT, _("Bending moment")).explained(
        idea=_("Move the force on to the axis of the bolt, and see what must be added."),
        why=_(
            "A force off the axis equals the same force on the axis and a couple. The factor for twist is not in it."
        ),
    )
    twist_bends = Mistake(
        "torsion_in_bending", _("The factor for twist is put into the moment. It belongs to the tension.")
    )
    return sheet.step(bending_moment, preload * e, {twist_bends: force * e})


def _check_opening(sheet: Worksheet, preload: Term, F: Term) -> None:
    unloading = (1 - sheet[inputs.CHI]) * F
    if preload.value < unloading.evaluate():
        reason = _("With {preload} the joint opens: the external force takes {unloading} off it. Raise the preload.")
        raise Refusal(reason(preload=preload, unloading=Amount(unloading.evaluate(), FORCE)), PRELOAD.name)
    forces.warn_if_barely_closed(sheet, sheet.step(_AGAINST_OPENING, preload / unloading, asked=False))


def _allowable_force(sheet: Worksheet) -> Term:
    if e := sheet.get(OFFSET):
        return _allowable_off_axis(sheet, e)
    if sheet[LOADING] == "untightened":
        return tension.capacity(sheet, unknown=tension.CAPACITY.but(name="force", symbol="[F]"))
    if sheet[LOADING] == "tightened":
        return forces.allowable_preload(sheet, tension.capacity(sheet))
    if preload := sheet.get(PRELOAD):
        return _allowable_with(sheet, preload)
    force = forces.allowable_external(sheet, tension.capacity(sheet), name="force", symbol="[F]")
    forces.preload_against_opening(sheet, force, asked=False)
    return force


def _allowable_with(sheet: Worksheet, preload: Term) -> Term:
    """With the preload given, the bolt must hold and the joint must stay closed."""
    capacity, χ = tension.capacity(sheet), sheet[inputs.CHI]
    if forces.TORSION * preload.value >= capacity.value:
        raise Refusal(_("The preload alone overloads this bolt. Lower it, or take a larger bolt."), PRELOAD.name)
    force = Sought("force", "[F]", FORCE, _("Allowable force"), rounding="down").explained(
        idea=_("All the conditions must be met at once."),
        why=_("The condition that allows the least force governs. Against opening a margin of at least 1.25 is kept."),
    )
    by_bolt = (capacity - forces.TORSION * preload) / χ
    by_joint = preload / (forces.LEAST_TIGHTENING_FACTOR * (1 - χ))
    F = sheet.step(force, minimum(by_bolt, by_joint))
    _check_opening(sheet, preload, F)
    return F


def _allowable_off_axis(sheet: Worksheet, e: Term) -> Term:
    thread = sheet[inputs.THREAD]
    allowed = allowable.tension(sheet, thread)
    preload = Sought("preload", "[F_pre]|[F_зат]", FORCE, _("Allowable preload"), rounding="down").explained(
        idea=_(
            "Both the tension and the bending are proportional to the force. Together they may reach the allowable "
            "stress."
        ),
        why=_(
            "The stress is 1.3·F over the area πd²/4, plus F·e over the modulus πd³/32. The force is expressed from it."
        ),
    )
    with sheet.section(preload.title):
        d1 = tension.section_diameter(sheet, thread)
        tension.add_cautions(sheet, thread, allowed)
        strength = PI * d1**3 * allowed
        mistakes = {
            tension.NO_BENDING: strength / (4 * (forces.TORSION * d1)),
            forces.NO_TORSION: strength / (4 * (d1 + 8 * e)),
        }
        return sheet.step(preload, strength / (4 * (forces.TORSION * d1 + 8 * e)), mistakes)


def _invent(random: Random) -> dict[str, Raw]:
    if random.random() < 0.15:
        fastener = random.choice(["bolt", "screw", "stud"])
        body = {} if fastener == "bolt" else {"body": random.choice(["steel", "iron", "light"])}
        sizes = {"thread": random.choice(["M10", "M12", "M16", "M20"]), "grip": random.randrange(16, 62, 2)}
        return {"find": "length", "fastener": fastener, **body, **sizes}
    loading = random.choice(["untightened", "tightened", "loaded", "eccentric"])
    raw: dict[str, Raw] = {"loading": loading}
    if loading == "untightened":
        raw |= {"force": random.randrange(10, 65, 5), "bolt_class": random.choice(["3.6", "4.6", "5.6"])}
    elif loading == "eccentric":
        raw |= {"preload": random.randrange(2, 9), "offset": random.randrange(8, 22, 2)}
    elif loading == "loaded":
        raw |= {"force": random.randrange(5, 21), "preload": None}
    else:
        raw["preload"] = random.randrange(8, 32, 2)
    if loading != "untightened":
        raw |= practice.tightened_material(random)
    raw = practice.with_goal(PROBLEM, raw, random, "force", ["force", "preload"])
    if raw["find"] == "check" and raw.pop("bolt_class", None):
        raw["find"] = "class"
    return raw


_ALONG_THE_AXIS = Premise(
    "axial_force",
    None,
    when=_STRENGTH,
    denied_by=r"(?:поперечн|сдвигающ)\w+ (?:сил|нагрузк|усили)|(?:transverse|shear|shearing) (?:force|load)",
    declined=_("The statement has a force across the bolt, and this calculation is for a force along it."),
    instead="bolt.group",
)
_NOT_RETIGHTENED = Premise(
    "not_retightened",
    None,
    when=_LOADED | _UNTIGHTENED,
    denied_by=r"(?:под|за)тя\w+(?: \w+)? под нагрузк|последующ\w+ (?:за|под)тяжк|tighten\w* under load",
    declined=_(
        "The statement has the bolt tightened under load, which twists it with the whole force. Take the case "
        "“Only tightened” and give the whole force in the bolt as its preload."
    ),
)

PROBLEM = Problem(
    "bolt.axial",
    _("A single bolt in tension"),
    button=_("One bolt"),
    words=r"крюк|рым|костыльн|эксцентричн|длин\w+ (?:болта|винта|шпильки)|глубин\w+ завинчивания|single bolt|eye ?bolt",
    fields=[
        FIND,
        LOADING,
        *length.choices(~_STRENGTH),
        *material.choices(tightened=LOADING.given & ~_UNTIGHTENED, known=FIND.is_("thread", "check", "force")),
        FORCE_GIVEN,
        EXTERNAL,
        PRELOAD,
        PRELOAD.but(role=Role.OPTIONAL, skip=_("Not given"), when=_LOAD_GIVEN & _LOADED),
        PRELOAD.but(role=Role.ASSUMED, when=FIND.is_("force") & _LOADED),
        OFFSET,
        inputs.THREAD.but(when=~FIND.is_("thread")),
        *length.sizes(~_STRENGTH),
        *material.inputs(untightened=_UNTIGHTENED),
        inputs.CHI.but(when=_LOADED),
        inputs.K_TIGHT.but(when=_LOADED & ~PRELOAD.given),
    ],
    write=write,
    invent=_invent,
    premises=[
        premises.STEADY_PULL.but(when=_STRENGTH),
        *premises.TIGHTENING,
        premises.ALLOWABLE_COVERS_TIGHTENING.but(when=material.ALLOWABLE.given & ~_UNTIGHTENED),
        premises.NO_GASKET,
        _NOT_RETIGHTENED,
        _ALONG_THE_AXIS,
        premises.STANDARD_NUT,
        premises.NO_HEATING.but(when=_STRENGTH),
    ],
)
