"""A solution as the tutor sees it: the tasks to ask, what each rests on, and what is only shown."""

import json
import re
from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from typing import Any, cast

from solvers.catalog import find_problem
from solvers.core.composites import Designated
from solvers.core.fields import Raw
from solvers.core.formula import Term
from solvers.core.phrase import Phrase, Refusal, template
from solvers.core.problem import Problem
from solvers.core.solution import Check, Entry, Pick, Solution, Step

Task = Step | Pick | Check
Result = float | Designated | bool
"""What a task comes to: a number in its base unit, a standard part or a verdict."""


def name_of(task: Task) -> str:
    return task.name if isinstance(task, Check) else task.unknown.name


def title_of(task: Task) -> Phrase:
    return task.title if isinstance(task, Check) else task.unknown.title


def _stems(phrase: Phrase) -> set[str]:
    return set(re.findall(r"(?<![{\w])[a-z]{5}", phrase.text.lower()))


def term_of(task: Task) -> Term | None:
    """The task's number, if it has one."""
    if isinstance(task, Pick):
        return task.chosen if isinstance(task.chosen, Term) else None
    return task.term if isinstance(task, Step) else None


def result_of(task: Task) -> Result:
    if isinstance(task, Check):
        return task.holds
    found = task.term if isinstance(task, Step) else task.chosen
    return found.value if isinstance(found, Term) else found


def operands_of(task: Task) -> list[Term]:
    if isinstance(task, Check):
        return [task.actual, task.limit]
    return list(task.operands.values() if isinstance(task, Step) else task.basis)


def tasks_of(solution: Solution) -> dict[str, Task]:
    return {name_of(entry): entry for entry in solution.entries if isinstance(entry, Task)}


class Plan:
    def __init__(self, problem: Problem, inputs: Mapping[str, Raw], sizes: Mapping[str, Result] | None = None) -> None:
        """`sizes` are the student's own, in place of those that the solver would choose."""
        self.problem, self.inputs, self.sizes = problem, inputs, sizes or {}
        self._given = problem.load(inputs)
        self.solution = problem.solve(self._given, self.sizes)
        case = problem.case(self._given, unattended=True)
        self.fields, self.assumed = case.fields, case.assumed
        self.tasks = tasks_of(self.solution)
        self.asked = [name for name, task in self.tasks.items() if isinstance(task, Check) or task.asked]
        self.needs: dict[str, set[str]] = {}
        """The earlier tasks whose results a task uses directly."""
        self.rests_on: dict[str, set[str]] = {}
        """All the tasks that it uses, however indirectly."""
        for name, task in self.tasks.items():
            used = {each for term in operands_of(task) for each in (term.name, term.source)}
            self.needs[name] = used & self.needs.keys()
            self.rests_on[name] = self.needs[name].union(*(self.rests_on[each] for each in self.needs[name]))
        # A verdict is handed in with the two values compared: it can be right while they are wrong.
        verdicts = [name for name in self.solution.finals if isinstance(self.tasks[name], Check)]
        compared = {each for name in verdicts for each in self.needs[name] if each in self.asked}
        self.finals = [name for name in self.tasks if name in self.solution.finals or name in compared]
        self.final_sizes = [name for name in self.finals if isinstance(self.tasks[name], Pick)]
        self.final_parts = [name for name in self.final_sizes if term_of(self.tasks[name]) is None]
        """The sizes that are a table's designation, and so have no letter."""
        self.sections = {
            name_of(entry): section.title
            for section in self.solution.sections
            for entry in section.entries
            if isinstance(entry, Task)
        }
        self.memo: dict[tuple[object, str], Any] = {}

    def title(self, name: str) -> Phrase:
        """The task's title, under its section's unless that would only repeat it."""
        title, section = title_of(self.tasks[name]), self.sections[name]
        is_unique = list(map(title_of, self.tasks.values())).count(title) == 1
        if title == section or (is_unique and _stems(title) & _stems(section)):
            return title
        return template("{section}: {title:lower}", section=section, title=title)

    def before(self, name: str) -> list[Entry]:
        """What is written between the previous asked task and this one."""
        found: list[Entry] = []
        for entry in self.solution.entries:
            if not isinstance(entry, Task) or name_of(entry) not in self.asked:
                found.append(entry)
            elif name_of(entry) == name:
                break
            else:
                found = []
        return found

    def done_before(self, name: str) -> list[str]:
        names = list(self.tasks)
        return names[: names.index(name)]

    def before_a_pick(self, name: str) -> set[str]:
        """The sizes chosen on the way to the task, and all that they rest on."""
        picks = [each for each in (name, *self.rests_on[name]) if isinstance(self.tasks[each], Pick)]
        return {each for pick in picks for each in (pick, *self.rests_on[pick])}

    def solved_with(self, planted: Mapping[str, Result], inputs: Mapping[str, Raw] | None = None) -> dict[str, Task]:
        """The tasks as they come out with those results in place of the right ones; none if that leads nowhere."""
        with suppress(Refusal):
            given = self._given | self.problem.load(inputs or {})
            return tasks_of(self.problem.solve(given, {**self.sizes, **planted}))
        return {}

    def choosing(self, sizes: Mapping[str, Result], inputs: Mapping[str, Raw]) -> "Plan":
        """The same problem with other sizes or coefficients. Raises Refusal if they lead nowhere."""
        key = (Plan, repr((sizes, inputs)))
        if (sizes or inputs) and key not in self.memo:
            self.memo[key] = Plan(self.problem, {**self.inputs, **inputs}, {**self.sizes, **sizes})
        return cast(Plan, self.memo.get(key, self))


def plan_for(problem: str, inputs: Mapping[str, Raw]) -> Plan:
    return _plan_for(problem, json.dumps(inputs, sort_keys=True))


@lru_cache(maxsize=256)
def _plan_for(problem: str, inputs: str) -> Plan:
    return Plan(find_problem(problem), json.loads(inputs))
