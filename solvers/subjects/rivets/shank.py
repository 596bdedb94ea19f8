"""The two failures of the rivet itself, shear and bearing: their stresses, the load, the count and the diameter."""

from dataclasses import dataclass
from functools import reduce
from operator import mul

from solvers.core.common import ROUNDED_DOWN
from solvers.core.formula import PI, Formula, Term, constant, maximum, minimum, sqrt
from solvers.core.phrase import Refusal, _
from solvers.core.quantities import LENGTH, Amount
from solvers.core.solution import Check, Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.mechanics.sharing.pattern import MOST_HOLES
from solvers.standards.rivets import Rivet, rivets
from solvers.standards.sizes import whole_up
from solvers.subjects.rivets import inputs, steps


def times(*factors: Formula | None) -> Formula:
    """The product of the factors that are there. In a group the force is already that of one rivet, with no z."""
    return reduce(mul, filter(None, factors))


@dataclass(frozen=True)
class Pack:
    """The plates that a rivet goes through."""

    sheet: Worksheet
    i: Term
    δ: Term | None

    @classmethod
    def of(cls, sheet: Worksheet) -> "Pack":
        double = sheet[inputs.JOINT] == "two_covers"
        i = sheet.get(inputs.PLANES)
        if i is None:
            between = _("Between two covers a rivet is sheared in two planes: {chosen}.")
            reason = between if double else _("Two parts slide past each other in one plane: {chosen}.")
            i = sheet.accept(steps.PLANES, 2 if double else 1, reason, [], {steps.PLANES_LOST: 1 if double else None})
        δ, δ2 = sheet.get(inputs.THICKNESS), sheet.get(inputs.SECOND_THICKNESS)
        if δ and δ2:
            other = 2 * δ2 if double else δ2
            mistakes = {steps.THICKER: maximum(δ, other), steps.ONE_COVER: minimum(δ, δ2) if double else None}
            δ = sheet.step(steps.THINNEST, minimum(δ, other), mistakes)
        return cls(sheet, i, δ)

    def check(self, F: Term, z: Term | None, d: Term) -> list[Check]:
        sheet = self.sheet
        with sheet.section(steps.SHEAR):
            mistakes = {mistake: 4 * F / (PI * times(d**2, *count)) for mistake, count in self._miscounts(z).items()}
            mistakes[steps.QUARTER_LOST] = F / (PI * times(d**2, self.i, z))
            τ = sheet.step(steps.SHEAR_STRESS, 4 * F / (PI * times(d**2, self.i, z)), mistakes)
            checks = [sheet.check(steps.SHEAR, τ, sheet[inputs.ALLOWABLE_SHEAR], of=steps.IN_SHEAR)]
        if self.δ:
            with sheet.section(steps.BEARING):
                mistakes = {mistake: F / (d * area) for mistake, area in self._wrong_bearing(z).items()}
                σ = sheet.step(steps.BEARING_STRESS, F / times(d, self.δ, z), mistakes)
                checks.append(sheet.check(steps.BEARING, σ, sheet[inputs.ALLOWABLE_BEARING], of=steps.IN_BEARING))
        return checks

    def capacities(self, z: Term | None, d: Term) -> list[Term]:
        sheet, allowed = self.sheet, self.sheet[inputs.ALLOWABLE_SHEAR]
        mistakes = {mistake: PI * times(d**2, *count, allowed) / 4 for mistake, count in self._miscounts(z).items()}
        mistakes[steps.QUARTER_LOST] = PI * times(d**2, self.i, z, allowed)
        forces = [sheet.step(steps.SHEAR_LOAD, PI * times(d**2, self.i, z, allowed) / 4, mistakes)]
        if self.δ:
            allowed = sheet[inputs.ALLOWABLE_BEARING]
            mistakes = {mistake: d * area * allowed for mistake, area in self._wrong_bearing(z).items()}
            forces.append(sheet.step(steps.BEARING_LOAD, times(d, self.δ, z, allowed), mistakes))
        return forces

    def count(self, F: Term, d: Term, least: int) -> Term:
        sheet, allowed = self.sheet, self.sheet[inputs.ALLOWABLE_SHEAR]
        with sheet.section(steps.COUNT.title):
            mistakes = {
                mistake: 4 * F / (PI * times(d**2, *i, allowed)) for mistake, i in self._miscounts(None).items()
            }
            mistakes[steps.QUARTER_LOST] = F / (PI * d**2 * self.i * allowed)
            unknown = steps.SHEAR_COUNT if self.δ else steps.SHEAR_COUNT.but(name=steps.COUNT_REQUIRED.name)
            required = sheet.step(unknown, 4 * F / (PI * d**2 * self.i * allowed), mistakes)
            if self.δ:
                allowed = sheet[inputs.ALLOWABLE_BEARING]
                mistakes = {mistake: F / (d * area * allowed) for mistake, area in self._wrong_bearing(None).items()}
                bearing = sheet.step(steps.BEARING_COUNT, F / (d * self.δ * allowed), mistakes)
                required = self._larger(steps.COUNT_REQUIRED, required, bearing)
            count = whole_up(required.value)
            if count > MOST_HOLES:
                text = _("More than {limit} rivets are needed. Check the units, or take thicker rivets and plates.")
                raise Refusal(text(limit=MOST_HOLES), inputs.DIAMETER.name)
            if count < least:
                z = sheet.accept(steps.COUNT, least, _("One full row is enough: {chosen}."), [required], asked=False)
            else:
                z = sheet.accept(
                    steps.COUNT, count, _("Rounding up, we take {chosen}."), [required], {ROUNDED_DOWN: count - 1}
                )
        sheet.seek(_("the number of rivets {count:symbol}", count=z))
        lap = sheet[inputs.JOINT] == "lap"
        text = (
            _("The number of rivets is {count}.")
            if lap
            else _("The number of rivets on each side of the butt is {count}.")
        )
        sheet.answer(text(count=z), required, z)
        return z

    def diameter(self, F: Term, z: Term | None) -> Term:
        sheet, allowed = self.sheet, self.sheet[inputs.ALLOWABLE_SHEAR]
        with sheet.section(steps.DIAMETER_REQUIRED.title):
            square = 4 * F / (PI * times(self.i, z, allowed))
            mistakes = {
                mistake: sqrt(4 * F / (PI * times(*count, allowed))) for mistake, count in self._miscounts(z).items()
            }
            unknown = steps.SHEAR_DIAMETER if self.δ else steps.SHEAR_DIAMETER.but(name=steps.DIAMETER_REQUIRED.name)
            required = sheet.step(unknown, sqrt(square), {**mistakes, steps.ROOT_LOST: square})
            if self.δ:
                allowed = sheet[inputs.ALLOWABLE_BEARING]
                mistakes = {mistake: F / (area * allowed) for mistake, area in self._wrong_bearing(z).items()}
                bearing = sheet.step(steps.BEARING_DIAMETER, F / times(self.δ, z, allowed), mistakes)
                required = self._larger(steps.DIAMETER_REQUIRED, required, bearing)
        with sheet.section(steps.RIVET.title):
            return _standard_rivet(sheet, required)

    def _larger(self, unknown: Unknown, by_shear: Term, by_bearing: Term) -> Term:
        return self.sheet.step(unknown, maximum(by_shear, by_bearing), {steps.SMALLER: minimum(by_shear, by_bearing)})

    def _miscounts(self, z: Term | None) -> dict[Mistake, tuple[Formula | None, ...]]:
        """Wrong counts of the sheared sections, as factors."""
        counts: dict[Mistake, tuple[Formula | None, ...]] = {steps.PLANES_LOST: (z,)} if self.i.value != 1 else {}
        if z and z.value > 1:
            counts[steps.NOT_SHARED] = (self.i,)
        if z and self.sheet[inputs.JOINT] != "lap":
            counts[steps.BOTH_SIDES] = (self.i, 2 * z)
        return counts

    def _wrong_bearing(self, z: Term | None) -> dict[Mistake, Formula]:
        """Wrong bearing areas per unit of the diameter."""
        areas = {steps.ROUND_SURFACE: PI * times(self.δ, z)}
        if z and z.value > 1:
            areas[steps.NOT_SHARED] = times(self.δ)
        if self.i.value != 1:
            areas[steps.PLANES_IN_BEARING] = times(self.δ, z, self.i)
        return areas


