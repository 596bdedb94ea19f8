"""The areas of a bar's steps: given, or found from the strength condition."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from solvers.authoring import *
from solvers.mechanics.members.axis import numbers
from solvers.mechanics.members.portions import finely, largest_of
from solvers.subjects.bars import inputs
from solvers.subjects.bars.portions import Bar, Portion
from solvers.subjects.bars.scheme import Segment

_QUARTER_LOST = Mistake("quarter_lost", _("The area of a circle is πD²/4: the diameter is used as a radius."))
LARGEST_SIGNED = Mistake(
    "largest_signed", _("The largest tension is taken, but compression governs here. Compare the magnitudes.")
)


@dataclass(frozen=True)
class Proportions:
    """Every step's size as a multiple of one area or one diameter."""

    multiples: list[float]
    round: bool

    def area(self, step: int, size: Formula) -> Formula:
        scaled = size if self.multiples[step] == 1 else self.multiples[step] * size
        return sections.Circle(scaled).area if self.round else scaled


def given_areas(sheet: Worksheet, bar: Bar) -> list[Term]:
    areas = []
    with sheet.section(_("Areas of the sections")):
        for n, segment in zip(numbers(bar.segments), bar.segments, strict=True):
            if segment.area:
                areas.append(Term(f"area_{n}", f"A_{n}", segment.area))
                continue
            circular = segment.circular
            if segment.diameter:
                size = Term(f"diameter_{n}", f"d_{n}", segment.diameter)
            else:
                size = sheet[inputs.COMMON_DIAMETER if circular else inputs.COMMON_AREA]
            areas.append(_area(sheet, n, Proportions([segment.multiple or 1], circular).area(0, size), circular))
    return areas


def proportions(sheet: Worksheet, segments: Sequence[Segment]) -> Proportions:
    """Sections given in numbers keep their ratios."""
    if all(segment.sized for segment in segments):
        circular = all(segment.diameter for segment in segments)
        sizes = [each.diameter.value if circular and each.diameter else _area_of(each) for each in segments]
        sheet.warn(_("The sections are to be found, so only the ratios of those given are used."))
        return Proportions([size / min(sizes) for size in sizes], circular)
    if any(segment.sized for segment in segments) or len({segment.of for segment in segments}) > 1:
        reason = _("To find the sections, give all the steps through one size, such as 2A and A, or give no sections.")
        raise Refusal(reason, inputs.SEGMENTS.name)
    circular = segments[0].of == "d" or sheet.get(inputs.SHAPE) == "round"
    return Proportions([segment.multiple or 1 for segment in segments], circular)


def trial_areas(ratios: Proportions) -> tuple[list[Formula], Phrase]:
    """Areas in the right ratios, which is all that the reactions depend on."""
    size = constant("trial", "d", 10, LENGTH) if ratios.round else constant("trial", "A", 100, AREA)
    remark = _("The reactions depend only on the ratios of the sections, so any size will do for now: {size}.")
    return [ratios.area(step, size) for step in range(len(ratios.multiples))], remark(size=size)


def designed_areas(sheet: Worksheet, bar: Bar, forces: Sequence[Term], ratios: Proportions) -> list[Term]:
    indices = numbers(bar.segments)
    loaded = list(zip(bar.portions, forces, strict=True))
    with sheet.section(_("Choice of the section")):
        if len(indices) > 1 and not all(bar.held) and inputs.NO_SECTIONS.holds(sheet.solution.values):
            return _each_step(sheet, bar, loaded, ratios)
        size = _size(sheet, bar, loaded, ratios, None)
        if len(indices) == 1 and not ratios.round and ratios.multiples == [1]:
            return [size]
        return [_area(sheet, n, ratios.area(step, size), ratios.round) for step, n in enumerate(indices)]


def governs(bar: Bar, portion: Portion) -> Phrase:
    return _("The critical portion is {index} ({ends}).", index=portion.number, ends=bar.name(portion))


def allowable_for(sheet: Worksheet, force: float) -> Term:
    """The limit for a force or a stress of this sign."""
    return (force < 0 and sheet.get(inputs.ALLOWABLE_COMPRESSION)) or sheet[inputs.ALLOWABLE]


