"""The two failures of the plate, tearing through the holes and shearing out at the edge, and the sizes they set."""

from dataclasses import dataclass

from solvers.core.common import ROUNDED_DOWN, percent
from solvers.core.formula import Formula, Term, maximum
from solvers.core.phrase import Refusal, _
from solvers.core.quantities import FORCE, LENGTH, NUMBER, STRESS, Amount
from solvers.core.solution import Check, Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.standards.sizes import whole_up
from solvers.subjects.rivets import inputs

TEARING, EDGE_SHEAR = _("Tearing of the plate"), _("Shear of the plate's edge")
_IN_TENSION, _AT_EDGE = _("The strength of the plate between the holes"), _("The strength of the plate's edge")
_WHY_NET = _("The plate tears through the first row of holes: it still carries the whole force there, on less metal.")
_WHY_EDGE = _(
    "A rivet pushes out the strip in front of it along two planes. "
    "Each is counted from the rim of the hole to the edge, which errs on the safe side."
)
_NET_STRESS = Unknown(
    "plate_stress",
    "σ_t|σ_р",
    STRESS,
    _("Stress in the net section"),
    idea=_("Cut the plate across the force through a row of rivets. How much metal is left in the cut?"),
    why=_WHY_NET,
)
_EDGE_STRESS = Unknown(
    "edge_stress",
    "τ_e|τ_кр",
    STRESS,
    _("Shear stress at the edge"),
    idea=_("Picture one rivet ploughing its way out to the end of the plate. Along what does the metal part?"),
    why=_WHY_EDGE,
)
_NET_LOAD = _NET_STRESS.but(
    name="force_by_plate", symbol="F_t|F_р", quantity=FORCE, title=_("Force allowed by tearing"), rounding="down"
)
_EDGE_LOAD = _EDGE_STRESS.but(
    name="force_by_edge", symbol="F_e|F_кр", quantity=FORCE, title=_("Force allowed by the edge"), rounding="down"
)
_PITCH_REQUIRED = Unknown(
    "pitch_required",
    "t_req|t_тр",
    LENGTH,
    _("Required pitch"),
    idea=_("Each rivet of a row has its own strip of plate, less one hole. There is also a rule for the least pitch."),
    why=_(
        "One value keeps the plate between the holes from tearing, the other leaves room to rivet. Both must be met."
    ),
)
_EDGE_REQUIRED = Unknown(
    "edge_required",
    "e_req|e_тр",
    LENGTH,
    _("Required distance to the edge"),
    idea=_("The strip in front of a rivet must not be sheared out. There is also a rule for the least distance."),
    why=_WHY_EDGE,
)
_PITCH = Unknown(
    "pitch",
    "t",
    LENGTH,
    _("Pitch of the rivets"),
    idea=_("The width is shared equally among the rivets of a row."),
    why=_("The rivets are spread evenly, with half a pitch left at each side of the plate."),
)
_WIDTH = _PITCH.but(name="width", symbol="b", title=inputs.WIDTH.label)
_EFFICIENCY = Unknown(
    "efficiency",
    "φ",
    NUMBER,
    _("Strength ratio of the seam"),
    idea=_("What share of the plate's section is left between the holes?"),
    why=_("Of every pitch one hole is lost, and the plate is that much weaker than a whole one."),
)
_GROSS = Mistake("gross_section", _("The holes are not subtracted from the width."))
_ALL_HOLES = Mistake("all_holes", _("All the holes are subtracted, but only one row lies in the section."))
_ONE_HOLE = Mistake("one_hole", _("One hole is subtracted, but the section runs through the whole row."))
_ONE_PLANE = Mistake("one_plane", _("The strip is sheared out along two planes, one on each side of the rivet."))
_FROM_CENTRE = Mistake("from_centre", _("The planes are counted from the centre of the hole, not from its rim."))
_RULE_LOST = Mistake("rule_lost", _("That is enough for strength, but less than the rule of layout allows."))
_STRENGTH_LOST = Mistake("strength_lost", _("That meets the rule of layout, but is not enough for strength."))
_HOLE_SHARE = Mistake("hole_share", _("That is the share taken by the holes, not the share that is left."))


