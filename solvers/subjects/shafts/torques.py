"""The pulleys' moments, the balancing one, and the torque in each span by the method of sections."""

from collections.abc import Sequence
from dataclasses import dataclass

from solvers.core.common import RPM_FOR_RAD_S, angular_speed
from solvers.core.formula import Formula, Term, total
from solvers.core.phrase import Notation, Refusal, _
from solvers.core.quantities import MOMENT, ROTATIONAL_SPEED, Amount, Units
from solvers.core.solution import Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.mechanics.members.axis import letter
from solvers.mechanics.members.portions import largest_of
from solvers.subjects.shafts import inputs
from solvers.subjects.shafts.items import ROLE_WORDS, load_input
from solvers.subjects.shafts.scheme import Pulley, PulleyRole, lettered_points, pulley_numbers

_LONGEST_SUM = 5
_NOISE = 1e-9

_MOMENT = Unknown(
    "moment",
    "M",
    MOMENT,
    _("Moment on pulley {index}"),
    idea=_("Recall how the power of a rotating body depends on its torque and its speed."),
    why=_("Power in rotation is the torque times the angular speed. Watts divided by rad/s give newton-metres."),
    unit="N*m",
)
_BALANCING = _MOMENT.but(
    title=_("Balancing moment"),
    idea=_("The shaft turns evenly, so the driving moments and the driven ones balance. Find the magnitude."),
    why=_("With no angular acceleration the moments about the axis add up to zero, as if the shaft were at rest."),
)
_TORQUE = Unknown(
    "torque",
    "M_z",
    MOMENT,
    _("Torque in span {index} ({ends})"),
    idea=_("Cut the shaft in this span and keep the left part. Count the {plus} moments as positive."),
    why=_(
        "The torque balances all the moments on the cut-off part. It is positive if it turns counter-clockwise "
        "for one who looks at the cut."
    ),
    unit="N*m",
)
_LARGEST = Unknown(
    "torque_max",
    "M_zmax",
    MOMENT,
    _("Largest torque"),
    idea=_("Look along the diagram of torques. Does the sign matter to the shaft?"),
    why=_("The sign only tells which way the span is twisted. The critical span has the largest magnitude."),
    unit="N*m",
)
_KILOWATTS = Mistake("kilowatts", _("Kilowatts are not turned into watts, so the moment is in kilonewton-metres."))
_ADDED_UP = Mistake("added_up", _("The moments are added without regard to their directions."))
_SIGN_REVERSED = Mistake("sign_reversed", _("The sign is reversed. Check which moments count as positive."))
_ONE_PULLEY = Mistake("one_pulley", _("Only the nearest pulley is taken. Add up all the moments on the cut-off part."))
_LARGEST_PULLEY = Mistake(
    "largest_pulley", _("This is the largest moment on a pulley. Take the largest torque in a span, from the diagram.")
)
_LARGEST_SIGNED = Mistake("largest_signed", _("The largest positive torque is taken. Compare the magnitudes."))


@dataclass(frozen=True)
class Moment:
    term: Term
    sign: int
    """1 if it drives the shaft."""

    def towards(self, sense: int) -> Formula:
        return self.term if self.sign == sense else -self.term


