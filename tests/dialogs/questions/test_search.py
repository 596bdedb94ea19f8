import time

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from dialogs.questions.bank import bank
from dialogs.questions.search import Found, search

WORDS = sorted(
    {word for term in bank().terms.values() for name in term.name for word in name.split()} | {"вопрос", "3"}
)


@pytest.mark.parametrize(
    ("text", "term"),
    [
        ("что такое катет шва?", "leg"),
        ("што такое епюра", "diagram"),
        ("самотормажение это что", "self-locking"),
        ("что такое распределёнка", "distributed-load"),
        ("болт без зазора", "fitted-bolt"),
        ("болт с зазором", "clearance-bolt"),
        ("что такое балка", "beam"),
        ("what does preload mean?", "preload"),
        ("откуда 1,3?", "why-1-3"),
        ("зачем умножать на 1,3", "why-1-3"),
        ("where does 0.7 come from", "why-0-7"),
        ("откуда 0,9 и 0,6", "why-0-9-and-0-6"),
        ("почему 0,94", "why-0-94"),
        ("откуда берётся 0,83", "why-0-83"),
        ("откуда 10/3", "why-10-3"),
        ("откуда 0,2d³", "why-0-1-and-0-2"),
        ("9550 это что", "why-9550"),
    ],
)
def test_a_question_in_words_finds_its_term(text: str, term: str) -> None:
    assert search(text).hit is bank().terms[term]


def test_every_term_is_found_by_each_of_its_names() -> None:
    for term in bank().terms.values():
        for name in (*term.name, *term.aliases):
            found = search(f"что такое {name}")
            # «Что такое затяжка?» is also one of the course's questions, which then comes first.
            assert found.hit is term or (getattr(found.hit, "source", None) and found.nearest[0] is term), name


@pytest.mark.parametrize(
    ("number", "pasted", "question"),
    [
        ("вопрос 1 сварка", "1 Какие виды сварки используются в машиностроении?", "weld-processes"),
        ("сварка вопрос №2", "Что такое стыковое сварное соединение?", "weld-butt-joint"),
        (
            "третий вопрос по сварке",
            "- 3 Какое сечение используют для проверки на прочность углового шва?",
            "weld-throat-section",
        ),
        ("вопрос 4 швы", "Чем отличаются лобовые и фланговые сварные соединения?", "weld-frontal-flank"),
        ("weld question 5", "5 Что такое катет сварного шва?", "weld-leg"),
        (
            "вопрос 1 резьба",
            "Какое сечение резьбы используется для расчета на прочность резьбовых соединений "
            "при растяжении стержня болта?",
            "bolt-design-section",
        ),
        ("болты вопрос 2", "Что такое затяжка?", "bolt-preload"),
        (
            "контрольный вопрос 3 резьбовые соединения",
            "Какие условия необходимо учитывать при расчете соединений, выполненных группой болтов, "
            "в которых нагрузка раскрывает стык деталей?",
            "bolt-group-conditions",
        ),
        ("урок вопрос 1", "1. Виды неразъемных соединений", "rivet-permanent-joints"),
        ("вопрос 2 заклёпки", "Заклепочные соединения и их характеристика", "rivet-joint"),
        ("lesson question 3", "Преимущества и недостатки заклепочных соединений", "rivet-pros-cons"),
        ("урок вопрос 4", "Расчет на прочность заклепочных соединений", "rivet-strength"),
        ("вопрос 5 из урока про сварку", "Преимущества и недостатки сварных соединений", "weld-pros-cons"),
        ("вопрос 6", "Проектировочный расчет сварных соединений", "weld-design"),
    ],
)
def test_a_course_question_is_found_by_number_and_as_pasted(number: str, pasted: str, question: str) -> None:
    expected = bank().questions[question]
    assert search(number).hit is expected
    assert search(pasted).hit is expected


def test_every_question_is_offered_for_its_own_text() -> None:
    for question in bank().questions.values():
        for text in question.text:
            found = search(text)
            assert question in (found.hit, *found.nearest), text


def test_a_number_without_its_list_offers_each_candidate() -> None:
    found = search("вопрос 3")
    assert found.hit is None
    assert {entry.id for entry in found.nearest} == {"weld-throat-section", "bolt-group-conditions", "rivet-pros-cons"}


@pytest.mark.parametrize(
    ("text", "topic"),
    [
        ("помогите с балкой", "beam"),
        ("помогите решить задачу на кручение вала", "shaft"),
        ("как рассчитать домкрат", "jack"),
        ("не понимаю подшипники", "bearing"),
        ("сварка", "weld"),
        ("help with rivets", "rivet"),
    ],
)
def test_a_plea_finds_its_topic(text: str, topic: str) -> None:
    assert search(text).hit is bank().topics[topic]


def test_a_vague_word_offers_the_nearest_few() -> None:
    found = search("момент")
    assert found.hit is None
    assert bank().terms["bending-moment"] in found.nearest


@pytest.mark.parametrize("text", ["", "привет", "спасибо", "помогите", "какая погода в Минске", "280", "вопрос 99"])
def test_an_unrelated_message_finds_nothing(text: str) -> None:
    assert search(text) == Found()


@pytest.mark.parametrize("piece", ["ж", " ", "9", "не ", "ﷺ", "qwertyuiop "])
def test_long_junk_is_dismissed_quickly(piece: str) -> None:
    search("прогрев")
    start = time.process_time()
    assert search(piece * 4096) == Found()
    assert time.process_time() - start < 0.5


@seed(3)
@settings(max_examples=300, deadline=None, database=None)
@given(st.text(max_size=300) | st.lists(st.sampled_from(WORDS)).map(" ".join))
def test_any_text_gets_a_few_distinct_entries(text: str) -> None:
    found = search(text)
    assert len({id(entry) for entry in found.nearest}) == len(found.nearest) <= 4
    assert found.hit not in found.nearest
