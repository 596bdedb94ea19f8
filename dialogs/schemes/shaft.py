"""The shaft in the builder."""

import math
import re
from collections.abc import Mapping
from itertools import pairwise

from dialogs.schemes.bar import DIAMETER, millimetres, without
from dialogs.schemes.layout import Layout, Part
from dialogs.schemes.structure import BALANCE, SECTION, Kind, Structure, Template, size
from solvers.core.fields import Raw, Sign, Values
from solvers.core.phrase import Phrase, Refusal, _
from solvers.core.quantities import MOMENT, POWER, Amount
from solvers.mechanics.members.axis import boundaries, letter
from solvers.subjects.shafts import inputs
from solvers.subjects.shafts.items import PULLEY_ITEM, SPAN_ITEM
from solvers.subjects.shafts.scheme import Span

PITCH = 1000.0
"""Stands in for a span whose length the figure does not give."""
TURNS = ("counterclockwise", "clockwise")
_POWER = size("power", _("Power"), "P", POWER, "kW", usual=(0.01, 10_000), also=("M", MOMENT), example=52)
_TORQUE = size("torque", _("Moment"), "M", MOMENT, "N*m")
_BORE = DIAMETER.but(name="bore", symbol="d_0", sign=Sign.NON_NEGATIVE)


def _read_load(text: str) -> dict[str, Raw]:
    name, _equals, value = text.rpartition("=")
    load = (_TORQUE if re.match("[MМTТ]", name.upper()) else _POWER).load(value)
    return {"power" if load.quantity is POWER else "torque": _POWER.dump(load)}


def _read_section(text: str) -> dict[str, Raw]:
    return without(SPAN_ITEM.dump(SPAN_ITEM.load(f"1 m {text}")), "length")


