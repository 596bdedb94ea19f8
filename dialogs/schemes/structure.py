"""What the builder needs to know of a problem: its templates, its kinds of parts, and its inputs."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any, ClassVar

from dialogs.schemes.layout import Layout, Letters, Part, index_of, printed
from solvers.catalog import PROBLEMS
from solvers.core.composites import Items
from solvers.core.fields import Number, Raw, Values
from solvers.core.phrase import Phrase, Refusal, _, template
from solvers.core.problem import Problem
from solvers.core.quantities import FORCE, Quantity

BALANCE = "balance"
SECTION = "section"
ARROWS = {
    "down": "↓",
    "up": "↑",
    "left": "←",
    "right": "→",
    "clockwise": "↻",
    "counterclockwise": "↺",
    "down right": "↘",
    "down left": "↙",
    "up right": "↗",
    "up left": "↖",
}


def size(name: str, label: Phrase, symbol: str, quantity: Quantity, unit: str, **more: Any) -> Number:
    return Number(name, label, help=template(""), symbol=symbol, quantity=quantity, unit=unit, **more)


FORCE_SIZE = size("value", _("Force"), "F", FORCE, "kN", usual=(0.001, 5000), limits=(1e-6, 1e6), example=20)


@dataclass(frozen=True)
class Kind:
    name: str
    label: Phrase
    _: KW_ONLY
    asked: Sequence[Number] = ()
    """Its numbers, a question each."""
    read: Callable[[str], dict[str, Raw]] | None = None
    """Reads the first answer where that may be more than the number asked for."""
    also: Sequence[Number] = ()
    """The other numbers that `read` may give."""
    hint: Phrase | None = None
    directions: Sequence[str] = ()
    ranged: bool = False
    seated: bool = False
    """Whether it takes its point for itself, as supports and pulleys do."""
    common: bool = True
    """Whether its button is on the main screen."""

    def sized(self, text: str, number: int = 0) -> dict[str, Raw]:
        field = self.asked[number]
        return self.read(text) if self.read else {field.name: field.dump(field.load(text))}


@dataclass(frozen=True)
class Template:
    name: str
    label: Phrase
    frame: str = ""
    supports: Sequence[tuple[str, int | None]] = ()
    """Each one's kind and its place among the points, 0 or -1; None for one that the student places."""
    seats: int = 0
    """How many pulleys there are."""


class Structure(ABC):
    id: ClassVar[str]
    fields: ClassVar[Sequence[str]]
    """The problem's inputs that make up the scheme."""
    lists: ClassVar[Sequence[Items[Any]]]
    """The lists whose items may be typed one to a line."""
    kinds: ClassVar[Sequence[Kind]]
    templates: ClassVar[Sequence[Template]]
    question: ClassVar[Phrase]
    invitation: ClassVar[Phrase]
    """What to do with a scheme that has no loads yet."""
    example: ClassVar[Phrase]
    """A whole scheme in one message."""
    example_spans: ClassVar[Sequence[float]]
    longest: ClassVar[float]
    """A greater length, in millimetres, suggests a wrong unit."""

    @property
    def problem(self) -> Problem:
        return PROBLEMS[self.id]

    @abstractmethod
    def read(self, values: Values) -> Layout:
        """From the problem's inputs, any of which may be missing."""

    @abstractmethod
    def write(self, layout: Layout) -> dict[str, Raw]:
        """The scheme's inputs, from a layout whose parts all have their sizes."""

    @abstractmethod
    def is_whole(self, typed: Values) -> bool:
        """Whether the typed inputs describe the scheme anew, as opposed to adding to it."""

    def extend(self, layout: Layout, typed: Values) -> None:
        layout.parts += self.read(typed).parts

    @abstractmethod
    def letters(self, layout: Layout) -> dict[float, str]:
        """The points as the picture letters them."""

    @abstractmethod
    def framed(self, layout: Layout) -> bool:
        """Whether it is past the choice of a template."""

    @abstractmethod
    def sample(self, chosen: Template) -> Layout:
        """What the template's picture shows."""

    @abstractmethod
    def review(self, layout: Layout) -> Phrase | None:
        """Raises Refusal for a scheme that cannot be solved; returns a remark on one that carries no stress."""

    def reframe(self, layout: Layout, chosen: Template) -> None:
        layout.frame = chosen.frame
        layout.parts = [part for part in layout.parts if not self.kind(part.kind).seated]

    def directions(self, layout: Layout, kind: Kind) -> Mapping[str, str]:
        """The ways that a part can point, each with its arrow."""
        return {name: ARROWS[name] for name in kind.directions}

    def kind(self, name: str) -> Kind:
        return next(kind for kind in self.kinds if kind.name == name)

    def kind_of(self, letter: str, value: Raw) -> Kind:
        """A value's unit tells what it is."""
        for kind in self.kinds:
            try:
                if BALANCE in kind.directions if value is None else kind.asked and kind.sized(str(value)):
                    return kind
            except Refusal:
                continue
        raise Refusal(_("{letter} is not a value that this scheme can carry.", letter=printed(letter)))

    def loads(self, layout: Layout) -> list[Part]:
        return [part for part in layout.parts if self.kind(part.kind).directions]

    def filled(self, layout: Layout, values: Letters) -> Layout:
        """With the variant's numbers in place of the letters, in the order of their indices."""
        layout = layout.model_copy(deep=True)
        for part in layout.parts:
            if not part.letter:
                continue
            if part.letter not in values:
                raise Refusal(_("The scheme needs a value for {letter}.", letter=printed(part.letter)))
            value = values[part.letter]
            part.size = {} if value is None else self.kind(part.kind).sized(str(value))
            part.size["number"] = index_of(part.letter)
        layout.parts.sort(key=lambda part: index_of(part.letter) or 0)
        return layout
