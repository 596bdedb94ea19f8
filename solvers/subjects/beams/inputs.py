"""What is asked about a beam."""

from typing import Any

from solvers.authoring import *
from solvers.standards.profiles import STANDARDS, Kind, Profile, find_profile, profiles
from solvers.subjects.beams import typed
from solvers.subjects.beams.items import dump_position
from solvers.subjects.beams.lists import LoadItem, Loads, PointItem, Points, SupportItem, Supports
from solvers.subjects.beams.scheme import places

FLEXURAL_STIFFNESS = Quantity(_("a flexural stiffness"), "N*mm^2", ("kN*m^2",), ("kN*m^2", "N*m^2", "N*mm^2"))
SIZE_NAMES = ("ibeam", "channel", "width", "height", "diameter", "outer_diameter", "bore")

FIND = goal(
    Option("diagrams", _("Only the diagrams"), r"(?:построить |только )?эпюр\w*|(?:draw )?diagrams?"),
    Option(CHECK.name, CHECK.label, CHECK.words, implied_by=SIZE_NAMES),
    Option(
        "select",
        _("Choose the section"),
        r"подобрать|подбор\w*|определить размер\w*|select|choose",
        # A shape with no size can only be sized; the sizes come first and imply a check.
        implied_by=("section", "height_ratio", "bore_ratio"),
    ),
    Option("load", _("Allowable load"), r"допус[кт]\w+ нагрузк\w+|грузоподъемност\w+|allowable load"),
    default="diagrams",
).but(
    help=_(
        "The reactions and the diagrams of Q and M are found in every case. For the allowable load, give the loads "
        "in their proportion, such as F = 1 kN: I will find how many times they may grow."
    )
)
_STRENGTH, _SELECTING, _SIZED = ~FIND.is_("diagrams"), FIND.is_("select"), FIND.is_("check", "load")
SECTION = Choice(
    "section",
    _("Cross-section"),
    question=_("What is the beam's cross-section?"),
    help=_("The section is the same along the whole beam. A rolled section stands with its web upright."),
    options=(
        Option("ibeam", _("I-beam"), r"двутавр\w*|i-beam", implied_by=("ibeam",)),
        Option("channel", _("Channel"), r"швеллер\w*|channel", implied_by=("channel",)),
        Option("rectangle", _("Rectangle"), r"прямоугольн\w*|rectang\w*", implied_by=("width", "height_ratio")),
        Option("circle", _("Circle"), r"круг\w*|circle|circular|round", implied_by=("diameter",)),
        Option("ring", _("Ring"), r"кольц\w*|труб\w*|ring\b|tube", implied_by=("outer_diameter", "bore_ratio")),
    ),
    pictured=True,
    when=_STRENGTH,
)
DEFLECTIONS = Choice(
    "deflections",
    _("Deflections"),
    question=_("Are the deflections needed?"),
    help=_("They follow from the flexural stiffness: the modulus of elasticity times the section's moment of inertia."),
    options=(
        Option("no", _("Do not find them")),
        Option("stiffness", _("Find from the given EI"), implied_by=("stiffness",)),
        Option("yes", _("Find from E and I"), r"прогиб|deflection", implied_by=("modulus", "inertia")),
    ),
    role=Role.ASSUMED,
    default="no",
    when=~FIND.is_("load"),
)


def _example_length(values: Values) -> float:
    """A length that suits whatever part of the scheme is known."""
    if length := values.get("length"):
        return float(length.value)
    supports, loads = values.get("supports") or (), values.get("loads") or ()
    reach = max([0, *(values.get("points") or ()), *(x for item in [*supports, *loads] for x in places(item))])
    ends_at_wall = any(support.kind == "fixed" and support.at for support in supports)
    return (reach if loads or ends_at_wall else 1.5 * reach) or 6000


def _example_supports(values: Values) -> list[Raw]:
    length = _example_length(values)
    span = length * 2 / 3 if length % 300 == 0 else length
    return [{"kind": "pin", "at": "0 m"}, {"kind": "roller", "at": dump_position(span)}]


