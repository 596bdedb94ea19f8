"""The three goals of strength: choosing a section, checking it, or finding the allowable load."""

import math
from bisect import bisect_left
from collections.abc import Callable

from solvers.core.common import ROUNDED_DOWN, STRENGTH_CHECK, percent, verdict
from solvers.core.formula import PI, Term, constant, minimum, root
from solvers.core.phrase import Notation, Phrase, Refusal, _
from solvers.core.quantities import LENGTH, MOMENT, NUMBER, SECTION_MODULUS, Amount
from solvers.core.solution import Check, Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.standards.profiles import STANDARDS, Kind, Profile, profiles
from solvers.standards.sizes import whole_up
from solvers.subjects.beams import inputs, shapes, stresses
from solvers.subjects.beams.page import Page
from solvers.subjects.beams.shapes import Rectangle, Rolled, Round, Shape
from solvers.subjects.beams.stresses import WHY_BENDING, Demand

_TOLERATED_OVERLOAD = 0.05
_UNNOTICED_OVERLOAD = 0.005
_LARGEST_SIZE = 10**7
_MODULUS_REQUIRED = Unknown(
    "modulus_required",
    "W_req|W_тр",
    SECTION_MODULUS,
    _("Required section modulus"),
    idea=_("Let the stress in the dangerous section just reach the allowable one."),
    why=WHY_BENDING,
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
_ALLOWABLE_MOMENT = Unknown(
    "moment_allowable",
    "[M_b]|[M_и]",
    MOMENT,
    _("Allowable moment in the section"),
    idea=_MODULUS_REQUIRED.idea,
    why=WHY_BENDING,
)
_LOAD_FACTOR = Unknown(
    "load_factor",
    "k",
    NUMBER,
    _("Allowable multiplier of the loads"),
    idea=_("Compare the moment that the section can take with the one that the given loads cause."),
    why=_("Every moment in the beam grows in proportion to the loads."),
    rounding="down",
)
_BY_NORMAL = _LOAD_FACTOR.but(name="factor_normal", symbol="k_σ", title=_("Multiplier by the normal stress"))
_BY_SHEAR = _LOAD_FACTOR.but(
    name="factor_shear",
    symbol="k_τ",
    title=_("Multiplier by the shear stress"),
    idea=_("Compare the allowable stress with the one that the given loads cause."),
    why=_("Every stress in the beam grows in proportion to the loads."),
)
_ENLARGED = _("The first larger size that meets every condition is {chosen}.")
_TOO_WEAK = Mistake("section_too_weak", _("This is a near size, but its section modulus is below the required one."))
_RATIO_NOT_SQUARED = Mistake("ratio_not_squared", _("The height is squared in the modulus, and so is the ratio."))


def write(page: Page, demand: Demand) -> tuple[Shape, float]:
    """The section, and how many times the given loads it is to carry."""
    sheet, goal = page.sheet, page.sheet[inputs.FIND]
    shape = _select(sheet, demand) if goal == "select" else shapes.given(sheet)
    if goal == "load":
        return shape, _allowable_load(page, shape, demand)
    with sheet.section(STRENGTH_CHECK):
        σ = stresses.normal(sheet, shape, shape.modulus(sheet), demand)
        check = sheet.check(STRENGTH_CHECK, σ, demand.allowed, name="stress_holds", of=stresses.NORMAL)
        τ = stresses.tangential(sheet, shape, demand)
        sheared = τ and sheet.check(STRENGTH_CHECK, τ, demand.allowed_shear, of=stresses.TANGENTIAL)
    finals: list[Term | Check] = [σ, check] if goal == "check" else []
    sheet.answer(verdict(check), *finals)
    if sheared and not sheared.holds:
        sheet.answer(verdict(sheared))
    if not sheet.solution.results["holds"]:
        _advise(sheet, shape, demand)
    return shape, 1


def _select(sheet: Worksheet, demand: Demand) -> Shape:
    with sheet.section(_("Choice of the section")):
        sheet.equation("σ_max", demand.moment / sheet.letter(shapes.MODULUS), "≤", demand.allowed)
        W = sheet.step(_MODULUS_REQUIRED, demand.moment / demand.allowed)
        kind = sheet[inputs.SECTION]
        shape: Shape
        if kind in STANDARDS:
            shape, fault = _select_profile(sheet, "ibeam" if kind == "ibeam" else "channel", W, demand)
        elif kind == "rectangle":
            shape, fault = _select_rectangle(sheet, W, demand)
        else:
            shape, fault = _select_round(sheet, W, sheet.get(inputs.BORE_RATIO), demand)
    chosen = _PROFILE.name if kind in STANDARDS else "width" if kind == "rectangle" else "diameter"
    sheet.answer(_("The section: {section}; {required}.", section=shape.title, required=W), W, _SIZE.but(name=chosen))
    if fault:
        sheet.answer(fault)
    return shape


def _lightest(kind: Kind, modulus: float) -> Profile | None:
    return next((each for each in profiles(kind) if each.section_modulus >= modulus * (1 - 1e-9)), None)


def _cubic_centimetres(profile: Profile) -> Amount:
    return Amount(profile.section_modulus, SECTION_MODULUS, "cm^3", exact=True)


def _select_profile(sheet: Worksheet, kind: Kind, required: Term, demand: Demand) -> tuple[Rolled, Phrase | None]:
    table, profile = profiles(kind), _lightest(kind, required.value)
    if profile is None:
        reason = _(
            "The section modulus needed is {required:value}, and the largest size in {standard}, {largest}, has only "
            "{modulus}. Check the loads and their units, take another shape of section, or ask only for the diagrams."
        )
        values = {"largest": table[-1].title, "modulus": _cubic_centimetres(table[-1])}
        raise Refusal(reason(required=required, standard=STANDARDS[kind], **values), inputs.SECTION.name)
    place = table.index(profile)
    enough = (n for n in range(place, len(table)) if not demand.fault(Rolled(table[n], "")))
    if (fault := demand.fault(Rolled(profile, ""))) and (larger := next(enough, None)):
        sheet.note(fault)
        among = table[max(0, larger - 2) : larger + 2]
        return Rolled(
            sheet.select(_PROFILE, table[larger], _ENLARGED, [required], among, asked=False), "profile"
        ), fault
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
    return Rolled(chosen, _PROFILE.name), None


def _size(value: float, symbol: str) -> Term:
    return constant(symbol, symbol, value, LENGTH)


def _least(start: float, suffices: Callable[[int], bool]) -> int:
    """The first whole size from this one on that suffices."""
    sizes = range(int(start), int(start) + _LARGEST_SIZE)
    return sizes.start + bisect_left(sizes, True, key=suffices)


def _rounded_up(
    sheet: Worksheet, unknown: Unknown, required: Term, shape_of: Callable[[float], Shape], demand: Demand
) -> tuple[Term, Phrase | None]:
    """The size, and what made it larger than bending alone asks."""
    size: float = whole_up(required.value)
    if size > 0 and (fault := demand.fault(shape_of(size))):
        sheet.note(fault)
        size = _least(size, lambda each: not demand.fault(shape_of(each)))
        return sheet.accept(unknown, size, _ENLARGED, [required], asked=False), fault
    chosen = sheet.accept(unknown, size, _("Rounding up, we take {chosen}."), [required], {ROUNDED_DOWN: size - 1})
    if size > 1 and (overload := (required.value / (size - 1)) ** 3 - 1) < _UNNOTICED_OVERLOAD:
        text = _("At {size} the overload would be only {share} %, so a textbook may keep that size.")
        sheet.note(text(size=Amount(size - 1, LENGTH, exact=True), share=percent(overload)))
    return chosen, None


def _select_rectangle(sheet: Worksheet, W: Term, demand: Demand) -> tuple[Rectangle, Phrase | None]:
    k = sheet[inputs.HEIGHT_RATIO]
    sheet.note(_("For a rectangle with h = k·b the modulus is b·h²/6 = k²·b³/6."))
    required = sheet.step(_SIZE_REQUIRED, root(6 * W / k**2, 3), {_RATIO_NOT_SQUARED: root(6 * W / k, 3)})
    b, fault = _rounded_up(sheet, _SIZE, required, lambda b: Rectangle(_size(b, "b"), _size(k.value * b, "h")), demand)
    height = _SIZE.but(name="height", symbol="h", title=inputs.HEIGHT.label)
    return Rectangle(b, sheet.accept(height, k.value * b.value, _("Then {chosen}."), [k, b], asked=False)), fault


def _select_round(sheet: Worksheet, W: Term, c: Term | None, demand: Demand) -> tuple[Round, Phrase | None]:
    letter, filled = ("D", 1 - c**4) if c else ("d", None)
    unknown = _SIZE_REQUIRED.but(
        name="diameter_required", symbol=Notation(letter).with_index("req|тр"), title=_("Required diameter")
    )
    below = PI * filled if filled else PI
    wrong = {shapes.POLAR: root(16 * W / below, 3), shapes.NO_BORE: root(32 * W / PI, 3) if c else None}
    rough = root(10 * W / filled if filled else 10 * W, 3)
    required = sheet.step(unknown, root(32 * W / below, 3), wrong, alternatives=[rough])
    unknown = _SIZE.but(name="diameter", symbol=letter, title=inputs.DIAMETER.label)
    D, fault = _rounded_up(sheet, unknown, required, lambda D: _round(D, c.value if c else 0), demand)
    if c is None:
        return Round(D), fault
    bore = _SIZE.but(name="bore", symbol="d", title=inputs.BORE.label)
    reason = _("The bore c·D is rounded down, which makes the wall thicker: {chosen}.")
    return Round(D, sheet.accept(bore, math.floor(c.value * D.value + 1e-9), reason, [c, D])), fault


def _round(diameter: float, ratio: float) -> Round:
    bore = math.floor(ratio * diameter + 1e-9)
    return Round(_size(diameter, "D"), _size(bore, "d")) if bore else Round(_size(diameter, "d"))


def _advise(sheet: Worksheet, shape: Shape, demand: Demand) -> None:
    """What would make the failed checks pass."""

    def grown(size: Term, shape_of: Callable[[int], Shape]) -> Shape:
        return shape_of(_least(whole_up(size.value), lambda each: demand.is_met_by(shape_of(each))))

    advice: Shape | None
    match shape:
        case Rolled(profile):
            advice = next(filter(demand.is_met_by, (Rolled(each, "") for each in profiles(profile.kind))), None)
        case Rectangle(width, height):
            advice = grown(height, lambda h: Rectangle(width, _size(h, "h")))
        case Round(diameter, bore):
            advice = grown(diameter, lambda D: _round(D, bore.value / diameter.value if bore else 0))
    if advice:
        sheet.answer(_("This would hold: {section}.", section=advice.title))
    else:
        sheet.answer(_("No size in the table would hold: lower the loads or take another shape of section."))


def _allowable_load(page: Page, shape: Shape, demand: Demand) -> float:
    sheet = page.sheet
    with sheet.section(_("Allowable load")):
        W = shape.modulus(sheet)
        unknown = _ALLOWABLE_MOMENT.but(unit=demand.moment.amount.shown_unit)
        pulled = demand.pulled_section(shape)
        allowed = sheet.step(unknown, demand.allowed * W, asked=not pulled)
        by_normal = _BY_NORMAL if demand.shear.value else _LOAD_FACTOR
        if pulled:
            by_normal = by_normal.but(idea=_BY_SHEAR.idea, why=_BY_SHEAR.why)
            k = sheet.step(by_normal, demand.allowed / stresses.normal(sheet, shape, W, demand))
        else:
            k = page.step(by_normal, allowed / demand.moment)
        governs = _("The normal stress sets the limit.")
        if τ := stresses.tangential(sheet, shape, demand):
            by_shear = sheet.step(_BY_SHEAR, demand.allowed_shear / τ, asked=False)
            governs = _("The shear stress sets the limit.") if by_shear.value < k.value else governs
            k = sheet.step(_LOAD_FACTOR, minimum(k, by_shear), asked=False)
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
    sheet.answer(_("The allowable load is the given one times {factor}: {loads}.", factor=k, loads=loads), loads[0])
    sheet.answer(governs)
    return k.value


def sought(goal: str) -> Phrase:
    return {
        "diagrams": _("the reactions and the diagrams of Q and M"),
        "select": _("the reactions, the diagrams of Q and M, and the size of the section"),
        "check": _("the reactions, the diagrams of Q and M, and whether the beam is strong enough"),
        "load": _("the allowable load"),
    }[goal]
