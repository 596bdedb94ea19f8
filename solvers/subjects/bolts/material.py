"""What a problem may say about the bolts' strength."""

from dataclasses import replace
from typing import Any

from solvers.authoring import *
from solvers.standards.bolt_classes import BOLT_CLASSES, BoltClass, find_class

NEVER = ~ALWAYS

_SHEAR_GIVEN = Option("shear", _("[τ_s] is given"), implied_by=("allowable_shear",))
STRENGTH = Choice(
    "strength_from",
    _("How the strength is given"),
    question=_("What does the problem say about the material?"),
    help=_("The allowable stress is given outright, or follows from the yield strength or the property class."),
    options=(
        _SHEAR_GIVEN,
        Option("allowable", _("[σ_t] is given"), implied_by=("allowable",)),
        Option("yield", _("σ_y is given"), implied_by=("yield",)),
        Option("class", _("Property class"), implied_by=("bolt_class",)),
    ),
    role=Role.ASSUMED,
    default="allowable",
    listed=False,
)
BY_YIELD = STRENGTH.is_("yield", "class")
_NEEDS_MARGIN = ~STRENGTH.is_("allowable", "shear")
TIGHTENING = Choice(
    "tightening",
    _("Tightening"),
    question=_("Is the tightening controlled?"),
    help=_(
        "Tightening is controlled when it is done with a torque wrench. With an ordinary wrench a small bolt is easily "
        "overtightened, so its safety factor is larger. If the problem says nothing, take it as uncontrolled."
    ),
    options=(
        Option("uncontrolled", _("Uncontrolled"), r"не ?контролируе|(?:un|not |non-)controlled"),
        Option("controlled", _("Controlled"), r"\bконтролируем|(?<!non-)\bcontrolled"),
        Option("given", _("Safety factor is given"), implied_by=("safety",)),
    ),
    default="uncontrolled",
    listed=False,
)
ALLOWABLE = materials.ALLOWABLE.but(
    label=_("Allowable tensile stress of the bolts"),
    help=_("The highest stress at which a bolt may work. N/mm² and MPa are the same thing."),
    symbol="[σ_t]|[σ_р]",
    aliases=("[σ]", "[Q]", "σ"),
    words=(
        r"допус\w+ напряжени\w*(?!.*(?:срез|смяти|дерев|древес))(?: \w+){0,5}"
        r"|allowable (?:tensile )?stress(?!.*(?:in shear|in bearing|wood))"
    ),
    usual=(20, 900),
    example=100,
    when=STRENGTH.is_("allowable"),
    instead=STRENGTH,
)
YIELD = materials.YIELD.but(
    help=_("The stress at which the bolt's metal begins to flow. The course takes 300 MPa for steel 35."),
    usual=(150, 1400),
    example=300,
    when=STRENGTH.is_("yield"),
    instead=STRENGTH,
)
ALLOWABLE_SHEAR = ALLOWABLE.but(
    name="allowable_shear",
    label=_("Allowable shear stress"),
    help=_("The highest shear stress at which the shank of a fitted bolt may work."),
    symbol="[τ_s]|[τ_ср]",
    aliases=("[τ]", "τ"),
    words=r"допус\w+ напряжени\w*(?: \w+){0,4} срез\w*|allowable (?:shear stress|stress(?: \w+){0,3} in shear)",
    usual=(15, 500),
    example=60,
    when=STRENGTH.is_("shear"),
)


def _read_class(text: str) -> BoltClass:
    if found := find_class(text):
        return found
    names = [each.title for each in BOLT_CLASSES]
    raise Refusal(_("There is no such property class. The classes are: {names}.", names=names))


BOLT_CLASS = Standard(
    "bolt_class",
    _("Property class"),
    help=_("Two numbers with a point between them, stamped on the bolt's head. They give the steel's strength."),
    find=_read_class,
    pattern=r"(?:класс\w*(?: прочности)?(?: болт\w*)?|class) ?[:=–—-]? ?\d{1,2}[.,]\d(?!\d)",
    example="5.6",
    when=STRENGTH.is_("class"),
    instead=STRENGTH,
)
SAFETY = materials.SAFETY.but(
    aliases=("[s]", "[n]", "sт", "[sт]", "S", "Sт", "[S]"),
    words=r"запас\w* прочности|безопасности|safety",
    usual=(1.1, 12),
    example=3,
)


