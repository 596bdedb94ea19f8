"""The inputs of a tee joint, and its loads as the solvers of both welds see them."""

from dataclasses import dataclass
from typing import Any

from solvers.authoring import *
from solvers.core import common
from solvers.subjects.welds import allowable, inputs, loads
from solvers.subjects.welds.tee_sections import Circle, Rectangle, Section

WELD = Choice(
    "weld",
    _("Weld"),
    question=_("Which weld joins the parts?"),
    pictured=True,
    help=_(
        "For a butt weld the edges are bevelled and fused right through. A fillet weld is laid in the corner; "
        "in section it is a triangle outside the part."
    ),
    options=(
        Option("fillet", _("Fillet weld"), r"углов|без разделк|fillet"),
        Option("butt", _("Butt weld"), r"стыков|(?<!без )разделк|\bbutt"),
    ),
)
SECTION = Choice(
    "section",
    _("Welded part"),
    question=_("What is welded to the base?"),
    help=_("A plate is welded along its two long sides; a tube or a bar, all the way round."),
    options=(
        Option("plate", _("Plate"), r"полос[аыу]|\bребр"),
        Option("square_tube", _("Square tube"), r"квадратн\w+ труб|труб\w+ квадратн|square tube"),
        Option("rectangular_tube", _("Rectangular tube"), r"прямоугольн\w+ труб|труб\w+ прямоугольн|rectangular tube"),
        Option("round_tube", _("Round tube"), r"кругл\w+ труб|труб\w+ кругл|round tube"),
        Option("square_bar", _("Square bar"), r"квадратн\w+ (?:стерж|брус)|square bar"),
        Option("rectangular_bar", _("Rectangular bar"), r"прямоугольн\w+ (?:стерж|брус)|rectangular bar"),
        Option("round_bar", _("Round bar"), r"кругл\w+ (?:стерж|брус)|round bar"),
    ),
    pictured=True,
)
FILLET, BUTT = WELD.is_("fillet"), WELD.is_("butt")
_PLATE = SECTION.is_("plate")
_TUBE = SECTION.is_("square_tube", "rectangular_tube", "round_tube")
_RECTANGULAR = SECTION.is_("rectangular_tube", "rectangular_bar")
_FIND_SHEAR = r"(?:допус\w+|максимальн\w+)(?: \w+){0,2} поперечн\w+ (?:сил|нагрузк)|allowable transverse force"
FIND = goal(
    CHECK,
    Option("force", _("Allowable axial force"), rf"^(?![\s\S]*(?:{_FIND_SHEAR}))[\s\S]*(?:{inputs.FIND_FORCE.words})"),
    Option("shear", _("Allowable transverse force"), _FIND_SHEAR),
    Option("moment", _("Allowable bending moment"), inputs.FIND_MOMENT.words),
    Option("torque", _("Allowable torque")),
    Option("leg", inputs.FIND_LEG.label, inputs.FIND_LEG.words, when=FILLET),
    Option("thickness", _("Thickness of the plate"), when=BUTT & _PLATE),
    Option("wall", _("Wall thickness"), when=BUTT & _TUBE),
    Option("side", _("Side of the square"), when=BUTT & SECTION.is_("square_bar")),
    Option("height", _("Height of the section"), when=BUTT & SECTION.is_("rectangular_bar")),
    Option("diameter", _("Diameter of the bar"), when=BUTT & SECTION.is_("round_bar")),
)
LOAD_GOALS = ("force", "shear", "moment", "torque")
LOADS = inputs.LOADS.but(
    options=(
        Option("force", _("Axial force F")),
        Option("shear", _("Transverse force Q")),
        Option("moment", _("Bending moment M")),
        Option("torque", _("Torque T")),
    ),
    when=~FIND.is_(*LOAD_GOALS),
)
_AXIAL, _ACROSS = LOADS.has("force") | FIND.is_("force"), LOADS.has("shear") | FIND.is_("shear")
_TWISTED = LOADS.has("torque") | FIND.is_("torque")
SENSE = inputs.SENSE.but(when=BUTT & _AXIAL)


def _example_force(values: Values) -> float:
    if values["section"] == "square_tube" and values.get("loads") == ("force",):
        return 280
    return 100 if values.get("loads") == ("force",) else 30


AXIAL = inputs.AXIAL_FORCE.but(example=_example_force, when=LOADS.has("force"))
SHEAR = inputs.AXIAL_FORCE.but(
    name="shear",
    label=_("Transverse force"),
    help=_("The force across the part, in the plane in which the part bends."),
    symbol="Q",
    aliases=(),
    words=r"поперечн\w+ сил\w*|transverse force",
    example=5,
    when=LOADS.has("shear"),
)
ARM = stock.length("arm", "l", _("Arm of the transverse force"), example=100, usual=(5, 10_000)).explained(
    _("The distance from the weld to the transverse force. On this arm the force bends the joint."),
    words=r"плеч\w*|вылет\w*|arm",
    role=Role.OPTIONAL,
    skip=_("It acts at the weld"),
    when=_ACROSS,
)
BENDING_MOMENT = inputs.BENDING_MOMENT.but(aliases=("Mи",), when=LOADS.has("moment"))
TORQUE = common.TORQUE.but(aliases=("Mк", "Mкр"), example=150, when=LOADS.has("torque"))
SIDE = inputs.WIDTH.but(
    name="side",
    label=_("Side of the square"),
    help=_("The outer size of the section."),
    symbol="a",
    words=r"сторон\w*|side",
    when=SECTION.is_("square_tube", "square_bar") & ~FIND.is_("side"),
)
WIDTH = inputs.WIDTH.but(
    label=_("Width of the section"),
    help=_("The outer size across the plane of bending."),
    example=60,
    when=_RECTANGULAR,
)
PLATE_WIDTH = inputs.WIDTH.but(
    label=_("Width of the plate"),
    help=_("The size along the welds. The plate bends in its own plane."),
    aliases=("h",),
    when=_PLATE,
)
HEIGHT = SIDE.but(
    name="height",
    label=_("Height of the section"),
    help=_("The outer size in the plane of bending, along the transverse force."),
    symbol="h",
    words=r"высот\w*|height",
    when=_RECTANGULAR & ~FIND.is_("height"),
)
DIAMETER = inputs.DIAMETER.but(when=SECTION.is_("round_tube", "round_bar") & ~FIND.is_("diameter"))
THICKNESS = inputs.THICKNESS.but(
    label=_("Thickness of the plate"), aliases=("S", "t"), when=_PLATE & ~FIND.is_("thickness")
)
WALL = inputs.WALL.but(
    example=lambda values: 6 if values["section"] == "rectangular_tube" else 10, when=_TUBE & ~FIND.is_("wall")
)
LEG = inputs.LEG.but(example=WALL.example, when=FILLET & ~FIND.is_("leg"))

