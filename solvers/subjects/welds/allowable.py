"""The stress allowed in a weld: the base metal's, times a factor of the process."""

from typing import Any, Literal, NamedTuple

from solvers.authoring import *
from solvers.subjects.welds.inputs import THROAT_FACTOR

Action = Literal["tension", "compression", "shear"]


class _Factors(NamedTuple):
    tension: float
    compression: float
    shear: float


# The joints booklet gives Э34 the factors of Э42 (its example 1); older books give it less.
_MANUAL, _AUTOMATIC = _Factors(0.9, 1.0, 0.6), _Factors(1.0, 1.0, 0.65)
_FACTORS = {"manual_e34": _MANUAL, "manual_e42": _MANUAL, "manual_e42a": _AUTOMATIC, "automatic": _AUTOMATIC}
_YIELD_OF = {"st3": 220, "20": 245, "35": 315, "45": 360}

_OF_THE_WELD = r"\b(?:срез|сдвиг|шв[аеоу]|shear|welds?\b)"

_AUTOMATIC_WORDS = r"(?<!не)автомат|(?<!non-)automat"
_BY_HAND = rf"^(?![\s\S]*(?:{_AUTOMATIC_WORDS}))[\s\S]*"

TITLE = _("Allowable stress")

STRENGTH = Choice(
    "strength_from",
    _("How the strength is given"),
    question=_("What does the problem say about the material?"),
    help=_("The allowable stress is given outright, or follows from the yield strength or the steel grade."),
    options=(
        Option("weld", _("Given for the weld"), implied_by=("weld_allowable",)),
        Option("allowable", _("[σ_t] is given"), implied_by=("allowable",)),
        Option("yield", _("σ_y is given"), implied_by=("yield",)),
        Option("steel", _("Steel grade"), implied_by=("steel",)),
    ),
    role=Role.ASSUMED,
    default="allowable",
    listed=False,
)
PROCESS = Choice(
    "process",
    _("Welding"),
    question=_("How is it welded?"),
    help=_("The process and the electrode decide what share of the base metal's allowable stress the weld gets."),
    options=(
        Option("manual_e42", _("Manual, E42 or E50"), _BY_HAND + r"\b[эe]-? ?(?:42|50)\b"),
        Option("manual_e34", _("Manual, E34"), r"\b[эe]-? ?34\b"),
        Option("manual_e42a", _("Manual, E42A or E50A"), _BY_HAND + r"\b[эe]-? ?(?:42|50)[аa]\b"),
        Option("automatic", _("Automatic"), _AUTOMATIC_WORDS),
    ),
    when=~STRENGTH.is_("weld"),
)
STEEL = Choice(
    "steel",
    _("Steel"),
    question=_("Which steel are the parts made of?"),
    help=_("The grade gives the yield strength. If yours is not here, look its yield strength up and type σ_y=…"),
    options=(
        Option("st3", _("St3"), r"\b(?:ст|st)\.? ?3(?!\d)|сталь 3\b"),
        Option("20", _("Grade 20"), r"(?:стал[ьи]|steel) 20\b"),
        Option("35", _("Grade 35"), r"(?:стал[ьи]|steel) 35\b"),
        Option("45", _("Grade 45"), r"(?:стал[ьи]|steel) 45\b"),
    ),
    when=STRENGTH.is_("steel"),
    instead=STRENGTH,
)
ALLOWABLE = materials.ALLOWABLE.but(
    label=_("Allowable tensile stress of the parts"),
    help=_("It is given for the metal of the parts, not of the weld. N/mm² and MPa are the same thing."),
    symbol="[σ_t]|[σ_р]",
    aliases=("[σ]", "[s]", "[Q]", "σ"),
    words=rf"(?:допус\w+ напряжени\w*|allowable (?:tensile )?stress)(?!.*{_OF_THE_WELD})(?: \w+){{0,5}}",
    when=STRENGTH.is_("allowable"),
    instead=STRENGTH,
)
YIELD = materials.YIELD.but(when=STRENGTH.is_("yield"), instead=STRENGTH)
SAFETY = materials.SAFETY.but(role=Role.ASSUMED, default=1.5, typical="1.4…1.6", when=STRENGTH.is_("yield", "steel"))
_WELD_ALLOWABLE = ALLOWABLE.but(
    name="weld_allowable",
    label=_("Allowable stress of the weld"),
    help=_("Use this if the problem gives the weld's own allowable stress; it is then not reduced."),
    symbol="[τ′]",
    aliases=("[τ]", "[τср]", "τ"),
    words=rf"(?:допус\w+ (?:касательн\w+ )?напряжени|allowable (?=.*stress)).*{_OF_THE_WELD}\w*",
    example=96,
    when=STRENGTH.is_("weld"),
)