ALLOY_CLASS = Condition(lambda values: bool(values.get(BOLT_CLASS.name)) and values[BOLT_CLASS.name].alloy)
STEEL = Choice(
    "steel",
    _("Steel of the bolts"),
    question=_("Are the bolts of carbon or of alloy steel?"),
    help=_("With uncontrolled tightening alloy steel gets a larger safety factor. Classes from 8.8 up count as alloy."),
    options=(
        Option("carbon", _("Carbon"), r"углеродист|carbon"),
        Option("alloy", _("Alloy"), r"(?<!не)легированн|(?<!un)(?<!non-)alloy"),
    ),
    role=Role.ASSUMED,
    default=lambda values: "alloy" if ALLOY_CLASS.holds(values) else "carbon",
)
TENSION_SHARE = stock.coefficient(
    "tension_share", "k_σ", _("Share of the yield strength allowed in tension")
).explained(
    _("An untightened bolt of carbon steel is allowed 0.6 of its yield strength."),
    default=0.6,
    usual=(0.3, 0.8),
    limits=(0.01, 1),
)
SHEAR_SHARE = TENSION_SHARE.but(
    name="shear_share",
    label=_("Share of the yield strength allowed in shear"),
    help=_("The course allows a fitted bolt 0.25 of its yield strength. Some books allow 0.4 under a constant load."),
    symbol="k_τ",
    default=0.25,
    typical="0.2…0.4",
    usual=(0.15, 0.5),
)


def choices(
    *,
    tightened: Condition = NEVER,
    only_fitted: Condition = NEVER,
    known: Condition = ALWAYS,
    by_class: Condition = NEVER,
) -> list[Field[Any]]:
    """The choices about the material, which go with a problem's other choices.

    Where the strength is not `known` it is what the problem seeks. Under `by_class` the class is asked for first.
    """
    strength = STRENGTH.but(
        options=(replace(_SHEAR_GIVEN, when=only_fitted), *STRENGTH.options[1:]),
        default=lambda values: "class" if by_class.holds(values) else "allowable",
        when=known,
    )
    return [strength, TIGHTENING.but(when=tightened & _NEEDS_MARGIN)]


def inputs(
    *, untightened: Condition = NEVER, fitted: Condition = NEVER, usual_class: str = "5.6", safety: Number | None = None
) -> list[Field[Any]]:
    """The material's inputs, which close a problem's list. The conditions say how the bolts work.

    A problem's own `safety` goes before the usual ones.
    """
    uncontrolled = TIGHTENING.is_("uncontrolled")
    return [
        ALLOWABLE,
        YIELD,
        BOLT_CLASS.but(example=usual_class),
        ALLOWABLE_SHEAR,
        ALLOWABLE_SHEAR.but(role=Role.ASSUMED, when=fitted, instead=None),
        *([safety] if safety else []),
        SAFETY.but(when=TIGHTENING.is_("given"), instead=TIGHTENING),
        SAFETY.but(role=Role.ASSUMED, default=2, typical="1.5…2.5", when=TIGHTENING.is_("controlled")),
        SAFETY.but(role=Role.ASSUMED, default=3, when=fitted & STRENGTH.is_("allowable")),
        # With no default: a value that the user sets here takes the place of the table or of the share.
        SAFETY.but(role=Role.ASSUMED, when=uncontrolled | (untightened & _NEEDS_MARGIN)),
        STEEL.but(when=uncontrolled & BY_YIELD & ~SAFETY.given),
        TENSION_SHARE.but(when=untightened & _NEEDS_MARGIN & ~SAFETY.given),
        SHEAR_SHARE.but(when=fitted & ~ALLOWABLE_SHEAR.given),
    ]
