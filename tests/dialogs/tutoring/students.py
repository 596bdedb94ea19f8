"""Simulated students. They see what is printed and answer in text, as a person would."""

import math
from decimal import Decimal
from functools import cache
from random import Random

from dialogs.tutoring.engine.plan import operands_of, plan_for, result_of, tasks_of, term_of
from dialogs.tutoring.engine.search import Ask, Guess, graded, next_move
from solvers.core.quantities import convert
from solvers.core.solution import Check, Step
from tests.cases import example_inputs, invented_inputs, solutions


@cache
def plans(problem, most=None):
    """With a limit, those cases that bring in most tasks and mistakes not yet seen."""
    inputs = [*example_inputs(problem), *invented_inputs(problem)]
    if most is not None:
        left = list(zip(inputs, map(_features, solutions(problem)), strict=True))
        inputs, seen = [], set()
        while left and len(inputs) < most:
            left.remove(best := max(left, key=lambda case: len(case[1] - seen)))
            inputs.append(best[0])
            seen |= best[1]
    return [plan_for(problem.id, each) for each in inputs]


def _features(solution):
    tasks = tasks_of(solution)
    return {*tasks, *((name, each.name) for name, task in tasks.items() for each in getattr(task, "mistakes", ()))}


def printed(term, value=None):
    """A value to three figures in the unit it is printed in; halves go up, as at school."""
    number = Decimal(
        f"{convert(term.value if value is None else value, term.quantity.base, term.amount.shown_unit):.12g}"
    )
    return float(number.quantize(Decimal(1).scaleb(number.adjusted() - 2), "ROUND_HALF_UP"))


def to_base(term, number):
    return convert(number, term.amount.shown_unit, term.quantity.base)


def on_calculator(step, formula=None, own=None):
    """The step from three-figure values with π = 3.14. `own` holds the student's earlier results."""
    formula = formula or step.formula
    terms = {**formula.terms, **(step.equals.terms if step.equals else {})}
    numbers = {
        name: convert(printed(term, (own or {}).get(name)), term.amount.shown_unit, step.units.of(term.quantity))
        for name, term in terms.items()
        if name != step.term.name
    }
    return step.value_of(formula, numbers, 3.14)


def typed(task, result=None):
    """A result as a bare number with a decimal comma, a designation, or a word."""
    result = result_of(task) if result is None else result
    if isinstance(task, Check):
        return "да" if result else "нет"
    if (term := term_of(task)) is None:
        return result.title.in_language("ru")
    number = (
        printed(term, result) if isinstance(task, Step) else convert(result, term.quantity.base, term.amount.shown_unit)
    )
    return f"{number:.10g}".replace(".", ",")


def from_printed_values(plan, name):
    """The answer of a student who has nothing but the three-figure results before this task."""
    task = plan.tasks[name]
    if isinstance(task, Step):
        return typed(task, on_calculator(task))
    steps = [term for term in operands_of(task) if isinstance(plan.tasks.get(term.name), Step)]
    return typed(plan.solved_with({term.name: to_base(term, printed(term)) for term in steps}).get(name, task))


def on_paper(plan):
    """The results of a student who rounds every step to three figures and carries on with their own values."""
    own, tasks = {}, plan.tasks
    while name := next((name for name, task in tasks.items() if isinstance(task, Step) and name not in own), None):
        step = tasks[name]
        own[name] = to_base(step.term, printed(step.term, on_calculator(step, own=own)))
        if any(name in plan.needs.get(each, ()) and not isinstance(task, Step) for each, task in tasks.items()):
            tasks = plan.solved_with(own)
    return {name: typed(task, own.get(name)) for name, task in tasks.items()}


def notebook(plan, planted):
    """What a student has written who went wrong at the planted tasks and nowhere else."""
    written = {}
    for name, task in plan.solved_with(planted).items():
        term, ours = term_of(task), term_of(plan.tasks.get(name, task))
        unit = f" {term.amount.shown_unit}" if term and term.amount.shown_unit != ours.amount.shown_unit else ""
        written[name] = typed(task) + unit
    return written


def consult(plan, written, accepts=lambda guess: True):
    """Answers from the notebook until there is a conclusion. A rejected guess counts as a question."""
    replies, guessing, questions = {}, True, 0
    while True:
        move = next_move(plan, replies, guessing=guessing)
        if isinstance(move, Guess) and not accepts(move):
            guessing, questions = False, questions + 1
        elif isinstance(move, Ask):
            replies[move.task] = written.get(move.task)
            questions += move.searching
        else:
            return move, questions, graded(plan, replies)


def planted_errors(plan, count, seed=0):
    """Steps made 15 to 70 % too large or too small, each with the notebook that follows from it."""
    random = Random(seed)
    steps = [name for name in plan.asked if isinstance(plan.tasks[name], Step) and result_of(plan.tasks[name])]
    for name in random.sample(steps, min(count, len(steps))):
        factor = random.uniform(1.15, 1.7) ** random.choice((-1, 1))
        if written := notebook(plan, {name: result_of(plan.tasks[name]) * factor}):
            yield name, written


def question_budget(plan):
    return math.log2(len(plan.asked)) + 2
