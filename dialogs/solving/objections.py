"""What stops the form for a word from the student: a premise denied, an implausible value, two rival ones."""

from collections.abc import Sequence

from dialogs.kit.chat import Chat
from dialogs.kit.handlers import BACK, CANCEL, Stale, action
from dialogs.kit.markup import bold
from dialogs.solving import form, prompts, summary
from dialogs.solving.answers import take, warning
from dialogs.solving.draft import Draft
from solvers.catalog import PROBLEMS
from solvers.core.fields import Number, Reading
from solvers.core.phrase import _, template
from solvers.core.premises import Premise
from solvers.core.problem import Case


@form.objection.join
async def _object(chat: Chat, draft: Draft, case: Case, notes: Sequence[object]) -> bool:
    if premise := draft.declined(case):
        await _decline(chat, draft, premise)
    elif draft.doubts:
        await _ask_about_doubt(chat, draft, case, notes)
    elif draft.rivals:
        await _ask_about_rivals(chat, draft, case, notes)
    return bool(premise or draft.doubts or draft.rivals)


async def _ask_about_doubt(chat: Chat, draft: Draft, case: Case, notes: Sequence[object]) -> None:
    doubt = draft.doubts[0]
    field = draft.field(doubt.name, case)
    assert isinstance(field, Number)
    typed, *others = map(field.load, [doubt.typed, *doubt.others])
    draft.asking = field.name
    await chat.show(
        *notes,
        "",
        *prompts.doubt_question(field, typed, others),
        buttons=[
            [_settle.button(other, number) for number, other in enumerate(others, 1)],
            [_settle.button(_("Keep {value}", value=typed), 0)],
            [form.back.button(BACK), CANCEL],
        ],
        listener=form.typed,
    )


async def _ask_about_rivals(chat: Chat, draft: Draft, case: Case, notes: Sequence[object]) -> None:
    await chat.show(
        *notes,
        "",
        *prompts.rival_lines(draft, case),
        bold(_("Which should stand?")),
        buttons=[
            [_prefer.button(_("As I gave it"), False), _prefer.button(_("Replace it"), True)],
            [CANCEL],
        ],
        listener=form.typed,
    )


async def _decline(chat: Chat, draft: Draft, premise: Premise) -> None:
    other = PROBLEMS[premise.instead] if premise.instead else None
    await chat.show(
        bold(summary.title(draft, chat.language)),
        warning(premise.declined or template("")),
        _("If I went on without it, the answer would be to another problem."),
        buttons=[
            [_turn.button(other.title) if other else None],
            [_waive.button(_("Go on without it all the same"))],
            [CANCEL],
        ],
        listener=form.typed,
    )


@action("f.settle", fresh=True)
async def _settle(chat: Chat, number: int) -> None:
    draft = form.current_draft(chat)
    if not draft.doubts or number not in range(len(draft.doubts[0].others) + 1):
        raise Stale
    doubt = draft.doubts.pop(0)
    field = draft.field(doubt.name, draft.case())
    await form.go_on(chat, draft, take(draft, [(field, Reading(field.load([doubt.typed, *doubt.others][number])))]))


@action("f.prefer", fresh=True)
async def _prefer(chat: Chat, replace: bool) -> None:
    draft = form.current_draft(chat)
    case, rivals, draft.rivals = draft.case(), draft.rivals, []
    fields = {draft.field(each.name, case): each.value for each in rivals if replace}
    outcome = take(draft, [(field, Reading(field.load(value))) for field, value in fields.items()])
    await form.present(chat, draft, outcome.lines)


def _declined(chat: Chat) -> tuple[Draft, Premise]:
    draft = form.current_draft(chat)
    if premise := draft.declined(draft.case()):
        return draft, premise
    raise Stale


@action("f.waive", fresh=True)
async def _waive(chat: Chat) -> None:
    draft, premise = _declined(chat)
    draft.waived.append(premise.name)
    await form.present(chat, draft)


@action("f.turn", fresh=True)
async def _turn(chat: Chat) -> None:
    premise = _declined(chat)[1]
    if not premise.instead:
        raise Stale
    # The text is not carried over: a cover's force there would be read as one bolt's.
    await form.begin(chat, PROBLEMS[premise.instead])
