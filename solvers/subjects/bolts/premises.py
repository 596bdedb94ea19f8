"""What the bolt problems take for granted."""

from solvers.authoring import *
from solvers.subjects.bolts import fitted, inputs, material

_HARD_JOINT_CHI = 0.3

STEADY_PULL = STEADY_LOAD.but(instead="bolt.fatigue")
TIGHTENING = (
    Premise("uncontrolled", _("the tightening is not controlled"), when=material.TIGHTENING.is_("uncontrolled")),
    Premise("controlled", _("the tightening is controlled"), when=material.TIGHTENING.is_("controlled")),
    Premise(
        "margin_for_tightening",
        _("the given safety factor allows for the scatter of tightening"),
        when=material.TIGHTENING.is_("given"),
    ),
)
"""For a problem whose tightening is asked about; one of them applies."""
ALLOWABLE_COVERS_TIGHTENING = Premise(
    "allowable_for_tightening",
    _("the given allowable stress allows for the scatter of tightening"),
    when=material.ALLOWABLE.given,
)
NO_GASKET = Premise(
    "no_gasket",
    _("the joint has no soft gasket"),
    when=inputs.CHI.given & Condition(lambda values: values[inputs.CHI.name].value <= _HARD_JOINT_CHI),
)
STRONG_PARTS = Premise(
    "strong_parts", _("the parts stand bearing no worse than the bolts"), when=fitted.BEARING_SHARE.given
)
RIGID_PARTS = Premise("rigid_parts", _("the parts are rigid and all the bolts are tightened alike"))
NO_KEYS = Premise(
    "no_keys",
    None,
    denied_by=r"шпонк|шпонок|штифт|разгрузочн|разгружающ|shear (?:key|pin)|dowel",
    declined=_("The statement has keys or pins that take the shear. This calculation leaves all of it to the bolts."),
)
_TURNS = r"(?:витк|резьб)"
STANDARD_NUT = Premise(
    "standard_nut",
    None,
    denied_by=(
        rf"(?:срез|смяти)\w* (?:и \w+ )?{_TURNS}|{_TURNS}\w*(?: (?:резьбы|гайки|болта|винта))* на (?:срез|смяти)"
        r"|\bstripping|(?:shear|crushing) of the threads?\b|threads? (?:in|for) (?:shear|crushing)"
    ),
    declined=_(
        "The statement asks about the shear or crushing of the thread's turns. This calculation covers only the "
        "shank: with a standard nut it breaks first."
    ),
)
NO_HEATING = Premise(
    "no_heating",
    None,
    denied_by=(
        r"нагрев|нагрет|охлажд|(?:перепад|разност|повышени|изменени)\w* температур|температурн\w+ (?:напряж|деформ)"
        r"|линейного расширени|\bheat(?:ed|ing)\b|\bcooled\b|thermal"
    ),
    declined=_("The statement speaks of heating or cooling, and this calculation has no thermal force in the bolts."),
)