def _each_step(sheet: Worksheet, bar: Bar, loaded: Sequence[tuple[Portion, Term]], ratios: Proportions) -> list[Term]:
    areas = []
    for step, n in enumerate(numbers(bar.segments)):
        own = [(portion, N) for portion, N in loaded if portion.step == step]
        if not any(N.value for _portion, N in own):
            reason = _("Step {number} carries no force, so strength gives it no size. Give the ratios: 2A, A.")
            raise Refusal(reason(number=n), inputs.SEGMENTS.name)
        size = _size(sheet, bar, own, ratios, n)
        areas.append(_area(sheet, n, ratios.area(step, size), True) if ratios.round else size)
    return areas


def _size(
    sheet: Worksheet, bar: Bar, loaded: Sequence[tuple[Portion, Term]], ratios: Proportions, index: int | None
) -> Term:
    def needed(portion: Portion, N: Term, *, scaled: bool = True) -> Formula:
        k, allowed = ratios.multiples[portion.step] if scaled else 1, allowable_for(sheet, N.value)
        if ratios.round:
            diameter = sqrt(4 * abs(N) / (PI * allowed))
            return diameter if k == 1 else diameter / k
        return abs(N) / (allowed if k == 1 else k * allowed)

    portion, N = max(loaded, key=lambda pair: needed(*pair).evaluate())
    stretched = [needed(*pair) for pair in loaded if pair[1].value > 0]
    no_factor = Mistake("multiple_lost", _("The step’s section is a multiple of the size sought. Its factor is lost."))
    mistakes = {
        no_factor: largest_of([needed(*pair, scaled=False) for pair in loaded]),
        LARGEST_SIGNED: max(stretched, key=Formula.evaluate) if stretched and N.value < 0 else None,
        _QUARTER_LOST: needed(portion, N) / 2 if ratios.round else None,
    }
    sought, accepted = _size_unknowns(ratios.round, index)
    candidates = [needed(*pair) for pair in loaded if pair[1].value] or [needed(portion, N)]
    required = sheet.step(sought, largest_of(candidates), mistakes)
    if len(candidates) > 1:
        sheet.note(governs(bar, portion))
    reason = _("Rounding {required} up, we accept {chosen}.", required=finely(required))
    least = required.value
    size = sheet.accept(accepted, whole_up(least), reason, [required], {ROUNDED_DOWN: math.floor(least)})
    sheet.answer(_("Accepted: {size} (at least {required} is needed).", size=size, required=finely(required)), size)
    return size


def _size_unknowns(circular: bool, index: int | None) -> list[Unknown]:
    """The required size and the accepted one, of the whole bar or of one step."""
    required = Sought("area_required", "A_req|A_тр", AREA, _("Required area")).explained(
        idea=_("Write the strength condition for the portion where the force is largest for its section."),
        why=_("The stress |N|/A may reach the allowable one and no more. The portion that needs the most decides."),
    )
    accepted = Sought("area", "A", AREA, _("Accepted area")).explained(
        idea=_("Round to whole square millimetres, to the safe side."),
        why=_("A section smaller than the required one would be overloaded."),
    )
    pair = [required, accepted]
    if circular:
        diameter = accepted.but(name="diameter", symbol="d", quantity=LENGTH, title=_("Accepted diameter"))
        pair = [
            required.but(name="diameter_required", symbol="d_req|d_тр", quantity=LENGTH, title=_("Required diameter")),
            diameter.but(idea=_("Round to whole millimetres, to the safe side.")),
        ]
    if index is None:
        return pair
    return [each.at(index).but(title=_("{title}, step {index}", title=each.title, index=index)) for each in pair]


def _area(sheet: Worksheet, n: int, area: Formula, circular: bool) -> Term:
    unknown = Sought("area", "A", AREA, _("Area of step {index}")).explained(
        idea=_("Express the step’s area through the size that is known."),
        why=_("A circle has the area πd²/4. Areas are taken in mm², so that newtons give megapascals."),
    )
    return sheet.step(unknown.at(n), area, {_QUARTER_LOST: 4 * area if circular else None}, asked=circular)


def _area_of(segment: Segment) -> float:
    return segment.area.value if segment.area else math.pi * (segment.diameter or Amount(0)).value ** 2 / 4
