"""What the weld methods take for granted."""

from solvers.authoring import *

COMMON = [
    STEADY_LOAD.but(
        declined=_(
            "The statement speaks of a variable load. I calculate welds under a steady load only: "
            "under a variable one their allowable stress is lower, so my answer would be unsafe."
        )
    ),
    Premise(
        "no_impact",
        None,
        denied_by=r"\bудар|\bimpact|\bshock",
        declined=_("The statement speaks of an impact. I calculate welds under a steady load only."),
    ),
    Premise(
        "continuous_welds",
        None,
        denied_by=r"точечн\w+ (?:\w+ )?(?:свар|шв|шов)|сварн\w+ точ[ек]|электрозаклеп|(?:пробочн|прорезн)\w+ ш[ов]"
        r"|(?:spot|plug|slot)[ -]weld",
        declined=_("The statement speaks of spot, plug or slot welds. I calculate butt and fillet welds only."),
    ),
]
FULL_PENETRATION = Premise("full_penetration", _("the weld is fused right through"))
WHOLE_LENGTH = Premise("whole_length", _("the whole length of a weld carries load"))
SAME_SENSE = Premise("same_sense", _("the moment and the force on its arm act in the same sense"))
