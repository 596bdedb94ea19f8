"""Deflections by the method of initial parameters. Upwards and counterclockwise are positive."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from solvers.authoring import *
from solvers.subjects.beams import curves, inputs
from solvers.subjects.beams.actions import Addend, Turn, add
from solvers.subjects.beams.curves import Stretch
from solvers.subjects.beams.page import Page
from solvers.subjects.beams.scheme import metres

_MOST_SECTIONS_WRITTEN = 7
_WHY = _(
    "Integrating EI·v″ = M twice gives a term for each load to the left of the section: M·a²/2, F·a³/6, q·a⁴/24, "
    "where a is the distance from it. A load that ends earlier is carried on and cancelled by an opposite one."
)
_DEFLECTION = Sought("deflection", "v", LENGTH, _("Deflection at {index}"), unit="mm").explained(
    idea=_("Start from the left end's deflection and slope, and add what each load on the way contributes."), why=_WHY
)
_NOT_CANCELLED = Mistake(
    "load_not_cancelled", _("A distributed load that ends before the section is carried on but not cancelled.")
)
Arm = Callable[[float], Term]


@dataclass(frozen=True)
class Deflection:
    stretches: Sequence[Stretch]
    largest: Term
    x: float
    down: bool


def write(page: Page, straight: Sequence[Stretch], inertia: Callable[[], Term] | None) -> Deflection:
    sheet = page.sheet
    with sheet.section(inputs.DEFLECTIONS.label):
        stiffness = Sought("stiffness", "EI", inputs.FLEXURAL_STIFFNESS, inputs.STIFFNESS.label).explained(
            idea=_("Both the material and the section resist bending. Bring them to the same units first."),
            why=_("The curvature of the axis is the bending moment over the flexural stiffness."),
        )
        EI = page.step(stiffness, sheet[inputs.MODULUS] * inertia()) if inertia else sheet[inputs.STIFFNESS]
        sheet.note(_("We use the method of initial parameters, from the left end. Upward deflections are positive."))
        θ, v = _initial_parameters(page, EI)
        stretches = list(curves.bent(straight, EI.value, θ.value if θ else 0, v.value if v else 0))

        def at(x: float, letter: str, arm: Arm) -> Term:
            start, terms = [Addend(1, v), Addend(1, θ * arm(0) if θ else None)], terms_left_of(page, x, arm, 3)
            right, wrong = (add([*start, Addend(1, add(terms, 1, slip) / EI)]) for slip in (None, _NOT_CANCELLED))
            cancels = any(_NOT_CANCELLED in term.slips for term in terms)
            return page.step(_DEFLECTION.at(letter), right, {_NOT_CANCELLED: wrong if cancels else None})

        candidates = [(x, each) for each in stretches for x in (each.start, each.end, *each.level_points())]
        peak, stretch = max(candidates, key=lambda pair: abs(pair[1].deflection(pair[0])))
        held = {support.at for support in page.scheme.supports}
        found = {0.0: v} if v else {}
        for x in page.xs[1:]:
            if x == peak or (x not in held and len(page.xs) <= _MOST_SECTIONS_WRITTEN):
                found[x] = at(x, page.letters[x], arms_to(page, x))
        if peak not in page.letters:
            peak, arm = _level_section(page, peak, stretch, θ or EI)
            found[peak] = at(peak, "O", arm)
        idea = _("Compare the free ends and the sections where the axis is level, whatever the signs.")
        largest = _DEFLECTION.but(name="deflection_max", symbol="f", title=_("Largest deflection"), idea=idea)
        f = page.step(largest, abs(add([Addend(1, found.get(peak))])), asked=False)
    return Deflection(stretches, f, peak, stretch.deflection(peak) < 0)


def _initial_parameters(page: Page, EI: Term) -> tuple[Term | None, Term | None]:
    first, *others = page.scheme.supports
    letters = [page.letters[support.at] for support in page.scheme.supports[:2]]

    def terms(x: float, power: int) -> list[Addend]:
        return terms_left_of(page, x, arms_to(page, x), power)

    slope = Sought("initial_slope", "θ_A", TWIST, _("Slope at the left end")).explained(
        idea=_("Write down what the supports forbid the beam to do, and solve for this initial parameter."), why=_WHY
    )
    if not others or (first.kind == "fixed" and not first.at):
        page.sheet.note(_("At the fixed end {point} both the slope and the deflection are zero.", point=letters[0]))
        if not first.at:
            return None, None
        θ = page.step(slope, add(terms(first.at, 2), -1) / EI)
    else:
        page.sheet.note(_("At the supports {points} the deflections are zero.", points=letters))
        second = others[0].at
        difference = [*terms(first.at, 3), *(Addend(-each.sign, each.size) for each in terms(second, 3))]
        θ = page.step(slope, add(difference) / (EI * page.distance(first.at, second)))
    if not first.at:
        return θ, None
    overhang = terms(first.at, 3)
    addends = [Addend(-1, θ * page.distance(0, first.at)), Addend(-1, add(overhang) / EI if overhang else None)]
    return θ, page.step(_DEFLECTION.at("A").but(idea=slope.idea), add(addends))


def _level_section(page: Page, x: float, stretch: Stretch, basis: Term) -> tuple[float, Arm]:
    # The curve is flat here, so a thousandth of the length changes no printed figure.
    x = round(x, 3 - math.floor(math.log10(stretch.end - stretch.start)))
    reason = _("The largest deflection is at O, where the slope is zero. That equation's root is {chosen}.")
    level = Sought("level_section", "x_O", LENGTH, _("The section where the axis is level"), unit="m").explained(
        idea=_("A deflection is extreme where the slope of the axis is zero."),
        why=_("The slope is the derivative of the deflection."),
    )
    x = page.sheet.accept(level, x, reason, [basis], asked=False).value

    def arm(start: float) -> Term:
        name = f"{page.letters[start]}O"
        return Term(f"span_{name}", name, metres(x - start), source=level.name)

    return x, arm


def arms_to(page: Page, x: float) -> Arm:
    return lambda start: page.distance(start, x)


def terms_left_of(page: Page, x: float, arm: Arm, power: int) -> list[Addend]:
    """What the loads to the left of x add to EI·v when the power is 3, or to EI·θ when it is 2."""

    def term(size: Formula, start: float, order: int) -> Formula:
        return size * arm(start) ** order / math.factorial(order) if order > 1 else size * arm(start)

    found = [
        (each.x, Addend(each.sign, term(each.size, each.x, power - isinstance(each, Turn))))
        for each in page.concentrated
        if each.x < x
    ]
    for spread in page.spreads:
        for edge, q, sense in ((spread.start, spread.first, 1), (spread.end, spread.last, -1)):
            if edge >= x:
                continue
            sizes = [term(q, edge, power + 1)] if q.value else []
            if not spread.uniform:
                rise = (spread.last - spread.first) * arm(edge) ** (power + 2)
                sizes.append(rise / (math.factorial(power + 2) * page.distance(spread.start, spread.end)))
            slips = {_NOT_CANCELLED: None} if sense < 0 else {}
            found += [(edge, Addend(sense * spread.sign, size, slips)) for size in sizes]
    return [addend for _x, addend in sorted(found, key=lambda pair: pair[0])]
