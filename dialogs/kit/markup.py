"""Lines and buttons as Telegram takes them. Everything is escaped here, so users' text stays text."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from html import escape

from aiogram.types import InlineKeyboardButton, InlineKeyboardMarkup

from media.writing.prose import plain
from solvers.core.phrase import Language

TEXT_LIMIT, CAPTION_LIMIT, TOAST_LIMIT, CALLBACK_BYTES = 4096, 1024, 200, 64
_ROW_CHARACTERS = 34
_BUTTON_PADDING = 3


@dataclass(frozen=True)
class Styled:
    tag: str
    value: object


def bold(value: object) -> Styled:
    return Styled("b", value)


def italic(value: object) -> Styled:
    return Styled("i", value)


def code(value: object) -> Styled:
    """A line that is copied by a tap."""
    return Styled("code", value)


@dataclass(frozen=True)
class Page:
    """The text of one message."""

    html: str
    length: int


def pages(lines: Iterable[object], language: Language) -> list[Page]:
    """A line is whatever a phrase's placeholder takes; "" ends a paragraph and None is left out.

    A long text is split between paragraphs where it can be.
    """
    paragraphs: list[list[Page]] = [[]]
    for line in lines:
        if line == "":
            paragraphs.append([])
        elif line is not None:
            paragraphs[-1] += _pieces(line, language)
    return _packed([page for paragraph in paragraphs for page in _packed(paragraph, "\n")], "\n\n")


def _pieces(line: object, language: Language) -> Iterator[Page]:
    text = plain(line.value if isinstance(line, Styled) else line, language)
    # Telegram counts UTF-16 units, of which a character may take two.
    room = TEXT_LIMIT // 2
    rows = [text] if len(text) <= room else text.split("\n")
    for piece in (row[start : start + room] for row in rows for start in range(0, len(row), room)):
        html = escape(piece, quote=False)
        length = len(piece.encode("utf-16-le", "replace")) // 2
        yield Page(f"<{line.tag}>{html}</{line.tag}>" if isinstance(line, Styled) else html, length)


def _packed(pieces: Sequence[Page], joint: str) -> list[Page]:
    packed: list[Page] = []
    for piece in pieces:
        if packed and (length := packed[-1].length + len(joint) + piece.length) <= TEXT_LIMIT:
            packed[-1] = Page(packed[-1].html + joint + piece.html, length)
        else:
            packed.append(piece)
    return packed


@dataclass(frozen=True)
class Button:
    label: object
    data: str = ""
    fresh: bool = False
    """Whether it works only while its screen is the current one."""
    url: str | None = None


Rows = Sequence[Sequence[Button | None]]
"""Buttons in rows. None is left out, and a row too wide for a phone is broken."""


def keyboard(rows: Rows, language: Language, screen: int) -> InlineKeyboardMarkup | None:
    laid_out = []
    for row in rows:
        buttons = [_button(button, language, screen) for button in row if button]
        laid_out += _fitted(buttons)
    return InlineKeyboardMarkup(inline_keyboard=laid_out) if laid_out else None


def _button(button: Button, language: Language, screen: int) -> InlineKeyboardButton:
    text = " ".join(plain(button.label, language).split(None)) or "…"
    text = text if len(text) <= 60 else text[:59] + "…"
    if button.url:
        return InlineKeyboardButton(text=text, url=button.url)
    data = f"{button.data}|{screen}" if button.fresh else button.data
    if len(data.encode()) > CALLBACK_BYTES:
        raise ValueError(f"the data of a button is too long: {data}")
    return InlineKeyboardButton(text=text, callback_data=data)


def _fitted(buttons: list[InlineKeyboardButton]) -> list[list[InlineKeyboardButton]]:
    """Telegram gives the buttons of a row equal widths and cuts what does not fit."""
    rows: list[list[InlineKeyboardButton]] = []
    for button in buttons:
        row = [*rows[-1], button] if rows else []
        width = len(row) * (max((len(each.text) for each in row), default=0) + _BUTTON_PADDING)
        if row and len(row) <= 8 and width <= _ROW_CHARACTERS + 2 * _BUTTON_PADDING:
            rows[-1] = row
        else:
            rows.append([button])
    return rows
