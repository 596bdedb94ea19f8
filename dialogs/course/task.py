"""/task: a booklet's task by its number."""

import re

from dialogs.course import opening, packs, routes, wording
from dialogs.course.model import Pack, Task
from dialogs.course.records import student_of
from dialogs.course.tables import variant_name
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import CANCEL, MENU, Section, Stale, action, command, command_button, listener
from dialogs.kit.markup import bold, italic
from dialogs.solving.answers import warning
from solvers.core.phrase import Refusal, _, template

_MOST_BUTTONS = 50


def matching(text: str, preferred: str | None) -> tuple[list[tuple[Pack, Task]], str]:
    """The tasks that a text such as "95", "сварка 3" or "95 вариант 18" may mean, and the variant if it names one."""
    text = text.lower()[:100]
    number, variant, *_rest = [*re.findall(r"[0-9]+(?:\.[0-9]+)?", text), "", ""]
    if re.match(r"\W*(вар|var)", text):
        number, variant = variant, number
    found = [
        (pack, task)
        for pack in packs.all_packs().values()
        for task in pack.tasks.values()
        if task.number in (number, number.lstrip("0"), text.strip())
    ]
    in_part = [each for each in found if any(name.lower()[:4] in text for name in (each[1].part or {}).values())]
    found = in_part or found
    return [each for each in found if each[0].id == preferred] or found, variant[:3]


@command("task", _("A task of the booklet, by its number"), Section.STUDY)
async def _task(chat: Chat, text: str) -> None:
    found, variant = matching(text, (await student_of(chat)).pack)
    if not found:
        await _ask_number(chat, warning(_("The booklets have no task “{text}”.", text=text[:40])) if text else None)
    elif len(found) == 1:
        await _chosen(chat, found[0][0].id, found[0][1].id, variant)
    else:
        lines, buttons = [], []
        for pack, task in found:
            name = wording.name(task, chat.language)
            about = {"name": name, "topic": task.topic[chat.language], "pack": pack.title[chat.language]}
            lines.append(template("• {name} — {topic} · {pack}", **about))
            buttons.append([_chosen.button(name if task.part else about["pack"], pack.id, task.id, variant)])
        await chat.show(bold(_("Which of these tasks?")), *lines, buttons=[*buttons, [CANCEL]])


async def _ask_number(chat: Chat, note: object) -> None:
    lines: list[object] = []
    for pack in packs.all_packs().values():
        parts: dict[str, list[str]] = {}
        for task in pack.tasks.values():
            parts.setdefault(task.part[chat.language] if task.part else "", []).append(task.number)
        spans = [f"{part} {_span(numbers)}".strip() for part, numbers in parts.items()]
        lines.append(template("• {pack}: {spans:lower}", pack=pack.title[chat.language], spans=spans))
    await chat.show(
        note,
        "",
        bold(_("What is the number of the task?")),
        *lines,
        _("For example: {example}", example="95"),
        buttons=[[command_button(_("My control work"), "variant")], [CANCEL]],
        listener=_typed,
    )


def _span(numbers: list[str]) -> str:
    ordered = sorted(numbers, key=lambda number: (len(number), number))
    return "–".join(dict.fromkeys([ordered[0], ordered[-1]]))


_typed = listener("course.task")(_task)


@action("c.task")
async def _chosen(chat: Chat, pack_id: str, task_id: str, named: str = "") -> None:
    pack, task = packs.find_task(pack_id, task_id)
    if len(named) > 3:
        raise Stale
    variant = variant_name(named, pack.digits) or await _own_variant(chat, pack)
    if variant and (assigned := pack.place_of(task, variant)):
        await opening.open_assigned(chat, pack, assigned, variant)
        return
    if variant in task.rows and variant not in pack.variants:
        await opening.open_task(chat, pack, task, variant)
        return
    variants = [each for each in pack.variants if pack.place_of(task, each)] or list(task.rows)
    offers = [(_chosen if pack.place_of(task, each) else opening.open_button, each) for each in variants]
    buttons = [offer.button(each, pack.id, task.id, each) for offer, each in offers[:_MOST_BUTTONS]]
    await chat.show(
        italic(pack.title[chat.language]),
        bold(template("{name} — {topic}", name=wording.name(task, chat.language), topic=task.topic[chat.language])),
        _("Variant {variant} does not have this task.", variant=variant) if variant else None,
        _("Which variant's numbers shall I take?"),
        buttons=[
            *(buttons[start : start + 5] for start in range(0, len(buttons), 5)),
            [routes.task_list.button(_("To my variant"), pack.id), MENU],
        ],
    )


async def _own_variant(chat: Chat, pack: Pack) -> str:
    student = await student_of(chat)
    try:
        return student.variants.get(pack.id) or (student.number and pack.variant_of(student.number)) or ""
    except Refusal:
        return ""
