"""The two failures of the plate, tearing through the holes and shearing out at the edge, and the sizes they set."""

from dataclasses import dataclass

from solvers.authoring import *
from solvers.subjects.rivets import inputs

_WHY_EDGE = _(
    "A rivet pushes out the strip in front of it along two planes. "
    "Each is counted from the rim of the hole to the edge, which errs on the safe side."
)


@dataclass(frozen=True)
class Plate:
    """The thinner side of the seam: a plate, or the covers together."""

    sheet: Worksheet
    part: Phrase
    δ: Term
    d: Term
    z: Term
    m: Term

    def tearing(self, F: Term, b: Term) -> Strength:
        δ, d, z, m = self.δ, self.d, self.z, self.m
        if b.value <= m.value * d.value:
            raise Refusal(inputs.NO_PLATE_LEFT, inputs.WIDTH.name)
        gross = Mistake("gross_section", _("The holes are not subtracted from the width."))
        all_holes = Mistake("all_holes", _("All the holes are subtracted, but only one row lies in the section."))
        one_hole = Mistake("one_hole", _("One hole is subtracted, but the section runs through the whole row."))
        mistakes = {
            gross: F / (b * δ),
            one_hole: F / ((b - d) * δ) if m.value > 1 else None,
            all_holes: F / ((b - z * d) * δ) if m.value < z.value < b.value / d.value else None,
        }
        subject, title = _("The strength {part} between the holes", part=self.part), _("Tearing {part}", part=self.part)
        allowed = self.sheet[inputs.ALLOWABLE_TENSION]
        σ = Sought("plate_stress", "σ_t|σ_р", STRESS, _("Stress in the net section")).explained(
            idea=_("Cut the plate across the force through a row of rivets. How much metal is left in the cut?"),
            why=_(
                "The plate tears through the first row of holes: it still carries the whole force there, on less metal."
            ),
        )
        return Strength(self.sheet, subject, σ, F / ((b - m * d) * δ), allowed, mistakes, title=title)

    def edge_shear(self, F: Term, e: Term) -> Strength:
        δ, d, z = self.δ, self.d, self.z
        if 2 * e.value <= d.value:
            raise Refusal(inputs.NO_EDGE_LEFT, inputs.EDGE.name)
        one_plane = Mistake("one_plane", _("The strip is sheared out along two planes, one on each side of the rivet."))
        from_centre = Mistake("from_centre", _("The planes are counted from the centre of the hole, not from its rim."))
        mistakes = {one_plane: F / ((e - d / 2) * δ * z), from_centre: F / (2 * e * δ * z)}
        subject = _("The strength of the edge {part}", part=self.part)
        title = _("Shear of the edge {part}", part=self.part)
        allowed = self.sheet[inputs.ALLOWABLE_EDGE]
        τ = Sought("edge_stress", "τ_e|τ_кр", STRESS, _("Shear stress at the edge")).explained(
            idea=_("Picture one rivet ploughing its way out to the end of the plate. Along what does the metal part?"),
            why=_WHY_EDGE,
        )
        return Strength(self.sheet, subject, τ, F / (2 * (e - d / 2) * δ * z), allowed, mistakes, title=title)

    def capacities(self, F: Term) -> dict[Phrase, Term]:
        """The forces allowed by the sizes that are given."""
        forces = {}

        def allow(condition: Strength, name: str, symbol: str, title: Phrase) -> None:
            load = condition.stress.but(name=name, symbol=symbol, quantity=FORCE, title=title, rounding="down")
            forces[condition.title] = condition.solved_for(F, load)

        if b := self.sheet.get(inputs.WIDTH):
            allow(self.tearing(F, b), "force_by_plate", "F_t|F_р", _("Force allowed by tearing {part}", part=self.part))
        if e := self.sheet.get(inputs.EDGE):
            allow(self.edge_shear(F, e), "force_by_edge", "F_e|F_кр", _("Force allowed by the edge"))
        return forces

    def lay_out(self, F: Term) -> tuple[Term, Term]:
        """The width and the distance to the edge: those given, or the least that carry the force."""
        sheet, d = self.sheet, self.d
        with sheet.section(_("Layout of the seam")):
            t, b = self._pitch_and_width(F)
            e = self._edge_distance(F)
            efficiency = Sought("efficiency", "φ", NUMBER, _("Strength ratio of the seam")).explained(
                idea=_("What share of the plate's section is left between the holes?"),
                why=_("Of every pitch one hole is lost, and the plate is that much weaker than a whole one."),
            )
            hole_share = Mistake("hole_share", _("That is the share taken by the holes, not the share that is left."))
            sheet.step(efficiency, (t - d) / t, {hole_share: d / t})
        return b, e

    def _pitch_and_width(self, F: Term) -> tuple[Term, Term]:
        sheet, d = self.sheet, self.d
        pitch = Sought("pitch", "t", LENGTH, _("Pitch of the rivets")).explained(
            idea=_("The width is shared equally among the rivets of a row."),
            why=_("The rivets are spread evenly, with half a pitch left at each side of the plate."),
        )
        if b := sheet.get(inputs.WIDTH):
            t = sheet.step(pitch, b / self.m, asked=False)
            warn_if_close(sheet, t.value, d)
            return t, b
        by_strength = F / (self.m * self.δ * sheet[inputs.ALLOWABLE_TENSION]) + d
        pitch_required = Sought("pitch_required", "t_req|t_тр", LENGTH, _("Required pitch")).explained(
            idea=_(
                "Each rivet of a row has its own strip of plate, less one hole. "
                "There is also a rule for the least pitch."
            ),
            why=_(
                "One value keeps the plate between the holes from tearing, the other leaves room to rivet. "
                "Both must be met."
            ),
        )
        t = self._adopt(pitch_required, pitch, by_strength, sheet[inputs.PITCH_FACTOR] * d)
        return t, sheet.step(pitch.but(name="width", symbol="b", title=inputs.WIDTH.label), self.m * t, asked=False)

    def _edge_distance(self, F: Term) -> Term:
        sheet, least = self.sheet, self.sheet[inputs.EDGE_FACTOR] * self.d
        if e := sheet.get(inputs.EDGE):
            if e.value < least.evaluate() * (1 - 1e-9):
                text = _("The rivets are too near the edge: the rule asks for {least}.")
                sheet.warn(text(least=Amount(least.evaluate(), LENGTH)))
            return e
        by_strength = F / (2 * self.δ * self.z * sheet[inputs.ALLOWABLE_EDGE]) + self.d / 2
        edge_required = Sought("edge_required", "e_req|e_тр", LENGTH, _("Required distance to the edge")).explained(
            idea=_(
                "The strip in front of a rivet must not be sheared out. There is also a rule for the least distance."
            ),
            why=_WHY_EDGE,
        )
        adopted = edge_required.but(name="edge", symbol="e", title=inputs.EDGE.label)
        return self._adopt(edge_required, adopted, by_strength, least)

    def check(self, F: Term, b: Term, e: Term) -> list[Check]:
        """A check of the joint gives no verdict on a size that it had to choose itself."""
        designed = self.sheet[inputs.FIND] != "check"
        has_width, has_edge = bool(self.sheet.get(inputs.WIDTH)), bool(self.sheet.get(inputs.EDGE))
        net = self.tearing(F, b).check(asked=has_width, final=designed or has_width)
        return [net, self.edge_shear(F, e).check(asked=has_edge, final=designed or has_edge)]

    def advise(self, net: Check, edge: Check) -> None:
        known, holes, radius = self.sheet.solution.terms, self.m.value * self.d.value, self.d.value / 2
        if not net.holds:
            width = Amount(whole_up((known["width"].value - holes) * net.utilisation + holes), LENGTH, exact=True)
            self.sheet.answer(_("There is no tearing {part} if the seam is {width} wide.", part=self.part, width=width))
        if not edge.holds:
            distance = Amount(whole_up((known["edge"].value - radius) * edge.utilisation + radius), LENGTH, exact=True)
            self.sheet.answer(_("The edge will hold with the rivets {distance} from it.", distance=distance))

    def answer_layout(self) -> None:
        known = self.sheet.solution.terms
        text = _(
            "The layout: pitch {pitch}, width {width}, edge distance {edge}. The plate keeps {share} % of its strength."
        )
        share = percent(known["efficiency"].value)
        self.sheet.answer(text(pitch=known["pitch"], width=known["width"], edge=known["edge"], share=share))
        missing = [size.label for size in (inputs.WIDTH, inputs.EDGE) if not self.sheet.get(size)]
        if missing and self.sheet[inputs.FIND] in ("check", "force"):
            text = _("the plate's sizes that are not given ({sizes:lower}); the layout has the least that will do")
            self.sheet.leave_unchecked(text(sizes=missing))

    def _adopt(self, required: Unknown, adopted: Unknown, by_strength: Formula, by_rule: Formula) -> Term:
        rule_lost = Mistake("rule_lost", _("That is enough for strength, but less than the rule of layout allows."))
        strength_lost = Mistake("strength_lost", _("That meets the rule of layout, but is not enough for strength."))
        mistakes = {rule_lost: by_strength} if by_strength.evaluate() < by_rule.evaluate() else {strength_lost: by_rule}
        least = self.sheet.step(required, maximum(by_strength, by_rule), mistakes)
        size, reason = whole_up(least.value), _("Rounding up, we take {chosen}.")
        return self.sheet.accept(adopted, size, reason, [least], {ROUNDED_DOWN: size - 1}, asked=False)


def warn_if_close(sheet: Worksheet, pitch: float, d: Term) -> None:
    least = sheet[inputs.PITCH_FACTOR].value * d.value
    if pitch < least * (1 - 1e-9):
        sheet.warn(_("The rivets are too close: the rule asks for a pitch of {least}.", least=Amount(least, LENGTH)))
