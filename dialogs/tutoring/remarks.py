"""What «Check my answer» says. Each function gives lines for `Chat.show`."""

from collections.abc import Iterator, Mapping, Sequence

from dialogs.kit.markup import bold, italic
from dialogs.tutoring import wording
from dialogs.tutoring.engine.directions import sign_rule
from dialogs.tutoring.engine.grading import Grade, Mark
from dialogs.tutoring.engine.permitted import broken_by
from dialogs.tutoring.engine.plan import Plan, term_of, title_of
from dialogs.tutoring.engine.search import MAGNIFIED, Ask, Found, overloads
from solvers.core.phrase import Language, Phrase, _, template
from solvers.core.solution import Check, Mistake, Pick, Step
from solvers.core.verdicts import percent

_TOLERATED_OVERLOAD = 0.05
_MARKS = {Mark.WRONG: "✗", Mark.OTHER_SIGN: "±"}


def trail(plan: Plan, grades: Mapping[str, Grade], language: Language, sure: bool) -> Iterator[Phrase]:
    """Nothing is marked wrong while it may follow from a choice of the student's own."""
    marks = _MARKS if sure else {**_MARKS, Mark.WRONG: "?"}
    slight = overloads(plan, grades)
    for name, grade in grades.items():
        assert grade.answer is not None
        answer = wording.as_read(plan, name, grade.answer, language)
        if isinstance(check := plan.tasks[name], Check):
            answer = template("{title}: {answer:lower}", title=check.subject or check.title, answer=answer)
        on_the_edge = slight and isinstance(plan.tasks[name], Pick) and grade.mark is not Mark.RIGHT
        mark = "≈" if grade.cause is MAGNIFIED or on_the_edge else marks.get(grade.mark, "✓")
        yield template("{mark} {answer}", mark=mark, answer=answer)
    if slight:
        text = _("Your size follows from rounded numbers or an approximate formula. More exactly, {line:lower}")
        yield text(line=_fails(slight))


def question(plan: Plan, move: Ask) -> Iterator[object]:
    task, term = plan.tasks[move.task], term_of(plan.tasks[move.task])
    if move.searching:
        yield italic(_("Let us find where we part ways."))
    yield bold(plan.title(move.task) if move.searching else title_of_final(plan, move.task))
    if isinstance(task, Check):
        yield _("Is the condition met in your solution?")
    elif term is None:
        yield _("Which one did you take? Type its designation from the table.")
    elif isinstance(task, Pick):
        yield _("What did you adopt for {letter}?", letter=wording.letter_with_unit(term))
    else:
        yield _("What did you get for {letter}?", letter=wording.letter_with_unit(term))
        if task.unknown.positive:
            yield italic(sign_rule(task.unknown.positive))


def title_of_final(plan: Plan, name: str) -> Phrase:
    """As little as will do, since a heading can give the answer away: «Trial 2: the medium series»."""
    task = plan.tasks[name]
    if isinstance(task, Pick) and term_of(task) is None:
        return title_of(task) if len(plan.final_parts) > 1 else _("The choice from the table")
    if isinstance(task, Check) and task.subject:
        return task.subject
    titles = [title_of(plan.tasks[each]) for each in plan.finals]
    return plan.title(name) if titles.count(title_of(task)) > 1 else title_of(task)


def guessed(plan: Plan, causes: list[tuple[str | None, Mistake]]) -> Iterator[object]:
    yield bold(
        _("This mistake gives the same number") if len(causes) == 1 else _("These mistakes give the same number")
    )
    for place, mistake in causes:
        yield template("• {title}. {text}", title=plan.title(place), text=mistake.text) if place else mistake.text


def found(plan: Plan, move: Found) -> Iterator[object]:
    task = plan.tasks[move.task]
    yield from (bold(_("The first step that differs")), template("{title}.", title=plan.title(move.task)))
    if move.cause:
        yield wording.likely_cause(move.cause)
    elif isinstance(task, Step | Pick):
        yield _("It is none of the mistakes that I know. Check this step and its units. {idea}", idea=task.unknown.idea)
    else:
        text = _("Compare your two values again: the condition is {actual:symbol} {relation} {limit:symbol}.")
        yield text(actual=task.actual, relation=task.relation, limit=task.limit)
    if move.unchecked:
        skipped = list(map(plan.title, move.unchecked))
        yield _("The mistake may also be earlier, in what you skipped: {tasks:lower}.", tasks=skipped)


def failures(plan: Plan, name: str, grade: Grade) -> Iterator[Phrase]:
    """What a wrong size would not stand."""
    if isinstance(plan.tasks[name], Pick) and (broken := broken_by(plan, name, grade.result)):
        yield _fails(broken)


def _fails(broken: Sequence[Check]) -> Phrase:
    check = max(broken, key=lambda each: each.utilisation)
    line = _("With this size {subject:lower} is not sufficient.", subject=check.subject or check.title)
    if check.relation == "≥" or check.utilisation > 1 + _TOLERATED_OVERLOAD:
        return line
    text = _("{line} The overload is only {share} %, and some courses tolerate up to 5 %: ask your instructor.")
    return text(line=line, share=percent(check.utilisation - 1))
