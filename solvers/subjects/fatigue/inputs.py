"""What the fatigue problem asks for. Normal and shear stress have the same inputs under different letters."""

from dataclasses import dataclass
from typing import Any

from solvers.authoring import *

FIND = goal(
    Option(
        "check", _("Factor of safety"), r"^(?![\s\S]*(?:статич|static))[\s\S]*(?:провер|запас|безопасн|safety|check)"
    ),
    Option("cycle", _("Parameters of the cycle"), r"(?:параметры|характеристики) цикла|cycle parameters"),
    Option("stress", _("Allowable stress"), r"(?:определить|найти) допуск\w+ напряж|allowable stress"),
    Option("life", _("Life in cycles"), r"(?:определить|найти) (?:долговечность|ресурс|число циклов)"),
    Option("static", _("Strength at constant stress"), r"статич|static"),
    default="check",
).but(
    help=_(
        "The safety factor shows how far a cycle of stress is from the part's endurance limit. "
        "If the stress does not change in time, choose the last option."
    )
)
STATIC = FIND.is_("static")
FATIGUE = FIND.is_("check", "stress", "life")
_ONE_KIND = FIND.is_("stress", "life")
_WHICH_STRESS = _("Bending, tension and compression give the normal stress σ; torsion gives the shear stress τ.")
STRESSES = Toggles(
    "stresses",
    _("Stresses"),
    question=_("Which stresses act in the section? Mark all of them."),
    help=_WHICH_STRESS,
    options=(
        Option("stress_max", _("Normal, σ"), implied_by=("stress_min",)),
        Option("shear_max", _("Shear, τ"), implied_by=("shear_min",)),
    ),
    when=~_ONE_KIND,
)
KIND = Choice(
    "kind",
    _("Stresses"),
    question=_("Which stress acts in the section?"),
    help=_WHICH_STRESS,
    options=(
        Option("normal", _("Normal, σ"), r"изгиб|растяж|bending|tension", implied_by=("endurance", "stress_max")),
        Option("shear", _("Shear, τ"), r"кручен|torsion", implied_by=("shear_endurance", "shear_max")),
    ),
    listed=False,
    when=_ONE_KIND,
)
# A statement gives the ultimate strength of a steel too, which alone would pass for a sign of a brittle material.
_STEEL = r"^(?![\s\S]*(?:хрупк|чугун|пластичн|brittle|cast iron|ductile))(?=[\s\S]*\b(?:стал[ьи]|стальн|steel))"
MATERIAL = Choice(
    "material",
    _("Kind of material"),
    question=_("Is the material ductile or brittle?"),
    help=_("Steels are mostly ductile and fail by yielding. Cast iron and fully hardened steel are brittle and break."),
    options=(
        Option("ductile", _("Ductile"), rf"\bпластичн|ductile|{_STEEL}", implied_by=("yield",)),
        Option("brittle", _("Brittle"), r"\bхрупк|чугун|brittle|cast iron", implied_by=("ultimate",)),
    ),
    role=Role.ASSUMED,
    default="ductile",
    when=~FIND.is_("cycle"),
)
BRITTLE = MATERIAL.is_("brittle")

_MAXIMUM = stock.stress("stress_max", "σ_max", _("Largest stress of the cycle"), example=120, sign=Sign.ANY).explained(
    _("The nominal stress, without concentration, and with its sign: tension is plus."),
    aliases=("σмакс", "Smax", "σ"),
    words=r"(?:максимальн|наибольш)\w+ (?:нормальн\w+ )?напряжени\w*|maximum stress",
    usual=(1, 2500),
)
_MINIMUM = stock.stress("stress_min", "σ_min", _("Smallest stress of the cycle"), example=-40, sign=Sign.ANY).explained(
    _(
        "Type it with its sign. In a symmetric cycle, as in a turning shaft that is bent, it is the largest stress "
        "with a minus; in a cycle from zero it is 0."
    ),
    aliases=("σмин", "Smin"),
    words=r"(?:минимальн|наименьш)\w+ (?:нормальн\w+ )?напряжени\w*|minimum stress",
    usual=(1, 2500),
)
_RATIO = stock.number("cycle_ratio", "R", _("Asymmetry ratio"), example=-1, limits=(-1, 0.95), sign=Sign.ANY).explained(
    _("The smallest stress of the cycle over the largest: −1 for a symmetric cycle, 0 for one from zero."),
    aliases=("r", "Rσ", "Rτ"),
    words=r"асимметри\w*|stress ratio",
)
_ENDURANCE = stock.stress("endurance", "σ_-1", _("Endurance limit of the specimen"), example=260).explained(
    _("The limit of a small polished specimen in a symmetric cycle, from a table of materials."),
    aliases=("σ1",),
    words=r"предел\w* выносливости(?! (?:при|для) (?:отнулев|пульсир))|endurance limit",
    usual=(20, 1200),
)
_NOTCH = stock.number("k_notch", "K_σ", _("Effective stress concentration factor"), example=1.9).explained(
    _("How many times a fillet, a keyway or a fit lowers the endurance limit. A smooth part has 1."),
    words=r"концентраци\w*|concentration(?: factor)?",
    usual=(1, 6),
    limits=(1, 50),
)
_PSI = stock.coefficient("psi", "ψ_σ", _("Sensitivity to asymmetry"), default=0.1, typical="0.05…0.3").explained(
    _("How much the mean stress counts beside the amplitude. It is larger for stronger steels."),
    aliases=("ψ", "ψD", "ψσD"),
    sign=Sign.NON_NEGATIVE,
    usual=(0, 0.4),
    limits=(0, 1),
)


