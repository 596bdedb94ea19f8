"""A worm shaft on two tapered roller bearings, face to face: task 93. The axial force points at bearing 2."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from random import Random

from solvers.core.common import RADIUS_FOR_DIAMETER
from solvers.core.fields import Number, Raw, Role
from solvers.core.formula import Formula, Term, constant, maximum, minimum
from solvers.core.phrase import Refusal, _
from solvers.core.problem import Problem
from solvers.core.quantities import FORCE, LENGTH
from solvers.core.solution import Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.subjects.bearings import endurance, inputs, practice, premises, reactions, selection
from solvers.subjects.bearings.endurance import Duty
from solvers.subjects.bearings.limits import Loading
from solvers.subjects.bearings.selection import Trial

FIND = inputs.bearing_goal(inputs.SELECT, inputs.CHECK_LIFE, default="bearing")
_SELECTING = FIND.is_("bearing")
BEARING = inputs.bearing_input("tapered", example="7309A", when=~_SELECTING)
TANGENTIAL = inputs.TANGENTIAL_FORCE.but(example=0.8)
AXIAL = inputs.AXIAL_FORCE.but(help=_("The force along the shaft. Call the bearing that it points at number 2."))
PITCH_DIAMETER = Number(
    "pitch_diameter",
    _("Pitch diameter of the worm"),
    help=_("The forces of the mesh act on this diameter. For a helical gear give the gear's pitch diameter."),
    symbol="d_1",
    words=r"делительн\w+ диаметр\w*(?: червяка)?|pitch diameter",
    quantity=LENGTH,
    unit="mm",
    usual=(15, 1000),
    example=64,
)
DISTANCE = Number(
    "distance",
    _("From the bearing's face to the forces"),
    help=_("Measure from the outer face of bearing 1 to the middle of the worm."),
    symbol="a",
    words=r"расстояни\w*|distance",
    quantity=LENGTH,
    unit="mm",
    usual=(30, 2000),
    example=150,
)
DISTANCE_2 = DISTANCE.but(
    name="distance_2",
    label=_("The same for bearing 2, if it differs"),
    help=_("Measure from the outer face of bearing 2. Without it the worm is midway between the bearings."),
    symbol="b",
    words="",
    example=180,
    role=Role.ASSUMED,
)

_OFFSET = Unknown(
    "offset",
    "a_0",
    LENGTH,
    _("From the bearing's face to its reaction"),
    idea=_("The rollers are inclined, so the reaction is not at the middle of the bearing. Use its table sizes."),
    why=_(
        "The reaction acts where the normals to the rollers meet the axis. From the middle of the bearing that point "
        "is shifted by the mean radius (d + D)/4 times the tangent of the contact angle, which is e/1.5."
    ),
)
_ARM = Unknown(
    "arm",
    "l",
    LENGTH,
    _("From the reaction to the forces"),
    idea=_("The given distance starts at the bearing's face, and the reaction lies nearer to the worm."),
    why=_(
        "With the bearings face to face the reactions move inwards, and the span is shorter than the faces' distance."
    ),
)
_TILTED = _("The axial force acts off the axis, so it has a moment too. Take moments about the other support.")
_INDUCED = Unknown(
    "induced",
    "R_s",
    FORCE,
    _("Axial component in bearing {index}"),
    idea=_("Inclined rollers turn a part of the radial load into a push along the shaft."),
    why=_("With half of the rollers loaded, their axial components add up to 0.83·e times the radial load."),
)
_AXIAL_LOAD = Unknown(
    "axial_load",
    "R_a",
    FORCE,
    _("Axial load on bearing {index}"),
    idea=_(
        "See which way the shaft is pushed. The bearing it leaves keeps its own component; the other holds the rest."
    ),
    why=_(
        "The axial forces on the shaft must balance, and neither bearing can carry less than its own axial component."
    ),
)
_LARGER_LOAD = endurance.EQUIVALENT_LOAD.but(
    symbol="R_Emax",
    title=_("Load on the more loaded bearing"),
    idea=_("Both supports get the same bearing. Which of them wears out first?"),
    why=_("Both bearings of a shaft are made the same, so only the more loaded one is calculated."),
)
_WORM_DIAMETER = Mistake(
    "worm_for_bore", _("The worm's diameter is used, as the booklet misprints. The bore belongs here.")
)
_NO_SHIFT = Mistake("shift_lost", _("This is the middle of the bearing. The inclination of the rollers is left out."))
_OUTWARDS = Mistake("offset_added", _("The offset is added, but the reaction lies between the face and the worm."))
_MOMENT_LOST = Mistake("axial_moment_lost", _("The moment of the axial force is left out."))
_MOMENT_SIGN = Mistake(
    "axial_moment_sign",
    _("The moment of the axial force has the wrong sign. It unloads support 1 and loads support 2."),
)
_NO_083 = Mistake("factor_083_lost", _("The factor 0.83 is left out."))
_EXTERNAL_ONLY = Mistake("external_only", _("This is the external force alone. The bearings push on each other too."))
_OWN_COMPONENT = Mistake(
    "own_component", _("The external force is added to this bearing's own component, not the other's.")
)
_WRONG_BEARING = Mistake("wrong_bearing", _("The external force is put on the bearing that it points away from."))
_SMALLER = Mistake("smaller_load", _("This is the less loaded bearing. The other one wears out first."))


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
    load = partial(
        _equivalent_load, _Shaft(*forces, sheet[PITCH_DIAMETER], sheet[DISTANCE], sheet.get(DISTANCE_2)), duty
    )
    if sheet[FIND] == "check":
        selection.check_given(sheet, sheet[BEARING], load, duty)
    else:
        selection.select_by_life(sheet, selection.family("tapered", uprated=True), load, duty)


def _step(trial: Trial, unknown: Unknown, right: Formula, mistakes: Mapping[Mistake, Formula | None]) -> Term:
    return trial.sheet.step(trial.named(unknown), right, mistakes, asked=not trial.repeated)


def _equivalent_load(shaft: _Shaft, duty: Duty, trial: Trial) -> Loading:
    sheet = trial.sheet
    radial = _radial_loads(trial, shaft, *_arms(trial, shaft))
    axial = _axial_loads(trial, shaft.F_a, *radial)
    factors = trial.e, constant("radial_factor", "X", 0.4), trial.Y
    with sheet.section(_("Equivalent loads")):
        if shaft.as_in_task_93 and not trial.repeated:
            sheet.note(_("Task 93 garbles this formula and swaps the bearings, so each is tested against e."))
        loads, supports = [], list(zip(radial, axial, strict=True))
        for index, pair in enumerate(supports, 1):
            ratio = endurance.LOAD_RATIO.but(title=_("Ratio of the loads on bearing {index}")).at(index)
            equivalent = endurance.EQUIVALENT_LOAD.but(title=_("Equivalent load on bearing {index}")).at(index)
            unknowns = trial.named(ratio), trial.named(equivalent)
            loads.append(endurance.load_by_ratio(sheet, unknowns, pair, factors, duty, asked=not trial.repeated))
        return Loading(_step(trial, _LARGER_LOAD, maximum(*loads), {_SMALLER: minimum(*loads)}), supports)


def _arms(trial: Trial, shaft: _Shaft) -> tuple[Term, Term]:
    sheet, (d, D, T), e = trial.sheet, trial.sizes, trial.e
    with sheet.section(_("Where the reactions act")):
        mistakes = {_WORM_DIAMETER: T / 2 + (shaft.d_1 + D) * e / 6, _NO_SHIFT: T / 2}
        a_0 = _step(trial, _OFFSET, T / 2 + (d + D) * e / 6, mistakes)
        if shaft.as_in_task_93 and not trial.repeated:
            sheet.note(_("Task 93 prints d_1 in this formula, but the bearing's bore d belongs there."))
        arms = []
        for unknown, distance in [(_ARM.at(1), shaft.a), (_ARM.at(2), shaft.b)] if shaft.b else [(_ARM, shaft.a)]:
            arms.append(_step(trial, unknown, distance - a_0, {_OUTWARDS: distance + a_0}))
            if arms[-1].value <= 0:
                reason = _(
                    "The reaction of the bearing {bearing} acts {offset:value} from its face, so {distance} leaves "
                    "no room for the worm. Check this distance and its unit."
                )
                raise Refusal(reason(bearing=trial.bearing.title, offset=a_0, distance=distance), distance.name)
    return arms[0], arms[-1]


def _radial_loads(trial: Trial, shaft: _Shaft, l_1: Term, l_2: Term) -> tuple[Term, Term]:
    sheet, F_t, F_r = trial.sheet, shaft.F_t, shaft.F_r
    symmetric = l_1 is l_2
    span, tilt = 2 * l_1 if symmetric else l_1 + l_2, shaft.F_a * shaft.d_1 / 2
    with sheet.section(reactions.TITLE):
        vertical = []
        for support, arm, moment in ((1, l_2, -tilt), (2, l_1, tilt)):
            mistakes = {
                _MOMENT_LOST: F_r * arm / span,
                _MOMENT_SIGN: (F_r * arm - moment) / span,
                RADIUS_FOR_DIAMETER: (F_r * arm + 2 * moment) / span,
            }
            vertical.append(_step(trial, reactions.vertical(support, _TILTED), (F_r * arm + moment) / span, mistakes))
        if vertical[0].value < 0:
            sheet.note(_("The minus means that the reaction of support 1 points the other way."))
        if shaft.as_in_task_93 and not trial.repeated:
            sheet.note(
                _("Task 93 prints one formula for both supports, but the moment of F_a enters with opposite signs.")
            )
        if symmetric:
            wrong = {reactions.WHOLE_FORCE: F_t, reactions.PLANES_SWAPPED: F_r / 2}
            R_1h = _step(trial, reactions.horizontal(1, reactions.SYMMETRY), F_t / 2, wrong)
            horizontal = [R_1h, _step(trial, reactions.horizontal(2, reactions.SYMMETRY), R_1h, {})]
        else:
            horizontal = [
                _step(
                    trial,
                    reactions.horizontal(support, reactions.MOMENTS),
                    F_t * arm / span,
                    {reactions.SWAPPED: F_t * other / span, reactions.SPLIT_EQUALLY: F_t / 2},
                )
                for support, arm, other in ((1, l_2, l_1), (2, l_1, l_2))
            ]
        R_r1, R_r2 = (
            reactions.total(sheet, n + 1, vertical[n], horizontal[n], trial.suffix, not trial.repeated) for n in (0, 1)
        )
    return R_r1, R_r2


def _axial_loads(trial: Trial, F_a: Term, R_r1: Term, R_r2: Term) -> tuple[Term, Term]:
    sheet, e = trial.sheet, trial.e
    first, second = _AXIAL_LOAD.at(1), _AXIAL_LOAD.at(2)
    with sheet.section(_("Axial loads")):
        R_s1, R_s2 = (
            _step(trial, _INDUCED.at(index), 0.83 * e * R_r, {_NO_083: e * R_r})
            for index, R_r in enumerate((R_r1, R_r2), 1)
        )
        if R_s1.value + F_a.value >= R_s2.value:
            sheet.note(_("R_s1 + F_a ≥ R_s2, so the shaft is pressed against bearing 2."))
            R_a1 = _step(trial, first, R_s1, {})
            mistakes = {_EXTERNAL_ONLY: F_a, _OWN_COMPONENT: R_s2 + F_a, _WRONG_BEARING: R_s2}
            return R_a1, _step(trial, second, R_s1 + F_a, mistakes)
        sheet.note(_("R_s1 + F_a < R_s2, so the shaft is pressed against bearing 1."))
        return _step(trial, first, R_s2 - F_a, {_WRONG_BEARING: R_s2 + F_a}), _step(trial, second, R_s2, {})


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
