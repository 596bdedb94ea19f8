from pathlib import Path

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from dialogs.questions.bank import bank
from dialogs.questions.matcher import Grade, grade
from dialogs.questions.model import OpenQuestion

OPEN = {question.id: question for question in bank().questions.values() if isinstance(question, OpenQuestion)}
WORDS = sorted({word for question in OPEN.values() for text in question.answer for word in text.split()})
LINES = Path(__file__).with_name("answers.txt").read_text(encoding="utf-8").splitlines()
ANSWERS = [line.split(" | ", 2) for line in LINES if not line.startswith("#")]


def graded(question_id: str, answer: str) -> Grade:
    return grade(OPEN[question_id], answer)


@pytest.mark.parametrize(
    ("question_id", "answer"),
    [
        pytest.param("rivet-strength", "по срезу и по смятию", id="word forms"),
        pytest.param("bolt-locking", "при тряске", id="synonym"),
        pytest.param("rivet-strength", "на срес и смятее", id="typos"),
        pytest.param("standards-criteria", "ПРОЧНОСТЬ, ЖЁСТКОСТЬ, ИЗНОС", id="capitals and yo"),
        pytest.param("bolt-factor-1-3", "кpучeние", id="latin lookalikes"),
        pytest.param("rivet-strength", "срез and crushing", id="mixed languages"),
        pytest.param("rivet-permanent-meaning", "нельзя разобрать", id="negative point"),
        pytest.param("bolt-design-section", "не по наружному, а по внутреннему", id="negation ends at a contrast"),
        pytest.param("fatigue-amplitude", "40 и 60", id="order of the question"),
        pytest.param("bolt-design-section", "наружный велик, поэтому по внутреннему", id="conclusion after a rival"),
        pytest.param("weld-frontal-flank", "если поперёк, это лобовой, если вдоль, фланговый", id="subject last"),
    ],
)
def test_a_right_answer_is_recognised(question_id: str, answer: str) -> None:
    assert graded(question_id, answer) == Grade("right", OPEN[question_id].points, ())


@pytest.mark.parametrize(
    ("question_id", "answer"),
    [
        pytest.param("bolt-eccentric", "не изгиб", id="negated"),
        pytest.param("bolt-eccentric", "изгиба нет", id="negated afterwards"),
        pytest.param("jack-criterion", "не по износу", id="rejected"),
        pytest.param("rivet-permanent-meaning", "можно разобрать", id="negative point affirmed"),
        pytest.param("weld-frontal-flank", "лобовой параллелен силе", id="contradiction"),
        pytest.param("weld-frontal-flank", "лобовой вдоль, фланговый поперёк", id="swapped"),
        pytest.param("fatigue-amplitude", "60 и 40", id="swapped by order"),
        pytest.param("beam-extremum", "не там, где Q равна нулю", id="negation handed on"),
        pytest.param("bar-elongation-factors", "не зависит от силы, длины и площади", id="negated list"),
        pytest.param("shaft-stress-location", "на поверхности они не наибольшие", id="the question denied"),
        pytest.param("bolt-design-section", "по наружному, внутренний нужен для гайки", id="rival first"),
        pytest.param("weld-leg", "", id="empty"),
        pytest.param("weld-leg", "не знаю", id="no idea"),
    ],
)
def test_a_wrong_answer_earns_no_point(question_id: str, answer: str) -> None:
    assert graded(question_id, answer) == Grade("wrong", (), OPEN[question_id].points)


def test_a_partial_answer_tells_what_is_there_and_what_is_missing() -> None:
    shear, crushing = OPEN["rivet-strength"].points
    assert graded("rivet-strength", "на срез") == Grade("partial", (shear,), (crushing,))


def test_a_short_list_is_partial() -> None:
    assert graded("weld-processes", "дуговая, дуговая и газовая") == Grade("partial", (), OPEN["weld-processes"].points)


@pytest.mark.parametrize(
    ("question_id", "answer"),
    [
        ("weld-leg", "катет шов треугольник сторона сечение"),
        ("bolt-factor-1-3", "кручение изгиб срез смятие усталость износ"),
        ("bar-sign", "растяжение или сжатие"),
    ],
)
def test_a_heap_of_keywords_is_not_right(question_id: str, answer: str) -> None:
    result = graded(question_id, answer)
    assert (result.verdict, result.keywords_only) == ("partial", True)


def test_the_whole_glossary_answers_nothing() -> None:
    heap = " ".join(term.name.ru for term in bank().terms.values())
    assert [question.id for question in OPEN.values() if grade(question, heap).verdict == "right"] == []


def test_the_tuning_answers_keep_their_verdicts() -> None:
    rows = [row for row in ANSWERS if row[1] != "denied"]
    misses = [(label, got, text) for name, label, text in rows if (got := graded(name, text).verdict) != label]
    assert [miss for miss in misses if miss[1] == "right"] == []
    assert len(misses) <= 0.02 * len(rows), misses


@pytest.mark.parametrize("question_id", OPEN)
def test_no_denial_or_reversal_is_right(question_id: str) -> None:
    denials = [text for name, label, text in ANSWERS if (name, label) == (question_id, "denied")]
    assert len(denials) >= 3
    assert [text for text in denials if graded(question_id, text).verdict == "right"] == []


@pytest.mark.parametrize("piece", ["а", "не ", "1 ", "лобовой фланговый ", "меньше напряжение цикл / ", "ﷺ"])
def test_long_junk_is_not_right(piece: str) -> None:
    for question_id in ("weld-frontal-flank", "fatigue-asymmetry", "weld-pros-cons"):
        assert graded(question_id, piece * 4096).verdict != "right"


@seed(3)
@settings(max_examples=300, deadline=None, database=None)
@given(st.sampled_from(sorted(OPEN)), st.text(max_size=300) | st.lists(st.sampled_from(WORDS)).map(" ".join))
def test_any_text_gets_a_consistent_grade(question_id: str, answer: str) -> None:
    result = graded(question_id, answer)
    assert len(result.found) + len(result.missing) == len(OPEN[question_id].points)
    assert (result.verdict == "right") == (not result.missing and not result.keywords_only)
    assert result.verdict != "wrong" or not result.found
