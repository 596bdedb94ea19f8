"""How much a bolt and the parts that it clamps give under a force, and the share of a load that each then takes."""

from typing import Any

from solvers.core.fields import Choice, Field, Number, Option, Role
from solvers.core.formula import PI, Formula, Term, ln, total
from solvers.core.phrase import _
from solvers.core.problem import Rule
from solvers.core.quantities import AREA, COMPLIANCE, LENGTH, NUMBER, STRESS
from solvers.core.solution import Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.subjects.bolts import inputs, tension
from solvers.subjects.bolts.screw_pair import diameters

PARTS = Choice(
    "parts",
    _("Clamped parts"),
    question=_("What does the bolt clamp?"),
    help=_("In wide plates the pressure spreads from the head and the nut in two cones. A sleeve is pressed all over."),
    options=(
        Option("plates", _("Plates or flanges"), r"фланц|пластин|flange|plate"),
        Option("sleeve", _("Sleeve"), r"втулк|sleeve", implied_by=("sleeve",)),
        Option("compliances", _("Compliances are given"), implied_by=("bolt_compliance", "parts_compliance")),
    ),
    default="plates",
)
_BY_SIZES = PARTS.is_("plates", "sleeve")
_GRIP = Number(
    "grip",
    _("Total thickness of the parts"),
    help=_("All the metal between the head and the nut, without a soft gasket."),
    symbol="l",
    aliases=("h", "δ"),
    words=r"толщин\w*(?: \w+)? (?:деталей|фланцев|пакета)|grip",
    quantity=LENGTH,
    unit="mm",
    usual=(2, 1500),
    example=50,
    when=_BY_SIZES,
)
_SLEEVE = _GRIP.but(
    name="sleeve",
    label=_("Outer diameter of the sleeve"),
    help=_("Its bore is the hole for the bolt."),
    symbol="D_s|D_вт",
    aliases=("D",),
    words=r"втулк\w*|sleeve",
    example=32,
    when=PARTS.is_("sleeve"),
)
_THREADED = _GRIP.but(
    name="threaded",
    label=_("Threaded length under the nut"),
    help=_("The part of the thread that lies inside the clamped parts. It is thinner than the plain shank."),
    symbol="l_th|l_р",
    aliases=(),
    words="",
    role=Role.OPTIONAL,
    skip=_("Plain shank"),
    example=15,
)
_GASKET = _THREADED.but(
    name="gasket",
    label=_("Thickness of the gasket"),
    help=_("A soft layer between the parts makes them far more compliant."),
    symbol="δ_g|δ_пр",
    words=r"прокладк\w*|gasket",
    usual=(0.2, 20),
    skip=_("No gasket"),
    example=2,
)
_GASKET_MODULUS = Number(
    "gasket_modulus",
    _("Elastic modulus of the gasket"),
    help=_("Take it from the problem or from a handbook: it differs a thousandfold between rubber and copper."),
    symbol="E_g|E_пр",
    quantity=STRESS,
    unit="MPa",
    usual=(1, 250_000),
    example=3000,
    when=_GASKET.given,
)
_GASKET_AREA = Number(
    "gasket_area",
    _("Area of the gasket for one bolt"),
    help=_("The whole area of the gasket divided by the number of bolts."),
    symbol="A_g|A_пр",
    quantity=AREA,
    unit="mm^2",
    usual=(20, 1e5),
    example=1500,
    when=_GASKET.given,
)
_BOLT_MODULUS = _GASKET_MODULUS.but(
    name="bolt_modulus",
    label=_("Elastic modulus of the bolt"),
    help=_("About 2·10⁵ MPa for steel, 1·10⁵ for cast iron and 0.7·10⁵ for aluminium alloys."),
    symbol="E_b|E_б",
    usual=(30_000, 250_000),
    role=Role.ASSUMED,
    default="200000 MPa",
    typical="200000…210000",
    example=None,
    when=_BY_SIZES,
)
_PARTS_MODULUS = _BOLT_MODULUS.but(name="parts_modulus", label=_("Elastic modulus of the parts"), symbol="E_p|E_д")
_HOLE = _SLEEVE.but(
    name="hole",
    label=_("Diameter of the hole"),
    help=_("A hole with clearance is about 1.1 of the bolt's diameter."),
    symbol="d_h",
    aliases=("d0",),
    words=r"отверсти\w*|hole",
    role=Role.ASSUMED,
    default=diameters(1.1),
    example=lambda values: diameters(1.1)(values) or "18 mm",
    when=_BY_SIZES,
)
_SEAT = _HOLE.but(
    name="seat",
    label=_("Diameter of the nut's face"),
    help=_("It is about the size of the wrench, 1.5 of the bolt's diameter."),
    symbol="D",
    aliases=("S",),
    words="",
    default=diameters(1.5),
    example=lambda values: diameters(1.5)(values) or "24 mm",
    when=PARTS.is_("plates"),
)
_SPREAD = Number(
    "spread",
    _("Slope of the pressure cone"),
    help=_("The tangent of the angle between the cone's side and the bolt's axis."),
    symbol="t",
    role=Role.ASSUMED,
    default=0.5,
    typical="0.4…0.5",
    usual=(0.3, 1),
    limits=(0.05, 2),
    when=PARTS.is_("plates"),
)

