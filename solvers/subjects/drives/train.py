"""A drive as a train of stages: its ratio and efficiency, and the speed, power and torque of every shaft."""

from collections.abc import Sequence
from functools import reduce
from operator import mul

from solvers.core.formula import Formula, Term, constant, total
from solvers.core.phrase import _
from solvers.core.problem import Problem
from solvers.core.quantities import MOMENT, NUMBER, POWER, ROTATIONAL_SPEED, Amount, Units
from solvers.core.solution import Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.subjects.drives import ends, inputs, plausibility, practice
from solvers.subjects.drives.ends import Shaft
from solvers.subjects.drives.stages import Stage

_STAGE_RATIO = Unknown(
    "ratio",
    "u",
    NUMBER,
    _("Ratio of stage {index}"),
    idea=_("Both wheels pass the same length of rim in the same time. Which of them turns more slowly?"),
    why=_("The speeds are inversely proportional to the sizes, so the driven wheel's size goes above the line."),
)
_RATIO = Unknown(
    "ratio",
    "u_0",
    NUMBER,
    _("Overall ratio"),
    idea=_("Each stage slows down what the previous one has already slowed."),
    why=_("The output of one stage is the input of the next, so their ratios multiply."),
)
_RATIO_NEEDED = _RATIO.but(
    idea=_("How many times more slowly than the motor must the working member turn?"),
    why=_("A ratio is the speed at the input over the speed at the output."),
)
_RATIO_LEFT = _STAGE_RATIO.but(
    idea=_("The overall ratio is known, and so are the other stages. What is left for this one?"), why=_RATIO.why
)
_EFFICIENCY = Unknown(
    "efficiency",
    "η_0",
    NUMBER,
    _("Overall efficiency"),
    idea=_("Each element passes on only a share of the power that reaches it."),
    why=_("Power goes through the elements one after another, so their efficiencies multiply."),
)
_MOTOR_POWER = Unknown(
    "motor_power",
    "P_1",
    POWER,
    _("Power needed of the motor"),
    idea=_("The motor must supply both the useful power and all the losses on the way."),
    why=_("Efficiency is the useful power over the power spent, so the power spent is the larger."),
)
_SPEED = Unknown(
    "speed",
    "n",
    ROTATIONAL_SPEED,
    _("Speed of shaft {index}"),
    idea=_("Which stages lie between the motor and this shaft?"),
    why=_("Each stage divides the speed by its ratio. Losses do not change the speed."),
)
_MOTOR_SPEED = _SPEED.but(
    name="motor_speed",
    symbol="n_1",
    title=_("Speed of the motor"),
    idea=_("Go back from the load through all the stages."),
)
_POWER = Unknown(
    "power",
    "P",
    POWER,
    _("Power on shaft {index}"),
    idea=_("What happens to the power on its way from the previous shaft?"),
    why=_("A stage cannot add power: it only loses a part of it to friction. The ratio plays no part."),
)
_TORQUE = Unknown(
    "torque",
    "T",
    MOMENT,
    _("Torque on shaft {index}"),
    idea=_("A slower shaft carries a larger torque, and friction takes a part of the gain."),
    why=_("From the motor towards the load each stage multiplies the torque by u·η; on the way back it divides."),
)
_MOTOR_TORQUE = _TORQUE.but(name="motor_torque", symbol="T_1", title=_("Torque of the motor"))
_ADDED = Mistake("ratios_added", _("The ratios are added, but they multiply."))
_INVERTED = Mistake("ratio_inverted", _("The ratio is upside down: a stage that slows the rotation has u above 1."))
_AVERAGED = Mistake("efficiency_averaged", _("The efficiencies are averaged, but the losses pile up."))
_BEARINGS_LOST = Mistake("bearings_lost", _("The losses in the bearings are left out."))
_EFFICIENCY_MISPLACED = Mistake(
    "efficiency_misplaced", _("The efficiency is on the wrong side: power falls from the motor towards the load.")
)
_EFFICIENCY_LOST = Mistake("efficiency_lost", _("The efficiency is left out."))
_RATIO_IN_POWER = Mistake("ratio_in_power", _("The ratio changes the speed and the torque, but not the power."))


