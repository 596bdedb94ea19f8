import re
from collections import Counter
from pathlib import Path
from typing import get_args

import pytest

from dialogs.questions.bank import ContentError, bank, load
from dialogs.questions.matcher import grade
from dialogs.questions.model import TOPICS, ChoiceQuestion, OpenQuestion, Picture, Question, Text

QUESTIONS = list(bank().questions.values())
OPEN = [question for question in QUESTIONS if isinstance(question, OpenQuestion)]
CHOICES = [question for question in QUESTIONS if isinstance(question, ChoiceQuestion)]
LANGUAGES = ("ru", "en")
CYRILLIC = re.compile("[а-яё]", re.IGNORECASE)

FILE = """
name = ["Сварка", "Welds"]
aliases = ["шов", "seam"]
[[open]]
id = "weld-one"
source = ["lesson", 1]
ask = ["Вопрос?", "Question?"]
answer = ["Срез.", "Shear."]
hints = [["Раз", "One"], ["Два", "Two"], ["Три", "Three"]]
[[open.point]]
says = ["Срез", "Shear"]
nudge = ["Ещё?", "More?"]
counts = ["срез", "shear"]
"""
ENTRY = FILE[FILE.index("[[open]]") :]


def texts(question: Question) -> list[Text]:
    if isinstance(question, OpenQuestion):
        own = [text for point in question.points for text in (point.statement, point.nudge)]
    else:
        own = [text for option in question.options for text in (option.text, option.explanation)]
    return [question.text, question.answer, *question.hints, *own]


def test_the_bank_covers_every_topic_with_both_kinds_of_question() -> None:
    assert len(QUESTIONS) >= 120
    assert len(bank().terms) >= 110
    assert 0.4 < len(OPEN) / len(QUESTIONS) < 0.6
    for entries in (OPEN, CHOICES, bank().terms.values()):
        lacking = set(TOPICS) - {entry.topic for entry in entries}
        assert not lacking, "add an [[open]], a [[choice]] and a [[term]] to dialogs/questions/content/<topic>.toml"


def test_every_picture_is_used() -> None:
    assert {question.picture for question in QUESTIONS} - {None} == set(get_args(Picture))


def test_the_fourteen_course_questions_are_there() -> None:
    sizes = {"joints-weld": 5, "joints-thread": 3, "lesson": 6}
    expected = {(name, number) for name, size in sizes.items() for number in range(1, size + 1)}
    assert {question.source for question in QUESTIONS if question.source} == expected


def test_texts_are_plain_and_each_in_its_own_language() -> None:
    everything = [text for question in QUESTIONS for text in texts(question)]
    everything += [text for term in bank().terms.values() for text in (term.name, term.definition)]
    for text in everything:
        assert not CYRILLIC.search(text.en), text
        assert CYRILLIC.search(text.ru) or not re.search("[a-z]{3}", text.en), text
        assert not re.search(r"</?[a-z]+>|\*\*|`", text.ru + text.en), text


@pytest.mark.parametrize("question", QUESTIONS, ids=lambda question: question.id)
def test_a_question_has_three_hints_and_key_points(question: Question) -> None:
    assert len(set(question.hints)) == 3
    assert 1 <= len(question.key_points) <= 3
    assert re.fullmatch(rf"{question.topic}-[a-z0-9-]+", question.id)
    assert len(question.id) <= 32


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("question", OPEN, ids=lambda question: question.id)
def test_only_the_model_answer_is_right(question: OpenQuestion, language: str) -> None:
    assert grade(question, question.answer.get(language)).verdict == "right"
    assert grade(question, question.text.get(language)).verdict == "wrong"
    hints = [hint.get(language) for hint in question.hints]
    for given in (*hints, " ".join(hints), *(point.nudge.get(language) for point in question.points)):
        assert grade(question, given).missing, given


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_hint_quotes_the_right_option(language: str) -> None:
    for question in CHOICES:
        (right,) = question.key_points
        assert not any(right.get(language).lower() in hint.get(language).lower() for hint in question.hints), right


def test_position_does_not_betray_the_right_option() -> None:
    places = Counter([option.right for option in question.options].index(True) for question in CHOICES)
    assert all(0.12 < places[place] / len(CHOICES) < 0.35 for place in range(4))


@pytest.mark.parametrize("language", LANGUAGES)
def test_length_does_not_betray_the_right_option(language: str) -> None:
    longest = shortest = 0
    for question in CHOICES:
        right = len(question.key_points[0].get(language))
        wrong = [len(option.text.get(language)) for option in question.options if not option.right]
        longest += right > max(wrong)
        shortest += right < min(wrong)
    assert 0.1 < longest / len(CHOICES) < 0.3
    assert shortest / len(CHOICES) < 0.3


def test_a_sound_file_loads(tmp_path: Path) -> None:
    (tmp_path / "weld.toml").write_text(FILE, encoding="utf-8")
    assert load(tmp_path).questions["weld-one"].text == Text("Вопрос?", "Question?")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (', ["Три", "Three"]', "", "weld-one: hints.2: Field required"),
        ('"Question?"', '" "', "weld-one: ask.1: String should have at least 1"),
        ('id = "weld-one"', "", "open 1: id: Field required"),
        ("weld-one", "w" * 33, "w+: id: String should have at most 32"),
        ("source =", 'picture = "cat"\nsource =', "weld-one: picture: Input should be"),
        ("source =", "sourse =", "weld-one: sourse: Extra inputs"),
        ('"срез", "shear"', '"не срез", "shear"', "weld-one: 'не' is dropped"),
        ('"срез", "shear"', '"срез;", "shear"', "weld-one: an empty wording"),
        ('"срез", "shear"', '"срез||сдвиг", "shear"', "weld-one: cannot read"),
        ("counts =", "need = 2\ncounts =", "weld-one: a point needs 2 items of 1"),
        ("counts =", "# counts =", "weld-one: a point needs either"),
        (ENTRY, ENTRY * 2, "weld-one: the id is already used"),
        (ENTRY, ENTRY + ENTRY.replace("weld-one", "weld-two"), "weld-two: same source as weld-one"),
        ("[[open]]", "[[open]", ".*line 4"),
    ],
)
def test_a_broken_file_is_refused_with_its_name_entry_and_cause(
    tmp_path: Path, old: str, new: str, message: str
) -> None:
    (tmp_path / "weld.toml").write_text(FILE.replace(old, new), encoding="utf-8")
    with pytest.raises(ContentError, match=f"^weld.toml: {message}"):
        load(tmp_path)


def test_a_file_for_no_topic_is_refused(tmp_path: Path) -> None:
    (tmp_path / "welds.toml").write_text(FILE, encoding="utf-8")
    with pytest.raises(ContentError, match=r"^welds\.toml: name: not one of the topics"):
        load(tmp_path)