@dataclass(frozen=True)
class Stress:
    """The inputs of one kind of stress, and the way its steps are named."""

    letter: str
    prefix: str
    maximum: Number
    minimum: Number
    ratio: Number
    endurance: Number
    notch: Number
    psi: Number
    acts: Condition

    def cycle_fields(self) -> list[Field[Any]]:
        varying = self.acts & ~STATIC & ~FIND.is_("stress")
        return [
            self.maximum.but(when=varying),
            self.minimum.but(when=varying),
            self.ratio.but(when=self.acts & FIND.is_("stress")),
        ]

    def material_fields(self) -> list[Field[Any]]:
        return [each.but(when=self.acts & FATIGUE) for each in (self.endurance, self.notch, self.psi)]


_IN_TORSION = r"(?:(?:при|на) (?:кручени|сдвиг|срез)\w*|in (?:torsion|shear))"


def _for_shear(field: Number, name: str, words: str = "", **changes: Any) -> Number:
    aliases = tuple(alias.replace("σ", "τ") for alias in field.aliases if "σ" in alias)
    return field.but(name=name, symbol=field.symbol.replace("σ", "τ"), aliases=aliases, words=words, **changes)


NORMAL = Stress(
    "σ", "", _MAXIMUM, _MINIMUM, _RATIO, _ENDURANCE, _NOTCH, _PSI, STRESSES.has("stress_max") | KIND.is_("normal")
)
SHEAR = Stress(
    "τ",
    "shear_",
    _for_shear(
        _MAXIMUM,
        "shear_max",
        label=_("Largest shear stress of the cycle"),
        help=_("The nominal stress, without concentration. Count the direction in which it is larger as plus."),
        example=50,
    ),
    _for_shear(
        _MINIMUM,
        "shear_min",
        r"(?:минимальн|наименьш)\w+ касательн\w+ напряжени\w*|minimum shear stress",
        label=_("Smallest shear stress of the cycle"),
        example=0,
    ),
    _RATIO,
    _for_shear(
        _ENDURANCE,
        "shear_endurance",
        rf"(?:{_ENDURANCE.words}) {_IN_TORSION}",
        label=_("Endurance limit in torsion"),
        example=150,
    ),
    _for_shear(
        _NOTCH,
        "k_notch_shear",
        rf"(?:{_NOTCH.words})(?: напряжений)? {_IN_TORSION}",
        label=_("Concentration factor in torsion"),
        example=1.6,
    ),
    _for_shear(_PSI, "psi_shear", label=_("Sensitivity to asymmetry in torsion"), default=0.05, typical="0…0.1"),
    STRESSES.has("shear_max") | KIND.is_("shear"),
)
BOTH = NORMAL.acts & SHEAR.acts

