"""Inputs that the bearing problems share."""

import re
from typing import Any

from solvers.authoring import *
from solvers.standards.bearings import (
    DESIGNATION,
    KIND_NAMES,
    SERIES_NAMES,
    Bearing,
    Kind,
    bearing_named,
    bearings,
    nearest_bearings,
    read_designation,
)

# An angular contact bearing, «радиально-упорный», is no thrust bearing, however its hyphen is typed.
THRUST_WORD = r"(?<!радиально)(?<!радиально.)(?<!радиально...)упорн"

SELECT = Option("bearing", _("Select the bearing"), r"подобрать|выбрать|\b(?:select|choose)\b")
CHECK_LIFE = Option("check", _("Check a given bearing"), r"провер\w+|\bcheck\b", implied_by=("bearing",))
FIND_FORCE = Option("force", _("Allowable load"), r"допу\w+ (?:\w+ )?(?:нагрузк|сил)|allowable (?:\w+ )?(?:load|force)")


def bearing_goal(*options: Option, default: str) -> Choice:
    text = _(
        "A bearing is selected when only the shaft's diameter is given. If its number or its rating is given, "
        "its life is found, or the load that it carries for the required life."
    )
    return goal(*options, default=default).but(help=text)


_KINDS_BY_WORD: dict[str, tuple[Kind, ...]] = {
    r"шарик\w+|\bball": ("ball", "thrust"),
    r"ролик\w+|roller": ("roller", "tapered"),
    r"коническ\w+|tapered|радиально-упорн\w+": ("tapered",),
    r"цилиндрическ\w+|cylindrical": ("roller",),
    r"(?<!-)упорн\w+|thrust": ("thrust",),
    r"радиальн(?!о-)\w+|radial": ("ball", "roller"),
}


def bearing_input(*kinds: Kind, example: str, when: Condition) -> Standard[Bearing]:
    def find(text: str) -> Bearing:
        designation = read_designation(text)
        if designation is None:
            raise Unreadable(_("Give the bearing by its number, such as {example}.", example=example))
        bearing = bearing_named(designation)
        if bearing and (other := _other_kind(bearing, text)):
            reason = _("{bearing} is a {kind:lower}, and you wrote “{word}”. Check the number.", word=other)
            raise Refusal(reason(bearing=bearing.title, kind=KIND_NAMES[bearing.kind]))
        if bearing and bearing.kind in kinds:
            return bearing
        fitting = [each for each in bearings() if each.kind in kinds]
        nearest = [each.title for each in nearest_bearings(designation, fitting)]
        if bearing:
            reason = _("{bearing} is a {kind:lower}, which does not suit this problem. The nearest that do: {nearest}.")
            raise Refusal(reason(bearing=bearing.title, kind=KIND_NAMES[bearing.kind], nearest=nearest))
        raise Refusal(_("My tables have no such bearing. The nearest: {nearest}.", nearest=nearest))

    return Standard(
        "bearing",
        _("Bearing number"),
        help=_("The designation to GOST. From 04 on, its last two digits times 5 give the bore in millimetres."),
        find=find,
        pattern=rf"(?:подшипник\w*|bearing)[ =:]*№? ?{DESIGNATION}",
        alone=DESIGNATION,
        called="|".join([r"подш\w*|bearing|однорядн\w+", *_KINDS_BY_WORD]),
        example=example,
        when=when,
    )


def _other_kind(bearing: Bearing, text: str) -> str | None:
    others = (re.search(word, text.lower()) for word, kinds in _KINDS_BY_WORD.items() if bearing.kind not in kinds)
    return next((found[0] for found in others if found), None)


def series_input(*names: str, when: Condition, heavy_when: Condition | None = None) -> Choice:
    return Choice(
        "series",
        _("Tried first"),
        question=_("Which series is to be tried first?"),
        help=_("The series share the bore and differ in outer size and rating. The booklet starts from the light one."),
        options=tuple(
            Option(name, SERIES_NAMES[name], when=heavy_when if heavy_when and name == "heavy" else when)
            for name in names
        ),
        role=Role.ASSUMED,
        default="light",
        when=when,
    )


