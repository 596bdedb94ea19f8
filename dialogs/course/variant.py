"""/variant: the student's booklet, variant and list of tasks."""

from collections.abc import Sequence

from dialogs.course import examples, notebook, opening, packs, routes
from dialogs.course.model import Pack, last_number
from dialogs.course.records import PROGRESS, Place, Progress, place_of, save_student, student_of
from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import BACK, CANCEL, MENU, Section, Stale, action, command, listener
from dialogs.kit.markup import Button, bold, italic
from dialogs.kit.work import Work
from dialogs.solving.answers import warning
from solvers.core.phrase import Phrase, Refusal, _, template

_MARKS = {"finished": "✅", "shown": "📖", "started": "✏️", None: "▫️"}
_LEGEND = {"finished": _("solved by you"), "shown": _("solution opened"), "started": _("begun")}
_MOST_BUTTONS = 40


@command("variant", _("My control work, by student number"), Section.STUDY, button=_("My control work"))
async def _variant(chat: Chat, text: str) -> None:
    student = await student_of(chat)
    pack = packs.all_packs().get(student.pack or "")
    if text:
        try:
            last_number(text)
        except Refusal as refusal:
            await _ask_number(chat, pack, warning(refusal.reason))
            return
        student.number, student.variants = " ".join(text.split()), {}
        save_student(chat, student)
    await (_show(chat, pack.id) if pack else _ask_booklet(chat))


@action("c.booklets")
async def _ask_booklet(chat: Chat) -> None:
    offered = packs.all_packs().values()
    await chat.show(
        bold(_("Which booklet do you have?")),
        *(template("• {source}", source=pack.source[chat.language]) for pack in offered),
        "",
        _("If yours is not here, choose a topic in the menu, or paste the statement of your problem."),
        buttons=[*([_show.button(pack.title[chat.language], pack.id)] for pack in offered), [MENU]],
    )


@routes.task_list.handler
async def _show(chat: Chat, pack_id: str) -> None:
    pack, student = packs.find_pack(pack_id), await student_of(chat)
    student.pack, variant, note = pack.id, student.variants.get(pack.id), None
    if variant not in pack.variants:
        try:
            variant = pack.variant_of(student.number) if student.number else None
        except Refusal as refusal:
            variant, note = None, warning(refusal.reason)
    if variant:
        student.variants[pack.id] = variant
    save_student(chat, student)
    await (_list_tasks(chat, pack, variant, student.number) if variant else _ask_number(chat, pack, note))


@action("c.other")
async def _other_variant(chat: Chat, pack_id: str) -> None:
    student = await student_of(chat)
    student.pack = (pack := packs.find_pack(pack_id)).id
    save_student(chat, student)
    await _ask_number(chat, pack)


async def _ask_number(chat: Chat, pack: Pack | None, note: object = None) -> None:
    picked = pack is not None and pack.digits is None
    variants = [_pick.button(each, pack.id, each) for each in pack.variants] if pack and picked else []
    await chat.show(
        note,
        "",
        italic(pack.title[chat.language]) if pack else None,
        bold(_("Which variant were you given?") if picked else _("What is your student number?")),
        _("This booklet does not derive it from the student number.") if picked else None,
        None if picked else _("For example: {example}", example="25"),
        buttons=[
            *(variants[start : start + 5] for start in range(0, min(len(variants), _MOST_BUTTONS), 5)),
            [examples.list_examples.button(examples.WORKED, pack.id) if pack and pack.examples else None],
            [_ask_booklet.button(BACK), CANCEL],
        ],
        listener=_typed,
    )


@listener("course.number")
async def _typed(chat: Chat, text: str) -> None:
    pack = packs.all_packs().get((await student_of(chat)).pack or "")
    if pack is None or pack.digits:
        await _variant(chat, text)
    elif text.strip() in pack.variants:
        await _pick(chat, pack.id, text.strip())
    else:
        await _ask_number(chat, pack, warning(_("This booklet has no variant {variant}.", variant=text[:20])))


