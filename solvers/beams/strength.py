"""The strength condition σ = M/W ≤ [σ]: choosing a section, checking it, or finding the allowable load."""

import math
from dataclasses import replace

from solvers.beams import inputs, shapes
from solvers.beams.extremes import Extremes
from solvers.beams.page import Page
from solvers.beams.shapes import Rectangle, Rolled, Round, Shape
from solvers.core.common import ROUNDED_DOWN, STRENGTH_CHECK, percent, verdict
from solvers.core.formula import PI, Term, root
from solvers.core.phrase import Notation, Phrase, Refusal, _
from solvers.core.quantities import LENGTH, MOMENT, NUMBER, SECTION_MODULUS, STRESS, Amount
from solvers.core.solution import Check, Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.standards.profiles import STANDARDS, Kind, Profile, profiles
from solvers.standards.sizes import whole_up

_ALLOWED_SHEAR_SHARE = 0.6
_TOLERATED_OVERLOAD = 0.05
_UNNOTICED_OVERLOAD = 0.005
_WHY = _("The bending stress is greatest in the outer fibres of the dangerous section, where σ = M/W.")
_MODULUS_REQUIRED = Unknown(
    "modulus_required",
    "W_req|W_тр",
    SECTION_MODULUS,
    _("Required section modulus"),
    idea=_("Let the stress in the dangerous section just reach the allowable one."),
    why=_WHY,
    unit="cm^3",
)
_PROFILE = Unknown(
    "profile",
    "No.|№",
    SECTION_MODULUS,
    _("Section from the table"),
    idea=_("Look down the table's column of section moduli for the first one that is large enough."),
    why=_("The lightest section that is strong enough is the first whose modulus is not below the required one."),
)
_SIZE_REQUIRED = Unknown(
    "width_required",
    "b_req|b_тр",
    LENGTH,
    _("Required width"),
    idea=_("Write this shape's section modulus through one size, and equate it to the required one."),
    why=_("The modulus is b·h²/6 for a rectangle, π·d³/32 for a circle, and that times (1 − c⁴) for a ring."),
)
_SIZE = Unknown(
    "width",
    "b",
    LENGTH,
    inputs.WIDTH.label,
    idea=_("Round to a whole millimetre, to the side that makes the beam stronger."),
    why=_("A section weaker than the calculated one would be overloaded."),
)
_STRESS = Unknown(
    "stress",
    "σ_max",
    STRESS,
    _("Largest bending stress"),
    idea=_("Take the dangerous section. Bring the moment and the section modulus to newtons and millimetres."),
    why=_WHY,
)
_ALLOWABLE_MOMENT = Unknown(
    "moment_allowable",
    "[M_b]|[M_и]",
    MOMENT,
    _("Allowable moment in the section"),
    idea=_MODULUS_REQUIRED.idea,
    why=_WHY,
)
_LOAD_FACTOR = Unknown(
    "load_factor",
    "k",
    NUMBER,
    _("Allowable multiplier of the loads"),
    idea=_("Compare the moment that the section can take with the one that the given loads cause."),
    why=_("Every moment in the beam grows in proportion to the loads."),
)
_TOO_WEAK = Mistake("section_too_weak", _("This is a near size, but its section modulus is below the required one."))
_RATIO_NOT_SQUARED = Mistake("ratio_not_squared", _("The height is squared in the modulus, and so is the ratio."))


def write(page: Page, extremes: Extremes, axial: float) -> Shape:
    sheet, goal = page.sheet, page.sheet[inputs.FIND]
    shape = _select(sheet, extremes.moment_max) if goal == "select" else shapes.given(sheet)
    if goal == "load":
        factor = _allowable_load(page, shape, extremes.moment_max)
        stress = sheet[inputs.ALLOWABLE].value
    else:
        with sheet.section(STRENGTH_CHECK):
            σ = sheet.step(_STRESS, extremes.moment_max / shape.modulus(sheet))
            check = sheet.check(STRENGTH_CHECK, σ, sheet[inputs.ALLOWABLE])
            if axial:
                sheet.note(_("As usual for a beam, the small stress from the axial force is left out."))
        finals: list[Term | Check] = [σ, check] if goal == "check" else []
        sheet.answer(verdict(check), *finals)
        if not check.holds:
            _advise(sheet, shape, check)
        factor, stress = 1, σ.value
    _warn(sheet, shape, stress, factor * extremes.shear_max.value, factor * axial)
    return shape


