"""Brings the Russian catalogues up to date with the source: `python -m media.extraction [CATALOGUE ...]`."""

import sys
from collections import defaultdict
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po, write_po

ROOT = Path(__file__).parent.parent
FOLDER = ROOT / "media" / "locale" / "ru"


def source_strings() -> dict[str, list[str]]:
    """The strings marked with `_()`, by catalogue."""
    found: dict[str, dict[str, None]] = defaultdict(dict)
    for package in ("solvers", "media", "dialogs", "bot"):
        for path in sorted((ROOT / package).rglob("*.py")):
            for _line, text, *_rest in extract_from_file("python", path, keywords={"_": None}):
                found[_catalogue_of(path.relative_to(ROOT))][str(text)] = None
    return {name: list(texts) for name, texts in found.items()}


def _catalogue_of(path: Path) -> str:
    """A subject's solvers and sketches share a catalogue; each feature of the dialog has its own."""
    match path.parent.parts:
        case ("solvers", "core" | "reading") | ("solvers",):
            return "core"
        case ("solvers", subject, *_) | ("media", "sketches", subject, *_):
            return subject
        case ("dialogs", feature, *_):
            return f"dialogs-{feature}"
        case (package, *_):
            return package
    raise ValueError(path)


def read_catalogues() -> dict[str, dict[str, str]]:
    catalogues = {}
    for path in sorted(FOLDER.glob("*.po")):
        with path.open("rb") as source:
            catalogues[path.stem] = {str(each.id): str(each.string) for each in read_po(source) if each.id}
    return catalogues


def write_catalogue(name: str, translations: dict[str, str]) -> None:
    catalogue = Catalog()
    for text, translation in translations.items():
        catalogue.add(text, translation).flags.clear()
    with (FOLDER / f"{name}.po").open("wb") as target:
        target.write(b'msgid ""\nmsgstr "Content-Type: text/plain; charset=utf-8\\nLanguage: ru\\n"\n\n')
        write_po(target, catalogue, width=0, omit_header=True)


def update(names: list[str]) -> None:
    known = {text: each for catalogue in read_catalogues().values() for text, each in catalogue.items() if each}
    for name, texts in source_strings().items():
        if name in names or not names:
            write_catalogue(name, {text: known.get(text, "") for text in texts})
            if missing := sum(text not in known for text in texts):
                print(f"{name}.po: {missing} to translate")


if __name__ == "__main__":
    update(sys.argv[1:])
