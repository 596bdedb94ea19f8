"""The inputs of the screw jack."""

from typing import Any

from solvers.authoring import *
from solvers.standards import trapezoidal
from solvers.standards.trapezoidal import TrapezoidalThread


def find_thread(text: str) -> TrapezoidalThread:
    size = trapezoidal.read_size(text)
    if size is None:
        raise Unreadable(_("Give the thread as its diameter and pitch in millimetres, such as Tr44×7."))
    if threads := trapezoidal.threads_sized(*size):
        return threads[0]
    nearest = [each.title for each in trapezoidal.nearest_threads(*size)]
    raise Refusal(_("My table has no such trapezoidal thread. The nearest: {nearest}.", nearest=nearest))


FIND = goal(
    Option("size", _("Design the screw and nut"), r"рассчитать|спроектировать|подобрать|\bdesign\b"),
    CHECK,
    Option("force", _("Allowable load"), r"(?:определить|найти) (?:\w+ )?(?:грузоподъемн|нагрузк)|allowable load"),
    default="size",
)
_DESIGNING = FIND.is_("size")
LOAD = stock.force("force", "F", _("Lifting capacity"), example=40, usual=(1, 500), when=~FIND.is_("force")).explained(
    _("The weight that the jack lifts. Tonnes will do too: 4 t."),
    aliases=("Q", "Fa", "P", "G"),
    words=r"грузоподъемност\w*|груз\w*|сил\w*|нагрузк\w*|capacity|load",
)
THREAD = Standard(
    "thread",
    _("Thread"),
    help=_("A single-start trapezoidal thread: its outer diameter and its pitch in millimetres."),
    find=find_thread,
    pattern=trapezoidal.PREFIX + trapezoidal.SIZE,
    alone=trapezoidal.SIZE + r"(?:-\d\w)?",
    called=rf"резьб\w+|трап\w*|однозаходн\w+|thread|trapezoidal|{trapezoidal.PREFIX}|\bd(?= ?=)",
    example="Tr48x8",
    when=~_DESIGNING,
)
NUT_HEIGHT = stock.length("nut_height", "H", _("Height of the nut"), example=80, usual=(15, 300)).explained(
    _("The length of the nut's thread, collar included."),
    aliases=("Hг",),
    words=r"высот\w* гайки|nut height|height of the nut",
    when=~_DESIGNING,
)
NUT_DIAMETER = stock.length("nut_diameter", "D", _("Outer diameter of the nut"), example=67, usual=(15, 300)).explained(
    _("The diameter by which the nut sits in the body. Without it the nut's own strength is not calculated."),
    words=r"диаметр\w* гайки|nut diameter",
    when=~_DESIGNING,
    role=Role.OPTIONAL,
    skip=_("Not given"),
)
COLLAR_DIAMETER = NUT_DIAMETER.but(
    name="collar_diameter",
    label=_("Diameter of the collar"),
    help=_("The collar is the flange by which the nut rests on the body."),
    symbol="D_1",
    words=r"бурт\w*|collar",
    example=80,
    when=~_DESIGNING & NUT_DIAMETER.given,
)
COLLAR_HEIGHT = stock.length("collar_height", "a", _("Height of the collar"), example=20, usual=(3, 100)).explained(
    _("With it the collar is checked in shear. Usually it is a quarter of the nut's height."),
    words=r"(?:высот|толщин)\w* бурт\w*|collar height|height of the collar",
    when=~_DESIGNING & NUT_DIAMETER.given,
    role=Role.ASSUMED,
)
LIFT = stock.length("lift", "l_0", _("Height of lift"), example=250, usual=(50, 2000), role=Role.OPTIONAL).explained(
    _("How far the screw comes out of the nut. It is needed only for the buckling check; usually it is (4…10)·d."),
    aliases=("l", "L", "h"),
    words=r"подъем\w*|ход\w* винта|lift\b|stroke",
    skip=_("Not given"),
)

