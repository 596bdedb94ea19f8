"""The extrema inside distributed loads, and the largest shear force and bending moment."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from solvers.authoring import *
from solvers.subjects.beams.actions import Addend, add, signed
from solvers.subjects.beams.intensity import Net
from solvers.subjects.beams.ordinates import BENDING, MOMENT_SIGN, SHEAR, Ordinates

_MARGIN = 1e-6


@dataclass(frozen=True)
class Extremum:
    letter: str
    near: float
    x: float
    distance: Term
    moment: Term


@dataclass(frozen=True)
class Extremes:
    extrema: Sequence[Extremum]
    shear_peaks: Sequence[tuple[float, Term]]
    shear_max: Term
    moment_max: Term
    dangerous: str
    """The letter of the section with the largest moment."""


def write(found: Ordinates) -> Extremes:
    page = found.page
    with page.sheet.section(_("Extrema of the moment")):
        roots = [(near, far, x) for near, far in found.spans for x in _roots(found, near, far)]
        letters = ["K"] if len(roots) == 1 else [f"K{n}" for n in range(1, len(roots) + 1)]
        extrema = [_extremum(found, letter, *each) for letter, each in zip(letters, roots, strict=True)]
    with page.sheet.section(_("The dangerous section")):
        peaks = [peak for near, far in found.spans if (peak := _shear_peak(found, near, far))]
        shears = [*found.shear.values(), *(term for _x, term in peaks)]
        shear = Sought("shear_max", "Q_max", FORCE, _("Largest shear force in the beam")).explained(
            idea=_("Look through the ordinates of the diagram, whatever their signs."),
            why=_("The sign tells only the direction; the magnitude tells how hard the section works."),
        )
        Q = page.step(shear, abs(_largest(shears)), _signed_slip(shears))

        at_sections = {term: page.letters[x] for (x, _side), term in found.moment.items()}
        moments = at_sections | {each.moment: subscripted(each.letter) for each in extrema}
        largest, wrong = _largest(list(moments)), _signed_slip(list(moments))
        if largest not in at_sections:
            text = _("The extremum inside a distributed load is missed. Look where the shear force passes zero.")
            wrong[Mistake("extremum_missed", text)] = abs(_largest(list(at_sections)))
        moment = shear.but(name="moment_max", symbol="M_max", quantity=MOMENT, title=_("Largest bending moment"))
        return Extremes(extrema, peaks, Q, page.step(moment, abs(largest), wrong), moments[largest])


def _net(found: Ordinates, near: float, far: float) -> Net | None:
    """The net load, unless it is plain that the length has no extremum."""
    spreads = found.intensities.covering(near, far)
    same_sign = found.shear[near, found.sense].value * found.shear[far, -found.sense].value >= 0
    if same_sign and (all(each.uniform for each in spreads) or len({each.sign for each in spreads}) == 1):
        return None
    return found.intensities.between(near, far)


def _roots(found: Ordinates, near: float, far: float) -> Iterator[Formula]:
    p = _net(found, near, far)
    if p is None or not (p.near.value or p.far.value):
        return
    l, Q, sign = found.page.distance(near, far), found.shear[near, found.sense], found.sense * p.sign
    if p.uniform:
        candidates = [_size(Q) / _size(p.near)] if sign * Q.value * p.near.value > 0 else []
    elif not p.near.value:
        candidates = [sqrt(2 * _size(Q) * l / _size(p.far))] if sign * Q.value * p.far.value > 0 else []
    else:
        radicand = p.near**2 + signed(sign, 2 * Q * (p.far - p.near) / l)
        signs = (1, -1) if radicand.evaluate() > 0 else ()
        candidates = [l * (signed(each, sqrt(radicand)) - p.near) / (p.far - p.near) for each in signs]
    inside = [x for x in candidates if _MARGIN < x.evaluate() / l.value < 1 - _MARGIN]
    yield from sorted(inside, key=Formula.evaluate)


def _extremum(found: Ordinates, letter: str, near: float, far: float, distance: Formula) -> Extremum:
    page, sense, K = found.page, found.sense, subscripted(letter)
    l, start, p = page.distance(near, far), page.letters[near], found.intensities.between(near, far)
    assert p
    zero = Sought("zero_shear", "x", LENGTH, _("Distance from {point} to the section {zero}, where Q = 0")).explained(
        idea=_("Find how far the distributed load must run to use up the shear force at the start of this length."),
        why=_("The shear force is the slope of the moment diagram, so the moment is extreme where it passes zero."),
    )
    wrong = {
        Mistake("from_other_end", _("This distance is measured from the other end of the length.")): l - distance,
        Mistake("middle_assumed", _("The extremum is put at the middle of the length. It is where Q = 0.")): l / 2,
    }
    x = page.step(zero.at(letter, point=start, zero=K).but(symbol=start + K), distance, wrong)

    addends = [Addend(1, found.moment[near, sense]), Addend(sense, found.shear[near, sense] * x)]
    if p.near.value:
        addends.append(Addend(-p.sign, p.near * x**2 / 2))
    if not p.uniform:
        addends.append(Addend(-p.sign, (p.far - p.near if p.near.value else p.far) * x**3 / (6 * l)))
    why = _(
        "The moment changes by the area of the shear diagram. Summing the moments of all the loads on one side "
        "of the section gives the same."
    )
    moment = BENDING.but(why=why).at(letter, where=_("at {point}", point=K))
    M = page.step(moment, add(addends), {MOMENT_SIGN: add(addends, -1)})
    return Extremum(letter, near, near + sense * x.value, x, M)


def _shear_peak(found: Ordinates, near: float, far: float) -> tuple[float, Term] | None:
    """Opposite linear loads can cancel inside a length, and the shear force then peaks there."""
    p = _net(found, near, far)
    if p is None or p.near.value * p.far.value >= 0:
        return None
    page, sense = found.page, found.sense
    l = page.distance(near, far)
    formula = found.shear[near, sense] + signed(-sense * p.sign, p.near**2 * l / (2 * (p.near - p.far)))
    peak = SHEAR.but(name="shear_peak", title=_("Shear force on {index} where the net load is zero"))
    term = page.step(peak.at(page.name(*sorted((near, far)))), formula, asked=False)
    return near + sense * l.value * p.near.value / (p.near.value - p.far.value), term


def _signed_slip(terms: Sequence[Term]) -> dict[Mistake, Formula]:
    highest = max(terms, key=lambda term: term.value)
    text = _("This is the largest positive ordinate. A negative one is larger in magnitude, and it governs.")
    return {Mistake("largest_signed", text): highest} if 0 < highest.value < abs(_largest(terms).value) else {}


def _largest(terms: Sequence[Term]) -> Term:
    return max(terms, key=lambda term: abs(term.value))


def _size(term: Term) -> Formula:
    return abs(term) if term.value < 0 else term


def subscripted(letter: str) -> Notation:
    return Notation(f"K_{letter[1:]}" if letter[1:] else letter)
