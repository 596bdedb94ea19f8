"""What the calculation of a bar takes for granted, and what else may fail."""

import math
from collections.abc import Sequence

from solvers.authoring import *
from solvers.subjects.bars import inputs
from solvers.subjects.bars.portions import Bar

_DIAGRAMS = inputs.FIND.is_("diagrams")
_MIXED = Condition(lambda values: len({each.modulus and each.modulus.value for each in values.get("segments", ())}) > 1)

PREMISES = [
    STEADY_LOAD,
    Premise(
        "weightless",
        _("the bar’s own weight is negligible"),
        denied_by=(
            r"\b(?:(?:собственн|удельн|объемн)\w+ вес|(?<!собственным )вес\w?\w? (?:бруса|стержня))"
            r"|плотност|(?:own|self|unit|specific)[ -]weight|density"
        ),
        declined=_("The statement counts the bar’s own weight, and I solve a bar under point forces only."),
    ),
    Premise("elastic", _("the material obeys Hooke’s law"), when=_DIAGRAMS),
    Premise(
        "ductile",
        _("the material is ductile, as strong in compression as in tension"),
        when=~_DIAGRAMS & ~inputs.ALLOWABLE_COMPRESSION.given,
    ),
    Premise("one_limit", _("the same allowable stress serves all the materials"), when=~_DIAGRAMS & _MIXED),
    Premise(
        "point_forces",
        None,
        denied_by=(
            r"распределенн\w+(?: \w+){0,3} (?:нагруз|сил)|нагрузк\w+,?(?: \w+){0,2} распределен|погонн"
            r"|[нn]/[мm](?![\w^])|distributed(?: \w+)? (?:load|force)"
        ),
        declined=_("The statement has a distributed load, and I solve a bar under point forces only."),
    ),
    Premise(
        "one_temperature",
        None,
        denied_by=(
            r"нагре[влт]|охла[жд]|\bосты[влт]|(?<!постоянной )(?<!комнатной )температур|° ?[cс]\b"
            r"|\b(?:heat|cool|warm)(?:s|ed|ing)\b|(?<!constant )(?<!room )temperature|thermal"
        ),
        declined=_("The statement has heating or cooling, and I do not calculate thermal stresses."),
    ),
    Premise(
        "no_gap",
        None,
        denied_by=r"зазор|монтажн\w+ напряж|\bgap\b|clearance|misfit",
        declined=_("The statement has a gap or a misfit at a support, and I solve a bar whose ends are fixed or free."),
    ),
    Premise(
        "straight",
        None,
        denied_by=r"устойчивост|критическ\w+ (?:сил|нагрузк)|гибкост|продольн\w+ изгиб|buckl|critical (?:load|force)",
        declined=_("The statement asks about buckling, and I calculate a bar for strength only."),
    ),
    Premise(
        "single",
        None,
        denied_by=r"абсолютно жестк\w+ (?:брус|балк)|стержнев\w+ систем|\bферм[аыуе]\b|rigid (?:bar|beam)|\btruss",
        declined=_("The statement is about a system of rods, and I solve one straight bar."),
    ),
]


def mention_other_failures(
    sheet: Worksheet, bar: Bar, stresses: Sequence[float], areas: Sequence[Term], circular: Sequence[bool]
) -> None:
    """The stresses are those of the portions under the load that the answer speaks of."""
    slender = _warn_if_slender(sheet, bar, stresses, areas, circular)
    if sheet[inputs.FIND] == "diagrams":
        return
    if min(stresses) < 0 and not slender:
        sheet.leave_unchecked(_("buckling of the compressed portions"))
    if sheet.get(inputs.ALLOWABLE_COMPRESSION) and len({area.value for area in areas}) > 1:
        sheet.leave_unchecked(_("stress concentration at the shoulders, which matters in a brittle material"))


def _warn_if_slender(
    sheet: Worksheet, bar: Bar, stresses: Sequence[float], areas: Sequence[Term], circular: Sequence[bool]
) -> bool:
    """Euler's stress with the stiffest ends that a portion can have, so that the warning is never a false one."""
    found = []
    for place, (portion, σ) in enumerate(zip(bar.portions, stresses, strict=True)):
        area = areas[portion.step].value
        if σ < 0 < area and circular[portion.step]:
            # Tension nearer to the free end would straighten the bar.
            μ = 0.5 if all(bar.held) or max(stresses[: place + 1]) > 0 else 2
            slenderness = μ * portion.length.value / (math.sqrt(area / math.pi) / 2)
            critical = math.pi**2 * portion.modulus.value / slenderness**2
            found += [(critical, -σ, portion)] if critical < -σ else []
    if found:
        critical, σ, portion = min(found, key=lambda each: each[0] / each[1])
        text = _(
            "Portion {index} ({ends}) is slender and will buckle unless it is held sideways: it is compressed to "
            "{stress}, and by Euler’s formula it stands {critical} at most."
        )
        stress, limit = Amount(σ, STRESS), Amount(critical, STRESS)
        sheet.warn(text(index=portion.number, ends=bar.name(portion), stress=stress, critical=limit))
    return bool(found)
