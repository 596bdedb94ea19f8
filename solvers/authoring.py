"""All that a subject's solver is written with: `from solvers.authoring import *`."""

from solvers.core import stock
from solvers.core.algebra import one_fraction
from solvers.core.common import CHECK, RADIUS_FOR_DIAMETER, ROUNDED_DOWN, RPM_FOR_RAD_S, STRENGTH_CHECK, goal
from solvers.core.composites import Items, Point, Position, Standard
from solvers.core.fields import (
    ALWAYS,
    Choice,
    Condition,
    Field,
    Number,
    Option,
    Raw,
    Reading,
    Role,
    Sign,
    Toggles,
    Values,
)
from solvers.core.formula import (
    PI,
    Formula,
    Term,
    atan,
    constant,
    cos,
    hypot,
    ln,
    maximum,
    minimum,
    root,
    sin,
    sqrt,
    tan,
    total,
)
from solvers.core.phrase import Notation, Phrase, Refusal, Unreadable, _, ngettext, pgettext, template
from solvers.core.premises import STEADY_LOAD, Premise
from solvers.core.problem import Problem, Rule, Topic
from solvers.core.quantities import (
    ANGLE,
    ANGULAR_SPEED,
    AREA,
    COMPLIANCE,
    FORCE,
    INERTIA,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    NUMBER,
    POWER,
    ROTATIONAL_SPEED,
    SECTION_MODULUS,
    STRESS,
    TIME,
    TWIST,
    TWIST_RATE,
    VELOCITY,
    Amount,
    Quantity,
    Units,
)
from solvers.core.solution import Check, Figure, Mistake, Sought, Unknown
from solvers.core.verdicts import percent, verdict
from solvers.core.worksheet import Worksheet
from solvers.mechanics import materials, sections
from solvers.mechanics.strength import (
    ADOPTED,
    ALLOWABLE_LOAD,
    NORMAL_SIZES,
    REQUIRED,
    WHOLE_MILLIMETRES,
    Mistakes,
    Property,
    Series,
    Strength,
    answer_check,
    answer_load,
    answer_size,
    mention_relieving,
    safely_rounded,
)
from solvers.standards.sizes import normal_size_up, whole_up

__all__ = [  # noqa: RUF022
    "stock",
    "one_fraction",
    "CHECK", "RADIUS_FOR_DIAMETER", "ROUNDED_DOWN", "RPM_FOR_RAD_S", "STRENGTH_CHECK", "goal",
    "Items", "Point", "Position", "Standard",
    "ALWAYS", "Choice", "Condition", "Field", "Number", "Option", "Raw", "Reading", "Role", "Sign", "Toggles",
    "Values",
    "PI", "Formula", "Term", "atan", "constant", "cos", "hypot", "ln", "maximum", "minimum", "root", "sin", "sqrt",
    "tan", "total",
    "Notation", "Phrase", "Refusal", "Unreadable", "_", "ngettext", "pgettext", "template",
    "STEADY_LOAD", "Premise",
    "Problem", "Rule", "Topic",
    "ANGLE", "ANGULAR_SPEED", "AREA", "COMPLIANCE", "FORCE", "INERTIA", "LENGTH", "LINE_LOAD", "MOMENT", "NUMBER",
    "POWER", "ROTATIONAL_SPEED", "SECTION_MODULUS", "STRESS", "TIME", "TWIST", "TWIST_RATE", "VELOCITY", "Amount",
    "Quantity", "Units",
    "Check", "Figure", "Mistake", "Sought", "Unknown",
    "percent", "verdict",
    "Worksheet",
    "materials", "sections",
    "ADOPTED", "ALLOWABLE_LOAD", "REQUIRED",
    "NORMAL_SIZES", "WHOLE_MILLIMETRES", "Mistakes", "Property", "Series", "Strength", "answer_check",
    "answer_load", "answer_size",
    "mention_relieving", "safely_rounded",
    "normal_size_up", "whole_up",
]  # fmt: skip