BORE = stock.length("bore", "d", _("Diameter of the journal"), usual=(8, 300), example=45).explained(
    _("The journal is the part of the shaft that sits in the bearing. Its diameter is the bearing's bore."),
    aliases=("dп", "dц"),
    words=r"цапф\w*|посадочн\w+|диаметр\w* вала|journals?|bore|shaft diameter",
)
SPEED = Number(
    "speed",
    _("Rotational speed"),
    help=_("If the problem gives the angular speed ω instead, type it with its unit: 100 rad/s."),
    symbol="n",
    words=r"частот\w*|скорост\w*|speed",
    quantity=ROTATIONAL_SPEED,
    unit="rpm",
    also=("ω", ANGULAR_SPEED),
    also_label=_("Angular speed"),
    usual=(1, 30_000),
    example=950,
)
REQUIRED_LIFE = Number(
    "required_life",
    _("Required life"),
    help=_("How many hours the bearing must run. Gear reducers usually need 10 to 30 thousand."),
    symbol="L_hreq|L_hтр",
    aliases=("Lh", "L", "[Lh]", "Lhmp", "L10h", "Lтр", "Lhтреб"),
    words=r"долговечност\w*|ресурс\w*|срок\w* службы|life",
    quantity=TIME,
    unit="h",
    usual=(100, 300_000),
    example=12_000,
)
RATING = stock.force("rating", "C", _("Dynamic load rating"), usual=(1, 3000), example=33.2).explained(
    _("The load that 90 % of such bearings stand for a million revolutions. It is C in the table, not C_0."),
    aliases=("Cr", "Ca"),
    words=r"(?<!статическ.. )грузоподъемност\w*(?! статич)\b|(?<!static )(?<!static load )rating",
)
OWN_RATING = RATING.but(
    label=_("Rating from your book"),
    help=_(
        "Books print different ratings for one bearing. This one replaces the table's for the given bearing "
        "or, in a selection, for the one that is tried first."
    ),
    role=Role.ASSUMED,
)
LIMIT_RATIO = stock.number("e", "e", _("Factor e from your book"), limits=(0.1, 1.6), example=0.41).explained(
    _("The ratio of the axial load to the radial one up to which the axial load does not shorten the life."),
    role=Role.ASSUMED,
)
AXIAL_FACTOR = stock.number("y", "Y", _("Axial load factor"), limits=(0, 6), example=1.45).explained(
    _("It turns the axial load into a radial one that does the same harm. It is in the bearing's table.")
)
OWN_AXIAL_FACTOR = AXIAL_FACTOR.but(label=_("Factor Y from your book"), role=Role.ASSUMED)
load = stock.Kind(FORCE, "kN", (0.02, 500))
RADIAL_FORCE = load("radial", "F_r", _("Radial force"), example=1.25, aliases=("Fr1",)).explained(
    _("The force in the mesh that points to the axis of the shaft."),
    words=r"радиальн(?:ая|ой|ую)(?: сил\w*| нагрузк\w*)?|radial(?: force| load)?",
)
TANGENTIAL_FORCE = load("tangential", "F_t", _("Tangential force"), example=2, aliases=("Ft1",)).explained(
    _("The force in the mesh that is tangent to the pitch circle and transmits the torque."),
    words=r"окружн(?:ая|ой|ую)(?: сил\w*)?|tangential(?: force)?",
)
AXIAL_FORCE = load("axial", "F_a", _("Axial force"), example=3.5, aliases=("Fa1", "Ra")).explained(
    _("The force along the axis of the shaft."),
    words=r"осев(?:ая|ой|ую)(?: сил\w*| нагрузк\w*)?|axial(?: force| load)?",
)

SHOCKS = Choice(
    "shocks",
    _("Character of the load"),
    question=_("What is the character of the load?"),
    help=_("Shocks add to the nominal forces, and the service factor allows for them. Reducers have moderate shocks."),
    options=(
        Option("calm", _("Steady, no shocks"), r"\bспокойн|без толчк|\bsteady|no shocks"),
        Option("light", _("Light shocks"), r"л[её]гк\w+ толчк|light shock"),
        Option("moderate", _("Moderate shocks"), r"умеренн|moderate"),
        Option("considerable", _("Considerable shocks"), r"(?<!без )\bзначительн|\bconsiderable"),
        Option("heavy", _("Heavy impacts"), r"(?<!без )\bсильн\w+ (?:удар|толчк)|heavy (?:impact|shock)"),
        Option("factor", _("The factor is given"), implied_by=("k_load",)),
    ),
    example="moderate",
)
SERVICE_FACTOR = stock.number("k_load", "K_B|K_Б", _("Service factor"), limits=(1, 5), example=1.4).explained(
    _("It allows for shocks: 1 for a steady load and up to 3 for heavy impacts."),
    aliases=("Kб", "Kb", "Kσ"),
    words=r"безопасност\w*|service factor",
    when=SHOCKS.is_("factor"),
)
_SERVICE_FACTORS = {
    "calm": (1, ""),
    "light": (1.1, "1…1.2"),
    "moderate": (1.4, "1.3…1.5"),
    "considerable": (2, "1.8…2.5"),
    "heavy": (2.5, "2.5…3"),
}
# These two have no typical range: the conditions fix them, and another value is a mistake, not a choice.
TEMPERATURE_FACTOR = stock.coefficient("k_temperature", "K_T|K_Т", _("Temperature factor"), default=1).explained(
    _("It is 1 up to 100 °C, 1.05 at 125 °C, 1.1 at 150 °C, 1.25 at 200 °C and 1.4 at 250 °C."),
    aliases=("Kt",),
    words=r"температурн\w+ коэффициент\w*|temperature factor",
    limits=(1, 2),
)
ROTATION_FACTOR = stock.coefficient("k_rotation", "V", _("Rotation factor"), default=1, limits=(1, 1.5)).explained(
    _("It is 1 if the inner ring turns relative to the load, and 1.2 if the outer ring does."),
    aliases=("Kк",),
    words=r"коэффициент\w* вращения|rotation factor",
)


def life_inputs(optional: Condition, example: float = 12_000) -> list[Field[Any]]:
    required = REQUIRED_LIFE.but(example=example)
    return [required.but(when=~optional), required.but(when=optional, role=Role.OPTIONAL, skip=_("Just find the life"))]


def factor_inputs() -> list[Field[Any]]:
    by_shocks = [
        SERVICE_FACTOR.but(when=SHOCKS.is_(name), role=Role.ASSUMED, default=default, typical=typical)
        for name, (default, typical) in _SERVICE_FACTORS.items()
    ]
    return [SERVICE_FACTOR, *by_shocks, TEMPERATURE_FACTOR]
