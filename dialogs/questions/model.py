"""What the bank holds: topics, questions and glossary terms."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from dialogs.questions.wording import Wording
from solvers import catalog

TopicId = str
"""A subject's command, or "standards", which has questions but no problems."""
TOPICS: tuple[TopicId, ...] = (*catalog.TOPICS, "standards")

Picture = Literal[
    "fillet_section",
    "weld_directions",
    "joint_types",
    "angle_welds",
    "thread_profile",
    "bolt_fits",
    "rivet_planes",
    "stress_cycles",
    "fatigue_curve",
    "beam_supports",
    "beam_udl",
    "cantilever_force",
    "stepped_bar",
]

# The joints booklet numbers its weld and thread questions separately.
SourceList = Literal["joints-weld", "joints-thread", "lesson"]


class Text(NamedTuple):
    ru: str
    en: str

    def get(self, language: str) -> str:
        return self.ru if language == "ru" else self.en


class Source(NamedTuple):
    """Where the course asks this question."""

    name: SourceList
    number: int


@dataclass(frozen=True)
class KeyPoint:
    """Made when `need` of the `items` are said, each in any of its wordings, and nothing of `unless` is.

    A wording of `partly` earns a partial verdict. One of the `rivals` is another answer to the same question: it undoes
    the point if it is given first, and halves it if it is given in the same breath.
    With a `subject`, only what is said about that subject is read. With an `other`, everything is read but what is said
    about that other thing, and the `subject` only helps to divide a clause that names both.
    """

    statement: Text
    nudge: Text
    items: tuple[tuple[Wording, ...], ...]
    need: int
    partly: tuple[Wording, ...]
    unless: tuple[Wording, ...]
    rivals: tuple[Wording, ...]
    subject: tuple[Wording, ...]
    other: tuple[Wording, ...]


@dataclass(frozen=True)
class Option:
    text: Text
    right: bool
    explanation: Text


@dataclass(frozen=True)
class _Question:
    id: str
    topic: TopicId
    text: Text
    hints: tuple[Text, ...]
    answer: Text
    picture: Picture | None
    source: Source | None
    aliases: tuple[str, ...]


@dataclass(frozen=True)
class OpenQuestion(_Question):
    points: tuple[KeyPoint, ...]

    @property
    def key_points(self) -> tuple[Text, ...]:
        return tuple(point.statement for point in self.points)


@dataclass(frozen=True)
class ChoiceQuestion(_Question):
    """The options come in the order to show them, the same in every process."""

    options: tuple[Option, ...]

    @property
    def key_points(self) -> tuple[Text, ...]:
        return tuple(option.text for option in self.options if option.right)


Question = OpenQuestion | ChoiceQuestion


@dataclass(frozen=True)
class Term:
    id: str
    topic: TopicId
    name: Text
    aliases: tuple[str, ...]
    definition: Text


@dataclass(frozen=True)
class Topic:
    id: TopicId
    name: Text
    aliases: tuple[str, ...]
    questions: tuple[Question, ...]
    terms: tuple[Term, ...]


@dataclass(frozen=True)
class Bank:
    topics: Mapping[str, Topic]
    questions: Mapping[str, Question]
    terms: Mapping[str, Term]
