"""The builder in the chat: opened by the form or with a task's values, and closed by handing the scheme over."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import BACK, CANCEL, MENU, Stale, action, listener
from dialogs.kit.markup import Button
from dialogs.schemes import keys, moves, screens
from dialogs.schemes.bench import Bench
from dialogs.schemes.layout import Layout, Letters
from dialogs.schemes.state import BUILDING, Building, Move, State, Task
from dialogs.schemes.structure import Template
from dialogs.schemes.structures import STRUCTURES, inputs_of
from dialogs.solving import form
from dialogs.solving.answers import take, warning
from dialogs.solving.draft import DRAFT, Draft
from dialogs.solving.editors import EDITORS, Editor
from dialogs.solving.sources import is_statement
from solvers.core.fields import Raw, Reading
from solvers.core.phrase import Phrase, Refusal, Unreadable, _, template

layout_placed: hooks.Hook[[Chat, Layout, dict[str, Any]], bool] = hooks.Hook()
"""Takes a finished layout and the reference given to `place`. True if that was the feature's own."""


async def place(
    chat: Chat,
    problem: str,
    values: Letters,
    *,
    reference: dict[str, Any],
    title: str,
    layout: Layout | None = None,
    back: Button | None = None,
    templates: Sequence[str] = (),
) -> None:
    """Asks where each of the values goes, or offers to change an earlier layout of them.

    `templates` names those that the task's text allows. `back` must not be a fresh button.
    """
    structure = STRUCTURES[problem]
    way_back = (back or MENU).data
    task = Task(values=dict(values), reference=reference, title=title, templates=list(templates), back=way_back)
    state = State(layout=layout.model_copy(deep=True) if layout else structure.read({}))
    if layout:
        state.absent = [letter for letter in values if all(part.letter != letter for part in layout.parts)]
    elif structure.templates[0].seats:
        pulleys = sum(structure.kind_of(*each).seated for each in values.items())
        structure.reframe(state.layout, Template("", template(""), seats=pulleys))
    Bench(state, task).advance()
    await _show(chat, chat.session.put(BUILDING, Building(start=state, state=state, task=task)))


async def _show(chat: Chat, building: Building, notes: Sequence[object] = ()) -> None:
    bench = Bench(building.state, building.task)
    lines, finished = screens.lines(bench, chat.language)
    if building.moves:
        back = _back.button(_("↶ Undo") if bench.stage == "overview" else BACK)
    else:
        back = Button(BACK, building.task.back) if building.task else _back.button(BACK)
    await chat.show(
        *notes,
        "",
        *lines,
        buttons=[
            *([_move.button(*key) for key in row] for row in keys.offered(bench)),
            [_done.button(template("✓ {done}", done=_("Done"))) if finished else None],
            [back, CANCEL],
        ],
        picture=screens.picture(bench, chat.language),
        listener=_typed,
    )


def _building(chat: Chat) -> Building:
    if building := chat.session.get(BUILDING):
        return building
    raise Stale


def _draft(chat: Chat) -> Draft:
    if draft := chat.session.get(DRAFT):
        return draft
    raise Stale


@action("sb.move", fresh=True)
async def _move(chat: Chat, verb: str, argument: str) -> None:
    building = _building(chat)
    if verb == moves.TEXT:
        raise Stale
    try:
        moves.make(building, Move(verb=verb, argument=argument))
    except Refusal as refusal:
        await _show(chat, building, [warning(refusal.reason)])
    else:
        await _show(chat, building)


@listener("scheme")
async def _typed(chat: Chat, text: str) -> None:
    building, message = _building(chat), chat.message.message_id if chat.message else None
    building.refused, notes = None, []
    draft = None if building.task else chat.session.get(DRAFT)
    before = building.state.settings
    try:
        moves.make(building, Move(verb=moves.TEXT, argument=text, message=message))
    except Refusal as refusal:
        building.refused = message
        asks = isinstance(refusal, Unreadable) and text.rstrip().endswith("?")
        if not (asks and await hooks.question_in_words.first(chat, text)):
            notes.append(warning(refusal.reason))
    if draft and not building.refused and (declined := draft.declined(draft.case())):
        # The student has read the refusal and sent a scheme that I can read instead.
        draft.denied.remove(declined.name)
    if draft and (notes or not building.refused):
        draft.note_denials(text)
    if draft and draft.declined(draft.case()):
        await form.present(chat, draft)
    else:
        await _show(chat, building, [*(_echo(draft, before, building.state.settings) if draft else ()), *notes])


