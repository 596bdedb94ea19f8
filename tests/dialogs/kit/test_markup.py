import pytest

from dialogs.kit.markup import Button, bold, keyboard, pages
from solvers.core.phrase import template
from tests.telegram import visible_text


def test_users_text_stays_text():
    (page,) = pages([bold(template("{name}", name="<b>&{x}"))], "en")
    assert page.html == "<b>&lt;b&gt;&amp;{x}</b>"


def test_a_long_text_is_split_between_paragraphs():
    lines = [line for number in range(30) for line in (bold(f"Step {number}"), "x" * 300, "")]
    split = pages(lines, "en")
    assert len(split) == 3
    assert all(page.html.startswith("<b>Step") for page in split)


def test_a_line_too_long_for_a_message_loses_nothing():
    text = "😀<" * 5000
    assert "".join(visible_text(page.html, 4096) for page in pages([bold(text)], "en")).replace("\n", "") == text


def test_a_row_too_wide_for_a_phone_is_broken():
    row = [Button(caption, "x") for caption in ("Yes", "No", "A caption that needs a row of its own")]
    assert [len(each) for each in keyboard([row], "en", 0).inline_keyboard] == [2, 1]


def test_button_data_is_limited_in_bytes():
    with pytest.raises(ValueError, match="too long"):
        keyboard([[Button("Yes", "я" * 33)]], "en", 0)
