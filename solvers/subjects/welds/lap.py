"""A strip lapped onto a plate with flank or frontal fillet welds: F/A and T/W add as numbers or as vectors."""

import math
from dataclasses import dataclass, replace

from solvers.core.common import STRENGTH_CHECK
from solvers.core.formula import Formula, Term, constant, hypot, sqrt, total
from solvers.core.phrase import _
from solvers.core.premises import Premise
from solvers.core.problem import Problem
from solvers.core.quantities import LENGTH, MOMENT, SECTION_MODULUS, STRESS, Amount
from solvers.core.solution import Check, Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.standards.sizes import normal_size_up
from solvers.subjects.welds import allowable, butt, fillet, inputs, lap_strip, loads, part, practice, premises
from solvers.subjects.welds.lap_inputs import (
    DIRECTION,
    FIELDS,
    FIND,
    FLANK,
    FORCE,
    LAYOUT,
    LEG,
    LOADS,
    OFFSET,
    THICKNESS,
    TURNING_MOMENT,
    WIDTH,
)
from solvers.subjects.welds.plane import Plane

_TOTAL_MOMENT = Unknown(
    "total_moment",
    "T_Σ",
    MOMENT,
    _("Moment about the centre of the welds"),
    idea=_("Carry the force over to the centre of the welds. What must be added so that nothing changes?"),
    why=_("A force may be moved parallel to itself if a couple is added: the force times the distance moved."),
)
_MODULUS = Unknown(
    "modulus",
    "W",
    SECTION_MODULUS,
    _("Modulus of the throat section"),
    idea=_("Flank welds resist the moment as a couple of forces, and a frontal one as a rectangle in bending."),
    why=_(
        "Two flank welds make a couple: the force in one weld times the distance b between them. A frontal weld is a "
        "rectangle β·k by b, with the modulus β·k·b²/6. In a combined joint the two add up."
    ),
)
_STRESS_IN_LINE = fillet.SHEAR_STRESS.but(
    why=_(
        "The stress from the force is taken as uniform, and that from the moment is largest at the edge. "
        "Both act along the strip, so they add as numbers."
    )
)
_STRESS_AT_RIGHT_ANGLES = fillet.SHEAR_STRESS.but(
    idea=_("Find the stress from the force and that from the moment, and think which way each of them acts."),
    why=_(
        "The moment loads the welds along the strip, and the force loads them across it. "
        "Stresses at right angles add by Pythagoras."
    ),
)
_LENGTH_REQUIRED = Unknown(
    "length_required",
    "l_req|l_тр",
    LENGTH,
    _("Required length of a weld"),
    idea=_("Set the stress equal to the allowable one and express the length. Mind how many welds share the load."),
    why=_("The shortest weld is the one in which the stress just reaches the allowable value."),
)
_WIDTH_REQUIRED = _LENGTH_REQUIRED.but(name="width_required", symbol="b_req|b_тр")
_FRONTAL_FORGOTTEN = Mistake("frontal_forgotten", _("The frontal weld is left out."))
_HALF_ARM = Mistake("half_arm", _("The arm of the couple is the whole distance between the welds, counted once."))


@dataclass(frozen=True)
class _Welds:
    """The throat section of a layout. The throat is a formula, so that a size can be left out of it."""

    flanks: bool
    frontals: int
    throat: Formula
    l: Formula | None
    b: Formula | None
    across: bool
    """Whether the force acts across the strip."""

    def stress(self, F: Term | None, T: Term | None) -> Formula:
        return Plane(F and self.area(), T and self.modulus(), self.across).stress(F, T)

    def area(self) -> Formula:
        t, l, b = self.throat, self.l, self.b
        if l and b and self.frontals:
            return t * (2 * l + b)
        return 2 * t * l if l else self._per_frontal(t * self._width)

    def modulus(self) -> Formula:
        t, l, b = self.throat, self.l, self._width
        return total(filter(None, [l and t * l * b, self._per_frontal(t * b**2) / 6 if self.frontals else None]))

    def _per_frontal(self, one: Formula) -> Formula:
        return 2 * one if self.frontals == 2 else one

    @property
    def _width(self) -> Formula:
        assert self.b
        return self.b


