"""A task, from its statement to the ordinary form."""

from typing import Any

from dialogs.course import figures, routes, wording
from dialogs.course.inputs import Scheme, inputs_for
from dialogs.course.model import Assigned, Pack, Task
from dialogs.course.records import (
    FEATURE,
    LETTERS,
    NUMBERS,
    PROGRESS,
    SCHEMES,
    Place,
    progress_of,
    scheme_key,
    with_numbers,
)
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import BACK, MENU, Stale, action
from dialogs.kit.hooks import Hook
from dialogs.kit.markup import Button, bold, italic
from dialogs.kit.session import Slot
from dialogs.kit.store import Record
from dialogs.kit.work import HISTORY, Origin
from dialogs.solving import form
from dialogs.solving.answers import warning
from solvers.catalog import PROBLEMS
from solvers.core.phrase import Phrase, Refusal, _

scheme_supplied: Hook[[Chat, Pack, Task], Scheme | None] = Hook()
"""The scheme that the student's instructor has entered."""

OWN_NUMBERS = _("Enter my own numbers")


class Stated(Record):
    """The task last stated, with whoever set it, while its row, numbers or scheme may still be changed."""

    place: Place
    origin: Origin | None = None


STATED = Slot("course.stated", Stated)


async def open_task(
    chat: Chat, pack: Pack, task: Task, variant: str, *, origin: Origin | None = None, scheme: Scheme | None = None
) -> None:
    """States the task and opens its form; a scheme that nobody has entered is asked for first.

    The work's origin gets the task's `given`, and its `Place` under `reference["course"]`.
    """
    place = Place.of(pack, task, variant)
    printed = place.find()[2]
    row = with_numbers(printed, await _own_numbers(chat, place, origin))
    supplied = scheme or (await scheme_supplied.first(chat, pack, task) if task.needs_scheme else None)
    own = None if scheme or (origin and supplied) else await chat.mine(SCHEMES).get(scheme_key(pack, task))
    chat.session.put(STATED, Stated(place=place, origin=origin))
    notes = wording.notes([row.note, *task.notes], chat.language)
    change_own = _change_scheme.button(_("Change the scheme"), *place.words) if own else None
    await chat.close()
    await chat.say(
        bold(wording.title(task, variant, chat.language)),
        wording.said(task.statement, chat.language),
        "",
        wording.data(task, row, printed, variant),
        "",
        *notes,
        "",
        italic(told) if (told := _about_scheme(task, own, supplied)) else None,
        buttons=[[change_own]]
        if origin
        else [
            [_change_scheme.button(_("Change the scheme"), *place.words) if own or supplied else None],
            [_drop_scheme.button(_("Use the instructor's scheme"), *place.words) if own and supplied else None],
            [routes.own_numbers.button(OWN_NUMBERS, *place.words) if is_doubtful(place) else None],
            [routes.task_list.button(_("To my variant"), pack.id)],
        ],
    )
    if task.needs_scheme and not (own or supplied):
        await _ask_scheme(chat, place, origin, None)
    else:
        await _begin(chat, place, origin, own or supplied)


async def open_assigned(
    chat: Chat, pack: Pack, assigned: Assigned, variant: str, *, origin: Origin | None = None
) -> None:
    """Where the booklet contradicts itself, the student decides first."""
    first = Place.of(pack, assigned.readings[0][0], variant)
    alone = len(assigned.readings) == 1
    if not assigned.note or (alone and (await progress_of(chat, first)).numbers):
        await open_task(chat, pack, assigned.readings[0][0], variant, origin=origin)
        return
    chat.session.put(STATED, Stated(place=first, origin=origin))
    lines: list[object] = []
    buttons = []
    for task, row in assigned.readings:
        label = wording.reading(task, row, chat.language)
        lines += ["", bold(label), wording.cells(task, row)]
        buttons.append([_take_reading.button(label, task.id)])
    await chat.show(
        *wording.notes([assigned.note], chat.language),
        *lines,
        buttons=[
            *buttons,
            [routes.instead_of_the_row.button(OWN_NUMBERS) if alone else None],
            [None if origin else routes.task_list.button(BACK, pack.id), MENU],
        ],
    )


def stated(chat: Chat) -> Stated:
    if waiting := chat.session.get(STATED):
        return waiting
    raise Stale


@action("c.reading", fresh=True)
async def _take_reading(chat: Chat, task_id: str) -> None:
    waiting = stated(chat)
    pack, first, _row = waiting.place.find()
    assigned = pack.place_of(first, waiting.place.variant)
    task = pack.tasks.get(task_id)
    if not (assigned and task and task in dict(assigned.readings)):
        raise Stale
    await open_task(chat, pack, task, waiting.place.variant, origin=waiting.origin)


def is_doubtful(place: Place) -> bool:
    row = place.find()[2]
    return bool(row.note) or row.variant != place.variant


async def _own_numbers(chat: Chat, place: Place, origin: Origin | None) -> dict[str, float]:
    """In a task that somebody else has set, they count only where the booklet gives the variant no row."""
    if origin and place.find()[2].variant == place.variant:
        return {}
    return (await progress_of(chat, place)).numbers


