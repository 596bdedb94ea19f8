"""The wording and the picture of the form's questions."""

from collections.abc import Iterator
from typing import Any

from dialogs.kit.markup import bold, code
from dialogs.kit.profile import Profile
from dialogs.solving.draft import Draft
from media.jobs import PromptPicture
from solvers.core.composites import Items
from solvers.core.fields import Choice, Field, Number, Role, Toggles
from solvers.core.phrase import Notation, Phrase, _, template
from solvers.core.problem import Case
from solvers.core.quantities import Amount, unit_notation


def question(draft: Draft, case: Case, field: Field[Any]) -> list[object]:
    if isinstance(field, Choice | Toggles):
        return [bold(field.question)]
    value = case.values.get(field.name)
    example = _example(field, case)
    lines: list[object] = [_progress(draft, case, field), bold(_heading(field))]
    if isinstance(field, Items):
        listed = [template("{n}) {item}", n=n, item=field.item.describe(item)) for n, item in enumerate(value or (), 1)]
        if value:
            return [*lines, *listed, "", _("Add more, or press “Done”."), *_for_example(field.item, value[-1])]
        return [*lines, field.how, *([_("For example:"), code(field.typed(example))] if example else [])]
    if value is not None:
        lines.append(_("Now: {value}", value=field.describe(value)))
    return [*lines, *_for_example(field, example)]


def _for_example(field: Field[Any], example: Any) -> list[Phrase]:
    return [] if example is None else [_("For example: {example}", example=field.typed(example))]


def _example(field: Field[Any], case: Case) -> Any:
    try:
        return field.example_for(case.values)
    except ValueError:  # An input that is never asked may have neither an example nor a default.
        return None


def _heading(field: Field[Any]) -> Phrase:
    if not isinstance(field, Number):
        return field.label
    named = template("{label} {symbol}", label=field.label, symbol=Notation(field.symbol))
    return template("{named}, {unit}", named=named, unit=unit_notation(field.unit)) if field.unit else named


def _progress(draft: Draft, case: Case, field: Field[Any]) -> Phrase | None:
    if field not in case.missing:
        return None
    expected = draft.problem.with_examples(draft.values()).fields.values()
    typed = [each for each in expected if each.role is not Role.ASSUMED and not isinstance(each, Choice | Toggles)]
    done = sum(each.name in case.values for each in typed)
    return _("Step {number} of {count}", number=done + 1, count=len(typed)) if len(typed) > 1 else None


def doubt_question(field: Number, typed: Amount, others: list[Amount]) -> list[object]:
    if others:
        line = _("{typed}: did you perhaps mean {other}?", typed=typed, other=others[0])
    else:
        low, high = (Amount.of(limit, field.unit, field.quantity) for limit in field.usual)
        line = _(
            "{typed} is unusual: from {low} to {high} is more common. Is it right?", typed=typed, low=low, high=high
        )
    return [bold(_heading(field)), line, _("Choose below, or type the value again.")]


def rival_lines(draft: Draft, case: Case) -> Iterator[Phrase]:
    values = draft.values()
    for rival in draft.rivals:
        field = draft.field(rival.name, case)
        own, other = values[rival.name], field.load(rival.value)
        if rival.because and isinstance(field, Choice):
            value = draft.field(rival.because, case).describe(values[rival.because])
            text = _("You chose “{own}”, where {value:lower} is not used. For it to count, choose “{other}”.")
            yield text(value=value, own=field.option(own).label, other=field.option(other).label)
        else:
            text = _("You gave: {own:lower}. In your last message I read: {other:lower}.")
            yield text(own=field.describe(own), other=field.describe(other))


def picture(draft: Draft, case: Case, field: Field[Any] | None, profile: Profile) -> PromptPicture | None:
    problem = draft.problem
    pictured = isinstance(field, Choice) and field.pictured
    if profile.text_only and not (pictured or problem.drawn_to_scale):
        return None
    # Without the numbers the picture is the same for every student, so Telegram already has it.
    shown = {
        name: raw
        for name, raw in sorted(draft.inputs.items())
        if name in case.fields and (problem.drawn_to_scale or raw is None or not isinstance(case.fields[name], Number))
    }
    return PromptPicture(profile.language, problem.id, shown, field.name if field else None)
