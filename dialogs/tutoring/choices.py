"""What is said and read about the coefficients and sizes that a student chose otherwise."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import NoReturn

from dialogs.kit.markup import bold, italic
from dialogs.tutoring.engine.following import Followed
from dialogs.tutoring.engine.permitted import coefficients, is_usual, round_values
from dialogs.tutoring.engine.plan import Plan
from solvers.core.fields import Number, Raw
from solvers.core.formula import Term
from solvers.core.phrase import Notation, Phrase, Refusal, Unreadable, _, folded, template
from solvers.core.quantities import Amount
from solvers.core.solution import Pick
from solvers.reading.statement import read_statement

MAY_BE_THE_SIZE = _("Our numbers differ. That need not be a mistake: you may have taken another size.")
_THE_SAME = re.compile(r"\W*(?:да|ага|(?:так|т)(?:о|ие|ой|ое|от|е|ая|а)? ?же|yes|(?:the )?same)\W*")


def adopted(followed: Followed) -> Iterator[Phrase]:
    plan = followed.plan
    for name in (*followed.told, *followed.inferred):
        if isinstance(pick := plan.tasks.get(name), Pick):
            chosen = pick.chosen if isinstance(pick.chosen, Term) else pick.chosen.title
            allowed = _("It is not the size that I would take, but it passes, so I go on with it.")
        elif isinstance(declared := plan.fields.get(name), Number):
            chosen = plan.solution.terms[name]
            allowed = _("That is within the usual {typical}, so I go on with it.", typical=declared.typical_notation)
        else:
            continue
        text = _("Your number follows from {chosen}. {allowed}")
        yield (text if name in followed.inferred else _("You took {chosen}. {allowed}"))(chosen=chosen, allowed=allowed)


def question(plan: Plan, names: Sequence[str]) -> Iterator[object]:
    yield italic(_("Our numbers differ. That need not be a mistake: some values are left to one's choice."))
    yield bold(_("What did you take? Mine are:"))
    for name in names:
        declared, term = coefficients(plan)[name], plan.solution.terms[name]
        ours = _("{value} (usually {typical})", value=term, typical=declared.typical_notation)
        yield template("{ours} — {label:lower}", ours=ours, label=declared.label)
    first, ours_first = coefficients(plan)[names[0]], plan.solution.terms[names[0]]
    other = next(each for each in round_values(first) if each != ours_first.amount.to(first.unit))
    example = Term(first.name, first.symbol, Amount.of(other, first.unit, first.quantity))
    yield _("If yours differ, type them. For example: {example}", example=example)


def read(plan: Plan, names: Sequence[str], text: str) -> dict[str, Raw] | None:
    """The coefficients that the text gives; None if it is rather the answer itself, put right."""
    if _THE_SAME.fullmatch(folded(text)):
        return dict.fromkeys(names)
    known = coefficients(plan)
    given = {name: it for name, it in plan.fields.items() if isinstance(it, Number) and name in plan.inputs}
    statement = read_statement(text, list(({name: known[name] for name in (*names, *known)} | given).values()))
    found = {each.name: reading.value for each, reading in statement.found if each.name in known}
    # A bare number with a unit is rather the answer, put right.
    for declared, reading in statement.found if "=" in text else ():
        ours = plan.solution.values.get(declared.name) if declared.name in given else None
        if ours and not math.isclose(ours.value, reading.value.value, rel_tol=0.005):
            reason = _("The problem gives {value}, so that is not left to one's choice. It may be the mistake.")
            raise Refusal(reason(value=given[declared.name].term(ours)))
    if found and statement.complaints:
        raise Refusal(statement.complaints[0])
    if not found and "=" not in text:
        found = _bare(known, names, text)
    if not found:
        return None if re.search(r"\d", text) else _unread(known[names[0]])
    for name, value in found.items():
        if not is_usual(known[name], value):
            raise Refusal(_outside(known[name], value))
    ours = plan.solution.values
    took = {name: None if value.value == ours[name].value else value.stored for name, value in found.items()}
    plan.choosing({}, {name: value for name, value in took.items() if value})
    return took


def _bare(known: dict[str, Number], names: Sequence[str], text: str) -> dict[str, Amount]:
    """A number with no letter is a coefficient's if it is of that coefficient's order."""
    near = {}
    for name in names:
        try:
            value = known[name].load(text)
        except Refusal:
            continue
        low, high = known[name].typical_range or (0, 0)
        if low / 2 <= value.to(known[name].unit) <= 2 * high:
            near[name] = value
    fitting = {name: value for name, value in near.items() if is_usual(known[name], value)} or near
    return _unread(known[next(iter(fitting))]) if len(fitting) > 1 else fitting


def _unread(declared: Number) -> NoReturn:
    raise Unreadable(_("Give the value with its letter, such as {letter} = …", letter=Notation(declared.symbol)))


def _outside(declared: Number, value: Amount) -> Phrase:
    text = _(
        "{value} is outside the usual {typical}, and may be the mistake. If your problem prescribes it, "
        "change it among the data (/history) and check again."
    )
    return text(value=declared.term(value), typical=declared.typical_notation)