def write(sheet: Worksheet) -> None:
    find = sheet[inputs.FIND]
    known = ends.given_motor(sheet) if find == "output" else ends.working_member(sheet)
    with sheet.section(_RATIO.title):
        n1 = ends.motor_speed(sheet) if find == "ratio" else None
        ratios, u0 = _ratios(sheet, n1 / known.speed if n1 else None)
    for number, (stage, u) in enumerate(zip(sheet[inputs.STAGES], ratios, strict=True), 1):
        plausibility.judge_ratio(sheet, number, stage, u)
    losses, η0 = _efficiencies(sheet)
    motor = known if find == "output" else _motor(sheet, known, u0, η0, n1)
    plausibility.judge_motor(sheet, motor.speed, known.speed if find == "motor" else None)
    shafts = [motor]
    for number in range(2, len(ratios) + (2 if find == "output" else 1)):
        shafts.append(_shaft(sheet, number, shafts, ratios, losses, None if find == "output" else known))
    if find != "output":
        shafts.append(known)
    _tabulate(sheet, shafts)

    sheet.answer(_("The drive has the ratio {ratio} and the efficiency {efficiency}.", ratio=u0, efficiency=η0), u0, η0)
    if find == "output":
        last = shafts[-1]
        for name, term in (("speed", last.speed), ("power", last.power), ("torque", last.torque)):
            sheet.result(name, term.amount)
        sheet.seek(_("the speed, power and torque of every shaft"))
        text = _("The output shaft has {speed}, {power} and {torque}.")
        sheet.answer(text(speed=last.speed, power=last.power, torque=last.torque), last.speed, last.power, last.torque)
    else:
        sheet.seek(_("the motor's power, and the speed, power and torque of every shaft"))
        text = _("The motor must give at least {power} at {speed}; its torque is {torque}.")
        found = [motor.power, motor.torque] if n1 else [motor.power, motor.speed, motor.torque]
        sheet.answer(text(power=motor.power, speed=motor.speed, torque=motor.torque), *found)


def _product(factors: Sequence[Formula]) -> Formula:
    return reduce(mul, factors)


def _ratios(sheet: Worksheet, needed: Formula | None) -> tuple[list[Term], Term]:
    stages = sheet[inputs.STAGES]
    known = {n: _stage_ratio(sheet, n, stage) for n, stage in enumerate(stages, 1) if stage.ratio}
    product = _product(list(known.values())) if known else None
    if needed is None:
        assert product
        mistakes = {_ADDED: total(known.values()), _INVERTED: 1 / product} if len(known) > 1 else {}
        return list(known.values()), sheet.step(_RATIO, product, mistakes)
    u0 = sheet.step(_RATIO_NEEDED, needed, {_INVERTED: 1 / needed})
    number = next(n for n, stage in enumerate(stages, 1) if not stage.ratio)
    mistakes = {_ADDED: u0 - total(known.values()), _INVERTED: product / u0} if product else {}
    u = known[number] = sheet.step(_RATIO_LEFT.at(number), u0 / product if product else u0, mistakes)
    sheet.answer(_("Stage {number} needs the ratio {ratio}.", number=number, ratio=u), u)
    return [known[n] for n in sorted(known)], u0


def _stage_ratio(sheet: Worksheet, number: int, stage: Stage) -> Term:
    if not stage.wheels:
        return constant(f"ratio_{number}", f"u_{number}", stage.ratio or 1, source=inputs.STAGES.name)
    letter, *sizes = stage.wheels
    driving, driven = (
        constant(f"wheel_{n}", f"{letter}_{n}", size, source=inputs.STAGES.name)
        for n, size in enumerate(sizes, 2 * number - 1)
    )
    return sheet.step(_STAGE_RATIO.at(number), driven / driving, {_INVERTED: driving / driven})


def _stage_efficiency(sheet: Worksheet, number: int, stage: Stage) -> Term:
    if stage.efficiency:
        η = constant(f"efficiency_{number}", f"η_{number}", stage.efficiency, source=inputs.STAGES.name)
    else:
        η = sheet[inputs.USUAL_EFFICIENCIES[stage.kind or ""]]
    plausibility.judge_efficiency(sheet, stage, η)
    return η


