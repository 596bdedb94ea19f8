"""A strength condition, stated once. The check, the allowable load and the size all follow from it."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Any

from solvers.core.algebra import isolated, one_fraction, substituted
from solvers.core.common import ROUNDED_DOWN, STRENGTH_CHECK
from solvers.core.formula import Formula, Term, constant
from solvers.core.phrase import Phrase, Refusal, _
from solvers.core.quantities import FORCE, LENGTH, Amount
from solvers.core.solution import Check, Mistake, Sought, Unknown
from solvers.core.verdicts import verdict
from solvers.core.worksheet import Worksheet
from solvers.standards.sizes import normal_size_up, whole_up

Mistakes = Mapping[Mistake, Formula | None]

ALLOWABLE_LOAD = Sought("force", "[F]", FORCE, _("Allowable load"), rounding="down").explained(
    idea=_("Set the stress in the strength condition equal to the allowable one and express the load."),
    why=_(
        "The allowable load is the one at which the stress at the critical point just reaches the allowable stress. "
        "So the strength condition is written as an equality and solved for the load."
    ),
)
REQUIRED = Sought("size_required", "b_req|b_тр", LENGTH, _("Required size")).explained(
    idea=_("Set the stress in the strength condition equal to the allowable one and express the size."),
    why=_("The smallest size is the one at which the stress at the critical point just reaches the allowable one."),
)
ADOPTED = Sought("size", "b", LENGTH, _("Size adopted")).explained(
    idea=_("Round to a standard size, and think which way is safe."),
    why=_("Rounding up keeps the stress below the allowable one."),
)


@dataclass(frozen=True)
class Series:
    """The sizes that are made, and the sentence that adopts one."""

    up: Callable[[float], float]
    reason: Phrase

    def but(self, **changes: Any) -> "Series":
        return replace(self, **changes)

    def adopt(self, sheet: Worksheet, unknown: Unknown, required: Term) -> Term:
        mistakes = {ROUNDED_DOWN: whole_up(required.value) - 1}
        return sheet.accept(unknown, self.up(required.value), self.reason, [required], mistakes)


WHOLE_MILLIMETRES = Series(whole_up, _("Rounding up to a whole millimetre, we adopt {chosen}."))
NORMAL_SIZES = Series(normal_size_up, _("Rounding up to a normal size (GOST 6636-69), we adopt {chosen}."))


class Property(Term):
    """An area or a modulus in a strength condition: a step of its own once its sizes are known, a formula before."""

    def __init__(self, unknown: Unknown, formula: Formula, mistakes: Mistakes | None = None) -> None:
        super().__init__(unknown.name, unknown.symbol, Amount(math.nan, unknown.quantity), unknown.title)
        self.unknown, self.formula, self.mistakes = unknown, formula, mistakes or {}


@dataclass(frozen=True)
class Strength:
    """`formula ≤ allowed`. What is sought stands in the formula as a letter: `sheet.given_or_letter(FIELD)`."""

    sheet: Worksheet
    subject: Phrase
    """What the verdict speaks of."""
    stress: Unknown
    formula: Formula
    allowed: Term
    mistakes: Mistakes = field(default_factory=dict)
    """Wrong formulas for the stress. Each is rearranged along with the right one."""
    _: KW_ONLY
    title: Phrase = STRENGTH_CHECK
    geometry: Phrase | None = None
    """The heading over the steps of its properties."""
    known: Mapping[str, Term] = field(default_factory=dict)

    def given(self, letter: Term, value: Term) -> "Strength":
        """The same condition once the letter has been found."""
        return replace(self, known={**self.known, letter.name: value})

    def check(self, *, asked: bool = True, **options: Any) -> Check:
        """Writes the stress and compares it. The other options are those of `Worksheet.check`."""
        values = self._properties(sought=None)
        with self.sheet.section(self.title):
            wrong = {mistake: self._expanded(each, values) for mistake, each in self.mistakes.items() if each}
            stress = self.sheet.step(self.stress, self._expanded(self.formula, values), wrong, asked=asked)
            return self.sheet.check(self.title, stress, self.allowed, **{"of": self.subject, **options})

    def solved_for(
        self, letter: Term, unknown: Unknown, mistakes: Mistakes | None = None, others: Sequence[Formula] = ()
    ) -> Term:
        """Writes the load or the size at which the stress reaches the allowable one.

        `mistakes` are this step's, where they are not those of the condition, rearranged. `others` are the
        other methods that the course allows, where the letter is found outright.
        """
        values = self._properties(sought=letter)
        right, wrong = self._expanded(self.formula, values), dict(self._wrong(values, letter))
        if outright := isolated(right, letter, self.allowed):
            rearranged = {mistake: isolated(each, letter, self.allowed) for mistake, each in wrong.items()}
            return self.sheet.step(unknown, outright, rearranged if mistakes is None else mistakes, alternatives=others)

        def of_size(stress: Formula) -> Callable[[Term], Formula]:
            return lambda size: substituted(stress, {letter.name: size})

        equations = {mistake: of_size(each) for mistake, each in wrong.items() if mistakes is None}
        return self.sheet.solve_for(unknown, of_size(right), self.allowed, equations)

    def solve(self, *, load: Term, size: Term, series: Series = WHOLE_MILLIMETRES) -> None:
        """The whole of a simple problem: finds whichever of the load and the size is a letter, or else checks."""
        sheet, trial = self.sheet, {load.name: constant("unit", "", 1)}
        expanded = {name: it.formula for name, it in self.formula.terms.items() if isinstance(it, Property)}
        if not math.isnan(size.value) and substituted(substituted(self.formula, expanded), trial).evaluate() <= 0:
            raise Refusal(_("With these sizes nothing is left to carry the load."), size.name)
        if math.isnan(load.value):
            allowed = ALLOWABLE_LOAD.but(name=load.name, symbol=f"[{load.symbol}]", quantity=load.quantity)
            answer_load(sheet, self.solved_for(load, allowed))
        elif math.isnan(size.value):
            with sheet.section(size.label or ADOPTED.title):
                least = REQUIRED.but(name=f"{size.name}_required", symbol=size.symbol.with_index("req|тр"))
                required = self.solved_for(size, least)
                taken = series.adopt(sheet, ADOPTED.but(name=size.name, symbol=size.symbol), required)
            answer_size(sheet, taken, required, self.given(size, taken).check())
        else:
            answer_check(sheet, self.check())

    def _properties(self, sought: Term | None) -> dict[str, Formula]:
        """What stands for each letter. A property that does not have the sought one in it is written as a step."""
        sheet, values = self.sheet, dict[str, Formula](self.known)
        pending = [each for each in self.formula.terms.values() if isinstance(each, Property)]
        for each in (each for each in pending if sought and sought.name in each.formula.terms):
            values[each.name] = substituted(each.formula, self.known)
        with sheet.section(self.geometry or self.title):
            for each in (each for each in pending if each.name not in values):
                wrong = {mistake: it and substituted(it, self.known) for mistake, it in each.mistakes.items()}
                written = sheet.solution.terms.get(each.name)
                values[each.name] = written or sheet.step(each.unknown, substituted(each.formula, self.known), wrong)
        return values

    def _expanded(self, formula: Formula, values: Mapping[str, Formula]) -> Formula:
        return one_fraction(substituted(formula, values))

    def _wrong(self, values: Mapping[str, Formula], letter: Term) -> Iterator[tuple[Mistake, Formula]]:
        """A property that is not a step of its own brings its mistakes into the condition."""
        yield from ((mistake, self._expanded(each, values)) for mistake, each in self.mistakes.items() if each)
        for each in self.formula.terms.values():
            if isinstance(each, Property) and letter.name in each.formula.terms:
                for mistake, wrong in ((mistake, it) for mistake, it in each.mistakes.items() if it):
                    yield mistake, self._expanded(self.formula, {**values, each.name: substituted(wrong, self.known)})


def answer_check(sheet: Worksheet, check: Check, sought: Phrase | None = None) -> None:
    sheet.seek(sought or _("whether the joint is strong enough"))
    sheet.answer(verdict(check), check.actual, check)


def answer_load(sheet: Worksheet, load: Term) -> None:
    sheet.seek(_("the allowable load {load:symbol}", load=load))
    sheet.answer(_("The allowable load is {load}.", load=load), load)


def answer_size(sheet: Worksheet, size: Term, required: Term, check: Check | None, text: Phrase | None = None) -> None:
    """The text may use `{size}` and `{required}`."""
    sheet.seek(_("the size {size:symbol}", size=size))
    text = text or _("Take {size} (at least {required:value} is needed).")
    sheet.answer(text(size=size, required=required), required, size)
    if check:
        sheet.answer(verdict(check))


def safely_rounded(sheet: Worksheet, allowable: Unknown, factor: Term, *loads: Term) -> Unknown:
    """One of several loads that grow together. Less of one that relieves the critical point would overload it."""
    return allowable.but(rounding="up" if all(sheet.grows_with(factor, each) for each in loads) else "down")


def mention_relieving(sheet: Worksheet) -> None:
    if relieving := [each for each in sheet.solution.terms.values() if each.amount.rounding == "up"]:
        sheet.answer(_("Rounded up, as relieving the critical section: {loads:symbol}.", loads=relieving))
