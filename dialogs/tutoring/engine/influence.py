"""Which earlier results can spoil a later one, and how strongly."""

from collections.abc import Iterator, Mapping

from dialogs.tutoring.engine.calculation import remembered
from dialogs.tutoring.engine.plan import Plan, Result, result_of, term_of
from dialogs.tutoring.engine.tolerance import agrees, slopes
from solvers.core.solution import Pick, Step


@remembered
def influences(plan: Plan, name: str) -> dict[str, float]:
    """How fast the step's result changes with that of each earlier step, through the formulas."""
    found: dict[str, float] = {}
    for operand, slope in slopes(plan, name).items():
        if isinstance(plan.tasks.get(operand), Step):
            for earlier, inner in {operand: 1.0, **influences(plan, operand)}.items():
                found[earlier] = found.get(earlier, 0) + slope * inner
    return found


def can_spoil(plan: Plan, earlier: str, name: str, right: Mapping[str, Result]) -> bool:
    """Found by solving with a wild value, since a formula names only the largest ordinate and not its rivals.

    The results known to be right are held as they are.
    """
    held = {each: result for each, result in right.items() if earlier in plan.rests_on[each]}
    for wild in _wild_results(plan, earlier):
        key = (can_spoil, repr((earlier, wild, held)))
        if key not in plan.memo:
            solved = plan.solved_with({**held, earlier: wild})
            plan.memo[key] = {each: result_of(task) for each, task in solved.items()}
        if name in plan.memo[key] and not agrees(plan, name, plan.memo[key][name], result_of(plan.tasks[name])):
            return True
    return False


def _wild_results(plan: Plan, name: str) -> Iterator[Result]:
    task = plan.tasks[name]
    if term := term_of(task):
        alike = (other for other in map(term_of, plan.tasks.values()) if other and other.quantity is term.quantity)
        # The solver may refuse the first, when no size in the table is large enough.
        yield from (3 * max(abs(other.value) for other in alike), 1.5 * term.value, term.value / 30)
    elif isinstance(task, Pick):
        yield from (part for part in (*task.among[:1], *task.among[-1:]) if part != task.chosen)
