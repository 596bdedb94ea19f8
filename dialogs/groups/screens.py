"""What the group's screens share."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from dialogs.groups import routes
from dialogs.groups.records import Assignment
from dialogs.kit.handlers import BACK, command_button
from dialogs.kit.markup import Button
from media.tables.rows import tidy
from solvers.core.phrase import Language, Phrase, Refusal, _, ngettext, template

T = TypeVar("T")
MY_GROUPS = command_button(_("My groups"), "group")
LONGEST_MESSAGE = 3000


def to_group(group_id: str, label: object = BACK) -> Button:
    return routes.home.button(label, group_id)


def heading(assignment: Assignment, language: Language) -> Phrase:
    return template("{number}. {title}", number=assignment.number, title=assignment.title[language])


def complaint(refusal: Refusal) -> Phrase:
    return template("⚠️ {reason}", reason=refusal.reason)


def paged(
    items: Sequence[T], page: int, size: int, turn: Callable[[object, int], Button]
) -> tuple[Sequence[T], list[Button | None]]:
    """One page of the items, and the buttons that turn it."""
    last = max(0, len(items) - 1) // size
    page = max(0, min(page, last))
    arrows = [
        turn(template("‹ {page}", page=page), page - 1) if page else None,
        turn(template("{page} / {pages} ›", page=page + 2, pages=last + 1), page + 1) if page < last else None,
    ]
    return items[page * size : (page + 1) * size], arrows


def short_line(text: str, longest: int) -> str:
    line = tidy(text)
    if not any(character.isalnum() for character in line):
        raise Refusal(_("That has no letters or digits in it."))
    return within(line, longest)


def within(text: str, longest: int) -> str:
    if len(text) > longest:
        raise Refusal(
            ngettext(
                "That is too long: at most {count} character.", "That is too long: at most {count} characters.", longest
            )
        )
    return text
