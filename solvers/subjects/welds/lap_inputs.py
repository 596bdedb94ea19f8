"""What a lap joint is asked for."""

from typing import Any

from solvers.authoring import *
from solvers.subjects.welds import allowable, inputs

_NO_FLANKS = r"^(?![\s\S]*(?:флангов|flank))[\s\S]*"
_ONE_FRONTAL = r"(?:одн\w+ лобов|один лобов|one frontal)"
LAYOUT = Choice(
    "layout",
    _("Welds"),
    question=_("How do the welds run?"),
    help=_("A flank weld runs along the strip, a frontal one across it. A combined joint has both."),
    options=(
        Option("flank", _("Two flank"), r"^(?![\s\S]*(?:лобов|комбин|frontal))[\s\S]*(?:флангов|flank)"),
        Option("frontal", _("One frontal"), _NO_FLANKS + _ONE_FRONTAL),
        Option("two_frontal", _("Two frontal"), _NO_FLANKS + r"(?:дв\w+ лобов|two frontal)"),
        Option(
            "combined",
            _("Combined"),
            rf"комбинир|combined|^(?=[\s\S]*(?:дв\w+ флангов|two flank))[\s\S]*{_ONE_FRONTAL}",
        ),
    ),
    pictured=True,
)
_FLANKED = LAYOUT.is_("flank", "combined")
FIND = goal(
    CHECK,
    inputs.FIND_FORCE,
    inputs.FIND_MOMENT,
    inputs.FIND_LEG,
    Option("length", _("Length of the flank welds"), r"(?:определить|найти) длину", when=_FLANKED),
    Option("width", _("Length of the frontal weld"), r"(?:определить|найти) ширину", when=~_FLANKED),
)
_FINDING_LOAD = FIND.is_("force", "moment")
_LOADS = (
    Option("force", _("Force F"), when=~FIND.is_("force")),
    Option("offset", _("The force acts on an arm e")),
    Option("moment", _("Moment T"), when=~FIND.is_("moment")),
)
LOADS = inputs.LOADS.but(options=_LOADS, when=~_FINDING_LOAD)
_TURNED = LOADS.has("moment", "offset") | FIND.is_("moment")
_PULLED = LOADS.has("force", "offset") | FIND.is_("force")


def _usual_direction(values: Values) -> str:
    """A force on an arm is most often a bracket's load; one with no arm pulls the strip."""
    return "across" if "offset" in (values.get("loads") or ()) else "along"


DIRECTION = Choice(
    "direction",
    _("Direction of the force"),
    question=_("Does the force act along the strip or across it?"),
    help=_(
        "A moment loads the welds along the strip. The stress from a force along the strip adds to that as a number; "
        "from a force across it, by Pythagoras."
    ),
    options=(
        Option(
            "along",
            _("Along the strip"),
            r"вдоль (?:оси )?полос|(?:продольн|растягивающ)\w+ (?:сил|усили)|along the strip",
        ),
        Option("across", _("Across the strip"), r"поперек (?:оси )?полос|поперечн\w+ (?:сил|усили)|across the strip"),
    ),
    default=_usual_direction,
    example=_usual_direction,
    pictured=True,
    when=_PULLED & _TURNED,
)
APPLIED_FORCE = inputs.AXIAL_FORCE.but(
    label=_("Force"),
    help=_("The force in the plane of the joint. Tonnes and kgf will do too."),
    example=lambda values: 5 if "offset" in values.get("loads", ()) else 30,
    when=LOADS.has("force", "offset") & ~FIND.is_("force"),
)
OFFSET = stock.length("offset", "e", _("Arm of the force"), example=100, usual=(2, 5000)).explained(
    _("The distance from the centre of the welds to the line of the force, measured square to that line."),
    words=r"плеч\w*|эксцентриситет\w*|arm|offset",
    when=LOADS.has("offset"),
)
TURNING_MOMENT = inputs.BENDING_MOMENT.but(
    label=_("Moment in the plane of the joint"),
    help=_("The moment that tries to turn the strip on the plate."),
    symbol="T",
    aliases=("M",),
    example=200,
    when=LOADS.has("moment"),
)
LEG = inputs.LEG.but(when=~FIND.is_("leg"))
FLANK = stock.length("length", "l", _("Length of a flank weld"), example=60, usual=(8, 3000)).explained(
    _("The length of one of the two welds along the strip."),
    aliases=("lф",),
    words=r"длин\w*|length",
    when=_FLANKED & ~FIND.is_("length"),
)
WIDTH = inputs.WIDTH.but(
    help=_("It is both the distance between the flank welds and the length of a frontal one."),
    aliases=("h", "lл"),
    when=~FIND.is_("width") & (~LAYOUT.is_("flank") | _TURNED),
)
THICKNESS = inputs.THICKNESS.but(role=Role.ASSUMED)

FIELDS: list[Field[Any]] = [
    LAYOUT,
    FIND,
    LOADS,
    inputs.OTHER_LOADS.but(options=_LOADS, when=_FINDING_LOAD),
    DIRECTION,
    DIRECTION.but(role=Role.ASSUMED, when=_PULLED & ~_TURNED),
    *allowable.CHOICES,
    APPLIED_FORCE,
    OFFSET,
    TURNING_MOMENT,
    LEG,
    FLANK,
    WIDTH,
    WIDTH.but(role=Role.ASSUMED, when=LAYOUT.is_("flank") & ~_TURNED),
    THICKNESS,
    *allowable.inputs(shear=ALWAYS, part=ALWAYS),
    *allowable.throat_factors(),
]
