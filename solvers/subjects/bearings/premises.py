"""What the bearing problems take for granted."""

from solvers.authoring import *

# A force that is named and is not zero: «F_a = 0» denies nothing.
_IS_A_FORCE = r"(?: [fr]_?[ar]\d?)?(?: равн\w+| of| is)?[ =:]*(?:0[.,]0*)?[1-9][\d., ]*[кk]?[нn]\b"

# Shocks and vibration are ordinary here, since the service factor allows for them.
COMMON = [
    Premise(
        "constant_duty",
        _("the load and the speed are constant"),
        denied_by=r"(?:график|циклограмм|спектр)\w* нагру|(?:переменн|ступенчат|типов)\w+ (?:режим|нагрузк)"
        r"|(?:нагрузка|режим)(?: \w+)? (?:переменн|(?:из)?меняется)|% (?:времени|of the time)"
        r"|(?:variable|varying) (?:load|speed|duty)|duty cycle|load spectrum",
        declined=_("The statement has a load that changes with time, and this calculation is for a constant one."),
    ),
    Premise(
        "basic_life",
        _("the life is that which 90 % of bearings reach"),
        denied_by=r"(?:надежност|безотказн|reliability)\w*(?: \S+){0,3}? (?:0[.,]9[1-9]|9[1-9](?:[.,]\d+)? ?%)"
        r"|\b[aа]_?23 ?=|скорректированн\w+ (?:\w+ )?(?:ресурс|долговечн)|adjusted (?:rating )?life",
        declined=_(
            "The statement asks for a life adjusted for reliability or lubrication, and I find only the basic one."
        ),
    ),
    Premise(
        "rolling",
        None,
        denied_by=r"подшипник\w* скольжени|(?:plain|sleeve|journal) bearing",
        declined=_("The statement is about a plain bearing, and I calculate only rolling ones."),
    ),
]
ONE_GEAR = Premise(
    "one_gear",
    _("only the forces of the mesh load the shaft"),
    denied_by=r"(?:сил|нагрузк)\w*(?: давления)?(?: на вал\w*)? от (?:\w+ )?(?:муфт|\w*рем[ен]|цеп)"
    r"|(?:force|load|pull) (?:from|of) (?:the|a) (?:coupling|belt|chain)",
    declined=_(
        "The shaft also carries a force from a coupling, a belt or a chain, which this calculation leaves out. "
        "Find the reactions first, then the life from the given loads."
    ),
    instead="bearing.life",
)
NO_AXIAL_FORCE = Premise(
    "no_axial_force",
    None,
    denied_by=rf"косозуб|helical|(?:осев\w+ (?:сил|нагрузк)\w*|axial (?:force|load)|\bf_?a){_IS_A_FORCE}",
    declined=_("The shaft has an axial force, as any helical gear gives, and this calculation is for radial ones."),
    instead="bearing.tapered",
)
FACE_TO_FACE = Premise(
    "face_to_face",
    _("the bearings are mounted face to face"),
    denied_by=r"в ?растяжку|back.to.back|плавающ\w+ опор|floating (?:support|bearing)"
    r"|радиально.{1,3}упорн\w+ шарик|шарико\w+ радиально.{1,3}упорн|angular.contact ball",
    declined=_("The statement has other supports than two tapered bearings mounted face to face."),
    instead="bearing.life",
)
NO_RADIAL_FORCE = Premise("no_radial_force", _("another bearing takes any radial force"))
