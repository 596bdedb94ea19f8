"""The pulleys' moments, the balancing one, and the torque in each span by the method of sections."""

from collections.abc import Sequence
from dataclasses import dataclass

from solvers.authoring import *
from solvers.core.common import angular_speed
from solvers.mechanics.members.axis import letter
from solvers.mechanics.members.portions import Load, inner_forces, largest_of, largest_signed, resultant, undirected
from solvers.subjects.shafts import inputs
from solvers.subjects.shafts.balance import NOISE, balancing_place
from solvers.subjects.shafts.items import ROLE_WORDS, load_input
from solvers.subjects.shafts.scheme import PulleyRole, lettered_points, pulley_numbers

_MOMENT = Sought("moment", "M", MOMENT, _("Moment on pulley {index}"), unit="N*m").explained(
    idea=_("Recall how the power of a rotating body depends on its torque and its speed."),
    why=_("Power in rotation is the torque times the angular speed. Watts divided by rad/s give newton-metres."),
)
_ADDED_UP = Mistake("added_up", _("The moments are added without regard to their directions."))


@dataclass(frozen=True)
class Moments(Figure):
    on_pulleys: Sequence[Load | None]
    """None at an idle section."""
    balancing: int | None
    """The place of the one that is found from equilibrium."""


def external_moments(sheet: Worksheet) -> Moments:
    pulleys, balancing = sheet[inputs.PULLEYS], balancing_place(sheet)
    inputs.PULLEYS.mention_repeats(sheet)
    indices = pulley_numbers(pulleys)
    moments: list[Load | None] = [None] * len(pulleys)
    with sheet.section(_("Moments on the pulleys")):
        ω = angular_speed(sheet, inputs.SPEED) if sheet.get(inputs.SPEED) else None
        for place, (n, pulley) in enumerate(zip(indices, pulleys, strict=True)):
            if n and pulley.load and place != balancing:
                moments[place] = Load(_given(sheet, n, pulley.load, ω if pulley.by_power else None), pulley.sign)
    known = [moment for moment in moments if moment]
    if balancing is not None and (n := indices[balancing]):
        moments[balancing] = _balancing(sheet, n, balancing, known)
    else:
        with sheet.section(_("Equilibrium of the shaft")):
            sheet.equation("ΣM", resultant(known, 1), "=", 0)
            sheet.note(_("The driving moments equal the driven ones, so the shaft turns evenly."))
    return Moments(moments, balancing)


def torques(sheet: Worksheet, moments: Sequence[Load | None]) -> list[Term]:
    sense = 1 if sheet[inputs.ROTATION] == "counterclockwise" else -1
    plus = _("driving") if sense > 0 else _("driven")
    letters = lettered_points(sheet[inputs.PULLEYS])
    torque = Sought("torque", "M_z", MOMENT, _("Torque in span {index} ({ends})"), unit="N*m").explained(
        idea=_("Cut the shaft in this span and keep the left part. Count the {plus} moments as positive."),
        why=_(
            "The torque balances all the moments on the cut-off part. It is positive if it turns counter-clockwise "
            "for one who looks at the cut."
        ),
    )
    cuts = [
        (torque.at(n, ends=letters[n - 1] + letters[n], plus=plus), [moment for moment in moments[:n] if moment])
        for n in range(1, len(moments))
    ]
    nearest = Mistake("one_pulley", _("Only the nearest pulley is taken. Add up all the moments on the cut-off part."))
    with sheet.section(_("Torques in the spans")):
        text = _("Cut each span and add up the moments to the left of the cut; the {plus} ones are positive.")
        sheet.note(text(plus=plus))
        # The books differ on the sign of a torque, so the other one is no mistake.
        return inner_forces(sheet, cuts, sense, Units.SI, nearest_only=nearest, added_up=_ADDED_UP)


def largest_torque(sheet: Worksheet, moments: Sequence[Load | None], in_spans: Sequence[Term]) -> Term:
    largest = max(in_spans, key=lambda Mz: abs(Mz.value))
    pulley = max((moment.term for moment in moments if moment), key=lambda M: M.value)
    of_pulley = Mistake(
        "largest_pulley",
        _("This is the largest moment on a pulley. Take the largest torque in a span, from the diagram."),
    )
    signed = Mistake("largest_signed", _("The largest positive torque is taken. Compare the magnitudes."))
    mistakes = {
        of_pulley: pulley if pulley.value > abs(largest.value) * (1 + NOISE) else None,
        signed: largest_signed(in_spans),
    }
    unknown = Sought("torque_max", "M_zmax", MOMENT, _("Largest torque"), unit="N*m").explained(
        idea=_("Look along the diagram of torques. Does the sign matter to the shaft?"),
        why=_("The sign only tells which way the span is twisted. The critical span has the largest magnitude."),
    )
    return sheet.step(unknown, largest_of([abs(Mz) for Mz in in_spans]), mistakes, units=Units.SI)


def _given(sheet: Worksheet, n: int, load: Amount, ω: Term | None) -> Term:
    P = load_input(load, n).term(load)
    if ω is None:
        return P
    speed = sheet[inputs.SPEED]
    kilowatts = Mistake("kilowatts", _("Kilowatts are not turned into watts, so the moment is in kilonewton-metres."))
    mistakes = {kilowatts: P / (1000 * ω), RPM_FOR_RAD_S: P / speed if speed.quantity is ROTATIONAL_SPEED else None}
    return sheet.step(_MOMENT.at(n), P / ω, mistakes)


def _balancing(sheet: Worksheet, n: int, place: int, known: Sequence[Load]) -> Load:
    balancing = _MOMENT.but(
        title=_("Balancing moment"),
        idea=_("The shaft turns evenly, so the driving moments and the driven ones balance. Find the magnitude."),
        why=_("With no angular acceleration the moments about the axis add up to zero, as if the shaft were at rest."),
    )
    unknown = balancing.at(n)
    sign = 1 if resultant(known, 1).evaluate() < 0 else -1
    opposed_first = sorted(known, key=lambda moment: moment.sign == sign)
    with sheet.section(unknown.title):
        if sheet[inputs.PULLEYS][place].load:
            text = _("The given loads balance only to within their rounding, so the largest is found from the others.")
            sheet.note(text)
        everything = [*known, Load(sheet.letter(unknown), sign)]
        sheet.equation("ΣM", resultant(sorted(everything, key=lambda moment: -moment.sign), 1), "=", 0)
        M = sheet.step(unknown, resultant(opposed_first, -sign), {_ADDED_UP: undirected(known)}, units=Units.SI)
        _say_role(sheet, place, Load(M, sign))
    return Load(M, sign)


def _say_role(sheet: Worksheet, place: int, moment: Load) -> None:
    named = {"point": Notation(letter(place)), "moment": moment.term}
    if not moment.term.value:
        sheet.note(_("The other moments balance each other, so the pulley at {point} carries no load.", **named))
        return
    found: PulleyRole = "input" if moment.sign > 0 else "output"
    sheet.note(_("So at {point}, where {moment:symbol} acts, there is a {role}.", **named, role=ROLE_WORDS[found]))
    if (said := sheet[inputs.PULLEYS][place].said) and said != found:
        text = _("At {point} you have a {said}, but equilibrium needs a {role} there. Check the other pulleys.")
        sheet.warn(text(**named, said=ROLE_WORDS[said], role=ROLE_WORDS[found]))
