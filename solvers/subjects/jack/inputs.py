"""The inputs of the screw jack."""

from typing import Any

from solvers.core.common import CHECK, goal
from solvers.core.composites import Standard
from solvers.core.fields import ALWAYS, Field, Number, Option, Role
from solvers.core.phrase import Refusal, Unreadable, _
from solvers.core.quantities import FORCE, LENGTH, STRESS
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
LOAD = Number(
    "force",
    _("Lifting capacity"),
    help=_("The weight that the jack lifts. Tonnes will do too: 4 t."),
    symbol="F",
    aliases=("Q", "Fa", "P", "G"),
    words=r"грузоподъемност\w*|груз\w*|сил\w*|нагрузк\w*|capacity|load",
    quantity=FORCE,
    unit="kN",
    usual=(1, 500),
    example=40,
    when=~FIND.is_("force"),
)
THREAD = Standard(
    "thread",
    _("Thread"),
    help=_("A single-start trapezoidal thread: its outer diameter and its pitch in millimetres."),
    find=find_thread,
    pattern=trapezoidal.PREFIX + trapezoidal.SIZE,
    example="Tr48x8",
    when=~_DESIGNING,
)
NUT_HEIGHT = Number(
    "nut_height",
    _("Height of the nut"),
    help=_("The length of the nut's thread, collar included."),
    symbol="H",
    aliases=("Hг",),
    words=r"высот\w* гайки|nut height|height of the nut",
    quantity=LENGTH,
    unit="mm",
    usual=(15, 300),
    example=80,
    when=~_DESIGNING,
)
NUT_DIAMETER = NUT_HEIGHT.but(
    name="nut_diameter",
    label=_("Outer diameter of the nut"),
    help=_("The diameter by which the nut sits in the body. Without it the nut's own strength is not calculated."),
    symbol="D",
    aliases=(),
    words=r"диаметр\w* гайки|nut diameter",
    example=67,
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
COLLAR_HEIGHT = COLLAR_DIAMETER.but(
    name="collar_height",
    label=_("Height of the collar"),
    help=_("With it the collar is checked in shear. Usually it is a quarter of the nut's height."),
    symbol="a",
    words=r"(?:высот|толщин)\w* бурт\w*|collar height|height of the collar",
    usual=(3, 100),
    example=20,
    role=Role.ASSUMED,
    skip=None,
)
LIFT = NUT_DIAMETER.but(
    name="lift",
    label=_("Height of lift"),
    help=_("How far the screw comes out of the nut. It is needed only for the buckling check; usually it is (4…10)·d."),
    symbol="l_0",
    aliases=("l", "L", "h"),
    words=r"подъем\w*|ход\w* винта|lift\b|stroke",
    usual=(50, 2000),
    example=250,
    when=ALWAYS,
)

NUT_RATIO = Number(
    "nut_ratio",
    _("Height factor of the nut"),
    help=_("The nut's height divided by the pitch diameter of the thread."),
    symbol="ψ_H",
    aliases=("ψн", "ψ"),
    words=r"коэффициент\w* высоты(?: гайки)?|height factor",
    limits=(0.5, 4),
    role=Role.ASSUMED,
    default=1.8,
    typical="1.2…2.5",
    when=_DESIGNING,
)
DEPTH_RATIO = Number(
    "depth_ratio",
    _("Depth factor of the thread"),
    help=_("The working depth of the thread divided by its pitch. It is 0.5 for a trapezoidal thread."),
    symbol="ζ",
    aliases=("ξ", "ψh"),
    words=r"высоты профиля(?: резьбы)?|depth factor",
    limits=(0.25, 0.75),
    role=Role.ASSUMED,
    default=0.5,
)
PRESSURE = Number(
    "allowable_pressure",
    _("Allowable pressure in the thread"),
    help=_("It limits wear: 8 to 10 MPa for unhardened steel on bronze, 10 to 15 for hardened, 4 to 6 on cast iron."),
    symbol="[p]",
    aliases=("[q]", "[pизн]", "[Pизн]", "q"),
    words=r"давлени\w*|pressure",
    quantity=STRESS,
    unit="MPa",
    usual=(3, 25),
    role=Role.ASSUMED,
    default=9,
    typical="8…10",
)
NUT_ALLOWABLE = PRESSURE.but(
    name="nut_allowable",
    label=_("Allowable tension in the nut"),
    help=_("For bronze it is 34 to 44 MPa. The booklet prints it as a yield stress by mistake."),
    symbol="[σ_t]|[σ_р]",
    aliases=(),
    words=r"растяжени\w*|tension",
    usual=(15, 100),
    default=40,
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
NUT_SHEAR = NUT_ALLOWABLE.but(
    name="nut_shear_allowable",
    label=_("Allowable shear stress of the nut"),
    help=_("It serves for the turns and the collar. For bronze it is 20 to 25 MPa; the figure is unverified."),
    symbol="[τ_sh]|[τ_ср]",
    aliases=("[τ]",),
    words=r"срез\w*|shear",
    usual=(10, 100),
    default=20,
    typical="20…25",
    when=ALWAYS,
)
YIELD = PRESSURE.but(
    name="yield",
    label=_("Yield stress of the screw"),
    help=_("It is 360 MPa for normalised steel 45."),
    symbol="σ_y|σ_т",
    aliases=(),
    words=r"текучест\w*|yield",
    usual=(180, 1200),
    default=360,
    typical="",
)
SAFETY = Number(
    "safety",
    _("Safety factor of the screw"),
    help=_("The margin against yield. The booklet takes 3."),
    symbol="[s]",
    aliases=("[sт]", "[n]"),
    words=r"запас\w* прочности|safety factor",
    limits=(1, 10),
    role=Role.ASSUMED,
    default=3,
)
FRICTION = Number(
    "friction",
    _("Friction coefficient in the thread"),
    help=_("For a greased steel screw it is about 0.1 on bronze and 0.12 on cast iron."),
    symbol="f",
    words=r"трени\w*|friction",
    limits=(0.01, 0.5),
    role=Role.ASSUMED,
    default=0.1,
    typical="0.08…0.12",
)
CUP_FRICTION = FRICTION.but(
    name="cup_friction",
    label=_("Friction coefficient under the cup"),
    help=_("The cup stands still while the screw turns under it: 0.11 greased, 0.18 dry, 0.01 on a thrust bearing."),
    symbol="f_c|f_ч",
    words=r"трени\w* (?:под|в|на) (?:чашк|пят|торц)\w+|friction (?:coefficient )?under the cup",
    limits=(0.001, 0.5),
    default=0.11,
    typical="0.01…0.18",
    when=LOAD.when,
)
CUP_DIAMETER = Number(
    "cup_diameter",
    _("Mean diameter of the cup's seat"),
    help=_("The mean diameter of the ring on which the cup slides. Without it the thread's outer diameter is taken."),
    symbol="d_c|d_ч",
    quantity=LENGTH,
    unit="mm",
    usual=(10, 200),
    example=40,
    role=Role.ASSUMED,
    when=LOAD.when,
)
HANDLE = CUP_DIAMETER.but(
    name="handle",
    label=_("Length of the handle"),
    help=_("From the axis of the screw to the hand."),
    symbol="L_h|L_р",
    aliases=("R",),
    words=r"рукоят\w*|handle",
    usual=(100, 2500),
    default=1000,
    example=800,
)
FIXITY = Number(
    "fixity",
    _("Effective length factor"),
    help=_("It is 2 for a screw held in the nut and free at the top, and 1 if the load keeps the top from swaying."),
    symbol="μ",
    limits=(0.5, 2.5),
    role=Role.ASSUMED,
    default=2,
    typical="1…2",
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
MODULUS = PRESSURE.but(
    name="modulus",
    label=_("Young's modulus"),
    help=_("It is about 200 GPa for any steel."),
    symbol="E",
    aliases=(),
    words=r"модул\w*|modulus",
    usual=(150_000, 230_000),
    default=200_000,
    typical="",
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