def _select(sheet: Worksheet, moment: Term) -> Shape:
    with sheet.section(_("Choice of the section")):
        allowed = sheet[inputs.ALLOWABLE]
        sheet.equation("σ_max", moment / sheet.letter(shapes.MODULUS), "≤", allowed)
        W = sheet.step(_MODULUS_REQUIRED, moment / allowed)
        kind = sheet[inputs.SECTION]
        if kind in STANDARDS:
            shape: Shape = _select_profile(sheet, "ibeam" if kind == "ibeam" else "channel", W)
            chosen = _PROFILE.name
        elif kind == "rectangle":
            shape, chosen = _select_rectangle(sheet, W), "width"
        else:
            shape, chosen = _select_round(sheet, W, sheet.get(inputs.BORE_RATIO)), "diameter"
    sheet.answer(_("The section: {section}; {required}.", section=shape.title, required=W), W, _SIZE.but(name=chosen))
    return shape


def _lightest(kind: Kind, modulus: float) -> Profile | None:
    return next((each for each in profiles(kind) if each.section_modulus >= modulus * (1 - 1e-9)), None)


def _cubic_centimetres(profile: Profile) -> Amount:
    return Amount(profile.section_modulus, SECTION_MODULUS, "cm^3", exact=True)


def _select_profile(sheet: Worksheet, kind: Kind, required: Term) -> Rolled:
    table, profile = profiles(kind), _lightest(kind, required.value)
    if profile is None:
        reason = _(
            "The section modulus needed is {required:value}, and the largest size in {standard}, {largest}, has only "
            "{modulus}. Check the loads and their units, take another shape of section, or ask only for the diagrams."
        )
        values = {"largest": table[-1].title, "modulus": _cubic_centimetres(table[-1])}
        raise Refusal(reason(required=required, standard=STANDARDS[kind], **values), inputs.SECTION.name)
    place = table.index(profile)
    weaker = table[place - 1] if place else None
    reason = _("The first size in {standard} that is large enough is {chosen}.", standard=STANDARDS[kind])
    chosen = sheet.select(
        _PROFILE, profile, reason, [required], table[max(0, place - 2) : place + 2], {_TOO_WEAK: weaker}
    )
    if weaker:
        overload = required.value / weaker.section_modulus - 1
        text = _("The size before it, {size}, has only {modulus} and would be overloaded by {share} %.")
        sheet.note(text(size=weaker.title, modulus=_cubic_centimetres(weaker), share=percent(overload)))
        if overload <= _TOLERATED_OVERLOAD:
            sheet.note(_("Some courses tolerate an overload of up to 5 % and would take that size."))
    return Rolled(chosen, _PROFILE.name)


def _rounded_up(sheet: Worksheet, unknown: Unknown, required: Term) -> Term:
    size = whole_up(required.value)
    chosen = sheet.accept(unknown, size, _("Rounding up, we take {chosen}."), [required], {ROUNDED_DOWN: size - 1})
    if size > 1 and (overload := (required.value / (size - 1)) ** 3 - 1) < _UNNOTICED_OVERLOAD:
        text = _("At {size} the overload would be only {share} %, so a textbook may keep that size.")
        sheet.note(text(size=Amount(size - 1, LENGTH, exact=True), share=percent(overload)))
    return chosen


def _select_rectangle(sheet: Worksheet, W: Term) -> Rectangle:
    k = sheet[inputs.HEIGHT_RATIO]
    sheet.note(_("For a rectangle with h = k·b the modulus is b·h²/6 = k²·b³/6."))
    required = sheet.step(_SIZE_REQUIRED, root(6 * W / k**2, 3), {_RATIO_NOT_SQUARED: root(6 * W / k, 3)})
    b = _rounded_up(sheet, _SIZE, required)
    height = _SIZE.but(name="height", symbol="h", title=inputs.HEIGHT.label)
    return Rectangle(b, sheet.accept(height, k.value * b.value, _("Then {chosen}."), [k, b], asked=False))


