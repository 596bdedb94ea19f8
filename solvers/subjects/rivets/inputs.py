"""What the riveted joint asks for."""

from typing import Any

from solvers.authoring import *
from solvers.mechanics.sharing import pattern, shear

PLANES = stock.count("planes", "i", _("Shear planes of a rivet"), example=1, limits=(1, 2)).explained(
    _("It follows from the joint: one in a lap joint or under one cover, two between two covers."),
    words=r"плоскост\w+ среза|shear planes",
    role=Role.ASSUMED,
)
JOINT = Choice(
    "joint",
    _("Kind of seam"),
    question=_("How are the plates joined?"),
    help=_("Plates that overlap make a lap joint. Plates that meet edge to edge are joined through cover plates."),
    options=(
        Option("lap", _("Lapped"), r"нахлест|\blap\b"),
        Option("one_cover", _("Butt, one cover"), r"одной накладк|one cover"),
        Option("two_covers", _("Butt, two covers"), r"дв\w+ накладк|двухсрезн|two covers"),
    ),
    default=lambda values: "two_covers" if values.get("planes") and values["planes"].value == 2 else "lap",
    pictured=True,
)
PATTERN = pattern.Pattern(pattern.HOLES)
LOADING = Choice(
    "loading",
    _("Line of the force"),
    question=_("Does the force pass through the middle of the rivets?"),
    help=_("A force through the middle loads all the rivets alike. An offset force or a moment also turns the joint."),
    options=(
        Option("central", _("Through the middle"), implied_by=("force", "rivets", "per_row")),
        Option(
            "offset",
            _("Offset, or a moment"),
            r"эксцентри|внецентр|кронштейн|offset|eccentric|bracket",
            implied_by=("pattern", "holes", "at", "force_x", "force_y", "moment"),
        ),
    ),
    default="central",
    listed=False,
    pictured=True,
)
SEAM = LOADING.is_("central")
FIND = goal(
    CHECK,
    Option("force", _("Allowable load"), r"допус\w+(?: \w+){0,2} (?:сил|нагрузк)|allowable (?:force|load)"),
    Option(
        "rivets",
        _("Number of rivets"),
        r"(?:определить|найти)(?: \w+)? (?:число|количество)|сколько заклепок|how many rivets",
        when=SEAM,
    ),
    Option("diameter", _("Diameter of the rivets"), r"(?:определить|найти|подобрать)(?: \w+)? диаметр"),
    default="check",
)
MATERIAL = Choice(
    "material",
    _("Allowable stresses"),
    question=_("Where do the allowable stresses come from?"),
    help=_(
        "If the problem gives none, take the usual textbook values for steel St3 under static load; they are not "
        "verified against a standard. Punching leaves small cracks round a hole, so it is allowed less."
    ),
    options=(
        Option("given", _("The problem gives them"), implied_by=("allowable_shear",)),
        Option("drilled", _("St3, drilled holes"), r"сверл|drilled"),
        Option("punched", _("St3, punched holes"), r"продавл|пробит|punched"),
    ),
    default="drilled",
)

PULL = stock.force("force", "F", _("Force on the joint"), example=100, aliases=("Fr", "P", "Q")).explained(
    _("The whole force that pulls the plates apart. Tonnes and kgf will do too."),
    words=r"сил[аыуео]\w*|усили\w*|нагрузк\w*|force|load",
    when=SEAM & ~FIND.is_("force"),
)
RIVETS = stock.count("rivets", "z", _("Number of rivets"), example=4, limits=(1, pattern.MOST_HOLES)).explained(
    _("All the rivets of a lap joint. In a butt joint count only those on one side of the butt."),
    aliases=("n",),
    words=r"(?:числ|количеств)\w+ заклепок|number of rivets",
    when=SEAM & ~FIND.is_("rivets"),
)
DIAMETER = stock.length("diameter", "d", _("Diameter of the set rivet"), example=17, usual=(1, 40)).explained(
    _("A set rivet fills its hole. If the problem gives both diameters, type that of the hole."),
    aliases=("dз", "d0", "dотв"),
    words=r"диаметр\w*|diameter",
    when=~FIND.is_("diameter"),
)
THICKNESS = stock.length("thickness", "δ", _("Thickness of the sheet"), example=8, usual=(0.5, 60)).explained(
    _("In a lap joint take the thinner plate. Covers are taken to be no weaker unless their thickness is given."),
    aliases=("s", "S"),
    words=r"толщин\w*|thickness",
    role=Role.OPTIONAL,
    skip=_("Not given: shear only"),
)
_PLATES = SEAM & THICKNESS.given
SECOND_THICKNESS = stock.length("thickness_2", "δ_2", _("Thickness of the other plate or of a cover")).explained(
    _("With two covers, type the thickness of one."),
    aliases=("δн",),
    words=r"толщин\w+ накладк\w*|толщин\w+ накладок|cover thickness",
    usual=(0.5, 60),
    example=6,
    role=Role.ASSUMED,
    when=THICKNESS.given,
)
PER_ROW = stock.count("per_row", "m", _("Rivets in one row"), example=2, limits=(1, pattern.MOST_HOLES)).explained(
    _("Count them across the force: that many holes weaken one section of the plate."),
    aliases=("k",),
    words=r"в (?:одном )?ряду|per row",
    when=_PLATES,
)
WIDTH = stock.length("width", "b", _("Width of the sheet"), example=120, usual=(8, 5000), role=Role.OPTIONAL).explained(
    _("The size across the force. If the pitch is given instead, multiply it by the rivets in a row."),
    words=r"ширин\w*|width|wide",
    skip=_("Not given: find it"),
    when=_PLATES,
)
EDGE = stock.length("edge", "e", _("Distance to the edge"), example=35, usual=(2, 200), role=Role.OPTIONAL).explained(
    _("From the centre of the outermost rivet to the end of the plate, along the force."),
    words=r"до кра[яй]\w*|до кромки|edge distance",
    skip=_("Not given: find it"),
    when=_PLATES & FIND.is_("check", "force"),
)

