"""Labels as outlines with known boxes. Mathtext would cost more than the rest of the drawing."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path as FilePath

import numpy as np
from matplotlib import get_data_path
from matplotlib.ft2font import FT2Font, LoadFlags
from matplotlib.path import Path

from media.writing.prose import Run, Symbol

_EM = 100
_SCRIPT_SIZE = 0.72
_LINE_HEIGHT = 1.15
_ITALIC = re.compile("[A-Za-zα-ω]")


@dataclass(frozen=True)
class Lettering:
    """An outline whose box has its lower left corner at the origin."""

    path: Path
    width: float
    height: float


@cache
def _font(name: str) -> FT2Font:
    font = FT2Font(str(FilePath(get_data_path(), "fonts", "ttf", f"{name}.ttf")))
    font.set_size(_EM, 72)
    return font


@cache
def _glyph(character: str, italic: bool) -> tuple[Path, float]:
    fonts = map(_font, ["STIXGeneralItalic" if italic else "STIXGeneral", "STIXGeneral", "DejaVuSerif", "DejaVuSans"])
    font = next((font for font in fonts if font.get_char_index(ord(character))), _font("DejaVuSans"))
    glyph = font.load_char(ord(character), flags=LoadFlags.NO_HINTING)
    vertices, codes = font.get_path()
    return Path(np.reshape(vertices, (-1, 2)) / _EM, codes), glyph.linearHoriAdvance / 65536 / _EM


def _characters(runs: Sequence[Run]) -> Iterator[tuple[str, bool, float, float]]:
    """Each character with its slant, size and rise."""
    for run in runs:
        if not isinstance(run, Symbol):
            yield from ((character, False, 1, 0) for character in run)
            continue
        yield from ((character, bool(_ITALIC.match(character)), 1, 0) for character in run.opening + run.base)
        for script, rise in ((run.subscript.replace("-", "−"), -0.2), (run.superscript, 0.38)):
            slanted = not re.search("[a-z]{2}", script)
            yield from ((each, slanted and bool(_ITALIC.match(each)), _SCRIPT_SIZE, rise) for each in script)
        yield from ((character, False, 1, 0) for character in run.closing)


@lru_cache(maxsize=256)
def letter(runs: tuple[Run, ...], size: float, upright: bool = True) -> Lettering:
    """Lines are centred. A label that is not upright reads from the bottom upwards."""
    lines: list[list[Path]] = [[]]
    widths = [0.0]
    for character, italic, scale, rise in _characters(runs):
        if character == "\n":
            lines.append([])
            widths.append(0)
            continue
        outline, advance = _glyph(character, italic)
        lines[-1].append(Path(np.asarray(outline.vertices) * scale + (widths[-1], rise), outline.codes))
        widths[-1] += advance * scale
    glyphs = [
        (np.asarray(glyph.vertices) + np.array([-width / 2, -n * _LINE_HEIGHT]), np.asarray(glyph.codes))
        for n, (line, width) in enumerate(zip(lines, widths, strict=True))
        for glyph in line
        if len(glyph)
    ]
    if not glyphs:
        return Lettering(Path(np.empty((0, 2))), 0, 0)
    vertices = np.concatenate([vertices for vertices, _ in glyphs]) * size
    codes = np.concatenate([codes for _, codes in glyphs])
    if not upright:
        vertices = vertices[:, ::-1] * (-1, 1)
    drawn = vertices[codes != Path.CLOSEPOLY]
    low, high = drawn.min(axis=0), drawn.max(axis=0)
    width, height = high - low
    return Lettering(Path(vertices - low, codes), float(width), float(height))
