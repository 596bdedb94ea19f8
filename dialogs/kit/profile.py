"""A user's settings."""

from typing import Literal

from dialogs.kit.store import Record, Shelf
from solvers.core.phrase import Language


class Profile(Record):
    language: Language
    text_only: bool = False
    moment_side: Literal["compressed", "tension"] = "compressed"

    @property
    def drawing_options(self) -> dict[str, str]:
        return {} if self.moment_side == "compressed" else {"moment_side": self.moment_side}


PROFILE = Shelf.personal("profile", Profile)


def language_of_client(code: str | None) -> Language:
    return "ru" if (code or "ru").lower().partition("-")[0] in ("ru", "be", "uk", "kk") else "en"
