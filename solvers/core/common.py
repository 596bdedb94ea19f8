"""Wording and steps that many subjects share."""

from typing import Any

from solvers.core.fields import Choice, Condition, Field, Number, Option, Role
from solvers.core.formula import PI, Term
from solvers.core.phrase import _
from solvers.core.quantities import ANGULAR_SPEED, MOMENT, POWER, ROTATIONAL_SPEED
from solvers.core.solution import Mistake, Unknown
from solvers.core.verdicts import percent as percent
from solvers.core.verdicts import verdict as verdict
from solvers.core.worksheet import Worksheet

CHECK = Option("check", _("Check the strength"), r"провер\w+|определить прочность|\bcheck\b")
STRENGTH_CHECK = _("Strength check")
ROUNDED_DOWN = Mistake(
    "rounded_down", _("The size is rounded down. A size smaller than the calculated one is overloaded: round up.")
)
RADIUS_FOR_DIAMETER = Mistake(
    "radius_for_diameter", _("The diameter and the radius are mixed up. The arm of a force on a circle is the radius.")
)
RPM_FOR_RAD_S = Mistake(
    "rpm_for_rad_s", _("Revolutions per minute are used as radians per second. Convert them first.")
)


def goal(*options: Option, default: str | None = None) -> Choice:
    """The question «what is to be found». The default serves only `epura solve`."""
    return Choice(
        "find",
        _("What to find"),
        question=_("What is to be found?"),
        help=_(
            "If both the load and the sizes are given, the strength is checked. If only the sizes are given, "
            "the allowable load is found; if only the load, a size."
        ),
        options=options,
        default=default,
        listed=False,
    )


TORQUE_SOURCE = Choice(
    "torque_from",
    _("How the torque is given"),
    question=_("How is the torque given?"),
    help=_("A torque is given outright, or follows from the power and the speed of rotation."),
    options=(
        Option("power", _("Power is given"), implied_by=("power",)),
        Option("torque", _("Torque is given"), implied_by=("torque",)),
    ),
    role=Role.ASSUMED,
    default="power",
    listed=False,
)
TORQUE = Number(
    "torque",
    _("Torque"),
    help=_("The moment that turns the part about its axis."),
    symbol="T",
    aliases=("M", "Mк", "Mкр"),
    words=r"(?:крутящ|вращающ)\w+ момент\w*|torque",
    quantity=MOMENT,
    unit="N*m",
    usual=(0.5, 500_000),
    example=600,
)
SHAFT_POWER = Number(
    "power",
    _("Power"),
    help=_("The power that the part transmits. Horsepower will do too."),
    symbol="P",
    aliases=("N",),
    words=r"мощност\w*|power",
    quantity=POWER,
    unit="kW",
    usual=(0.02, 5000),
    example=10,
)
SPEED = Number(
    "speed",
    _("Angular speed"),
    help=_("If the problem gives the rotational speed n instead, type it with its unit: 950 rpm."),
    symbol="ω",
    aliases=("w",),
    words=r"скорост\w*|частот\w*|speed",
    quantity=ANGULAR_SPEED,
    unit="rad/s",
    also=("n", ROTATIONAL_SPEED),
    also_label=_("Rotational speed"),
    usual=(0.05, 700),
    example=15,
)
_ANGULAR_SPEED = Unknown(
    "angular_speed",
    "ω",
    ANGULAR_SPEED,
    _("Angular speed"),
    idea=_("Turn revolutions into radians and minutes into seconds."),
    why=_("One revolution is 2π radians and one minute is 60 seconds; 2π/60 reduces to π/30."),
)
_TORQUE = Unknown(
    "torque",
    "T",
    MOMENT,
    _("Torque"),
    idea=_("Recall how the power of a rotating body depends on its torque and its speed."),
    why=_("Power in rotation is the torque times the angular speed. Watts divided by rad/s give newton-metres."),
)


def torque_inputs(when: Condition) -> list[Field[Any]]:
    """A torque, or the power and the speed that give it."""
    by_power = when & TORQUE_SOURCE.is_("power")
    return [
        TORQUE_SOURCE.but(when=when),
        TORQUE.but(when=when & ~by_power, instead=TORQUE_SOURCE),
        SHAFT_POWER.but(when=by_power, instead=TORQUE_SOURCE),
        SPEED.but(when=by_power),
    ]


def angular_speed(sheet: Worksheet, speed: Number = SPEED) -> Term:
    given = sheet[speed]
    if given.quantity is ANGULAR_SPEED:
        return given
    return sheet.step(_ANGULAR_SPEED, PI * given / 30, {RPM_FOR_RAD_S: given})


def torque(sheet: Worksheet) -> Term:
    if given := sheet.get(TORQUE):
        return given
    with sheet.section(_TORQUE.title):
        return sheet.step(_TORQUE, sheet[SHAFT_POWER] / angular_speed(sheet))
