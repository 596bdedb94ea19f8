"""What the tutor says. Each function gives lines for `Chat.show`."""

from collections.abc import Iterator, Sequence

from dialogs.kit.markup import bold, italic
from dialogs.kit.work import Work
from dialogs.solving.solution import as_lines
from dialogs.tutoring.engine import hints
from dialogs.tutoring.engine.answers import Answer
from dialogs.tutoring.engine.equivalence import Written
from dialogs.tutoring.engine.grading import Grade, Mark, grade
from dialogs.tutoring.engine.hints import Rung
from dialogs.tutoring.engine.plan import Plan, operands_of, term_of, title_of
from dialogs.tutoring.lesson import Attempt
from media.writing import document
from media.writing.layout import as_text, lay_out
from media.writing.numbers import rounded
from solvers.core.formula import Term
from solvers.core.phrase import Language, Phrase, _, template
from solvers.core.quantities import Amount, unit_notation
from solvers.core.solution import Check, Equation, Mistake, Pick, Step

TOGETHER, CHECK_MINE, SHOW_SOLUTION = _("Solve together"), _("Check my answer"), _("Show the solution")
YES, NO = _("Yes"), _("No")
_RUNGS = {Rung.IDEA: _("Hint 1"), Rung.FORMULA: _("Hint 2"), Rung.SUBSTITUTION: _("Hint 3")}
_MOST_RECAPS = 8


def statement(work: Work, plan: Plan, language: Language) -> Iterator[object]:
    yield bold((work.origin and work.origin.title.get(language)) or plan.solution.title)
    yield from as_lines(document.statement(plan.solution), language)


def letter_with_unit(term: Term) -> Phrase:
    if not (unit := term.amount.shown_unit):
        return template("{term:symbol}", term=term)
    return template("{term:symbol}, {unit}", term=term, unit=_("degrees") if unit == "deg" else unit_notation(unit))


def likely_cause(mistake: Mistake) -> Phrase:
    return _("The likely cause: {mistake:lower}", mistake=mistake.text)


def question(plan: Plan, attempt: Attempt, language: Language) -> Iterator[object]:
    name, task = attempt.task, plan.tasks[attempt.task]
    number = plan.asked.index(name) + 1
    yield bold(_("Step {number} of {count}. {title}", number=number, count=len(plan.asked), title=plan.sections[name]))
    if title_of(task) != plan.sections[name]:
        yield template("{title}.", title=title_of(task))
    if isinstance(task, Check):
        yield _("{actual}, {limit}. Is the condition met?", actual=task.actual, limit=task.limit)
    elif (term := term_of(task)) is None:
        yield _("Which one do we take?")
    elif isinstance(task, Pick):
        yield _("What do we adopt for {letter}?", letter=letter_with_unit(term))
    else:
        yield _("Find {letter}.", letter=letter_with_unit(term))
        if looked_up := hints.looked_up(plan, name, language):
            yield _("Here {values}.", values=looked_up)
    if number == 1 and isinstance(task, Step):
        yield italic(_("Send a number, an expression to calculate, or the formula in letters."))
    for rung in list(Rung)[: attempt.hints]:
        yield from ("", italic(_RUNGS[rung]), *as_lines(hints.hint(plan, name, rung, language), language))
    if attempt.explained:
        yield from ("", italic(_("Why so")), *hints.why(plan, name))


def known(plan: Plan, name: str) -> Iterator[object]:
    """The givens and the results so far, which on a phone have long scrolled away."""
    yield from (bold(_("Given")), *plan.solution.given, *plan.solution.assumed, "")
    found = [term for each in plan.done_before(name) if (term := term_of(plan.tasks[each]))]
    if found:
        yield from (bold(_("Found so far")), found)


def lead_in(plan: Plan, name: str, language: Language) -> Iterator[object]:
    """What the solution says on the way to the task. Its equations wait, since they are a hint."""
    for entry in plan.before(name):
        if isinstance(entry, Step):
            yield template("{title}:", title=entry.unknown.title)
        if not isinstance(entry, Equation):
            yield from as_lines(document.entry_blocks(entry, language), language)


