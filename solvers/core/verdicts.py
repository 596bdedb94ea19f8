"""The verdict: it names what was checked, and leaves no check out."""

from collections.abc import Iterator

from solvers.core.phrase import Phrase, _
from solvers.core.quantities import Amount
from solvers.core.solution import Check, Solution


def percent(fraction: float) -> Amount:
    """A share as a whole percentage, with a decimal where rounding would hide it."""
    return Amount(round(100 * fraction) or float(f"{100 * fraction:.1g}"), exact=True)


def verdict(check: Check) -> Phrase:
    values = {"subject": check.subject or _("The strength"), "actual": check.actual, "limit": check.limit}
    if check.relation == "≥" and check.holds:
        return _("{subject} is sufficient: {actual} ≥ {limit}.", **values)
    if check.relation == "≥":
        return _("{subject} is not sufficient: {actual} < {limit}.", **values)
    if check.holds:
        text = _("{subject} is sufficient: {actual} ≤ {limit}, utilisation {share} %.")
        return text(**values, share=percent(check.utilisation))
    text = _("{subject} is not sufficient: {actual} > {limit}, overload {share} %.")
    return text(**values, share=percent(check.utilisation - 1))


def cover_every_check(solution: Solution) -> None:
    """Adds the final checks that the answer passes over, so that one part's «sufficient» never speaks for all."""
    checks = [each for each in solution.entries if isinstance(each, Check) and each.final and each.subject]
    named = [value for line in solution.answer for value in _within(line)]
    # A check is told from a namesake by its value: two welds of a wheel may share a subject.
    passed_over = [each for each in checks if each.subject not in named or each.actual not in named]
    solution.answer += [verdict(each) for each in passed_over if not each.holds]
    # Where a verdict is handed in, so is each that fails: «yes» to the others is not the answer.
    if any(each.name in solution.finals for each in checks):
        solution.finals += [each.name for each in checks if not each.holds and each.name not in solution.finals]
    failing = dict.fromkeys(each.subject for each in checks if not each.holds)
    holding = dict.fromkeys(each.subject for each in passed_over if each.holds and each.subject not in failing)
    if rest := [subject for subject in holding if subject not in named]:
        solution.answer.append(_("Checked and sufficient: {subjects:clauses}.", subjects=rest))
    if failing and any(each.holds for each in checks):
        solution.answer.append(_("So the design as a whole fails on {subjects:clauses}.", subjects=list(failing)))


def _within(value: object) -> Iterator[object]:
    yield value
    inner = value.values.values() if isinstance(value, Phrase) else value if isinstance(value, list | tuple) else ()
    for each in inner:
        yield from _within(each)
