"""What solving together and checking an answer both begin with."""

import re

from dialogs.kit import hooks
from dialogs.kit.chat import Chat
from dialogs.kit.markup import Button
from dialogs.kit.work import Work, open_work
from dialogs.tutoring import wording
from dialogs.tutoring.engine.plan import Plan, plan_for
from media.jobs import SolutionPicture

_QUESTION = re.compile(r"[^\W\d]{3}.*\?\s*$|^(что|как|откуда|почему|зачем|где|what|why|how|where)\b", re.IGNORECASE)


async def work_and_plan(chat: Chat, number: int) -> tuple[Work, Plan]:
    work = await open_work(chat, number)
    return work, plan_for(work.problem, work.inputs)


def drawing(chat: Chat, work: Work, revealed: list[str]) -> SolutionPicture:
    return SolutionPicture(chat.language, work.problem, work.inputs, revealed, chat.profile.drawing_options)


async def state_problem(chat: Chat, work: Work, plan: Plan, *, pictured: bool) -> None:
    """The statement stays in the chat while the questions come and go."""
    await chat.close()
    picture = drawing(chat, work, []) if pictured and not chat.profile.text_only else None
    await chat.say(*wording.statement(work, plan, chat.language), picture=picture)


async def other_buttons(chat: Chat, work: Work, task: str) -> list[Button]:
    return [button for buttons in await hooks.tutor_buttons.all(chat, work, task) for button in buttons]


async def answered_in_words(chat: Chat, text: str) -> bool:
    """A student may ask «what is a leg?» in the middle of a problem."""
    return bool(_QUESTION.search(text[:300]) and await hooks.question_in_words.first(chat, text))