NUT_RATIO = stock.coefficient("nut_ratio", "ψ_H", _("Height factor of the nut"), default=1.8).explained(
    _("The nut's height divided by the pitch diameter of the thread."),
    aliases=("ψн", "ψ"),
    words=r"коэффициент\w* высоты(?: гайки)?|height factor",
    limits=(0.5, 4),
    typical="1.2…2.5",
    when=_DESIGNING,
)
DEPTH_RATIO = stock.coefficient("depth_ratio", "ζ", _("Depth factor of the thread"), default=0.5).explained(
    _("The working depth of the thread divided by its pitch. It is 0.5 for a trapezoidal thread."),
    aliases=("ξ", "ψh"),
    words=r"высоты профиля(?: резьбы)?|depth factor",
    limits=(0.25, 0.75),
)
PRESSURE = stock.stress("allowable_pressure", "[p]", _("Allowable pressure in the thread"), default=9).explained(
    _("It limits wear: 8 to 10 MPa for unhardened steel on bronze, 10 to 15 for hardened, 4 to 6 on cast iron."),
    aliases=("[q]", "[pизн]", "[Pизн]", "q"),
    words=r"давлени\w*|pressure",
    usual=(3, 25),
    role=Role.ASSUMED,
    typical="8…10",
)
NUT_ALLOWABLE = stock.stress("nut_allowable", "[σ_t]|[σ_р]", _("Allowable tension in the nut"), default=40).explained(
    _("For bronze it is 34 to 44 MPa. The booklet prints it as a yield stress by mistake."),
    words=r"растяжени\w*|tension",
    usual=(15, 100),
    role=Role.ASSUMED,
    typical="34…44",
    when=_DESIGNING | NUT_DIAMETER.given,
)
COLLAR_ALLOWABLE = NUT_ALLOWABLE.but(
    name="collar_allowable",
    label=_("Allowable bearing stress of the collar"),
    help=_("For bronze on cast iron or steel it is 42 to 55 MPa."),
    symbol="[σ_br]|[σ_см]",
    aliases=(),
    words=r"смяти\w*|bearing stress",
    default=45,
    typical="42…55",
    when=_DESIGNING | COLLAR_DIAMETER.given,
)
NUT_SHEAR = stock.stress("nut_shear_allowable", "[τ_sh]|[τ_ср]", _("Allowable shear stress of the nut")).explained(
    _("It serves for the turns and the collar. For bronze it is 20 to 25 MPa; the figure is unverified."),
    aliases=("[τ]",),
    words=r"срез\w*|shear",
    usual=(10, 100),
    role=Role.ASSUMED,
    default=20,
    typical="20…25",
)
YIELD = materials.YIELD.but(
    label=_("Yield stress of the screw"),
    help=_("It is 360 MPa for normalised steel 45."),
    aliases=(),
    usual=(180, 1200),
    role=Role.ASSUMED,
    default=360,
    example=None,
)
SAFETY = stock.coefficient("safety", "[s]", _("Safety factor of the screw"), default=3, limits=(1, 10)).explained(
    _("The margin against yield. The booklet takes 3."),
    aliases=("[sт]", "[n]"),
    words=r"запас\w* прочности|safety factor",
)
FRICTION = stock.coefficient("friction", "f", _("Friction coefficient in the thread"), default=0.1).explained(
    _("For a greased steel screw it is about 0.1 on bronze and 0.12 on cast iron."),
    words=r"трени\w*|friction",
    limits=(0.01, 0.5),
    typical="0.08…0.12",
)
CUP_FRICTION = stock.coefficient("cup_friction", "f_c|f_ч", _("Friction coefficient under the cup")).explained(
    _("The cup stands still while the screw turns under it: 0.11 greased, 0.18 dry, 0.01 on a thrust bearing."),
    words=r"трени\w* (?:под|в|на) (?:чашк|пят|торц)\w+|friction (?:coefficient )?under the cup",
    limits=(0.001, 0.5),
    default=0.11,
    typical="0.01…0.18",
    when=LOAD.when,
)
CUP_DIAMETER = stock.length("cup_diameter", "d_c|d_ч", _("Mean diameter of the cup's seat"), example=40).explained(
    _("The mean diameter of the ring on which the cup slides. Without it the thread's outer diameter is taken."),
    usual=(10, 200),
    role=Role.ASSUMED,
    when=LOAD.when,
)
HANDLE = stock.length("handle", "L_h|L_р", _("Length of the handle"), default=1000, example=800).explained(
    _("From the axis of the screw to the hand."),
    usual=(100, 2500),
    role=Role.ASSUMED,
    when=LOAD.when,
    aliases=("R",),
    words=r"рукоят\w*|handle",
)
FIXITY = stock.coefficient("fixity", "μ", _("Effective length factor"), default=2, typical="1…2").explained(
    _("It is 2 for a screw held in the nut and free at the top, and 1 if the load keeps the top from swaying."),
    limits=(0.5, 2.5),
)
BUCKLING_SAFETY = SAFETY.but(
    name="required_stability",
    label=_("Required safety against buckling"),
    help=_("It is higher than against yield, since a real screw is never quite straight nor loaded on its axis."),
    symbol="[s_b]|[s_у]",
    aliases=("[nу]",),
    words=r"устойчивост\w*|buckling",
    default=4,
    typical="3…5",
)
MODULUS = materials.MODULUS.but(
    label=_("Young's modulus"),
    help=_("It is about 200 GPa for any steel."),
    words=r"модул\w*|modulus",
    usual=(150_000, 230_000),
)

FIELDS: list[Field[Any]] = [
    FIND,
    LOAD,
    THREAD,
    THREAD.but(role=Role.OPTIONAL, skip=_("Choose the thread for me"), when=_DESIGNING),
    NUT_HEIGHT,
    NUT_DIAMETER,
    COLLAR_DIAMETER,
    COLLAR_HEIGHT,
    LIFT,
    NUT_RATIO,
    DEPTH_RATIO,
    PRESSURE,
    FRICTION,
    YIELD,
    SAFETY,
    NUT_ALLOWABLE,
    COLLAR_ALLOWABLE,
    NUT_SHEAR,
    FIXITY,
    MODULUS,
    BUCKLING_SAFETY,
    CUP_FRICTION,
    CUP_DIAMETER,
    HANDLE,
]
