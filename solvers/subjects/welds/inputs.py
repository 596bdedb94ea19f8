"""Inputs that several weld problems ask for."""

from solvers.core.fields import Choice, Number, Option, Role, Toggles
from solvers.core.phrase import _
from solvers.core.quantities import FORCE, LENGTH, MOMENT

FIND_FORCE = Option(
    "force", _("Allowable force"), r"(?:допус\w+|максимальн\w+)(?: \w+){0,3} (?:сил|нагрузк)|allowable force"
)
FIND_MOMENT = Option("moment", _("Allowable moment"), r"допус\w+(?: значение)? момент|allowable moment")
FIND_LEG = Option("leg", _("Leg of the weld"), r"(?:определить|найти|подобрать) катет|find the leg")

LOADS = Toggles(
    "loads",
    _("Loads"),
    question=_("Which loads act on the joint? Mark all of them."),
    help=_("Look at the figure in your problem: a straight arrow is a force, a curved one is a moment."),
    options=(),
)
OTHER_LOADS = LOADS.but(question=_("Does any other load act along with the one sought?"), none=_("No other loads"))

AXIAL_FORCE = Number(
    "force",
    _("Axial force"),
    help=_("The force along the part. Type its magnitude, with no sign. Tonnes and kgf will do too."),
    symbol="F",
    aliases=("P", "N"),
    words=r"сил[аыуео]\w*|усили\w*|нагрузк\w*|force|load",
    quantity=FORCE,
    unit="kN",
    usual=(0.05, 5000),
    example=100,
)
SENSE = Choice(
    "sense",
    _("Sense of the force"),
    question=_("Does the force pull or push?"),
    help=_("A manual butt weld may be allowed a higher stress in compression than in tension."),
    options=(
        Option("tension", _("Tension"), r"растягива|tensile force"),
        # «The allowable stress in tension and compression» says nothing of the force.
        Option(
            "compression",
            _("Compression"),
            r"сжима|compress(?!ion)|(?:работа\w+ на|испытыва\w+|сил\w+|усили\w+) сжати|compression (?:force|load)"
            r"|^(?![\s\S]*(?:растя|tension))[\s\S]*(?:сжати|compression)",
        ),
    ),
    role=Role.ASSUMED,
    default="tension",
)
BENDING_MOMENT = Number(
    "moment",
    _("Bending moment"),
    help=_("The moment that bends the part at the weld. If the problem gives a force and its arm, type the product."),
    symbol="M",
    aliases=("Mи", "T"),
    words=r"(?:изгибающ\w+ )?момент\w*|moment",
    quantity=MOMENT,
    unit="N*m",
    usual=(0.5, 500_000),
    example=400,
)
WIDTH = Number(
    "width",
    _("Width of the strip"),
    help=_("The size of the strip across its axis, along the weld."),
    symbol="b",
    words=r"ширин\w*|width|wide",
    quantity=LENGTH,
    unit="mm",
    usual=(8, 3000),
    example=100,
)
THICKNESS = Number(
    "thickness",
    _("Thickness of the strip"),
    help=_("If the parts differ in thickness, take the thinner one."),
    symbol="δ",
    aliases=("S", "t", "d"),
    words=r"толщин\w*|thickness",
    quantity=LENGTH,
    unit="mm",
    usual=(1, 100),
    example=10,
)
DIAMETER = Number(
    "diameter",
    _("Outer diameter"),
    help=_("The diameter over the outer surface, not the bore."),
    symbol="D",
    words=r"диаметр\w*|diameter",
    quantity=LENGTH,
    unit="mm",
    usual=(6, 3000),
    example=100,
)
WALL = THICKNESS.but(
    name="wall",
    label=_("Wall thickness"),
    help=_("The thickness of one wall: half the difference between the outer and the inner size."),
    words=r"толщин\w*|стенк\w*|wall|thickness",
)
WALL_TOO_THICK = _("The wall, {wall}, must be thinner than half the tube's outer size, or no bore is left.")
LEG = Number(
    "leg",
    _("Leg of the weld"),
    help=_(
        "In section a fillet weld is a right triangle, and the leg is its side. "
        "If the problem does not give it, take the thickness of the thinner part."
    ),
    symbol="k",
    words=r"катет\w*|leg",
    quantity=LENGTH,
    unit="mm",
    usual=(1, 40),
    example=8,
)
THROAT_FACTOR = Number(
    "beta",
    _("Throat factor"),
    help=_(
        "The throat of a fillet weld as a share of its leg: 0.7 for manual and multi-pass welding. "
        "Textbooks allow more for automatic welding in few passes."
    ),
    symbol="β",
    role=Role.ASSUMED,
    default=0.7,
    usual=(0.6, 1.2),
    limits=(0.1, 2),
)
