"""Everything that is drawn or typeset. A job is plain data: it goes to a worker process, and it names its result."""

import hashlib
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, ClassVar

from solvers.core.fields import Raw
from solvers.core.phrase import Language

if TYPE_CHECKING:
    from media.drafting.sketch import Sketch

# The drawing libraries are imported inside the methods: only a worker pays for them.


class RenderError(Exception):
    """A job failed, took too long, or its worker died."""


@cache
def _edition() -> bytes:
    """Changes with the code, so that a picture drawn by an earlier release is not sent again."""
    root, digest = Path(__file__).parent.parent, hashlib.sha256()
    for path in sorted(path for package in ("media", "solvers") for path in (root / package).rglob("*.*")):
        if path.is_file() and path.suffix != ".pyc":
            digest.update(path.read_bytes())
    return digest.digest()


@dataclass(frozen=True)
class Job(ABC):
    language: Language
    reusable: ClassVar[bool] = True
    """Whether Telegram's copy of the result is remembered; a file with personal data is not."""
    weight: ClassVar[int] = 1
    """How many times longer than a drawing it may take before its worker counts as hung."""

    @abstractmethod
    def run(self) -> list[bytes]: ...

    @property
    def key(self) -> str:
        return hashlib.sha256(_edition() + repr(self).encode(errors="replace")).hexdigest()[:32]


@dataclass(frozen=True)
class Picture(Job):
    """One drawing."""

    @abstractmethod
    def sketch(self) -> "Sketch": ...

    def run(self) -> list[bytes]:
        from media.drafting.export import png

        return [png(self.sketch())]


@dataclass(frozen=True)
class TopicPicture(Picture):
    """A thumbnail of each of a topic's problems."""

    command: str

    def sketch(self) -> "Sketch":
        from media import pictures

        return pictures.of_topic(self.command, self.language)


@dataclass(frozen=True)
class PromptPicture(Picture):
    """The sketch beside a question, with the letter being asked for marked."""

    problem: str
    inputs: Mapping[str, Raw]
    asking: str | None

    def sketch(self) -> "Sketch":
        from media import pictures

        return pictures.of_prompt(self.problem, self.inputs, self.asking, self.language)


@dataclass(frozen=True)
class SolutionPicture(Picture):
    problem: str
    inputs: Mapping[str, Raw]
    revealed: Sequence[str] | None = None
    """The steps whose results may be shown; all of them if None."""
    options: Mapping[str, str] = field(default_factory=dict)
    """The user's drawing conventions."""

    def sketch(self) -> "Sketch":
        from media import pictures

        return pictures.of_solution(self.problem, self.inputs, self.revealed, self.options, self.language)


@dataclass(frozen=True)
class Cards(Job):
    problem: str
    inputs: Mapping[str, Raw]

    def run(self) -> list[bytes]:
        from media.writing import document, typeset
        from solvers.catalog import find_problem

        solution = find_problem(self.problem).solve_raw(self.inputs)
        return typeset.cards(document.document(solution, self.language), self.language)


@dataclass(frozen=True)
class Pdf(Job):
    problem: str
    inputs: Mapping[str, Raw]
    options: Mapping[str, str] = field(default_factory=dict)

    def run(self) -> list[bytes]:
        from media import pictures
        from media.writing import typeset

        return [
            typeset.pdf(pictures.illustrated(self.problem, self.inputs, self.options, self.language), self.language)
        ]
