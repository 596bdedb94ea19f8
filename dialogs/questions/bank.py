"""Loads and checks `content/`, one TOML file per topic. The bank is model-written.

Every text is a pair, `["по-русски", "in English"]`. A file has the topic's `name` and `aliases`, then:

- `[[open]]`: `id`, `ask`, `answer`, three `hints`, and one to three `[[open.point]]`. A point has `says`, `nudge` and
  either `counts` (wordings, see `wording.py`) or `need` with a list of such `items`; `partly`, `unless`, `rivals`,
  `subject` and `other` are optional wordings (see `KeyPoint`).
- `[[choice]]`: `id`, `ask`, `answer`, three `hints`, the `right` option and three `wrong` ones, each of these a pair
  followed by the pair that explains it.
- `[[term]]`: `id`, `name`, `aliases` separated by `;`, `means`.

A question may also have a `picture`, a `source` such as `["lesson", 4]`, and `aliases` for the search.
"""

import tomllib
import zlib
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from importlib.resources import files
from importlib.resources.abc import Traversable
from types import MappingProxyType
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, ConfigDict, Field, StringConstraints, ValidationError

from dialogs.questions import wording
from dialogs.questions.model import (
    TOPICS,
    Bank,
    ChoiceQuestion,
    KeyPoint,
    OpenQuestion,
    Option,
    Picture,
    Question,
    Source,
    SourceList,
    Term,
    Text,
    Topic,
    TopicId,
)

_Line = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
_Pair = tuple[_Line, _Line]
# An id travels in callback data, which holds 64 bytes.
_Id = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9-]*$", max_length=32)]
_T = TypeVar("_T")
_Entry = TypeVar("_Entry", Question, Term)


class ContentError(ValueError):
    """A content file is broken; the message names the file, the entry and the cause."""


class _Table(BaseModel):
    model_config = ConfigDict(extra="forbid")


class _File(_Table):
    name: _Pair
    aliases: _Pair
    open: list[dict[str, Any]] = []
    choice: list[dict[str, Any]] = []
    term: list[dict[str, Any]] = []


class _Point(_Table):
    says: _Pair
    nudge: _Pair
    counts: _Pair | None = None
    items: list[_Pair] = []
    need: int = Field(default=1, ge=1)
    partly: _Line | None = None
    unless: _Line | None = None
    rivals: _Line | None = None
    subject: _Line | None = None
    other: _Line | None = None

    def build(self) -> KeyPoint:
        if bool(self.counts) == bool(self.items):
            raise ValueError("a point needs either counts or items")
        items = [self.counts] if self.counts else self.items
        if self.need > len(items):
            raise ValueError(f"a point needs {self.need} items of {len(items)}")
        return KeyPoint(
            statement=Text(*self.says),
            nudge=Text(*self.nudge),
            items=tuple(wording.parse(";".join(item)) for item in items),
            need=self.need,
            partly=wording.parse(self.partly) if self.partly else (),
            unless=wording.parse(self.unless) if self.unless else (),
            rivals=wording.parse(self.rivals) if self.rivals else (),
            subject=wording.parse(self.subject) if self.subject else (),
            other=wording.parse(self.other) if self.other else (),
        )


class _Question(_Table):
    id: _Id
    ask: _Pair
    answer: _Pair
    hints: tuple[_Pair, _Pair, _Pair]
    picture: Picture | None = None
    source: tuple[SourceList, Annotated[int, Field(ge=1)]] | None = None
    aliases: _Pair | None = None

    def common(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "text": Text(*self.ask),
            "answer": Text(*self.answer),
            "hints": tuple(Text(*hint) for hint in self.hints),
            "picture": self.picture,
            "source": Source(*self.source) if self.source else None,
            "aliases": _aliases(self.aliases or ()),
        }


class _Open(_Question):
    point: list[_Point] = Field(min_length=1, max_length=3)

    def build(self, topic: TopicId) -> OpenQuestion:
        return OpenQuestion(topic=topic, points=tuple(point.build() for point in self.point), **self.common())