def _factor(action: Action, label: Phrase, symbol: str) -> Number:
    return stock.coefficient(f"{action}_factor", symbol, label, usual=(0.4, 1), limits=(0.05, 1)).explained(
        _("The weld's allowable stress as a share of the base metal's. Change it if your textbook has another."),
        default=lambda values: getattr(_FACTORS[values.get("process", "manual_e42")], action),
    )


_FACTOR = {
    "tension": _factor("tension", _("Weld factor in tension"), "φ_t|φ_р"),
    "compression": _factor("compression", _("Weld factor in compression"), "φ_c|φ_сж"),
    "shear": _factor("shear", _("Weld factor in shear"), "φ_s|φ_ср"),
}
_RANGE_FOR_E34 = {"tension": "0.6…0.9", "compression": "0.75…1", "shear": "0.5…0.6"}
NEVER = ~ALWAYS
CHOICES: list[Field[Any]] = [STRENGTH, PROCESS]

_OF_BASE_METAL = STRENGTH.but(options=STRENGTH.options[1:])
BASE_METAL_CHOICES: list[Field[Any]] = [
    _OF_BASE_METAL,
    _WELD_ALLOWABLE.but(role=Role.ASSUMED, when=ALWAYS, instead=None),
    PROCESS.but(when=~_WELD_ALLOWABLE.given),
]
"""For a problem that cannot do without the base metal's allowable stress. The weld's own may be added to it."""


def inputs(
    *, shear: Condition = NEVER, tension: Condition = NEVER, compression: Condition = NEVER, part: Condition = NEVER
) -> list[Field[Any]]:
    """The material's inputs, which close a problem's list.

    The conditions say how the weld works, and when the welded part is checked apart from it.
    """
    normal = _WELD_ALLOWABLE.but(symbol="[σ′]", aliases=("[σр]",), example=144, when=_WELD_ALLOWABLE.when & ~shear)
    # A pasted [τ′] must not become a butt weld's [σ′], nor the other way round.
    of_weld = [_WELD_ALLOWABLE] if shear is ALWAYS else [normal] if shear is NEVER else [normal, _WELD_ALLOWABLE]
    of_part = (
        [] if part is NEVER else [ALLOWABLE.but(role=Role.ASSUMED, when=_WELD_ALLOWABLE.when & part, instead=None)]
    )
    factors = _factors(tension=tension, compression=compression, shear=shear)
    return [ALLOWABLE, YIELD, STEEL, *of_weld, *of_part, SAFETY, *factors]


def base_metal_inputs() -> list[Field[Any]]:
    """The same for fillet welds after `BASE_METAL_CHOICES`."""
    return [*(each.but(instead=_OF_BASE_METAL) for each in (ALLOWABLE, YIELD, STEEL)), SAFETY, *_factors(shear=ALWAYS)]


def _factors(**uses: Condition) -> list[Field[Any]]:
    e34 = PROCESS.is_("manual_e34")
    return [
        _FACTOR[action].but(when=when & process, typical=typical)
        for action, when in uses.items()
        for process, typical in ((PROCESS.given & ~e34, ""), (e34, _RANGE_FOR_E34[action]))
    ]


