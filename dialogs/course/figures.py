"""The student, or an instructor, tells what a lost figure shows."""

from typing import Any

from dialogs.course import wording
from dialogs.course.describing import Described, Interview, Question
from dialogs.course.inputs import Scheme, filled, inputs_for, to_place
from dialogs.course.model import Pack, Row, Task
from dialogs.course.records import FEATURE, Place, with_numbers
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import BACK, CANCEL, Stale, action, listener
from dialogs.kit.hooks import Hook
from dialogs.kit.markup import Button, bold, italic
from dialogs.kit.session import Slot
from dialogs.kit.store import Record
from dialogs.schemes import Layout
from dialogs.schemes import flow as builder
from dialogs.solving.answers import warning
from media.jobs import PromptPicture
from media.writing.prose import plain
from solvers.core.fields import Choice
from solvers.core.phrase import Refusal, _, template

scheme_entered: Hook[[Chat, Pack, Task, Scheme, dict[str, Any]], bool] = Hook()
"""Takes the `reference` given to `ask`. Whoever owns it shows the next screen and returns True."""
other_joint: Hook[[Chat, Place, dict[str, Any]], Button | None] = Hook()
"""A way on when no picture matches."""

_TEMPLATES = {"cantilever": ("left", "right"), "two": ("simple", "overhang_left", "overhang_right", "overhangs")}


class Entering(Record):
    place: Place
    reference: dict[str, Any]
    back: str | None = None
    """The data of the button that leads out."""
    numbers: dict[str, float] = {}
    answers: list[str] = []
    every: bool = False


_ENTERING = Slot("course.figure", Entering)


async def ask(
    chat: Chat,
    pack: Pack,
    task: Task,
    reference: dict[str, Any],
    *,
    variant: str | None = None,
    numbers: dict[str, float] | None = None,
    current: Scheme | None = None,
    back: Button | None = None,
) -> None:
    """Asks for a task's scheme and hands it to `scheme_entered`. The variant and numbers only fill the screens."""
    place = Place.of(pack, task, variant or next(iter(task.rows)))
    entering = Entering(place=place, reference=reference, back=back.data if back else None, numbers=numbers or {})
    if task.figure and task.figure.kind == "loads" and task.problem:
        await builder.place(
            chat,
            task.problem.id,
            to_place(task, _found(entering)[2]),
            reference={FEATURE: entering.model_dump(mode="json")},
            title=plain(_heading(chat, task), chat.language),
            layout=current.layout if current else None,
            back=back,
            templates=_TEMPLATES.get(task.figure.supports or "", ()),
        )
    else:
        await _present(chat, chat.session.put(_ENTERING, entering))


@builder.layout_placed.join
async def _placed(chat: Chat, layout: Layout, reference: dict[str, Any]) -> bool:
    if FEATURE not in reference:
        return False
    await _deliver(chat, Entering.model_validate(reference[FEATURE]), Scheme(problem=layout.problem, layout=layout))
    return True


async def _deliver(chat: Chat, entering: Entering, scheme: Scheme) -> None:
    pack, task, _row = entering.place.find()
    chat.session.remove(_ENTERING)
    if not await scheme_entered.first(chat, pack, task, scheme, entering.reference):
        raise Stale


def _found(entering: Entering) -> tuple[Pack, Task, Row]:
    pack, task, row = entering.place.find()
    return pack, task, with_numbers(row, entering.numbers)


def _heading(chat: Chat, task: Task) -> object:
    name = wording.name(task, chat.language)
    return template("{task} · {figure}", task=name, figure=wording.figure(task.figure)) if task.figure else name


def _next(chat: Chat, entering: Entering) -> Question | Described | Scheme:
    _pack, task, row = _found(entering)
    if task.problem is None:
        return Interview(task, row, chat.language, entering.every).after(entering.answers)
    problem, chosen = task.problem, dict(zip(task.asks, entering.answers, strict=False))
    if len(chosen) == len(task.asks):
        return Scheme(problem=problem.id, inputs=chosen)
    inputs = filled(dict(task.inputs), row.cells) | chosen
    case = problem.with_examples(problem.load(inputs))
    choice = case.fields.get(task.asks[len(chosen)])
    if not isinstance(choice, Choice):
        return Scheme(problem=problem.id, inputs=chosen)
    options = [(each.label, each.name) for each in choice.offered(case.values)]
    return Question(
        [choice.question, choice.help], options, PromptPicture(chat.language, problem.id, inputs, choice.name)
    )


