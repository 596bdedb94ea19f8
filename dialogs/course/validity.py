"""Whether a pack's tasks fit the problems that they name."""

from collections.abc import Collection, Mapping

from dialogs.course import joints
from dialogs.course.inputs import PLACED, filled, letters_in, to_place
from dialogs.course.model import Row, Task
from media.writing.prose import plain
from solvers.core.fields import Choice, Raw
from solvers.core.phrase import Refusal, template
from solvers.core.problem import Problem
from solvers.core.quantities import Amount


def check_task(task: Task) -> None:
    """Raises ValueError."""
    names, used = [column.name for column in task.columns], letters_in(dict(task.inputs))
    if unknown := sorted(used - set(names)):
        raise ValueError(f"the table has no column {unknown[0]}; its columns are {', '.join(names)}")
    if task.figure and (bare := [each.name for each in task.columns if not each.unit and each.name not in used]):
        raise ValueError(f"column {bare[0]} of the table needs its unit")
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
        if task.figure and task.figure.kind == "loads" and problem.id not in PLACED:
            raise ValueError(f"loads can be placed only in these problems: {', '.join(PLACED)}")


def fault_of_row(task: Task, row: Row) -> str | None:
    if task.figure:
        for name, cell in row.cells.items():
            if isinstance(cell, Amount) and cell.value <= 0:
                return f"{name} must be greater than zero"
    if task.problem is None:
        return None
    if task.figure and not any(to_place(task, row).values()):
        return "the table has no load to place"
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
    if not asked and (idle := [name for name in raw if name not in case.values]):
        raise Refusal(template("it does not apply to this case"), idle[0])
    problem.check_rules(case)


def described(refusal: Refusal) -> str:
    return (f"input “{refusal.field}”: " if refusal.field else "") + plain(refusal.reason, "en")
