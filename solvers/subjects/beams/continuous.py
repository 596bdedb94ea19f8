"""A statically indeterminate beam by the equation of three moments."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from solvers.authoring import *
from solvers.subjects.beams.actions import Action, Addend, Block, Push, Turn, add, slips
from solvers.subjects.beams.page import Page, Part

ROTATION_TIMES_STIFFNESS = Quantity(_("a rotation times the stiffness"), "N*mm^2", ("kN*m^2",))
_SUPPORT_MOMENT = Sought("support_moment", "X", MOMENT, _("Bending moment at the support {point}")).explained(
    idea=_("Solve the compatibility equation of this support for its own moment."),
    why=_("The moment at a support is just large enough to close the kink that a hinge there would open."),
)


@dataclass(frozen=True)
class _Side:
    """A span as one of its supports sees it."""

    other: float
    length: Term
    loads: Sequence[Action]


def write(page: Page) -> list[tuple[Formula, Term | None]]:
    """For each support, the formula of its reaction and the bending moment at it."""
    supports = page.scheme.supports
    xs = [support.at for support in supports]
    unknown = [each.at for each in supports if each.kind == "fixed" or each.at not in (xs[0], xs[-1])]
    with page.sheet.section(_("Redundant moments")):
        text = _(
            "The beam is statically indeterminate to degree {degree}. We put hinges at {points} and take the bending "
            "moments X there as the unknowns. Each span becomes a simple beam."
        )
        page.sheet.note(text(degree=page.scheme.redundancy, points=[page.letters[x] for x in unknown]))
        sides: dict[float, list[_Side]] = {x: [] for x in xs}
        for start, end in pairwise(xs):
            # A couple at a support loads the span to its right; at the last support, the span to its left.
            loads = page.actions(Part(start, end, with_end=end == xs[-1]))
            loads = [load for load in loads if not (isinstance(load, Push) and load.x in (start, end))]
            sides[start].append(_Side(end, page.distance(start, end), loads))
            sides[end].append(_Side(start, page.distance(start, end), loads))
        overhangs = {
            xs[0]: page.actions(Part(0, xs[0], with_start=xs[0] > 0, with_end=False)),
            xs[-1]: page.actions(Part(xs[-1], page.scheme.length, False, xs[-1] < page.scheme.length)),
        }
        moments = {x: _overhang(page, x, loads, 1 if x == xs[0] else -1) for x, loads in overhangs.items() if loads}
        rotations = {x: [_rotation(page, x, side) for side in sides[x] if side.loads] for x in unknown}
    with page.sheet.section(_("Compatibility equations")):
        _write_equations(page, sides, rotations, moments)
        moments |= _solve(page, sides, rotations, moments)
    return [(_reaction(page, x, sides[x], overhangs.get(x, []), moments), moments.get(x)) for x in xs]


def _overhang(page: Page, x: float, loads: Sequence[Action], sense: int) -> Term:
    addends = page.moments(loads, x)
    moment = Sought("overhang_moment", "X", MOMENT, _("Moment of the overhang at {point}")).explained(
        idea=_("The overhang is a cantilever: its own loads alone give this moment."),
        why=_("Statics gives the moment at the root of an overhang, whatever the other supports do."),
    )
    return page.step(page.at(moment, x), add(addends, sense), slips(addends, sense))


def _rotation(page: Page, x: float, side: _Side) -> Term:
    """Positive when the end turns as it does under a downward load."""
    l, addends = side.length, []
    for load in side.loads:
        if isinstance(load, Turn):
            sign = load.sign if x < side.other else -load.sign
            if load.x == x:
                addends.append(Addend(sign, load.size * l / 3))
            elif load.x == side.other:
                addends.append(Addend(-sign, load.size * l / 6))
            else:
                addends.append(Addend(-sign, load.size * (l**2 - 3 * page.distance(load.x, side.other) ** 2) / (6 * l)))
        elif isinstance(load, Push):
            b = page.distance(load.x, side.other)
            addends.append(Addend(-load.sign, load.size * b * (l**2 - b**2) / (6 * l)))
        else:
            addends.append(Addend(-load.sign, _block_rotation(page, load, x, side)))
    span = page.name(*sorted((x, side.other)))
    title = _("Rotation at {point} of the span {span} under its loads, times EI")
    rotation = Sought("rotation", "Φ", ROTATION_TIMES_STIFFNESS, title).explained(
        idea=_("Take the span as a simple beam on two hinges and add up the rotations that its loads cause."),
        why=_(
            "A force F at a distance b from the far support turns the end of a span l by F·b·(l² − b²)/(6·l·EI). "
            "The terms for a couple and for a distributed load follow from this one."
        ),
    )
    return page.step(rotation.at(page.name(x, side.other), point=page.letters[x], span=span), add(addends))


def _block_rotation(page: Page, block: Block, x: float, side: _Side) -> Formula:
    l, q, c = side.length, block.size, page.distance(block.x, block.end)
    if c is l and block.shape == "level":
        return q * l**3 / 24
    if c is l:
        return q * l**3 / 45 if block.high_side_faces(x) else 7 * q * l**3 / 360
    # The force's formula integrated over the load, which brings in its second and third moments about the centroid.
    b = block.arm(side.other, page.distance)
    if block.shape == "level":
        return q * c * b * (l**2 - b**2 - c**2 / 4) / (6 * l)
    level, skew = b * (l**2 - b**2 - c**2 / 6), c**3 / 135
    return q * c * (level + skew if block.high_side_faces(x) else level - skew) / (12 * l)


def _write_equations(
    page: Page, sides: dict[float, list[_Side]], rotations: dict[float, list[Term]], known: dict[float, Term]
) -> None:
    moments = known | {x: page.sheet.letter(page.at(_SUPPORT_MOMENT, x)) for x in rotations}
    for x, own in rotations.items():
        if len(sides[x]) == 1:
            text = _("The fixed end {point} does not turn:")
        else:
            text = _("The beam has no kink at {point}, so the two spans turn there by the same angle:")
        page.sheet.note(text(point=page.letters[x]))
        terms = {side.other: moments[side.other] * side.length for side in sides[x] if side.other in moments}
        terms[x] = 2 * moments[x] * total(side.length for side in sides[x])
        page.equation(None, total(terms[at] for at in sorted(terms)), -(6 * total(own)) if own else 0)


def _solve(
    page: Page, sides: dict[float, list[_Side]], rotations: dict[float, list[Term]], known: dict[float, Term]
) -> dict[float, Term]:
    """Eliminates from left to right and substitutes back."""
    xs = list(rotations)
    if len(xs) > 1:
        page.sheet.note(_("From each equation in turn we express its moment through the next one: X = u − k·X′."))
    swept: dict[float, tuple[Term, Term]] = {}
    sweep = _SUPPORT_MOMENT.but(
        idea=_("Put the moment expressed from the previous equation into this one."),
        why=_("Each equation links three neighbouring moments, so they can be eliminated one after another."),
    )
    free_term = sweep.but(name="sweep_term", symbol="u", title=_("Free term for {point}"))
    factor = sweep.but(name="sweep_factor", symbol="k", quantity=NUMBER, title=_("Factor for {point}"))
    for x in xs:
        pivot = 2 * total(side.length for side in sides[x])
        free = [known[side.other] * side.length for side in sides[x] if side.other in known]
        if (before := sides[x][0]).other in swept:
            u, k = swept[before.other]
            pivot, free = pivot - k * before.length, [u * before.length, *free]
        formula = -total([*([6 * total(rotations[x])] if rotations[x] else []), *free]) / pivot
        if x != xs[-1]:
            u = page.step(page.at(free_term, x), formula, asked=False)
            swept[x] = u, page.step(page.at(factor, x), sides[x][-1].length / pivot, asked=False)
    six_lost = Mistake("six_lost", _("The factor 6 on the right side of the equation of three moments is lost."))
    wrong = {six_lost: -total([*rotations[x], *free]) / pivot if rotations[x] else None}
    found = {x: page.step(page.at(_SUPPORT_MOMENT, x), formula, wrong)}
    for x, (u, k) in reversed(swept.items()):
        found[x] = page.step(page.at(_SUPPORT_MOMENT, x), u - k * found[sides[x][-1].other])
    return found


def _reaction(
    page: Page, x: float, sides: Sequence[_Side], overhang: Sequence[Action], moments: dict[float, Term]
) -> Formula:
    addends = page.forces([*overhang, *page.actions(Part(x, x))])
    shares = [Addend(-addend.sign, addend.size) for addend in addends]
    for side in sides:
        sense = -1 if x < side.other else 1
        loads = [Addend(sense * each.sign, each.size) for each in page.moments(side.loads, side.other)]
        ends = [Addend(1, moments.get(side.other)), Addend(-1, moments.get(x))]
        shares.append(Addend(1, add([*loads, *ends]) / side.length))
    return add(shares)
