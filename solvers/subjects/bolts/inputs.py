"""Inputs that several bolt problems ask for."""

from solvers.core.composites import Standard
from solvers.core.fields import Choice, Number, Option, Role
from solvers.core.phrase import Refusal, Unreadable, _
from solvers.core.quantities import FORCE, LENGTH
from solvers.standards import threads
from solvers.standards.threads import Thread

FIND_THREAD = Option(
    "thread",
    _("Size of the bolts"),
    r"(?:определить|найти|подобрать)(?: \w+){0,4} (?:диаметр|болты?\b|резьбу)"
    r"|(?:find|choose) the (?:thread|bolt|diameter)",
)
FIND_FORCE = Option(
    "force", _("Allowable force"), r"(?:допус\w+|максимальн\w+)(?: \w+){0,3} (?:сил|нагрузк)|allowable force"
)


def read_thread(text: str) -> Thread:
    sizes = threads.read_designation(text)
    if sizes is None:
        raise Unreadable(_("Give the thread by its designation, such as M16, or M16×1.5 for a fine pitch."))
    if thread := threads.thread_of(*sizes):
        return thread
    if coarse := threads.thread_of(sizes[0]):
        reason = _("The thread {thread} has no such pitch. Its coarse pitch is {pitch} mm, and fine ones are smaller.")
        raise Refusal(reason(thread=coarse.title, pitch=coarse.pitch))
    nearest = [each.title for each in threads.nearest_threads(sizes[0])]
    raise Refusal(_("The table of metric threads has no such diameter. The nearest: {sizes}.", sizes=nearest))


THREAD = Standard(
    "thread",
    _("Thread"),
    help=_("A metric thread is named by its outer diameter: M16 is 16 mm. A fine pitch is added to it: M16×1.5."),
    find=read_thread,
    pattern=threads.PATTERN,
    example="M16",
)
AXIAL_FORCE = Number(
    "force",
    _("Axial force"),
    help=_("The force along the bolt. Type its magnitude, with no sign. Tonnes and kgf will do too."),
    symbol="F",
    aliases=("P", "Q", "Fa"),
    words=r"сил[аыуео]\w*|усили\w*|нагрузк\w*|force|load",
    quantity=FORCE,
    unit="kN",
    usual=(0.05, 5000),
    example=8,
)
DIAMETER = Number(
    "diameter",
    _("Inner diameter"),
    help=_("The diameter of the circle on which the pressure acts, not that of the bolts' circle."),
    symbol="D",
    words=r"диаметр\w*(?: \w+){0,3}|diameter",
    quantity=LENGTH,
    unit="mm",
    usual=(20, 5000),
    example=260,
)
SECTION = Choice(
    "section",
    _("Section calculated"),
    question=_("At which diameter is the bolt calculated?"),
    help=_("Most books take the minor diameter. The mechanics booklet's tasks 97 and 98 take d_p = d − 0.94·P."),
    options=(Option("minor", _("At the minor diameter")), Option("effective", _("At d_p = d − 0.94·P"))),
    role=Role.ASSUMED,
    default="minor",
)
BOLTS = Number(
    "bolts",
    _("Number of bolts"),
    help=_("How many bolts share the load."),
    symbol="z",
    words=r"(?:числ|количеств)\w+ (?:болт|винт|шпил)\w*|number of bolts",
    whole=True,
    limits=(1, 100),
    example=6,
)
FIT = Choice(
    "fit",
    _("Bolts in the holes"),
    question=_("How do the bolts sit in their holes?"),
    help=_(
        "A bolt with clearance does not touch its hole: it presses the parts together, and friction carries the load. "
        "A fitted bolt fills a reamed hole and carries the load itself, in shear."
    ),
    options=(
        Option("clearance", _("With clearance"), r"с зазором|with (?:a )?clearance"),
        Option("fitted", _("Fitted, no clearance"), r"без зазора|из-под развертки|fitted|(?:no|without) clearance"),
    ),
    pictured=True,
)
FRICTION = Number(
    "friction",
    _("Friction coefficient in the joint"),
    help=_("The friction force as a share of the pressing force. The default is for dry steel or cast iron."),
    symbol="f",
    aliases=("μ",),
    words=r"трени\w*(?: \w+){0,4}|friction",
    role=Role.ASSUMED,
    default=0.15,
    typical="0.15…0.2",
    usual=(0.04, 0.7),
    limits=(0.001, 1.5),
)
K_SLIP = Number(
    "k_slip",
    _("Margin against slip"),
    help=_("How many times the friction must exceed the force that shifts the parts."),
    symbol="K",
    words=r"запас\w* (?:\w+ )?(?:по|на|от|против) сдвиг\w*|margin against slip",
    role=Role.ASSUMED,
    default=1.5,
    typical="1.3…2",
    usual=(1.1, 3),
    limits=(1, 20),
)
PLANES = Number(
    "planes",
    _("Number of joint faces"),
    help=_("The faces along which the parts would slide: one for two parts, two for a part between two others."),
    symbol="i",
    words=r"(?:числ|количеств)\w+ (?:плоскост|стык)\w*(?: стык\w*| срез\w*)?|number of (?:joint faces|planes)",
    role=Role.ASSUMED,
    default=1,
    whole=True,
    limits=(1, 20),
)
CHI = Number(
    "chi",
    _("External load factor"),
    help=_(
        "The share of the external force that is added to a tightened bolt; the rest unloads the joint. "
        "It is 0.2…0.3 for steel and cast iron parts, and grows towards 1 with a soft gasket."
    ),
    symbol="χ",
    aliases=("x",),
    words=r"(?:внешней|основной) нагрузки(?: \w+){0,9}|load factor",
    role=Role.ASSUMED,
    default=0.25,
    typical="0.2…0.3",
    usual=(0.05, 0.95),
    limits=(0.001, 0.999),
)
K_TIGHT = Number(
    "k_tight",
    _("Tightening factor"),
    help=_(
        "How many times the preload exceeds the one at which the joint would just open: "
        "1.25…2 under a constant load and 2.5…4 under a variable one."
    ),
    symbol="K_t|K_зат",
    aliases=("K",),
    words=r"коэффициент\w* (?:запаса )?(?:предварительной )?затяжки(?: \w+){0,5}|tightening factor",
    role=Role.ASSUMED,
    default=1.5,
    typical="1.25…2",
    usual=(1.1, 5),
    limits=(1, 20),
)
