"""The load that a given jack may lift: the least of what each condition allows."""

from solvers.authoring import *
from solvers.subjects.jack import inputs, nut, screw
from solvers.subjects.jack.screw import Screw


def find_force(sheet: Worksheet, pair: Screw, z: Term, locking: Check, allowed: Term) -> Term:
    F, limits = sheet.given_or_letter(inputs.LOAD), list[Term]()

    def load(name: str, title: Phrase, idea: Phrase) -> Unknown:
        why = _("At the allowable load this condition is met with nothing to spare, so it is solved for the force.")
        return Sought(f"force_by_{name}", f"[F_{len(limits) + 1}]", FORCE, title, rounding="down").explained(idea, why)

    def limit(name: str, condition: Strength, idea: Phrase) -> None:
        limits.append(condition.solved_for(F, load(name, condition.title, idea)))

    idea = _("All the turns of the nut work at the allowable pressure.")
    limit("wear", screw.wear(sheet, F, pair.d_2, pair.P * z), idea)

    idea = _("Both stresses in the screw grow in proportion to the load. Take the load out of the equivalent stress.")
    σ, τ = one_fraction(1 / pair.root.area), pair.d_2 * tan(locking.actual + locking.limit) / (0.4 * pair.d_3**3)
    by_screw = load("screw", screw.STRENGTH, idea)
    limits.append(sheet.step(by_screw, allowed / sqrt(σ**2 + 3 * τ**2), {nut.NO_TORSION: allowed / σ}))

    if D := sheet.get(inputs.NUT_DIAMETER):
        idea = _("The ring of the nut is stretched and also twisted.")
        limit("nut", nut.body(sheet, F, nut.TORSION * F, D, pair.d), idea)
        if D_1 := sheet.get(inputs.COLLAR_DIAMETER):
            limit("collar", nut.collar(sheet, F, D_1, D), _("The whole seat works at the allowable stress."))

    idea = _("The whole surface of the cut works at the allowable shear stress.")
    if D and (a := sheet.get(inputs.COLLAR_HEIGHT)):
        limit("collar_shear", nut.collar_shear(sheet, F, D, a), idea)
    by_turns = load("thread_shear", nut.TURNS, idea)
    limits.append(sheet.step(by_turns, sheet[inputs.NUT_SHEAR] * nut.turns_area(pair, z), asked=False))

    if sheet.get(inputs.LIFT):
        with sheet.section(screw.BUCKLING):
            idea = _("The critical stress on the root section gives the load that buckles the screw. Keep a margin.")
            critical, s = screw.critical_stress(sheet, pair) * pair.root.area, sheet[inputs.BUCKLING_SAFETY]
            no_safety = Mistake(
                "safety_lost", _("This is the load at which the screw buckles. Divide it by the safety factor.")
            )
            by_buckling = load("buckling", screw.BUCKLING, idea)
            limits.append(sheet.step(by_buckling, one_fraction(critical / s), {no_safety: critical}))

    governing = Sought("force_allowable", "[F]", FORCE, _("Allowable load"), rounding="down").explained(
        idea=_("Every condition must hold at once. Which of the loads found allows that?"),
        why=_("A jack is as strong as its weakest part."),
    )
    force = sheet.step(governing, minimum(*limits))
    sheet.seek(_("the allowable load {load:symbol}", load=force))
    weakest = min(limits, key=lambda each: each.value)
    sheet.answer(_("The jack may lift {force}. What limits it: {what:lower}.", force=force, what=weakest.label), force)
    return force
