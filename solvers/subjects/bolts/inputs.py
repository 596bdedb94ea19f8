"""Inputs that several bolt problems ask for."""

from solvers.authoring import *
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
AXIAL_FORCE = stock.force("force", "F", _("Axial force"), example=8, aliases=("P", "Q", "Fa")).explained(
    _("The force along the bolt. Type its magnitude, with no sign. Tonnes and kgf will do too."),
    words=r"сил[аыуео]\w*|усили\w*|нагрузк\w*|force|load",
)
EXTERNAL_FORCE = stock.force("force", "F", _("External force on one bolt"), example=15, usual=(0.05, 3000)).explained(
    _("The working force that pulls the parts apart, divided by the number of bolts."),
    aliases=("P", "Fв"),
    words=r"внешн\w+ (?:сил|нагрузк)\w*|external force",
)
PRELOAD = stock.force("preload", "F_pre|F_зат", _("Preload"), example=20, usual=(0.1, 3000)).explained(
    _("The force with which the tightened bolt is stretched and the parts are pressed together."),
    aliases=("F0", "Fз", "Q"),
    words=r"(?:сил|усили)\w+ (?:предварительной )?затяжки|preload",
)
DIAMETER = stock.length("diameter", "D", _("Inner diameter"), example=260, usual=(20, 5000)).explained(
    _("The diameter of the circle on which the pressure acts, not that of the bolts' circle."),
    words=r"диаметр\w*(?: \w+){0,3}|diameter",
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
BOLTS = stock.count("bolts", "z", _("Number of bolts"), example=6, limits=(1, 100)).explained(
    _("How many bolts share the load."), words=r"(?:числ|количеств)\w+ (?:болт|винт|шпил)\w*|number of bolts"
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
FRICTION = stock.coefficient("friction", "f", _("Friction coefficient in the joint"), default=0.15).explained(
    _("The friction force as a share of the pressing force. The default is for dry steel or cast iron."),
    aliases=("μ",),
    words=r"трени\w*(?: \w+){0,4}|friction",
    typical="0.15…0.2",
    usual=(0.04, 0.7),
    limits=(0.001, 1.5),
)
K_SLIP = stock.coefficient("k_slip", "K", _("Margin against slip"), default=1.5, typical="1.3…2").explained(
    _("How many times the friction must exceed the force that shifts the parts."),
    words=r"запас\w* (?:\w+ )?(?:по|на|от|против) сдвиг\w*|margin against slip",
    usual=(1.1, 3),
    limits=(1, 20),
)
PLANES = stock.count("planes", "i", _("Number of joint faces"), default=1, limits=(1, 20), role=Role.ASSUMED).explained(
    _("The faces along which the parts would slide: one for two parts, two for a part between two others."),
    words=r"(?:числ|количеств)\w+ (?:плоскост|стык)\w*(?: стык\w*| срез\w*)?|number of (?:joint faces|planes)",
)
CHI = stock.coefficient("chi", "χ", _("External load factor"), default=0.25, typical="0.2…0.3").explained(
    _(
        "The share of the external force that is added to a tightened bolt; the rest unloads the joint. "
        "It is 0.2…0.3 for steel and cast iron parts, and grows towards 1 with a soft gasket."
    ),
    aliases=("x",),
    words=r"(?:внешней|основной) нагрузки(?: \w+){0,9}|load factor",
    usual=(0.05, 0.95),
    limits=(0.001, 0.999),
)
K_TIGHT = stock.coefficient("k_tight", "K_t|K_зат", _("Tightening factor"), default=1.5, typical="1.25…2").explained(
    _(
        "How many times the preload exceeds the one at which the joint would just open: "
        "1.25…2 under a constant load and 2.5…4 under a variable one."
    ),
    aliases=("K",),
    words=r"коэффициент\w* (?:запаса )?(?:предварительной )?затяжки(?: \w+){0,5}|tightening factor",
    usual=(1.1, 5),
    limits=(1, 20),
)
