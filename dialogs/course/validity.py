"""Whether a pack's tasks fit the problems that they name."""

from collections.abc import Collection, Mapping

from dialogs.course import joints
from dialogs.course.inputs import filled, letters_in
from dialogs.course.model import Row, Task
from media.writing.prose import plain
from solvers.core.fields import Choice, Raw
from solvers.core.phrase import Refusal, template
from solvers.core.problem import Problem
from solvers.core.quantities import AREA, FORCE, LINE_LOAD, MOMENT, POWER, Amount

PLACED = {"bar": (FORCE, AREA), "shaft": (POWER, MOMENT), "beam": (FORCE, MOMENT, LINE_LOAD)}
"""What the student places on the scheme of each problem."""


def check_task(task: Task) -> None:
    """Raises ValueError."""
    names = [column.name for column in task.columns]
    if unknown := sorted(letters_in(dict(task.inputs)) - set(names)):
        raise ValueError(f"the table has no column {unknown[0]}; its columns are {', '.join(names)}")
    if task.figure and task.asks:
        raise ValueError("a task has either a figure or choices to ask")
    if task.figure and task.figure.kind == "joint":
        if task.problem or not joints.fitting(task):
            raise ValueError("a joint's figure takes no problem, and needs sizes and a force or a moment")
        problems = [joint.problem for joint in joints.fitting(task)]
    elif task.problem is None:
        raise ValueError("the problem is not named")
    else:
        problems = [task.problem]
    for problem in problems:
        if unknown := sorted({*task.inputs, *task.asks} - {field.name for field in problem.fields}):
            raise ValueError(f"{problem.id} has no input “{unknown[0]}”")
        problem.load({name: raw for name, raw in task.inputs.items() if not letters_in(raw)})
        if any(field.name in task.asks and not isinstance(field, Choice) for field in problem.fields):
            raise ValueError("only choices can be asked")
        placed = PLACED.get(problem.id, ())[:1]
        if task.figure and task.figure.kind == "loads" and not placed:
            raise ValueError(f"loads can be placed only in these problems: {', '.join(PLACED)}")


def fault_of_row(task: Task, row: Row) -> str | None:
    if task.figure:
        for name, cell in row.cells.items():
            if isinstance(cell, Amount) and cell.value <= 0:
                return f"{name} must be greater than zero"
    if task.problem is None:
        return None
    try:
        raw = filled(dict(task.inputs), row.cells)
        if task.figure:
            task.problem.load(raw)
        else:
            check_complete(task.problem, raw, task.asks)
    except Refusal as refusal:
        return described(refusal)
    return None


def check_complete(problem: Problem, raw: Mapping[str, Raw], asked: Collection[str]) -> None:
    case = problem.case(problem.load(raw), unattended=True)
    if missing := [field.name for field in case.missing if field.name not in asked]:
        raise Refusal(template("it is not given"), missing[0])
    problem.check_rules(case)


def described(refusal: Refusal) -> str:
    return (f"input “{refusal.field}”: " if refusal.field else "") + plain(refusal.reason, "en")