_OF_BOLT = Unknown(
    "bolt_compliance",
    "λ_b|λ_б",
    COMPLIANCE,
    _("Compliance of the bolt"),
    idea=_("Find by Hooke's law how much one newton stretches the bolt between its head and its nut."),
    why=_("A bar gives by l/(E·A) for each newton. Lengths of different sections follow each other, so theirs add up."),
)
_OF_PARTS = _OF_BOLT.but(
    name="parts_compliance",
    symbol="λ_p|λ_д",
    title=_("Compliance of the parts"),
    idea=_("Find by Hooke's law how much one newton shortens the compressed metal, and the gasket if there is one."),
)
_GIVEN = [
    Number(
        unknown.name,
        unknown.title,
        help=_("How much one newton changes the length: the inverse of the stiffness."),
        symbol=unknown.symbol,
        words=words,
        quantity=COMPLIANCE,
        unit="mm/N",
        usual=(1e-9, 1e-3),
        example=example,
        when=PARTS.is_("compliances"),
    )
    for unknown, words, example in (
        (_OF_BOLT, r"податливост\w+ болта|bolt compliance", "1.2e-6"),
        (_OF_PARTS, r"податливост\w+ деталей|parts compliance", "0.4e-6"),
    )
]
RULES = [
    Rule([_HOLE, inputs.THREAD], lambda hole, thread: hole >= thread.d, _("The bolt does not pass a hole of {hole}.")),
    Rule([_SEAT, _HOLE], lambda seat, hole: seat > hole, _("The nut's face, {seat}, must be wider than {hole}.")),
    Rule([_SLEEVE, _HOLE], lambda outer, hole: outer > hole, _("The sleeve, {sleeve}, must be wider than {hole}.")),
    Rule([_THREADED, _GRIP], lambda part, grip: part <= grip, _("The thread, {threaded}, is longer than {grip}.")),
]


ASKED: list[Field[Any]] = [
    inputs.THREAD.but(when=_BY_SIZES),
    _GRIP,
    _SLEEVE,
    _THREADED,
    _GASKET,
    _GASKET_MODULUS,
    _GASKET_AREA,
    *_GIVEN,
]
ASSUMED = [_HOLE, _SEAT, _SPREAD, _BOLT_MODULUS, _PARTS_MODULUS]

