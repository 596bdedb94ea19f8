"""What is asked about a bar."""

from solvers.authoring import *
from solvers.mechanics.members.axis import boundaries
from solvers.mechanics.members.items import NumberedItems
from solvers.subjects.bars.items import FORCE_ITEM, POINT_ITEM, SEGMENT_ITEM
from solvers.subjects.bars.scheme import Segment, directions

MOST = 30

FIXED = Choice(
    "fixed",
    _("Support"),
    question=_("How is the bar held?"),
    help=_("The fixed end is the hatched one. Distances are measured from the left end, or from the top one."),
    options=(
        Option("left", _("Fixed on the left")),
        Option("right", _("Fixed on the right")),
        Option("both", _("Fixed at both ends")),
        Option("top", _("Fixed at the top")),
        Option("bottom", _("Fixed at the bottom")),
        Option("both_upright", _("Fixed top and bottom")),
    ),
    pictured=True,
)
FIND = goal(
    Option("diagrams", _("Diagrams and elongation"), r"^(?![\s\S]*(?:провер|подобр|подбер|допус))[\s\S]*эпюр"),
    Option(CHECK.name, CHECK.label, CHECK.words, implied_by=("allowable",)),
    Option("size", _("Choose the section"), r"подобрать|подбер\w+|подбор|\bsize\b|\bdesign\b"),
    Option("load", _("Allowable load"), r"допус\w+ (?:нагрузк|сил)\w+|allowable (?:load|force)"),
    default="diagrams",
)


def _segments(values: Values) -> tuple[Segment, ...]:
    return values.get("segments") or ()


def _example_forces(values: Values) -> Raw:
    length = boundaries(segment.length for segment in _segments(values))[-1] or 1500
    back, forth = directions(values.get("fixed") or "left")
    return [
        {"value": f"{value} kN", "at": f"{length * share:.3g} mm", "direction": direction}
        for value, share, direction in ((42, 0.2, back), (38, 0.4, back), (30, 0.8, forth))
    ]


SEGMENTS = NumberedItems(
    "segments",
    _("Steps of the bar"),
    help=_(
        "A step is a stretch of one cross-section. Give its area, its diameter (d=20), or a multiple of the common "
        "size (2A, 1.5d); a step of another material also gets its modulus (E=100 GPa). A section that is to be "
        "found may be left out. Bare numbers are metres and square centimetres."
    ),
    how=_("Type each step on its own line, from the left or from the top: its length, then its area or diameter."),
    item=SEGMENT_ITEM,
    line=_("step {index}: {item}"),
    least=0,
    most=MOST,
    example=lambda values: (
        ["0.7 m 2A", "0.8 m A"] if values.get("find") == "size" else ["0.7 m 3.1 cm^2", "0.8 m 1.9 cm^2"]
    ),
)
FORCES = NumberedItems(
    "forces",
    _("Forces"),
    help=_(
        "Only forces along the axis; leave the reactions out. The distance is measured from the left end, or from "
        "the top one, whichever end is fixed. To keep the numbering of your figure, name the force: F2=38. "
        "Bare numbers are kilonewtons and metres."
    ),
    how=_("Type each force on its own line: its value, its direction, and its distance from the left or top end."),
    item=FORCE_ITEM,
    line=template("{item}"),
    least=0,
    most=MOST,
    example=_example_forces,
)
POINTS = Items(
    "points",
    _("Marked sections"),
    help=_("Further sections that get a letter and a displacement."),
    how=_("Type the distance of each section from the left or top end on its own line."),
    item=POINT_ITEM,
    least=0,
    most=MOST + 1,
    role=Role.ASSUMED,
    example=["0.5 m"],
)

_SIZING = FIND.is_("size")
NO_SECTIONS = Condition(lambda values: not any(each.sized or each.multiple for each in _segments(values)))


def _in_multiples_of(size: str) -> Condition:
    return Condition(lambda values: any(not each.sized and each.of == size for each in _segments(values)))


SHAPE = Choice(
    "shape",
    _("Size to find"),
    question=_("Which size of the section is needed?"),
    help=_("In tension only the area matters. For a round bar the diameter follows from it."),
    options=(Option("any", _("Area")), Option("round", _("Diameter"), r"кругл|\bround")),
    default="any",
    listed=False,
    when=_SIZING & NO_SECTIONS,
)
COMMON_AREA = stock.area("area", "A", _("Base area"), unit="cm^2", usual=(0.01, 5000), example=3.2).explained(
    _("The area of which the steps' areas are multiples. A step given without a section has this area."),
    aliases=("S",),
    words=r"площад\w*|area",
    when=~_SIZING & _in_multiples_of("A"),
)
COMMON_DIAMETER = stock.length("diameter", "d", _("Base diameter"), usual=(1, 1000), example=20).explained(
    _("The diameter of which the steps' diameters are multiples."),
    words=r"диаметр\w*|diameter",
    when=~_SIZING & _in_multiples_of("d"),
)
ALLOWABLE = materials.ALLOWABLE.but(usual=(1, 1500), when=~FIND.is_("diagrams"))
ALLOWABLE_COMPRESSION = ALLOWABLE.but(
    name="allowable_compression",
    label=_("Allowable stress in compression"),
    help=_("For cast iron and other brittle materials, which carry more in compression than in tension."),
    symbol="[σ_c]|[σ_с]",
    aliases=("[σсж]",),
    words=r"на сжатие|in compression",
    role=Role.ASSUMED,
    example=120,
)
MODULUS = materials.MODULUS.but(
    words=r"модул\w+(?: продольной)?(?: упругости| юнга)?|modulus",
    typical="200000…210000",
    when=Condition(lambda values: not (_segments(values) and all(each.modulus for each in _segments(values)))),
)

_SCHEME = (FIXED, FIND, SEGMENTS, FORCES, POINTS)
FIELDS = (*_SCHEME, SHAPE, COMMON_AREA, COMMON_DIAMETER, ALLOWABLE, ALLOWABLE_COMPRESSION, MODULUS)
