"""The three goals of strength: choosing a section, checking it, or finding the allowable load."""

import math
from bisect import bisect_left
from collections.abc import Callable

from solvers.authoring import *
from solvers.mechanics.members.allowable import in_exact_ratio, printed
from solvers.standards.profiles import STANDARDS, Kind, profiles
from solvers.subjects.beams import inputs, shapes, stresses
from solvers.subjects.beams.page import Page
from solvers.subjects.beams.shapes import Rectangle, Rolled, Round, Shape
from solvers.subjects.beams.stresses import WHY_BENDING, Demand

_TOLERATED_OVERLOAD = 0.05
_UNNOTICED_OVERLOAD = 0.005
_LARGEST_SIZE = 10**7
_AT_THE_LIMIT = _("Let the stress in the dangerous section just reach the allowable one.")
_ENLARGED = _("The first larger size that meets every condition is {chosen}.")
_REQUIRED = Sought("width_required", "b_req|b_тр", LENGTH, _("Required width")).explained(
    idea=_("Write this shape's section modulus through one size, and equate it to the required one."),
    why=_("The modulus is b·h²/6 for a rectangle, π·d³/32 for a circle, and that times (1 − c⁴) for a ring."),
)
_SIZE = Sought("width", "b", LENGTH, inputs.WIDTH.label).explained(
    idea=_("Round to a whole millimetre, to the side that makes the beam stronger."),
    why=_("A section weaker than the calculated one would be overloaded."),
)
_Fault = Phrase | None
"""What made a section larger than bending alone asks."""


def write(page: Page, demand: Demand) -> tuple[Shape, float]:
    """The section, and how many times the given loads it is to carry."""
    sheet, find = page.sheet, page.sheet[inputs.FIND]
    shape = _select(sheet, demand) if find == "select" else shapes.given(sheet)
    if find == "load":
        with sheet.section(_("Allowable load")):
            return shape, _allowable_load(page, shape, demand)
    with sheet.section(STRENGTH_CHECK):
        σ = stresses.normal(sheet, shape, shape.write_modulus(sheet), demand)
        check = sheet.check(STRENGTH_CHECK, σ, demand.allowed, name="stress_holds", of=stresses.NORMAL)
        τ = stresses.tangential(sheet, shape, demand)
        sheared = τ and sheet.check(STRENGTH_CHECK, τ, demand.allowed_shear, of=stresses.TANGENTIAL)
    finals: list[Term | Check] = [σ, check] if find == "check" else []
    sheet.answer(verdict(check), *finals)
    if sheared and not sheared.holds:
        sheet.answer(verdict(sheared))
    if not sheet.solution.results["holds"]:
        _advise(sheet, shape, demand)
    return shape, 1


def _select(sheet: Worksheet, demand: Demand) -> Shape:
    kind = sheet[inputs.SECTION]
    with sheet.section(_("Choice of the section")):
        sheet.equation("σ_max", demand.moment / sheet.letter(shapes.MODULUS), "≤", demand.allowed)
        required = Sought("modulus_required", "W_req|W_тр", SECTION_MODULUS, _("Required section modulus"), unit="cm^3")
        W = sheet.step(required.explained(idea=_AT_THE_LIMIT, why=WHY_BENDING), demand.moment / demand.allowed)
        shape: Shape
        if kind in STANDARDS:
            shape, fault = _select_profile(sheet, "ibeam" if kind == "ibeam" else "channel", W, demand)
        elif kind == "rectangle":
            shape, fault = _select_rectangle(sheet, W, demand)
        else:
            shape, fault = _select_round(sheet, W, sheet.get(inputs.BORE_RATIO), demand)
    chosen = "profile" if kind in STANDARDS else "width" if kind == "rectangle" else "diameter"
    sheet.answer(_("The section: {section}; {required}.", section=shape.title, required=W), W, _SIZE.but(name=chosen))
    if fault:
        sheet.answer(fault)
    return shape