_SHANK_AREA = Unknown(
    "shank_area",
    "A_b|A_б",
    AREA,
    _("Section of the plain shank"),
    idea=_("Stiffness depends on the whole shank, not on its weakest place."),
    why=_("The plain shank has the nominal diameter of the thread."),
)
CORE_AREA = Unknown(
    "core_area",
    "A_1",
    AREA,
    _("Section across the thread"),
    idea=_("Take the circle at the root of the thread."),
    why=tension.STRESS_IN_BOLT.why,
)
_CONE_BASE = Unknown(
    "cone_base",
    "D_c|D_к",
    LENGTH,
    _("Widest diameter of the cones"),
    idea=_("The cones widen from the head and from the nut until they meet halfway."),
    why=_("Each cone is half the thickness high, and widens on both sides of the axis."),
)
_OF_CONES = Unknown(
    "cones_compliance",
    "λ_c|λ_к",
    COMPLIANCE,
    _("Compliance of the two cones"),
    idea=_("Only the metal inside the cones is compressed, and its section grows towards the middle."),
    why=_(
        "Adding up dx/(E·A) over the thin rings of a hollow cone gives the logarithm. "
        "A hollow cylinder of the cone's mean diameter gives nearly the same for thin parts."
    ),
)
_SLEEVE_AREA = _SHANK_AREA.but(
    name="sleeve_area",
    symbol="A_p|A_д",
    title=_("Section of the sleeve"),
    idea=_("The sleeve's section is a ring."),
    why=_("A narrow sleeve is compressed evenly over its whole section."),
)
_SHARE = Unknown(
    "chi",
    "χ",
    NUMBER,
    inputs.CHI.label,
    idea=_("The bolt stretches by as much as the parts spring back. The stiffer of the two takes more of the load."),
    why=_("Equal changes of length give χ·F·λ_b = (1 − χ)·F·λ_p. So soft parts put more of the load on the bolt."),
)
_HOLE_KEPT = Mistake("hole_kept", _("The hole is not deducted from the compressed section."))
_ONE_CONE = Mistake("one_cone", _("Only one cone is counted. There is one under the head and one under the nut."))
_GASKET_LOST = Mistake("gasket_lost", _("The gasket is left out, though it may give more than the metal."))
_WRONG_ON_TOP = Mistake(
    "wrong_on_top", _("The bolt's compliance is on top. That is the form for stiffnesses, not for compliances.")
)
_PLAIN_RATIO = Mistake("plain_ratio", _("One compliance is divided by the other, not by their sum."))


def load_factor(sheet: Worksheet) -> Term:
    if sheet[PARTS] == "compliances":
        of_bolt, of_parts = (sheet[field] for field in _GIVEN)
    else:
        of_bolt, of_parts = _bolt(sheet), _parts(sheet)
    mistakes = {_WRONG_ON_TOP: of_bolt / (of_bolt + of_parts), _PLAIN_RATIO: of_parts / of_bolt}
    return sheet.step(_SHARE, of_parts / (of_bolt + of_parts), mistakes)


def _bolt(sheet: Worksheet) -> Term:
    thread, E, threaded = sheet[inputs.THREAD], sheet[_BOLT_MODULUS], sheet.get(_THREADED)
    length = total(filter(None, [sheet[_GRIP], sheet.get(_GASKET)]))
    with sheet.section(_OF_BOLT.title):
        d = tension.nominal(thread)
        A = sheet.step(_SHANK_AREA, PI * d**2 / 4, {tension.QUARTER_LOST: PI * d**2})
        if threaded is None:
            return sheet.step(_OF_BOLT, length / (E * A))
        A1 = sheet.step(CORE_AREA, PI * tension.section_diameter(sheet, thread) ** 2 / 4)
        return sheet.step(_OF_BOLT, (length - threaded) / (E * A) + threaded / (E * A1))


def _parts(sheet: Worksheet) -> Term:
    l, E, hole, gasket = sheet[_GRIP], sheet[_PARTS_MODULUS], sheet[_HOLE], sheet.get(_GASKET)
    with sheet.section(_OF_PARTS.title):
        metal: Formula
        if outer := sheet.get(_SLEEVE):
            A = sheet.step(_SLEEVE_AREA, PI * (outer**2 - hole**2) / 4, {_HOLE_KEPT: PI * outer**2 / 4})
            metal = l / (E * A)
        else:
            D, t = sheet[_SEAT], sheet[_SPREAD]
            base = sheet.step(_CONE_BASE, D + t * l)
            cones = 2 / (PI * E * hole * t) * ln((D + hole) * (base - hole) / ((D - hole) * (base + hole)))
            cylinder = 4 * l / (PI * E * (((D + base) / 2) ** 2 - hole**2))
            unknown = _OF_CONES if gasket else _OF_CONES.but(name=_OF_PARTS.name, symbol=_OF_PARTS.symbol)
            metal = sheet.step(unknown, cones, {_ONE_CONE: cones / 2}, alternatives=[cylinder])
            if gasket is None:
                return metal
        if gasket is None:
            return sheet.step(_OF_PARTS, metal)
        soft = gasket / (sheet[_GASKET_MODULUS] * sheet[_GASKET_AREA])
        return sheet.step(_OF_PARTS, metal + soft, {_GASKET_LOST: metal})
