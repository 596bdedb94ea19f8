"""An instructor's own table of variants: the template, the upload, and a look at what was read."""

from typing import Any

from dialogs.groups import tasks, terms, uploads
from dialogs.groups.access import TEACH, awaiting, instructor_action, instructor_listener
from dialogs.groups.records import Desk, Part, in_words
from dialogs.groups.screens import complaint, paged, to_group
from dialogs.kit.chat import Chat
from dialogs.kit.files import Attachment
from dialogs.kit.handlers import Stale
from dialogs.kit.markup import bold, italic
from dialogs.kit.work import open_work
from media.tables.reading import Upload
from media.tables.variants import Cell, VariantsUpload, variants_template
from solvers.catalog import PROBLEMS
from solvers.core.phrase import Phrase, Refusal, _, template

_PAGE = 10


@instructor_action("g.table", TEACH)
async def begin(chat: Chat, desk: Desk, number: int) -> None:
    work = await open_work(chat, number)
    title, inputs = in_words(PROBLEMS[work.problem].title), tasks.completed(work.problem, work.inputs)
    terms.start(chat, desk, Part(kind="table", title=title, problem=work.problem, inputs=inputs))
    await _ask_for_file(chat, desk)


def _part(chat: Chat, desk: Desk) -> Part:
    draft = terms.draft_for(chat, desk)
    if [part.kind for part in draft.parts] != ["table"] or draft.changing:
        raise Stale
    return draft.parts[0]


async def _ask_for_file(chat: Chat, desk: Desk, note: object = None) -> None:
    await chat.show(
        note,
        "",
        bold(_part(chat, desk).title[chat.language]),
        _("Send the table of variants as an XLSX or CSV file (📎 → File)."),
        _("Fill in the template, or send your own table headed with the letters and units, such as “F, kN”."),
        _("Variants may go down or across. Whatever the table leaves out stays as in your problem."),
        buttons=[[_template.button(_("Download a template"), desk.id)], [to_group(desk.id, _("Cancel"))]],
        listener=awaiting(chat, _pasted, desk),
    )


@instructor_action("g.table-template", TEACH)
async def _template(chat: Chat, desk: Desk) -> None:
    part = _part(chat, desk)
    await chat.send_document(variants_template(PROBLEMS[part.problem], part.inputs, chat.language), "variants.xlsx")
    await _ask_for_file(chat, desk)


async def _uploaded(chat: Chat, desk: Desk, document: Attachment) -> None:
    try:
        await _read(chat, desk, await uploads.download(chat, document), document.file_name or "")
    except Refusal as refusal:
        await _ask_for_file(chat, desk, complaint(refusal))


@instructor_listener("g.table", TEACH, _uploaded)
async def _pasted(chat: Chat, desk: Desk, text: str) -> None:
    try:
        await _read(chat, desk, text.encode(errors="replace"), "")
    except Refusal as refusal:
        await _ask_for_file(chat, desk, complaint(refusal))


async def _read(chat: Chat, desk: Desk, content: bytes, filename: str) -> None:
    part = _part(chat, desk)
    job = VariantsUpload(chat.language, content, filename, part.problem, part.inputs)
    read = Upload.result(await chat.services.render(job))
    async with uploads.gauge(chat.services, chat.user.id, chat.language, _("Solving each variant…")) as gauge:
        gauge.total = len(read["inputs"])
        solved = await gauge.solve([(part.problem, part.inputs | inputs) for inputs in read["inputs"].values()])
    for (name, place), outcome in zip(read["places"].items(), solved, strict=True):
        if "refused" in outcome:
            reason = _("Variant {name} cannot be solved. {reason}", name=name, reason=outcome["refused"])
            raise Refusal(Cell(*place).says(reason))
    terms.draft_for(chat, desk).variants, part.variants = read["inputs"], list(read["inputs"])
    await _show_read(chat, desk, 0, [template("⚠️ {remark}", remark=remark) for remark in read["remarks"]])


@instructor_action("g.table-page", TEACH, fresh=True)
async def _turn_page(chat: Chat, desk: Desk, page: int) -> None:
    await _show_read(chat, desk, page, [])


async def _show_read(chat: Chat, desk: Desk, page: int, remarks: list[Phrase]) -> None:
    part, variants = _part(chat, desk), terms.draft_for(chat, desk).variants
    if not variants:
        raise Stale
    shown, arrows = paged(part.variants, page, _PAGE, lambda label, to: _turn_page.button(label, desk.id, to))
    first = variants[shown[0]]
    common = _described(part, first, [name for name in part.inputs if name not in first])
    await chat.show(
        bold(_("Variants read: {count}. Is this right?", count=len(variants))),
        *(
            template("{name}: {values}", name=name, values=_in_a_row(_described(part, variants[name], list(first))))
            for name in shown
        ),
        "",
        bold(_("The same in all variants")) if common else None,
        *common,
        "",
        *remarks,
        "",
        italic(
            _(
                "A student's variant is the last two digits of their number; past the table's end the count goes "
                "round again. A variant given in the roster comes first."
            )
        ),
        buttons=[arrows, [terms.when.button(_("Right, go on"), desk.id)], [to_group(desk.id, _("Cancel"))]],
        listener=awaiting(chat, _pasted, desk),
    )


def _described(part: Part, variant: dict[str, Any], names: list[str]) -> list[object]:
    problem = PROBLEMS[part.problem]
    case = problem.case(problem.load(part.inputs | variant), unattended=True)
    return [case.fields[name].describe(case.values[name]) for name in names if case.values.get(name) is not None]


def _in_a_row(values: list[object]) -> str | Phrase:
    # A decimal comma stands in the numbers, so a semicolon goes between them.
    joined = "; ".join(f"{{v{n}}}" for n in range(len(values)))
    return template(joined, **{f"v{n}": value for n, value in enumerate(values)}) if values else ""