def worked(plan: Plan, name: str, language: Language) -> Iterator[object]:
    """The task as the solution has it, with the value to carry on with."""
    equations = [entry for entry in plan.before(name) if isinstance(entry, Equation)]
    blocks = [block for entry in (*equations, plan.tasks[name]) for block in document.entry_blocks(entry, language)]
    yield from as_lines(blocks, language)


def passed(plan: Plan, name: str, found: Grade | None) -> Iterator[object]:
    """The heading of a finished step; there is no grade where the last hint gave its value."""
    title = plan.title(name)
    yield bold(_("✓ Right. {title}", title=title) if found else title)
    if found and found.mark is Mark.OTHER_METHOD:
        yield _("Your method is allowed too. We go on with this one:")
    elif found and found.mark is Mark.BORDERLINE:
        finer = [_to_more_figures(term) for term in operands_of(plan.tasks[name])]
        yield _(
            "Your answer follows from the rounded numbers. More exactly {values}, so we go on like this:", values=finer
        )


def _to_more_figures(term: Term) -> Term:
    unit = term.amount.shown_unit
    return Term(term.name, term.symbol, Amount.of(float(rounded(term.amount.to(unit), 5)), unit, term.quantity))


def remark(plan: Plan, name: str, found: Grade, language: Language) -> Iterator[object]:
    """The reply to an answer that does not finish the step."""
    if found.answer is None:
        yield found.reason
        return
    read = as_read(plan, name, found.answer, language)
    if found.mark is Mark.FORMULA:
        yield _("{formula}: the formula is right. Now calculate the value.", formula=read)
    elif found.mark is Mark.OTHER_SIGN:
        yield _(
            "{answer}: only the sign differs from mine. You may have another sign rule, or a direction reversed; "
            "the value alone does not tell which. «Why?» explains this step. Give it with our sign to go on.",
            answer=read,
        )
    else:
        yield _("✗ {answer}: that is not it.", answer=read)
        if found.cause:
            yield likely_cause(found.cause)
        elif isinstance(plan.tasks[name], Step) and isinstance(found.answer, Answer):
            yield _("I cannot tell the cause from the number. Send your formula in letters and I will check it.")


def as_read(plan: Plan, name: str, answer: Answer | Written, language: Language) -> object:
    """The student's answer as it was understood."""
    if isinstance(answer, Written):
        shown: object = " = ".join(as_text(lay_out(side.formula(), language)) for side in answer.sides)
        if answer.left:
            return shown
    else:
        shown = answer.shown
    term = term_of(plan.tasks[name])
    return (
        template("{term:symbol} = {shown}", term=term, shown=shown) if term else template("{shown:upper}", shown=shown)
    )


def recap(plan: Plan, attempts: Sequence[Attempt]) -> Iterator[object]:
    """What went wrong on the way."""
    troubled = [attempt for attempt in attempts if attempt.misses or attempt.aided]
    if not troubled:
        yield _("Every step was right at the first try, with no hints.")
        return
    yield bold(_("How it went"))
    yield _(
        "Steps done at the first try and unaided: {clean} of {count}.",
        clean=len(attempts) - len(troubled),
        count=len(attempts),
    )
    for attempt in sorted(troubled, key=lambda each: not each.mistakes)[:_MOST_RECAPS]:
        yield template("• {title}. {trouble}", title=plan.title(attempt.task), trouble=_trouble(plan, attempt))


def _trouble(plan: Plan, attempt: Attempt) -> object:
    causes = [cause.text for text in attempt.mistakes.values() if (cause := grade(plan, attempt.task, text).cause)]
    if causes:
        return template("{causes:lines}", causes=causes)
    if attempt.hints == Rung.VALUE:
        return _("The value was given by a hint.")
    return _("Not at the first try.") if attempt.misses else _("With a hint.")