def write(sheet: Worksheet) -> None:
    allowed = allowable.weld_allowable(sheet, "shear")
    layout, find = sheet[LAYOUT], sheet[FIND]
    β, k, F = sheet[inputs.THROAT_FACTOR], sheet.get(LEG), sheet.get(FORCE)
    frontals = {"flank": 0, "two_frontal": 2}.get(layout, 1)
    flanks, across = layout in ("flank", "combined"), sheet.get(DIRECTION) == "across"
    welds = _Welds(flanks, frontals, β * k if k else β, sheet.get(FLANK), sheet.get(WIDTH), across)
    T = _moment(sheet, F)

    if find in ("force", "moment"):
        strip = _find_load(sheet, welds, F, T, allowed)
    else:
        if find == "leg":
            k = _find_leg(sheet, welds, F, T, allowed)
            welds = replace(welds, throat=β * k)
        elif find != "check":
            welds = _find_length(sheet, welds, F, T, allowed)
        check, strip = _check(sheet, welds, F, T, allowed), lap_strip.measure(sheet, T)[1]
        assert k
        if find == "check":
            fillet.answer_check(sheet, check, k, strip, sheet.get(THICKNESS))
        elif find == "leg":
            fillet.answer_leg(sheet, k, check, strip)
        else:
            fillet.answer_verdicts(sheet, check, strip)
    lap_strip.advise(sheet, strip)

    k, δ = sheet.solution.terms["leg"], sheet.get(THICKNESS)
    fillet.warn_about_leg(sheet, k, δ.value if δ else None)
    if welds.l:
        fillet.warn_about_length(sheet, welds.l, k)
    if welds.b and welds.frontals:
        fillet.warn_about_length(sheet, welds.b)
    if welds.l and welds.b and welds.across:
        _warn_if_polar_moment_fails(sheet, welds, welds.l.evaluate(), welds.b.evaluate(), allowed)


def _warn_if_polar_moment_fails(sheet: Worksheet, welds: _Welds, l: float, b: float, allowed: Term) -> None:
    """The couple leaves out a part of the moment's stress, which adds to that of a force across the strip."""
    F, e, T = (term.value if term else 0 for term in map(sheet.solution.terms.get, ("force", "offset", "moment")))
    frontal = welds.frontals * b
    length, centre, T = 2 * l + frontal, l**2 / (2 * l + frontal), T + F * e
    inertia = (2 * l**3) / 3 + l * b**2 / 2 + frontal**3 / 12 - length * centre**2
    stress = math.hypot(F / length + T * (l - centre) / inertia, T * b / 2 / inertia) / welds.throat.evaluate()
    if stress > 1.01 * allowed.value and sheet.solution.results.get("stress_holds", True):
        text = _(
            "This is the course's simplified method. The stricter one, by the polar moment (“Group of welds”), "
            "gives {stress} here, above the allowable stress."
        )
        sheet.warn(text(stress=Amount(stress, STRESS)))


def _moment(sheet: Worksheet, F: Term | None) -> Term | None:
    T, e = sheet.get(TURNING_MOMENT), sheet.get(OFFSET)
    if not (F and e):
        return T
    if T:
        return sheet.step(_TOTAL_MOMENT, T + F * e, {loads.LOAD_FORGOTTEN: T})
    return sheet.step(_TOTAL_MOMENT.but(symbol="T_F"), F * e)


