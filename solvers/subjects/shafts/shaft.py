"""A shaft with pulleys in torsion: the diagram of torques, then its diameter, its check or its allowable load."""

from collections.abc import Sequence

from solvers.authoring import *
from solvers.mechanics.members.allowable import answer_as_given
from solvers.mechanics.members.items import metres
from solvers.mechanics.members.portions import LONGEST_USUAL
from solvers.subjects.shafts import checking, inputs, scope, sizing, torques
from solvers.subjects.shafts.allowable import find_load
from solvers.subjects.shafts.conditions import STIFFNESS_CHECK, Ring
from solvers.subjects.shafts.practice import invent
from solvers.subjects.shafts.reading import read_scheme
from solvers.subjects.shafts.scheme import Span


def write(sheet: Worksheet) -> None:
    find = sheet[inputs.FIND]
    figure = sheet.solution.figure = torques.external_moments(sheet)
    spans = _spans(sheet)
    in_spans = torques.torques(sheet, figure.on_pulleys)
    Mz = torques.largest_torque(sheet, figure.on_pulleys, in_spans)
    sheet.seek(
        {
            "diagram": _("the moments on the pulleys and the diagram of torques"),
            "size": _("the diagram of torques and the diameter of the shaft"),
            "check": _("the diagram of torques; whether the shaft will do"),
            "load": _("the diagram of torques and the allowable load"),
        }[find]
    )
    if find == "diagram":
        sheet.answer(_("The torques are {torques}.", torques=in_spans), *in_spans)
        if any(span.diameter for span in spans):
            sheet.warn(_("The torques do not depend on the diameters of the spans, so these are not used."))
    else:
        _calculate(sheet, spans, in_spans, Mz)
    answer_as_given(sheet, _("The largest torque is {torque}.", torque=Mz), Mz)


def _calculate(sheet: Worksheet, spans: Sequence[Span], in_spans: Sequence[Term], Mz: Term) -> None:
    find, twist_limit = sheet[inputs.FIND], sheet.get(inputs.ALLOWABLE_TWIST)
    scope.mention_other_failures(sheet)
    for given in filter(None, map(sheet.get, (inputs.BORE, inputs.BORE_RATIO))):
        if not given.value:
            with sheet.section(inputs.SECTION.label):
                sheet.note(_("With {given} there is no hole: the section is solid.", given=given))
    if find == "size":
        if any(span.diameter for span in spans):
            sheet.warn(_("A shaft of constant section is designed, so the diameters of the spans are not used."))
        d, d0 = sizing.design(sheet, Mz)
        rings = [Ring(d, d0 and d0 / d)] * len(spans)
    else:
        rings = checking.given_rings(sheet, spans)
    measured = all(span.length for span in spans)
    shapes = checking.properties(sheet, rings, with_inertia=measured or twist_limit is not None)
    stages = [(checking.critical_stress, STRENGTH_CHECK, _("Stress"))]
    if twist_limit:
        stages.append((checking.critical_twist, STIFFNESS_CHECK, _("Twist per unit length")))
    limited, checks = [], []
    for critical, check_title, value_title in stages:
        with sheet.section(value_title if find == "load" else check_title):
            condition = critical(sheet, Mz, in_spans, shapes)
            if find == "load":
                limited.append((sheet.step(condition.stress, condition.formula, condition.mistakes), condition.allowed))
            else:
                checks.append(condition.check())
    if find == "load":
        find_load(sheet, limited, in_spans, shapes)
    else:
        _answer_checks(sheet, checks, rings)
    if measured:
        checking.angles(sheet, checking.span_twists(sheet, spans, in_spans, shapes))


def _spans(sheet: Worksheet) -> Sequence[Span]:
    count, spans = len(sheet[inputs.PULLEYS]) - 1, sheet.get(inputs.SPANS)
    if not spans:
        return [Span()] * count
    if len(spans) != count:
        reason = _("Each pair of neighbouring pulleys needs one span. Spans needed: {needed}; given: {given}.")
        raise Refusal(reason(needed=count, given=len(spans)), inputs.SPANS.name)
    if len({span.length is None for span in spans}) > 1:
        raise Refusal(_("Give the lengths of all the spans, or of none."), inputs.SPANS.name)
    if (length := sum(span.length or 0 for span in spans)) > LONGEST_USUAL:
        sheet.warn(_("The shaft is {length} long. Check the units of its lengths.", length=metres(length)))
    return spans


def _answer_checks(sheet: Worksheet, checks: Sequence[Check], rings: Sequence[Ring]) -> None:
    sought = sheet[inputs.FIND] == "check"
    for check in checks:
        finals: list[Term | Check] = [check.actual, check] if sought else []
        sheet.answer(verdict(check), *finals)
    if all(check.holds for check in checks):
        return
    # With the same ratio of diameters the stress falls as the cube of the size, and the twist as its fourth power.
    growth = max(check.utilisation ** (1 / power) for check, power in zip(checks, (3, 4), strict=False))
    if len({ring.sizes for ring in rings}) > 1:
        text = _("It would hold with all the diameters larger by {share} %.")
        sheet.answer(text(share=int(100 * (growth - 1)) + 1))
    else:
        diameter = Amount(sizing.admissible_up(growth * rings[0].d.value), LENGTH, exact=True)
        ring = _("It would hold with an outer diameter of {diameter} and the same ratio of diameters.")
        sheet.answer((ring if rings[0].c else _("It would hold with a diameter of {diameter}."))(diameter=diameter))


PROBLEM = Problem(
    "shaft",
    _("Shaft in torsion"),
    button=_("Shaft with pulleys"),
    words=r"\bвал(?:а|у|е)?\b|кручени|\bshaft\b|torsion",
    fields=inputs.FIELDS,
    write=write,
    invent=invent,
    read_scheme=read_scheme,
    drawn_to_scale=True,
    premises=scope.PREMISES,
)
