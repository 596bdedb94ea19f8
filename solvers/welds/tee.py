"""A plate, a tube or a bar welded square to a base."""

from solvers.core.phrase import Refusal, _
from solvers.core.problem import Problem
from solvers.core.worksheet import Worksheet
from solvers.welds import practice, tee_butt, tee_fillet
from solvers.welds.tee_inputs import FIELDS, RULES, WELD


def write(sheet: Worksheet) -> None:
    if sheet[WELD] == "butt":
        tee_butt.write(sheet)
    elif (check := tee_fillet.write(sheet)) and not check.holds:
        _offer_butt_weld(sheet)


def _offer_butt_weld(sheet: Worksheet) -> None:
    if "weld_allowable" in sheet.solution.values:
        return
    try:
        butt = PROBLEM.solve({**sheet.solution.values, "weld": "butt"})
    except Refusal:
        # The wall is not given, and a butt weld cannot be judged without it.
        return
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
)
