"""A worm shaft on two tapered roller bearings, face to face: task 93. The axial force points at bearing 2."""

from dataclasses import dataclass
from functools import partial
from random import Random

from solvers.authoring import *
from solvers.subjects.bearings import endurance, inputs, practice, premises, reactions, selection
from solvers.subjects.bearings.endurance import Duty
from solvers.subjects.bearings.limits import Loading
from solvers.subjects.bearings.selection import Trial

FIND = inputs.bearing_goal(inputs.SELECT, inputs.CHECK_LIFE, default="bearing")
_SELECTING = FIND.is_("bearing")
BEARING = inputs.bearing_input("tapered", example="7309A", when=~_SELECTING)
TANGENTIAL = inputs.TANGENTIAL_FORCE.but(example=0.8)
AXIAL = inputs.AXIAL_FORCE.but(help=_("The force along the shaft. Call the bearing that it points at number 2."))
PITCH_DIAMETER = stock.length("pitch_diameter", "d_1", _("Pitch diameter of the worm"), usual=(15, 1000)).explained(
    _("The forces of the mesh act on this diameter. For a helical gear give the gear's pitch diameter."),
    words=r"делительн\w+ диаметр\w*(?: червяка)?|pitch diameter",
    example=64,
)
DISTANCE = stock.length("distance", "a", _("From the bearing's face to the forces"), usual=(30, 2000)).explained(
    _("Measure from the outer face of bearing 1 to the middle of the worm."),
    words=r"расстояни\w*|distance",
    example=150,
)
DISTANCE_2 = stock.length("distance_2", "b", _("The same for bearing 2, if it differs"), example=180).explained(
    _("Measure from the outer face of bearing 2. Without it the worm is midway between the bearings."),
    usual=DISTANCE.usual,
    role=Role.ASSUMED,
)


@dataclass(frozen=True)
class _Shaft:
    F_t: Term
    F_r: Term
    F_a: Term
    d_1: Term
    a: Term
    b: Term | None

    @property
    def as_in_task_93(self) -> bool:
        """Whether the student is likely to meet that task's misprints."""
        return self.d_1.value == 64 and self.b is None


def write(sheet: Worksheet) -> None:
    duty = endurance.read_duty(sheet)
    forces = sheet[TANGENTIAL], sheet[inputs.RADIAL_FORCE], sheet[AXIAL]
    shaft = _Shaft(*forces, sheet[PITCH_DIAMETER], sheet[DISTANCE], sheet.get(DISTANCE_2))
    load = partial(_loading, shaft, duty)
    if sheet[FIND] == "check":
        selection.check_given(sheet, sheet[BEARING], load, duty)
    else:
        selection.select_by_life(sheet, selection.family("tapered", uprated=True), load, duty)


def _step(trial: Trial, unknown: Unknown, right: Formula, mistakes: Mistakes) -> Term:
    return trial.sheet.step(trial.named(unknown), right, mistakes, asked=not trial.repeated)


def _loading(shaft: _Shaft, duty: Duty, trial: Trial) -> Loading:
    sheet = trial.sheet
    with sheet.section(_("Where the reactions act")):
        l_1, l_2 = _arms(trial, shaft, _offset(trial, shaft))
    with sheet.section(reactions.TITLE):
        planes = zip(_vertical(trial, shaft, l_1, l_2), _horizontal(trial, shaft, l_1, l_2), strict=True)
        radial = [
            reactions.resultant(sheet, support, R_v, R_h, trial.suffix, asked=not trial.repeated)
            for support, (R_v, R_h) in enumerate(planes, 1)
        ]
    with sheet.section(_("Axial loads")):
        axial = _axial_loads(trial, shaft.F_a, *_induced(trial, radial))
    supports = list(zip(radial, axial, strict=True))
    with sheet.section(_("Equivalent loads")):
        if shaft.as_in_task_93 and not trial.repeated:
            sheet.note(_("Task 93 garbles this formula and swaps the bearings, so each is tested against e."))
        return Loading(_larger_equivalent(trial, supports, duty), supports)


def _offset(trial: Trial, shaft: _Shaft) -> Term:
    (d, D, T), e = trial.sizes, trial.e
    offset = Sought("offset", "a_0", LENGTH, _("From the bearing's face to its reaction")).explained(
        idea=_("The rollers are inclined, so the reaction is not at the middle of the bearing. Use its table sizes."),
        why=_(
            "The reaction acts where the normals to the rollers meet the axis. From the middle of the bearing that "
            "point is shifted by the mean radius (d + D)/4 times the tangent of the contact angle, which is e/1.5."
        ),
    )
    worm = Mistake("worm_for_bore", _("The worm's diameter is used, as the booklet misprints. The bore belongs here."))
    middle = Mistake("shift_lost", _("This is the middle of the bearing. The inclination of the rollers is left out."))
    a_0 = _step(trial, offset, T / 2 + (d + D) * e / 6, {worm: T / 2 + (shaft.d_1 + D) * e / 6, middle: T / 2})
    if shaft.as_in_task_93 and not trial.repeated:
        trial.sheet.note(_("Task 93 prints d_1 in this formula, but the bearing's bore d belongs there."))
    return a_0


