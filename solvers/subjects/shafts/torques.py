"""The pulleys' moments, the balancing one, and the torque in each span by the method of sections."""

from collections.abc import Sequence
from dataclasses import dataclass

from solvers.authoring import *
from solvers.core.common import angular_speed
from solvers.mechanics.members.axis import letter
from solvers.mechanics.members.portions import Load, inner_forces, largest_of, largest_signed, resultant, undirected
from solvers.subjects.shafts import inputs
from solvers.subjects.shafts.items import ROLE_WORDS, load_input
from solvers.subjects.shafts.scheme import Pulley, PulleyRole, lettered_points, pulley_numbers

_NOISE = 1e-9

_MOMENT = Sought("moment", "M", MOMENT, _("Moment on pulley {index}"), unit="N*m").explained(
    idea=_("Recall how the power of a rotating body depends on its torque and its speed."),
    why=_("Power in rotation is the torque times the angular speed. Watts divided by rad/s give newton-metres."),
)
_ADDED_UP = Mistake("added_up", _("The moments are added without regard to their directions."))


@dataclass(frozen=True)
class Moments(Figure):
    on_pulleys: Sequence[Load | None]
    """None at an idle section."""


def external_moments(sheet: Worksheet) -> list[Load | None]:
    """One for each pulley; None at an idle section."""
    pulleys = sheet[inputs.PULLEYS]
    _refuse_incomplete(pulleys)
    inputs.PULLEYS.mention_repeats(sheet)
    numbered = list(zip(pulley_numbers(pulleys), pulleys, strict=True))
    with sheet.section(_("Moments on the pulleys")):
        ω = angular_speed(sheet, inputs.SPEED) if sheet.get(inputs.SPEED) else None
        moments = [
            Load(_given(sheet, n, pulley.load, ω if pulley.by_power else None), pulley.sign)
            if n and pulley.load
            else None
            for n, pulley in numbered
        ]
    known = [moment for moment in moments if moment]
    for place, (n, pulley) in enumerate(numbered):
        if n and pulley.role == "balance":
            moments[place] = _balancing(sheet, n, place, known)
            return moments
    with sheet.section(_("Equilibrium of the shaft")):
        _refuse_unbalanced(known)
        sheet.equation("ΣM", resultant(known, 1), "=", 0)
        sheet.note(_("The driving moments equal the driven ones, so the shaft turns evenly."))
    return moments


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
    sign = Mistake("sign_reversed", _("The sign is reversed. Check which moments count as positive."))
    nearest = Mistake("one_pulley", _("Only the nearest pulley is taken. Add up all the moments on the cut-off part."))
    with sheet.section(_("Torques in the spans")):
        text = _("Cut each span and add up the moments to the left of the cut; the {plus} ones are positive.")
        sheet.note(text(plus=plus))
        return inner_forces(sheet, cuts, sense, Units.SI, reversed_sign=sign, nearest_only=nearest, added_up=_ADDED_UP)


def largest_torque(sheet: Worksheet, moments: Sequence[Load | None], in_spans: Sequence[Term]) -> Term:
    largest = max(in_spans, key=lambda Mz: abs(Mz.value))
    pulley = max((moment.term for moment in moments if moment), key=lambda M: M.value)
    of_pulley = Mistake(
        "largest_pulley",
        _("This is the largest moment on a pulley. Take the largest torque in a span, from the diagram."),
    )
    signed = Mistake("largest_signed", _("The largest positive torque is taken. Compare the magnitudes."))
    mistakes = {
        of_pulley: pulley if pulley.value > abs(largest.value) * (1 + _NOISE) else None,
        signed: largest_signed(in_spans),
    }
    unknown = Sought("torque_max", "M_zmax", MOMENT, _("Largest torque"), unit="N*m").explained(
        idea=_("Look along the diagram of torques. Does the sign matter to the shaft?"),
        why=_("The sign only tells which way the span is twisted. The critical span has the largest magnitude."),
    )
    return sheet.step(unknown, largest_of([abs(Mz) for Mz in in_spans]), mistakes, units=Units.SI)


def relieving(pulleys: Sequence[Pulley], moments: Sequence[Load | None], span: int) -> list[int]:
    """The indices of the pulleys that lessen a span's torque, which comes from the side with no balancing pulley."""
    cut = span + 1
    side = range(cut, len(pulleys)) if any(each.role == "balance" for each in pulleys[:cut]) else range(cut)
    torque = sum(moment.sign * moment.term.value for place in side if (moment := moments[place]))
    return [n for place in side if (n := pulley_numbers(pulleys)[place]) and pulleys[place].sign * torque < 0]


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


def _refuse_incomplete(pulleys: Sequence[Pulley]) -> None:
    if sum(pulley.role == "balance" for pulley in pulleys) > 1:
        reason = _("Only one pulley can be the balancing one: equilibrium gives one equation. Give the others’ values.")
        raise Refusal(reason, inputs.PULLEYS.name)
    if not any(pulley.load for pulley in pulleys):
        reason = _("The shaft carries no stress: no pulley has a power or a moment. Add a driving or a driven one.")
        raise Refusal(reason, inputs.PULLEYS.name)


def _refuse_unbalanced(known: Sequence[Load]) -> None:
    driving, driven = (sum(each.term.value for each in known if each.sign == sign) for sign in (1, -1))
    if abs(driving - driven) > _NOISE * (driving + driven):
        reason = _(
            "The shaft is not balanced: the driving moments add up to {driving} and the driven ones to {driven}, "
            "a difference of {difference}. It could not turn evenly. Correct the values, or make one pulley the "
            "balancing one."
        )
        sums = {"driving": driving, "driven": driven, "difference": abs(driving - driven)}
        raise Refusal(reason(**{name: Amount(M, MOMENT, "N*m") for name, M in sums.items()}), inputs.PULLEYS.name)
