"""Asks the questions of a round, one after another."""

import re
from collections.abc import Sequence

from dialogs.kit import events
from dialogs.kit.chat import Chat
from dialogs.kit.handlers import MENU, Stale, action, command_button, listener
from dialogs.kit.hooks import question_in_words
from dialogs.kit.markup import Button, Rows, bold, italic
from dialogs.questions import hooks, review, screens
from dialogs.questions.bank import bank
from dialogs.questions.model import ChoiceQuestion, OpenQuestion
from dialogs.questions.review import MEMORIES, Memory
from dialogs.questions.rounds import ROUND, Round, Turn
from dialogs.questions.words import pieces
from dialogs.solving.topics import recognise_statement
from solvers.core.phrase import Phrase, Refusal, _

_STUCK = re.compile(
    r"(?i)\W*(?:(?:я |i )?(?:не ?(?:знаю|помню|понимаю)|забыла?|do ?n[o'’]?t (?:know|remember))|хз|без понятия"
    r"|(?:дай(?:те)? )?подска\w+|помоги(?:те)?|no idea|idk|hint|help|\?)\W*"
)
_ASKS_TERM = re.compile(r"(?i)\W*(?:а )?(?:что так(?:ое|ой)|что (?:значит|означает)|откуда|what (?:is|are|does))\b")
_LETTERS = {letter: number for row in ("абвг", "abcd") for number, letter in enumerate(row)}
# No answer with figures in it is this long, but a pasted problem is.
_STATEMENT_FROM = 120

ALL_QUESTIONS = command_button(_("All questions"), "quiz")


async def start(chat: Chat, questions: Sequence[str], reference: str = "", *, topic: str = "") -> None:
    """Asks the questions with these ids, in order. The reference comes back in events and hooks."""
    turns = [Turn(question=name) for name in dict.fromkeys(questions) if name in bank().questions]
    if not turns:
        raise Refusal(_("There is no such question any more."))
    await _ask(chat, chat.session.put(ROUND, Round(turns=turns, reference=reference, topic=topic)))


@action("q.topic")
async def on_topic(chat: Chat, topic: str) -> None:
    """A round on one topic, on "any", or of the reviews that are "due"."""
    if topic not in (*bank().topics, "any", "due"):
        raise Stale
    memories = await chat.mine(MEMORIES).all()
    questions = bank().topics[topic].questions if topic in bank().topics else tuple(bank().questions.values())
    if topic == "due":
        chosen = review.due(questions, memories, chat.now)[: review.ROUND]
    else:
        readable = [each for each in questions if not (each.picture and chat.profile.text_only)]
        chosen = review.next_round(readable, memories, chat.now, chat.random)
    if chosen:
        await start(chat, chosen, topic=topic)
    else:
        await chat.show(_("Nothing is due for review."), buttons=[[ALL_QUESTIONS, MENU]])


@action("q.one")
async def on_question(chat: Chat, question: str) -> None:
    await start(chat, [question])


def unfinished(chat: Chat) -> Round | None:
    round_ = chat.session.get(ROUND)
    known = round_ and all(turn.question in bank().questions for turn in round_.turns)
    return round_ if round_ and known and not (round_.last and round_.turn.over) else None


@action("q.resume")
async def resume(chat: Chat) -> None:
    if not (round_ := unfinished(chat)):
        raise Stale
    round_.position += round_.turn.over
    await _ask(chat, round_)


def _round(chat: Chat, *, over: bool | None = False) -> Round:
    round_ = chat.session.get(ROUND)
    if round_ is None or any(turn.question not in bank().questions for turn in round_.turns):
        raise Stale
    if over is not None and round_.turn.over != over:
        raise Stale
    return round_


async def _ask(chat: Chat, round_: Round) -> None:
    if not round_.turn.verdicts:
        round_.turn.before = await chat.mine(MEMORIES).get(round_.turn.question)
    await _report_asked(chat, round_)
    await chat.show(
        *screens.asked(round_, chat.language),
        buttons=await _buttons(chat, round_),
        picture=screens.picture(round_.question, chat.language),
        listener=_typed,
        keep=True,
    )


async def _wait(chat: Chat, round_: Round, *lines: object) -> None:
    await _report_asked(chat, round_)
    await chat.show(*lines, buttons=await _buttons(chat, round_), listener=_typed, keep=True)


async def _report_asked(chat: Chat, round_: Round) -> None:
    await events.emit(chat, events.QuestionAsked(round_.turn.question, round_.reference, round_.turn.hints))


async def _buttons(chat: Chat, round_: Round) -> Rows:
    question, turn = round_.question, round_.turn
    letters = screens.LETTERS.get(chat.language) if isinstance(question, ChoiceQuestion) else ""
    return [
        [_choose.button(letter, number) for number, letter in enumerate(letters) if number not in turn.tried],
        [_hint.button(_("Hint")) if turn.hints < len(question.hints) else None, _show.button(_("Show the answer"))],
        [_overruling(round_)],
        *await hooks.question_buttons.all(chat, question.id, round_.reference),
        [_next.button(_("Skip")), ALL_QUESTIONS],
    ]


def _overruling(round_: Round) -> Button | None:
    if not (isinstance(round_.question, OpenQuestion) and round_.turn.verdicts):
        return None
    return _overrule.button(_("Do not count it") if round_.turn.verdict == "right" else _("My answer is right"))


async def _withheld(chat: Chat, round_: Round) -> Phrase | None:
    return await hooks.answer_withheld.first(chat, round_.turn.question, round_.reference)