SIZE = stock.number("k_size", "K_d", _("Size factor"), example=0.8, usual=(0.4, 1), limits=(0.05, 1)).explained(
    _("A thick part endures less than a thin specimen, so the factor is at most 1. It is also written ε."),
    aliases=("Kdσ", "ε", "εσ"),
    words=r"масштабн\w+(?: \w+)?|size factor",
    when=FATIGUE,
)
SHEAR_SIZE = stock.coefficient("k_size_shear", "K_dτ", _("Size factor in torsion"), example=0.8).explained(
    _("Give it only if it differs from the size factor for the normal stress."),
    aliases=("ετ",),
    usual=(0.4, 1),
    limits=(0.05, 1),
    when=FATIGUE & BOTH,
)
SURFACE = stock.number("k_surface", "K_F", _("Roughness factor"), example=0.9, usual=(0.4, 1), when=FATIGUE).explained(
    _("It is 1 for a polished surface and less for a rough one. If your table has values above 1, type 1/value."),
    aliases=("KFσ", "β"),
    words=r"шероховатост\w*|roughness(?: factor)?",
    limits=(0.05, 1),
)
HARDENING = stock.coefficient("k_hardening", "K_V", _("Surface hardening factor"), default=1, usual=(1, 3)).explained(
    _("It is 1 with no hardening, and above 1 after induction hardening, nitriding or shot peening."),
    words=r"упрочнени\w*|hardening(?: factor)?",
    limits=(0.5, 5),
    when=FATIGUE,
)

STATIC_NORMAL = _MAXIMUM.but(
    label=_("Normal stress"),
    symbol="σ",
    aliases=("σmax",),
    words=r"нормальн\w+ напряжени\w*|normal stress",
    when=STATIC & NORMAL.acts,
)
STATIC_SHEAR = SHEAR.maximum.but(
    label=_("Shear stress"),
    symbol="τ",
    aliases=("τmax",),
    words=r"касательн\w+ напряжени\w*|shear stress",
    when=STATIC & SHEAR.acts,
)
YIELD = stock.stress("yield", "σ_y|σ_т", _("Yield stress"), example=360, usual=(20, 2500)).explained(
    _("The stress at which the material starts to flow, from a table of materials."),
    words=r"текучест\w*|yield(?: stress| strength)?",
    when=STATIC & ~BRITTLE,
    instead=MATERIAL,
)
ULTIMATE = stock.stress("ultimate", "σ_u|σ_в", _("Ultimate strength"), example=400, usual=(20, 2500)).explained(
    _("The stress at which the material breaks. If the part is only compressed, take it for compression."),
    words=r"предел\w* прочности|временн\w+ сопротивлени\w*|ultimate(?: strength)?",
    when=STATIC & BRITTLE,
    instead=MATERIAL,
)
SHEAR_LIMIT = stock.stress("shear_limit", "τ_lim|τ_пред", _("Limit stress in shear"), example=210).explained(
    _("The yield stress in shear, or the shear strength of a brittle material, if the problem gives it."),
    words=rf"(?:{YIELD.words}|{ULTIMATE.words}) {_IN_TORSION}",
    usual=(20, 2500),
    when=(STATIC | FATIGUE) & SHEAR.acts,
    aliases=("τт", "τв", "τy"),
    role=Role.ASSUMED,
)


def _required_safety(when: Condition, default: float, typical: str) -> Number:
    safety = stock.coefficient("allowable_safety", "[S]", _("Required safety factor"), usual=(1, 6), limits=(1, 100))
    text = _("The less is known of the loads and the material, and the worse a failure, the larger it is taken.")
    return safety.explained(text, aliases=("[n]", "[s]"), default=default, typical=typical, when=when)


REQUIRED_SAFETY = _required_safety(FATIGUE & ~BRITTLE, 1.5, "1.5…2.5")
SAFETY_FIELDS = [
    REQUIRED_SAFETY,
    _required_safety(FATIGUE & BRITTLE, 2.5, "2.5…4"),
    _required_safety(STATIC & ~BRITTLE, 1.5, "1.3…2"),
    _required_safety(STATIC & BRITTLE, 2, "2…2.4"),
]
PEAK_YIELD = YIELD.but(
    help=_("Under a high mean stress a part yields before it cracks. Without this value that cannot be checked."),
    role=Role.OPTIONAL,
    skip=_("Not given"),
    when=FATIGUE & ~BRITTLE,
)
PEAK_ULTIMATE = ULTIMATE.but(role=Role.OPTIONAL, skip=_("Not given"), when=FATIGUE & BRITTLE)
YIELD_SAFETY = _required_safety(PEAK_YIELD.when, 1.5, "1.3…2").but(
    name="allowable_yield_safety", label=_("Required safety against yield"), symbol="[S_y]|[S_т]", aliases=()
)
ULTIMATE_SAFETY = _required_safety(PEAK_ULTIMATE.when, 2, "2…2.4").but(
    name="allowable_ultimate_safety", label=_("Required safety against fracture"), symbol="[S_u]|[S_в]", aliases=()
)
