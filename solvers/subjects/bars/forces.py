"""The reactions of a bar and its axial forces, by the method of sections."""

from collections.abc import Sequence
from dataclasses import replace

from solvers.authoring import *
from solvers.mechanics.members.portions import Load, inner_forces, resultant, undirected
from solvers.subjects.bars.items import DIRECTION_WORDS
from solvers.subjects.bars.portions import Bar, PlacedLoad
from solvers.subjects.bars.scheme import Direction

_REACTION = Sought("reaction", "R", FORCE, _("Reaction of the support {point}")).explained(
    idea=_("The whole bar is at rest, and all its forces lie on one line. A reaction that points {way} is positive."),
    why=_("Forces on one line have one equation of equilibrium: their projections on that line add up to zero."),
)
_AXIAL = Sought("force", "N", FORCE, _("Axial force in portion {index} ({ends})")).explained(
    idea=_("Cut the bar in this portion and keep the part with the end {end}. Which forces pull it, which push it?"),
    why=_(
        "The axial force balances all the forces on the cut-off part. A force that points away from the cut "
        "stretches the bar and counts as plus; one that points at the cut counts as minus."
    ),
)
SIGN_REVERSED = Mistake(
    "sign_reversed", _("The sign is reversed. Tension is positive: that is a force pointing away from the cut.")
)
SIGNS_DROPPED = Mistake(
    "signs_dropped", _("The changes of length are added without their signs. A shortening is subtracted.")
)
_ADDED_UP = Mistake("added_up", _("The forces are added without regard to their directions."))
_WRONG_WAY = Mistake("wrong_way", _("The sign is reversed. Check which direction of the reaction is positive."))


def reaction_of_one_support(sheet: Worksheet, bar: Bar) -> None:
    with sheet.section(_("Reaction of the support")):
        _from_equilibrium(sheet, bar, 0 if bar.held[0] else bar.length)


def reactions_of_two_supports(sheet: Worksheet, bar: Bar, areas: Sequence[Formula], remark: Phrase | None) -> Bar:
    """Returns the bar with the released support's reaction among its loads."""
    released, sense = Notation(bar.letters[bar.length]), _positive(bar)
    with sheet.section(_("The bar without one support")):
        text = _(
            "There are two reactions and one equation of equilibrium: the bar is statically indeterminate. "
            "Remove the support {point} and put its reaction in its place."
        )
        sheet.note(text(point=released))
        if remark:
            sheet.note(remark)
        Δ, δ = _released_end(sheet, bar, areas)
    redundant = _REACTION.but(
        idea=_("The support brings the released end back to its place. A reaction that points {way} is positive."),
        why=_("Both ends are fixed, so the elongation from the loads and that from the reaction add up to zero."),
    )
    unknown = _reaction(redundant, bar, bar.length, 2)
    halved = Mistake(
        "split_equally", _("The load is split equally between the supports. The stiffer side takes more of it.")
    )
    with sheet.section(_("Compatibility equation")):
        sheet.note(_("The end {point} is fixed, so the length of the bar does not change.", point=released))
        sheet.equation("Δl", Δ + Load(sheet.letter(unknown), sense).towards(1) * δ, "=", 0, with_numbers=True)
        solved = -(Δ / δ) if sense > 0 else Δ / δ
        R = sheet.step(unknown, solved, {_WRONG_WAY: -solved, halved: resultant(bar.loads, -sense) / 2})
        _say_direction(sheet, bar, R)
    bar = replace(bar, loads=[PlacedLoad(R, sense, bar.length), *bar.loads])
    with sheet.section(_("Reaction of the other support")):
        _from_equilibrium(sheet, bar, 0)
    return bar


def _released_end(sheet: Worksheet, bar: Bar, areas: Sequence[Formula]) -> tuple[Term, Term]:
    """How far it moves under the loads, and under a unit force."""
    released = _AXIAL.but(name="released", symbol="N′", title=_("Force from the loads alone, portion {index} ({ends})"))
    forces = axial_forces(sheet, bar, released)
    shares = [(N, each.length, each.modulus * areas[each.step]) for N, each in zip(forces, bar.portions, strict=True)]
    loaded = [share for share, each in zip(shares, bar.portions, strict=True) if bar.loads_beyond(each)]
    unsigned = total(abs(N) * l / EA for N, l, EA in loaded)
    free = Sought("free_elongation", "Δl_F", LENGTH, _("Elongation from the loads alone")).explained(
        idea=_("Without one support the bar is an ordinary one. Apply Hooke’s law to each portion, with its sign."),
        why=_("Each portion stretches by N·l/(E·A), and the released end moves by the sum."),
    )
    Δ = sheet.step(free, total(N * l / EA for N, l, EA in loaded), {SIGNS_DROPPED: unsigned})
    compliance = Sought("compliance", "δ", COMPLIANCE, _("Elongation from a force of 1 N")).explained(
        idea=_("A force at the released end passes through every portion unchanged."),
        why=_("It is Hooke’s law with the same unit force in all the portions."),
    )
    return Δ, sheet.step(compliance, total(l / EA for _N, l, EA in shares))


def axial_forces(sheet: Worksheet, bar: Bar, unknown: Unknown = _AXIAL) -> list[Term]:
    end = Notation(bar.far_letter(bar.portions[0]))
    cuts = [(bar.of_portion(unknown, portion, end=end), bar.loads_beyond(portion)) for portion in bar.portions]
    one_force = Mistake("one_force", _("Only the nearest force is taken. Add up all the forces on the cut-off part."))
    return inner_forces(
        sheet, cuts, bar.outwards, Units.KN_M, reversed_sign=SIGN_REVERSED, nearest_only=one_force, added_up=_ADDED_UP
    )


def _positive(bar: Bar) -> int:
    """A reaction is positive to the right or upwards, and x runs down an upright bar."""
    return -1 if bar.upright else 1


def _way(bar: Bar, positive: bool) -> Phrase:
    ways: tuple[Direction, Direction] = ("down", "up") if bar.upright else ("left", "right")
    return DIRECTION_WORDS[ways[positive]]


def _reaction(unknown: Unknown, bar: Bar, x: float, number: int) -> Unknown:
    letter = bar.letters[x]
    named = unknown.at(number, point=Notation(letter), way=_way(bar, True))
    return named.but(symbol=f"R_{letter}", unit="kN", positive="up" if bar.upright else "right")


def _from_equilibrium(sheet: Worksheet, bar: Bar, x: float) -> None:
    unknown, sense = _reaction(_REACTION, bar, x, 1), _positive(bar)
    sheet.note(_("Project the forces on the axis; plus is {way}.", way=_way(bar, True)))
    sheet.equation("ΣF", resultant([Load(sheet.letter(unknown), sense), *bar.loads], sense), "=", 0)
    R = resultant(bar.loads, -sense)
    mistakes = {_WRONG_WAY: -R, _ADDED_UP: undirected(bar.loads)}
    _say_direction(sheet, bar, sheet.step(unknown, R, mistakes, units=Units.KN_M))


def _say_direction(sheet: Worksheet, bar: Bar, R: Term) -> None:
    if R.value < 0:
        text = _("The minus means that {reaction:symbol} really points {way}, with the magnitude {size}.")
        sheet.note(text(reaction=R, way=_way(bar, False), size=Amount(-R.value, FORCE, "kN")))
