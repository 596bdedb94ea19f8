"""How much a bolt and the parts that it clamps give under a force, and the share of a load that each then takes."""

from typing import Any

from solvers.authoring import *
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
_GRIP = stock.length("grip", "l", _("Total thickness of the parts"), example=50, usual=(2, 1500)).explained(
    _("All the metal between the head and the nut, without a soft gasket."),
    aliases=("h", "δ"),
    words=r"толщин\w*(?: \w+)? (?:деталей|фланцев|пакета)|grip",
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
_GASKET_MODULUS = stock.stress("gasket_modulus", "E_g|E_пр", _("Elastic modulus of the gasket")).explained(
    _("Take it from the problem or from a handbook: it differs a thousandfold between rubber and copper."),
    usual=(1, 250_000),
    example=3000,
    when=_GASKET.given,
)
_GASKET_AREA = stock.area("gasket_area", "A_g|A_пр", _("Area of the gasket for one bolt"), example=1500).explained(
    _("The whole area of the gasket divided by the number of bolts."), usual=(20, 1e5), when=_GASKET.given
)
_BOLT_MODULUS = materials.MODULUS.but(
    name="bolt_modulus",
    label=_("Elastic modulus of the bolt"),
    help=_("About 2·10⁵ MPa for steel, 1·10⁵ for cast iron and 0.7·10⁵ for aluminium alloys."),
    symbol="E_b|E_б",
    usual=(30_000, 250_000),
    words="",
    default="200000 MPa",
    typical="200000…210000",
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
_SPREAD = stock.coefficient("spread", "t", _("Slope of the pressure cone"), default=0.5, typical="0.4…0.5").explained(
    _("The tangent of the angle between the cone's side and the bolt's axis."),
    usual=(0.3, 1),
    limits=(0.05, 2),
    when=PARTS.is_("plates"),
)

_OF_BOLT = Sought("bolt_compliance", "λ_b|λ_б", COMPLIANCE, _("Compliance of the bolt")).explained(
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

CORE_AREA = Sought("core_area", "A_1", AREA, _("Section across the thread")).explained(
    idea=_("Take the circle at the root of the thread."), why=tension.STRESS_IN_BOLT.why
)


def load_factor(sheet: Worksheet) -> Term:
    if sheet[PARTS] == "compliances":
        of_bolt, of_parts = (sheet[field] for field in _GIVEN)
    else:
        of_bolt, of_parts = _bolt(sheet), _parts(sheet)
    share = Sought("chi", "χ", NUMBER, inputs.CHI.label).explained(
        idea=_(
            "The bolt stretches by as much as the parts spring back. The stiffer of the two takes more of the load."
        ),
        why=_("Equal changes of length give χ·F·λ_b = (1 − χ)·F·λ_p. So soft parts put more of the load on the bolt."),
    )
    wrong_on_top = Mistake(
        "wrong_on_top", _("The bolt's compliance is on top. That is the form for stiffnesses, not for compliances.")
    )
    plain_ratio = Mistake("plain_ratio", _("One compliance is divided by the other, not by their sum."))
    mistakes = {wrong_on_top: of_bolt / (of_bolt + of_parts), plain_ratio: of_parts / of_bolt}
    return sheet.step(share, of_parts / (of_bolt + of_parts), mistakes)


def _bolt(sheet: Worksheet) -> Term:
    thread, E, threaded = sheet[inputs.THREAD], sheet[_BOLT_MODULUS], sheet.get(_THREADED)
    length = total(filter(None, [sheet[_GRIP], sheet.get(_GASKET)]))
    with sheet.section(_OF_BOLT.title):
        d = tension.nominal(thread)
        shank_area = Sought("shank_area", "A_b|A_б", AREA, _("Section of the plain shank")).explained(
            idea=_("Stiffness depends on the whole shank, not on its weakest place."),
            why=_("The plain shank has the nominal diameter of the thread."),
        )
        A = sheet.step(shank_area, sections.Circle(d).area, {tension.QUARTER_LOST: PI * d**2})
        if threaded is None:
            return sheet.step(_OF_BOLT, length / (E * A))
        A1 = sheet.step(CORE_AREA, sections.Circle(tension.section_diameter(sheet, thread)).area)
        return sheet.step(_OF_BOLT, (length - threaded) / (E * A) + threaded / (E * A1))


def _parts(sheet: Worksheet) -> Term:
    with sheet.section(_OF_PARTS.title):
        gasket = sheet.get(_GASKET)
        if gasket is None and sheet[PARTS] == "plates":
            return _cones(sheet, name=_OF_PARTS.name, symbol=_OF_PARTS.symbol)
        metal = _cones(sheet) if sheet[PARTS] == "plates" else _sleeve(sheet)
        if gasket is None:
            return sheet.step(_OF_PARTS, metal)
        soft = gasket / (sheet[_GASKET_MODULUS] * sheet[_GASKET_AREA])
        gasket_lost = Mistake("gasket_lost", _("The gasket is left out, though it may give more than the metal."))
        return sheet.step(_OF_PARTS, metal + soft, {gasket_lost: metal})


def _sleeve(sheet: Worksheet) -> Formula:
    D, hole = sheet[_SLEEVE], sheet[_HOLE]
    sleeve_area = Sought("sleeve_area", "A_p|A_д", AREA, _("Section of the sleeve")).explained(
        idea=_("The sleeve's section is a ring."), why=_("A narrow sleeve is compressed evenly over its whole section.")
    )
    hole_kept = Mistake("hole_kept", _("The hole is not deducted from the compressed section."))
    A = sheet.step(sleeve_area, sections.Circle(D, hole).area, {hole_kept: sections.Circle(D).area})
    return sheet[_GRIP] / (sheet[_PARTS_MODULUS] * A)


def _cones(sheet: Worksheet, **changes: str) -> Term:
    l, E, hole, D, t = sheet[_GRIP], sheet[_PARTS_MODULUS], sheet[_HOLE], sheet[_SEAT], sheet[_SPREAD]
    cone_base = Sought("cone_base", "D_c|D_к", LENGTH, _("Widest diameter of the cones")).explained(
        idea=_("The cones widen from the head and from the nut until they meet halfway."),
        why=_("Each cone is half the thickness high, and widens on both sides of the axis."),
    )
    base = sheet.step(cone_base, D + t * l)
    cones = 2 / (PI * E * hole * t) * ln((D + hole) * (base - hole) / ((D - hole) * (base + hole)))
    cylinder = l / (E * sections.Circle((D + base) / 2, hole).area)
    of_cones = Sought("cones_compliance", "λ_c|λ_к", COMPLIANCE, _("Compliance of the two cones")).explained(
        idea=_("Only the metal inside the cones is compressed, and its section grows towards the middle."),
        why=_(
            "Adding up dx/(E·A) over the thin rings of a hollow cone gives the logarithm. "
            "A hollow cylinder of the cone's mean diameter gives nearly the same for thin parts."
        ),
    )
    one_cone = Mistake("one_cone", _("Only one cone is counted. There is one under the head and one under the nut."))
    return sheet.step(of_cones.but(**changes), cones, {one_cone: cones / 2}, alternatives=[cylinder])
