"""A drive as a train of stages: its ratio and efficiency, and the speed, power and torque of every shaft."""

from collections.abc import Sequence
from functools import reduce
from operator import mul
from random import Random

from solvers.authoring import *
from solvers.subjects.drives import ends, inputs, plausibility
from solvers.subjects.drives.ends import Shaft
from solvers.subjects.drives.stages import KINDS, Stage

_STAGE_RATIO = Sought("ratio", "u", NUMBER, _("Ratio of stage {index}")).explained(
    idea=_("Both wheels pass the same length of rim in the same time. Which of them turns more slowly?"),
    why=_("The speeds are inversely proportional to the sizes, so the driven wheel's size goes above the line."),
)
_RATIO = Sought("ratio", "u_0", NUMBER, _("Overall ratio")).explained(
    idea=_("Each stage slows down what the previous one has already slowed."),
    why=_("The output of one stage is the input of the next, so their ratios multiply."),
)
_SPEED = Sought("speed", "n", ROTATIONAL_SPEED, _("Speed of shaft {index}")).explained(
    idea=_("Which stages lie between the motor and this shaft?"),
    why=_("Each stage divides the speed by its ratio. Losses do not change the speed."),
)
_TORQUE = Sought("torque", "T", MOMENT, _("Torque on shaft {index}")).explained(
    idea=_("A slower shaft carries a larger torque, and friction takes a part of the gain."),
    why=_("From the motor towards the load each stage multiplies the torque by u·η; on the way back it divides."),
)
_INVERTED = Mistake("ratio_inverted", _("The ratio is upside down: a stage that slows the rotation has u above 1."))
_EFFICIENCY_MISPLACED = Mistake(
    "efficiency_misplaced", _("The efficiency is on the wrong side: power falls from the motor towards the load.")
)
_EFFICIENCY_LOST = Mistake("efficiency_lost", _("The efficiency is left out."))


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
    added = Mistake("ratios_added", _("The ratios are added, but they multiply."))
    if needed is None:
        assert product
        mistakes = {added: total(known.values()), _INVERTED: 1 / product} if len(known) > 1 else {}
        return list(known.values()), sheet.step(_RATIO, product, mistakes)
    ratio_needed = _RATIO.but(
        idea=_("How many times more slowly than the motor must the working member turn?"),
        why=_("A ratio is the speed at the input over the speed at the output."),
    )
    u0 = sheet.step(ratio_needed, needed, {_INVERTED: 1 / needed})
    number = next(n for n, stage in enumerate(stages, 1) if not stage.ratio)
    ratio_left = _STAGE_RATIO.but(
        idea=_("The overall ratio is known, and so are the other stages. What is left for this one?"), why=_RATIO.why
    )
    mistakes = {added: u0 - total(known.values()), _INVERTED: product / u0} if product else {}
    u = known[number] = sheet.step(ratio_left.at(number), u0 / product if product else u0, mistakes)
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
    efficiency = Sought("efficiency", "η_0", NUMBER, _("Overall efficiency")).explained(
        idea=_("Each element passes on only a share of the power that reaches it."),
        why=_("Power goes through the elements one after another, so their efficiencies multiply."),
    )
    averaged = Mistake("efficiency_averaged", _("The efficiencies are averaged, but the losses pile up."))
    bearings_lost = Mistake("bearings_lost", _("The losses in the bearings are left out."))
    mistakes = {
        averaged: total(stages) / count if count > 1 else None,
        bearings_lost: _product(stages) if bearings else None,
    }
    with sheet.section(efficiency.title):
        if bearings:
            sheet.note(_("Every shaft after the motor's has one pair of bearings; pairs in all: {count}.", count=count))
        η0 = sheet.step(efficiency, overall, mistakes)
    return [η * bearings if bearings else η for η in stages], η0