def _select_profile(sheet: Worksheet, kind: Kind, W: Term, demand: Demand) -> tuple[Rolled, _Fault]:
    table = profiles(kind)
    place = next((n for n, each in enumerate(table) if each.section_modulus >= W.value * (1 - 1e-9)), None)
    if place is None:
        reason = _(
            "The section modulus needed is {required:value}, and the largest size in {standard}, {largest}, has only "
            "{modulus}. Check the loads and their units, take another shape of section, or ask only for the diagrams."
        )
        values = {"largest": table[-1].title, "modulus": Rolled(table[-1]).modulus.amount}
        raise Refusal(reason(required=W, standard=STANDARDS[kind], **values), inputs.SECTION.name)
    profile = Sought("profile", "No.|№", SECTION_MODULUS, _("Section from the table")).explained(
        idea=_("Look down the table's column of section moduli for the first one that is large enough."),
        why=_("The lightest section that is strong enough is the first whose modulus is not below the required one."),
    )
    enough = (n for n in range(place, len(table)) if not demand.fault(Rolled(table[n])))
    if (fault := demand.fault(Rolled(table[place]))) and (larger := next(enough, None)):
        sheet.note(fault)
        among = table[max(0, larger - 2) : larger + 2]
        return Rolled(sheet.select(profile, table[larger], _ENLARGED, [W], among, asked=False), profile.name), fault
    weaker = table[place - 1] if place else None
    too_weak = Mistake("section_too_weak", _("This is a near size, but its section modulus is below the required one."))
    reason = _("The first size in {standard} that is large enough is {chosen}.", standard=STANDARDS[kind])
    chosen = sheet.select(profile, table[place], reason, [W], table[max(0, place - 2) : place + 2], {too_weak: weaker})
    if weaker:
        overload = W.value / weaker.section_modulus - 1
        text = _("The size before it, {size}, has only {modulus} and would be overloaded by {share} %.")
        sheet.note(text(size=weaker.title, modulus=Rolled(weaker).modulus.amount, share=percent(overload)))
        if overload <= _TOLERATED_OVERLOAD:
            sheet.note(_("Some courses tolerate an overload of up to 5 % and would take that size."))
    return Rolled(chosen, profile.name), None


def _select_rectangle(sheet: Worksheet, W: Term, demand: Demand) -> tuple[Rectangle, _Fault]:
    k = sheet[inputs.HEIGHT_RATIO]
    sheet.note(_("For a rectangle with h = k·b the modulus is b·h²/6 = k²·b³/6."))
    not_squared = Mistake("ratio_not_squared", _("The height is squared in the modulus, and so is the ratio."))
    required = sheet.step(_REQUIRED, root(6 * W / k**2, 3), {not_squared: root(6 * W / k, 3)})
    b, fault = _rounded_up(sheet, _SIZE, required, lambda b: Rectangle(_size(b, "b"), _size(k.value * b, "h")), demand)
    height = _SIZE.but(name="height", symbol="h", title=inputs.HEIGHT.label)
    return Rectangle(b, sheet.accept(height, k.value * b.value, _("Then {chosen}."), [k, b], asked=False)), fault


def _select_round(sheet: Worksheet, W: Term, c: Term | None, demand: Demand) -> tuple[Round, _Fault]:
    letter, filled = ("D", 1 - c**4) if c else ("d", None)
    least = _REQUIRED.but(name="diameter_required", symbol=f"{letter}_req|{letter}_тр", title=_("Required diameter"))
    below = PI * filled if filled else PI
    wrong = {shapes.POLAR: root(16 * W / below, 3), shapes.NO_BORE: root(32 * W / PI, 3) if c else None}
    rough = root(10 * W / filled if filled else 10 * W, 3)
    required = sheet.step(least, root(32 * W / below, 3), wrong, alternatives=[rough])
    diameter = _SIZE.but(name="diameter", symbol=letter, title=inputs.DIAMETER.label)
    D, fault = _rounded_up(sheet, diameter, required, lambda D: _round(D, c.value if c else 0), demand)
    if c is None:
        return Round(D), fault
    bore = _SIZE.but(name="bore", symbol="d", title=inputs.BORE.label)
    reason = _("The bore c·D is rounded down, which makes the wall thicker: {chosen}.")
    return Round(D, sheet.accept(bore, math.floor(c.value * D.value + 1e-9), reason, [c, D])), fault


def _rounded_up(
    sheet: Worksheet, unknown: Unknown, required: Term, shape_of: Callable[[float], Shape], demand: Demand
) -> tuple[Term, _Fault]:
    size = whole_up(required.value)
    if size > 0 and (fault := demand.fault(shape_of(size))):
        sheet.note(fault)
        size = _least(size, lambda each: not demand.fault(shape_of(each)))
        return sheet.accept(unknown, size, _ENLARGED, [required], asked=False), fault
    chosen = WHOLE_MILLIMETRES.but(reason=_("Rounding up, we take {chosen}.")).adopt(sheet, unknown, required)
    if size > 1 and (overload := (required.value / (size - 1)) ** 3 - 1) < _UNNOTICED_OVERLOAD:
        text = _("At {size} the overload would be only {share} %, so a textbook may keep that size.")
        sheet.note(text(size=Amount(size - 1, LENGTH, exact=True), share=percent(overload)))
    return chosen, None


