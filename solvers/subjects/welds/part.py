"""The welded part beside its fillet welds. It is whole metal, and may be weaker than they are."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from solvers.authoring import *
from solvers.subjects.welds import allowable, fillet, loads
from solvers.subjects.welds.plane import equivalent, stresses

GUSSET = _("Strength of the gusset")
_WHY = _("Strong welds do not help if the part breaks beside them, so its own section is checked too.")


@dataclass(frozen=True)
class Part:
    subject: Phrase
    allowed: Term
    A: Term | None
    W: Term | None
    Wt: Term | None


def allowable_if_known(sheet: Worksheet, subject: Phrase, sizes: Sequence[Number]) -> Term | None:
    """The base metal's allowable stress, if the part can be checked. Otherwise the answer says what to add."""
    allowed = sheet.solution.terms.get(allowable.ALLOWABLE.name)
    missing = [size for size in sizes if sheet.get(size) is None] + ([] if allowed else [allowable.ALLOWABLE])
    if not missing:
        return allowed
    symbols = [Notation(each.symbol) for each in missing]
    sheet.leave_unchecked(_("{subject} (to check it, add {symbols} to the data)", subject=subject, symbols=symbols))
    return None


def measure(
    sheet: Worksheet,
    subject: Phrase,
    allowed: Term,
    area: Formula | None = None,
    modulus: Formula | None = None,
    torsion_modulus: Formula | None = None,
) -> Part:
    """Writes down the properties of the section that the loads need."""
    A = Sought("part_area", "A_m|A_д", AREA, _("Area of the part's section")).explained(
        idea=_("Now take the section of the part itself, not of the welds."), why=_WHY
    )
    Wt = Sought("part_torsion_modulus", "W_tm|W_кд", SECTION_MODULUS, _("Modulus in torsion")).explained(
        idea=A.idea, why=_WHY
    )
    W = loads.SECTION_MODULUS_OF_PART.but(name="part_modulus", symbol="W_m|W_д", why=loads.WHY_MODULUS)
    properties = ((A, area), (W, modulus), (Wt, torsion_modulus))
    return Part(subject, allowed, *(sheet.step(unknown, size) if size else None for unknown, size in properties))


def strength(
    sheet: Worksheet,
    part: Part,
    F: Formula | None = None,
    Q: Formula | None = None,
    M: Formula | None = None,
    T: Formula | None = None,
) -> Strength:
    """Under an axial and a transverse force, a bending moment and a torque."""
    normal, shear = stresses((F, part.A), (M, part.W)), stresses((Q, part.A), (T, part.Wt))
    stress = equivalent(normal, shear) if normal else sqrt(3) * total(shear)
    σ = loads.NORMAL_STRESS.but(name="part_stress", symbol="σ_m|σ_д")
    σ_eq = loads.EQUIVALENT_STRESS.but(
        name=σ.name,
        idea=_("The part's allowable stress is a normal one. A theory of strength brings a shear stress to it."),
    )
    return Strength(sheet, part.subject, σ_eq if shear else σ, stress, part.allowed, title=part.subject)


def by_part(unknown: Unknown) -> Unknown:
    """The load that the part alone would carry."""
    return _indexed(unknown, "part", "m", "д").but(title=_("By the strength of the part"), why=_WHY)


def find_load(
    sheet: Worksheet, unknown: Unknown, by_welds: Callable[[Unknown], Term], part: Part | None, limit: Formula | None
) -> None:
    """`by_welds` writes the load that the welds would carry; `limit` is the part's."""
    if not (part and limit):
        loads.answer_load_of_welds(sheet, by_welds(unknown))
        return
    with sheet.section(_("Allowable load")):
        welds = by_welds(_indexed(unknown, "welds", "w", "ш").but(title=_("By the strength of the welds")))
        loads.answer_weakest(sheet, unknown, {fillet.WELDS: welds, part.subject: sheet.step(by_part(unknown), limit)})


def _indexed(unknown: Unknown, name: str, english: str, russian: str) -> Unknown:
    letter = unknown.symbol.strip("[]")
    return unknown.but(name=f"{unknown.name}_by_{name}", symbol=f"[{letter}_{english}]|[{letter}_{russian}]")