async def _present(chat: Chat, entering: Entering, note: object = None) -> None:
    _pack, task, row = _found(entering)
    step = _next(chat, entering)
    if isinstance(step, Scheme):
        await _deliver(chat, entering, step)
        return
    first = not entering.answers
    leave = Button(BACK, entering.back) if entering.back else None
    buttons: list[list[Button | None]]
    if isinstance(step, Described):
        fault = _fault(task, row, step.scheme)
        lines = [bold(_("Is this the joint of your figure?")), *step.lines, "", fault]
        buttons = [[None if fault else _confirm.button(_("Yes, it is"))]]
    else:
        lines = [bold(step.lines[0]), *step.lines[1:]]
        buttons = [[_answer.button(label, number) for number, (label, _value) in enumerate(step.options)]]
        if task.figure and len(entering.answers) < 2 and not step.size:
            buttons.append([_none_matches.button(_("None of these"))])
    await chat.show(
        note,
        "",
        italic(_heading(chat, task)),
        *lines,
        italic(_("These are my drawings, not the booklet's.")) if first and task.figure else None,
        buttons=[*buttons, [leave if first else _back.button(BACK), CANCEL]],
        picture=step.picture,
        listener=_typed,
    )


def _fault(task: Task, row: Row, scheme: Scheme) -> object:
    try:
        problem, inputs = inputs_for(task, row, scheme)
        problem.solve_raw(inputs)
    except Refusal as refusal:
        return warning(refusal.reason)
    return None


def _entering(chat: Chat) -> Entering:
    if entering := chat.session.get(_ENTERING):
        return entering
    raise Stale


@action("c.answer", fresh=True)
async def _answer(chat: Chat, number: int) -> None:
    step = _next(chat, entering := _entering(chat))
    if not isinstance(step, Question) or number not in range(len(step.options)):
        raise Stale
    entering.answers.append(step.options[number][1])
    await _present(chat, entering)


@listener("course.figure")
async def _typed(chat: Chat, text: str) -> None:
    step = _next(chat, entering := _entering(chat))
    _pack, task, row = _found(entering)
    if not (isinstance(step, Question) and step.size):
        await _present(chat, entering, _("Please answer with one of the buttons."))
        return
    try:
        entering.answers.append(Interview(task, row, chat.language).read_size(step.size, text))
    except Refusal as refusal:
        await _present(chat, entering, warning(refusal.reason))
    else:
        await _present(chat, entering)


@action("c.undo", fresh=True)
async def _back(chat: Chat) -> None:
    entering = _entering(chat)
    entering.answers = entering.answers[:-1]
    await _present(chat, entering)


@action("c.confirm", fresh=True)
async def _confirm(chat: Chat) -> None:
    step = _next(chat, entering := _entering(chat))
    if not isinstance(step, Described):
        raise Stale
    await _deliver(chat, entering, step.scheme)


@action("c.none", fresh=True)
async def _none_matches(chat: Chat) -> None:
    entering = _entering(chat)
    await chat.show(
        _(
            "I showed only the joints for which the table has enough letters. Yours may have a size that is "
            "written as a number, or two sizes under one letter."
        ),
        buttons=[
            [_show_every.button(_("Show every joint"))],
            [await other_joint.first(chat, entering.place, entering.reference)],
            [_resume.button(BACK), CANCEL],
        ],
        listener=_typed,
    )


@action("c.again", fresh=True)
async def _resume(chat: Chat) -> None:
    await _present(chat, _entering(chat))


@action("c.every", fresh=True)
async def _show_every(chat: Chat) -> None:
    entering = _entering(chat)
    entering.answers, entering.every = [], True
    await _present(chat, entering)
