"""Inputs that several weld problems ask for."""

from solvers.authoring import *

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

AXIAL_FORCE = stock.force("force", "F", _("Axial force"), example=100).explained(
    _("The force along the part. Type its magnitude, with no sign. Tonnes and kgf will do too."),
    aliases=("P", "N"),
    words=r"сил[аыуео]\w*|усили\w*|нагрузк\w*|force|load",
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
BENDING_MOMENT = stock.moment("moment", "M", _("Bending moment"), example=400).explained(
    _("The moment that bends the part at the weld. If the problem gives a force and its arm, type the product."),
    aliases=("Mи", "T"),
    words=r"(?:изгибающ\w+ )?момент\w*|moment",
)
WIDTH = stock.length("width", "b", _("Width of the strip"), example=100, usual=(8, 3000)).explained(
    _("The size of the strip across its axis, along the weld."), words=r"ширин\w*|width|wide"
)
THICKNESS = stock.length("thickness", "δ", _("Thickness of the strip"), example=10, usual=(1, 100)).explained(
    _("If the parts differ in thickness, take the thinner one."), aliases=("S", "t", "d"), words=r"толщин\w*|thickness"
)
DIAMETER = stock.length("diameter", "D", _("Outer diameter"), example=100, usual=(6, 3000)).explained(
    _("The diameter over the outer surface, not the bore."), words=r"диаметр\w*|diameter"
)
WALL = THICKNESS.but(
    name="wall",
    label=_("Wall thickness"),
    help=_("The thickness of one wall: half the difference between the outer and the inner size."),
    aliases=("S", "t"),
    words=r"толщин\w*|стенк\w*|wall|thickness",
)
WALL_TOO_THICK = _("The wall, {wall}, must be thinner than half the tube's outer size, or no bore is left.")
LEG = stock.length("leg", "k", _("Leg of the weld"), example=8, usual=(1, 40)).explained(
    _(
        "In section a fillet weld is a right triangle, and the leg is its side. "
        "If the problem does not give it, take the thickness of the thinner part."
    ),
    words=r"катет\w*|leg",
)
THROAT_FACTOR = stock.coefficient("beta", "β", _("Throat factor"), usual=(0.6, 1.2), default=0.7).explained(
    _(
        "The throat of a fillet weld as a share of its leg: 0.7 for manual and multi-pass welding. "
        "Textbooks allow more for automatic welding in few passes."
    ),
    limits=(0.1, 2),
)
