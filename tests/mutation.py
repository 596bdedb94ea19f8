"""A pytest plugin: every step's formula, and every mistake's, is made 10 % larger in turn, and some test must fail.

    make mutants [ONLY=tests/solvers/welds]

Only the tests marked `outside` take part, since the product agrees with itself whatever its formulas. They run once to
show which of them reach each formula, and then again for each mutant, the quickest first, until one fails.
"""

import ast
import re
import sys
import time
from collections import defaultdict
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
from _pytest.runner import runtestprotocol

from solvers.catalog import PROBLEMS
from solvers.core.worksheet import Worksheet
from tests.cases import solutions

ROOT = Path(__file__).parent.parent
FACTOR = 1.1
_WRITERS = ("step", "solve_for")


class Mutator:
    """Stands in the worksheet's way. A mutant is named by the line that writes the step, or by a file's mistake."""

    def __init__(self):
        self.active = None
        self.reached = set()
        calculate = Worksheet._calculate
        Worksheet._calculate = lambda sheet, step: calculate(sheet, self.mutated(sheet, step))

    def mutated(self, sheet, step):
        writer = sys._getframe(3)
        while _only_passes_on(writer.f_code.co_filename, writer.f_code.co_name):
            writer = writer.f_back
        place = _call_at(writer.f_code.co_filename, writer.f_lineno)
        if place is None:
            return step
        # One line may write several unknowns; the members of a series, N₁, N₂…, are one formula.
        own = f"{place} {re.sub(r'_(?:[0-9]+|[A-Z]+[0-9]*)(?=_|$)', '', step.unknown.name)}"
        slips = {mistake: f"{place.partition(':')[0]} mistake {mistake.name}" for mistake in step.mistakes}
        # Nothing is 10 % larger than zero.
        with suppress(ArithmeticError):
            self.reached |= {own, *slips.values()} if step.value_of(step.formula) else {place}
        if own == self.active:
            return replace(step, formula=FACTOR * step.formula)
        if self.active in slips.values():
            wrong = {each: FACTOR * it if slips[each] == self.active else it for each, it in step.mistakes.items()}
            return replace(step, mistakes=wrong)
        return step


def _only_passes_on(file, function):
    """The formula is its caller's: a subject's own `step`, or the strength condition."""
    return function == "step" or file.endswith("mechanics/strength.py")


@cache
def _calls(file):
    """The lines of each call that writes a step, the innermost first."""
    tree = ast.parse(Path(file).read_text(encoding="utf-8"))
    functions = (each for each in ast.walk(tree) if isinstance(each, ast.FunctionDef))
    nodes = {node for each in functions if not _only_passes_on(str(file), each.name) for node in ast.walk(each)}
    calls = (each for each in nodes if isinstance(each, ast.Call) and getattr(each.func, "attr", "") in _WRITERS)
    return sorted((range(each.func.end_lineno, each.end_lineno + 1) for each in calls), key=len)


@cache
def _call_at(file, line):
    if not Path(file).is_relative_to(ROOT / "solvers"):
        return None
    lines = min((each for each in _calls(file) if line in each), key=lambda each: each.start != line, default=[line])
    return f"{Path(file).relative_to(ROOT)}:{lines[0]}"


def _forget_solutions():
    """A solution kept from before would hide the mutant."""
    for name, module in list(sys.modules.items()):
        if name.startswith(("tests.", "dialogs.")):
            for value in list(vars(module).values()):
                if hasattr(value, "cache_clear") and name != __name__ and value.__module__ == name:
                    value.cache_clear()


def _passes(item):
    _forget_solutions()
    return not any(report.failed for report in runtestprotocol(item, log=False, nextitem=None))


def _in_scope(config):
    """Run on one subject's tests, it answers for that subject alone."""
    folders = {each.name for each in (ROOT / "solvers").rglob("*") if each.is_dir()}
    subjects = {Path(each).name for each in config.args} & folders
    return lambda mutant: not subjects or Path(mutant.split()[0]).parent.name in subjects


@pytest.hookimpl(tryfirst=True)
def pytest_runtestloop(session):
    if session.testsfailed:
        raise session.Interrupted("errors in collection")
    say = session.config.get_terminal_writer().line
    mutator, killers = Mutator(), defaultdict(list)
    for problem in PROBLEMS.values():
        solutions(problem)
    mutants = set(mutator.reached)
    for item in session.items:
        mutator.reached, start = set(), time.perf_counter()
        if not _passes(item):
            pytest.exit(f"{item.nodeid} fails with no mutant", 1)
        for mutant in mutator.reached:
            killers[mutant].append((time.perf_counter() - start, item))
    mutants = {each for each in mutants | killers.keys() if " " in each}
    written = {_call_at(str(file), call.start) for file in (ROOT / "solvers").rglob("*.py") for call in _calls(file)}
    mutants |= {f"{place} (never reached, or always zero)" for place in written - {each.split()[0] for each in mutants}}

    mutants, survivors = sorted(filter(_in_scope(session.config), mutants)), 0
    for mutator.active in mutants:
        if all(_passes(item) for _time, item in sorted(killers[mutator.active], key=lambda pair: pair[0])):
            survivors += 1
            say(f"survived: {mutator.active}")
    say(f"mutants: {len(mutants) - survivors} passed, {survivors} failed")
    pytest.exit("a mutant survived" if survivors else "every mutant is killed", bool(survivors))