def _arms(trial: Trial, shaft: _Shaft, a_0: Term) -> tuple[Term, Term]:
    arm = Sought("arm", "l", LENGTH, _("From the reaction to the forces")).explained(
        idea=_("The given distance starts at the bearing's face, and the reaction lies nearer to the worm."),
        why=_(
            "With the bearings face to face the reactions move inwards, "
            "and the span is shorter than the faces' distance."
        ),
    )
    outwards = Mistake("offset_added", _("The offset is added, but the reaction lies between the face and the worm."))
    arms = []
    for unknown, distance in [(arm.at(1), shaft.a), (arm.at(2), shaft.b)] if shaft.b else [(arm, shaft.a)]:
        arms.append(_step(trial, unknown, distance - a_0, {outwards: distance + a_0}))
        if arms[-1].value <= 0:
            reason = _(
                "The reaction of the bearing {bearing} acts {offset:value} from its face, so {distance} leaves "
                "no room for the worm. Check this distance and its unit."
            )
            raise Refusal(reason(bearing=trial.bearing.title, offset=a_0, distance=distance), distance.name)
    return arms[0], arms[-1]


def _vertical(trial: Trial, shaft: _Shaft, l_1: Term, l_2: Term) -> list[Term]:
    sheet, F_r = trial.sheet, shaft.F_r
    span, tilt = 2 * l_1 if l_1 is l_2 else l_1 + l_2, shaft.F_a * shaft.d_1 / 2
    tilted = _("The axial force acts off the axis, so it has a moment too. Take moments about the other support.")
    moment_lost = Mistake("axial_moment_lost", _("The moment of the axial force is left out."))
    moment_sign = Mistake(
        "axial_moment_sign",
        _("The moment of the axial force has the wrong sign. It unloads support 1 and loads support 2."),
    )
    found = []
    for support, arm, moment in ((1, l_2, -tilt), (2, l_1, tilt)):
        mistakes = {
            moment_lost: F_r * arm / span,
            moment_sign: (F_r * arm - moment) / span,
            RADIUS_FOR_DIAMETER: (F_r * arm + 2 * moment) / span,
        }
        found.append(_step(trial, reactions.vertical(support, tilted), (F_r * arm + moment) / span, mistakes))
    if found[0].value < 0:
        sheet.note(_("The minus means that the reaction of support 1 points the other way."))
    if shaft.as_in_task_93 and not trial.repeated:
        sheet.note(_("Task 93 prints one formula for both supports, but the moment of F_a enters with opposite signs."))
    return found


def _horizontal(trial: Trial, shaft: _Shaft, l_1: Term, l_2: Term) -> list[Term]:
    F_t = shaft.F_t
    if l_1 is l_2:
        mistakes = {reactions.WHOLE_FORCE: F_t, reactions.PLANES_SWAPPED: shaft.F_r / 2}
        R_1h = _step(trial, reactions.horizontal(1, reactions.SYMMETRY), F_t / 2, mistakes)
        return [R_1h, _step(trial, reactions.horizontal(2, reactions.SYMMETRY), R_1h, {})]
    found = []
    for support, arm, other in ((1, l_2, l_1), (2, l_1, l_2)):
        mistakes = {reactions.SWAPPED: F_t * other / (l_1 + l_2), reactions.SPLIT_EQUALLY: F_t / 2}
        found.append(_step(trial, reactions.horizontal(support, reactions.MOMENTS), F_t * arm / (l_1 + l_2), mistakes))
    return found


def _induced(trial: Trial, radial: list[Term]) -> list[Term]:
    induced = Sought("induced", "R_s", FORCE, _("Axial component in bearing {index}")).explained(
        idea=_("Inclined rollers turn a part of the radial load into a push along the shaft."),
        why=_("With half of the rollers loaded, their axial components add up to 0.83·e times the radial load."),
    )
    e, no_factor = trial.e, Mistake("factor_083_lost", _("The factor 0.83 is left out."))
    return [_step(trial, induced.at(n), 0.83 * e * R_r, {no_factor: e * R_r}) for n, R_r in enumerate(radial, 1)]


