"""A tee joint with fillet welds: the stresses in the throat section add as vectors."""

import math
from collections.abc import Mapping
from functools import partial

from solvers.authoring import *
from solvers.core.algebra import isolated
from solvers.subjects.welds import allowable, fillet, inputs, loads, part, tee_butt
from solvers.subjects.welds import tee_inputs as tee
from solvers.subjects.welds.plane import Plane
from solvers.subjects.welds.tee_inputs import Loads
from solvers.subjects.welds.tee_sections import AXIAL_FOR_POLAR, POLAR_FOR_AXIAL, Circle, Rectangle, Section, one_weld

_PART = _("Strength of the welded part")
_FROM_FORCE = Sought("stress_axial", "τ_F", STRESS, _("From the axial force")).explained(
    idea=_("A force through the centre loads all the welds alike."), why=fillet.SHEAR_STRESS.why
)
_FROM_SHEAR = _FROM_FORCE.but(name="stress_transverse", symbol="τ_Q", title=_("From the transverse force"))
_FROM_MOMENT = _FROM_FORCE.but(
    name="stress_bending",
    symbol="τ_M",
    title=_("From bending"),
    idea=_("Bending loads the outermost points of the welds the most."),
)
_FROM_TORQUE = _FROM_FORCE.but(
    name="stress_torsion",
    symbol="τ_T",
    title=_("From torsion"),
    idea=_("The stress from torsion is square to the radius and grows with the distance from the axis."),
)
_TORQUE_ALONG = _FROM_TORQUE.but(name="stress_torsion_along", symbol="τ_Ty", title=_("From torsion, along the force Q"))
_TORQUE_ACROSS = _FROM_TORQUE.but(
    name="stress_torsion_across", symbol="τ_Tx", title=_("From torsion, across the force Q")
)


def write(sheet: Worksheet) -> None:
    allowed = allowable.weld_allowable(sheet, "shear")
    section, find = tee.section_of(sheet), sheet[tee.FIND]
    thinner = sheet.get(tee.WALL) or sheet.get(tee.THICKNESS)
    if find in tee.LOAD_GOALS:
        k = sheet[tee.LEG]
        _find_load(sheet, section, k, allowed)
    elif find == "check":
        k, on = sheet[tee.LEG], Loads.at_weld(sheet)
        check = fillet.check_welds(sheet, _stress(sheet, section, on, k), allowed)
        fillet.answer_with_advice(sheet, check, k, _check_part(sheet, section, on), thinner)
    else:
        on = Loads.at_weld(sheet)
        k, check = _find_leg(sheet, section, on, allowed)
        fillet.answer_leg(sheet, k, check, _check_part(sheet, section, on))
    if sheet.solution.results.get("part_stress_holds") is False:
        sheet.answer(_("No weld will help the part itself: it needs a larger section."))
    fillet.warn_about_leg(sheet, k, thinner.value if thinner else None)
    if isinstance(section, Rectangle) and not section.welded_round:
        fillet.warn_about_length(sheet, section.height)
    tee_butt.warn_of_thick_box(sheet, "part_torsion_modulus")


def _part(sheet: Worksheet, section: Section, on: Loads) -> part.Part | None:
    shape = sheet[tee.SECTION]
    sizes = [tee.THICKNESS] if shape == "plate" else [tee.WALL] if shape.endswith("tube") else []
    if (allowed := part.allowable_if_known(sheet, _PART, sizes)) is None:
        return None
    area, modulus = section.area if on.F or on.Q else None, section.modulus if on.M else None
    return part.measure(sheet, _PART, allowed, area, modulus, section.torsion_modulus() if on.T else None)


def _check_part(sheet: Worksheet, section: Section, on: Loads) -> Check | None:
    with sheet.section(_PART):
        welded = _part(sheet, section, on)
        return part.strength(sheet, welded, on.F, on.Q, on.M, on.T).check() if welded else None


def _area(sheet: Worksheet, section: Section, k: Term) -> Term:
    area = section.throat_area(sheet[inputs.THROAT_FACTOR] * k)
    return sheet.step(fillet.THROAT_AREA, area, {fillet.NO_THROAT: section.throat_area(k), **one_weld(section, area)})


