"""A shaft's reactions in two planes: the wording that the radial and the tapered problem share."""

from solvers.authoring import *

TITLE = _("Reactions in two planes")
SYMMETRY = _("The force is midway between the supports. How do they share it?")
MOMENTS = _("Take moments about the other support, so that its reaction drops out.")

WHOLE_FORCE = Mistake("whole_force", _("The whole force is put on one support. Two supports share it."))
PLANES_SWAPPED = Mistake(
    "planes_swapped", _("The planes are mixed up: F_r acts in the vertical plane and F_t in the horizontal one.")
)
SWAPPED = Mistake("reactions_swapped", _("This is the other support's reaction. The nearer support takes more."))
SPLIT_EQUALLY = Mistake("split_equally", _("The force is split equally, but it is not midway between the supports."))

LARGER = Sought("reaction", "R_r", FORCE, _("Load on the more loaded bearing")).explained(
    idea=_("Both supports get the same bearing. Which of them wears out first?"),
    why=_("Both bearings of a shaft are made the same, so only the more loaded one is calculated."),
)
_WHY = _("The shaft is a beam on two supports. In each plane the moments about a support add up to zero.")


def vertical(support: int, idea: Phrase) -> Unknown:
    title = _("Support {index}, vertical plane", index=support)
    return Unknown(f"vertical_{support}", f"R_{support}v|R_{support}в", FORCE, title, idea, _WHY)


def horizontal(support: int, idea: Phrase) -> Unknown:
    title = _("Support {index}, horizontal plane", index=support)
    return Unknown(f"horizontal_{support}", f"R_{support}h|R_{support}г", FORCE, title, idea, _WHY)


def resultant(sheet: Worksheet, support: int, R_v: Term, R_h: Term, suffix: str = "", asked: bool = True) -> Term:
    reaction = Sought("reaction", "R_r", FORCE, _("Total reaction of support {index}")).explained(
        idea=_("The bearing feels one force, whose components in the two planes are now known."),
        why=_("The planes are at right angles, so the components add by Pythagoras' theorem."),
    )
    unknown = reaction.at(support)
    added = Mistake("added_as_numbers", _("The components are added as numbers, but they are at right angles."))
    mistakes = {added: abs(R_v) + abs(R_h)}
    return sheet.step(unknown.but(name=unknown.name + suffix), hypot(R_v, R_h), mistakes, asked=asked)