def _axial_loads(trial: Trial, F_a: Term, R_s1: Term, R_s2: Term) -> tuple[Term, Term]:
    load = Sought("axial_load", "R_a", FORCE, _("Axial load on bearing {index}")).explained(
        idea=_(
            "See which way the shaft is pushed. "
            "The bearing it leaves keeps its own component; the other holds the rest."
        ),
        why=_(
            "The axial forces on the shaft must balance, "
            "and neither bearing can carry less than its own axial component."
        ),
    )
    misplaced = Mistake("wrong_bearing", _("The external force is put on the bearing that it points away from."))
    if R_s1.value + F_a.value < R_s2.value:
        trial.sheet.note(_("R_s1 + F_a < R_s2, so the shaft is pressed against bearing 1."))
        return _step(trial, load.at(1), R_s2 - F_a, {misplaced: R_s2 + F_a}), _step(trial, load.at(2), R_s2, {})
    trial.sheet.note(_("R_s1 + F_a ≥ R_s2, so the shaft is pressed against bearing 2."))
    alone = Mistake("external_only", _("This is the external force alone. The bearings push on each other too."))
    own = Mistake("own_component", _("The external force is added to this bearing's own component, not the other's."))
    mistakes = {alone: F_a, own: R_s2 + F_a, misplaced: R_s2}
    return _step(trial, load.at(1), R_s1, {}), _step(trial, load.at(2), R_s1 + F_a, mistakes)


def _larger_equivalent(trial: Trial, supports: list[tuple[Term, Term]], duty: Duty) -> Term:
    ratio = endurance.LOAD_RATIO.but(title=_("Ratio of the loads on bearing {index}"))
    equivalent = endurance.EQUIVALENT_LOAD.but(title=_("Equivalent load on bearing {index}"))
    loads, factors = [], (trial.e, constant("radial_factor", "X", 0.4), trial.Y)
    for index, pair in enumerate(supports, 1):
        unknowns = trial.named(ratio.at(index)), trial.named(equivalent.at(index))
        loads.append(endurance.load_by_ratio(trial.sheet, unknowns, pair, factors, duty, asked=not trial.repeated))
    larger = reactions.LARGER.but(name="equivalent_load", symbol="R_Emax")
    smaller = Mistake("smaller_load", _("This is the less loaded bearing. The other one wears out first."))
    return _step(trial, larger, maximum(*loads), {smaller: minimum(*loads)})


def invent(random: Random) -> dict[str, Raw]:
    find = random.choice(["bearing", "bearing", "check"])

    def draw() -> dict[str, Raw]:
        bore = random.choice(practice.BORES)
        axial = bore * random.uniform(45, 110)
        raw = {
            "find": find,
            "tangential": practice.kilonewtons(axial * random.uniform(0.18, 0.3)),
            "radial": practice.kilonewtons(axial * 0.364),
            "axial": practice.kilonewtons(axial),
            "pitch_diameter": f"{next(size for size in (40, 50, 63, 80, 100) if size > 1.3 * bore)} mm",
            "distance": f"{random.randrange(120, 200, 10)} mm",
            **practice.duty(random, (720, 950, 1440)),
        }
        given = {"bearing": f"7{random.choice('23')}{bore // 5:02}A"} if find == "check" else {"bore": f"{bore} mm"}
        return raw | given

    return practice.first_sensible(PROBLEM, draw)


PROBLEM = Problem(
    "bearing.tapered",
    _("Tapered bearings of a worm shaft"),
    button=_("Tapered, worm shaft"),
    words=r"подшипник\w*[\d, ]* коническ|коническ\w+ (?:роликов\w+ |ролико)?подшипник|tapered",
    fields=[
        FIND,
        inputs.SHOCKS,
        inputs.series_input("light", "light_wide", "medium", "medium_wide", when=_SELECTING),
        TANGENTIAL,
        inputs.RADIAL_FORCE,
        AXIAL,
        inputs.BORE.but(when=_SELECTING),
        BEARING,
        PITCH_DIAMETER,
        DISTANCE,
        inputs.SPEED.but(example=1440),
        *inputs.life_inputs(optional=~_SELECTING, example=6000),
        *inputs.factor_inputs(),
        inputs.ROTATION_FACTOR,
        DISTANCE_2,
        inputs.OWN_RATING.but(example=50),
        inputs.LIMIT_RATIO,
        inputs.OWN_AXIAL_FACTOR,
    ],
    premises=[*premises.COMMON, premises.FACE_TO_FACE, premises.ONE_GEAR.but(text=None)],
    write=write,
    invent=invent,
)
