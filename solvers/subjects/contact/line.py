"""Two cylinders with parallel axes: σ_H = Z_E·√(w/ρ)."""

from random import Random

from solvers.authoring import *
from solvers.subjects.contact import bodies, inputs

CONTACT_LENGTH = stock.length("length", "l", _("Length of the contact"), example=40, aliases=("b", "L")).explained(
    _("The length of the line along which the bodies touch: the width of the narrower one."),
    words=r"длин\w*|ширин\w*|length|width",
    when=~inputs.FIND.is_("length"),
)

_WHOLE_FORCE = Mistake("whole_force", _("The whole force is used in place of the load per unit length."))


def write(sheet: Worksheet) -> None:
    find, Z = sheet[inputs.FIND], _material_factor(sheet)
    w = None
    if find == "diameter":
        w = _line_load(sheet, sheet[inputs.PRESSING_FORCE], sheet[CONTACT_LENGTH])
        _find_diameter(sheet, w, Z)
    ρ = bodies.reduced_radius(sheet)
    F = sheet.get(inputs.PRESSING_FORCE) or _find_force(sheet, ρ, Z)
    l = sheet.get(CONTACT_LENGTH) or _find_length(sheet, F, ρ, Z)
    w = w or _line_load(sheet, F, l)
    σ = _stress(sheet, F, w, ρ, Z, asked=find != "force")
    _strip(sheet, w, σ, l, asked=find == "check")


def _material_factor(sheet: Worksheet) -> Term:
    E, ν = sheet[inputs.MODULUS], sheet[inputs.POISSON]
    pair, without_ν, first = bodies.compliance(sheet)
    factor = sqrt(E / (2 * PI * (1 - ν**2))) if bodies.one_material(sheet) else sqrt(1 / (PI * pair))
    # It is printed as a plain number, though in √MPa, so every step that has it is declared empirical.
    of_materials = Sought("material_factor", "Z_E", NUMBER, _("Factor of the materials, √MPa")).explained(
        idea=_("One factor gathers the elastic constants of both bodies: the stiffer they are, the larger it is."),
        why=_(
            "Each body gives way in proportion to (1 − ν²)/E, and the two yieldings add up. "
            "Stiffer bodies touch over a narrower strip, so the stress is higher."
        ),
    )
    mistakes = {bodies.POISSON_LOST: sqrt(1 / (PI * without_ν)), bodies.ONE_BODY: sqrt(1 / (PI * first))}
    return sheet.step(of_materials, factor, mistakes, empirical=True)


def _line_load(sheet: Worksheet, F: Term, l: Term) -> Term:
    line_load = Sought("line_load", "w", LINE_LOAD, _("Load per unit length")).explained(
        idea=_("Every millimetre of the line of contact carries an equal share."),
        why=_("All cross-sections of the cylinders work alike, so a slice one millimetre long is calculated."),
    )
    return sheet.step(line_load, F / l)


def _find_diameter(sheet: Worksheet, w: Term, Z: Term) -> None:
    F, allowed = sheet[inputs.PRESSING_FORCE], sheet[inputs.ALLOWABLE]
    with sheet.section(inputs.DIAMETER_1.label):
        mistakes = {bodies.ROOT_LOST: w * Z / allowed, _WHOLE_FORCE: F * (Z / allowed) ** 2}
        required = sheet.step(bodies.REDUCED_RADIUS_REQUIRED, w * (Z / allowed) ** 2, mistakes, empirical=True)
        bodies.find_diameter(sheet, required)


def _find_force(sheet: Worksheet, ρ: Term, Z: Term) -> Term:
    l, allowed = sheet[CONTACT_LENGTH], sheet[inputs.ALLOWABLE]
    mistakes = {bodies.ROOT_LOST: l * ρ * allowed / Z}
    F = sheet.step(bodies.ALLOWABLE_FORCE, l * ρ * (allowed / Z) ** 2, mistakes, empirical=True)
    answer_load(sheet, F)
    return F


def _find_length(sheet: Worksheet, F: Term, ρ: Term, Z: Term) -> Term:
    allowed = sheet[inputs.ALLOWABLE]
    with sheet.section(CONTACT_LENGTH.label):
        least = Sought("length_required", "l_req|l_тр", LENGTH, _("Required length of the contact")).explained(
            idea=_("Set Hertz's stress equal to the allowable one. The length is hidden in the load per unit length."),
            why=_("Squaring Hertz's formula gives the load that one millimetre may carry; the force is divided by it."),
        )
        mistakes = {bodies.ROOT_LOST: F / ρ * Z / allowed}
        required = sheet.step(least, F / ρ * (Z / allowed) ** 2, mistakes, empirical=True)
        return bodies.adopt(sheet, bodies.DIAMETER.but(name="length", symbol="l"), required)


