"""Allowable loads and normal stresses: the steps that butt, lap and tee joints share."""

from collections.abc import Mapping

from solvers.authoring import *
from solvers.subjects.welds.fillet import bearable_share

BUTT_WELD = _("Strength of the butt weld")
BUCKLING = _("buckling of the compressed part")
THICKNESS_FOUND = _("The thickness is {size} (at least {required:value} is needed).")
SECTION = _("Section of the joint")
SECTION_AREA = Sought("area", "A", AREA, _("Area of the section")).explained(
    idea=_("A butt joint is calculated over the section of the part itself, next to the weld."),
    why=_(
        "A sound butt joint breaks beside the weld, in the heat-affected zone. So the part's own section is taken, "
        "and the weld's reinforcement is ignored."
    ),
)
SECTION_MODULUS_OF_PART = Sought("modulus", "W", SECTION_MODULUS, _("Section modulus")).explained(
    idea=_("Find which size of the section lies in the plane of bending: it counts for more than the other."),
    why=_(
        "The section modulus is the moment of inertia divided by the distance to the extreme fibre. "
        "For a rectangle it is one side times the square of the side in the plane of bending, over 6."
    ),
)
WHY_MODULUS = _(
    "The section modulus is the moment of inertia divided by the distance to the extreme fibre. "
    "For a tube, subtract the bore's moment of inertia first and divide afterwards."
)
NORMAL_STRESS = Sought("stress", "σ", STRESS, _("Normal stress")).explained(
    idea=_("A force loads the section evenly, a moment loads its edges. Look for the point where they act together."),
    why=_(
        "The stress from an axial force is the force over the area; from a bending moment, the moment over the "
        "section modulus. Both act along the axis, so at the edge they add up with their signs."
    ),
)
EQUIVALENT_STRESS = Sought("stress", "σ_eq|σ_экв", STRESS, _("Equivalent stress")).explained(
    idea=_("Normal and shear stresses cannot simply be added: a theory of strength combines them."),
    why=_("By the energy theory of strength a shear stress is as dangerous as a normal stress √3 times as large."),
)
ALLOWABLE_FORCE = ALLOWABLE_LOAD.but(
    title=_("Allowable force"),
    idea=_("Set the stress in the strength condition equal to the allowable one and express the force."),
)
ALLOWABLE_MOMENT = ALLOWABLE_LOAD.but(
    name="moment",
    symbol="[M]",
    quantity=MOMENT,
    title=_("Allowable moment"),
    idea=_("Set the stress in the strength condition equal to the allowable one and express the moment."),
)
THROAT_IN_BUTT = Mistake("throat_in_butt", _("The factor 0.7 belongs to fillet welds. A butt weld has none."))
SIDES_SWAPPED = Mistake("sides_swapped", _("The sides are swapped: the one in the plane of bending is squared."))
INERTIA_FOR_MODULUS = Mistake("inertia_for_modulus", _("That is the moment of inertia, not the section modulus."))
LOAD_FORGOTTEN = Mistake("load_forgotten", _("One of the loads is left out."))
SOLID_FOR_TUBE = Mistake("solid_for_tube", _("The bore is not subtracted: the tube is taken as solid."))
WALL_ONCE = Mistake("wall_once", _("The wall is subtracted once, but it stands on both sides of the bore."))


def overloaded() -> Refusal:
    return Refusal(
        _(
            "The given load alone already overloads the weld, so no further load is allowed. "
            "Lower it or make the joint larger."
        )
    )


def require_reserve(reserve: Formula) -> None:
    """The loads given must leave something for the load sought."""
    if reserve.evaluate() <= 0:
        raise overloaded()


def answer_load_of_welds(sheet: Worksheet, load: Term) -> None:
    sheet.seek(_("the allowable load {load:symbol}", load=load))
    sheet.answer(_("The allowable load is {load}, by the strength of the welds.", load=load), load)


def answer_weakest(sheet: Worksheet, unknown: Unknown, limits: Mapping[Phrase, Term]) -> None:
    """The least of the loads that the parts would carry, each named by its strength."""
    weakest = unknown.but(
        title=_("The smallest of them"),
        idea=_("A joint is as strong as its weakest part."),
        why=_("The welds and the part must all hold."),
    )
    answer_load(sheet, sheet.step(weakest, minimum(*limits.values())))
    governing = min(limits, key=lambda subject: limits[subject].value)
    others = [
        _("{subject} would allow {load}", subject=it, load=load) for it, load in limits.items() if it != governing
    ]
    sheet.answer(_("It is limited by {subject:lower}; {others:clauses}.", subject=governing, others=others))


def answer_butt_check(sheet: Worksheet, check: Check, remedy: Amount | None = None) -> None:
    answer_check(sheet, check)
    if check.holds:
        return
    if remedy:
        text = _("It will hold with a thickness of {size}, or under {share} % of the load.")
    else:
        text = _("It will hold under {share} % of the load; otherwise take a larger section.")
    sheet.answer(text(size=remedy, share=bearable_share(check)))
