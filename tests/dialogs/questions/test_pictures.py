import re
from typing import get_args

import pytest

from dialogs.questions.bank import bank
from dialogs.questions.model import Picture
from media.questions import QuestionPicture
from tests.media.legibility import check_legible


@pytest.mark.parametrize("name", get_args(Picture))
def test_a_picture_is_legible_and_has_the_numbers_that_its_questions_name(name):
    shown = {str(each.label.tag.text) for each in check_legible(QuestionPicture("ru", name).sketch())}
    texts = [each.text.en for each in bank().questions.values() if each.picture == name]
    assert texts
    assert {"1", "2", *re.findall(r"\b[1-4]\b", " ".join(texts))} <= shown