def _about_scheme(task: Task, own: Scheme | None, supplied: Scheme | None) -> Phrase | None:
    if not task.figure:
        return None
    if own:
        text = _("The scheme is the one that you entered from {figure}.")
    elif supplied:
        text = _("Your instructor entered the scheme from {figure}.")
    else:
        text = _("I do not have the booklet's figures. Open {figure} and show me what is in it: I will remember.")
    return text(figure=wording.figure(task.figure))


async def _ask_scheme(chat: Chat, place: Place, origin: Origin | None, current: Scheme | None) -> None:
    pack, task, _row = place.find()
    reference = {"feature": FEATURE, "variant": place.variant, "origin": origin and origin.model_dump(mode="json")}
    back = None if origin else routes.task_list.button(BACK, pack.id)
    numbers = await _own_numbers(chat, place, origin)
    await figures.ask(chat, pack, task, reference, variant=place.variant, numbers=numbers, current=current, back=back)


@figures.scheme_entered.join
async def _remember(chat: Chat, pack: Pack, task: Task, scheme: Scheme, reference: dict[str, Any]) -> bool:
    if reference.get("feature") != FEATURE:
        return False
    chat.mine(SCHEMES).put(scheme_key(pack, task), scheme)
    origin = Origin.model_validate(reference["origin"]) if reference["origin"] else None
    await _begin(chat, Place.of(pack, task, reference["variant"]), origin, scheme)
    return True


def _origin(place: Place, task: Task, origin: Origin | None, inputs: dict[str, Any]) -> Origin:
    origin = origin or Origin(feature=FEATURE)
    return Origin(
        feature=origin.feature,
        reference=origin.reference | {FEATURE: place.model_dump()},
        title=origin.title or wording.titles(task, place.variant),
        given={name: raw for name, raw in inputs.items() if raw is not None},
    )


async def _begin(chat: Chat, place: Place, origin: Origin | None, scheme: Scheme | None) -> None:
    _pack, task, row = place.find()
    progress, numbers = await progress_of(chat, place), await _own_numbers(chat, place, origin)
    try:
        problem, inputs = inputs_for(task, with_numbers(row, numbers), scheme)
    except Refusal as refusal:
        change = _change_scheme.button(_("Change the scheme"), *place.words) if scheme and not origin else None
        await chat.show(warning(refusal.reason), buttons=[[change], [MENU]])
        return
    origin = _origin(place, task, origin, inputs)
    origin.reference |= {NUMBERS: numbers} if numbers else {}
    if scheme and not task.problem:
        origin.reference[LETTERS] = scheme.inputs
        if renamed := wording.renamed(problem, scheme.inputs, inputs):
            await chat.close()
            await chat.say(renamed)
    earlier = await chat.mine(HISTORY).get(progress.opened) if progress.opened else None
    # The same work again keeps its hints and its place in the history.
    if earlier and earlier.origin == origin and earlier.as_set:
        await form.reopen(chat, earlier.number)
        return
    await form.begin(chat, problem, inputs, origin=origin)
    progress.opened = form.current_work(chat)
    chat.mine(PROGRESS).put(place.key, progress)


@action("c.open")
async def open_button(chat: Chat, pack: str, task: str, variant: str) -> None:
    await open_task(chat, *Place(pack=pack, task=task, variant=variant).find()[:2], variant)


@action("c.scheme")
async def _change_scheme(chat: Chat, pack_id: str, task_id: str, variant: str) -> None:
    place = Place(pack=pack_id, task=task_id, variant=variant)
    pack, task, _row = place.find()
    if not task.needs_scheme:
        raise Stale
    current = await chat.mine(SCHEMES).get(scheme_key(pack, task)) or await scheme_supplied.first(chat, pack, task)
    waiting = chat.session.get(STATED)
    await _ask_scheme(chat, place, waiting.origin if waiting and waiting.place == place else None, current)


@action("c.theirs")
async def _drop_scheme(chat: Chat, pack_id: str, task_id: str, variant: str) -> None:
    pack, task, _row = Place(pack=pack_id, task=task_id, variant=variant).find()
    if not await scheme_supplied.first(chat, pack, task):
        raise Stale
    chat.mine(SCHEMES).remove(scheme_key(pack, task))
    await open_task(chat, pack, task, variant)


@figures.other_joint.join
async def _offer_any_welds(_chat: Chat, place: Place, reference: dict[str, Any]) -> Button | None:
    own = reference.get("feature") == FEATURE and not reference["origin"]
    return _any_welds.button(_("Lay the welds out myself"), *place.words) if own else None


@action("c.welds")
async def _any_welds(chat: Chat, pack_id: str, task_id: str, variant: str) -> None:
    place = Place(pack=pack_id, task=task_id, variant=variant)
    _pack, task, _row = place.find()
    if task.problem:
        raise Stale
    problem = PROBLEMS["weld.group"]
    known = {name: raw for name, raw in task.inputs.items() if name in {field.name for field in problem.fields}}
    inputs = problem.dump(problem.load(known))
    await form.begin(chat, problem, inputs, origin=_origin(place, task, None, inputs))
