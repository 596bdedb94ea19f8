"""The load that a given jack may lift: the least of what each condition allows."""

from solvers.core.formula import PI, Term, formula, minimum, sqrt, tan
from solvers.core.phrase import Phrase, _
from solvers.core.quantities import FORCE
from solvers.core.solution import Check, Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.subjects.jack import inputs, nut, screw
from solvers.subjects.jack.screw import Screw

_WHY = _("At the allowable load this condition is met with nothing to spare, so it is solved for the force.")
_GOVERNING = Unknown(
    "force_allowable",
    "[F]",
    FORCE,
    _("Allowable load"),
    idea=_("Every condition must hold at once. Which of the loads found allows that?"),
    why=_("A jack is as strong as its weakest part."),
    rounding="down",
)
_NO_SAFETY = Mistake("safety_lost", _("This is the load at which the screw buckles. Divide it by the safety factor."))


def _limit(name: str, number: int, title: Phrase, idea: Phrase) -> Unknown:
    return Unknown(f"force_by_{name}", f"[F_{number}]", FORCE, title, idea, _WHY, rounding="down")


def find_force(sheet: Worksheet, pair: Screw, z: Term, locking: Check, allowed: Term) -> Term:
    d_3, p = pair.d_3, sheet[inputs.PRESSURE]
    by_wear = p * screw.flank_area(sheet, pair, z)
    unknown = _limit("wear", 1, screw.WEAR, _("All the turns of the nut work at the allowable pressure."))
    limits = [sheet.step(unknown, by_wear, {screw.NO_DEPTH: by_wear / sheet[inputs.DEPTH_RATIO]})]

    idea = _("Both stresses in the screw grow in proportion to the load. Take the load out of the equivalent stress.")
    compression, torsion = 4 / (PI * d_3**2), pair.d_2 * tan(locking.actual + locking.limit) / (0.4 * d_3**3)
    by_strength = allowed / sqrt(compression**2 + 3 * torsion**2)
    limits.append(
        sheet.step(_limit("screw", 2, screw.STRENGTH, idea), by_strength, {nut.NO_TORSION: allowed / compression})
    )

    if D := sheet.get(inputs.NUT_DIAMETER):
        tension = sheet[inputs.NUT_ALLOWABLE] * nut.ring(D, pair.d)
        unknown = _limit("nut", len(limits) + 1, nut.BODY, _("The ring of the nut is stretched and also twisted."))
        limits.append(sheet.step(unknown, tension / (4 * formula(1.3)), {nut.NO_TORSION: tension / 4}))
        if D_1 := sheet.get(inputs.COLLAR_DIAMETER):
            unknown = _limit("collar", len(limits) + 1, nut.COLLAR, _("The whole seat works at the allowable stress."))
            limits.append(sheet.step(unknown, sheet[inputs.COLLAR_ALLOWABLE] * nut.ring(D_1, D) / 4))
    shear, idea = sheet[inputs.NUT_SHEAR], _("The whole surface of the cut works at the allowable shear stress.")
    if D and (a := sheet.get(inputs.COLLAR_HEIGHT)):
        limits.append(sheet.step(_limit("collar_shear", len(limits) + 1, nut.COLLAR_SHEAR, idea), shear * PI * D * a))
    unknown = _limit("thread_shear", len(limits) + 1, nut.TURNS, idea)
    limits.append(sheet.step(unknown, shear * nut.turns_area(pair, z), asked=False))
    if sheet.get(inputs.LIFT):
        with sheet.section(screw.BUCKLING):
            critical = screw.critical_stress(sheet, pair) * PI * d_3**2
            idea = _("The critical stress on the root section gives the load that buckles the screw. Keep a margin.")
            unknown = _limit("buckling", len(limits) + 1, screw.BUCKLING, idea)
            limits.append(
                sheet.step(unknown, critical / (4 * sheet[inputs.BUCKLING_SAFETY]), {_NO_SAFETY: critical / 4})
            )

    force = sheet.step(_GOVERNING, minimum(*limits))
    sheet.seek(_("the allowable load {load:symbol}", load=force))
    weakest = min(limits, key=lambda limit: limit.value)
    sheet.answer(_("The jack may lift {force}. What limits it: {what:lower}.", force=force, what=weakest.label), force)
    return force
