"""The steps of a solution done again with something changed: rounder numbers, other inputs, a wrong formula."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import wraps
from typing import TypeVar, cast

from dialogs.tutoring.engine.plan import Plan
from solvers.core.formula import Formula, Term
from solvers.core.quantities import convert
from solvers.core.solution import Step

T = TypeVar("T")


def calculate(step: Step, value: Callable[[Term], float], formula: Formula | None = None, pi: float = math.pi) -> float:
    """The step's result with other values of its operands. Values are in base units; NaN where there is none."""
    formula = formula or step.formula
    terms = {**formula.terms, **(step.equals.terms if step.equals else {})}
    numbers = {
        name: convert(value(term), term.quantity.base, step.units.of(term.quantity))
        for name, term in terms.items()
        if name != step.term.name
    }
    try:
        return step.value_of(formula, numbers, pi)
    except ArithmeticError:
        return math.nan


def changed(step: Step, name: str, value: float) -> float:
    """The step's result with one operand replaced."""
    return calculate(step, lambda term: value if term.name == name else term.value)


@dataclass
class Calculation:
    """Follows the formulas only, so sizes and table rows stay as they were chosen. Much cheaper than solving."""

    plan: Plan
    adjust: Callable[[Term, float], float] = lambda term, value: value
    """Applied to every value, given or calculated, before it is used."""
    formulas: Mapping[str, Formula] = field(default_factory=dict)
    pi: float = math.pi
    known: dict[str, float] = field(default_factory=dict)
    """Results of steps: those planted at the start, and then those calculated."""

    def value(self, term: Term) -> float:
        step = self.plan.tasks.get(term.name)
        return self.adjust(term, self.result(step) if isinstance(step, Step) else term.value)

    def result(self, step: Step) -> float:
        name = step.term.name
        if name not in self.known:
            untouched = name not in self.formulas and self.pi == math.pi
            if untouched and all(self.value(term) == term.value for term in step.operands.values()):
                self.known[name] = step.term.value
            else:
                self.known[name] = calculate(step, self.value, self.formulas.get(name), self.pi)
        return self.known[name]


def remembered(function: Callable[[Plan, str], T]) -> Callable[[Plan, str], T]:
    """Keeps a function's result for a task as long as the plan lives."""

    @wraps(function)
    def recall(plan: Plan, name: str) -> T:
        if (function, name) not in plan.memo:
            plan.memo[function, name] = function(plan, name)
        return cast(T, plan.memo[function, name])

    return recall
