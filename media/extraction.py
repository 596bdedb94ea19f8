"""Brings the Russian catalogues up to date with the source: `python -m media.extraction [CATALOGUE ...]`."""

import sys
from collections import defaultdict
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import DEFAULT_KEYWORDS, extract_from_file
from babel.messages.pofile import write_po

from media.catalogue import Forms, Source, read_catalogue

ROOT = Path(__file__).parent.parent
FOLDER = ROOT / "media" / "locale" / "ru"
_KEYWORDS = {name: DEFAULT_KEYWORDS[name] for name in ("_", "pgettext", "ngettext")}


def source_strings() -> dict[str, list[Source]]:
    """The strings marked with `_`, `pgettext` or `ngettext`, by catalogue."""
    found: dict[str, dict[Source, None]] = defaultdict(dict)
    for package in ("solvers", "media", "dialogs", "bot"):
        for path in sorted((ROOT / package).rglob("*.py")):
            for _line, message, _comments, context in extract_from_file("python", path, keywords=_KEYWORDS):
                text, plural = (message, "") if isinstance(message, str) else message
                found[_catalogue_of(path.relative_to(ROOT))][Source(text, context or "", plural)] = None
    return {name: list(sources) for name, sources in found.items()}


def _catalogue_of(path: Path) -> str:
    """A subject's solvers and sketches share a catalogue; each feature of the dialog has its own."""
    match path.parent.parts:
        case ("solvers", "core" | "reading") | ("solvers",):
            return "core"
        case ("solvers", "subjects", subject, *_) | ("solvers", subject, *_) | ("media", "sketches", subject, *_):
            return subject
        case ("dialogs", feature, *_):
            return f"dialogs-{feature}"
        case (package, *_):
            return package
    raise ValueError(path)


def read_catalogues() -> dict[str, dict[Source, Forms]]:
    return {path.stem: read_catalogue(path) for path in sorted(FOLDER.glob("*.po"))}


def write_catalogue(name: str, translations: dict[Source, Forms]) -> None:
    """An entry with no forms is written blank."""
    catalogue = Catalog("ru")
    for (text, context, plural), forms in translations.items():
        if plural:
            message = catalogue.add((text, plural), forms or ("",) * catalogue.num_plurals, context=context or None)
        else:
            message = catalogue.add(text, "".join(forms), context=context or None)
        message.flags.clear()
    header = "Content-Type: text/plain; charset=utf-8\\nLanguage: ru\\n"
    if any(source.plural for source in translations):
        header += f"Plural-Forms: {catalogue.plural_forms}\\n"
    with (FOLDER / f"{name}.po").open("wb") as target:
        target.write(f'msgid ""\nmsgstr "{header}"\n\n'.encode())
        write_po(target, catalogue, width=0, omit_header=True)


def update(names: list[str]) -> None:
    known = {source: forms for each in read_catalogues().values() for source, forms in each.items() if any(forms)}
    for name, sources in source_strings().items():
        if name in names or not names:
            write_catalogue(name, {source: known.get(source, ()) for source in sources})
            if missing := sum(source not in known or not all(known[source]) for source in sources):
                print(f"{name}.po: {missing} to translate")


if __name__ == "__main__":
    update(sys.argv[1:])
