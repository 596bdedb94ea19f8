"""The stepped bar in the builder."""

from collections.abc import Mapping
from itertools import pairwise

from dialogs.schemes.layout import Layout, Part
from dialogs.schemes.structure import ARROWS, FORCE_SIZE, SECTION, Kind, Structure, Template, size
from solvers.core.fields import Raw, Values
from solvers.core.phrase import Phrase, _
from solvers.core.quantities import AREA, LENGTH, STRESS
from solvers.mechanics.members.axis import boundaries, letter, snapped
from solvers.subjects.bars import inputs
from solvers.subjects.bars.items import FORCE_ITEM, SEGMENT_ITEM
from solvers.subjects.bars.scheme import directions

_AREA = size("area", _("Area of the section"), "A", AREA, "cm^2", usual=(0.01, 5000), example=3.1)
DIAMETER = size("diameter", _("Diameter"), "d", LENGTH, "mm", usual=(1, 1000), example=60)
_MODULUS = size("modulus", _("Modulus of elasticity"), "E", STRESS, "MPa")


def without(raw: Raw, *names: str) -> dict[str, Raw]:
    return {name: value for name, value in raw.items() if name not in names}


def millimetres(x: float) -> str:
    return f"{snapped(x):.15g} mm"


def _read_section(text: str) -> dict[str, Raw]:
    return without(SEGMENT_ITEM.dump(SEGMENT_ITEM.load(f"1 m {text}")), "length")


class Bar(Structure):
    id = "bar"
    fields = ("fixed", "segments", "forces", "points")
    lists = (inputs.FORCES,)
    kinds = (
        Kind("force", _("Force"), asked=[FORCE_SIZE], directions=("left", "right")),
        Kind(
            SECTION,
            _("Step’s section"),
            asked=[_AREA],
            read=_read_section,
            also=[DIAMETER, _MODULUS],
            hint=_("Or a diameter (d=20), or a multiple (2A). For another material add E=100 GPa."),
            ranged=True,
        ),
    )
    templates = tuple(Template(each.name, each.label, frame=each.name) for each in inputs.FIXED.options)
    question = inputs.FIXED.question
    invitation = _("Now add the forces and, if the bar is stepped, the section of each step.")
    example = _("bar fixed on the left, 0.7 m 3.1 cm2, 0.8 m 1.9 cm2, F=30 kN right at 1.2")
    example_spans = (0.2, 0.5, 0.8)
    longest = 30_000

    def read(self, values: Values) -> Layout:
        segments = values.get("segments") or ()
        shoulders = boundaries(each.length for each in segments)
        sizes = [without(SEGMENT_ITEM.dump(each), "length") for each in segments]
        parts = [
            Part(kind=SECTION, at=start, end=end, size=section)
            for (start, end), section in zip(pairwise(shoulders), sizes, strict=True)
            if without(section, "number")
        ]
        for force in values.get("forces") or ():
            value = without(FORCE_ITEM.dump(force), "at", "direction")
            parts.append(Part(kind="force", at=snapped(force.at), direction=force.direction, size=value))
        marked = [snapped(x) for x in values.get("points") or () if x < shoulders[-1]]
        points = sorted({*shoulders, *marked}) if segments else []
        return Layout(problem=self.id, frame=values.get("fixed") or "", points=points, parts=parts)

    def write(self, layout: Layout) -> dict[str, Raw]:
        sections = {part.at: part for part in layout.of_kind(SECTION)}
        shoulders = sorted({0, layout.length, *(x for part in sections.values() for x in part.places)})
        used = {x for part in layout.parts for x in part.places}
        return {
            "fixed": layout.frame or None,
            "segments": [
                {"length": millimetres(end - start), **(sections[start].size if start in sections else {})}
                for start, end in pairwise(shoulders)
            ],
            "forces": [
                {**part.size, "at": millimetres(part.at), "direction": part.direction} for part in self.loads(layout)
            ],
            "points": [millimetres(x) for x in layout.points[1:-1] if x not in used] or None,
        }

    def is_whole(self, typed: Values) -> bool:
        return "segments" in typed

    def extend(self, layout: Layout, typed: Values) -> None:
        if "fixed" in typed:
            self.reframe(layout, next(each for each in self.templates if each.frame == typed["fixed"]))
        super().extend(layout, typed)

    def letters(self, layout: Layout) -> dict[float, str]:
        return {x: letter(n) for n, x in enumerate(layout.stations)}

    def framed(self, layout: Layout) -> bool:
        return bool(layout.frame)

    def sample(self, chosen: Template) -> Layout:
        return Layout(problem=self.id, frame=chosen.frame, points=[0, 1500])

    def review(self, layout: Layout) -> Phrase | None:
        # No fault of a bar depends on the common size, which the form asks for later.
        self.problem.solve_raw({**self.write(layout), "area": "1 cm^2", "diameter": "10 mm"})
        return None

    def reframe(self, layout: Layout, chosen: Template) -> None:
        layout.frame = chosen.frame
        for force in self.loads(layout):
            force.direction = directions(chosen.frame)[force.direction in ("right", "down")]

    def directions(self, layout: Layout, kind: Kind) -> Mapping[str, str]:
        return {name: ARROWS[name] for name in directions(layout.frame)} if kind.directions else {}
