"""A tee joint with a butt weld: it is calculated over the section of the part."""

from collections.abc import Callable
from dataclasses import replace

from solvers.authoring import *
from solvers.standards.sizes import normal_size_below
from solvers.subjects.welds import allowable, fillet, loads
from solvers.subjects.welds import tee_inputs as tee
from solvers.subjects.welds.plane import equivalent, stresses
from solvers.subjects.welds.tee_inputs import Loads
from solvers.subjects.welds.tee_sections import AXIAL_FOR_POLAR, Circle, Section, area_mistakes

_MODULUS = loads.SECTION_MODULUS_OF_PART.but(why=loads.WHY_MODULUS)
_TORSION_MODULUS = Sought("torsion_modulus", "W_t|W_к", SECTION_MODULUS, _("Modulus in torsion")).explained(
    idea=_("Torsion has a modulus of its own, and it depends on the shape of the section."),
    why=_(
        "A circle or a ring has the polar modulus, twice that in bending. A box has twice its wall times the area "
        "inside the wall's midline (Bredt's formula), but never more than the solid section has. "
        "A solid rectangle follows Saint-Venant's solution."
    ),
)
_SHEAR = Sought("shear_stress", "τ", STRESS, _("Shear stress")).explained(
    idea=_("Find the loads that act in the plane of the section, and what resists each of them."),
    why=_(
        "The transverse force is taken as spread evenly. Its stress and that of torsion add up where they are in line."
    ),
)


def write(sheet: Worksheet) -> None:
    allowed = _allowable(sheet)
    find = sheet[tee.FIND]
    if find in tee.LOAD_GOALS:
        _find_load(sheet, tee.section_of(sheet), allowed)
    elif find == "check":
        loads.answer_butt_check(sheet, _check(sheet, tee.section_of(sheet), Loads.at_weld(sheet), allowed))
    else:
        _find_size(sheet, Loads.at_weld(sheet), allowed)
    warn_of_thick_box(sheet, _TORSION_MODULUS.name)
    if sheet.get(tee.SENSE) == "compression":
        sheet.leave_unchecked(loads.BUCKLING)


def _allowable(sheet: Worksheet) -> Term:
    values = sheet.solution.values
    if "compression_factor" in values:
        return allowable.weld_allowable(sheet, "compression")
    allowed = allowable.weld_allowable(sheet, "shear" if "shear_factor" in values else "tension")
    if sheet.get(tee.SENSE) == "compression" and "tension_factor" in values:
        sheet.note(
            _("Compression comes with other loads here, so the allowable stress for tension is kept, to be safe.")
        )
    return allowed


def _properties(sheet: Worksheet, section: Section, on: Loads) -> list[Term | None]:
    solid = replace(section, wall=None) if section.wall else None
    bending = {**section.modulus_mistakes(), loads.SOLID_FOR_TUBE: solid.modulus if solid else None}
    torsion = {AXIAL_FOR_POLAR: section.modulus}
    with sheet.section(loads.SECTION):
        return [
            sheet.step(loads.SECTION_AREA, section.area, area_mistakes(section)) if on.F or on.Q else None,
            sheet.step(_MODULUS, section.modulus, bending) if on.M else None,
            sheet.step(_TORSION_MODULUS, section.torsion_modulus(), torsion) if on.T else None,
        ]


def _stresses(on: Loads, A: Formula | None, W: Formula | None, Wt: Formula | None) -> list[list[Formula]]:
    return [stresses((on.F, A), (on.M, W)), stresses((on.Q, A), (on.T, Wt))]


def _check(sheet: Worksheet, section: Section, on: Loads, allowed: Term) -> Check:
    normal, shear = _stresses(on, *_properties(sheet, section, on))

    def stress(unknown: Unknown, parts: list[Formula]) -> Term:
        return sheet.step(unknown, total(parts), {loads.LOAD_FORGOTTEN: parts[0] if len(parts) > 1 else None})

    added_outright = Mistake("added_outright", _("The normal and the shear stress are added as numbers."))
    with sheet.section(STRENGTH_CHECK):
        if normal and shear:
            σ, τ = stress(loads.NORMAL_STRESS.but(name="normal_stress"), normal), stress(_SHEAR, shear)
            actual = sheet.step(loads.EQUIVALENT_STRESS, equivalent([σ], [τ]), {added_outright: σ + τ})
        else:
            actual = stress(loads.NORMAL_STRESS, normal) if normal else stress(_SHEAR.but(name="stress"), shear)
        return sheet.check(STRENGTH_CHECK, actual, allowed, of=loads.BUTT_WELD)