class Shaft(Structure):
    id = "shaft"
    fields = ("pulleys", "spans", "rotation")
    lists = (inputs.PULLEYS,)
    kinds = (
        Kind(
            "pulley",
            _("Pulley"),
            asked=[_POWER],
            read=_read_load,
            also=[_TORQUE],
            hint=_("Or the moment with its unit: 500 N·m."),
            directions=("input", "output", BALANCE),
            seated=True,
        ),
        Kind(
            SECTION,
            _("Step’s diameter"),
            asked=[DIAMETER],
            read=_read_section,
            also=[_BORE],
            hint=_("For a hollow step add its bore: d=60 d0=40."),
            ranged=True,
        ),
    )
    templates = (
        Template("2", _("Two pulleys"), seats=2),
        Template("3", _("Three pulleys"), seats=3),
        Template("4", _("Four pulleys"), seats=4),
        Template("5", _("Five pulleys"), seats=5),
    )
    question = _("How many pulleys or gears does the shaft carry?")
    invitation = _("Now add the pulleys, as on your figure.")
    example = _("shaft, ω=20 rad/s, balancing, driven 52 kW, driven 50 kW")
    example_spans = (0.5, 0.8, 0.6)
    longest = 30_000

    def read(self, values: Values) -> Layout:
        pulleys, given = values.get("pulleys") or (), values.get("spans") or ()
        if given and pulleys and len(given) != len(pulleys) - 1:
            reason = _("Each pair of neighbouring pulleys needs one span. Spans needed: {needed}; given: {given}.")
            raise Refusal(reason(needed=len(pulleys) - 1, given=len(given)))
        if len({span.length is None for span in given}) > 1:
            raise Refusal(_("Give the lengths of all the spans, or of none."))
        spans = given or [Span()] * (len(pulleys) - 1)
        points = boundaries(span.length or PITCH for span in spans) if pulleys or given else []
        parts = [
            Part(kind="pulley", at=x, direction=each.role, size=without(PULLEY_ITEM.dump(each), "role"))
            for x, each in zip(points, pulleys, strict=False)
            if each.role != "idle"
        ]
        parts += [
            Part(kind=SECTION, at=start, end=end, size=without(SPAN_ITEM.dump(span), "length"))
            for (start, end), span in zip(pairwise(points), spans, strict=True)
            if span.diameter
        ]
        measured = any(span.length for span in spans)
        frame = values.get("rotation") or TURNS[0]
        return Layout(problem=self.id, frame=frame, points=points, measured=measured, parts=parts)

    def write(self, layout: Layout) -> dict[str, Raw]:
        pulleys = {part.at: {"role": part.direction, **part.size} for part in self.loads(layout)}
        spans = []
        for start, end in pairwise(layout.stations):
            sizes = next((each.size for each in layout.of_kind(SECTION) if each.at <= start < each.places[-1]), {})
            spans.append({**({"length": millimetres(end - start)} if layout.measured else {}), **sizes})
        return {
            "pulleys": [pulleys.get(x, {"role": "idle"}) for x in layout.stations],
            "spans": [without(span, "number") for span in spans] if spans and all(spans) else None,
            "rotation": TURNS[1] if layout.frame == TURNS[1] else None,
        }

    def is_whole(self, typed: Values) -> bool:
        return len(typed.get("pulleys", ())) > 1

    def extend(self, layout: Layout, typed: Values) -> None:
        for pulley in self.loads(self.read(typed)):
            vacant = sorted({*layout.points} - {each.at for each in self.loads(layout)})
            if not vacant and layout.measured:
                raise Refusal(_("This shaft has lengths, so add the pulley with the button and give its place."))
            pulley.at = vacant[0] if vacant else layout.length + PITCH
            layout.parts.append(pulley)

    def letters(self, layout: Layout) -> dict[float, str]:
        return {x: letter(n) for n, x in enumerate(layout.stations)}

    def framed(self, layout: Layout) -> bool:
        return bool(layout.points)

    def sample(self, chosen: Template) -> Layout:
        points = [n * PITCH for n in range(chosen.seats)]
        parts = [Part(kind="pulley", at=x, direction=BALANCE) for x in points]
        return Layout(problem=self.id, points=points, measured=False, parts=parts)

    def review(self, layout: Layout) -> Phrase | None:
        raw = self.write(layout)
        if layout.of_kind(SECTION) and not raw["spans"]:
            raise Refusal(_("Only some of the spans have a diameter. Give the others theirs, or remove it."))
        pulleys = inputs.PULLEYS.load(raw["pulleys"])
        loads = [(each.sign, each.load) for each in pulleys if each.load]
        balancing = any(each.role == BALANCE for each in pulleys)
        by_power = {each.by_power for each in pulleys if each.load}
        if by_power == {True} and not balancing:
            _refuse_unequal(*(sum(load.value for sign, load in loads if sign == side) for side in (1, -1)))
        # Powers are compared with moments at the true speed, which the form asks for later; no other fault needs it.
        elif balancing or len(by_power) < 2:
            self.problem.solve_raw({**raw, "find": "diagram", **({"speed": "1 rad/s"} if True in by_power else {})})
        return None

    def reframe(self, layout: Layout, chosen: Template) -> None:
        layout.points, layout.measured, layout.parts = self.sample(chosen).points, False, []

    def directions(self, layout: Layout, kind: Kind) -> Mapping[str, str]:
        arrows = "↓↑?" if layout.frame == TURNS[1] else "↑↓?"
        return dict(zip(kind.directions, arrows, strict=False))


def _refuse_unequal(driving: float, driven: float) -> None:
    if not math.isclose(driving, driven):
        reason = _(
            "The shaft is not balanced: the driving pulleys bring {driving} and the driven ones take {driven}. "
            "Correct the powers, or make one pulley the balancing one."
        )
        powers = {"driving": driving, "driven": driven}
        raise Refusal(reason(**{name: Amount(round(P, 6), POWER, "kW", exact=True) for name, P in powers.items()}))