def _modulus(sheet: Worksheet, section: Section, k: Term) -> Term:
    modulus = section.throat_modulus(sheet[inputs.THROAT_FACTOR] * k)
    mistakes = {fillet.NO_THROAT: section.throat_modulus(k), **one_weld(section, modulus)}
    W = Sought("modulus", "W", SECTION_MODULUS, _("Modulus of the throat section")).explained(
        idea=_(
            "Draw the welds from above as thin strips along the part's outline. Which of them resist bending, and how?"
        ),
        why=_(
            "The welds are taken as strips β·k thick on the part's outline. A weld in the plane of bending gives "
            "β·k·h²/6; two welds across it give a couple, β·k·b·h; a ring gives β·k·π·D²/4."
        ),
    )
    return sheet.step(W, modulus, {**mistakes, POLAR_FOR_AXIAL: 2 * modulus if isinstance(section, Circle) else None})


def _against_torsion(sheet: Worksheet, section: Section, k: Term) -> Term:
    """The polar modulus of a ring, or the polar moment of inertia of straight welds."""
    throat = sheet[inputs.THROAT_FACTOR] * k
    Wp = Sought("polar_modulus", "W_p", SECTION_MODULUS, _("Polar modulus of the throat section")).explained(
        idea=_("Every point of a ring weld is at the same distance from the axis and carries the same stress."),
        why=_("It is the ring's throat area, β·k·π·D, times its radius D/2."),
    )
    if isinstance(section, Circle):
        mistakes = {fillet.NO_THROAT: section.throat_polar_modulus(k), AXIAL_FOR_POLAR: section.throat_modulus(throat)}
        return sheet.step(Wp, section.throat_polar_modulus(throat), mistakes)
    Jp = Sought("polar_inertia", "J_p", INERTIA, _("Polar moment of inertia of the welds")).explained(
        idea=_("No weld's middle lies on the axis. Recall the parallel axis theorem."),
        why=_("A strip of length l and thickness β·k at a distance r from the axis gives β·k·(l³/12 + l·r²)."),
    )
    return sheet.step(Jp, section.throat_inertia(throat), {fillet.NO_THROAT: section.throat_inertia(k)})


def _radius(sheet: Worksheet, section: Rectangle) -> Term:
    r = Sought("radius", "r", LENGTH, _("Distance to the farthest point")).explained(
        idea=_(
            "In torsion the stress grows with the distance from the axis. Which point of the welds is the farthest?"
        ),
        why=_("The farthest point is a corner; its distance from the centre is half the diagonal."),
    )
    return sheet.step(r, hypot(section.width, section.height) / 2)


def _components(sheet: Worksheet, section: Section, on: Loads, k: Term) -> dict[Unknown, Formula]:
    """Writes the properties that the loads need, and returns the stress from each load."""
    with sheet.section(fillet.GEOMETRY):
        A = _area(sheet, section, k) if on.F or on.Q else None
        W = _modulus(sheet, section, k) if on.M else None
        polar = _against_torsion(sheet, section, k) if on.T else None
        r = _radius(sheet, section) if on.T and not on.Q and isinstance(section, Rectangle) else None
    components: dict[Unknown, Formula | None] = {
        _FROM_FORCE: on.F and A and on.F / A,
        _FROM_MOMENT: on.M and W and on.M / W,
        _FROM_SHEAR: on.Q and A and on.Q / A,
    }
    if on.T and polar and on.Q and isinstance(section, Rectangle):
        components[_TORQUE_ALONG] = on.T * section.width / (2 * polar)
        components[_TORQUE_ACROSS] = on.T * section.height / (2 * polar)
    elif on.T and polar:
        components[_FROM_TORQUE] = on.T * r / polar if r else on.T / polar
    return {unknown: formula for unknown, formula in components.items() if formula}


def _by_direction(τ: Mapping[Unknown, Formula]) -> list[Formula]:
    """The sums of the stresses that act along one line."""
    lines = [(_FROM_FORCE, _FROM_MOMENT), (_FROM_SHEAR, _FROM_TORQUE, _TORQUE_ALONG), (_TORQUE_ACROSS,)]
    return [total(τ[each] for each in line if each in τ) for line in lines if any(each in τ for each in line)]


