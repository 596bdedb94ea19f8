"""What the calculation of a shaft takes for granted, and what else may fail."""

from solvers.authoring import *
from solvers.subjects.shafts import inputs

_FIXED = r"(?:защемл|задел|закрепл)\w*"
_BOTH_ENDS = r"(?:(?:\bоб(?:а|о[ие]\w+|еи\w+)|\bдв[ау]\w*) (?:\w+ )?(?:конц|сторон|торц)|по (?:концам|торцам))\w*"

PREMISES = [
    STEADY_LOAD,
    Premise(
        "plain",
        _("keyways and shoulders do not weaken the shaft"),
        when=~inputs.FIND.is_("diagram"),
        denied_by=r"шпон(?:к|оч)|шлиц|\bконцентраци|keyway|\bkey\b|spline|stress concentration",
        declined=_("The statement has a key or a stress raiser, and I calculate only a plain shaft in torsion."),
    ),
    Premise(
        "torsion_only",
        None,
        denied_by=(
            r"\bизгиб|эквивалентн"
            r"|натяжени\w+(?: \w+){0,2} (?:ремн|ветв)|(?:окружн|радиальн)\w+ (?:сил|усили)"
            r"|(?:теори|гипотез)\w+ (?:прочност|наибольш)|bending|belt (?:pull|tension)|stress theory|mises"
        ),
        declined=_("The statement has a shaft in bending with torsion, and I calculate a shaft in torsion only."),
    ),
    Premise(
        "determinate",
        None,
        denied_by=(
            rf"{_FIXED}(?: \w+){{0,2}} {_BOTH_ENDS}|{_BOTH_ENDS}(?: \w+){{0,2}} {_FIXED}|статически неопределим"
            r"|(?:fixed|clamped|built[ -]in)(?: \w+){0,2} both(?: \w+)? ends|both ends(?: \w+){0,4} (?:fixed|clamped)"
            r"|statically indeterminate"
        ),
        declined=_("The statement has a shaft fixed at both ends, and I solve a shaft with one unknown moment only."),
    ),
    Premise(
        "round",
        None,
        denied_by=(
            r"прямоугольн|квадратн|треугольн|эллип|некругл|двутавр|швеллер"
            r"|rectangular|triangular|ellip|non-?circular|square (?:cross|section|shaft|bar|tube)"
        ),
        declined=_("The statement has a section that is not round, and I calculate only a circle or a ring."),
    ),
    Premise(
        "point_moments",
        None,
        denied_by=r"распределенн\w+(?: \w+){0,3} момент|погонн|distributed(?: \w+)? (?:torque|moment)",
        declined=_("The statement has a distributed moment, and I solve a shaft under point moments only."),
    ),
]


def mention_other_failures(sheet: Worksheet) -> None:
    if not sheet.get(inputs.ALLOWABLE_TWIST):
        sheet.leave_unchecked(_("the stiffness, since no allowable twist is given"))
    sheet.leave_unchecked(_("bending of the shaft by the forces on its pulleys"))
