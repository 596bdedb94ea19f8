"""/progress: the topics, with aided and unaided success apart."""

from collections import Counter
from collections.abc import Iterator, Sequence

from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import MENU, Section, command, command_button
from dialogs.kit.markup import bold, italic
from dialogs.tutoring import practice, results
from solvers.catalog import TOPICS
from solvers.core.phrase import Language, _, template

_MISTAKES_SHOWN = 3


@command("progress", _("My progress"), Section.STUDY, button=_("Progress"))
async def _progress(chat: Chat, _argument: str) -> None:
    others = [line for lines in await hooks.progress_lines.all(chat) for line in ("", *lines)]
    await chat.show(
        bold(_("My progress")),
        "",
        *_lines(await results.oldest_first(chat), chat.language),
        *others,
        buttons=[[await practice.weakest_button(chat)], [command_button(_("Practice"), "practice"), MENU]],
    )


def _lines(done: Sequence[results.Result], language: Language) -> Iterator[object]:
    topics = results.by_topic(done)
    if not topics:
        yield _("No problems yet. Those that you solve with me, or whose answer I check, are counted here.")
        return
    for name, topic in TOPICS.items():
        if counts := Counter[str](topics.get(name, ())):
            yield bold(topic.title)
            yield _("Unaided: {unaided}, with help: {aided}", unaided=counts["unaided"], aided=counts["aided"])
            yield _("Unfinished: {count}", count=counts["unfinished"]) if counts["unfinished"] else None
            yield ""
    yield italic(_("Unaided is with no hint and without seeing the solution first."))
    if repeated := results.repeated_mistakes(done, language)[:_MISTAKES_SHOWN]:
        yield from ("", bold(_("Mistakes that come back")))
        yield from (template("• {text} (×{count})", text=text, count=count) for text, count in repeated)
