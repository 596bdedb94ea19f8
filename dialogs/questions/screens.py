"""The words of the quiz."""

from collections import Counter
from collections.abc import Iterator

from fsrs import Rating

from dialogs.kit.markup import bold, italic
from dialogs.questions.bank import bank
from dialogs.questions.matcher import Grade
from dialogs.questions.model import ChoiceQuestion, OpenQuestion, Question, SourceList, Text
from dialogs.questions.review import DAY, Memory
from dialogs.questions.rounds import Round
from media.questions import QuestionPicture
from solvers.core.phrase import Language, Phrase, _, ngettext, template

LETTERS = Text("АБВГ", "ABCD")
LISTS: dict[SourceList, Phrase] = {
    "joints-weld": _("Booklet: welded joints"),
    "joints-thread": _("Booklet: threaded joints"),
    "lesson": _("Lesson: rivets and welds"),
}


def origin(question: Question, language: Language) -> object:
    if question.source:
        return _("{list}, question {number}", list=LISTS[question.source.name], number=question.source.number)
    return bank().topics[question.topic].name.get(language)


def picture(question: Question, language: Language) -> QuestionPicture | None:
    return QuestionPicture(language, question.picture) if question.picture else None


def asked(round_: Round, language: Language) -> Iterator[object]:
    question, count = round_.question, len(round_.turns)
    place = origin(question, language)
    if count > 1:
        place = _("{number} of {count} · {place}", number=round_.position + 1, count=count, place=place)
    yield from (italic(place), bold(question.text.get(language)), "")
    if isinstance(question, ChoiceQuestion):
        yield from (option(question, number, language) for number in range(len(question.options)))
    else:
        yield _("Type the answer in your own words.")


def option(question: ChoiceQuestion, number: int, language: Language) -> str:
    return f"{LETTERS.get(language)[number]}) {question.options[number].text.get(language)}"


def shortfall(result: Grade, language: Language) -> Iterator[object]:
    """What an answer that is not right has, and a nudge at what it lacks."""
    yield bold(_("Partly right.") if result.verdict == "partial" else _("I do not see the right answer here."))
    yield from (f"✓ {point.statement.get(language)}" for point in result.found)
    yield ""
    named = dict(result.begun)
    for point in result.missing[:2]:
        nudge = point.nudge.get(language)
        counted = _("{nudge} So far: {count} of {need}.", nudge=nudge, count=named.get(point), need=point.need)
        yield counted if point in named else nudge
    if result.keywords_only:
        yield _("The right words are there. Now say it as one definite statement.")
    yield ""
    yield italic(_("Add what is missing.") if result.verdict == "partial" else _("Try again, or take a hint."))


def model_answer(question: Question, language: Language) -> Iterator[object]:
    if isinstance(question, OpenQuestion):
        yield bold(_("Model answer"))
    else:
        yield from (bold(option(question, n, language)) for n, each in enumerate(question.options) if each.right)
    yield question.answer.get(language)


def next_review(memory: Memory) -> object:
    days = round((memory.due - memory.reviewed) / DAY)
    later = ngettext("Next review: in {count} day.", "Next review: in {count} days.", days)
    return italic(_("Next review: tomorrow.") if days <= 1 else later)


def summary(round_: Round, language: Language) -> Iterator[object]:
    answered = [turn for turn in round_.turns if turn.verdicts or turn.shown]
    counts = Counter(turn.rating for turn in answered)
    right = counts[Rating.Good] + counts[Rating.Hard]
    yield bold(_("Right answers: {right} of {count}", right=right, count=len(round_.turns)))
    if counts[Rating.Hard]:
        yield _("Of these, with a hint or not at the first try: {count}", count=counts[Rating.Hard])
    if skipped := len(round_.turns) - len(answered):
        yield _("Questions skipped: {count}", count=skipped)
    if missed := [bank().questions[turn.question] for turn in answered if turn.rating is Rating.Again]:
        yield from ("", _("Worth going over again:"))
        yield from (template("• {text}", text=each.text.get(language)) for each in missed)
