"""The base under a tilted joint: concrete, brick or wood is crushed long before the bolts break."""

from typing import Any

from solvers.authoring import *
from solvers.standards.rounding import rounded_down
from solvers.subjects.bolts import fitted

Margin = tuple[Formula, Phrase]
"""What one condition allows, with the subject that it speaks of."""

# Allowable bearing stresses, MPa, at the low end of the books' ranges. They are recalled, not verified.
_USUAL = {"concrete": 2, "brick": 1, "wood": 2, "iron": 60, "steel": 180}
_BEARING = _("The strength of the base in bearing")
_MATERIAL = Choice(
    "base_material",
    _("Material of the base"),
    question=_("What are the bolts fixed to?"),
    help=_("The greatest pressure in the joint is compared with the one that this material usually stands."),
    options=(
        Option("concrete", _("Concrete"), r"бетон|concrete"),
        Option("brick", _("Brickwork"), r"кирпич|brick"),
        Option("wood", _("Wood"), r"деревян|wooden"),
        Option("iron", _("Cast iron"), r"чугунн\w+ (?:основани|плит|рам|станин)|cast.iron (?:base|frame|bed)"),
        Option("steel", _("Steel"), r"стальн\w+ (?:основани|плит|рам|колонн)|steel (?:base|frame|column)"),
    ),
    role=Role.ASSUMED,
)
_ALLOWABLE = fitted.ALLOWABLE_BEARING.but(
    name="allowable_base",
    label=_("Allowable pressure on the base"),
    help=_("If the problem gives it, the base is checked against it, and it may limit the allowable load."),
    symbol="[p]",
    words=r"допус\w+ (?:давлени\w+|напряжени\w+ смятия (?:бетона|кладки|основания))|allowable pressure",
    usual=(0.3, 500),
    example=2,
    role=Role.ASSUMED,
)


def inputs(material: str, when: Condition = ALWAYS) -> list[Field[Any]]:
    return [_ALLOWABLE.but(when=when), _MATERIAL.but(default=material, when=when & ~_ALLOWABLE.given)]


def _limit(sheet: Worksheet) -> Term | None:
    """The problem's own, or the usual one for the material that it names. An assumed material gives no verdict."""
    if (material := sheet.get(_MATERIAL)) and _MATERIAL.name not in sheet.assumed:
        return constant("usual_pressure", _ALLOWABLE.symbol, _USUAL[material], STRESS)
    return sheet.get(_ALLOWABLE)


def margins(sheet: Worksheet, pressure: Formula) -> list[Margin]:
    """How many times the load may grow, where the problem limits the pressure."""
    allowed = _limit(sheet)
    return [(allowed / pressure, _BEARING)] if allowed else []


def judge(sheet: Worksheet, pressure: Term, *, final: bool) -> None:
    """Not final for an allowable load: the base is among its limits, and its utilisation is not the joint's."""
    if allowed := _limit(sheet):
        if named := sheet.get(_MATERIAL):
            text = _("For the base ({material:lower}) we take {limit}. It is unverified: compare your textbook.")
            sheet.note(text(material=_MATERIAL.option(named).label, limit=allowed))
        check = sheet.check(_("Bearing of the base"), pressure, allowed, name="base_holds", final=final, of=_BEARING)
        if not check.holds:
            sheet.answer(verdict(check))
            sheet.answer(_("Larger bolts do not help the base: enlarge the joint's face or lower the load."))
        return
    material = sheet[_MATERIAL]
    limit = Amount(_USUAL[material], STRESS, exact=True)
    values = {"pressure": pressure, "limit": limit, "material": _MATERIAL.option(material).label}
    if pressure.value <= limit.value:
        text = _(
            "The base ({material:lower}) is not crushed: {pressure} ≤ {limit} "
            "(the limit is unverified: compare your textbook)."
        )
        sheet.note(text(**values))
        return
    text = _(
        "The answer does not cover the base, whose material is only assumed. If it is {material:lower}, it would be "
        "crushed: {pressure} > {limit} (the limit is unverified: compare your textbook). "
        "Then enlarge the joint's face, or keep within {share} % of this load. Name the material to have it judged."
    )
    sheet.warn(text(**values, share=Amount(rounded_down(100 * limit.value / pressure.value))))
