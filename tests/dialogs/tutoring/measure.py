"""The figures of docs/tutor.md: python -m tests.dialogs.tutoring.measure [PROBLEM PREFIX [CASES OF EACH]]"""

import gc
import sys
import time
from collections import Counter

from dialogs.tutoring.engine.grading import Mark, grade
from dialogs.tutoring.engine.plan import result_of
from dialogs.tutoring.engine.search import Agreed, Found, Guess, first_final, next_move
from dialogs.tutoring.engine.tolerance import agrees
from media.writing.steps import in_letters
from solvers.catalog import PROBLEMS
from solvers.core.solution import Check, Step
from tests.dialogs.tutoring import students


def careful_student(plan):
    """Each trial yields what became of it and where it was made."""
    for name in plan.asked:
        text = students.from_printed_values(plan, name)
        yield "passed" if grade(plan, name, text).mark.passes else "failed", (name, text)


def paper_student(plan):
    move, _questions, _grades = students.consult(plan, students.on_paper(plan))
    yield "passed" if isinstance(move, Agreed) else "failed", move


def formulas_as_printed(plan):
    for name in plan.asked:
        step = plan.tasks[name]
        for language in ("ru", "en") if isinstance(step, Step) and step.operands else ():
            text = str(in_letters(step, language))
            yield "passed" if grade(plan, name, text).mark is Mark.FORMULA else "failed", (name, text)


def _declared(plan):
    """Each declared mistake with the result that it gives on a student's calculator."""
    for name in plan.asked:
        task = plan.tasks[name]
        for mistake, wrong in {} if isinstance(task, Check) else task.mistakes.items():
            try:
                yield name, mistake, students.on_calculator(task, wrong) if isinstance(task, Step) else wrong
            except ArithmeticError:
                continue


def mistakes_at_the_step(plan):
    trials = [(name, mistake, students.typed(plan.tasks[name], result)) for name, mistake, result in _declared(plan)]
    for name, mistake, text in trials:
        found = grade(plan, name, text)
        if found.mark.passes:
            outcome = "within the tolerance"
        elif found.cause == mistake:
            outcome = "named"
        else:
            twins = [result for task, other, result in _declared(plan) if (task, other) == (name, found.cause)]
            outcome = "same signature" if any(agrees(plan, name, found.result, each) for each in twins) else "failed"
        yield outcome, (name, mistake.name, text, found.cause and found.cause.name)


def mistakes_carried(plan):
    for name, mistake, result in _declared(plan):
        written = students.notebook(plan, {name: result})
        if not written or agrees(plan, name, result, result_of(plan.tasks[name])):
            continue

        def names_it(guess, mistake=mistake):
            return mistake in [cause for _task, cause in guess.causes]

        move, questions, _grades = students.consult(plan, written, names_it)
        if isinstance(move, Agreed):
            outcome = "does not reach the answer"
        elif isinstance(move, Guess) or (move.task == name and move.cause == mistake):
            outcome = "named after questions" if questions else "named at once"
        else:
            outcome = "step found" if move.task == name else "failed"
        yield outcome, (name, mistake.name, move)


def planted_steps(plan, count=6):
    for name, written in students.planted_errors(plan, count):
        move, questions, _grades = students.consult(plan, written, lambda guess: False)
        if isinstance(move, Agreed):
            outcome = "does not reach the answer"
        elif isinstance(move, Found) and move.task == name:
            outcome = "found in log₂(steps) + 2" if questions <= students.question_budget(plan) else "found later"
        else:
            outcome = "failed"
        yield outcome, (name, questions, move)


TRIALS = [careful_student, paper_student, formulas_as_printed, mistakes_at_the_step, mistakes_carried, planted_steps]


def _print_times(plans):
    """Processor time of the first wrong answer to each task, with nothing yet remembered about it."""
    gc.collect()
    gc.freeze()
    times = {"a wrong step": [], "a wrong final answer": []}
    for plan in plans:
        for name in plan.asked:
            start = time.process_time()
            grade(plan, name, "12345")
            times["a wrong step"].append(time.process_time() - start)
        start = time.process_time()
        next_move(plan, {first_final(plan): "12345"})
        times["a wrong final answer"].append(time.process_time() - start)
    for kind, spent in times.items():
        ms = sorted(1000 * each for each in spent)
        print(f"{kind}, ms: median {ms[len(ms) // 2]:.1f}, 95 % {ms[len(ms) * 19 // 20]:.0f}, most {ms[-1]:.0f}")


def main(prefix="", cases=20):
    problems = [problem for problem in PROBLEMS.values() if problem.id.startswith(prefix)]
    plans = [plan for problem in problems for plan in students.plans(problem, int(cases))]
    print(f"{len(problems)} problems, {len(plans)} cases, up to {max(len(plan.asked) for plan in plans)} tasks")
    _print_times(plans)
    for trial in TRIALS:
        results = [(outcome, plan, detail) for plan in plans for outcome, detail in trial(plan)]
        print(trial.__name__, len(results), dict(Counter(outcome for outcome, _plan, _detail in results)))
        failures = {
            (plan.problem.id, str(detail)[:16]): detail for outcome, plan, detail in results if outcome == "failed"
        }
        for (problem, _start), detail in list(failures.items())[:25]:
            print("   ", problem, str(detail)[:170])
        if trial is planted_steps:
            asked = sorted(detail[1] for outcome, _plan, detail in results if outcome.startswith("found"))
            print(f"questions: mean {sum(asked) / len(asked):.1f}, median {asked[len(asked) // 2]}, most {asked[-1]}")


if __name__ == "__main__":
    main(*sys.argv[1:])
