"""What pack.toml may hold."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from solvers.core.phrase import LANGUAGES, Language


def _in_each_language(text: Any) -> Any:
    """What is given in one language serves for both."""
    if isinstance(text, str):
        return dict.fromkeys(LANGUAGES, text)
    return dict.fromkeys(LANGUAGES, next(iter(text.values()))) | text if isinstance(text, dict) and text else text


Sentence = Annotated[str, Field(min_length=1, max_length=2000)]
Text = Annotated[dict[Language, Sentence], Field(min_length=1), BeforeValidator(_in_each_language)]
# Names travel in buttons, which hold 64 bytes.
Name = Annotated[str, Field(pattern=r"^[0-9a-z][0-9a-z.]{0,7}$")]


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True, str_strip_whitespace=True)


class FigureEntry(_Entry):
    kind: Literal["joint", "loads"]
    number: Name
    schemes: list[Name] = []
    supports: Literal["cantilever", "two"] | None = None
    sought: list[str] = []


class DoubtEntry(_Entry):
    task: Name | None = None
    variant: Name
    note: Text


class TasksEntry(_Entry):
    numbers: list[Name] = Field(min_length=1)
    part: Name | None = None
    topic: Text
    statement: Text
    notes: list[Text] = []
    table: str
    problem: str | None = None
    inputs: dict[str, Any] = {}
    figure: FigureEntry | None = None
    ask: list[str] = []
    doubts: list[DoubtEntry] = []


class ReadingEntry(_Entry):
    task: str
    row: Name


class MismatchEntry(_Entry):
    variant: Name
    task: str
    readings: list[ReadingEntry] = Field(min_length=1)
    note: Text


class CaseEntry(_Entry):
    title: Text
    inputs: dict[str, Any]


class ExampleEntry(_Entry):
    title: Text
    statement: Text
    notes: list[Text] = []
    problem: str
    inputs: dict[str, Any]
    cases: list[CaseEntry] = []


class Manifest(_Entry):
    format: Literal[1]
    title: Text
    source: Text
    cover: list[Text] = []
    digits: int | None = Field(default=None, ge=1, le=3)
    variants: str | None = None
    parts: dict[Name, Text] = {}
    tasks: list[TasksEntry] = Field(min_length=1)
    mismatches: list[MismatchEntry] = []
    examples: list[ExampleEntry] = []
