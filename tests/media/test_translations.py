import re
from string import Formatter

import pytest

from media import catalogue, extraction
from media.catalogue import Source
from media.writing.document import document
from media.writing.prose import plain
from media.writing.text import paragraphs
from solvers.core.phrase import _, ngettext, pgettext
from tests.cases import every_problem, solutions

SOURCES = extraction.source_strings()
CATALOGUES = extraction.read_catalogues()


def placeholders(text):
    return {name for _words, name, _style, _conversion in Formatter().parse(text) if name}


@pytest.mark.parametrize("name", SOURCES)
def test_a_catalogue_translates_exactly_its_source(name):
    own = CATALOGUES.get(name, {})
    blank = [source for source in SOURCES[name] if not all(own.get(source, [""]))]
    assert blank == [], "run `make translations` and fill these"
    assert set(own) == set(SOURCES[name]), "run `make translations`"
    for source, forms in own.items():
        assert len(forms) == (3 if source.plural else 1), source
        for form in (source.text, *forms):
            assert placeholders(form) == placeholders(source.plural or source.text), source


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


@pytest.fixture
def translated(tmp_path, monkeypatch):
    """A source file taken through the whole round: extracted, translated, updated again and loaded."""
    (tmp_path / "bot").mkdir()
    (tmp_path / "bot" / "words.py").write_text(
        '_("Free"), pgettext("of charge", "Free"), ngettext("{count} bolt {size}", "{count} bolts {size}", len(bolts))'
    )
    folder = tmp_path / "locale" / "ru"
    folder.mkdir(parents=True)
    monkeypatch.setattr(extraction, "ROOT", tmp_path)
    monkeypatch.setattr(extraction, "FOLDER", folder)
    monkeypatch.setattr(catalogue, "files", lambda package: tmp_path)
    russian = {
        Source("Free"): ("Свободный",),
        Source("Free", context="of charge"): ("Бесплатно",),
        Source("{count} bolt {size}", plural="{count} bolts {size}"): tuple(
            f"{{count}} {word} {{size}}" for word in ("болт", "болта", "болтов")
        ),
    }
    extraction.update([])
    assert extraction.read_catalogues() == {"bot": {source: ("",) * len(forms) for source, forms in russian.items()}}
    extraction.write_catalogue("bot", russian)
    extraction.update([])
    catalogue._translations.cache_clear()
    yield
    catalogue._translations.cache_clear()


def test_a_context_has_its_own_translation(translated):
    phrases = [_("Free"), pgettext("of charge", "Free")(), pgettext("not translated", "Free")]
    assert [plain(each, "ru") for each in phrases] == ["Свободный", "Бесплатно", "Free"]
    assert {plain(each, "en") for each in phrases} == {"Free"}


def test_words_agree_with_their_count(translated):
    words = {0: "болтов", 1: "болт", 2: "болта", 5: "болтов", 11: "болтов", 21: "болт", 24: "болта", 112: "болтов"}
    for count, word in words.items():
        phrase = ngettext("{count} bolt {size}", "{count} bolts {size}", count)(size="M8")
        assert plain(phrase, "ru") == f"{count} {word} M8"
        assert plain(phrase, "en") == ("1 bolt M8" if count == 1 else f"{count} bolts M8")


def test_an_untranslated_plural_follows_the_english_rule(translated):
    assert plain(ngettext("{count} nut", "{count} nuts", 21), "ru") == "21 nuts"