class _Choice(_Question):
    right: _Pair
    wrong: list[tuple[_Line, _Line, _Line, _Line]] = Field(min_length=3, max_length=3)

    def build(self, topic: TopicId) -> ChoiceQuestion:
        options = [Option(Text(*row[:2]), False, Text(*row[2:])) for row in self.wrong]
        # By the id, so that a button sent before a restart keeps its meaning.
        place = zlib.crc32(self.id.encode()) % (len(options) + 1)
        options.insert(place, Option(Text(*self.right), True, Text(*self.answer)))
        if any(len(set(texts)) < len(options) for texts in zip(*(option.text for option in options), strict=True)):
            raise ValueError("two options are the same")
        return ChoiceQuestion(topic=topic, options=tuple(options), **self.common())


class _Term(_Table):
    id: _Id
    name: _Pair
    aliases: _Pair
    means: _Pair

    def build(self, topic: TopicId) -> Term:
        return Term(self.id, topic, Text(*self.name), _aliases(self.aliases), Text(*self.means))


@cache
def bank() -> Bank:
    """The bundled bank, read on first use."""
    return load(files(__package__) / "content")


def load(folder: Traversable) -> Bank:
    """Reads every topic file of a folder; raises ContentError at the first fault."""
    names = {file.name for file in folder.iterdir() if file.name.endswith(".toml")}
    if strays := names - {f"{topic}.toml" for topic in TOPICS}:
        raise ContentError(f"{min(strays)}: name: not one of the topics")
    topics = [_topic(topic, folder / f"{topic}.toml") for topic in TOPICS if f"{topic}.toml" in names]
    questions = _by_id(question for topic in topics for question in topic.questions)
    taken: dict[Source, str] = {}
    for question in questions.values():
        if question.source and taken.setdefault(question.source, question.id) != question.id:
            raise ContentError(f"{question.topic}.toml: {question.id}: same source as {taken[question.source]}")
    return Bank(
        topics=MappingProxyType({topic.id: topic for topic in topics}),
        questions=MappingProxyType(questions),
        terms=MappingProxyType(_by_id(term for topic in topics for term in topic.terms)),
    )


def _topic(topic: TopicId, file: Traversable) -> Topic:
    try:
        data = _File.model_validate(tomllib.loads(file.read_text(encoding="utf-8")))
    except ValueError as error:
        raise ContentError(f"{file.name}: {_cause(error)}") from error

    def entries(kind: str, build: Callable[[dict[str, Any]], _T]) -> Iterator[_T]:
        for number, table in enumerate(getattr(data, kind), start=1):
            try:
                yield build(table)
            except ValueError as error:
                raise ContentError(f"{file.name}: {table.get('id', f'{kind} {number}')}: {_cause(error)}") from error

    return Topic(
        id=topic,
        name=Text(*data.name),
        aliases=_aliases(data.aliases),
        questions=(
            *entries("open", lambda table: _Open.model_validate(table).build(topic)),
            *entries("choice", lambda table: _Choice.model_validate(table).build(topic)),
        ),
        terms=tuple(entries("term", lambda table: _Term.model_validate(table).build(topic))),
    )


def _by_id(entries: Iterable[_Entry]) -> dict[str, _Entry]:
    found: dict[str, _Entry] = {}
    for entry in entries:
        if found.setdefault(entry.id, entry) is not entry:
            raise ContentError(f"{entry.topic}.toml: {entry.id}: the id is already used")
    return found


def _aliases(lines: Iterable[str]) -> tuple[str, ...]:
    return tuple(alias.strip() for line in lines for alias in line.split(";") if alias.strip())


def _cause(error: ValueError) -> str:
    if isinstance(error, ValidationError):
        first = error.errors()[0]
        return f"{'.'.join(map(str, first['loc']))}: {first['msg']}"
    return str(error)
