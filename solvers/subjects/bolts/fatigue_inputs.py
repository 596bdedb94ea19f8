"""What is asked about a tightened bolt under a variable force."""

from typing import Any

from solvers.authoring import *
from solvers.subjects.bolts import inputs, material

FIND = goal(CHECK, inputs.FIND_THREAD, inputs.FIND_FORCE, default="check")
_STRENGTH = material.STRENGTH.but(
    help=_("The yield strength is given outright, or follows from the property class."),
    options=(material.STRENGTH.option("yield"), material.STRENGTH.option("class")),
    default="yield",
)
GREATEST = inputs.EXTERNAL_FORCE.but(
    name="force_max",
    label=_("Greatest external force on one bolt"),
    symbol="F_max",
    aliases=("F",),
    words=r"(?:наибольш|максимальн)\w+ (?:\w+ )?(?:сил|нагрузк)\w*|до|greatest force",
    example=8,
    when=~FIND.is_("force"),
)
LEAST = inputs.EXTERNAL_FORCE.but(
    name="force_min",
    label=_("Least external force on one bolt"),
    help=_("Type 0 if the load comes and goes. A force that presses the parts together has a minus."),
    symbol="F_min",
    aliases=(),
    words=r"(?:наименьш|минимальн)\w+ (?:\w+ )?(?:сил|нагрузк)\w*|от|least force",
    sign=Sign.ANY,
    default="0 kN",
    example=0,
)
PRELOAD = inputs.PRELOAD.but(role=Role.OPTIONAL, skip=_("Not given"), example=16)
ENDURANCE = material.YIELD.but(
    name="endurance",
    label=_("Endurance limit in tension"),
    help=_(
        "The amplitude that a smooth specimen stands for ever in reversed tension and compression. "
        "If it is not given, about 0.35 of the ultimate strength is usual (unverified: compare your textbook)."
    ),
    symbol="σ_-1t|σ_-1р",
    aliases=("σ-1", "σ1"),
    words=r"выносливост\w*|endurance",
    usual=(80, 700),
    example=180,
    when=LEAST.when,
    instead=None,
)
NOTCH = stock.coefficient("k_sigma", "K_σ", _("Stress concentration factor of the thread"), default=4).explained(
    _(
        "About 3.5…4.5 for carbon steel and 4…5.5 for alloy steel; less for a rolled thread "
        "(unverified: compare your textbook)."
    ),
    words=r"концентраци\w*(?: напряжений)?|concentration",
    typical="3.5…5.5",
    usual=(2, 7),
    limits=(1, 20),
)
SIZE = NOTCH.but(
    name="k_size",
    label=_("Size factor"),
    help=_("A thick bolt is weaker in fatigue than a small specimen. Take the factor from your handbook."),
    symbol="K_d",
    words=r"размер\w*|масштабн\w*|size factor",
    default=1,
    typical="0.6…1",
    usual=(0.4, 1),
    limits=(0.1, 1.5),
)
SURFACE = SIZE.but(
    name="k_surface",
    label=_("Surface hardening factor"),
    help=_("It is 1 for a cut thread, and more for a rolled or otherwise hardened one."),
    symbol="K_V",
    words=r"упрочнени\w*|hardening",
    typical="1…1.3",
    usual=(0.7, 2),
    limits=(0.1, 5),
)
AGAINST_YIELD = NOTCH.but(
    name="safety_yield_allowed",
    label=_("Required safety against yield"),
    help=_("The lectures give this range. The static check has its own factor, which depends on the tightening."),
    symbol="[S_y]|[S_т]",
    words="",
    default=1.5,
    typical="1.25…2.5",
    usual=(1.1, 6),
)
BY_AMPLITUDE = AGAINST_YIELD.but(
    name="safety_amplitude_allowed",
    label=_("Required safety by amplitude"),
    symbol="[S_a]",
    default=2.5,
    typical="2.5…4",
)
K_TIGHT = inputs.K_TIGHT.but(default=3, typical="2.5…4", when=~PRELOAD.given)
FIELDS: list[Field[Any]] = [
    FIND,
    _STRENGTH,
    material.TIGHTENING,
    GREATEST,
    LEAST,
    PRELOAD,
    inputs.THREAD.but(example="M24", when=~FIND.is_("thread")),
    material.YIELD.but(instead=_STRENGTH),
    material.BOLT_CLASS.but(instead=_STRENGTH),
    *(each for each in material.inputs() if each.name in (material.SAFETY.name, material.STEEL.name)),
    ENDURANCE,
    inputs.CHI,
    K_TIGHT,
    NOTCH,
    SIZE,
    SURFACE,
    AGAINST_YIELD,
    BY_AMPLITUDE,
]
