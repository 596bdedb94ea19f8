"""A plate, a tube or a bar welded square to a base."""

from solvers.authoring import *
from solvers.subjects.welds import practice, premises, tee_butt, tee_fillet
from solvers.subjects.welds.tee_inputs import ARM, BENDING_MOMENT, BUTT, FIELDS, FILLET, FIND, LOAD_GOALS, RULES, WELD


def write(sheet: Worksheet) -> None:
    if sheet[WELD] == "butt":
        tee_butt.write(sheet)
    else:
        tee_fillet.write(sheet)
        results = sheet.solution.results
        # No weld helps a part that is too weak itself.
        if results.get("stress_holds") is False and results.get("part_stress_holds"):
            _offer_butt_weld(sheet)
    sheet.leave_unchecked(_("Strength of the base plate"))


def _offer_butt_weld(sheet: Worksheet) -> None:
    if "weld_allowable" in sheet.solution.values:
        return
    butt = PROBLEM.solve({**sheet.solution.values, "weld": "butt"})
    if butt.results["holds"]:
        sheet.answer(_("A butt weld would hold: {stress}.", stress=butt.terms["stress"]))


PROBLEM = Problem(
    "weld.tee",
    _("Tee joint"),
    button=_("Tee"),
    words=r"\bтавр|\btee\b",
    fields=FIELDS,
    rules=RULES,
    write=write,
    invent=practice.tee,
    premises=[
        *premises.COMMON,
        premises.FULL_PENETRATION.but(when=BUTT),
        premises.WHOLE_LENGTH.but(when=FILLET),
        premises.SAME_SENSE.but(when=ARM.given & BENDING_MOMENT.given),
        Premise("one_load", _("no other load acts together with the one found"), when=FIND.is_(*LOAD_GOALS)),
    ],
)
