"""An equal angle welded to a gusset, with the flank welds balanced about its centroid."""

from solvers.authoring import *
from solvers.core.phrase import pgettext
from solvers.standards.angles import PATTERN, Angle, angles, find_angle
from solvers.subjects.welds import allowable, fillet, inputs, loads, part, practice, premises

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
PULL = inputs.AXIAL_FORCE.but(
    label=_("Tensile force in one angle"),
    help=_("If the member is a pair of angles, give half of its force: each angle has its own welds."),
    example=180,
    when=~FIND.is_("force"),
)
PROFILE = Standard(
    "angle",
    _("Angle"),
    help=_("An equal angle to GOST 8509-93: the width of its leg and its thickness, in millimetres."),
    find=find_angle,
    pattern=PATTERN,
    alone=PATTERN,
    called=r"угол\w+|\bравно(?:полочн|бок)\w+|\bequal|angle|\bl(?![a-z])",
    example="75x8",
    when=~_DESIGNING,
)
HEEL = stock.length("heel", "l_1", _("Length of the weld at the heel"), example=190, usual=(10, 3000)).explained(
    _("The heel is the corner where the two legs of the angle meet."),
    aliases=("l1ф",),
    words=r"обуш\w*|heel",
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

# The customary split of 0.7 and 0.3 stays within this share of the exact one.
_SHORT = 0.9
_AS_A_BAR = _("The angle itself is a bar in tension. It is solid metal, not a weld.")
_WHY_AREA = _(
    "The area follows from the bar's strength in tension, σ = F/A ≤ [σ_t], with the base metal's allowable stress."
)
_ANGLE_CHOSEN = Sought("angle", "∟", AREA, _("Angle from the table")).explained(
    idea=_("Look through the table of equal angles for the nearest area that is not too small."),
    why=_("The lightest angle that is strong enough is the one with the smallest area not below the required one."),
)
_OF_ANGLE = _("Strength of the angle")


def write(sheet: Worksheet) -> None:
    with sheet.section(allowable.TITLE):
        base = allowable.base_allowable(sheet)
        allowed = allowable.weld_allowable(sheet, "shear")
    F = sheet.given_or_letter(PULL)
    with sheet.section(_("The angle")):
        angle = sheet.get(PROFILE) or _choose_angle(sheet, base)
        b, d, z0, A, k = _sizes(sheet, angle)
        σ = Sought("angle_stress", "σ", STRESS, _("Stress in the angle")).explained(_AS_A_BAR, _WHY_AREA)
        bar = Strength(sheet, _OF_ANGLE, σ, F / A, base, title=_OF_ANGLE)
        bar_check = bar.check() if sheet.get(PULL) else None

    frontal = b if sheet[FRONTAL] == "yes" else None
    if sheet[FIND] == "length":
        heel, toe = _design_welds(sheet, k, b, z0, frontal, allowed)
        _answer_design(sheet, angle, k, heel, toe, frontal)
        short = None
    else:
        heel, toe = sheet[HEEL], sheet[TOE]
        _warn_if_unbalanced(sheet, heel, toe, z0.value / b.value)
        short = _short_flank(sheet, F, k, b, z0, frontal, allowed)

    if bar_check:
        with sheet.section(_("Strength check of the welds")):
            subject = _("Strength of the welds by their mean stress") if short else fillet.WELDS
            welds = _welds(sheet, F, k, [heel, toe], frontal, allowed).check(of=subject)
            flank = short.check() if short and short.formula.evaluate() > welds.actual.value else None
            if flank and not flank.holds:
                sheet.answer(verdict(flank))
            _answer_checks(sheet, welds, bar_check, k, d, advise=not flank)
    else:
        _find_force(sheet, F, _welds(sheet, F, k, [heel, toe], frontal, allowed), bar, short)
    sheet.leave_unchecked(part.GUSSET)

    fillet.warn_about_leg(sheet, k, angle.thickness)
    for length in (heel, toe):
        fillet.warn_about_length(sheet, length, k)
    if frontal:
        fillet.warn_about_length(sheet, frontal)


def _choose_angle(sheet: Worksheet, base: Term) -> Angle:
    A_req = Sought("area_required", "A_req|A_тр", AREA, _("Required area")).explained(_AS_A_BAR, _WHY_AREA)
    required = sheet.step(A_req, sheet[PULL] / base)
    angle = _lightest(required.value)
    if angle is None:
        largest = angles()[-1]
        reason = _(
            "The area needed is {area}, and the largest angle, {angle}, has only {largest}. "
            "Lower the force, or use two angles and give half the force."
        )
        largest_area = Amount(largest.area, AREA, exact=True)
        raise Refusal(reason(area=required.amount, angle=largest.title, largest=largest_area), PULL.name)
    place = angles().index(angle)
    smaller = angles()[place - 1] if place else None
    reason = _("The nearest angle with at least this area is {chosen}.")
    too_small = Mistake("section_too_small", _("This is the nearest size, but its area is below the required one."))
    near = angles()[max(0, place - 2) : place + 2]
    return sheet.select(_ANGLE_CHOSEN, angle, reason, [required], near, {too_small: smaller})


def _lightest(area: float) -> Angle | None:
    return next((angle for angle in angles() if angle.area >= area * (1 - 1e-9)), None)


def _sizes(sheet: Worksheet, angle: Angle) -> tuple[Term, Term, Term, Term, Term]:
    """Those of the table, and the leg of the welds."""
    b = constant("width", "b", angle.width, LENGTH, "angle")
    d = constant("thickness", "d", angle.thickness, LENGTH, "angle")
    z0 = constant("centroid", "z_0", angle.centroid, LENGTH, "angle")
    A = constant("angle_area", "A_a|A_уг", angle.area, AREA, "angle")
    sheet.note(_("By GOST 8509-93 the angle {angle} has {sizes}.", angle=angle.title, sizes=[b, d, A, z0]))
    k = sheet.get(LEG) or constant("leg", "k", angle.thickness, LENGTH, "angle")
    if not sheet.get(LEG):
        sheet.note(_("The leg of the weld is taken equal to the angle's thickness: {leg}.", leg=k))
    sheet.solution.terms |= {term.name: term for term in (b, d, z0, k)}
    return b, d, z0, A, k


def _design_welds(
    sheet: Worksheet, k: Term, b: Term, z0: Term, frontal: Term | None, allowed: Term
) -> tuple[Term, Term]:
    F, β = sheet[PULL], sheet[inputs.THROAT_FACTOR]
    L_w = Sought("length_required", "L_w|L_ш", LENGTH, _("Total length of the welds")).explained(
        idea=_("All the welds together carry the force in shear. Express their length from the strength condition."),
        why=fillet.THROAT_AREA.why,
    )
    L = sheet.step(L_w, F / (β * k * allowed), {fillet.NO_THROAT: F / (k * allowed)})
    l1, l2 = (ADOPTED.but(name=each.name, symbol=each.symbol, title=each.label) for each in (HEEL, TOE))
    with sheet.section(_("Lengths of the flank welds")):
        if frontal and L.value <= frontal.value:
            sheet.result("heel_required", Amount(0, LENGTH))
            sheet.result("toe_required", Amount(0, LENGTH))
            reason = _("The frontal weld alone carries the load, so the flank welds are the shortest made: {chosen}.")
            heel = sheet.accept(l1, fillet.SHORTEST_WELD, reason, [L], asked=False)
            return heel, sheet.accept(l2, fillet.SHORTEST_WELD, _("Likewise {chosen}."), [L], asked=False)
        heel, toe = _share_out(sheet, L, b, z0, frontal)
        heel = fillet.accept_length(sheet, l1, heel, WHOLE_MILLIMETRES)
        return heel, fillet.accept_length(sheet, l2, toe, WHOLE_MILLIMETRES)


def _share_out(sheet: Worksheet, L: Term, b: Term, z0: Term, frontal: Term | None) -> tuple[Term, Term]:
    """The lengths required at the heel and at the toe."""
    l_f = Sought("flank_required", "l_f|l_ф", LENGTH, _("Left for the two flank welds")).explained(
        idea=_("Part of the total length is already taken by the weld across the end."),
        why=_("The frontal weld runs over the whole width of the leg; the flank welds make up the rest."),
    )
    flanks = sheet.step(l_f, L - frontal, {fillet.FRONTAL_FORGOTTEN: L}) if frontal else L
    lever_rule = _(
        "The force acts along the centroid, which is nearer to the heel. "
        "By the lever rule the nearer weld carries more, so the lengths are inversely proportional "
        "to the distances from the centroid and the joint does not turn."
    )
    l2_req = Sought("toe_required", "l_2req|l_2тр", LENGTH, _("At the toe")).explained(
        idea=_(
            "The two welds are like the supports of a beam with the force off centre. "
            "This one is farther from the force."
        ),
        why=lever_rule,
    )
    equal = Mistake(
        "equal_flanks", _("The flank welds are made equal, but the force does not pass midway between them.")
    )
    swapped = Mistake("heel_toe_swapped", _("The heel and the toe are swapped. The longer weld is at the heel."))
    # The booklet leaves the frontal weld out of the balance of moments; other books count it, or split 0.7 to 0.3.
    balanced = [each for each in ([L * z0 / b - frontal / 2] if frontal else []) if each.evaluate() > 0]
    others = [*balanced, 0.3 * flanks]
    toe = sheet.step(l2_req, flanks * z0 / b, {swapped: flanks * (b - z0) / b, equal: flanks / 2}, alternatives=others)
    l1_req = Sought("heel_required", "l_1req|l_1тр", LENGTH, _("At the heel")).explained(
        idea=_("The total length of the flank welds and one of them are already known."), why=lever_rule
    )
    return sheet.step(l1_req, flanks - toe, {swapped: toe, equal: flanks / 2}), toe


def _answer_design(sheet: Worksheet, angle: Angle, k: Term, heel: Term, toe: Term, frontal: Term | None) -> None:
    text = _("Angle {angle}, leg {leg}. Flank welds: {heel} at the heel, {toe} at the toe.")
    chosen, L = [] if sheet.get(PROFILE) else [_ANGLE_CHOSEN], sheet.solution.terms["length_required"]
    sheet.answer(text(angle=angle.title, leg=k, heel=heel, toe=toe), *chosen, L, heel, toe)
    if frontal:
        sheet.answer(_("The frontal weld is {length:value} long.", length=frontal))
    sheet.seek(_("the lengths of the welds"))


def _welds(sheet: Worksheet, F: Term, k: Term, flanks: list[Term], frontal: Term | None, allowed: Term) -> Strength:
    β, lengths = sheet[inputs.THROAT_FACTOR], total(filter(None, [*flanks, frontal]))
    mistakes = {fillet.NO_THROAT: k * lengths, fillet.FRONTAL_FORGOTTEN: frontal and β * k * total(flanks)}
    A = sheet.step(fillet.THROAT_AREA, β * k * lengths, mistakes)
    return Strength(sheet, fillet.WELDS, fillet.SHEAR_STRESS, F / A, allowed)


def _short_flank(
    sheet: Worksheet, F: Term, k: Term, b: Term, z0: Term, frontal: Term | None, allowed: Term
) -> Strength | None:
    """A flank weld clearly shorter than its share of the force, which the mean stress would hide."""
    β, heel, toe = sheet[inputs.THROAT_FACTOR], sheet[HEEL], sheet[TOE]
    toe_share, flanks = z0.value / b.value, heel.value + toe.value
    τ = Sought("flank_stress", "τ_f|τ_ф", STRESS, _("Stress in the short flank weld")).explained(
        idea=_("The flank welds share the force by the lever rule, whatever their lengths."),
        why=_("The heel is nearer to the centroid and takes more. A frontal weld carries what its strength allows."),
    )
    by_frontal = frontal and β * k * frontal * allowed
    # Of the two usual ways to count the frontal weld, each flank gets the one that is kinder to it.
    if heel.value < _SHORT * (1 - toe_share) * flanks:
        stress = (F - by_frontal if by_frontal else F) * (b - z0) / (b * β * k * heel)
        return Strength(sheet, _("Strength of the weld at the heel"), τ, stress, allowed)
    if toe.value < _SHORT * toe_share * flanks:
        stress = (F * z0 / b - by_frontal / 2 if by_frontal else F * z0 / b) / (β * k * toe)
        return Strength(sheet, _("Strength of the weld at the toe"), τ, stress, allowed)
    return None


def _find_force(sheet: Worksheet, F: Term, welds: Strength, bar: Strength, short: Strength | None) -> None:
    by_welds = loads.ALLOWABLE_FORCE.but(
        name="force_by_welds", symbol="[F_w]|[F_ш]", title=_("By the strength of the welds")
    )
    by_angle = loads.ALLOWABLE_FORCE.but(
        name="force_by_angle", symbol="[F_a]|[F_уг]", title=_("By the strength of the angle"), idea=_AS_A_BAR
    )
    with sheet.section(loads.ALLOWABLE_FORCE.title):
        limits = {welds.subject: welds.solved_for(F, by_welds), bar.subject: bar.solved_for(F, by_angle)}
        if short:
            by_flank = by_welds.but(name="force_by_flank", symbol="[F_f]|[F_ф]", title=_("By the short flank weld"))
            limits[short.subject] = short.solved_for(F, by_flank)
        loads.answer_weakest(sheet, loads.ALLOWABLE_FORCE, limits)


def _answer_checks(sheet: Worksheet, welds: Check, angle: Check, k: Term, thickness: Term, advise: bool) -> None:
    if sheet[FIND] == "check" and advise:
        fillet.answer_with_advice(sheet, welds, k, angle, thickness)
    else:
        fillet.answer_verdicts(sheet, welds, angle)
        if sheet[FIND] == "check":
            sheet.seek(_("whether the joint is strong enough"))
            sheet.solution.finals += [welds.actual.name, welds.name]
    if not angle.holds and (enough := _lightest(sheet[PULL].value / angle.limit.value)):
        text = _("The angle {angle} would do; its welds are then calculated anew.", angle=enough.title)
        sheet.answer(text, angle.actual)


def _warn_if_unbalanced(sheet: Worksheet, heel: Term, toe: Term, toe_share: float) -> None:
    if abs(toe.value / (heel.value + toe.value) - toe_share) > 0.1:
        text = _("The flank welds are out of balance: the toe should have about {share} % of their length.")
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
        PULL,
        PROFILE,
        PROFILE.but(role=Role.OPTIONAL, skip=_("Choose it for me"), when=_DESIGNING),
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
        Premise(
            "even_flanks",
            _("the welds are loaded evenly unless a flank one is over 10 % shorter than the lever rule asks"),
            when=~_DESIGNING,
        ),
        Premise("no_bending", _("bending out of the gusset's plane is negligible")),
    ],
)