def external_moments(sheet: Worksheet) -> list[Moment | None]:
    """One for each pulley; None at an idle section."""
    pulleys = sheet[inputs.PULLEYS]
    _refuse_incomplete(pulleys)
    inputs.PULLEYS.mention_repeats(sheet)
    numbered = list(zip(pulley_numbers(pulleys), pulleys, strict=True))
    with sheet.section(_("Moments on the pulleys")):
        ω = angular_speed(sheet, inputs.SPEED) if sheet.get(inputs.SPEED) else None
        moments = [
            Moment(_given(sheet, n, pulley.load, ω if pulley.by_power else None), pulley.sign)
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
        sheet.equation("ΣM", total(moment.towards(1) for moment in known), "=", 0)
        sheet.note(_("The driving moments equal the driven ones, so the shaft turns evenly."))
    return moments


def torques(sheet: Worksheet, moments: Sequence[Moment | None]) -> list[Term]:
    sense = 1 if sheet[inputs.ROTATION] == "counterclockwise" else -1
    plus = _("driving") if sense > 0 else _("driven")
    letters = lettered_points(sheet[inputs.PULLEYS])
    found: list[Term] = []
    with sheet.section(_("Torques in the spans")):
        text = _("Cut each span and add up the moments to the left of the cut; the {plus} ones are positive.")
        sheet.note(text(plus=plus))
        for n, nearest in enumerate(moments[:-1], 1):
            left = [moment for moment in moments[:n] if moment]
            running = [found[-1], *([nearest.towards(sense)] if nearest else [])] if len(left) > _LONGEST_SUM else []
            Mz = total(running or [moment.towards(sense) for moment in left])
            mistakes = {
                _SIGN_REVERSED: -Mz if left else None,
                _ONE_PULLEY: left[-1].towards(sense) if len(left) > 1 else None,
                _ADDED_UP: total(each.term for each in left) if len({each.sign for each in left}) > 1 else None,
            }
            unknown = _TORQUE.at(n, ends=letters[n - 1] + letters[n], plus=plus)
            found.append(sheet.step(unknown, Mz, mistakes, units=Units.SI, asked=nearest is not None))
    return found


def largest_torque(sheet: Worksheet, moments: Sequence[Moment | None], in_spans: Sequence[Term]) -> Term:
    largest = max(in_spans, key=lambda Mz: abs(Mz.value))
    highest = max(in_spans, key=lambda Mz: Mz.value)
    pulley = max((moment.term for moment in moments if moment), key=lambda M: M.value)
    mistakes = {
        _LARGEST_PULLEY: pulley if pulley.value > abs(largest.value) * (1 + _NOISE) else None,
        _LARGEST_SIGNED: highest if 0 < highest.value < abs(largest.value) else None,
    }
    return sheet.step(_LARGEST, largest_of([abs(Mz) for Mz in in_spans]), mistakes, units=Units.SI)


def relieving(pulleys: Sequence[Pulley], moments: Sequence[Moment | None], span: int) -> list[int]:
    """The places of the pulleys that lessen a span's torque, which comes from the side with no balancing pulley."""
    cut = span + 1
    side = range(cut, len(pulleys)) if any(each.role == "balance" for each in pulleys[:cut]) else range(cut)
    resultant = sum(moment.sign * moment.term.value for place in side if (moment := moments[place]))
    return [place for place in side if pulleys[place].sign * resultant < 0]


def _given(sheet: Worksheet, n: int, load: Amount, ω: Term | None) -> Term:
    given = load_input(load, n).term(load)
    if ω is None:
        return given
    P, speed = given, sheet[inputs.SPEED]
    mistakes = {_KILOWATTS: P / (1000 * ω), RPM_FOR_RAD_S: P / speed if speed.quantity is ROTATIONAL_SPEED else None}
    return sheet.step(_MOMENT.at(n), P / ω, mistakes)


def _balancing(sheet: Worksheet, n: int, place: int, known: Sequence[Moment]) -> Moment:
    unknown = _BALANCING.at(n)
    sign = 1 if total(moment.towards(1) for moment in known).evaluate() < 0 else -1
    opposed_first = sorted(known, key=lambda moment: moment.sign == sign)
    with sheet.section(unknown.title):
        everything = [*known, Moment(sheet.letter(unknown), sign)]
        sheet.equation("ΣM", total(each.towards(1) for each in sorted(everything, key=lambda m: -m.sign)), "=", 0)
        unsigned = total(moment.term for moment in known) if len({moment.sign for moment in known}) > 1 else None
        balance = total(moment.towards(-sign) for moment in opposed_first)
        M = sheet.step(unknown, balance, {_ADDED_UP: unsigned}, units=Units.SI)
        _say_role(sheet, place, Moment(M, sign))
    return Moment(M, sign)


def _say_role(sheet: Worksheet, place: int, moment: Moment) -> None:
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


def _refuse_unbalanced(known: Sequence[Moment]) -> None:
    driving, driven = (sum(each.term.value for each in known if each.sign == sign) for sign in (1, -1))
    if abs(driving - driven) > _NOISE * (driving + driven):
        reason = _(
            "The shaft is not balanced: the driving moments add up to {driving} and the driven ones to {driven}, "
            "a difference of {difference}. It could not turn evenly. Correct the values, or make one pulley the "
            "balancing one."
        )
        sums = {"driving": driving, "driven": driven, "difference": abs(driving - driven)}
        raise Refusal(reason(**{name: Amount(M, MOMENT, "N*m") for name, M in sums.items()}), inputs.PULLEYS.name)
