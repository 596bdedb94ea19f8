"""What students get wrong in a beam's equations."""

from solvers.core.phrase import _
from solvers.core.solution import Mistake

INTENSITY_AS_FORCE = Mistake(
    "intensity_as_force",
    _("The intensity q is used as a force. Multiply it by the length that it covers to get the resultant."),
)
RESULTANT_AT_END = Mistake(
    "resultant_at_end",
    _("The resultant of the distributed load is put at its end. It acts at the centroid of the load's area."),
)
ARM_FROM_LOAD = Mistake(
    "arm_from_load",
    _("The arm of the distributed load is measured only to the load's edge. Measure it all the way to the point."),
)
TRIANGLE_AS_RECTANGLE = Mistake(
    "triangle_as_rectangle",
    _("The resultant of a triangular load is taken as for a uniform one. It is the triangle's area."),
)
WRONG_THIRD = Mistake(
    "wrong_third",
    _("The resultant of a triangular load is a third of the length from its high side, not from its tip."),
)
COUPLE_LEFT_OUT = Mistake(
    "couple_left_out", _("A couple is left out. It enters a sum of moments in full, wherever it is applied.")
)
COUPLE_REVERSED = Mistake("couple_reversed", _("A couple has the wrong sign. Look again at which way it turns."))
COUPLE_WITH_ARM = Mistake(
    "couple_with_arm", _("A couple is multiplied by an arm. It is a moment already and needs none.")
)
COUPLE_AS_FORCE = Mistake(
    "couple_as_force", _("A couple is added to the forces. Its two forces cancel, so it has no place in that sum.")
)
REACTION_LEFT_OUT = Mistake(
    "reaction_left_out", _("A reaction is left out. It acts on the cut-off part like any other force.")
)
WALL_MOMENT_LEFT_OUT = Mistake(
    "wall_moment_left_out", _("The moment of the fixed end is left out. It acts like any other couple.")
)
SWAPPED = Mistake(
    "reactions_swapped",
    _("This is the other support's reaction. The moments about one support give the reaction of the other."),
)
SPLIT_EQUALLY = Mistake(
    "split_equally", _("The load is shared equally between the supports. That holds only for a symmetric beam.")
)
REACTION_SIGN = Mistake(
    "reaction_sign", _("The size is right but the sign is not. A reaction is positive upwards or counterclockwise.")
)
SHEAR_SIGN = Mistake(
    "shear_sign", _("The size is right but the sign is not. A force that turns the cut-off part clockwise is positive.")
)
MOMENT_SIGN = Mistake(
    "moment_sign",
    _(
        "The size is right but the sign is not. A moment that bends the beam convex side down is positive, "
        "on whichever side the diagram is drawn."
    ),
)
OTHER_SIDE = Mistake(
    "other_side_of_jump",
    _("This is the value on the other side of the jump. Mind which loads are on the cut-off part."),
)
LARGEST_SIGNED = Mistake(
    "largest_signed", _("This is the largest positive ordinate. A negative one is larger in magnitude, and it governs.")
)
EXTREMUM_MISSED = Mistake(
    "extremum_missed", _("The extremum inside a distributed load is missed. Look where the shear force passes zero.")
)
SINE_FOR_COSINE = Mistake(
    "sine_for_cosine", _("The sine and the cosine are swapped. The angle is measured from the beam's axis.")
)
