"""An answer key: each variant's data, the result of every step, and the answer."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

from media.jobs import Job
from media.tables.columns import cells_of
from media.tables.rows import tidy
from media.tables.writing import Sheet, Value
from media.writing.document import scope
from media.writing.prose import plain
from solvers.catalog import PROBLEMS
from solvers.core.fields import Raw
from solvers.core.formula import Term
from solvers.core.phrase import Language, Refusal, _, template
from solvers.core.quantities import compatible, convert, unit_notation
from solvers.core.solution import Check, Pick, Solution, Step

Solved = dict[str, Any]
"""Either `refused`, with the reason, or `given`, `found` and `answer`."""
_FIGURES = 5


@dataclass(frozen=True)
class Solve(Job):
    """Solves a batch of problems and gives a list of `Solved` as JSON."""

    cases: Sequence[tuple[str, Mapping[str, Raw]]]
    reusable: ClassVar[bool] = False
    weight: ClassVar[int] = 2

    def run(self) -> list[bytes]:
        return [json.dumps([_solved(problem, inputs, self.language) for problem, inputs in self.cases]).encode()]


def _solved(problem_id: str, inputs: Mapping[str, Raw], language: Language) -> Solved:
    problem = PROBLEMS[problem_id]
    try:
        solution = problem.solve_raw(inputs)
    except Refusal as refusal:
        return {"refused": plain(refusal.reason, language)}
    found: dict[str, tuple[Value, str]] = {}
    for title, value, unit in _results(solution, language):
        heading, repeats = tidy(plain(title, language)), 1
        while (numbered := heading if repeats == 1 else f"{heading} ({repeats})") in found:
            repeats += 1
        found[numbered] = value, unit
    return {
        "given": {column.heading(language): value for column, value in cells_of(problem, inputs, language)},
        "found": found,
        "answer": " ".join(
            tidy(plain(line, language)) for line in [*solution.answer, *solution.warnings, *scope(solution)]
        ),
    }


def _results(solution: Solution, language: Language) -> Iterator[tuple[object, Value, str]]:
    for entry in solution.entries:
        if isinstance(entry, Check) and entry.final:
            yield entry.title, plain(_("is met") if entry.holds else _("is not met"), language), ""
        elif isinstance(entry, Step | Pick):
            result, title = entry.term if isinstance(entry, Step) else entry.chosen, entry.unknown.title
            if isinstance(result, Term):
                unit = result.amount.shown_unit
                yield template("{title}: {term:symbol}", title=title, term=result), result.amount.to(unit), unit
            else:
                yield title, plain(result.title, language), ""


def key_sheet(
    title: str, naming: Sequence[str], cases: Sequence[tuple[Sequence[Value], Solved]], language: Language
) -> Sheet:
    """Each case comes with the cells that name it. A step has one column, in the unit of its first appearance."""
    given = list(dict.fromkeys(heading for _names, solved in cases for heading in solved.get("given", ())))
    units: dict[str, str] = {}
    for _names, solved in cases:
        for heading, (_value, unit) in solved.get("found", {}).items():
            units.setdefault(heading, unit)
    header = [
        *naming,
        plain(_("Answer"), language),
        *given,
        *(heading + (f", {plain(unit_notation(unit), language)}" if unit else "") for heading, unit in units.items()),
    ]
    rows: list[Sequence[Value]] = []
    for names, solved in cases:
        found = solved.get("found", {})
        rows.append(
            [
                *names,
                solved.get("refused") or solved["answer"],
                *map(solved.get("given", {}).get, given),
                *(_in_unit(found[each], unit, language) if each in found else None for each, unit in units.items()),
            ]
        )
    return Sheet(title, header, rows)


def _in_unit(result: tuple[Value, str], wanted: str, language: Language) -> Value:
    value, unit = result
    if not isinstance(value, float | int):
        return value
    if unit != wanted and not compatible(unit, wanted):
        return f"{value:.{_FIGURES}g} {plain(unit_notation(unit), language)}"
    return float(f"{value if unit == wanted else convert(value, unit, wanted):.{_FIGURES}g}")