async def _record(chat: Chat, round_: Round) -> Memory:
    turn = round_.turn
    memory = review.reviewed(turn.before, turn.rating, chat.now)
    chat.mine(MEMORIES).put(turn.question, memory)
    hints, attempts = turn.hints or int(turn.looked_up), len(turn.verdicts)
    answer = events.QuestionAnswered(
        turn.question, round_.reference, turn.verdict, hints, attempts, turn.shown, turn.overruled
    )
    await events.emit(chat, answer)
    return memory


async def _conclude(chat: Chat, round_: Round, heading: Phrase | None, *, same: bool = False) -> None:
    memory = await _record(chat, round_)
    withheld = await _withheld(chat, round_)
    alone = len(round_.turns) == 1
    more = on_topic.button(_("More on this topic"), round_.question.topic)
    await chat.show(
        bold(heading) if heading else None,
        "",
        *([withheld] if withheld else screens.model_answer(round_.question, chat.language)),
        "",
        screens.next_review(memory),
        buttons=[
            [more if alone else _next.button(_("See the result") if round_.last else _("Next question"))],
            [_overruling(round_)],
            *await hooks.question_buttons.all(chat, round_.turn.question, round_.reference),
            [ALL_QUESTIONS, MENU],
        ],
        keep=True,
        same=same,
    )


@listener("quiz")
async def _typed(chat: Chat, text: str) -> None:
    round_ = _round(chat)
    question = round_.question
    if _STUCK.fullmatch(text[:60]):
        await _hint(chat)
    elif _ASKS_TERM.match(text) and await question_in_words.first(chat, text):
        round_.turn.looked_up = True
    elif isinstance(question, ChoiceQuestion):
        if (number := _option_named(question, text)) is not None:
            await _choose(chat, number)
        elif not await recognise_statement(chat, text):
            await _wait(chat, round_, _("Choose one of the options by its letter."))
    elif not pieces(text):
        await _wait(chat, round_, _("Type the answer in your own words."))
    else:
        await _answer(chat, round_, question, text)


def _option_named(question: ChoiceQuestion, text: str) -> int | None:
    if (letter := text.strip(" .)").lower()) in _LETTERS:
        return _LETTERS[letter]
    typed = pieces(text)
    return next((n for n, option in enumerate(question.options) if typed in map(pieces, option.text)), None)


async def _answer(chat: Chat, round_: Round, question: OpenQuestion, text: str) -> None:
    result = round_.turn.attempt(question, text)
    if result.verdict == "right":
        await _conclude(chat, round_, _("Right."))
    elif result.verdict == "wrong" and len(text) >= _STATEMENT_FROM and await recognise_statement(chat, text):
        round_.turn.verdicts.pop()
    else:
        await _record(chat, round_)
        await _wait(chat, round_, *screens.shortfall(result, chat.language))


@action("q.option", fresh=True)
async def _choose(chat: Chat, number: int) -> None:
    round_ = _round(chat)
    question, turn = round_.question, round_.turn
    if not isinstance(question, ChoiceQuestion) or not 0 <= number < len(question.options):
        raise Stale
    option = question.options[number]
    turn.tried.append(number)
    turn.verdicts.append("right" if option.right else "wrong")
    if option.right:
        await _conclude(chat, round_, _("Right."))
        return
    await _record(chat, round_)
    heading = _("Not {letter}.", letter=screens.LETTERS.get(chat.language)[number])
    await _wait(
        chat, round_, bold(heading), option.explanation.get(chat.language), "", italic(_("Try another option."))
    )


@action("q.hint", fresh=True)
async def _hint(chat: Chat) -> None:
    round_ = _round(chat)
    hints, turn = round_.question.hints, round_.turn
    if turn.hints == len(hints):
        await _wait(chat, round_, _("There are no more hints. Answer as best you can, or look at the answer."))
    elif turn.hints == len(hints) - 1 and (reason := await _withheld(chat, round_)):
        await chat.toast(reason)
    else:
        turn.hints += 1
        heading = _("Hint {number} of {count}", number=turn.hints, count=len(hints))
        await _wait(chat, round_, bold(heading), hints[turn.hints - 1].get(chat.language))


@action("q.show", fresh=True)
async def _show(chat: Chat) -> None:
    round_ = _round(chat)
    if reason := await _withheld(chat, round_):
        await chat.toast(reason)
        return
    round_.turn.shown = True
    await _conclude(chat, round_, None)


@action("q.overrule", fresh=True)
async def _overrule(chat: Chat) -> None:
    round_ = _round(chat, over=None)
    if not _overruling(round_):
        raise Stale
    turn = round_.turn
    concluded, turn.overruled = turn.over, not turn.overruled
    # Taking back "my answer is right" does not reopen a question whose model answer has been seen.
    turn.shown = turn.shown or not turn.over
    heading = _("Counted as right, on your word.") if turn.verdict == "right" else _("Not counted.")
    await _conclude(chat, round_, heading, same=concluded)


@action("q.next", fresh=True)
async def _next(chat: Chat) -> None:
    round_ = _round(chat, over=None)
    if not round_.last:
        round_.position += 1
        await _ask(chat, round_)
        return
    chat.session.remove(ROUND)
    more = on_topic.button(_("More questions"), round_.topic) if round_.topic else None
    await chat.show(*screens.summary(round_, chat.language), buttons=[[more], [ALL_QUESTIONS, MENU]], keep=True)
