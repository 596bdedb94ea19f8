"""An equal angle welded to a gusset, with the flank welds balanced about its centroid."""

from solvers.core.common import CHECK, goal
from solvers.core.composites import Standard
from solvers.core.fields import Choice, Number, Option, Role
from solvers.core.formula import Formula, Term, constant, total
from solvers.core.phrase import Refusal, _, pgettext
from solvers.core.premises import Premise
from solvers.core.problem import Problem
from solvers.core.quantities import AREA, LENGTH, STRESS, Amount
from solvers.core.solution import Check, Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.standards.angles import PATTERN, Angle, angles, find_angle
from solvers.standards.sizes import whole_up
from solvers.subjects.welds import allowable, butt, fillet, inputs, loads, part, practice, premises

FIND = goal(Option("length", _("Lengths of the welds"), r"рассчитать"), CHECK, inputs.FIND_FORCE, default="length")
_DESIGNING = FIND.is_("length")
FRONTAL = Choice(
    "frontal",
    _("Frontal weld"),
    question=_("Is the end of the angle welded too?"),
    help=_("The frontal weld runs across the end of the angle. The booklet's method for task 95 has one."),
    options=(
        Option("yes", pgettext("is it welded?", "Yes"), r"с лобов"),
        Option("no", pgettext("is it welded?", "No"), r"без лобов|without (?:a|the) frontal"),
    ),
    default="yes",
)
FORCE = inputs.AXIAL_FORCE.but(
    label=_("Tensile force in one angle"),
    help=_("If the member is a pair of angles, give half of its force: each angle has its own welds."),
    example=180,
    when=~FIND.is_("force"),
)
ANGLE = Standard(
    "angle",
    _("Angle"),
    help=_("An equal angle to GOST 8509-93: the width of its leg and its thickness, in millimetres."),
    find=find_angle,
    pattern=PATTERN,
    example="75x8",
    when=~_DESIGNING,
)
HEEL = Number(
    "heel",
    _("Length of the weld at the heel"),
    help=_("The heel is the corner where the two legs of the angle meet."),
    symbol="l_1",
    aliases=("l1ф",),
    words=r"обуш\w*|heel",
    quantity=LENGTH,
    unit="mm",
    usual=(10, 3000),
    example=190,
    when=~_DESIGNING,
)
TOE = HEEL.but(
    name="toe",
    label=_("Length of the weld at the toe"),
    help=_("The toe is the free edge of the leg that lies on the gusset."),
    symbol="l_2",
    aliases=("l2ф",),
    words=r"пер[ауо]\b|toe",
    example=80,
)
LEG = inputs.LEG.but(role=Role.ASSUMED)

_AREA_REQUIRED = Unknown(
    "area_required",
    "A_req|A_тр",
    AREA,
    _("Required area"),
    idea=_("The angle itself is a bar in tension. It is solid metal, not a weld."),
    why=_(
        "The area follows from the bar's strength in tension, σ = F/A ≤ [σ_t], with the base metal's allowable stress."
    ),
)
_ANGLE_CHOSEN = Unknown(
    "angle",
    "∟",
    AREA,
    _("Angle from the table"),
    idea=_("Look through the table of equal angles for the nearest area that is not too small."),
    why=_("The lightest angle that is strong enough is the one with the smallest area not below the required one."),
)
_ANGLE_STRESS = Unknown(
    "angle_stress", "σ", STRESS, _("Stress in the angle"), idea=_AREA_REQUIRED.idea, why=_AREA_REQUIRED.why
)
_TOTAL_LENGTH = Unknown(
    "length_required",
    "L_w|L_ш",
    LENGTH,
    _("Total length of the welds"),
    idea=_("All the welds together carry the force in shear. Express their length from the strength condition."),
    why=fillet.THROAT_AREA.why,
)
_FLANK_LENGTH = Unknown(
    "flank_required",
    "l_f|l_ф",
    LENGTH,
    _("Left for the two flank welds"),
    idea=_("Part of the total length is already taken by the weld across the end."),
    why=_("The frontal weld runs over the whole width of the leg; the flank welds make up the rest."),
)
_WHY_UNEQUAL = _(
    "The force acts along the centroid, which is nearer to the heel. By the lever rule the nearer weld carries more, "
    "so the lengths are inversely proportional to the distances from the centroid and the joint does not turn."
)
_TOE_REQUIRED = Unknown(
    "toe_required",
    "l_2req|l_2тр",
    LENGTH,
    _("At the toe"),
    idea=_(
        "The two welds are like the supports of a beam with the force off centre. This one is farther from the force."
    ),
    why=_WHY_UNEQUAL,
)
_HEEL_REQUIRED = Unknown(
    "heel_required",
    "l_1req|l_1тр",
    LENGTH,
    _("At the heel"),
    idea=_("The total length of the flank welds and one of them are already known."),
    why=_WHY_UNEQUAL,
)
_BY_WELDS = loads.ALLOWABLE_FORCE.but(
    name="force_by_welds", symbol="[F_w]|[F_ш]", title=_("By the strength of the welds")
)
_BY_ANGLE = loads.ALLOWABLE_FORCE.but(
    name="force_by_angle", symbol="[F_a]|[F_уг]", title=_("By the strength of the angle"), idea=_AREA_REQUIRED.idea
)
_OF_ANGLE = _("Strength of the angle")
_TOO_SMALL = Mistake("section_too_small", _("This is the nearest size, but its area is below the required one."))
_SWAPPED = Mistake("heel_toe_swapped", _("The heel and the toe are swapped. The longer weld is at the heel."))
_EQUAL = Mistake("equal_flanks", _("The flank welds are made equal, but the force does not pass midway between them."))
_FRONTAL_FORGOTTEN = Mistake("frontal_forgotten", _("The frontal weld is left out."))