def _stress(sheet: Worksheet, section: Section, on: Loads, k: Term, **renamed: str) -> Term:
    """The largest resultant stress with the leg k."""
    present = _components(sheet, section, on, k)
    resultant = fillet.RESULTANT.but(
        idea=_("Sort the stresses by direction: which act along the part's axis, and which in the plane of the base?")
    )
    with sheet.section(fillet.STRESSES):
        if len(present) == 1:
            return sheet.step(fillet.SHEAR_STRESS.but(**renamed), present.popitem()[1])
        τ = {unknown: sheet.step(unknown, formula) for unknown, formula in present.items()}
        sums = _by_direction(τ)
        on_ring = isinstance(section, Circle) and on.M and on.Q and on.T
        mistakes = {
            fillet.ADDED_AS_NUMBERS: total(τ.values()) if len(sums) > 1 else None,
            fillet.ADDED_AS_VECTORS: hypot(*τ.values()) if len(sums) < len(τ) else None,
        }
        return sheet.step(resultant.but(**renamed), _round_the_ring(sheet, τ) if on_ring else hypot(*sums), mistakes)


def _round_the_ring(sheet: Worksheet, τ: dict[Unknown, Term]) -> Formula:
    """Bending peaks in its plane, and shear with torsion a quarter turn away: the worst point lies between."""
    τF, τM, τQ, τT = τ.get(_FROM_FORCE), τ[_FROM_MOMENT], τ[_FROM_SHEAR], τ[_FROM_TORQUE]

    def resultant(θ: Term) -> Formula:
        return sqrt(total(filter(None, [τF, τM * cos(θ)])) ** 2 + (τQ + τT * sin(θ)) ** 2 + (τT * cos(θ)) ** 2)

    angles = [constant("critical_angle", "θ", math.radians(degrees), ANGLE) for degrees in range(91)]
    θ = sheet.solution.terms["critical_angle"] = max(angles, key=lambda θ: resultant(θ).evaluate())
    sheet.note(_("Going round the weld, the resultant is largest at {angle} from the plane of bending.", angle=θ))
    return resultant(θ)


def _find_load(sheet: Worksheet, section: Section, k: Term, allowed: Term) -> None:
    load, on = Loads.sought(sheet)
    τ = _components(sheet, section, on, k)
    forgotten = {loads.LOAD_FORGOTTEN: τ[_FROM_SHEAR] if on.Q and on.M else None}
    welds = Strength(sheet, fillet.WELDS, fillet.RESULTANT, hypot(*_by_direction(τ)), allowed, forgotten)
    with sheet.section(_("Section of the part")):
        welded = _part(sheet, section, on)
    limit = _limit_of_part(sheet, welded, load, on) if welded else None
    part.find_load(sheet, tee.ALLOWABLE_LOADS[load.name], partial(welds.solved_for, load), welded, limit)


def _limit_of_part(sheet: Worksheet, welded: part.Part, load: Term, on: Loads) -> Formula | None:
    if on.Q:
        return Plane(welded.A, welded.W, across=True, solid=True).force_at(welded.allowed, None, sheet.get(tee.ARM))
    return isolated(part.strength(sheet, welded, F=on.F, M=on.M, T=on.T).formula, load, welded.allowed)


def _find_leg(sheet: Worksheet, section: Section, on: Loads, allowed: Term) -> tuple[Term, Check]:
    if len(on.present) > 1 or on.T:
        return fillet.leg_by_trial(sheet, allowed, lambda k: _stress(sheet, section, on, k, **fillet.TRIAL_STRESS))
    β, k, (load,) = sheet[inputs.THROAT_FACTOR], sheet.given_or_letter(tee.LEG), on.present
    resisting = section.throat_modulus if on.M else section.throat_area
    wrong = {fillet.THROAT_FOR_LEG: resisting(k), **one_weld(section, resisting(β * k))}
    mistakes = {mistake: each and load / each for mistake, each in wrong.items()}
    k = fillet.find_leg(
        Strength(sheet, fillet.WELDS, fillet.SHEAR_STRESS, load / resisting(β * k), allowed, mistakes), k
    )
    return k, fillet.check_welds(sheet, _stress(sheet, section, on, k), allowed)
