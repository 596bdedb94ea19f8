"""The two failures of the rivet itself, shear and bearing: their stresses, the load, the count and the diameter."""

import math
from dataclasses import dataclass
from functools import reduce
from operator import mul

from solvers.authoring import *
from solvers.mechanics.sharing.pattern import MOST_HOLES
from solvers.standards.rivets import Rivet, rivets
from solvers.subjects.rivets import inputs

_PROJECTION = _("Look at the rivet along the force: what figure does it make within the plate?")
_WHY_SHEAR = _(
    "A rivet is cut across its round section wherever two plates slide past each other. "
    "The stress is taken as even, and friction between the plates is ignored."
)
_WHY_BEARING = _(
    "The wall of the hole presses on half of the shank. The pressure is referred to the projection of that surface: "
    "a rectangle of the diameter by the thickness."
)
_COUNT_REQUIRED = Sought("rivets_required", "z_req|z_тр", NUMBER, _("Required number of rivets")).explained(
    idea=_("The rivets must stand both kinds of failure at once."),
    why=_("The larger of the two values meets both conditions; the smaller meets only its own."),
)
_NOT_SHARED = Mistake("rivets_lost", _("The number of rivets is left out. They share the force equally."))
_PLANES_LOST = Mistake("planes_lost", _("Between two covers each rivet is cut in two places, not in one."))


@dataclass(frozen=True)
class Thinner(Figure):
    """The side of the joint that is crushed, torn and sheared out first."""

    part: Phrase
    """It follows a noun: «Tearing of the covers»."""


_PLATE = Thinner(_("of the plate"))
_OTHER_SIDE = {
    "lap": Thinner(_("of the other plate")),
    "one_cover": Thinner(_("of the cover")),
    "two_covers": Thinner(_("of the covers")),
}