def write(sheet: Worksheet) -> None:
    with sheet.section(allowable.TITLE):
        base = allowable.base_allowable(sheet)
        allowed = allowable.weld_allowable(sheet, "shear")
    with sheet.section(_("The angle")):
        angle = sheet.get(ANGLE) or _choose_angle(sheet, base)
        b = constant("width", "b", angle.width, LENGTH, "angle")
        d = constant("thickness", "d", angle.thickness, LENGTH, "angle")
        z0 = constant("centroid", "z_0", angle.centroid, LENGTH, "angle")
        A = constant("angle_area", "A_a|A_уг", angle.area, AREA, "angle")
        sheet.note(_("By GOST 8509-93 the angle {angle} has {sizes}.", angle=angle.title, sizes=[b, d, A, z0]))
        k = sheet.get(LEG) or constant("leg", "k", angle.thickness, LENGTH, "angle")
        if not sheet.get(LEG):
            sheet.note(_("The leg of the weld is taken equal to the angle's thickness: {leg}.", leg=k))
        angle_check = _check_angle(sheet, A, base) if sheet.get(FORCE) else None
    sheet.solution.terms |= {term.name: term for term in (b, d, z0, k)}

    frontal = b if sheet[FRONTAL] == "yes" else None
    if sheet[FIND] == "length":
        heel, toe = _design_welds(sheet, k, b, z0, frontal, allowed)
        text = _("Angle {angle}, leg {leg}. Flank welds: {heel} at the heel, {toe} at the toe.")
        chosen = [] if sheet.get(ANGLE) else [_ANGLE_CHOSEN]
        finals = [sheet.solution.terms[name] for name in ("length_required", "heel", "toe")]
        sheet.answer(text(angle=angle.title, leg=k, heel=heel, toe=toe), *chosen, *finals)
        if frontal:
            sheet.answer(_("The frontal weld is {length:value} long.", length=frontal))
        sheet.seek(_("the lengths of the welds"))
    else:
        heel, toe = sheet[HEEL], sheet[TOE]
        _warn_if_unbalanced(sheet, heel, toe, z0.value / b.value)

    lengths = total(filter(None, [heel, toe, frontal]))
    if sheet[FIND] == "force":
        _find_force(sheet, _throat_area(sheet, k, lengths, heel + toe), allowed, A, base)
    else:
        with sheet.section(_("Strength check of the welds")):
            τ = sheet.step(fillet.SHEAR_STRESS, sheet[FORCE] / _throat_area(sheet, k, lengths, heel + toe))
            check = fillet.check_welds(sheet, τ, allowed)
        assert angle_check
        _answer_checks(sheet, check, angle_check, k, d)
    sheet.leave_unchecked(part.GUSSET)

    fillet.warn_about_leg(sheet, k, angle.thickness)
    for length in (heel, toe):
        fillet.warn_about_length(sheet, length, k)
    if frontal:
        fillet.warn_about_length(sheet, frontal)


def _lightest(area: float) -> Angle | None:
    return next((angle for angle in angles() if angle.area >= area * (1 - 1e-9)), None)


def _choose_angle(sheet: Worksheet, base: Term) -> Angle:
    required = sheet.step(_AREA_REQUIRED, sheet[FORCE] / base)
    angle = _lightest(required.value)
    if angle is None:
        largest = angles()[-1]
        reason = _(
            "The area needed is {area}, and the largest angle, {angle}, has only {largest}. "
            "Lower the force, or use two angles and give half the force."
        )
        largest_area = Amount(largest.area, AREA, exact=True)
        raise Refusal(reason(area=required.amount, angle=largest.title, largest=largest_area), FORCE.name)
    place = angles().index(angle)
    smaller = angles()[place - 1] if place else None
    reason = _("The nearest angle with at least this area is {chosen}.")
    return sheet.select(
        _ANGLE_CHOSEN, angle, reason, [required], angles()[max(0, place - 2) : place + 2], {_TOO_SMALL: smaller}
    )


def _check_angle(sheet: Worksheet, A: Term, base: Term) -> Check:
    return sheet.check(_OF_ANGLE, sheet.step(_ANGLE_STRESS, sheet[FORCE] / A), base, of=_OF_ANGLE)


