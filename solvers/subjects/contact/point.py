"""A ball on a ball, on a plane or in a spherical seat: a = ∛(3Fρ/4E), σ_H = 3F/(2πa²)."""

import math
from random import Random

from solvers.authoring import *
from solvers.subjects.contact import bodies, inputs

_MEAN_PRESSURE = Mistake("mean_pressure", _("That is the mean pressure. The stress sought is the peak."))


def write(sheet: Worksheet) -> None:
    find, allowed = sheet[inputs.FIND], sheet.get(inputs.ALLOWABLE)
    F, E = sheet.get(inputs.PRESSING_FORCE), _contact_modulus(sheet)
    if find == "diameter" and F and allowed:
        with sheet.section(inputs.DIAMETER_1.label):
            required = sqrt(6 * F * E**2 / (PI * allowed) ** 3)
            mean = {_MEAN_PRESSURE: sqrt(6 * F * E**2 / (PI * 1.5 * allowed) ** 3)}
            bodies.find_diameter(sheet, sheet.step(bodies.REDUCED_RADIUS_REQUIRED, required, mean))
    ρ = bodies.reduced_radius(sheet)
    if find == "force" and allowed:
        mean = {_MEAN_PRESSURE: (PI * 1.5 * allowed) ** 3 * ρ**2 / (6 * E**2)}
        F = sheet.step(bodies.ALLOWABLE_FORCE, (PI * allowed) ** 3 * ρ**2 / (6 * E**2), mean)
        answer_load(sheet, F)
    assert F
    a, σ = _spot(sheet, F, ρ, E, asked=find != "force")
    _shear(sheet, a, σ, asked=find == "check")


def _contact_modulus(sheet: Worksheet) -> Term:
    E, ν = sheet[inputs.MODULUS], sheet[inputs.POISSON]
    pair, without_ν, first = bodies.compliance(sheet)
    modulus = E / (2 * (1 - ν**2)) if bodies.one_material(sheet) else 1 / pair
    of_pair = Sought("contact_modulus", "E_c|E_к", STRESS, _("Contact modulus of the pair")).explained(
        idea=_("The two bodies give way like two springs in a row."),
        why=_(
            "Each body gives way in proportion to (1 − ν²)/E, and the two yieldings add up. "
            "The contact modulus is the reciprocal of that sum."
        ),
    )
    return sheet.step(of_pair, modulus, {bodies.POISSON_LOST: 1 / without_ν, bodies.ONE_BODY: 1 / first})


def _spot(sheet: Worksheet, F: Term, ρ: Term, E: Term, asked: bool) -> tuple[Term, Term]:
    cube = 3 * F * ρ / (4 * E)
    contact_radius = Sought("contact_radius", "a", LENGTH, _("Radius of the spot of contact")).explained(
        idea=_(
            "Recall Hertz's result for a ball: the spot grows with the force and the radius, and stiffness shrinks it."
        ),
        why=_(
            "The point flattens into a circle. It grows in two directions at once, so its radius goes as a cube root."
        ),
    )
    square_root = Mistake("square_root", _("The square root belongs to a line of contact. A point has the cube root."))
    mistakes = {square_root: sqrt(cube), bodies.WHOLE_WIDTH: 2 * root(cube, 3)}
    a = sheet.step(contact_radius, root(cube, 3), mistakes, asked=asked)
    contact_stress = Sought("stress", "σ_H", STRESS, _("Contact stress")).explained(
        idea=_("Find the mean pressure over the spot. The peak in its middle is higher."),
        why=_("The pressure forms half an ellipsoid over the spot, and its peak is one and a half times the mean."),
    )
    with sheet.section(contact_stress.title):
        σ = sheet.step(contact_stress, 3 * F / (2 * PI * a**2), {_MEAN_PRESSURE: F / (PI * a**2)}, asked=asked)
        bodies.judge(sheet, σ, degree=3)
    return a, σ


def _shear(sheet: Worksheet, a: Term, σ: Term, asked: bool) -> None:
    ν = bodies.least_poisson(sheet)
    share, depth = _shear_peak(ν.value)
    with sheet.section(bodies.DEEP_SHEAR):
        text = _(
            "The factors are those of Hertz's theory for a ball at {poisson}. "
            "The lectures give 0.3·σ_H and 0.78·a, which hold for a line of contact."
        )
        sheet.note(text(poisson=ν))
        τ = sheet.step(bodies.SHEAR, share * σ, {bodies.HALF_STRESS: σ / 2}, asked=asked, alternatives=[0.3 * σ])
        of_line = Mistake(
            "line_depth", _("The factor 0.78 holds for a line of contact. Under a ball the peak is nearer.")
        )
        z = sheet.step(bodies.DEPTH, depth * a, {of_line: 0.78 * a, bodies.WHOLE_WIDTH: depth * 2 * a}, asked=asked)
    text = _("The spot of contact has the radius {a}; the largest shear, {shear}, is at the depth {depth}.")
    bodies.answer_contact(sheet, text, a, τ, z)


def _shear_peak(ν: float) -> tuple[float, float]:
    """τ/σ_H and z/a where the shear on the axis is largest, to two decimals as the handbooks print them."""

    def shear(z: float) -> float:
        return 0.75 / (1 + z**2) - (1 + ν) * (1 - z * math.atan(1 / z)) / 2

    depth = max((hundredths / 100 for hundredths in range(30, 61)), key=shear)
    return round(shear(depth), 2), depth


def invent(random: Random) -> dict[str, Raw]:
    data = bodies.invent_bodies(random, [5, 6, 8, 10, 12, 15, 20, 25])
    data["allowable"] = random.randrange(2000, 3600, 100)
    limit = PROBLEM.solve_raw({**data, "find": "force"}).terms["force"].value
    return bodies.pose(random, data, limit, random.choice(["check", "check", "force", "diameter"]))


PROBLEM = Problem(
    "contact.point",
    _("Contact at a point"),
    button=_("Balls"),
    words=r"\bшар(?!нир)|сфер|в точке|\bballs?\b|spher|point contact",
    fields=[
        inputs.CONTACT,
        inputs.FIND.but(options=(inputs.FIND_STRESS, inputs.FIND_FORCE, inputs.FIND_DIAMETER)),
        inputs.SIZES,
        inputs.PRESSING_FORCE.but(example=1),
        *inputs.BODIES,
        *inputs.material_inputs(allowable_example=2500),
    ],
    rules=inputs.RULES,
    premises=[
        *inputs.PREMISES,
        Premise(
            "spheres",
            _("each surface is a sphere or a plane"),
            denied_by=r"желоб|дорожк\w+ качения|(?:пере|с)крещ|шар\w* (?:и|с|на|по) цилиндр"
            r"|groove|raceway|crossed|(?:ball|sphere) (?:on|and|against) a cylinder",
            declined=inputs.ELLIPSE,
        ),
    ],
    write=write,
    invent=invent,
)