def _section(sheet: Worksheet, welds: _Welds, pulled: bool, turned: bool) -> tuple[Term | None, Term | None]:
    no_throat = replace(welds, throat=sheet.solution.terms["leg"])
    flanks_only = replace(welds, frontals=0) if welds.flanks and welds.frontals else None
    A = W = None
    with sheet.section(fillet.GEOMETRY):
        if pulled:
            one_flank = welds.l and welds.b and welds.frontals and welds.throat * (welds.l + welds.b)
            mistakes = {
                fillet.NO_THROAT: no_throat.area(),
                fillet.ONE_WELD: one_flank or (welds.area() / 2 if welds.frontals != 1 else None),
                _FRONTAL_FORGOTTEN: flanks_only.area() if flanks_only else None,
            }
            A = sheet.step(fillet.THROAT_AREA, welds.area(), mistakes)
        if turned:
            mistakes = {
                fillet.NO_THROAT: no_throat.modulus(),
                fillet.ONE_WELD: welds.modulus() / 2 if welds.frontals == 2 else None,
                _HALF_ARM: 2 * welds.modulus() if not welds.frontals else None,
                _FRONTAL_FORGOTTEN: flanks_only.modulus() if flanks_only else None,
            }
            W = sheet.step(_MODULUS, welds.modulus(), mistakes)
    return A, W


def _check(sheet: Worksheet, welds: _Welds, F: Term | None, T: Term | None, allowed: Term) -> Check:
    plane = Plane(*_section(sheet, welds, bool(F), bool(T)), welds.across)
    unknown, mistakes = fillet.SHEAR_STRESS, {}
    if F and T:
        unknown = _STRESS_AT_RIGHT_ANGLES if welds.across else _STRESS_IN_LINE
        misadded = replace(plane, across=not welds.across).stress(F, T)
        mistakes = {loads.LOAD_FORGOTTEN: plane.stress(F, None), _misadded(welds): misadded}
    with sheet.section(STRENGTH_CHECK):
        return fillet.check_welds(sheet, sheet.step(unknown, plane.stress(F, T), mistakes), allowed)


def _misadded(welds: _Welds) -> Mistake:
    return fillet.ADDED_AS_NUMBERS if welds.across else fillet.ADDED_AS_VECTORS


def _find_load(sheet: Worksheet, welds: _Welds, F: Term | None, T: Term | None, allowed: Term) -> Check | None:
    """Returns the strip's check if the given loads alone overload it."""
    e, finding_force = sheet.get(OFFSET), sheet[FIND] == "force"
    A, W = _section(sheet, welds, finding_force or bool(F), not finding_force or bool(T or e))

    def limit(across: bool) -> Formula | None:
        plane = Plane(A, W, across)
        return plane.force_at(allowed, T, e) if finding_force else plane.moment_at(allowed, F, T)

    load, resisting = limit(welds.across), A if finding_force else W
    if load is None:
        raise loads.overloaded()
    assert resisting
    mistakes = {loads.LOAD_FORGOTTEN: allowed * resisting, _misadded(welds): limit(not welds.across)} if A and W else {}
    unknown = loads.ALLOWABLE_FORCE if finding_force else loads.ALLOWABLE_MOMENT.but(symbol="[T]")
    if finding_force and welds.across and T and e:
        sought = sheet.letter(unknown.but(symbol="F"))
        with sheet.section(_("Strength condition of the welds")):
            sheet.equation("τ", Plane(A, W, across=True).stress(sought, T + sought * e), "≤", allowed)
            sheet.note(_("At the limit this is a quadratic equation for the force, and we take its positive root."))
    strip, overloaded = lap_strip.measure(sheet, T, checked=False)
    part.find_load(sheet, unknown, load, mistakes, strip.part if strip else None, strip.limit() if strip else None)
    if overloaded:
        sheet.answer(_("But the given load alone leaves the strip no reserve, so nothing may be added to it."))
        fillet.answer_verdicts(sheet, overloaded)
    return overloaded