def _design_welds(
    sheet: Worksheet, k: Term, b: Term, z0: Term, frontal: Term | None, allowed: Term
) -> tuple[Term, Term]:
    F, β = sheet[FORCE], sheet[inputs.THROAT_FACTOR]
    flanks = L = sheet.step(_TOTAL_LENGTH, F / (β * k * allowed), {fillet.NO_THROAT: F / (k * allowed)})
    heel_size, toe_size = (
        butt.SIZE_ACCEPTED.but(name=each.name, symbol=each.symbol, title=each.label) for each in (HEEL, TOE)
    )
    with sheet.section(_("Lengths of the flank welds")):
        if frontal and L.value <= frontal.value:
            sheet.result(_HEEL_REQUIRED.name, Amount(0, LENGTH))
            sheet.result(_TOE_REQUIRED.name, Amount(0, LENGTH))
            reason = _("The frontal weld alone carries the load, so the flank welds are the shortest made: {chosen}.")
            heel = sheet.accept(heel_size, fillet.SHORTEST_WELD, reason, [L], asked=False)
            return heel, sheet.accept(toe_size, fillet.SHORTEST_WELD, _("Likewise {chosen}."), [L], asked=False)
        if frontal:
            flanks = sheet.step(_FLANK_LENGTH, L - frontal, {_FRONTAL_FORGOTTEN: L})
        toe = sheet.step(_TOE_REQUIRED, flanks * z0 / b, {_SWAPPED: flanks * (b - z0) / b, _EQUAL: flanks / 2})
        heel = sheet.step(_HEEL_REQUIRED, flanks - toe, {_SWAPPED: toe, _EQUAL: flanks / 2})
        return fillet.accept_length(sheet, heel_size, heel, whole_up), fillet.accept_length(
            sheet, toe_size, toe, whole_up
        )


def _throat_area(sheet: Worksheet, k: Term, lengths: Formula, flanks: Formula) -> Term:
    β = sheet[inputs.THROAT_FACTOR]
    mistakes = {fillet.NO_THROAT: k * lengths, _FRONTAL_FORGOTTEN: β * k * flanks if sheet[FRONTAL] == "yes" else None}
    return sheet.step(fillet.THROAT_AREA, β * k * lengths, mistakes)


def _find_force(sheet: Worksheet, throat_area: Term, allowed: Term, A: Term, base: Term) -> None:
    with sheet.section(loads.ALLOWABLE_FORCE.title):
        by_welds = sheet.step(_BY_WELDS, allowed * throat_area)
        by_angle = sheet.step(_BY_ANGLE, base * A)
        loads.answer_weakest(sheet, loads.ALLOWABLE_FORCE, {fillet.WELDS: by_welds, _OF_ANGLE: by_angle})


def _answer_checks(sheet: Worksheet, welds: Check, angle: Check, k: Term, thickness: Term) -> None:
    if sheet[FIND] == "check":
        fillet.answer_check(sheet, welds, k, angle, thickness)
    else:
        fillet.answer_verdicts(sheet, welds, angle)
    if not angle.holds and (enough := _lightest(sheet[FORCE].value / angle.limit.value)):
        text = _("The angle {angle} would do; its welds are then calculated anew.", angle=enough.title)
        sheet.answer(text, angle.actual)


def _warn_if_unbalanced(sheet: Worksheet, heel: Term, toe: Term, toe_share: float) -> None:
    if abs(toe.value / (heel.value + toe.value) - toe_share) > 0.1:
        text = _(
            "The flank welds are out of balance: the toe should have about {share} % of their length. "
            "The moment that this causes is not in the calculation."
        )
        sheet.warn(text(share=round(100 * toe_share)))


PROBLEM = Problem(
    "weld.angle",
    _("Angle welded to a gusset"),
    button=_("Angle"),
    words=r"\bугол(?:ок|к)|\bangle\b",
    fields=[
        FIND,
        FRONTAL,
        *allowable.BASE_METAL_CHOICES,
        FORCE,
        ANGLE,
        ANGLE.but(role=Role.OPTIONAL, skip=_("Choose it for me"), when=_DESIGNING),
        HEEL,
        TOE,
        LEG,
        *allowable.base_metal_inputs(),
        *allowable.throat_factors(),
    ],
    write=write,
    invent=practice.angle,
    premises=[
        *premises.COMMON,
        Premise(
            "one_angle",
            _("the force is that of one angle and acts along its axis"),
            denied_by=r"\b(?:дв(?:а|ух|умя)|пар[аыу]|парн\w+|спаренн\w+|2(?:-?х)?)(?: [а-я]+)? угол(?:к|ок)"
            r"|(?:two|pair of)(?: equal)? angles|double[ -]angle",
            declined=_(
                "The statement speaks of a pair of angles, and I calculate one. "
                "Enter the data for one angle with half of the force: the other gets the same welds."
            ),
        ),
        Premise(
            "equal_angle",
            None,
            denied_by=r"неравно(?:полочн|бок)|unequal",
            declined=_("The statement speaks of an unequal angle. I calculate the welds of equal angles only."),
        ),
        Premise("no_bending", _("bending out of the gusset's plane is negligible")),
    ],
)