def _example_loads(values: Values) -> list[Raw]:
    length = _example_length(values)
    part = length / 3 if length % 300 == 0 else length / 4
    free_end = 0 if any(support.at == length for support in values.get("supports") or ()) else length
    return [
        {"kind": "force", "value": "10 kN", "at": dump_position(free_end)},
        {"kind": "distributed", "value": "15 kN/m", "from": "0 m", "to": dump_position(2 * part)},
        {"kind": "couple", "value": "10 kN*m", "at": dump_position(2 * part), "direction": "counterclockwise"},
    ]


SUPPORTS = Supports(
    "supports",
    _("Supports"),
    help=_(
        "A roller holds the beam across its axis, a pin along it as well, and a fixed end also keeps it from turning."
    ),
    how=typed.HOW_SUPPORTS,
    item=SupportItem("support", _("Support"), help=typed.HOW_SUPPORTS),
    least=0,
    most=10,
    example=_example_supports,
)
LOADS = Loads(
    "loads",
    _("Loads"),
    help=_("Forces, couples and distributed loads, without the reactions. Directions are words, never signs."),
    how=typed.HOW_LOADS,
    item=LoadItem("load", _("Load"), help=typed.HOW_LOADS),
    least=0,
    most=30,
    example=_example_loads,
)
BEAM_LENGTH = stock.length("length", "l", _("Length of the beam"), unit="m", usual=(0.02, 60)).explained(
    _("The whole length, overhangs included."),
    aliases=("L",),
    words=r"длин\w*|length",
    limits=(0.001, 1000),
    example=lambda values: dump_position(_example_length(values)),
)
_HOW_POINTS = _("Type each point on its own line as its distance from the left end, in metres.")
POINTS = Points(
    "points",
    _("Marked points"),
    help=_("Further sections that get a letter and their own ordinates."),
    how=_HOW_POINTS,
    item=PointItem("point", _("Point"), help=_HOW_POINTS),
    least=0,
    most=30,
    role=Role.ASSUMED,
    example=lambda values: [dump_position(_example_length(values) / 2)],
)


def _profile(kind: Kind, text: str) -> Profile:
    if profile := find_profile(kind, text):
        return profile
    sizes = [each.title for each in profiles(kind)]
    raise Refusal(_("{standard} has no such size. It has: {sizes}.", standard=STANDARDS[kind], sizes=sizes))