ALLOWABLE_SHEAR = stock.stress("allowable_shear", "[τ_s]|[τ_ср]", _("Allowable shear stress of the rivets")).explained(
    _("Textbooks give rivets of St3 140 MPa in drilled holes and 100 MPa in punched ones."),
    aliases=("[τ]", "τср"),
    words=r"на срез|напряжени\w+ среза|при срезе|allowable shear(?: stress)?",
    usual=(15, 600),
)
ALLOWABLE_BEARING = stock.stress("allowable_bearing", "[σ_b]|[σ_см]", _("Allowable bearing stress")).explained(
    _("Take it for the softer of the rivet and the plate. It is about twice the allowable tension."),
    aliases=("σсм",),
    words=r"на смятие|напряжени\w+ смятия|при смятии|allowable bearing(?: stress)?",
    usual=(30, 1200),
    when=THICKNESS.given,
)
ALLOWABLE_TENSION = materials.ALLOWABLE.but(
    label=_("Allowable tension of the plate"),
    help=_("Textbooks give 160 MPa for plates of St3."),
    symbol="[σ_t]|[σ_р]",
    aliases=("[σ]",),
    words=r"допус\w+ напряжени\w*|на растяжение|на разрыв|allowable tension",
    usual=ALLOWABLE_SHEAR.usual,
    example=None,
    when=_PLATES,
)
ALLOWABLE_EDGE = stock.stress("allowable_edge", "[τ_e]|[τ_кр]", _("Allowable shear stress of the plate")).explained(
    _("It is about 0.6 of the plate's allowable tension: 100 MPa for St3."),
    usual=(15, 600),
    role=Role.ASSUMED,
    default=lambda values: round(100 / 160 * values["allowable"].value, 1) if values.get("allowable") else 100,
    when=_PLATES,
)
PITCH_FACTOR = stock.coefficient("pitch_factor", "k_t", _("Least pitch, in diameters"), default=3).explained(
    _("Closer rivets leave no room for the tool and weaken the plate too much."),
    limits=(1.5, 12),
    typical="3…6",
    when=_PLATES | ~SEAM,
)
EDGE_FACTOR = stock.coefficient("edge_factor", "k_e", _("Least distance to the edge, in diameters")).explained(
    _("A hole too near the edge splits the plate while the rivet is being set."),
    limits=(1, 6),
    default=lambda values: 2 if values.get("joint") == "two_covers" else 1.5,
    typical="1.5…2",
    when=_PLATES,
)


def _asked_or_assumed(field: Number, drilled: float, punched: float, asked: Condition = ALWAYS) -> list[Field[Any]]:
    def usual(values: Values) -> float:
        return punched if values.get("material") == "punched" else drilled

    given = MATERIAL.is_("given") & asked
    return [
        field.but(default=usual, when=field.when & given),
        field.but(default=usual, when=field.when & ~given, role=Role.ASSUMED),
    ]


FIELDS: list[Field[Any]] = [
    PLANES,
    JOINT,
    LOADING,
    FIND,
    PATTERN.choice.but(when=~SEAM),
    shear.LOADS.but(when=~SEAM),
    MATERIAL,
    PULL,
    RIVETS,
    DIAMETER,
    *PATTERN.sizes,
    shear.FORCE_Y.but(example=-20),
    shear.FORCE_X.but(example=10),
    shear.AT,
    shear.COUPLE.but(example=-3000),
    THICKNESS,
    SECOND_THICKNESS,
    PER_ROW,
    WIDTH,
    EDGE,
    # A design finds it, unless the problem happens to give it.
    EDGE.but(role=Role.ASSUMED, when=_PLATES & ~FIND.is_("check", "force")),
    *_asked_or_assumed(ALLOWABLE_SHEAR, 140, 100),
    *_asked_or_assumed(ALLOWABLE_BEARING, 320, 280),
    *_asked_or_assumed(ALLOWABLE_TENSION, 160, 160, asked=WIDTH.given),
    ALLOWABLE_EDGE,
    PITCH_FACTOR,
    EDGE_FACTOR,
]
NO_EDGE_LEFT = _("The hole breaks through the edge: e must exceed half of d.")
NO_PLATE_LEFT = _("The holes of one row take up the whole width. Take a wider plate or fewer rivets in a row.")
RULES = [
    Rule([PLANES, JOINT], lambda i, joint: (i == 2) == (joint == "two_covers"), PLANES.help),
    Rule([PER_ROW, RIVETS], lambda m, z: m <= z, _("One row cannot have more rivets than the whole joint.")),
    Rule([WIDTH, PER_ROW, DIAMETER], lambda b, m, d: b > m * d, NO_PLATE_LEFT),
    Rule([EDGE, DIAMETER], lambda e, d: 2 * e > d, NO_EDGE_LEFT),
]
