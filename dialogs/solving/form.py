"""The one form that asks for any problem's inputs, a question at a time."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from dialogs.kit import events, hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import BACK, CANCEL, COMMANDS, Stale, Unrelated, action, listener
from dialogs.kit.markup import Button, bold, italic
from dialogs.kit.work import HISTORY, Origin, Work
from dialogs.solving import prompts, solution, sources, summary
from dialogs.solving.answers import Outcome, broken_rule, is_new_statement, take, take_text, warning
from dialogs.solving.draft import DRAFT, Draft
from dialogs.solving.editors import EDITORS
from solvers.catalog import topic_of
from solvers.core.composites import Items
from solvers.core.fields import Choice, Field, Raw, Reading, Role, Toggles
from solvers.core.phrase import Refusal, _, template
from solvers.core.problem import Case, Problem

_ASKING = r"^(что|как|откуда|почему|зачем|где|what|why|how|where)\b"
_QUESTION = re.compile(rf"\?\s*$|{_ASKING}", re.IGNORECASE)
_ASKS_OF_THEORY = re.compile(rf"{_ASKING}\D*$", re.IGNORECASE)

objection: hooks.Hook[[Chat, Draft, Case, Sequence[object]], bool] = hooks.Hook()
"""Shows what must be settled before the form goes on. True if there was any."""


async def begin(
    chat: Chat, problem: Problem, inputs: dict[str, Raw] | None = None, *, text: str = "", origin: Origin | None = None
) -> None:
    """Opens the form with what is already known, or with a statement to read, and asks for the rest."""
    draft = Draft(problem_id=problem.id, inputs=problem.dump(problem.load(inputs or {})), origin=origin)
    _keep(chat, draft)
    draft.note_denials(text)
    if text and (editor := EDITORS.get(problem.id)) and await editor.typed(chat, draft, text):
        return
    outcome = take_text(draft, text, None) if text else Outcome()
    await present(chat, draft, outcome.lines if outcome.understood else [])


def _keep(chat: Chat, draft: Draft) -> None:
    draft.sources = sources.of_stored(draft.problem, draft.inputs)
    chat.session.put(DRAFT, draft)
    if editor := EDITORS.get(draft.problem_id):
        chat.session.remove(editor.slot)


async def present(chat: Chat, draft: Draft, notes: Sequence[object] = (), asking: str | None = None) -> None:
    """Shows what comes next: an objection, the input asked for by name, the first one missing, or the summary."""
    case, editor = draft.case(), EDITORS.get(draft.problem_id)
    draft.complete = False
    if await objection.first(chat, draft, case, notes):
        return
    if editor and ((asking or draft.asking) in editor.fields or editor.lacks(case)):
        await editor.show(chat, draft, notes)
    elif asking in case.fields:
        await _ask(chat, draft, case, case.fields[asking], notes)
    elif (broken := broken_rule(draft.problem, case)) and broken.field in case.fields:
        await _ask(chat, draft, case, case.fields[broken.field], [*notes, warning(broken.reason)])
    elif case.missing:
        await _ask(chat, draft, case, case.missing[0], notes)
    else:
        await _summarise(chat, draft, case, notes)


async def _ask(
    chat: Chat, draft: Draft, case: Case, field: Field[Any], notes: Sequence[object], same: bool = False
) -> None:
    if isinstance(field, Toggles) and not same:
        draft.ticked = list(case.values.get(field.name) or ())
    draft.asking = field.name
    await chat.show(
        *notes,
        "",
        None if draft.trail else italic(summary.title(draft, chat.language)),
        *prompts.question(draft, case, field),
        buttons=[*_answers(draft, case, field), [back.button(BACK), _explain.button(_("What is it?")), CANCEL]],
        picture=prompts.picture(draft, case, field, chat.profile),
        listener=typed,
        same=same,
    )


def _answers(draft: Draft, case: Case, field: Field[Any]) -> Iterator[list[Button]]:
    value = case.values.get(field.name)
    if isinstance(field, Choice):
        yield [
            _choose.button(template("✓ {x}", x=each.label) if each.name == value else each.label, field.name, each.name)
            for each in field.offered(case.values)
        ]
    elif isinstance(field, Toggles):
        for option in field.offered(case.values):
            on = option.name in draft.ticked
            yield [_tick.button(template("{box} {x}", box="☑" if on else "☐", x=option.label), option.name, not on)]
        yield [_done.button(field.none if field.none and not draft.ticked else _("Done"))]
    elif isinstance(field, Items):
        yield [_remove.button(f"✕ {number}", number - 1) for number in range(1, len(value or ()) + 1)][-24:]
        if len(value or ()) >= field.least:
            yield [_done.button(_("Done"))]
    # The problem may declare that choice with fewer options than the shared input knows of.
    if field.instead and isinstance(instead := case.fields.get(field.instead.name), Choice):
        others = [each for each in instead.offered(case.values) if each.name != case.values.get(instead.name)]
        yield [_choose.button(each.label, instead.name, each.name) for each in others]
    if field.role is Role.OPTIONAL:
        yield [_skip.button(field.skip or _("Skip"))]
    elif field.role is Role.ASSUMED and field.name in draft.inputs and not isinstance(field, Choice):
        yield [_skip.button(_("Use the default"))]


async def _summarise(chat: Chat, draft: Draft, case: Case, notes: Sequence[object]) -> None:
    draft.asking = None
    inputs = summary.final_inputs(draft, case)
    change = _list_inputs.button(_("Change"))
    picture = prompts.picture(draft, case, None, chat.profile) if draft.problem.drawn_to_scale else None
    try:
        solved = draft.problem.solve_raw(inputs)
    except Refusal as refusal:
        at_fault = case.fields.get(refusal.field or "")
        fix = _change.button(_("Change: {label:lower}", label=at_fault.label), at_fault.name) if at_fault else None
        await chat.show(
            *summary.lines(draft, case, None, chat.language),
            "",
            warning(refusal.reason),
            buttons=[[fix], [change], [back.button(BACK), CANCEL]],
            picture=picture,
            listener=typed,
        )
        return
    if dropped := summary.dropped_loads(draft, case, solved):
        text = _("The case that you chose has no place for this load: {loads:clauses}.", loads=[*dropped.values()])
        await chat.show(
            *notes,
            "",
            warning(text),
            _("If it acts, my answer would be to another problem. Then change the case, or what is to be found."),
            buttons=[[_drop.button(_("Go on without it all the same"))], [change], [back.button(BACK), CANCEL]],
            listener=typed,
        )
        return
    draft.complete = True
    work = await summary.keep_in_history(chat, draft, inputs)
    offers = [button for buttons in await hooks.summary_buttons.all(chat, work) for button in buttons]
    await chat.show(
        *notes,
        "",
        *summary.lines(draft, case, solved.sought, chat.language),
        buttons=[
            *([button] for button in [*offers[:1], solve.button(_("Show the solution"), work.number), *offers[1:]]),
            [back.button(BACK) if draft.trail else None, change, CANCEL],
        ],
        picture=picture,
        listener=typed,
    )


def current_work(chat: Chat) -> int | None:
    """The number of the work in the form, once it has all its data."""
    return draft.work if (draft := chat.session.get(DRAFT)) else None


def resume_button(chat: Chat) -> Button | None:
    """The way back into a form that was left unfinished."""
    draft = chat.session.get(DRAFT)
    return resume.button(_("Go on with the problem")) if draft and not draft.complete else None


def current_draft(chat: Chat) -> Draft:
    if draft := chat.session.get(DRAFT):
        return draft
    raise Stale


def _asked(chat: Chat) -> tuple[Draft, Case, Field[Any]]:
    draft = current_draft(chat)
    case = draft.case()
    if draft.asking not in case.fields:
        raise Stale
    return draft, case, case.fields[draft.asking]


@listener("form")
async def typed(chat: Chat, text: str) -> None:
    draft = current_draft(chat)
    solved = draft.complete and not chat.screen.messages
    if solved and is_new_statement(draft.problem, text):
        raise Unrelated
    if not _ASKS_OF_THEORY.match(text):
        draft.note_denials(text)
    if (editor := EDITORS.get(draft.problem_id)) and await editor.typed(chat, draft, text):
        return
    if chat.message:
        draft.note_message(chat.message.message_id)
    waiting, draft.doubts = draft.doubts, []
    outcome = take_text(draft, text, draft.asking)
    draft.doubts += [doubt for doubt in waiting if doubt.name not in outcome.taken]
    if draft.declined(draft.case()):
        outcome = Outcome()
    if solved and not outcome.understood:
        raise Unrelated
    if not outcome.understood and _QUESTION.search(text) and await hooks.question_in_words.first(chat, text):
        outcome = Outcome()
    await go_on(chat, draft, outcome)


async def go_on(chat: Chat, draft: Draft, outcome: Outcome) -> None:
    """A list stays open until it is declared done; any other question stays until something is taken."""
    is_list = any(isinstance(each, Items) and each.name == draft.asking for each in draft.problem.fields)
    if is_list and outcome.taken == {draft.asking}:
        await present(chat, draft, [], draft.asking)
    else:
        await present(chat, draft, outcome.lines, None if outcome.taken else draft.asking)


@typed.edits
async def _edited(chat: Chat, text: str) -> None:
    draft, message_id = current_draft(chat), chat.message.message_id if chat.message else 0
    if message_id in draft.answers:
        draft.note_denials(text)
    if (editor := EDITORS.get(draft.problem_id)) and await editor.edited(chat, draft, text):
        return
    asked = draft.answers.get(message_id)
    if message_id not in draft.answers:
        outcome = Outcome(complaints=[_("That message belongs to an earlier dialog. Send the value as a new one.")])
    elif asked and isinstance(draft.field(asked, draft.case()), Items):
        outcome = Outcome(complaints=[_("To correct a list, remove the wrong line and type it again.")])
        draft.asking = asked
    else:
        draft.doubts = [doubt for doubt in draft.doubts if doubt.name != asked]
        outcome = take_text(draft, text, asked)
    await go_on(chat, draft, outcome)


@action("f.choose", fresh=True)
async def _choose(chat: Chat, name: str, option: str) -> None:
    draft = current_draft(chat)
    case = draft.case()
    field = case.fields.get(name)
    if not isinstance(field, Choice) or option not in [each.name for each in field.offered(case.values)]:
        raise Stale
    outcome = take(draft, [(field, Reading(option))])
    await present(chat, draft, outcome.lines if field.listed else [])


@action("f.tick", fresh=True)
async def _tick(chat: Chat, option: str, on: bool) -> None:
    draft, case, field = _asked(chat)
    if not isinstance(field, Toggles):
        raise Stale
    offered = [each.name for each in field.offered(case.values)]
    draft.ticked = [name for name in offered if (on if name == option else name in draft.ticked)]
    await _ask(chat, draft, case, field, [], same=True)


@action("f.done", fresh=True)
async def _done(chat: Chat) -> None:
    draft, _case, field = _asked(chat)
    if isinstance(field, Toggles):
        if not draft.ticked and not field.none:
            await chat.toast(_("Mark at least one."))
            return
        draft.store({field.name: draft.ticked})
    elif isinstance(field, Items) and field.name not in draft.inputs and not field.least:
        draft.store({field.name: []})
    await present(chat, draft)


@action("f.remove", fresh=True)
async def _remove(chat: Chat, index: int) -> None:
    draft, case, field = _asked(chat)
    items = case.values.get(field.name)
    if not isinstance(field, Items) or not items or index not in range(len(items)):
        raise Stale
    if rest := items[:index] + items[index + 1 :]:
        draft.store({field.name: field.dump(rest)})
    else:
        draft.store({}, without=(field.name,))
    await present(chat, draft, [], field.name)


@action("f.skip", fresh=True)
async def _skip(chat: Chat) -> None:
    draft, _case, field = _asked(chat)
    if field.role is Role.OPTIONAL:
        draft.store({field.name: None})
    else:
        draft.store({}, without=(field.name,))
    await present(chat, draft)


@action("f.drop", fresh=True)
async def _drop(chat: Chat) -> None:
    draft = current_draft(chat)
    case = draft.case()
    solved = draft.problem.solve_raw(summary.final_inputs(draft, case))
    draft.store({}, without=tuple(summary.dropped_loads(draft, case, solved)))
    await present(chat, draft)


@action("f.back", fresh=True)
async def back(chat: Chat) -> None:
    draft = current_draft(chat)
    case = draft.case()
    if draft.doubts:
        await present(chat, draft, [], draft.doubts.pop(0).name)
    elif draft.asking and not case.missing and not broken_rule(draft.problem, case) and draft.work:
        await present(chat, draft)
    elif draft.trail:
        asked = draft.undo()
        await present(chat, draft, [], asked)
    else:
        await leave(chat, draft)


async def leave(chat: Chat, draft: Draft) -> None:
    """Goes back past the first question."""
    topic = topic_of(draft.problem)
    chat.session.remove(DRAFT)
    await COMMANDS[topic.command if len(topic.problems) > 1 and not draft.origin else "start"].run(chat, "")


@action("f.what", fresh=True)
async def _explain(chat: Chat) -> None:
    draft, case, field = _asked(chat)
    await _ask(chat, draft, case, field, [template("💡 {help}", help=field.help)], same=True)


@action("f.inputs", fresh=True)
async def _list_inputs(chat: Chat) -> None:
    draft = current_draft(chat)
    draft.asking = None
    inputs = list(summary.changeable(draft.case()))
    if editor := EDITORS.get(draft.problem_id):
        inputs = [(editor.fields[0], editor.label), *(each for each in inputs if each[0] not in editor.fields)]
    await chat.show(
        bold(_("What should be changed?")),
        # A scheme's loads are changed in the scheme, not by their letters.
        None if editor else _("Choose below, or type the new values with their letters, as in F=300."),
        buttons=[
            *([_change.button(caption, name)] for name, caption in inputs),
            [resume.button(BACK), CANCEL],
        ],
        listener=typed,
    )


@action("f.change", fresh=True)
async def _change(chat: Chat, name: str) -> None:
    await present(chat, current_draft(chat), [], name)


@action("f.resume")
async def resume(chat: Chat) -> None:
    await present(chat, current_draft(chat))


@action("reopen")
async def reopen(chat: Chat, number: int, to_change: bool = False) -> None:
    """Brings a work back into the form."""
    await _load(chat, number)
    await (_list_inputs(chat) if to_change else resume(chat))


async def _load(chat: Chat, number: int) -> None:
    work, draft = await chat.mine(HISTORY).get(number), chat.session.get(DRAFT)
    if work is None:
        raise Stale
    if not (draft and draft.work == number and draft.complete):
        draft = Draft(problem_id=work.problem, inputs=work.inputs, work=number, origin=work.origin, complete=True)
        _keep(chat, draft)


async def send_solution(chat: Chat, work: Work, *closing: object) -> None:
    await solution.send(chat, work, *closing, change=reopen.button(_("Change the data"), work.number, True))


@action("solve")
async def solve(chat: Chat, number: int) -> None:
    if work := await solution.unless_withheld(chat, number):
        await events.emit(chat, events.SolutionShown(work))
        await send_solution(chat, work)
        # Typed values and edited messages go on changing this problem.
        await _load(chat, number)
        chat.listen(typed)