def throat_factors(when: Condition = ALWAYS) -> list[Field[Any]]:
    """Textbooks agree on β for manual welding and differ for automatic."""
    automatic = PROCESS.is_("automatic")
    return [THROAT_FACTOR.but(when=when & ~automatic), THROAT_FACTOR.but(when=when & automatic, typical="0.7…0.9")]


_WHY_NORMAL = _(
    "Welding weakens the metal beside the weld and may leave flaws, so the joint is allowed a share of the base "
    "metal's stress: in tension 0.9 for manual welding and 1.0 for automatic. Flaws do not open in compression, "
    "where the share is 1.0."
)
_OF_WELD = {
    "tension": Sought("allowable_weld", "[σ′]", STRESS, _("For the weld in tension")).explained(
        idea=_("The weld is allowed only a share of what the base metal is. The share depends on the process."),
        why=_WHY_NORMAL,
    ),
    "compression": Sought("allowable_weld", "[σ′_c]|[σ′_сж]", STRESS, _("For the weld in compression")).explained(
        idea=_("Think whether a weld's flaws weaken it when it is pressed together."), why=_WHY_NORMAL
    ),
    "shear": Sought("allowable_weld", "[τ′]", STRESS, _("For the weld in shear")).explained(
        idea=_("This weld fails by shear, and steel resists shear worse than tension. Take the factor for shear."),
        why=_(
            "Steel yields in shear at about 0.6 of its tensile yield strength. "
            "Hence 0.6 for manual welding and 0.65 for automatic, whose welds are more uniform."
        ),
    ),
}


def base_allowable(sheet: Worksheet) -> Term:
    """[σ] of the parts: given, or found once from the yield strength."""
    if known := sheet.solution.terms.get(ALLOWABLE.name):
        return known
    strength = sheet.get(YIELD)
    if strength is None:
        grade = sheet[STEEL]
        strength = constant("yield", YIELD.symbol, _YIELD_OF[grade], STRESS)
        unverified = _(
            "For normalised steel {grade} we take {strength}. This value is unverified: compare your textbook."
        )
        text = _("For St3 the course takes {strength}.") if grade == "st3" else unverified
        sheet.note(text(strength=strength, grade=grade))
    σ = Sought("allowable", ALLOWABLE.symbol, STRESS, _("For the metal of the parts")).explained(
        idea=_("The working stress must stay below the yield strength with a margin."),
        why=_(
            "Steel that has yielded keeps its deformation, so the yield strength is the limit. "
            "The safety factor covers the scatter of properties and the roughness of the calculation."
        ),
    )
    return materials.by_safety(sheet, σ, strength, sheet[SAFETY])


def weld_allowable(sheet: Worksheet, action: Action, name: str = "allowable_weld") -> Term:
    if given := given_for_weld(sheet, name):
        return given
    as_shear = Mistake(
        "shear_factor", _("The factor for shear is used, but this weld works in tension or compression.")
    )
    as_tension = Mistake("tension_factor", _("The factor for tension is used, but this weld works in shear."))
    base_metal = Mistake(
        "base_metal", _("The base metal's allowable stress is used for the weld. The weld is allowed less.")
    )
    with sheet.section(TITLE):
        base, factor = base_allowable(sheet), sheet[_FACTOR[action]]
        factors = _FACTORS[sheet[PROCESS]]
        if sheet[PROCESS] == "manual_e34" and factor.name in sheet.assumed:
            text = _("For E34 we take {factor}, as for E42. Many textbooks give it less: compare yours.")
            sheet.note(text(factor=factor))
        confused = {as_tension: factors.tension * base} if action == "shear" else {as_shear: factors.shear * base}
        return sheet.step(_OF_WELD[action].but(name=name), factor * base, {base_metal: base, **confused})


def given_for_weld(sheet: Worksheet, name: str = "allowable_weld") -> Term | None:
    given = sheet.get(_WELD_ALLOWABLE)
    if given:
        sheet.result(name, given.amount)
    return given