@dataclass(frozen=True)
class Pack:
    """The plates that a rivet goes through."""

    sheet: Worksheet
    i: Term
    δ: Term | None
    thinner: Thinner

    @classmethod
    def of(cls, sheet: Worksheet) -> "Pack":
        double = sheet[inputs.JOINT] == "two_covers"
        i = sheet.get(inputs.PLANES)
        if i is None:
            between = _("Between two covers a rivet is sheared in two planes: {chosen}.")
            reason = between if double else _("Two parts slide past each other in one plane: {chosen}.")
            planes = Sought("planes", "i", NUMBER, inputs.PLANES.label).explained(
                idea=_("Follow one rivet through the pack and count the faces at which plates slide past each other."),
                why=inputs.PLANES.help,
            )
            i = sheet.accept(planes, 2 if double else 1, reason, [], {_PLANES_LOST: 1 if double else None})
        δ, δ2 = sheet.get(inputs.THICKNESS), sheet.get(inputs.SECOND_THICKNESS)
        thinner = _PLATE
        if δ and δ2:
            other = 2 * δ2 if double else δ2
            if other.evaluate() < δ.value:
                thinner = _OTHER_SIDE[sheet[inputs.JOINT]]
            thicker = Mistake("thicker_side", _("The thicker side is taken, but the thinner one is crushed first."))
            one_cover = Mistake("one_cover", _("One cover is counted, but the two share the force."))
            mistakes = {thicker: maximum(δ, other), one_cover: minimum(δ, δ2) if double else None}
            thinnest = Sought("thinnest", "δ_min", LENGTH, _("Design thickness")).explained(
                idea=_("Which parts are pulled one way, and which the other? Compare their total thicknesses."),
                why=_(
                    "Both sides carry the same force, so the thinner side is the more stressed. "
                    "Two covers work together."
                ),
            )
            δ = sheet.step(thinnest, minimum(δ, other), mistakes)
        return cls(sheet, i, δ, thinner)

    def conditions(self, F: Term, z: Term | None, d: Term) -> list[Strength]:
        """Shear and, where the thickness is known, bearing. In a group F is already that of one rivet, with no z."""
        return [self._shear(F, z, d), *([self._bearing(F, z, d, self.δ)] if self.δ else [])]

    def _shear(self, F: Term, z: Term | None, d: Term) -> Strength:
        sheet, i, A = self.sheet, self.i, sections.Circle(d).area
        counted = z if sheet[inputs.JOINT] != "lap" and sheet[inputs.FIND] != "rivets" else None
        sizing = math.isnan(d.value)
        both_sides = Mistake(
            "both_sides", _("The rivets on both sides of the butt are counted. Each side carries all the force.")
        )
        quarter = Mistake("quarter_lost", _("The diameter is used as a radius in the area of the rivet's section."))
        root_lost = Mistake("root_lost", _("That is the square of the diameter: the root is not taken."))
        mistakes = {
            _PLANES_LOST: F / _times(A, z) if i.value != 1 else None,
            _NOT_SHARED: F / (A * i) if z and z.value > 1 else None,
            both_sides: counted and F / (A * i * 2 * counted),
            quarter: None if sizing else F / _times(PI, d**2, i, z),
            root_lost: 4 * F / _times(PI, d, i, z) if sizing else None,
        }
        subject, title = _("The strength of the rivets in shear"), _("Shear of the rivets")
        allowed = sheet[inputs.ALLOWABLE_SHEAR]
        τ = Sought("shear_stress", "τ_s|τ_ср", STRESS, _("Shear stress in a rivet")).explained(
            idea=_("Count all the round sections that must be cut for the plates to part."), why=_WHY_SHEAR
        )
        return Strength(sheet, subject, τ, F / _times(A, i, z), allowed, mistakes, title=title)

    def _bearing(self, F: Term, z: Term | None, d: Term, δ: Term) -> Strength:
        curved = Mistake(
            "round_surface", _("The round surface of the shank is taken. Bearing uses its flat projection.")
        )
        planes_in_bearing = Mistake("planes_in_bearing", _("The number of shear planes has no part in bearing."))
        mistakes = {
            curved: F / _times(PI, d, δ, z),
            _NOT_SHARED: F / (d * δ) if z and z.value > 1 else None,
            planes_in_bearing: F / _times(d, δ, z, self.i) if self.i.value != 1 else None,
        }
        subject, title = _("The strength of the joint in bearing"), _("Bearing of the rivets and the holes")
        if self.sheet.get(inputs.SECOND_THICKNESS):
            subject = _("The strength {part} in bearing", part=self.thinner.part)
        allowed = self.sheet[inputs.ALLOWABLE_BEARING]
        σ = Sought("bearing_stress", "σ_b|σ_см", STRESS, _("Bearing stress")).explained(
            idea=_PROJECTION, why=_WHY_BEARING
        )
        return Strength(self.sheet, subject, σ, F / _times(d, δ, z), allowed, mistakes, title=title)

    def check(self, F: Term, z: Term | None, d: Term) -> list[Check]:
        return [each.check() for each in self.conditions(F, z, d)]

    def capacities(self, F: Term, z: Term | None, d: Term) -> dict[Phrase, Term]:
        """The force that each kind of failure allows."""
        by_shear = Sought("force_by_shear", "F_s|F_ср", FORCE, _("Force allowed by shear"), rounding="down").explained(
            idea=_("Load every sheared section up to its allowable stress."), why=_WHY_SHEAR
        )
        by_bearing = by_shear.but(
            name="force_by_bearing",
            symbol="F_b|F_см",
            title=_("Force allowed by bearing"),
            idea=_PROJECTION,
            why=_WHY_BEARING,
        )
        return self._solved(self.conditions(F, z, d), F, by_shear, by_bearing)

    def count(self, F: Term, z: Term, d: Term, least: int) -> Term:
        sheet = self.sheet
        with sheet.section(inputs.RIVETS.label):
            by_shear = Sought("rivets_by_shear", "z_s|z_ср", NUMBER, _("Rivets needed against shear")).explained(
                idea=_("Find what one rivet can carry in this way, and see how many such shares make the force."),
                why=_WHY_SHEAR,
            )
            by_bearing = by_shear.but(
                name="rivets_by_bearing", symbol="z_b|z_см", title=_("Rivets needed against bearing"), why=_WHY_BEARING
            )
            required = self._required(self.conditions(F, z, d), z, by_shear, by_bearing, _COUNT_REQUIRED)
            count = whole_up(required.value)
            if count > MOST_HOLES:
                text = _("More than {limit} rivets are needed. Check the units, or take thicker rivets and plates.")
                raise Refusal(text(limit=MOST_HOLES), inputs.DIAMETER.name)
            adopted = Sought("rivets", "z", NUMBER, inputs.RIVETS.label).explained(
                idea=_("There is no such thing as a part of a rivet. Which way is it safe to round?"),
                why=_("With fewer rivets than calculated each would be overloaded, so the number is rounded up."),
            )
            if count < least:
                z = sheet.accept(adopted, least, _("One full row is enough: {chosen}."), [required], asked=False)
            else:
                z = Series(whole_up, _("Rounding up, we take {chosen}.")).adopt(sheet, adopted, required)
        sheet.seek(_("the number of rivets {count:symbol}", count=z))
        lap = sheet[inputs.JOINT] == "lap"
        each_side = _("The number of rivets on each side of the butt is {count}.", count=z)
        sheet.answer(_("The number of rivets is {count}.", count=z) if lap else each_side, required, z)
        return z

    def diameter(self, F: Term, z: Term | None) -> Term:
        sheet, d = self.sheet, self.sheet.given_or_letter(inputs.DIAMETER)
        by_both = _COUNT_REQUIRED.but(
            name="diameter_required", symbol="d_req|d_тр", quantity=LENGTH, title=_("Required diameter")
        )
        with sheet.section(by_both.title):
            by_shear = Sought("diameter_by_shear", "d_s|d_ср", LENGTH, _("Diameter needed against shear")).explained(
                idea=_("Set the stress equal to the allowable one and express the diameter."), why=_WHY_SHEAR
            )
            by_bearing = by_shear.but(
                name="diameter_by_bearing",
                symbol="d_b|d_см",
                title=_("Diameter needed against bearing"),
                why=_WHY_BEARING,
            )
            required = self._required(self.conditions(F, z, d), d, by_shear, by_bearing, by_both)
        with sheet.section(_("Standard rivet")):
            return _standard_rivet(sheet, required)

    def _required(
        self, conditions: list[Strength], size: Term, shear: Unknown, bearing: Unknown, both: Unknown
    ) -> Term:
        if self.δ is None:
            return conditions[0].solved_for(size, shear.but(name=both.name))
        sizes = self._solved(conditions, size, shear, bearing).values()
        smaller_taken = Mistake("smaller_taken", _("The smaller value is taken, and the other condition then fails."))
        return self.sheet.step(both, maximum(*sizes), {smaller_taken: minimum(*sizes)})

    @staticmethod
    def _solved(conditions: list[Strength], letter: Term, *unknowns: Unknown) -> dict[Phrase, Term]:
        return {
            each.title: each.solved_for(letter, unknown) for each, unknown in zip(conditions, unknowns, strict=False)
        }


