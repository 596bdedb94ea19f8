import io

import pytest
from PIL import Image
from pypdf import PdfReader

from media import jobs
from media.drafting.export import png
from media.drafting.placement import place_labels
from media.drafting.sketch import Sketch
from media.writing import typeset
from media.writing.document import Text, statement
from media.writing.prose import Symbol
from media.writing.steps import Line, Value
from media.writing.text import paragraphs
from solvers.catalog import PROBLEMS
from solvers.core.phrase import template
from solvers.core.solution import Table

PIPE = {"find": "force", "diameter": 165, "wall": 4.5, "yield": 240, "process": "manual_e42"}
MARKUP = [
    '#panic("x")',
    "$x^2$",
    "*a*_b_",
    "<b>&amp;</b>",
    '"quoted\\"',
    "\\u{41}\\",
    "{0}{x}",
    "//c/*",
    "@ref]",
    "=-+",
]


def text_of(pdf):
    return ["".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def said(text, role="body"):
    return Text(role, template("{text}", text=text))


def heights(blocks):
    return [Image.open(io.BytesIO(card)).height for card in typeset.cards(blocks, "ru")]


@pytest.mark.parametrize("text", MARKUP)
def test_markup_stays_text_in_typst(text):
    roles = ("title", "heading", "caption", "given", "body", "answer", "warning")
    blocks = [*(said(text, role) for role in roles), Table([text], [[text]])]
    assert text_of(typeset.pdf(blocks, "en"))[0].count(text) == len(roles) + 2
    assert typeset.cards([*blocks, Line((("", Symbol("", text, text, "", "")), ("=", Value(text))))], "en")


@pytest.mark.parametrize("text", MARKUP)
def test_every_character_of_a_label_is_drawn(text):
    def drawn(words):
        sketch = Sketch("en")
        sketch.line((0, 0), (1, 0))
        sketch.label(words, (0, 30))
        return sketch

    def vertices(words):
        return len(place_labels(drawn(words))[0].lettering.path)

    assert vertices(text) == sum(map(vertices, text))
    assert png(drawn(text))


def test_a_given_says_what_it_is():
    text = "\n".join(paragraphs(statement(PROBLEMS["weld.pipe"].solve_raw(PIPE)), "ru"))
    assert "мм — наружный диаметр" in text
    assert "(обычно 1,4…1,6) — коэффициент запаса" in text


def test_the_pdf_is_a_write_up_on_a4():
    (pdf,) = jobs.Pdf("ru", "weld.pipe", PIPE).run()
    page = PdfReader(io.BytesIO(pdf)).pages[0].mediabox
    assert (round(page.width), round(page.height)) == (595, 842)
    text = "".join(text_of(pdf))
    places = [*map(text.index, ("Дано", "Принято", "Найти", "Решение", "Ответ")), text.rindex("326кН")]
    assert places == sorted(places)
    assert "учебныерасчёты" in text


@pytest.mark.parametrize("steps", range(5, 11))
def test_the_answer_is_never_alone_on_a_card(steps):
    answer = [said("Ответ", "heading"), said("1", "answer")]
    cards = heights([*[said("Шаг", "heading"), said("Текст")] * steps, *answer])
    assert heights(answer)[0] < cards[-1] <= max(cards) <= 1280


def test_a_page_break_starts_a_page():
    assert [page[:3] for page in text_of(typeset.pdf([said("one"), typeset.PageBreak(), said("two")], "en"))] == [
        "one",
        "two",
    ]


def test_a_long_table_repeats_its_header_on_every_page():
    pages = text_of(typeset.pdf([Table(["Bolt", "Force"], [[f"b{n}", "x"] for n in range(100)])], "en"))
    assert len(pages) > 1
    assert all(page.startswith("BoltForce") for page in pages)
    assert "".join(pages).count("x") >= 100