def _allowable_load(page: Page, shape: Shape, demand: Demand) -> float:
    sheet, W, pulled = page.sheet, shape.write_modulus(page.sheet), demand.pulled_section(shape)
    unit = demand.moment.amount.shown_unit
    moment = Sought("moment_allowable", "[M_b]|[M_и]", MOMENT, _("Allowable moment in the section"), unit)
    M = sheet.step(moment.explained(idea=_AT_THE_LIMIT, why=WHY_BENDING), demand.allowed * W, asked=not pulled)

    factor = Sought("load_factor", "k", NUMBER, _("Allowable multiplier of the loads"), rounding="down").explained(
        idea=_("Compare the moment that the section can take with the one that the given loads cause."),
        why=_("Every moment in the beam grows in proportion to the loads."),
    )
    by_stress = {
        "idea": _("Compare the allowable stress with the one that the given loads cause."),
        "why": _("Every stress in the beam grows in proportion to the loads."),
    }
    normal = factor.but(name="factor_normal", symbol="k_σ", title=_("Multiplier by the normal stress"))
    normal = normal if demand.shear.value else factor
    if pulled:
        k = sheet.step(normal.but(**by_stress), demand.allowed / stresses.normal(sheet, shape, W, demand))
    else:
        k = page.step(normal, M / demand.moment)
    governs = _("The normal stress sets the limit.")
    if τ := stresses.tangential(sheet, shape, demand):
        shear = factor.but(name="factor_shear", symbol="k_τ", title=_("Multiplier by the shear stress"), **by_stress)
        by_shear = sheet.step(shear, demand.allowed_shear / τ, asked=False)
        governs = _("The shear stress sets the limit.") if by_shear.value < k.value else governs
        k = sheet.step(factor, minimum(k, by_shear), asked=False)

    given, loads = [each for each in page.given if each.value], []
    for number, load in enumerate(given, 1):
        allowable = factor.but(
            name=f"load_allowable_{number}",
            symbol=f"[{load.symbol.in_language('en')}]",
            quantity=load.quantity,
            title=_("Allowable value of {load:symbol}", load=load),
            idea=_("All the loads grow in the same proportion."),
        )
        loads.append(page.step(safely_rounded(sheet, allowable, k, load), k * load, asked=number == 1))
    safe = len(loads) == 1 or _holds_as_printed(page, shape, loads)
    loads = loads if safe else in_exact_ratio(sheet, k, list(zip(given, loads, strict=True)))
    sheet.answer(_("The allowable load is the given one times {factor}: {loads}.", factor=k, loads=loads), loads[0])
    sheet.answer(governs)
    if safe:
        mention_relieving(sheet)
    return k.value


def _holds_as_printed(page: Page, shape: Shape, loads: list[Term]) -> bool:
    """A rounding that is safe for the dangerous section may overload another that nearly ties with it."""
    rounded = (printed(each.value, up=each.amount.rounding == "up") for each in loads)
    sizes = [next(rounded) if each.value else 0 for each in page.given]
    return Demand.of_other(page.sheet, page.scheme.with_sizes(sizes)).is_met_by(shape)


def _advise(sheet: Worksheet, shape: Shape, demand: Demand) -> None:
    """What would make the failed checks pass."""

    def grown(size: Term, shape_of: Callable[[int], Shape]) -> Shape:
        return shape_of(_least(whole_up(size.value), lambda each: demand.is_met_by(shape_of(each))))

    advice: Shape | None
    match shape:
        case Rolled(profile):
            advice = next(filter(demand.is_met_by, map(Rolled, profiles(profile.kind))), None)
        case Rectangle(width, height):
            advice = grown(height, lambda h: Rectangle(width, _size(h, "h")))
        case Round(diameter, bore):
            advice = grown(diameter, lambda D: _round(D, bore.value / diameter.value if bore else 0))
    if advice:
        sheet.answer(_("This would hold: {section}.", section=advice.title))
    else:
        sheet.answer(_("No size in the table would hold: lower the loads or take another shape of section."))


def _least(start: float, suffices: Callable[[int], bool]) -> int:
    """The first whole size from this one on that suffices."""
    sizes = range(int(start), int(start) + _LARGEST_SIZE)
    return sizes.start + bisect_left(sizes, True, key=suffices)


def _size(value: float, symbol: str) -> Term:
    return constant(symbol, symbol, value, LENGTH)


def _round(diameter: float, ratio: float) -> Round:
    bore = math.floor(ratio * diameter + 1e-9)
    return Round(_size(diameter, "D"), _size(bore, "d")) if bore else Round(_size(diameter, "d"))