def _standard_rivet(sheet: Worksheet, required: Term) -> Term:
    def fits(size: float) -> bool:
        return size >= required.value * (1 - 1e-9)

    def hole(rivet: Rivet) -> Amount:
        return Amount(rivet.hole, LENGTH, exact=True)

    sizes = [rivet for rivet in rivets() if rivet.preferred]
    index = next((n for n, rivet in enumerate(sizes) if fits(rivet.hole)), None)
    if index is None:
        text = _("The diameter needed, {required}, is past the largest standard rivet, {last}. Take more rivets.")
        raise Refusal(text(required=required, last=sizes[-1].title))
    smaller = sizes[index - 1] if index else None
    if smaller:
        text = _("The rivet {rivet} is too small: its hole, {hole}, is less than {required}.")
        sheet.note(text(rivet=smaller.title, hole=hole(smaller), required=required))
    mistakes = {ROUNDED_DOWN: smaller, steps.BY_SHANK: next((rivet for rivet in sizes if fits(rivet.diameter)), None)}
    reason = _(
        "We take the rivet {chosen} to GOST 10299-80. The table's figures are not verified against the standard."
    )
    rivet = sheet.select(steps.RIVET, sizes[index], reason, [required], sizes[max(0, index - 2) : index + 3], mistakes)
    sheet.result("rivet_diameter", Amount(rivet.diameter, LENGTH, exact=True))
    basis = constant("hole", "d_0", rivet.hole, LENGTH, source=steps.RIVET.name)
    reason = _("Once set, it fills its hole (GOST 11284, row 1): {chosen}.")
    d = sheet.accept(steps.SET_DIAMETER, rivet.hole, reason, [basis], asked=False)
    if spare := next((each for each in rivets() if fits(each.hole) and each.hole < rivet.hole), None):
        sheet.note(
            _(
                "The rivet {rivet} with the hole {hole} would do too, but it is not a preferred size.",
                rivet=spare.title,
                hole=hole(spare),
            )
        )
    sheet.seek(_("the diameter of the rivets"))
    text = _("Order rivets {rivet} and make the holes {hole} (at least {required:value} is needed).")
    sheet.answer(text(rivet=rivet.title, hole=d, required=required), required, steps.RIVET)
    return d
