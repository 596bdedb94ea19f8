"""The finished solution: the drawing, the cards, and the answer as text."""

from collections.abc import Iterable, Iterator

from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import MENU, action
from dialogs.kit.markup import Button, bold, italic
from dialogs.kit.work import Work, open_work
from media import jobs
from media.writing.document import Block, Text, conclusion, document
from media.writing.text import paragraphs
from solvers.core.phrase import Language, _
from solvers.core.solution import Solution, Table

# About two albums.
_MOST_ENTRIES_ON_CARDS = 85
_NO_PICTURES = _("The pictures could not be made just now, so here is the solution as text.")


async def send(chat: Chat, work: Work, *closing: object, change: Button) -> None:
    """Sends the solution in the form that the user has chosen, with closing lines after the answer."""
    solution, language = work.solve(), chat.language
    as_text, note = chat.profile.text_only, None
    await chat.close()
    if not as_text:
        try:
            await chat.send_pictures(_drawing(chat, work))
            if _fits_on_cards(solution):
                await chat.send_pictures(jobs.Cards(language, work.problem, work.inputs))
            else:
                await _send_pdf(chat, work, _("This solution is too long for cards, so it comes as a PDF."))
        except jobs.RenderError:
            as_text, note = True, italic(_NO_PICTURES)
    offers = [button for buttons in await hooks.solution_buttons.all(chat, work) for button in buttons]
    other_form = _picture.button(_("Drawing"), work.number) if as_text else _text.button(_("As text"), work.number)
    await chat.say(
        note,
        *as_lines(document(solution, language) if as_text else conclusion(solution), language),
        "",
        *closing,
        buttons=[
            [change],
            offers,
            [_pdf.button("PDF", work.number), other_form, MENU],
        ],
    )


def _fits_on_cards(solution: Solution) -> bool:
    entries = sum(len(each.rows) / 2 if isinstance(each, Table) else 1 for each in solution.entries)
    return entries <= _MOST_ENTRIES_ON_CARDS


def as_lines(blocks: Iterable[Block], language: Language) -> Iterator[object]:
    for block in blocks:
        heading = isinstance(block, Text) and block.role in ("title", "heading")
        for text in paragraphs([block], language):
            yield from ("", bold(text)) if heading else (text,)


def _drawing(chat: Chat, work: Work) -> jobs.Job:
    return jobs.SolutionPicture(chat.language, work.problem, work.inputs, None, chat.profile.drawing_options)


async def unless_withheld(chat: Chat, number: int) -> Work | None:
    work = await open_work(chat, number)
    if reason := await hooks.solution_withheld.first(chat, work):
        await chat.toast(reason)
        return None
    return work


@action("text")
async def _text(chat: Chat, number: int) -> None:
    if work := await unless_withheld(chat, number):
        await chat.say(*as_lines(document(work.solve(), chat.language), chat.language), buttons=[[MENU]])


@action("drawing")
async def _picture(chat: Chat, number: int) -> None:
    if work := await unless_withheld(chat, number):
        await chat.send_pictures(_drawing(chat, work))


@action("pdf")
async def _pdf(chat: Chat, number: int) -> None:
    if work := await unless_withheld(chat, number):
        await _send_pdf(chat, work)


async def _send_pdf(chat: Chat, work: Work, *caption: object) -> None:
    job = jobs.Pdf(chat.language, work.problem, work.inputs, chat.profile.drawing_options)
    await chat.send_document(job, f"epura-{work.problem.replace('.', '-')}.pdf", *caption)
