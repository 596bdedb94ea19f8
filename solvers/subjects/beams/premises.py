"""What the method takes for granted about a beam, and the words by which a statement denies it."""

from collections.abc import Sequence

from solvers.authoring import *
from solvers.subjects.beams.scheme import Support, metres, redundancy

_INNER = r"(?:врез[ан]|промежуточн|внутренн|соединительн)\w*"
INNER_HINGE = _(
    "I do not solve compound beams, with an inner hinge, yet. If you mean a support, give it as a pin or a roller: "
    "“pin at 4”, “roller at 4”."
)
ONE_PIECE = Premise(
    "one_piece",
    None,
    denied_by=(
        rf"{_INNER}(?: (?!опор|неподвижн|подвижн)[а-я]+)? шарнир(?!н)"
        rf"|шарнир(?!н)\w*(?: (?:на|в) [\d.,]+(?: ?[см]?м)?)?,? \(?"
        rf"(?:{_INNER}\b(?! (?:\w+[ -]){{0,2}}опор)|внутри|в пролете)"
        r"|шарнирн\w+ (?:соединени|сочленени|стык)"
        r"|(?:соедин|сочлен)\w+(?: \w+){0,3} шарнир(?:ом|ами|но\b(?![- ]\w*подв))"
        r"|шарнирно[- ](?:соедин|сочлен|консольн)|(?:составн|шарнирн|разрезн)(?<!неразрезн)[а-я]{2,3}(?: [а-я]+)? балк"
        r"|балка составная|гербер|gerber|compound beam|moment release"
        r"|(?:inner|internal|interior|intermediate) (?:hinge|pin)s?\b(?! support)|(?:hinge|pin)d? (?:joint|connection)"
        r"|(?:joined|connected) (?:by|with) (?:an? )?(?:hinge|pin)"
    ),
    declined=INNER_HINGE,
)
# A load that «varies from 0 to 12 kN/m» does so along the beam, so the shared pattern would deny too much.
_STEADY = STEADY_LOAD.but(
    text=_("the beam is loaded statically"),
    denied_by=(
        r"знакоперемен|пульсир|отнулев|циклическ|вибрац|усталост|выносливост|во времени|повторно-перемен"
        r"|\bудар|падает с высоты|падающ\w+ груз|груз\w*(?: \S+){0,5} падает|динамическ|(?<!не)подвижн\w+ нагрузк"
        r"|fluctuat|pulsat|cyclic|fatigue|endurance|\bimpact|dropped|falls (?:from|on)|dynamic|moving load"
    ),
    declined=_("The statement speaks of a cyclic, moving or impact load, and this calculation is for a steady one."),
)
_WEIGHTLESS = Premise(
    "weightless",
    _("the beam's own weight is neglected"),
    denied_by=r"(?:с учетом|учесть|учитывая) (?:\w+ )?(?:собственн\w+ вес|веса? балки)"
    r"|(?:including|include|allowing for) (?:\S+ ){0,2}(?:own |self-)weight",
    declined=_("I do not add a beam's own weight myself. Enter it as a distributed load over the whole length."),
)
_UNIFORM = Premise(
    "uniform",
    _("the section is constant and the supports do not yield"),
    when=Condition(lambda values: redundancy(values.get("supports") or ()) > 0),
    denied_by=(
        r"ступенчат\w+ балк|переменн\w+(?: \w+)? (?:сечени|жесткост)|(?:упруг|податлив)\w+ (?:опор|основани)"
        r"|пружин|осадк\w+(?: \w+)? опор|опор\w*(?: \w+){0,2} (?:осел|просел|осадк)"
        r"|stepped beam|tapered beam|(?:variable|varying) (?:cross-)?section"
        r"|elastic (?:support|foundation)|\bspring|settle"
    ),
    declined=_("I solve only beams of constant section on rigid supports, with no springs and no settlement."),
)
_PLANE = Premise(
    "plane_bending",
    None,
    denied_by=r"кос(?:ой|ом|ого) изгиб|изгиб\w* с кручением"
    r"|(?:oblique|biaxial|unsymmetric\w*) bending|bending (?:and|with) torsion",
    declined=_("I solve only bending in one principal plane, not oblique bending or bending with torsion."),
)
_ONE_PROFILE = Premise(
    "one_profile",
    None,
    denied_by=r"(?:\b(?:дв(?:а|ух|умя)|пар[аыу]|спаренн\w+|сдвоенн\w+)|(?:^|\bиз )2(?:-?х)?) (?:швеллер|двутавр)"
    r"|(?:\btwo|\bpair of|^2) (?:channels|i-beams)|double[ -]channel",
    declined=_(
        "The statement speaks of a pair of rolled sections, and I calculate one. "
        "If they stand side by side, enter half of every load: each carries its half."
    ),
)
PREMISES = [_STEADY, _WEIGHTLESS, _UNIFORM, ONE_PIECE, _PLANE, _ONE_PROFILE]


def refuse_named_hinge(text: str) -> None:
    if ONE_PIECE.is_denied_in(text):
        raise Refusal(INNER_HINGE, "supports")


def refuse_hinge_between(supports: Sequence[Support]) -> None:
    """A bare «hinge» beyond the other supports can only be a support: as a joint it would leave a piece dangling."""
    xs = [support.at for support in supports]
    for support in supports:
        if support.bare and min(xs) < support.at < max(xs):
            reason = _(
                "The hinge at {x} lies between supports, so I take it for an inner hinge, and I do not solve such "
                "compound beams yet. If it is a support, write “pin at {x}” or “roller at {x}”."
            )
            raise Refusal(reason(x=metres(support.at)), "supports")
