"""A strip lapped onto a plate with flank or frontal fillet welds: F/A and T/W add as numbers or as vectors."""

import math
from dataclasses import dataclass, replace

from solvers.authoring import *
from solvers.subjects.welds import allowable, fillet, inputs, lap_centre, lap_strip, loads, part, practice, premises
from solvers.subjects.welds import lap_inputs as lap
from solvers.subjects.welds.plane import Plane


def write(sheet: Worksheet) -> None:
    allowed = allowable.weld_allowable(sheet, "shear")
    layout, find = sheet[lap.LAYOUT], sheet[lap.FIND]
    β, k, F = sheet[inputs.THROAT_FACTOR], sheet.get(lap.LEG), sheet.get(lap.APPLIED_FORCE)
    frontals = {"flank": 0, "two_frontal": 2}.get(layout, 1)
    flanks, across = layout in ("flank", "combined"), sheet.get(lap.DIRECTION) == "across"
    welds = _Welds(flanks, frontals, β * k if k else β, sheet.get(lap.FLANK), sheet.get(lap.WIDTH), across)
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
            fillet.answer_with_advice(sheet, check, k, strip, sheet.get(lap.THICKNESS))
        elif find == "leg":
            fillet.answer_leg(sheet, k, check, strip)
        else:
            fillet.answer_verdicts(sheet, check, strip)
    lap_strip.advise(sheet, strip)

    k, δ = sheet.solution.terms["leg"], sheet.get(lap.THICKNESS)
    fillet.warn_about_leg(sheet, k, δ.value if δ else None)
    if welds.l:
        fillet.warn_about_length(sheet, welds.l, k)
    if welds.b and welds.frontals:
        fillet.warn_about_length(sheet, welds.b)
    if welds.l and welds.b and welds.across:
        _warn_if_polar_moment_fails(sheet, welds, welds.l, welds.b, allowed)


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


def _moment(sheet: Worksheet, F: Term | None) -> Term | None:
    T, e = sheet.get(lap.TURNING_MOMENT), sheet.get(lap.OFFSET)
    if not (F and e):
        return T
    T_sum = Sought("total_moment", "T_Σ", MOMENT, _("Moment about the centre of the welds")).explained(
        idea=_("Carry the force over to the centre of the welds. What must be added so that nothing changes?"),
        why=_("A force may be moved parallel to itself if a couple is added: the force times the distance moved."),
    )
    if T:
        return sheet.step(T_sum, T + F * e, {loads.LOAD_FORGOTTEN: T})
    return sheet.step(T_sum.but(symbol="T_F"), F * e)


def _section(sheet: Worksheet, welds: _Welds, pulled: bool, turned: bool) -> tuple[Term | None, Term | None]:
    with sheet.section(fillet.GEOMETRY):
        return _area(sheet, welds) if pulled else None, _modulus(sheet, welds) if turned else None


def _area(sheet: Worksheet, welds: _Welds) -> Term:
    one_flank = welds.throat * (welds.l + welds.b) if welds.l and welds.b and welds.frontals else None
    mistakes = {
        fillet.NO_THROAT: replace(welds, throat=sheet.solution.terms["leg"]).area(),
        fillet.ONE_WELD: one_flank or (welds.area() / 2 if welds.frontals != 1 else None),
        fillet.FRONTAL_FORGOTTEN: replace(welds, frontals=0).area() if welds.flanks and welds.frontals else None,
    }
    return sheet.step(fillet.THROAT_AREA, welds.area(), mistakes)


def _modulus(sheet: Worksheet, welds: _Welds) -> Term:
    W = Sought("modulus", "W", SECTION_MODULUS, _("Modulus of the throat section")).explained(
        idea=_("Flank welds resist the moment as a couple of forces, and a frontal one as a rectangle in bending."),
        why=_(
            "Two flank welds make a couple: the force in one weld times the distance b between them. A frontal weld "
            "is a rectangle β·k by b, with the modulus β·k·b²/6. In a combined joint the two add up."
        ),
    )
    half_arm = Mistake("half_arm", _("The arm of the couple is the whole distance between the welds, counted once."))
    mistakes = {
        fillet.NO_THROAT: replace(welds, throat=sheet.solution.terms["leg"]).modulus(),
        fillet.ONE_WELD: welds.modulus() / 2 if welds.frontals == 2 else None,
        half_arm: 2 * welds.modulus() if not welds.frontals else None,
        fillet.FRONTAL_FORGOTTEN: replace(welds, frontals=0).modulus() if welds.flanks and welds.frontals else None,
    }
    return sheet.step(W, welds.modulus(), mistakes)