def _select_round(sheet: Worksheet, W: Term, c: Term | None) -> Round:
    letter, filled = ("D", 1 - c**4) if c else ("d", None)
    unknown = _SIZE_REQUIRED.but(
        name="diameter_required", symbol=Notation(letter).with_index("req|тр"), title=_("Required diameter")
    )
    below = PI * filled if filled else PI
    wrong = {shapes.POLAR: root(16 * W / below, 3), shapes.NO_BORE: root(32 * W / PI, 3) if c else None}
    rough = root(10 * W / filled if filled else 10 * W, 3)
    required = sheet.step(unknown, root(32 * W / below, 3), wrong, alternatives=[rough])
    D = _rounded_up(sheet, _SIZE.but(name="diameter", symbol=letter, title=inputs.DIAMETER.label), required)
    if c is None:
        return Round(D)
    bore = _SIZE.but(name="bore", symbol="d", title=inputs.BORE.label)
    reason = _("The bore c·D is rounded down, which makes the wall thicker: {chosen}.")
    return Round(D, sheet.accept(bore, math.floor(c.value * D.value + 1e-9), reason, [c, D]))


def _advise(sheet: Worksheet, shape: Shape, check: Check) -> None:
    """What would make a failed check pass."""
    excess, advice = check.utilisation, None

    def grown(size: Term, power: float) -> Term:
        return Term(size.name, size.symbol, Amount(whole_up(size.value * excess**power), LENGTH, exact=True))

    match shape:
        case Rolled(profile):
            enough = _lightest(profile.kind, profile.section_modulus * excess)
            advice = Rolled(enough, "").title if enough else None
        case Rectangle(width, height):
            advice = Rectangle(width, grown(height, 1 / 2)).title
        case Round(diameter, None):
            advice = Round(grown(diameter, 1 / 3)).title
        case Round(diameter, Term() as bore):
            larger = grown(diameter, 1 / 3)
            wider = replace(larger.amount, value=math.floor(bore.value * larger.value / diameter.value))
            advice = Round(larger, Term(bore.name, bore.symbol, wider)).title
    if advice:
        sheet.answer(_("This would hold: {section}.", section=advice))
    else:
        sheet.answer(_("No size in the table would hold: lower the loads or take another shape of section."))


def _allowable_load(page: Page, shape: Shape, moment: Term) -> float:
    sheet = page.sheet
    with sheet.section(_("Allowable load")):
        unknown = _ALLOWABLE_MOMENT.but(unit=moment.amount.shown_unit)
        allowed = sheet.step(unknown, sheet[inputs.ALLOWABLE] * shape.modulus(sheet))
        k = page.step(_LOAD_FACTOR, allowed / moment)
        loads = []
        for number, load in enumerate((each for each in page.given if each.value), 1):
            unknown = _LOAD_FACTOR.but(
                name=f"load_allowable_{number}",
                symbol=f"[{load.symbol.in_language('en')}]",
                quantity=load.quantity,
                title=_("Allowable value of {load:symbol}", load=load),
                idea=_("All the loads grow in the same proportion."),
            )
            loads.append(page.step(unknown, k * load, asked=number == 1))
    sheet.answer(_("The loads may be multiplied by {factor}: {loads}.", factor=k, loads=loads), loads[0])
    return k.value


def _warn(sheet: Worksheet, shape: Shape, bending: float, shear: float, axial: float) -> None:
    """The method leaves these stresses out, which is safe only while they are small."""
    allowed = sheet[inputs.ALLOWABLE].value
    if (τ := shear / shape.shear_area) > _ALLOWED_SHEAR_SHARE * allowed:
        text = _("The shear stress reaches {stress}, above 0.6·[σ]. So short a beam must be sized for shear as well.")
        sheet.warn(text(stress=Amount(τ, STRESS)))
    if axial and bending <= allowed * (1 + 1e-9) and (σ := bending + axial / shape.area) > allowed:
        text = _("With the axial force added, the stress may reach {stress}, which is above the allowable one.")
        sheet.warn(text(stress=Amount(σ, STRESS)))


def sought(goal: str) -> Phrase:
    return {
        "diagrams": _("the reactions and the diagrams of Q and M"),
        "select": _("the reactions, the diagrams of Q and M, and the size of the section"),
        "check": _("the reactions, the diagrams of Q and M, and whether the beam is strong enough"),
        "load": _("the allowable load"),
    }[goal]
