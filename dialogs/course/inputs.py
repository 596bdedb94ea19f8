"""From a task, a row and a scheme to a problem's inputs."""

import re
from collections.abc import Mapping
from itertools import count

from dialogs import schemes
from dialogs.course.model import Row, Task
from dialogs.kit.store import Record
from solvers.catalog import find_problem
from solvers.core import arithmetic
from solvers.core.fields import Raw, Role
from solvers.core.phrase import Refusal, _
from solvers.core.problem import Problem
from solvers.core.quantities import AREA, FORCE, LINE_LOAD, MOMENT, POWER, Amount

PLACED = {"bar": (AREA, FORCE), "shaft": (POWER, MOMENT), "beam": (FORCE, MOMENT, LINE_LOAD)}
"""What the student places on the scheme of each problem, in this order."""
_PLACEHOLDER = re.compile(r"\{([^{}]+)\}")
_LETTER = re.compile(r"(?<![\w.])[^\W\d]\w*")


class Scheme(Record):
    """What a figure shows, with the table's letters in place of its numbers, so that it serves every variant."""

    problem: str
    inputs: dict[str, Raw] = {}
    """As in `epura solve`; "{F_1}" stands for a cell of the row."""
    layout: schemes.Layout | None = None
    """A bar, a shaft or a beam from the builder."""


def inputs_for(task: Task, row: Row, scheme: Scheme | None = None) -> tuple[Problem, dict[str, Raw]]:
    """Everything that the form would ask, as `Problem.dump` writes it. Raises Refusal."""
    problem = find_problem(scheme.problem) if scheme else task.problem
    if problem is None or (task.needs_scheme and scheme is None):
        raise Refusal(_("This task cannot be solved until its scheme is entered."))
    written = {**task.inputs, **(scheme.inputs if scheme else {})}
    for column in task.figure.sought if task.figure else ():
        for name in [name for name, raw in written.items() if raw == placeholder(column.name)]:
            del written[name]
            written["find"] = name
    raw = filled(written, row.cells)
    if scheme and scheme.layout:
        raw |= schemes.inputs_of(scheme.layout, to_place(task, row))
    return problem, completed(problem, raw)


def to_place(task: Task, row: Row) -> dict[str, str | None]:
    """The row's letters that wait for their places in the builder. A shaft also has its balancing pulley."""
    problem, taken = task.problem.id if task.problem else "", letters_in(dict(task.inputs))
    values: dict[str, str | None] = {
        column.name: _calculated(column.name, row.cells)
        for quantity in PLACED.get(problem, ())
        for column in task.columns
        if column.quantity is quantity and column.name not in taken
    }
    if problem == "shaft":
        used = {name.partition("_")[2] for name in values}
        values[next(f"M_{n}" for n in count(1) if str(n) not in used)] = None
    return values


def completed(problem: Problem, raw: Mapping[str, Raw]) -> dict[str, Raw]:
    """What a booklet does not mention is skipped or has its default. Coefficients stay assumed."""
    case = problem.case(problem.load(raw), unattended=True)
    assumed = {name for name in case.assumed if case.fields[name].role is Role.ASSUMED}
    return problem.dump({name: value for name, value in case.values.items() if name not in assumed})


def placeholder(expression: str) -> str:
    return f"{{{expression}}}"


def filled(raw: Raw, cells: Mapping[str, Amount | str]) -> Raw:
    match raw:
        case str():
            return _PLACEHOLDER.sub(lambda found: _calculated(found[1].strip(), cells), raw)
        case dict():
            return {key: filled(each, cells) for key, each in raw.items()}
        case list():
            return [filled(each, cells) for each in raw]
    return raw


def letters_in(raw: Raw) -> set[str]:
    if isinstance(raw, dict | list):
        return set().union(*map(letters_in, raw.values() if isinstance(raw, dict) else raw))
    return {letter for expression in _PLACEHOLDER.findall(str(raw)) for letter in _LETTER.findall(expression)}


def _calculated(expression: str, cells: Mapping[str, Amount | str]) -> str:
    """A cell, or arithmetic over cells of one quantity, such as "l + h/2", in newtons and millimetres."""
    match cells.get(expression):
        case str() as word:
            return word
        case Amount() as amount:
            return amount.stored
    bases: set[str] = set()

    def number(found: re.Match[str]) -> str:
        cell = cells.get(found[0])
        if not isinstance(cell, Amount):
            raise Refusal(_("The table has no number named {name}.", name=found[0][:20]))
        bases.add(cell.quantity.base)
        return f"({cell.value:.15g})"

    value = arithmetic.calculate(_LETTER.sub(number, expression))
    if len(units := bases - {""}) > 1:
        raise Refusal(_("“{text}” mixes different quantities.", text=expression[:60]))
    return f"{value:.12g} {''.join(units)}".strip()
