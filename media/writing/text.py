"""Blocks as text, for the chat and the terminal."""

from collections.abc import Iterable

from media.writing.document import Block, Text
from media.writing.prose import plain
from solvers.core.phrase import Language
from solvers.core.solution import Table


def paragraphs(blocks: Iterable[Block], language: Language) -> list[str]:
    """One paragraph for each heading and what stands under it."""
    result: list[str] = []
    for block in blocks:
        text = _block_text(block, language)
        role = block.role if isinstance(block, Text) else ""
        heading = role in ("title", "heading")
        if role == "part":
            continue
        if heading or not result:
            result.append(text)
        else:
            result[-1] += "\n" + text
    return result


def _block_text(block: Block, language: Language) -> str:
    if isinstance(block, Table):
        return "\n".join(" | ".join(plain(cell, language) for cell in row) for row in [block.header, *block.rows])
    if isinstance(block, Text):
        return plain(block.phrase, language) + (":" if block.role == "caption" else "")
    return str(block)
