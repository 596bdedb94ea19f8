"""What a method takes for granted. The solution says it, and a statement that denies it is declined by name."""

import re
from dataclasses import KW_ONLY, dataclass, replace
from typing import Any

from solvers.core.fields import ALWAYS, Condition
from solvers.core.phrase import Phrase, _, folded

_NEGATED = re.compile(r"(?:\b(?:не|без|пренебре\w+|not|no|without|neglect\w*|ignor\w+)\b(?: \w+){0,2} ?|\bне)$")
_WAIVED = re.compile(r"[^.;,]{0,40}\b(?:не учит|пренебре|отсутств|(?:is|are|be) (?:neglected|ignored|negligible))")


@dataclass(frozen=True)
class Premise:
    name: str
    text: Phrase | None
    """A clause for the line under the answer: «the load is steady». None for what goes without saying."""
    _: KW_ONLY
    when: Condition = ALWAYS
    denied_by: str = ""
    """A pattern for the words of a statement that say otherwise."""
    declined: Phrase | None = None
    """Names what such a statement asks for and this method cannot do."""
    instead: str | None = None
    """The problem that does solve it."""

    def but(self, **changes: Any) -> "Premise":
        return replace(self, **changes)

    def is_denied_in(self, statement: str) -> bool:
        """«Без зазора» and «зазором пренебречь» mention a gap and deny nothing."""
        text = folded(statement)
        return any(
            not _NEGATED.search(text[: found.start()][-60:]) and not _WAIVED.match(text, found.end())
            for found in (re.finditer(self.denied_by, text) if self.denied_by else ())
        )


_LOAD = r"(?:нагрузк|сил[аыуео]|усили|давлени|момент|напряжени)"
_UNIT = r"(?:[кмk]?[нn]|[мк]па|[mk]pa|атм|бар|bar)\b"
STEADY_LOAD = Premise(
    "steady_load",
    _("the load is steady"),
    denied_by=(
        rf"(?:перемен|повторн)\w+(?: \w+)? {_LOAD}"
        rf"|{_LOAD}\w*(?: \S+){{0,5}}(?<! не) (?:перемен\w+\b(?! \w*сечени)|непостоянн|колебл"
        r"|(?:из)?меня[ею]тся(?!(?: \w+){0,2} (?:по длине|вдоль|линейн|по треугол|от \S+ до \S+ ?\w+/м)))"
        r"|\bпеременн(?:ая|ый|ое)\W*$|знакоперемен|реверс"
        r"|пульсир|отнулев|циклическ|вибрац|асимметри|(?:симметричн\w+|число|числе) цикл"
        r"|усталост|выносливост"
        r"|\br ?= ?(?:[-−–] ?[01]|0(?![.,]?\d))|\b[fpрmt]_?(?:min|мин)\b"
        r"|(?:^|\b[fpрmt] ?= ?)± ?\d"
        rf"|(?:\bот |from )0 ?(?:{_UNIT} )?(?:до|to) [\d.,]+ ?{_UNIT}(?!/)"
        rf"|(?<![\d.,])0 ?(?:…|\.\.\.?) ?[\d.,]+ ?{_UNIT}(?!/)"
        r"|(?:variable|varying|alternating|repeated|reversed)(?: \w+)? (?:load|force|pressure|moment|torque|stress)"
        r"|(?:load|force|pressure|moment|torque)(?: \S+){0,5} (?:varies(?! linearly| along)|is variable|alternates)"
        r"|fluctuat|pulsat|cyclic|fatigue|endurance|stress ratio"
    ),
    declined=_("The statement speaks of a variable load, and this calculation is for a steady one only."),
)
