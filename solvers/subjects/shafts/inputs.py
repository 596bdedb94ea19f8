"""What is asked about a shaft."""

from solvers.authoring import *
from solvers.core import common
from solvers.mechanics.members.items import NumberedItems
from solvers.subjects.shafts.items import PULLEY_ITEM, SPAN_ITEM
from solvers.subjects.shafts.scheme import Span, pulley_numbers

MOST = 30

FIND = goal(
    Option("size", _("Choose the diameter"), r"(?:подобрать|определить|найти)(?: \w+)? диаметр|\b(?:size|design)\b"),
    Option(CHECK.name, _("Check a given shaft"), r"провер\w+|\bcheck\b", implied_by=("diameter",)),
    Option("load", _("Allowable load"), r"допус\w+ (?:нагрузк|мощност|момент)\w*|allowable (?:load|power|torque)"),
    Option("diagram", _("Torque diagram only"), r"только эпюр|diagram only"),
    default="size",
)
_CALCULATED = ~FIND.is_("diagram")
_GIVEN_SHAFT = FIND.is_("check", "load")
SECTION = Choice(
    "section",
    _("Section"),
    question=_("What is the shaft’s section?"),
    help=_("A solid shaft has a circle for its section, a hollow one a ring."),
    options=(
        Option("solid", _("Circle"), r"сплошн|\bкруг\b|\bsolid"),
        Option("hollow", _("Ring, c = d₀/d given"), r"кольц|\bпол(?:ый|ого)|hollow", implied_by=("bore_ratio",)),
        Option("bored", _("Ring, d₀ given"), when=_GIVEN_SHAFT, implied_by=("bore",)),
    ),
    default="solid",
    when=_CALCULATED,
)
PULLEYS = NumberedItems(
    "pulleys",
    _("Pulleys, from the left"),
    help=_(
        "A driving pulley turns the shaft and a driven one resists: on a figure their arrows are opposite. The pulley "
        "whose moment is not given is the balancing one. To keep the numbering of your figure, name the value: P2=52. "
        "A bare number is in kilowatts; give a moment with its unit. For a change of diameter between two pulleys, "
        "type “shoulder”."
    ),
    how=_("Type each pulley on its own line, from the left: driving or driven with its power or moment, or balancing."),
    item=PULLEY_ITEM,
    indices=pulley_numbers,
    line=template("{letter}: {item}"),
    least=0,
    most=MOST,
    example=["balancing", "driven 52 kW", "driven 50 kW"],
)


def _example_spans(values: Values) -> Raw:
    return [f"{(0.5, 0.8, 0.6)[n % 3]} m" for n in range(max(1, len(values.get("pulleys") or ()) - 1))]


SPANS = Items(
    "spans",
    _("Spans between the pulleys"),
    help=_(
        "The lengths are needed only for the angles of twist. For a stepped shaft add each span’s diameter, and its "
        "bore if it has one: 0.5 m d=60 d0=40. Bare lengths are in metres, diameters in millimetres."
    ),
    how=_("Type each span on its own line, from the left: its length and, on a stepped shaft, its diameter (d=60)."),
    item=SPAN_ITEM,
    least=0,
    most=MOST,
    role=Role.OPTIONAL,
    skip=_("Not given"),
    example=_example_spans,
)
SPEED = common.SPEED.but(
    example=20, when=Condition(lambda values: any(pulley.by_power for pulley in values.get("pulleys") or ()))
)


def _every_span_has(size: str) -> Condition:
    return Condition(lambda values: all(getattr(span, size) is not None for span in values.get("spans") or [Span()]))


_OWN_BORES = _GIVEN_SHAFT & _every_span_has("bore")
DIAMETER = stock.length("diameter", "d", _("Diameter of the shaft"), usual=(3, 1000), example=110).explained(
    _("The outer diameter. It applies to every span that has no diameter of its own."),
    aliases=("D",),
    words=r"диаметр\w*|diameter",
    when=_GIVEN_SHAFT & ~_every_span_has("diameter"),
)
BORE = DIAMETER.but(
    name="bore",
    label=_("Inner diameter"),
    help=_("The diameter of the hole. It applies to every span that has no bore of its own."),
    symbol="d_0",
    aliases=("dвн",),
    words=r"внутренн\w+ диаметр\w*|bore",
    sign=Sign.NON_NEGATIVE,
    example=70,
    when=SECTION.is_("bored") & ~_OWN_BORES,
)
BORE_RATIO = stock.number("bore_ratio", "c", _("Ratio of the diameters"), usual=(0.1, 0.95), example=0.7).explained(
    _("The inner diameter of the ring divided by the outer one."),
    aliases=("α", "d0/d", "d/D"),
    words=r"(?:со)?отношени\w+|ratio",
    limits=(0, 0.99),
    sign=Sign.NON_NEGATIVE,
    when=SECTION.is_("hollow") & ~_OWN_BORES,
)
ALLOWABLE_SHEAR = stock.stress("allowable_shear", "[τ]|[τ_к]", _("Allowable stress in torsion")).explained(
    _("The largest shear stress that the shaft may carry. For steel shafts it is taken low, 20…50 MPa."),
    aliases=("[τ]", "[τкр]", "[t]", "τ"),
    words=r"допус\w+(?: касательн\w+)? напряжени\w*|allowable(?: shear)? stress",
    when=_CALCULATED,
    example=30,
    usual=(1, 800),
)
ALLOWABLE_TWIST = Number(
    "allowable_twist",
    _("Allowable twist per metre"),
    help=_("The angle by which one metre of the shaft may twist. If it is in degrees, type the unit: 0.5 deg/m."),
    symbol="[φ_0]",
    aliases=("[φ]", "[θ]", "θ", "[theta]"),
    words=r"уг(?:ол|ла) закручивания|twist",
    quantity=TWIST_RATE,
    unit="rad/m",
    usual=(0.001, 0.09),
    example=0.02,
    role=Role.OPTIONAL,
    skip=_("Strength only"),
    when=_CALCULATED,
)
SHEAR_MODULUS = stock.stress("shear_modulus", "G", _("Shear modulus"), usual=(300, 300_000)).explained(
    _("It is about 8·10⁴ MPa for steel. Do not confuse it with the modulus of elasticity E."),
    words=r"модул\w+ сдвига|shear modulus",
    role=Role.ASSUMED,
    default=80_000,
    typical="80000…81000",
    when=_CALCULATED & (ALLOWABLE_TWIST.given | _every_span_has("length")),
)
ROTATION = Choice(
    "rotation",
    _("Driving moment, seen from the left"),
    question=_("Seen from the left end, which way does the driving pulley turn the shaft?"),
    help=_("It decides only the signs of the diagrams. If the arrows on your figure are opposite to mine, change it."),
    options=(Option("counterclockwise", _("Counter-clockwise")), Option("clockwise", _("Clockwise"))),
    role=Role.ASSUMED,
    default="counterclockwise",
)

_SCHEME = (FIND, SECTION, PULLEYS, SPANS, SPEED)
FIELDS = (*_SCHEME, DIAMETER, BORE, BORE_RATIO, ALLOWABLE_SHEAR, ALLOWABLE_TWIST, SHEAR_MODULUS, ROTATION)