def _efficiencies(sheet: Worksheet) -> tuple[list[Formula], Term]:
    """What each stage passes on, with the bearings of the shaft that it drives; then the whole drive."""
    stages = [_stage_efficiency(sheet, n, stage) for n, stage in enumerate(sheet[inputs.STAGES], 1)]
    bearings, count = sheet.get(inputs.BEARINGS), len(stages)
    overall = _product([*stages, bearings**count if count > 1 else bearings] if bearings else stages)
    mistakes = {
        _AVERAGED: total(stages) / count if count > 1 else None,
        _BEARINGS_LOST: _product(stages) if bearings else None,
    }
    with sheet.section(_EFFICIENCY.title):
        if bearings:
            sheet.note(_("Every shaft after the motor's has one pair of bearings; pairs in all: {count}.", count=count))
        η0 = sheet.step(_EFFICIENCY, overall, mistakes)
    return [η * bearings if bearings else η for η in stages], η0


def _motor(sheet: Worksheet, load: Shaft, u0: Term, η0: Term, n1: Term | None) -> Shaft:
    with sheet.section(_("The motor")):
        P = sheet.step(
            _MOTOR_POWER, load.power / η0, {_EFFICIENCY_MISPLACED: load.power * η0, _EFFICIENCY_LOST: load.power}
        )
        n = n1 or sheet.step(_MOTOR_SPEED, load.speed * u0, {_INVERTED: load.speed / u0})
        return Shaft(n, P, _torque_back(sheet, _MOTOR_TORQUE, load.torque, u0, η0))


def _torque_back(sheet: Worksheet, unknown: Unknown, T: Term, u: Formula, η: Formula) -> Term:
    mistakes = {_EFFICIENCY_MISPLACED: T * η / u, _EFFICIENCY_LOST: T / u, _INVERTED: T * u / η}
    return sheet.step(unknown, T / (u * η), mistakes, units=Units.SI)


def _shaft(
    sheet: Worksheet, number: int, before: list[Shaft], ratios: list[Term], losses: list[Formula], load: Shaft | None
) -> Shaft:
    """As in the lectures, the speed is counted from the motor and the torque from the load, when that is known."""
    passed, last = number - 1, before[-1]
    u, η, slowing = ratios[passed - 1], losses[passed - 1], _product(ratios[:passed])
    geared = u.value != 1
    with sheet.section(_("Shaft {number}", number=number)):
        n1 = before[0].speed
        n = sheet.step(_SPEED.at(number), n1 / slowing, {_INVERTED: n1 * slowing if geared else None}, asked=geared)
        mistakes = {_EFFICIENCY_MISPLACED: last.power / η, _RATIO_IN_POWER: last.power * u * η if geared else None}
        P = sheet.step(_POWER.at(number), last.power * η, mistakes)
        unknown = _TORQUE.at(number)
        if load:
            return Shaft(
                n, P, _torque_back(sheet, unknown, load.torque, _product(ratios[passed:]), _product(losses[passed:]))
            )
        T = last.torque
        mistakes = {_EFFICIENCY_MISPLACED: T * u / η, _EFFICIENCY_LOST: T * u, _INVERTED: T * η / u if geared else None}
        return Shaft(n, P, sheet.step(unknown, T * u * η, mistakes, units=Units.SI))


def _tabulate(sheet: Worksheet, shafts: list[Shaft]) -> None:
    header = [_("Shaft"), _("n, rpm"), _("P, kW"), _("T, N·m")]
    rows = [
        [
            number,
            *(
                Amount(term.amount.to(unit))
                for term, unit in ((each.speed, "rpm"), (each.power, "kW"), (each.torque, "N*m"))
            ),
        ]
        for number, each in enumerate(shafts, 1)
    ]
    with sheet.section(_("All the shafts")):
        sheet.table(header, rows)


PROBLEM = Problem(
    "drive",
    _("Kinematics of a drive"),
    button=_("Drive"),
    words=r"привод|редуктор|\bdrive\b|gearbox",
    fields=[
        inputs.FIND,
        inputs.LOAD,
        inputs.OUTPUT_TORQUE,
        inputs.OUTPUT_POWER,
        inputs.OUTPUT_SPEED,
        inputs.PULL,
        inputs.BELT_SPEED,
        inputs.DRUM,
        inputs.MOTOR_POWER,
        inputs.MOTOR_SPEED,
        inputs.STAGES,
        inputs.BEARINGS,
        *inputs.USUAL_EFFICIENCIES.values(),
    ],
    rules=inputs.RULES,
    premises=inputs.PREMISES,
    write=write,
    invent=practice.invent,
)