IBEAM = Standard(
    "ibeam",
    _("Number of the I-beam"),
    help=_("The number is the height of the section in centimetres."),
    find=lambda text: _profile("ibeam", text),
    pattern=r"(?:двутавр\w*|i-beam) ?(?:№|no\.?)? ?\d+[aа]?\b",
    alone=r"\d+(?:[.,]\d)?(?: ?[aа]?[уy]?(?!\w))?",
    called=r"двутавр\w*|балк\w+|профил\w+|i-beam|\bi(?![a-z])",
    example="20",
    when=_SIZED & SECTION.is_("ibeam"),
)
CHANNEL = IBEAM.but(
    name="channel",
    label=_("Number of the channel"),
    find=lambda text: _profile("channel", text),
    pattern=r"(?:швеллер\w*|channel) ?(?:№|no\.?)? ?\d+(?:[.,]5)?[aа]?\b",
    called=r"швеллер\w*|профил\w+|channel",
    example="22",
    when=_SIZED & SECTION.is_("channel"),
)
WIDTH = stock.length("width", "b", _("Width of the section"), usual=(2, 2000), example=65).explained(
    _("The side that lies across the plane of the loads."),
    words=r"ширин\w*|width",
    when=_SIZED & SECTION.is_("rectangle"),
)
HEIGHT = WIDTH.but(
    name="height",
    label=_("Height of the section"),
    help=_("The side that lies in the plane of the loads."),
    symbol="h",
    words=r"высот\w*|height",
    example=130,
)
DIAMETER = WIDTH.but(
    name="diameter",
    label=_("Diameter of the section"),
    help=_("The diameter of the solid round beam."),
    symbol="d",
    words=r"диаметр\w*|diameter",
    example=120,
    when=_SIZED & SECTION.is_("circle"),
)
OUTER_DIAMETER = DIAMETER.but(
    name="outer_diameter",
    label=_("Outer diameter"),
    help=_("The diameter over the outside of the tube."),
    symbol="D",
    words=r"(?:наружн|внешн)\w+ диаметр\w*|outer diameter",
    example=150,
    when=_SIZED & SECTION.is_("ring"),
)
BORE = OUTER_DIAMETER.but(
    name="bore",
    label=_("Inner diameter"),
    help=_("The outer diameter less two walls."),
    symbol="d",
    words=r"внутренн\w+ диаметр\w*|bore|inner diameter",
    example=120,
)
HEIGHT_RATIO = stock.number("height_ratio", "k", _("Ratio of height to width"), usual=(0.2, 6), default=2).explained(
    _("For h = 2b it is 2; for a square, 1."),
    aliases=("h/b",),
    words=r"отношени\w+ сторон",
    limits=(0.01, 100),
    when=_SELECTING & SECTION.is_("rectangle"),
)
BORE_RATIO = stock.number("bore_ratio", "c", _("Ratio of inner to outer diameter"), default=0.8).explained(
    _("For d = 0.8D it is 0.8."),
    aliases=("d/D", "d0/d"),
    words=r"отношени\w+ диаметров",
    limits=(0.05, 0.98),
    when=_SELECTING & SECTION.is_("ring"),
)
ALLOWABLE = materials.ALLOWABLE.but(
    label=_("Allowable stress in bending"),
    help=_("For a mild steel beam it is usually 150…160 MPa; for timber, about 10 MPa."),
    aliases=("[σи]", "σ", "R"),
    words=r"напряжени\w*|stress",
    usual=(5, 600),
    default=160,
    example=None,
    when=_STRENGTH,
)
SHEAR_SHARE = 0.6
ALLOWABLE_SHEAR = stock.stress("allowable_shear", "[τ]", _("Allowable shear stress in bending"), example=100).explained(
    _("For steel it is about 0.6 of the allowable stress in bending; for timber along the grain, about 2 MPa."),
    aliases=("τ",),
    words=r"касательн\w+ напряжени\w*|shear stress",
    usual=(0.5, 400),
    role=Role.ASSUMED,
    default=lambda values: f"{SHEAR_SHARE * σ.value:.6g} MPa" if (σ := values.get("allowable")) else None,
    when=_STRENGTH,
)
MODULUS = materials.MODULUS.but(
    help=_("About 200 GPa for steel, 70 GPa for aluminium alloys and 10 GPa for timber."),
    unit="GPa",
    usual=(1, 450),
    default=200,
    typical="200…210",
    when=DEFLECTIONS.is_("yes"),
)
_inertia, _stiffness = stock.Kind(INERTIA, "cm^4", (0.001, 5e6)), stock.Kind(FLEXURAL_STIFFNESS, "kN*m^2", (0.001, 1e7))
SECTION_INERTIA = _inertia("inertia", "I_x", _("Moment of inertia of the section"), example=1840).explained(
    _("About the neutral axis. For a rolled section it is in the table."),
    aliases=("I", "J", "Jx"),
    words=r"момент\w* инерции|inertia",
    when=DEFLECTIONS.is_("yes") & ~_STRENGTH,
)
_OWN_INERTIA = SECTION_INERTIA.but(role=Role.ASSUMED, when=DEFLECTIONS.is_("yes") & _STRENGTH)
STIFFNESS = _stiffness("stiffness", "EI", _("Flexural stiffness"), aliases=("EJ",), example=3680).explained(
    _("The modulus of elasticity times the section's moment of inertia."),
    words=r"жесткост\w*|stiffness",
    when=DEFLECTIONS.is_("stiffness"),
)

FIELDS: list[Field[Any]] = [
    *(FIND, SECTION, DEFLECTIONS),
    *(SUPPORTS, LOADS, BEAM_LENGTH, POINTS),
    *(IBEAM, CHANNEL, WIDTH, HEIGHT, DIAMETER, OUTER_DIAMETER, BORE, HEIGHT_RATIO, BORE_RATIO, ALLOWABLE),
    *(ALLOWABLE_SHEAR, MODULUS, SECTION_INERTIA, _OWN_INERTIA, STIFFNESS),
]
RULES = [Rule([BORE, OUTER_DIAMETER], lambda d, D: d < D, _("The inner diameter must be smaller than the outer one."))]
