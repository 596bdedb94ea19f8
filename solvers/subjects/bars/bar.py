"""A stepped bar under axial forces: N, σ = N/A, Δl = N·l/(E·A) and the displacements."""

import math
from collections.abc import Sequence

from solvers.authoring import *
from solvers.mechanics.members.allowable import answer_as_given
from solvers.mechanics.members.items import metres
from solvers.mechanics.members.portions import unsigned
from solvers.subjects.bars import forces, inputs, scope, strength
from solvers.subjects.bars.portions import Bar, read_bar
from solvers.subjects.bars.practice import invent
from solvers.subjects.bars.reading import read_scheme
from solvers.subjects.bars.sections import designed_areas, given_areas, proportions, trial_areas

_STRONGEST_STEEL = 2000
_ROUNDING = 0.005
# The booklet's example 1: its axial forces from the free end, in newtons, and its elongation.
_EXAMPLE_FORCES, _EXAMPLE_ELONGATION = [30e3, 30e3, -8e3, -50e3], 0.23022


def write(sheet: Worksheet) -> None:
    bar = sheet.solution.figure = read_bar(sheet)
    find = sheet[inputs.FIND]
    _divide(sheet, bar)
    if find == "size":
        ratios = proportions(sheet, bar.segments)
        if all(bar.held):
            bar = forces.reactions_of_two_supports(sheet, bar, *trial_areas(ratios))
        N = _axial_forces(sheet, bar)
        areas = designed_areas(sheet, bar, N, ratios)
        circular = [ratios.round] * len(areas)
    else:
        areas, circular = given_areas(sheet, bar), [each.circular for each in bar.segments]
        if all(bar.held):
            bar = forces.reactions_of_two_supports(sheet, bar, areas, None)
        N = _axial_forces(sheet, bar)
    σ = _stresses(sheet, bar, N, areas)
    factor = strength.find_load(sheet, sheet.solution.figure_of(Bar), σ, areas).value if find == "load" else 1
    if find in ("check", "size"):
        strength.check(sheet, σ)
    scope.mention_other_failures(sheet, bar, [factor * each.value for each in σ], areas, circular)
    changes, Δl = _elongation(sheet, bar, N, areas)
    _displacements(sheet, bar, changes)
    _answer(sheet, bar, N, σ, Δl)


def _divide(sheet: Worksheet, bar: Bar) -> None:
    with sheet.section(_("Portions of the bar")):
        text = _("A portion ends where a force acts or the section changes. We number them from the end {point}.")
        sheet.note(text(point=Notation(bar.far_letter(bar.portions[0]))))
        rows = [[each.number, bar.name(each), metres(each.length.value)] for each in bar.portions]
        sheet.table([_("Portion"), _("Ends"), Notation("l")], rows)


def _axial_forces(sheet: Worksheet, bar: Bar) -> list[Term]:
    with sheet.section(_("Axial forces")):
        sheet.note(_("Cut each portion and add up the forces on the cut-off part. Tension is positive."))
        N = forces.axial_forces(sheet, bar)
    if not all(bar.held):
        forces.reaction_of_one_support(sheet, bar)
    return N


def _stresses(sheet: Worksheet, bar: Bar, axial: Sequence[Term], areas: Sequence[Term]) -> list[Term]:
    stresses = []
    stress = Sought("stress", "σ", STRESS, _("Stress in portion {index} ({ends})")).explained(
        idea=_("The axial force is spread evenly over this portion’s own section. The stress keeps its sign."),
        why=_("Plane sections stay plane, so all the fibres stretch alike. Newtons over mm² give megapascals."),
    )
    wrong_area = Mistake("wrong_area", _("The area of another step is used. See which step this portion lies in."))
    centimetres = Mistake("square_centimetres", _("One square centimetre is 100 mm², not 10."))
    with sheet.section(_("Normal stresses")):
        for portion, N in zip(bar.portions, axial, strict=True):
            A = areas[portion.step]
            nearest = sorted(range(len(areas)), key=lambda step: abs(step - portion.step))
            other = next((areas[step] for step in nearest if areas[step].value != A.value), None)
            mistakes = {
                wrong_area: other and N / other,
                forces.SIGN_REVERSED: -(N / A),
                centimetres: 10 * N / A if A.amount.shown_unit == "cm^2" else None,
            }
            stresses.append(sheet.step(bar.of_portion(stress, portion), N / A, mistakes, asked=bool(N.value)))
    return stresses