@dataclass(frozen=True)
class Plate:
    sheet: Worksheet
    δ: Term
    d: Term
    z: Term
    m: Term

    def capacities(self) -> list[Term]:
        """The forces allowed by the sizes that are given."""
        sheet, forces = self.sheet, []
        if b := sheet.get(inputs.WIDTH):
            allowed = sheet[inputs.ALLOWABLE_TENSION]
            mistakes = {mistake: area * allowed for mistake, area in self._wrong_net(b).items()}
            forces.append(sheet.step(_NET_LOAD, self._net(b) * allowed, mistakes))
        if e := sheet.get(inputs.EDGE):
            allowed = sheet[inputs.ALLOWABLE_EDGE]
            mistakes = {mistake: area * allowed for mistake, area in self._wrong_edge(e).items()}
            forces.append(sheet.step(_EDGE_LOAD, self._edge(e) * allowed, mistakes))
        return forces

    def lay_out(self, F: Term) -> tuple[Term, Term]:
        """The width and the distance to the edge: those given, or the least that carry the force."""
        sheet, d = self.sheet, self.d
        with sheet.section(_("Layout of the seam")):
            if b := sheet.get(inputs.WIDTH):
                t = sheet.step(_PITCH, b / self.m, asked=False)
                warn_if_close(sheet, t.value, d)
            else:
                by_strength = F / (self.m * self.δ * sheet[inputs.ALLOWABLE_TENSION]) + d
                t = self._adopt(_PITCH_REQUIRED, _PITCH, by_strength, sheet[inputs.PITCH_FACTOR] * d)
                b = sheet.step(_WIDTH, self.m * t, asked=False)
            least = sheet[inputs.EDGE_FACTOR] * d
            if not (e := sheet.get(inputs.EDGE)):
                by_strength = F / (2 * self.δ * self.z * sheet[inputs.ALLOWABLE_EDGE]) + d / 2
                e = self._adopt(
                    _EDGE_REQUIRED,
                    _EDGE_REQUIRED.but(name="edge", symbol="e", title=inputs.EDGE.label),
                    by_strength,
                    least,
                )
            elif e.value < least.evaluate() * (1 - 1e-9):
                sheet.warn(
                    _(
                        "The rivets are too near the edge: the rule asks for {least}.",
                        least=Amount(least.evaluate(), LENGTH),
                    )
                )
            sheet.step(_EFFICIENCY, (t - d) / t, {_HOLE_SHARE: d / t})
        return b, e

    def check(self, F: Term, b: Term, e: Term) -> list[Check]:
        """A check of the joint gives no verdict on a size that it had to choose itself."""
        sheet = self.sheet
        designed = sheet[inputs.FIND] != "check"
        has_width, has_edge = bool(sheet.get(inputs.WIDTH)), bool(sheet.get(inputs.EDGE))
        with sheet.section(TEARING):
            mistakes = {mistake: F / area for mistake, area in self._wrong_net(b).items()}
            σ = sheet.step(_NET_STRESS, F / self._net(b), mistakes, asked=has_width)
            net = sheet.check(TEARING, σ, sheet[inputs.ALLOWABLE_TENSION], final=designed or has_width, of=_IN_TENSION)
        with sheet.section(EDGE_SHEAR):
            mistakes = {mistake: F / area for mistake, area in self._wrong_edge(e).items()}
            τ = sheet.step(_EDGE_STRESS, F / self._edge(e), mistakes, asked=has_edge)
            edge = sheet.check(EDGE_SHEAR, τ, sheet[inputs.ALLOWABLE_EDGE], final=designed or has_edge, of=_AT_EDGE)
        return [net, edge]

    def advise(self, net: Check, edge: Check) -> None:
        known, holes, radius = self.sheet.solution.terms, self.m.value * self.d.value, self.d.value / 2
        if not net.holds:
            width = whole_up((known["width"].value - holes) * net.utilisation + holes)
            self.sheet.answer(
                _("The plate will not tear if it is {width} wide.", width=Amount(width, LENGTH, exact=True))
            )
        if not edge.holds:
            distance = Amount(whole_up((known["edge"].value - radius) * edge.utilisation + radius), LENGTH, exact=True)
            self.sheet.answer(_("The edge will hold with the rivets {distance} from it.", distance=distance))

    def answer_layout(self) -> None:
        known = self.sheet.solution.terms
        text = _(
            "The layout: pitch {pitch}, width {width}, edge distance {edge}. The plate keeps {share} % of its strength."
        )
        share = percent(known[_EFFICIENCY.name].value)
        self.sheet.answer(text(pitch=known["pitch"], width=known["width"], edge=known["edge"], share=share))
        missing = [size.label for size in (inputs.WIDTH, inputs.EDGE) if not self.sheet.get(size)]
        if missing and self.sheet[inputs.FIND] in ("check", "force"):
            text = _("the plate's sizes that are not given ({sizes:lower}); the layout has the least that will do")
            self.sheet.leave_unchecked(text(sizes=missing))

    def _adopt(self, required: Unknown, adopted: Unknown, by_strength: Formula, by_rule: Formula) -> Term:
        mistakes = (
            {_RULE_LOST: by_strength} if by_strength.evaluate() < by_rule.evaluate() else {_STRENGTH_LOST: by_rule}
        )
        least = self.sheet.step(required, maximum(by_strength, by_rule), mistakes)
        size, reason = whole_up(least.value), _("Rounding up, we take {chosen}.")
        return self.sheet.accept(adopted, size, reason, [least], {ROUNDED_DOWN: size - 1}, asked=False)

    def _net(self, b: Term) -> Formula:
        if b.value <= self.m.value * self.d.value:
            raise Refusal(inputs.NO_PLATE_LEFT, inputs.WIDTH.name)
        return (b - self.m * self.d) * self.δ

    def _wrong_net(self, b: Term) -> dict[Mistake, Formula]:
        areas = {_GROSS: b * self.δ}
        if self.m.value > 1:
            areas[_ONE_HOLE] = (b - self.d) * self.δ
        if self.m.value < self.z.value < b.value / self.d.value:
            areas[_ALL_HOLES] = (b - self.z * self.d) * self.δ
        return areas

    def _edge(self, e: Term) -> Formula:
        return 2 * (e - self.d / 2) * self.δ * self.z

    def _wrong_edge(self, e: Term) -> dict[Mistake, Formula]:
        return {_ONE_PLANE: (e - self.d / 2) * self.δ * self.z, _FROM_CENTRE: 2 * e * self.δ * self.z}


def warn_if_close(sheet: Worksheet, pitch: float, d: Term) -> None:
    least = sheet[inputs.PITCH_FACTOR].value * d.value
    if pitch < least * (1 - 1e-9):
        sheet.warn(_("The rivets are too close: the rule asks for a pitch of {least}.", least=Amount(least, LENGTH)))
