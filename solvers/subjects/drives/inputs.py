"""What the drive problem asks for."""

from solvers.authoring import *
from solvers.subjects.drives.stages import HOW, KINDS, StageField

FIND = goal(
    Option("motor", _("The motor, from the load"), r"(?:определить|найти)(?: \w+)? мощность \w*двигател"),
    Option("output", _("The output, from the motor"), implied_by=("motor_power",)),
    Option("ratio", _("The ratio of one stage"), implied_by=("motor_speed",)),
    default="motor",
).but(
    help=_(
        "Usually the load on the working member is given and the motor is sought. If the motor's speed is given "
        "too, the ratio of one stage is found. In each case you get the speed, power and torque of every shaft."
    )
)
_FROM_LOAD = ~FIND.is_("output")
LOAD = Choice(
    "load",
    _("Load on the working member"),
    question=_("How is the load on the working member given?"),
    help=_("The working member is what the drive turns: the drum of a conveyor or a winch, a mixer's shaft."),
    options=(
        Option("torque", _("Torque and speed"), implied_by=("torque",)),
        Option("power", _("Power and speed"), implied_by=("power",)),
        Option("pull", _("Pull and speed of a belt"), implied_by=("force",)),
    ),
    listed=False,
    when=_FROM_LOAD,
)
_OF_THE_MOTOR = (
    r"(?: вращения)?(?: на)? (?:(?:вал[ау] )?\w*двигател\w*|входе"
    r"|(?:входн|ведущ|быстроходн)\w+ вал[ау](?! (?:конвейер|транспортер|элеватор|барабан|лебедк)))"
)
_ON_THE_WORKING_MEMBER = _("Take it on the last shaft, the one that the drive turns.")
OUTPUT_TORQUE = stock.moment("torque", "T", _("Torque on the working member"), when=LOAD.is_("torque")).explained(
    _ON_THE_WORKING_MEMBER, aliases=("M", "Tро", "Tвых"), words=r"момент\w*|torque", example=800
)
OUTPUT_POWER = stock.power("power", "P", _("Power on the working member"), example=5, when=LOAD.is_("power")).explained(
    _ON_THE_WORKING_MEMBER, aliases=("N", "Pро", "Pвых"), words=rf"мощност\w*\b(?!{_OF_THE_MOTOR})|(?<!motor )power"
)
OUTPUT_SPEED = Number(
    "speed",
    _("Speed of the working member"),
    help=_("If the problem gives the angular speed ω instead, type it with its unit: 6 rad/s."),
    symbol="n",
    aliases=("nро", "nвых"),
    words=rf"(?:частот|углов\w+ скорост)\w*\b(?!{_OF_THE_MOTOR})|(?<!motor )speed",
    quantity=ROTATIONAL_SPEED,
    unit="rpm",
    also=("ω", ANGULAR_SPEED),
    also_label=_("Angular speed"),
    usual=(0.1, 10_000),
    example=60,
    when=LOAD.is_("torque", "power"),
)
PULL = stock.force("force", "F", _("Pull on the drum"), usual=(0.05, 1000), example=4, when=LOAD.is_("pull")).explained(
    _("The force along the belt, chain or rope at the rim of the drum."),
    aliases=("Ft",),
    words=r"сил[аыуео]\w*|усили\w*|force|pull",
)
BELT_SPEED = Number(
    "velocity",
    _("Speed of the belt"),
    help=_("The speed of the belt, chain or rope, which is that of the drum's rim."),
    symbol="v",
    aliases=("V",),
    words=r"скорост\w*|velocity",
    quantity=VELOCITY,
    unit="m/s",
    usual=(0.01, 10),
    example=1.2,
    when=LOAD.is_("pull"),
)
DRUM = stock.length("diameter", "D", _("Diameter of the drum"), usual=(40, 4000), example=400).explained(
    _("For a sprocket take its pitch diameter: the chain's pitch times the number of teeth, over π."),
    aliases=("Dб",),
    words=r"диаметр\w*|diameter",
    when=LOAD.is_("pull"),
)
MOTOR_POWER = stock.power(
    "motor_power", "P_1", _("Power of the motor"), example=5.5, when=FIND.is_("output")
).explained(
    _("The power on the motor's shaft."),
    aliases=("Pдв", "Nдв", "N1", "P", "N"),
    words=rf"мощност\w+{_OF_THE_MOTOR}|motor power",
)
MOTOR_SPEED = OUTPUT_SPEED.but(
    name="motor_speed",
    label=_("Speed of the motor"),
    help=_("Take the speed under load, such as 1440 rpm, not the synchronous 1500. Rad/s will do too."),
    symbol="n_1",
    aliases=("nдв", "n"),
    words=rf"(?:частот|скорост)\w+{_OF_THE_MOTOR}|motor speed",
    also=("ω_1", ANGULAR_SPEED),
    usual=(10, 30_000),
    example=960,
    when=~FIND.is_("motor"),
)
STAGES = Items(
    "stages",
    _("Stages, from the motor"),
    help=_(
        "The ratio u says how many times a stage slows the rotation; its efficiency η, what share of power is left."
    ),
    how=HOW,
    item=StageField("stage", _("Stage"), help=HOW),
    most=8,
    example=lambda values: [f"belt {'?' if values.get('find') == 'ratio' else 3} 0.95", "gear 5 0.97"],
)
BEARINGS = stock.number("bearing_efficiency", "η_b|η_пк", _("Efficiency of a pair of bearings")).explained(
    _("Every shaft after the motor's has one pair. Rolling bearings have 0.99…0.995, plain ones 0.98…0.99."),
    aliases=("ηп", "ηподш"),
    words=r"подшипник\w*|bearings?",
    usual=(0.9, 1),
    limits=(0.5, 1),
    example=0.99,
    role=Role.OPTIONAL,
    skip=_("Included in the stages"),
)


def _usual_efficiency(name: str) -> Number:
    kind = KINDS[name]
    return Number(
        f"{name}_efficiency",
        _("Efficiency ({kind})", kind=kind.label),
        help=_("It serves every stage of this kind that has no efficiency of its own."),
        symbol=kind.symbol,
        limits=(0.01, 1),
        role=Role.ASSUMED,
        default=kind.efficiency,
        typical="{:g}…{:g}".format(*kind.typical),
        when=Condition(
            lambda values: any(each.kind == name and not each.efficiency for each in values.get("stages") or ())
        ),
    )


USUAL_EFFICIENCIES = {name: _usual_efficiency(name) for name in KINDS}
PREMISES = [
    Premise(
        "steady_running",
        _("the drive runs steadily"),
        denied_by=r"врем\w+ (?:разгона|пуска|торможения)|момент\w* инерции|углов\w+ ускорени"
        r"|moment of inertia|angular acceleration|(?:starting|braking|run.up) time",
        declined=_("The statement is about starting or braking, and this calculation is for steady running."),
    ),
    Premise(
        "no_slip",
        _("the belt does not slip"),
        when=Condition(lambda values: any(each.kind == "belt" for each in values.get("stages") or ())),
    ),
]
RULES = [
    Rule(
        [STAGES],
        lambda stages: all(stage.ratio for stage in stages),
        _("Every stage needs its ratio. To find one, change the goal to the ratio of one stage."),
        ~FIND.is_("ratio"),
    ),
    Rule(
        [STAGES],
        lambda stages: sum(stage.ratio is None for stage in stages) == 1,
        _("Exactly one stage must have ? in place of its ratio."),
        FIND.is_("ratio"),
    ),
]
