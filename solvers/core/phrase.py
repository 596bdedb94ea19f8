"""Words and symbols that are put into a language only when they are shown."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

Language = Literal["en", "ru"]
LANGUAGES: tuple[Language, ...] = ("ru", "en")


@dataclass(frozen=True)
class Phrase:
    """An English source string and what fills its placeholders.

    A placeholder takes a phrase, a term, an amount, a number, a list of those, or a plain string, which stays verbatim.
    A term prints as "σ = 76.3 MPa"; `{term:symbol}` and `{term:value}` print one side.
    """

    text: str
    values: Mapping[str, object] = field(default_factory=dict, hash=False)
    context: str = ""
    plural: str = ""
    """The English text for any `count` but one."""

    def __call__(self, /, **values: object) -> "Phrase":
        return Phrase(self.text, {**self.values, **values}, self.context, self.plural)


def _(text: str, /, **values: object) -> Phrase:
    """Marks a string for translation."""
    return Phrase(text, values)


def pgettext(context: str, text: str, /, **values: object) -> Phrase:
    """Marks a string that is translated differently here than elsewhere. The context tells the translator why."""
    return Phrase(text, values, context)


def ngettext(singular: str, plural: str, count: int, /, **values: object) -> Phrase:
    """Marks a string whose words agree with a whole number, which fills its `{count}`."""
    return Phrase(singular, {**values, "count": count}, plural=plural)


def template(text: str, /, **values: object) -> Phrase:
    """A phrase with no words of its own, such as "{label}: {value}"."""
    return Phrase(text, values)


def folded(text: str) -> str:
    """Text as it is compared: people type neither capitals nor «ё» reliably."""
    return text.lower().replace("ё", "е")


class Notation(str):
    """A symbol or a designation: "A", "F_1", or "[σ_t]|[σ_р]" where the Russian form differs."""

    __slots__ = ()

    def in_language(self, language: Language) -> str:
        english, _bar, russian = self.partition("|")
        return russian if russian and language == "ru" else english

    def with_index(self, index: str) -> "Notation":
        def indexed(language: Language) -> str:
            symbol = self.in_language(language)
            return symbol + ("" if "_" in symbol else "_") + Notation(index).in_language(language)

        return Notation(f"{indexed('en')}|{indexed('ru')}")


class Refusal(Exception):
    """Input that cannot be used, with the reason in the student's terms and, when known, the input at fault."""

    def __init__(self, reason: Phrase, field: str | None = None) -> None:
        super().__init__(reason, field)
        self.reason = reason
        self.field = field


class Unreadable(Refusal):
    """Text that is not a value at all, as opposed to a value that will not do."""