@action("c.variant")
async def _pick(chat: Chat, pack_id: str, variant: str) -> None:
    student = await student_of(chat)
    if variant not in packs.find_pack(pack_id).variants:
        raise Stale
    student.variants[pack_id] = variant
    save_student(chat, student)
    await _show(chat, pack_id)


async def _standings(chat: Chat, pack: Pack, variant: str) -> list[Progress]:
    """For each place in the list, the reading that the student has got furthest with."""
    stored, order = await chat.mine(PROGRESS).all(), list(_MARKS)
    return [
        min(
            (stored.get(Place.of(pack, task, variant).key, Progress()) for task, _row in assigned.readings),
            key=lambda progress: order.index(progress.standing),
        )
        for assigned in pack.variants[variant]
    ]


async def _list_tasks(chat: Chat, pack: Pack, variant: str, number: str | None) -> None:
    listed, standings, language = pack.variants[variant], await _standings(chat, pack, variant), chat.language
    heading = _("Variant {variant}", variant=variant)
    if pack.digits and number and number != variant:
        heading = _("Student number {number}: variant {variant}", number=number, variant=variant)
    lines: list[object] = []
    rows: dict[str | None, list[Button]] = {}
    for index, (assigned, progress) in enumerate(zip(listed, standings, strict=True)):
        task = assigned.readings[0][0]
        if (part := task.part[language] if task.part else None) not in rows:
            lines += ["", bold(part) if part else None]
        mark, numbers = _MARKS[progress.standing], " / ".join(each.number for each, _row in assigned.readings)
        doubt = " ⚠️" if assigned.note or assigned.readings[0][1].note else ""
        pattern = "{mark} {numbers} — {topic}{doubt}"
        lines.append(template(pattern, mark=mark, numbers=numbers, topic=task.topic[language], doubt=doubt))
        label = f"{part} {numbers}" if part else numbers
        rows.setdefault(part, []).append(_open.button(label, pack.id, variant, index))
    used = {progress.standing for progress in standings}
    legend = [template("{mark} {text}", mark=_MARKS[name], text=text) for name, text in _LEGEND.items() if name in used]
    await chat.show(
        italic(pack.title[language]),
        bold(heading),
        *lines,
        "",
        _done(standings),
        italic(legend) if legend else None,
        buttons=[
            *rows.values(),
            [
                notebook.send.button(_("PDF of finished tasks"), pack.id, variant)
                if used & {"shown", "finished"}
                else None
            ],
            [examples.list_examples.button(examples.WORKED, pack.id) if pack.examples else None],
            [_other_variant.button(_("Other variant"), pack.id), _ask_booklet.button(_("Other booklet"))],
            [MENU],
        ],
    )


def _done(standings: Sequence[Progress]) -> Phrase:
    return _("Done: {done} of {count}.", done=sum(each.done for each in standings), count=len(standings))


@action("c.place")
async def _open(chat: Chat, pack_id: str, variant: str, index: int) -> None:
    pack = packs.find_pack(pack_id)
    if index not in range(len(pack.variants.get(variant, ()))):
        raise Stale
    await opening.open_assigned(chat, pack, pack.variants[variant][index], variant)


@hooks.solution_buttons.join
async def _back_to_tasks(_chat: Chat, work: Work) -> list[Button]:
    place = place_of(work) if work.origin and work.origin.feature == "course" else None
    return [routes.task_list.button(_("To my variant"), place.pack)] if place else []


@hooks.progress_lines.join
async def _progress(chat: Chat) -> list[object]:
    student = await student_of(chat)
    pack = packs.all_packs().get(student.pack or "")
    if pack is None or (variant := student.variants.get(pack.id, "")) not in pack.variants:
        return []
    return [bold(pack.title[chat.language]), _done(await _standings(chat, pack, variant))]


@hooks.warm_up.join
async def _load_packs() -> None:
    packs.all_packs()
