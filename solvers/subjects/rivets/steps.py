"""What an instructor says of the rivet's shear and bearing, and the mistakes made in them."""

from solvers.core.phrase import _
from solvers.core.quantities import FORCE, LENGTH, NUMBER, STRESS
from solvers.core.solution import Mistake, Unknown
from solvers.subjects.rivets import inputs

SHEAR, BEARING = _("Shear of the rivets"), _("Bearing of the rivets and the holes")
IN_SHEAR, IN_BEARING = _("The strength of the rivets in shear"), _("The strength of the joint in bearing")
_WHY_SHEAR = _(
    "A rivet is cut across its round section wherever two plates slide past each other. "
    "The stress is taken as even, and friction between the plates is ignored."
)
_WHY_BEARING = _(
    "The wall of the hole presses on half of the shank. The pressure is referred to the projection of that surface: "
    "a rectangle of the diameter by the thickness."
)
PLANES = Unknown(
    "planes",
    "i",
    NUMBER,
    inputs.PLANES.label,
    idea=_("Follow one rivet through the pack and count the faces at which plates slide past each other."),
    why=inputs.PLANES.help,
)
THINNEST = Unknown(
    "thinnest",
    "δ_min",
    LENGTH,
    _("Design thickness"),
    idea=_("Which parts are pulled one way, and which the other? Compare their total thicknesses."),
    why=_("Both sides carry the same force, so the thinner side is the more stressed. Two covers work together."),
)
SHEAR_STRESS = Unknown(
    "shear_stress",
    "τ_s|τ_ср",
    STRESS,
    _("Shear stress in a rivet"),
    idea=_("Count all the round sections that must be cut for the plates to part."),
    why=_WHY_SHEAR,
)
BEARING_STRESS = Unknown(
    "bearing_stress",
    "σ_b|σ_см",
    STRESS,
    _("Bearing stress"),
    idea=_("Look at the rivet along the force: what figure does it make within the plate?"),
    why=_WHY_BEARING,
)
SHEAR_LOAD = Unknown(
    "force_by_shear",
    "F_s|F_ср",
    FORCE,
    _("Force allowed by shear"),
    idea=_("Load every sheared section up to its allowable stress."),
    why=_WHY_SHEAR,
    rounding="down",
)
BEARING_LOAD = SHEAR_LOAD.but(
    name="force_by_bearing",
    symbol="F_b|F_см",
    title=_("Force allowed by bearing"),
    idea=BEARING_STRESS.idea,
    why=_WHY_BEARING,
)
SHEAR_COUNT = Unknown(
    "rivets_by_shear",
    "z_s|z_ср",
    NUMBER,
    _("Rivets needed against shear"),
    idea=_("Find what one rivet can carry in this way, and see how many such shares make the force."),
    why=_WHY_SHEAR,
)
BEARING_COUNT = SHEAR_COUNT.but(
    name="rivets_by_bearing", symbol="z_b|z_см", title=_("Rivets needed against bearing"), why=_WHY_BEARING
)
SHEAR_DIAMETER = Unknown(
    "diameter_by_shear",
    "d_s|d_ср",
    LENGTH,
    _("Diameter needed against shear"),
    idea=_("Set the stress equal to the allowable one and express the diameter."),
    why=_WHY_SHEAR,
)
BEARING_DIAMETER = SHEAR_DIAMETER.but(
    name="diameter_by_bearing", symbol="d_b|d_см", title=_("Diameter needed against bearing"), why=_WHY_BEARING
)
COUNT_REQUIRED = Unknown(
    "rivets_required",
    "z_req|z_тр",
    NUMBER,
    _("Required number of rivets"),
    idea=_("The rivets must stand both kinds of failure at once."),
    why=_("The larger of the two values meets both conditions; the smaller meets only its own."),
)
DIAMETER_REQUIRED = COUNT_REQUIRED.but(
    name="diameter_required", symbol="d_req|d_тр", quantity=LENGTH, title=_("Required diameter")
)
COUNT = Unknown(
    "rivets",
    "z",
    NUMBER,
    inputs.RIVETS.label,
    idea=_("There is no such thing as a part of a rivet. Which way is it safe to round?"),
    why=_("With fewer rivets than calculated each would be overloaded, so the number is rounded up."),
)
RIVET = Unknown(
    "rivet",
    "d_r|d_з",
    LENGTH,
    _("Standard rivet"),
    idea=_("Find the first rivet in the table whose hole is no smaller than the diameter required."),
    why=_("A rivet swells as it is set and fills its hole, so it works with the diameter of the hole."),
)
SET_DIAMETER = RIVET.but(name="diameter", symbol="d", title=inputs.DIAMETER.label)
NOT_SHARED = Mistake("rivets_lost", _("The number of rivets is left out. They share the force equally."))
BOTH_SIDES = Mistake(
    "both_sides", _("The rivets on both sides of the butt are counted. Each side carries all the force.")
)
PLANES_LOST = Mistake("planes_lost", _("Between two covers each rivet is cut in two places, not in one."))
QUARTER_LOST = Mistake("quarter_lost", _("The diameter is used as a radius in the area of the rivet's section."))
ROUND_SURFACE = Mistake(
    "round_surface", _("The round surface of the shank is taken. Bearing uses its flat projection.")
)
PLANES_IN_BEARING = Mistake("planes_in_bearing", _("The number of shear planes has no part in bearing."))
THICKER = Mistake("thicker_side", _("The thicker side is taken, but the thinner one is crushed first."))
ONE_COVER = Mistake("one_cover", _("One cover is counted, but the two share the force."))
ROOT_LOST = Mistake("root_lost", _("That is the square of the diameter: the root is not taken."))
SMALLER = Mistake("smaller_taken", _("The smaller value is taken, and the other condition then fails."))
BY_SHANK = Mistake("by_shank", _("That rivet is safe but larger than needed: compare its hole, not its shank."))
