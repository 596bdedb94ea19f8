"""A student's calculator: it sees only the printed text of a step."""

import math
import re

from media.writing.steps import in_numbers, symbol_of
from solvers.core.arithmetic import calculate
from solvers.core.quantities import ANGLE, convert
from solvers.core.solution import Step

_EXTREME = re.compile(r"(max|min)\(")


def evaluate(text):
    while calls := list(_EXTREME.finditer(text)):
        call, depth = calls[-1], 1
        for end in range(call.end(), len(text)):
            depth += (text[end] == "(") - (text[end] == ")")
            if not depth:
                break
        value = {"max": max, "min": min}[call[1]](map(calculate, text[call.end() : end].split(";")))
        text = f"{text[: call.start()]}({value!r}){text[end + 1 :]}"
    return calculate(text)


def check_printed_numbers(solution, language="ru"):
    """Each step's substitution, typed into a calculator, gives its result within the rounding of three figures."""
    steps = [entry for entry in solution.entries if isinstance(entry, Step)]
    for step in steps:
        line = str(in_numbers(step, language))
        left, right = line.split(" = ")
        quantity, shown = step.term.quantity, step.term.amount.shown_unit
        unit = "rad" if quantity is ANGLE else step.units.of(quantity)
        if step.equals:
            letter = str(symbol_of(step.term, language))
            size = f"({step.term.amount.to(unit)!r})"
            assert math.isclose(evaluate(left.replace(letter, size)), evaluate(right), rel_tol=0.01), line
            continue
        got, true = convert(evaluate(right), unit, shown), step.term.amount.to(shown)
        largest = max(
            (abs(term.amount.to(shown)) for term in step.operands.values() if term.quantity is quantity), default=0
        )
        last_place = 10.0 ** (math.floor(math.log10(abs(true))) - 2) if true else max(largest * 1e-2, 1e-9)
        assert abs(got - true) <= last_place, f"{line} gives {got}, and {true} is printed"
    return len(steps)
