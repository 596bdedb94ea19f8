"""The load that a given jack may lift: the least of what each condition allows."""

from solvers.authoring import *
from solvers.subjects.jack import inputs, nut, screw
from solvers.subjects.jack.screw import Screw


def find_force(sheet: Worksheet, pair: Screw, z: Term, locking: Check, allowed: Term) -> Term:
    limits: list[Term] = []

    def limit(
        name: str, title: Phrase, idea: Phrase, load: Formula, mistakes: Mistakes | None = None, asked: bool = True
    ) -> None:
        why = _("At the allowable load this condition is met with nothing to spare, so it is solved for the force.")
        unknown = Sought(f"force_by_{name}", f"[F_{len(limits) + 1}]", FORCE, title, rounding="down")
        limits.append(sheet.step(unknown.explained(idea, why), load, mistakes, asked=asked))

    idea = _("All the turns of the nut work at the allowable pressure.")
    by_wear = sheet[inputs.PRESSURE] * screw.flank_area(sheet, pair, z)
    limit("wear", screw.WEAR, idea, by_wear, {screw.NO_DEPTH: by_wear / sheet[inputs.DEPTH_RATIO]})

    idea = _("Both stresses in the screw grow in proportion to the load. Take the load out of the equivalent stress.")
    σ, τ = one_fraction(1 / pair.root.area), pair.d_2 * tan(locking.actual + locking.limit) / (0.4 * pair.d_3**3)
    limit("screw", screw.STRENGTH, idea, allowed / sqrt(σ**2 + 3 * τ**2), {nut.NO_TORSION: allowed / σ})

    if D := sheet.get(inputs.NUT_DIAMETER):
        idea = _("The ring of the nut is stretched and also twisted.")
        tension = sheet[inputs.NUT_ALLOWABLE] * nut.ring(D, pair.d)
        limit("nut", nut.BODY, idea, one_fraction(tension / 1.3), {nut.NO_TORSION: tension})
        if D_1 := sheet.get(inputs.COLLAR_DIAMETER):
            idea = _("The whole seat works at the allowable stress.")
            limit("collar", nut.COLLAR, idea, one_fraction(sheet[inputs.COLLAR_ALLOWABLE] * nut.ring(D_1, D)))

    shear, idea = sheet[inputs.NUT_SHEAR], _("The whole surface of the cut works at the allowable shear stress.")
    if D and (a := sheet.get(inputs.COLLAR_HEIGHT)):
        limit("collar_shear", nut.COLLAR_SHEAR, idea, shear * PI * D * a)
    limit("thread_shear", nut.TURNS, idea, shear * nut.turns_area(pair, z), asked=False)

    if sheet.get(inputs.LIFT):
        with sheet.section(screw.BUCKLING):
            idea = _("The critical stress on the root section gives the load that buckles the screw. Keep a margin.")
            critical, s = screw.critical_stress(sheet, pair) * pair.root.area, sheet[inputs.BUCKLING_SAFETY]
            no_safety = Mistake(
                "safety_lost", _("This is the load at which the screw buckles. Divide it by the safety factor.")
            )
            limit("buckling", screw.BUCKLING, idea, one_fraction(critical / s), {no_safety: critical})

    governing = Sought("force_allowable", "[F]", FORCE, _("Allowable load"), rounding="down").explained(
        idea=_("Every condition must hold at once. Which of the loads found allows that?"),
        why=_("A jack is as strong as its weakest part."),
    )
    force = sheet.step(governing, minimum(*limits))
    sheet.seek(_("the allowable load {load:symbol}", load=force))
    weakest = min(limits, key=lambda each: each.value)
    sheet.answer(_("The jack may lift {force}. What limits it: {what:lower}.", force=force, what=weakest.label), force)
    return force