def _motor(sheet: Worksheet, load: Shaft, u0: Term, η0: Term, n1: Term | None) -> Shaft:
    with sheet.section(_("The motor")):
        motor_power = Sought("motor_power", "P_1", POWER, _("Power needed of the motor")).explained(
            idea=_("The motor must supply both the useful power and all the losses on the way."),
            why=_("Efficiency is the useful power over the power spent, so the power spent is the larger."),
        )
        mistakes = {_EFFICIENCY_MISPLACED: load.power * η0, _EFFICIENCY_LOST: load.power}
        P = sheet.step(motor_power, load.power / η0, mistakes)
        motor_speed = Sought("motor_speed", "n_1", ROTATIONAL_SPEED, _("Speed of the motor")).explained(
            idea=_("Go back from the load through all the stages."), why=_SPEED.why
        )
        n = n1 or sheet.step(motor_speed, load.speed * u0, {_INVERTED: load.speed / u0})
        motor_torque = _TORQUE.but(name="motor_torque", symbol="T_1", title=_("Torque of the motor"))
        return Shaft(n, P, _torque_back(sheet, motor_torque, load.torque, u0, η0))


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
        power = Sought("power", "P", POWER, _("Power on shaft {index}")).explained(
            idea=_("What happens to the power on its way from the previous shaft?"),
            why=_("A stage cannot add power: it only loses a part of it to friction. The ratio plays no part."),
        )
        ratio_in_power = Mistake("ratio_in_power", _("The ratio changes the speed and the torque, but not the power."))
        mistakes = {_EFFICIENCY_MISPLACED: last.power / η, ratio_in_power: last.power * u * η if geared else None}
        P = sheet.step(power.at(number), last.power * η, mistakes)
        if load:
            u_left, η_left = _product(ratios[passed:]), _product(losses[passed:])
            return Shaft(n, P, _torque_back(sheet, _TORQUE.at(number), load.torque, u_left, η_left))
        T = last.torque
        mistakes = {_EFFICIENCY_MISPLACED: T * u / η, _EFFICIENCY_LOST: T * u, _INVERTED: T * η / u if geared else None}
        return Shaft(n, P, sheet.step(_TORQUE.at(number), T * u * η, mistakes, units=Units.SI))


def _tabulate(sheet: Worksheet, shafts: list[Shaft]) -> None:
    rows = []
    for number, shaft in enumerate(shafts, 1):
        figures = shaft.speed.amount.to("rpm"), shaft.power.amount.to("kW"), shaft.torque.amount.to("N*m")
        rows.append([number, *map(Amount, figures)])
    with sheet.section(_("All the shafts")):
        sheet.table([_("Shaft"), _("n, rpm"), _("P, kW"), _("T, N·m")], rows)


def invent(random: Random) -> dict[str, Raw]:
    reducer = random.choice([("gear", 4), ("gear", 5), ("gear", 6.3), ("bevel", 2.5), ("bevel", 3.15), ("worm", 20)])
    outer = random.choice(["belt", "chain"]), random.choice([2, 2.5, 3])
    order = [outer, reducer, ("coupling", 1)] if outer[0] == "belt" else [("coupling", 1), reducer, outer]
    find, motor_speed = random.choice(["motor", "motor", "output", "ratio"]), random.choice([720, 960, 1440])
    stages = [
        {
            "kind": kind,
            "ratio": "?" if find == "ratio" and kind == outer[0] else u,
            "efficiency": KINDS[kind].efficiency,
        }
        for kind, u in order
        if kind != "coupling" or random.random() < 0.5
    ]
    data: dict[str, Raw] = {"find": find, "stages": stages, "bearing_efficiency": random.choice([None, 0.99])}
    power = random.choice([1.5, 2.2, 3, 4, 5.5, 7.5])
    if find != "motor":
        data["motor_speed"] = motor_speed
    if find == "output":
        return {**data, "motor_power": power}
    speed, drum = _two_figures(motor_speed / (reducer[1] * outer[1])), random.choice([250, 300, 400])
    velocity = _two_figures(speed * drum / 19_100)
    loads: list[dict[str, Raw]] = [
        {"torque": _two_figures(9550 * power / speed), "speed": speed},
        {"power": power, "speed": speed},
        {"force": _two_figures(power / velocity), "velocity": velocity, "diameter": drum},
    ]
    return data | random.choice(loads)


def _two_figures(number: float) -> float:
    return float(f"{number:.2g}")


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
    invent=invent,
)
