"""The beam in the builder."""

from dialogs.schemes.layout import Layout, Part
from dialogs.schemes.structure import FORCE_SIZE, Kind, Structure, Template, size
from solvers.core.fields import Raw, Sign, Values
from solvers.core.phrase import Phrase, _
from solvers.core.quantities import ANGLE, LINE_LOAD, MOMENT
from solvers.mechanics.members.axis import snapped
from solvers.subjects.beams import inputs
from solvers.subjects.beams.beam import SolvedBeam
from solvers.subjects.beams.items import dump_load, dump_position
from solvers.subjects.beams.premises import refuse_hinge_between
from solvers.subjects.beams.scheme import Load, Support, lettering, places

_COUPLE = size("value", _("Moment"), "M", MOMENT, "kN*m", usual=(0.0001, 5000), limits=(1e-7, 1e7), example=10)
_INTENSITY = size("value", _("Intensity"), "q", LINE_LOAD, "kN/m", usual=(0.001, 900), limits=(0, 1e6), example=5)
_AT_START = _INTENSITY.but(label=_("Intensity at the left end"), sign=Sign.NON_NEGATIVE, example=0)
_AT_END = _AT_START.but(name="end_value", label=_("Intensity at the right end"), symbol="q′", example=12)
_ANGLE = size("angle", _("Acute angle to the beam’s axis"), "α", ANGLE, "deg", limits=(0.01, 89.99), example=30)
_SUPPORTS = ("pin", "roller", "fixed")
_VERTICAL = ("down", "up")
_SOLVED_AS = {"inclined": "force", "linear": "distributed"}


class Beam(Structure):
    id = "beam"
    fields = ("supports", "loads", "length", "points")
    lists = (inputs.LOADS, inputs.SUPPORTS)
    kinds = (
        Kind("force", _("Force"), asked=[FORCE_SIZE], directions=_VERTICAL),
        Kind("couple", _("Moment"), asked=[_COUPLE], directions=("clockwise", "counterclockwise")),
        Kind("distributed", _("Distributed load"), asked=[_INTENSITY], directions=_VERTICAL, ranged=True),
        Kind(
            "inclined",
            _("Inclined force"),
            asked=[FORCE_SIZE, _ANGLE],
            directions=("down right", "down left", "up right", "up left"),
            common=False,
        ),
        Kind(
            "linear",
            _("Triangular or trapezoidal load"),
            asked=[_AT_START, _AT_END],
            directions=_VERTICAL,
            ranged=True,
            common=False,
        ),
        Kind("pin", _("Pin support"), seated=True, common=False),
        Kind("roller", _("Roller support"), seated=True, common=False),
        Kind("fixed", _("Built-in end"), seated=True, common=False),
    )
    templates = (
        Template("left", _("Fixed on the left"), supports=[("fixed", 0)]),
        Template("right", _("Fixed on the right"), supports=[("fixed", -1)]),
        Template("simple", _("Supports at the ends"), supports=[("pin", 0), ("roller", -1)]),
        Template("overhang_left", _("Left overhang"), supports=[("pin", None), ("roller", -1)]),
        Template("overhang_right", _("Right overhang"), supports=[("pin", 0), ("roller", None)]),
        Template("overhangs", _("Two overhangs"), supports=[("pin", None), ("roller", None)]),
    )
    question = _("Which beam is like yours?")
    invitation = _("Now add the loads, as on your figure.")
    example = _("beam 6 m, supports 0 and 4, F=20 kN down at 6, q=5 kN/m from 0 to 4")
    example_spans = (2, 3, 1)
    longest = 60_000

    def read(self, values: Values) -> Layout:
        # A bare «hinge» stays marked, since a support added later may show it to be an inner one.
        parts = [
            Part(kind=each.kind, at=each.at, size={"bare": True} if each.bare else {})
            for each in values.get("supports") or ()
        ]
        parts += [_part(each) for each in values.get("loads") or ()]
        length = snapped(values["length"].value) if values.get("length") else None
        points = sorted({0, length, *(x for x in values.get("points") or () if x < length)}) if length else []
        return Layout(problem=self.id, points=points, parts=parts)

    def write(self, layout: Layout) -> dict[str, Raw]:
        used = {x for part in layout.parts for x in part.places}
        return {
            "supports": [
                {"kind": each.kind, "at": dump_position(each.at), **each.size} for each in layout.of_kind(*_SUPPORTS)
            ],
            "loads": [_load(each) for each in self.loads(layout)],
            "length": dump_position(layout.length) if layout.points else None,
            "points": [dump_position(x) for x in layout.points[1:-1] if x not in used] or None,
        }

    def is_whole(self, typed: Values) -> bool:
        return "length" in typed

    def extend(self, layout: Layout, typed: Values) -> None:
        supports = typed.get("supports", ())
        if len(supports) > 1:
            refuse_hinge_between([*supports, *(Support("fixed", each.at) for each in layout.of_kind("fixed"))])
            layout.parts = self.loads(layout)
        named = {each.at for each in supports}
        layout.parts = [part for part in layout.parts if not (part.size.get("bare") and part.at in named)]
        super().extend(layout, typed)

    def letters(self, layout: Layout) -> dict[float, str]:
        return lettering(layout.length, points=layout.stations)

    def framed(self, layout: Layout) -> bool:
        return bool(layout.of_kind(*_SUPPORTS))

    def sample(self, chosen: Template) -> Layout:
        places = [(2000, 4000)[n] if at is None else (0, 6000)[at] for n, (_kind, at) in enumerate(chosen.supports)]
        parts = [Part(kind=kind, at=x) for (kind, _at), x in zip(chosen.supports, places, strict=True)]
        return Layout(problem=self.id, points=[0, 6000], parts=parts)

    def review(self, layout: Layout) -> Phrase | None:
        figure = self.problem.solve_raw(self.write(layout)).figure_of(SolvedBeam)
        if figure.extremes.moment_max.value:
            return None
        return _("Nothing bends this beam: the loads go straight into the supports or cancel each other.")


def _part(load: Load) -> Part:
    raw = dump_load(load)
    kind = "inclined" if "angle" in raw else "linear" if "end_value" in raw else raw["kind"]
    at, *end = places(load)
    return Part(
        kind=kind,
        at=at,
        end=end[0] if end else None,
        direction=f"{raw['direction']} {raw.get('towards', '')}".strip(),
        size={name: raw[name] for name in ("value", "end_value", "angle", "number") if name in raw},
    )


def _load(part: Part) -> Raw:
    keys = ["at"] if part.end is None else ["from", "to"]
    return {
        "kind": _SOLVED_AS.get(part.kind, part.kind),
        **part.size,
        **dict(zip(keys, map(dump_position, part.places), strict=True)),
        **dict(zip(("direction", "towards"), part.direction.split(), strict=False)),
    }
