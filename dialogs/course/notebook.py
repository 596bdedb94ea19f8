"""One PDF of a student's finished tasks."""

from dialogs.course import packs, wording
from dialogs.course.model import Pack
from dialogs.course.records import LETTERS, NUMBERS, PROGRESS, Place, Progress, student_of, with_numbers
from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import Stale, action
from dialogs.kit.work import HISTORY, Work
from media.coursework import Notebook, WrittenTask
from solvers.catalog import PROBLEMS
from solvers.core.phrase import Language, Phrase, _

_BLANK = "_" * 36


@action("c.pdf")
async def send(chat: Chat, pack_id: str, variant: str) -> None:
    pack, stored = packs.find_pack(pack_id), await chat.mine(PROGRESS).all()
    if variant not in pack.variants:
        raise Stale
    written: list[WrittenTask] = []
    done = 0
    for assigned in pack.variants[variant]:
        before = len(written)
        for task, _row in assigned.readings:
            place = Place.of(pack, task, variant)
            progress = stored.get(place.key, Progress())
            work = await chat.mine(HISTORY).get(progress.work) if progress.done else None
            if work and not await hooks.solution_withheld.first(chat, work):
                written.append(_written(place, work, chat.language))
        done += len(written) > before
    if not written:
        await chat.toast(_("No solution is open yet, so there is nothing to put into the PDF."))
        return
    student = await student_of(chat)
    number = student.number if student.variants.get(pack.id) == variant and pack.digits else None
    signed = [
        _("Full name: {blank}", blank=_BLANK),
        _("Student number: {number}", number=number or _BLANK[:12]),
        _("Variant {variant}", variant=variant),
    ]
    job = Notebook(
        chat.language, _cover(pack, chat.language), signed, written, _("Review"), chat.profile.drawing_options
    )
    caption = _("Tasks in the file: {done} of {count}.", done=done, count=len(pack.variants[variant]))
    await chat.send_document(job, f"epura-{pack.id}-{variant}.pdf", caption)


def _cover(pack: Pack, language: Language) -> list[Phrase]:
    return [wording.said(line, language) for line in pack.cover or [pack.title]]


def _written(place: Place, work: Work, language: Language) -> WrittenTask:
    pack, task, printed = place.find()
    reference = work.origin.reference if work.origin else {}
    row, assigned = with_numbers(printed, reference.get(NUMBERS, {})), pack.place_of(task, place.variant)
    statement = [
        wording.said(task.statement, language),
        wording.data(task, row, printed, place.variant)
        if work.as_set
        else _("The data below were changed and differ from the booklet's."),
    ]
    if task.figure:
        statement.append(_("The scheme was entered by hand from {figure}.", figure=wording.figure(task.figure)))
    if renamed := wording.renamed(PROBLEMS[work.problem], reference.get(LETTERS, task.inputs), work.inputs):
        statement.append(renamed)
    notes = [note for note in (assigned and assigned.note, row.note, *task.notes) if note]
    remarks = [_("Note: {warning:lower}", warning=wording.said(note, language)) for note in notes]
    return WrittenTask(wording.name(task, language), statement, work.problem, work.inputs, remarks)
