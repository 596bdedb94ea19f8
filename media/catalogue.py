"""Translations: gettext catalogues, one per subject, read straight from their .po files."""

from functools import cache
from gettext import c2py
from importlib.resources import files
from importlib.resources.abc import Traversable
from typing import NamedTuple

from babel.messages.plurals import get_plural
from babel.messages.pofile import read_po

from solvers.core.phrase import LANGUAGES, Language


class Source(NamedTuple):
    """An English string as a catalogue knows it: msgid, msgctxt and msgid_plural."""

    text: str
    context: str = ""
    plural: str = ""


Forms = tuple[str, ...]
"""A translation: one string, or one for each plural form of the language (in Russian, as for 1, 2 and 5)."""

_FORM_FOR_COUNT = {language: c2py(get_plural(language).plural_expr) for language in LANGUAGES}


def read_catalogue(path: Traversable) -> dict[Source, Forms]:
    entries = {}
    with path.open("rb") as file:
        for each in read_po(file):
            text, plural = (each.id, "") if isinstance(each.id, str) else each.id
            forms = (each.string,) if isinstance(each.string, str) else tuple(each.string or ())
            if text:
                entries[Source(text, each.context or "", plural)] = forms
    return entries


@cache
def _translations(language: Language) -> dict[Source, Forms]:
    paths = [path for path in files("media").joinpath("locale", language).iterdir() if path.name.endswith(".po")]
    return {source: forms for path in paths for source, forms in read_catalogue(path).items() if all(forms)}


def translate(text: str, language: Language, context: str = "", plural: str = "", count: int = 1) -> str:
    """What has no translation stays in English."""
    if language != "en" and (forms := _translations(language).get(Source(text, context, plural))):
        return forms[_FORM_FOR_COUNT[language](abs(count)) if plural else 0]
    return plural if plural and abs(count) != 1 else text