def _times(*factors: Formula | None) -> Formula:
    """The product of the factors that are there."""
    return reduce(mul, filter(None, factors))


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
    by_shank = Mistake("by_shank", _("That rivet is safe but larger than needed: compare its hole, not its shank."))
    mistakes = {ROUNDED_DOWN: smaller, by_shank: next((rivet for rivet in sizes if fits(rivet.diameter)), None)}
    reason = _(
        "We take the rivet {chosen} to GOST 10299-80. The table's figures are not verified against the standard."
    )
    standard = Sought("rivet", "d_r|d_з", LENGTH, _("Standard rivet")).explained(
        idea=_("Find the first rivet in the table whose hole is no smaller than the diameter required."),
        why=_("A rivet swells as it is set and fills its hole, so it works with the diameter of the hole."),
    )
    # A student may take a size that is not preferred, so those between the neighbours are offered too.
    near = sizes[max(0, index - 2) : index + 3]
    among = [each for each in rivets() if near[0].hole <= each.hole <= near[-1].hole]
    rivet = sheet.select(standard, sizes[index], reason, [required], among, mistakes)
    sheet.result("rivet_diameter", Amount(rivet.diameter, LENGTH, exact=True))
    basis = constant("hole", "d_0", rivet.hole, LENGTH, source=standard.name)
    reason = _("Once set, it fills its hole (GOST 11284, row 1): {chosen}.")
    set_diameter = standard.but(name="diameter", symbol="d", title=inputs.DIAMETER.label)
    d = sheet.accept(set_diameter, rivet.hole, reason, [basis], asked=False)
    spare = next(each for each in rivets() if fits(each.hole))
    if not spare.preferred and spare.hole < rivet.hole:
        text = _("The rivet {rivet} with the hole {hole} would do too, but it is not a preferred size.")
        sheet.note(text(rivet=spare.title, hole=hole(spare)))
    sheet.seek(_("the diameter of the rivets"))
    text = _("Order rivets {rivet} and make the holes {hole} (at least {required:value} is needed).")
    sheet.answer(text(rivet=rivet.title, hole=d, required=required), required, standard)
    return d
