"""The reactions of the supports, from the equations of equilibrium, and their check."""

from dataclasses import dataclass

from solvers.authoring import *
from solvers.subjects.beams import compatibility, continuous
from solvers.subjects.beams.actions import Addend, Push, Turn, add, signed, slips
from solvers.subjects.beams.page import Page
from solvers.subjects.beams.scheme import Support

_REACTION = Sought("reaction", "R", FORCE, _("Reaction of the support {point}")).explained(
    idea=_("Take moments about the other support: its own reaction then has no arm and drops out."),
    why=_(
        "A beam at rest has no net moment about any point. A distributed load counts as its resultant at its "
        "centroid; a couple counts in full, with no arm."
    ),
)
_WALL_MOMENT = Sought("reaction_moment", "M_R", MOMENT, _("Moment of the fixed end {point}")).explained(
    idea=_("Take moments about the fixed end: the wall's force then has no arm and drops out."),
    why=_("The wall keeps the beam from turning, so its moment balances the moments of all the loads."),
)
_REACTION_SIGN = Mistake(
    "reaction_sign", _("The size is right but the sign is not. A reaction is positive upwards or counterclockwise.")
)


@dataclass(frozen=True)
class Reaction:
    """Upwards and counterclockwise are positive."""

    support: Support
    force: Term
    moment: Term | None = None


def write(page: Page) -> list[Reaction]:
    """Finds the reactions and puts them among the page's actions, in their true directions."""
    shares = continuous.write(page) if page.scheme.redundancy else None
    with page.sheet.section(_("Reactions of the supports")):
        if shares:
            reactions = _from_shares(page, shares)
        else:
            page.sheet.note(_("We direct the reactions upwards and count clockwise moments as positive."))
            reactions = _of_hinges(page) if len(page.scheme.supports) == 2 else [_of_wall(page)]
        for reaction in reactions:
            sign, size = page.true_direction(reaction.force)
            page.concentrated.insert(0, Push(reaction.support.at, sign, size, reaction=True))
            if reaction.moment:
                sign, size = page.true_direction(reaction.moment)
                page.concentrated.insert(0, Turn(reaction.support.at, -sign, size, reaction=True))
        _check(page)
    if shares:
        compatibility.write(page)
    return reactions


def _unknown(page: Page, series: Unknown, number: int) -> Unknown:
    positive = "counterclockwise" if series.quantity is MOMENT else "up"
    return page.at(series, page.scheme.supports[number].at).but(name=f"{series.name}_{number + 1}", positive=positive)


def _of_hinges(page: Page) -> list[Reaction]:
    supports, loads = page.scheme.supports, page.actions(page.whole)
    span = page.distance(supports[0].at, supports[1].at)
    # A reaction to the left of the pivot turns the beam clockwise.
    senses = (1, -1)
    moments = [page.moments(loads, pivot.at) for pivot in reversed(supports)]
    formulas = [add(each, -sense) / span for each, sense in zip(moments, senses, strict=True)]
    half = add(page.forces(loads), -1) / 2
    swapped = Mistake(
        "reactions_swapped",
        _("This is the other support's reaction. The moments about one support give the reaction of the other."),
    )
    split_equally = Mistake(
        "split_equally", _("The load is shared equally between the supports. That holds only for a symmetric beam.")
    )
    reactions = []
    for number, sense in enumerate(senses):
        unknown = _unknown(page, _REACTION, number)
        own = Addend(sense, page.sheet.letter(unknown) * span)
        page.equation(f"ΣM_{page.letters[supports[1 - number].at]}", add([own, *moments[number]]))
        wrong = {slip: other / span for slip, other in slips(moments[number], -sense).items()}
        wrong |= {_REACTION_SIGN: -formulas[number], swapped: formulas[1 - number], split_equally: half}
        reactions.append(Reaction(supports[number], page.step(unknown, formulas[number], wrong)))
    return reactions


def _of_wall(page: Page) -> Reaction:
    (wall,), loads = page.scheme.supports, page.actions(page.whole)
    wall_force = _REACTION.but(
        idea=_("The wall alone holds up all the forces on the beam."),
        why=_("The forces on a beam at rest add up to zero. A couple adds nothing to them."),
    )
    force = _balance(page, "ΣY", _unknown(page, wall_force, 0), 1, page.forces(loads))
    page.sheet.note(_("We direct the moment of the fixed end counterclockwise."))
    moment, loaded = _unknown(page, _WALL_MOMENT, 0), page.moments(loads, wall.at)
    return Reaction(wall, force, _balance(page, f"ΣM_{page.letters[wall.at]}", moment, -1, loaded))


def _balance(page: Page, lead: str, unknown: Unknown, sign: int, loads: list[Addend]) -> Term:
    page.equation(lead, add([Addend(sign, page.sheet.letter(unknown)), *loads]))
    return page.step(unknown, add(loads, -sign), {**slips(loads, -sign), _REACTION_SIGN: add(loads, sign)})


def _from_shares(page: Page, shares: list[tuple[Formula, Term | None]]) -> list[Reaction]:
    shared = _REACTION.but(
        idea=_("Take each neighbouring span as a simple beam, loaded also by the moments at its ends."),
        why=_("A support carries its share of the span on each side, and whatever overhangs it or stands on it."),
    )
    reactions = []
    for number, (support, (share, bending)) in enumerate(zip(page.scheme.supports, shares, strict=True)):
        force = page.step(_unknown(page, shared, number), share, {_REACTION_SIGN: -share})
        moment = None
        if support.kind == "fixed" and bending:
            formula = signed(1 if support.at else -1, bending)
            moment = page.step(_unknown(page, _WALL_MOMENT, number), formula, asked=False)
        reactions.append(Reaction(support, force, moment))
    return reactions


def _check(page: Page) -> None:
    actions, supports = page.actions(page.whole), page.scheme.supports
    balance = Sought("balance", "ΣY", FORCE, _("Check of the reactions")).explained(
        idea=_("Use an equation of equilibrium that has not been used yet."),
        why=_("An equation that took no part in finding the reactions must hold by itself if they are right."),
    )
    if len(supports) > 1:
        rest = page.step(balance, add(page.forces(actions)), asked=False)
    else:
        free_end = page.scheme.length - supports[0].at
        unknown = balance.but(symbol=f"ΣM_{page.letters[free_end]}", quantity=MOMENT)
        rest = page.step(unknown, add(page.moments(actions, free_end)), asked=False)
    if rest.value:
        page.sheet.note(_("The equation does not hold: look for a mistake in the reactions."))
    elif page.scheme.redundancy:
        page.sheet.note(_("The equation holds, but it would with any moments X. Only a displacement can check those."))
    else:
        page.sheet.note(_("The equation holds, so the reactions are right."))