_NORMAL = _AXIAL | LOADS.has("moment") | FIND.is_("moment") | ARM.given
_BENT_OR_TWISTED = LOADS.has("moment") | ARM.given | LOADS.has("shear", "torque")
_PUSHED = SENSE.is_("compression")
_NOT_GIVEN = _("Not given")

FIELDS: list[Field[Any]] = [
    WELD,
    SECTION,
    FIND,
    LOADS,
    SENSE,
    *allowable.CHOICES,
    AXIAL,
    SHEAR,
    ARM,
    BENDING_MOMENT,
    TORQUE,
    SIDE,
    WIDTH,
    PLATE_WIDTH,
    HEIGHT,
    DIAMETER,
    THICKNESS.but(when=THICKNESS.when & (BUTT | _TWISTED)),
    THICKNESS.but(role=Role.OPTIONAL, skip=_NOT_GIVEN, when=THICKNESS.when & FILLET & ~_TWISTED),
    WALL.but(when=WALL.when & BUTT),
    WALL.but(role=Role.OPTIONAL, skip=_NOT_GIVEN, when=WALL.when & FILLET),
    LEG,
    *allowable.inputs(
        shear=FILLET | ~_NORMAL,
        tension=BUTT & _NORMAL & (~_PUSHED | _BENT_OR_TWISTED),
        compression=_PUSHED & ~_BENT_OR_TWISTED,
        part=FILLET,
    ),
    *allowable.throat_factors(FILLET),
]
RULES = [
    Rule([WALL, size], lambda δ, outer: 2 * δ < outer, inputs.WALL_TOO_THICK)
    for size in (SIDE, WIDTH, HEIGHT, DIAMETER)
]

ALLOWABLE_LOADS = {
    "force": loads.ALLOWABLE_FORCE,
    "shear": loads.ALLOWABLE_FORCE.but(name="shear", symbol="[Q]"),
    "moment": loads.ALLOWABLE_MOMENT,
    "torque": loads.ALLOWABLE_MOMENT.but(name="torque", symbol="[T]"),
}


@dataclass(frozen=True)
class Loads:
    """The loads carried over to the weld."""

    F: Term | None
    Q: Term | None
    M: Formula | None
    T: Term | None

    @classmethod
    def at_weld(cls, sheet: Worksheet) -> "Loads":
        Q, l, M = sheet.get(SHEAR), sheet.get(ARM), sheet.get(BENDING_MOMENT)
        M_b = Sought("total_moment", "M_b|M_и", MOMENT, _("Bending moment at the weld")).explained(
            idea=_("A transverse force away from the weld not only shears it. What else does it do?"),
            why=_("Carried over to the weld, the force brings a couple with it: the force times its arm."),
        )
        if Q and l:
            M = sheet.step(M_b, M + Q * l if M else Q * l, {loads.LOAD_FORGOTTEN: M})
        return cls(sheet.get(AXIAL), Q, M, sheet.get(TORQUE))

    @classmethod
    def sought(cls, sheet: Worksheet) -> tuple[Term, "Loads"]:
        """The load sought, as a letter, and what it brings to the weld."""
        letter, l = sheet.letter(ALLOWABLE_LOADS[sheet[FIND]]), sheet.get(ARM)
        F, Q, M, T = (letter if each == sheet[FIND] else None for each in LOAD_GOALS)
        return letter, cls(F, Q, Q * l if Q and l else M, T)

    @property
    def present(self) -> list[Formula]:
        return list(filter(None, [self.F, self.Q, self.M, self.T]))


def section_of(sheet: Worksheet, sought: Formula | None = None) -> Section:
    """The part's section; `sought` stands in for the size that the problem asks for."""

    def size(field: Number) -> Formula:
        known = sheet.get(field) or sought
        assert known
        return known

    shape = sheet[SECTION]
    wall = (sheet.get(WALL) or sought) if shape.endswith("tube") else None
    if shape == "plate":
        # A fillet weld's area and bending modulus do not depend on the plate's thickness, which may not be given.
        return Rectangle(sheet.get(THICKNESS) or sought or sheet[WIDTH] / 10, sheet[WIDTH], welded_round=False)
    if shape.startswith("round"):
        return Circle(size(DIAMETER), wall)
    if shape.startswith("square"):
        side = size(SIDE)
        return Rectangle(side, side, wall)
    return Rectangle(sheet[WIDTH], size(HEIGHT), wall)