def _find_leg(sheet: Worksheet, per_leg: _Welds, F: Term | None, T: Term | None, allowed: Term) -> Term:
    β = sheet[inputs.THROAT_FACTOR]
    legs = list(filter(None, [F and F / (per_leg.area() * allowed), T and T / (per_leg.modulus() * allowed)]))
    needed, misadded = (hypot(*legs), total(legs)) if per_leg.across else (total(legs), hypot(*legs))
    mistakes = {
        fillet.THROAT_FOR_LEG: β * needed,
        fillet.ONE_WELD: 2 * needed if not T and per_leg.frontals != 1 else None,
        _misadded(per_leg): misadded if F and T else None,
    }
    with sheet.section(_("Leg of the weld")):
        return fillet.accept_leg(sheet, sheet.step(fillet.LEG_REQUIRED, needed, mistakes))


def _find_length(sheet: Worksheet, welds: _Welds, F: Term | None, T: Term | None, allowed: Term) -> _Welds:
    def sized(size: Formula) -> _Welds:
        return replace(welds, l=size) if welds.flanks else replace(welds, b=size)

    unknown = _LENGTH_REQUIRED if welds.flanks else _WIDTH_REQUIRED
    accepted = butt.SIZE_ACCEPTED.but(name="length", symbol="l") if welds.flanks else butt.SIZE_ACCEPTED
    no_throat = replace(welds, throat=sheet[LEG])
    with sheet.section(_("Length of the weld")):
        no_flanks = sized(constant("none", "l", 0, LENGTH))
        if welds.flanks and welds.frontals and no_flanks.stress(F, T).evaluate() <= allowed.value:
            sheet.result(unknown.name, Amount(0, LENGTH))
            reason = _("The frontal weld alone carries the load, so the flank welds are the shortest made: {chosen}.")
            size = sheet.accept(accepted, fillet.SHORTEST_WELD, reason, [], asked=False)
            sheet.answer(reason(chosen=size), size)
        else:
            if outright := _length_outright(welds, F, T, allowed):
                mistakes = {
                    fillet.NO_THROAT: _length_outright(no_throat, F, T, allowed),
                    fillet.ONE_WELD: 2 * outright if not T and (welds.flanks or welds.frontals == 2) else None,
                }
                required = sheet.step(unknown, outright, mistakes)
            else:
                required = sheet.solve_for(unknown, lambda size: sized(size).stress(F, T), allowed)
            size = fillet.accept_length(sheet, accepted, required, normal_size_up)
            text = _("Each weld sought is {size} long (at least {required:value} is needed).")
            sheet.answer(text(size=size, required=required), required, size)
    sheet.seek(_("the size {size:symbol}", size=size))
    return sized(size)


def _length_outright(welds: _Welds, F: Term | None, T: Term | None, allowed: Term) -> Formula | None:
    """The strength condition solved for the length, where it is not a quadratic."""
    t, b = welds.throat, welds.b
    if not welds.frontals:
        lengths = list(filter(None, [F and F / (2 * t * allowed), T and b and T / (t * b * allowed)]))
        return hypot(*lengths) if welds.across else total(lengths)
    if F and T:
        return None
    if welds.flanks and b:
        return (F / (t * allowed) - b) / 2 if F else T and T / (t * b * allowed) - b / 6
    per_width = (2 * t if welds.frontals == 2 else t) * allowed
    return F / per_width if F else T and sqrt(6 * T / per_width)


_TURNED_ON_FLANKS = LAYOUT.is_("flank", "combined") & (LOADS.has("moment", "offset") | FIND.is_("moment"))
PROBLEM = Problem(
    "weld.lap",
    _("Lap joint"),
    button=_("Lap"),
    words=r"нахлест|флангов|лобов|\blap\b",
    fields=FIELDS,
    write=write,
    invent=practice.lap,
    premises=[
        *premises.COMMON,
        premises.WHOLE_LENGTH.but(when=~_TURNED_ON_FLANKS),
        Premise("couple", _("the flank welds resist the moment as a couple"), when=_TURNED_ON_FLANKS),
        premises.SAME_SENSE.but(when=OFFSET.given & (LOADS.has("moment") | FIND.is_("moment"))),
    ],
)