def _echo(draft: Draft, before: dict[str, Raw], settings: dict[str, Raw]) -> list[Phrase]:
    """The picture does not show the values that came along with the scheme."""
    new, case = (
        draft.problem.load({name: raw for name, raw in settings.items() if before.get(name) != raw}),
        draft.case(),
    )
    return [
        template("✓ {line}", line=draft.field(name, case).describe(it)) for name, it in new.items() if it is not None
    ]


@_typed.edits
async def _edited(chat: Chat, text: str) -> None:
    building, message = _building(chat), chat.message.message_id if chat.message else 0
    if message == building.refused:
        await _typed.on_text(chat, text)
        return
    note = warning(_("I cannot apply that edit any more. Send it as a new message."))
    if any(move.message == message for move in building.moves):
        try:
            moves.correct(building, message, text)
            note = template("✓ {line}", line=_("The scheme follows the edited message."))
        except Refusal as refusal:
            note = warning(refusal.reason)
        except Stale:
            note = warning(_("The later steps do not fit that edit, so the scheme stays. Change it with the buttons."))
    await _show(chat, building, [note])


@action("sb.back", fresh=True)
async def _back(chat: Chat) -> None:
    building = _building(chat)
    if building.moves:
        moves.take_back(building)
        await _show(chat, building)
        return
    if building.task:
        raise Stale
    draft = _draft(chat)
    draft.asking = None
    await (form.leave if EDITORS[draft.problem_id].lacks(draft.case()) else form.present)(chat, draft)


@action("sb.done", fresh=True)
async def _done(chat: Chat) -> None:
    building = _building(chat)
    bench = Bench(building.state, building.task)
    if not screens.lines(bench, chat.language)[1]:
        raise Stale
    if building.task:
        if not await layout_placed.first(chat, bench.layout.model_copy(deep=True), building.task.reference):
            raise Stale
        return
    draft = _draft(chat)
    # What was handed over before may have been changed in the form since.
    settings = {name: raw for name, raw in bench.state.settings.items() if building.handed_settings.get(name) != raw}
    values, case = draft.problem.load(settings | inputs_of(bench.layout, {})), draft.case()
    pasted = any(move.verb == moves.TEXT and is_statement(move.argument) for move in building.moves)
    found = [(draft.field(name, case), Reading(value)) for name, value in values.items()]
    outcome = take(draft, found, read=settings if pasted else ())
    draft.asking, building.handed, building.handed_settings = None, _scheme_in(draft), bench.state.settings
    await form.present(chat, draft, [warning(each) for each in outcome.complaints])


def _scheme_in(draft: Draft) -> dict[str, Raw]:
    fields = STRUCTURES[draft.problem_id].fields
    return {name: raw for name, raw in draft.inputs.items() if name in fields and raw is not None}


def _take_over(chat: Chat, draft: Draft) -> tuple[Building, list[object]]:
    """Goes on with the unfinished scheme, unless the draft has another by now."""
    structure, building, scheme = STRUCTURES[draft.problem_id], chat.session.get(BUILDING), _scheme_in(draft)
    resumed = draft.asking in structure.fields
    draft.asking, draft.complete = structure.fields[0], False
    if building and not building.task and (resumed or building.opened_with == scheme):
        return building, []
    notes: list[object] = []
    try:
        layout = structure.read(draft.values())
    except Refusal as refusal:
        layout, notes = structure.read({**draft.values(), "spans": None}), [warning(refusal.reason)]
    state = State(layout=layout)
    return chat.session.put(BUILDING, Building(start=state, state=state, opened_with=scheme)), notes


async def _open(chat: Chat, draft: Draft, notes: Sequence[object]) -> None:
    building, faults = _take_over(chat, draft)
    await _show(chat, building, [*notes, *faults])


async def _typed_in_the_form(chat: Chat, draft: Draft, text: str) -> bool:
    """A scheme is confirmed by its picture, wherever it is typed."""
    described = EDITORS[draft.problem_id].lacks(draft.case())
    with suppress(Refusal):
        described = bool(draft.problem.read_scheme and draft.problem.read_scheme(text))
    if described:
        _take_over(chat, draft)
        await _typed.on_text(chat, text)
    return described


async def _edited_in_the_form(chat: Chat, draft: Draft, text: str) -> bool:
    building, message = chat.session.get(BUILDING), chat.message.message_id if chat.message else 0
    if not building or building.handed != _scheme_in(draft) or all(move.message != message for move in building.moves):
        return False
    draft.asking, draft.complete = EDITORS[draft.problem_id].fields[0], False
    await _edited(chat, text)
    return True


for _each in STRUCTURES.values():
    EDITORS[_each.id] = Editor(_("The scheme"), _each.fields, BUILDING, _open, _typed_in_the_form, _edited_in_the_form)
