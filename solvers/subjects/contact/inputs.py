"""What both contact problems ask for: the shapes, the sizes and the materials of the two bodies."""

from typing import Any

from solvers.authoring import *

CONTACT = Choice(
    "contact",
    _("Second surface"),
    question=_("What does the first body press on?"),
    help=_("The first body is always convex. The second may curve away from it, be flat, or curve round it."),
    options=(
        Option("external", _("Convex"), r"внешн\w+ (?:контакт|касани)|\bдв\w+ (?:\w+ )?(?:цилиндр|ролик|шар)|external"),
        Option("flat", _("Flat"), r"плоскост|плит[еуы]|рельс|\bflat|\bplane\b|\brail"),
        Option("internal", _("Concave"), r"вогнут|внутренн\w+\b(?! (?:кольц|обойм))|internal|concave"),
    ),
    default="external",
    pictured=True,
)
FIND_STRESS = Option("check", _("Contact stress"), r"провер\w+|(?:определить|найти)(?: \w+){0,2} напряжен|\bcheck\b")
FIND_FORCE = Option("force", _("Allowable force"), r"допус\w+ (?:сил|нагрузк)|allowable (?:force|load)")
FIND_DIAMETER = Option("diameter", _("Diameter of the first body"), r"(?:определить|найти|подобрать) диаметр")
FIND_LENGTH = Option("length", _("Length of the contact"), r"(?:определить|найти|подобрать) длину")
FIND = goal(FIND_STRESS, FIND_FORCE, FIND_DIAMETER, FIND_LENGTH, default="check")

PRESSING_FORCE = stock.force("force", "F", _("Pressing force"), usual=(0.001, 5000), example=10).explained(
    _("The force that presses the bodies together, along the normal to their surfaces."),
    aliases=("P", "Q", "Fn"),
    words=r"сил[аыуео]\w*|усили\w*|нагрузк\w*|force|load",
    when=~FIND.is_("force"),
)
SIZES = Choice(
    "sizes",
    _("How the sizes are given"),
    question=_("Are the radii given, or the diameters?"),
    help=_("Hertz's formulas take radii of curvature. Diameters will be halved."),
    options=(
        Option("radii", _("Radii are given"), implied_by=("radius_1", "radius_2")),
        Option("diameters", _("Diameters are given"), implied_by=("diameter_1", "diameter_2")),
    ),
    role=Role.ASSUMED,
    default="radii",
    listed=False,
)
_FIRST, _SECOND, _RADII = ~FIND.is_("diameter"), ~CONTACT.is_("flat"), SIZES.is_("radii")
_radius = stock.Kind(LENGTH, "mm", (0.5, 5000), stock.Details(instead=SIZES))
_diameter = stock.Kind(LENGTH, "mm", (1, 10_000), stock.Details(instead=SIZES))
RADIUS_1 = _radius("radius_1", "ρ_1", _("Radius of the first body"), example=25, when=_FIRST & _RADII).explained(
    _("The radius of curvature of the convex body at the place of contact."),
    aliases=("R1", "r1", "R", "r", "ρ"),
    words=r"радиус\w*|radius",
)
RADIUS_2 = _radius("radius_2", "ρ_2", _("Radius of the second body"), example=75, when=_SECOND & _RADII).explained(
    _("Type it with no sign: whether the surface is convex or concave is already chosen."), aliases=("R2", "r2")
)
DIAMETER_1 = _diameter("diameter_1", "d_1", _("Diameter of the first body"), when=_FIRST & ~_RADII).explained(
    _("The diameter of the convex body: the roller, the wheel or the ball."),
    aliases=("D1", "d", "D"),
    words=r"диаметр\w*|diameter",
    example=50,
)
DIAMETER_2 = _diameter("diameter_2", "d_2", _("Diameter of the second body"), when=_SECOND & ~_RADII).explained(
    RADIUS_2.help, aliases=("D2",), example=150
)
ALLOWABLE = materials.ALLOWABLE.but(
    label=_("Allowable contact stress"),
    help=_(
        "It depends on the hardness of the surfaces and may be well above the yield stress: "
        "under the contact the metal is compressed from all sides."
    ),
    symbol="[σ_H]",
    aliases=("[σ]", "[σн]", "σHP"),
    words=r"допус\w+(?: \w+)? напряжени\w*|allowable(?: \w+)? stress",
    usual=(20, 6000),
    when=~FIND.is_("check"),
)
MODULUS = materials.MODULUS.but(
    help=_("It holds for both bodies unless the second has its own. The default is that of steel."),
    aliases=("E1",),
    usual=(500, 700_000),
    default=210_000,
)
POISSON = stock.coefficient("poisson", "ν", _("Poisson's ratio"), default=0.3, limits=(0, 0.5)).explained(
    MODULUS.help, aliases=("μ", "ν1", "μ1", "v"), words=r"пуассон\w*|poisson\S*(?: ratio)?", sign=Sign.NON_NEGATIVE
)
_IF_IT_DIFFERS = _("Give it only if the second body is of another material.")
MODULUS_2 = stock.stress("modulus_2", "E_2", _("Modulus of the second body"), example=100_000).explained(
    _IF_IT_DIFFERS, usual=MODULUS.usual, role=Role.ASSUMED
)
POISSON_2 = stock.coefficient("poisson_2", "ν_2", _("Poisson's ratio of the second body"), example=0.25).explained(
    _IF_IT_DIFFERS, aliases=("μ2",), sign=POISSON.sign, limits=POISSON.limits
)
BODIES = [RADIUS_1, RADIUS_2, DIAMETER_1, DIAMETER_2]
_MUST_FIT = _("A concave surface must have a larger radius than the body that lies in it.")
RULES = [
    Rule([outer, inner], lambda outer, inner: outer > inner, _MUST_FIT, CONTACT.is_("internal"))
    for outer, inner in ((RADIUS_2, RADIUS_1), (DIAMETER_2, DIAMETER_1))
]
PREMISES = [
    Premise("elastic", _("the bodies are smooth and elastic")),
    Premise(
        "no_friction",
        _("there is no friction"),
        denied_by=r"(?:коэффициент\w*|сил\w+|учетом) трения|(?:касательн|тягов)\w+ (?:сил|усили)"
        r"|friction (?:coefficient|force)|coefficient of friction|tangential (?:force|load)",
        declined=_("The statement has friction in the contact, and Hertz's formulas are for a normal force alone."),
    ),
]
ELLIPSE = _("Such bodies touch over an ellipse, and I calculate only a strip or a circle of contact.")


def material_inputs(allowable_example: float) -> list[Field[Any]]:
    needed = ALLOWABLE.but(example=allowable_example)
    optional = needed.but(when=FIND.is_("check"), role=Role.OPTIONAL, skip=_("Not given: no check"))
    return [needed, optional, MODULUS, POISSON, MODULUS_2, POISSON_2]