def _elongation(sheet: Worksheet, bar: Bar, axial: Sequence[Term], areas: Sequence[Term]) -> tuple[list[Term], Term]:
    changes = []
    whole_step = Mistake("whole_step", _("The length of the whole step is used. Take the length of this portion only."))
    change = Sought("elongation", "Δl", LENGTH, _("Change of length of portion {index} ({ends})")).explained(
        idea=_("Recall Hooke’s law. Take the length of this portion alone, and keep the sign of its force."),
        why=_("The strain is σ/E, and the change of length is the strain times the length."),
    )
    elongation = change.but(
        title=_("Change of length of the whole bar"),
        idea=_("Some portions get longer and some shorter. Put their changes together."),
        why=_("The portions follow one another, so their changes of length add up, each with its sign."),
    )
    with sheet.section(_("Changes of length")):
        for portion, N in zip(bar.portions, axial, strict=True):
            l, EA, whole = portion.length, portion.modulus * areas[portion.step], bar.segments[portion.step].length
            mistakes = {
                whole_step: N * whole / EA if not math.isclose(whole, l.value) else None,
                forces.SIGN_REVERSED: -(N * l / EA),
            }
            changes.append(sheet.step(bar.of_portion(change, portion), N * l / EA, mistakes, asked=bool(N.value)))
        Δl = sheet.step(elongation, total(changes), {forces.SIGNS_DROPPED: unsigned(changes)}, asked=not all(bar.held))
        if all(bar.held):
            _check_compatibility(sheet, changes, Δl)
        if [N.value for N in axial if N.value] == _EXAMPLE_FORCES and round(Δl.value, 5) == _EXAMPLE_ELONGATION:
            sheet.note(_("The booklet’s example prints 0.2308 mm because it adds rounded terms."))
    return changes, Δl


def _check_compatibility(sheet: Worksheet, changes: Sequence[Term], Δl: Term) -> None:
    """Equilibrium holds for any value of the redundant reaction; only a displacement can tell a wrong one."""
    if abs(Δl.value) <= _ROUNDING * sum(abs(change.value) for change in changes):
        text = _("Check: the length has not changed, as the supports demand, so {reaction:symbol} is right.")
    else:
        text = _("Check: the length has changed, which the supports do not allow. Find {reaction:symbol} again.")
    sheet.note(text(reaction=sheet.solution.terms["reaction_2"]))


def _displacements(sheet: Worksheet, bar: Bar, changes: Sequence[Term]) -> None:
    support = Notation(bar.letters[bar.ends(bar.portions[-1])[0]])
    displacement = Sought("displacement", "u", LENGTH, _("Displacement of section {index}")).explained(
        idea=_("Go from the support, which stays in place. What lies between it and this section?"),
        why=_("A section moves by the change of length of all the portions between it and the support."),
    )
    own_change = Mistake(
        "own_change", _("This is the change of one portion. The section also moves with the portions before it.")
    )
    with sheet.section(_("Displacements of the sections")):
        sheet.note(_("Section {point} is fixed. A displacement away from it is positive.", point=support))
        before: list[Term] = []
        for portion, Δl in reversed(list(zip(bar.portions, changes, strict=True))):
            unknown = displacement.at(bar.far_letter(portion))
            # The last section moves by the elongation, which has been found.
            asked = bool(Δl.value) and portion.number > 1
            before = [sheet.step(unknown, total([*before, Δl]), {own_change: Δl if before else None}, asked=asked)]


def _answer(sheet: Worksheet, bar: Bar, axial: Sequence[Term], stresses: Sequence[Term], Δl: Term) -> None:
    for name, terms in (("force", axial), ("stress", stresses)):
        sheet.result(f"{name}_max", max(terms, key=lambda term: term.value).amount)
        sheet.result(f"{name}_min", min(terms, key=lambda term: term.value).amount)
    N, σ = (max(terms, key=lambda term: abs(term.value)) for terms in (axial, stresses))
    find = sheet[inputs.FIND]
    sheet.seek(
        {
            "diagrams": _("the diagrams of N, σ and the displacements u; the change of length Δl"),
            "check": _("the diagrams of N, σ and u; whether the bar is strong enough"),
            "size": _("the diagrams of N, σ and u; the size of the section"),
            "load": _("the diagrams of N, σ and u; the allowable load"),
        }[find]
    )
    if all(bar.held):
        reactions = [sheet.solution.terms[f"reaction_{n}"] for n in (1, 2)]
        answer_as_given(sheet, _("Reactions: {reactions}.", reactions=reactions), *reactions)
    text = _("The largest in magnitude are the axial force {force} and the stress {stress} ({kind}).")
    answer_as_given(sheet, text(force=N, stress=σ, kind=_("tension") if σ.value > 0 else _("compression")), N, σ)
    if not all(bar.held):
        longer, shorter = _("The bar gets longer: {change}."), _("The bar gets shorter: {change}.")
        text = longer if Δl.value > 0 else shorter if Δl.value else _("The bar keeps its length: {change}.")
        answer_as_given(sheet, text(change=Δl), Δl)
    if abs(σ.value) > _STRONGEST_STEEL and find != "load":
        text = _("Hardly any material stays elastic at {stress}. Check the units of the forces and the sections.")
        sheet.warn(text(stress=Amount(abs(σ.value), STRESS)))


PROBLEM = Problem(
    "bar",
    _("Stepped bar in tension and compression"),
    button=_("Stepped bar"),
    words=r"брус|стерж[ен]|\bbar\b|\brod\b",
    fields=inputs.FIELDS,
    write=write,
    invent=invent,
    read_scheme=read_scheme,
    drawn_to_scale=True,
    premises=scope.PREMISES,
)
