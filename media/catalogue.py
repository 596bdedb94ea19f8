"""Translations: gettext catalogues, one per subject, read straight from their .po files."""

from functools import cache
from importlib.resources import files

from babel.messages.pofile import read_po

from solvers.core.phrase import Language


@cache
def _translations(language: Language) -> dict[str, str]:
    found: dict[str, str] = {}
    for path in files("media").joinpath("locale", language).iterdir():
        if path.name.endswith(".po"):
            with path.open("rb") as source:
                found |= {str(each.id): str(each.string) for each in read_po(source) if each.id and each.string}
    return found


def translate(text: str, language: Language) -> str:
    return text if language == "en" else _translations(language).get(text, text)
