"""The steps that line and point contact share: curvature, elasticity, the size of a body and the answer."""

from random import Random

from solvers.authoring import *
from solvers.standards.rounding import rounded_up
from solvers.standards.sizes import normal_size_below
from solvers.subjects.contact import inputs

_REDUCED_RADIUS = Sought("reduced_radius", "ρ_red|ρ_пр", LENGTH, _("Reduced radius of curvature")).explained(
    idea=_("Only the gap between the surfaces matters. Does the second surface widen that gap or narrow it?"),
    why=_(
        "The two bodies are replaced by one on a plane, with the same gap. Curvatures, the reciprocals of the radii, "
        "add up for two convex bodies and subtract if one is concave; a plane has none."
    ),
)
REDUCED_RADIUS_REQUIRED = _REDUCED_RADIUS.but(
    name="reduced_radius_required",
    symbol="ρ_req|ρ_тр",
    title=_("Required reduced radius"),
    idea=_("Set Hertz's stress equal to the allowable one and free the radius from the root."),
    why=_("The flatter the surfaces, the wider the contact and the lower the stress, so there is a smallest radius."),
)
DIAMETER = Sought("diameter_1", "d_1", LENGTH, _("Adopted size")).explained(
    idea=_("Take a normal linear size, on the side where the stress falls."),
    why=_("A larger size lowers the contact stress, so the calculated one is rounded up."),
)
ALLOWABLE_FORCE = Sought("force", "[F]", FORCE, _("Allowable force"), rounding="down").explained(
    idea=_("Set Hertz's stress equal to the allowable one and free the force from the root."),
    why=_("The contact widens as the force grows, so the stress grows more slowly than the force."),
)
DEEP_SHEAR = _("Shear under the surface")
SHEAR = Sought("shear_stress", "τ_max", STRESS, _("Largest shear stress")).explained(
    idea=_("It is a fixed share of the largest pressure, and a smaller one than in simple compression."),
    why=_(
        "At the surface the metal is compressed almost equally from all sides and hardly shears. "
        "Deeper down the side compression fades first, and the shear stress reaches its peak."
    ),
)
DEPTH = Sought("shear_depth", "z", LENGTH, _("Depth of the largest shear")).explained(
    idea=_("The depth is set by the size of the contact and is less than that size."),
    why=_("All the stresses under a contact scale with its size a. Fatigue cracks often start at this depth."),
)
ROOT_LOST = Mistake("root_lost", _("The contact stress is not proportional to the force: mind the root."))
POISSON_LOST = Mistake("poisson_lost", _("The factor 1 − ν² is left out."))
ONE_BODY = Mistake("one_body", _("Both bodies deform, and only one is counted."))
HALF_STRESS = Mistake("half_stress", _("Half the normal stress is the shear in simple compression, not in a contact."))
WHOLE_WIDTH = Mistake("whole_width", _("The size a runs from the middle of the contact to its edge, not right across."))
_WRONG_SIGN = Mistake("wrong_sign", _("Check the sign: plus for two convex surfaces, minus if one is concave."))

# Beyond these the bodies are no longer elastic half-spaces; the stress is the lectures' figure for rolling bearings.
LARGEST_CONTACT_SHARE = 0.2
_LARGEST_STRESS = 4200
_YIELD_UNHARDENED = 800


def compliance(sheet: Worksheet) -> tuple[Formula, Formula, Formula]:
    """Σ(1 − ν²)/E of the pair, then the same without ν, then for the first body alone."""
    E, ν = sheet[inputs.MODULUS], sheet[inputs.POISSON]
    E2, ν2 = sheet.get(inputs.MODULUS_2) or E, sheet.get(inputs.POISSON_2) or ν
    first = (1 - ν**2) / E
    return first + (1 - ν2**2) / E2, 1 / E + 1 / E2, first


def one_material(sheet: Worksheet) -> bool:
    return not (sheet.get(inputs.MODULUS_2) or sheet.get(inputs.POISSON_2))


def least_poisson(sheet: Worksheet) -> Term:
    """The body with the smaller Poisson's ratio has the larger shear."""
    return min(filter(None, map(sheet.get, (inputs.POISSON, inputs.POISSON_2))), key=lambda term: term.value)


def _radius(sheet: Worksheet, index: int) -> Term:
    known = sheet.solution.terms
    if radius := known.get(f"radius_{index}"):
        return radius
    half = Sought("radius", "ρ", LENGTH, _("Radius of body {index}")).explained(
        idea=_("Curvature is measured by the radius."),
        why=_("Hertz's formulas take radii of curvature. Diameters will be halved."),
    )
    return sheet.step(half.at(index), known[f"diameter_{index}"] / 2, asked=False)


def reduced_radius(sheet: Worksheet) -> Term:
    with sheet.section(_REDUCED_RADIUS.title):
        ρ1 = _radius(sheet, 1)
        if sheet[inputs.CONTACT] == "flat":
            return sheet.step(_REDUCED_RADIUS, ρ1)
        ρ2 = _radius(sheet, 2)
        right, wrong = (ρ2 + ρ1, ρ2 - ρ1) if sheet[inputs.CONTACT] == "external" else (ρ2 - ρ1, ρ2 + ρ1)
        diameters = Mistake("diameters_for_radii", _("Diameters are used in place of the radii."))
        curvature = Mistake("curvature_for_radius", _("That is the curvature. The radius is its reciprocal."))
        mistakes = {
            _WRONG_SIGN: ρ1 * ρ2 / abs(wrong) if wrong.evaluate() else None,
            diameters: 2 * ρ1 * ρ2 / right,
            curvature: right / (ρ1 * ρ2),
        }
        return sheet.step(_REDUCED_RADIUS, ρ1 * ρ2 / right, mistakes)


