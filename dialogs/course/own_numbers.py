"""The student's own numbers, where the booklet's row is missing or doubtful."""

import re

from dialogs.course import opening, routes, wording
from dialogs.course.model import Row
from dialogs.course.records import PROGRESS, Place, progress_of, with_numbers
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import BACK, CANCEL, Stale, action, listener
from dialogs.kit.markup import bold
from dialogs.solving.answers import warning
from media.writing.prose import plain
from solvers.core.amounts import read_amount
from solvers.core.phrase import Notation, Refusal, _
from solvers.core.quantities import Amount

_NAMED = re.compile(r"([^\W\d]\w*) ?=")


def _numbers(row: Row) -> dict[str, Amount]:
    return {name: cell for name, cell in row.cells.items() if isinstance(cell, Amount)}


def read_numbers(text: str, row: Row) -> dict[str, float]:
    """All of a row's numbers in order, or some of them by name, in base units. Raises Refusal."""
    cells, text = _numbers(row), " ".join(text.split())
    before, *named = _NAMED.split(text)
    if named and not before.strip():
        pairs = list(zip(named[::2], named[1::2], strict=True))
    elif not named and len(bare := re.findall(r"[^\s;]+", text)) == len(cells):
        pairs = list(zip(cells, bare, strict=True))
    else:
        raise Refusal(_("Give all the numbers in order, or name each one with its letter."))
    names = {wording.spelling(name).lower(): name for name in cells} | {wording.spelling(name): name for name in cells}
    found = {}
    for letter, value in pairs:
        name = names.get(wording.spelling(letter)) or names.get(wording.spelling(letter.upper()).lower())
        if name is None:
            raise Refusal(_("The table has no number named {name}.", name=letter[:20]))
        found[name] = read_amount(value, [cells[name].quantity], cells[name].shown_unit).amount.value
        if found[name] <= 0:
            raise Refusal(_("{symbol} must be greater than zero.", symbol=Notation(name)))
    return found


@routes.own_numbers.handler
async def _start(chat: Chat, pack: str, task: str, variant: str) -> None:
    if not opening.is_doubtful(place := Place(pack=pack, task=task, variant=variant)):
        raise Stale
    chat.session.put(opening.STATED, opening.Stated(place=place))
    await _ask(chat)


@routes.instead_of_the_row.handler
async def _instead_of_the_row(chat: Chat) -> None:
    await _ask(chat)


async def _ask(chat: Chat, note: object = None) -> None:
    place = opening.stated(chat).place
    pack, task, printed = place.find()
    progress = await progress_of(chat, place)
    row = with_numbers(printed, progress.numbers)
    example = " ".join(plain(cell.to(cell.shown_unit), chat.language) for cell in _numbers(row).values())
    await chat.show(
        note,
        "",
        bold(wording.title(task, place.variant, chat.language)),
        _("Now: {value}", value=wording.cells(task, row)),
        "",
        _("Type your numbers in the same order and units, or only some of them, each with its letter and “=”."),
        _("For example: {example}", example=example),
        buttons=[
            [_restore.button(_("Back to the table's numbers")) if progress.numbers else None],
            [routes.task_list.button(BACK, pack.id), CANCEL],
        ],
        listener=_typed,
    )


@listener("course.numbers")
async def _typed(chat: Chat, text: str) -> None:
    place = opening.stated(chat).place
    try:
        numbers = read_numbers(text, place.find()[2])
    except Refusal as refusal:
        await _ask(chat, warning(refusal.reason))
    else:
        await _open_with(chat, (await progress_of(chat, place)).numbers | numbers)


@action("c.printed", fresh=True)
async def _restore(chat: Chat) -> None:
    await _open_with(chat, {})


async def _open_with(chat: Chat, numbers: dict[str, float]) -> None:
    waiting = opening.stated(chat)
    pack, task, _row = waiting.place.find()
    progress = await progress_of(chat, waiting.place)
    progress.numbers = numbers
    chat.mine(PROGRESS).put(waiting.place.key, progress)
    await opening.open_task(chat, pack, task, waiting.place.variant, origin=waiting.origin)