def _check(sheet: Worksheet, welds: _Welds, F: Term | None, T: Term | None, allowed: Term) -> Check:
    plane = Plane(*_section(sheet, welds, bool(F), bool(T)), welds.across)
    at_right_angles = fillet.SHEAR_STRESS.but(
        idea=_("Find the stress from the force and that from the moment, and think which way each of them acts."),
        why=_(
            "The moment loads the welds along the strip, and the force loads them across it. "
            "Stresses at right angles add by Pythagoras."
        ),
    )
    in_line = fillet.SHEAR_STRESS.but(
        why=_(
            "The stress from the force is taken as uniform, and that from the moment is largest at the edge. "
            "Both act along the strip, so they add as numbers."
        )
    )
    unknown, mistakes = fillet.SHEAR_STRESS, {}
    if F and T:
        unknown = at_right_angles if welds.across else in_line
        misadded = replace(plane, across=not welds.across).stress(F, T)
        mistakes = {loads.LOAD_FORGOTTEN: plane.stress(F, None), _misadded(welds): misadded}
    return Strength(sheet, fillet.WELDS, unknown, plane.stress(F, T), allowed, mistakes).check()


def _misadded(welds: _Welds) -> Mistake:
    return fillet.ADDED_AS_NUMBERS if welds.across else fillet.ADDED_AS_VECTORS


def _find_load(sheet: Worksheet, welds: _Welds, F: Term | None, T: Term | None, allowed: Term) -> Check | None:
    """Returns the strip's check if the given loads alone overload it."""
    e, finding_force = sheet.get(lap.OFFSET), sheet[lap.FIND] == "force"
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
    of_strip = (strip.part, strip.limit()) if strip else (None, None)
    part.find_load(sheet, unknown, lambda each: sheet.step(each, load, mistakes), *of_strip)
    if overloaded:
        sheet.answer(_("But the given load alone leaves the strip no reserve, so nothing may be added to it."))
        fillet.answer_verdicts(sheet, overloaded)
    return overloaded


def _find_leg(sheet: Worksheet, per_leg: _Welds, F: Term | None, T: Term | None, allowed: Term) -> Term:
    β, k = sheet[inputs.THROAT_FACTOR], sheet.given_or_letter(lap.LEG)
    plane = Plane(F and per_leg.area() * k, T and per_leg.modulus() * k, per_leg.across)
    τ = plane.stress(F, T)
    mistakes = {
        fillet.THROAT_FOR_LEG: plane.stress(F and β * F, T and β * T),
        fillet.ONE_WELD: 2 * τ if not T and per_leg.frontals != 1 else None,
        _misadded(per_leg): replace(plane, across=not plane.across).stress(F, T) if F and T else None,
    }
    return fillet.find_leg(Strength(sheet, fillet.WELDS, fillet.SHEAR_STRESS, τ, allowed, mistakes), k)


def _find_length(sheet: Worksheet, welds: _Welds, F: Term | None, T: Term | None, allowed: Term) -> _Welds:
    def sized(size: Formula) -> _Welds:
        return replace(welds, l=size) if welds.flanks else replace(welds, b=size)

    l_req = Sought("length_required", "l_req|l_тр", LENGTH, _("Required length of a weld")).explained(
        idea=_("Set the stress equal to the allowable one and express the length. Mind how many welds share the load."),
        why=_("The shortest weld is the one in which the stress just reaches the allowable value."),
    )
    unknown = l_req if welds.flanks else l_req.but(name="width_required", symbol="b_req|b_тр")
    accepted = ADOPTED.but(name="length", symbol="l") if welds.flanks else ADOPTED.but(name="width")
    no_throat = replace(welds, throat=sheet[lap.LEG])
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
            size = fillet.accept_length(sheet, accepted, required)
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


def _warn_if_polar_moment_fails(sheet: Worksheet, welds: _Welds, flank: Formula, width: Formula, allowed: Term) -> None:
    """The couple leaves out a part of the moment's stress, which adds to that of a force across the strip."""
    F, e, T = (term.value if term else 0 for term in map(sheet.solution.terms.get, ("force", "offset", "moment")))
    l, b = flank.evaluate(), width.evaluate()
    frontal = welds.frontals * b
    length, centre, T = 2 * l + frontal, lap_centre.centre(flank, width if frontal else None).evaluate(), T + F * e
    inertia = (2 * l**3) / 3 + l * b**2 / 2 + frontal**3 / 12 - length * centre**2
    stress = math.hypot(F / length + T * (l - centre) / inertia, T * b / 2 / inertia) / welds.throat.evaluate()
    if stress > 1.01 * allowed.value and sheet.solution.results.get("stress_holds", True):
        text = _(
            "This is the course's simplified method. The stricter one, by the polar moment (“Group of welds”), "
            "gives {stress} here, above the allowable stress."
        )
        sheet.warn(text(stress=Amount(stress, STRESS)))


_TURNED_ON_FLANKS = lap.LAYOUT.is_("flank", "combined") & (lap.LOADS.has("moment", "offset") | lap.FIND.is_("moment"))
PROBLEM = Problem(
    "weld.lap",
    _("Lap joint"),
    button=_("Lap"),
    words=r"нахлест|флангов|лобов|\blap\b",
    fields=lap.FIELDS,
    write=write,
    invent=practice.lap,
    premises=[
        *premises.COMMON,
        premises.WHOLE_LENGTH.but(when=~_TURNED_ON_FLANKS),
        Premise("couple", _("the flank welds resist the moment as a couple"), when=_TURNED_ON_FLANKS),
        premises.SAME_SENSE.but(when=lap.OFFSET.given & (lap.LOADS.has("moment") | lap.FIND.is_("moment"))),
    ],
)