def _stress(sheet: Worksheet, F: Term, w: Term, ρ: Term, Z: Term, asked: bool) -> Term:
    contact_stress = Sought("stress", "σ_H", STRESS, _("Contact stress")).explained(
        idea=_("Recall Hertz's formula for a line: the load raises the stress, and flatter surfaces lower it."),
        why=_(
            "The line flattens into a strip whose width grows as the square root of the load, "
            "so the stress too grows only as that root. The formula gives the peak, in the middle of the strip."
        ),
    )
    with sheet.section(contact_stress.title):
        mistakes = {bodies.ROOT_LOST: Z * w / ρ, _WHOLE_FORCE: Z * sqrt(F / ρ)}
        σ = sheet.step(contact_stress, Z * sqrt(w / ρ), mistakes, asked=asked, empirical=True)
        bodies.judge(sheet, σ, degree=2)
    return σ


def _strip(sheet: Worksheet, w: Term, σ: Term, l: Term, asked: bool) -> None:
    half_width = Sought("half_width", "a", LENGTH, _("Half-width of the strip of contact")).explained(
        idea=_("The pressure across the strip is half an ellipse, and it must balance the load."),
        why=_("Half an ellipse with the half-axes a and σ_H has the area π·a·σ_H/2, which equals the load w."),
    )
    even_pressure = Mistake("even_pressure", _("The pressure is taken as even, but it falls to zero at the edges."))
    mistakes = {bodies.WHOLE_WIDTH: 4 * w / (PI * σ), even_pressure: w / (2 * σ)}
    a = sheet.step(half_width, 2 * w / (PI * σ), mistakes, asked=asked)
    with sheet.section(bodies.DEEP_SHEAR):
        τ = sheet.step(bodies.SHEAR, 0.3 * σ, {bodies.HALF_STRESS: σ / 2}, asked=asked)
        z = sheet.step(bodies.DEPTH, 0.78 * a, {bodies.WHOLE_WIDTH: 0.78 * 2 * a}, asked=asked)
    text = _("The strip of contact has the half-width {a}; the largest shear, {shear}, is at the depth {depth}.")
    bodies.answer_contact(sheet, text, a, τ, z)
    if a.value > bodies.LARGEST_CONTACT_SHARE * l.value:
        sheet.warn(_("The strip is not narrow beside its length, so the formulas for a line are only rough."))
    if bodies.least_poisson(sheet).value < 0.24:
        sheet.warn(_("With Poisson's ratio below 0.24 the largest shear is above 0.3·σ_H and lies nearer the surface."))


def invent(random: Random) -> dict[str, Raw]:
    data = bodies.invent_bodies(random, [10, 15, 20, 25, 30, 40, 50, 80])
    data |= {"length": random.choice([20, 25, 30, 40, 50, 60, 80]), "allowable": random.randrange(500, 1300, 50)}
    limit = PROBLEM.solve_raw({**data, "find": "force"}).terms["force"].value
    return bodies.pose(random, data, limit, random.choice(["check", "check", "force", "length", "diameter"]))


PROBLEM = Problem(
    "contact.line",
    _("Contact along a line"),
    button=_("Cylinders"),
    words=r"цилиндр|ролик|кат[ко]\w|по линии|cylinder|roller|line contact",
    fields=[
        inputs.CONTACT,
        inputs.FIND,
        inputs.SIZES,
        inputs.PRESSING_FORCE,
        CONTACT_LENGTH,
        *inputs.BODIES,
        *inputs.material_inputs(allowable_example=800),
    ],
    rules=inputs.RULES,
    premises=[
        *inputs.PREMISES,
        Premise(
            "parallel_axes",
            _("the load is even along the line of contact"),
            denied_by=r"(?:пере|с)крещ|перпендикулярн\w+ ос[ия]|оси(?: \w+){0,2} перпендикулярн|бочкообразн"
            r"|радиус\w*(?: \w+)? головки рельса|crossed|crowned|barrel|perpendicular axes",
            declined=inputs.ELLIPSE,
        ),
    ],
    write=write,
    invent=invent,
)