def find_diameter(sheet: Worksheet, ρ: Term) -> None:
    """The first body that gives the pair the reduced radius ρ."""
    contact = sheet[inputs.CONTACT]
    least = Sought("diameter_required", "d_req|d_тр", LENGTH, _("Required diameter of the first body")).explained(
        idea=_("The total curvature and that of the second body are known. What is left for the first?"),
        why=_("The sum of the curvatures is solved for the first radius, which is then doubled."),
    )
    radius_left = Mistake("radius_left", _("That is the radius, and the diameter is asked for."))
    if contact == "flat":
        adopt(sheet, DIAMETER, sheet.step(least, 2 * ρ, {radius_left: ρ}))
        return
    ρ2 = _radius(sheet, 2)
    right, wrong = (ρ2 - ρ, ρ2 + ρ) if contact == "external" else (ρ2 + ρ, ρ2 - ρ)
    too_curved = _(
        "No first body will do against a second one of this radius, {radius}. Make the second body larger, "
        "lower the force or take a harder material.",
        radius=ρ2,
    )
    if right.evaluate() <= 0:
        raise Refusal(too_curved)
    mistakes = {_WRONG_SIGN: 2 * ρ * ρ2 / wrong if wrong.evaluate() > 0 else None, radius_left: ρ * ρ2 / right}
    d = adopt(sheet, DIAMETER, sheet.step(least, 2 * ρ * ρ2 / right, mistakes))
    if contact == "internal" and d.value >= 2 * ρ2.value:
        raise Refusal(too_curved)


def adopt(sheet: Worksheet, unknown: Unknown, required: Term) -> Term:
    reason = _("Rounded up to a normal size of GOST 6636-69, series Ra40: {chosen}.")
    mistakes = {ROUNDED_DOWN: normal_size_below(required.value)}
    size = sheet.accept(unknown, normal_size_up(required.value), reason, [required], mistakes)
    answer_size(sheet, size, required, check=None)
    sheet.seek(_("the size {size:symbol} ({name:lower})", size=size, name=unknown.title))
    return size


def judge(sheet: Worksheet, stress: Term, degree: int) -> None:
    """Compares the stress, which grows as that root of the force, with the allowable one if there is any."""
    find, allowed = sheet[inputs.FIND], sheet.get(inputs.ALLOWABLE)
    if find == "check":
        sheet.seek(_("the contact stress {stress:symbol} and the size of the contact", stress=stress))
    if not allowed:
        sheet.answer(_("The largest contact stress is {stress}.", stress=stress), stress)
        return
    check = sheet.check(STRENGTH_CHECK, stress, allowed, of=_("Contact strength"))
    if find != "force":
        sheet.answer(verdict(check), *((stress, check) if find == "check" else ()))
    if not check.holds:
        text = _(
            "It will hold with the force divided by {times}, since the stress falls only as its {root}; "
            "or take a larger first body or harder surfaces."
        )
        which = _("square root") if degree == 2 else _("cube root")
        sheet.answer(text(times=Amount(rounded_up(check.utilisation**degree), exact=True), root=which))


def answer_contact(sheet: Worksheet, text: Phrase, a: Term, shear: Term, depth: Term) -> None:
    sought = [a, shear, depth] if sheet[inputs.FIND] == "check" else []
    sheet.answer(text(a=a, shear=shear, depth=depth), *sought)
    known = sheet.solution.terms
    smallest = min(known[name].value for name in ("radius_1", "radius_2") if name in known)
    if a.value >= smallest:
        sheet.warn(_("The contact comes out wider than the body itself, so Hertz's formulas do not apply here at all."))
    elif a.value > LARGEST_CONTACT_SHARE * smallest:
        sheet.warn(_("The contact is not small beside the radius of the body, so Hertz's formulas are only rough."))
    # By Tresca's criterion the metal first yields at the depth of the largest shear.
    needed, judged = Amount(2 * shear.value, STRESS, rounding="up"), sheet.get(inputs.ALLOWABLE)
    if known["stress"].value > _LARGEST_STRESS:
        sheet.warn(_("Even bearing steel dents at such a stress, and Hertz's formulas hold only for elastic bodies."))
    elif not judged and needed.value > _YIELD_UNHARDENED:
        sheet.warn(_("Only hardened steel stays elastic at such a stress. A softer metal will be dented."))
    if not judged:
        text = _(
            "the contact strength, as no allowable stress is given (to stay elastic takes σ_y ≥ 2·τ_max = {needed})"
        )
        sheet.leave_unchecked(text(needed=needed))


def invent_bodies(random: Random, radii: list[float]) -> dict[str, Raw]:
    """The shapes and sizes of a practice problem."""
    contact, ρ1 = random.choice(["external", "flat", "internal"]), random.choice(radii)
    sizes = [ρ1] if contact == "flat" else [ρ1, ρ1 * random.choice([2, 3, 4, 5])]
    name, factor = random.choice([("radius", 1), ("diameter", 2)])
    return {"contact": contact, **{f"{name}_{n}": factor * size for n, size in enumerate(sizes, 1)}}


def pose(random: Random, data: dict[str, Raw], allowable_force: float, find: str) -> dict[str, Raw]:
    """Loads the bodies to about their limit and leaves out what is to be found."""
    force = float(f"{allowable_force / 1000 * random.uniform(0.55, 1.25 if find == 'check' else 0.95):.2g}")
    sought = {"diameter": ("radius_1", "diameter_1")}.get(find, (find,))
    return {name: value for name, value in {"find": find, "force": force, **data}.items() if name not in sought}
