"""The two ends of a drive: the working member and the motor, each with its speed, power and torque."""

from dataclasses import dataclass

from solvers.authoring import *
from solvers.core.common import angular_speed
from solvers.subjects.drives import inputs


@dataclass(frozen=True)
class Shaft:
    speed: Term
    power: Term
    torque: Term


_WHY_POWER = _(
    "Power is the torque times the angular speed. With n in rpm and P in kilowatts this is the familiar P = T·n/9550."
)
_SPEED = Sought("speed", "n", ROTATIONAL_SPEED, _("Rotational speed")).explained(
    idea=_("Turn radians into revolutions and seconds into minutes."),
    why=_("One revolution is 2π radians and one minute is 60 seconds; 2π/60 reduces to π/30."),
)
_POWER = Sought("power", "P", POWER, _("Power on the working member")).explained(
    idea=_("Recall how the power of a rotating body depends on its torque and its speed."), why=_WHY_POWER
)
_TORQUE = Sought("torque", "T", MOMENT, _("Torque")).explained(idea=_POWER.idea, why=_WHY_POWER)
_RAD_S_FOR_RPM = Mistake("rad_s_for_rpm", _("That is in radians per second, and revolutions per minute are asked for."))
_PER_SECOND = Mistake("per_second", _("That is revolutions per second, not per minute."))


def working_member(sheet: Worksheet) -> Shaft:
    with sheet.section(_("The working member")):
        if sheet[inputs.LOAD] == "pull":
            return _drum(sheet)
        n = _in_rpm(sheet, sheet[inputs.OUTPUT_SPEED], _SPEED.but(name="output_rpm"))
        ω = angular_speed(sheet, inputs.OUTPUT_SPEED)
        if T := sheet.get(inputs.OUTPUT_TORQUE):
            return Shaft(n, sheet.step(_POWER, T * ω, {RPM_FOR_RAD_S: T * n}), T)
        P = sheet[inputs.OUTPUT_POWER]
        return Shaft(n, P, sheet.step(_TORQUE, P / ω, {RPM_FOR_RAD_S: P / n}))


def given_motor(sheet: Worksheet) -> Shaft:
    with sheet.section(_("The motor")):
        n, P = motor_speed(sheet), sheet[inputs.MOTOR_POWER]
        unknown = _TORQUE.but(name="motor_torque", symbol="T_1")
        return Shaft(n, P, sheet.step(unknown, 30 * P / (PI * n), {RPM_FOR_RAD_S: P / n}))


def motor_speed(sheet: Worksheet) -> Term:
    given = sheet[inputs.MOTOR_SPEED]
    return _in_rpm(sheet, given, _SPEED.but(name="motor_rpm", symbol="n_1"))


def _in_rpm(sheet: Worksheet, given: Term, unknown: Unknown) -> Term:
    if given.quantity is not ANGULAR_SPEED:
        return given
    return sheet.step(unknown, 30 * given / PI, {_RAD_S_FOR_RPM: given, _PER_SECOND: given / (2 * PI)})


def _drum(sheet: Worksheet) -> Shaft:
    F, v, D = sheet[inputs.PULL], sheet[inputs.BELT_SPEED], sheet[inputs.DRUM]
    pull_power = _POWER.but(
        idea=_("How much work does the pull do in one second?"),
        why=_("Power is the force times the speed of its point. Newtons times metres per second give watts."),
    )
    P = sheet.step(pull_power, F * v)
    drum_speed = _SPEED.but(
        idea=_("In one revolution the belt moves by the circumference of the drum. Mind the units of time."),
        why=_("The belt covers 60·v metres in a minute, and each revolution takes up π·D of them."),
    )
    mistakes = {_RAD_S_FOR_RPM: 2 * v / D, _PER_SECOND: v / (PI * D), RADIUS_FOR_DIAMETER: 30 * v / (PI * D)}
    n = sheet.step(drum_speed, 60 * v / (PI * D), mistakes)
    drum_torque = _TORQUE.but(
        idea=_("The pull acts at the rim of the drum. What is its arm?"),
        why=_("The pull is tangent to the drum, so its arm about the axis is the radius."),
    )
    return Shaft(n, P, sheet.step(drum_torque, F * D / 2, {RADIUS_FOR_DIAMETER: F * D}, units=Units.SI))
