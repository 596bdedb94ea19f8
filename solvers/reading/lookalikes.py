"""Wordings of a statement that would otherwise lead to a wrong number with no warning."""

import re
from collections.abc import Sequence
from typing import Any

from solvers.core.fields import Field
from solvers.core.phrase import Phrase, _, folded

# Words that resemble an input's name but mean another size, each with the English labels that they must not fill.
_LOOKALIKES = [
    (r"(?:внутренн|средн|inner|inside|internal|mean)\w*(?: \S+){0,2}", "^Outer diameter"),
    (r"(?:наружн|внешн|средн|outer|outside|external|mean)\w*(?: \S+){0,2}", "^Inner diameter"),
    (r"диаметр\w* (?:окружност|болт|шпил|винт|резьб)\w*(?: \S+){0,2}|diameter of (?:the )?bolt.*", "^Inner diameter"),
    (r"(?:болт\w*|окружност\w*|bolts?|circle) (?:диаметр\w*|diameter)(?: \S+)?", "^Inner diameter"),
    (r"(?:радиус|radius)\w*(?: \S+){0,3}", "[Dd]iameter"),
    (r"(?:общ|суммарн|total)\w* (?:длин|length)\w*(?: \S+){0,4}", "^Length of (?:a flank|the weld)"),
    (
        r"(?:на (?:один|каждый|одну|каждую)|per|on (?:one|each)) (?:болт|винт|шпил|заклеп|bolt|rivet)\w*",
        "^Force on the",
    ),
    (r"(?:толщин|ширин)\w* косынк\w*|толщин\w* шва|gusset (?:thickness|width)", "of the strip$"),
    (r"(?:втор|second)\w*(?: \S+){0,2}", "of the first body$"),
    (r"момент\w* (?:от|раз)винчиван\w*(?: \S+){0,2}|loosening torque(?: \S+)?", "^Tightening torque"),
    (r"момент\w*(?: на)?(?: вал[ау])? \w*двигател\w*(?: \S+)?|motor torque(?: \S+)?", "^Torque on the working member"),
]
# These change the meaning of a value wherever in the statement they stand.
_CIRCUMSTANCES = [
    (r"к вертикал|от вертикал|с вертикал|(?:to|from) the vertical", "^Angle of the force to the base"),
    (r"(?:дв[аеу]\w*|парн\w+|2)(?: \w+)? уголк|(?:two|pair of)(?: \w+)? angles", "in one angle$"),
    (r"косозуб|helical", "^Helix angle"),
]
_SET_IT = _("{label}: the statement affects it. Press “Change” before solving, and check it.")
# What a statement may say that no input is read from, with the label of the input that it bears on.
_CAUTIONS = [
    (r"по часовой|против часовой|clockwise", "^Driving moment, seen from", _SET_IT),
    (r"температур(?!н)|temperature(?! factor)", "^Temperature factor", _SET_IT),
    (
        r"вращ\w+ (?:наружн|внешн)\w+ кольц|(?:наружн|внешн)\w+ кольцо вращ|outer ring (?:rot|turn)",
        "^Rotation factor",
        _SET_IT,
    ),
]


def is_lookalike(clause: str, statement: str, wanted: Field[Any]) -> bool:
    """Whether the words before a value name, say, the inner diameter where the input is the outer one."""
    before = [words for words, label in _LOOKALIKES if re.search(label, wanted.label.text)]
    anywhere = [words for words, label in _CIRCUMSTANCES if re.search(label, wanted.label.text)]
    named_before = any(re.search(rf"\b(?:{words})$", clause.strip()) for words in before)
    return named_before or any(re.search(rf"\b(?:{words})", folded(statement)) for words in anywhere)


def cautions(statement: str, unread: Sequence[Field[Any]]) -> list[Phrase]:
    labels = dict.fromkeys(each.label for each in unread)
    return [
        caution(label=label)
        for words, pattern, caution in _CAUTIONS
        for label in labels
        if re.search(pattern, label.text) and re.search(words, folded(statement))
    ]