def _find_load(sheet: Worksheet, section: Section, allowed: Term) -> None:
    load, on = Loads.sought(sheet)
    normal, shear = _stresses(on, *_properties(sheet, section, on))
    forgotten = {loads.LOAD_FORGOTTEN: total(shear) if normal and shear else None}
    weld = Strength(sheet, loads.BUTT_WELD, loads.EQUIVALENT_STRESS, equivalent(normal, shear), allowed, forgotten)
    answer_load(sheet, weld.solved_for(load, tee.ALLOWABLE_LOADS[load.name]))


def _find_size(sheet: Worksheet, on: Loads, allowed: Term) -> None:
    find = sheet[tee.FIND]
    field = next(each for each in (tee.THICKNESS, tee.WALL, tee.SIDE, tee.HEIGHT, tee.DIAMETER) if each.name == find)

    def stress(size: Formula) -> Formula:
        section = tee.section_of(sheet, size)
        return equivalent(*_stresses(on, section.area, section.modulus, section.torsion_modulus()))

    largest = _thickest_wall(sheet) if field is tee.WALL else None
    unknown = REQUIRED.but(
        name=f"{field.name}_required",
        symbol=f"{field.symbol}_req|{field.symbol}_тр",
        idea=_("Write the stress through the unknown size, set it equal to the allowable one and solve the equation."),
    )
    accepted = ADOPTED.but(name=field.name, symbol=field.symbol)
    too_small = Refusal(_("No wall is thick enough for these loads. Take a larger tube."))
    try:
        least = Amount(sheet.size_where(stress, allowed, largest), LENGTH)
    except ArithmeticError:
        if largest:
            raise too_small from None
        raise
    whole = field in (tee.WALL, tee.THICKNESS) or least.value < fillet.SHORTEST_WELD
    if largest and whole_up(least.value) >= largest:
        raise too_small
    with sheet.section(field.label):
        if len(on.present) > 1:
            sheet.result(unknown.name, least)
            finals = [_by_trial(sheet, accepted, on, stress, allowed, least.value, whole)]
        else:
            required = sheet.solve_for(unknown, stress, allowed, at_most=largest)
            adopt = WHOLE_MILLIMETRES.adopt if whole else fillet.accept_length
            finals = [required, adopt(sheet, accepted, required)]
    size = finals[-1]
    if largest and size.value >= largest:
        raise too_small
    check = _check(sheet, tee.section_of(sheet, size), on, allowed)
    sheet.seek(_("the size {size:symbol}", size=size))
    text = _("{label}: {size} (at least {required:value} is needed).", label=field.label, size=size, required=least)
    sheet.answer(text, *finals)
    sheet.answer(verdict(check))


def _by_trial(
    sheet: Worksheet,
    unknown: Unknown,
    on: Loads,
    stress: Callable[[Formula], Formula],
    allowed: Term,
    least: float,
    whole: bool,
) -> Term:
    """Several loads give an equation that nobody solves by hand, so neighbouring sizes are tried in it."""
    normal, shear = _stresses(on, *map(sheet.letter, (loads.SECTION_AREA, _MODULUS, _TORSION_MODULUS)))
    symbol = (loads.EQUIVALENT_STRESS if normal and shear else loads.NORMAL_STRESS if normal else _SHEAR).symbol
    sheet.equation(symbol, equivalent(normal, shear), "≤", allowed)
    sheet.note(_("The size enters every term of this condition, so we find it by trial."))
    size = whole_up(least) if whole else normal_size_up(least)
    smaller = size - 1 if whole else normal_size_below(size)
    rows = []
    for trial in filter(None, (smaller, size)):
        actual = Amount(stress(constant("trial", "", trial, LENGTH)).evaluate(), STRESS)
        overload = _("overload {share} %", share=percent(actual.value / allowed.value - 1))
        rows.append([Amount(trial, LENGTH, exact=True), actual, _("holds") if trial == size else overload])
    sheet.table([Notation(unknown.symbol), Notation(symbol), ""], rows)
    reason = (
        _("We adopt the smallest whole size that holds, {chosen}.")
        if whole
        else _("We adopt the smallest normal size (GOST 6636-69) that holds, {chosen}.")
    )
    unknown = unknown.but(idea=_("Try a size, find the section's properties and the stress, then go up or down."))
    return sheet.accept(unknown, size, reason, [allowed], {ROUNDED_DOWN: smaller})


def warn_of_thick_box(sheet: Worksheet, torsion_modulus: str) -> None:
    terms = sheet.solution.terms
    sides = [terms[name].value for name in ("side", "width", "height") if name in terms]
    if sides and "wall" in terms and torsion_modulus in terms and terms["wall"].value > min(sides) / 8:
        sheet.warn(_("The wall is thick for Bredt's formula: the true stress from torsion is higher."))


def _thickest_wall(sheet: Worksheet) -> float:
    outline = tee.section_of(sheet)
    sizes = [outline.D] if isinstance(outline, Circle) else [outline.width, outline.height]
    return min(size.evaluate() for size in sizes) / 2
