import re
from string import Formatter

import pytest

from media import extraction
from media.writing.document import document
from media.writing.text import paragraphs
from tests.cases import every_problem, solutions

SOURCES = extraction.source_strings()
CATALOGUES = extraction.read_catalogues()


def placeholders(text):
    return {name for _words, name, _style, _conversion in Formatter().parse(text) if name}


@pytest.mark.parametrize("name", SOURCES)
def test_a_catalogue_translates_exactly_its_source(name):
    catalogue = CATALOGUES.get(name, {})
    assert [text for text in SOURCES[name] if not catalogue.get(text)] == [], "run `make translations` and fill these"
    assert set(catalogue) == set(SOURCES[name]), "run `make translations`"
    assert [text for text, russian in catalogue.items() if placeholders(text) != placeholders(russian)] == []


@pytest.mark.parametrize("name", SOURCES)
def test_a_string_has_one_translation(name):
    own = CATALOGUES.get(name, {})
    assert [
        (text, own[text], other_name, other[text])
        for other_name, other in CATALOGUES.items()
        for text in own.keys() & other.keys()
        if own[text] != other[text]
    ] == []


@every_problem
def test_a_solution_is_in_one_language(problem):
    """This finds the strings that were never marked for translation."""
    for solution in solutions(problem):
        russian, english = ("\n".join(paragraphs(document(solution, each), each)) for each in ("ru", "en"))
        assert not re.findall(r"\b(?!arctg)[A-Za-z][a-z]{3,}", russian)
        assert not re.findall(r"[А-Яа-я][а-я]{2,}", english)
