"""How far a right answer may be from ours: 2 %, or further where three-figure arithmetic leads further."""

import math

from dialogs.tutoring.engine.calculation import Calculation, calculate, changed, remembered
from dialogs.tutoring.engine.plan import Plan, Result, Task, operands_of, result_of, term_of
from media.writing.numbers import RESULT_FIGURES, rounded
from solvers.core.formula import Term
from solvers.core.quantities import convert
from solvers.core.solution import Check, Step

TOLERANCE = 0.02
SCHOOL_PI = 3.14


def three_figures(term: Term, value: float | None = None) -> float:
    """The term's value, or another of its kind, as it is printed."""
    value = term.value if value is None else value
    if not math.isfinite(value):
        return value
    base, unit = term.quantity.base, term.amount.shown_unit
    return convert(float(rounded(convert(value, base, unit))), unit, base)


def rounding(term: Term, value: float | None = None) -> float:
    """The most that rounding to three figures can move a value of this size."""
    base, unit = term.quantity.base, term.amount.shown_unit
    number = abs(convert(term.value if value is None else value, base, unit))
    return convert(0.5 * 10.0 ** (math.floor(math.log10(number)) - RESULT_FIGURES + 1), unit, base) if number else 0


@remembered
def slopes(plan: Plan, name: str) -> dict[str, float]:
    """How fast a step's result changes with each of its operands."""
    step = plan.tasks[name]
    if not isinstance(step, Step):
        return {}
    found = {}
    for operand, term in step.operands.items():
        shift = 1e-6 * (abs(term.value) or 1)
        slope = (changed(step, operand, term.value + shift) - step.term.value) / shift
        found[operand] = slope if math.isfinite(slope) else 0
    return found


@remembered
def _spread(plan: Plan, name: str) -> float:
    """The usual effect on a step of rounding everything before it; independent roundings add in quadrature."""
    shifts = []
    for term in operands_of(plan.tasks[name]):
        own = 0 if math.isclose(three_figures(term), term.value) else rounding(term)
        inherited = _spread(plan, term.name) if isinstance(plan.tasks.get(term.name), Step) else 0
        shifts.append(slopes(plan, name)[term.name] * math.hypot(own, inherited))
    return math.hypot(*shifts)


@remembered
def _on_paper(plan: Plan, _name: str) -> Calculation:
    return Calculation(plan, three_figures, pi=SCHOOL_PI)


@remembered
def noise(plan: Plan, name: str) -> float:
    """How far a step's result strays through rounding alone. It matters where nearly equal numbers are subtracted."""
    step = plan.tasks[name]
    if not isinstance(step, Step):
        return 0
    results = [calculate(step, three_figures, pi=pi) for pi in (math.pi, SCHOOL_PI)]
    results.append(_on_paper(plan, "").result(step))
    strays = [abs(value - step.term.value) + rounding(step.term, value) for value in results if math.isfinite(value)]
    scale = sum(abs(slope * step.operands[each].value) for each, slope in slopes(plan, name).items())
    return max([_spread(plan, name), *strays]) + 1e-9 * scale


def reach(plan: Plan, name: str, value: float, tolerance: float = TOLERANCE) -> float:
    """How far an answer may be from a value of the step: the right one, or one that a mistake leads to."""
    term = term_of(plan.tasks[name])
    share = min(1, abs(value / term.value)) if term and term.value else 1
    return max(tolerance * abs(value) * (1 + 1e-9), share * noise(plan, name), 1e-12)


def agrees(plan: Plan, name: str, answer: Result, expected: Result, tolerance: float = TOLERANCE) -> bool:
    """Whether an answer to the task is that result. A size, a part and a verdict must be the very same."""
    task = plan.tasks[name]
    if isinstance(answer, bool) or isinstance(expected, bool):
        return answer is expected
    if not isinstance(answer, int | float) or not isinstance(expected, int | float):
        return getattr(answer, "designation", None) == getattr(expected, "designation", None)
    if isinstance(task, Step):
        return abs(answer - expected) <= reach(plan, name, expected, tolerance)
    return math.isclose(answer, expected) or math.isclose(answer, float(rounded(expected)))


@remembered
def borderline(plan: Plan, name: str) -> list[dict[str, Task]]:
    """Solutions in which a size or a verdict comes out otherwise only because what it rests on was rounded."""
    task = plan.tasks[name]
    if isinstance(task, Step) or (isinstance(task, Check) and abs(task.utilisation - 1) > TOLERANCE):
        return []
    steps = [step for term in operands_of(task) if isinstance(step := plan.tasks.get(term.name), Step)]
    printed = {step.term.name: three_figures(step.term) for step in steps}
    on_paper = {step.term.name: _on_paper(plan, "").value(step.term) for step in steps}
    versions = [printed] if printed == on_paper else [printed, on_paper]
    solved = [plan.solved_with(values) for values in versions if values and all(map(math.isfinite, values.values()))]
    return [
        tasks for tasks in solved if name in tasks and not agrees(plan, name, result_of(tasks[name]), result_of(task))
    ]
